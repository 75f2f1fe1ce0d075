"""Ctrl-C in a GAP on a terminal."""

import argparse
import importlib
import sys
import unittest
from unittest import mock

from support import PACKAGE, run
from terminal import Terminal

SETUP = (
    "h := x+x^2;; Dense := {t, n} -> UnivariatePolynomial(DefaultField([LeadingCoefficient(t)]),"
    " List([1 .. n+1], i -> (i^3 mod 17 + 1) * LeadingCoefficient(t)));; t := X(GF(32003), 1);;"
    "e := E(7)*x;; w := X(GF(2^89-1), 1);; ITER_POLY_WARN := false;; a := X(Rationals, 11);; b := X(Rationals, 12);;"
    "s := X(PolynomialRing(Rationals, [a, b]), 1);;"
    "NS := NumericalSemigroup;;"
    "c := Z(101^2) * X(GF(101^2), 11)^0;; q := X(PolynomialRing(GF(101^2), [11]), 1);;\n"
)

# Each needs over twenty times HEAD_START, so that a phase deaf to Ctrl-C cannot pass by ending.
PHASES = {
    "exact chain": 'L([h^128, h^192+h^224+h^240+h^248+h^252+h^254+h^255], "basis")',
    "primes on threads": 'L([h^120, h^150+h^151], "basis")',
    "limbs on threads": 'L([x^320*(1+3*x-x^2), x^330*(1-x+7*x^3)], "basis")',
    "halves": 'L([(t+t^2)^1600, (t+t^2)^2000+(t+t^2)^2001], "basis")',
    "huge integers": 'L([x^16, x^24+(7^400000+1)/3^700000*x^28+x^30+x^31], "basis")',
    "millions of digits": "ParametrizationsOfBranches((y^2-7^(10^7)*x^3)^2+x^7, 1000)",
    "local sweep": "L([t^75000+t^75001, t^105000+t^105003, t^135000+t^135002])",
    "global echelon": "G([Dense(t, 1500), Dense(t, 2000), Dense(t, 2400)])",
    "number field": 'L([x^150*(1+3*e-x^2), x^190*(1-x+7*e^3)], "basis")',
    "parameters": 'L([(s+a*s^2)^30, (s+b*s^2)^31], "basis")',
    "large prime": "L([w^30000+w^30001, w^42000+w^42003, w^54000+w^54002])",
    "arithmetic in GAP": "L([q^7500+c*q^7501, q^10500+q^10501+q^10503, q^13500+q^13501+q^13502])",
    "expression": "ExpressInGenerators(CurveAlgebra_Local([x^4, x^6+x^7]), x^4/(1-x^4), 10^7)",
    "resultant": "ImplicitEquationOfCurve(Dense(x, 200), Dense(x, 301))",
    "delta-sequences": "DeltaSequencesWithFrobeniusNumber(10^6+1)",
    "resolution": "NumberOfBranches(((y^2+x^3)^2+x^5*y+e*y^9) * ((y^2+x^3)^2+x^5*y+e*y^9+x^20000))",
    "Tjurina number": "TjurinaNumber(Sum([110 .. 170], n -> Sum([0 .. n], i -> (i+n)^i mod 7^90 * x^i*y^(n-i))))",
    "parametrisation": "ParametrizationsOfBranches(y^2-x^3-Sum([2 .. 30], n -> x^n*y^n+x^(n+2)*y), 6*10^4)",
    "discriminant": "GeometricGenus(Dense(x, 90) * x^2 + Value(Dense(x, 90), [x], [x+y]) * y^2)",
    "places": "PlacesOfCurve(y^200+x*y+x^201+1, GF(1000003))",
    "Riemann-Roch": "RiemannRochBasis(x^7+y^7+3*x^2*y+5*x*y^3+x+y, [[[0, 0], 600]])",
    "several branches": "CohenMacaulayType(List([1 .. 3], i -> [h^90, i*h^91+x^93, h^93+i^2*x^97]))",
    "cases": "DifferentialStrata([x^13, x^14 + Sum([15 .. 60], n -> X(Rationals, n) * x^n)], x)",
    "conditions": "SemigroupStrata_Global([x^11+a*x^2+b*x, x^13+b*x^3+x, x^14+a*b*x^5+x^2], x)",
    "multiples of an ideal": "AsymptoticRatliffRushNumber([10^6, 10^6+1] + NumericalSemigroup(10^6, 10^6+1))",
    "sums of generators": "10^6 * ([0, 1] + NumericalSemigroup(3, 5))",
    "Feng-Rao": "FengRaoNumber(NumericalSemigroup(101, 157, 211), 60)",
    "Graver basis": "DegreesOfPrimitiveElementsOfNumericalSemigroup(NS(1009, 1511, 2003, 2503, 2707, 2903))",
    "kernel binomials": "KernelBinomials(List([1 .. 4000], i -> 4*10^6 + i^2))",
}


