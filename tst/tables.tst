# Every row of the tables in tst/cases.
gap> START_TEST("tables.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> Cases.Check("curves.tsv");
[ 239, [ ] ]
gap> Cases.Check("fields.tsv");
[ 100, [ ] ]
gap> Cases.Check("modules.tsv");
[ 60, [ ] ]
gap> Cases.Check("infinity.tsv");
[ 45, [ ] ]
gap> Cases.Check("branches.tsv");
[ 12, [ ] ]
gap> Cases.Check("speed.tsv");
[ 39, [ ] ]
gap> Curves.CheckTable("multibranch.tsv", Curves.OfBranches);
[ 81, [ ] ]
gap> Curves.CheckTable("germs.tsv", Curves.OfGerm);
[ 80, [ ] ]
gap> Curves.CheckTable("germs-speed.tsv", Curves.OfGerm);
[ 15, [ ] ]
gap> ForAll(Cases.Table("infinity.tsv"), case ->
>      IsCurveWithSinglePlaceAtInfinity(Cases.Input(case)) = (case.values <> "error"));
true
gap> STOP_TEST("tables.tst");
