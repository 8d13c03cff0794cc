"""What becomes of findings and decisions from one revision to the next."""

import re
import shutil

import openpyxl
import pandas as pd
import pytest

from weldcode import WeldcodeError
from weldcode.library.library import open_library

from support import EXAMPLES, LAP, run

WEAK = {**LAP, "id": "A", "N": 450}  # 211.5 MPa against 200
WEAKER = {**LAP, "id": "B", "N": 470}


def with_cell(folder, label, value):
    """A library in which βf of the first row for this process is another."""
    library = open_library()
    entries = library.code("snip-ii-23-81").tables["penetration"].entries
    where = next(entry for entry in entries if entry.labels[0] == label).cells["beta_f"].where
    path = folder / "tables" / where.file
    path.parent.mkdir(parents=True)
    path.write_bytes(library.source.files[f"tables/{where.file}"])
    book = openpyxl.load_workbook(path)
    book[where.sheet][where.cell] = value
    book.save(path)
    return folder, where


def test_a_joint_is_the_same_in_another_order_units_and_format(project):
    cases = [{**WEAK, "case": "snow"}, {**WEAK, "case": "wind", "N": 440}, {**WEAKER, "note": "old"}]
    project.check(cases).decide(1)
    frame = pd.DataFrame(cases[::-1]).assign(note="new", N=lambda own: own.N * 1000, leg=0.8)
    frame.rename(columns={"N": "N [N]", "leg": "leg [cm]"}).to_excel(project.folder / "b.xlsx", index=False)
    assert project.check(project.folder / "b.xlsx").holding == ["A", "B"]
    assert project.states == [("decided", "B, A")]
    assert "snow, the worst of 2" in project.rows()[0]["What is wrong"]
    before = project.sheet.read_bytes()
    project.check(project.folder / "b.xlsx", defaults={"leg": 5})
    assert project.sheet.read_bytes() == before


@pytest.mark.parametrize(
    ("later", "state"),
    [
        ([{**WEAK, "case": "snow", "N": 250}], "mended"),
        ([{**WEAK, "case": "snow", "N": 250, "consumable": ""}], "cannot be judged now"),
        ([{**WEAK, "case": "snow", "N": "many"}], "cannot be judged now"),
        ([{**WEAK, "case": "snow", "N": "", "only": "sizes"}], "no longer checked"),
        ([{**WEAK, "case": "wind", "N": 100}], "load case removed"),
        ([{**LAP, "id": "other"}], "joint removed"),
    ],
)
def test_only_a_joint_that_is_seen_to_meet_the_requirement_is_mended(project, later, state):
    project.check([{**WEAK, "case": "snow"}, {**WEAK, "case": "wind", "N": 100}])
    assert project.check(later).states[0] == (state, "A")


def test_a_limit_that_is_waived_or_a_load_that_is_emptied_mends_nothing(project):
    tee = LAP | {"code": "sp-16.13330", "steel": "С255", "joint": "tee", "sides": 2, "angle": 90, "t1": 16, "t2": 20}
    small, bent = tee | {"id": "A", "leg": 4, "N": 50}, tee | {"id": "B", "leg": 10, "N": 50, "M": 40}
    project.check([small, bent])
    assert {*project.check([small | {"t2": 30}, bent | {"M": ""}]).states} == {
        ("no longer checked", "A"),
        ("no longer checked", "B"),
    }


def test_deleting_the_failing_one_of_two_rows_with_one_mark_mends_nothing(project):
    project.check([WEAK, {**WEAK, "N": 100}])
    assert project.check([{**WEAK, "N": 100}]).states == [("load case removed", "A")]


def test_a_finding_that_comes_back_reopens_and_needs_a_new_decision(project):
    project.check([WEAK, {**LAP, "id": "C", "leg": 14}]).decide(1)
    project.check([{**WEAK, "N": 250}, {**LAP, "id": "C"}])
    project.check([WEAK, {**LAP, "id": "C", "leg": 14}])
    assert project.states == [("reopened in another row", "A"), ("reopened", "C"), ("reopened", "A")]
    assert project.holding == [] and "has come back" in project.shown["A"]


def test_a_decision_is_on_the_joint_as_the_sheet_showed_it(project):
    project.check([WEAK]).decide(1)
    project.check([{**WEAK, "N": 451}, {**WEAK, "id": "twin"}])
    assert project.holding == [] and "450 kN → 451 kN" in project.shown["A"] and "twin" not in project.shown
    assert project.check([WEAK]).holding == ["A"]
    project.check([{**WEAK, "N": 451}]).type(1, grounds="retyped")
    assert project.check([{**WEAK, "N": 451}]).holding == [] and "counts for nothing" in project.said


