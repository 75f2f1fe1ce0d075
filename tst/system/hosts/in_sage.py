"""Evaluates each line of its input in Sage's libgap, and prints a line for each."""

import sys

import sage.all__sagemath_gap  # noqa: F401
from sage.libs.gap.libgap import libgap

for line in sys.stdin:
    try:
        print(libgap.eval(line), flush=True)
    except KeyboardInterrupt:
        print("interrupted", flush=True)
    except ValueError as error:
        print(" ".join(str(error).split()), flush=True)
