# SemigroupOfValuesOfCurve_Local and _Global, and PrimitiveParametrization.
gap> START_TEST("values.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> L := SemigroupOfValuesOfCurve_Local;; G := SemigroupOfValuesOfCurve_Global;;

# Departures from numericalsgps
gap> [L([x^2, x^4]), L([x^2+x^3, (x^2+x^3)^2]), L([x^2+x^3]), L([x^2, x^4], "basis"), G([x^2, x^4], 2)];
[ fail, fail, fail, fail, fail ]
gap> [L([x^4, x^4+x^5], "basis"), G([x^3, x^3+x^2], "basis")];
[ [ x^4, x^5 ], [ x^2, x^3 ] ]
gap> G([x^4+1, x^6+x^3+2], 9);
x^9-1/2*x^3
gap> List([L([1+x^2, x^3]), G([x^2, x^3, x^0]), L([x^2, x^3, 1]), G([0, x^2, 0*x, x^3])], MinimalGenerators);
[ [ 2, 3 ], [ 2, 3 ], [ 2, 3 ], [ 2, 3 ] ]
gap> t := X(GF(2), 1);;
gap> [G([t^4, t^6+t], "basis") = [t], MinimalGenerators(L([t^4, t^6+t^7, 1]))];
[ true, [ 4, 6, 15 ] ]

# A curve composed with x + x^2 is fine locally; one composed with x^2 + x^3 is not.
gap> curve := [x^8, x^12+x^14+x^15, x^22+x^23];;
gap> L(List(curve, f -> Value(f, x+x^2))) = L(curve);
true
gap> [G(List(curve, f -> Value(f, x+x^2))), L(List(curve, f -> Value(f, x^2+x^3)))];
[ fail, fail ]
gap> MinimalGenerators(L([x^4, x^6+x^1001]));
[ 4, 6, 1007 ]

# The degree that lowers the gcd may come from a row that another one displaced.
gap> G([x^4, x^10+x^3, x^10+x^6+x, x^10+x^3+x^2], "basis");
[ x ]

# Modulo the first prime of the routes over Q, these degrees are all even.
gap> G([x^2, x^4+PrevPrimeInt(2^50)*x^3+x^2, x^6], "basis");
[ x^2, x^3 ]

# Elements
gap> List([-1, 0, 5, 6, 16, 10^12], n -> L([x^4, x^6+x^7], n));
[ fail, 1, fail, x^7+x^6, x^16, x^1000000000000 ]
gap> List([-10^30, 0, 3, 8], n -> G([x^2, x^5+x], n));
[ fail, 1, fail, x^8 ]
gap> f := G([x^2+x, x^5], 301);; [Degree(f), Number(CoefficientsOfUnivariatePolynomial(f), c -> c <> 0)];
[ 301, 3 ]
gap> f in CurveAlgebra_Global([x^2+x, x^5]);
true

# What is known is stored, and agrees with numericalsgps.
gap> s := L([x^6, x^8+x^11, x^10+2*x^13, x^21]);; fresh := NumericalSemigroup(6, 8, 10, 21, 23, 25);;
gap> stored := [MinimalGenerators, Multiplicity, FrobeniusNumber, Conductor, Genus, AperyList];;
gap> ForAll(stored, attribute -> Tester(attribute)(s) and attribute(s) = attribute(fresh));
true

# Coefficients of any size
gap> c := 10^100000 / 7;; L([x^4, x^6+c*x^7], 13) = x^13 - c^2/2*x^15;
true

# Huge but easy
gap> [L([x^2, x^(10^9+1)], "basis"), G([x^2, x^(10^9+1)], "basis")];
[ [ x^2, x^1000000001 ], [ x^2, x^1000000001 ] ]
gap> Conductor(L([x^1000003+x^1000004, x^1000033-x^1000040])) = 1000002 * 1000032;
true
gap> Conductor(G([x^(10^15), x^(10^15+1)])) = (10^15-1) * 10^15;
true
gap> L([x^(10^6)+x^(10^6+1), x^(15*10^5)+x^(15*10^5+7)], "basis")[3];
-1/3*x^3000014-2/3*x^3000007+1/3*x^3000003+x^3000002+x^3000001
gap> [L([x^(2*10^9), x^(3*10^9)+x^(3*10^9+2)]), L([x^3+x^4, x^(10^9), x^(10^9+1)]) <> fail];
[ fail, true ]
gap> L([x^(2^59), x^(2^59+2^58)+x^(2^59+2^58+1)]);
Error, SemigroupOfValuesOfCurve_Local: an exponent or a value is larger than 2^60 - 1
gap> L([x^2, x^3], 2^60);
Error, SemigroupOfValuesOfCurve_Local: an exponent or a value is larger than 2^60 - 1

# Primitive parametrisations, in characteristic 0 and where it divides the degrees
gap> Sample.Seed(1);
gap> ForAll(Cartesian([Rationals, GF(2), GF(3), GF(4)], [1 .. 10]), function(pair)
>      local t, outer, h, found;
>      t := X(pair[1], 1);
>      outer := Sample.PrimitiveCurve(t, 2, 4);
>      h := t^Sample.Pick([4, 6]) + t^Sample.Pick([1 .. 3]) + Sample.Pick([0, 1]) * t;
>      found := PrimitiveParametrization(List(outer, f -> Value(f, h)));
>      return found.inner = h and found.outer = outer;
>    end);
true
gap> PrimitiveParametrization([2*x^3+x+1, 5]);
rec( inner := x^3+1/2*x, outer := [ 2*x+1, 5 ] )
gap> STOP_TEST("values.tst");
