"""What an upgrade did and what it leaves to the user, for a terminal and as JSON."""

from collections.abc import Iterator
from pathlib import Path
from textwrap import indent

from ...audit.departures import conflict_text, out_of_date
from ...audit.following.upgrade import Upgrade
from ...basics.voice import Voice
from ...library.base import Conflict
from ...library.releases import this_release
from ..json_text import dumps
from .standing import json_standing

FORMAT = 1


def upgrade_lines(done: Upgrade, folder: Path, voice: Voice) -> Iterator[str]:
    key = "releases.upgraded" if done.kept else "releases.up_to_date"
    yield voice(key, folder=folder, old=done.made_from, new=this_release().release, kept=done.kept)
    for conflict, choice in done.decided:
        yield voice(f"releases.chose_{choice}", number=conflict.number, file=conflict.file, about=conflict.about)
    yield from (f"{conflict.file}: {conflict_text(conflict, voice)}" for conflict in done.dropped)
    for text in out_of_date(done.library, done.edited_codes, voice):
        yield from ("", text)
    if done.undecided:
        yield from ("", voice("releases.conflicts_heading"))
        for conflict in done.undecided:
            yield from _conflict(conflict, voice)
        yield from ("", voice("releases.how_to_choose", folder=_quoted(folder), number=done.undecided[0].number))


def _conflict(conflict: Conflict, voice: Voice) -> Iterator[str]:
    yield f"{conflict.number}. {conflict.file}: {conflict.about}"
    if conflict.kind != "value":
        yield f"   {voice(f'releases.about_{conflict.kind}')}"
    labels = {name: f"{voice(f'releases.side_{name}')}:" for name in ("was", "yours", "release")}
    width = max(map(len, labels.values()))
    for name, label in labels.items():
        yield f"   {label:{width}} {indent(getattr(conflict, name), ' ' * (width + 4)).lstrip()}"


def _quoted(folder: Path) -> str:
    return f'"{folder}"' if " " in str(folder) else str(folder)


def upgrade_json(done: Upgrade, voice: Voice) -> str:
    return dumps(
        {
            "format": FORMAT,
            "from": done.made_from,
            "to": this_release().release,
            "kept": done.kept and str(done.kept),
            "decided": [{"number": conflict.number, "choice": choice} for conflict, choice in done.decided],
            "dropped": [conflict_text(conflict, voice) for conflict in done.dropped],
            **json_standing(done.library, done.edited_codes, voice, done.undecided),
        }
    )
