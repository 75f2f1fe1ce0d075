#! @Chapter Algebras
#! @Section Invariants
#! All but the first are invariants of a local ring. They take a local algebra,
#! the list of its generators, an equation, or a list of branches.

#! @Description
#! The codimension <M>\delta</M> of <A>A</A> in <M>K[[x]]^r</M> or <M>K[x]</M>.
#! For one branch it is the number of gaps.
#! @Arguments A
#! @Returns an integer
DeclareAttribute("DegreeOfSingularity", IsCurveAlgebra);

_RustSemival.InstallInvariant(DegreeOfSingularity, false, _RustSemival.Delta);

#! @Description
#! Whether the local algebra <A>A</A> is Gorenstein, that is, whether its
#! semigroup is symmetric.
#! @Arguments A
DeclareProperty("IsGorensteinCurve", IsCurveAlgebra);

_RustSemival.InstallInvariant(IsGorensteinCurve, true, function(A)
  local known;
  if IsBound(A!.equation) then
    _RustSemival.Count(A);
    return true;
  fi;
  known := _RustSemival.Singularity(A);
  return Sum(known.conductor) = 2 * known.delta;
end);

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

_RustSemival.InstallInvariant(CohenMacaulayType, true, function(A)
  # A checked curve knows whether it is Gorenstein.
  if IsBound(A!.count) and IsGorensteinCurve(A) then
    return 1;
  fi;
  return _RustSemival.Ask(A, "type", 0);
end);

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

_RustSemival.InstallQuestion(EmbeddingDimension, "embedding dimension");

#! @BeginGroup PlaneBranchInvariants
#! @Description
#! For an equation <M>F</M>, in any characteristic, the Milnor number <M>\mu</M>
#! is the dimension of <M>K[[x, y]] / (F_x, F_y)</M>, and the Tjurina number
#! that of <M>K[[x, y]] / (F, F_x, F_y)</M>. In positive characteristic
#! <M>\mu</M> may be <K>infinity</K>, and may change when <M>F</M> is multiplied
#! by a unit.
#!
#! A parametrised curve has <M>\mu = 2 \delta - r + 1</M> in characteristic 0.
#! In any dimension and characteristic, its Tjurina number is the dimension of
#! <M>T^1</M>, the space of its deformations of first order.
#!
#! The Zariski invariant is for one plane branch in characteristic 0. Let
#! <M>\Gamma</M> be its semigroup and <M>\Lambda</M> the orders of its
#! differentials plus one. It is <M>\min(\Lambda \setminus \Gamma)</M> less the
#! multiplicity, or <K>infinity</K>. A pair of generators may also be given as
#! <C>f, g</C>.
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
#! gap> u := X(GF(3), "u");; v := X(GF(3), "v");;
#! gap> List([v^3+u^4, (1+v)*(v^3+u^4)], MilnorNumber);
#! [ infinity, 9 ]
#! @EndExampleSession

_RustSemival.InstallQuestion(MilnorNumber, "milnor",
                             {_, answer} -> _RustSemival.OrInfinity(answer));

_RustSemival.InstallInvariant(TjurinaNumber, true, function(A)
  if IsBound(A!.pending) then
    return _RustSemival.AskEquations(A!.space, "tjurina of equations");
  fi;
  return _RustSemival.Ask(A, "tjurina", 0);
end);

_RustSemival.InstallOnPolynomial(MilnorNumber, "milnor");
_RustSemival.InstallOnPolynomial(TjurinaNumber, "tjurina");

_RustSemival.InstallInvariant(ZariskiInvariant, true, function(A)
  local reply, raw;
  A := _RustSemival.Parametrized(A, "branch for zariski");
  reply := _RustSemival.Reply(A!.input, "plane branch", []);
  # Series that functions give show their field only once they have been read.
  _RustSemival.Require(Characteristic(A) = 0,
                       "<A> must be of characteristic 0");
  raw := _RustSemival.Answer(reply);
  SetTjurinaNumber(A, raw[1]);
  return _RustSemival.OrInfinity(raw[2]);
end);

Perform([MilnorNumber, TjurinaNumber, ZariskiInvariant], function(invariant)
  Perform([[IsObject, IsObject], [IsObject, IsObject, IsRationalFunction]],
  function(filters)
    _RustSemival.InstallMethod(invariant, filters, 1, function(f, g, t...)
      if not ForAll([f, g], h -> _RustSemival.IsSeries(h)
                                 or _RustSemival.IsScalar(h))
          or (t <> [] and not _RustSemival.IsIndeterminate(t[1])) then
        TryNextMethod();
      fi;
      return CallFuncList(invariant, Concatenation([[f, g]], t));
    end);
  end);
end);
