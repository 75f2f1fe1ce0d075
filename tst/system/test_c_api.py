"""The library built without GAP, against its header and the C example."""

import re
import tempfile
import unittest

from support import PACKAGE, c_library, run

EXPECTED = """\
semigroup: 4 6 13, conductor 16, genus 8
semigroup: 4 7, conductor 18, genus 9
basis: 1 x^4
basis: 1 x^6 1 x^7
basis: 1 x^13 -1/2 x^15
exact remainder: 1 x^6 1 x^7
refused: the values have the common divisor 4
semigroup: 4 6 15, conductor 18, genus 9
semigroup: 4 7, conductor 18, genus 9
basis: 1 x^4
basis: 1 x^6 1 x^7
basis: 1 x^15
exact remainder: 1 x^6 1 x^7
refused: the values have the common divisor 4
binomial: 0 2 0 ~ 3 0 0
binomial: 0 0 2 ~ 5 1 0
"""


class CApi(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.directory = c_library()

    def test_the_header_declares_exactly_the_exports(self):
        header = (PACKAGE / "include/rustsemival.h").read_text()
        exports = run(["nm", "-D", "--defined-only", "-j", self.directory / "librustsemival.so"])
        self.assertEqual(set(re.findall(r"\b(rsv_\w+)\(", header)), set(exports.split()))

    def test_the_example_runs_cleanly_under_valgrind(self):
        with tempfile.TemporaryDirectory() as scratch:
            # The linker refuses any symbol that the library leaves undefined, such as one of GAP's.
            flags = ["-std=c99", "-Wall", "-Wextra", "-Werror", "-Wl,--no-allow-shlib-undefined"]
            library = [f"-L{self.directory}", f"-Wl,-rpath,{self.directory}", "-lrustsemival"]
            run(["cc", *flags, "-Iinclude", "doc/example.c", "-o", f"{scratch}/example", *library], cwd=PACKAGE)
            valgrind = ["valgrind", "-q", "--error-exitcode=1", "--leak-check=full"]
            self.assertEqual(run([*valgrind, f"{scratch}/example"]), EXPECTED)
            self.assertEqual(run([f"{scratch}/example"]), EXPECTED)
