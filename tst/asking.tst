# Lists and algebras stand for one another, and pairs come in three forms.
gap> START_TEST("asking.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");; t := X(Rationals, "t");; a := X(Rationals, "a");;
gap> A := CurveAlgebra_Local([x^4, x^6+x^7]);; H := CurveAlgebra_Global([x^4, 1, x^6+x]);;
gap> attributes := [Generators, Conductor, Genus, Multiplicity, FrobeniusNumber, Gaps, Characteristic];;
gap> List(attributes, f -> f(A));
[ [ x^4, x^7+x^6 ], 16, 8, 4, 15, [ 1, 2, 3, 5, 7, 9, 11, 15 ], 0 ]
gap> List(attributes, f -> f(H));
[ [ x^4, 1, x^6+x ], 10, 5, 4, 9, [ 1, 2, 3, 5, 9 ], 0 ]
gap> Characteristic(CurveAlgebra_Global([X(GF(9), 1)^2]));
3
gap> Conductor(CurveAlgebra_Global([x^2]));
Error, Conductor: the degrees have the common divisor 2, so they form no numerical semigroup; see PrimitiveParametrization
gap> EmbeddingDimension(H);
Error, EmbeddingDimension: <A> must be a local algebra

# The embedding dimension is the size of a list from which no generator can be dropped.
gap> List([[x^4, x^6+x^7, x^13+x^14/2], [x^4, x^6+x^7, x^13], [x+x^2, x^2, x^3], [x^3, x^4, x^5, x^6], [x^2, x^2+x^3, x^4+x^5]], EmbeddingDimension);
[ 2, 3, 1, 3, 2 ]
gap> Sample.Seed(16);
gap> ForAll(Cartesian([Rationals, GF(2), GF(9)], [1 .. 20]), function(pair)
>      local pols, A, f, rest;
>      pols := Sample.PrimitiveCurve(X(pair[1], 1), Sample.Pick([3 .. 5]), 9); A := CurveAlgebra_Local(pols);
>      for f in ShallowCopy(pols) do
>        rest := ShallowCopy(pols); Remove(rest, Position(rest, f));
>        if rest <> [] and SemigroupOfValuesOfCurve_Local(rest) = SemigroupOfValues(A) then pols := rest; fi;
>      od;
>      return EmbeddingDimension(A) = Length(pols);
>    end);
true

# An algebra in place of its generators
gap> Alike := function(A, calls) return ForAll(calls, call -> call(A) = call(Generators(A))); end;;
gap> ForAll(Cartesian([Rationals, GF(7), GF(49)], [1 .. 5]), function(pair)
>      local t, pols, M;
>      t := X(pair[1], 1); pols := [t^Sample.Pick([3 .. 6]), t^5 + t^Sample.Pick([8, 11]) + t^13]; M := Sample.Curve(t, 2, 5);
>      return Alike(CurveAlgebra_Local(pols), [SemigroupOfValuesOfCurve_Local, A -> SemigroupOfValuesOfCurve_Local(A, "basis"),
>          A -> SemigroupOfValuesOfCurve_Local(A, 10), IsBasisOfCurve_Local, A -> Subduction_Local(M[1], A), A -> GeneratorsModule_Local(A, M),
>          GeneratorsKahlerDifferentials_Local, CharacteristicSequences_Local, ImplicitEquationOfCurve, PrimitiveParametrization,
>          CurveAlgebra_Local, CurveAlgebra_Global, CohenMacaulayType, IsGorensteinCurve, EmbeddingDimension])
>        and Alike(CurveAlgebra_Global(pols), [SemigroupOfValuesOfCurve_Global, A -> SemigroupOfValuesOfCurve_Global(A, "basis"),
>          A -> SemigroupOfValuesOfCurve_Global(A, 13), IsBasisOfCurve_Global, A -> Subduction_Global(M[1], A), A -> GeneratorsModule_Global(A, M),
>          GeneratorsKahlerDifferentials, CharacteristicSequences_Global, ImplicitEquationOfCurve, PrimitiveParametrization,
>          CurveAlgebra_Local, CurveAlgebra_Global]);
>    end);
true
gap> [Alike(A, [MilnorNumber, TjurinaNumber, ZariskiInvariant]), GeneratorsKahlerDifferentials(A) = GeneratorsKahlerDifferentials_Local(A)];
[ true, true ]
gap> E2 := CurveAlgebra_Global([x^2+x]);; [SemigroupOfValuesOfCurve_Global(E2), SemigroupOfValuesOfCurve_Global(E2, "basis"), SemigroupOfValuesOfCurve_Global(E2, 2), IsBasisOfCurve_Global(E2)];
[ fail, fail, fail, true ]
gap> SemigroupOfValuesOfCurve_Global(A);
Error, SemigroupOfValuesOfCurve_Global: the algebra is local; use SemigroupOfValuesOfCurve_Local, or give its Generators
gap> GeneratorsKahlerDifferentials_Local(H);
Error, GeneratorsKahlerDifferentials_Local: the algebra is global; use GeneratorsKahlerDifferentials, or give its Generators
gap> MilnorNumber([x^2, x^4]);
Error, MilnorNumber: the values have the common divisor 2; see PrimitiveParametrization

