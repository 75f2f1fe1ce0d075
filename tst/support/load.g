LoadPackage("rustsemival");
ReadPackage("rustsemival", "tst/support/cases.g");
ReadPackage("rustsemival", "tst/support/random.g");
ReadPackage("rustsemival", "tst/support/stress.g");
