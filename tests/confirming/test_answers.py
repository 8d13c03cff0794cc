"""What a filled sheet counts for."""

import datetime
import hashlib
import shutil
import subprocess
import zipfile

import openpyxl
import pytest

from weldcode.library.confirmations import form
from weldcode.library.confirmations.editions import is_another_edition
from weldcode.library.library import open_library

from confirming.filling import FACTORS, MOST_LEG, RULES, THICK, THIN, WHO, Sheet, tables
from programs import needs_libreoffice
from support import run

AS_IT_WAS = ["pass", "pass", "fail"]
HELD = ["incomplete", "pass", "fail"]
RULES_AT = "rulesets/shared/toy/rules.yaml"


@pytest.fixture
def ticked(project):
    with Sheet(project.sheet) as sheet:
        sheet.tick_all()
    return project


def test_every_report_says_who_confirmed_and_keeps_the_trust_mark(ticked):
    files = [ticked.folder / f"report.{suffix}" for suffix in ("html", "md", "xlsx")]
    found = ticked.run("check", "--json", *(part for file in files for part in ("-o", file))).json
    trace = found["joints"][0]["trace"]
    for told in (trace["strength"], trace["factor"], trace["factor"]["cells"][0]):
        assert told["confirmation"]["text"] == f"confirmed by {WHO}"
    assert trace["strength"]["trust"] == "unverified" and "confirmation" not in trace["neat"]
    assert f"confirmed by {WHO}" in files[0].read_text(encoding="utf-8")
    assert f"Confirmed by {WHO}" in files[1].read_text(encoding="utf-8")
    assert ticked.review().explain("NEAR", "strength").count(f"confirmed by {WHO}") >= 3
    rows = [row for page in openpyxl.load_workbook(files[2]) for row in page.values]
    assert any(f"unverified; confirmed by {WHO}" in row for row in rows)
    # Only the advice is left, with its limit.
    assert {row[3] for row in rows if row[0] == "Unverified tables and clauses"} == {"2.5", "Limits"}
    assert ticked.states(code="twin") == {}


def test_it_survives_what_changes_no_meaning(ticked):
    ticked.put("tables/toy.xlsx", tables([["(8; 12]", "0,8"], FACTORS[2], FACTORS[0]], sheet="Renamed"))
    (ticked.library / RULES_AT).unlink()
    ticked.put(
        "rulesets/shared/toy/moved.yaml", RULES.replace("Strength", "Shear").replace("factor * area", "factor*area")
    )
    ticked.put("reports/wording/confirming.yaml", "head_answer: Reply\nright: fine\n")
    with Sheet(ticked.sheet) as sheet:
        sheet.page.insert_cols(8)
        sheet.page.cell(sheet.top, 8, "My notes")
        rows = [[cell.value for cell in row] for row in sheet.page.iter_rows(min_row=sheet.top + 1)]
        sheet.page.delete_rows(sheet.top + 1, len(rows))
        for row in rows[:0:-1]:
            sheet.page.append(row)
    ticked.sheet.rename(ticked.sheet.with_name("Сверка.XLSX"))
    before = ticked.states()
    assert list(before.values()) == ["confirmed"] * 5
    assert run("upgrade", ticked.library).status == 0
    assert ticked.states() == before


@pytest.mark.parametrize(
    ("path", "content", "lapsed"),
    [
        ("tables/toy.xlsx", tables([["3–8", 0.71], *FACTORS[1:]]), [THIN]),
        ("tables/toy.xlsx", tables([["3–5", 0.7], ["> 5 ≤ 8", 0.7], *FACTORS[1:]]), [THIN]),
        ("tables/toy.xlsx", tables(resistance=101), ["10.1, Strength", "10.1, Strength, MPa"]),
        (RULES_AT, RULES.replace("leg > 9 mm", "leg > 8 mm"), ["2.3, Greatest leg"]),
    ],
    ids=["value", "keys", "constant", "condition"],
)
def test_it_lapses_with_a_change_of_meaning(ticked, path, content, lapsed):
    ticked.put(path, content)
    found = sorted(about for about, state in ticked.states().items() if state != "confirmed")
    assert len(found) == len(lapsed) and all(words in about for words, about in zip(lapsed, found, strict=True))
    ticked.review().save(report := ticked.folder / "report.html")
    assert f"Confirmation lapsed: changed since {WHO}" in report.read_text(encoding="utf-8")
    assert ticked.review().confirm(ticked.folder / "again.xlsx") == len(lapsed)


