#! @Chapter Algebras
#! @Section Invariants
#! All but the first are invariants of a local ring. They take a local algebra,
#! or the list of its generators.

#! @Description
#! The codimension of <A>A</A> in <M>K[[x]]</M> or <M>K[x]</M>, which is the
#! number of gaps.
#! @Arguments A
#! @Returns an integer
DeclareAttribute("DegreeOfSingularity", IsCurveAlgebra);

#! @Description
#! Whether the local algebra <A>A</A> is Gorenstein, that is, whether its
#! semigroup is symmetric.
#! @Arguments A
DeclareProperty("IsGorensteinCurve", IsCurveAlgebra);

#! @Description
#! The type of the local ring <A>A</A>, which may be less than the type of its
#! semigroup.
#! @Arguments A
#! @Returns a positive integer
DeclareAttribute("CohenMacaulayType", IsCurveAlgebra);
#! @BeginExampleSession
#! gap> A := CurveAlgebra_Local([x^4+x^5, x^6, x^15+x^16]);;
#! gap> CohenMacaulayType(A);
#! 2
#! gap> TypeOfNumericalSemigroup(SemigroupOfValues(A));
#! 3
#! @EndExampleSession

#! <ManSection>
#! <Attr Name="EmbeddingDimension" Arg="A" Label="for a curve algebra"/>
#! <Returns>a positive integer</Returns>
#! <Description>
#! The least number of generators of the local ring <A>A</A>, which may be less
#! than that of its semigroup.
#! </Description>
#! </ManSection>
#! @BeginExampleSession
#! gap> [EmbeddingDimension(A), EmbeddingDimension(SemigroupOfValues(A))];
#! [ 3, 4 ]
#! @EndExampleSession

#! @BeginGroup PlaneBranchInvariants
#! @Description
#! For a local algebra of characteristic 0 and embedding dimension at most 2,
#! however many generators it was given by. Let <M>\Gamma</M> be its semigroup
#! and <M>\Lambda</M> the orders of its differentials plus one. The Milnor
#! number <M>\mu</M> is the conductor, and the Tjurina number is
#! <M>\mu - |\Lambda \setminus \Gamma|</M>. The Zariski invariant is
#! <M>\min(\Lambda \setminus \Gamma)</M> less the multiplicity, or
#! <K>infinity</K>. A pair of generators may also be given as <C>f, g</C>.
#! @Arguments A
#! @Returns an integer or <K>infinity</K>
DeclareAttribute("MilnorNumber", IsCurveAlgebra);
#! @Arguments A
DeclareAttribute("TjurinaNumber", IsCurveAlgebra);
#! @Arguments A
DeclareAttribute("ZariskiInvariant", IsCurveAlgebra);
#! @EndGroup
#! @BeginExampleSession
#! gap> A := CurveAlgebra_Local([x^6, x^9+x^10]);;
#! gap> [MilnorNumber(A), TjurinaNumber(A), ZariskiInvariant(A)];
#! [ 42, 35, 10 ]
#! @EndExampleSession

_RustSemival.RequireLocal := function(caller, A)
  if not A!.input.isLocal then
    _RustSemival.Refuse(caller, "<A> must be a local algebra");
  fi;
end;

InstallMethod(DegreeOfSingularity, "for a curve algebra", [IsCurveAlgebra],
A -> Genus(_RustSemival.SemigroupOf("DegreeOfSingularity", A)));

InstallMethod(IsGorensteinCurve, "for a curve algebra", [IsCurveAlgebra],
function(A)
  _RustSemival.RequireLocal("IsGorensteinCurve", A);
  return Conductor(SemigroupOfValues(A)) = 2 * DegreeOfSingularity(A);
end);

InstallMethod(CohenMacaulayType, "for a curve algebra", [IsCurveAlgebra],
function(A)
  _RustSemival.RequireLocal("CohenMacaulayType", A);
  if IsGorensteinCurve(A) then
    return 1;
  fi;
  return _RustSemival.Run(
    _RustSemival.ParseWithBasis("CohenMacaulayType", A, []), "type", []);
end);

InstallOtherMethod(EmbeddingDimension, "for a curve algebra", [IsCurveAlgebra],
function(A)
  _RustSemival.RequireLocal("EmbeddingDimension", A);
  return _RustSemival.RunOnGenerators("EmbeddingDimension", A,
                                      "embedding dimension");
end);

_RustSemival.OfPlaneBranch := function(caller, A, operation)
  _RustSemival.RequireLocal(caller, A);
  if Characteristic(A) > 0 then
    _RustSemival.Refuse(caller, "<A> must be of characteristic 0");
  fi;
  return _RustSemival.RunOnGenerators(caller, A, operation);
end;

_RustSemival.SetDifferentialInvariants := function(caller, A)
  local raw;
  raw := _RustSemival.OfPlaneBranch(caller, A, "plane branch");
  SetTjurinaNumber(A, raw[1]);
  SetZariskiInvariant(A, _RustSemival.OrInfinity(raw[2]));
end;

InstallMethod(MilnorNumber, "for a curve algebra", [IsCurveAlgebra],
A -> _RustSemival.OfPlaneBranch("MilnorNumber", A, "milnor"));

InstallMethod(TjurinaNumber, "for a curve algebra", [IsCurveAlgebra],
function(A)
  _RustSemival.SetDifferentialInvariants("TjurinaNumber", A);
  return TjurinaNumber(A);
end);

InstallMethod(ZariskiInvariant, "for a curve algebra", [IsCurveAlgebra],
function(A)
  _RustSemival.SetDifferentialInvariants("ZariskiInvariant", A);
  return ZariskiInvariant(A);
end);

_RustSemival.RefuseLists(DegreeOfSingularity, []);

Perform([IsGorensteinCurve, CohenMacaulayType, EmbeddingDimension, MilnorNumber,
         TjurinaNumber, ZariskiInvariant],
function(invariant)
  InstallOtherMethod(invariant, "for the generators of a local algebra",
    [IsList], pols -> invariant(
      _RustSemival.CurveAlgebra(NameFunction(invariant), true, pols, [])));
end);

Perform([MilnorNumber, TjurinaNumber, ZariskiInvariant], function(invariant)
  InstallOtherMethod(invariant, "for the two series of a plane branch",
                     [IsObject, IsObject], {f, g} -> invariant([f, g]));
end);
