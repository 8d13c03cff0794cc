"""The index of a report: which joints each clause and each row of a table decided."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...audit.index.index import CellUse, ClauseUse, Use, build_index
from ...basics.messages import Location
from ...basics.voice import Voice
from ...basics.words import natural_order
from ...evaluation.results import Results
from ...library.table import Table
from ..templating.plain import Plain
from .basis import Joints, joints_of, title_of
from .confirmed import Confirmed, confirmed


@dataclass(frozen=True)
class ClauseLine(Plain):
    id: str
    title: str
    where: str
    trust: str
    joints: Joints
    confirmation: Confirmed | None


@dataclass(frozen=True)
class Citation(Plain):
    """A place in a standard, with the clauses of the rules that cite it."""

    code: str
    ref: str
    titles: str
    clauses: tuple[ClauseLine, ...]
    joints: Joints


@dataclass(frozen=True)
class TableRow(Plain):
    label: str  # its keys, or a constant's name
    where: Location
    cell: str
    joints: Joints
    confirmation: Confirmed | None


@dataclass(frozen=True)
class TableUse(Plain):
    code: str
    title: str
    ref: str
    where: Location
    source: str
    trust: str
    table: Table
    rows: tuple[TableRow, ...]


@dataclass(frozen=True)
class Index(Plain):
    citations: list[Citation]
    tables: list[TableUse]


def index_of(results: Results, voice: Voice) -> Index:
    def joints(uses: Sequence[Use]) -> Joints:
        return joints_of(results, voice, np.concatenate([use.rows for use in uses]))

    index = build_index(results, results.telling_rows)
    by_ref: dict[tuple[str, str], list[ClauseUse]] = {}
    for use in index.clauses:
        if use.clause.trust:  # the others are assumptions and definitions, which cite no standard
            by_ref.setdefault((voice.text(use.code.title), use.clause.ref), []).append(use)
    citations = []
    for code, ref in sorted(by_ref, key=lambda key: natural_order(" ".join(key))):
        lines = tuple(
            ClauseLine(
                use.clause.id,
                title_of(use.quantity, voice),
                str(use.clause.where),
                use.clause.trust or "",
                joints([use]),
                confirmed(use.clause.confirmation, voice),
            )
            for use in by_ref[code, ref]
        )
        titles = list(dict.fromkeys(line.title for line in lines))
        named = "; ".join(titles[:3]) + ";\u00a0…" * (len(titles) > 3)
        citations.append(Citation(code, voice.reference(ref), named, lines, joints(by_ref[code, ref])))
    by_table: dict[tuple[str, Table], list[CellUse]] = {}
    for read in index.cells:
        by_table.setdefault((voice.text(read.code.title), read.table), []).append(read)
    tables = [
        TableUse(
            code,
            voice.text(table.title),
            voice.reference(table.ref),
            table.where,
            table.source,
            table.trust,
            table,
            tuple(
                TableRow(
                    read.label or read.column,
                    read.where,
                    str(read.where.cell),
                    joints([read]),
                    confirmed(read.cell.confirmation if read.cell else None, voice),
                )
                for read in reads
            ),
        )
        for (code, table), reads in by_table.items()
    ]
    return Index(citations, tables)
