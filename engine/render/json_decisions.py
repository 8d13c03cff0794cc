"""Remarks and decisions in the JSON of a review. Without a sheet of decisions there are no such keys."""

from dataclasses import asdict
from typing import Any

from ..audit.decisions.model import Decision, Decisions
from ..basics.voice import Voice


def json_remarks(decisions: Decisions | None, voice: Voice) -> dict[str, Any]:
    if decisions is None:
        return {}
    remarks = [{**vars(each), **asdict(each.answer)} for each in decisions.remarks]
    return {
        "decisions": {
            "file": decisions.file,
            "revision": decisions.revision,
            "notices": [voice.text(notice) for notice in decisions.notices],
            "remarks": [{key: value for key, value in each.items() if key != "answer"} for each in remarks],
            "decisions": [_decision(each, voice) | {"joints": each.joints} for each in decisions.decisions],
        }
    }


def json_decisions(decisions: Decisions | None, joint: str, voice: Voice) -> dict[str, Any]:
    return {"decisions": [_decision(each, voice) for each in decisions.by_joint.get(joint, ())]} if decisions else {}


def _decision(found: Decision, voice: Voice) -> dict[str, Any]:
    return {
        "remark": found.number,
        "requirement": voice.text(found.requirement),
        **{part: text or None for part, text in asdict(found.answer).items()},
        "holds": found.lapsed is None,
        "lapsed": voice.text(found.lapsed) or None,
    }
