import datetime
import re
import subprocess
import zipfile
from io import BytesIO

import numpy as np
import pytest
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from weldcode.basics import limits
from weldcode.schedule.model import ScheduleFile
from weldcode.schedule.opening.open_file import open_sheets

from programs import needs_libreoffice
from support import xlsx


def rewritten(content, change):
    with zipfile.ZipFile(BytesIO(content)) as old, zipfile.ZipFile(result := BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()))
    return result.getvalue()


def troubled_xlsx():
    def change(book):
        book["S"]["D2"].number_format = "0.0%"
        book["S"].merge_cells("C2:C3")
        book["S"].row_dimensions[3].hidden = True

    rows = [["W1", 8, 2, 0.1], ["W2", 6], ["W3", "#DIV/0!"], ["W4", "=1+1"], ["W5", datetime.date(2024, 6, 1)]]
    return xlsx(change, S=[["id", "leg", "runs", "inspection"], *rows])


def troubled_xls():
    sheet = (book := xlwt.Workbook()).add_sheet("S")
    for place, text in enumerate(["id", "leg", "runs", "inspection"]):
        sheet.write(0, place, text)
    for row, leg in enumerate([8, 6, None, xlwt.Formula("1+1"), None], 1):
        sheet.write(row, 0, f"W{row}")
        if leg:
            sheet.write(row, 1, leg)
    sheet.write_merge(1, 2, 2, 2, 2)
    sheet.write(1, 3, 0.1, xlwt.easyxf(num_format_str="0%"))
    sheet.row(2).hidden = True
    sheet.row(3).set_cell_error(1, "#DIV/0!")
    sheet.write(5, 1, datetime.date(2024, 6, 1), xlwt.easyxf(num_format_str="D-MMM"))
    book.save(content := BytesIO())
    return content.getvalue()


def troubled_ods():
    def text(words):
        return f'<t:table-cell o:value-type="string"><x:p>{words}</x:p></t:table-cell>'

    def number(value, kind="float", more=""):
        return f'<t:table-cell o:value-type="{kind}" o:value="{value}" {more}/>'

    rows = [
        ">" + "".join(map(text, ["id", "leg", "runs", "inspection"])),
        ">" + text("W1") + number(8) + number(2, more='t:number-rows-spanned="2"') + number(0.1, "percentage"),
        ' t:visibility="collapse">' + text("W2") + number(6) + "<t:covered-table-cell/>",
        ">" + text("W3") + '<t:table-cell o:string-value="" c:value-type="error"><x:p>#DIV/0!</x:p></t:table-cell>',
        ">" + text("W4") + '<t:table-cell t:formula="of:=1+1"/>',
        ">" + text("W5") + '<t:table-cell o:value-type="date" o:date-value="2024-06-01"/>',
        ' t:number-rows-repeated="1048570"><t:table-cell t:number-columns-repeated="16384"/>',
    ]
    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in {"o": "office", "t": "table", "x": "text"}.items()
    )
    spaces += ' xmlns:c="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"'
    table = "".join(f"<t:table-row{row}</t:table-row>" for row in rows)
    with zipfile.ZipFile(content := BytesIO(), "w") as archive:
        archive.writestr("content.xml", f'<o:document {spaces}><t:table t:name="S">{table}</t:table></o:document>')
    return content.getvalue()


def without_addresses():
    return rewritten(troubled_xlsx(), lambda xml: re.sub(r'<(c|row) r="\w+"', r"<\1", xml))


def with_prefixes():
    def change(xml):
        return re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=") if "<sheetData" in xml else xml

    return rewritten(troubled_xlsx(), change)


def with_zero_for_a_result():
    return rewritten(troubled_xlsx(), lambda xml: re.sub(r"</f><v ?(/>|></v>)", "</f><v>0</v>", xml))


@pytest.mark.parametrize(
    "make", [troubled_xlsx, troubled_xls, troubled_ods, without_addresses, with_prefixes, with_zero_for_a_result]
)
def test_nothing_passes_for_a_blank(read, faults, notices, make):
    schedule = read(make())
    assert faults(schedule) == [(2, "B4", "error_cell"), (3, "B5", "formula"), (4, "B6", "date")]
    assert list(schedule.columns.numbers["runs"][:2]) == [2, 2]
    assert schedule.columns.numbers["inspection"][0] == 10
    assert "Hidden rows were checked too: 3." in notices(schedule)


