"""What the sheet lists, and writing it again."""

import shutil
from io import BytesIO

import openpyxl
import pytest
from openpyxl.comments import Comment

import weldcode
from weldcode.web.app import create_app

from confirming.filling import MOST_LEG, STRENGTH, THICK, THIN, Sheet, tables
from support import LAP, write_schedule

RISK = "A small error would change"


def test_it_lists_what_verdicts_rest_on_in_the_standards_order(blank):
    sheet = Sheet(blank)
    # Not the third band, the advice, the clause that is code text, the definition, or the bare look-up.
    assert list(zip(sheet.column("In the standard"), sheet.column("Value or formula"), strict=True)) == [
        ("2.3", "‹leg› ≤ 20 mm"), ("2.3", 20), ("10.1", STRENGTH), ("10.1", 100), ("Table 7", 0.7), ("Table 7", 0.8),
    ]  # fmt: skip
    assert sheet.row(MOST_LEG)["Keys or conditions"].value == "‹leg› > 9 mm"
    assert sheet.row(THICK)["Joints that rest on it"].value == "AMPLE"


def test_a_small_error_is_tried_both_ways(blank):
    sheet = Sheet(blank)
    assert sheet.row(THIN)[RISK].value == "pass → fail if 10 % lower: NEAR\nfail → pass if 10 % higher: OVER"
    assert sheet.row(STRENGTH)[RISK].value == "pass → fail if 10 % stricter: NEAR\nfail → pass if 10 % easier: OVER"
    assert sheet.row(THICK)[RISK].value is sheet.row(MOST_LEG)[RISK].value is None


def test_a_joint_flips_only_if_its_worst_case_does(project):
    cases = [{"id": "J", "case": case, "leg": 5, "length": 100, "N": load} for case, load in (("a", 33.25), ("b", 70))]
    write_schedule(project.schedule, cases)
    project.review().confirm(project.sheet)
    assert set(Sheet(project.sheet).column(RISK)) == {None}


def test_all_adds_what_only_warns(project):
    assert project.run("confirm", "-o", project.sheet, "--all").status == 0
    assert 14 in Sheet(project.sheet).column("Value or formula")


@pytest.mark.parametrize("filed", [True, False])
def test_written_again_it_keeps_all_that_was_typed_and_lists_the_rest(project, filed):
    path = project.sheet if filed else shutil.move(project.sheet, project.folder / "mine.xlsx")
    with Sheet(path) as sheet:
        sheet.write(THIN, Answer="correct")
        sheet.row(THICK)["What"].comment = Comment("ask the archive", "A")
        sheet.page["R12"] = "page 31"
        sheet.book.create_sheet("Mine")["A1"] = "=1+1"
    typed = [list(page.values) for page in openpyxl.load_workbook(path)]
    for _time in range(2):
        said = project.run("confirm", "-o", path).out
    _, *old = openpyxl.load_workbook(path).worksheets
    assert [list(page.values) for page in old] == typed
    assert [cell.comment.text for row in old[0] for cell in row if cell.comment] == ["ask the archive"]
    assert len(Sheet(path).rows) == 5 and 0.7 not in Sheet(path).column("Value or formula")
    assert ("count only once the file is in the folder" in said) is not filed


def test_no_other_file_is_replaced(project):
    (other := project.folder / "other.xlsx").write_bytes(tables())
    with Sheet(unsigned := shutil.move(project.sheet, project.folder / "unsigned.xlsx")) as sheet:
        sheet.write(THIN, Answer="correct", Name=None)
    for path in (other, unsigned, project.library / "tables" / "toy.xlsx"):
        before = path.read_bytes()
        assert project.run("confirm", "-o", path).status == 2
        assert path.read_bytes() == before


def test_the_api_gives_the_sheet(project):
    form = {"schedule": (BytesIO(project.schedule.read_bytes()), "joints.csv"), "code": "toy"}
    client = create_app(project.library).test_client()
    sent = client.post("/api/v1/confirm?lang=uk", data=form, buffered=True)
    assert 0.7 in Sheet(BytesIO(sent.data), "Відповідь").column("Значення або формула")


def test_a_real_code_is_listed_in_words(tmp_path):
    review = weldcode.check(write_schedule(tmp_path / "lap.csv", [LAP]), lang="ru")
    review.confirm(tmp_path / "sheet.xlsx")
    sheet = Sheet(tmp_path / "sheet.xlsx", "Ответ")
    assert {"kf ≤ 1,2·t", 0.7, 200} <= {*sheet.column("Значение или формула")}
    headers = ("Что сверяется", "Условия выбора или применения", "Значение или формула", "Обозначения и пояснения")
    assert not [text for header in headers for text in sheet.column(header) if "_" in str(text)]
