# Each local function on series that are truncated, or given by functions.
gap> START_TEST("forms.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> Sample.Seed(18); Forms.answered := 0;;
gap> variables := List([1 .. 120], i -> X(Sample.Pick([Rationals, GF(2), GF(3), GF(4)]), 1));;
gap> Union(List(variables, t -> Forms.FaultsOfFunctions(Forms.Case(t))));
[ ]
gap> Union(List(variables, t -> Forms.FaultsOfTruncations(Forms.Case(t), t)));
[ ]
gap> Forms.answered > 1000;
true

# Beside a truncated series, a function is read as far as that one allows.
gap> x := X(Rationals, "x");; short := TruncatedSeries(x^6+x^7, 9);;
gap> Subduction_Local(x^6+x^30, [Forms.Reader(x^4), short]) = Subduction_Local(x^6+x^30, [x^4, short]);
true
gap> STOP_TEST("forms.tst");
