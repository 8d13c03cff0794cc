"""A workbook's sheet, gathered cell by cell, so that it costs what it holds and not the rectangle that it spans."""

from array import array
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ...basics import limits
from ...basics.arrays import Array, Indices
from ...basics.errors import WeldcodeError
from ..grid import Area, Column, Sheet, objects, refuse_large_sheet, too_large

_FREE_CELLS = 20_000_000  # a larger table must be filled in some fair share
_LEAST_SHARE = 0.05
_MOST_FILLED = 40_000_000
_RAISED = str.maketrans("0123456789+-()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾")


@dataclass(frozen=True)
class Run:
    """A stretch of a cell's text in one font."""

    text: str
    struck: bool = False
    raised: bool = False


def shown_text(runs: Iterable[Run]) -> tuple[str, bool]:
    """The text that stands, and whether any was struck out. A raised mark must not pass for one more digit."""
    runs = list(runs)
    text = "".join(run.text.translate(_RAISED) if run.raised else run.text for run in runs if not run.struck)
    return text, any(run.struck and run.text.strip() for run in runs)


def _integers() -> "array[int]":
    return array("i")


@dataclass
class SparseSheet:
    """Rows and columns count from 0, as they stand in the workbook."""

    file: str
    name: str
    hidden: bool = False
    areas: list[Area] = field(default_factory=list)
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    struck: list[tuple[int, int]] = field(default_factory=list)
    asides: list[str] = field(default_factory=list)
    margins: list[str] = field(default_factory=list)
    _cells: list[object] = field(default_factory=lambda: [""])
    _columns: dict[int, tuple["array[int]", "array[int]"]] = field(default_factory=dict)  # rows, places in `_cells`
    _typed: "array[int]" = field(default_factory=_integers)  # rows that hold something other than a formula
    _filled: int = 0

    def put(self, rows: range, column: int, cell: object, formula: bool = False) -> None:
        refuse_large_sheet(self.file, rows.stop, 1)
        own_rows, codes = self._column(column, len(rows))
        own_rows.extend(rows)
        codes.extend([len(self._cells)] * len(rows))
        self._cells.append(cell)
        if not formula and (not self._typed or self._typed[-1] != rows[-1]):
            self._typed.extend(rows)

    def put_many(self, rows: Array, columns: Array, codes: Array, cells: list[object], formulas: Array) -> None:
        """`codes` are places in `cells`."""
        filled = np.array([cell != "" for cell in cells], dtype=bool)[codes]
        rows, columns, codes = rows[filled], columns[filled], codes[filled] + len(self._cells)
        self._cells += cells
        self._typed.frombytes(np.unique(rows[~formulas[filled]]).astype(np.intc).tobytes())
        for column, places in pd.Series(columns).groupby(columns).indices.items():
            for kept, new in zip(self._column(int(str(column)), len(places)), (rows, codes), strict=True):
                kept.frombytes(new[places].astype(np.intc).tobytes())

    def _column(self, column: int, count: int) -> tuple["array[int]", "array[int]"]:
        self._filled += count
        if self._filled > _MOST_FILLED or column >= limits.EXCEL_COLUMNS:
            raise too_large(self.file)
        return self._columns.setdefault(column, (_integers(), _integers()))

    def sheet(self) -> Sheet:
        """Empty columns are left out, and each run of empty rows becomes one."""
        places = np.array(sorted(self._columns), dtype=np.intp)
        size = max((int(np.max(rows)) + 1 for rows, _ in self._columns.values()), default=0)
        refuse_large_sheet(self.file, size, 1)
        kept = np.zeros(size, dtype=bool)
        for rows, _ in self._columns.values():
            kept[np.asarray(rows)] = True
        kept[:-1] |= kept[1:]
        numbers, positions = np.flatnonzero(kept), np.cumsum(kept, dtype=np.int32) - 1
        refuse_large_sheet(self.file, len(numbers), len(places))
        if len(numbers) * len(places) > max(_FREE_CELLS, self._filled / _LEAST_SHARE):
            raise too_large(self.file)
        cells, columns = objects(self._cells), []
        for place in places.tolist():
            rows, codes = self._columns.pop(place)
            local, used = pd.factorize(np.asarray(codes))
            distinct, dense = Column.of(cells[np.append(0, used)]), np.zeros(len(numbers), dtype=np.int32)
            dense[positions[np.asarray(rows)]] = distinct.codes[local + 1]
            columns.append(Column(dense, distinct.cells))
        areas = self._inside(numbers, places)
        return Sheet(
            self.name,
            _spread(columns, areas),
            hidden=self.hidden,
            hidden_rows=_among(numbers, self.hidden_rows),
            hidden_columns=_among(places, self.hidden_columns),
            merged=[area for area in areas if area[3] > area[1]],
            struck=self.struck,
            asides=self.asides,
            margins=self.margins,
            computed=~np.isin(numbers, np.asarray(self._typed)),
            row_numbers=numbers,
            column_numbers=places,
        )

    def _inside(self, rows: Indices, columns: Indices) -> list[Area]:
        """The merged areas whose first cell was kept, in the places that are left."""
        if not self.areas or not len(rows):
            return []
        top, left, bottom, right = np.array(self.areas).T
        starts = rows.searchsorted(top), columns.searchsorted(left)
        ends = rows.searchsorted(bottom, side="right") - 1, columns.searchsorted(right, side="right") - 1
        areas = np.column_stack([*starts, *ends])[np.isin(top, rows) & np.isin(left, columns)]
        if (areas[:, 2:] - areas[:, :2] + 1).prod(axis=1).sum() > len(rows) * len(columns):
            raise WeldcodeError("schedule.damaged", file=self.file, cause="mergeCells")
        return [(top, left, bottom, right) for top, left, bottom, right in areas.tolist()]


def _among(numbers: Indices, spans: list[range]) -> Indices:
    """The places of the numbers that lie in any span."""
    starts, stops = np.sort([span.start for span in spans]), np.sort([span.stop for span in spans])
    return np.flatnonzero(starts.searchsorted(numbers, side="right") > stops.searchsorted(numbers, side="right"))


def _spread(columns: list[Column], areas: Iterable[Area]) -> list[Column]:
    """Give every cell of a merged area the value that the area shows."""
    added: list[list[object]] = [[] for _ in columns]
    for top, left, bottom, right in areas:
        code = columns[left].codes[top]
        if not 0 < code < len(columns[left].cells):
            continue
        columns[left].codes[top : bottom + 1] = code
        for column, cells in zip(columns[left + 1 : right + 1], added[left + 1 : right + 1], strict=True):
            column.codes[top : bottom + 1] = len(column.cells) + len(cells)
            cells.append(columns[left].cells[code])
    return [Column(old.codes, np.append(old.cells, objects(new))) for old, new in zip(columns, added, strict=True)]