@pytest.mark.parametrize("typed", [{"Correction": "0,68"}, {"Correction": 0.68, "Answer": "correct"}])
def test_a_correction_holds_its_joints_until_the_table_has_it(project, typed):
    with Sheet(project.sheet) as sheet:
        sheet.write(THIN, **typed)
    assert project.verdicts() == project.verdicts("twin") == HELD
    assert "into tables/toy.xlsx, 7!B11" in project.run("check").out
    assert project.run("size", "--for", "length", "--json").json["joints"][0]["verdict"] != "pass"
    project.put("tables/toy.xlsx", tables([["3–8", 0.69], *FACTORS[1:]]))
    assert project.verdicts() == HELD
    project.put("tables/toy.xlsx", tables([["3–5", 0.7], ["> 5 ≤ 8", 0.68], *FACTORS[1:]]))
    assert project.verdicts() == HELD
    project.put("tables/toy.xlsx", tables([["3–8", 0.68], *FACTORS[1:]]))
    assert project.verdicts() == AS_IT_WAS
    assert project.state(THIN) == "confirmed" and project.states("twin") == {}


def test_a_clause_marked_wrong_holds_until_it_is_mended_and_confirmed(project):
    with Sheet(project.sheet) as sheet:
        sheet.write(MOST_LEG, Answer="wrong")
    assert project.verdicts() == ["pass", "incomplete", "fail"] and project.verdicts("twin") == AS_IT_WAS
    renamed = "clauses: [{id: other, when: leg > 8 mm, check: leg <= limits.most_leg}]"
    project.put(RULES_AT, RULES.replace("when: leg > 9 mm, check: leg <= limits.most_leg", renamed))
    assert project.verdicts()[1] == "incomplete"
    project.review().confirm(project.sheet)
    with Sheet(project.sheet) as sheet:
        sheet.write(MOST_LEG, Answer="✓")
    assert project.verdicts() == AS_IT_WAS


def test_of_two_sheets_that_disagree_the_objection_holds(ticked, blank):
    with Sheet(shutil.copy(blank, ticked.sheet.with_name("earlier.xlsx"))) as sheet:
        sheet.write(THIN, Correction="the band ends at 4 mm", Name="Engineer B")
    assert ticked.verdicts() == HELD
    said = ticked.run("check").out
    assert all(words in said for words in ("disagree", "Engineer A", "Engineer B", "sheet.xlsx", "earlier.xlsx"))


def test_a_record_keeps_confirmations_and_corrections(ticked):
    with Sheet(ticked.sheet) as sheet:
        sheet.write(THIN, Correction=0.6)
    ticked.review().record(record := ticked.folder / "record.zip")
    shutil.rmtree(ticked.library)
    replayed = run("replay", record, "-o", report := ticked.folder / "report.html", "--json")
    assert replayed.status == 0 and not replayed.json["today"]["joints"]
    assert f"confirmed by {WHO}" in report.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("typed", "at_fault", "words"),
    [
        ({"Answer": "correct", "Name": None}, "Name", "“Name” is blank"),
        ({"Answer": "correct", "Date": None}, "Date", "“Date” is blank"),
        ({"Correction": 0.6, "Edition": " - "}, "Edition", "“Edition” is blank"),
        ({"Answer": "correct", "Date": "today"}, "Date", "not a date"),
        ({"Answer": "x"}, "Answer", "not an answer"),
        ({"Answer": 1}, "Answer", "not an answer"),
        ({"Correction": "1,250"}, "Correction", "1,250"),
        ({"Correction": datetime.date(2030, 1, 1)}, "Correction", "date"),
        ({"Value or formula": 0.6}, "Value or formula", "typed over"),
    ],
)
def test_a_fault_names_its_cell(project, typed, at_fault, words):
    with Sheet(project.sheet) as sheet:
        sheet.write(THIN, **typed)
    found = project.run("check")
    assert found.status == 2
    assert f"confirmations/sheet.xlsx, Toy!{sheet.row(THIN)[at_fault].coordinate}" in found.err and words in found.err


@pytest.mark.parametrize("place", ["", "tables", "tables/toy", "rulesets", "confirmation"])
def test_a_sheet_in_the_wrong_folder_is_refused(ticked, place):
    ticked.put(f"./{place}/sheet.xlsx", ticked.sheet.read_bytes())
    ticked.sheet.unlink()
    found = ticked.run("check")
    assert found.status == 2 and "move it into the library’s folder “confirmations”" in found.err


def test_a_sheet_that_cannot_be_read_stops_the_check(ticked):
    filled = ticked.sheet.read_bytes()
    with Sheet(ticked.sheet) as sheet:
        sheet.page.delete_cols(6)
    assert "hidden column" in ticked.run("check").err
    ticked.sheet.rename(ticked.sheet.with_suffix(".ods"))
    assert "only as .xlsx" in ticked.run("check").err
    ticked.sheet.with_suffix(".ods").unlink()
    ticked.sheet.write_bytes(filled)
    with Sheet(ticked.sheet) as sheet:
        sheet.page.cell(sheet.top, 6).value = form.packed(form.HeadingTag(form.FORMAT + 1, {}, "", "", 0))
    assert "update weldcode" in ticked.run("check").err


