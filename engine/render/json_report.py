"""A review as JSON: numbers in N, mm and MPa, unrounded, never NaN."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict
from typing import Any

from ..audit.decisions.model import Decisions
from ..audit.departures import cautions, departures
from ..basics.voice import Voice
from ..evaluation.results import Progress, Results
from .audit.standing import json_standing
from .confirming.as_json import json_confirmations
from .json_decisions import json_decisions, json_remarks
from .json_joints import json_joints
from .json_members import json_forces
from .json_text import dumps, extended

FORMAT = 1


def json_pieces(
    results: Results,
    voice: Voice,
    with_definitions: bool = False,
    progress: Progress | None = None,
    traces: bool = True,
    decisions: Decisions | None = None,
) -> Iterator[str]:
    """The document a joint at a time, so that a long schedule is never held whole."""
    heading = json_heading(results, voice) | json_remarks(decisions, voice) | ({} if traces else {"traces": False})
    joints = json_joints(results, voice, traces, with_definitions)
    if decisions:
        decided = (json_decisions(decisions, id, voice) for id in results.schedule.ids)
        joints = (extended(joint, **more) if more else joint for joint, more in zip(joints, decided, strict=True))
    return with_joints(heading, joints, progress)


def with_joints(heading: Mapping[str, Any], joints: Iterable[str], progress: Progress | None = None) -> Iterator[str]:
    """The heading with `joints` as its last member, a joint a line."""
    yield dumps(heading).removesuffix("}") + ', "joints": ['
    for number, joint in enumerate(joints):
        yield (",\n" if number else "\n") + joint
        if progress:
            progress(1)
    yield "\n]}\n"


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
