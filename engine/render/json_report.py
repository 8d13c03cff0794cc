"""A review as JSON: numbers in N, mm and MPa, unrounded, never NaN."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import asdict
from typing import Any

from ..audit.departures import cautions, departures
from ..basics.arrays import Objects, finite
from ..basics.errors import Location
from ..basics.voice import Voice
from ..evaluation.results import Progress, Results
from ..explanation.joints import trace_joints
from ..explanation.model import CheckStep, JointTrace, Step, ValueStep, WeldTrace
from ..schedule.grid import text_of
from ..schedule.model import Schedule
from .audit.standing import json_standing
from .confirming.as_json import json_confirmation, json_confirmations
from .json_members import json_forces, json_station

FORMAT = 1


def json_pieces(
    results: Results, voice: Voice, with_definitions: bool = False, progress: Progress | None = None
) -> Iterator[str]:
    """The document a joint at a time, so that a long schedule is never held whole."""
    joints = map(joint_writer(results, with_definitions), trace_joints(results, voice))
    return with_joints(json_heading(results, voice), joints, progress)


def with_joints(
    heading: Mapping[str, Any], joints: Iterable[object], progress: Progress | None = None
) -> Iterator[str]:
    """The heading with `joints` as its last member, a joint a line."""
    yield dumps(heading).removesuffix("}") + ', "joints": ['
    for number, joint in enumerate(joints):
        yield (",\n" if number else "\n") + dumps(joint)
        if progress:
            progress(1)
    yield "\n]}\n"


def dumps(content: object) -> str:
    return json.dumps(content, ensure_ascii=False, allow_nan=False)


def json_heading(results: Results, voice: Voice) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "fingerprint": results.fingerprint,
        "matcher": results.matcher.name,
        "editions": {code_id: voice.text(code.edition) for code_id, code in results.codes.items()},
        "differs_from_built_in": [asdict(found) for found in departures(results)],
        **json_standing(results.library, results.codes, voice),
        **json_confirmations(results, voice),
        **json_forces(results),
        "unused": list(results.schedule.unused),
        "notices": [voice.say(notice) for notice in results.schedule.notices]
        + cautions(results.library, results.codes, voice),
    }


def joint_writer(results: Results, with_definitions: bool = False) -> Callable[[JointTrace], dict[str, Any]]:
    """For the traces of this review, so that check, size and compare say the same of a joint."""
    unused = _unused_columns(results.schedule)

    def written(joint: JointTrace) -> dict[str, Any]:
        station = json_station(results.schedule, joint.row)
        return _joint(joint, with_definitions) | station | {"other": _other(unused, joint.row)}

    return written


def _joint(joint: JointTrace, with_definitions: bool) -> dict[str, Any]:
    inputs = [step for step in joint.values.values() if step.origin == "given" or _is_stated_input(step)]
    worked = [
        step
        for step in joint.values.values()
        if step.value is not None and (step.origin != "given" or (step.quantity and step.quantity.show))
    ]
    retired, caveats = joint.retired(), joint.caveats()
    inputs += [step for step in retired if isinstance(step, ValueStep) and step.origin == "given"]
    worked += [step for step in retired if isinstance(step, ValueStep) and step.origin != "given"]
    checks = {step.name: step for step in retired if isinstance(step, CheckStep)} | dict(joint.checks)
    worked = worked if with_definitions else [step for step in worked if not _only_defines(step)]
    return {
        "id": joint.id,
        "case": joint.case,
        "code": joint.code.id if joint.code else None,
        "verdict": joint.verdict,
        "utilisation": joint.utilisation,
        "governing": joint.governing,
        "inputs": {step.name: _input(step) for step in inputs},
        "values": {step.name: _value(step) for step in worked},
        "checks": {name: _check(step) for name, step in checks.items()},
        "welds": [_weld(weld) for weld in joint.welds],
        "missing": list(joint.missing),
        "problems": [str(problem) for problem in joint.problems],
        "assumptions": [step.name for step in joint.assumptions],
        "not_checked": list(dict.fromkeys(found.name for found in joint.not_checked)),
        "remarks": [{"name": found.name, "text": found.text} for found in joint.remarks],
        "passes_as_assumed": [caveat.name for caveat in caveats if caveat.kind == "assumed"],
        "not_judged": {caveat.name: list(caveat.needs) for caveat in caveats if caveat.kind == "not_judged"},
        "on_the_drawing": [paragraph.ref for paragraph in joint.on_the_drawing],
        "trace": {step.name: _trace(step) for step in (*worked, *checks.values()) if step.clause},
    }


def _is_stated_input(step: ValueStep) -> bool:
    return bool(step.clause and step.clause.stated_by == step.name)


def _weld(weld: WeldTrace) -> dict[str, Any]:
    values = {name: finite(value) if isinstance(value, float) else value for name, value in weld.values.items()}
    named = {name.removeprefix("weld_"): value for name, value in values.items()}
    return {"number": weld.number, **named, "utilisation": weld.utilisation, "governs": weld.governs}


def _unused_columns(schedule: Schedule) -> list[tuple[str, Objects]]:
    return [
        (str(header), column.to_numpy())
        for position, (header, column) in enumerate(schedule.original.items())
        if header in schedule.unused and position not in schedule.headers.values()
    ]


def _other(columns: Iterable[tuple[str, Objects]], row: int) -> dict[str, str]:
    """The row's filled cells as text. Those under one header are joined, so that none is lost."""
    found: dict[str, str] = {}
    for header, cells in columns:
        if cells[row] is not None and (text := text_of(cells[row])):
            found[header] = f"{found[header]}; {text}" if header in found else text
    return found


def _only_defines(step: ValueStep) -> bool:
    """A yes or no that merely names a condition, such as `is_group`. The reasons that rest on it say it in words."""
    return (
        isinstance(step.value, bool)
        and bool(step.clause and step.clause.ref == "definition")
        and not (step.cells or step.readings or step.notes)
        and bool(step.quantity and step.quantity.role == "value" and not step.quantity.show)
        and bool(step.quantity and (step.quantity.retired or not step.quantity.in_json))
    )


def _input(step: ValueStep) -> object:
    value = _value(step)
    return step.row.code.fields[step.name].broader.get(value, value) if isinstance(value, str) else value


def _value(step: ValueStep) -> object:
    if isinstance(step.value, float):
        return finite(step.value)
    return step.value if isinstance(step.value, bool) else str(step.value)


def _check(step: CheckStep) -> dict[str, Any]:
    numbers = {"demand": step.demand, "capacity": step.capacity, "utilisation": step.utilisation}
    clause = step.clause or (step.quantity.clauses[0] if step.quantity else None)
    return {
        "status": step.status,
        **(numbers if step.kind == "strength" else {}),
        "ref": clause.ref if clause else step.ref or None,
        "why": step.why,
    }


def _trace(step: Step) -> dict[str, Any]:
    assert step.clause is not None
    return {
        "clause": step.clause.id,
        "ref": step.clause.ref,
        "trust": step.trust,
        "why": step.why,
        "cells": [json_place(use.where) | json_confirmation(use.confirmation, step.row.voice) for use in step.cells],
        **json_confirmation(step.clause.confirmation or step.confirmation, step.row.voice),
        "rejected": [{"clause": found.clause.id, "why": found.why} for found in step.rejected],
        **({"readings": list(step.readings)} if step.readings else {}),
        **({"notes": list(step.notes)} if step.notes else {}),
    }


def json_place(where: Location) -> dict[str, object]:
    if where.sheet is not None:
        return {"workbook": where.file, "sheet": where.sheet, "cell": where.cell}
    return {"file": where.file, "line": where.line}
