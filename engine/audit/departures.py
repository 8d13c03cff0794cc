"""What every output says of the library: the user's edits, and apart from them whatever is out of date or undecided."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ..basics.messages import Text
from ..basics.voice import Voice
from ..evaluation.results import Results
from ..explanation.confirmations import objections
from ..library.base import Conflict
from ..library.folders import HELD
from ..library.library import Library
from ..library.source import PLAN, is_program
from .diff.change_text import describe
from .diff.changes import Change
from .standing import Standing, standing_of

_MOST_IN_FULL, _MOST_LACKING, _MOST_CITED, _LONGEST_VALUE = 3, 6, 12, 200
_UNCITED = ("", "definition", "assumption")


@dataclass(frozen=True)
class Departure:
    code: str
    kind: str  # table, clause, input, value, check, note or code
    name: str
    action: str  # changed, added or removed
    ref: str  # its citation, if it has one

    def say(self, voice: Voice) -> str:
        return voice(f"audit.departure_{self.action}", kind=voice(f"audit.kind_{self.kind}"), name=self.name)


def departures(results: Results) -> list[Departure]:
    """The user's edits to the codes of a review."""
    found: list[Departure] = []
    for code_id in results.codes:
        edits = standing_of(results.library, code_id).edits
        found += [Departure(code_id, "code", code_id, "added", "")] if edits is None else _grouped(code_id, edits)
    return found


def departs(results: Results) -> bool:
    """There is something to warn of."""
    return bool(departures(results) or cautions(results.library, results.codes, Voice()))


def library_statement(results: Results, voice: Voice, most: int | None = None) -> str:
    """For a report, whether or not anything differs."""
    found, warned = departures(results), cautions(results.library, results.codes, voice)
    items = [
        voice("audit.in_code", text=each.say(voice), code=each.code) if len(results.codes) > 1 else each.say(voice)
        for each in found[:most]
    ]
    edits = [voice("audit.departs", items=_and_more(items, len(found), voice)), voice("releases.your_edits")]
    said = [*warned, *edits * bool(found)] or [voice("audit.as_built_in")]
    return " ".join([*said, *following(results.library, results.codes, voice)])


def cautions(library: Library, code_ids: Iterable[str], voice: Voice) -> list[str]:
    """Whatever of these codes, or of the layout of reports, is out of date or undecided."""
    code_ids, base = list(code_ids), library.source.base
    files = dict.fromkeys(each.file for each in (base.undecided if base else ()) if not _is_of_a_code(each))
    found = out_of_date(library, code_ids, voice)
    found += [text for code_id in code_ids for text in _undecided(standing_of(library, code_id), voice)]
    found += [text for code_id in code_ids for text in objections(library.code(code_id), voice)]
    return [*dict.fromkeys(found), *(voice("releases.undecided_file", file=file) for file in files)]


def out_of_date(library: Library, code_ids: Iterable[str], voice: Voice) -> list[str]:
    standings = [standing_of(library, code_id) for code_id in code_ids]
    found = [_out_of_date(library, standing, voice) for standing in standings if standing.is_out_of_date]
    for part, (name, hold) in library.source.holds.items():
        if part.partition("/")[0] == "reports":
            said = voice("releases.layout_held", folder=part, release=name.rstrip("+"))
            found.append(" ".join([said, *_way_forward(library, part, hold.reason, voice)]))
    return found


def _is_of_a_code(conflict: Conflict) -> bool:
    return conflict.file != PLAN and not is_program(conflict.file) and not conflict.file.startswith("reports/")


def code_cautions(library: Library, code_id: str, voice: Voice) -> list[str]:
    standing = standing_of(library, code_id)
    stale = [_out_of_date(library, standing, voice)] if standing.is_out_of_date else []
    return [*stale, *_undecided(standing, voice), *objections(library.code(code_id), voice)]


