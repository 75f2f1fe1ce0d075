# Every function on every form of curve: the same answer, or an error of this package.
gap> START_TEST("crossing.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");; ReadPackage("rustsemival", "tst/support/crossing.g");;
gap> Sample.Seed(24);
gap> Subjects := function(field)
>      local x, y;
>      x := X(field, 1); y := X(field, 2);
>      return [Crossing.Local(x, y, [[x^4, x^6+x^7]], y^4-2*x^3*y^2-4*x^5*y+x^6-x^7),
>        Crossing.Local(x, y, [[x^2, x^3], [x, x^2]], (y^2-x^3)*(y-x^2)),
>        Crossing.Local(x, y, [[x^3, x^4], [x, x^2], [0*x, x]], x*(y^3-x^4)*(y-x^2)),
>        Crossing.Local(x, y, [[x^3, x^4, x^5+x^7]]),
>        Crossing.Local(x, y, [[x^2, x^3, 0*x], [x, 0*x, x^2]]),
>        Crossing.Moved(x, y, y^3-x^7+x^5*y), Crossing.Moved(x, y, (x^2+x*y+2*y^2)*(y^2-x^3)),
>        Crossing.Global(x, y, [x^4, x^6+x])];
>    end;;
gap> subjects := Concatenation(List([Rationals, GF(5)], Subjects));;
gap> Concatenation(List(subjects, Crossing.Faults));
[  ]
gap> inSpace := Concatenation(List([Rationals, GF(5)], field -> CallFuncList({x, y, z} -> [[y^2-x*z, x^3-y*z, z^2-x^2*y], [y^2-x^3-x^4, z+z^2-x*y], [x*z, y*z, y^2-x^3-x^4], [x^2+2*y^2+z^3, z^2-x^3]],
>      InSpace.Coordinates(field, 3))));;
gap> [Concatenation(List(inSpace, list -> Crossing.Faults(Crossing.Space(list)))), Concatenation(List(inSpace, Crossing.FaultsOfNewGerm))];
[ [  ], [  ] ]
gap> [Crossing.answers > 10000, Crossing.answers > Crossing.refusals];
[ true, true ]

# No form of a local curve is refused by a function that all local curves have.
gap> locals := Filtered(subjects, subject -> subject.isLocal);;
gap> Union(ListX([NumberOfBranches, SemigroupsOfBranches, IntersectionNumbersOfBranches, IsGorensteinCurve, CohenMacaulayType, EmbeddingDimension,
>      BranchesOfCurve, CurveAlgebra_Local, SemigroupOfValuesOfCurve_Local, GeneratorsKahlerDifferentials_Local, HilbertFunction], locals, Crossing.Refused));
[  ]

# Any arguments at all, and any number of them
gap> x := X(Rationals, 1);; y := X(Rationals, 2);; A := CurveAlgebra_Local(y^2-x^3);;
gap> pool := Concatenation(List([1 .. 150], _ -> Stress.Junk()), List(Concatenation(List(subjects{[1 .. 8]}, subject -> subject.forms)), First),
>      [GeneralPlaneBranch(NumericalSemigroup(3, 7), x), SemigroupOfValues(A), FunctionOnCurve(A, y), [x, y], [y^2-x^3, x*y], [0, 0], x, y]);;
gap> pool := Filtered(pool, object -> not (IsInt(object) and object > 100));;
gap> own := Filtered(Signatures.Ask("operations"), f -> f.worker or f.name = "UseRustSemival");;
gap> Concatenation(List(own, f -> Filtered(List([1 .. 150], n -> Concatenation([f.name], List([1 .. [1, 1, 2, 2, 2, 3, 3, 4, 0, 5][n mod 10 + 1]], _ -> Sample.Pick(pool)))), function(call)
>      local message;
>      message := Cases.Message(ValueGlobal(f.name), call{[2 .. Length(call)]}); UseRustSemival(true);
>      return message = "an error of GAP's own";
>    end)));
[  ]
gap> STOP_TEST("crossing.tst");
