"""A sheet's table in the pieces that are carried over one by one, each with its place on the sheet."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from ...basics.messages import Fault
from ...basics.units import Unit
from ...basics.words import fold
from ...library.meaning import kind_said, rounded, row_label, row_name
from ...library.table import Cell, Column, Entry, Table
from ...library.workbooks.heading import Heading, read_heading
from ...library.workbooks.layout import Layout
from ...library.workbooks.sheet import Sheet, read_sheets
from ...library.workbooks.workbook import layout_of, read_workbook
from ..diff.changes import rows_meet
from .referee import NOTHING


@dataclass(frozen=True)
class Value:
    says: float | str | bool | None  # in N, mm and degrees; None is a dash
    kind: str = ""
    unit: Unit | None = field(default=None, compare=False)
    place: tuple[str, str] | None = field(default=None, compare=False)  # its sheet and cell, if it is a formula

    def written(self, unit: Unit | None) -> float | str:
        if isinstance(self.says, float):
            return rounded(self.says / unit.size) if unit else self.says
        return NOTHING if self.says is None else ("no", "yes")[self.says] if isinstance(self.says, bool) else self.says

    def __str__(self) -> str:
        written = self.written(self.unit)
        return (
            written
            if isinstance(written, str)
            else f"{written:.12g} {self.unit.name if self.unit else ''}".rstrip(" -")
        )


@dataclass(frozen=True)
class Line:
    """An entry of a table, or a constant."""

    name: str  # the same for every way of writing its keys
    values: Mapping[str, Value]
    trust: str | None  # its own mark, if that is not the table's
    label: str = field(compare=False)
    keys: Mapping[str, Value] = field(compare=False)  # as written, with the unit of their column
    note: str = field(compare=False)
    row: int = field(compare=False)

    @cached_property
    def patterns(self) -> list[Any]:
        return list(json.loads(self.name))

    def meets(self, other: "Line") -> bool:
        return rows_meet(self.patterns, other.patterns)

    def __str__(self) -> str:
        return f"{self.label} ({', '.join(f'{name} {value}' for name, value in self.values.items())})"


@dataclass(frozen=True)
class Content:
    heading: Mapping[str, str]
    keys: tuple[tuple[str, str], ...]  # the name and kind of each
    columns: Mapping[str, str]  # the kind of each
    lines: Mapping[str, Line]
    headers: Mapping[str, str] = field(compare=False)  # of the columns, as written


@dataclass(frozen=True)
class Page:
    book: bytes = field(repr=False)
    sheet: Sheet
    table: Table
    heading: Heading
    layout: Layout
    content: Content

    @property
    def title(self) -> str:
        return self.sheet.where.sheet or ""


CONSTANT = "value"  # the one column of a sheet of constants


@lru_cache(maxsize=16)
def pages_of(path: str, book: bytes) -> dict[str, Page] | None:
    """By the names of their tables. None if the workbook has an error."""
    faults: list[Fault] = []
    tables = read_workbook(name := path.removeprefix("tables/"), book, faults)
    if not all(fault.warning for fault in faults):
        return None
    sheets, pages = {sheet.where: sheet for sheet in read_sheets(name, book)}, {}
    for table in tables:
        heading = read_heading(sheet := sheets[table.where])
        layout = layout_of(heading)
        assert layout is not None
        pages[table.name] = Page(book, sheet, table, heading, layout, _content(table, heading, layout))
    return pages


def _content(table: Table, heading: Heading, layout: Layout) -> Content:
    sheet = heading.sheet
    places = {cell.where: cell for row in sheet.rows.values() for cell in row.values()}

    def value(cell: Cell, column: Column) -> Value:
        place = (cell.where.sheet or "", cell.where.cell or "") if places[cell.where].is_formula else None
        says = rounded(cell.value) if isinstance(cell.value, float) else cell.value
        return Value(says, kind_said(column), column.unit, place)

    def line(name: str, label: str, keys: dict[str, Value], cells: dict[str, tuple[Cell, Column]], row: int) -> Line:
        trust = next(iter(cells.values()))[0].trust
        note = sheet.rows[row].get(layout.note_places[0]) if layout.note_places else None
        values = {key: value(*cells[key]) for key in cells}
        return Line(name, values, trust if trust != table.trust else None, label, keys, note.text if note else "", row)

    def of_entry(entry: Entry) -> Line:
        keys = {key.name: Value(label, unit=key.unit) for key, label in zip(table.keys, entry.labels, strict=True)}
        # A merged cell names the first of its range, and a row has at least one that starts in it.
        row = max(places[where].row for where in (*entry.key_cells, *(cell.where for cell in entry.cells.values())))
        cells = {name: (cell, table.columns[name]) for name, cell in entry.cells.items()}
        return line(row_name(entry), row_label(table, entry), keys, cells, row)

    def of_constant(name: str, cell: Cell) -> Line:
        cells = {CONSTANT: (cell, table.columns[name])}
        return line(json.dumps([[name]]), name, {"name": Value(name)}, cells, places[cell.where].row)

    if table.keys:
        lines = [*map(of_entry, table.entries)]
    else:
        lines = [of_constant(*each) for each in table.entries[0].cells.items()]
    labels = {label: heading.text(label) for label in heading.cells if heading.text(label) and label != "Keys"}
    return Content(
        labels | ({"Trust": table.trust} if "Trust" in labels else {}),
        tuple((fold(key.name), kind_said(key)) for key in table.keys),
        {name: kind_said(column) for name, column in table.columns.items()} if table.keys else {CONSTANT: ""},
        {each.name: each for each in lines},
        {name: layout.headers[at].text for group in layout.groups.values() for name, at in group.items()},
    )
