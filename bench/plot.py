"""The picture of the page on bases. Only this needs matplotlib, so a comparison of builds runs without it."""

from pathlib import Path

from matplotlib.figure import Figure
from report import KINDS, Report


def plot(figures: Report, path: Path) -> None:
    cases = figures.cases(*KINDS)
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
        axes.scatter([figures.seconds(m) for _, m in ran], [i for i, _ in ran], label=label, marker=marker)
    axes.axvline(figures.cap, color="grey", linestyle=":")
    axes.set(xscale="log", xlabel=f"seconds (stopped at {figures.cap:g})", ylim=(len(cases), -1))
    axes.set_yticks(range(len(cases)), list(cases))
    axes.grid(alpha=0.3)
    figure.legend(loc="outside upper center", ncols=5, frameon=False)
    figure.savefig(path, dpi=90, metadata={"Software": None})
