""".xls, through xlrd, which shows errors, formats, fonts and hidden rows."""

from io import StringIO
from typing import Any

import xlrd

from ..grid import Sheet
from .cell_formats import showing
from .sparse import Run, SparseSheet, shown_text

_SUPERSCRIPT = 1


def open_xls(file: str, content: bytes) -> list[Sheet]:
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=StringIO())
    formats = {key: showing(entry.format_str or "") for key, entry in book.format_map.items()}
    styles = {style.xf_index: formats.get(style.format_key) for style in book.xf_list}

    def value(cell: Any) -> object:
        match cell.ctype:
            case xlrd.XL_CELL_ERROR:
                return xlrd.error_text_from_code.get(cell.value, "#N/A")
            case xlrd.XL_CELL_BOOLEAN:
                return "TRUE" if cell.value else "FALSE"
            case xlrd.XL_CELL_DATE:
                return xlrd.xldate_as_datetime(cell.value, book.datemode)
            case xlrd.XL_CELL_NUMBER if show := styles.get(cell.xf_index):
                return show(cell.value)
            case xlrd.XL_CELL_TEXT if not cell.value and not book.user_name:
                return "="  # a script, unlike a spreadsheet, leaves its file unsigned and its formulas empty
        return cell.value

    def shown(cell: Any, changes: list[tuple[int, int]] | None) -> tuple[object, bool]:
        """`changes` are where in the text each further font begins."""
        own = book.xf_list[cell.xf_index].font_index
        if not changes:
            return ("", cell.value != "") if book.font_list[own].struck_out else (value(cell), False)
        starts, fonts = [0, *(at for at, _ in changes), None], [book.font_list[at] for _, at in [(0, own), *changes]]
        return shown_text(
            Run(cell.value[start:end], bool(font.struck_out), font.escapement == _SUPERSCRIPT)
            for start, end, font in zip(starts, starts[1:], fonts, strict=False)
        )

    sheets = []
    for own in book.sheets():
        sheet = SparseSheet(file, own.name, bool(own.visibility))
        sheet.areas = [(top, left, below - 1, beyond - 1) for top, below, left, beyond in own.merged_cells]
        sheet.hidden_rows = [range(at, at + 1) for at, entry in own.rowinfo_map.items() if entry.hidden]
        sheet.hidden_columns = [range(at, at + 1) for at, entry in own.colinfo_map.items() if entry.hidden]
        sheet.asides = [note.text for note in own.cell_note_map.values()]
        for row in range(own.nrows):
            for column, kind in enumerate(own.row_types(row)):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    cell, struck = shown(own.cell(row, column), own.rich_text_runlist_map.get((row, column)))
                    sheet.struck += [(row, column)] * struck
                    if cell != "":
                        sheet.put(range(row, row + 1), column, cell)
        sheets.append(sheet.sheet())
    return sheets
