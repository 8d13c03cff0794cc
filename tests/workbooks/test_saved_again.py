"""Workbooks keep their meaning through LibreOffice and through the house style."""

import runpy
import subprocess
from pathlib import Path

import pytest
from openpyxl import load_workbook
from openpyxl.comments import Comment

from weldcode.basics.built_in import built_in_folder
from weldcode.library.meaning import table_statements
from weldcode.library.workbooks.workbook import read_workbook

from programs import needs_libreoffice

BUILT_IN = sorted(built_in_folder("tables").glob("*.xlsx"))
ROWS = ("process", "leg [mm]", "beta [-]", "cold [yes/no]"), ("manual", "≤ 8", 0.7, "no"), ("manual", "> 8", 0.6, "yes")
style_workbook = runpy.run_path(str(Path(__file__).parents[2] / "tools" / "style_workbook.py"))["style_workbook"]


def meaning(path):
    faults = []
    tables = {table.name: table for table in read_workbook(path.name, path.read_bytes(), faults)}
    cells = [cell.where for table in tables.values() for entry in table.entries for cell in entry.cells.values()]
    assert cells
    return faults, {key: said.says for table in tables.values() for key, said in table_statements(table)}, cells


@needs_libreoffice
def test_saved_by_libreoffice(book, read, tmp_path):
    made = book(*ROWS, ("gas", '="≤ "&4*2', "=C13*2", "=1>0"), ("automatic", 8, "=1/0", '=""'))
    made.active["C13"].comment = Comment("from the amendment", "editor")
    made.save(tmp_path / "formulas.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "saved"]
    subprocess.run([*convert, tmp_path / "formulas.xlsx", *BUILT_IN], check=True, capture_output=True, timeout=300)

    table, faults = read((tmp_path / "saved" / "formulas.xlsx").read_bytes())
    gas = table.entries[2]
    assert (gas.labels, gas.cells["beta"].value, gas.cells["cold"].value) == (("gas", "≤ 8"), 1.4, True)
    assert faults == ["C16 error_cell", "D16 blank_value"]
    for path in BUILT_IN:
        assert meaning(tmp_path / "saved" / path.name) == meaning(path)


def test_the_house_style_changes_no_meaning(book, tmp_path):
    book(*ROWS).save(path := tmp_path / "works.xlsx")
    before = meaning(path)
    style_workbook(path)
    style_workbook(path)
    assert meaning(path) == before
    styled = load_workbook(path)
    assert styled.sheetnames == ["Read me", "T"]
    assert (styled["T"].freeze_panes, styled["T"]["B15"].number_format) == ("A13", "@")
    rules = {str(rule.sqref).partition(":")[0]: rule.formula1 for rule in styled["T"].data_validations.dataValidation}
    assert "unverified" in rules["B9"] and "ISNUMBER(C13)" in rules["C13"] and "yes,no" in rules["D13"]


@pytest.mark.parametrize("path", BUILT_IN, ids=lambda path: path.stem)
def test_built_in_workbooks_are_in_the_house_style(path):
    first, *sheets = load_workbook(path)
    assert first.title == "Read me"
    assert [sheet.title for sheet in sheets if not sheet.freeze_panes] == []
