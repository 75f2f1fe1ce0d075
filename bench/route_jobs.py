"""Small answers that a plain route reaches by a large computation."""

from collections.abc import Iterator

from jobs import Job, Row
from systems import GapCall

BASIS = 'SemigroupOfValuesOfCurve_Local({}, "basis")'
# Its one branch has the conductor 1612, and an infinite series.
NESTED = """keys := [y, y^2+x^3];;
    for i in [3 .. 6] do keys[i] := keys[i-1]^2 + x^(5 * 2^(i-3)) * keys[i-2]; od; F := keys[6];;"""


def job(name: str, setup: str, call: str, field: str = "Rationals") -> Job:
    after = 'Print("answer ", QuoInt(MemoryUsage(answer), 1024), "\\n");'
    return "routes", name, {"rustsemival": GapCall("rustsemival", field, setup, call, after=after)}


def route_jobs(rows: dict[str, Row]) -> Iterator[Job]:
    for name in ["tower-32", "tower-64"]:
        setup = f"given := {rows[name].given};; f := given[1];; g := given[2];; moved := [f+2*g+f*g, g+f^2-3*f*g+g^2];;"
        yield job(f"the basis of {name} in dense coordinates", setup, BASIS.format("moved"))
    implicit = f"F := ImplicitEquationOfCurve({rows['tower-32'].given});;"
    for name, setup in [("the equation of tower-32", implicit), ("a nested equation of conductor 1612", NESTED)]:
        yield job(f"the basis of {name}", setup, "MinimalReducedBasis(CurveAlgebra_Local(F))")
        setup += "given := ParametrizationsOfBranches(F, 1676)[1].parametrization;;"
        yield job(f"the basis of the parametrisation of {name}", setup, BASIS.format("given"))
    for terms in [5000, 10000, 20000]:
        call = f"ParametrizationsOfBranches(y^2-x^3-x^4, {terms})"
        yield job(f"`{call}`", "", f"{call}[1].parametrization")
    for count in [10, 11, 12]:
        setup = f"given := List([1 .. {count}], i -> [x, i*x, i^2*x]);;"
        yield job(f"small elements of {count} lines in space", setup, "SmallElements(SemigroupOfValues(given))")
    for n in [25, 51, 101]:
        setup = f"""ITER_POLY_WARN := false;; a := X(GF(2), 11);; u := X(DefaultRing(a), 1);; v := X(DefaultRing(a), 2);;
            F := (v^2+u*v+a*u^2+v^3)^2+u^{n};;"""
        yield job(f"the type of (v²+uv+au²+v³)² + u^{n} over GF(2)[a]", setup, "CurveAlgebra_Local(F)", "GF(2)")
