# The replaced functions against the originals, on seeded input.
gap> START_TEST("replace.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> L := SemigroupOfValuesOfCurve_Local;; G := SemigroupOfValuesOfCurve_Global;;

# References taken earlier follow the switch.
gap> UseRustSemival(false); Length(L([x^4, x^4+x^5], "basis"));
3
gap> UseRustSemival(true); UseRustSemival(true); Length(L([x^4, x^4+x^5], "basis"));
2
gap> UseRustSemival(1);
Error, UseRustSemival: <on> must be true or false

# Once switched off, no method of ours applies unless its operation or an argument is ours.
gap> categories := List([IsCurveAlgebra, IsTruncatedSeries, IsSemigroupOfBranches, IsIdealOfBranches, IsFunctionOnCurve, IsProjectivePlaneCurve, IsPlaceOfCurve, _RustSemival.IsMistakenForSemigroup], FLAGS_FILTER);;
gap> IsOurs := filters -> ForAny(filters, flags -> ForAny(categories, category -> IS_SUBSET_FLAGS(flags, category)));;
gap> IsFromHere := f -> FilenameFunc(f) <> fail and StartsWith(FilenameFunc(f), Filename(DirectoriesPackageLibrary("rustsemival", "gap")[1], ""));;
gap> IsReplaced := f -> ForAny(_RustSemival.replacements, replacement -> IsIdenticalObj(replacement.target, f));;
gap> Hooks := {} -> Set(Filtered(OPERATIONS, operation -> not IsOurs(GET_OPER_FLAGS(operation)[1]) and ForAny([1 .. 3], n ->
>      ForAny(MethodsOperation(operation, n), m -> IsFromHere(m.func) and not IsReplaced(m.func) and not IsOurs(m.argFilt) and CallFuncList(m.famPred, [1 .. n])))), NameFunction);;
gap> lines := Set(Filtered(_RustSemival.numericalRows, row -> row.isMethod), row -> NameFunction(ValueGlobal(row.name)));;
gap> [IsSubset(Hooks(), lines), Difference(Hooks(), Concatenation(["IO_Pickle"], lines))];
[ true, [ "AlgebraicElementsFamily", "ArfClosure", "Display", "Generators", "HilbertFunction", "MultiplicitySequence", "Type" ] ]
gap> strata := SemigroupStrata_Local([x^2, x^3], x);; Display(strata); Genus(y^2-x^5);
semigroup  where
<2, 3>     always
2
gap> UseRustSemival(false); Hooks();
[  ]
gap> IsFromHere(ApplicableMethod(Display, [strata]));
false
gap> List([y^2-x^5, [[x, 0], [0, x]], [x^2, x^3]], curve -> Cases.Message(Genus, [curve])) = ListWithIdenticalEntries(3, "an error of GAP's own");
true
gap> [Genus(CurveAlgebra_Local(y^2-x^5)), MilnorNumber(y^2-x^5), MilnorNumber([x^2, x^3])];
[ 2, 4, 2 ]
gap> UseRustSemival(true); [Genus(y^2-x^5), IsFromHere(ApplicableMethod(Display, [strata]))];
[ 2, true ]

# Semigroups, bases and elements
gap> Sample.Seed(2);
gap> Agrees := function(f, pols)
>      local s, n;
>      s := f(pols);
>      n := Sample.Pick([1 .. Conductor(s) + 1]);
>      return s = Sample.Original(f, pols) and (f(pols, n) = fail) = (not n in s)
>        and IsSubset(Set(Sample.Original(f, pols, "basis")), Filtered(f(pols, "basis"), b -> Degree(b) < Conductor(s)))
>        and (f = G or n >= Conductor(s) or f(pols, n) = Sample.Original(f, pols, n));
>    end;;
gap> Number([1 .. 40], i -> Agrees(L, [x^Sample.Pick([3 .. 5]), Sample.Polynomial(x, 6, 9), Sample.Polynomial(x, 7, 11)]));
40
gap> Number([1 .. 40], i -> Agrees(G, [x^4 + Sample.Pick([0, 1]) * x, x^6 + Sample.Polynomial(x, 3, 5)  + x^Sample.Pick([1, 7])]));
40

# Delta-sequences and their curves
gap> ForAll([-3 .. 61], f -> DeltaSequencesWithFrobeniusNumber(f) = Sample.Original(DeltaSequencesWithFrobeniusNumber, f));
true
gap> lists := Concatenation(Tuples([1 .. 12], 1), Tuples([1 .. 12], 2), Tuples([1 .. 14], 3), Cartesian([[24], [16, 18, 36], [1 .. 50], [1 .. 9]]), [[0], [3, 0], [3, -2], [10^30+1, 10^30]]);;
gap> List(lists, IsDeltaSequence) = Sample.Original({} -> List(lists, IsDeltaSequence));
true
gap> sequences := Concatenation(List([1, 3 .. 25], DeltaSequencesWithFrobeniusNumber));;
gap> curves := List(sequences, CurveAssociatedToDeltaSequence);;
gap> curves = Sample.Original({} -> List(sequences, CurveAssociatedToDeltaSequence));
true
gap> Append(curves, [y^2-2*x^2*y+x^4-x, 3*y-x^2, Value(curves[30], [x, y], [x+1, y+x+2])]);
gap> All := {} -> List(curves, F -> SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity(F, "all"));;
gap> All() = Sample.Original(All);
true
gap> Looks := {} -> List(List(curves, SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity),
>      s -> [HasMinimalGenerators(s), Generators(s), Conductor(s), Genus(s), AperyList(s), MinimalGenerators(s)]);;
gap> Looks() = Sample.Original(Looks);
true

# Modules
gap> ForAll([[[x^6+x, x^4], [x^3, x^4]], [[x^3, x^4+x], [x^2+1, x^3]], [[x^2, x^5], [x^0]]], pair ->
>      Set(GeneratorsModule_Global(pair[1], pair[2])) = Set(Sample.Original(GeneratorsModule_Global, pair[1], pair[2])));
true

# GAP's own ApproximateRoot, which factorisation uses, still works.
gap> [ApproximateRoot(9, 2), AbsoluteValue(ApproximateRoot(2, 2, 20)^2 - 2) < 10^-15, Length(Factors(x^12-3^12))];
[ 3, true, 6 ]
gap> STOP_TEST("replace.tst");
