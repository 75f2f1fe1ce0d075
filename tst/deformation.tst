# Toric deformations. The paper's families are in paper.tst.
gap> START_TEST("deformation.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> Sample.Seed(6);
gap> ForAll(Cartesian([Rationals, GF(2), GF(25)], [2, 3], [1 .. 5]), function(choice)
>      local pols;
>      pols := Sample.PrimitiveCurve(X(choice[1], 1), choice[2], 6);
>      return Sample.IsDeformation(ToricDeformation(CurveAlgebra_Local(pols)), -1)
>        and Sample.IsDeformation(ToricDeformation(CurveAlgebra_Global(pols)), 1);
>    end);
true

# A plane curve gives a complete intersection.
gap> A := CurveAlgebra_Local([x^8, x^12+x^14+x^15]);; D := ToricDeformation(A);;
gap> [Length(D.family), D.basis = MinimalReducedBasis(A), D.precision];
[ 3, true, 191 ]
gap> D := ToricDeformation(A, rec(precision := 120));; [D.precision, Sample.IsDeformation(D, -1)];
[ 120, true ]
gap> ToricDeformation(CurveAlgebra_Local([x, x^2])).family;
[ ]

# What is printed does not depend on the calls before.
gap> t := X(GF(11), 1);; ToricDeformation(CurveAlgebra_Local([t]));; v := Subduction_Global(t, [t]).variables[1];; Subduction_Global(v, [v]);;
gap> ToricDeformation(CurveAlgebra_Local([t^4, t^6+t^7]), rec(basis := [t^4, t^6+t^7, 2*t^13+t^14])).family[1];
-X0^3+X1^2-X2*u

# A basis may be in any order and scaling, and need not be minimal.
gap> A := CurveAlgebra_Local([x^4, x^6+x^7]);;
gap> Sample.IsDeformation(ToricDeformation(A, rec(basis := [2*x^13+x^14, 3*x^8, x^6+x^7, -x^4+x^8])), -1);
true
gap> ToricDeformation(A, rec(basis := [x^4, x^6+x^7]));
Error, ToricDeformation: the basis is no basis of the algebra: it has no element of value 13
gap> ToricDeformation(A, rec(basis := [x^4, x^6+x^7, x^13]));
Error, ToricDeformation: the basis has an element outside the algebra
gap> ToricDeformation(A, rec(basis := [1+x^4, x^6+x^7, 2*x^13+x^14]));
Error, ToricDeformation: each element of the basis must have a positive value
gap> ToricDeformation(A, rec(precision := 20));
Error, ToricDeformation: the precision must be above 26, the largest value of a binomial
gap> ToricDeformation(A, rec(precison := 50));
Error, ToricDeformation: <options> has the component precison, but may only have basis and precision
gap> ToricDeformation([x^2, x^3]);
Error, ToricDeformation: a list may stand for a local or a global algebra; give CurveAlgebra_Local(<pols>) or CurveAlgebra_Global(<pols>)
gap> STOP_TEST("deformation.tst");
