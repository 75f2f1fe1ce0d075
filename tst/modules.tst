# Modules and differentials. Their table is in tables.tst.
gap> START_TEST("modules.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> GeneratorsKahlerDifferentials([x^3, x^4]);
[ x^2, x^3 ]
gap> GeneratorsKahlerDifferentials([x^2, x^4]);
Error, GeneratorsKahlerDifferentials: the values have the common divisor 2; see PrimitiveParametrization
gap> [GeneratorsModule_Local([x^2, x^3], [1]), GeneratorsModule_Global([x^2, x^3], [0*x]), GeneratorsModule_Global([x^2, x^3], [])];
[ [ 1 ], [ ], [ ] ]
gap> GeneratorsModule_Local([x^2, x^3], [x^5/(1-x), x^5]);
[ x^5, x^6 ]
gap> t := X(GF(3), 1);; GeneratorsKahlerDifferentials_Local([t^3, t^4]) = [t^3];
true
gap> Sample.Seed(7);
gap> ForAll(Cartesian([Rationals, GF(2), GF(8)], [1 .. 10]), function(pair)
>      local t, pols, M, I, J;
>      t := X(pair[1], 1);
>      pols := Sample.PrimitiveCurve(t, 2, 6);
>      M := Sample.Curve(t, 2, 6);
>      I := ValuesOfModule(CurveAlgebra_Local(pols), M);
>      J := ValuesOfModule(CurveAlgebra_Global(pols), M);
>      return I = List(GeneratorsModule_Local(pols, M), Sample.Order) + SemigroupOfValuesOfCurve_Local(pols)
>        and MinimalGenerators(J) = List(GeneratorsModule_Global(pols, M), Degree)
>        and MinimalGenerators(J) = MinimalGenerators(Generators(J) + AmbientNumericalSemigroupOfIdeal(J));
>    end);
true
gap> ValuesOfModule(CurveAlgebra_Local([x^2, x^3]), [0]);
Error, ValuesOfModule: the generators of the module are all zero
gap> STOP_TEST("modules.tst");
