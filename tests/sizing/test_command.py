from io import BytesIO

import openpyxl
import pytest

from support import LAP, ROOT, run, write_schedule

# Two runs of 190 mm at 0.7 · 200 MPa carry 53.2 kN for each millimetre of leg. The least leg allowed is 6 mm.
BLANK = {name: value for name, value in LAP.items() if name != "leg"}
INCHES = {
    "code": "aisc-360", "method": "lrfd", "weld": "fillet", "joint": "lap", "t1 [in]": 0.75, "t2 [in]": 0.75,
    "steel": "A572-50", "length [in]": 10, "runs": 2, "angle": 0, "N [kip]": 130, "consumable": "E70",
}  # fmt: skip


@pytest.fixture
def size(tmp_path):
    def sized(rows, *options, aim="leg"):
        return run("size", write_schedule(tmp_path / "in.csv", rows), "--for", aim, *options)

    return sized


def only(found):
    (joint,) = found.json["joints"]
    return joint


@pytest.mark.parametrize("row", [BLANK, LAP | {"leg": None}, LAP])
def test_the_column_may_be_absent_blank_or_filled(size, row):
    found = size([row | {"N": 350}], "--json")
    assert (found.status, only(found)["proposal"], only(found)["reason"]) == (0, {"leg": 7}, None)
    assert '"proposal": {"leg": 7}' in found.out
    assert only(found)["verdict"] == ("pass" if row.get("leg") else "incomplete")


def test_weld_metal(size):
    found = size([LAP | {"N": 300}], "--json")
    assert only(found)["sizing"]["weld_metal_kg"] == pytest.approx(18 * 400 * 7.85e-6)
    assert found.json["sizing"]["added_kg"] == pytest.approx((18 - 32) * 400 * 7.85e-6)
    assert "Weld metal saved: 0.044 kg" in size([LAP | {"N": 300}]).out


def test_weld_metal_of_a_group_and_of_segments(size):
    group = BLANK | {"length": None, "runs": None, "angle": None, "N": None, "shape": "c", "b": 100, "h": 200, "Fy": 5}
    segments = BLANK | {"length": 1000, "segment": 100, "pitch": 200, "N": 10}
    for joint, length in zip(size([group, segments], "--json").json["joints"], (400, 1000), strict=True):
        assert joint["sizing"]["weld_metal_kg"] == pytest.approx(joint["proposal"]["leg"] ** 2 / 2 * length * 7.85e-6)
        assert joint["sizing"]["added_kg"] is None


@pytest.mark.parametrize("leg", [{}, {"leg [in]": None}, {"leg": "1/2 in"}])
def test_sixteenths(size, leg):
    """1.392 kip an inch for each sixteenth: 130 / 27.84 = 4.7."""
    assert only(size([INCHES | leg], "--json"))["proposal"] == {"leg": pytest.approx(25.4 * 5 / 16)}
    assert "5/16 in" in size([INCHES | leg]).out


@pytest.mark.parametrize("throat", [9, None])
def test_a_throat_stays_a_throat(size, throat):
    """S235: 360 / (√3 · 0.8 · 1.25) = 207.8 MPa on 400 mm, so 300 kN needs 3.6 mm."""
    row = BLANK | {"code": "en-1993-1-8", "steel": "S235JR", "N": 300, "effective": "yes", "throat": throat}
    assert only(size([row], "--json"))["proposal"] == {"throat": 4}


def test_limits_that_collide(size):
    """700 kN needs 13.2 mm, and 1.2 · 10 mm allows 12."""
    found = size([LAP | {"N": 700}, LAP | {"climate": None}], "--json")
    joint = found.json["joints"][0]
    assert (found.status, joint["proposal"]) == (1, None)
    assert joint["sizing"]["colliding"] == ["weld_metal", "max_leg"]
    assert "weld metal (11.2*) fails at 13 mm and below" in joint["reason"]
    assert "maximum leg (12.8) fails at 13 mm and above" in joint["reason"]


def test_a_flank_weld_counts_only_so_far(size):
    """85 · 0.7 · 8 = 476 mm of each run carry 1066 kN."""
    carried, beyond = size([LAP | {"N": 1060}, LAP | {"N": 1070}], "--json", aim="length").json["joints"]
    assert (carried["proposal"], beyond["proposal"]) == ({"length": 490}, None)
    assert "greatest length of a flank weld" in beyond["reason"]


def test_a_failure_that_the_length_cannot_mend(size):
    joint = only(size([LAP | {"leg": 15}], "--json", aim="length"))
    assert (joint["sizing"]["outcome"], joint["sizing"]["colliding"]) == ("impossible", ["max_leg"])


