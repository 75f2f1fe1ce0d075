"""The results that the module keeps for a curve object, across Ctrl-C and processes."""

import tempfile
import unittest

from support import LOAD, gap
from terminal import Terminal

BUILT = 'Built := {} -> _RustSemival.Call("kept curves", 0, []).built;;'
# The two differ in one coefficient, and only the first is a basis.
CURVES = "first := [x^4, x^6+x^7, x^13+x^14/2];; second := [x^4, x^6+x^7, x^13+x^14/3];; Ask := IsBasisOfCurve_Local;;"


class KeptResults(unittest.TestCase):
    def test_they_outlast_an_interrupt(self):
        terminal = Terminal()
        self.addCleanup(terminal.close)
        terminal.ask(f"{BUILT} pols := [x^4, x^6+x^7];; A := CurveAlgebra_Local(pols);;")
        terminal.interrupt("ExpressInGenerators(A, x^4/(1-x^4), 10^7)")
        terminal.send("quit;")
        ask = "before := Built();; basis := MinimalReducedBasis(A);;"
        self.assertEqual(terminal.ask(ask, '[Built() - before, basis = L(pols, "basis")]'), "[ 0, true ]")

    def test_forks_give_one_number_to_different_curves(self):
        code = f"""{LOAD} {BUILT} {CURVES}
            A := CurveAlgebra_Local(first);; Ask(A);;
            Work := function(pols)
              local before;
              before := Built();
              return [Ask(A), Built() - before, CurveAlgebra_Local(pols)];
            end;;
            replies := ParListByFork([first, second], Work, rec(NumberJobs := 2));;
            expected := List([first, second], pols -> Ask(CurveAlgebra_Local(pols)));;
            [expected[1] <> expected[2], Set(replies, reply -> reply{{[1, 2]}}) = [[expected[1], 0]],
             List(replies, reply -> Ask(reply[3])) = expected];
        """
        self.assertEqual(gap(code), "[ true, true, true ]")

    def test_a_restored_workspace_starts_without_them(self):
        with tempfile.TemporaryDirectory() as directory:
            workspace = f"{directory}/workspace"
            save = f'A := CurveAlgebra_Local(first);; expected := Ask(A);; SaveWorkspace("{workspace}");'
            gap(f"{LOAD} {BUILT} {CURVES} {save}")
            code = """
                B := CurveAlgebra_Local(second);; u := X(GF(5), 1);; v := X(GF(5), 2);;
                [Ask(A) = expected, Ask(A) = expected, Ask(B) = expected, Built(), TjurinaNumber(v^2-u^7)];
            """
            self.assertEqual(gap(code, "-L", workspace), "[ true, true, false, 2, 6 ]")
