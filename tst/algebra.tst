# Algebra objects and their invariants.
gap> START_TEST("algebra.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> A := CurveAlgebra_Local([x^4, x^6+x^7]);
<local curve algebra with 2 generators>
gap> G := CurveAlgebra_Global([x^4, x^6+x]);
<global curve algebra with 2 generators>
gap> Print(A, "\n"); EvalString(String(A)) = A;
CurveAlgebra_Local( [ x^4, x^7+x^6 ] )
true
gap> [HasMinimalReducedBasis(A), MinimalReducedBasis(A), HasMinimalReducedBasis(A)];
[ false, [ x^4, x^7+x^6, -1/2*x^15+x^13 ], true ]
gap> [ElementWithValue(A, 13), ElementWithValue(A, 15), ElementWithValue(A, -1), ElementWithValue(G, 7), ElementWithValue(G, 0)];
[ -1/2*x^15+x^13, fail, fail, x^7+1/2*x^2, 1 ]
gap> ElementWithValue(A, 1/2);
Error, ElementWithValue: <n> must be an integer
gap> List([0, 5, x^16, x^4/(1-x^4), E(3)*x^4, x^13, x^4/(1-x), y^4, x^-4, X(GF(2), 1)^4, "x"], f -> f in A);
[ true, true, true, true, true, false, false, false, false, false, false ]
gap> List([x^4+1, (x^6+x)^3, x^6, x^4/(1-x^4)], f -> f in G);
[ true, true, false, false ]
gap> TruncatedSeries(x^4, 20) in G;
Error, in: <f> is a power series, whose known terms cannot show whether it is in a global algebra
gap> IsSubset(G, [x^4, n -> 0]);
Error, IsSubset: <f> is a power series, whose known terms cannot show whether it is in a global algebra
gap> B := CurveAlgebra_Local([x^4, x^6+x^7, x^15]);;
gap> [IsSubset(B, A), IsSubset(A, B), A = B, A = CurveAlgebra_Local([x^6+x^7+x^8, 2*x^4]), A = CurveAlgebra_Local([x^4, x^6-x^7])];
[ true, false, false, true, false ]
gap> H := CurveAlgebra_Global([x^4, x^6+x^7]);; [IsSubset(A, H), IsSubset(H, A), A = H, IsSubset(A, [x^4, x^8])];
[ true, false, false, true ]
gap> CurveAlgebra_Local([x^2+x^3, (x^2+x^3)^2]);
Error, CurveAlgebra_Local: the values have the common divisor 2; see PrimitiveParametrization
gap> Display(G);
Global curve algebra
  generators:  x^4, x^6+x
  basis:       x^4, x^6+x, x^7+1/2*x^2
  semigroup:   <4, 6, 7>
  invariants:  multiplicity 4, conductor 10, delta 5
  values:      #...#.###.#->
               0    5    10
gap> Display(CurveAlgebra_Local([x^16, x^24+x^28+x^30+x^31]));
Local curve algebra
  generators:  x^16, x^31+x^30+x^28+x^24
  basis:       x^16, x^31+x^30+x^28+x^24, x^52+..., x^106+..., x^213+...
  semigroup:   <16, 24, 52, 106, 213>
  invariants:  multiplicity 16, conductor 380, delta 190, Gorenstein
gap> Display(CurveAlgebra_Local([x^4, TruncatedSeries(x^6+x^7, 8)]));
Local curve algebra
  generators:  x^4, x^7+x^6+O(x^8)
  basis:       needs more terms
  semigroup:   <4, 6, 13>
  invariants:  multiplicity 4, conductor 16, delta 8, Gorenstein
  values:      #...#.#.#.#.###.#->
               0    5    10   15

# Degrees with a common divisor
gap> H := CurveAlgebra_Global([x^2]);; [x^4 in H, x^3 in H, H = CurveAlgebra_Global([x^4, x^4+x^2]), IsSubset(H, G), IsSubset(G, H)];
[ true, false, true, false, false ]
gap> h := x^2+x;; H := CurveAlgebra_Global([h^4, h^6+h]);; Display(H);
Global curve algebra
  generators:  x^8+..., x^12+...
  basis:       x^8+..., x^12+..., x^14+...
  degrees:     <8, 12, 14>, with the common divisor 2
gap> SemigroupOfValues(H);
Error, SemigroupOfValues: the degrees have the common divisor 2, so they form no numerical semigroup; see PrimitiveParametrization
gap> ValuesOfModule(H, [x]);
Error, ValuesOfModule: the degrees have the common divisor 2, so they form no numerical semigroup; see PrimitiveParametrization
gap> MinimalReducedBasis(CurveAlgebra_Global([x^(2*10^9), x^(3*10^9), x^(4*10^9)]));
[ x^2000000000, x^3000000000 ]

# Such an algebra is a primitive one at a polynomial h.
gap> Sample.Seed(14);
gap> ForAll(Cartesian([Rationals, GF(2), GF(3), GF(4)], [1 .. 12]), function(pair)
>      local t, h, outer, P, H, basis, values, IsReduced;
>      t := X(pair[1], 1); h := t^Sample.Pick([2, 3]) + Sample.Pick([0, 1]) * t;
>      outer := Sample.PrimitiveCurve(t, Sample.Pick([2, 3]), 3);
>      P := CurveAlgebra_Global(outer); H := CurveAlgebra_Global(List(outer, f -> Value(f, h)));
>      basis := MinimalReducedBasis(H); values := Degree(h) * Filtered([0 .. 30], n -> n in SemigroupOfValues(P));
>      IsReduced := f -> ForAll(values, n -> n >= Degree(f) or IsZero(CoefficientsOfUnivariatePolynomial(f)[n + 1]));
>      return List(basis, Degree) = Degree(h) * MinimalGenerators(SemigroupOfValues(P))
>        and ForAll(basis, f -> IsReduced(f) and PrimitiveParametrization(Concatenation([f], Generators(H))).outer[1] in P)
>        and ForAll([0 .. 12], n -> (ElementWithValue(H, n) <> fail) = (n in values))
>        and ForAll(Sample.Curve(t, 4, 6), f -> (Value(f, h) in H) = (f in P) and not Value(f, h) + t in H)
>        and H = CurveAlgebra_Global(basis) and H <> P and IsSubset(CurveAlgebra_Global([h]), H)
>        and Sample.IsDeformation(ToricDeformation(H), 1) and SemigroupOfValuesOfCurve_Global(basis, "basis") = fail;
>    end);
true

# A monomial curve has the type of its semigroup, in any parameter.
gap> Sample.Seed(5);
gap> ForAll(Cartesian([Rationals, GF(3)], [1 .. 15]), function(pair)
>      local t, values;
>      t := X(pair[1], 1);
>      values := Concatenation([Sample.Pick([7, 11])], List([1 .. 3], i -> Sample.Pick([4 .. 6])), [Sample.Pick([8 .. 13])]);
>      return CohenMacaulayType(CurveAlgebra_Local(List(values, n -> (t + t^2)^n))) = TypeOfNumericalSemigroup(NumericalSemigroup(values));
>    end);
true
gap> CohenMacaulayType(G);
Error, CohenMacaulayType: <A> must be a local algebra

# Plane branches. The Tjurina numbers are Singular's, which tst/system/test_singular.py checks anew.
gap> Invariants := function(pols) A := CurveAlgebra_Local(pols); return [MilnorNumber(A), TjurinaNumber(A), ZariskiInvariant(A)]; end;;
gap> List([[x^6, x^9+x^10], [x^3, x^7], [x^3, x^7+x^8], [x^4, x^6+x^7], [x, x^2], [x^4, x^6+x^7, 2*x^13+x^14]], Invariants);
[ [ 42, 35, 10 ], [ 12, 12, infinity ], [ 12, 11, 8 ], [ 16, 14, 7 ], [ 0, 0, infinity ], [ 16, 14, 7 ] ]
gap> List([MilnorNumber, EmbeddingDimension, CohenMacaulayType], f -> f([x^(2^40), x^(2^40+1)])) = [2^80-2^40, 2, 1];
true
gap> List([IsGorensteinCurve, CohenMacaulayType], f -> f([x^(2^42), x^(3*2^41), x^(2^45+1)]));
[ true, 1 ]
gap> Forms.Says(Forms.Ask(DotResolutionGraph, [x^(2^40), x^(2^40+1)]), "memory limit");
true
gap> TjurinaNumber(B);
13
gap> t := X(GF(5), 1);; ZariskiInvariant(CurveAlgebra_Local([t^2, t^3]));
Error, ZariskiInvariant: <A> must be of characteristic 0
gap> STOP_TEST("algebra.tst");
