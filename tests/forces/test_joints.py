"""Which members, ends and forces a joint stands for, and what the forces mean for each kind of joint."""

import math
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from weldcode.evaluation import steady
from weldcode.evaluation.results import evaluate
from weldcode.evaluation.varied import VariedWelds

FORCES = ["N [kN]", "V [kN]", "M [kNm]", "V_minor [kN]", "M_minor [kNm]", "torsion [kNm]"]
SAF_FORCES = ["N [kN]", "Vy [kN]", "Vz [kN]", "Mx [kNm]", "My [kNm]", "Mz [kNm]"]
BLANK = {"section": None, "effective": "yes"}
ANGLES = {"joint": "angles", "section": "2L100x8", "length_heel": 220, "length_toe": 110, "throat": 4, "t2": 14}
# EN 1993-1-8 for S355: fu / (βw · γM2), in MPa.
STRENGTH = 490 / (0.9 * 1.25)


def table(names=("1", "2", "3", "10"), forces=(100, 0, 0, 0, 0, 0), stations=(0, 2.5, 5), cases=("U1", "U2")):
    rows = [(name, station, case, *forces) for name in names for case in cases for station in stations]
    return pd.DataFrame(rows, columns=["element", "station [m]", "combination", *FORCES])


def by_joint(frame):
    return frame.groupby("id", sort=False)


def test_members_and_ends_as_people_name_them(joined):
    named = ["10", "1, 3", "1-3", "1 – 2; 10", "1*", "1 3"]
    found = by_joint(joined(table(), *({"id": text, "element": text, "end": "start"} for text in named)).original)
    members = [" ".join(names) for names in found["element"].unique()]
    assert members == ["10", "1 3", "1 2 3", "1 2 10", "1 10", "1 3"]
    ends = [None, "конец", "all", "2.5 m", "2500", "2,5"]
    found = by_joint(joined(table(), *({"id": str(end), "element": 1, "end": end} for end in ends)).original)
    assert [[*places] for places in found["end"].unique()] == [
        ["start", "end"],
        ["end"],
        ["start", "2500 mm", "end"],
        *[["2500 mm"]] * 3,
    ]


def test_a_joint_without_all_its_forces_never_passes(review):
    forces = table()
    short = forces[(forces["element"] != "2") | (forces["station [m]"] == 0)]
    short = short[(short["element"] != "3") | (short["combination"] == "U1")]
    joints = {
        "whole": {"element": "1"},
        "unknown member": {"element": "1, 77"},
        "range past the last": {"element": "10-12"},
        "one end": {"element": "2"},
        "one case": {"element": "3"},
        "no element": {"element": None},
        "own load alone": {"element": None, "N": 50},
        "own load beside": {"element": "1", "V": 50},
        "between stations": {"element": "1", "end": "2 m"},
        "numbered end": {"element": "1", "end": "2"},
    }
    found = by_joint(review(short, *({"id": name, **cells} for name, cells in joints.items())).to_frame())
    worst = [next(iter({*verdicts} - {"pass"}), "pass") for verdicts in found["verdict"].unique()]
    assert worst == ["pass", *["incomplete"] * 5, "pass", *["invalid"] * 3]


def test_a_label_stands_for_every_storey_and_files_add_up(joined):
    head = "Story,Beam,Output Case,Case Type,Station [m],P [kN],V2 [kN],V3 [kN],T [kNm],M2 [kNm],M3 [kNm]\n"
    files = [
        head
        + "".join(f"{storey},B1,{case},Combination,{at},10,0,0,0,0,0\n" for storey in ("L1", "L2") for at in (0, 4))
        for case in ("U1", "U2")
    ]
    found = by_joint(joined(files, *({"id": text, "element": text} for text in ("B1", "L2/B1", "L2/B1-B1"))).original)
    assert [[*names] for names in found["element"].unique()] == [["L1/B1", "L2/B1"], ["L2/B1"], ["L2/B1"]]
    assert found.size().tolist() == [8, 4, 4]


