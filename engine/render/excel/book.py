"""Tables as a workbook in which text is never a formula.

openpyxl writes the styles, filters and widths. The cells are written here, each distinct one once, since openpyxl
would take minutes over a long schedule.
"""

import datetime
import math
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from io import BytesIO
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

import numpy as np
import pandas as pd
from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from ...basics.arrays import Array, Objects
from ...basics.voice import Voice
from ...evaluation.status import Status
from ...evaluation.verdicts import Verdict
from ...library.workbooks.saving import workbook_bytes
from ...schedule.grid import objects
from ...schedule.opening.stamp import stamp
from ..undated_zip import write_undated_zip
from .look import DARK, LINE_HEIGHT, PALE, STAMP_FONT, WHITE, font, set_page

SHEET_ROWS = 1_000_000  # Excel's limit, less the heading, in a round number
CELL_LENGTH = 32_767
_ROWS_AT_ONCE = 5000
_ROWS_MEASURED = 300
_WIDEST = 70
_MOST_LINES = 27  # in the tallest row that Excel allows
# Not every spreadsheet fits its rows to their text on opening.
_HEIGHTS = objects([f' ht="{LINE_HEIGHT * lines}" customHeight="1"' * (lines > 1) for lines in range(_MOST_LINES + 1)])
_TONES = {  # fill and ink
    "pass": ("E2F2E3", "14602A"),
    "fail": ("FADBD8", "A11212"),
    "incomplete": ("FFF1C9", "7A5200"),
    "invalid": ("EBDDF5", "5E2A84"),
    "unknown": ("FFF1C9", "7A5200"),
    "warning": ("FFE3C7", "8A4100"),
    "exempt": ("ECEFF3", "4B5563"),
}
# What XML cannot hold, and what Excel would take for its own way of writing that.
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_EMPTY_CELL = re.compile(r'<c r="[A-Z0-9]+"/>')
_DAY_ZERO = datetime.datetime(1899, 12, 30)
_FORMULA_LIKE = ("=", "+", "-", "@")


@dataclass(frozen=True)
class Column:
    header: str
    cells: Array | Sequence[object]  # text, numbers and dates; None or NaN for an empty cell
    number_format: str = "General"
    tones: Mapping[str, str] = field(default_factory=dict)  # a cell's text → the verdict or status that colours it
    own: bool = False  # the user's column, whose header is paler than those of results
    width: int | None = None  # in characters; text wraps in a column that has one


@dataclass(frozen=True)
class Sheet:
    name: str
    columns: Sequence[Column]
    frozen: int = 1  # columns
    joints: bool = False  # `check` reads it, and passes over the others


def tones_of(outcomes: Iterable[Verdict | Status], voice: Voice) -> dict[str, str]:
    return {voice(f"words.{each.word}"): each.word for each in outcomes if each is not Status.NONE}


def write_book(path: Path, sheets: Sequence[Sheet], voice: Voice) -> None:
    book = Workbook()
    book.remove(book.worksheets[0])
    overlong: dict[str, int] = {}
    pages = [_Page(book, part, voice, overlong) for sheet in sheets for part in _parts(sheet)]
    if overlong:
        pages.append(_Page(book, _long_texts(overlong, voice), voice, {}))
    filled = {f"xl/worksheets/sheet{number}.xml": page for number, page in enumerate(pages, 1)}
    with zipfile.ZipFile(BytesIO(workbook_bytes(book))) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    members["docProps/core.xml"] = re.sub(rb"<dcterms:(\w+).*?</dcterms:\1>", b"", members["docProps/core.xml"])
    write_undated_zip(
        path, ((name, filled[name].xml(xml) if name in filled else [xml]) for name, xml in members.items())
    )


