# Parametrised plane curves, and the routes between the two descriptions.
gap> START_TEST("plane.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> t := X(Rationals, "t");; Sample.Seed(3);
gap> P := SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity;;

# The equation is GAP's resultant made monic, primitive or not, over any field.
gap> IsResultant := function(f, g)
>      local F, one, R;
>      one := One(LeadingCoefficient(f));
>      F := DefaultField([one]);
>      R := Resultant(X(F, 1) - f, X(F, 2) - g, 3) * One(f);
>      return ImplicitEquationOfCurve(f, g) * LeadingCoefficient(R, 2) = R;
>    end;;
gap> ForAll(Cartesian([Rationals, GF(2), GF(3), GF(101)], [1 .. 6]), function(pair)
>      local s;
>      s := X(pair[1], 3);
>      return IsResultant(5 * s^4 + Sample.Polynomial(s, 0, 3), (s^6 + Sample.Polynomial(s, 1, 5)) / 7);
>    end);
true
gap> s := X(Rationals, 3);; [IsResultant((s^2+s)^2, (s^2+s)^3), IsResultant(s^2/3 + 10^30*s, E(3)*s^3)];
[ true, true ]
gap> [ImplicitEquationOfCurve(t^2, 3), ImplicitEquationOfCurve(t^2, 0*t), ImplicitEquationOfCurve(t, t^2)];
[ y^2-6*y+9, y^2, -x^2+y ]
gap> ImplicitEquationOfCurve(2, t);
Error, ImplicitEquationOfCurve: the first polynomial is constant, so the equation is not monic in Y

# Parametrisation, equation, semigroup. A third generator forces the general algorithm.
gap> ForAll(Cartesian([Rationals, GF(2), GF(3), GF(4), GF(13)], [1 .. 25]), function(pair)
>      local s, l, F;
>      s := X(pair[1], 1);
>      l := [s^Sample.Pick([4, 6, 8, 9]), Sample.Polynomial(s, 12, 19)];
>      if SemigroupOfValuesOfCurve_Global(l) = fail then return true; fi;
>      F := ImplicitEquationOfCurve(l[1], l[2]);
>      Add(l, l[1] * l[2]);
>      return SemigroupOfValuesOfPlaneBranch(F) = SemigroupOfValuesOfCurve_Local(l)
>        and SemigroupOfValuesOfCurve_Local(l{[1, 2]}, "basis") = SemigroupOfValuesOfCurve_Local(l, "basis")
>        and SemigroupOfValuesOfCurve_Global(l{[1, 2]}, "basis") = SemigroupOfValuesOfCurve_Global(l, "basis")
>        and IsCurveWithSinglePlaceAtInfinity(F)
>        and P(F) = SemigroupOfValuesOfCurve_Global(l);
>    end);
true

# The same where the characteristic divides both degrees, up to its third power
gap> ForAll(Cartesian([GF(2), GF(3), GF(4), GF(5), GF(9)], [1 .. 60]), function(pair)
>      local s, p, l;
>      s := X(pair[1], 1); p := Characteristic(s);
>      l := List([1, 2], i -> p * Sample.Pick([1 .. QuoInt(24, p)]));
>      l := List(l, n -> s^n + Sum([1 .. 3], i -> Sample.Pick(AsList(pair[1])) * s^Sample.Pick([0 .. n - 1])));
>      return SemigroupOfValuesOfCurve_Global(l) = fail or P(ImplicitEquationOfCurve(l[1], l[2])) = SemigroupOfValuesOfCurve_Global(l);
>    end);
true

# The roots have the values r, whichever series comes first.
gap> ForAll([1 .. 30], function(i)
>      local l, c, g;
>      l := Permuted([Sample.Polynomial(t, Sample.Pick([4, 6, 8]), 10), Sample.Polynomial(t, 12, 17) + t^19], (1, 2)^i);
>      c := CharacteristicSequences_Local(l + [1, 0]);
>      g := CharacteristicSequences_Global(l);
>      return List(c.roots, G -> Sample.Order(Value(G, [x, y], l + [1, 0]))) = c.r{[2 .. Length(c.r)]}
>        and c.conductor = Conductor(SemigroupOfValuesOfCurve_Local(l))
>        and c.conductor = Sum(c.multiplicitySequence, m -> m * (m - 1))
>        and List(g.roots, G -> Degree(Value(G, [x, y], l))) = g.r{[2 .. Length(g.r)]}
>        and g.conductor = Conductor(SemigroupOfValuesOfCurve_Global(l));
>    end);
true
gap> h := t+t^2;; c := CharacteristicSequences_Local([h^12+h^14+h^15, h^8]);;
gap> [c.m, c.d, c.e, c.r, c.multiplicitySequence];
[ [ 12, 14, 15 ], [ 8, 4, 2, 1 ], [ 2, 2, 2 ], [ 8, 12, 26, 53 ], [ 8, 4, 4, 2, 2, 1 ] ]
gap> CharacteristicSequences_Local([t^2, t^4+t^5]).roots;
[ -x^2+y ]
gap> CharacteristicSequences_Local([t^2, t]);
rec( conductor := 0, d := [ 1 ], e := [ ], m := [ ], multiplicitySequence := [ 1 ], r := [ 1 ], roots := [ ] )
gap> CharacteristicSequences_Local([t^2, t^4]);
Error, CharacteristicSequences_Local: the values have the common divisor 2; see PrimitiveParametrization
gap> CharacteristicSequences_Global([t^2+t, (t^2+t)^2]);
Error, CharacteristicSequences_Global: the values have the common divisor 2; see PrimitiveParametrization
gap> CharacteristicSequences_Local([t^2]);
Error, CharacteristicSequences_Local: <pair> must be a list of two polynomials, or an algebra with two generators
gap> s := X(GF(2), 1);; CharacteristicSequences_Local([s^4, s^6+s^7]);
Error, CharacteristicSequences_Local: Newton-Puiseux exponents need the characteristic 2 not to divide the multiplicity 4
gap> CharacteristicSequences_Global([s^4, s^6+s]);
Error, CharacteristicSequences_Global: approximate roots need the characteristic 2 not to divide 2, the gcd of the degrees in x and y
gap> STOP_TEST("plane.tst");
