"""Ctrl-C in a GAP on a terminal."""

import os
import pty
import re
import select
import signal
import time
import unittest
from pathlib import Path

from support import GAP, LOAD

SETUP = LOAD + (
    "h := x+x^2;; Dense := {t, n} -> UnivariatePolynomial(DefaultField([LeadingCoefficient(t)]),"
    " List([1 .. n+1], i -> (i^3 mod 17 + 1) * LeadingCoefficient(t)));; t := X(GF(32003), 1);;"
    "e := E(7)*x;; w := X(GF(2^89-1), 1);;\n"
)

# Each runs far longer than the test waits.
PHASES = {
    "exact chain": 'L([h^128, h^192+h^224+h^240+h^248+h^252+h^254+h^255], "basis")',
    "primes on threads": 'L([x^150*(1+3*x-x^2), x^190*(1-x+7*x^3)], "basis")',
    "huge integers": 'L([x^16, x^24+(7^400000+1)/3^700000*x^28+x^30+x^31], "basis")',
    "local sweep": "L([t^15000+t^15001, t^21000+t^21003, t^27000+t^27002])",
    "global echelon": "G([Dense(t, 1500), Dense(t, 2000), Dense(t, 2400)])",
    "number field": "G([Dense(x, 20)+e, Dense(x, 24), Dense(x, 30)+e^2])",
    "arithmetic in GAP": "L([w^1500+w^1501, w^2100+w^2103, w^2700+w^2702])",
    "resultant": "ImplicitEquationOfCurve(Dense(x, 200), Dense(x, 301))",
    "delta-sequences": "DeltaSequencesWithFrobeniusNumber(10^6+1)",
    "kernel binomials": "KernelBinomials(List([1 .. 400], i -> 10^6 + i^2))",
}


class Terminal:
    def __init__(self):
        self.pid, self.master = pty.fork()
        if self.pid == 0:
            os.execv(GAP[0], [GAP[0], "-b", "-A", "-n", "-x", "4000"])
        self.ask(SETUP.replace("\n", " "))

    def send(self, line):
        os.write(self.master, line.encode() + b"\n")

    def expect(self, pattern, seconds):
        text, deadline = "", time.monotonic() + seconds
        while not (found := re.search(pattern, text)):
            left = deadline - time.monotonic()
            assert left > 0 and select.select([self.master], [], [], left)[0], f"no {pattern} in {text!r}"
            text += os.read(self.master, 1 << 16).decode()
        return found

    def ask(self, statements, expression='""'):
        self.send(f'{statements} Print("<", "<", {expression}, ">", ">\\n");')
        return self.expect(r"<<(.*)>>", 120).group(1)

    def interrupt(self, seconds):
        time.sleep(seconds)
        os.kill(self.pid, signal.SIGINT)
        self.expect(r"(?s)user interrupt.*brk> ", 1)

    def resident_mib(self):
        return int(Path(f"/proc/{self.pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE") >> 20

    def close(self):
        os.kill(self.pid, signal.SIGKILL)
        os.waitpid(self.pid, 0)
        os.close(self.master)


class Interrupts(unittest.TestCase):
    def setUp(self):
        self.gap = Terminal()
        self.addCleanup(self.gap.close)

    def test_quit_leaves_gap_usable_and_gives_the_memory_back(self):
        # The phases take several hundred MiB in all. glibc may keep 64 MiB for the one helper thread.
        self.gap.ask('SetUserPreference("rustsemival", "Threads", 2);')
        before = self.gap.resident_mib()
        for phase, call in PHASES.items():
            self.gap.send(f"{call};;")
            self.gap.interrupt(2)
            self.gap.send("quit;")
            self.assertEqual(self.gap.ask("", "MinimalGenerators(L([x^4, x^6+x^7]))"), "[ 4, 6, 13 ]", phase)
            self.assertLess(self.gap.resident_mib(), before + 64 + 24, phase)

    def test_return_goes_on_to_the_answer(self):
        # The call is repeated so that the interrupt meets it on a machine of any speed.
        call = 'L([h^32, h^48+h^56+h^60+h^62+h^63], "basis")'
        self.gap.ask(f"expected := {call};;")
        self.gap.send(f"found := Set([1 .. 12], i -> {call});;")
        self.gap.interrupt(0.7)
        self.gap.send("return;")
        self.assertEqual(self.gap.ask("", "found = [expected]"), "true")