def _parts(sheet: Sheet) -> Iterator[Sheet]:
    """A sheet too long for Excel goes on in further ones."""
    for number, start in enumerate(range(0, max(1, len(sheet.columns[0].cells)), SHEET_ROWS), 1):
        columns = [replace(column, cells=column.cells[start : start + SHEET_ROWS]) for column in sheet.columns]
        name = re.sub(r"[][:*?/\\]", " ", sheet.name)[:28]
        yield replace(sheet, name=f"{name} {number}" if start else name, columns=columns)


def _long_texts(overlong: Mapping[str, int], voice: Voice) -> Sheet:
    step = CELL_LENGTH // 2
    pieces = [(number, text[at : at + step]) for text, number in overlong.items() for at in range(0, len(text), step)]
    numbers, texts = zip(*pieces, strict=True)
    return Sheet(voice("documents.long_texts"), [Column("№", numbers), Column(voice("documents.text"), texts)])


class _Page:
    def __init__(self, book: Workbook, sheet: Sheet, voice: Voice, overlong: dict[str, int]) -> None:
        self._worksheet: Worksheet = book.create_sheet(sheet.name)
        self._voice, self._overlong = voice, overlong
        self._styles: dict[tuple[Any, ...], int] = {}
        self._top = 1 if sheet.joints else 2
        self._size = len(sheet.columns[0].cells)
        sheet = replace(sheet, columns=[_fitted(column) for column in sheet.columns])
        self._headers = [self._cell(column.header, column, "own" if column.own else "head") for column in sheet.columns]
        self._lines = np.ones(self._size, dtype=np.int8)
        self._columns = [self._distinct(column) for column in sheet.columns]
        self._stamp = "" if sheet.joints else self._cell(stamp(None, kind="results"), Column("", ()), "stamp")
        self._header_lines = self._furnish(sheet)

    def _furnish(self, sheet: Sheet) -> int:
        worksheet, lines = self._worksheet, 1
        for place, column in enumerate(sheet.columns, 1):
            width = worksheet.column_dimensions[get_column_letter(place)].width = column.width or _width(column)
            lines = max(lines, _count_lines(column.header, width))
        worksheet.auto_filter.ref = f"A{self._top}:{get_column_letter(len(sheet.columns))}{self._top + self._size}"
        worksheet.freeze_panes = f"{get_column_letter(sheet.frozen + 1)}{self._top + 1}"
        worksheet.print_title_rows = f"{self._top}:{self._top}"
        set_page(worksheet, one_wide=not sheet.joints)
        return lines

    def _distinct(self, column: Column) -> tuple[Array, Objects]:
        cells = column.cells if isinstance(column.cells, np.ndarray) else objects(column.cells)
        codes, distinct = pd.factorize(cells)  # an empty cell is -1
        written = [self._cell(cell, column, column.tones.get(cell, "")) for cell in distinct.tolist()]
        if column.width:
            lines = [_count_lines(str(cell), column.width) for cell in distinct.tolist()]
            np.maximum(self._lines, np.array([*lines, 1], dtype=np.int8)[codes], out=self._lines)
        return codes.astype(np.int32), objects([*written, "/>"])

    def _cell(self, value: object, column: Column, look: str) -> str:
        """All that follows a cell's address."""
        number_format, wraps = column.number_format, column.width is not None
        if isinstance(value, datetime.date) and value.year > 1900 and not getattr(value, "tzinfo", None):
            value = (pd.Timestamp(value).to_pydatetime() - _DAY_ZERO) / datetime.timedelta(days=1)
            number_format = "yyyy-mm-dd" if value.is_integer() else "yyyy-mm-dd hh:mm"
        if isinstance(value, float | int | np.number) and not isinstance(value, bool) and math.isfinite(value):
            digits = repr(float(value)).removesuffix(".0")
            if isinstance(value, float) or digits == str(value):  # a long whole number would lose its end
                return f"{self._style(look or 'number', number_format, wraps, False)}><v>{digits}</v></c>"
        text = "∞" if value == math.inf else self._shortened(str(value))
        style = self._style(look, "General", wraps, text.lstrip().startswith(_FORMULA_LIKE))
        text = _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", escape(text))
        space = ' xml:space="preserve"' if text != text.strip() or "\n" in text else ""
        return f'{style} t="inlineStr"><is><t{space}>{text}</t></is></c>' if text else "/>"

    def _shortened(self, text: str) -> str:
        if len(text) <= CELL_LENGTH // 2 or len(text.encode("utf-16-le", "surrogatepass")) <= 2 * CELL_LENGTH:
            return text
        number = self._overlong.setdefault(text, len(self._overlong) + 1)
        return self._voice("documents.cut", text=text[:1000], number=number, sheet=self._voice("documents.long_texts"))

    def _style(self, look: str, number_format: str, wraps: bool, quoted: bool) -> str:
        key = (look, number_format, wraps, quoted)
        if key not in self._styles:
            cell = Cell(self._worksheet, 1, 1)
            # With the prefix, such a text stays text when somebody edits its cell.
            cell.number_format, cell.quotePrefix = number_format, quoted
            heads = {"head": (DARK, WHITE), "own": (PALE, DARK)}
            if colours := (_TONES | heads).get(look):
                cell.fill = PatternFill("solid", fgColor=colours[0])
                cell.font = font(color=colours[1], bold=look in (*heads, "fail"))
            if look == "stamp":
                cell.font = STAMP_FONT
            if look in heads:
                cell.alignment = Alignment("center", "top", wrap_text=True)
            elif look == "number" and not wraps:
                cell.alignment = Alignment("right", "top", indent=1)
            else:
                cell.alignment = Alignment("left", "top", wrap_text=wraps)
            self._styles[key] = cell.style_id
        return f' s="{self._styles[key]}"'

    def xml(self, skeleton: bytes) -> Iterator[bytes]:
        letters = [get_column_letter(place) for place in range(1, len(self._columns) + 1)]
        before, after = re.split(rb"<sheetData\s*/>|<sheetData></sheetData>", skeleton)
        whole = f'<dimension ref="A1:{letters[-1]}{self._top + self._size}"'
        yield re.sub(rb'<dimension ref="[^"]*"', whole.encode(), before) + b"<sheetData>"
        if self._stamp:
            yield f'<row r="1"><c r="A1"{self._stamp}</row>'.encode()
        cells = "".join(f'<c r="{letter}{{0}}"{{{place}}}' for place, letter in enumerate(letters, 2))
        row = f'<row r="{{0}}"{{1}}>{cells}</row>'.format
        yield row(self._top, _HEIGHTS[self._header_lines], *self._headers).encode()
        for start in range(0, self._size, _ROWS_AT_ONCE):
            columns = [written[codes[start : start + _ROWS_AT_ONCE]].tolist() for codes, written in self._columns]
            numbers = map(str, range(self._top + 1 + start, self._top + 1 + self._size))
            heights = _HEIGHTS[self._lines[start : start + _ROWS_AT_ONCE]].tolist()
            yield _EMPTY_CELL.sub("", "".join(map(row, numbers, heights, *columns))).encode()
        yield b"</sheetData>" + after


def _count_lines(text: str, width: int) -> int:
    return min(_MOST_LINES, sum(1 + int(len(line) / (0.9 * width)) for line in text.split("\n")))


def _fitted(column: Column) -> Column:
    return replace(column, width=_WIDEST) if not column.width and _width(column) > _WIDEST else column


def _width(column: Column) -> int:
    lengths = [
        min(len(str(cell)), 9) if isinstance(cell, float) else len(str(cell or ""))
        for cell in (*column.cells[:_ROWS_MEASURED], *column.tones)
    ]
    # The header leaves room for the filter's button.
    header = max([len(column.header) // 2, *map(len, column.header.split())]) + 3
    return max([6, header, *lengths]) + 2
