"""A workbook read into tables, in the form that docs/library.md describes."""

from functools import lru_cache

from ...basics import limits
from ...basics.errors import WeldcodeError
from ...basics.messages import Fault, Location, message
from ...basics.words import fold
from ..model import TRUST_MARKS
from ..table import ALIASES, Column, Grid, Table
from .cells import read_trust
from .coverage import report_coverage
from .heading import Heading, read_heading
from .layout import Layout, read_layout
from .rows import RowReader, constants_layout
from .sheet import Row, Sheet, Written, distinct, read_sheets

FORMAT = 1
READ_ME = "Read me"
FORMER_NAME = "Former name"  # in place of `Name`, on a sheet that is kept only for people


def read_workbook(name: str, content: bytes, faults: list[Fault]) -> list[Table]:
    """The tables of a workbook, as far as they can be read. Everything wrong with it is added to `faults`."""
    tables, found = _read(name, content)
    faults.extend(found)
    return list(tables)


@lru_cache(maxsize=64)
def _read(name: str, content: bytes) -> tuple[tuple[Table, ...], tuple[Fault, ...]]:
    try:
        sheets = read_sheets(name, content)
    except WeldcodeError as error:
        return (), (Fault(Location(name), error.message),)
    if refusals := tuple(fault for sheet in sheets if is_read_me(sheet) for fault in _format_faults(sheet)):
        return (), refusals
    tables: dict[str, Table] = {}
    for sheet in sheets:
        table = _table(sheet) if sheet.rows and not (is_read_me(sheet) or _is_retired(sheet)) else None
        if table and (first := tables.setdefault(table.name, table)) is not table:
            sheet.fault(table.where, "workbooks.repeated_table", name=table.name, sheet=first.where.sheet)
    # A merged cell, or a band across the top, is read once for each row that it serves.
    faults = {(fault.where, repr(fault.message)): fault for sheet in sheets for fault in sheet.faults}
    return tuple(tables.values()), tuple(faults.values())


def is_read_me(sheet: Sheet) -> bool:
    labels = {fold(_first(row).text) for row in sheet.rows.values()}
    return fold(sheet.where.sheet or "") == fold(READ_ME) or ("FORMAT" in labels and "NAME" not in labels)


def _first(row: Row) -> Written:
    return next(iter(row.values()))


def _is_retired(sheet: Sheet) -> bool:
    return any(_first(row).text == FORMER_NAME for row in sheet.rows.values())


def _format_faults(sheet: Sheet) -> list[Fault]:
    for label, *rest in map(distinct, sheet.rows.values()):
        if fold(label.text) == "FORMAT" and rest and rest[0].text != str(FORMAT):
            return [Fault(rest[0].where, message("workbooks.newer_format", format=rest[0].text, known=FORMAT))]
    return []


def layout_of(heading: Heading) -> Layout | None:
    if heading.end is None:
        return None
    return read_layout(heading, heading.end) if heading.items("Keys") else constants_layout(heading.sheet, heading.end)


def _table(sheet: Sheet) -> Table | None:
    heading = read_heading(sheet)
    if not heading.cells:
        sheet.faults.clear()
        sheet.warn(sheet.where, "workbooks.not_a_table")
        return None
    name = heading.text("Name")
    heading.report_missing(cited=name != ALIASES)
    if (named := heading.cells.get("Name")) and not name.isidentifier():
        sheet.fault(named.where, "workbooks.bad_name", name=name)
    trust = read_trust(sheet, mark) if (mark := heading.cells.get("Trust")) else TRUST_MARKS[0]
    layout = layout_of(heading)
    if layout is None:
        sheet.fault(sheet.where, "workbooks.no_headers")
        return None
    if (
        max(sheet.rows) - layout.last_row > limits.TABLE_ROWS
        or len(sheet.rows) * len(layout.groups) > limits.TABLE_ROWS
    ):
        sheet.fault(sheet.where, "workbooks.too_many_rows", limit=limits.TABLE_ROWS)
        return None
    by_name, declared = heading.with_policies(layout.keys)
    if any(key not in by_name for key in heading.items("Keys")):
        return None
    keys: tuple[Column, ...] = tuple(by_name[key] for key in heading.items("Keys"))
    rows = RowReader(sheet, layout, trust)
    entries = rows.entries(keys) if keys else rows.constants()
    if keys and layout.columns:
        report_coverage(sheet, keys, entries, set(by_name) if rows.lost_rows else declared)
        if not entries and not rows.lost_rows and name != ALIASES:
            sheet.fault(sheet.where, "workbooks.no_rows")
    if not name:
        return None
    return Table(
        name=name,
        where=sheet.where,
        title=heading.title or {"en": name},
        standard=heading.text("Standard"),
        edition=heading.text("Edition"),
        ref=heading.text("Table"),
        source=heading.text("Source"),
        trust=trust,
        keys=tuple(map(rows.with_words, keys)),
        columns={column.name: rows.with_words(column) for column in layout.columns.values()},
        entries=tuple(entries),
        grid=_grid(sheet, layout),
    )


def _grid(sheet: Sheet, layout: Layout) -> Grid:
    places = [*layout.headers, *sheet.rows[layout.first_row]]
    columns = range(min(places), max(places) + 1)
    rows = (sheet.rows.get(number, {}) for number in range(layout.first_row, max(sheet.rows) + 1))
    texts = tuple(tuple(row[place].text if place in row else "" for place in columns) for row in rows)
    return Grid(layout.first_row, columns.start, layout.last_row - layout.first_row + 1, texts)
