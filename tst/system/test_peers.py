"""Agreement with Singular, and numericalsgps's own tests."""

import unittest

from support import LOAD, gap, run

BRANCHES = [
    "x^6, x^9+x^10",
    "x^3, x^7+x^8",
    "x^4, x^6+x^7",
    "x^4, x^9+x^10+19/18*x^11",
    "x^5, x^6+x^8-x^9",
    "x^5, x^12+x^13+2*x^14",
    "x^6, x^8+x^10+x^11",
]


class Peers(unittest.TestCase):
    def test_milnor_and_tjurina_numbers_are_singulars(self):
        for pair in BRANCHES:
            with self.subTest(pair):
                equation, *ours = gap(
                    f"{LOAD} ImplicitEquationOfCurve({pair});"
                    f"A := CurveAlgebra_Local([{pair}]);; MilnorNumber(A); TjurinaNumber(A);"
                ).split()
                script = f'LIB "sing.lib"; ring r = 0, (x, y), ds; poly f = {equation}; milnor(f); tjurina(f); quit;'
                self.assertEqual(ours, run(["Singular", "-q"], script).split())

    def test_the_suite_of_numericalsgps_passes(self):
        output = gap(
            'LoadPackage("rustsemival");;'
            'Test(Filename(DirectoriesPackageLibrary("numericalsgps", "tst"), "testall.tst"),'
            '     rec(compareFunction := "uptowhitespace"));'
        )
        self.assertEqual(output.splitlines()[-1], "true", output)
