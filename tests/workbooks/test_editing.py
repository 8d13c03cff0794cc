"""The changes that docs/library.md and docs/rule-language.md describe, each in a library of one file."""

import re
from io import BytesIO

import pytest
from openpyxl import load_workbook

from weldcode.audit.lint.lint import lint
from weldcode.library.source import built_in_files

from support import LAP, ROOT, joints_of, library_of

WORKBOOK, AMENDMENT = "tables/snip-ii-23-81.xlsx", "tables/snip-ii-23-81/ours.xlsx"
MANUAL = (ROOT / "docs" / "rule-language.md").read_text(encoding="utf-8")
RULESETS = dict(re.findall(r"`my-library/(\S+)`:\n\n```yaml\n(.*?)```", MANUAL, re.DOTALL))


@pytest.fixture
def snip():
    return load_workbook(BytesIO(built_in_files()[WORKBOOK]))


def saved(book, only=None):
    for sheet in [sheet for sheet in book if only and sheet.title != only]:
        book.remove(sheet)
    book.active = 0
    book.save(content := BytesIO())
    return content.getvalue()


def row_of(sheet, start):
    return next(row for row in sheet.iter_rows() if str(row[0].value).startswith(start))


def add_row(sheet, *values):
    number = 1 + max(row[0].row for row in sheet.iter_rows() if any(cell.value for cell in row))
    for column, value in enumerate(values, 1):
        sheet.cell(number, column, value)
    return number


def checked(files, *rows):
    library = library_of(files)
    assert lint(library) == []
    return joints_of(rows, library)


@pytest.mark.parametrize(("path", "only"), [(WORKBOOK, None), (AMENDMENT, "56")])
def test_changing_a_value(snip, path, only):
    cell = row_of(snip["56"], "Э46")[2]
    cell.value = 100
    (joint,) = checked({path: saved(snip, only)}, LAP)
    assert (joint["verdict"], joint["utilisation"]) == ("fail", pytest.approx(250_000 / (0.7 * 8 * 380) / 100))
    where = {"workbook": path.removeprefix("tables/"), "sheet": "56", "cell": cell.coordinate}
    assert joint["trace"]["Rwf"]["cells"][0] == where


def test_adding_a_steel_with_a_split_band(snip):
    add_row(snip["51"], "S355J2", "plate", "2–10", 355, 490, 345, 480)
    add_row(snip["51"], "S355J2", "plate", "> 10 ≤ 20", 345, 460, 335, 450)
    row = LAP | {"steel": "s355j2", "consumable": "Э50"}
    thin, thick = checked({AMENDMENT: saved(snip, "51")}, row | {"t2": 10}, row | {"t2": 10.5})
    assert [thin["values"]["Rwz"], thick["values"]["Rwz"]] == pytest.approx([0.45 * 490, 0.45 * 460])


def test_splitting_a_band(snip):
    sheet = snip["38 manual"]
    band, leg = row_of(sheet, "> 10 ≤ 16")[:2]
    band.value, leg.value = "> 10 ≤ 12", 5
    sheet.insert_rows(band.row + 1)
    sheet.cell(band.row + 1, 1, "> 12 ≤ 16")
    sheet.cell(band.row + 1, 2, 6)
    rows = [LAP | {"leg": 5, "t2": thickness} for thickness in (12, 12.5)]
    before, after = joints_of(rows), checked({WORKBOOK: saved(snip)}, *rows)
    passes = [joint["checks"]["min_leg_manual"]["status"] == "pass" for joint in (*before, *after)]
    assert passes == [False, False, True, False]


def test_adding_a_consumable(snip):
    add_row(snip["56"], "OK 48.00", 510, 225)
    row_of(snip["Consumable kinds"], "Э42")[0].value += ", OK 48.00"
    (joint,) = checked({WORKBOOK: saved(snip)}, LAP | {"consumable": "OK 48.00"})
    assert (joint["verdict"], joint["values"]["Rwf"]) == ("pass", 225)


def test_adding_aliases(snip):
    add_row(snip["Aliases"], "consumable", "УОНИ-13/55", "Э50А")
    add_row(snip["Aliases"], "header", "к-т", "leg")
    row = {"к-т" if name == "leg" else name: value for name, value in LAP.items()} | {"consumable": "УОНИ 13/55"}
    (joint,) = checked({AMENDMENT: saved(snip, "Aliases")}, row)
    assert (joint["verdict"], joint["values"]["Rwf"]) == ("pass", 215)


def test_a_slipped_point_in_a_constant_is_noticed(snip):
    cell = row_of(snip["Limits"], "max_leg_ratio")[1]
    cell.value = 12
    (fault,) = lint(library_of({WORKBOOK: saved(snip)}))
    assert (fault.where.cell, fault.message.key, fault.warning) == (cell.coordinate, "lint.far_from_built_in", True)


def from_manual(*endings):
    return {path: text for path, text in RULESETS.items() if path.endswith(endings)}


def test_a_requirement_of_the_company():
    joints = checked(from_manual("overhead.yaml"), LAP | {"position": "overhead"}, LAP | {"position": "flat"}, LAP)
    assert [joint["verdict"] for joint in joints] == ["fail", "pass", "incomplete"]


def test_an_exception_of_the_company():
    row = LAP | {"t1": 7}
    (before,), (after,) = joints_of([row]), checked(from_manual("thin-parts.yaml"), row)
    assert [joint["checks"]["max_leg"]["status"] for joint in (before, after)] == ["pass", "fail"]


def test_a_new_code(snip):
    row = {"code": "works", "weld": "fillet", "throat": 5, "length": 200, "N": 60}
    files = from_manual("works/code.yaml", "works/fillets.yaml")
    fillet, butt = checked(files, row, row | {"weld": "butt"})
    assert (fillet["verdict"], fillet["utilisation"], butt["verdict"]) == ("pass", 0.5, "incomplete")

    add_row(snip["Limits"], "shear", 50, "MPa")
    files = {path: text.replace("120 MPa", "limits.shear") for path, text in files.items()}
    (fillet,) = checked(files | {"tables/works.xlsx": saved(snip, "Limits")}, row)
    assert (fillet["verdict"], fillet["utilisation"]) == ("fail", 1.2)
