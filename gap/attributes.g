#! @Chapter Algebras
#! @Section Attributes shared with semigroups
#! <ManSection Label="AlgebraAttributes">
#! <Attr Name="Generators" Arg="A" Label="for a curve algebra"/>
#! <Attr Name="Characteristic" Arg="A" Label="for a curve algebra"/>
#! <Description>
#! The generators as they were given, and the characteristic of their field. For
#! several branches, each generator lists one coordinate on every branch.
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
#! </Description>
#! </ManSection>
#! @BeginExampleSession
#! gap> A := CurveAlgebra_Global([x^4, x^6+x]);;
#! gap> [Multiplicity(A), Conductor(A), Gaps(A)];
#! [ 4, 10, [ 1, 2, 3, 5, 9 ] ]
#! @EndExampleSession

InstallOtherMethod(Generators, "for a curve algebra", [IsCurveAlgebra],
A -> A!.generators);

InstallOtherMethod(Characteristic, "for a curve algebra", [IsCurveAlgebra],
A -> Characteristic(One(CoefficientsFamily(_RustSemival.FamilyOf(A!.input)))));

Perform([Conductor, FrobeniusNumber, Gaps, Genus, Multiplicity],
function(attribute)
  InstallOtherMethod(attribute, "for a curve algebra", [IsCurveAlgebra],
    A -> attribute(_RustSemival.SemigroupOf(NameFunction(attribute), A)));
end);

# GAP's kernel takes the Conductor of any list for that of cyclotomic numbers.
Perform([FrobeniusNumber, Gaps, Genus, Multiplicity, SemigroupOfValues,
         MinimalReducedBasis],
function(attribute)
  _RustSemival.RefuseLists(attribute, []);
end);
_RustSemival.RefuseLists(ElementWithValue, [IsInt]);
