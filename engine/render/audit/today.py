"""What today's rules make of a recorded review."""

from dataclasses import replace
from typing import Any

from rich.console import Console
from rich.text import Text

from ...audit.departures import cautions
from ...audit.records.today import Today
from ...basics.messages import Message
from ...basics.voice import Voice
from ...basics.words import printable
from ...library.releases import this_release
from .diff import DiffDocument, diff_data, print_diff


def today_document(today: Today, voice: Voice) -> DiffDocument | None:
    """The joints that come out otherwise, and only the changes that made them. None if there are none."""
    effects = today.diff.effects
    if effects is None or not len(effects.rows):
        return None
    found = replace(today.diff, changes=[change for change in today.diff.changes if change in effects.causes])
    return DiffDocument(found, voice, voice("releases.recorded_rules"), f"weldcode {this_release().release}")


def today_lines(today: Today | Message, voice: Voice) -> list[str]:
    release = this_release().release
    if isinstance(today, Message):
        return [voice("releases.today_unknown", release=release, cause=today)]
    effects = today.diff.effects
    assert effects is not None
    verdicts = int(effects.verdict_changes.sum())
    key = "releases.today_differs" if len(effects.rows) else "releases.today_same"
    said = [voice(key, release=release, verdicts=verdicts, others=len(effects.rows) - verdicts)]
    said += [voice("releases.today_without_edits", code=code, reason=why) for code, why in today.left_out.items()]
    return said + cautions(today.library, [code for code in effects.new.codes if code not in today.left_out], voice)


def print_today(today: Today | Message | None, voice: Voice, console: Console) -> None:
    if today is None:
        return
    document = today_document(today, voice) if isinstance(today, Today) else None
    console.print(Text(printable("\n".join(["", *today_lines(today, voice)])), "bold yellow" if document else ""))
    if document:
        console.print()
        print_diff(document, console, with_summary=False)


def json_today(today: Today | Message | None, voice: Voice) -> dict[str, Any] | None:
    """`joints` is null if they cannot be told."""
    if today is None:
        return None
    document = today_document(today, voice) if isinstance(today, Today) else None
    found = diff_data(document) if document else {"changes": [], "joints": [] if isinstance(today, Today) else None}
    return {"notes": today_lines(today, voice), "changes": found["changes"], "joints": found["joints"]}
