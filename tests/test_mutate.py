"""tools/mutate.py is run by hand. These keep its quick judgement the same as that of test_cases.py."""

import pytest
from mutate_changes import mutants_of
from mutate_joint import joint_of
from mutate_trial import Trial

from weldcode.evaluation.verdicts import Block
from weldcode.library.library import open_library

from expectations import differences
from support import ROOT, case_files, joints_of, library_of, schedules_of


def rounded(value):
    return round(value, 6) if isinstance(value, float) else value


def compared(joint):
    checks = joint["checks"]
    return {
        **{key: set(joint[key]) for key in ("missing", "assumptions", "not_checked")},
        "verdict": joint["verdict"],
        "values": {name: rounded(value) for name, value in joint["values"].items()},
        "statuses": {name: check["status"] for name, check in checks.items()},
        "utilisations": {name: rounded(check.get("utilisation")) for name, check in checks.items()},
        "remarks": {remark["name"] for remark in joint["remarks"]},
        "clauses": {step["clause"] for step in joint["trace"].values()},
    }


def test_it_sees_a_joint_as_the_json_does():
    cases = [case for name in ("welds", "welds-faults", "angles") for case in case_files()[f"sp-16.13330/{name}.jsonl"]]
    trial = Trial(open_library(), "sp-16.13330", cases)
    block = Block(trial.sound, trial.unreadable)
    joints = [joint for group in schedules_of(cases) for joint in joints_of([case["row"] for case in group])]
    for row, joint in enumerate(joints):
        seen = joint_of(block, row, trial.code.quantities.values())
        assert compared(seen) == compared(joint), trial.cases[row]["name"]


def test_a_mutant_is_caught_by_the_cases_that_fail_when_the_file_is_edited():
    path, cases = "rulesets/common/contradictions.yaml", case_files()["aisc-360/edges.jsonl"][:4]
    edited = (ROOT / path).read_text(encoding="utf-8").replace("segment > pitch", "segment >= pitch")
    joints = joints_of([case["row"] for case in cases], library_of({path: edited}))
    failing = [any(differences(case, joint)) for case, joint in zip(cases, joints, strict=True)]
    mutants = mutants_of(open_library().code("aisc-360"))
    (mutant,) = (each for each in mutants if each.name.endswith("segment > pitch → >="))
    caught = [Trial(open_library(), "aisc-360", [case]).catcher(mutant) is not None for case in cases]
    assert caught == failing == [False, True, False, False]


@pytest.mark.parametrize(
    ("file", "old", "new", "name"),
    [
        ("stresses", "when: number(point) == 1", "when: number(point) != 1", "far-end: number(point) == 1 → !="),
        ("kinds", "(given(M) and M != 0)", "(given(M) and M == 0)", "bent_in_plane: M != 0 → =="),
        ("loads", "N != 0 and not given(angle)", "N == 0 and not given(angle)", "direction_asked: N != 0 → =="),
    ],
    ids=["of one weld", "of the number of points", "of a supposition"],
)
def test_so_is_a_mutant_of_the_welds(file, old, new, name):
    path, cases = f"rulesets/shared/welds/{file}.yaml", case_files()["sp-16.13330/welds.jsonl"]
    edited = (ROOT / path).read_text(encoding="utf-8").replace(old, new)
    joints = joints_of([case["row"] for case in cases], library_of({path: edited}))
    failing = [case for case, joint in zip(cases, joints, strict=True) if any(differences(case, joint))]
    (mutant,) = (each for each in mutants_of(open_library().code("sp-16.13330")) if each.name == f"{path} {name}")
    others = [case for case in cases if case not in failing]
    assert Trial(open_library(), "sp-16.13330", cases).catcher(mutant) in failing
    assert Trial(open_library(), "sp-16.13330", others).catcher(mutant) is None
