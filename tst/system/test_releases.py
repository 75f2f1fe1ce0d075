"""What was written against a release, or stored with one, works with this checkout."""

import shutil
import sys
import tempfile
import unittest
from pathlib import Path

from c_support import c_library
from support import LOAD, PACKAGE, gap, plain_gap, run

RELEASES = ["171f3df"]

OBJECTS = """
    t := X(GF(9), "t");;
    objects := [CurveAlgebra_Local([x^4, x^6+x^7]), CurveAlgebra_Global([x^4, x^6+x, 3]),
        CurveAlgebra_Local([x^4/(1-x), TruncatedSeries(x^6+E(3)*x^7+x^40, 30), TruncatedSeries(0*x, 50)]),
        CurveAlgebra_Global([t^3+Z(9)*t, t^4]), CurveAlgebra_Local([y^2, TruncatedSeries(y^3/(1-y), 9)]),
        TruncatedSeries(x^2/(1-x), 5), TruncatedSeries(x+x^9, 3), TruncatedSeries(0*x, 15),
        TruncatedSeries(x^0, 2)];;
"""
# It asks only what every release answers.
SUMMARY = """
    Summary := function(A)
      if IsTruncatedSeries(A) then return Subduction_Local(A, [x^3]); fi;
      return [MinimalGenerators(SemigroupOfValues(A)), MinimalReducedBasis(A), ElementWithValue(A, 12),
              Length(ToricDeformation(A).family), A = objects[1], DisplayString(A)];
    end;;
"""
ASK = 'Perform(objects, function(A) Print(Summary(A), "\\n"); end);\n'

# A release promises its answers, and not its refusals or progress reports. The tables are long, and
# today's suite runs them too.
SUITE = """
    LoadPackage("rustsemival");;
    Same := function(expected, found)
      return ForAny(["Error, ", "#I  "], start -> StartsWith(expected, start))
        or TEST.compareFunctions.uptowhitespace(expected, found);
    end;;
    TestDirectory(DirectoriesPackageLibrary("rustsemival", "tst"),
      rec(exclude := ["tables.tst"], testOptions := rec(compareFunction := Same, width := 400)));
"""


class Release:
    """A release with its own module, in a GAP root of its own."""

    def __init__(self, commit, root):
        self.directory = root / "pkg/rustsemival"
        run([sys.executable, "-B", PACKAGE / "bench/release.py", commit, root])
        self.command = [plain_gap(), "-l", f"{root};", "-l", f";{PACKAGE}/.deps/gap", "-q", "-A", "-r"]

    def gap(self, code, *flags):
        return run([*self.command, "--quitonbreak", *flags], "SizeScreen([4000]);;\n" + code).strip()

    def take_the_newest_module(self):
        shutil.copytree(PACKAGE / "bin", self.directory / "bin", dirs_exist_ok=True)


class Releases(unittest.TestCase):
    def test_each_release(self):
        for commit in RELEASES:
            with self.subTest(commit), tempfile.TemporaryDirectory() as scratch:
                release = Release(commit, Path(scratch))
                self.check_printed_text(release)
                self.check_workspace(release, Path(scratch) / "saved")
                self.check_suite(release)
                self.check_c_example(release, Path(scratch) / "example")

    def check_printed_text(self, release):
        texts = release.gap(LOAD + OBJECTS + 'Perform(objects, function(A) Print(A, "\\n"); end);').splitlines()
        self.assertEqual(len(texts), 9)
        reread = f"{OBJECTS} objects := [{', '.join(texts)}];;\n"
        self.assertEqual(gap(LOAD + reread + SUMMARY + ASK), gap(LOAD + OBJECTS + SUMMARY + ASK))

    def check_workspace(self, release, saved):
        # Some results are stored before the workspace is saved, and the rest are found after.
        release.gap(f'{LOAD}{OBJECTS}{SUMMARY} x^4 in objects[1]; Summary(objects[2]);;\nSaveWorkspace("{saved}");')
        expected = release.gap(ASK, "-L", saved)
        self.assertIn("[ 4, 6, 13 ]", expected)
        release.take_the_newest_module()
        self.assertEqual(release.gap(ASK, "-L", saved), expected)

    def check_suite(self, release):
        """The release's tests pass with its GAP code on the newest module, and with the newest GAP code."""
        self.assertIn("No errors detected", release.gap(SUITE))
        for part in ["gap", "init.g", "read.g"]:
            run(["rm", "-r", release.directory / part])
            run(["cp", "-r", PACKAGE / part, release.directory])
        self.assertIn("No errors detected", release.gap(SUITE))

    def check_c_example(self, release, program):
        directory = c_library()
        library = [f"-L{directory}", f"-Wl,-rpath,{directory}", "-lrustsemival"]
        run(["cc", "-Iinclude", "doc/example.c", "-o", program, *library], cwd=release.directory)
        self.assertIn("basis: 1 x^13 -1/2 x^15", run([program]))
