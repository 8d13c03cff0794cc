"""Filling the typed columns of a schedule, one code's rows at a time."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...basics.arrays import Array, Indices, Mask
from ...basics.collector import collector_paused
from ...basics.errors import WeldcodeError
from ...basics.messages import Message, message
from ...basics.words import nearest
from ..columns.binding import Bound, Heading, bind
from ..columns.headers import Headers
from ..drawing.facts import Said
from ..finding.table import Table
from ..grid import Column
from ..model import SET, Columns, Problem
from ..notation.numbers import Marks
from ..notation.vocabulary import quoted
from ..problems import Batch
from .column import Elsewhere, Read, read_column

IDENTITY = ("id", "case", "code")
_TWO_NUMBERS = re.compile(r"[\n\r\t ](?<=\d.)(?:(?<! )\s*|\s+)\d++(?! ?/)", re.DOTALL)


@dataclass(frozen=True)
class Group:
    """The rows of one code, and how it reads the table's headers."""

    code: str | None
    rows: Indices
    headers: Headers
    bound: dict[str, Bound]

    def among(self, found: Mask) -> Mask:
        own = np.zeros_like(found)
        own[self.rows] = found[self.rows]
        return own


class Filling:
    def __init__(self, table: Table, marks: Marks, elsewhere: Elsewhere) -> None:
        self.table, self.marks, self.elsewhere = table, marks, elsewhere
        self.problems: list[Batch] = []
        self.from_defaults: dict[str, Mask] = {}
        self.said: list[Said] = []
        self._numbers: dict[str, Array] = {}
        self._lines: dict[str, Array] = {}
        self._inches: dict[str, Array] = {}
        self._words: dict[str, tuple[Array, dict[str, int]]] = {}

    @collector_paused()
    def read_cells(self, group: Group) -> None:
        for name, entry in group.bound.items():
            if name not in IDENTITY:
                column = self.table.columns[entry.place]
                column = column if len(group.rows) == len(self.table) else column.take(group.rows)
                read = read_column(column, entry.field, entry.unit, self.marks, self.elsewhere, whole=True)
                if entry.field.type in ("number", "count"):
                    _refuse_two_numbers(column, read)
                self._store(entry, group.rows, column.codes, read, entry.place)

    def read_defaults(self, groups: list[Group], defaults: Mapping[str, str]) -> None:
        """A default that no code in use can read is a wrong call; one that only some cannot spoils their rows."""
        for group in groups:
            bind([Heading(SET, header) for header in defaults], group.headers)  # refuses a field given twice
        for header, text in defaults.items():
            column = Column.repeating(text, 1)
            found = [(group, e) for group in groups for e in bind([Heading(SET, header)], group.headers).values()]
            if not found:
                fields = [name for group in groups for name in group.headers.fields]
                near = nearest(header, fields, cutoff=0.6)
                raise WeldcodeError(f"schedule.set_unknown{'_near' if near else ''}", field=header, near=near)
            reads = [read_column(column, e.field, e.unit, Marks(), self.elsewhere, whole=True) for _, e in found]
            if all(read.faults for read in reads):
                raise WeldcodeError("schedule.set_unreadable", field=header, cause=reads[0].faults[0])
            if not column.filled[0]:
                raise WeldcodeError("schedule.set_blank", field=header)
            for (group, entry), read in zip(found, reads, strict=True):
                name, rows = entry.field.name, group.rows
                if name in group.bound:
                    rows = rows[~self.table.columns[group.bound[name].place].filled[rows]]
                self.from_defaults.setdefault(name, np.zeros(len(self.table), dtype=bool))[rows] = True
                if name not in IDENTITY:
                    self._store(entry, rows, np.zeros(len(rows), dtype=np.int8), read, None)

    def columns(self) -> Columns:
        words = {
            name: pd.Categorical.from_codes(codes, pd.Index(list(known), dtype=object))
            for name, (codes, known) in self._words.items()
        }
        return Columns(len(self.table), self._numbers, words, self._lines, self._inches)

    def _store(self, entry: Bound, rows: Indices, codes: Array, read: Read, place: int | None) -> None:
        name, size = entry.field.name, len(self.table)
        if entry.field.type == "word":
            column, known = self._words.setdefault(name, (np.full(size, -1, dtype=np.int32), {}))
            positions = [-1 if word is None else known.setdefault(word, len(known)) for word in read.values]
            column[rows] = np.array(positions, dtype=np.int32)[codes]
        elif entry.field.type == "lines":
            self._lines.setdefault(name, np.full(size, None))[rows] = read.values[codes]
        else:
            self._numbers.setdefault(name, np.full(size, np.nan))[rows] = read.values[codes]
        if read.inches.any():
            self._inches.setdefault(name, np.zeros(size, dtype=bool))[rows] = read.inches[codes]
        self.said.append(Said(name, place, rows, codes, read.said))
        self.problems.append(faulty_rows(self.table, name, place, rows, codes, read.faults))


def _refuse_two_numbers(column: Column, read: Read) -> None:
    """One space may group thousands; a line break or a wider gap parts two numbers."""
    if column.joined.count("\n") > len(column.texts) + 1 or any(gap in column.joined for gap in ("  ", "\t", "\r")):
        for place, text in enumerate(column.texts):
            if _TWO_NUMBERS.search(text):
                read.said.pop(place, None)
                read.values[place], read.faults[place] = np.nan, message("schedule.two_numbers", text=quoted(text))


def faulty_rows(
    table: Table, name: str, place: int | None, rows: Indices, codes: Array, faults: Mapping[int, Message]
) -> Batch:
    """The problems of the rows whose cell, given by its code, has a fault. With no place, the cell is a default."""
    faulty = np.isin(codes, list(faults)) if faults else slice(0)
    rows, codes = rows[faulty], codes[faulty]

    def problem(nth: int) -> Problem:
        return Problem(name, SET if place is None else table.address(int(rows[nth]), place), faults[int(codes[nth])])

    return rows, problem