def saf(last_station):
    return {
        "StructuralMaterial": [["Name", "Quality"], ["MAT1", "S 235"]],
        "StructuralCrossSection": [["Name", "Material", "Profile"], ["CS1", "MAT1", "SHS150/150/8.0"]],
        "StructuralCurveMember": [["Name", "Cross section", "Length [m]"], ["B1", "CS1", 6]],
        "ResultInternalForce1D": [
            ["Member", "Load combination", "Section at [m]", *SAF_FORCES],
            *(["B1", "U", station, 100, 0, 0, 0, 0, 0] for station in (0, last_station)),
        ],
    }


def test_the_model_fills_blanks_and_objects(review):
    joints = [
        {"id": "blank", "section": None, "steel": None},
        {"id": "alike", "section": "RHS 150x150x8", "steel": "S235JR"},
        {"id": "plate", "steel": "S355"},
        {"id": "section", "section": "SHS 200x8", "steel": None},
        {"id": "steel", "section": None, "steel": "S355"},
    ]
    found = by_joint(review(saf(6), *joints).to_frame()).first()
    assert found["verdict"].tolist() == ["pass", "pass", "pass", "invalid", "invalid"]
    assert found.loc["blank", ["section", "steel"]].tolist() == ["SHS 150x8", "S235"]
    assert "StructuralCrossSection!C2" in found.loc["section", "reason"]
    assert review(saf(3)).to_frame()["verdict"].tolist() == ["pass", "incomplete"]  # mid-span is not its end


def used(review, forces, *joints):
    rows = ({"id": number, "end": "start", **joint} for number, joint in enumerate(joints))
    found = review(table(["1"], forces, cases=["U"]), *rows).to_frame()
    return [*zip(found["verdict"], found["utilisation"], strict=True)]


def test_a_truss_is_asked_about_hinges_only_where_they_decide(review):
    # Each angle takes 150 kN. Its centroid lies 27.5 mm from the heel, so the heel weld governs.
    hinged = 150e3 * 0.725 / (220 * 4) / (STRENGTH / math.sqrt(3))
    small = used(review, (300, 0.8, 0.6, 0, 0, 0), ANGLES, ANGLES | {"takes": "all"})
    rigid = hinged * math.hypot(300 + 0.6 / 0.0275, 0.8) / 300
    assert small == [("pass", pytest.approx(hinged, rel=5e-3)), ("pass", pytest.approx(rigid, rel=5e-3))]
    large = table([*"1234"], cases=["U"], stations=[0])
    large[FORCES] = [(300, 0, 12, 0, 0, 0), (0, 0, 0, 0, 25, 0), (0, 0, 0, 0, 0, 25), (0, 0, 0, 700, 0, 0)]
    joints = (ANGLES | {"id": str(takes), "takes": takes, "end": "start"} for takes in (None, "N", "all"))
    assert review(large, *joints).to_frame()["verdict"].tolist() == ["incomplete"] * 4 + ["pass"] * 4 + ["fail"] * 4


def test_a_utilisation_that_omits_forces_says_so(review):
    joints = (ANGLES | {"id": str(takes), "takes": takes, "end": "start"} for takes in (None, "all"))
    found = review(table(["1"], (0, 100, 0, 0, 0, 0), cases=["U"]), *joints).to_frame()
    assert found["verdict"].tolist() == ["pass", "pass"]
    assert ["omits some member forces" in str(reason) for reason in found["reason"]] == [True, False]


def test_a_members_shear_runs_across_its_flank_welds(review):
    lap = BLANK | {"joint": "lap", "t1": 12, "runs": 2, "length": 200, "angle": 0}
    # Along the welds 100 kN gives 50 MPa; across them 60 kN gives σ⊥ = τ⊥ = 30 / √2 MPa.
    assert used(review, (100, 60, 0, 0, 0, 0), lap) == [
        ("pass", pytest.approx(math.sqrt(3 * 50**2 + 2 * 30**2) / STRENGTH))
    ]
    assert used(review, (100, 0, 0, 0, 1, 0), lap, lap | {"takes": "N"})[0][0] == "incomplete"


