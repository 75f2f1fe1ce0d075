"""The jobs and the figures of the page on normal forms and equations in space."""

import random
from collections.abc import Iterator
from functools import partial

import systems
from jobs import Job, Timer
from projective_jobs import beside_singular, field
from report import Report
from systems import GapCall

DENSE_BRANCHES = [(4, 9), (4, 13), (5, 6), (5, 7), (5, 12), (6, 7), (6, 9), (7, 8), (7, 9), (8, 9), (8, 12)]
SPARSE_BRANCHES = [
    "t^4, t^9+t^10+3*t^11",
    "t^6+3*t^7, t^8+t^13+t^19",
    "t^8, t^12+3*t^15+7*t^19",
    "t^6, t^9+t^10+t^11",
    "t^7, t^8+t^10+t^11+5*t^12",
    "t^8, t^12+t^14+t^15",
    "t^9, t^12+t^13+2*t^16",
]
LARGE_BRANCHES = [(12, 18), (11, 13)]
DENSE_CURVES = [(3, 4, 5), (4, 5, 6), (4, 6, 7), (5, 6, 7), (5, 7, 9), (6, 7, 8), (7, 8, 9), (4, 5, 6, 7), (9, 10, 11)]
SPARSE_CURVES = [
    "t^6+t, t^7+t^2, t^9",
    "t^8+t^3, t^10+t, t^13",
    "t^10+2*t, t^12-t^5, t^15+t^2",
    "t^12+t^7, t^15+3*t^2, t^20+t",
    "t^7+t^2, t^8+t, t^9+t^3, t^10",
    "t^12+t^5+t, t^17+2*t^3",
]
GERMS = {
    "<3, 4, 5>": "y^2-x*z, x^3-y*z, z^2-x^2*y",
    "two cusps": "y^2-x^3, z^2-x^5",
    "<4, 6, 13>": "y^2-x^3-z^2, z^2-x^5*y",
    "<6, 10, 15>": "y^3-x^5, z^2-y^3+x^4*y*z",
    "<5, 6, 7> and a line": "y^2-x*z+x^4, x^4-y*z^2+y^4",
    "three axes": "x*y, x*z, y*z",
    "Viviani's curve": "x^2+y^2+z^2+4*x, x^2+y^2+2*x",
    "four conjugate lines": "x^2+y^2+z^3, z^2-2*x^2+y^3",
    "a cusp and a line": "x*z, y*z, y^2-x^3-x^4",
    "tangent cusps": "(y^2-x^3)*(y^2-x^3-x^4), z-x*y-y^3",
    "six branches": "y^2-x^4+z^3, z^3-x^6+x*y^3",
    "<8, 12, 26, 53>": "y^2-x^3-z, (z^2-x^5*y)^2-x^10*z",
    "nine conjugate lines": "x^3+y^3+z^3+x*y*z+x^4, x^2*y+2*y^2*z+5*z^2*x+y^4",
    "multiplicity 12": "(y^2-2*x^3)^3+3*x^8*y, z^2-5*x^4*y",
    "multiplicity 16": "(y^2-2*x^3)^4+3*x^11*y, z^2-5*x^4*y",
    "<5, 7, 9>": "y^2-x*z, x^4*y-z^3, x^5-y*z^2",
    "<4, 5, 7>": "y^3-x^2*z, x^3-y*z, z^2-x*y^2",
}
# Some of those germs are also taken in other coordinates.
MOVED = ["<3, 4, 5>", "two cusps", "<6, 10, 15>", "three axes", "a cusp and a line", "<5, 7, 9>", "<4, 5, 7>"]
COORDINATES = {
    "linear": {"x": "x+y+z", "y": "2*x+y-z", "z": "x+z"},
    "quadratic": {"x": "x+y^2", "y": "y+z+x^2", "z": "z+x*y"},
}


def dense(name: str, exponents: range) -> str:
    """A polynomial with coefficients of one digit."""
    draw = random.Random(f"{name} {exponents}")
    return "+".join(f"({draw.choice([-1, 1]) * draw.randint(1, 9)})*t^{n}" for n in exponents)


def dense_branch(n: int, m: int) -> str:
    """All terms up to the conductor of <n, m> in the second coordinate."""
    return f"t^{n}, t^{m}+{dense('y', range(m + 1, (n - 1) * (m - 1) + 1))}"


def ours(p: int, given: str, call: str) -> Timer:
    setup = f"z := X({field(p)}, 3);; t := X({field(p)}, 9);; given := [{given}];;"
    return GapCall("rustsemival", field(p), setup, call)


def normal_form_job(name: str, given: str) -> Job:
    peer = partial(systems.singular, "0, t, Ds", f"ideal given = {given};", "HHnormalForm(given)", result="list")
    timers: dict[str, Timer] = {"rustsemival": ours(0, given, "AnalyticNormalForm(given)"), "Singular": peer}
    return "normal forms", f"normal form of {name}", timers


def elimination(p: int, given: str) -> tuple[str, str]:
    """Singular's ring, and the ideal of the graph of a curve."""
    pols = given.split(",")
    graph = ", ".join(f"x({i})-({f})" for i, f in enumerate(pols, 1))
    return f"{p}, (t, x(1..{len(pols)})), dp", f"ideal given = {graph};"


def ideal_job(name: str, p: int, given: str) -> Job:
    peer = partial(systems.singular, *elimination(p, given), "eliminate(given, t)")
    timers: dict[str, Timer] = {"rustsemival": ours(p, given, "EquationsOfCurve(given)"), "Singular": peer}
    return "ideals", f"equations of {name}, {field(p)}", timers


def germ_job(name: str, given: str) -> Job:
    setup = f'LIB "curvepar.lib"; ideal given = {given}; proc resolved(ideal I) {{ def S = CurveRes(I); return(1); }}'
    peer = partial(systems.singular, "0, (x, y, z), dp", setup, "resolved(given)", result="int")
    timers: dict[str, Timer] = {"rustsemival": ours(0, given, "CurveAlgebraOfEquations(given)"), "Singular": peer}
    return "space germs", f"germ of {name}", timers


def analytic_jobs() -> Iterator[Job]:
    for given in SPARSE_BRANCHES:
        yield normal_form_job(f"`{given}`", given)
    for n, m in DENSE_BRANCHES:
        yield normal_form_job(f"dense, orders {n} and {m}", dense_branch(n, m))
    for n, m in LARGE_BRANCHES:
        y = dense_branch(n, m).split(",")[1]
        for name, given in {"y": dense_branch(n, m), "x and y": f"{dense('x', range(n, n * m))}, {y}"}.items():
            timer = ours(0, given, "AnalyticNormalForm(given)")
            yield "curves", f"normal form, orders {n} and {m}, dense in {name}", {"rustsemival": timer}
    for p in [0, 32003]:
        for given in SPARSE_CURVES:
            yield ideal_job(f"`{given}`", p, given)
        for degrees in DENSE_CURVES:
            given = ", ".join(dense(f"{i}", range(1, n + 1)) for i, n in enumerate(degrees))
            yield ideal_job(f"dense, degrees {', '.join(map(str, degrees))}", p, given)
    for name, given in GERMS.items():
        yield germ_job(name, given)
    for name in MOVED:
        for kind, images in COORDINATES.items():
            given = "".join(f"({images[c]})" if c in images else c for c in GERMS[name])
            yield germ_job(f"{name}, after a {kind} change", given)


def rows(figures: Report, section: str, function: str) -> str:
    return beside_singular(figures, section, {"rustsemival": f"`{function}`", "Singular": "Singular"})
