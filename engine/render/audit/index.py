"""The joints that clauses and table cells decided, for a terminal and as JSON."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from rich.console import Console
from rich.text import Text

from ...audit.departures import cautions
from ...audit.index.index import Index
from ...basics.arrays import Indices, finite
from ...basics.voice import Voice
from ...basics.words import joint_name, printable
from ...evaluation.results import Results
from ...evaluation.verdicts import Verdict
from ..json_steps import json_place
from ..json_text import dumps
from .listing import print_rows, shown_utilisation
from .standing import json_standing

FORMAT = 1
_MOST_IDS, _MOST_ROWS = 12, 200


def print_index(index: Index, results: Results, voice: Voice, console: Console, with_joints: bool) -> None:
    def decided(rows: Indices) -> tuple[str, str]:
        ids = _ids(results, rows)
        return str(len(ids)), ", ".join([*ids[:_MOST_IDS], *["…"] * (len(ids) > _MOST_IDS)])

    if not (index.clauses or index.cells):
        console.print(voice("audit.decided_none"))
    for code in results.codes.values():
        clauses = [
            (use.clause.id, voice.reference(use.clause.ref), use.quantity.label, *decided(use.rows))
            for use in index.clauses
            if use.code is code
        ]
        cells = [
            (f"{use.where.sheet}!{use.where.cell}", f"{use.table.name}.{use.column}", use.label, *decided(use.rows))
            for use in index.cells
            if use.code is code
        ]
        title = voice.text(code.title)
        print_rows(console, voice, ("clause", "ref", "of", "count", "joints"), clauses, title)
        print_rows(console, voice, ("cell", "value", "row", "count", "joints"), cells, "" if clauses else title)
    if with_joints:
        rows = _all_rows(index, results)
        joints = [
            (
                joint_name(results.schedule.ids[row], results.schedule.cases[row]),
                voice(f"words.{Verdict(results.verdicts[row]).word}"),
                shown_utilisation(results.utilisations[row], voice),
            )
            for row in rows[:_MOST_ROWS]
        ]
        print_rows(console, voice, ("joint", "verdict", "utilisation"), joints, left=len(rows) - len(joints))
    for text in cautions(results.library, results.codes, voice):
        console.print(Text(printable(text), "yellow"))


def index_json(index: Index, results: Results, voice: Voice) -> Iterator[str]:
    """An entry at a time: each may list every joint."""

    def decided(rows: Indices) -> dict[str, Any]:
        return {"joints": _ids(results, rows), "rows": rows.tolist()}

    clauses = (
        {"code": use.code.id, "clause": use.clause.id, "of": use.quantity.label}
        | {"ref": use.clause.ref, "trust": use.clause.trust, **decided(use.rows)}
        for use in index.clauses
    )
    cells = (
        {"code": use.code.id, "table": use.table.name, "ref": use.table.ref, "column": use.column, "row": use.label}
        | {**json_place(use.where), **decided(use.rows)}
        for use in index.cells
    )
    joints = (
        {"row": row, "id": results.schedule.ids[row], "case": results.schedule.cases[row]}
        | {"verdict": Verdict(results.verdicts[row]).word, "utilisation": finite(float(results.utilisations[row]))}
        for row in _all_rows(index, results).tolist()
    )
    heading = {"format": FORMAT, "fingerprint": results.fingerprint}
    yield dumps(heading | json_standing(results.library, results.codes, voice)).removesuffix("}")
    for name, entries in (("clauses", clauses), ("cells", cells), ("joints", joints)):
        yield f', "{name}": ['
        yield from (("," if number else "") + f"\n{dumps(entry)}" for number, entry in enumerate(entries))
        yield "\n]"
    yield "}\n"


def _ids(results: Results, rows: Indices) -> list[str]:
    return list(pd.unique(results.schedule.ids[rows]))


def _all_rows(index: Index, results: Results) -> Indices:
    found = np.zeros(len(results), dtype=bool)
    for use in (*index.clauses, *index.cells):
        found[use.rows] = True
    return np.flatnonzero(found)
