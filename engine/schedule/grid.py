"""Sheets as every kind of file is opened into them. A column that repeats a cell keeps it once."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from ..basics import limits
from ..basics.arrays import Array, Indices, Mask, Objects
from ..basics.errors import WeldcodeError
from ..basics.messages import Message
from ..basics.xlsx import letters

MOST_CELLS = 100_000_000
_SPACE = " \t\r\n\x0b\x0c\xa0\u2002\u2003\u2007\u2009\u202f\u3000\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
_DASHES = "-‐‑‒–—―−"
_BLANKS = frozenset(dash * count for dash in _DASHES for count in (1, 2, 3))
_UNTIDY_START = re.compile(f"\0(?:[={_SPACE}]|[{_DASHES}]+\0)")
_UNTIDY_END = re.compile(f"\0(?<=[{_SPACE}]\0)")
_FORCED_TEXT = re.compile(r'="([^"]*)"')

Area = tuple[int, int, int, int]  # first row and column, last row and column, from 0


@dataclass(frozen=True)
class Percent:
    """A number that its cell shows as a percentage."""

    share: float

    def __str__(self) -> str:
        return f"{self.share * 100:.12g}%"


@dataclass(frozen=True)
class WithUnit:
    """A number whose cell's format writes a unit after it."""

    number: float
    unit: str

    def __str__(self) -> str:
        return f"{self.number:.15g} {self.unit}"


def text_of(cell: object) -> str:
    """A cell's text, empty for a dash. An error is `#REF!`, and a formula with no value begins with `=`."""
    if not isinstance(cell, str):
        return f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    text = cell.strip(_SPACE)
    if text[:2] == '="' and (forced := _FORCED_TEXT.fullmatch(text)):
        return forced[1].strip()
    return "" if text in _BLANKS else text


def objects(items: Sequence[object]) -> Objects:
    return np.fromiter(items, dtype=object, count=len(items))


@dataclass(frozen=True, eq=False)
class Column:
    codes: Array  # for each row, a position in `cells`
    cells: Objects  # text, numbers, dates, Percent and WithUnit; "" for an empty cell

    @staticmethod
    def of(cells: Objects) -> "Column":
        codes, distinct = pd.factorize(cells)
        return Column(codes.astype(np.int32), distinct)

    @staticmethod
    def repeating(cell: object, size: int) -> "Column":
        return Column(np.zeros(size, np.int32), objects([cell]))

    @staticmethod
    def stacked(parts: Sequence["Column"]) -> "Column":
        merged = Column.of(np.concatenate([part.cells for part in parts]))
        starts = np.cumsum([0, *(len(part.cells) for part in parts)])
        codes = [merged.codes[start:][part.codes] for start, part in zip(starts, parts, strict=False)]
        return Column(np.concatenate(codes), merged.cells)

    @cached_property
    def texts(self) -> Objects:
        cells = self.cells.tolist()
        if set(map(type, cells)) == {str}:
            joined = "\0".join(["", *cells, ""])
            if not _UNTIDY_START.search(joined) and not _UNTIDY_END.search(joined):
                return self.cells
        return objects([text_of(cell) for cell in cells])

    @cached_property
    def joined(self) -> str:
        """Every distinct text between line ends, for one quick search."""
        return "\n".join(["", *self.texts.tolist(), ""])

    @property
    def typed(self) -> str:
        """The same of the cells that are text, not numbers."""
        return (
            self.joined
            if self.texts is self.cells
            else "\n".join(cell for cell in self.cells.tolist() if isinstance(cell, str))
        )

    @cached_property
    def filled(self) -> Mask:
        return self.texts.astype(bool)[self.codes]

    def text(self, row: int) -> str:
        return text_of(self.cells[self.codes[row]])

    def where(self, test: Callable[[str], object]) -> Mask:
        return np.array([bool(text and test(text)) for text in self.texts], dtype=bool)[self.codes]

    def take(self, rows: Indices) -> "Column":
        """Some rows, keeping only their cells. Row -1 is an empty cell."""
        codes, cells = self.codes[rows], self.cells
        if len(rows) and rows.min() < 0:
            codes, cells = np.where(rows < 0, len(cells), codes), np.append(cells, objects([""]))
        used = np.zeros(len(cells), dtype=bool)
        used[codes] = True
        taken = Column((np.cumsum(used, dtype=np.int32) - 1)[codes], cells[used])
        if "texts" in vars(self) and cells is self.cells:
            vars(taken)["texts"] = taken.cells if self.texts is self.cells else self.texts[used]
        return taken


def _nowhere() -> Indices:
    return np.empty(0, dtype=np.intp)


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str  # empty in a file that has no sheets
    columns: Sequence[Column]
    hidden: bool = False
    hidden_rows: Indices = field(default_factory=_nowhere)
    hidden_columns: Indices = field(default_factory=_nowhere)
    merged: Sequence[Area] = ()  # of several columns
    struck: Sequence[tuple[int, int]] = ()  # cells with struck-out text, by their row and column in the file
    asides: Sequence[str] = ()  # comments and text boxes
    margins: Sequence[str] = ()  # what is printed at the head and the foot of each page
    computed: Mask | None = None  # the rows that hold nothing but formulas
    # Where each row and column stands in the file, from 0, if empty ones were left out.
    row_numbers: Indices | None = None
    column_numbers: Indices | None = None
    turned: bool = False  # its rows are the file's columns
    widths: Array | None = None  # how many cells each line of a text file has
    separator: str = ""
    cut_off: bool = False  # a text file whose last line has no end
    records: bool = False  # a DataFrame or JSON, whose row 0 is its keys
    notices: Sequence[Message] = field(default_factory=tuple)

    def __len__(self) -> int:
        return len(self.columns[0].codes) if self.columns else 0

    def row(self, row: int) -> list[str]:
        return [column.text(row) for column in self.columns]

    @cached_property
    def numbers(self) -> Indices:
        """Of the rows, as the user counts them."""
        return (np.arange(len(self)) if self.row_numbers is None else self.row_numbers) + (not self.records)

    def column_number(self, column: int) -> int:
        return column if self.column_numbers is None else int(self.column_numbers[column])

    def row_name(self, row: int) -> str:
        return letters(int(self.numbers[row]) - 1) if self.turned else str(self.numbers[row])

    def column_name(self, column: int) -> str:
        return str(self.column_number(column) + 1) if self.turned else letters(self.column_number(column))

    def address(self, row: int, column: int) -> str:
        if self.records:
            return f"{self.columns[column].text(0)} #{row}"
        return "".join((self.column_name(column), self.row_name(row))[:: -1 if self.turned else 1])


def too_large(file: str) -> WeldcodeError:
    most = {"rows": limits.SCHEDULE_ROWS, "columns": limits.SCHEDULE_COLUMNS, "cells": MOST_CELLS}
    return WeldcodeError("schedule.too_large", file=file, **most)


def refuse_large_sheet(file: str, rows: int, columns: int) -> None:
    if rows > limits.SCHEDULE_ROWS or columns > limits.SCHEDULE_COLUMNS or rows * columns > MOST_CELLS:
        raise too_large(file)


def without_booleans(cells: Sequence[object]) -> Sequence[object]:
    """Python holds True equal to 1, so it is kept as Excel shows it."""
    if {bool, np.bool_}.isdisjoint(map(type, cells)):
        return cells
    return [str(cell).upper() if isinstance(cell, bool | np.bool_) else cell for cell in cells]
