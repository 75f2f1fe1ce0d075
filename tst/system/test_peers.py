"""Agreement with Singular and GUAVA, and with numericalsgps on scripts and on its own tests."""

import importlib
import re
import sys
import unittest
from ast import literal_eval

from support import LOAD, PACKAGE, gap, run

BRANCHES = [
    "x^6, x^9+x^10",
    "x^3, x^7+x^8",
    "x^4, x^6+x^7",
    "x^4, x^9+x^10+19/18*x^11",
    "x^5, x^6+x^8-x^9",
    "x^5, x^12+x^13+2*x^14",
    "x^6, x^8+x^10+x^11",
]
EQUATIONS = [
    "x*y*(x+y)",
    "(y^2-x^3)*(y^2-x^3-x^5)*(y-x^2)",
    "((y^2-x^3)^2-4*x^5*y-x^7)*(y^2-x^3)*(y^3-x^5)",
    "(y-x^4)*(y+x^4)*(y^2-x^11)*(y-x^6)",
    "(y^5-x^7)*(y^3-x^8)*(x^2-y^5)*x",
]
IN_SPACE = LOAD + 'z := X(Rationals, "z");; t := X(Rationals, "t");; SizeScreen([4096]);;'


def peers(page="projective"):
    """The benchmark's curves, and its way of asking Singular."""
    sys.path.append(str(PACKAGE / "bench"))
    return importlib.import_module(f"{page}_jobs")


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

    def test_semigroups_of_plane_curves_are_singulars(self):
        # The order of the branches is free, so the entries of each vector are sorted.
        for equation in EQUATIONS:
            with self.subTest(equation):
                vectors, rays, conductor = literal_eval(gap(f"{LOAD} SemigroupOfValuesOfPlaneCurve({equation});"))
                script = f"""LIB "alexpoly.lib"; ring r = 0, (x, y), ds; list l = semigroup({equation});
                    int i; int j; for (i = 1; i <= 2; i++) {{ for (j = 1; j <= size(l[i]); j++) {{ i, ",", l[i][j]; }} }}
                    3, ",", l[3]; quit;"""
                lines = [
                    literal_eval(line) for line in run(["Singular", "-q"], script).splitlines() if line[0] in "123"
                ]
                ours = [(1, *v) for v in vectors] + [(2, *w) for w in rays] + [(3, *conductor)]
                self.assertEqual(*[sorted((v[0], sorted(v[1:])) for v in found) for found in [ours, lines]])

    def test_spectra_are_singulars(self):
        curves = [EQUATIONS[0], "(y^2-x^3)^2-4*x^5*y-x^7", "(y^2-x^3)*(y^3-x^2)", "y^3-x^7+x^5*y"]
        ours = gap(LOAD + "".join(f'Print(Flat(TransposedMat(SpectrumOfCurve({f}))), ";");' for f in curves))
        calls = "".join(f'string(spectrum({f})) + ";";' for f in curves)
        theirs = run(["Singular", "-q"], f'LIB "gmssing.lib"; ring r = 0, (x, y), ds; {calls} quit;')
        self.assertEqual(*[re.sub(r"[\s\[\]]", "", text) for text in [ours, theirs]])

    def test_ideals_of_curves_and_their_tjurina_numbers_are_singulars(self):
        curves = ["t^3, t^4+t^5, t^5", "t^4, t^6+t^7, t^9", "t^4, t^5+t^6, t^6, t^7", "t^5, t^6, t^7, t^9"]
        for curve in curves:
            with self.subTest(curve):
                count = curve.count(",") + 1
                names = f'List([1 .. {count}], i -> X(Rationals, Concatenation("x(", String(i), ")")))'
                ideal, tjurina = gap(
                    f'{IN_SPACE} SetPrintFormattingStatus("*stdout*", false);'
                    f'Print(EquationsOfCurve([{curve}], {names}), "\\n"); TjurinaNumber([{curve}]);'
                ).splitlines()
                ring, graph = peers("analytic").elimination(0, curve)
                script = f"""LIB "sing.lib"; ring r = {ring}; {graph} ideal theirs = std(eliminate(given, t));
                    ideal ours = {ideal[1:-1]}; size(reduce(ours, theirs)); size(reduce(theirs, std(ours)));
                    ring s = 0, (x(1..{count})), ds; printlevel = -1; vdim(T_1(minbase(imap(r, theirs)))); quit;"""
                self.assertEqual(run(["Singular", "-q"], script).split()[-3:], ["0", "0", tjurina])

    def test_invariants_of_complete_intersections_are_singulars(self):
        germs = [given for given in peers("analytic").GERMS.values() if given.count(",") == 1]
        asked = "".join(f"A := CurveAlgebraOfEquations([{g}]);; MilnorNumber(A); TjurinaNumber(A);" for g in germs)
        # Singular's Milnor number needs a first equation with an isolated singularity.
        calls = "".join(f"I = {g}; milnor(ideal(I[1] + 2 * I[2], I[2])); tjurina(I);" for g in germs)
        script = f'LIB "sing.lib"; ring r = 32003, (x, y, z), ds; ideal I; printlevel = -1; {calls} quit;'
        self.assertEqual(gap(IN_SPACE + asked).split(), run(["Singular", "-q"], script).split())

    def test_genera_over_the_rationals_are_singulars(self):
        curves = peers().OVER_Q.values()
        ours = gap(LOAD + "".join(f"GeometricGenus({curve});" for curve in curves))
        calls = "".join(f"genus(ideal({curve}));" for curve in curves)
        theirs = run(["Singular", "-q"], f'LIB "normal.lib"; ring r = 0, (x, y), dp; {calls} quit;')
        self.assertEqual(ours.split(), theirs.split())

    def test_weierstrass_semigroups_are_singulars(self):
        for p, curve, point, last in [*peers().OF_CODES.values(), (5, "y^5+2*x^9+3*x^3+x-y", "[0, 1, 1]", 33)]:
            with self.subTest(curve):
                ours = gap(f"{LOAD} S := WeierstrassSemigroup({curve}, GF({p}), {point});; S{{[1 .. 40]}};")
                script = f"""{peers().WEIERSTRASS} ring r = {p}, (x, y), lp;
                    string(semigroup({curve}, intvec({point[1:-1]}), {last})); quit;"""
                theirs = literal_eval(run(["Singular", "-q"], script).splitlines()[-1])
                self.assertEqual([n for n in literal_eval(ours) if n <= last], list(theirs))

    def test_guava_takes_the_codes_in_either_order_of_loading(self):
        # Klein's quartic gives a [23, 8, 13] code, and the dual Hermitian code reaches the bound of Feng and Rao.
        code = """
            code := GeneratorMatCode(OnePointCodeMatrix(x^3*y+y^3+x, GF(8), [0, 0], 10), GF(8));;
            [WordLength(code), Dimension(code), MinimumDistance(code)];
            C := ProjectivePlaneCurve(y^2+y+x^3, GF(4));;
            MinimumDistance(CheckMatCode(OnePointCodeMatrix(C, [0, 1, 0], 3), GF(4)));
            FengRaoDistance(WeierstrassSemigroup(C, [0, 1, 0]), 1, 4);
        """
        guava = 'LoadPackage("guava", false);;'
        for load in [guava + LOAD, LOAD + guava]:
            self.assertEqual(gap(load + code).splitlines(), ["[ 23, 8, 13 ]", "3", "3"])

    def test_scripts_print_what_they_do_with_numericalsgps_alone(self):
        code = f"""
            Read("{PACKAGE}/tst/cases/scripts.g");;
            for script in scripts do Print(script.name, " ", HexSHA256(String(script.call())), "\\n"); od;
        """
        theirs, ours = (gap(f'LoadPackage("{name}");; {code}') for name in ["numericalsgps", "rustsemival"])
        self.assertEqual(ours, theirs)
        self.assertRegex(ours, r"gorenstein-sweep [0-9a-f\\\n]{60,}$")

    def test_the_suite_of_numericalsgps_passes(self):
        output = gap(
            'LoadPackage("rustsemival");;'
            'Test(Filename(DirectoriesPackageLibrary("numericalsgps", "tst"), "testall.tst"),'
            '     rec(compareFunction := "uptowhitespace"));'
        )
        self.assertEqual(output.splitlines()[-1], "true", output)
