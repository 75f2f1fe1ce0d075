#! @Chapter Equations and several branches
#! @Section The local ring of a curve
#! <Ref Func="CurveAlgebra_Local"/> takes a curve in two more forms.
#! <List>
#! <Mark><C>CurveAlgebra_Local(F[, point])</C></Mark>
#! <Item>The germ of the plane equation <C>F</C> at the origin, or at the point
#! <C>[a, b]</C>. <C>F</C> need not be monic, and may have factors, repeated or
#! not, that miss the point. Its indeterminate with the lower number plays
#! <M>x</M>. If only one occurs, it plays <M>x</M> if its number is 1.</Item>
#! <Mark><C>CurveAlgebra_Local(branches[, t])</C></Mark>
#! <Item>One list of series for each branch, all of the same length and with the
#! same constant terms. A coordinate may be zero. This is a subalgebra of
#! <M>K[[x]]^r</M>, and an element is a list with one series for each
#! branch.</Item>
#! </List>
#! It is an error if the germ is not reduced or misses the point, or if a branch
#! is not primitive or is another one under some parameter. Branches and values
#! are those over the algebraic closure, in every characteristic. The functions
#! of this chapter, and those of Section
#! <Ref Sect="Chapter_Algebras_Section_Invariants"/>, take an equation or a list
#! of branches in place of its algebra.
#!
#! Branches that are given keep their order. Those of an equation are sorted by
#! decreasing list of generators, so by decreasing multiplicity first. Ties are
#! broken by how the branches meet, so two equations of one topological type
#! give the same answers in the same order.
#! @BeginExampleSession
#! gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
#! gap> F := (y^4-2*x^3*y^2-4*x^5*y+x^6-x^7) * (y^2-x^3);;
#! gap> Display(CurveAlgebra_Local(F));
#! Local curve algebra with 2 branches
#!   equation:    x^10-x^9+4*x^8*y-x^7*y^2+3*x^6*y^2-4*x^5*y^3-3*x^3*y^4+y^6
#!   semigroups:  <4, 6, 13>, <2, 3>
#!   contacts:    C1.C2 = 13
#!   conductor:   29, 15
#!   invariants:  multiplicity 6, delta 22, embedding dimension 2, Gorenstein,
#!                Milnor 43, Tjurina 36
#! gap> A := CurveAlgebra_Local([[x^2, x^3], [x^3, x^2+x^5]]);
#! <local curve algebra with 2 branches>
#! gap> [[x^5, x^5] in A, [x^5, 0] in A, [x^6, 0] in A];
#! [ true, false, true ]
#! @EndExampleSession
#! The equation of one branch may stand wherever a local algebra or its
#! generators may. Its elements are series in the parameter, which is written
#! <M>x</M>. Its <C>Generators</C> are polynomials that agree with a
#! parametrisation to past the conductor, and so generate the same algebra. With
#! several branches these functions give an error.
#! @BeginExampleSession
#! gap> MinimalReducedBasis(y^4-2*x^3*y^2-4*x^5*y+x^6-x^7);
#! [ x^4, x^7+x^6, -1/2*x^15+x^13 ]
#! @EndExampleSession

#! @Section Branches

#! @Description
#! The number of branches over the algebraic closure.
#! @Arguments A
#! @Returns a positive integer
DeclareAttribute("NumberOfBranches", IsCurveAlgebra);

#! @Description
#! The semigroup of each branch.
#! @Arguments A
#! @Returns a list of numerical semigroups
DeclareAttribute("SemigroupsOfBranches", IsCurveAlgebra);

#! @Description
#! The intersection number of each two branches, with <K>infinity</K> on the
#! diagonal. In any dimension it is <M>\delta</M> of the pair less
#! <M>\delta</M> of each.
#! @Arguments A
#! @Returns a symmetric matrix
DeclareAttribute("IntersectionNumbersOfBranches", IsCurveAlgebra);
#! @BeginExampleSession
#! gap> G := x*(y^2-x^3)*(y^2+x^4);;
#! gap> List(SemigroupsOfBranches(G), MinimalGenerators);
#! [ [ 2, 3 ], [ 1 ], [ 1 ], [ 1 ] ]
#! gap> IntersectionNumbersOfBranches(G)[1];
#! [ infinity, 3, 3, 2 ]
#! @EndExampleSession

#! @Description
#! The dimension of <M>K[[x, y]] / (F, G)</M>. It is <K>infinity</K> if the two
#! have a common factor through the origin, and 0 if one misses the origin.
#! @Arguments F, G
#! @Returns an integer or <K>infinity</K>
DeclareGlobalFunction("LocalIntersectionNumber");
#! @BeginExampleSession
#! gap> List([y, 1+y, x*(y^2-x^3)], G -> LocalIntersectionNumber(y^2-x^3, G));
#! [ 3, 0, infinity ]
#! @EndExampleSession

InstallMethod(NumberOfBranches, "for a curve algebra", [IsCurveAlgebra],
A -> Length(SemigroupsOfBranches(_RustSemival.LocalAlgebra("NumberOfBranches",
                                                           A))));

InstallMethod(SemigroupsOfBranches, "for a curve algebra", [IsCurveAlgebra],
A -> [SemigroupOfValues(_RustSemival.LocalAlgebra("SemigroupsOfBranches", A))]);

InstallMethod(IntersectionNumbersOfBranches, "for a curve algebra",
[IsCurveAlgebra],
function(A)
  local matrix, i;
  if _RustSemival.IsRing(A) and A!.outline.intersections <> fail then
    matrix := A!.outline.intersections;
  else
    matrix := _RustSemival.Ask("IntersectionNumbersOfBranches", A,
                               "intersections", 0);
  fi;
  for i in [1 .. Length(matrix)] do
    matrix[i][i] := infinity;
  od;
  return matrix;
end);

