"""A difference between two libraries, for a terminal, as JSON and as a page."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from rich.console import Console
from rich.text import Text

from ...audit.diff.change_text import describe
from ...audit.diff.changes import Change
from ...audit.diff.diff import Diff, Effects
from ...basics.arrays import finite
from ...basics.files import replacing, write_text
from ...basics.voice import Voice
from ...basics.words import joint_name, printable
from ...evaluation.results import Results
from ...evaluation.verdicts import Verdict
from ...library.source import Source
from ..json_steps import json_place
from ..json_text import dumps
from .listing import print_rows, utilisations_apart

FORMAT = 1
_MOST_IN_A_TERMINAL, _MOST_ON_A_PAGE = 100, 5000


@dataclass(frozen=True)
class DiffDocument:
    diff: Diff
    voice: Voice
    old_name: str
    new_name: str
    cautions: tuple[str, ...] = ()  # whatever of either side is out of date or undecided


def diff_outline(document: DiffDocument, most_joints: int = _MOST_ON_A_PAGE) -> dict[str, Any]:
    """All that is shown, in words: what html/diff.html.j2 is given."""
    diff, voice, effects = document.diff, document.voice, document.diff.effects
    causes = effects.causes if effects else {}
    changes = {
        change: vars(describe(change, voice))
        | {"number": number, "action": change.action, "where": str(change.where), "codes": ", ".join(change.codes)}
        | {"rows": int(causes[change].sum()) if change in causes else 0}
        for number, change in enumerate(diff.changes, start=1)
    }
    summary, joints = [voice("audit.changes", count=len(changes)) if changes else voice("audit.no_difference")], []
    if effects:
        joints = [
            _joint_outline(effects, place, voice) | {"causes": [changes[each] for each in effects.causes_at(place)]}
            for place in _gravest_first(effects)[:most_joints]
        ]
        verdicts = int(effects.verdict_changes.sum())
        counts = {"rows": len(effects.new), "verdicts": verdicts, "others": len(effects.rows) - verdicts}
        key = "audit.effects" if len(effects.rows) else "audit.no_effects"
        summary.append(voice(key, file=effects.new.schedule.name, **counts))
    return {
        "title": voice("audit.diff_title", old=document.old_name, new=document.new_name),
        "summary": [*summary, *document.cautions],
        "changes": list(changes.values()),
        "has_schedule": effects is not None,
        "joints": joints,
        "joints_left": len(effects.rows) - len(joints) if effects else 0,
    }


def _gravest_first(effects: Effects) -> list[int]:
    """Verdicts that changed, those that no longer pass before the rest; then by the new utilisation."""
    rows, new = effects.rows, effects.new
    order = np.lexsort((-np.nan_to_num(new.utilisations[rows]), -new.verdicts[rows], ~effects.verdict_changes))
    return list(order.tolist())


def _joint_outline(effects: Effects, place: int, voice: Voice) -> dict[str, Any]:
    row, schedule = effects.rows[place], effects.new.schedule
    old, new = outcome_of(effects.old, row), outcome_of(effects.new, row)
    old["shown"], new["shown"] = utilisations_apart(old["utilisation"], new["utilisation"], voice)
    return {"name": joint_name(schedule.ids[row], schedule.cases[row]), "old": old, "new": new}


def outcome_of(results: Results, row: int) -> dict[str, Any]:
    verdict, utilisation = Verdict(results.verdicts[row]).word, finite(float(results.utilisations[row]))
    return {"verdict": verdict, "utilisation": utilisation, "governing": results.governing[row]}


def print_changes(changes: list[dict[str, Any]], console: Console) -> None:
    for change in changes:
        console.print(Text(printable(f"{change['number']}. {change['line']}")), soft_wrap=True)
        place = change["where"] + (f" ({change['codes']})" if change["codes"] else "")
        console.print(Text(printable(f"   {place}"), "dim"), soft_wrap=True)
    if changes:
        console.print()


def print_diff(document: DiffDocument, console: Console, with_summary: bool = True) -> None:
    voice, outline = document.voice, diff_outline(document, _MOST_IN_A_TERMINAL)
    print_changes(outline["changes"], console)
    joints = [
        (
            joint["name"],
            " → ".join(dict.fromkeys(voice(f"words.{joint[side]['verdict']}") for side in ("old", "new"))),
            " → ".join(dict.fromkeys(joint[side]["shown"] for side in ("old", "new"))),
            "\n".join(f"{cause['number']}. {cause['about']}" for cause in joint["causes"]) or voice("audit.no_cause"),
        )
        for joint in outline["joints"]
    ]
    print_rows(console, voice, ("joint", "verdict", "utilisation", "cause"), joints, left=outline["joints_left"])
    if with_summary:
        console.print(Text(printable("\n".join(outline["summary"])), "bold"))


def diff_json(document: DiffDocument) -> str:
    return f"{dumps(diff_data(document))}\n"


def diff_data(document: DiffDocument) -> dict[str, Any]:
    diff, effects = document.diff, document.diff.effects
    changes = {
        change: {"number": number, **json_change(change, document.voice)}
        for number, change in enumerate(diff.changes, start=1)
    }
    content = {"format": FORMAT, "old": document.old_name, "new": document.new_name, "changes": [*changes.values()]}
    content["notices"] = list(document.cautions)
    if effects:
        schedule, brief = effects.new.schedule, ("number", "text", "where")
        causes = {change: {part: changes[change][part] for part in brief} for change in effects.causes}
        content["fingerprints"] = [effects.old.fingerprint, effects.new.fingerprint]
        content["joints"] = [
            {"id": schedule.ids[row], "case": schedule.cases[row]}
            | {"old": outcome_of(effects.old, row), "new": outcome_of(effects.new, row)}
            | {"causes": [causes[change] for change in effects.causes_at(place)]}
            for place, row in enumerate(effects.rows.tolist())
        ]
    return content


def json_change(change: Change, voice: Voice) -> dict[str, Any]:
    """A cell's `old` and `new` are its values, in N, mm and MPa; any other change's are text."""
    text = describe(change, voice)
    old, new = text.old or None, text.new or None
    if text.kind == "cell":
        old, new = (side[change.key].says if change.key in side else None for side in (change.old, change.new))
    return {
        "kind": text.kind,
        "action": change.action,
        "codes": change.codes,
        "name": change.key[1],
        "about": text.about,
        "old": old,
        "new": new,
        "text": text.line,
        "where": json_place(change.where),
        "old_where": json_place(change.old_where) if change.old_where else None,
    }


def diff_html(document: DiffDocument) -> str:
    from ..templating.templates import Templates

    # Neither side's templates: they are among the things compared.
    return Templates(Source(), document.voice).page("html/diff.html.j2", **diff_outline(document))


DIFF_FORMATS: dict[str, Callable[[DiffDocument], str]] = {".html": diff_html, ".json": diff_json}


def save_diff(document: DiffDocument, path: Path) -> None:
    with replacing(path) as scratch:
        write_text(scratch, [DIFF_FORMATS[path.suffix.lower()](document)])
