#! @Chapter Algebras
#! @Section Attributes shared with semigroups
#! <ManSection Label="AlgebraAttributes">
#! <Attr Name="Generators" Arg="A" Label="for a curve algebra"/>
#! <Attr Name="Characteristic" Arg="A" Label="for a curve algebra"/>
#! <Description>
#! The generators as they were given, and the characteristic of their field. For
#! several branches, each generator lists one coordinate on every branch. That
#! is not the list that makes the algebra, which
#! <Ref Oper="BranchesOfCurve" Label="for IsCurveAlgebra"/> gives.
#! </Description>
#! </ManSection>
#! <ManSection Label="SemigroupAttributes">
#! <Attr Name="Conductor" Arg="A" Label="for a curve algebra"/>
#! <Attr Name="FrobeniusNumber" Arg="A" Label="for a curve algebra"/>
#! <Attr Name="Gaps" Arg="A" Label="for a curve algebra"/>
#! <Attr Name="Genus" Arg="A" Label="for a curve algebra"/>
#! <Attr Name="Multiplicity" Arg="A" Label="for a curve algebra"/>
#! <Description>
#! Those of the semigroup of values. For several branches the conductor is a
#! list, the genus is <M>\delta</M>, and the multiplicity is that of the ring,
#! the sum over the branches. The other two need one branch.
#! <P/>
#! Of an equation these are invariants of the germ at one point. So its
#! <C>Genus</C> is not that of the curve, and it warns of this once.
#! </Description>
#! </ManSection>
#! @BeginExampleSession
#! gap> A := CurveAlgebra_Global([x^4, x^6+x]);;
#! gap> [Multiplicity(A), Conductor(A), Gaps(A)];
#! [ 4, 10, [ 1, 2, 3, 5, 9 ] ]
#! @EndExampleSession

_RustSemival.InstallInvariant(Generators, false, function(A)
  if Length(A!.branches) > 1 then
    return List([1 .. Length(A!.branches[1])],
                j -> List(A!.branches, branch -> branch[j]));
  fi;
  return _RustSemival.OneBranch(A)!.branches[1];
end);

_RustSemival.InstallMethod(Characteristic, [IsCurveAlgebra], 0,
A -> Characteristic(One(CoefficientsFamily(_RustSemival.FamilyOf(A!.input)))));

_RustSemival.InstallInvariant(Conductor, false, function(A)
  local conductor;
  conductor := _RustSemival.Singularity(A).conductor;
  if Length(conductor) = 1 then
    return conductor[1];
  fi;
  return conductor;
end);

_RustSemival.InstallInvariant(FrobeniusNumber, false,
A -> FrobeniusNumber(_RustSemival.SemigroupOf(A)));

_RustSemival.InstallInvariant(Gaps, false,
A -> Gaps(_RustSemival.SemigroupOf(A)));

_RustSemival.InstallInvariant(Genus, false, _RustSemival.Delta);

Perform([[IsPolynomialFunction], [IsPolynomialFunction, IsList]],
function(filters)
  _RustSemival.InstallHook(Genus, filters, 3, function(F, point...)
    local delta;
    delta := _RustSemival.Delta(_RustSemival.CurveOfEquation(F, point));
    _RustSemival.WarnOnce("genus", "of an equation this is delta of the germ ",
      "at one point, like DegreeOfSingularity; for the genus of the curve, ",
      "call GeometricGenus");
    return delta;
  end);
end);

_RustSemival.InstallInvariant(Multiplicity, false, function(A)
  if _RustSemival.Count(A) = 1 then
    return Multiplicity(_RustSemival.SemigroupOf(A));
  fi;
  return Sum(SemigroupsOfBranches(A), Multiplicity);
end);
