"""One code's rows laid out as a sheet to fill in."""

from collections.abc import Sequence

from openpyxl.cell import Cell, MergedCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from ...audit.confirming.trials import ERROR
from ...basics.voice import Voice
from ...library.confirmations import form
from ...library.folders import CONFIRMATIONS
from ...library.model import Code
from ..excel.look import DARK, STAMP_FONT, WHITE, font, set_page
from .lines import Line

# The hidden key lies in the middle, so that any sorting of the rows takes it along.
_WIDTHS = {
    "number": 5,
    "place": 13,
    "what": 27,
    "when": 38,
    "value": 33,
    "key": 2,
    "answer": 12,
    "correction": 17,
    "risk": 31,
    "notes": 42,
    "name": 14,
    "date": 12,
    "edition": 16,
    "joints": 22,
    "source": 22,
}
_PLACES = {name: place for place, name in enumerate(_WIDTHS, 1)}
_SMALL = ("risk", "notes", "joints", "source")
_TO_FILL, _RULE = PatternFill("solid", fgColor="FFFBE6"), Side("thin", color="C8CDD5")
_TONES = {"fail": ("FADBD8", "A11212"), "warning": ("FFE3C7", "8A4100")}  # fill and ink
_INSTRUCTIONS = ("how_to_answer", "how_to_sign", "how_risk_is_found", "what_is_left_out")
_TOP = len(_INSTRUCTIONS) + 4
_TALLEST = 409


def fill_tab(sheet: Worksheet, code: Code, lines: Sequence[Line], schedule: str, voice: Voice) -> None:
    headers = {name: voice(f"confirming.head_{name}") for name in _WIDTHS if name != "key"}
    answers = voice("confirming.right"), voice("confirming.wrong")
    _introduce(sheet, code, schedule, voice)
    for name, text in headers.items():
        cell = _put(sheet, _TOP, name, text)
        cell.fill, cell.font = PatternFill("solid", fgColor=DARK), font(color=WHITE, bold=True, size=10)
    sheet.row_dimensions[_TOP].height = 42
    for number, line in enumerate(lines, 1):
        _write_line(sheet, _TOP + number, number, line)
    whole = form.whole_sum(_text(cell) for row in sheet for cell in row if cell.column != _PLACES["key"])
    read = {name: headers[name] for name in (*form.PRINTED, *form.TYPED)}
    _put(sheet, _TOP, "key", form.packed(form.HeadingTag(form.FORMAT, read, *answers, whole)))
    for name, width in _WIDTHS.items():
        sheet.column_dimensions[_letter(name)].width = width
    sheet.column_dimensions[_letter("key")].hidden = True
    last = _TOP + max(1, len(lines))
    choices = DataValidation(type="list", formula1=f'"{",".join(answers)}"', allow_blank=True)
    choices.add(f"{_letter('answer')}{_TOP + 1}:{_letter('answer')}{last}")
    sheet.add_data_validation(choices)
    sheet.auto_filter.ref = f"A{_TOP}:{_letter('source')}{last}"
    sheet.print_title_rows, sheet.print_area = f"{_TOP}:{_TOP}", f"A1:{_letter('edition')}{last}"
    set_page(sheet, one_wide=True)
    sheet.page_margins.left = sheet.page_margins.right = sheet.page_margins.top = sheet.page_margins.bottom = 0.4


def _introduce(sheet: Worksheet, code: Code, schedule: str, voice: Voice) -> None:
    gaps = {
        "right": voice("confirming.right"),
        "wrong": voice("confirming.wrong"),
        "columns": f"{_letter(form.SIGNATURE[0])}–{_letter(form.SIGNATURE[-1])}",
        "folder": CONFIRMATIONS,
        "edition": f"{voice.text(code.title)} ({voice.text(code.edition)})",
        "percent": round(100 * ERROR),
    }
    texts = [voice("confirming.title", code=code.title, schedule=schedule)]
    texts += [voice(f"confirming.{key}", **gaps) for key in _INSTRUCTIONS]
    width = sum(list(_WIDTHS.values())[: _PLACES["value"]])
    for row, text in enumerate([f"{form.STAMP} {form.FORMAT}", *texts], 1):
        cell = _put(sheet, row, "number", text, ruled=False)
        cell.font = STAMP_FONT if row == 1 else font(bold=True, size=13, color=DARK) if row == 2 else font(size=10)
        sheet.merge_cells(start_row=row, end_row=row, start_column=1, end_column=_PLACES["value"])
        sheet.row_dimensions[row].height = _height(text, width, 13 if row == 2 else 10)
    _put(sheet, _TOP - 1, "key", form.FOR_ALL_ROWS)
    label = _put(sheet, _TOP - 1, "notes", voice("confirming.for_all_rows"), ruled=False)
    label.font, label.alignment = font(bold=True, size=10), Alignment("right", "center", wrap_text=True)
    for name in form.SIGNATURE:
        _to_fill(sheet, _TOP - 1, name)
    sheet.row_dimensions[_TOP - 1].height = 30


def _write_line(sheet: Worksheet, row: int, number: int, line: Line) -> None:
    cells = {name: getattr(line, name) for name in _WIDTHS if hasattr(line, name)} | {"number": number}
    written = {name: _put(sheet, row, name, value) for name, value in cells.items()}
    sums = {name: form.checksum(_text(written[name])) for name in form.PRINTED}
    _put(sheet, row, "key", form.packed(form.RowTag(line.subject, sums)))
    written["value"].font = font(size=10, bold=True)
    if line.tone:
        fill, ink = _TONES[line.tone]
        written["risk"].font = font(size=9, color=ink)
        written["risk"].fill = written["number"].fill = PatternFill("solid", fgColor=fill)
    for name in form.TYPED:
        _to_fill(sheet, row, name)
    heights = (_height(str(text), _WIDTHS[name], written[name].font.size or 10) for name, text in cells.items())
    sheet.row_dimensions[row].height = max(heights)


def _to_fill(sheet: Worksheet, row: int, name: str) -> None:
    """As text, or Excel would make a date of 1.1."""
    cell = _put(sheet, row, name, "")
    cell.fill, cell.number_format = _TO_FILL, "yyyy-mm-dd" if name == "date" else "@"


def _put(sheet: Worksheet, row: int, name: str, value: float | str, ruled: bool = True) -> Cell:
    cell = sheet.cell(row, _PLACES[name])
    assert isinstance(cell, Cell)
    if isinstance(value, str) and value:
        cell.value, cell.data_type = ILLEGAL_CHARACTERS_RE.sub(" ", value), "s"  # even if it starts with =
    elif value != "":
        cell.value = value
    cell.font = font(size=9, color="4B5563") if name in _SMALL else font(size=10)
    cell.alignment = Alignment("left", "top", wrap_text=name != "key")
    if ruled:
        cell.border = Border(_RULE, _RULE, _RULE, _RULE)
    return cell


def _text(cell: Cell | MergedCell) -> str:
    return "" if cell.value is None else str(cell.value)


def _height(text: str, width: float, size: float) -> float:
    """Not every spreadsheet fits its rows to their text on opening."""
    lines = sum(1 + int(len(line) / (width * 10 / size)) for line in text.split("\n"))
    return min(_TALLEST, lines * size * 1.27 + 4)


def _letter(name: str) -> str:
    return get_column_letter(_PLACES[name])