InstallGlobalFunction(LocalIntersectionNumber, function(F, G)
  local caller, pair, numbers, input;
  caller := "LocalIntersectionNumber";
  pair := [_RustSemival.PlaneTerms(caller, "<F>", F),
           _RustSemival.PlaneTerms(caller, "<G>", G)];
  numbers := Union(pair[1].numbers, pair[2].numbers);
  if Length(numbers) > 2 or not IsIdenticalObj(FamilyObj(F), FamilyObj(G)) then
    _RustSemival.Refuse(caller, "<F> and <G> must be in the same two ",
                        "indeterminates, over the same field");
  fi;
  input := rec(caller := caller, family := FamilyObj(F));
  _RustSemival.ChooseField(input, List(pair, terms -> terms.coefficients));
  pair := List(pair, terms -> _RustSemival.EncodeTerms(input, terms,
                                _RustSemival.PlaneOf(numbers)[2]));
  return _RustSemival.OrInfinity(_RustSemival.Answer(caller,
    _RustSemival.Attempt("intersection number", input.field.descriptor,
                         Concatenation(pair[1], [pair[2]]))));
end);

_RustSemival.InstallForRings := function(attribute, method)
  InstallOtherMethod(attribute, "for an equation or several branches",
                     [IsCurveAlgebra and _RustSemival.IsRing], method);
end;

_RustSemival.InstallForRings(SemigroupsOfBranches, function(A)
  local semigroups, raw;
  semigroups := [];
  for raw in A!.outline.semigroups do
    if raw = true then
      Add(semigroups, Last(semigroups));
    else
      Add(semigroups, _RustSemival.Semigroup(raw));
    fi;
  od;
  return semigroups;
end);

_RustSemival.Singularity := function(caller, A)
  if A!.outline.singularity = fail then
    A!.outline.singularity := _RustSemival.Ask(caller, A, "singularity", 0);
  fi;
  return A!.outline.singularity;
end;

_RustSemival.InstallForRings(Conductor, function(A)
  local conductor;
  conductor := _RustSemival.Singularity("Conductor", A).conductor;
  if Length(conductor) = 1 then
    return conductor[1];
  fi;
  return conductor;
end);

Perform([DegreeOfSingularity, Genus], function(attribute)
  _RustSemival.InstallForRings(attribute,
    A -> _RustSemival.Singularity(NameFunction(attribute), A).delta);
end);

_RustSemival.InstallForRings(Multiplicity,
A -> Sum(SemigroupsOfBranches(A), Multiplicity));

_RustSemival.InstallForRings(IsGorensteinCurve, function(A)
  local raw;
  raw := _RustSemival.Singularity("IsGorensteinCurve", A);
  return Sum(raw.conductor) = 2 * raw.delta;
end);

_RustSemival.InstallForRings(CohenMacaulayType, function(A)
  if IsGorensteinCurve(A) then
    return 1;
  fi;
  return _RustSemival.Ask("CohenMacaulayType", A, "type", 0);
end);

Perform([[EmbeddingDimension, "embedding dimension"], [MilnorNumber, "milnor"],
         [TjurinaNumber, "tjurina"]],
function(pair)
  _RustSemival.InstallForRings(pair[1], A -> _RustSemival.OrInfinity(
    _RustSemival.Ask(NameFunction(pair[1]), A, pair[2], 0)));
end);

Perform([FrobeniusNumber, Gaps], function(attribute)
  _RustSemival.InstallForRings(attribute, A -> attribute(SemigroupOfValues(
    _RustSemival.RequireOneBranch(NameFunction(attribute), A))));
end);

_RustSemival.InstallForRings(MinimalReducedBasis,
A -> MinimalReducedBasis(_RustSemival.OneBranch("MinimalReducedBasis", A)));

# It is at most the second characteristic exponent, and no later term moves it.
_RustSemival.InstallForRings(ZariskiInvariant, function(A)
  if EmbeddingDimension(SemigroupsOfBranches(A)[1]) > 2 then
    return ZariskiInvariant(_RustSemival.StartOfBranch("ZariskiInvariant", A));
  fi;
  return ZariskiInvariant(_RustSemival.OneBranch("ZariskiInvariant", A));
end);

InstallOtherMethod(ElementWithValue, "for an equation or several branches",
[IsCurveAlgebra and _RustSemival.IsRing, IsObject], RankFilter(IsInt),
{A, n} -> ElementWithValue(_RustSemival.OneBranch("ElementWithValue", A), n));

InstallOtherMethod(ElementWithValue, "for a plane equation and an integer",
[IsRationalFunction, IsInt],
{F, n} -> ElementWithValue(_RustSemival.LocalAlgebra("ElementWithValue", F),
                           n));

_RustSemival.InstallForRings(Generators, function(A)
  if IsBound(A!.branches) then
    return List([1 .. Length(A!.branches[1])],
                j -> List(A!.branches, branch -> branch[j]));
  fi;
  return Generators(_RustSemival.OneBranch("Generators", A));
end);

Perform([NumberOfBranches, SemigroupsOfBranches, IntersectionNumbersOfBranches],
        _RustSemival.AcceptGenerators);

_RustSemival.AcceptCurves([NumberOfBranches, SemigroupsOfBranches,
  IntersectionNumbersOfBranches, SemigroupOfValues, MinimalReducedBasis,
  DegreeOfSingularity, Conductor, Genus, Multiplicity, FrobeniusNumber, Gaps,
  EmbeddingDimension, IsGorensteinCurve, CohenMacaulayType, MilnorNumber,
  TjurinaNumber, ZariskiInvariant]);
