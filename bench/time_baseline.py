"""Times a baseline on one curve, by the protocol in systems.py: KIND CHARACTERISTIC INPUT."""

import sys
import time
from collections.abc import Callable
from functools import partial

import several_branches
from baseline import SOLVERS, Poly
from flint import fmpq_poly, nmod_poly
from systems import REPEAT_SECONDS


def read(text: str, p: int) -> Poly:
    """The polynomial in x that a GAP expression names, over Q or modulo p."""
    f = fmpq_poly([0]) + several_branches.evaluate(text, x=fmpq_poly([0, 1]))
    return nmod_poly([int(c) % p for c in f.numer().coeffs()], p) * pow(int(f.denom()), -1, p) if p else f


def prepare(kind: str, p: int, given: str) -> Callable[[], object]:
    if kind == "branches":
        return partial(several_branches.semigroup, several_branches.parse(given), p)
    return partial(SOLVERS[kind], [read(f, p) for f in given[1:-1].split(", ")])


def main() -> None:
    kind, characteristic, given = sys.argv[1:]
    call = prepare(kind, int(characteristic), given)
    print("ready", flush=True)
    calls, started = 0, time.perf_counter()
    while (elapsed := time.perf_counter() - started) < REPEAT_SECONDS:
        call()
        calls += 1
    print("seconds", elapsed / calls)


if __name__ == "__main__":
    main()