def test_what_format_1_stores_of_a_cell_and_a_clause(blank):
    """Any change here would lapse the confirmations that users keep."""
    sheet = Sheet(blank)
    cell, clause = (form.unpacked(sheet.page.cell(sheet.row(each)["What"].row, 6).value) for each in (THIN, MOST_LEG))
    band = {"low": 3, "high": 8, "low_closed": True, "high_closed": True}
    named = {"code": "toy", "kind": "cell", "owner": "factors", "name": "beta", "workbook": "toy.xlsx"}
    assert cell["subject"] == named | {"value": 0.7, "keys": [band], "unit": "-"}
    meaning = '["most_leg", "limit", "2.3", "check", ["leg > 9 mm"], "leg <= limits.most_leg", [], '
    meaning += '{"limits.most_leg": 20.0}]'
    assert clause["subject"]["value"] == hashlib.sha256(meaning.encode()).hexdigest()[:16]


def test_another_edition_is_shown_and_confirms_nothing(project):
    with Sheet(project.sheet) as sheet:
        sheet.tick_all(Edition=2024)
    assert set(project.states().values()) == {"other_edition"}


@pytest.mark.parametrize(
    ("code", "edition", "is_another"),
    [
        ("snip-ii-23-81", "СНиП II-23-81*, М., 1990", False),
        ("snip-ii-23-81", "переиздание 2011 г.", False),
        ("snip-ii-23-81", "СП 16.13330.2017 (СНиП II-23-81*)", True),
        ("snip-ii-23-81", "1972", True),
        ("sp-16.13330", "СП 16.13330.2017 с изм. 1–6, 2024", False),
        ("sp-16.13330", "СП 16.13330.2011", True),
        ("en-1993-1-8", "BS EN 1993-1-8:2005", False),
        ("en-1993-1-8", "EN 1993-1-8", False),
        ("en-1993-1-8", "EN 1993-1-8:2024", True),
        ("aisc-360", "2022", False),
        ("aisc-360", "AISC 360-16", True),
    ],
)
def test_which_editions_are_plainly_others(code, edition, is_another):
    library = open_library()
    assert is_another_edition(edition, library.code(code), library.find_code) is is_another


MACRO = """<script:module xmlns:script="http://openoffice.org/2000/script"
  script:name="Module1" script:language="StarBasic">
Sub Fill(url As String)
  Dim hidden(0) As New com.sun.star.beans.PropertyValue, by(0) As New com.sun.star.table.TableSortField
  Dim sorting(0) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden" : hidden(0).Value = True
  book = StarDesktop.loadComponentFromURL(url, "_blank", 0, hidden())
  page = book.Sheets.getByIndex(0)
  {typing}
  by(0).Field = 4 : by(0).IsAscending = True
  sorting(0).Name = "SortFields" : sorting(0).Value = by()
  page.getCellRangeByName("{table}").sort(sorting())
  page.Columns.insertByIndex(7, 1)
  book.store() : book.close(True)
End Sub
</script:module>"""


@needs_libreoffice
def test_a_sheet_filled_in_sorted_and_saved_by_libreoffice(project):
    sheet, profile = Sheet(project.sheet), project.folder / "profile"
    typed = {row["Answer"].coordinate: "correct" for row in sheet.rows}
    typed |= {sheet.row(THICK)["Answer"].coordinate: "wrong", sheet.row(THICK)["Correction"].coordinate: "0,75"}
    for header, text in {"Name": "Инженер А", "Date": "1/31/2030", "Edition": "2005"}.items():
        typed[f"{sheet.rows[0][header].column_letter}{sheet.top - 1}"] = text
    typing = "\n".join(f'page.getCellRangeByName("{at}").FormulaLocal = "{text}"' for at, text in typed.items())
    office = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless"]
    subprocess.run([*office, "--terminate_after_init"], check=True, capture_output=True, timeout=200)
    macro = MACRO.format(typing=typing, table=f"A{sheet.top + 1}:O{sheet.page.max_row}")
    (profile / "user/basic/Standard/Module1.xba").write_text(macro, encoding="utf-8")
    call = f'macro:///Standard.Module1.Fill("{project.sheet.as_uri()}")'
    subprocess.run([*office, call], check=True, capture_output=True, timeout=200)

    assert b"LibreOffice" in zipfile.ZipFile(project.sheet).read("docProps/app.xml")
    assert Sheet(project.sheet).column("Value or formula")[:4] == [0.7, 0.8, 20, 100]
    assert sorted(project.states().values()) == [*["confirmed"] * 5, "disputed"]
    assert project.verdicts() == ["pass", "incomplete", "fail"]
    assert "confirmed by Инженер А, " in project.review().explain("NEAR")
    assert project.review().confirm(project.sheet) == 0 and project.state(THICK) == "disputed"
