"""Nothing that people do to a sheet of decisions loses what they typed."""

import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.styles import Font

from weldcode.basics.archives import write_archive

from support import EXAMPLES, LAP, run, write_schedule

WEAK, WIDE = {**LAP, "id": "A", "N": 450}, {**LAP, "id": "C", "leg": 14}
FIRST, SECOND = [WEAK, WIDE], [WEAK, {**WIDE, "leg": 15}, {**LAP, "id": "D", "consumable": ""}]


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_all_but_the_remarks_is_written_back_byte_for_byte(project):
    project.check(FIRST).edit(lambda sheet: sheet.parent.create_sheet("Mine", 1).append(["=Remarks!J2"]))
    write_archive(project.sheet, members(project.sheet) | {"xl/media/image1.png": b"\x89PNG"}, zipfile.ZIP_STORED)
    before = members(project.sheet)
    after = members(project.check(SECOND).sheet)
    ours = {"xl/worksheets/sheet1.xml", "xl/worksheets/sheet4.xml", "xl/styles.xml"}
    assert before.keys() == after.keys() and {name for name in before if before[name] != after[name]} <= ours


def test_rows_and_columns_are_found_wherever_they_are_put(project):
    project.check(FIRST).decide(1)

    def rearrange(sheet):
        rows = [[*row][::-1] for row in sheet.iter_rows(values_only=True)]
        sheet.delete_rows(1, 3)
        sheet.title = "Our remarks"
        own = [*[None] * 7, "Paint the welds", *[None] * 3, "all", None, 3]
        renumbered = [[*rows[2][:-1], 1], [*rows[1][:-1], 2]]
        for number, row in enumerate([["Shed 4"], [], rows[0], renumbered[0], [], own, renumbered[1]], 1):
            for column, value in enumerate(row, 2):
                sheet.cell(number, column, value)

    project.edit(rearrange)
    assert project.check(SECOND).holding == ["A"] and "remark 2," in project.shown["A"] and not project.said
    rows = [*openpyxl.load_workbook(project.sheet)["Our remarks"].iter_rows(min_row=4, values_only=True)]
    assert [(row[14], row[12]) for row in rows] == [(1, "C"), (None, None), (3, "all"), (2, "A"), (4, "D")]
    assert [cell for cell in rows[2] if cell] == ["Paint the welds", "all", 3]


def test_a_deleted_row_or_column_comes_back_and_remembers(project):
    project.check(FIRST).type(1, decision="Accepted", grounds="tested")
    project.type(2, reply="will mend")
    project.check(FIRST).edit(lambda sheet: (sheet.delete_rows(2), sheet.delete_cols(9)))
    assert project.check(FIRST).holding == [] and "was deleted" in project.said and "was not found" in project.said
    wide, weak = project.rows()
    assert (weak["No."], weak["State"], weak["Decision"]) == (1, "open", None)
    assert "Grounds: tested" in weak["History"] and "will mend" in wide["History"]


def test_a_copied_row_can_take_some_of_the_joints(project):
    both = [WEAK, {**WEAK, "id": "B"}]
    project.check(both).edit(lambda sheet: sheet.append([cell.value for cell in sheet[2]]))
    project.type(1, joints="A", decision="Accepted")
    project.type(2, joints="B", decision="Refused")
    project.check(both)
    assert "remark 1," in project.shown["A"] and "Refused" not in project.shown["A"]
    assert "remark 2," in project.shown["B"] and "Accepted" not in project.shown["B"]
    assert len(project.check(both).rows()) == 2


def test_words_typed_over_the_programs_own_are_kept(project):
    project.check(FIRST)
    history = project.rows()[1]["History"]
    project.type(2, state="closed!", wrong="Too big a leg", history=f"{history}\nPhoned on Monday")
    row = project.check(FIRST).rows()[1]
    assert (row["State"], row["What is wrong"]) == ("open", "Too big a leg")
    row = project.check(SECOND).rows()[1]
    assert "15 mm" in row["What is wrong"]
    assert all(row["History"].count(words) == 1 for words in ("closed!", "Too big a leg", "Phoned on Monday"))


def test_a_decision_that_is_struck_out_does_not_hold(project):
    project.check(FIRST).decide(1)
    assert project.check(FIRST).holding == ["A"]
    project.edit(lambda sheet: [setattr(cell, "font", Font(strike=True)) for cell in sheet[2]])
    assert project.check(FIRST).holding == [] and [row["Decision"] for row in project.rows()] == ["Accepted", None]


def test_decisions_that_were_sorted_without_their_rows_are_noticed(project):
    project.check(FIRST).decide(1)
    project.check(FIRST).edit(lambda sheet: sheet.move_range("I2:M2", rows=1))
    assert "sorted without the rest" in project.check(FIRST).said