@pytest.mark.parametrize(
    "code",
    [
        {},
        {"code": "sp-16.13330", "steel": "С255", "process": "manual", "consumable": "Э46", "throat": None, "leg": 7},
        {"code": "aisc-360", "steel": "A572-50", "consumable": "E70", "method": "lrfd"},
    ],
    ids=lambda code: code.get("code", "en"),
)
def test_a_plate_as_runs_is_never_better_than_as_a_section(review, code):
    random = np.random.default_rng(1)
    forces = table([*map(str, range(60))], cases=["U"], stations=[0])
    forces[FORCES] = random.normal(size=(60, 6)) * [80, 40, 3, 10, 0.4, 1] * (random.random((60, 6)) < 0.6)
    runs = BLANK | {"id": "runs", "t1": 10, "sides": 2, "length": 200}
    found = review(forces, code | {"end": "start"}, code | runs | {"end": "start"}).to_frame()
    section, as_runs = found["utilisation"].to_numpy().reshape(2, -1)
    assert (as_runs >= section * 0.99).all()
    assert "incomplete" not in set(found["verdict"])


def test_an_angle_on_a_face_holds_whichever_axes_its_forces_are_in(review):
    angle = {"section": "L100x10"}
    forces = table(["1", "2"], cases=["U"], stations=[0])
    forces[FORCES] = [(10, 0, 2 * math.cos(at), 0, 2 * math.sin(at), 0) for at in (0, 0.8)]
    own = {"id": "typed", "element": None, "N": 10, "M": 2 * math.cos(0.8), "M_minor": 2 * math.sin(0.8)}
    straight, turned, typed = review(forces, angle | {"end": "start"}, angle | own).to_frame()["utilisation"]
    assert straight == pytest.approx(turned)
    assert straight >= typed


def test_flange_welds_take_the_shear_at_every_station(review):
    forces = table(["1"], (500, 100, 900, 0, 0, 0), cases=["U"])
    forces.loc[1, "V [kN]"] = 300
    girder = {"joint": "flange", "section": "I 800x300x10x16", "sides": 2, "t2": None}
    found = review(forces, girder).to_frame()
    assert set(found["verdict"]) == {"pass"}
    assert found["utilisation"][1] == pytest.approx(3 * found["utilisation"][0])


def test_long_runs_come_out_as_rows_judged_one_by_one(review, monkeypatch):
    random = np.random.default_rng(2)
    forces = table([*map(str, range(25))], cases=[*"ABCD"])
    sizes = [150, 50, 8, 5, 0.5, 0.2]
    forces[FORCES] = random.normal(size=(len(forces), 6)) * sizes * (random.random((len(forces), 6)) < 0.8)
    kinds = [
        {"section": "IPE 200", "bears": "yes"},
        {"section": "CHS 114.3x6"},
        ANGLES,
        ANGLES | {"takes": "all"},
        {"joint": "lap", "section": "UPN 160", "length": 200, "takes": "N"},
        {},
    ]
    results = review(forces, *({"id": number, **kind} for number, kind in enumerate(kinds)))._results
    assert isinstance(next(results.blocks())[1].welds, VariedWelds)
    caveats = results.caveats
    monkeypatch.setattr(steady, "_FEWEST_ROWS", 10**9)
    plainly = evaluate(replace(results.schedule), results.library)
    assert len({*results.verdicts}) > 2
    np.testing.assert_array_equal(results.verdicts, plainly.verdicts)
    np.testing.assert_array_equal(results.utilisations, plainly.utilisations)
    np.testing.assert_equal(dict(results.statuses), dict(plainly.statuses))
    np.testing.assert_equal(caveats, plainly.caveats)
