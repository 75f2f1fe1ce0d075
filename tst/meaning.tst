# Calls that could be taken for another question, and errors that name the call to make.
gap> START_TEST("meaning.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");; z := X(Rationals, "z");; t := X(Rationals, "t");; a := X(Rationals, "a");;
gap> L := CurveAlgebra_Local;; F := y^4-2*x^3*y^2-4*x^5*y+x^6-x^7;; A := L(F);;
gap> silenced := _RustSemival.warned;; _RustSemival.warned := [];;

# A released meaning stays, with one warning.
gap> [Genus(L(y^2-x^3-x)), DegreeOfSingularity(y^2-x^3-x)];
[ 0, 0 ]
gap> Genus(y^2-x^3-x);
#I  Genus: of an equation this is delta of the germ at one point, like DegreeOfSingularity; for the genus of the curve, call GeometricGenus
0
gap> Genus(y^2-(x-1)^3, [1, 0]);
1
gap> [y in A, x^0 in A, t in A, t^4 in A, IsSubset(A, [x, y]), IsSubset(A, [x, t^4]), FunctionOnCurve(A, x) in A];
[ true, true, false, true, true, true, true ]
gap> Length(Difference(0 + SemigroupOfValues(A), ValuesOfModule(A, [Derivative(F, x), Derivative(F, y)])));
14
gap> List([[FunctionOnCurve(A, x)], [t], [x, y], [x, t^5]], M -> MinimalGenerators(ValuesOfModule(A, M)));
[ [ 4 ], [ 1 ], [ 4, 6, 13 ], [ 4, 5 ] ]
gap> x in A;
#I  in: x is taken as the parameter of the branch, not as the coordinate; use FunctionOnCurve(<A>, <g>) for a function of the coordinates, and a third indeterminate for the parameter
false
gap> MinimalGenerators(ValuesOfModule(A, [x]));
[ 1 ]
gap> x*t in A;
Error, in: an element must be a function of the two coordinates, or a series in one other indeterminate, which stands for the parameter
gap> [x^0 in L([[x, 0], [0, x]]), a in L([[t, 0], [0, t]], t), x in L(x*y), 1 in L(x*y)];
[ true, true, true, true ]
gap> x in L([[x, 0], [0, x]]);
#I  in: on several branches an element is a list with one series for each; FunctionOnCurve(<A>, <g>) gives that of a function of the coordinates
false
gap> CurveAlgebra_Global(L(y^2-x^3-x^4));
#I  CurveAlgebra_Global: this takes the Generators of the germ, which are cut series and do not parametrise its equation
<global curve algebra with 2 generators>

# Equations are not generators.
gap> Set([L, SemigroupOfValuesOfCurve_Local, CurveAlgebra_Global, TjurinaNumber, SemigroupOfValues, Multiplicity],
>        f -> SplitString(Cases.Message(f, [[y^2-x*z, x^3-y*z, z^2-x^2*y]]), ":")[2]);
[ " these look like the equations of a space curve; give CurveAlgebraOfEquations(<list>) in their place" ]
gap> L([y^2-x^3]);
Error, CurveAlgebra_Local: these look like plane equations; give one equation, not in a list, to a function for local curves
gap> L([y^2-x*z, x^3-y*z, z^2-x^2*y], x);
#I  CurveAlgebra_Local: these look like equations, and are taken as a parametrisation in the last argument, with parameters
<local curve algebra with 3 generators>

# The indeterminates named x and y are the coordinates, in whichever order they were made.
gap> s := X(GF(1013), "t");; u := X(GF(1013), "x");;
gap> NumberOfBranches(L(u-1, [1, 0]));
1
gap> v := X(GF(1013), "y");;
gap> [ImplicitEquationOfCurve(s^2, s^3) = v^2-u^3, CharacteristicSequences_Local(s^2, s^3).roots = [v], Multiplicity(L(u-1, [1, 0])), Multiplicity(v-1, [0, 1]),
>     LocalIntersectionNumber(u, [s^2, s^3]), FunctionOnCurve(L([s^2, s^3]), u*v) = s^5];
[ true, true, 1, 1, 2, true ]
gap> L(u-1, [0, 1]);
Error, CurveAlgebra_Local: the curve does not pass through the point
gap> v := X(GF(1019), "y");; u := X(GF(1019), "x");; G := v^2-(u-1)^3;;
gap> [Multiplicity(G, [1, 0]), LocalIntersectionNumber(G, v, [1, 0]), ImplicitEquationOfCurve(v^2, v^3) = v^2-u^3, ApproximateRoot((v^2+u)^2+v, 2) = v^2+u,
>     ParametrizationsOfBranches(v^2-u^3, 4)[1].parametrization = [u^2, u^3], ValueOfElement(v^2-u^3, v)];
[ 2, 3, true, true, true, 3 ]
gap> B := L(G, [0, 1]);;
#I  CurveAlgebra_Local: the point is taken as [y, x], since the curve misses it as [x, y], which is the order to use
gap> [Multiplicity(B), EndsWith(String(B), "[ Z(1019)^0, 0*Z(1019) ] )"), LocalIntersectionNumber(B, v)];
[ 2, true, 3 ]
gap> Multiplicity(G*u, [1, 0]);
#I  Multiplicity: the point is taken as [x, y], although y has the lower number
2