def test_computed_formulas_are_read(read):
    def calculated(xml):
        xml = re.sub(r'<c r="B2">.*?</c>', '<c r="B2"><f>4+4</f><v>8</v></c>', xml).replace('fullCalcOnLoad="1"', "")
        xml = re.sub(r'<c r="D2">.*?</c>', '<c r="D2"><f>1-1</f><v>0</v></c>', xml)
        return re.sub(r'<c r="C2">.*?</c>', '<c r="C2" t="str"><f>""</f><v></v></c>', xml)

    schedule = read(rewritten(xlsx(S=[["id", "leg", "runs", "N"], ["W1", "=1", "=1", "=1"]]), calculated))
    np.testing.assert_array_equal([schedule.columns.numbers[name][0] for name in ("leg", "runs", "N")], [8, np.nan, 0])
    assert not schedule.problems


def test_a_table_away_from_the_corner_keeps_its_addresses(read, faults):
    rows = [[], [], [None, None, "id", "leg"], [None, None, "W1", "#REF!"], [None, None, "=A1", "=A2"]]
    assert faults(read(xlsx(S=rows))) == [(0, "D4", "error_cell"), (1, "D5", "formula")]


def test_merged_headers_give_their_unit(read):
    def change(book):
        for area in ("A1:A2", "B1:C1", "D1:E1"):
            book["S"].merge_cells(area)

    rows = [["Марка", "Толщина, см", None, "Усилия, тс, тс·м"], [None, "t1", "t2", "N", "M"], [1, 2, 3, 4, 5]]
    schedule = read(xlsx(change, S=[*rows, ["Ш1", 1, 1.2, 10, 2]]))
    assert {name: column.tolist() for name, column in schedule.columns.numbers.items()} == {
        "t1": [10],
        "t2": [12],
        "N": [98066.5],
        "M": [19613300],
    }


JOINTS = [["id", "weld", "leg"], ["W1", "fillet", 8], ["W2", "fillet", 6], ["W3", "fillet", 5]]


def test_sheets(read, refusal, notices):
    other = [JOINTS[0], ["X1", "butt"]]
    assert "several sheets: A, B" in refusal(xlsx(A=JOINTS, B=other))
    assert "its sheets are A, B" in refusal(xlsx(A=JOINTS, B=other), sheet="C")
    assert list(read(xlsx(A=JOINTS, B=other), sheet="b").ids) == ["X1"]
    schedule = read(
        xlsx(lambda book: setattr(book["B"], "sheet_state", "hidden"), Cover=[["Shop 2"]], B=other, A=JOINTS)
    )
    assert schedule.cell(0, "leg") == "A!C2"
    assert "Sheets not read: Cover, B." in notices(schedule)


@pytest.mark.parametrize("key", ["id", "Joint"])
def test_load_cases_join_their_joints(read, faults, key):
    loads = [[key, "case", "N [tf]"], ["W2", "wind", 1], ["w1", "snow", 2], ["W9", "snow", 3], ["W1", "wind", "x"]]
    schedule = read(xlsx(Loads=loads, Joints=JOINTS))
    assert list(schedule.ids) == ["W1", "W1", "W2", "W3", "W9"]
    assert list(schedule.cases) == ["snow", "wind", "wind", None, "snow"]
    np.testing.assert_allclose(schedule.columns.numbers["N"], [19613.3, np.nan, 9806.65, np.nan, 29419.95])
    np.testing.assert_array_equal(schedule.columns.numbers["leg"], [8, 8, 6, 5, np.nan])
    assert faults(schedule) == [(1, "Loads!C5", "not_a_number"), (4, "Loads!A4", "no_such_joint")]
    assert (schedule.cell(2, "leg"), schedule.cell(2, "N"), schedule.cell(3, "N")) == ("Joints!C3", "Loads!C2", None)