def test_an_empty_file_is_not_started_afresh_in_silence(project):
    project.sheet.touch()
    assert "was empty" in project.check(FIRST).said


def test_a_mark_is_never_a_formula(project):
    project.check([{**WEAK, "id": "+A1*2"}])
    cell = openpyxl.load_workbook(project.sheet).worksheets[0]["C2"]
    assert (cell.value, cell.data_type) == ("+A1*2", "s")


@pytest.mark.parametrize("lock", ["~$remarks.xlsx", ".~lock.remarks.xlsx#", None])
def test_an_open_sheet_is_left_alone_and_joined_later(project, monkeypatch, lock):
    before, beside = project.check(FIRST).sheet.read_bytes(), project.folder / "remarks.updated-1.xlsx"
    with monkeypatch.context() as patch:
        if lock:
            (project.folder / lock).touch()
        else:
            replace = Path.replace
            patch.setattr(Path, "replace", lambda own, to: _refused() if to == project.sheet else replace(own, to))
        for _ in range(2):
            assert beside.name in project.check(SECOND).said
    assert project.sheet.read_bytes() == before and len([*project.folder.glob("remarks*")]) == 2
    project.decide(2)  # on the leg of 14 mm, which is all that this copy shows
    project.type(1, reply="see the letter")
    project.decide(1, beside)
    project.type(3, beside, reply="Э46")
    if lock:
        (project.folder / lock).unlink()
    assert project.check(SECOND).holding == ["A"] and "14 mm → 15 mm" in project.shown["C"]
    assert [(row["No."], row["Joints"], row["Designer's reply"], row["Decision"]) for row in project.rows()] == [
        (1, "A", "see the letter", "Accepted"),
        (2, "C", None, "Accepted"),
        (3, "D", "Э46", None),
        (4, "C", None, None),
    ]
    assert sorted(path.name for path in project.folder.glob("remarks*")) == ["remarks.kept-1.xlsx", "remarks.xlsx"]


def _refused():
    raise PermissionError(13, "in use")


def test_two_answers_to_one_remark_both_stay(project):
    project.check(FIRST)
    (lock := project.folder / "~$remarks.xlsx").touch()
    project.check(SECOND).type(1, decision="Refused")
    project.decide(1, project.folder / "remarks.updated-1.xlsx")
    lock.rename(project.folder / "~$remarks.updated-1.xlsx")
    for _ in range(2):
        project.check(SECOND)
        assert "Refused" in project.shown["A"] and "Accepted" in project.shown["A"] and "still open" in project.said
        assert len(project.rows()) == 4


def test_a_sheet_written_beside_may_be_carried_on_by_itself(project):
    project.check(FIRST)
    (lock := project.folder / "~$remarks.xlsx").touch()
    main, project.sheet = project.check(SECOND).sheet, project.folder / "remarks.updated-1.xlsx"
    project.decide(1)
    project.check(SECOND).sheet = main
    lock.unlink()
    assert project.check(SECOND).holding == ["A"] and "remarks.kept-1.xlsx" in project.said
    assert len(project.rows()) == 3


def _without_a_piece(sheet):
    hidden = sheet.parent["weldcode ledger"]
    hidden["A2"] = hidden["A2"].value[:-40]


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda own: own.sheet.write_bytes((EXAMPLES / "building.xlsx").read_bytes()), "not a sheet of decisions"),
        (lambda own: own.sheet.write_text("id,leg"), "not a sheet of decisions"),
        (lambda own: own.sheet.write_bytes(own.sheet.read_bytes()[:-200]), "damaged"),
        (lambda own: own.edit(_without_a_piece), "damaged"),
        (lambda own: own.edit(lambda sheet: sheet.delete_rows(1)), "row of headers"),
        (
            lambda own: own.edit(lambda sheet: sheet.parent["weldcode ledger"].cell(1, 1, "weldcode decisions 2")),
            "format 2",
        ),
    ],
)
def test_a_file_that_cannot_be_carried_is_refused_and_left_as_it_is(project, spoil, words):
    spoil(project.check(FIRST))
    before = project.sheet.read_bytes()
    found = run("check", project.folder / "joints.csv", "--decisions", project.sheet)
    assert (found.status, found.out, project.sheet.read_bytes()) == (2, "", before) and words in found.err


def test_the_sheet_is_neither_a_schedule_nor_a_report(project):
    schedule = write_schedule(project.folder / "joints.csv", FIRST)
    assert run("check", schedule, "--decisions", project.sheet, "-o", project.sheet).status == 2
    assert run("check", schedule, "--decisions", project.folder / "remarks.csv").status == 2
    before = project.check(FIRST).sheet.read_bytes()
    assert "sheet of decisions" in run("check", schedule, "-o", project.sheet).err
    assert "sheet of decisions" in run("check", project.sheet, "--code", "snip-ii-23-81").err
    assert project.sheet.read_bytes() == before
