"""A blank schedule: a sheet to fill, with drop-downs and hints; an example; and a guide to the columns."""

import textwrap
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import cast

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Border, PatternFill, Side
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.properties import Outline
from openpyxl.worksheet.worksheet import Worksheet

from ...basics.errors import WeldcodeError
from ...basics.files import replacing
from ...basics.limits import EXCEL_ROWS
from ...basics.messages import Text
from ...basics.voice import Voice
from ...library.blanks import blanks_of
from ...library.library import Library
from ...library.model import Choice, Code
from ...library.workbooks.saving import workbook_bytes
from ...schedule.model import ReadOptions
from ...schedule.opening.stamp import stamp
from ..excel.look import DARK, LINE_HEIGHT, PALE, STAMP_FONT, WHITE, font, set_page
from .columns import BlankColumn, blank_columns, example_rows
from .for_frame import for_frame
from .in_units import in_units
from .picture import example_picture
from .plan import plan_for

_PROMPT_TITLE, _PROMPT = 32, 255  # the longest that Excel opens
_RULE = Side(style="thin", color="B8C2D6")


def write_template(
    path: Path,
    library: Library,
    code_name: str | None,
    voice: Voice,
    kind: str | None = None,
    frame: ReadOptions | None = None,
) -> None:
    """With no code, the schedule is for any, and has the columns that they share. `frame` has its member forces."""
    if path.suffix.lower() != ".xlsx":
        raise WeldcodeError("template.not_xlsx", file=str(path))
    if kind and not code_name:
        raise WeldcodeError("template.kind_needs_code")
    code = library.code(code_name) if code_name else _any_code(library)
    plan = plan_for(blanks_of(library.source), code, kind)
    code, plan, rows = for_frame(library, code, plan, frame) if frame else (code, plan, [])
    code, plan = in_units(code, plan, voice.units)
    columns = blank_columns(code, plan, voice, every=not code_name)
    titles = [voice.text(code.title) if code_name else voice("template.any_code")]
    title = ". ".join([*titles, voice.text(cast(Text, plan.kind.title))] if plan.kind else titles)
    book = Workbook()
    book.remove(book.worksheets[0])
    joints, example, guide, lists = (
        book.create_sheet(voice(f"template.sheet_{name}")) for name in ("joints", "example", "guide", "lists")
    )
    for sheet in book.worksheets:
        set_page(sheet, one_wide=sheet is not lists)
    _write_header(joints, 1, columns)
    for (number, row), (place, column) in product(enumerate(rows, 2), enumerate(columns, 1)):
        if column.field.name in row:
            _put(joints, number, place, row[column.field.name]).number_format = "@"
    _add_hints(joints, lists, columns, voice)
    _fold(joints, columns)
    _write_example(example, columns, example_rows(plan, columns, voice), voice)
    if plan.kind and (picture := example_picture(library, code.id, plan.example[0], voice)):
        example.add_image(picture, f"B{example.max_row + 2}")
    _write_guide(guide, columns, title, voice)
    for sheet in (example, guide, lists):
        _put(sheet, 1, 1, stamp(code.id if code_name else None)).font = STAMP_FONT
    lists.sheet_state = "hidden"
    book.properties.creator = "weldcode"
    with replacing(path) as scratch:
        scratch.write_bytes(workbook_bytes(book))


def _any_code(library: Library) -> Code:
    common, code_ids = library.common, library.code_ids
    rows = [{"code": name, **row} for name in code_ids for row in library.code(name).example[:1]]
    shared = [row for row in rows if row.keys() <= common.fields.keys()]
    codes = replace(common.fields["code"], choices={name: Choice({"en": name}) for name in code_ids})
    example = tuple({**row, "id": f"W{number}"} for number, row in enumerate(shared, 1))
    return replace(common, fields={**common.fields, "code": codes}, example=example)


def _put(sheet: Worksheet, row: int, column: int, value: str | float) -> Cell:
    cell = sheet.cell(row, column, value)
    assert isinstance(cell, Cell)
    if isinstance(value, str):
        cell.data_type = "s"  # a library's text is never a formula
    return cell


def _head(cell: Cell, strong: bool) -> None:
    cell.font = font(bold=strong, size=10, color=WHITE if strong else DARK)
    cell.fill = PatternFill("solid", fgColor=DARK if strong else PALE)
    cell.alignment = Alignment(wrap_text=True, vertical="top")
    cell.border = Border(left=_RULE, right=_RULE, bottom=_RULE)


def _count_lines(text: str, width: float) -> int:
    """Rows are given their height, since not every spreadsheet fits them on opening."""
    return len(textwrap.wrap(text, int(width * 0.9)))


