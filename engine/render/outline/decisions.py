"""People's decisions, as a report sets them beside the verdicts."""

from collections import Counter
from dataclasses import dataclass

from ...audit.decisions.model import Decision, Decisions
from ...audit.revisions.cells import shortened
from ...basics.voice import Voice
from ..document import Document
from ..templating.plain import Plain

_MOST_JOINTS, _MOST_LINES = 30, 40


@dataclass(frozen=True, kw_only=True)
class DecisionNote(Plain):
    number: str  # of the remark
    requirement: str
    joints: str
    decision: str
    grounds: str
    name: str  # if none was given, words that say so
    date: str
    reply: str
    lapsed: str  # why it no longer holds; empty while it does
    text: str  # all of it as a sentence


def decision_note(found: Decision, voice: Voice) -> DecisionNote:
    answer = found.answer
    name, requirement = answer.name or voice("decisions.no_name"), voice.text(found.requirement)
    lapsed = voice.text(found.lapsed)
    text = voice(
        "decisions.lapsed_line" if lapsed else "decisions.line",
        number=found.number,
        requirement=requirement,
        decision=" — ".join(filter(None, (answer.decision, answer.grounds))),
        who=", ".join(filter(None, (name, answer.date))),
        why=lapsed,
    )
    return DecisionNote(
        number=found.number,
        requirement=requirement,
        joints=shortened(found.joints, voice, _MOST_JOINTS),
        decision=answer.decision,
        grounds=answer.grounds,
        name=name,
        date=answer.date,
        reply=answer.reply,
        lapsed=lapsed,
        text=" ".join(text.split()),
    )


def decision_notes(decisions: Decisions | None, voice: Voice) -> list[DecisionNote]:
    return [decision_note(each, voice) for each in decisions.decisions] if decisions else []


def notes_by_joint(decisions: Decisions | None, voice: Voice) -> dict[str, list[DecisionNote]]:
    if decisions is None:
        return {}
    notes = dict(zip(map(id, decisions.decisions), decision_notes(decisions, voice), strict=True))
    return {joint: [notes[id(each)] for each in own] for joint, own in decisions.by_joint.items()}


def remarks_line(decisions: Decisions | None, voice: Voice) -> str:
    """How many remarks are in each state."""
    if decisions is None:
        return ""
    states = Counter(remark.state for remark in decisions.remarks)
    counts = "; ".join(f"{voice(f'decisions.state_{state}')}: {count}" for state, count in states.most_common())
    key = "decisions.counts" if counts else "decisions.no_remarks"
    return voice(key, file=decisions.file, revision=decisions.revision, counts=counts)


def decision_lines(decisions: Decisions | None, voice: Voice) -> list[str]:
    """For a terminal."""
    notes = decision_notes(decisions, voice)
    left = [voice("audit.more_in_json", count=len(notes) - _MOST_LINES)] if len(notes) > _MOST_LINES else []
    lines = [f"{note.joints}: {note.text}" for note in notes[:_MOST_LINES]]
    return [*lines, *left, remarks_line(decisions, voice)] if decisions else []


def decision_column(document: Document) -> list[str] | None:
    """For each row of the schedule."""
    if document.decisions is None:
        return None
    notes = notes_by_joint(document.decisions, document.voice)
    texts = {joint: "\n".join(note.text for note in own) for joint, own in notes.items()}
    return [texts.get(joint, "") for joint in document.results.schedule.ids.tolist()]
