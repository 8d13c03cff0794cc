"""The user's own table with the proposals written in, so that it can be checked with no options."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from ..basics.arrays import Array, Mask, Objects
from ..basics.units import Unit, shown_unit
from ..basics.voice import Voice
from ..evaluation.extremes import as_read
from ..library.model import Field
from ..schedule.accounting.open_questions import UNANSWERED, open_questions
from ..schedule.grid import Column, objects
from ..schedule.model import SET, Columns, Schedule
from .column_units import ColumnUnits, plain_number
from .proposals import Sizing

_DIGITS = 14


class SizedTable:
    def __init__(self, sizing: Sizing, voice: Voice) -> None:
        self._schedule, self._voice = sizing.results.schedule, voice
        self._changed: dict[str, Mask] = {}
        self._columns = self._sized_columns(sizing)
        original = self._schedule.original
        self.headers: list[str] = list(original.columns)
        self.cells: list[Objects] = [
            original.iloc[:, at].to_numpy(object, copy=True) for at in range(original.shape[1])
        ]
        self._schedule.drawn.restate(self.cells, self._columns.numbers, self._changed)
        self._units = ColumnUnits(sizing.results)
        self._fill("code", np.asarray(self._schedule.codes, dtype=object))
        for name, values in (("id", self._schedule.ids), ("case", self._schedule.cases)):
            if name not in self._schedule.headers and self._schedule.cell(0, name) == SET:
                self._fill(name, values)
        for name, words in self._columns.words.items():
            self._fill(name, np.asarray(words, dtype=object))
        for name, lines in self._columns.lines.items():
            self._fill(name, lines)
        for name in self._columns.numbers:
            self._write_numbers(self._units.fields[name])

    def keep_questions(self) -> None:
        """In place of those of an earlier writing."""
        kept = [at for at, header in enumerate(self.headers) if header != UNANSWERED]
        self.headers, self.cells = [self.headers[at] for at in kept], [self.cells[at] for at in kept]
        if (questions := open_questions(self._schedule)) is not None:
            self.headers.append(UNANSWERED)
            self.cells.append(questions)

    def _sized_columns(self, sizing: Sizing) -> Columns:
        columns, joints = as_read(self._schedule.columns), sizing.results.joint_numbers
        by_joint: dict[str, dict[int, tuple[float, bool]]] = {}
        for number, fix in ((at, found.fix) for at, found in enumerate(sizing.proposals) if found.fix):
            for change in fix.changes:
                by_joint.setdefault(change.field.name, {})[number] = float(change.new), change.inches
            for field in fix.emptied:
                by_joint.setdefault(field.name, {})[number] = np.nan, False
        numbers, inches = dict(columns.numbers), dict(columns.inches)
        for name, found in by_joint.items():
            values = np.zeros((len(sizing.proposals), 2))
            values[list(found)] = list(found.values())
            changed = self._changed[name] = np.isin(joints, list(found))
            numbers[name] = np.where(changed, values[joints, 0], numbers.get(name, np.nan))
            inches[name] = np.where(changed, values[joints, 1] > 0, inches.get(name, False))
        return replace(columns, numbers=numbers, inches=inches)

    def _place(self, name: str, header: str) -> int:
        if name in self._schedule.headers:
            return self._schedule.headers[name]
        self.headers.append(header)
        self.cells.append(np.full(len(self._schedule), None))
        return len(self.cells) - 1

    def _column(self, place: int) -> Column:
        return Column.of(np.where(pd.isna(self.cells[place]), "", self.cells[place]))

    def _fill(self, name: str, values: Objects) -> None:
        """What `--code` and `--set` gave."""
        place = self._place(name, name)
        if name in self._schedule.headers and not self._units.header_alone(name):
            self.headers[place] = name
        rows = ~self._column(place).filled & pd.notna(values)
        self.cells[place][rows] = objects([*map(str, values[rows])])

    def _write_numbers(self, field: Field) -> None:
        name, schedule = field.name, self._schedule
        numbers, inches = self._columns.numbers[name], self._columns.inches.get(name, np.zeros(len(schedule), bool))
        unit = self._units.of(name) or field.unit
        if name not in schedule.headers and inches.any() and inches[~np.isnan(numbers)].all():
            unit = shown_unit(unit.dimension, "us")
        place = self._place(name, _headed(name, unit, self._voice))
        if name in schedule.headers:
            bound = self._units.header_alone(name)
            if not bound or bound.unit != unit:
                self.headers[place] = _headed(self.headers[place] if bound else name, unit, self._voice)
        column = self._column(place)
        bare = np.array([plain_number(cell) is not None for cell in column.cells])[column.codes]
        rows = ((bare | ~column.filled) & ~np.isnan(numbers)) | self._changed.get(name, False)
        for in_inches in (False, True):
            part = rows & (inches == in_inches)
            distinct, places = np.unique(numbers[part], return_inverse=True)
            self.cells[place][part] = objects([self._cell(field, value, unit, in_inches) for value in distinct])[places]

    def _cell(self, field: Field, value: float, unit: Unit, inches: bool) -> object:
        if np.isnan(value):
            return None
        if field.type == "yes/no":
            return self._voice.show(bool(value))
        if inches == unit.imperial:
            return float(f"{value / unit.size:.{_DIGITS}g}")
        own = shown_unit(unit.dimension, "us" if inches else "si")
        return f"{number_text(value / own.size, self._voice)} {own.symbol()}"

    def misread(self, saved: Schedule) -> Iterator[str]:
        """The fields that a file made of this table does not give back. A faulty row must stay faulty."""
        if len(saved) != len(self._schedule) or not set(self._schedule.problems) <= set(saved.problems):
            yield "id"
            return
        sound = ~np.isin(np.arange(len(saved)), list(self._schedule.problems))
        for kind in ("numbers", "words", "lines", "inches", "extremes"):
            meant, found = getattr(self._columns, kind), getattr(saved.columns, kind)
            blank = np.full(len(saved), {"numbers": np.nan, "extremes": np.nan, "inches": False}.get(kind))
            for name in {**meant, **found}:
                if not _same(np.asarray(meant.get(name, blank)), np.asarray(found.get(name, blank)))[sound].all():
                    yield name


def _same(one: Array, other: Array) -> Mask:
    equal = np.isclose(one, other, rtol=1e-12, atol=0) if one.dtype == other.dtype == np.float64 else one == other
    same: Mask = equal | (pd.isna(one) & pd.isna(other))
    return same


def _headed(header: str, unit: Unit, voice: Voice) -> str:
    return f"{header} [{symbol}]" if (symbol := unit.symbol(voice.lang)) else header


def number_text(value: float, voice: Voice) -> str:
    """With a fourth decimal where three could be taken for a thousand."""
    whole, _, decimals = np.format_float_positional(value, _DIGITS + 1, fractional=False, trim="-").partition(".")
    return voice.decimal_mark.join(
        filter(None, (whole, decimals + "0" * (len(decimals) == 3 and voice.decimal_mark == ",")))
    )
