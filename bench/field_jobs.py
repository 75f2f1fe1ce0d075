"""The jobs and the figures of the page on finite fields that are not prime."""

from collections.abc import Iterator

from jobs import Job, Timer
from report import Report
from systems import GapCall
from tables import rounded, table

PRIME = "32003"
SIZES = [PRIME, "2^8", "2^16", "3^2", "251^2", "7^5", "3^10"]
# Every field gets the same exponents, with coefficients that are random units.
SETUP = """
    source := RandomSource(IsMersenneTwister, 1);;
    Unit := {} -> Z(q) ^ Random(source, 0, q - 2);;
    Dense := {low, high} -> Sum([low .. high], n -> Unit() * x^n);;
"""
LOCAL, GLOBAL = "SemigroupOfValuesOfCurve_Local", "SemigroupOfValuesOfCurve_Global"
# The input and the call.
CASES = {
    "local basis": ("[Dense(121, 131), Dense(187, 197)]", f'{LOCAL}(given, "basis")'),
    "global basis": ("[Dense(0, 242), Dense(0, 374)]", f'{GLOBAL}(given, "basis")'),
    "local semigroup": ("[Dense(1100, 1110), Dense(1650, 1660), Dense(1925, 1935)]", f"{LOCAL}(given)"),
    "global semigroup": ("[Dense(0, 143), Dense(0, 187), Dense(0, 221)]", f"{GLOBAL}(given)"),
    "branch of an equation": (
        "y^11 + Dense(13, 20) + Dense(7, 12) * y^6 + Dense(12, 16) * y",
        "ParametrizationsOfBranches(given, 3000)",
    ),
}


def field_jobs() -> Iterator[Job]:
    for name, (given, call) in CASES.items():
        timers: dict[str, Timer] = {
            size: GapCall("rustsemival", f"GF({size})", f"q := {size};; {SETUP} given := {given};;", call)
            for size in SIZES
        }
        yield "fields", name, timers


def fields(figures: Report) -> str:
    rows = [
        [
            name,
            figures.cell(case[PRIME]),
            *(rounded(figures.seconds(case[size]) / figures.seconds(case[PRIME])) for size in SIZES[1:]),
        ]
        for name, case in figures.cases("fields").items()
    ]
    return table(["Call", f"GF({PRIME}), ms", *(f"GF({size})" for size in SIZES[1:])], rows)