def test_a_decision_lapses_with_a_cell_that_it_rests_on_and_with_no_other(project, tmp_path):
    project.check([WEAK, {**LAP, "id": "C", "leg": 14}])
    project.decide(1)
    project.decide(2)
    assert project.check(
        [WEAK, {**LAP, "id": "C", "leg": 14}], library=with_cell(tmp_path / "far", "automatic", 0.95)[0]
    ).holding == ["A", "C"]
    library, where = with_cell(tmp_path / "near", "manual", 0.69)
    assert project.check([WEAK, {**LAP, "id": "C", "leg": 14}], library=library).holding == ["C"]
    assert f"0.7 → 0.69 ({where})" in project.shown["A"]
    project.check([WEAK], library=with_cell(tmp_path / "kind", "manual", 0.8)[0])
    assert project.states[0] == ("closed by other rules or options", "A")


def test_joints_with_no_mark_are_known_by_their_cells(project):
    one, other = {**WEAK, "id": ""}, {**LAP, "id": "", "leg": 14}
    project.check([one, other]).decide(1)
    assert project.check([other, one]).holding == ["3"]
    assert project.states == [("decided", "row 3"), ("open", "row 2")]
    assert project.check([other, {**one, "N": 460}]).holding == []


@pytest.mark.parametrize(("typed", "holding"), [("A", ["A"]), ("B; A", ["A", "B"]), ("all but B", []), ("A, Z", [])])
def test_a_decision_is_about_the_joints_that_are_left_in_its_row(project, typed, holding):
    project.check([WEAK, WEAKER]).type(1, joints=typed, decision="Accepted")
    for _ in range(2):
        assert project.check([WEAK, WEAKER]).holding == holding
    undecided = [joint for state, joints in project.states if state == "open" for joint in joints.split(", ")]
    assert sorted(undecided + holding) == ["A", "B"]


def test_changed_forces_lapse_a_decision_and_give_no_more_remarks(project):
    joints, model = EXAMPLES / "frame" / "joints.csv", EXAMPLES / "frame" / "model.xlsx"
    project.check(joints, forces=model)
    rows = project.rows()
    assert 0 < len(rows) < 15 < len(project.review.to_frame())
    project.decide(1)
    assert project.check(joints, forces=model).holding == sorted(rows[0]["Joints"].split(", "))
    case = re.search(r"Load case: \S+ ([^,.]+)", rows[0]["What is wrong"])[1]
    assert project.check(joints, forces=model, cases=case).holding == []
    assert "number of load cases" in project.shown[rows[0]["Joints"]] and "Members: B5" in rows[0]["What is wrong"]


def test_many_like_findings_take_few_rows(project):
    project.check([{**WEAK, "id": f"J{number}", "N": 450 + number / 100} for number in range(500)])
    rows = project.rows()
    assert len(rows) == 20 and rows[0]["Joints"] == "J499, J498, J497, J496, J495, J494"
    project.decide(20)
    assert len(project.check(project.folder / "joints.csv").holding) == 500 - 19 * 6


@pytest.mark.parametrize("lang", ["en", "ru", "uk"])
def test_a_remark_names_no_field_or_option(project, lang):
    odd = [{"consumable": ""}, {"leg": "six"}, {"beta_f": 0.9}, {"e": 40}, {"leg": 14}, {"length": 900}, {"Mz": 5}]
    project.check([{**LAP, **cells} for cells in odd], lang=lang)
    rows = [[*row.values()] for row in project.rows()]
    assert {joint for row in rows for joint in row[2].split(", ")} == {f"J{n}" for n in range(1, 8)}
    assert all(row[4] and row[6] and row[7] for row in rows)
    assert not re.findall(
        r"\w+_\w+|--\w+|\((?:consumable|leg|Mz)\)|\{", " ".join(cell or "" for row in rows for cell in row[3:8])
    )


def test_another_projects_sheet_is_refused(project):
    project.check([{**WEAK, "id": f"K{number}"} for number in range(5)])
    before = project.sheet.read_bytes()
    with pytest.raises(WeldcodeError, match="has none of them"):
        project.check([WEAK])
    assert project.sheet.read_bytes() == before


def test_every_report_shows_a_decision_as_text(project):
    project.check([WEAK]).type(1, decision="<b>fine</b>", grounds="+1")
    project.check([WEAK])
    for suffix in ("html", "md", "csv", "json"):
        project.review.save(path := project.folder / f"report.{suffix}")
        text = path.read_text(encoding="utf-8")
        assert "fine" in text and (suffix == "json" or "no name given" in text)
        assert ("<b>fine" in text) == (suffix in ("csv", "json"))
    project.review.save(results := project.folder / "report.xlsx")
    assert "<b>fine</b> — +1 (no name given)" in project.rows(results)[0]["Decisions on the remarks"]
    assert not project.review.passed
    shutil.copy(results, again := project.folder / "again.xlsx")
    assert run("check", again, "-o", results).status == 1
    assert "Decisions on the remarks" not in project.rows(results)[0]
