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

# Germs
gap> A := CurveAlgebraOfEquations([y^2-x*z, x^3-y*z, z^2-x^2*y]);;
gap> [MinimalGenerators(SemigroupOfValues(A)), TjurinaNumber(A), TjurinaNumber([t^3, t^4, t^5])];
[ [ 3 .. 5 ], 5, 5 ]
gap> B := CurveAlgebraOfEquations([y^2-x^3, z^2-x^5]);;
gap> [NumberOfBranches(B), MilnorNumber(B), TjurinaNumber(B), TjurinaNumber([[t^2, t^3, t^5], [t^2, t^3, -t^5]])];
[ 2, 13, 13, 13 ]
gap> Set(ListX(fields, [1 .. 8], {K, round} -> InSpace.GoRound(InSpace.Branches(X(K, 7), 1 + round mod 2, 3), InSpace.Coordinates(K, 3))));
[ true ]
gap> Set([Rationals, GF(3)], K -> InSpace.GoRound(InSpace.Branches(X(K, 7), 2, 4), InSpace.Coordinates(K, 4)));
[ true ]

# The Tjurina number of complete intersections, and of weighted homogeneous curves in 3-space
gap> Set(ListX(fields, [1 .. 5], function(K, _)
>      local variables, equations, A;
>      variables := InSpace.Coordinates(K, 3); equations := InSpace.Valid({} -> InSpace.Intersection(variables));
>      A := CurveAlgebraOfEquations(equations, variables);
>      return [TjurinaNumber(A) = InSpace.TjurinaNumber(equations, variables), InSpace.AgreesWithItsBranches(A), InSpace.LiesOn(A, equations, variables, 12)];
>    end));
[ [ true, true, true ] ]
gap> Set(Filtered(Combinations([3 .. 11], 3), v -> Gcd(v) = 1), v -> CallFuncList(pols -> TjurinaNumber(pols) - MilnorNumber(pols) - CohenMacaulayType(pols), [List(v, n -> t^n)]));
[ -1 ]

# The coordinate axes have n(n-2) deformations, and the monomial curve with all values from n on has n(n-1)-1.
gap> [List([3 .. 6], n -> TjurinaNumber(IdentityMat(n) * t)), List([3 .. 6], n -> TjurinaNumber(List([n .. 2*n-1], i -> t^i)))];
[ [ 3, 8, 15, 24 ], [ 5, 11, 19, 29 ] ]

# Elements are functions of the coordinates.
gap> C := CurveAlgebraOfEquations([x*z, y*z, y^2-x^3-x^4+z^3*x]);;
gap> List([x, z, y+z, y^2-x^3+z, x*z*(1+y)], g -> SortedList(ValueOfElement(C, g)));
[ [ 2, infinity ], [ 1, infinity ], [ 1, 3 ], [ 1, 8 ], [ infinity, infinity ] ]
gap> D := CurveAlgebraOfEquations([y^2-x^3-x^4, z^2-x^5*y]);;
gap> [x*y in D, y/x in D, y^3/x in D, ValueOfElement(D, z/x), LocalIntersectionNumber(D, x+y), MinimalGenerators(ValuesOfModule(D, [y, z]))];
[ true, false, true, 9, 4, [ 6, 13 ] ]
gap> ValueOfElement(D, 1/(y^2-x^3-x^4));
Error, ValueOfElement: the denominator of the function vanishes on a branch

# No precision limit hides an answer, and a high term costs nothing.
gap> [Conductor(CurveAlgebraOfEquations([y^2-x^601-x^602, z^2-x^2])), Conductor(CurveAlgebraOfEquations([y^2-x^3+x^1000000, z]))];
[ [ 602, 602 ], 2 ]

# Nine conjugate lines, which no field of degree 48 splits
gap> equations := [x^3+y^3+z^3+x*y*z+x^4, x^2*y+2*y^2*z+5*z^2*x+y^4];; N := CurveAlgebraOfEquations(equations);;
gap> [NumberOfBranches(N), MilnorNumber(N), TjurinaNumber(N), InSpace.TjurinaNumber(equations, xyz)];
[ 9, 28, 27, 27 ]
gap> PositionSublist(DisplayString(N), "delta 18, embedding dimension 3") <> fail;
true
gap> Conductor(N);
Error, Conductor: the branches need a field of degree above 48; the semigroups of the branches, delta, the type, and the Milnor and Tjurina numbers need none

