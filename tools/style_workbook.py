"""Give workbooks the house style and a fresh `Read me`, changing no value.

python tools/style_workbook.py tables/CODE.xlsx ...
"""

import math
import sys
from io import BytesIO
from pathlib import Path

from openpyxl import Workbook, load_workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

from weldcode.basics.built_in import LANGUAGES
from weldcode.basics.files import replacing
from weldcode.basics.voice import built_in_wording
from weldcode.language.types import TruthType
from weldcode.library.model import TRUST_MARKS
from weldcode.library.workbooks.cells import YES_NO
from weldcode.library.workbooks.heading import POLICIES, Heading, read_heading
from weldcode.library.workbooks.layout import Layout
from weldcode.library.workbooks.sheet import distinct, read_sheets
from weldcode.library.workbooks.workbook import FORMAT, READ_ME, is_read_me, layout_of

INK, PALE, GREY = "1F3A5F", "EAF0F7", "5F6B7A"
BORDER = Border(*[Side(style="thin", color="BFC8D4")] * 4)
LINE_HEIGHT = 13
SPARE_ROWS = 30  # formatted ahead, for rows added at the end
FROZEN_HEIGHT = 330  # points; a taller frozen block would leave a laptop no room for the rows


def paint(cell, *, bold=False, colour="000000", fill=None, align="left", border=True, size=10) -> None:
    cell.font = Font(name="Arial", size=size, bold=bold, color=colour)
    cell.fill = PatternFill("solid", fgColor=fill) if fill else PatternFill()
    cell.alignment = Alignment(horizontal=align, vertical="center", wrap_text=True)
    cell.border = BORDER if border else Border()


def width_of(page: Worksheet, column: int) -> float:
    return page.column_dimensions[get_column_letter(column)].width


def fit_heights(page: Worksheet, padded_from: int) -> None:
    """Excel does not fit a row to a merged cell, so every height is set."""
    spans = {(merge.min_row, merge.min_col): merge for merge in page.merged_cells.ranges}
    for row in page.iter_rows():
        lines = 1
        for cell in row:
            merge = spans.get((cell.row, cell.column))
            if isinstance(cell.value, str) and cell.alignment.wrap_text:
                width = sum(
                    width_of(page, n) for n in range(cell.column, (merge.max_col if merge else cell.column) + 1)
                )
                needed = sum(math.ceil(1.08 * len(line) / width) or 1 for line in cell.value.split("\n"))
                lines = max(lines, math.ceil(needed / (merge.size["rows"] if merge else 1)))
        page.row_dimensions[row[0].row].height = lines * LINE_HEIGHT + (3 if row[0].row >= padded_from else 0)


def finish(page: Worksheet, padded_from: int = 1) -> None:
    fit_heights(page, padded_from)
    page.sheet_view.showGridLines = False
    page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0
    page.sheet_properties.pageSetUpPr.fitToPage = True


def offer(page: Worksheet, cells: str, words, strict: bool = True) -> None:
    rule = DataValidation(type="list", formula1=f'"{",".join(words)}"', allow_blank=True, showErrorMessage=strict)
    rule.add(cells)
    page.add_data_validation(rule)


def require_number(page: Worksheet, cells: str) -> None:
    first = cells.partition(":")[0]
    formula = f'OR(ISNUMBER({first}),{first}="-",{first}="–",{first}="—")'
    error = "\n".join(built_in_wording("workbooks")["number_or_dash"].values())
    rule = DataValidation(type="custom", formula1=formula, showErrorMessage=True, error=error)
    rule.add(cells)
    page.add_data_validation(rule)


