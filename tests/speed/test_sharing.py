"""What rows share, or what is kept from the first evaluation, is what each would be given alone."""

import json

import pytest

import weldcode
from weldcode.basics.arrays import finite
from weldcode.basics.voice import Voice
from weldcode.explanation import joints
from weldcode.explanation.joints import trace_joints
from weldcode.explanation.row import Row
from weldcode.explanation.summary import summarise
from weldcode.library.library import open_library
from weldcode.render.json_joints import json_joints

from support import LAP, case_files, joints_of, results_of, run, schedules_of, write_schedule

_MOST_ROWS = 50


def varied_results(code_id):
    cases = [case for cases in case_files().values() for case in cases if case["row"]["code"] == code_id]
    group = max(schedules_of(cases), key=len)
    return results_of([case["row"] for case in group[:: 1 + len(group) // _MOST_ROWS]])


def fresh_traces(results, voice, monkeypatch):
    monkeypatch.setattr(joints, "Row", lambda evaluation, index, voice, _shared: Row(evaluation, index, voice))
    return list(trace_joints(results, voice))


def assert_json_says_the_same(found, joint):
    """JSON fills numbers into wording that many rows share; a trace words its own."""
    assert (found["id"], found["verdict"], found["missing"]) == (joint.id, joint.verdict, list(joint.missing))
    assert found["problems"] == [str(problem) for problem in joint.problems]
    assert [weld["utilisation"] for weld in found["welds"]] == [weld.utilisation for weld in joint.welds]
    for name, step in joint.checks.items():
        numbers = [found["checks"][name].get(key) for key in ("why", "demand", "capacity", "utilisation")]
        assert numbers == [step.why, step.demand, step.capacity, step.utilisation]
    for name, step in joint.values.items():
        if step.origin == "clause" and name not in found["checks"]:
            assert found["trace"][name]["why"] == step.why
            assert [each["why"] for each in found["trace"][name]["rejected"]] == [each.why for each in step.rejected]
        if isinstance(step.value, float):
            assert (found["inputs"] | found["values"])[name] == finite(step.value)


@pytest.mark.parametrize("code_id", open_library().code_ids)
def test_shared_traces_equal_fresh_ones(code_id, monkeypatch):
    results, voice = varied_results(code_id), Voice("ru", "kgf")
    shared = list(trace_joints(results, voice))
    assert shared == fresh_traces(results, voice, monkeypatch)
    for text, joint in zip(json_joints(results, voice, with_definitions=True), shared, strict=True):
        assert_json_says_the_same(json.loads(text), joint)
    for joint in (joint for joint in shared if joint.view):
        layout = joint.view.evaluation.layout
        own = set(layout.rows_of(layout.joints[joint.view.index]))
        assert {step.row.index for step in (*joint.values.values(), *joint.checks.values())} <= own


def test_rows_that_differ_in_one_cell_share_only_the_rest(monkeypatch):
    changes = [{}, {}, {"N": 251}, {"N": 0}, {"N": "-0"}, {"leg": ""}, {"steel": "С345"}, {"climate": "I2"}, {"t2": 99}]
    results = results_of([LAP | change for change in changes])
    shared = list(trace_joints(results, Voice()))
    assert shared[0].values["beta_f"].why is shared[2].values["beta_f"].why
    fresh = fresh_traces(results, Voice(), monkeypatch)
    assert fresh[0].values["beta_f"].why is not fresh[2].values["beta_f"].why
    assert shared == fresh
    assert [repr(joint.values["N"].value) for joint in shared[3:5]] == ["0.0", "-0.0"]


@pytest.mark.parametrize("code_id", open_library().code_ids)
def test_the_summary_agrees_with_the_traces(code_id):
    results, voice = varied_results(code_id), Voice()
    summary = summarise(results, voice)
    for joint in trace_joints(results, voice):
        governing = next((s for s in joint.checks.values() if s.quantity and s.quantity.name == joint.governing), None)
        assert summary["ref"][joint.row] == (governing.ref if governing and governing.clause else "")
        assert summary["missing"][joint.row] == ", ".join(joint.missing)


def test_json_leaves_out_only_values_that_name_a_condition(tmp_path):
    (whole,) = joints_of([LAP])
    (short,) = run("check", write_schedule(tmp_path / "schedule.csv", [LAP]), "--json").json["joints"]
    dropped = whole["values"].keys() - short["values"].keys()
    assert "is_group" in dropped
    assert {"cold_region", "effective"} <= short["values"].keys()
    for name in dropped:
        step = whole["trace"].pop(name)
        assert (type(whole["values"].pop(name)), step["ref"], step["cells"]) == (bool, "definition", [])
    assert short == whole


def test_numbers_that_are_close_get_the_digits_that_tell_them_apart():
    legs = [8, 12, 12.0001, 12.01, 13, 12.0001]  # the greatest is 1.2 times the thinner part
    joints = joints_of([LAP | {"t1": 10, "t2": 10, "leg": leg} for leg in legs])
    for leg, joint in zip(legs, joints, strict=True):
        assert f"kf = {leg} mm" in joint["checks"]["max_leg"]["why"]
        assert joint["checks"]["max_leg"]["status"] == ("fail" if leg > 12 else "pass")


def test_json_without_traces_is_the_whole_less_the_workings(tmp_path):
    changes = [{}, {"N": 9000}, {"leg": ""}, {"t1": "thick"}, {"code": "no such"}, {"climate": "", "Bay": 'the "B"'}]
    path = write_schedule(tmp_path / "schedule.csv", [LAP | change for change in changes])
    whole, short = (run("check", path, "--json", *more).json for more in ([], ["--no-traces"]))
    assert [joint["verdict"] for joint in short["joints"][:5]] == ["pass", "fail", "incomplete", "invalid", "invalid"]
    assert "leg" in short["joints"][2]["missing"]
    assert "thick" in short["joints"][3]["problems"][0]
    for joint in whole["joints"]:
        for key in ("inputs", "values", "welds", "assumptions", "remarks", "trace"):
            del joint[key]
        for check in joint["checks"].values():
            if check["status"] == "pass":
                del check["why"]
    assert short == whole | {"traces": False}
    weldcode.check(path).save(tmp_path / "short.json", traces=False)
    assert json.loads((tmp_path / "short.json").read_bytes()) == short
