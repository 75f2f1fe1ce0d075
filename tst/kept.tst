# The kernel keeps its results for the last few curve objects, and no answer depends on that.
gap> START_TEST("kept.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");; Sample.Seed(5); warn := ITER_POLY_WARN;; ITER_POLY_WARN := false;;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");; t := X(Rationals, "t");; a := X(Rationals, 11);; b := X(GF(3), 11);;

# Each pair is the least number of questions with an answer, and the shapes of curve on which an order of them matters.
gap> K := AlgebraicExtension(Rationals, x^2-2);;
gap> List([[Rationals, 2/3], [GF(2), Z(2)], [GF(7), Z(7)], [GF(9), Z(9)], [Rationals, E(3)], [K, RootOfDefiningPolynomial(K)],
>      [PolynomialRing(Rationals, [a]), 1/(a+1)], [PolynomialRing(GF(3), [b]), b]], pair -> Kept.Summary(Kept.CompareShapes(pair[1], pair[2])));
[ [ 16, [  ] ], [ 16, [  ] ], [ 16, [  ] ], [ 16, [  ] ], [ 16, [  ] ], [ 16, [  ] ], [ 16, [  ] ], [ 16, [  ] ] ]
gap> Kept.Compare({} -> CurveAlgebra_Local([t^4, t^6+a*t^7], t), t, 1);
[ 33, [  ] ]
gap> Kept.Compare({} -> CurveAlgebra_Local((y-1)^2-(x-2)^5, [2, 1]), t, 1);
[ 34, [  ] ]
gap> Kept.Compare({} -> CurveAlgebra_Local(y^2+x^2+x^3), t, 2);
[ 25, [  ] ]

# What is built for a new object, and then for all of some questions on it
gap> Counts := function(Make, questions)
>      local A;
>      return [Kept.Built(function() A := Make(); end), Kept.Built({} -> List(questions, f -> f(A)))];
>    end;;
gap> F := ((y^2-x^3)^2-4*x^5*y-x^7)*(y^2-x^3);; pols := [t^4+t^5, t^6, t^15+t^16];; branches := [[t^2, t^3, t^5], [t, t^2, t^3], [t, 0, t^2]];;
gap> Counts({} -> CurveAlgebra_Local(F), [TjurinaNumber, MilnorNumber, SemigroupOfValues, DotResolutionGraph, DotEggersTree, PoincareSeriesOfCurve]);
[ 1, 0 ]
gap> Counts({} -> CurveAlgebra_Local(branches), [Conductor, CohenMacaulayType, EmbeddingDimension, PoincareSeriesOfCurve, A -> [t, t, t] in A, A -> [t^9, 0, 0] in A, A -> ElementWithValue(A, [2, 1, 1])]);
[ 1, 0 ]
gap> Counts({} -> CurveAlgebra_Local(pols), [MinimalReducedBasis, GeneratorsKahlerDifferentials_Local, A -> ValuesOfModule(A, [t, t^2]), IsBasisOfCurve_Local]);
[ 1, 0 ]
gap> Counts({} -> CurveAlgebra_Global(pols), [MinimalReducedBasis, GeneratorsKahlerDifferentials, A -> GeneratorsModule_Global(A, [t, t^2])]);
[ 1, 0 ]

# The ring of one branch is made once, and so is the algebra of its working basis.
gap> Counts({} -> CurveAlgebra_Local(pols), [CohenMacaulayType, EmbeddingDimension, MultiplicitySequence, ArfClosure]);
[ 1, 1 ]
gap> Counts({} -> CurveAlgebra_Local(pols), List([1 .. 20], n -> A -> [t^n in A, ElementWithValue(A, n)]));
[ 1, 1 ]

# Neither a list nor a new object is answered from earlier results.
gap> A := CurveAlgebra_Local(pols);;
gap> List([{} -> SemigroupOfValuesOfCurve_Local(pols, "basis"), {} -> CurveAlgebra_Local(pols), {} -> CohenMacaulayType(pols), {} -> DotEggersTree(F)], call -> List([1 .. 3], _ -> Kept.Built(call)));
[ [ 1, 1, 1 ], [ 1, 1, 1 ], [ 1, 1, 1 ], [ 1, 1, 1 ] ]