# Other fields, points and arguments
gap> List([[[y^2-x^3, z-x], [-1, E(4), -1]], [[x, y], [0, 0, 0]], [[x, y], xyz], [[(z-1)*(y^2-x^3), (z-1)*z]], [y^2-x^3], [[y^2-x^3, x*y^2-x^4, 0*x]],
>      [Ideal(PolynomialRing(Rationals, xyz), [x*y, z])], [[y^2-E(3)*x^3, z^2-x^2]]], arguments -> MilnorNumber(CallFuncList(CurveAlgebraOfEquations, arguments)));
[ 0, 0, 0, 2, 2, 2, 1, 7 ]
gap> L := AlgebraicExtension(Rationals, x^2-2);; r := RootOfDefiningPolynomial(L);;
gap> TjurinaNumber(CurveAlgebraOfEquations([y^2-(x^2-2)^3, z-x*y], [r, 0, 0]));
2
gap> warn := ITER_POLY_WARN;; ITER_POLY_WARN := false;; uvw := InSpace.Coordinates(PolynomialRing(Rationals, [a]), 3);; ITER_POLY_WARN := warn;;
gap> InSpace.Unsplit(CurveAlgebraOfEquations([uvw[2]^2-a*uvw[1]*uvw[3], uvw[1]^3-uvw[2]*uvw[3], a*uvw[3]^2-uvw[1]^2*uvw[2]])) = InSpace.Unsplit(A);
true
gap> EquationsOfCurve([a, 1/uvw[1], uvw[1]], uvw) = [uvw[1]-a, uvw[2]*uvw[3]-1];
true
gap> ForAll([[[y^2-x^3, z^2-x^5]], [[y^2-x^3, z-1], [0, 0, 1]], [[x, y], [z, y, x]]], function(arguments)
>      local text;
>      text := String(CallFuncList(CurveAlgebraOfEquations, arguments));
>      return text = Concatenation("CurveAlgebraOfEquations( ", JoinStringsWithSeparator(arguments, ", "), " )");
>    end);
true

# What is no reduced curve
gap> Verdict := list -> Cases.Message(CurveAlgebraOfEquations, [list, InSpace.Coordinates(DefaultField([LeadingCoefficient(list[1])]), 3)]);;
gap> Verdicts := function(x, y, z)
>      return List([[[y^2-x^3-1, z]], [[x, y, z], [x^2, y^2, z^3, x*y]], [[x*y+z^2], [x*z, y*z], [x*(y+z^2), z*(y+z^2), y^2+y*z^2]],
>        [[x^2, y], [(y^2-x^3)^2*(y-x^7), z-x*y], [x*y, x*z, y*z^2]], [[x^2, x*z, y], [x^2, x*z^20, y], [y^2-x^3, z^2, z*x^7, z*y^9]]], lists -> Set(lists, Verdict));
>    end;;
gap> Perform(Concatenation(Verdicts(x, y, z)), Display);
CurveAlgebraOfEquations: the point is no solution of the equations
CurveAlgebraOfEquations: in 3 coordinates the point is an isolated solution of the equations, and on no curve
CurveAlgebraOfEquations: the equations have dimension 2 at the point, and define no curve
CurveAlgebraOfEquations: the curve is not reduced: a multiple component passes through the point
CurveAlgebraOfEquations: the curve is not reduced: the point is an embedded component
gap> ForAll([GF(2), GF(9)], K -> CallFuncList(Verdicts, InSpace.Coordinates(K, 3)) = Verdicts(x, y, z));
true
gap> Verdict(InSpace.Hidden(Concatenation(List([x, y, z], v -> v * (y^2-x*z)), [x^3-y*z, z^2-x^2*y]), xyz, [0, 0, 0]));
"CurveAlgebraOfEquations: the curve is not reduced: the point is an embedded component"
gap> CurveAlgebraOfEquations([y^2-x^3, z], [1, 1]);
Error, CurveAlgebraOfEquations: <point> must be a list of 3 field elements
gap> EquationsOfCurve([t^3, TruncatedSeries(t^4, 9)]);
Error, EquationsOfCurve: <pols>[2] is a power series, which only the local functions take
gap> STOP_TEST("ideals.tst");