@pytest.mark.parametrize("aim", ["leg", "length"])
def test_unknown_is_not_a_pass(size, aim):
    found = size([LAP | {"consumable": None}], "--json", aim=aim)
    assert (found.status, only(found)["proposal"], only(found)["sizing"]["missing"]) == (3, None, ["consumable"])


def test_a_load_case_that_cannot_be_read_stops_its_joint(size):
    found = size([LAP | {"id": "W", "N": 450}, LAP | {"id": "W", "N": "abc"}], "--json")
    assert found.status == 3
    assert all(joint["proposal"] is None and "abc" in joint["reason"] for joint in found.json["joints"])


def test_a_misspelt_load_is_not_dropped(size):
    assert size([LAP | {"gama_f": 1.4}]).status == 3


def test_joints_with_nothing_to_size_keep_their_verdict(size):
    butt = BLANK | {"weld": "butt", "joint": "butt", "angle": 90, "runs": 1}
    assert [size([LAP, butt | {"N": load}]).status for load in (100, 2000, None)] == [0, 1, 3]
    assert only(size([butt], "--json"))["sizing"]["outcome"] == "nothing_to_size"


def test_a_length_that_no_rule_reads_is_not_proposed(size):
    row = {
        "code": "asme-viii-1",
        "weld": "butt",
        "butt_type": "double",
        "t1": 9,
        "t2": 9,
        "allowable": 138,
        "stress": 9,
    }
    found = size([row], "--json", aim="length")
    assert (found.status, only(found)["proposal"]) == (0, None)


def library_with(folder, path, content):
    (folder / path).parent.mkdir(parents=True)
    (folder / path).write_bytes(content)
    return folder


def test_an_edited_table_is_followed(size, tmp_path):
    """Rwf from 200 to 150 MPa: 300 kN needs 7.5 mm."""
    cell = only(size([LAP], "--json"))["trace"]["Rwf"]["cells"][0]
    book = openpyxl.load_workbook(ROOT / "tables" / cell["workbook"])
    book[cell["sheet"]][cell["cell"]] = 150
    book.save(edited := BytesIO())
    library = library_with(tmp_path / "library", f"tables/{cell['workbook']}", edited.getvalue())
    assert only(size([LAP | {"N": 300}], "--json", "--library", library))["proposal"] == {"leg": 8}


def plan_with(folder, old, new):
    plan = (ROOT / "rulesets" / "sizing.yaml").read_text(encoding="utf-8")
    assert old in plan
    return library_with(folder / "library", "rulesets/sizing.yaml", plan.replace(old, new).encode())


def test_steps_are_data(size, tmp_path):
    library = plan_with(tmp_path, "step: 10 mm", "step: 25 mm")
    assert only(size([LAP], "--json", "--library", library, aim="length"))["proposal"] == {"length": 125}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("step: 1 mm", "step: 0 mm"),
        ("step: 1 mm", "step: 1 kN"),
        ("step: 1 mm", "step: 0.0001 mm"),
        ("density:", "densty:"),
        ("leg^2 / 2}", "leg / 2}"),
        ("weld_copies * whole_length", "slant * whole_length"),
        ("leg_web: total(whole_length", "leg_web: total(weld_area"),
        ("weld is fillet", "weld is"),
        ("weld is fillet", "weld is filet"),
    ],
)
def test_a_faulty_plan_is_refused(size, tmp_path, old, new):
    library = plan_with(tmp_path, old, new)
    found = size([LAP], "--library", library)
    assert found.status == 2
    assert "sizing.yaml" in found.err
    linted = run("lint", library)
    assert linted.status == 1
    assert linted.out.startswith("rulesets/sizing.yaml")
    assert len(set(lines := linted.out.splitlines())) == len(lines)


def test_an_edited_plan_is_sound_and_shows_in_diff(tmp_path):
    library = plan_with(tmp_path, "step: 10 mm", "step: 25 mm")
    assert run("lint", library).status == 0
    found = run("diff", "built-in", library)
    assert found.status == 1
    assert "rulesets/sizing.yaml" in found.out


def test_wrong_calls(size, tmp_path):
    assert "leg, throat, length, count" in size([LAP], aim="width").err
    assert size([LAP], "-o", tmp_path / "out.pdf").status == 2
    assert size([LAP], "-o", tmp_path / "in.csv").status == 2
    assert ",8,200," in (tmp_path / "in.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(("lang", "words"), [("ru", "катет 8 мм → 6 мм"), ("uk", "Підібрати неможливо")])
def test_languages(size, lang, words):
    out = size([LAP, LAP | {"N": 700}, LAP | {"climate": None}], "--lang", lang).out
    assert words in out
    assert "{" not in out