# Records know where their series end.
gap> G := y^3-x^7+x^5*y;; short := ParametrizationsOfBranches(G, 5);; long := ParametrizationsOfBranches(G, 20);;
gap> List([G, long, long[1], long[1].series, short[1].parametrization], TjurinaNumber);
[ 11, 11, 11, 11, 12 ]
gap> TjurinaNumber(short[1]);
Error, TjurinaNumber: more terms are needed: the known terms do not determine the answer
gap> P := ParametrizationsOfBranches(x*(x^2+y^2), 5);; NumberOfBranches(P);
Error, NumberOfBranches: a record stands for 2 conjugate branches and has only one of them; give the equation <F>, or BranchesOfCurve(<F>)
gap> [List(P, NumberOfBranches), NumberOfBranches(BranchesOfCurve(x*(x^2+y^2)))];
[ [ 1, 1 ], 3 ]
gap> ForAll([L([[t, t^2], [t, t^3]]), L([t^2, t^3]), A], B -> L(BranchesOfCurve(B)) = B);
true
gap> MinimalGoodGenerators(SemigroupOfValues((y^3-x^4)*(y-x^2)));
[ [ 3, 1 ], [ 4, 4 ] ]

# A point, or the variable, as a last argument
gap> G := y^2-(x-1)^3;;
gap> [List([DegreeOfSingularity, NumberOfBranches, Multiplicity], f -> f(G, [1, 0])), MinimalGenerators(SemigroupOfValues(G, [1, 0])), LocalIntersectionNumber(G, y, [1, 0])];
[ [ 1, 1, 2 ], [ 2, 3 ], 3 ]
gap> pols := [t^4, t^6+a*t^7];; TjurinaNumber(pols);
Error, TjurinaNumber: <pols>[2] has more than one indeterminate; for parameters, name the curve's variable t as a last argument, as in TjurinaNumber(..., t)
gap> [MinimalGenerators(SemigroupOfValuesOfCurve_Local(pols, t)), TjurinaNumber(pols, t), TjurinaNumber(pols[1], pols[2], t), SemigroupOfValuesOfCurve_Local([t^2, a*t^4], t)];
[ [ 4, 6, 13 ], 14, 14, fail ]

# Later files expect a14 to come before a15, which this family names.
gap> X(Rationals, "a14");;
gap> [Length(DifferentialStrata(GeneralPlaneBranch(NumericalSemigroup(6, 9, 19)))), Length(SemigroupStrata_Local(L(pols, t))), TjurinaNumber(GeneralPlaneBranch(NumericalSemigroup(5, 6)))];
[ 4, 2, 18 ]

# Wherever an error advises the variable, the call with it gives the answer of the algebra with that parameter.
gap> examples := rec(Curve := _ -> pols, Algebra := _ -> L([t^4, t^6+t^7]), Pair := ~.Curve, Polynomials := ~.Curve, Member := _ -> a*t^4, Stranger := _ -> a*t^3,
>      Module := _ -> [a*t], Value := _ -> 13, LargeValue := _ -> 20, Precision := _ -> 9);;
gap> calls := Filtered(Signatures.all, call -> call.shapes <> [] and call.name <> "TruncatedSeries"
>      and ForAll(call.arguments, kind -> IsRecord(kind) or IsBound(examples.(kind))));;
gap> calls := Filtered(List(calls, call -> [ValueGlobal(call.name), Signatures.Arguments(call, examples, 0)]),
>      call -> Forms.Says(Forms.Ask(_ -> CallFuncList(call[1], call[2]), 0), "as a last argument"));;
gap> Length(calls) > 30;
true
gap> List(Filtered(calls, function(call)
>      local Make, whole, found;
>      Make := L;
>      if EndsWith(NameFunction(call[1]), "_Global") or call[1] = GeneratorsKahlerDifferentials then Make := CurveAlgebra_Global; fi;
>      whole := List(call[2], function(given) if IsIdenticalObj(given, pols) or IsCurveAlgebra(given) then return Make(given, t); fi; return given; end);
>      found := CallFuncList(call[1], Concatenation(call[2], [t]));
>      return found <> CallFuncList(call[1], whole);
>    end), call -> NameFunction(call[1]));
[  ]

