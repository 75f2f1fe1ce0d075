# Projective curves: singular points, the genus and places. tst/spaces.tst has the functions on them.
gap> START_TEST("projective.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");; z := X(Rationals, 3);;
gap> Projective.CheckTable();
[ 120, [  ] ]

# Curves of coding theory: the genus, the places of degree one, and a semigroup.
gap> Summary := function(F, q, point)
>      local C;
>      C := ProjectivePlaneCurve(F, GF(q));
>      return [GeometricGenus(C), Length(PlacesOfCurve(C)), MinimalGenerators(WeierstrassSemigroup(C, point))];
>    end;;
gap> Summary(x^3*y+y^3+x, 8, [0, 0]);
[ 3, 24, [ 3, 5, 7 ] ]
gap> Summary(y^4+y+x^5, 16, [0, 1, 0]) = [6, 65, [4, 5]];
true
gap> Summary(y^8+y+x^2*(x^8+x), 8, [0, 1, 0]);
[ 14, 65, [ 8, 10, 12, 13 ] ]
gap> Summary(y^32+y+x^4*(x^32+x), 32, [0, 1, 0]);
[ 124, 1025, [ 32, 36, 40, 41 ] ]
gap> GeometricGenus(y^3+2*x^3*y-x^7);
2

# Against a search of the plane, and the zeta function.
gap> Sample.Seed(27); small := [GF(2), GF(3), GF(4), GF(5), GF(9)];;
gap> Projective.Failures(small{[1 .. 3]}, 25, Projective.Equation, {K, F} -> Projective.HasItsSingularPoints(K, F, 2));
[  ]
gap> Projective.Failures([GF(2)], 40, Projective.Equation, {K, F} -> Projective.HasItsSingularPoints(K, F, 3));
[  ]
gap> Projective.Failures(small, 15, Projective.Integral, Projective.HasItsPlaces);
[  ]
gap> Projective.Failures(small{[1, 2]}, 60, Projective.Integral, Projective.HasItsZetaFunction);
[  ]

# Projective and Cremona maps, and Hurwitz's formula, over every kind of field.
gap> large := [GF(32003), GF(NextPrimeInt(2^40)), GF(NextPrimeInt(2^64)), Rationals, CF(4), NF(5, [1, 4]), AlgebraicExtension(Rationals, x^3-2)];;
gap> Projective.Failures(Concatenation(small, large, [AlgebraicExtension(GF(3), X(GF(3), 1)^2+1)]), 20, Projective.Equation, Projective.IsInvariant);
[  ]
gap> Projective.Failures([GF(2, 20)], 4, Projective.Equation, Projective.IsInvariant);
[  ]
gap> Projective.Failures(Concatenation([GF(7), GF(49)], large{[1 .. 5]}), 6, _ -> Sample.Pick([2 .. 5]), Projective.HasTheGenusOfHurwitz);
[  ]

# A parametrised curve has genus 0, although all its nodes are conjugate.
gap> List([Rationals, GF(32003)], K -> GeometricGenus(ImplicitEquationOfCurve(X(K, 3)^9+X(K, 3)^2+3*X(K, 3), X(K, 3)^8+2*X(K, 3)^5+X(K, 3))));
[ 0, 0 ]

# A product is refused, also where the genus formula is not negative or the factors are conjugate.
gap> Says := {f, arguments, text} -> PositionSublist(Cases.Message(f, arguments), text) <> fail;;
gap> Product2 := K -> Product(List([2, 3], d -> Projective.Form(K, d) + X(K, 1)^d));;
gap> Norm2 := {K, c} -> Projective.Form(K, 3)^2 - c * Projective.Form(K, 3)^2;;
gap> ForAll([Rationals, GF(32003), GF(101)], K -> ForAll([Product2(K), Norm2(K, 2), Norm2(K, -1)], F -> Says(GeometricGenus, [F], "not irreducible")));
true
gap> ForAll([x*y, x^2+y^2, x^2+1, y^2-2, x*(y^2-x^3-1), z*(y^2*z-x^3-z^3), (x^4+y^4+1)*(x^4+2*y^4+3)], F -> ForAll([Rationals, GF(7)], K -> Says(GeometricGenus, [F, K], "not irreducible")));
true
gap> ForAll([x^2, y^2, x^2*y, (x-1)^2*(y^5-x), z^2*(x+y), (y^5-x^3-1)^2*(x*y-1)], F -> ForAll([Rationals, GF(2), GF(7)], K -> Says(GeometricGenus, [F, K], "not reduced") and Says(SingularPointsOfCurve, [F, K], "not reduced")));
true
gap> [Says(GeometricGenus, [x^2+y^2+1, GF(2)], "not reduced"), GeometricGenus(y^2+x, GF(2)), List(SingularPointsOfCurve((y^2+x)*(x^2+y), GF(2)), s -> s.degree)];
[ true, 0, [ 1, 1, 2 ] ]

# The first primes are bad: the curve splits there, or gains a singular point.
gap> primes := [PrevPrimeInt(2^50)];; for i in [1 .. 3] do Add(primes, PrevPrimeInt(Last(primes))); od; N := Product(primes);;
gap> List([(x-1)*(y-1)+N, (y-1)^2-(x-1)^3-N, (y-1)^2-(x-1)^2*(x^2-2)^2*(x-1-N), (y-x)^4-(x-1)^2*(x-1-N)*(x-3)+(y-x)^2], GeometricGenus);
[ 0, 1, 0, 2 ]