# The serial number is in no text, and a copy from a pickle has one of its own.
gap> B := CurveAlgebra_Local(pols);; [A!.input.serial <> B!.input.serial, String(A) = String(B), _RustSemival.Pack(A) = _RustSemival.Pack(B)];
[ true, true, true ]
gap> B := Travel.Copy(A);; [A!.input.serial < B!.input.serial, List([1, 2], n -> Kept.Built({} -> ValuesOfModule(B, [t^n])))];
[ true, [ 1, 0 ] ]

# One number for curves that differ in a coefficient, a precision, the field, the kind or the point
gap> u := X(GF(7), 1);; v := X(GF(11), 1);;
gap> makers := [{} -> CurveAlgebra_Local([t^4, t^6+t^7, t^13+t^14/2]), {} -> CurveAlgebra_Local([t^4, t^6+t^7, t^13+t^14/3]), {} -> CurveAlgebra_Local([t^4, t^6+t^7, t^13+2^70*t^14]),
>      {} -> CurveAlgebra_Local([t^4, t^6+t^7, t^13-2^70*t^14]), {} -> CurveAlgebra_Local([t^4, t^6+t^7]), {} -> CurveAlgebra_Global([t^4, t^6+t^7]), {} -> CurveAlgebra_Local([t^4, TruncatedSeries(t^6+t^7, 9)]),
>      {} -> CurveAlgebra_Local([u^4, u^6+u^7]), {} -> CurveAlgebra_Local([v^4, v^6+v^7]), {} -> CurveAlgebra_Local([[t^2, t^3], [t^3, t^4], [t, t^5]]), {} -> CurveAlgebra_Local([[t^2, t^3, t^3], [t^4, t, t^5]]),
>      {} -> CurveAlgebra_Local(y^2-x^3*(x-1)^5), {} -> CurveAlgebra_Local(y^2-x^3*(x-1)^5, [1, 0])];;
gap> Outcomes := A -> List([GeneratorsKahlerDifferentials, TjurinaNumber, EmbeddingDimension, MinimalReducedBasis], f -> Kept.Outcome(f, A));;
gap> expected := List(makers, Make -> Outcomes(Kept.WithSerial(false, Make())));;
gap> ForAll([1, -1, 2^70, "a", []], serial -> ForAll([1 .. 30], function(_)
>      local i;
>      i := Sample.Pick([1 .. Length(makers)]);
>      return Outcomes(Kept.WithSerial(serial, makers[i]())) = expected[i];
>    end));
true

# An error leaves the results as they were.
gap> A := CurveAlgebra_Local(pols);; CohenMacaulayType(A);
2
gap> DotEggersTree(A);
Error, DotEggersTree: the curve is not plane: its embedding dimension is 3
gap> [Kept.Built({} -> MultiplicitySequence(A)), MultiplicitySequence(A) = MultiplicitySequence(pols)];
[ 0, true ]

# A question that passes the memory limit is tried again without the curve's results, which are then gone.
gap> h := t+t^2;; large := [h^24, h^36+h^37+t^40];;
gap> A := CurveAlgebra_Local(large);; MinimalReducedBasis(A);; SetUserPreference("rustsemival", "MemoryLimit", 16);
gap> long := UnivariatePolynomial(Rationals, ListWithIdenticalEntries(2*10^6, 1), t);;
gap> Kept.Built(function() Print(Cases.Message(GeneratorsModule_Local, [A, [long]]), "\n"); end);
GeneratorsModule_Local: the computation would pass the memory limit of 16 MiB; raise it with SetUserPreference("rustsemival", "MemoryLimit", <MiB>)
1
gap> SetUserPreference("rustsemival", "MemoryLimit", "auto");
gap> [Kept.Built({} -> MultiplicitySequence(A)), MultiplicitySequence(A) = MultiplicitySequence(large)];
[ 2, true ]

# Few curves are kept, and no more than an eighth of the limit.
gap> List([1 .. 20], n -> CurveAlgebra_Local([t^2, t^(2*n+1)]));; Kept.Statistics().curves;
8
gap> MinimalReducedBasis(CurveAlgebra_Local(large));; Kept.Statistics().bytes > 2^17;
true
gap> SetUserPreference("rustsemival", "MemoryLimit", 1); CurveAlgebra_Local([t^2, t^3]);; Kept.Statistics().bytes <= 2^17;
true
gap> SetUserPreference("rustsemival", "MemoryLimit", "auto");
gap> ITER_POLY_WARN := warn;;
gap> STOP_TEST("kept.tst");