# Other errors name a call, which then answers.
gap> Advised := function(f, arguments, B)
>      local message, start;
>      message := Cases.Message(f, arguments); start := PositionSublist(message, "call ") + 5;
>      message := SplitString(ReplacedString(message{[start .. Length(message)]}, ", or", ";"), ";")[1];
>      return EvalString(Concatenation("A -> ", ReplacedString(ReplacedString(ReplacedString(message, "<A>", "A"), "[i]", "[1]"), "...", "8")))(B);
>    end;;
gap> MinimalGenerators(A);
Error, MinimalGenerators: this is a function of the semigroup; call MinimalGenerators(SemigroupOfValues(<A>)), or MinimalReducedBasis(<A>) for elements of those values
gap> Type(A);
Error, Type: this is a function of the semigroup; call Type(SemigroupOfValues(<A>)), or CohenMacaulayType(<A>) for the type of the ring
gap> [List([MinimalGenerators, Type, AperyList, BettiElements, IsTelescopic, MinimalGoodGenerators], f -> Advised(f, [A], A)), Advised(Factorizations, [8, A], A), Advised(Type, [F], F)];
[ [ [ 4, 6, 13 ], 1, [ 0, 13, 6, 19 ], [ 12, 26 ], true, [ 4, 6, 13 ] ], [ [ 2, 0, 0 ] ], 1 ]
gap> B := L(x*(y^2-x^3));; List([MinimalGenerators, SmallElements, IsSymmetric, AperyList], f -> Advised(f, [B], B));
[ [ [ 2, 2 ], [ 3, 1 ] ], [ [ 0, 0 ], [ 2, 1 ], [ 2, 2 ], [ 3, 1 ], [ 4, 2 ] ], true, [ 0, 3 ] ]
gap> S := SemigroupOfValues(x*y*(x+y));; MinimalGenerators(S);
Error, MinimalGenerators: the values of several branches are not finitely generated; call MinimalGoodGenerators
gap> MinimalGoodGenerators(S);
[ [ 1, 1, 2 ], [ 1, 2, 1 ], [ 2, 1, 1 ] ]
gap> MinimalGenerators(SemigroupOfValues(B));
Error, MinimalGenerators: the values of several branches are not finitely generated; call MinimalGoodGenerators
gap> ElementWithValue(13, A);
-1/2*x^15+x^13
gap> L(t^4, t^6+t^7);
Error, CurveAlgebra_Local: the generators go in one list, as in CurveAlgebra_Local([<f>, <g>, ...])
gap> SemigroupOfValuesOfCurve_Global(t^4, t^6+t^7);
Error, SemigroupOfValuesOfCurve_Global: the generators go in one list, as in SemigroupOfValuesOfCurve_Global([<f>, <g>, ...])
gap> SemigroupOfValues(t^3, t^4, t^5);
Error, SemigroupOfValues: the generators go in one list, as in SemigroupOfValues(CurveAlgebra_Local([<f>, <g>, ...]))
gap> SemigroupOfValuesOfPlaneBranch(x*y);
Error, SemigroupOfValuesOfPlaneBranch: the germ has several branches; call SemigroupOfValues for all together, or SemigroupsOfBranches
gap> MinimalReducedBasis(x*(y^2-x^3));
Error, MinimalReducedBasis: take one of BranchesOfCurve(<A>), since this needs one branch, and the curve has 2
gap> List(BranchesOfCurve(x*(y^2-x^3)), MinimalReducedBasis);
[ [ x^2, x^3 ], [ x ] ]
gap> SemigroupOfValuesOfCurve_Global(A);
Error, SemigroupOfValuesOfCurve_Global: the algebra is local; use SemigroupOfValuesOfCurve_Local
gap> ApproximateRoot(F);
Error, ApproximateRoot: the arguments must be <F>, <d>[, <digits>]
gap> L([t^2/(1+t^2), t^4]);
Error, CurveAlgebra_Local: the values have the common divisor 2
gap> u := X(GF(101), 1);; c := X(GF(101), 11);; pols := [u^2/(1+c*u), u^3/(1+c*u^2)];;
gap> [PositionSublist(Cases.Message(L, [pols]), "name the curve's variable") <> fail, Conductor(L(pols, u))];
[ true, 2 ]
gap> A < F;
Error, <: an algebra is ordered only against another algebra

# GAP's kernel would refuse these lists. It still answers for numbers.
gap> List([[[t^2, t^3], [t^3, t^2]], ParametrizationsOfBranches(F, 30)[1], [E(3), E(4)], [], [1 .. 3], E(5), CF(7)], Conductor);
[ [ 6, 6 ], 16, 12, 1, 1, 5, 7 ]
gap> Cases.Message(Conductor, [[E(3), "a"]]);
"an error of GAP's own"
gap> UseRustSemival(false); message := Cases.Message(Conductor, [[[t^2, t^3], [t^3, t^2]]]);; UseRustSemival(true); message;
"an error of GAP's own"
gap> _RustSemival.warned := silenced;;
gap> STOP_TEST("meaning.tst");
