"""Address space limits, workspaces, forks, and a long run of random calls."""

import os
import resource
import tempfile
import unittest

from support import GAP, LOAD, PACKAGE, gap, run

THREADED = 'h := x+x^2;; basis := L([h^16, h^24+h^28+h^30+h^31], "basis");;\n'


class Robustness(unittest.TestCase):
    def test_what_passes_ulimit_is_refused_and_gap_goes_on(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))

        calls = [
            'L([x^(10^6)+x^(10^6+1), x^(10^6+1)+x^(2*10^6)], "basis")',
            'L([x^(10^4)/(1-x), x^(10^4+1)], "basis")',
            "G([x^2+x, x^5], 10^9)",
            "Gaps(NumericalSemigroup(10^5, 10^5+1))",
            "Genus(NumericalSemigroup(10^9, 10^9+7, 10^9+9))",
            "KernelBinomials([10^9, 10^9+7, 10^9+9])",
            "SmallElements(SemigroupOfValues(x^30+y^30))",
            "DotResolutionGraph(y^2-x^(10^9))",
            "DegreeOfSingularity([[x^(10^4), x^(10^4+1), 0], [0, 0, x]])",
            "L([x^(10^8)+x^(10^8+1), x^(10^8+2), x^(10^8+5)])",
        ]
        code = LOAD + "".join(f"{call};\n" for call in calls) + THREADED
        code += 'Length(L([x^(10^6)+x^(10^6+1), x^(15*10^5)+x^(15*10^5+7)], "basis")) + Length(basis);\n'
        output = run([*GAP, "-T", "-x", "400", "-s", "400m"], code, preexec_fn=limit)
        errors = [line for line in output.splitlines() if line.startswith("Error")]
        self.assertEqual(len(errors), len(calls), output)
        for error in errors:
            self.assertRegex(error, "would pass the memory limit.*raise it with")
        self.assertEqual(output.split()[-1], "8")

    def test_nothing_leaks_when_gap_runs_out_of_memory(self):
        # Each call holds 80 MiB in Rust when GAP fails, so one leak would get the last call refused.
        code = LOAD + 't := X(GF(2), "t");; SetUserPreference("rustsemival", "MemoryLimit", 700);\n'
        code += "Subduction_Local(t/(1-t), [t^(10^9)], 4*10^7);;\n" * 3
        code += f'SetUserPreference("rustsemival", "MemoryLimit", 40);\n{THREADED} Length(basis);\n'
        output = run([*GAP, "-T", "-x", "400", "-K", "300m", "-o", "300m"], code)
        errors = [line for line in output.splitlines() if line.startswith("Error")]
        self.assertEqual([error.split()[1:3] for error in errors], [["Cannot", "allocate"]] * 3, output)
        self.assertEqual(output.split()[-1], "5")

    def test_a_saved_workspace_restores(self):
        with tempfile.TemporaryDirectory() as scratch:
            gap(
                f"{LOAD}{THREADED} A := CurveAlgebra_Local([x^4, x^6+x^7]);; x^4 in A;"
                "C := CurveAlgebra_Local(x*y*(y^2-x^3));; S := SemigroupOfValues([[x, 0], [0, x], [x, x]]);;"
                "N := NumericalSemigroup(6, 9, 20, 26);; Genus(N);; it := IteratorOfNumericalSemigroupsWithGenus(3);;"
                f'B := CurveAlgebra_Global([x^4, x^6+x]);;\nSaveWorkspace("{scratch}/saved");'
            )
            code = (
                '[2*x^13+x^14 in A, TjurinaNumber(A), MinimalReducedBasis(B), L(basis, "basis") = basis];'
                "[TjurinaNumber(C), Length(SmallElements(S))];"
                "[BettiElements(N), Gaps(N / 5), Generators(NextIterator(it)), 43 in N];"
                'UseRustSemival(false); Length(L([x^4, x^4+x^5], "basis"));'
            )
            expected = "[ true, 14, [ x^4, x^6+x, x^7+1/2*x^2 ], true ]\n[ 12, 6 ]\n"
            expected += "[ [ 18, 60 ], [ 1, 2, 5 ], [ 4, 5, 6, 7 ], false ]\n3"
            self.assertEqual(gap(code, "-L", f"{scratch}/saved"), expected)

    def test_forks_work_after_a_threaded_call(self):
        code = (
            f'{LOAD}{THREADED} LoadPackage("io");;'
            'f := a -> L([h^16, a*(h^24+h^28+h^30+h^31)], "basis") = basis;;'
            "ParListByFork([1 .. 4], f, rec(NumberJobs := 2));"
            "ParListByFork([-2 .. 1] / 2, a -> MinimalGenerators(L([x^4, x^6+x^7, x^13+a*x^15])),"
            "              rec(NumberJobs := 2));"
        )
        self.assertEqual(
            gap(code),
            "[ true, true, true, true ]\n[ [ 4, 6, 13, 15 ], [ 4, 6, 13 ], [ 4, 6, 13, 15 ], [ 4, 6, 13, 15 ] ]",
        )

    def test_memory_does_not_grow_over_100000_calls(self):
        code = """
            LoadPackage("io");; LoadPackage("rustsemival");; ReadPackage("rustsemival", "tst/support/load.g");;
            Measure := function()
              CollectGarbage(true);
              Display(1024 * GasmanStatistics().full.livekb - 1536 * NEW_TYPE_CACHE_MISS);
              IO_kill(IO_getpid(), IO.SIGUSR2);
            end;;
            Calls := n -> Stress.Run(Stress.PublicCall, n) + Stress.Run(Stress.KernelCall, n);;
            Calls(10000);; Measure(); Calls(50000); Measure();
        """
        with tempfile.TemporaryDirectory() as scratch:
            run(["cc", "-shared", "-fPIC", "-o", f"{scratch}/heap.so", PACKAGE / "tst/system/heap.c"])
            output = gap(code, env={**os.environ, "LD_PRELOAD": f"{scratch}/heap.so"})
        bags_before, heap_before, answered, bags_after, heap_after = map(int, output.split())
        self.assertGreater(answered, 25000)
        self.assertLess(heap_after - heap_before, 1 << 20)
        # GAP keeps each field and each type that it has made. Those come to 1.5 KiB for a type, which is left out.
        self.assertLess(bags_after - bags_before, 1 << 20)
