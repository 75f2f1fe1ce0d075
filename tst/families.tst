# Strata of families.
gap> START_TEST("families.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> a := X(Rationals, "a");; b := X(Rationals, "b");; c := X(Rationals, "c");; d := X(Rationals, "d");;
gap> kinds := [SemigroupStrata_Local, SemigroupStrata_Global, DifferentialStrata];;
gap> CellOf := {zero, nonzero} -> rec(zero := zero, nonzero := nonzero);;
gap> CellsOf := strata -> List(strata, s -> s.cells);;
gap> GeneratorsIn := strata -> List(strata, s -> Families.Summary(s)[1]);;

# The branches of <6, 9, 19>
gap> family := [x^6, x^9+x^10+b*x^11+c*x^14+d*x^17];; strata := DifferentialStrata(family, x);;
gap> List(strata, s -> s.tjurina);
[ 35, 36, 36, 37 ]
gap> quadric := -2*(14+769*c/2-532*d-576*c^2);;
gap> CellsOf(strata) = [[CellOf([], [2*b+1, 18*b-29])], [CellOf([18*b-29], [])], [CellOf([2*b+1], [quadric])], [CellOf([2*b+1, quadric], [])]];
true
gap> List(strata, s -> Filtered([1 .. 42], n -> n - 1 in s.values and not n in s.semigroup));
[ [ 16, 22, 26, 29, 32, 35, 41 ], [ 16, 22, 26, 32, 35, 41 ], [ 16, 22, 29, 32, 35, 41 ], [ 16, 22, 29, 35, 41 ] ]
gap> Sample.Seed(14); Families.CheckCells(DifferentialStrata, family, x, [b, c, d]);
[ 1, 1, 1, 1 ]

# Leading coefficients that vanish, points, composed curves, and no parameters
gap> Display(SemigroupStrata_Local([a*x^2+b*x^4, c*x^3], x));
semigroup  where
<2, 3>     a <> 0, c <> 0
<3, 4>     a = 0, c <> 0, b <> 0
fail       c = 0
           or a = 0, b = 0, c <> 0
gap> Display(DifferentialStrata([a*x^2, x^4+b*x^5+1], x));
semigroup  values  tjurina  where
<2, 5>     1, 4    4        a <> 0, b <> 0
fail       fail             a = 0
                            or b = 0, a <> 0
gap> h := x^2+a*x^3;; Display(SemigroupStrata_Local([h^2, h^3+b*x^31], x));
semigroup   where
<4, 6, 37>  b <> 0
fail        b = 0
gap> h := a*x+x^2;; Display(SemigroupStrata_Local([h^2, h^3], x));
semigroup  where
<2, 3>     a <> 0
fail       a = 0
gap> Display(SemigroupStrata_Global([x^2+a*x, x^4+b*x^3+c*x], x));
semigroup  where
<2, 3>     2*a-b <> 0
<1>        2*a-b = 0, a^3+c <> 0
fail       2*a-b = 0, a^3+c = 0
gap> Display(SemigroupStrata_Global([x^3+a*x, x^4+b*x^2, x^5+c*x], x));
semigroup  where
<1>        a^2+c <> 0, a^2-3*a*b+b^2-c <> 0
<2, 3>     a^2+c = 0, a-b <> 0, 2*a-b <> 0
<3, 4, 5>  a^2-3*a*b+b^2-c = 0
gap> List(kinds, f -> GeneratorsIn(f([x^4, x^6+x^7], x)));
[ [ [ 4, 6, 13 ] ], [ [ 4, 7 ] ], [ [ 4, 6, 13 ] ] ]
gap> Display(DifferentialStrata([a, 0, 1/2], x));
semigroup  values  where
fail       fail    always
gap> Display(SemigroupStrata_Local([x^4, x^6+a*x^100001+b*x^100003], x));
semigroup       where
<4, 6, 100007>  a <> 0
<4, 6, 100009>  a = 0, b <> 0
fail            a = 0, b = 0
gap> Display(SemigroupStrata_Local([a*x^(10^9), x^(10^9+1)], x));
semigroup                 where
<1000000000, 1000000001>  a <> 0
fail                      a = 0

# Only plane branches have a Tjurina number, however many generators they have.
gap> Display(DifferentialStrata([x^4, x^6+a*x^7, x^13+b*x^14], x));
semigroup       values        tjurina  where
<4, 6, 13, 15>  3, 5, 10, 12           a <> 0, a-2*b <> 0
<4, 6, 13>      3, 5, 10, 12  14       a-2*b = 0, a <> 0
<4, 6, 13>      3, 5, 12               a = 0
gap> t := X(GF(5), 1);; u := X(GF(5), 2);;
gap> List(DifferentialStrata([t^4, t^6+u*t^7], t), s -> IsBound(s.tjurina));
[ false, false ]

# Assumptions
gap> family := [x^4, x^6+(a^2-2)*x^7+(a-b)*x^9+c*x^11];;
gap> Display(SemigroupStrata_Local(family, x : assume := rec(zero := [a^2-2, b^2-2], nonzero := [c^2])));
semigroup   where
<4, 6, 15>  a^2-2 = 0, a+b = 0, c <> 0
<4, 6, 17>  a^2-2 = 0, a-b = 0, c <> 0
gap> Display(SemigroupStrata_Local(family, x : assume := rec(nonzero := [a^4-4, 1, d], zero := [0])));
semigroup   where
<4, 6, 13>  a^2-2 <> 0, a^2+2 <> 0, d <> 0
gap> List([rec(zero := [1]), rec(nonzero := [0]), CellOf([a^2-2, b^2-2], [a-b, a+b])], r -> SemigroupStrata_Local(family, x : assume := r));
[ [  ], [  ], [  ] ]
gap> Display(SemigroupStrata_Global([x^2+a*x, x^4+b*x^3], x : assume := rec(zero := [a*b])));
semigroup  where
<2, 3>     b = 0, a <> 0
           or a = 0, b <> 0
fail       a = 0, b = 0
gap> t := X(GF(2), 1);; u := X(GF(2), 2);; v := X(GF(2), 3);;
gap> CellsOf(SemigroupStrata_Local([t^2, (u^2+v^4)*t^3+t^5], t : assume := CellOf([u^4+v^2], []))) = [[CellOf([u^2+v], [u, u+1, u^2+u+1])], [CellOf([v, u], []), CellOf([v+1, u+1], []), CellOf([u+v+1, u^2+u+1], [])]];
true

# The variable may be over the ring of the parameters, and the prime may be large.
gap> ITER_POLY_WARN := false;;
gap> s := X(PolynomialRing(Rationals, [a, b]), IndeterminateNumberOfLaurentPolynomial(a));;
gap> Constant := f -> UnivariatePolynomial(PolynomialRing(Rationals, [a, b]), [f], IndeterminateNumberOfLaurentPolynomial(a));;
gap> ForAll(kinds, f -> f([s^4, s^6+Constant(a^2-b)*s^7+Constant(b/3)*s^9, a], s : assume := rec(nonzero := [b-1])) = f([x^4, x^6+(a^2-b)*x^7+b/3*x^9], x : assume := rec(nonzero := [b-1])));
true
gap> family := [x^4, x^6+a*x^7];; DifferentialStrata(CurveAlgebra_Local(family, x), x) = DifferentialStrata(family, x);
true
gap> K := GF(2^61-1);; t := X(K, 1);; u := X(K, 2);;
gap> CellsOf(DifferentialStrata([t^4, t^9+t^10+u*t^11], t)) = [[CellOf([], [u-19/(18*One(K))])], [CellOf([u-19/(18*One(K))], [])]];
true

# Every point of small fields
gap> Sample.Seed(1);
gap> for shape in [[2, 2, 4], [2, 3, 2], [3, 1, 4], [3, 2, 2], [5, 1, 3], [5, 2, 1], [7, 1, 2], [7, 2, 1]] do
>      t := X(GF(shape[1]), 1);; parameters := List([1 .. shape[3]], i -> X(GF(shape[1]), i + 1));;
>      for f in Concatenation(ListWithIdenticalEntries(6, kinds)) do
>        family := Families.Random(t, parameters, f <> SemigroupStrata_Global);
>        if not Families.IsRightOver(f, family, t, parameters, GF(shape[1], shape[2])) then Print(f, family, "\n"); fi;
>      od;
>    od;

# A point on each cell over Q, by its degree
gap> Sample.Seed(2);
gap> Collected(Concatenation(List([1 .. 450], i -> Families.CheckCells(kinds[i mod 3 + 1], Families.Random(x, [a, b, c]{[1 .. Sample.Pick([1 .. 3])]}, i mod 3 <> 1), x, [a, b, c]))));
[ [ 1, 819 ], [ 2, 37 ], [ 3, 7 ], [ 4, 5 ], [ 6, 4 ], [ 8, 1 ], [ 9, 1 ], [ 12, 1 ], [ 14, 1 ], [ 15, 1 ], [ 16, 1 ] ]

# Special points of high degree
gap> Sample.Seed(5); Families.CheckCells(SemigroupStrata_Global, [x^5+a*x^2, x^6+x, x^7+x^3], x, [a]);
[ 1, 13, 1 ]

# No cell is empty, and no inequation is redundant.
gap> Sample.Seed(3);
gap> for K in [Rationals, GF(2), GF(3)] do
>      t := X(K, 11);; parameters := [X(K, 12), X(K, 13)];;
>      for i in [1 .. 60] do
>        family := Families.Random(t, parameters, i mod 3 <> 1);
>        cells := Concatenation(CellsOf(kinds[i mod 3 + 1](family, t)));
>        if not ForAll(cells, cell -> Families.IsTidy(cell, One(t))) then Print(family, "\n"); fi;
>      od;
>    od;

# A general branch has the strata of the whole Puiseux series, with no other semigroup.
gap> OfGeneral := function(S)
>      local G; G := GeneralPlaneBranch(S);
>      return Set(DifferentialStrata(G.pols, G.variable : assume := G.assume), Families.Summary);
>    end;;
gap> OfPuiseux := function(S, exponents)
>      local allowed, n; n := Multiplicity(S);
>      allowed := Filtered([exponents[1] + 1 .. Conductor(S)], i -> i mod Gcd(Concatenation([n], Filtered(exponents, e -> e <= i))) = 0);
>      return Set(DifferentialStrata([x^n, x^exponents[1] + Sum(allowed, i -> X(Rationals, 100 + i)*x^i)], x
>        : assume := rec(nonzero := List(exponents{[2 .. Length(exponents)]}, i -> X(Rationals, 100 + i)))), Families.Summary);
>    end;;
gap> for case in [[[2, 5], [5]], [[3, 10], [10]], [[4, 9], [9]], [[4, 13], [13]], [[5, 6], [6]], [[5, 7], [7]], [[6, 7], [7]], [[7, 8], [8]], [[4, 6, 15], [6, 9]],
>        [[6, 9, 19], [9, 10]], [[6, 9, 22], [9, 13]], [[6, 14, 45], [14, 17]], [[6, 15, 34], [15, 19]], [[9, 12, 37], [12, 13]], [[8, 12, 26, 53], [12, 14, 15]]] do
>      S := NumericalSemigroup(case[1]);; found := OfGeneral(S);;
>      if found <> OfPuiseux(S, case[2]) or Set(found, s -> s[1]) <> [case[1]] then Print(case, "\n"); fi;
>    od;
gap> List([[1], [4, 9], [5, 6], [5, 7], [6, 7], [6, 9, 19], [7, 8], [7, 9]], g -> Length(OfGeneral(NumericalSemigroup(g))));
[ 1, 6, 4, 5, 8, 4, 16, 21 ]
gap> Sample.Seed(4); List([[7, 8], [7, 9], [6, 14, 45]], function(g)
>      local G; G := GeneralPlaneBranch(NumericalSemigroup(g));
>      return ForAll(Families.CheckCells(DifferentialStrata, G.pols, x, G.parameters), IsPosInt);
>    end);
[ true, true, true ]
gap> G := GeneralPlaneBranch(NumericalSemigroup(8, 12, 26, 53), y);; [G.variable, G.pols[1], G.assume.nonzero];
[ y, y^8, [ a15 ] ]
gap> G := GeneralPlaneBranch(NumericalSemigroup(4, 9));; z := GeneralPlaneBranch(NumericalSemigroup(4, 9), G.parameters[1]);;
gap> [Length(z.parameters), z.variable in z.parameters];
[ 4, false ]

# Other lists are displayed as before.
gap> Display([rec(semigroup := 1, cells := [])]);
[ rec(
      cells := [  ],
      semigroup := 1 ) ]

# Errors
gap> GeneralPlaneBranch(NumericalSemigroup(3, 4, 5));
Error, GeneralPlaneBranch: no plane branch has this semigroup
gap> GeneralPlaneBranch(NumericalSemigroup(4, 6, 11));
Error, GeneralPlaneBranch: no plane branch has this semigroup
gap> GeneralPlaneBranch([4, 9]);
Error, GeneralPlaneBranch: <S> must be a numerical semigroup
gap> GeneralPlaneBranch(NumericalSemigroup(4, 9), X(GF(2), 1));
Error, GeneralPlaneBranch: <x> must be one indeterminate over the rationals
gap> SemigroupStrata_Local([x^2, x^3/a], x);
Error, SemigroupStrata_Local: <pols>[2] is not a polynomial in <x> and the parameters
gap> SemigroupStrata_Local([x^2, n -> 1], x);
Error, SemigroupStrata_Local: <pols>[2] is not a polynomial in <x> and the parameters
gap> SemigroupStrata_Local(CurveAlgebra_Global([x^2, x^3]), x);
Error, SemigroupStrata_Local: the algebra is global; use SemigroupStrata_Global, or give its Generators
gap> DifferentialStrata(CurveAlgebra_Global([x^2, x^3]), x);
Error, DifferentialStrata: <A> must be a local algebra
gap> DifferentialStrata(CurveAlgebra_Local([[x, 0], [0, x]]), x);
Error, DifferentialStrata: <pols> must be a list of polynomials, without holes
gap> SemigroupStrata_Local([], x);
Error, SemigroupStrata_Local: <pols> must not be empty
gap> SemigroupStrata_Local(x, x);
Error, SemigroupStrata_Local: <pols> must be a list of polynomials, without holes
gap> SemigroupStrata_Global([x^2, E(3)*x^3], x);
Error, SemigroupStrata_Global: <pols>[2] has a coefficient outside the prime field; make it a parameter, and assume its minimal polynomial zero
gap> SemigroupStrata_Global([x^2, X(GF(2), 1)^3], x);
Error, SemigroupStrata_Global: <pols>[2] is over another field than <x>
gap> SemigroupStrata_Global([x^2], 2*x);
Error, SemigroupStrata_Global: <x>, the curve's variable, must be one indeterminate
gap> DifferentialStrata([a^1001*x], x);
Error, DifferentialStrata: there may be at most 256 parameters, with exponents up to 1000
gap> DifferentialStrata([a*x], x : assume := [a]);
Error, DifferentialStrata: the option assume must be rec(zero := [...], nonzero := [...])
gap> DifferentialStrata([a*x], x : assume := rec(zeros := [a]));
Error, DifferentialStrata: the option assume must be rec(zero := [...], nonzero := [...])
gap> DifferentialStrata([a*x], x : assume := rec(zero := [a-x]));
Error, DifferentialStrata: assume.zero must not involve <x>
gap> if OptionsStack <> [] then ResetOptionsStack(); fi;  # an error in a test leaves them in GAP 4.12
gap> SemigroupStrata_Local([x^2, a*x^3], x) = SemigroupStrata_Local([x^2, a*x^3], x : assume := rec());
true

# The memory limit, progress and threads
gap> G := GeneralPlaneBranch(NumericalSemigroup(10, 11));;
gap> SetUserPreference("rustsemival", "MemoryLimit", 2);
gap> DifferentialStrata(G.pols, x);
Error, DifferentialStrata: the computation would pass the memory limit of 2 MiB; raise it with SetUserPreference("rustsemival", "MemoryLimit", <MiB>)
gap> SetUserPreference("rustsemival", "MemoryLimit", "auto");
gap> G := GeneralPlaneBranch(NumericalSemigroup(8, 9));; strata := DifferentialStrata(G.pols, x);;
gap> SetUserPreference("rustsemival", "Threads", 1); lines := [];;
gap> SetInfoHandler(InfoRustSemival, function(_, __, parts) Add(lines, parts[1]); end); SetInfoLevel(InfoRustSemival, 2);
gap> DifferentialStrata(G.pols, x) = strata;
true
gap> SetInfoLevel(InfoRustSemival, 0); SetInfoHandler(InfoRustSemival, DefaultInfoHandler); SetUserPreference("rustsemival", "Threads", "auto");
gap> ForAny(lines, line -> PositionSublist(line, "cases settled") <> fail);
true
gap> STOP_TEST("families.tst");