# A question on a curve that is not yet an algebra is one call of the kernel, and an algebra chooses its field once.
gap> Calls := function(name, call)
>      local own, seen;
>      own := _RustSemival.(name); seen := [];
>      _RustSemival.(name) := function(arguments...)
>        local result;
>        Add(seen, arguments[1]); result := CallFuncListWrap(own, arguments);
>        if result <> [] then return result[1]; fi;
>      end;
>      call(); _RustSemival.(name) := own;
>      return seen;
>    end;;
gap> List([y^2-x^5, [[x, 0], [0, x]], [x^2, x^3]], curve -> Calls("Attempt", {} -> TjurinaNumber(curve)));
[ [ "polynomial" ], [ "branches" ], [ "branches" ] ]
gap> Resolutions := call -> Number(Calls("Attempt", call), name -> name = "equation");;
gap> List([{} -> SemigroupOfValues(x*(y^2-x^3)), {} -> MinimalReducedBasis(y^2-x^5), {} -> ZariskiInvariant(y^2-x^5)], Resolutions);
[ 1, 1, 1 ]
gap> B := CurveAlgebra_Local(x*(y^2-x^3));; List([1, 2], _ -> Resolutions({} -> DisplayString(B)));
[ 1, 0 ]
gap> Length(Calls("ChooseField", {} -> MinimalReducedBasis(CurveAlgebra_Local([t^2, t^3+a*t^4], t))));
1

# A list that could be either
gap> Genus([x^2, x^3]);
Error, Genus: a list may stand for a local or a global algebra; give CurveAlgebra_Local(<pols>) or CurveAlgebra_Global(<pols>)
gap> ElementWithValue([x^2, n -> 1], 3);
Error, ElementWithValue: a list may stand for a local or a global algebra; give CurveAlgebra_Local(<pols>) or CurveAlgebra_Global(<pols>)
gap> ForAll([SemigroupOfValues, MinimalReducedBasis, DegreeOfSingularity, Multiplicity, FrobeniusNumber, Gaps, pols -> ValuesOfModule(pols, [x])],
>      f -> PositionSublist(Cases.Message(f, [[x^2, x^3]]), "CurveAlgebra_Local(<pols>) or CurveAlgebra_Global(<pols>)") <> fail);
true

# Pairs, and the indeterminates of the answer
gap> [ImplicitEquationOfCurve(t^2, t^3), ImplicitEquationOfCurve([t^2, t^3]), ImplicitEquationOfCurve(t^2, t^3, [y, x]), ImplicitEquationOfCurve([t^2, t^3], [t, x])];
[ -x^3+y^2, -x^3+y^2, -y^3+x^2, -t^3+x^2 ]
gap> [CharacteristicSequences_Local(x^4, x^6+x^7) = CharacteristicSequences_Local(A), CharacteristicSequences_Global(x^6+x, x^4, [y, x]).roots];
[ true, [ x, x^3-y^2 ] ]
gap> [MilnorNumber(x^6, x^9+x^10), TjurinaNumber(x^6, x^9+x^10), ZariskiInvariant(x^6, x^9+x^10)];
[ 42, 35, 10 ]
gap> ImplicitEquationOfCurve(t^2, t^3, [x, x]);
Error, ImplicitEquationOfCurve: <indeterminates> must be a list of two different indeterminates over the curve's field
gap> ImplicitEquationOfCurve(t^2);
Error, ImplicitEquationOfCurve: <pair> must be a list of polynomials, without holes
gap> ImplicitEquationOfCurve(H);
Error, ImplicitEquationOfCurve: <pair> must be a list of two polynomials, or an algebra with two generators

# No indeterminate of an answer is a parameter.
gap> P := CurveAlgebra_Global([t^2, t^3+y*t], t);; F := ImplicitEquationOfCurve(P, [x, a]);; F = a^2 - x*(x+y)^2;
true
gap> ImplicitEquationOfCurve(P);
-y^2*X-2*y*X^2-X^3+Y^2
gap> ImplicitEquationOfCurve(P, [x, y]);
Error, ImplicitEquationOfCurve: <indeterminates> must not hold a parameter
gap> v := Subduction_Global(t, P).variables[1];; r := Subduction_Global(t^3, CurveAlgebra_Global([t^2, t^3+v*t], t));; [v in r.variables, r.remainder = -v*t];
[ false, true ]

# The order is total, and agrees with equality.
gap> s := X(GF(3), 1);; c := X(GF(3), 2);; d := X(GF(3), 3);;
gap> algebras := Concatenation([A, H, E2, CurveAlgebra_Global([x^2]), CurveAlgebra_Local([x^4+x^8, x^6+x^7]), CurveAlgebra_Global([x^4, x^6+x^7]),
>      CurveAlgebra_Local([y^4, y^6+y^7]), CurveAlgebra_Local([x^4, x^6+E(3)*x^7]), CurveAlgebra_Local([x^4, x^6+y*x^7], x), CurveAlgebra_Local([x^4, x^6+x^7], x)],
>      List([1, Z(9), c, -c, 1/c, 1/(c+1), c/d, (c+d)*(c*d+1)/((c+d)*(c-d^2)), (c*d+1)/(c-d^2)], e -> CurveAlgebra_Local([s^3+e*s^4, s^5, s^6, s^7], s)));;
gap> ForAll(Tuples([1 .. Length(algebras)], 2), p -> Number([algebras[p[1]] < algebras[p[2]], algebras[p[1]] = algebras[p[2]], algebras[p[2]] < algebras[p[1]]], IdFunc) = 1);
true
gap> set := Set(algebras);; [Length(algebras), Length(set), ForAll(Combinations([1 .. Length(set)], 2), p -> set[p[1]] < set[p[2]]), H in set];
[ 19, 16, true, true ]
gap> STOP_TEST("asking.tst");
