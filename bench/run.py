"""Runs the benchmark. The run of a whole page in doc rewrites its figures; that of a part prints them."""

import argparse
import json
import math
import os
import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import analytic_jobs
import field_jobs
import projective_jobs
import report
import script_jobs
from builds import PACKAGE
from jobs import Job, Timer
from pages import jobs_by_page
from plot import plot
from systems import Measurement

# Where a small difference matters, the systems take several turns, and the best of each counts.
TURNS = {"local": 3, "global": 3, "growth": 3, "threads": 5}
# Only these take more than one turn, and only while a call takes less than this many seconds.
CLOSE, SHORT = ["rustsemival", "baseline", "one thread"], 3
# The processor's flags that tell its kernels apart, the widest first.
VECTORS = {"avx512ifma": "AVX-512 with IFMA", "avx2": "AVX2", "asimd": "NEON"}


def output(*command: str, text: str = "") -> str:
    return subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True, cwd=PACKAGE).stdout


def ticks() -> tuple[int, int]:
    """The processor time used so far, and the time that the host of a virtual machine withheld."""
    user, nice, system, *_, stolen = map(int, Path("/proc/stat").read_text().split()[1:9])
    return user + nice + system, stolen


def machine(ticks_before: tuple[int, int]) -> str:
    used, stolen = (now - before for now, before in zip(ticks(), ticks_before, strict=True))
    processor = Path("/proc/cpuinfo").read_text()
    cpu = re.search(r"model name\s*: (.*)", processor)
    vectors = next((name for flag, name in VECTORS.items() if flag in processor.split()), "no vector kernel")
    versions = 'Print(GAPInfo.Version, " with numericalsgps ", PackageInfo("numericalsgps")[1].Version, "\\n");'
    return (
        f"{cpu.group(1) if cpu else 'An unnamed processor'}, {os.cpu_count()} cores, {vectors}; "
        f"GAP {output('scripts/gap', '-q', '-A', text=versions).strip()}; "
        f"Singular {output('Singular', '--dump-versiontuple').strip()}; "
        f"Rust {output('rustc', '--version').split()[1]}.\n"
        f"The machine's host withheld {stolen / (used + stolen):.0%} of the processor time that the run asked for."
    )


def measure_case(timers: dict[str, Timer], turns: int, cap: float) -> dict[str, Measurement]:
    def seconds(measurement: Measurement) -> float:
        return measurement.get("seconds", math.inf)

    best = {system: timer(cap) for system, timer in timers.items()}
    for system in [system for system in timers if system in CLOSE and seconds(best[system]) < SHORT] * (turns - 1):
        best[system] = min(best[system], timers[system](cap), key=seconds)
    return best


def measure_page(page: Path, jobs: list[Job], options: argparse.Namespace) -> None:
    ticks_before = ticks()
    results: report.Results = {}
    for section, name, timers in jobs:
        if re.search(options.only, name):
            wanted = {system: timer for system, timer in timers.items() if system not in options.skip}
            case = measure_case(wanted, TURNS.get(section, 1), options.cap)
            results.setdefault(section, {})[name] = case
            print(name, json.dumps(case), file=sys.stderr, flush=True)
    if not results:
        return

    figures = report.Report(results, options.cap)
    makers: dict[str, Callable[[], str]] = {
        "machine": lambda: machine(ticks_before),
        "summary": figures.summary,
        "bases": figures.bases,
        "threads": figures.threads,
        "others": figures.others,
        "growth": figures.growth,
        "germs": figures.germs,
        "space": figures.space,
        "routes": figures.routes,
        "questions": figures.questions,
        "families": figures.families,
        "cliffs": figures.cliffs,
        "fields": lambda: field_jobs.fields(figures),
        "genera": lambda: projective_jobs.genera(figures),
        "semigroups": lambda: projective_jobs.semigroups(figures),
        "curves": lambda: projective_jobs.large(figures),
        "forms": lambda: analytic_jobs.rows(figures, "normal forms", "AnalyticNormalForm"),
        "ideals": lambda: analytic_jobs.rows(figures, "ideals", "EquationsOfCurve"),
        "spaces": lambda: analytic_jobs.rows(figures, "space germs", "CurveAlgebraOfEquations"),
        "scripts": lambda: script_jobs.scripts(figures),
        "large": lambda: script_jobs.large(figures),
        "counting": lambda: script_jobs.counting(figures),
        "small": script_jobs.small_calls,
        "kernels": lambda: report.kernels(output("cargo", "bench", "-q", "--locked", "--bench", "kernels")),
    }
    pattern = re.compile(r"<!-- (\w+) -->\n.*?<!-- end -->", re.DOTALL)
    blocks = {name: makers[name]() for name in pattern.findall(page.read_text())}
    if options.only or options.skip:
        print("\n\n".join(blocks.values()))
        return
    page.write_text(pattern.sub(lambda m: f"<!-- {m[1]} -->\n{blocks[m[1]]}\n<!-- end -->", page.read_text()))
    if "bases" in blocks:
        plot(figures, page.with_suffix(".png"))
    print(blocks.get("summary", f"{page.name} is rewritten"))


def main() -> None:
    pages = jobs_by_page()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cap", type=float, default=20, help="seconds after which a call is stopped")
    parser.add_argument("--page", choices=pages, help="the one page to measure")
    parser.add_argument("--only", default="", help="a regular expression for the names of the cases")
    parser.add_argument("--skip", nargs="*", default=[], metavar="SYSTEM", help="peers to leave out")
    options = parser.parse_args()
    for name, jobs in pages.items():
        if options.page in [None, name]:
            measure_page(PACKAGE / f"doc/benchmarks/{name}.md", jobs, options)


if __name__ == "__main__":
    main()