def test_a_sheet_for_each_load_case(read):
    schedule = read(xlsx(J=JOINTS[:2], Snow=[["id", "N"], ["W1", 1]], Wind=[["id", "N"], ["W1", 2]]))
    assert list(schedule.cases) == ["Snow", "Wind"]
    assert [schedule.cell(row, "N") for row in (0, 1)] == ["Snow!B2", "Wind!B2"]


def test_joins_in_doubt_are_refused(refusal):
    loads = [["id", "N"], ["W1", 1]]
    assert "J!A5: this mark is used twice" in refusal(xlsx(J=[*JOINTS, JOINTS[1]], L=loads))
    assert "(J!C1, L!B1); keep one" in refusal(xlsx(J=[["id", "leg", "N"], ["W1", 8, 5]], L=loads))
    assert "need a column id" in refusal(xlsx(J=[["weld", "leg"], ["fillet", 8]], L=loads))


def test_limits(refusal, monkeypatch):
    diagonal = xlsx(lambda book: [book["S"].cell(row, row, 1) for row in range(9, 1100)], S=JOINTS)
    assert "stray cells" in refusal(diagonal)
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    assert refusal(xlsx(S=JOINTS)).startswith("files.unpacks_too_large")


def far_cells(book):
    for name in ("S", "Other"):
        book[name].cell(1_048_576, 16_384, 7)


def test_a_far_cell_takes_no_room_and_keeps_its_address(read, notices):
    content = xlsx(far_cells, S=JOINTS, Other=[["x"]])
    assert [(len(one), len(one.columns)) for one in open_sheets(ScheduleFile("f", content), None, len)] == [
        (6, 4),
        (3, 2),
    ]
    assert "S!1048576 (7)" in notices(read(content))


def test_a_long_gap_in_a_text_file_keeps_the_numbers_of_rows(read, faults):
    assert faults(read("id,leg,N\nW1,8,1\n" + ",,\n" * 5000 + "W2,x,1\n")) == [(1, "B5003", "not_a_number")]


@pytest.mark.parametrize(("result", "joints"), [("<v>0</v>", 1), ("<v></v>", 2), ("<v>5</v>", 51)])
def test_formulas_filled_below_the_joints(read, result, joints):
    """One that was never computed stays to be invalid, since it may stand for a load."""
    rows = [["id", "weld", "N"], ["W1", "fillet", 1], *([None, None, f"=D{row}"] for row in range(50))]

    def calculated(xml):
        return re.sub(r"</f><v ?(/>|></v>)", f"</f>{result}", xml).replace('fullCalcOnLoad="1"', "")

    assert len(read(rewritten(xlsx(S=rows), calculated))) == joints


def marked_up(book):
    sheet, struck = book["S"], InlineFont(strike=True)
    sheet["B2"] = CellRichText(TextBlock(struck, "200"), " 150")
    sheet["B3"] = CellRichText("150", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    for cell in sheet[5]:
        cell.font = Font(strike=True)
    sheet.column_dimensions["C"].hidden = True


@pytest.mark.parametrize(
    "kind", ["xlsx", pytest.param("ods", marks=needs_libreoffice), pytest.param("xls", marks=needs_libreoffice)]
)
def test_fonts_and_line_breaks(read, faults, notices, tmp_path, kind):
    rows = [["id", "length", "N"], ["W1", 0, 1], ["W2", 0, 1], ["W3", "200\n150", 1], ["W4", 200, 1], [None, None, 9]]
    (path := tmp_path / "joints.xlsx").write_bytes(xlsx(marked_up, S=rows))
    if kind != "xlsx":
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        subprocess.run(["soffice", profile, "--headless", "--convert-to", kind, path], cwd=tmp_path, check=True)
    schedule = read(path.with_suffix(f".{kind}"))
    assert list(schedule.ids) == ["W1", "W2", "W3", "6"]  # the last case is the struck joint's, not W3's
    assert schedule.columns.numbers["length"][0] == 150
    assert faults(schedule) == [(1, "B3", "not_a_number"), (2, "B4", "two_numbers")]
    assert "not read: B2, A5…C5." in notices(schedule) and "like the others: C." in notices(schedule)
