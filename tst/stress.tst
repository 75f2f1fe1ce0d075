# A quick seeded run of random calls. tst/system/test_robustness.py makes a long one.
gap> START_TEST("stress.tst");
gap> ReadPackage("rustsemival", "tst/support/load.g");;
gap> x := X(Rationals, "x");; y := X(Rationals, "y");;
gap> Sample.Seed(9);
gap> Stress.Run(Stress.PublicCall, 3000) > 1000;
true
gap> Stress.Run(Stress.KernelCall, 10000) > 300;
true
gap> _RUSTSEMIVAL_KERNEL("working basis", _RustSemival.ForeignField(1).descriptor, [true, [[[1, 0, 1], 2], [[2, 0, 2], 6]]], [])[1];
"divisor"
gap> STOP_TEST("stress.tst");
