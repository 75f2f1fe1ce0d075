"""What the page on cliffs measures: the calls of cliffs.g."""

import re
from collections.abc import Iterator
from functools import cache, partial

import systems
from builds import PACKAGE
from cliff_peers import NUMERICALSGPS, PROCEDURES, SAME, SINGULAR
from jobs import Job, Timer, as_peer
from systems import GapCall, Measurement
from worker import Worker

CLIFFS = PACKAGE / "tst/cases/cliffs.g"


@cache
def computed_input(name: str) -> str:
    """A list of polynomials that cliffs.g binds, as Singular reads it."""
    worker = Worker(f'Read("{CLIFFS}"); SetName(x, "x");')
    text = worker.ask(f"Print({name});", systems.STARTUP_SECONDS)
    worker.stop()
    return text.strip("[]")


def in_singular(name: str, cap: float) -> Measurement:
    script = SINGULAR[name]
    given = computed_input(script.given) if script.given.startswith("cliff") else script.given
    return systems.singular(script.ring, f"{PROCEDURES} ideal given = {given};", script.call, cap)


def cliff_jobs() -> Iterator[Job]:
    in_gap = partial(GapCall, "rustsemival", "Rationals")
    for name in re.findall(r'name := "(.*?)"', CLIFFS.read_text()):
        setup = f'Read("{CLIFFS}"); cliff := First(cliffs, cliff -> cliff.name = "{name}");;'
        timers: dict[str, Timer] = {"rustsemival": in_gap(setup, SAME)}
        if name in NUMERICALSGPS:
            original = in_gap(f"{setup} UseRustSemival(false);", NUMERICALSGPS[name])
            timers["numericalsgps"] = partial(as_peer, original)
        if name in SINGULAR:
            timers["Singular"] = partial(as_peer, partial(in_singular, name))
        yield "cliffs", name, timers
