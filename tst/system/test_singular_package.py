"""SemigroupOfValuesOfPlaneCurve, whenever GAP's singular package is loaded. A stand-in plays that package."""

import tempfile
import unittest
from pathlib import Path

from support import LOAD, gap

# It answers every question with a semigroup that no curve has, which shows who was asked.
STAND_IN = """
    SingularBaseRing := fail; SINGULARGBASIS := rec();
    SingularLibrary := Ignore; SingularSetBaseRing := Ignore;
    SingularInterface := {arguments...} -> [[3, 4, 5], [], [3]];
"""
ASK = """
    Ask := f -> MinimalGenerators(f(y^2-x^3));;
    answers := [Ask(SemigroupOfValuesOfPlaneCurve), Ask(kept)];; UseRustSemival(false);
    Add(answers, Ask(kept)); UseRustSemival(true); Add(answers, Ask(SemigroupOfValuesOfPlaneCurve)); answers;
"""
KEEP = "kept := SemigroupOfValuesOfPlaneCurve;;"


def stand_in(root):
    package = Path(root) / "pkg/singular"
    package.mkdir(parents=True)
    (package / "PackageInfo.g").write_text(
        'SetPackageInfo(rec(PackageName := "singular", Version := "9999", Subtitle := "", Date := "01/01/2026",'
        ' License := "GPL-2.0-or-later", Status := "dev", ArchiveURL := "https://example.org/a", PackageDoc := [],'
        ' ArchiveFormats := ".tar.gz", README_URL := "https://example.org", PackageInfoURL := "https://example.org",'
        ' AbstractHTML := "", PackageWWWHome := "https://example.org", AvailabilityTest := ReturnTrue,'
        " Dependencies := rec()));"
    )
    (package / "init.g").write_text(STAND_IN)


class SingularPackage(unittest.TestCase):
    def test_each_order_of_loading(self):
        for start, original in [
            (LOAD + KEEP, "2, 3"),
            ('LoadPackage("singular");;' + LOAD + KEEP + "NumSgpsUseSingular();;", "3 .. 5"),
            ('LoadPackage("numericalsgps");; NumSgpsUseSingular();;' + KEEP + LOAD, "3 .. 5"),
            (LOAD + KEEP + 'LoadPackage("singular");;', "2, 3"),
            (LOAD + KEEP + "NumSgpsUseSingular();; NumSgpsUseSingular();;", "3 .. 5"),
        ]:
            with self.subTest(start), tempfile.TemporaryDirectory() as root:
                stand_in(root)
                found = gap(start + ASK, "-l", f"{root};").splitlines()[-1].replace("3, 4, 5", "3 .. 5")
                self.assertEqual(found, f"[ [ 2, 3 ], [ 2, 3 ], [ {original} ], [ 2, 3 ] ]")

    def test_a_missing_package_leaves_ours(self):
        found = gap(f"{LOAD}{KEEP} Unbind(GAPInfo.PackagesInfo.singular); NumSgpsUseSingular(); {ASK}").splitlines()
        self.assertEqual(found[-2:], ["fail", "[ [ 2, 3 ], [ 2, 3 ], [ 2, 3 ], [ 2, 3 ] ]"])
