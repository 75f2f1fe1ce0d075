"""The baseline for several branches: the good semigroup of values, by dense linear algebra.

A branch is a list of n polynomials in x without constant term. Coordinate j of the r branches
is an element f_j of B = K[[x]]^r, and A = K[[f_1, ..., f_n]]. All is read off the image V of A
in B / x^N B, for a vector N of precisions.

Why N suffices. Let e_i be the multiplicity of branch i and m the maximal ideal of A, so that
mB = x^e B. If V contains x^c B / x^N B and N >= c + e, then x^c B lies in A + m x^c B, hence
in A by Nakayama's lemma.

Why it stops. The codimension of V is at most delta. If the branches are primitive and distinct,
a general projection makes them branches of a reduced plane curve of degree at most D, the sum of
their degrees, and so delta <= D(D-1)/2. A larger codimension proves that delta is infinite.

Values are those over the algebraic closure of K. Q is replaced by GF(PRIME).
"""

import re
from dataclasses import dataclass
from typing import Any

from flint import fmpq, fmpq_poly, nmod, nmod_mat, nmod_poly

PRIME = 2000000000000000057
Vector = tuple[int, ...]
Rows = list[list[nmod]]
Curve = list[list[nmod_poly]]


class NotACurve(ValueError):
    """The branches miss the origin, repeat each other, or are not primitive."""


@dataclass(frozen=True)
class GoodSemigroup:
    conductor: Vector
    delta: int
    small: list[Vector]  # the values between 0 and the conductor, both included, sorted


def evaluate(text: str, **variables: Any) -> Any:
    """The value of a trusted GAP expression in the variables, with rational constants."""
    python = re.sub(r"(?<![\^\d])\d+", r"Q(\g<0>)", text).replace("^", "**")
    return eval(python, {"__builtins__": {}, "Q": fmpq, **variables})


def parse(text: str) -> list[list[fmpq_poly]]:
    return [[fmpq_poly(f) for f in branch] for branch in evaluate(text, x=fmpq_poly([0, 1]))]


def order(f: nmod_poly) -> int:
    return next(k for k, a in enumerate(f.coeffs()) if a)


def echelon(rows: Rows, p: int) -> Rows:
    """The reduced echelon basis of the span of the rows."""
    if not rows:
        return []
    matrix, rank = nmod_mat(rows, p).rref()
    return matrix.tolist()[:rank]


def multiply(row: list[nmod], element: list[nmod_poly], sizes: Vector, p: int) -> list[nmod]:
    """A row lists the first sizes[i] coefficients on each branch i in turn."""
    product: list[nmod] = []
    for f, size in zip(element, sizes):
        block = nmod_poly(row[len(product) : len(product) + size], p).mul_low(f, size).coeffs()
        product += block + [nmod(0, p)] * (size - len(block))
    return product


def image(curve: Curve, sizes: Vector, p: int) -> Rows:
    """The echelon basis of V. The products of distinct f, f^2, f^4, ... are all powers of f."""
    rows = [[nmod(int(k == 0), p) for size in sizes for k in range(size)]]
    for coordinate in zip(*curve):
        power = [f.truncate(size) for f, size in zip(coordinate, sizes)]
        while not all(f.is_zero() for f in power):
            rows = echelon(rows + [multiply(row, power, sizes, p) for row in rows], p)
            power = [f.mul_low(f, size) for f, size in zip(power, sizes)]
    return rows


def apparent_conductor(rows: Rows, sizes: Vector) -> Vector:
    """The least c with x^c B / x^N B inside V. A unit vector in V is a row of its basis."""
    supports = ([k for k, a in enumerate(row) if a] for row in rows)
    units = {support[0] for support in supports if len(support) == 1}
    conductor, start = [], 0
    for size in sizes:
        conductor.append(max((k + 1 for k in range(size) if start + k not in units), default=0))
        start += size
    return tuple(conductor)


def codimensions(rows: Rows, sizes: Vector, p: int) -> dict[Vector, int]:
    """For each v <= sizes, the codimension of C(v), the elements of value >= v, in the span."""
    if not sizes:
        return {(): 0}
    rows = echelon(rows, p)
    pivots = [next(k for k, a in enumerate(row) if a) for row in rows]
    table: dict[Vector, int] = {}
    for first in range(sizes[0] + 1):
        if first == 0 or first - 1 in pivots:
            lost = sum(pivot < first for pivot in pivots)
            rest = codimensions([row[sizes[0] :] for row in rows[lost:]], sizes[1:], p)
        table.update({(first, *v): lost + more for v, more in rest.items()})
    return table


def small_elements(rows: Rows, sizes: Vector, conductor: Vector, p: int) -> list[Vector]:
    """v is a value if and only if C(v) / C(v + e_i) has dimension 1 for each i."""
    keep = [sum(sizes[:i]) + k for i, c in enumerate(conductor) for k in range(c + 1)]
    box = tuple(c + 1 for c in conductor)
    table = codimensions([[row[k] for k in keep] for row in rows], box, p)
    return sorted(
        v
        for v, here in table.items()
        if all(a < box[i] and table[(*v[:i], a + 1, *v[i + 1 :])] > here for i, a in enumerate(v))
    )


def certify(branches: list[list[fmpq_poly]], p: int) -> tuple[Rows, Vector, Vector]:
    """The basis of V, precisions that are proved to suffice, and the conductor."""
    if not branches or len({len(branch) for branch in branches}) != 1:
        raise NotACurve("the branches must have the same number of coordinates")
    curve = [[nmod_poly(f.numer(), p) * nmod(f.denom(), p) ** -1 for f in b] for b in branches]
    if any(f[0] for branch in curve for f in branch):
        raise NotACurve("a branch misses the origin")
    if any(all(f.is_zero() for f in branch) for branch in curve):
        raise NotACurve("a branch is a point")
    multiplicity = [min(order(f) for f in branch if not f.is_zero()) for branch in curve]
    degree = sum(max(f.degree() for f in branch) for branch in curve)
    sizes = tuple(4 * e for e in multiplicity)
    while True:
        rows = image(curve, sizes, p)
        if sum(sizes) - len(rows) > degree * (degree - 1) // 2:
            raise NotACurve("a branch is repeated or not primitive")
        conductor = apparent_conductor(rows, sizes)
        short = [c + e > size for c, e, size in zip(conductor, multiplicity, sizes)]
        if not any(short):
            return rows, sizes, conductor
        sizes = tuple(size * 3 // 2 if grow else size for size, grow in zip(sizes, short))


def semigroup(branches: list[list[fmpq_poly]], p: int = 0) -> GoodSemigroup:
    """The semigroup of values over GF(p), or over Q for p = 0."""
    p = p or PRIME
    rows, sizes, conductor = certify(branches, p)
    delta = sum(sizes) - len(rows)
    return GoodSemigroup(conductor, delta, small_elements(rows, sizes, conductor, p))
