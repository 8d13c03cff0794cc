"""How a library's code stands to this release: the user's edits, the corrections that it lacks, what is undecided."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from ..basics.messages import Text
from ..library.base import Base, Conflict
from ..library.confirmations.folder import objected_codes
from ..library.library import Library, built_in_library
from ..library.meaning import Meaning, meaning_of
from ..library.releases import earlier_releases
from ..library.source import Source, built_in_files
from .diff.changes import Change, find_changes


@dataclass(frozen=True)
class Standing:
    code: str
    edits: list[Change] | None  # None for a code of the user's own
    lacks: list[Change]  # from what it says to what this release says
    release: str | None  # the earlier one that it runs on, or has parts of
    reason: Text | None  # why its edits could not be carried over
    undecided: list[Conflict]

    @property
    def is_out_of_date(self) -> bool:
        return bool(self.lacks or self.reason)


@lru_cache(maxsize=32)
def standing_of(library: Library, code_id: str) -> Standing:
    source, files = library.source.of(code_id), library.code(code_id).files
    base = source.base if source.unedited != built_in_files() else None
    undecided = [each for each in source.base.undecided if each.file in files] if source.base else []
    reason = library.source.holds[code_id][1].reason if code_id in library.source.holds else None
    edits = _edits(library, code_id, _as_library(base) if base else built_in_library())
    if base:
        lacks = sorted(_corrections(library, code_id, base), key=_is_minor)
        return Standing(code_id, edits, lacks, base.release, reason, undecided)
    # An old file copied into a newer library looks like an edit, and is none.
    made_from = (source.stored or source).base
    for release in earlier_releases() if edits and made_from else ():
        assert made_from is not None
        doubted = [
            each for each in edits or () if release.order < made_from.order and each.signature not in made_from.kept
        ]
        if stale := [change for change in doubted if _is_as_in(release, code_id, change)]:
            rest = [each for each in edits or () if each not in stale]
            return Standing(code_id, rest, [change.undone for change in stale], release.release, reason, undecided)
    return Standing(code_id, edits, [], None, reason, undecided)


def old_values(library: Library) -> set[str]:
    """The signatures of the edits that are taken for what is left of an earlier release."""
    running = (code_id for code_id in edited_codes(library) if code_id not in library.source.holds)
    return {change.undone.signature for code_id in running for change in standing_of(library, code_id).lacks}


def edited_codes(library: Library) -> list[str]:
    """Those that may be out of date, undecided or objected to. It loads none."""
    source = library.source
    if not (source.own or source.held or source.confirmations):
        return []
    from ..library.readers import Readers  # with the loader, which is slow to import

    readers = Readers(source)
    edited = {id for path in source.own if source.own[path] != built_in_files().get(path) for id in readers.of(path)}
    edited |= objected_codes(source)
    return [code_id for code_id in library.code_ids if code_id in edited or code_id in source.holds]


def _edits(library: Library, code_id: str, unedited: Library) -> list[Change] | None:
    if code_id not in unedited.code_ids:
        return None
    if _reads_the_same(library, unedited, code_id):
        return []
    return find_changes(meaning_of(unedited, code_id), meaning_of(library, code_id))


def _reads_the_same(library: Library, other: Library, code_id: str) -> bool:
    """It spares loading the other."""
    own, others = library.source.of(code_id).files, other.source.files
    lacks_files = any(path not in own for path in others if not path.startswith("reports/"))
    return not lacks_files and all(own[path] == others.get(path) for path in library.code(code_id).files)


def _corrections(library: Library, code_id: str, base: Base) -> Iterator[Change]:
    """A code of the user's own lacks those of the built-in files that it includes."""
    old, new, said = _as_library(base), built_in_library(), meaning_of(library, code_id)
    files, seen = {path.removeprefix("tables/") for path in library.code(code_id).files}, set()
    is_built_in = code_id in old.code_ids
    for other in (each for each in ([code_id] if is_built_in else old.code_ids) if each in new.code_ids):
        if _reads_the_same(new, old, other):
            continue
        for change in find_changes(meaning_of(old, other), meaning_of(new, other)):
            concerns = is_built_in or (change.old_where or change.where).file in files
            if concerns and change.decides and change.key not in seen and not _says(said, change.new, change):
                seen.add(change.key)
                yield change


def _is_minor(change: Change) -> bool:
    """A notice names only the first few, which should be those of the standard's tables and clauses."""
    kind, name, *part = change.key
    if kind != "clause":
        return kind not in ("cell", "row")
    cited = change.new.get(("clause", name, "ref"))
    return part == ["overrides"] or cited is None or cited.says in ("definition", "assumption")


def _is_as_in(release: Base, code_id: str, edit: Change) -> bool:
    old = _as_library(release)
    cited = ("table", edit.key[1], "standard")
    if not edit.decides or code_id not in old.code_ids or _reads_the_same(built_in_library(), old, code_id):
        return False
    return _says(edit.new, meaning_of(old, code_id), edit) and _agree(edit.new, meaning_of(old, code_id), [cited])


def _says(meaning: Meaning, other: Meaning, change: Change) -> bool:
    """What the other says, of all that the change is about: a row's cells and a clause's parts too."""
    rows = [key[1:] for key in (*change.old_keys, *change.new_keys) if key[0] == "row"]
    cells = [key for key in other if key[0] == "cell" and key[1:3] in rows] if rows else []
    return _agree(meaning, other, [*change.old_keys, *change.new_keys, *cells])


def _agree(one: Meaning, other: Meaning, keys: Iterable[tuple[str, ...]]) -> bool:
    return all((key in one) == (key in other) and (key not in one or one[key].says == other[key].says) for key in keys)


@lru_cache(maxsize=8)
def _as_library(base: Base) -> Library:
    return Library(Source(base.files, standalone=True))
