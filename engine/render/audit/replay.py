"""What a replay found, for a terminal and as JSON; and the recorded report, written again."""

from collections.abc import Iterator
from dataclasses import asdict, replace
from importlib.metadata import version
from pathlib import Path

from ...audit.diff.change_text import describe
from ...audit.records.mismatches import Mismatch
from ...audit.records.replay import Replay, layouts, made_by_this_release
from ...basics.errors import WeldcodeError
from ...basics.voice import Voice
from ...basics.words import joint_name
from ..document import Document
from ..formats import save
from ..json_decisions import json_remarks
from ..json_text import dumps
from ..outline.decisions import decision_lines
from ..text.terminal import counts_line
from .diff import json_change
from .listing import utilisations_apart
from .today import json_today

FORMAT = 1
_MOST_LINES = 100  # of one kind


def replay_lines(replay: Replay, voice: Voice) -> Iterator[str]:
    archive, contents = replay.record.archive, replay.record.contents
    yield voice("audit.record_by", file=archive.name, version=contents.weldcode)
    yield voice("audit.record_fingerprint", fingerprint=archive.fingerprint)
    yield voice("audit.rules_fingerprint", fingerprint=contents.fingerprint)
    yield voice("audit.when_recorded", text=contents.differs_from_built_in)
    files = [voice(f"audit.file_{action}", file=path) for path, action in archive.altered.items()]
    changes = [f"{change.where}: {describe(change, voice).line}" for change in replay.changes]
    rows = [
        voice(
            "audit.row_altered" if not row.cells else "audit.cells_altered" if row.certain else "audit.cells_suspected",
            joint=joint_name(row.id, row.case),
            cells=row.cells,
        )
        for row in replay.rows[:_MOST_LINES]
    ]
    failures = [voice.say(failure) for failure in replay.failures]
    mismatches = [_mismatch(each, voice) for each in replay.mismatches[:_MOST_LINES]]
    for heading, lines, left in (
        ("altered", [*files, *changes, *rows], len(replay.rows) - len(rows)),
        ("failures", failures, 0),
        ("deviations", mismatches, len(replay.mismatches) - len(mismatches)),
    ):
        if lines:
            yield from ("", voice(f"audit.{heading}"), *(f"  {line}" for line in lines))
            yield from [f"  {voice('audit.more_in_json', count=left)}"] if left else []
    yield ""
    if replay.results is not None and not replay.altered:
        yield counts_line(replay.results, voice)
        yield from decision_lines(replay.decisions, voice)
    yield voice("audit.reproduced" if replay.reproduced else "audit.not_reproduced")
    if not (replay.reproduced or replay.altered or made_by_this_release(replay.record)):
        yield voice("audit.other_release", recorded=contents.weldcode, now=version("weldcode"))
    yield voice("audit.not_a_signature")


def _mismatch(found: Mismatch, voice: Voice) -> str:
    joint, values = joint_name(found.id, found.case), (found.recorded, found.now)
    if found.aspect == "joint":
        return voice("audit.joint_gone" if found.now is None else "audit.joint_new", joint=joint)
    if found.aspect == "utilisation":
        before, after = (None if each is None else float(each) for each in values)
        old, new = utilisations_apart(before, after, voice)
    else:
        words = {**voice.topic("words"), "none": voice.topic("explain")["does_not_concern"]}
        named = found.aspect in ("verdict", "status")
        old, new = ((named and voice.text(words.get(str(each)))) or str(each or "–") for each in values)
    about = ", ".join(filter(None, (joint, found.check, voice(f"audit.aspect_{found.aspect}"))))
    return f"{about}: {old} → {new}"


def replay_json(replay: Replay, voice: Voice) -> str:
    archive, contents, results = replay.record.archive, replay.record.contents, replay.results
    recorded = contents.model_dump(exclude={"format", "meaning_format", "schedule", "own_reports"})
    content = {
        "format": FORMAT,
        "reproduced": replay.reproduced,
        "record_fingerprint": archive.fingerprint,
        "fingerprint": None if results is None else results.fingerprint,
        "weldcode": version("weldcode"),
        "matcher": None if results is None else results.matcher.name,
        "recorded": recorded,
        "counts": None if results is None else results.counts(),
        "altered_files": [{"file": path, "action": action} for path, action in archive.altered.items()],
        "altered_rules": [json_change(change, voice) for change in replay.changes],
        "altered_rows": [asdict(row) for row in replay.rows],
        "failures": [voice.say(failure) for failure in replay.failures],
        "differences": [vars(mismatch) for mismatch in replay.mismatches],
        **json_remarks(replay.decisions, voice),
        "today": json_today(replay.today, voice),
        "note": voice("audit.not_a_signature"),
    }
    return dumps(content)


def write_again(replay: Replay, path: Path, lang: str, units: str, detail: str | None) -> WeldcodeError | None:
    """Returns why the recorded templates could not be used, if this release's had to stand in."""
    assert replay.results is not None
    *faithful, current = (
        Document(
            replace(replay.results, library=library),
            library.voice(lang, units),
            replay.record.contents.title_block,
            decisions=replay.decisions,
            detail=detail,
        )
        for library in layouts(replay.record)
    )
    misfit = None
    for document in faithful:
        try:
            save(document, path)
        except WeldcodeError as error:
            misfit = error
        else:
            return None
    save(current, path)
    return misfit
