"""diff of two schedules, two records, or one of each."""

import openpyxl
import pandas as pd
import pytest

from support import EXAMPLES, LAP, run, write_schedule

A, B = {**LAP, "id": "A"}, {**LAP, "id": "B", "N": 100}
FRAME = EXAMPLES / "frame"


@pytest.fixture
def diff(tmp_path):
    def compare(old, new, *options):
        files = [
            write_schedule(tmp_path / f"{name}.csv", rows) if isinstance(rows, list) else rows
            for name, rows in (("old", old), ("new", new))
        ]
        found = run("diff", *files, "--json", *options)
        assert found.status == found.json["differs"]
        return found.json

    return compare


@pytest.fixture
def record(tmp_path):
    def keep(name, rows, *options):
        run("check", write_schedule(tmp_path / "joints.csv", rows), "--record", tmp_path / name, *options)
        return tmp_path / name

    return keep


def cells(answer):
    return [
        (joint["id"], cell["field"] or cell["header"], cell["old"], cell["new"], cell["reason"])
        for joint in answer["joints"]
        for cell in joint["cells"]
    ]


def test_joints_added_removed_and_changed(diff, tmp_path):
    found = diff([A, B], [{**B, "id": "C"}, {**A, "N": 450}])
    assert found["counts"] == {"added": 1, "removed": 1, "changed": 1, "same": 0, "verdicts": 1}
    assert [[each["id"] for each in found[part]] for part in ("added", "removed")] == [["C"], ["B"]]
    printed = run("diff", tmp_path / "old.csv", tmp_path / "new.csv").out
    assert "force: 250 kN → 450 kN [L2 → L3]" in printed and "has the same cells as B" in printed
    (joint,) = found["joints"]
    assert cells(found) == [("A", "N", 250e3, 450e3, "design")]
    assert (joint["cells"][0]["old_cell"], joint["cells"][0]["new_cell"]) == ("L2", "L3")
    assert [(joint[side]["verdict"], joint[side]["utilisation"]) for side in ("old", "new")] == [
        ("pass", pytest.approx(250e3 / (0.7 * 8 * 380) / 200)),
        ("fail", pytest.approx(450e3 / (0.7 * 8 * 380) / 200)),
    ]


def test_order_units_and_format_are_no_change(diff, tmp_path):
    rows = [
        {**A, "N": 123.457, "mass": 2.5},
        {**A, "N": 100, "mass": 3},
        {**B, "id": "", "t2": 14, "mass": 1},
        {**A, "id": "", "t2": 16, "mass": 1},
    ]
    frame = pd.DataFrame(rows[::-1]).assign(N=lambda own: own.N / 1000, length=0.2, steel="C245")
    frame.rename(columns={"N": "N [MN]", "length": "length [m]"}).to_excel(tmp_path / "new.xlsx", index=False)
    assert not diff(rows, tmp_path / "new.xlsx")["differs"]
    assert run("diff", tmp_path / "old.csv", tmp_path / "new.xlsx").out == "No difference.\n"


@pytest.mark.parametrize(
    ("old", "new", "changed"),
    [
        ({"note": "shop"}, {"note": "site"}, ("note", "shop", "site", "other")),
        ({"e": 10}, {"e": 40}, ("e", "10", "40", "design")),
        ({"leg": "six"}, {"leg": "seven"}, ("leg", "six", "seven", "design")),
        ({"N": "250/-80"}, {"N": "250/-90"}, ("N", [-80e3, 250e3], [-90e3, 250e3], "design")),
        ({"case": "snow"}, {"case": "wind"}, ("case", "snow", "wind", "design")),
        ({}, {"t2": 12.001}, ("t2", 12, 12.001, "design")),
        ({}, {"consumable": ""}, ("consumable", "Э46", None, "design")),
    ],
)
def test_a_change_is_listed_even_if_no_result_moves(diff, old, new, changed):
    assert cells(diff([{**A, **old}], [{**A, **new}])) == [("A", *changed)]


def test_a_load_case_that_goes_and_a_joint_with_no_mark(diff):
    found = diff(
        [{**A, "case": "snow"}, {**A, "case": "wind"}, {**B, "id": "", "t2": 14}],
        [{**B, "id": "", "t2": 14, "leg": 7}, {**A, "case": "snow"}],
    )
    assert [(each["case"], each["whole_joint"]) for each in found["removed"]] == [("wind", False)]
    assert cells(found) == [("2", "leg", 8, 7, "design")]


def test_design_rules_and_options_are_told_apart(diff, record, tmp_path):
    folder = tmp_path / "library" / "rulesets" / "snip-ii-23-81"
    folder.mkdir(parents=True)
    rule = "checks: {our_leg: {title: Our leg, kind: limit, ref: Works 1, trust: secondary, check: leg >= 7 mm}}"
    (folder / "ours.yaml").write_text(rule, encoding="utf-8")
    unsaid, thin = {**A, "id": "C", "consumable": ""}, {**B, "leg": 6}
    old = record("old.zip", [A, thin, unsaid, {**A, "id": "D"}], "--set", "consumable=Э46")
    rows = [{**A, "leg": 6}, thin, unsaid, {**A, "id": "D", "N": 200}]
    new = record("new.zip", rows, "--set", "consumable=Э42", "--library", tmp_path / "library")
    found = diff(old, new)
    reasons = {"A": ["design", "rules"], "B": ["rules"], "C": ["options"], "D": ["design"]}
    assert {joint["id"]: joint["reasons"] for joint in found["joints"]} == reasons
    assert found["options"] == [{"name": "set", "old": ["consumable=Э46"], "new": ["consumable=Э42"]}]
    # A bare schedule is read as its record was.
    assert {joint["id"] for joint in diff(old, rows)["joints"]} == {"A", "D"}
    assert run("diff", old, new, "-o", tmp_path / "changes.html", "--lang", "uk").status == 1
    assert "<del>8 мм</del> → <ins>6 мм</ins>" in (tmp_path / "changes.html").read_text(encoding="utf-8")


def test_records_that_differ_in_their_title_block_alone_say_so(diff, record, tmp_path):
    found = diff(record("old.zip", [A], "--checked-by", "Ann"), record("new.zip", [A], "--checked-by", "Bob"))
    assert not found["differs"] and "Ann → Bob" in found["notices"][0]
    assert "No difference" not in run("diff", tmp_path / "old.zip", tmp_path / "new.zip").out


def test_changed_forces(diff, tmp_path):
    book = openpyxl.load_workbook(FRAME / "model.xlsx")
    sheet = book["ResultInternalForce1D"]
    place = [cell.value for cell in sheet[1]].index("My [kNm]") + 1
    for row in range(2, sheet.max_row + 1):
        sheet.cell(row, place).value *= 1.1
    book.save(tmp_path / "model.xlsx")
    options = "--old-forces", FRAME / "model.xlsx", "--forces", tmp_path / "model.xlsx"
    found = diff(FRAME / "joints.csv", FRAME / "joints.csv", *options)
    assert {(field, reason) for _, field, _, _, reason in cells(found)} == {("M", "forces")}
    assert all(new == pytest.approx(1.1 * old) for _, _, old, new, _ in cells(found))


def test_an_answer_may_be_about_a_column_of_one_side(diff, tmp_path):
    assert cells(diff([A], [{**A, "e": 5}], "--column", "e=ignore"))[0][-1] == "other"
    files = tmp_path / "old.csv", tmp_path / "new.csv"
    for wrong in (["--column", "f=ignore"], ["--schedule", files[0]], ["-o", files[0]]):
        assert run("diff", *files, *wrong).status == 2
