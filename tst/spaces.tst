# Riemann-Roch spaces, Weierstrass semigroups and codes.
gap> START_TEST("spaces.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> Sample.Seed(27); small := [GF(2), GF(3), GF(4), GF(5), GF(9)];;
gap> others := [GF(NextPrimeInt(2^64)), Rationals, AlgebraicExtension(GF(3), X(GF(3), 1)^2+1)];;
gap> Projective.Failures(Concatenation(small, [GF(32003)]), 12, Projective.Integral, Spaces.HoldsRiemannRoch);
[  ]
gap> Projective.Failures(others, 4, Projective.Integral, Spaces.HoldsRiemannRoch);
[  ]
gap> Projective.Failures(Concatenation(small, others), 6, Projective.Integral, Spaces.HasItsSemigroup);
[  ]
gap> Projective.Failures(small, 8, Projective.Integral, Spaces.HasItsCode);
[  ]

# Lines and conics in each position, and number fields.
gap> v := Projective.Coordinates(Rationals);;
gap> Filtered([v[1]+v[2]+v[3], v[1]*v[2]-v[3]^2, v[1]*v[3]-v[2]^2, v[2]*v[3]-v[1]^2], F -> not Spaces.HoldsRiemannRoch(Rationals, F));
[  ]
gap> [FunctionsWithPolesAt(x, [0, 1, 0]), FunctionsWithPolesAt(y, [2, 0]), RiemannRochBasis(x*y-1, [[[0, 1, 0], 1], [[1, 0, 0], 1]])];
[ [ y ], [ 1/(x-2) ], [ 1, 1/x, x ] ]
gap> ForAll([CF(4), NF(5, [1, 4]), AlgebraicExtension(Rationals, x^3-2)], function(K)
>      local w, F;
>      w := Projective.Coordinates(K);
>      F := w[2]^2*w[3]^2-w[1]^4-PrimitiveElement(K)*w[1]^2*w[3]^2-w[1]*w[3]^3;
>      return Spaces.HoldsRiemannRoch(K, F) and Spaces.HasItsSemigroup(K, F);
>    end);
true

# A place that is special only at the first prime, and one that is special over Q too.
gap> p := PrevPrimeInt(2^50);;
gap> List([p, 0], c -> Gaps(WeierstrassSemigroup((y-1)^4+(x-1)*((x-1)^3+1)+c*(y-1)^2, [1, 1])));
[ [ 1, 2, 3 ], [ 1, 2, 5 ] ]
gap> MinimalGenerators(WeierstrassSemigroup(y^2-x^101-1, [-1, 0]));
[ 2, 101 ]

# In characteristic 3 the general semigroup of this quartic is not the ordinary one.
gap> Collected(List(PlacesOfCurve(y^3+y-x^4, GF(3^6)), P -> Gaps(WeierstrassSemigroup(P.curve, P))));
[ [ [ 1, 2, 4 ], 864 ], [ [ 1, 2, 5 ], 28 ] ]

# A point that is not rational brings its field.
gap> F := y^2-(x^2-2)^3*(x^3+1);; cusp := Last(SingularPointsOfCurve(F));;
gap> List([cusp, cusp.point, [Sqrt(2), 0]], P -> MinimalGenerators(WeierstrassSemigroup(F, P)));
[ [ 2, 5 ], [ 2, 5 ], [ 2, 5 ] ]
gap> FunctionsWithPolesAt(F, [Sqrt(2), 0])[1] = 1/(x-Sqrt(2));
true
gap> WeierstrassSemigroup(F, PlacesOfCurve(F, cusp)[1]);
Error, WeierstrassSemigroup: the place has degree 2; for places of degree one, take PlacesOfCurve of ProjectivePlaneCurve(<F>, <field>) with a larger field

# The Hermitian codes are dual to each other, and their rows are the monomials.
gap> C := ProjectivePlaneCurve(y^4+y+x^5, GF(16));; P := Last(PlacesOfCurve(C));;
gap> List([20, 54], m -> DimensionsMat(OnePointCodeMatrix(C, P, m)));
[ [ 15, 64 ], [ 49, 64 ] ]
gap> IsZero(OnePointCodeMatrix(C, P, 20) * TransposedMat(OnePointCodeMatrix(y^4+y+x^5, P, 54)));
true
gap> OnePointCodeMatrix(C, P, 9) = List([[0, 0], [1, 0], [0, 1], [2, 0], [1, 1]], e -> List(PlacesOfCurve(C){[1 .. 64]}, Q -> Q.point[1]^e[1] * Q.point[2]^e[2]));
true
gap> [Is8BitMatrixRep(OnePointCodeMatrix(C, P, 0)), Length(OnePointCodeMatrix(C, P, 10^30)), IsGF2MatrixRep(OnePointCodeMatrix(y^2+y+x^3, GF(2), [0, 1, 0], 2))];
[ true, 64, true ]
gap> List([GF(257), GF(1024), GF(3, 7), Last(others)], K -> RankMat(OnePointCodeMatrix(y^2+y-x^3-x, K, [0, 1, 0], 4)));
[ 4, 4, 4, 4 ]

# At a singular point the functions have a value on each branch.
gap> places := PlacesOfCurve(y^2-x^2-x^3, [0, 0]);;
gap> [FunctionsWithPolesAt(y^2-x^2-x^3, [0, 1, 0]), SortedList(OnePointCodeMatrix(y^2-x^2-x^3, [0, 1, 0], 1, places)[2])];
[ [ y/x ], [ -1, 1 ] ]

# Bad input.
gap> OnePointCodeMatrix(C, P, 3, PlacesOfCurve(C));
Error, OnePointCodeMatrix: the places must have degree 1, and differ from the pole
gap> OnePointCodeMatrix(C, P, 3, [[0, 0], [0, 0]]);
Error, OnePointCodeMatrix: <places> must be distinct
gap> OnePointCodeMatrix(C, P, -1);
Error, OnePointCodeMatrix: <m> must be a non-negative integer
gap> RiemannRochBasis(C, [P, 3]);
Error, RiemannRochBasis: <D> must be a list of pairs [<place>, <integer>]
gap> RiemannRochBasis(x*y, []);
Error, RiemannRochBasis: the curve is not irreducible over the algebraic closure
gap> [RiemannRochBasis(C, [[P, -10^15]]), Forms.Says(Forms.Ask(D -> RiemannRochBasis(C, D), [[P, 10^15]]), "memory limit")];
[ [  ], true ]
gap> STOP_TEST("spaces.tst");
