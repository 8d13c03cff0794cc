"""What rows share, or what is kept from the first evaluation, is what each would be given alone."""

import pytest

from weldcode.basics.voice import Voice
from weldcode.explanation import joints
from weldcode.explanation.joints import trace_joints
from weldcode.explanation.row import Row
from weldcode.explanation.summary import summarise
from weldcode.library.library import open_library

from support import LAP, case_files, joints_of, results_of, run, schedules_of, write_schedule

_MOST_ROWS = 50


def varied_results(code_id):
    cases = [case for cases in case_files().values() for case in cases if case["row"]["code"] == code_id]
    group = max(schedules_of(cases), key=len)
    return results_of([case["row"] for case in group[:: 1 + len(group) // _MOST_ROWS]])


def fresh_traces(results, voice, monkeypatch):
    monkeypatch.setattr(joints, "Row", lambda evaluation, index, voice, _shared: Row(evaluation, index, voice))
    return list(trace_joints(results, voice))


@pytest.mark.parametrize("code_id", open_library().code_ids)
def test_shared_traces_equal_fresh_ones(code_id, monkeypatch):
    results, voice = varied_results(code_id), Voice("ru", "kgf")
    shared = list(trace_joints(results, voice))
    assert shared == fresh_traces(results, voice, monkeypatch)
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
