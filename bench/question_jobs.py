"""Further questions on one curve object.

Each call makes a new object, since an old one would have the answers. A curve has a row for its first
question, and rows for that together with further ones. The difference is what those cost.
"""

from collections.abc import Iterator

from jobs import Job, Row, cells, space_curve


def curve_jobs(row: Row, first: str, further: dict[str, str]) -> Iterator[Job]:
    lists = {"the first": first} | {f"then {name}": f"{first}, {question}" for name, question in further.items()}
    for name, questions in lists.items():
        call = f"List([CurveAlgebra_{row.kind.capitalize()}(given)], A -> [{questions}])"
        yield "questions", f"questions on {row.name}: {name}", {"rustsemival": row.gap("rustsemival", call)}


def question_jobs(rows: dict[str, Row]) -> Iterator[Job]:
    germs = {name: Row(name, "local", int(p), given) for name, p, given, *_ in cells("germs-speed.tsv")}
    for name in ["twins-4", "contact-25"]:
        further = {"two pictures": "DotResolutionGraph(A), DotEggersTree(A)"}
        yield from curve_jobs(germs[name], "NumberOfBranches(A)", further)
    for field, characteristic, k in [("Q", 0, 8), ("GF(32003)", 32003, 24)]:
        further = {
            "the embedding dimension": "EmbeddingDimension(A)",
            "10 membership tests": f"List([1 .. 10], n -> [x^({k} * n), 0, 0] in A)",
        }
        row = Row(f"three branches over {field}", "local", characteristic, space_curve(k))
        yield from curve_jobs(row, "Conductor(A)", further)
    further = {"a module's values": "ValuesOfModule(A, [x, x^2])"}
    yield from curve_jobs(rows["branch-20-30-35"], "MinimalReducedBasis(A)", further)
    yield from curve_jobs(rows["pinched-24-30-36"], "SemigroupOfValues(A)", {"the basis": "MinimalReducedBasis(A)"})