def _undecided(standing: Standing, voice: Voice) -> list[str]:
    conflicts = [conflict_text(each, voice) for each in standing.undecided[:_MOST_IN_FULL]]
    items = "; ".join(_and_more(conflicts, len(standing.undecided), voice))
    return [voice("releases.undecided", items=items)] if conflicts else []


def _out_of_date(library: Library, standing: Standing, voice: Voice) -> str:
    # Cells first, since each takes few words; what is too long to give in full goes by its name and citation.
    lines = {
        change: describe(change, voice).line
        for change in sorted(standing.lacks, key=lambda each: each.key[0] != "cell")[:_MOST_LACKING]
    }
    items = [_cited(change, line, voice) for change, line in lines.items() if len(line) <= _LONGEST_VALUE]
    rest = [change for change in standing.lacks if change not in lines or len(lines[change]) > _LONGEST_VALUE]
    names = [
        each.name if each.ref in _UNCITED else f"{each.name} [{voice.reference(each.ref)}]"
        for each in _grouped(standing.code, rest)
    ]
    items += _and_more(names[:_MOST_CITED], len(names), voice)
    key = "releases.lacks" if items else "releases.lacks_none"
    said = voice(key, code=standing.code, release=standing.release or "", items="; ".join(items))
    if standing.reason:
        return " ".join([said, *_way_forward(library, standing.code, standing.reason, voice)])
    return said if library.source.standalone else f"{said} {voice('releases.if_meant')}"


def _way_forward(library: Library, part: str, reason: Text, voice: Voice) -> Iterator[str]:
    source, name = library.source, library.source.holds[part][0]
    yield voice("releases.not_carried", reason=reason)
    if source.stored and not source.standalone:
        yield voice(
            "releases.redo_edit" if name in source.stored.held else "releases.run_upgrade", folder=f"{HELD}/{name}"
        )


def _cited(change: Change, line: str, voice: Voice) -> str:
    ref = next(_departures("", [change])).ref
    return line if ref in _UNCITED or voice.reference(ref) in line else f"{line} [{voice.reference(ref)}]"


def conflict_text(conflict: Conflict, voice: Voice) -> str:
    texts = {name: " ".join(getattr(conflict, name).split()) for name in ("was", "yours", "release")}
    values = {name: text[:_LONGEST_VALUE] + "…" * (len(text) > _LONGEST_VALUE) for name, text in texts.items()}
    return voice(f"releases.conflict_{conflict.kind}", about=conflict.about, **values)


def following(library: Library, code_ids: Iterable[str], voice: Voice) -> list[str]:
    """That the folder's own files no longer show all that is in force for these codes."""
    source, stored = library.source, library.source.stored
    if not (stored and stored.base) or source.standalone:
        return []
    read = {path for code_id in code_ids if code_id not in source.holds for path in library.code(code_id).files}
    stale = any(path in source.own and source.own[path] != stored.own.get(path) for path in read)
    return [voice("releases.follows", release=stored.base.release)] if stale else []


def _and_more(items: list[str], count: int, voice: Voice) -> list[str]:
    return [*items, voice("audit.and_more", count=count - len(items))] if len(items) < count else items


def _grouped(code_id: str, changes: list[Change]) -> list[Departure]:
    found: dict[tuple[str, str], Departure] = {}
    for departure in _departures(code_id, changes):
        found.setdefault((departure.kind, departure.name), departure)
    return sorted(found.values(), key=lambda each: (each.kind != "table", each.kind != "clause"))


def _departures(code_id: str, changes: list[Change]) -> Iterator[Departure]:
    for change in changes:
        kind, name = change.key[:2]
        side = change.new if change.new_keys else change.old
        action = change.action if len(change.key) == 2 else "changed"
        if kind == "code":
            yield Departure(code_id, kind, code_id, "changed", "")
        elif kind in ("thing", "choice", "alias"):
            yield Departure(code_id, side["thing", name].says, name, action, "")
        else:
            kind = "clause" if kind == "clause" else "table"
            cited = side.get((kind, name, "ref"))
            yield Departure(code_id, kind, name, action, cited.says if cited else "")
