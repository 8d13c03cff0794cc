"""The filled cells of a workbook's sheets, with merged cells resolved and nothing yet interpreted."""

import datetime
import re
import warnings
import zipfile
from dataclasses import dataclass, field
from io import BytesIO
from typing import Any

from ...basics import limits
from ...basics.errors import Fault, Location, WeldcodeError, message
from ...basics.number_formats import is_percent_format

# The reader builds an object for every cell of these ranges, so one range could fill the memory.
_RANGE = re.compile(rb"""<(?:\w+:)?(?:mergeCell|hyperlink)\s[^<>]*?\bref\s*=\s*["']([^"']*)""")
_MERGED_CELLS = 20 * limits.TABLE_ROWS


@dataclass(frozen=True)
class Written:
    """What a cell holds. All the cells of a merged range share one, which names the first of them."""

    value: float | str | bool
    where: Location
    row: int
    column: int
    flaw: str | None = None  # the wording key of why the value cannot be used
    percent: bool = False
    is_formula: bool = False

    @property
    def text(self) -> str:
        if isinstance(self.value, bool):
            return "yes" if self.value else "no"
        return self.value if isinstance(self.value, str) else f"{self.value:.15g}"


Row = dict[int, Written]


@dataclass
class Sheet:
    where: Location
    rows: dict[int, Row]  # filled rows and cells only, in order
    faults: list[Fault] = field(default_factory=list)

    def at(self, row: int, column: int) -> Location:
        from openpyxl.utils import get_column_letter

        return Location(self.where.file, sheet=self.where.sheet, cell=f"{get_column_letter(column)}{row}")

    def fault(self, where: Location, key: str, /, **values: object) -> None:
        self.faults.append(Fault(where, message(key, **values)))

    def warn(self, where: Location, key: str, /, **values: object) -> None:
        self.faults.append(Fault(where, message(key, **values), warning=True))

    def usable(self, cell: Written) -> bool:
        if cell.flaw:
            self.fault(cell.where, cell.flaw, text=cell.text)
        return not cell.flaw


def distinct(row: Row) -> list[Written]:
    """The cells of a row, with a merged range counted once."""
    return list(dict.fromkeys(row.values()))


def read_sheets(name: str, content: bytes) -> list[Sheet]:
    try:
        limits.refuse_large(name, len(content), limits.LIBRARY_FILE_BYTES)
        limits.refuse_large_archive(name, content, limits.LIBRARY_UNPACKED_BYTES)
        _refuse_large_ranges(content)
        written = _cells(content, computed=False)
        has_formulas = any(cell.data_type == "f" for cells, _ in written.values() for cell in cells.values())
        computed = _cells(content, computed=True) if has_formulas else written
        return [_sheet(Location(name, sheet=title), *written[title], computed[title][0]) for title in written]
    except WeldcodeError:
        raise
    except Exception as error:  # a damaged file can make the reader raise nearly anything
        raise WeldcodeError("workbooks.unreadable") from error


def _refuse_large_ranges(content: bytes) -> None:
    from openpyxl.utils import range_boundaries

    with zipfile.ZipFile(BytesIO(content)) as archive:
        ranges = [found for member in archive.infolist() for found in _RANGE.findall(archive.read(member))]
    cells = 0
    for left, top, right, bottom in (range_boundaries(found.decode()) for found in ranges):
        width, height = (right or limits.EXCEL_COLUMNS) - (left or 1), (bottom or limits.EXCEL_ROWS) - (top or 1)
        cells += abs(width + 1) * abs(height + 1)
    if cells > _MERGED_CELLS:
        raise WeldcodeError("workbooks.too_many_merged", limit=_MERGED_CELLS)


def _cells(content: bytes, computed: bool) -> dict[str, tuple[dict[tuple[int, int], Any], Any]]:
    from openpyxl import load_workbook

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about features of Excel that hold no values
        book: Any = load_workbook(BytesIO(content), data_only=computed, keep_links=False)
    # `iter_rows` would build every blank cell up to the farthest formatted one.
    return {sheet.title: (sheet._cells, sheet.merged_cells.ranges) for sheet in book.worksheets}


def _sheet(
    where: Location, written: dict[tuple[int, int], Any], merges: Any, computed: dict[tuple[int, int], Any]
) -> Sheet:
    found = {}
    for place, cell in written.items():
        if cell.value is not None and (read := _written(where, cell, computed[place])):
            found[place] = read
    for merge in merges:
        if first := found.get((merge.min_row, merge.min_col)):
            found.update(dict.fromkeys(merge.cells, first))
    rows: dict[int, Row] = {}
    for row, column in sorted(found):
        rows.setdefault(row, {})[column] = found[row, column]
    return Sheet(where, rows)


def _written(sheet: Location, cell: Any, computed: Any) -> Written | None:
    value, flaw = computed.value, None
    if value is None:
        if computed.data_type in ("s", "str"):  # a formula that gave empty text
            return None
        value, flaw = str(getattr(cell.value, "text", cell.value)), "workbooks.not_computed"
    elif computed.data_type == "e":
        flaw = "workbooks.error_cell"
    elif isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        value, flaw = str(value).removesuffix(" 00:00:00"), "workbooks.date"
    if isinstance(value, str):
        value = value.strip()
    elif not isinstance(value, bool):
        value = float(value)
    percent = isinstance(value, float) and is_percent_format(cell.number_format)
    where = Location(sheet.file, sheet=sheet.sheet, cell=cell.coordinate)
    return None if value == "" else Written(value, where, cell.row, cell.column, flaw, percent, cell.data_type == "f")
