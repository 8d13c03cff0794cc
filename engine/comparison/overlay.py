"""Cells that hold under one code only: a column headed `CODE: header`, or `--set CODE:header=value`."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..basics.arrays import Array, Mask
from ..basics.errors import WeldcodeError
from ..library.library import Library
from ..library.model import Code
from ..schedule.cells.column import Read, read_column
from ..schedule.cells.filling import IDENTITY
from ..schedule.columns.binding import Bound, Heading, bind
from ..schedule.columns.headers import Headers
from ..schedule.grid import Column
from ..schedule.model import Columns, Problem, Schedule, categorical
from ..schedule.notation.numbers import find_marks
from ..schedule.read import other_codes_words


def split_code(header: str, library: Library) -> tuple[str | None, str]:
    """The code that a header names before a colon, if any, and the header itself."""
    before, colon, rest = header.rpartition(":")
    code = library.find_code(before.strip()) if colon and rest.strip() else None
    return (code, rest.strip()) if code else (None, header)


def bound_to(header: str, code: Code) -> Bound | None:
    found = bind([Heading(header, header)], Headers(code.fields))
    return next((bound for name, bound in found.items() if name not in IDENTITY), None)


@dataclass(frozen=True)
class Overlay:
    source: str  # how the user wrote it
    bound: Bound
    cells: Column
    rows: Mask  # where it holds
    read: Read

    @staticmethod
    def of(
        source: str, header: str, cells: Column, rows: Mask, code: Code, decimal: str | None, library: Library
    ) -> "Overlay":
        bound = bound_to(header, code)
        if bound is None:
            raise WeldcodeError("comparison.no_such_field", source=source, header=header, code=code.title)
        marks = find_marks("\n".join(cell for cell in cells.cells if isinstance(cell, str)), decimal)
        return Overlay(
            source, bound, cells, rows, read_column(cells, bound.field, bound.unit, marks, other_codes_words(library))
        )

    def over(self, schedule: Schedule) -> Schedule:
        name = self.bound.field.name

        def cell(row: int, field: str) -> str | None:
            return self.source if field == name and self.rows[row] else schedule.cell(row, field)

        problems = without_problems(schedule.problems, name, self.rows)
        for row in np.flatnonzero(self.rows & np.isin(self.cells.codes, list(self.read.faults))).tolist():
            fault = self.read.faults[int(self.cells.codes[row])]
            problems[row] = [*problems.get(row, ()), Problem(name, self.source, fault)]
        return replace(schedule, columns=self._columns(schedule.columns), cell=cell, problems=problems)

    def _columns(self, columns: Columns) -> Columns:
        name, kind = self.bound.field.name, self.bound.field.type

        def merged(own: Array, common: Mapping[str, Array], blank: object) -> dict[str, Array]:
            return {**common, name: np.where(self.rows, own[self.cells.codes], common.get(name, np.array(blank)))}

        columns = replace(columns, inches=merged(self.read.inches, columns.inches, False))
        if name in columns.extremes:
            columns = replace(
                columns, extremes=merged(np.full(len(self.read.values), np.nan), columns.extremes, np.nan)
            )
        if kind == "lines":
            return replace(columns, lines=merged(self.read.values, columns.lines, None))
        if kind != "word":
            return replace(columns, numbers=merged(self.read.values, columns.numbers, np.nan))
        common = {name: np.asarray(columns.words[name], dtype=object)} if name in columns.words else {}
        words = categorical(merged(self.read.values, common, None)[name])
        return replace(columns, words={**columns.words, name: words})


def without_problems(problems: Mapping[int, list[Problem]], field: str, rows: Mask) -> dict[int, list[Problem]]:
    """Less those of this field in these rows."""
    kept = {row: [each for each in problems[row] if not (rows[row] and each.field == field)] for row in problems}
    return {row: found for row, found in kept.items() if found}