class Interrupts(unittest.TestCase):
    def setUp(self):
        self.gap = Terminal()
        self.addCleanup(self.gap.close)
        self.gap.ask(SETUP.replace("\n", " "))

    def test_quit_leaves_gap_usable_and_gives_the_memory_back(self):
        # The phases take several hundred MiB in all. glibc may keep 64 MiB for the one helper thread.
        self.gap.ask('SetUserPreference("rustsemival", "Threads", 2);')
        before = self.gap.resident_mib()
        for phase, call in PHASES.items():
            self.gap.interrupt(call)
            self.gap.send("quit;")
            self.assertEqual(self.gap.ask("", "MinimalGenerators(L([x^4, x^6+x^7]))"), "[ 4, 6, 13 ]", phase)
            self.assertLess(self.gap.resident_mib(), before + 64 + 24, phase)

    def test_return_goes_on_to_the_answer(self):
        # The loop ends only after the break loop, so the interrupt meets it on a machine of any speed.
        call = 'L([h^32, h^48+h^56+h^60+h^62+h^63], "basis")'
        self.gap.ask(f"expected := {call};; found := [];; done := false;; finished := 0;;")
        self.gap.interrupt(f"repeat Add(found, {call} = expected); until done")
        self.gap.ask("done := true;; finished := Length(found);;")
        self.gap.send("return;")
        self.gap.expect("<<ended>>", 120)
        self.assertEqual(self.gap.ask("", "[Set(found), Length(found) - finished]"), "[ [ true ], 1 ]")


class Sweep(unittest.TestCase):
    def test_large_calls_stop_and_leave_gap_right(self):
        functions = "ExpressInGenerators:precision|MinimalReducedBasis|TjurinaNumber"
        options = ["--function", functions, "--field", "Q", "--shape", "plane_branch", "--kind", "dense"]
        report = run([sys.executable, "-B", PACKAGE / "bench/sweep.py", "--interrupt", "--cap", 0.6, *options])
        self.assertRegex(report, r"(?s)\| scale \| 3 \| [1-3] \|.*\| precision \| 1 \| 1 \|.*\n0 of \d+ calls reported")

    def test_a_deaf_call_is_reported(self):
        sys.path.append(str(PACKAGE / "bench"))
        sweep, calls = map(importlib.import_module, ["sweep_interrupts", "sweep_calls"])
        interrupts = sweep.Interrupts(argparse.Namespace(threads=1))
        self.addCleanup(interrupts.worker.stop)
        # A gcd is one step for GAP, and this one takes over ten times the patience.
        interrupts.worker.ask("m := 3^(10^8);; n := 5^(7*10^7);;", 120)
        trial = sweep.Trial(calls.Call("GcdInt", "Q", "", "", 0), "scale")
        with mock.patch.object(sweep, "PATIENCE_SECONDS", 1.5):
            interrupts.attempt(trial, "GcdInt(m, n);;", 0.3)
        self.assertTrue(trial.is_reported(), trial)
