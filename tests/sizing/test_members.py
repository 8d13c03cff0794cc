"""Members welded all round, and welds of their own size."""

from itertools import product

import pytest

from weldcode.basics.voice import Voice
from weldcode.evaluation.verdicts import Verdict
from weldcode.sizing.fixes import find_fixes
from weldcode.sizing.proposals import size_joints

from support import LAP, results_of, run, write_schedule

MEMBER = {"weld": "fillet", "joint": "tee", "t2": 20, "process": "manual"}
STEEL = MEMBER | {"code": "sp-16.13330", "steel": "С255", "consumable": "Э46", "climate": "II5"}
MACHINE = MEMBER | {"code": "machine-design", "steel": "Ст3", "safety": 1.5, "consumable": "Э42"}
# Each with the length of its flange welds, 2·b + 2·(b − web), and of its web welds, 2·(h − 2·flange).
DEEP = "I 900x150x10x16", 580, 1736
WIDE = "I 200x400x12x16", 1576, 336
BEAM = MACHINE | {"section": "I 400x200x8x12", "V": 150, "M": 60}
KG = 7.85e-6  # in a cubic millimetre


def passing(cases, candidates):
    verdicts = results_of([case | cells for cells in candidates for case in cases]).verdicts
    passes = (verdicts.reshape(len(candidates), -1) == Verdict.PASS).all(axis=1)
    return [cells for cells, found in zip(candidates, passes, strict=True) if found]


def pairs(size, most=20):
    sizes = range(1, most + 1)
    return [{f"{size}_flange": flange, f"{size}_web": web} for flange, web in product(sizes, sizes)]


def metal(cells, flanges, webs):
    flange, web = cells.values()
    return flange**2 * flanges + web**2 * webs


def proposals(*rows, aim="leg"):
    return size_joints(results_of(list(rows)), aim, Voice()).proposals


def fixes_of(row):
    return [fix.cells for fix in find_fixes(results_of([row]), [0])["J1"]]


@pytest.mark.parametrize("size", ["leg", "throat"])
@pytest.mark.parametrize(("code", "scale"), [(STEEL, 1.8), (MACHINE, 1)], ids=["sp-16.13330", "machine-design"])
def test_the_pair_has_the_least_metal(code, scale, size):
    joints = [(DEEP, 100, 290, 0), (DEEP, 0, 0, 1350), (WIDE, 0, 0, 1150), (WIDE, 120, 60, 100)]
    rows = [
        [
            code | {"id": f"J{number}", "section": section, "case": case} | loads
            for case, loads in (("a", {"V": V * scale, "M": M * scale, "N": N * scale}), ("b", {"V": 50}))
        ]
        for number, ((section, *_), V, M, N) in enumerate(joints)
    ]
    found = proposals(*(case for cases in rows for case in cases), aim=size)
    weighed = False
    for ((_, *lengths), *_), cases, proposal in zip(joints, rows, found, strict=True):
        passed = passing(cases, pairs(size))
        least = min(metal(cells, *lengths) for cells in passed)
        assert proposal.fix.cells in passed
        assert metal(proposal.fix.cells, *lengths) == least
        assert proposal.mass == pytest.approx(least * KG / (2 if size == "leg" else 1))
        weighed |= metal(min(passed, key=lambda cells: metal(cells, 1, 1)), *lengths) > least
    assert weighed, "no joint here tells the least metal from the least sum of squares"


@pytest.mark.parametrize(
    ("cells", "sized", "emptied"),
    [
        ({}, ["leg_flange", "leg_web"], []),
        ({"leg": 12}, ["leg_flange", "leg_web"], ["leg"]),
        ({"throat": 9}, ["throat_flange", "throat_web"], ["throat"]),
        ({"throat": None}, ["throat_flange", "throat_web"], []),
        ({"throat": None, "leg_web": 5}, ["leg_flange", "leg_web"], []),
        ({"throat_flange": 9, "leg_web": 5}, ["throat_flange", "throat_web"], ["leg_web"]),
        ({"flange_weld": "groove", "leg": 9}, ["leg"], []),
        ({"flange_weld": "groove", "leg_web": 9}, ["leg_web"], []),
        ({"flange_weld": "groove", "throat_web": 9}, ["throat_web"], []),
        ({"section": "RHS 400x200x10", "leg": 9}, ["leg"], []),
        ({"section": "RHS 400x200x10", "leg": 9, "leg_web": 5}, ["leg_flange", "leg_web"], ["leg"]),
        ({"section": "CHS 400x10"}, ["leg"], []),
    ],
)
def test_which_cells_are_sized(cells, sized, emptied):
    (proposal,) = proposals(BEAM | cells)
    assert (list(proposal.fix.cells), [field.name for field in proposal.fix.emptied]) == (sized, emptied)


