"""The figures and the plot of the pages on performance."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from matplotlib.figure import Figure
from systems import Measurement

# By section, case and system.
Results = dict[str, dict[str, dict[str, Measurement]]]
PEERS = ["numericalsgps", "Singular", "GAP"]


def rounded(number: float) -> str:
    short = float(f"{number:.3g}")
    return f"{short:,.0f}" if short >= 100 else f"{short:g}"


def table(header: list[str], rows: Iterable[list[str]]) -> str:
    rule = ["---", *["---:"] * (len(header) - 1)]
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, rule, *rows])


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

    def ratios(self, section: str, peers: list[str], ours: str = "rustsemival") -> list[float]:
        """A peer at the cap counts as the cap, and one that failed does not count."""
        return [
            self.seconds(case[peer]) / self.seconds(case[ours])
            for case in self.results.get(section, {}).values()
            for peer in peers
            if peer in case and "failed" not in case[peer]
        ]

    def summary(self) -> str:
        basis = self.results.get("basis", {}).values()
        slow = [case for case in basis if self.seconds(case.get("one thread", {"seconds": 0})) > 0.5]
        threads = [self.seconds(case["one thread"]) / self.seconds(case["rustsemival"]) for case in slow]
        measures = {
            '`"basis"` against the baseline': self.ratios("basis", ["baseline"]),
            "the semigroup alone against the baseline": self.ratios("basis", ["baseline"], "semigroup"),
            '`"basis"` against numericalsgps': self.ratios("basis", ["numericalsgps"]),
            '`"basis"` against Singular': self.ratios("basis", ["Singular"]),
            "the paper's battery against numericalsgps": self.ratios("battery", PEERS),
            "one place at infinity against numericalsgps": self.ratios("one place", PEERS),
            "implicit equations against Singular": self.ratios("resultant", ["Singular"]),
            "kernel binomials against numericalsgps": self.ratios("binomials", PEERS),
            "differentials against numericalsgps or Singular": self.ratios("differentials", PEERS),
            "the type of a germ against Singular's `hnexpansion`": self.ratios("germs", ["Singular"]),
            "its Tjurina number against Singular's `tjurina`": self.ratios("germs", ["tjurina"], "TjurinaNumber"),
            "small elements of `multibranch.tsv` against the baseline": self.ratios("branches", ["baseline"]),
            "small elements of the space curves against the baseline": self.ratios("space", ["baseline"]),
            "the calls of `cliffs.g` against the release": self.ratios("cliffs", ["release"]),
            "those calls against numericalsgps": self.ratios("cliffs", ["numericalsgps"]),
            "those calls against Singular": self.ratios("cliffs", ["Singular"]),
            "the rows of `speed.tsv` against the release": self.ratios("steady", ["release"]),
            "all threads against one, where one takes over 0.5 s": threads,
        }
        rows = (
            [name, str(len(ratios)), f"{rounded(geometric_mean(ratios))}×", f"{rounded(min(ratios))}×"]
            for name, ratios in measures.items()
            if ratios
        )
        return table(["Measure", "Cases", "Geometric mean", "Worst"], rows)

    def footprint(self, measurement: Measurement) -> list[str]:
        return [rounded(measurement[key] / 1024) if key in measurement else "" for key in ["kibibytes", "answer"]]

    def bases(self) -> str:
        columns = ["semigroup", "rustsemival", "one thread", "baseline", "numericalsgps", "Singular"]
        rows = (
            [
                name,
                *(self.cell(case.get(column)) for column in columns),
                rounded(1000 * case["rustsemival"].get("floor", 0)),
                *self.footprint(case["rustsemival"]),
            ]
            for name, case in self.results.get("basis", {}).items()
        )
        return table(["Row", "semigroup", "basis", *columns[2:], "floor", "peak MiB", "answer MiB"], rows)

    def others(self) -> str:
        rows = (
            [name, *(self.cell(case.get(system)) for system in ["rustsemival", *PEERS])]
            for section, cases in self.results.items()
            if section not in ["basis", "growth"]
            for name, case in cases.items()
        )
        return table(["Case", "rustsemival", *PEERS], rows)

    def growth(self) -> str:
        ours = {name: case["rustsemival"] for name, case in self.results.get("growth", {}).items()}
        rows = ([name, f"{m.get('conductor', 0):,.0f}", self.cell(m), *self.footprint(m)] for name, m in ours.items())
        return table(["Curve", "Conductor", "basis", "peak MiB", "answer MiB"], rows)

    def germs(self) -> str:
        columns = ["rustsemival", "Singular", "TjurinaNumber", "tjurina"]
        rows = (
            [name.removeprefix("germ "), *(self.cell(case.get(column)) for column in columns)]
            for name, case in self.results.get("germs", {}).items()
        )
        return table(["Row", "type", "`hnexpansion`", "`TjurinaNumber`", "`tjurina`"], rows)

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

    def gain(self, case: dict[str, Measurement]) -> str:
        if "release" not in case or any("failed" in case[build] for build in ["rustsemival", "release"]):
            return ""
        return f"{rounded(self.seconds(case['release']) / self.seconds(case['rustsemival']))}×"

    def cliffs(self) -> str:
        builds, peers = ["rustsemival", "release"], ["numericalsgps", "Singular"]
        rows = (
            [name, *(self.cell(case.get(b)) for b in builds), self.gain(case), *(self.cell(case.get(p)) for p in peers)]
            for name, case in self.results.get("cliffs", {}).items()
        )
        return table(["Call", *builds, "gain", *peers], rows)

    def steady(self) -> str:
        builds = ["rustsemival", "release"]
        rows = (
            [name, *(self.cell(case.get(build)) for build in builds), self.gain(case)]
            for name, case in self.results.get("steady", {}).items()
        )
        return table(["Row", *builds, "gain"], rows)

    def plot(self, path: Path) -> None:
        cases = self.results["basis"]
        figure = Figure(figsize=(9, 10), layout="constrained")
        axes = figure.subplots()
        for system, label, marker in [
            ("semigroup", "rustsemival, semigroup", "|"),
            ("rustsemival", "rustsemival, basis", "o"),
            ("baseline", "FLINT baseline", "s"),
            ("numericalsgps", "numericalsgps", "x"),
            ("Singular", "Singular", "+"),
        ]:
            ran = [(i, case[system]) for i, case in enumerate(cases.values()) if system in case]
            ran = [(i, m) for i, m in ran if "failed" not in m]
            axes.scatter([self.seconds(m) for _, m in ran], [i for i, _ in ran], label=label, marker=marker)
        axes.axvline(self.cap, color="grey", linestyle=":")
        axes.set(xscale="log", xlabel=f"seconds (stopped at {self.cap:g})", ylim=(len(cases), -1))
        axes.set_yticks(range(len(cases)), list(cases))
        axes.grid(alpha=0.3)
        figure.legend(loc="outside upper center", ncols=5, frameon=False)
        figure.savefig(path, dpi=90, metadata={"Software": None})


def kernels(output: str) -> str:
    times = {(kernel, name): float(time) for kernel, name, time in map(str.split, output.splitlines())}
    sets = list(dict.fromkeys(name for _, name in times))
    rows = ([kernel, *(rounded(times[kernel, name]) for name in sets)] for kernel in dict(times.keys()))
    return table(["Kernel", *sets], rows)
