"""What the benchmark measures."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import systems
from systems import GapCall, Measurement

BATTERY = """[[x^6,x^8+x^9,x^19], [x^7,x^9+x^10,x^19,x^31], [x^7,x^21+x^28+x^33], [x^4,x^6+x^7,x^13],
    [x^6,x^8+x^11,x^10+2*x^13,x^21], [x^5,-x^18-x^21,-x^23,-x^26], [x^5,-x^18-x^21,-x^26],
    [x^5,-x^18-x^21,x^23-x^26], [x^6,x^9+x^10,x^19], [x^7,x^9+x^10,x^19], [x^8,x^9+x^10,x^19],
    [x^7,x^9+x^10,x^17,x^19]]"""
# Many calls of numericalsgps and Singular do not end, so they get a part of the cap.
PEERS_SHARE = 0.25
ONE_THREAD = 'SetUserPreference("rustsemival", "Threads", 1);'
GENERAL_BRANCHES = "4,9;5,6;5,7;6,7;6,9,19;7,8;7,9;8,9;8,11;8,12,26,53;9,10;9,11;9,13;10,11;10,13;11,12"
FAMILIES = [
    ("SemigroupStrata_Local", "[x^6+a*x^7, x^8+b*x^9+c*x^11, x^10+d*x^13]"),
    ("DifferentialStrata", "[x^7+a*b*x^9, x^8+(a+c^2)*x^10+(b^2+c)*x^11]"),
    ("SemigroupStrata_Global", "[x^8+a*x^2+b*x, x^12+c*x^6+d*x]"),
    ("SemigroupStrata_Global", "[x^4+a*x, x^5+b*x^2, x^6+c*x]"),
    ("SemigroupStrata_Global", "[x^5+a*x^2, x^6+b*x, x^7+x^3]"),
    ("SemigroupStrata_Global", "[x^6+a*x^2+x, x^7+b*x, x^9+c*x^4]"),
]


@dataclass(frozen=True)
class Row:
    name: str
    kind: str
    characteristic: int
    given: str

    @property
    def field(self) -> str:
        return f"GF({self.characteristic})" if self.characteristic else "Rationals"

    @property
    def function(self) -> str:
        return f"SemigroupOfValuesOfCurve_{self.kind.capitalize()}"

    @property
    def call(self) -> str:
        """What the row of speed.tsv is timed by."""
        if self.kind == "infinity":
            return 'SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity(given, "all")'
        return f'{self.function}(given, "basis")'

    def gap(self, package: str, call: str, setup: str = "", weigh: bool = False) -> "Timer":
        return GapCall(package, self.field, f"given := {self.given};; {setup}", call, weigh=weigh)

    def basis(self, package: str = "rustsemival", setup: str = "") -> "Timer":
        return self.gap(package, self.call, setup, weigh=package == "rustsemival")

    def singular(self, call: str, setup: str = "", variables: str = "x") -> "Timer":
        ring = f"{self.characteristic}, ({variables}), {'ds' if self.kind == 'local' else 'dp'}"
        return partial(systems.singular, ring, f"ideal given = {self.given[1:-1]}; {setup}", call)


Timer = Callable[[float], Measurement]
# The section of the report, the name of the case, and a timer for each system.
Job = tuple[str, str, dict[str, Timer]]


def as_peer(timer: Timer, cap: float) -> Measurement:
    # A fast call needs the time to be repeated.
    share = max(PEERS_SHARE * cap, 2 * systems.REPEAT_SECONDS)
    return timer(share) or {"cap": share}


def cells(name: str) -> list[list[str]]:
    lines = (Path(__file__).parents[1] / "tst/cases" / name).read_text().splitlines()[1:]
    return [line.split("\t") for line in lines]


def table() -> dict[str, Row]:
    return {name: Row(name, kind, int(p), given) for name, kind, p, given, *_ in cells("speed.tsv")}


def both(row: Row, call: str) -> dict[str, Timer]:
    return {package: row.gap(package, call) for package in ["rustsemival", "numericalsgps"]}


def table_jobs(rows: dict[str, Row]) -> Iterator[Job]:
    for row in rows.values():
        if row.kind == "infinity":
            yield "one place", row.name, both(row, row.call)
            continue
        timers: dict[str, Timer] = {
            "rustsemival": row.basis(),
            "semigroup": row.gap("rustsemival", f"{row.function}(given)"),
            "baseline": partial(systems.baseline, row.kind, row.characteristic, row.given),
            "Singular": partial(as_peer, row.singular("sagbiAlg(given)" if row.kind == "local" else "sagbi(given)")),
        }
        # numericalsgps has no bases over finite fields.
        if not row.characteristic:
            timers["numericalsgps"] = partial(as_peer, row.basis("numericalsgps"))
        yield row.kind, row.name, timers
    yield "battery", "the paper's battery", both(Row("", "", 0, BATTERY), "List(given, SemigroupOfValuesOfCurve_Local)")


def plane_jobs(rows: dict[str, Row]) -> Iterator[Job]:
    for name in ["curve-24-36", "curve-48-60"]:
        row, move = rows[name], "t := X(Rationals, 3);; pair := List(given, f -> Value(f, t));;"
        timers = {
            "rustsemival": row.gap("rustsemival", "ImplicitEquationOfCurve(given[1], given[2])"),
            "GAP": row.gap("numericalsgps", "Resultant(x - pair[1], y - pair[2], t)", move),
            "Singular": row.singular("resultant(a - given[1], b - given[2], x)", variables="x, a, b"),
        }
        yield "resultant", f"equation of {name}", timers
    yield "other", "δ-sequences for 301", both(Row("", "", 0, "301"), "DeltaSequencesWithFrobeniusNumber(given)")


def algebra_jobs(rows: dict[str, Row]) -> Iterator[Job]:
    for count, low in [(4, 1000), (10, 300), (50, 200)]:
        row = Row("", "", 0, str(sorted(random.Random(count).sample(range(low, 2 * low), count))))
        timers = {
            "rustsemival": row.gap("rustsemival", "KernelBinomials(given)"),
            "numericalsgps": row.gap("numericalsgps", "MinimalPresentation(NumericalSemigroup(given))"),
        }
        yield "binomials", f"binomials of {count} values", timers
    for name in ["branch-12-18", "branch-20-30-35"]:
        timers = {
            "rustsemival": rows[name].gap("rustsemival", "GeneratorsKahlerDifferentials_Local(given)"),
            "Singular": rows[name].singular("sagbiMod(diff(given, x), sagbiAlg(given))"),
        }
        yield "differentials", f"differentials of {name}", timers
    row = rows["curve-24-36"]
    yield "differentials", f"differentials of {row.name}", both(row, "GeneratorsKahlerDifferentials(given)")
    for row in (rows[name] for name in ["tower-16", "branch-20-30-35", "curve-24-36"]):
        call = f"ToricDeformation(CurveAlgebra_{row.kind.capitalize()}(given))"
        yield "other", f"deformation of {row.name}", {"rustsemival": row.gap("rustsemival", call)}
    setup = "A := CurveAlgebra_Local(given);; list := List([1 .. 1000], i -> given[1] * given[2] + x^i);;"
    timer = rows["tower-16"].gap("rustsemival", "Number(list, f -> f in A)", setup)
    yield "other", "1,000 membership tests in tower-16", {"rustsemival": timer}
    for name, field, given in [
        ("tower-64 over GF(2^8)", "GF(256)", "[x^64, x^96+Z(256)*x^112+x^120+Z(256)^7*x^124+x^126+x^127]"),
        ("tower-16 over Q(E(5))", "CF(5)", "[x^16, x^24+E(5)*x^28+x^30+E(5)^2*x^31]"),
    ]:
        call = 'SemigroupOfValuesOfCurve_Local(given, "basis")'
        yield "other", name, {"rustsemival": GapCall("rustsemival", field, f"given := {given};;", call)}


def growing(kind: str, characteristic: int, k: int) -> Row:
    local = f"[(x+x^2)^{4 * k}, (x+x^2)^{5 * k}+(x+x^2)^{5 * k + 1}]"
    row = Row("", kind, characteristic, local if kind == "local" else f"[x^{2 * k}+3*x^2, x^{3 * k}+x^3+x]")
    return replace(row, name=f"{kind}, {row.field}, k = {k}")


def growth_jobs() -> Iterator[Job]:
    """In each pair, the second conductor is about ten times the first."""
    for kind, characteristic, sizes in [
        ("local", 32003, [25, 79]),
        ("global", 32003, [32, 102]),
        ("local", 0, [3, 10]),
        ("global", 0, [20, 62]),
    ]:
        for row in (growing(kind, characteristic, k) for k in sizes):
            setup = f'Print("conductor ", Conductor({row.function}(given)), "\\n");'
            yield "growth", row.name, {"rustsemival": row.basis(setup=setup)}


def thread_jobs(rows: dict[str, Row]) -> Iterator[Job]:
    """The slowest rows of the table, and larger curves of their kinds."""
    slowest = [rows[name] for name in ["bent-tower-32", "branch-100-150-175", "branch-200-260-310-350"]]
    plane = Row("branch-96-120", "local", 0, f"ListN([x^48, x^60], {rows['branch-48-60'].given}, PROD)")
    for row in [*slowest, plane, growing("local", 0, 11), growing("local", 32003, 79)]:
        timers = {
            "one thread": row.gap("rustsemival", row.call, ONE_THREAD),
            "rustsemival": row.gap("rustsemival", row.call),
        }
        yield "threads", f"threads on {row.name}", timers


def germ_jobs() -> Iterator[Job]:
    """Each call makes a new algebra or a new polynomial, since an old one would keep its results."""
    setup = "BranchData := A -> [SemigroupsOfBranches(A), IntersectionNumbersOfBranches(A)];;"
    fresh = "Fresh := F -> PolynomialByExtRepNC(FamilyObj(F), ExtRepPolynomialRatFun(F));;"
    for name, p, given, *_ in cells("germs-speed.tsv"):
        row, singular = (
            Row(name, "local", int(p), given),
            partial(systems.singular, f"{p}, (x, y), ds", f"poly f = {given};"),
        )
        timers: dict[str, Timer] = {
            "rustsemival": row.gap("rustsemival", "BranchData(CurveAlgebra_Local(given))", setup),
            "Singular": partial(singular, 'hnexpansion(f, "ess")', result="list"),
            "TjurinaNumber": row.gap("rustsemival", "TjurinaNumber(Fresh(given))", fresh),
            "tjurina": partial(as_peer, partial(singular, "tjurina(f)", result="int")),
            "MilnorNumber": row.gap("rustsemival", "MilnorNumber(Fresh(given))", fresh),
            "milnor": partial(as_peer, partial(singular, "milnor(f)", result="int")),
        }
        yield "germs", f"germ {name}", timers


def space_curve(k: int) -> str:
    """Three branches with the orders k, k + 1 and k + 3, and one tangent."""
    branch = "[x^{0}+{4}*x^{1}, {4}*x^{1}-x^{2}+2*x^{3}, {5}*x^{2}+x^{3}]"
    return f"[{', '.join(branch.format(k, k + 1, k + 3, k + 4, i, i * i + 1) for i in [1, 2, 3])}]"


def branch_jobs() -> Iterator[Job]:
    listed = [
        ("branches", Row(name, "", int(p), given)) for name, p, given, c, *_ in cells("multibranch.tsv") if c != "error"
    ]
    family = [("space", Row(f"k = {k}", "", p, space_curve(k))) for p in [0, 32003] for k in [6, 8, 12, 16, 24]]
    for section, row in listed + family:
        timers: dict[str, Timer] = {
            "rustsemival": row.gap("rustsemival", "SmallElements(SemigroupOfValues(given))"),
            "baseline": partial(systems.baseline, "branches", row.characteristic, row.given),
        }
        if section == "space":
            setup = 'Print("delta ", DegreeOfSingularity(given), "\\n");'
            timers["delta"] = row.gap("rustsemival", "DegreeOfSingularity(given)", setup)
        yield section, f"{section} {row.name}, {row.field}", timers


def family_jobs() -> Iterator[Job]:
    def job(name: str, field: str, setup: str, call: str) -> Job:
        counts = 'Print("strata ", Length(answer), "\\ncells ", Sum(answer, s -> Length(s.cells)), "\\n");'
        after = f'{counts} Print("parameters ", Length(G.parameters), "\\n");'
        return "families", name, {"rustsemival": GapCall("rustsemival", field, setup, call, after=after)}

    for generators in GENERAL_BRANCHES.split(";"):
        setup = f"G := GeneralPlaneBranch(NumericalSemigroup({generators}), x);;"
        call = "DifferentialStrata(G.pols, x : assume := G.assume)"
        yield job(f"general branch of ⟨{generators}⟩", "Rationals", setup, call)
    for function, pols in FAMILIES:
        for field in ["Rationals", "GF(7)"]:
            letters = [letter for letter in "abcd" if letter in pols]
            setup = "".join(f"{letter} := X({field}, {10 + i});; " for i, letter in enumerate(letters))
            setup += f"G := rec(pols := {pols}, parameters := [{', '.join(letters)}]);;"
            yield job(f"`{function}({pols}, x)`, {field}", field, setup, f"{function}(G.pols, x)")
