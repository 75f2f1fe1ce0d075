#! @Chapter Projective curves
#! @Section Singular points and the genus
#! This chapter is about a whole plane curve, and no longer about one of its
#! points. Each function takes the equation in place of the curve <A>C</A>, and
#! then a field as its next argument, if the equation needs one. A curve object
#! keeps what has been found, so make one if you have several questions.

#! @Description
#! The curve of a polynomial in two indeterminates, closed up by the line
#! <M>z = 0</M>, or of a homogeneous polynomial in three. Indeterminates named
#! <C>x</C>, <C>y</C> and <C>z</C> are those coordinates, and otherwise they are
#! in the order of their numbers. A point is <C>[a, b]</C>, which means
#! <C>[a, b, 1]</C>, or <C>[a, b, c]</C>.
#!
#! The <A>field</A> of constants is Q, a number field or a finite field. It
#! decides which points are conjugate, and which places have degree one. A
#! polynomial does not remember the field of its indeterminates, so the default
#! is the field that the coefficients generate: <C>x^3*y+y^3+x</C> is a curve
#! over <C>GF(2)</C> until you say otherwise. Rational coefficients are reduced
#! into a finite <A>field</A>.
#!
#! <C>Degree(C)</C> is the degree. <C>Display(C)</C> shows it with the genus and
#! the singular points.
#! @Arguments F[, field]
#! @Returns a projective plane curve
DeclareGlobalFunction("ProjectivePlaneCurve");
#! @BeginExampleSession
#! gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
#! gap> C := ProjectivePlaneCurve(y^3+2*x^3*y-x^7);
#! <projective plane curve of degree 7 over Rationals>
#! gap> Display(C);
#! Projective plane curve of degree 7 over Rationals
#!   genus: 2
#!   singular points:
#!     degree  multiplicity  delta  branches  point
#!     1       3             4      2         [ 0, 0, 1 ]
#!     1       4             9      1         [ 0, 1, 0 ]
#! @EndExampleSession

#! @Arguments C
#! @Description
#! The category of these curves. Two are equal if their equations and their
#! fields are.
DeclareCategory("IsProjectivePlaneCurve", IsComponentObjectRep);

_RustSemival.projectiveType := NewType(
  NewFamily("ProjectivePlaneCurvesFamily"),
  IsProjectivePlaneCurve and IsAttributeStoringRep);

_RustSemival.InstallFunction("ProjectivePlaneCurve", function(F, field...)
  _RustSemival.Require(Length(field) <= 1 and ForAll(field, IsField),
                       "the arguments must be <F>[, <field>]");
  _RustSemival.Require(IsRationalFunction(F) or IsProjectivePlaneCurve(F)
    or (IsCurveAlgebra(F) and IsBound(F!.equation)),
    "<F> must be a polynomial");
  return _RustSemival.Checked(_RustSemival.CurveOfArguments(F, field));
end);

_RustSemival.InstallMethod(Degree, [IsProjectivePlaneCurve], 0,
                           _RustSemival.ProjectiveDegree);

_RustSemival.InstallMethod(Characteristic, [IsProjectivePlaneCurve], 0,
                           C -> Characteristic(C!.constants));

#! @Description
#! One record for each set of conjugate singular points, those at infinity too.
#! The curve must be reduced, and may be reducible.
#! <List>
#! <Mark><C>point</C></Mark>
#! <Item>Three coordinates, of which the last that is not zero is 1. They lie in
#! <C>GF(q)</C> if that has at most <M>2^{16}</M> elements, and otherwise in an
#! <C>AlgebraicExtension</C> of the constants, unless they are constants.</Item>
#! <Mark><C>degree</C></Mark>
#! <Item>The number of conjugates.</Item>
#! <Mark><C>algebra</C></Mark>
#! <Item>The germ at the point, for every function of Chapter
#! <Ref Chap="Chapter_Equations_and_several_branches"/>. Its equation is that of
#! the chart in which the last nonzero coordinate is 1. If the curve has only
#! two indeterminates, the one for that coordinate stands for <M>z</M>.</Item>
#! </List>
#! A record may stand wherever a point may.
#! @Arguments C
#! @Returns a list of records
DeclareGlobalFunction("SingularPointsOfCurve");
#! @BeginExampleSession
#! gap> points := SingularPointsOfCurve(y^2-(x^2-2)^3);;
#! gap> List(points, s -> [s.point, s.degree, MilnorNumber(s.algebra)]);
#! [ [ [ 0, 1, 0 ], 1, 15 ], [ [ a, !0, !1 ], 2, 2 ] ]
#! @EndExampleSession

_RustSemival.InstallOnProjective("SingularPointsOfCurve", "<C>",
C -> List(_RustSemival.Kept(C, "records", {} -> Immutable(
  ListN(_RustSemival.Singularities(C), _RustSemival.SingularPoints(C),
        {raw, point} -> rec(point := point, degree := raw.degree,
          algebra := _RustSemival.GermAt(C, raw, point))))),
  ShallowCopy));

#! @Description
#! The genus of the normalisation. It is an error if the curve is not reduced,
#! or not irreducible over the algebraic closure, and the message says which.
#! Both are decided, in every characteristic. <C>Genus</C> of a curve object is
#! the same number.
#! @Arguments C
#! @Returns an integer
DeclareGlobalFunction("GeometricGenus");
#! @BeginExampleSession
#! gap> List([x^5+y^5+1, (x^2+y^2)^2-x^2+y^2, C], GeometricGenus);
#! [ 6, 0, 2 ]
#! gap> GeometricGenus(y^5-y-x^7, GF(5));
#! 12
#! @EndExampleSession

_RustSemival.InstallOnProjective("GeometricGenus", "<C>",
  C -> _RustSemival.Kept(C, "genus",
         {} -> _RustSemival.AskProjective(C, "geometric genus")));

_RustSemival.InstallMethod(Genus, [IsProjectivePlaneCurve], 0, GeometricGenus);
