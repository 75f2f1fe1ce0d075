# Analytic normal forms, and the equivalence of curves.
gap> START_TEST("normal_forms.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, 1);; y := X(Rationals, 2);; t := X(Rationals, 7);; a := X(Rationals, 8);;
gap> ForAll([0, 1, 19/18, E(4)], c -> AnalyticNormalForm([t^4, t^9+t^10+c*t^11]) = [t^4, t^9+t^10+c*t^11]);
true
gap> SetX([0, 1, -1, 19/18], [0, 1, -1, 19/18], {c, d} -> IsAnalyticallyEquivalent([t^4, t^9+t^10+c*t^11], [t^4, t^9+t^10+d*t^11]) = (c = d));
[ true ]
gap> IsAnalyticallyEquivalent([t^4, t^6+t^7], [t^4, t^6+5*t^7+t^9]);
true
gap> List([[t], [t+t^2, t^3], [t^3, t^2], [t^2, t^4+t^7+t^8], [t^3, t^7+t^10, 1+t^6]], AnalyticNormalForm) = [[t, 0*t], [t, 0*t], [t^2, t^3], [t^2, t^7], [t^3, t^7]];
true
gap> ForAll([[t], [t+t^2, t^3], [0, t, t^2], [t^3, t^2], [t^2, t^4+t^7+t^8], y-x^2+x*y, x], curve -> ForAll([0, 1, 2, 12], n -> Analytic.MapsHold(curve, n)));
true

# The scaling may need a root that the field lacks.
gap> AnalyticNormalForm([t^5, t^6+2*t^8+t^9]) = [t^5, t^6+2*t^8+t^9];
true
gap> List([[t^5, t^6+t^8+Sqrt(2)/4*t^9], [t^5, t^6+t^8-Sqrt(2)/4*t^9], [t^5, t^6+t^8+t^9/2], [x^5, x^6-2*x^8+E(4)*x^9], [t^5, t^6+t^8]],
>      B -> IsAnalyticallyEquivalent([t^5, t^6+2*t^8+t^9], B));
[ true, true, false, true, false ]
gap> K := AlgebraicExtension(Rationals, x^3-2);; s := X(K, 1);; r := RootOfDefiningPolynomial(K);;
gap> List([r^3, r], c -> IsAnalyticallyEquivalent([t^5, t^7+2*t^11+t^13], [s^5, s^7+2*r^4*s^11+c^2*s^13]));
[ true, false ]

# Branches that are hidden behind other coordinates and parameters
gap> Sample.Seed(28);
gap> orders := [[3, 7], [3, 11], [4, 6], [4, 9], [4, 10], [4, 13], [5, 6], [5, 7], [5, 9], [6, 7], [6, 8], [6, 9], [7, 8]];;
gap> Concatenation(ListX(orders, [1 .. 3], {o, _} -> Analytic.Faults(t, Analytic.Branch(t, o[1], o[2]))));
[  ]
gap> Concatenation(Analytic.Faults(t, [t^5, t^7+E(3)*t^8+t^9-E(3)*t^11]), Analytic.Faults(s, [s^4, s^9+r*s^10+s^11]));
[  ]

# Equations, also at a point, with a unit, and in space
gap> ForAll(orders{[1 .. 9]}, function(o)
>      local pair, F;
>      pair := Analytic.Branch(t, o[1], o[2]);
>      F := Value(ImplicitEquationOfCurve(pair, [x, y]) * (1+x), [x, y], [x+y-1, 2*y-2+x^2]);
>      return AnalyticNormalForm(F, [0, 1]) = List(AnalyticNormalForm(pair), f -> Value(f, x)) and IsAnalyticallyEquivalent(F, pair, [0, 1])
>        and Analytic.MapsHold(CurveAlgebra_Local(F, [0, 1]), 16);
>    end);
true
gap> M := AnalyticNormalFormMaps(y^3-x^7+x^5*y, 60);; Sample.Order(Value(y^3-x^7+x^5*y, [x, y], M.parametrization)) >= 60;
true
gap> IsAnalyticallyEquivalent(CurveAlgebraOfEquations([y^3-x^7+x^5*y, a-x*y+a^2]), [t^3, t^7+t^8]);
true

# With parameters, the answer is that for their generic values.
gap> AnalyticNormalForm([t^4, t^9+a*t^10+t^11+t^12], t)[2] * a^2 = a^2*t^9+a^2*t^10+t^11;
true
gap> List([[t^4, t^9+t^10+a*t^11+t^13], [t^4, t^9+a*t^10+a^3*t^11], [t^4, t^9+t^10+t^11]], B -> IsAnalyticallyEquivalent([t^4, t^9+t^10+a*t^11], B, t));
[ true, true, false ]

# The strata of multiplicity 4 are those of the published table.
gap> Filtered(Concatenation(List([5, 7 .. 25], v -> [4, v]), ListX([6, 10, 14], [1, 3, 7], {v, k} -> [4, v, 2*v+k])),
>      generators -> Analytic.Rows(NumericalSemigroup(generators)) <> Analytic.Table(generators));
[  ]
gap> List([[9, 2], [13, 2], [13, 3], [19, 4]], function(pair)
>      local v, j, special;
>      v := pair[1]; j := pair[2];
>      special := Last(NormalFormStrata(NumericalSemigroup(4, v)), s -> s.zariski = 2*v-4*j);
>      return Last(special.cells[1].zero) / LeadingCoefficient(Last(special.cells[1].zero)) = X(Rationals, Concatenation("a", String(3*v-8*j))) - (3*v-4*j) / (2*v);
>    end);
[ true, true, true, true ]
gap> answers := ListX([[4, 9], [4, 13], [5, 7], [6, 7], [6, 9, 19], [4, 10, 23]], [1 .. 4], {generators, _} -> Analytic.TryStrata(NumericalSemigroup(generators), t));;
gap> [Set(Flat(answers)), Length(Flat(answers)) > 100];
[ [ true ], true ]

# Other curves differ in an invariant, or are not decided.
gap> u := X(GF(5), 1);;
gap> List([[x*y, y^2-x^4], [x*y, y^2-x^3], [x*y*(x+y), [[t, 0, 0], [0, t, 0], [0, 0, t]]], [x^5+y^5, x^5+y^5+x^3*y^3], [[t^3, t^4, t^5], [t^3, t^4]],
>      [[u^3, u^7], [u^3, u^7+u^8]], [[t^6, t^8, t^9+t^11], [t^6, t^8, t^9]], [[u, u^2], [u^3, u]]], pair -> IsAnalyticallyEquivalent(pair[1], pair[2]));
[ false, false, false, false, false, false, false, true ]
gap> Set([[x*y, x^2-y^2], [[t^3, t^4, t^5], [t^3, t^4, t^5]], [[u^2, u^3], [u^3, u^2]]], pair -> Cases.Message(IsAnalyticallyEquivalent, pair));
[ "IsAnalyticallyEquivalent: this is not decided: the curves agree in every invariant that is compared, and only plane branches in characteristic 0 have a normal form" ]
gap> IsAnalyticallyEquivalent([u^2, u^3], [t^2, t^3]);
Error, IsAnalyticallyEquivalent: <A> and <B> must have the same characteristic
gap> IsAnalyticallyEquivalent([t^2, t^3], [t^2, t^3], [0, 0]);
Error, IsAnalyticallyEquivalent: the arguments must be <A>, <B>, and then perhaps the point of an equation or the variable of a list
gap> AnalyticNormalForm([u^2, u^3]);
Error, AnalyticNormalForm: <A> must be of characteristic 0
gap> AnalyticNormalForm([t^3, t^4, t^5]);
Error, AnalyticNormalForm: the branch is not plane: its embedding dimension is 3
gap> AnalyticNormalForm(x*y);
Error, AnalyticNormalForm: take one of BranchesOfCurve(<A>), since this needs one branch, and the curve has 2
gap> AnalyticNormalFormMaps([t^2, TruncatedSeries(t^3, 8)], 12);
Error, AnalyticNormalFormMaps: more terms are needed: the known terms do not determine the answer
gap> Set([[t^2+t^3, t^3], [t^2, t^3], [t+t^2]], pair -> Forms.Says(Forms.Ask(n -> AnalyticNormalFormMaps(pair, n), 2^60-1), "memory limit"));
[ true ]
gap> NormalFormStrata(NumericalSemigroup(3, 4, 5));
Error, NormalFormStrata: no plane branch has this semigroup
gap> STOP_TEST("normal_forms.tst");
