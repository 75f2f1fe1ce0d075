"""The figures and the plot of the pages on performance."""

from dataclasses import dataclass
from statistics import geometric_mean

from systems import Measurement
from tables import rounded, table

# By section, case and system.
Results = dict[str, dict[str, dict[str, Measurement]]]
# Each with the name of its case.
Ratios = list[tuple[float, str]]
MEMORY = ["peak MiB", "answer MiB"]
KINDS = ["local", "global"]
PEERS = ["numericalsgps", "Singular", "GAP"]


@dataclass
class Report:
    results: Results
    cap: float

    def seconds(self, measurement: Measurement) -> float:
        return measurement.get("seconds", measurement.get("cap", self.cap))

    def cell(self, measurement: Measurement | None) -> str:
        if measurement is None:
            return ""
        if "failed" in measurement:
            return "error"
        return rounded(1000 * measurement["seconds"]) if "seconds" in measurement else "cap"

    def cases(self, *sections: str) -> dict[str, dict[str, Measurement]]:
        return {name: case for section in sections for name, case in self.results.get(section, {}).items()}

    def ratios(self, sections: str, peers: list[str], ours: str = "rustsemival", least: float = 0) -> Ratios:
        """A peer at the cap counts as the cap. One that failed, or took less than the least, does not count."""
        return [
            (self.seconds(case[peer]) / self.seconds(case[ours]), name)
            for name, case in self.cases(*sections.split(",")).items()
            for peer in peers
            if peer in case and "failed" not in case[peer] and self.seconds(case[peer]) >= least
        ]

    def first_calls(self) -> Ratios:
        return [
            (self.seconds(case["baseline"]) / case["rustsemival"].get("firstseconds", self.cap), name)
            for name, case in self.cases(*KINDS).items()
            if "baseline" in case
        ]

    def summary(self) -> str:
        measures = {
            'local `"basis"` against the baseline': self.ratios("local", ["baseline"]),
            'global `"basis"` against the baseline': self.ratios("global", ["baseline"]),
            "both together": self.ratios("local,global", ["baseline"]),
            "both together, for a first call": self.first_calls(),
            "the semigroup alone against the baseline": self.ratios("local,global", ["baseline"], "semigroup"),
            '`"basis"` against numericalsgps': self.ratios("local,global", ["numericalsgps"]),
            '`"basis"` against Singular': self.ratios("local,global", ["Singular"]),
            "the paper's battery against numericalsgps": self.ratios("battery", PEERS),
            "one place at infinity against numericalsgps": self.ratios("one place", PEERS),
            "implicit equations against Singular": self.ratios("resultant", ["Singular"]),
            "kernel binomials against numericalsgps": self.ratios("binomials", PEERS),
            "differentials against numericalsgps or Singular": self.ratios("differentials", PEERS),
            "the type of a germ against Singular's `hnexpansion`": self.ratios("germs", ["Singular"]),
            "its Tjurina number against Singular's `tjurina`": self.ratios("germs", ["tjurina"], "TjurinaNumber"),
            "its Milnor number against Singular's `milnor`": self.ratios("germs", ["milnor"], "MilnorNumber"),
            "small elements of `multibranch.tsv` against the baseline": self.ratios("branches", ["baseline"]),
            "small elements of the space curves against the baseline": self.ratios("space", ["baseline"]),
            "the genus against Singular": self.ratios("genus", ["Singular"]),
            "Weierstrass semigroups against Singular": self.ratios("weierstrass", ["Singular"]),
            "their functions against Singular": self.ratios("weierstrass", ["Singular"], "functions"),
            "normal forms against `HHnormalForm`": self.ratios("normal forms", ["Singular"], least=0.01),
            "equations against `eliminate`": self.ratios("ideals", ["Singular"], least=0.01),
            "germs of equations against `CurveRes`": self.ratios("space germs", ["Singular"], least=0.01),
            "those germs that `CurveRes` finishes": [
                (ratio, name)
                for ratio, name in self.ratios("space germs", ["Singular"], least=0.01)
                if "seconds" in self.cases("space germs")[name]["Singular"]
            ],
            "the calls of `cliffs.g` against numericalsgps": self.ratios("cliffs", ["numericalsgps"]),
            "those calls against Singular": self.ratios("cliffs", ["Singular"]),
            "all threads against one, where one takes over 0.3 s": self.ratios("threads", ["one thread"], least=0.3),
        }

        def row(name: str, ratios: Ratios) -> list[str]:
            mean, (worst, case) = geometric_mean(ratio for ratio, _ in ratios), min(ratios)
            return [name, str(len(ratios)), f"{rounded(mean)}×", f"{rounded(worst)}×", case]

        rows = (row(name, ratios) for name, ratios in measures.items() if ratios)
        return table(["Measure", "Cases", "Geometric mean", "Worst", "Worst case"], rows)

    def mebibytes(self, measurement: Measurement) -> list[str]:
        return [rounded(measurement[key] / 1024) if key in measurement else "" for key in ["kibibytes", "answer"]]

    def bases(self) -> str:
        peers = ["baseline", "numericalsgps", "Singular"]
        rows = (
            [
                name,
                *(self.cell(case.get(column)) for column in ["semigroup", "rustsemival"]),
                rounded(1000 * case["rustsemival"].get("firstseconds", 0)),
                *(self.cell(case.get(peer)) for peer in peers),
                rounded(1000 * case["rustsemival"].get("floor", 0)),
                *self.mebibytes(case["rustsemival"]),
            ]
            for name, case in self.cases(*KINDS).items()
        )
        return table(["Row", "semigroup", "basis", "first call", *peers, "floor", *MEMORY], rows)

    def threads(self) -> str:
        rows = (
            [name.removeprefix("threads on "), *map(self.cell, case.values()), self.gain(case, "one thread")]
            for name, case in self.cases("threads").items()
        )
        return table(["Curve", "one thread", "all", "gain"], rows)

    def others(self) -> str:
        rows = (
            [name, *(self.cell(case.get(system)) for system in ["rustsemival", *PEERS])]
            for section, cases in self.results.items()
            if section not in [*KINDS, "growth", "threads"]
            for name, case in cases.items()
        )
        return table(["Case", "rustsemival", *PEERS], rows)

    def growth(self) -> str:
        runs = {name: case["rustsemival"] for name, case in self.cases("growth").items()}
        rows = (
            [name, f"{run.get('conductor', 0):,.0f}", self.cell(run), *self.mebibytes(run)]
            for name, run in runs.items()
        )
        return table(["Curve", "Conductor", "basis", *MEMORY], rows)

    def germs(self) -> str:
        columns = ["rustsemival", "Singular", "TjurinaNumber", "tjurina", "MilnorNumber", "milnor"]
        rows = (
            [name.removeprefix("germ "), *(self.cell(case.get(column)) for column in columns)]
            for name, case in self.results.get("germs", {}).items()
        )
        return table(["Row", "type", "`hnexpansion`", *(f"`{column}`" for column in columns[2:])], rows)

    def space(self) -> str:
        rows = (
            [
                name.removeprefix("space "),
                f"{case['delta'].get('delta', 0):,.0f}",
                *(self.cell(case.get(column)) for column in ["delta", "rustsemival", "baseline"]),
            ]
            for name, case in self.results.get("space", {}).items()
        )
        return table(["Curve", "δ", "δ alone", "small elements", "baseline"], rows)

    def routes(self) -> str:
        runs = {name: case["rustsemival"] for name, case in self.cases("routes").items()}
        return table(
            ["Call", "time", *MEMORY], ([name, self.cell(run), *self.mebibytes(run)] for name, run in runs.items())
        )

    def questions(self) -> str:
        cases = self.cases("questions").items()
        rows = (
            [*name.removeprefix("questions on ").split(": "), self.cell(case["rustsemival"])] for name, case in cases
        )
        return table(["Curve", "Questions", "time"], rows)

    def families(self) -> str:
        counts = ["parameters", "strata", "cells"]
        runs = {name: case["rustsemival"] for name, case in self.cases("families").items()}
        rows = (
            [name, *(f"{run[key]:.0f}" if key in run else "" for key in counts), self.cell(run)]
            for name, run in runs.items()
        )
        return table(["Family", *counts, "time"], rows)

    def gain(self, case: dict[str, Measurement], other: str) -> str:
        if other not in case or any("failed" in case[system] for system in ["rustsemival", other]):
            return ""
        return f"{rounded(self.seconds(case[other]) / self.seconds(case['rustsemival']))}×"

    def cliffs(self) -> str:
        columns = ["rustsemival", "numericalsgps", "Singular"]
        rows = ([name, *(self.cell(case.get(c)) for c in columns)] for name, case in self.cases("cliffs").items())
        return table(["Call", *columns], rows)


def kernels(output: str) -> str:
    times = {(kernel, name): float(time) for kernel, name, time in map(str.split, output.splitlines())}
    sets = list(dict.fromkeys(name for _, name in times))
    rows = ([kernel, *(rounded(times[kernel, name]) for name in sets)] for kernel in dict(times.keys()))
    return table(["Kernel", *sets], rows)
