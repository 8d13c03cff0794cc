"""What the first release made, under a release that has changed a cell, a clause and a file's name."""

import json
import zipfile

import pytest
from openpyxl import load_workbook

from released.frozen import FIXTURES, edits, library
from released.later import BOOK, LEGS, MANUAL_BETA, NEW_LEGS, install, later_files, replaced, with_cells
from support import LAP, write_schedule

# 250 kN / (βf · 8 mm · 380 mm · 200 MPa); the overlap must be 5 · 10 mm, and then twice that.
BEFORE, AFTER = 250_000 / (0.7 * 8 * 380 * 200), 250_000 / (0.6 * 8 * 380 * 200)
JOINTS = [LAP | {"id": "plain"}, LAP | {"id": "short", "overlap": 80}]


@pytest.fixture(scope="module")
def later(tmp_path_factory):
    return install(tmp_path_factory.mktemp("later"), later_files())


def checked(later, folder, *more):
    done = later("check", write_schedule(folder.parent / "joints.csv", [*JOINTS, *more]), "--library", folder, "--json")
    assert done.status != 2, done.err
    return done.json, {joint["id"]: joint for joint in done.json["joints"]}


def edit(folder, path, change, *arguments):
    (folder / path).write_bytes(change((folder / path).read_bytes(), *arguments))


def test_all_that_was_not_edited_follows_before_and_after_an_upgrade(later, tmp_path):
    folder = library("added-steel", tmp_path / "ours")
    for name in ("own-clause", "edited-template"):
        edits(name, folder)
    edit(folder, LEGS, replaced, "limits.max_leg_ratio * t}", "t}  # ours")
    more = [
        LAP | {"id": "steel", "steel": "S355J2", "consumable": "Э50А"},
        LAP | {"id": "thin", "t1": 7, "t2": 6, "leg": 7, "N": 100},  # the own clause allows t1
        LAP | {"id": "large", "leg": 11},  # 1.2·t would allow it
    ]
    for upgraded in (False, True):
        heading, joints = checked(later, folder, *more)
        assert joints["plain"]["checks"]["weld_metal"]["utilisation"] == pytest.approx(AFTER)
        assert [joint["verdict"] for joint in joints.values()] == ["pass", "fail", "pass", "pass", "fail"]
        edited = {each["name"] for each in heading["differs_from_built_in"]}
        assert edited == {
            "steels",
            "works-max-leg",
            "max-leg-thinner-part",
        }
        assert heading["out_of_date"] == heading["undecided"] == []
        assert (folder / NEW_LEGS).exists() is upgraded and (folder / LEGS).exists() is not upgraded
        assert later("upgrade", folder).status == 0
    assert "t}  # ours" in (folder / NEW_LEGS).read_text(encoding="utf-8")
    assert load_workbook(folder / BOOK)["34"]["D22"].value == 0.6
    assert sorted(path.name for path in tmp_path.glob("ours*")) == ["ours", "ours-0.1.0"]


def test_a_cell_that_both_changed_shows_three_values_until_it_is_chosen(later, tmp_path):
    folder = library("edited-cell", tmp_path / "ours")  # =0.7*0.85, with a comment
    heading, joints = checked(later, folder)
    assert [(each["was"], each["yours"], each["release"]) for each in heading["undecided"]] == [("0.7", "0.595", "0.6")]
    assert (joints["plain"]["values"]["beta_f"], joints["short"]["verdict"]) == (pytest.approx(0.595), "fail")
    done = later("upgrade", folder)
    assert done.status == 1 and all(f" {value}\n" in done.out for value in ("0.7", "0.595", "0.6"))
    assert checked(later, folder)[0]["undecided"] == heading["undecided"]
    assert later("upgrade", folder, "--take", "1").status == 0
    heading, joints = checked(later, folder)
    assert (heading["undecided"], joints["plain"]["values"]["beta_f"]) == ([], 0.6)
    assert load_workbook(folder / BOOK)["34"]["D22"].comment


def test_an_old_workbook_put_into_an_upgraded_library_is_out_of_date_and_no_edit(later, tmp_path):
    folder = tmp_path / "ours"
    assert later("init", folder).status == 0
    edit(folder, BOOK, with_cells, {MANUAL_BETA: 0.7, ("34", "D17"): 1.0})
    heading, _ = checked(later, folder)
    assert [each["lacks"] for each in heading["out_of_date"]] == [["βf, manual, leg 3–8: 0.7 → 0.6"]]
    assert [each["name"] for each in heading["differs_from_built_in"]] == ["penetration"]
    assert (later("upgrade", folder).status, later("upgrade", folder, "--keep", "all").status) == (1, 0)
    assert checked(later, folder)[0]["out_of_date"] == []


def test_a_record_is_reproduced_and_then_told_of_the_correction(later, tmp_path):
    done = later("replay", FIXTURES / "records" / "building.zip", "--json", "-o", tmp_path / "again.json")
    assert done.status == 0 and done.json["reproduced"]
    changed = {joint["id"]: joint for joint in done.json["today"]["joints"]}
    assert (changed["T4"]["old"]["verdict"], changed["T4"]["new"]["verdict"]) == ("pass", "fail")
    assert {cause["where"]["cell"] for joint in changed.values() for cause in joint["causes"]} == {"D22"}
    again = json.loads((tmp_path / "again.json").read_bytes())
    assert again["differs_from_built_in"] == [] and len(again["out_of_date"][0]["lacks"]) == 2
    text = later("replay", FIXTURES / "records" / "building.zip").out
    assert text.index("Reproduced") < text.index("pass → fail") and "0.7 → 0.6" in text


def test_a_records_own_edits_are_not_taken_for_corrections(later):
    today = later("replay", FIXTURES / "records" / "edited.zip", "--json").json["today"]
    assert today["joints"] == [] and "0.595" in today["notes"][1]


def test_an_unpacked_record_keeps_the_rules_of_its_day(later, tmp_path):
    with zipfile.ZipFile(FIXTURES / "records" / "building.zip") as record:
        record.extractall(tmp_path / "review")
    heading, joints = checked(later, tmp_path / "review")
    assert joints["short"]["verdict"] == "pass"
    assert joints["plain"]["checks"]["weld_metal"]["utilisation"] == pytest.approx(BEFORE)
    assert heading["out_of_date"][0]["release"] == "0.1.0"
    assert later("upgrade", tmp_path / "review").status == 2
