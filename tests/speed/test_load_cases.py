"""What load cases and supposed cells share, and sizing by the worst case, give what the plain ways do."""

import random

import numpy as np
import pytest

from weldcode.basics.voice import Voice
from weldcode.evaluation import expressions, layout, steady, supposing
from weldcode.evaluation.results import evaluate
from weldcode.evaluation.varied import VariedWelds
from weldcode.evaluation.welds import evaluation_of, joints_of
from weldcode.sizing import search
from weldcode.sizing.fixes import find_fixes
from weldcode.sizing.proposals import size_joints

from support import LAP, case_files, results_of, schedules_of

LOADS = ("N", "V", "M", "V_minor", "M_minor", "torsion", "Fx", "Fy", "Fz", "Mx", "My", "Mz")
SEEDS = range(24)
THRESHOLDS = [
    (steady, "_FEWEST_ROWS"),
    (steady, "_SHORTEST_RUN"),
    (supposing, "_FEWEST_ROWS"),
    (layout, "_MANY_JOINTS"),
    (expressions, "_LONG"),
]


def under_cases(joints, dice, count, factors):
    def case(joint):
        loads = {name: joint[name] for name in LOADS if isinstance(joint.get(name), int | float)}
        return joint | {name: load * dice.choice(factors) for name, load in loads.items()}

    return [case(joint) | {"id": f"J{at}", "case": f"C{n}"} for at, joint in enumerate(joints) for n in range(count)]


def plainly(others, origins, columns, _cells):
    assert origins is None
    return evaluation_of(others.code, columns, others.matcher, joints_of(others).as_stated)


@pytest.mark.parametrize("seed", SEEDS)
def test_shared_work_changes_no_result(seed, monkeypatch):
    """Neighbours among the cases have much in common, so that much is shared."""
    dice = random.Random(seed)
    of_welds = [
        cases
        for listed in case_files().values()
        for cases in schedules_of([case for case in listed if case["row"].keys() & {"shape", "lines", "section"}])
    ]
    cases = dice.choice(of_welds if seed % 4 else schedules_of(dice.choice(list(case_files().values()))))
    start = dice.randrange(len(cases))
    factors = [0.3, 0.8, 0.95, 1, 1.2, 2, -1, *[0] * (seed % 2)]
    rows = under_cases([case["row"] for case in cases[start : start + 3]], dice, 9, factors)
    with monkeypatch.context() as patch:
        patch.setattr(supposing, "varied", plainly)
        expected = results_of(rows)
        caveats, missing = expected.caveats, [block.missing.keys() for _, block in expected.blocks()]
    for module, name in THRESHOLDS:
        monkeypatch.setattr(module, name, 2)
    found = evaluate(expected.schedule, expected.library, with_caveats=True)
    for name in ("verdicts", "utilisations", "governing", "governing_clauses", "statuses"):
        np.testing.assert_equal(getattr(found, name), getattr(expected, name))
    np.testing.assert_equal(found.caveats, caveats)
    assert [block.missing.keys() for _, block in found.blocks()] == missing


GROUP = {name: cell for name, cell in LAP.items() if name not in ("length", "runs", "angle", "N")}
GROUP |= {"shape": "I", "b": 150, "h": 300, "Fx": 60, "Fy": 200, "Mz": 20}
BEAM = {"code": "en-1993-1-8", "weld": "fillet", "joint": "tee", "section": "IPE 300", "t2": 16, "steel": "S275"}
BEAM |= {"leg_flange": 5, "leg_web": 5, "V": 200, "M": 40, "N": 100}


@pytest.mark.parametrize("joint", [GROUP, BEAM, GROUP | {"shape": "", "lines": "0 0 0 200|90 0 90 200"}])
def test_the_load_cases_of_an_ordinary_schedule_share_their_geometry(joint):
    rows = under_cases([joint, joint | {"t2": 20}], random.Random(1), 500, [0.5, -1, 0.7, 0.9])
    assert isinstance(next(results_of(rows).blocks())[1].welds, VariedWelds)


@pytest.mark.parametrize(
    ("aim", "joints"),
    [
        (
            "leg",
            [GROUP, GROUP | {"leg": ""}, GROUP | {"Fy": 900}, GROUP | {"consumable": ""}, LAP],
        ),
        ("leg", [BEAM, BEAM | {"leg_flange": "", "leg_web": ""}]),
        ("length", [LAP, LAP | {"length": ""}, LAP | {"leg": 20}]),
    ],
)
def test_sizing_by_the_worst_case_is_sizing_by_all(aim, joints, monkeypatch):
    results, voice = results_of(under_cases(joints, random.Random(3), 5, [0.2, -0.6, 1, 1.4, -1.8])), Voice("en")

    def found():
        return size_joints(results, aim, voice).proposals, find_fixes(results, range(len(results)))

    proposals, fixes = found()
    assert any(proposal.fix for proposal in proposals) and any(fixes.values())
    monkeypatch.setattr(search, "_FEW_CASES", 10**9)
    assert (proposals, fixes) == found()