# The germs are the local curves, in the chart of each point.
gap> found := SingularPointsOfCurve(y^3+2*x^3*y-x^7);;
gap> List(found, s -> [s.point, s.degree, NumberOfBranches(s.algebra), TjurinaNumber(s.algebra), Conductor(s.algebra)]);
[ [ [ 0, 0, 1 ], 1, 2, 7, [ 5, 3 ] ], [ [ 0, 1, 0 ], 1, 1, 18, 18 ] ]
gap> found[2].algebra = CurveAlgebra_Local(y^4+2*x^3*y^3-x^7);
true
gap> List([x^3*y+y^4+x*z^3, x*y^2-z^3, y^5*z-(x^2+z^2)^3], F -> List(SingularPointsOfCurve(F), s -> [s.degree, MilnorNumber(s.algebra)]));
[ [  ], [ [ 1, 2 ] ], [ [ 2, 8 ] ] ]

# The field of constants decides what is conjugate.
gap> List([Rationals, CF(4), GF(3), GF(9)], K -> List(SingularPointsOfCurve(y^2-(x^2+1)^2*x, K), s -> s.degree));
[ [ 1, 2 ], [ 1, 1, 1 ], [ 1, 2 ], [ 1, 1, 1 ] ]
gap> List([Rationals, CF(4), GF(3), GF(9)], K -> List(PlacesOfCurve(y^2+x^2-x^5, K, [0, 0]), Degree));
[ [ 2 ], [ 1, 1 ], [ 2 ], [ 1, 1 ] ]
gap> C := ProjectivePlaneCurve(y^2-(x^2-2)^3);; P := PlacesOfCurve(C, SingularPointsOfCurve(C)[2])[1];;
gap> [P.degree, P.branch, P.curve = C, P = PlacesOfCurve(C, [Sqrt(2), 0])[1], P = PlacesOfCurve(C, [-2*Sqrt(2), 0, 2])[1]];
[ 2, 1, true, true, true ]
gap> D := ProjectivePlaneCurve(x^3*y+y^3+x, GF(2));;
gap> Collected(List(Set(Projective.Zeros(GF(64), [Projective.At(x^3*y+y^3*z+x*z^3, Projective.Coordinates(GF(2)))]), point -> PlacesOfCurve(D, point)[1]), Degree));
[ [ 1, 3 ], [ 2, 1 ], [ 3, 7 ], [ 6, 2 ] ]

# Places are stored by their numbers, so these must not change.
gap> List(PlacesOfCurve(y^3+2*x^3*y-x^7, [0, 0]), P -> MinimalGenerators(WeierstrassSemigroup(P.curve, P))[1]);
[ 3, 2 ]
gap> Slope := P -> First([0, 1, -2], c -> not IsZero(Projective.At(NumeratorOfRationalFunction(FunctionsWithPolesAt(P.curve, P)[1]), [1, c, 1] * P.point[3])));;
gap> List([Rationals, GF(7), GF(49)], K -> List(PlacesOfCurve(Projective.At(y*(y-x)*(y+2*x)*z+x^4, Projective.Coordinates(K)), K, [0, 0]), Slope));
[ [ 1, -2, 0 ], [ -2, 1, 0 ], [ 1, -2, 0 ] ]

# Objects print as calls, and travel.
gap> P := PlacesOfCurve(y^3+2*x^3*y-x^7, [0, 0])[2];; Print(P, "\n");
PlacesOfCurve( ProjectivePlaneCurve( -x^7+2*x^3*y+y^3, Rationals ), [ 0, 0, 1 ] )[2]
gap> EvalString(String(P)) = P;
true
gap> ForAll([C, D, P, PlacesOfCurve(D), SingularPointsOfCurve(C), PlacesOfCurve(C, SingularPointsOfCurve(C)[2]), ProjectivePlaneCurve(x*z-y^2, Last(large))], Travel.Survives);
true
gap> Display(ProjectivePlaneCurve(x*y, GF(2))); Display(ProjectivePlaneCurve(x^2*y)); Display(D);
Projective plane curve of degree 2 over GF(2)
  genus: none, since the curve is not irreducible over the algebraic closure
  singular points:
    degree  multiplicity  delta  branches  point
    1       2             1      2         [ 0*Z(2), 0*Z(2), Z(2)^0 ]
Projective plane curve of degree 3 over Rationals
  genus: none, since the curve is not reduced: its equation has a repeated factor
Projective plane curve of degree 4 over GF(2)
  genus: 3
  singular points: none

# Bad input.
gap> ForAll([[1, 1], [0, 0]], point -> ForAll([WeierstrassSemigroup, FunctionsWithPolesAt], f -> Says(f, [y^3+2*x^3*y-x^7, point], "PlacesOfCurve(<C>")));
true
gap> WeierstrassSemigroup(y^2+x^2-x^5, [0, 0]);
Error, WeierstrassSemigroup: the curve has several branches at the point; take one of PlacesOfCurve(<C>, <point>)
gap> WeierstrassSemigroup(C, P);
Error, WeierstrassSemigroup: the place belongs to another curve, or to another field of constants
gap> PlacesOfCurve(C);
Error, PlacesOfCurve: the field of constants is infinite, so a point is needed: PlacesOfCurve(<C>, <point>)
gap> ProjectivePlaneCurve(x^2+y^2+z);
Error, ProjectivePlaneCurve: a polynomial in three indeterminates must be homogeneous
gap> ProjectivePlaneCurve(E(3)*x*y-1, Rationals);
Error, ProjectivePlaneCurve: <field> must hold the coefficients of <F>
gap> PlacesOfCurve(D, [E(3), 0]);
Error, PlacesOfCurve: the point must lie over the field of constants, or over an extension of it
gap> STOP_TEST("projective.tst");
