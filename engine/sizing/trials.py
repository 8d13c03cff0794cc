"""Joints with some cells changed, judged in all their load cases just as `check` would judge them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ..basics.arrays import Array, Floats, Indices, Mask
from ..basics.units import LENGTH
from ..evaluation.columns import FALSE
from ..evaluation.results import Results, evaluate
from ..evaluation.verdicts import Verdict
from ..language.tree import Node
from ..library.model import Field
from ..schedule.model import Columns, categorical
from .formulas import Formulas
from .plan import Way, plan_of

# Field → its new value in each trial or row: numbers with NaN for a blank, or words.
Cells = Mapping[str, Array]


class Joints:
    """The joints of a review, by their `joint_numbers`."""

    def __init__(self, results: Results, among: Indices | None = None) -> None:
        self.results, self.schedule = results, results.schedule
        numbers = results.joint_numbers
        self._order = np.argsort(numbers, kind="stable")
        self.cases = np.bincount(numbers)
        self._starts = np.cumsum(self.cases) - self.cases
        self.first_rows = self._order[self._starts]
        self.chosen = np.arange(len(self.cases)) if among is None else np.unique(numbers[among])
        codes = [results.library.common, *results.codes.values()]
        self.fields = {name: found for code in codes for name, found in code.fields.items()}

    def sized_field(self, name: str) -> Field:
        """Under the title that the plan has for it, if any."""
        title = plan_of(self.results.library).titles.get(name)
        return replace(self.fields[name], title=dict(title.items())) if title else self.fields[name]

    def rows(self, joints: Indices) -> tuple[Indices, Indices]:
        """The rows of these joints, one joint after another, and where each joint begins among them."""
        cases = self.cases[joints]
        starts = np.cumsum(cases) - cases
        return self._order[np.repeat(self._starts[joints] - starts, cases) + np.arange(cases.sum())], starts

    def greatest(self, column: Array) -> Array:
        """Over the load cases of each joint."""
        found: Array = np.maximum.reduceat(column[self._order], self._starts)
        return found

    def greatest_known(self, numbers: Floats) -> Floats:
        found: Floats = np.fmax.reduceat(numbers[self._order], self._starts)
        return found

    @cached_property
    def invalid(self) -> Mask:
        return self.greatest(self.results.verdicts == Verdict.INVALID)

    @cached_property
    def worst_rows(self) -> Indices:
        """The load case that governs each joint as it is given."""
        governing = self.results.governing_rows
        return governing[np.argsort(self.results.joint_numbers[governing])]

    @cached_property
    def formulas(self) -> list[tuple[Indices, Formulas]]:
        kinds = plan_of(self.results.library).kinds
        return [(rows, Formulas(welds, kinds)) for rows, welds in self.results.evaluations(self.rows(self.chosen)[0])]

    def suit(self, way: Way) -> Array:
        """For each chosen joint: true, false or unknown. It is true if any of its load cases suits the way."""
        found, headers = np.full(len(self.schedule), FALSE, dtype=np.int8), self.schedule.headers.keys()
        if not way.instead_of_column or (headers & {*way.cells, *way.empties} and not headers & way.instead_of_column):
            for rows, formulas in self.formulas:
                if set(way.cells) <= formulas.evaluation.code.fields.keys():
                    found[rows] = formulas.holds(way.when)
        return self.greatest(found)

    def entered(self, field: str) -> Floats:
        """The number in each joint's cell; the greatest if its cases differ."""
        return self.greatest_known(self.schedule.columns.numbers.get(field, np.full(len(self.schedule), np.nan)))

    def present(self, field: str) -> Array:
        """What the rules take for a number in each chosen joint, filled or not; the greatest if its cases differ."""
        found = np.full(len(self.schedule), np.nan)
        for rows, formulas in self.formulas:
            if field in formulas.evaluation.code.fields:
                found[rows] = formulas.evaluation.value(field)
        return self.greatest_known(found)

    def length(self, formula: Node) -> Floats:
        """In each chosen joint; the greatest if its cases differ."""
        found = np.full(len(self.schedule), np.nan)
        for rows, formulas in self.formulas:
            found[rows] = formulas.length(formula)
        return self.greatest_known(found)

    def in_inches(self, way: Way) -> Mask:
        """Told by the cells that are replaced; if they are blank, by their column's unit; else by the thickness."""
        columns, size = self.schedule.columns, len(self.cases)
        inches, settled = np.zeros(size, dtype=bool), np.zeros(size, dtype=bool)
        if self.fields[way.cells[0]].unit.dimension != LENGTH:
            return inches
        names = [*way.cells, *way.empties]
        for name in (name for name in names if name in columns.numbers):
            if name in columns.inches:
                inches |= ~settled & self.greatest(columns.inches[name])
            settled |= self.greatest(~np.isnan(columns.numbers[name]))
        seen = filter(None, map(self.results.schedule.seen_as, names))
        units = [each.unit for each in seen if each.unit and (each.names_unit or each.values)]
        if units or "t1" not in columns.inches:
            return inches | (~settled & any(unit.imperial for unit in units[:1]))
        return inches | (~settled & self.greatest(columns.inches["t1"]))

    def attempt(self, joints: Indices, cells: Cells, inches: bool, only: Indices | None = None) -> "Trials":
        """One trial for each of these joints, which may repeat. None may have a cell that could not be read.

        `only` gives each trial one row, in place of all the joint's load cases.
        """
        rows, starts = self.rows(joints) if only is None else (only, np.arange(len(only)))
        schedule, cases = self.schedule, np.diff(starts, append=len(rows))
        by_row = {name: np.repeat(values, cases) for name, values in cells.items()}
        changed = replace(
            schedule,
            ids=schedule.ids[rows],
            cases=schedule.cases[rows],
            codes=schedule.codes[rows],
            columns=_with_cells(schedule.columns.take(rows), by_row, inches),
            original=pd.DataFrame(),
            cell=lambda row, name: schedule.cell(int(rows[row]), name),
            problems={},
            doubts={name: (header, filled[rows]) for name, (header, filled) in schedule.doubts.items()},
        )
        return Trials(evaluate(changed, self.results.library, self.results.matcher), starts, rows)