def test_the_saved_schedule_passes(tmp_path):
    schedule = write_schedule(tmp_path / "in.csv", [BEAM | {"leg": 3}, BEAM | {"throat": 2}])
    assert run("check", schedule).status == 1
    assert run("size", schedule, "--for", "leg", "-o", tmp_path / "out.csv").status == 0
    assert run("check", tmp_path / "out.csv").status == 0


def test_a_shaft_in_torsion():
    """2·T / (0.7·k·π·d²) ≤ 96 MPa needs 5.3 mm for 2 kN·m on 60 mm."""
    (proposal,) = proposals(MACHINE | {"section": "RB 60", "torsion": 2})
    assert proposal.fix.cells == {"leg": 6}
    assert proposal.mass == pytest.approx(18 * 188.496 * KG, rel=1e-5)


def test_penetrated_flanges_have_no_fillet_metal():
    (proposal,) = proposals(BEAM | {"flange_weld": "groove"})
    assert proposal.mass == pytest.approx(proposal.fix.cells["leg"] ** 2 / 2 * 2 * 376 * KG)


@pytest.mark.parametrize("code", [STEEL, MACHINE], ids=lambda code: code["code"])
def test_a_cell_that_the_joint_does_not_read_is_not_proposed(code):
    member = code | {"section": "I 400x200x8x12", "t2": 12, "leg": 8, "V": 50}
    lines = code | {"joint": "lap", "t1": 12, "t2": 12, "lines": "0 0 0 200 k8; 100 0 100 200 k6", "Fy": 50}
    no_joint = lines | {"joint": None} if code is MACHINE else lines
    found = [*proposals(member, aim="length"), *proposals(lines, lines | {"leg": 5}, lines | {"throat": 5}, no_joint)]
    assert [proposal.outcome for proposal in found] == ["nothing_to_size"] * 5
    overloaded = lines | {"leg": 5, "Fy": 5000}
    assert (proposals(overloaded)[0].fix, fixes_of(overloaded)) == (None, [])


def test_only_the_lines_without_a_size_take_the_leg():
    """190 kN at 0.7 · 96 MPa on 200 mm needs 14.1 mm of legs in all, of which the middle line has 8."""
    lines = "-50 0 -50 200; 0 0 0 200 k8; 50 0 50 200"
    (proposal,) = proposals(MACHINE | {"joint": "lap", "t1": 12, "lines": lines, "Fy": 190})
    assert proposal.fix.cells == {"leg": 4}
    assert proposal.mass == pytest.approx((16 + 64 + 16) / 2 * 200 * KG)


def test_metal_of_angles_with_an_end_weld():
    angles = {name: LAP[name] for name in ("code", "weld", "t2", "steel", "process", "consumable", "climate")}
    angles |= {"joint": "angles", "section": "2L100x10", "N": 600, "length_heel": 220, "length_toe": 150}
    (proposal,) = proposals(angles | {"length_end": 100, "leg_end": 7})
    heel, toe = proposal.fix.cells.values()
    assert proposal.mass == pytest.approx((heel**2 * 220 + toe**2 * 150 + 49 * 100) * KG)


@pytest.mark.parametrize("size", ["leg", "throat"])
def test_a_weak_web_is_offered_its_own_size(size):
    row = BEAM | {"V": 400, "M": 10, f"{size}_flange": 8, f"{size}_web": 3}
    least = passing([row], [{f"{size}_web": web} for web in range(1, 20)])[0]
    assert fixes_of(row) == [least]


def test_a_beam_with_one_leg_is_offered_a_flange_leg():
    row = BEAM | {"V": 20, "M": 130, "leg": 5}
    least = passing([row], [{"leg_flange": leg} for leg in range(1, 20)])[0]
    assert least in fixes_of(row)


def test_both_legs_when_neither_is_enough():
    section, *lengths = WIDE
    row = STEEL | {"section": section, "V": 380, "M": 150, "leg_flange": 4, "leg_web": 4}
    assert fixes_of(row) == [min(passing([row], pairs("leg")), key=lambda cells: metal(cells, *lengths))]


def test_a_leg_that_the_table_leaves_to_calculation_has_a_floor_and_says_what_is_open():
    """The web is under 0.6 of the plate, and strength alone would need 1 mm."""
    column = {"code": "sp-16.13330", "weld": "fillet", "joint": "tee", "section": "25К2", "steel": "С255", "t2": 20}
    column |= {"leg_flange": 10, "leg_web": 1, "process": "manual", "consumable": "Э46А", "N": -300, "V": 10, "M": 20}
    assert results_of([column]).counts()["incomplete"] == 1
    (proposal,) = size_joints(results_of([column]), "leg", Voice()).proposals
    assert proposal.fix.cells["leg_web"] == 3
    assert "not checked: minimum leg" in proposal.say(Voice())
