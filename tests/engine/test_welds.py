"""Clauses about one weld, and the sums and maxima that lead to the joint."""

import pytest

from weldcode.evaluation import results as results_module

from support import results_of
from toy_code import toy_joints, toy_library

# Weld i of `runs` is i times `length` long; point j of 2 has j times the mean force.
WELDS = """
values:
  weld_count: {title: Welds, value: runs}
  point_count: {title: Points, value: 2}
  own: {title: Length, listed_for_welds: yes, value: number(weld) * length}
  force: {title: Force, value: N / total(own) * number(point) * number(weld)}
"""
CHECK = "checks: {strength: {title: Strength, kind: strength, check: force <= 1 kN / 1 mm}}"


def shown(formula, **row):
    rules = WELDS + f"  found: {{title: Found, show: yes, value: '{formula}'}}"
    return toy_joints(rules, {"runs": 3, "length": 100, **row}, strength=CHECK)[0]["values"].get("found")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("total(own)", 600),
        ("total(own, number(weld) > 1)", 500),
        ("total(own, number(weld) > 3)", 0),
        ("greatest(own * number(point))", 600),
        ("least(own, number(weld) > 1)", 200),
        ("greatest(own, number(weld) > 3)", None),
        ("total(own * leg, number(weld) > 1)", None),
        ("total(own, leg > 1 mm)", None),
        ("some(own > 250 mm)", True),
        ("some(own > 300 mm)", False),
        ("some(own > 250 mm or leg > 1 mm)", True),
    ],
)
def test_from_the_welds_to_the_joint(formula, expected):
    assert shown(formula) == expected


def test_the_worst_point_of_the_worst_weld_governs():
    one, three = toy_joints(WELDS, {"runs": 1, "length": 100}, {"runs": 3, "length": 100, "N": 120}, strength=CHECK)
    assert [(one["verdict"], one["utilisation"]), (three["verdict"], three["utilisation"])] == [
        ("pass", pytest.approx(1)),
        ("fail", pytest.approx(1.2)),
    ]
    assert [(weld["own"], weld["governs"]) for weld in three["welds"]] == [(100, False), (200, False), (300, True)]
    assert [weld["utilisation"] for weld in three["welds"]] == pytest.approx([0.4, 0.8, 1.2])
    assert three["values"]["own"] == 300


def test_a_weld_that_does_not_govern_can_fail_a_limit_or_lack_a_cell():
    limit = "\nchecks: {{short: {{title: Short, kind: limit, when: number(weld) == 1, check: own >= {}}}}}"
    found = [
        toy_joints(WELDS + limit.format(least), {"runs": 3, "length": 100}, strength=CHECK)[0]
        for least in ("150 mm", "leg")
    ]
    assert [(joint["verdict"], joint["missing"]) for joint in found] == [("fail", []), ("incomplete", ["leg"])]


def test_a_weld_that_no_strength_check_concerns_leaves_its_joint_incomplete():
    check = CHECK.replace("check: force", "when: number(weld) < 3, check: force")
    found = toy_joints(WELDS, {"runs": 2, "length": 100}, {"runs": 3, "length": 100}, strength=check)
    assert [joint["verdict"] for joint in found] == ["pass", "incomplete"]


def test_joints_split_over_blocks_keep_their_own_welds(monkeypatch):
    monkeypatch.setattr(results_module, "BLOCK_ROWS", 9)
    rows = [{"code": "toy", "weld": "fillet", "runs": runs, "length": 100, "N": 50} for runs in (3, 1, 4, 2, 7, 1)]
    found = results_of(rows, toy_library(WELDS, CHECK)).utilisations
    assert found.tolist() == pytest.approx([2 / (row["runs"] + 1) for row in rows])


@pytest.mark.parametrize(
    ("row", "verdict", "missing"),
    [
        ({"N": 40}, "pass", []),
        ({"N": 60}, "incomplete", ["runs"]),
        ({"N": 60, "runs": 1}, "pass", []),
        ({"N": 120}, "fail", []),
    ],
)
def test_a_blank_is_asked_for_only_where_it_decides(row, verdict, missing):
    check = "checks: {strength: {title: Strength, kind: strength, check: N * runs <= 100 kN}}"
    (joint,) = toy_joints("notes: {asked: {title: Asked, suppose: {runs: 2}}}", row, strength=check)
    assert (joint["verdict"], joint["missing"]) == (verdict, missing)


def test_a_retired_check_answers_in_json_and_decides_nothing():
    (joint,) = toy_joints("retired: yes\nchecks: {old: {kind: limit, check: N <= 1 kN}}", {})
    assert (joint["verdict"], joint["checks"]["old"]["status"]) == ("pass", "fail")