def _with_cells(columns: Columns, cells: Cells, inches: bool) -> Columns:
    words = {name: categorical(values) for name, values in cells.items() if values.dtype == object}
    numbers = {name: values for name, values in cells.items() if name not in words}
    marked = {name: ~np.isnan(values) & inches for name, values in numbers.items()}
    return replace(
        columns,
        numbers={**columns.numbers, **numbers},
        words={**columns.words, **words},
        inches={**columns.inches, **marked},
    )


@dataclass(frozen=True)
class Trials:
    results: Results  # the load cases of one trial after those of another
    starts: Indices
    origins: Indices  # the row of the schedule that each was made from

    def any_case(self, rows: Mask) -> Mask:
        found: Mask = np.logical_or.reduceat(rows, self.starts)
        return found

    def rows(self, trials: Mask) -> Indices:
        return np.flatnonzero(trials[self.of_row])

    @cached_property
    def of_row(self) -> Indices:
        return np.repeat(np.arange(len(self.starts)), np.diff(self.starts, append=len(self.results)))

    def with_status(self, status: int) -> dict[str, Mask]:
        """For each check that has this status anywhere, the trials where it does."""
        found = {name: column == status for name, column in self.results.statuses.items()}
        return {name: self.any_case(rows) for name, rows in found.items() if rows.any()}

    @cached_property
    def verdicts(self) -> Array:
        found: Array = np.maximum.reduceat(self.results.verdicts, self.starts)
        return found

    @cached_property
    def governing_rows(self) -> Indices:
        ranked = self.results.worst_first
        return ranked[np.unique(self.of_row[ranked], return_index=True)[1]]
