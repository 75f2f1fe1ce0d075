"""The jobs and the figures of the page on projective curves."""

import random
from collections.abc import Iterator
from functools import partial

import systems
from jobs import Job, Timer, as_peer, cells
from report import Report
from systems import GapCall
from tables import table

# The kinds of curve take turns in the table, so its first rows have them all.
ROWS = 24
OVER_Q = {
    "genus 2": "y^3+2*x^3*y-x^7",
    "lemniscate": "(x^2+y^2)^2-x^2+y^2",
    "astroid": "(x^2+y^2-1)^3+27*x^2*y^2",
    "six cusps": "(x^2+y^2-3*x*y+1)^3+(x^3+2*y^3+x*y+x+5)^2",
    "cyclic cover": "y^5-x^2*(x-1)^3*(x^2+1)^2*(x+2)",
    "conjugate tacnodes": "(y-x^2)^2*(y+1)-(x^3-2)^4",
}
# A prime, an equation, a point with one branch, and the largest generator there.
OF_CODES = {
    "Klein": (2, "x^3*y+y^3+x", "[0, 0, 1]", 7),
    "Hermitian 4": (2, "y^4+y+x^5", "[0, 1, 0]", 5),
    "Hermitian 5": (5, "y^5+y-x^6", "[0, 1, 0]", 6),
    "Hermitian 8": (2, "y^8+y+x^9", "[0, 1, 0]", 9),
    "Suzuki 8": (2, "y^8+y+x^2*(x^8+x)", "[0, 1, 0]", 13),
}
# brnoeth.lib numbers the places by the rational points. It lists all of them, so it is asked only over small fields.
LARGEST_PRIME = 101
WEIERSTRASS = """
    LIB "brnoeth.lib"; printlevel = -1;
    proc semigroup(poly f, intvec wanted, int bound) {
        list curve = NSplaces(intvec(1), Adj_div(f));
        def plane = curve[5][1][1]; setring plane;
        for (int i = 1; i <= size(POINTS); i++) {
            if (POINTS[i][1] * wanted[2] == POINTS[i][2] * wanted[1]
                && POINTS[i][1] * wanted[3] == POINTS[i][3] * wanted[1]
                && POINTS[i][2] * wanted[3] == POINTS[i][3] * wanted[2]) { break; }
        }
        for (int place = 1; curve[3][place] != intvec(1, i); place++) { ; }
        def projective = curve[1][2]; setring projective;
        return(Weierstrass(place, bound, curve)[1]);
    }
"""
SUZUKI, HERMITIAN = "y^32+y+x^4*(x^32+x)", "y^16+y+x^17"


def dense(degree: int, multiplicity: int = 0) -> str:
    """All terms from this order on, with coefficients of two digits."""
    draw = random.Random(f"{degree} {multiplicity}")
    monomials = [(i, j) for i in range(degree + 1) for j in range(degree + 1 - i) if i + j >= multiplicity]
    return "+".join(f"({draw.choice([-1, 1]) * draw.randint(1, 99)})*x^{i}*y^{j}" for i, j in monomials)


def field(p: int) -> str:
    return f"GF({p})" if p else "Rationals"


def ours(over: str, given: str, call: str) -> Timer:
    return GapCall("rustsemival", over, f"K := {over};; given := {given};;", call)


def genus_job(name: str, p: int, given: str) -> Job:
    setup = f'LIB "normal.lib"; ideal given = {given};'
    peer = partial(systems.singular, f"{p}, (x, y), dp", setup, "genus(given)", result="int")
    timers: dict[str, Timer] = {
        "rustsemival": ours(field(p), given, "GeometricGenus(given)"),
        "Singular": partial(as_peer, peer),
    }
    return "genus", f"genus of {name}, {field(p)}", timers


