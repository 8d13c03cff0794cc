"""Sections by name, and the printed calculation of one."""

import re

import pytest
from welds.spellings import MATERIALS

from support import joints_of, run, write_schedule

END = {"code": "sp-16.13330", **MATERIALS["sp-16.13330"], "weld": "fillet", "joint": "tee", "t2": 20, "leg": 6, "N": 50}
# Depths as the names or their standards give them, in mm.
DEPTHS = {
    "IPE 300": 300, "ipe300": 300, "HEB 200": 200, "HE 200 B": 200, "UPN 200": 200, "UB 305x165x40": 303.4,
    "W12x26": 310, "HSS6x6x1/4": 152.4, "30Б1": 298, "20П": 200, "L100x63x8": 100, "I 400x200x8x12": 400,
    "I 400х200х8х12": 400, "RHS 200x100x8": 200, "SHS 100x6": 100, "CHS 168.3x8": 168.3, "PL 200x10": 200,
    "PL 10x200": 200, "RB 60": 60, "Ø159х6": 159, "□140x5": 140, "Гн□160х120х5": 160, "[20П": 200,
    "Двутавр 30Б1": 298, "2∟100х8": 100, "2x20П": 200, "SHS 150x150x8": 150, "UKB 305x165x40": 303.4,
}  # fmt: skip


def test_names_are_read():
    found = joints_of([END | {"section": name} for name in DEPTHS])
    depths = {name: joint["values"].get("section_h") for name, joint in zip(DEPTHS, found, strict=True)}
    assert depths == pytest.approx(DEPTHS, abs=0.2)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("IPE 310", "IPE 300"),
        ("I 20x200x8x12", "do not fit"),
        ("RHS 200x100", "RHS"),
        ("200x12", "a plate"),
        ("240x4", "not in"),
        ("SHS 150x100x8", "not in"),
    ],
)
def test_a_name_that_is_no_section_is_invalid(name, said):
    (joint,) = joints_of([END | {"section": name}])
    assert joint["verdict"] == "invalid"
    assert said in joint["problems"][0]


@pytest.mark.parametrize("name", ["-200x12", "—200х12", "Лист 200х12"])
def test_a_dash_means_a_plate_and_not_the_angle_of_those_sizes(name):
    assert joints_of([END | {"section": name}])[0]["inputs"]["section"] == "PL 200x12"


def test_the_size_of_a_line_needs_its_unit_beside_centimetres():
    row = {key: END[key] for key in END if key != "leg"} | {"t1": 12}
    bare, whole = joints_of([row | {"lines [cm]": f"0 0 0 60 {size}"} for size in ("k8", "k8mm")])
    assert (bare["verdict"], whole["welds"][0]["leg"]) == ("invalid", 8)


def test_an_i_beam_can_be_followed_from_what_is_printed(tmp_path):
    row = END | {
        "section": "I 400x200x8x12",
        "leg": "",
        "leg_flange": 8,
        "leg_web": 7,
        "V": 100,
        "M": 90,
        "effective": "yes",
    }
    printed = run("explain", write_schedule(tmp_path / "beam.csv", [row]), "J1").out
    area = 5.6 * (2 * 200 + 4 * 96) + 4.9 * 2 * 376
    inertia = 5.6 * (2 * 200 * 200**2 + 4 * 96 * 188**2) + 4.9 * 2 * 376**3 / 12
    force = 5.6 * (50e3 / area + 90e6 * 200 / inertia)
    for text in (f"throat_area = {area:.0f} mm²", f"throat_Ix = {inertia:.0f} mm⁴", f"force_normal = {force:.1f} N/mm"):
        assert text in printed
    assert len(re.findall(r"(?m)^  \d\*? +(flange|web) ", printed)) == 8
    assert not re.search(r"group_weld|welds_round|total\(|greatest\(", printed)
