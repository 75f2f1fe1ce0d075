"""The speed baseline: value semigroups and reduced bases, directly on python-flint.

Polynomials are fmpq_poly (exact) or nmod_poly (modulo a prime). The method is plain
linear algebra: an echelon basis of the algebra as a module over its first generator,
closed under multiplication by the others.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

Poly = Any
Pivots = dict[int, Poly]


@dataclass
class Result:
    generators: list[int]  # minimal generators of the semigroup
    basis: list[Poly]  # the minimal reduced basis, by increasing value
    conductor: int
    genus: int


def order(f: Poly, start: int = 0) -> Any:
    return next((i for i in range(start, f.length()) if f[i] != 0), None)


def apery_summary(apery: list[int]) -> tuple[list[int], int, int]:
    m = len(apery)
    nonzero = [a for a in apery if a]
    generators = sorted([m] + [a for a in nonzero if not any(b < a and a - b >= apery[(a - b) % m] for b in nonzero)])
    return generators, max(apery) - m + 1, sum(a // m for a in apery)


def local_echelon(pols: list[Poly], seeds: list[Poly], precision: int) -> tuple[Pivots, list[int]] | None:
    """Monic elements by order, of the module spanned by seeds over K[[pols]]; None if precision is short."""
    first, *others = pols
    m = order(first)
    pivots: Pivots = {}
    pending: dict[int, list[Poly]] = defaultdict(list)
    apery: dict[int, int] = {}

    def push(f: Poly, start: int = 0) -> None:
        o = order(f, start)
        if o is not None:
            pending[o].append(f)

    for f in seeds:
        push(f.truncate(precision))
    for o in range(precision):
        waiting = pending.pop(o, [])
        if o - m in pivots:
            pivots[o] = pivots[o - m].mul_low(first, precision)
        elif waiting:
            f = waiting.pop()
            pivots[o], apery[o % m] = f / f[o], o
            if len(apery) == m:
                return pivots, [apery[r] for r in range(m)]
            for g in others:
                push(pivots[o].mul_low(g, precision), o)
        for f in waiting:
            push(f - pivots[o] * f[o], o)
    return None


def local_normalise(pols: list[Poly]) -> list[Poly]:
    pols = [f - f[0] for f in pols if f.degree() > 0]
    return sorted((f / f[order(f)] for f in pols), key=order)


def local_reduced(pivots: Pivots, value: int, conductor: int) -> Poly:
    x = pivots[value] * 0
    x[1] = 1
    if value >= conductor:
        return x**value
    f = pivots[value].truncate(conductor)
    for o in range(value + 1, conductor):
        if o in pivots and f[o] != 0:
            f = f - pivots[o].truncate(conductor) * f[o]
    return f


def local_search(pols: list[Poly], seeds: list[Poly], precision: int) -> tuple[Pivots, list[int]] | None:
    """Doubles the precision until the echelon closes; None past the bound that a primitive curve obeys."""
    degree = max(f.degree() for f in pols)
    bound = degree * degree + max(f.degree() for f in seeds) + 2
    while not (found := local_echelon(pols, seeds, precision)):
        if precision > bound:
            return None
        precision *= 2
    return found


def local(pols: list[Poly], precision: int = 64) -> Result | None:
    pols = local_normalise(pols)
    found = local_search(pols, [pols[0] ** 0], precision)
    if not found:
        return None
    pivots, apery = found
    generators, conductor, genus = apery_summary(apery)
    basis = [local_reduced(pivots if g in pivots else {g: pols[0]}, g, conductor) for g in generators]
    return Result(generators, basis, conductor, genus)


class GlobalEchelon:
    """The module spanned by seeds over K[pols], as one element for each residue of the degree."""

    def __init__(self, pols: list[Poly], seeds: list[Poly]) -> None:
        self.first, *others = sorted((f / f[f.degree()] for f in pols if f.degree() > 0), key=lambda f: f.degree())
        self.m: int = self.first.degree()
        self.rows: dict[int, list[Poly]] = {}  # residue -> [w, w*first, w*first^2, ...]
        for f in seeds:
            self.insert(f)
        done: dict[int, int] = {}
        while todo := [r for r, row in self.rows.items() if done.get(r) != row[0].degree()]:
            r = min(todo, key=lambda r: self.rows[r][0].degree())
            w = self.rows[r][0]
            done[r] = w.degree()
            for g in others:
                self.insert(w * g)

    def pivot(self, degree: int) -> Poly:
        row = self.rows.get(degree % self.m)
        if row is None or row[0].degree() > degree:
            return None
        k = (degree - row[0].degree()) // self.m
        while len(row) <= k:
            row.append(row[-1] * self.first)
        return row[k]

    def insert(self, f: Poly) -> None:
        while (d := f.degree()) >= 0:
            if (p := self.pivot(d)) is not None:
                f = f - p * f[d]
                continue
            old = self.rows.get(d % self.m)
            self.rows[d % self.m] = [f / f[d]]
            if old is None:
                return
            f = old[0]

    def reduced(self, value: int) -> Poly:
        f = self.pivot(value)
        for d in range(value - 1, -1, -1):
            if f[d] != 0 and (p := self.pivot(d)) is not None:
                f = f - p * f[d]
        return f

    def apery(self) -> list[int] | None:
        """The Apery set with respect to m, or None if some residue is never met."""
        return [self.rows[r][0].degree() for r in range(self.m)] if len(self.rows) == self.m else None


def global_(pols: list[Poly]) -> Result | None:
    echelon = GlobalEchelon(pols, [pols[0] ** 0])
    if not (apery := echelon.apery()):
        return None
    m = echelon.m
    candidates = sorted({*apery, m} - {0})
    generators = [a for a in candidates if not any(b < a and a - b >= apery[(a - b) % m] for b in candidates)]
    conductor = max(0, max(apery) - m + 1)
    return Result(generators, [echelon.reduced(g) for g in generators], conductor, sum(a // m for a in apery))


SOLVERS: dict[str, Callable[[list[Poly]], Result | None]] = {"local": local, "global": global_}
