# The transcripts and worked examples of the paper, with its slips corrected.
gap> START_TEST("paper.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;

# Section 2
gap> l := [x^4+x^5, x^6, x^15+x^16];;
gap> s := SemigroupOfValuesOfCurve_Local(l);;
gap> MinimalGeneratingSystem(s);
[ 4, 6, 13, 15 ]
gap> SemigroupOfValuesOfCurve_Local(l, 13);
x^13
gap> A := CurveAlgebra_Local([x^4+x^5, x^6, x^15+x^16+x^20/(1-x)]);;
gap> [SemigroupOfValues(A) = s, Conductor(s), DegreeOfSingularity(A)];
[ true, 12, 7 ]
gap> [PseudoFrobenius(s), CohenMacaulayType(A), IsGorensteinCurve(A)];
[ [ 2, 9, 11 ], 2, false ]
gap> family := {t, a, b} -> CurveAlgebra_Local([t^4, t^6+t^7, t^13+a*t^14+b*t^15]);;
gap> summary := A -> [MinimalReducedBasis(A), IsGorensteinCurve(A), DegreeOfSingularity(A)];;
gap> summary(family(x, 3, 5/2));
[ [ x^4, x^7+x^6, -1/2*x^15+x^13 ], true, 8 ]
gap> summary(family(x, 3, 2));
[ [ x^4, x^7+x^6, x^13, x^15 ], false, 7 ]
gap> a14 := X(Rationals, "a14");; a15 := X(Rationals, "a15");;
gap> cases := SemigroupStrata_Local([x^4, x^6+x^7, x^13+a14*x^14+a15*x^15], x);;
gap> List(cases, case -> MinimalGenerators(case.semigroup));
[ [ 4, 6, 13, 15 ], [ 4, 6, 13 ] ]
gap> jump := -2*(a15-a14+1/2);;
gap> List(cases, case -> case.cells) = [[rec(zero := [], nonzero := [jump])], [rec(zero := [jump], nonzero := [])]];
true
gap> t := X(GF(2), 1);;
gap> ForAll(Tuples(GF(4), 2), c -> summary(family(t, c[1], c[2])) = [[t^4, t^6+t^7, t^13, t^15], false, 7]);
true
gap> l := [x^8, x^12+x^14+x^15];;
gap> SemigroupOfValuesOfCurve_Local(l, "basis");
[ x^8, x^15+x^14+x^12, -1/2*x^31+x^29+x^27+x^26,
  -135/32*x^83-15/16*x^75-95/32*x^71+25/8*x^67-1/8*x^63-1/2*x^57+1/2*x^55+x^53 ]
gap> summary(CurveAlgebra_Local(l)){[2, 3]};
[ true, 42 ]
gap> l := [[x^6,x^8+x^9,x^19], [x^7,x^9+x^10,x^19,x^31], [x^7,x^21+x^28+x^33],
> [x^4,x^6+x^7,x^13], [x^6,x^8+x^11,x^10+2*x^13,x^21], [x^5,-x^18-x^21,-x^23,-x^26],
> [x^5,-x^18-x^21,-x^26], [x^5,-x^18-x^21,x^23-x^26], [x^6,x^9+x^10,x^19],
> [x^7,x^9+x^10,x^19], [x^8,x^9+x^10,x^19], [x^7,x^9+x^10,x^17,x^19]];;
gap> List(l, i -> MinimalGeneratingSystem(SemigroupOfValuesOfCurve_Local(i)));
[ [ 6, 8, 19, 29 ], [ 7, 9, 19, 29, 31 ], [ 7, 33 ], [ 4, 6, 13, 15 ],
  [ 6, 8, 10, 21, 23, 25 ], [ 5, 18, 26, 39, 47 ], [ 5, 18, 26, 39, 47 ],
  [ 5, 18, 26, 39, 47 ], [ 6, 9, 19, 20 ], [ 7, 9, 19, 29 ], [ 8, 9, 19, 30 ],
  [ 7, 9, 17, 19, 29 ] ]

# Section 4
gap> t := X(Rationals, "t");;
gap> Resultant(x-t^7, y-t^4-t^2, t);
y^7-7*x^2*y^3-x^4-14*x^2*y^2-7*x^2*y-x^2
gap> ImplicitEquationOfCurve(t^7, t^4+t^2);
y^7-7*x^2*y^3-x^4-14*x^2*y^2-7*x^2*y-x^2
gap> s := SemigroupOfValuesOfCurve_Local([t^7, t^4+t^2]);
<Numerical semigroup with 2 generators>
gap> MinimalGeneratingSystem(last);
[ 2, 7 ]
gap> IsFreeNumericalSemigroup(s);
true
gap> ImplicitEquationOfCurve(x^4, x^6+x^7) = (y^2-x^3)^2-4*x^5*y-x^7;
true
gap> c := CharacteristicSequences_Local([x^4, x^6+x^7]);;
gap> [c.m, c.d, c.e, c.r, c.conductor, c.roots];
[ [ 6, 7 ], [ 4, 2, 1 ], [ 2, 2 ], [ 4, 6, 13 ], 16, [ y, -x^3+y^2 ] ]
gap> SemigroupOfValuesOfCurve_Local([x^4, x^6+x^7], "basis");
[ x^4, x^7+x^6, -1/2*x^15+x^13 ]
gap> D := 0;; u := 0;; X0 := 0;; X1 := 0;; X2 := 0;;
gap> Deform := function(make, basis)
>      D := ToricDeformation(make(basis{[1, 2]}), rec(basis := basis));
>      u := D.parameter; X0 := D.variables[1]; X1 := D.variables[2]; X2 := D.variables[3];
>    end;;
gap> Deform(CurveAlgebra_Local, [x^4, x^6+x^7, 2*x^13+x^14]);
gap> D.family = [X1^2-X0^3-u*X2, X2^2-4*X0^5*X1-u^2*X0^7];
true
gap> [D.homogenization = [x^4, x^6+u*x^7, 2*x^13+u*x^14], D.precision];
[ true, infinity ]

# Section 7
gap> f := y^6-2*x^2*y^3-4*x*y^3-y^3+x^4;;
gap> ImplicitEquationOfCurve(x^6+x^3, x^4) = f;
true
gap> SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity(f);
<Numerical semigroup with 3 generators>
gap> MinimalGeneratingSystem(last);
[ 4, 6, 9 ]
gap> SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity(f, "all");
[ [ 6, 4, 9 ], [ y, y^3-x^2-2*x-1/2 ] ]
gap> Value(ApproximateRoot(f, 2), [x, y], [x^6+x^3, x^4]);
-2*x^9-3*x^6-2*x^3-1/2
gap> Deform(CurveAlgebra_Global, [x^6+x^3, x^4, 2*x^9+3*x^6+2*x^3+1/2]);
gap> D.family = [X1^3-X0^2+u^3*X2-2*u^6*X0-1/2*u^12, X2^2-4*X0^3-5*u^6*X0^2-2*u^12*X0-1/4*u^18];
true
gap> D.binomials = [X1^3-X0^2, X2^2-4*X0^3];
true
gap> D.homogenization = [x^6+u^3*x^3, x^4, 2*x^9+3*u^3*x^6+2*u^6*x^3+1/2*u^9];
true
gap> c := CharacteristicSequences_Global([x^6+x, x^4]);;
gap> [c.r, c.e, c.equation = y^6-2*x^2*y^3-4*x*y^2-y+x^4, c.roots];
[ [ 6, 4, 7 ], [ 3, 2 ], true, [ y, y^3-x^2 ] ]
gap> Deform(CurveAlgebra_Global, [x^6+x, x^4, 2*x^7+x^2]);
gap> D.family = [X1^3-X0^2+u^5*X2, X2^2-4*X0*X1^2-u^10*X1];
true
gap> IsDeltaSequence([10, 4, 5]);
true
gap> STOP_TEST("paper.tst");
