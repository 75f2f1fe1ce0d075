"""Times the baseline on one curve, by the protocol in systems.py: KIND CHARACTERISTIC INPUT."""

import re
import sys
import time

from baseline import SOLVERS, Poly
from flint import fmpq, fmpq_poly, nmod_poly
from systems import REPEAT_SECONDS


def read(text: str, p: int) -> Poly:
    """The polynomial in x that a GAP expression names, over Q or modulo p."""
    python = re.sub(r"(?<![\^\d])(\d+)", r"Q(\1)", text).replace("^", "**")
    f = fmpq_poly([0]) + eval(python, {"x": fmpq_poly([0, 1]), "Q": fmpq})
    return nmod_poly([int(c) % p for c in f.numer().coeffs()], p) * pow(int(f.denom()), -1, p) if p else f


def main() -> None:
    kind, characteristic, given = sys.argv[1:]
    pols = [read(f, int(characteristic)) for f in given[1:-1].split(", ")]
    print("ready", flush=True)
    calls, started = 0, time.perf_counter()
    while (elapsed := time.perf_counter() - started) < REPEAT_SECONDS:
        SOLVERS[kind](pols)
        calls += 1
    print("seconds", elapsed / calls)


if __name__ == "__main__":
    main()