def style_columns(page: Worksheet, heading: Heading, layout: Layout) -> None:
    rows, is_keyed = heading.sheet.rows, bool(layout.keys)
    first, last = layout.last_row + 1, max(rows)
    columns = {at: layout.columns[name] for group in layout.groups.values() for name, at in group.items()}
    columns |= {at: layout.keys[name] for name, at in layout.key_places.items() if is_keyed}
    for place, header in layout.headers.items():
        column, letter = columns.get(place), get_column_letter(place)
        is_key = place in layout.key_places.values() if is_keyed else place == layout.key_places["name"]
        is_note = place in layout.note_places
        is_prose = is_note or (is_key and not (column and column.unit))
        longest = max((len(row[place].text) for n, row in rows.items() if n >= first and place in row), default=0)
        name, *gloss = header.text.split("\n")
        needed = max(longest, len(name), *(len(word) for line in gloss for word in line.split()), 0)
        needed = max(needed, *(min(len(line) // 2, 22) for line in gloss), 0)
        page.column_dimensions[letter].width = min(max(1.1 * needed + 3, 11), 80 if is_note else 42)
        for number in range(layout.first_row, first):
            align = "center" if number == layout.last_row else "centerContinuous"
            paint(page.cell(number, place), bold=True, colour="FFFFFF", fill=INK, align=align)
            page.cell(number, place).number_format = "@"
        for number in range(first, last + 1):
            colour, align = GREY if is_note else "000000", "left" if is_prose else "center"
            paint(page.cell(number, place), colour=colour, fill=PALE if is_key else None, align=align)
        cells = f"{letter}{first}:{letter}{last + SPARE_ROWS}"
        if is_key:
            for (cell,) in page[cells]:
                cell.number_format = "@"  # or Excel makes a date of 3-8
        if place == layout.trust_place:
            offer(page, cells, TRUST_MARKS)
        elif column and isinstance(column.type, TruthType):
            offer(page, cells, ("yes", "no", "any" if is_key else "—"))
        elif column and column.unit and not is_key:
            require_number(page, cells)
    for number, row in rows.items() if not is_keyed else ():
        if number >= first and (unit := row.get(layout.key_places["unit"])):
            cell = f"{get_column_letter(layout.key_places['value'])}{number}"
            if unit.text == YES_NO:
                offer(page, cell, ("yes", "no"))
            elif unit.text != "word":
                require_number(page, cell)


def style_heading(page: Worksheet, heading: Heading, layout: Layout) -> None:
    for merge in [merge for merge in page.merged_cells.ranges if merge.max_row < layout.first_row]:
        page.unmerge_cells(merge.coord)
    page.column_dimensions["A"].width = max(width_of(page, 1), 22)
    for number, row in heading.sheet.rows.items():
        label, *rest = distinct(row)
        if number >= layout.first_row or len(rest) > 1:
            continue
        paint(page.cell(number, label.column), colour=GREY, border=False, size=9)
        start = rest[0].column if rest else label.column + 1
        value, is_title = page.cell(number, start), label.text == "Title"
        paint(value, bold=is_title, colour=INK if is_title else "000000", border=False)
        value.number_format = "@"
        # It runs on over the blank cells beside it. A merged range would stay behind when a script inserts rows.
        value.alignment = Alignment(vertical="center")
        if label.text == "Trust":
            offer(page, value.coordinate, TRUST_MARKS)
        elif label.text in POLICIES:
            banded = [name for name, key in layout.keys.items() if key.unit]
            choices = [f"{name}: {word}" for name in banded for word in POLICIES[label.text][1]]
            offer(page, value.coordinate, choices, strict=False)


def style_sheet(page: Worksheet, heading: Heading, layout: Layout) -> None:
    page.data_validations.dataValidation.clear()
    style_columns(page, heading, layout)
    style_heading(page, heading, layout)
    finish(page, layout.first_row)
    height = sum(page.row_dimensions[number].height for number in range(1, layout.last_row + 1))
    page.freeze_panes = f"A{layout.last_row + 1}" if height <= FROZEN_HEIGHT else None
    page.print_title_rows = f"{layout.first_row}:{layout.last_row}"


def write_read_me(book: Workbook, headings: list[Heading]) -> None:
    page = book.create_sheet(READ_ME, 0)
    title, *guide = [text for key, text in built_in_wording("workbooks").items() if key.startswith("guide_")]
    rows = [["", *(title[lang] for lang in LANGUAGES)]]
    rows += [[step, *(text[lang] for lang in LANGUAGES)] for step, text in enumerate(guide, 1)]
    rows += [[], ["", *built_in_wording("workbooks")["sheets"].values()]]
    contents = len(rows)
    rows += [[each.sheet.where.sheet, *(each.title.get(lang, "") for lang in LANGUAGES)] for each in headings]
    for number, row in enumerate([*rows, [], ["Format", FORMAT]], 1):
        for place, value in enumerate(row, 1):
            cell = page.cell(number, place, value or None)
            if number in (1, contents):
                paint(cell, bold=True, colour="FFFFFF", fill=INK)
            elif place == 1 and contents < number <= len(rows):
                paint(cell, colour="0B57D0", fill=PALE)
                cell.hyperlink = Hyperlink(cell.coordinate, location="'{}'!A1".format(value.replace("'", "''")))
            else:
                paint(cell, fill=PALE if place == 1 else None)
    for letter, width in zip("ABCD", (22, 52, 52, 52), strict=True):
        page.column_dimensions[letter].width = width
    finish(page)
    for other in book:
        other.sheet_view.tabSelected = other is page
    book.active = 0


def style_workbook(path: Path) -> None:
    content = path.read_bytes()
    book, headings = load_workbook(BytesIO(content)), []
    if any(cell.data_type == "f" for page in book for row in page.iter_rows() for cell in row):
        raise SystemExit(f"{path} has formulas, whose computed values would be lost")
    for sheet in read_sheets(path.name, content):
        page = book[sheet.where.sheet]
        if is_read_me(sheet):
            book.remove(page)
            continue
        headings.append(heading := read_heading(sheet))
        layout = layout_of(heading)
        if layout and all(fault.warning for fault in sheet.faults):
            style_sheet(page, heading, layout)
    write_read_me(book, headings)
    book.properties.creator = "weldcode"
    with replacing(path) as scratch:
        book.save(scratch)


if __name__ == "__main__":
    for argument in sys.argv[1:]:
        style_workbook(Path(argument))
