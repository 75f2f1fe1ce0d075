"""Results that cross between processes: forks, files, and SCSCP workers on the loopback address."""

import tempfile
import unittest
from pathlib import Path

from support import LOAD, PACKAGE, gap

TRAVEL = LOAD + 'ReadPackage("rustsemival", "tst/support/load.g");;\n'
FORK = TRAVEL + "Fork := {list, f} -> ParListByFork(list, f, rec(NumberJobs := 2));;\n"


class Forks(unittest.TestCase):
    def test_a_sweep_returns_semigroups_and_algebras(self):
        code = """
            algebras := Fork([7, 9], n -> CurveAlgebra_Local([x^4, x^6+x^n]));;
            List(algebras, A -> [HasSemigroupOfValues(A), TjurinaNumber(A)]);
            List(Fork([7, 9], n -> L([x^4, x^6+x^n])), MinimalGenerators);
            Fork([2, 3], n -> SemigroupOfValues(x^n+y^n)) = List([2, 3], n -> SemigroupOfValues(x^n+y^n));
        """
        expected = "[ [ true, 14 ], [ true, 16 ] ]\n[ [ 4, 6, 13 ], [ 4, 6, 15 ] ]\ntrue"
        self.assertEqual(gap(FORK + code), expected)

    def test_indeterminates_that_each_fork_makes_are_told_apart(self):
        code = """
            General := g -> GeneralPlaneBranch(NumericalSemigroup(g), x);;
            Strata := G -> DifferentialStrata(G.pols, x : assume := G.assume);;
            found := Fork([[4, 9], [5, 7]], g -> [General(g), Strata(General(g))]);;
            Difference(found[1][1].parameters, found[2][1].parameters);
            List(found, First) = List([[4, 9], [5, 7]], General);
            List(found, pair -> List(pair[2], s -> s.tjurina)) = List(found, pair -> List(Strata(pair[1]), s -> s.tjurina));
            Fork([7, 9], n -> ToricDeformation(CurveAlgebra_Local([x^4, x^6+x^n])))[2]
              = ToricDeformation(CurveAlgebra_Local([x^4, x^6+x^9]));
        """
        self.assertEqual(gap(FORK + code), "[ a19, a15, a10 ]\ntrue\ntrue\ntrue")

    def test_results_come_back_in_the_field_of_the_input(self):
        code = """
            fields := List([1, 2], _ -> AlgebraicExtension(Rationals, x^2-2));;
            Basis_ := K -> L([X(K, 1)^4, X(K, 1)^6+PrimitiveElement(K)*X(K, 1)^7], "basis");;
            Fork(fields, Basis_) = List(fields, Basis_);
            List(Fork([2, 3], n -> ParametrizationsOfBranches(y^3-n*x^3, 3)[1]), c -> c.parametrization);
            List([2, 3], n -> ParametrizationsOfBranches(y^3-n*x^3, 3)[1].parametrization);
        """
        same, forked, direct = gap(FORK + code).splitlines()
        self.assertEqual((same, forked), ("true", direct))

    def test_another_method_for_semigroups_is_left_alone(self):
        method = 'InstallMethod(IO_Pickle, [IsFile, IsNumericalSemigroup], {f, S} -> IO_Pickle(f, "theirs"));'
        ask = "IO_Unpickle(IO_Pickle(NumericalSemigroup(2, 3)));"
        self.assertEqual(gap(f'LoadPackage("io");; LoadPackage("numericalsgps");; {method}\n{LOAD}{ask}'), '"theirs"')
        self.assertEqual(gap(LOAD + method + ask), '"theirs"')


class Files(unittest.TestCase):
    def test_a_file_of_each_format_opens(self):
        code = """
            K := AlgebraicExtension(Rationals, x^2-2);; stored := IO_Unpickle(IO_File("tst/cases/format-1.pickle"));;
            HasTjurinaNumber(stored[1]) and HasSmallElements(stored[4]) and Travel.IsSame(stored, Travel.Stored(x, y, K));
        """
        self.assertEqual(gap(TRAVEL + code, cwd=PACKAGE), "true")

    def test_a_bad_file_gives_a_warning_and_spoils_no_other(self):
        whole = (PACKAGE / "tst/cases/format-1.pickle").read_bytes()
        for data, problem in [
            (whole[: whole.index(b"algebra")], "cut short"),
            (whole.replace(b":isLocal", b":isLocAl"), "damaged"),
            (whole.replace(b"rustsemival 1", b"rustsemival 7"), "install a newer rustsemival"),
        ]:
            with self.subTest(problem), tempfile.NamedTemporaryFile() as file:
                Path(file.name).write_bytes(data)
                code = f'IO_Unpickle(IO_File("{file.name}")); l := [1];; IO_Unpickle(IO_Pickle([l, l]));'
                self.assertRegex(gap(LOAD + code), rf"^#I  IO_Unpickle: .*{problem}\nIO_Error\n\[ \[ 1 \], \[ 1 \] \]$")
