# The equations of parametrised curves, and the germs of equations in space.
gap> START_TEST("ideals.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> xyz := InSpace.Coordinates(Rationals, 3);; x := xyz[1];; y := xyz[2];; z := xyz[3];; t := X(Rationals, 7);;
gap> fields := [Rationals, GF(2), GF(3), GF(4), GF(7)];;

# Rational plane curves, against GAP's resultant
gap> ImplicitEquationOfCurve((1-t^2)/(1+t^2), 2*t/(1+t^2), [x, y]) = x^2+y^2-1;
true
gap> List([[t, 1/t], [1/t^2, 1/t^3], [t^2, 1/t^2], [2, 1/t], [1/(1+t), 0]], pair -> ImplicitEquationOfCurve(pair, [x, y])) = [x*y-1, y^2-x^3, (x*y-1)^2, x-2, y];
true
gap> Sample.Seed(28);
gap> Quotient0 := s -> Sample.Polynomial(s, Sample.Pick([0 .. 2]), 3) / Sample.Pick([s^0, s, s^2+1, s^2+s+1, s^3-s^2]);;
gap> Set(ListX(fields, [1 .. 8], function(K, _)
>      local s, plane, pair, F, R;
>      s := X(K, 7); plane := InSpace.Coordinates(K, 2);
>      repeat pair := [Quotient0(s), Quotient0(s)]; until not ForAny(pair, IsConstantRationalFunction);
>      F := ImplicitEquationOfCurve(pair, plane);
>      R := CallFuncList(Resultant, Concatenation(ListN(pair, plane, {f, v} -> v * DenominatorOfRationalFunction(f) - NumeratorOfRationalFunction(f)), [s]));
>      return F * Last(ExtRepPolynomialRatFun(R)) = R * Last(ExtRepPolynomialRatFun(F));
>    end));
[ true ]

# InSpace in any dimension
gap> EquationsOfCurve([t^3, t^4, t^5], xyz) = [y^2-x*z, x^2*y-z^2, x^3-y*z];
true
gap> [EquationsOfCurve([t^2, t^4], [x, y]) = [x^2-y], EquationsOfCurve([t^2, 1, 0], xyz) = [z, y-1], EquationsOfCurve([t^2]), EquationsOfCurve([[t, t^2], [-t, t^2]], [x, y]) = [x^2-y]];
[ true, true, [  ], true ]
gap> Set(ListX(fields, [1 .. 8], function(K, round)
>      local s, count, Component;
>      s := X(K, 7); count := Sample.Pick([2, 3, 3, 4]);
>      Component := {} -> Concatenation([s^Sample.Pick([1 .. 3])], List([2 .. count], _ -> Sample.Pick([Quotient0(s), Sample.Polynomial(s, 1, 4), s^4, s^2+s])));
>      return InSpace.AreEquations(List([1 .. 1 + QuoInt(round, 7)], _ -> Component()), InSpace.Coordinates(K, count));
>    end));
[ true ]
gap> a := X(Rationals, 8);;
gap> [EquationsOfCurve([t, a*t^2, 1/(t-a)], xyz, t) = [y*z-a^3*z-a*x-a^2, x*z-a*z-1, x^2-y/a], ImplicitEquationOfCurve([t, a/t], [x, y], t) = x*y-a];
[ true, true ]
gap> InSpace.AreEquations([[t^2+E(3)*t, t^3, E(4)*t^4+t]], xyz);
true
gap> STOP_TEST("ideals.tst");