def semigroup_job(name: str, p: int, given: str, point: str, last: int) -> Job:
    """Singular is told the largest generator, as the pole order at which to stop."""
    call = f"semigroup(given, intvec({point[1:-1]}), {last})"
    peer = partial(systems.singular, f"{p}, (x, y), lp", f"{WEIERSTRASS} poly given = {given};", call, result="list")
    timers: dict[str, Timer] = {
        "rustsemival": ours(field(p), given, f"WeierstrassSemigroup(given, {point})"),
        "functions": ours(field(p), given, f"FunctionsWithPolesAt(given, {point})"),
        "Singular": partial(as_peer, peer),
    }
    return "weierstrass", f"semigroup of {name}, {field(p)}", timers


def large_jobs() -> Iterator[Job]:
    for p, degree in [(32003, 40), (0, 20)]:
        half, third = degree // 2, degree // 6
        parametrised = ", ".join(f"Sum([0 .. {n}], i -> (1 + i^{n} mod 7) * x^i)" for n in [degree, degree - 1])
        for name, given in {
            "dense": dense(degree),
            "dense, with a node": dense(degree, 2),
            f"dense, with a point of multiplicity {half}": dense(degree, half),
            f"with {6 * third**2} cusps": f"({dense(3 * third)})^2+({dense(2 * third)})^3",
            "rational, with conjugate nodes": f"ImplicitEquationOfCurve({parametrised})",
        }.items():
            size = 6 * third if "cusps" in name else degree
            timer = ours(field(p), given, "GeometricGenus(given)")
            yield "curves", f"genus, degree {size}, {field(p)}: {name}", {"rustsemival": timer}
        timer = ours(field(p), dense(degree, 1), "WeierstrassSemigroup(given, [0, 0])")
        yield "curves", f"semigroup, degree {degree}, {field(p)}: dense", {"rustsemival": timer}
    for name, q, given, m in [("Suzuki", 32, SUZUKI, 600), ("Hermitian", 256, HERMITIAN, 2119)]:
        for what, call in {
            "genus": "GeometricGenus(given, K)",
            "places": "PlacesOfCurve(given, K)",
            "semigroup": "WeierstrassSemigroup(given, K, [0, 1, 0])",
            f"code for m = {m}": f"OnePointCodeMatrix(given, K, [0, 1, 0], {m})",
        }.items():
            yield "curves", f"{name} curve, GF({q}): {what}", {"rustsemival": ours(f"GF({q})", given, call)}


def projective_jobs() -> Iterator[Job]:
    rows = [row for row in cells("projective.tsv") if row[3] != "error"]
    for name, p, given, *_ in rows[:ROWS]:
        yield genus_job(name, int(p), given)
    for name, given in OVER_Q.items():
        yield genus_job(name, 0, given)
    for prime in [32003, 0]:
        yield genus_job("a dense octic with a triple point", prime, dense(8, 3))
        yield genus_job("a smooth quartic", prime, dense(4))
    with_points = [row for row in rows if row[4] != "-" and int(row[1]) <= LARGEST_PRIME]
    for name, p, given, _, point, generators, _ in with_points[:ROWS]:
        yield semigroup_job(name, int(p), given, point, int(generators[1:-1].split(",")[-1]))
    for name, curve in OF_CODES.items():
        yield semigroup_job(name, *curve)
    yield from large_jobs()


def beside_singular(figures: Report, section: str, columns: dict[str, str]) -> str:
    rows = (
        [name.split(" of ", 1)[1], *(figures.cell(case.get(system)) for system in columns)]
        for name, case in figures.cases(section).items()
    )
    return table(["Curve", *columns.values()], rows)


def genera(figures: Report) -> str:
    return beside_singular(figures, "genus", {"rustsemival": "`GeometricGenus`", "Singular": "Singular"})


def semigroups(figures: Report) -> str:
    columns = {"rustsemival": "`WeierstrassSemigroup`", "functions": "`FunctionsWithPolesAt`", "Singular": "Singular"}
    return beside_singular(figures, "weierstrass", columns)


def large(figures: Report) -> str:
    cases = figures.cases("curves").items()
    return table(["Call", "time"], ([name, figures.cell(case["rustsemival"])] for name, case in cases))
