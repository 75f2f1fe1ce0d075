# Pickles, and the text that workers get. tst/system/test_clusters.py has the other processes.
gap> START_TEST("travel.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> Sample.Seed(15); warn := ITER_POLY_WARN;; ITER_POLY_WARN := false;;

# The result of any call.
gap> Stress.Run(Travel.ResultOfCall, 1500) > 500;
true
gap> _RustSemival.Unpack(_RustSemival.Pack([infinity, -infinity, Z(32003)^5])).object;
[ infinity, -infinity, Z(32003)^5 ]
gap> Travel.Copy(Zero(AlgebraicExtension(Rationals, x^2-5)));
!0

# Every kind of field.
gap> K := AlgebraicExtension(Rationals, x^3-2, "r");; r := PrimitiveElement(K);;
gap> twin := AlgebraicExtension(Rationals, x^3-2, "r");;
gap> tower := AlgebraicExtension(K, X(K, 1)^2-r, "s");;
gap> finite := AlgebraicExtension(GF(3), X(GF(3), 1)^2+1);;
gap> a := X(Rationals, 11);; c := X(GF(5), 11);;
gap> numbers := [[-2/3, 7^30], [E(5), Sqrt(2)/3], [Z(2)], [Z(7)], [Z(9), Z(3)], [Z(2^16), Z(4)], [Z(3, 20), Z(9)], [Z(65537, 2)], [ZmodnZObj(5, 2^89-1)], [r, r^2/2], [PrimitiveElement(twin)], [PrimitiveElement(tower)], [PrimitiveElement(finite)], [a, 1/(a+1)], [c, c^2+1]];;
gap> Filtered(numbers, list -> not ForAll(Travel.Objects(list), Travel.Survives));
[  ]
gap> Filtered(numbers, list -> not Travel.IsSame(list, _RustSemival.Unpack(_RustSemival.Pack(list)).object));
[  ]
gap> ForAll([Rationals, CF(12), NF(5, [1, 4]), GF(2), GF(3, 20), K, twin, tower, finite], F -> Travel.Copy(F) = F and _RustSemival.Unpack(_RustSemival.Pack(F)).object = F);
true

# Parameters beside the variable, another point, a common divisor, one listed branch.
gap> ForAll([CurveAlgebra_Local([x^4, x^6+a*x^7], x), CurveAlgebra_Local([x^4, n -> [a^0, a][1+n mod 2]*QuoInt(Minimum(n, 6), 6)], x), TruncatedSeries(x^2/(1-a*x), 5, x), CurveAlgebra_Local((y-1)^2-(x-2)^3, [2, 1]), CurveAlgebra_Local((x^2-2)^3-y^2, [Sqrt(2), 0]), CurveAlgebra_Global([x^2, x^4+x^2]), CurveAlgebra_Local([[x^2, x^3]]), ParametrizationsOfBranches((y^3-2*x^3)*(y^2+x^3), 4)], Travel.Survives);
true
gap> [x^2] in Travel.Copy(CurveAlgebra_Local([[x^2, x^3]]));
true

# A germ in space, before and after it has its branches. Those keep their parameter.
gap> z := X(Rationals, 3);;
gap> ForAll([[[y^2-x*z, x^3-y*z, z^2-x^2*y]], [[y^2-x^3-x^4, z+z^2-x*y]], [[x^2+2*y^2+(z-1)^3, (z-1)^2-x^3], [0, 0, 1]], [[x, y], [x, y, z]]], function(arguments)
>      local A, B;
>      A := CallFuncList(CurveAlgebraOfEquations, arguments); B := Travel.Copy(A);
>      return String(B) = String(A) and Conductor(B) = Conductor(A) and ForAll([A, FunctionOnCurve(A, x+y*z), Generators(A)], Travel.Survives)
>        and BranchesOfCurve(Travel.Copy(A)) = BranchesOfCurve(A);
>    end);
true

# What is known stays, and nothing else is found.
gap> A := CurveAlgebra_Local([x^4, x^6+x^7]);; TjurinaNumber(A);; Gaps(SemigroupOfValues(A));;
gap> B := Travel.Copy(A);;
gap> [HasTjurinaNumber(B), HasGaps(SemigroupOfValues(B)), HasMinimalReducedBasis(B), B = A];
[ true, true, false, true ]
gap> S := SemigroupOfValues(x*y*(x+y));; SmallElements(S);;
gap> HasSmallElements(Travel.Copy(S));
true

# The semigroups of numericalsgps, however they were made.
gap> N := NumericalSemigroupByGaps([1, 2, 4, 7]);; I := [2, 3] + N;; Conductor(I);;
gap> ForAll([N, I, ModularNumericalSemigroup(7, 20), NumericalSemigroupByInterval(7/5, 5/3), NumericalSemigroupByAperyList([0, 7, 5]), NumericalSemigroupDuplication(N, 3 + N)], Travel.Survives);
true

# The reader checks the form of an attribute, and takes all that GAP can find.
gap> names := Filtered(NamesGVars(), name -> IsBoundGlobal(name) and not IsAutoGlobal(name) and (IsAttribute(ValueGlobal(name)) or IsProperty(ValueGlobal(name))) and GET_OPER_FLAGS(ValueGlobal(name)) <> fail and ForAny(GET_OPER_FLAGS(ValueGlobal(name)), flags -> Length(flags) = 1 and ForAny([IsNumericalSemigroup, IsIdealOfNumericalSemigroup, IsGoodSemigroup, IsCurveAlgebra], filter -> IS_SUBSET_FLAGS(flags[1], FLAGS_FILTER(filter)))));;
gap> N := NumericalSemigroup(4, 6, 13);; whole := NumericalSemigroup(1);;
gap> product := CartesianProductOfNumericalSemigroups(N, N);; SetMinimalGoodGenerators(product, fail);
gap> objects := [N, whole, NumericalSemigroupByOpenInterval(7/5, 5/3), NumericalSemigroupByFundamentalGaps([4, 7]), NumericalSemigroupBySubAdditiveFunction([5, 4, 2, 0]), NumericalSemigroup([5 .. 9]), [-3, 2] + N, 0 + whole, NumericalSemigroupDuplication(N, 4 + N), AmalgamationOfNumericalSemigroups(N, 4 + N, 2), product, SemigroupOfValues(x*y), SemigroupOfValues(x*y*(x+y))];;
gap> Append(objects, Concatenation(List([[x^4, x^6+x^7], [x], [x^3, x^4, x^5], y^2-x^3, y, x*y, x*y*(x+y), [[x, 0], [0, x]]], CurveAlgebra_Local), List([[x^2, x^4], [x^2, x^3+x]], CurveAlgebra_Global),
>      List([[y^2-x^3-x^4, z+z^2-x*y], [x*y, x*z, y*z]], CurveAlgebraOfEquations)));
gap> Filtered(objects, object -> not IsSubset(Travel.Known(Travel.Copy(Travel.Asked(object, names))), Difference(Travel.Known(object), ["HilbertFunction"])));
[  ]

# A closure is not pickled as its text, in which n would be another variable.
gap> Curve := n -> CurveAlgebra_Local([x^4, i -> Number([6, n], e -> e = i)]);;
gap> n := 7;; B := Travel.Copy(Curve(9));; [MinimalReducedBasis(B), IsTruncatedSeries(Generators(B)[2])] = [MinimalReducedBasis(Curve(9)), true];
true

# IO by itself reads the last entry as the one before it.
gap> first := [1];; Travel.Copy([GF(9), first, [2], first]);
[ GF(3^2), [ 1 ], [ 2 ], [ 1 ] ]

# Bad text.
gap> text := _RustSemival.Pack([12, -1/3, "a", " "]);
"rustsemival 1 EE790B52 list 4 C fraction 2 -1 3 :a string 1 20"
gap> _RustSemival.Unpack(ReplacedString(text, " C ", " D "));
rec( problem := "the data is damaged" )
gap> ForAll([0 .. Length(text)-1], n -> IsBound(_RustSemival.Unpack(text{[1 .. n]}).problem));
true
gap> _RustSemival.Unpack(ReplacedString(text, "rustsemival 1", "rustsemival 2")).problem;
"the data has format 2, and this release reads up to format 1; install a newer rustsemival"
gap> List([[1,, 2], rec(f := Curve), (1, 2), Enumerator(Integers)], _RustSemival.Pack);
[ fail, fail, fail, fail ]
gap> ITER_POLY_WARN := warn;;
gap> STOP_TEST("travel.tst");
