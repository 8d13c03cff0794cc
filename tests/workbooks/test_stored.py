"""The cells of a library's workbooks are those that openpyxl reads."""

import datetime
import zipfile
from io import BytesIO

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from weldcode.basics.built_in import built_in_folder
from weldcode.basics.errors import WeldcodeError
from weldcode.library.workbooks.sheet import read_sheets


def cells_of(content):
    return {
        (sheet.where.sheet, cell.where.cell): cell
        for sheet in read_sheets("book.xlsx", content)
        for row in sheet.rows.values()
        for cell in row.values()
    }


def saved(book, old=b"", new=b""):
    book.save(content := BytesIO())
    with zipfile.ZipFile(content) as source, zipfile.ZipFile(changed := BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return changed.getvalue()


@pytest.mark.parametrize("name", ["snip-ii-23-81.xlsx", "drawing.xlsx"])
def test_a_built_in_workbook(name):
    path = built_in_folder("tables") / name
    expected = {
        (sheet.title, cell.coordinate): cell.value.strip() if isinstance(cell.value, str) else cell.value
        for sheet in openpyxl.load_workbook(path)
        for row in sheet.iter_rows()
        for cell in row
        if cell.value is not None
    }
    assert {place: cell.value for place, cell in cells_of(path.read_bytes()).items()} == expected


def test_every_kind_of_cell():
    sheet = (book := openpyxl.Workbook()).active
    rich = CellRichText("R", TextBlock(InlineFont(vertAlign="subscript"), "wf"))
    sheet.append([0.9, 0.9, True, " a & b ", rich, "#N/A", datetime.date(2020, 1, 5), "=A1*2", "=B1*2"])
    sheet["B1"].number_format, sheet["AB7"] = "0.0%", 7
    found = cells_of(saved(book, b"<f>B1*2</f><v", b"<f>B1*2</f><v>1.8</v><v"))
    assert {place: (cell.value, cell.flaw, cell.percent, cell.is_formula) for (_, place), cell in found.items()} == {
        "A1": (0.9, None, False, False),
        "B1": (0.9, None, True, False),
        "C1": (True, None, False, False),
        "D1": ("a & b", None, False, False),
        "E1": ("Rwf", None, False, False),
        "F1": ("#N/A", "workbooks.error_cell", False, False),
        "G1": ("2020-01-05", "workbooks.date", False, False),
        "H1": ("=A1*2", "workbooks.not_computed", False, True),
        "I1": (1.8, None, False, True),
        "AB7": (7, None, False, False),
    }


def test_a_merged_range_hides_what_its_other_cells_hold():
    sheet = (book := openpyxl.Workbook()).active
    sheet.append([1, 2, None, 4])
    merges = b'</sheetData><mergeCells><mergeCell ref="A1:B1"/><mergeCell ref="C1:D1"/></mergeCells>'
    (found,) = read_sheets("book.xlsx", saved(book, b"</sheetData>", merges))
    assert {column: cell.value for column, cell in found.rows[1].items()} == {1: 1, 2: 1}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b"<v>1</v>", b"<v>nan</v>"),
        (b"<worksheet ", b'<!DOCTYPE worksheet [<!ENTITY one "1">]><worksheet '),
        (b"worksheets/sheet1.xml", b"worksheets/gone.xml"),
    ],
)
def test_a_damaged_sheet_is_refused(old, new):
    (book := openpyxl.Workbook()).active["A1"] = 1
    assert len(cells_of(saved(book))) == 1
    with pytest.raises(WeldcodeError) as refusal:
        cells_of(saved(book, old, new))
    assert refusal.value.message.key == "workbooks.unreadable"
