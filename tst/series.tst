# Power series in the local functions.
gap> START_TEST("series.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> L := SemigroupOfValuesOfCurve_Local;;

# Rational functions are exact, and fail is decided, in every characteristic.
gap> ForAll([Rationals, GF(2), GF(7)], function(field)
>      local t, h, k;
>      t := X(field, 1); h := t / (1 - t); k := t^2 / (1 - t^3 - t);
>      return L([h^8, h^12+h^14+h^15]) = L([t^8, t^12+t^14+t^15])
>        and L([k^2, k^3]) = fail and L([k^2, k^3, k^2 / (1 + k)]) = fail and L([k]) = fail
>        and L([1 / (1 - t^4), t^6 + t^101]) = L([t^4, t^6 + t^101])
>        and IsBasisOfCurve_Local([k^2, k^3]);
>    end);
true
gap> Expand := {f, N} -> NumeratorOfRationalFunction(f) * GcdRepresentation(DenominatorOfRationalFunction(f), x^N)[1] mod x^N;;
gap> l := [x^6/(1-x), x^9/(2+x^2), x^16+x^17/(1-3*x)];; polys := List(l, f -> Expand(f, 80));;
gap> L(l, "basis") = L(polys, "basis") and CurveAlgebra_Local(l) = CurveAlgebra_Local(polys);
true
gap> GeneratorsKahlerDifferentials_Local(l) = GeneratorsKahlerDifferentials_Local(polys);
true
gap> r := Subduction_Local(l[3], l{[1, 2]}, 30);; Sample.IsDivision(r, polys[3], polys{[1, 2]}, [6, 9]) and r.precision = 30;
true

# A function is read only as far as is needed.
gap> highest := 0;;
gap> f := function(n) highest := Maximum(highest, n); if n < 6 then return 0; fi; return 1 / Factorial(n - 6); end;;
gap> [MinimalGenerators(L([x^4, f])), highest];
[ [ 4, 6, 13 ], 7 ]
gap> L([x^4, f], "basis") = L([x^4, Sum([6 .. 30], n -> x^n / Factorial(n - 6))], "basis") and highest < 24;
true
gap> A := CurveAlgebra_Local([x^4, f]);; [f in A, x^6 in A, TjurinaNumber(A), CharacteristicSequences_Local([f, x^4]).m];
[ true, false, 14, [ 6, 7 ] ]
gap> Ones := {set, one} -> function(n) if n in set then return one; fi; return 0; end;;
gap> t := X(GF(2), 1);; L([Ones([4], Z(2)), Ones([6, 7], 1)], "basis") = L([t^4, t^6+t^7], "basis");
true
gap> L([x^4, Ones([6, 601], 1)]);
Error, SemigroupOfValuesOfCurve_Local: more terms are needed: the values so far have gcd 2 at the precision limit of 500; raise it with the option precisionLimit or with SetUserPreference("rustsemival", "PrecisionLimit", <terms>)
gap> MinimalGenerators(L([x^4, Ones([6, 601], 1)] : precisionLimit := 700));
[ 4, 6, 607 ]
gap> L([x^4, n -> "a"]);
Error, SemigroupOfValuesOfCurve_Local: the coefficient of x^0 in a series is not an element of a field

# A truncated series answers exactly when its terms prove the answer.
gap> T := TruncatedSeries;;
gap> L([x^4, T(x^6+x^7, 7)]);
Error, SemigroupOfValuesOfCurve_Local: more terms are needed: the values so far have gcd 2
gap> MinimalGenerators(L([T(x^4, 6), T(x^6+x^7, 8)]));
[ 4, 6, 13 ]
gap> L([x^4, T(x^6+x^7, 8)], "basis");
Error, SemigroupOfValuesOfCurve_Local: more terms are needed: the known terms do not determine the answer
gap> L([x^4, T(x^6+x^7, 16)], "basis");
[ x^4, x^7+x^6, -1/2*x^15+x^13 ]
gap> L([x^4, x^6+x^7, T(0*x, 15)]);
Error, SemigroupOfValuesOfCurve_Local: more terms are needed: the known terms do not determine the answer
gap> MinimalGenerators(L([x^4, x^6+x^7, T(0*x, 16)]));
[ 4, 6, 13 ]
gap> Subduction_Local(T(x^4/(1-x), 7), [x^4, x^6+x^7]).precision;
7
gap> Subduction_Local(T(x^4, 7), [x^4], 9);
Error, Subduction_Local: more terms are needed: the known terms do not determine the answer

# A series whose order is not known yet is not absent.
gap> s9 := Ones([9], 1);;
gap> [IsBasisOfCurve_Local([x^2, x^4+x^9, s9]), IsBasisOfCurve_Local([x^2, x^2+x^3, n -> 0]), IsBasisOfCurve_Local([x^8, Ones([12, 14], 1)])];
[ true, false, false ]
gap> IsBasisOfCurve_Local([x^2, x^2+x^3, T(x^3, 3)]);
Error, IsBasisOfCurve_Local: more terms are needed: the known terms do not determine the answer
gap> List([[x^2, x^2+x^3, T(0*x, 4)], [x^3, x^3+x^4, x^3+x^5, T(0*x, 4)], [x^4, x^6+x^7, T(0*x, 14)]], IsBasisOfCurve_Local);
[ false, false, false ]
gap> IsBasisOfCurve_Local([x^4, x^6+x^7, T(0*x, 13)]);
Error, IsBasisOfCurve_Local: more terms are needed: the known terms do not determine the answer
gap> A := CurveAlgebra_Local([x^2, x^9]);; ToricDeformation(A, rec(basis := [x^2, s9])).family;
[ -X0^9+X1^2 ]
gap> ToricDeformation(A, rec(basis := [x^2, T(x^9, 9)]));
Error, ToricDeformation: more terms are needed: the known terms do not determine the answer

# A long series is screened modulo primes, but not modulo ones that a coefficient can be built on.
gap> primes := [PrevPrimeInt(2^50)];; for i in [1 .. 20] do Add(primes, PrevPrimeInt(Last(primes))); od;
gap> Set([2 .. 21], n -> MinimalGenerators(L([x^2, T(Sum([2 .. 50], i -> x^(2*i)) + Product(primes{[1 .. n]})*x^5, 101)])));
[ [ 2, 5 ] ]

# A truncated series holds no more than it knows, and has arithmetic.
gap> [T(x^2+x^3+x^9, 4), T(1/(1-x), 3), T(y^3, 3), T(0*y, 3), T(5, 2), T(T(x+x^2, 4), 2), T(T(x, 2), 4)];
[ x^3+x^2+O(x^4), x^2+x+1+O(x^3), 0+O(y^3), 0+O(y^3), 5+O(x^2), x+O(x^2), x+O(x^2) ]
gap> [T(x+x^9, 4) = T(x, 4), T(x, 4) = T(x, 5), T(x, 4) = T(y, 4), T(x, 4) = T(t, 4), T(x, 4) = x, EvalString(String(T(x^3, 3))) = T(x^3, 3)];
[ true, false, false, false, false, true ]
gap> f := T(x^2+x^3, 5);; g := T(x-x^2, 3);; [f + g, f - f, -g, f * g, 2 * f, f / 2, 1 - f, f * x^3, f / (1 - x), 0 * f, f^2, f^0];
[ x+O(x^3), 0+O(x^5), x^2-x+O(x^3), x^3+O(x^5), 2*x^3+2*x^2+O(x^5), 1/2*x^3+1/2*x^2+O(x^5), -x^3-x^2+1+O(x^5), x^6+x^5+O(x^8),
  2*x^4+2*x^3+x^2+O(x^5), 0, x^6+2*x^5+x^4+O(x^7), 1 ]
gap> f + y;
Error, +: an operand is in another indeterminate than the polynomials before it
gap> f^-2;
Error, /: a truncated series cannot be a divisor; divide before truncating
gap> 1 / f;
Error, /: a truncated series cannot be a divisor; divide before truncating

# Each result agrees with those of completions as far as it claims, and some completion shows that it claims enough.
gap> Sample.Seed(13);
gap> ForAll(Cartesian([Rationals, GF(2), GF(9)], [\+, \-, \*], [1 .. 20]), function(choice)
>      local t, pols, N, found, results;
>      t := X(choice[1], 1);
>      N := List([1, 2], i -> Sample.Pick([1 .. 9]));
>      pols := List(N, n -> Sample.Polynomial(t, Sample.Pick([0 .. 5]), 9) mod t^n);
>      found := CallFuncList(choice[2], ListN(pols, N, T));
>      results := List(Tuples([0, 1], 2), c -> CallFuncList(choice[2], List([1, 2], i -> pols[i] + c[i] * t^N[i])));
>      return found = T(results[1], Minimum(List(results, f -> Sample.Order(f - results[1]))));
>    end);
true

# Whatever follows the known terms, an answer that is given stays the same.
gap> Sample.Seed(8); answered := 0;;
gap> ForAll([1 .. 200], function(i)
>      local t, pols, N, form, found;
>      t := X(Sample.Pick([Rationals, GF(2), GF(3)]), 1);
>      pols := Sample.Curve(t, Sample.Pick([2, 3]), 8);
>      N := List(pols, f -> Sample.Order(f) + Sample.Pick([1 .. 12]));
>      form := Sample.Pick([[], ["basis"]]);
>      found := Cases.Quietly(L, Concatenation([ListN(pols, N, T)], form));
>      if not found[1] then return true; fi;
>      answered := answered + 1;
>      return ForAll([1 .. 4], j -> found[2] = CallFuncList(L, Concatenation(
>        [ListN(pols, N, {f, n} -> f + Sample.Pick([0, 1]) * Sample.Polynomial(t, n, n + 3))], form)));
>    end) and answered > 80;
true
gap> STOP_TEST("series.tst");