def _write_header(sheet: Worksheet, row: int, columns: list[BlankColumn]) -> None:
    lines = 2
    for place, column in enumerate(columns, 1):
        _head(_put(sheet, row, place, column.header), column.usual)
        words = [*column.header.split(), *column.choices[:20], column.header.partition("\n")[0]]
        dimension = sheet.column_dimensions[get_column_letter(place)]
        dimension.width = min(28, max(11, len(column.title) // 2 + 3, *(len(word) + 3 for word in words)))
        lines = max(lines, 1 + _count_lines(column.title, dimension.width))
        if column.field.type in ("word", "lines"):
            dimension.number_format = "@"  # or Excel makes a date of the mark 1-2
    sheet.row_dimensions[row].height = LINE_HEIGHT * lines
    sheet.freeze_panes = f"B{row + 1}"
    sheet.print_title_rows = f"{row}:{row}"


def _fold(sheet: Worksheet, columns: list[BlankColumn]) -> None:
    """The button that unfolds them stands over the last column that is shown."""
    folded = [place for place, column in enumerate(columns, 1) if column.folded]
    for place in folded:
        dimension = sheet.column_dimensions[get_column_letter(place)]
        dimension.outlineLevel, dimension.hidden = 1, True
    if folded:
        sheet.sheet_properties.outlinePr = Outline(summaryBelow=True, summaryRight=False)
        sheet.column_dimensions[get_column_letter(folded[0] - 1)].collapsed = True


def _add_hints(sheet: Worksheet, lists: Worksheet, columns: list[BlankColumn], voice: Voice) -> None:
    """Lists lie on a sheet, since one written into its rule may hold only 255 characters and no comma."""
    for place, column in enumerate(columns, 1):
        letter = get_column_letter(place)
        lines = [column.title, column.help, "" if column.choices else column.takes]
        lines += [voice("template.when_blank", value=column.when_blank)] if column.when_blank else []
        rule = DataValidation(allow_blank=True, showInputMessage=True, promptTitle=column.field.name[:_PROMPT_TITLE])
        rule.prompt = "\n".join(filter(None, lines))[:_PROMPT]
        if column.choices:
            for row, choice in enumerate(column.choices, 2):
                _put(lists, row, place, choice)
            rule.type = "list"
            rule.formula1 = f"{quote_sheetname(lists.title)}!${letter}$2:${letter}${len(column.choices) + 1}"
            # Only a warning, because other spellings and languages are read too.
            rule.showErrorMessage, rule.errorStyle, rule.error = True, "warning", voice("template.not_listed")
        rule.add(f"{letter}2:{letter}{EXCEL_ROWS}")
        sheet.add_data_validation(rule)


def _write_example(
    sheet: Worksheet, columns: list[BlankColumn], rows: list[dict[str, str | float]], voice: Voice
) -> None:
    shown = [column for column in columns if not column.folded]  # so that a copied row fits the sheet of joints
    _put(sheet, 2, 1, voice("template.example", sheet=voice("template.sheet_joints"))).font = font(bold=True)
    _write_header(sheet, 4, shown)
    for number, row in enumerate(rows, 5):
        for place, column in enumerate(shown, 1):
            if column.field.name in row:
                _put(sheet, number, place, row[column.field.name]).alignment = Alignment(horizontal="left")


def _write_guide(sheet: Worksheet, columns: list[BlankColumn], code_title: str, voice: Voice) -> None:
    _put(sheet, 2, 1, voice("template.title", code=code_title)).font = font(bold=True, size=14, color=DARK)
    steps = voice("template.steps", sheet=voice("template.sheet_joints")).splitlines()
    for row, step in enumerate(steps, 3):
        _put(sheet, row, 1, step)
    top, widths = len(steps) + 4, {"column": 20, "meaning": 58, "takes": 58, "blank": 30}
    for place, (name, width) in enumerate(widths.items(), 1):
        _head(_put(sheet, top, place, voice(f"template.head_{name}")), strong=True)
        sheet.column_dimensions[get_column_letter(place)].width = width
    row = top
    for before, column in zip([columns[0], *columns], columns, strict=False):
        if column.folded and not before.folded:
            _put(sheet, row := row + 2, 1, voice("template.folded")).font = font(bold=True, size=12, color=DARK)
        row += 1
        meaning = ". ".join(filter(None, (column.title, column.help)))
        texts = (column.field.name, meaning, column.takes, column.when_blank)
        sheet.row_dimensions[row].height = LINE_HEIGHT * max(map(_count_lines, texts, widths.values())) + 2
        for place, text in enumerate(texts, 1):
            cell = _put(sheet, row, place, text)
            cell.alignment, cell.border = Alignment(wrap_text=True, vertical="top"), Border(bottom=_RULE)
        sheet.cell(row, 1).font = font(bold=column.usual)
    sheet.sheet_view.showGridLines = False
    sheet.print_title_rows = f"{top}:{top}"
