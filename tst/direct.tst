# The short ways for the commonest arguments, against the general ones.
gap> START_TEST("direct.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");; Sample.Seed(7);
gap> x := X(Rationals, "x");; y := X(Rationals, "y");; t := X(Rationals, "t");;

# With a point, an equation goes through its object. Some of these are not reduced, or miss the origin.
gap> Equation := function(field, scalars)
>      local u, v, F;
>      u := X(field, Sample.Pick([1, 3])); v := X(field, 2);
>      F := u^Sample.Pick([1 .. 7]) + v^Sample.Pick([2 .. 7]) + Sum([1 .. 3], _ -> Sample.Pick(scalars) * u^Sample.Pick([0 .. 4]) * v^Sample.Pick([0 .. 4]));
>      return F * Sample.Pick([1, 1, 1, 1+u, u, v^2, F]);
>    end;;
gap> Both := {f, F} -> [Kept.Outcome(f, F), Kept.Outcome(G -> f(G, [0, 0]), F)];;
gap> for pair in [[Rationals, [-1, 2/3, 2^70]], [GF(2), [0, 1]], [GF(3), [1, 2]], [GF(32003), [5, -1]], [GF(65537), [5, -1]], [GF(4), [1, Z(4)]], [Rationals, [1, E(4)]]] do
>      outcomes := ListX([1 .. 40], [MilnorNumber, TjurinaNumber], {_, f} -> Both(f, Equation(pair[1], pair[2])));
>      Print(Number(outcomes, both -> both[1][1]), " answers, ", Number(outcomes, both -> both[1] <> both[2]), " differ\n");
>    od;
54 answers, 0 differ
50 answers, 0 differ
53 answers, 0 differ
53 answers, 0 differ
47 answers, 0 differ
50 answers, 0 differ
48 answers, 0 differ
gap> u := X(GF(3), 1);; v := X(GF(3), 2);;
gap> Filtered([0*x, x^0, x, y^2, x*y*t, x/y, x^-1, 1+x*y, (y^2-x^3)^2, v^3+u^4, v^2+Z(9)^4*u^3],
>      F -> ForAny([MilnorNumber, TjurinaNumber], f -> Length(Set(Both(f, F))) > 1));
[  ]
gap> TjurinaNumber((y^2-x^3)^2);
Error, TjurinaNumber: the germ is not reduced: a repeated factor passes through the point
gap> MilnorNumber(1+x*y);
Error, MilnorNumber: the curve does not pass through the point
gap> [Kept.Built({} -> TjurinaNumber(y^2-x^5)), Kept.Built({} -> TjurinaNumber(y^2-x^5, [0, 0]))];
[ 0, 1 ]

# The input of a list over Q
gap> General := function(list)
>      local input;
>      input := _RustSemival.Read(rec(isLocal := true), [["<pols>", list, true]]); _RustSemival.Reply(input, "semigroup", []);
>      return input;
>    end;;
gap> lists := List([1 .. 30], n -> Sample.Curve(Sample.Pick([x, t]), Sample.Pick([1 .. 4]), 9) / n + n mod 2);;
gap> ForAll(lists, list -> _RustSemival.RationalInput(true, list) = General(list));
true
gap> Set([[], [x, , x], [, x], [x, 1], [x, x^0], [x, 0*x], [x, t], [x, x^-1], [x, x/(1-x)], [x, E(3)*x], [x, u], [x*y], [x, [x]], x], list -> _RustSemival.RationalInput(true, list));
[ fail ]

# Answers over a large prime field are the polynomials that GAP makes.
gap> w := X(GF(32003), 1);; basis := Concatenation(SemigroupOfValuesOfCurve_Local([w^4, w^6+w^7], "basis"), GeneratorsModule_Global([w^2, w^3], [w^0, w]), [SemigroupOfValuesOfCurve_Global([w+1], 2)]);;
gap> made := List(basis, f -> CallFuncList(LaurentPolynomialByExtRepNC, Concatenation([FamilyObj(w)], CoefficientsOfLaurentPolynomial(f), [1])));;
gap> [List(basis, IsConstantRationalFunction), List(basis, String) = List(made, String), List(basis, IsPolynomial) = List(made, IsPolynomial)];
[ [ false, false, false, true, false, false ], true, true ]
gap> STOP_TEST("direct.tst");
