# What the resolution of a plane curve gives, and its topological type.
gap> START_TEST("resolution.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, 1);; y := X(Rationals, 2);;
gap> List([y^2-x^3, y, x*y], F -> [LogCanonicalThreshold(F), JumpingNumbers(F), SpectrumOfCurve(F)]);
[ [ 5/6, [ 5/6, 1 ], [ [ -1/6, 1 ], [ 1/6, 1 ] ] ], [ 1, [ 1 ], [  ] ], [ 1, [ 1 ], [ [ 0, 1 ] ] ] ]
gap> SetX([2 .. 9], [2 .. 12], {a, b} -> SpectrumOfCurve(x^a+y^b) = Collected(ListX([1 .. a-1], [1 .. b-1], {i, j} -> i/a+j/b-1)));
[ true ]
gap> Sample.Seed(28);
gap> curves := Concatenation(List([Rationals, GF(2), GF(3), GF(4)], K -> Concatenation(
>      List([1 .. 15], _ -> CurveAlgebra_Local(Curves.Valid({} -> Curves.Equation(X(K, 1), X(K, 2))))),
>      List([1 .. 15], _ -> CurveAlgebra_Local(Curves.Valid({} -> Curves.Branches(X(K, 1), Sample.Pick([1 .. 3]), 2)))))));;
gap> Append(curves, List([[x^8, x^12+x^14+x^15], [[x^4, x^6+x^7], [x^6, x^9+x^10], [x^3, x^2]], [x^2, x^3, x^4+x^5]], CurveAlgebra_Local));
gap> Filtered(curves, A -> not (Resolved.IsResolution(A) and Resolved.HasItsJumps(A)));
[  ]

# Curves of one type, whatever their fields and the order of their branches
gap> few := Filtered(curves, A -> NumberOfBranches(A) <= 4);;
gap> answers := ListX(few, few, {A, B} -> [IsTopologicallyEquivalent(A, B), Resolved.HaveOneType(A, B)]);;
gap> [Set(answers), Number(answers, First) > 2 * Length(few)];
[ [ [ true, true ], [ false, false ] ], true ]
gap> branches := [[x, x^2], [x, x^2+x^3], [x, -x^2], [x^2, x], [x^2+x^4, x]];;
gap> Set(PermutationsList([1 .. 5]), p -> IsTopologicallyEquivalent(branches{p}, branches));
[ true ]
gap> IsTopologicallyEquivalent((x-1)*y, (x-1)^2+y^2, [1, 0]);
true
gap> IsTopologicallyEquivalent([x^3, x^4, x^5], x*y);
Error, IsTopologicallyEquivalent: the curve is not plane: its embedding dimension is 3
gap> SpectrumOfCurve([x^3, x^4, x^5]);
Error, SpectrumOfCurve: the curve is not plane: its embedding dimension is 3
gap> STOP_TEST("resolution.tst");
