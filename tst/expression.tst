# Membership with its reason.
gap> START_TEST("expression.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");; T := TruncatedSeries;;
gap> Holds := {r, pols, f} -> Sample.Order(Sample.Substitute(r.expression, r.variables, pols) - f) >= r.precision;;
gap> A := CurveAlgebra_Global([x^4, x^6+x]);; r := ExpressInGenerators(A, x^7+x^2/2);; [r.expression = (r.variables[2]^2-r.variables[1]^3)/2, r.precision];
[ true, infinity ]
gap> List([x^6, y^4, x^4/(1-x^4), "x"], f -> ExpressInGenerators(A, f));
[ fail, fail, fail, fail ]
gap> List([0, 3, E(3)*x^4], f -> ExpressInGenerators(A, f).expression);
[ 0, 3, E(3)*X0 ]
gap> knot := [x^3-3*x, x^4-4*x^2, x^5-10*x];; r := ExpressInGenerators(CurveAlgebra_Global(knot), x);; [Holds(r, knot, x), r.precision];
[ true, infinity ]

# Locally the default is the conductor, or past the degrees, and an exact identity says so.
gap> A := CurveAlgebra_Local([x^4, x^6+x^7]);;
gap> List([[2*x^13+x^14], [x^13-x^15/2], [x^13-x^15/2, 14], [x^17], [x^17, 40], [x^4/(1-x^4)]], a -> CallFuncList(ExpressInGenerators, Concatenation([A], a)).precision);
[ infinity, infinity, 14, 18, 40, 16 ]
gap> ExpressInGenerators(A, x^13, 5);
fail

# Constants keep their variables, and constant terms their place.
gap> pols := [3*x^6+x^7+2, 5, 0*x, 1-x^4/7];; r := ExpressInGenerators(CurveAlgebra_Local(pols), x^16+1, 30);; [Holds(r, pols, x^16+1), r.variables];
[ true, [ X0, X1, X2, X3 ] ]
gap> ExpressInGenerators(CurveAlgebra_Local([x^(10^9+1), x^2]), x^(10^9+5)).expression;
X0*X1^2

# Every form of series
gap> B := CurveAlgebra_Local([x^4, T(x^6+x^7, 20)]);; r := ExpressInGenerators(B, x^40);; [r.expression, r.precision];
[ X0^10, infinity ]
gap> r := ExpressInGenerators(B, x^13-x^15/2+x^50);; [r.precision, Value(r.expression, r.variables, Generators(B))];
[ 26, -1/2*x^15+x^13+O(x^26) ]
gap> ExpressInGenerators(B, x^13-x^15/2, 30);
Error, ExpressInGenerators: more terms are needed: the known terms do not determine the answer
gap> ExpressInGenerators(A, T(x^4, 15));
Error, ExpressInGenerators: more terms are needed: the known terms do not determine the answer
gap> ExpressInGenerators(CurveAlgebra_Global([x^2]), T(x^4, 15));
Error, ExpressInGenerators: <f> is a power series, whose known terms cannot show whether it is in a global algebra
gap> ExpressInGenerators(A, x^4, 0);
Error, ExpressInGenerators: <precision> must be a positive integer
gap> ExpressInGenerators([x^2, x^3], x^5);
Error, ExpressInGenerators: a list may stand for a local or a global algebra; give CurveAlgebra_Local(<pols>) or CurveAlgebra_Global(<pols>)
gap> pols := [x^4/(1-x), x^6/(2+x^3)];; f := ElementWithValue(CurveAlgebra_Local(pols), 13);; r := ExpressInGenerators(CurveAlgebra_Local(pols), f, 25);;
gap> [r.precision, Value(r.expression, r.variables, List(pols, f -> T(f, 25))) + T(0, 25) = T(f, 25)];
[ 25, true ]
gap> P := CurveAlgebra_Local([x^4, x^6+y*x^7], x);; r := ExpressInGenerators(P, 2*x^13+y*x^14);; r.expression = (r.variables[2]^2-r.variables[1]^3)/y;
true

# Substitution confirms each answer, for elements of the basis and for random ones, and fail is for non-members.
gap> Sample.Seed(17); found := 0;;
gap> ForAll(Cartesian([[Rationals, 2/3], [GF(2), 1], [GF(3), 2], [GF(8), Z(8)], [GF(2^61-1), 5], [Rationals, E(4)]], [true, false], [1 .. 12]), function(choice)
>      local t, pols, A, precision;
>      t := X(choice[1][1], 1);
>      pols := List(Sample.PrimitiveCurve(t, Sample.Pick([2, 3]), 5), f -> Sample.Pick([1, choice[1][2]]) * f + Sample.Pick([0, 0, 1]));
>      if choice[2] then A := CurveAlgebra_Local(pols); else A := CurveAlgebra_Global(pols); fi;
>      precision := Sample.Pick([[], [Sample.Pick([1 .. 30])]]);
>      return ForAll(Concatenation(MinimalReducedBasis(A), Sample.Curve(t, 2, 12)), function(f)
>        local r;
>        r := CallFuncList(ExpressInGenerators, Concatenation([A, f], precision));
>        if r = fail then return not f in A; fi;
>        found := found + 1;
>        return Holds(r, pols, f) and r.precision >= Concatenation(precision, [Conductor(A)])[1] and (choice[2] or r.precision = infinity);
>      end);
>    end) and found > 300;
true
gap> h := x^2+x;; pols := [h^4, h^6+h];; Holds(ExpressInGenerators(CurveAlgebra_Global(pols), h^7+h^2/2), pols, h^7+h^2/2);
true

# Modulo the first primes these algebras are smaller.
gap> c := PrevPrimeInt(2^50);; c := c * PrevPrimeInt(c);;
gap> pols := [x^2, x^4+c*x^3+x^2];; Holds(ExpressInGenerators(CurveAlgebra_Global(pols), x^3), pols, x^3);
true
gap> pols := [x^4, x^6+c*x^7+x^9];; Holds(ExpressInGenerators(CurveAlgebra_Local(pols), x^17, 30), pols, x^17);
true
gap> STOP_TEST("expression.tst");
