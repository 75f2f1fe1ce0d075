LoadPackage("rustsemival");
ReadPackage("rustsemival", "tst/support/cases.g");
ReadPackage("rustsemival", "tst/support/random.g");
ReadPackage("rustsemival", "tst/support/forms.g");
ReadPackage("rustsemival", "tst/support/curves.g");
ReadPackage("rustsemival", "tst/support/families.g");
ReadPackage("rustsemival", "tst/support/projective.g");
ReadPackage("rustsemival", "tst/support/spaces.g");
ReadPackage("rustsemival", "tst/support/resolution.g");
ReadPackage("rustsemival", "tst/support/analytic.g");
ReadPackage("rustsemival", "tst/support/ideals.g");
ReadPackage("rustsemival", "tst/support/stress.g");
ReadPackage("rustsemival", "tst/support/fields.g");
ReadPackage("rustsemival", "tst/support/travel.g");
ReadPackage("rustsemival", "tst/support/twin.g");
ReadPackage("rustsemival", "tst/support/kept.g");

# tst/meaning.tst sees the warnings. Elsewhere they would depend on the order of
# the tests.
_RustSemival.warned := ["genus", "parameter", "each branch", "cut branch",
                        "equations"];
