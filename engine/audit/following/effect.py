"""Whether a code, once its edits are carried over, still does what they did and has every correction.

Files are merged as well as can be. This holds the outcome against the three meanings, so that a slip in merging, or a
release that no longer reads what was edited, leaves the code on its old base and never drops an edit in silence.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from ...basics.messages import Message, message
from ...language.tree import Constant, Lookup
from ...library.meaning import Key, Meaning
from ...library.model import Clause, Code
from ..diff.changes import decides, owners
from .referee import NOTHING

_OF_TABLES = ("table", "column", "gap", "row", "cell")
_LOGIC = ("condition", "formula", "outcome")


@dataclass(frozen=True)
class Version:
    code: Code
    meaning: Meaning

    def says(self, key: Key) -> object:
        found = self.meaning.get(key)
        return True if found and key[0] == "choice" else found and found.says  # a choice's label is only wording

    def clause(self, id: str) -> Clause:
        return next(each for each in self.code.quantities[self.meaning["clause", id].says].clauses if each.id == id)

    def siblings(self, id: str) -> list[Clause]:
        """The clauses that give its thing a number or judge it by a formula."""
        found = self.meaning.get(("clause", id))
        clauses = self.code.quantities[found.says].clauses if found else ()
        return [each for each in clauses if each.formula and each.outcome != "given"]

    def shown(self, id: str) -> str:
        parts = [self.says(("clause", id, part)) for part in _LOGIC]
        return ": ".join(map(str, filter(None, (parts[0], parts[1] or parts[2])))) or NOTHING

    def outranking(self, id: str) -> set[str]:
        found = (key for key in self.meaning if key[0] == "clause" and key[2:] == ("overrides",))
        return {key[1] for key in found if id in self.meaning[key].says}

    @cached_property
    def in_use(self) -> set[Key]:
        """The things, and the columns of tables, that some check or note rests on."""
        reached: set[Key] = {("thing", each.name) for each in (*self.code.checks, *self.code.notes)}
        for quantity in reversed(list(self.code.quantities.values())):
            if ("thing", quantity.name) in reached:
                reached |= {("thing", name) for name in (*quantity.uses, *quantity.probes)}
                reads = (part for part in quantity.walk() if isinstance(part, Lookup | Constant))
                reached |= {("column", part.owner, part.column) for part in reads}
        return reached


def lost_effects(was: Version, yours: Version, release: Version, merged: Version) -> Iterator[Message]:
    keys = [key for key in {**was.meaning, **yours.meaning, **release.meaning, **merged.meaning} if decides(key)]
    edits = [key for key in keys if yours.says(key) != was.says(key) and key[2:] != ("overrides",)]
    used_before, used_now = yours.in_use, merged.in_use
    for key in edits:
        if not _is_kept(key, was, yours, release, merged):
            yield message("releases.edit_altered", name=_name(key))
        if (user := _user(key, yours)) in used_before and _user(key, merged) not in used_now and key in merged.meaning:
            yield message("releases.edit_unused", name=".".join(user[1:]))
    for id in {key[1] for key in edits if key[0] == "clause" and ("clause", key[1]) in yours.meaning}:
        if others := sorted(merged.outranking(id) - yours.outranking(id)):
            yield message("releases.edit_overridden", name=id, others=others)
            continue
        newcomers = [each.id for each in merged.siblings(id) if ("clause", each.id) not in yours.meaning]
        if newcomers and was.says(("clause", id, "condition")) != release.says(("clause", id, "condition")):
            yield message("releases.edit_split", name=id, others=newcomers)
    touched = {key[:2] for key in edits}
    for key in (key for key in keys if key[0] == "clause" and key[2:] in [(part,) for part in _LOGIC]):
        if key[:2] not in touched and merged.says(key) != release.says(key):
            yield message("releases.correction_altered", name=key[1])


def _is_kept(key: Key, was: Version, yours: Version, release: Version, merged: Version) -> bool:
    old, own, new, now = (each.says(key) for each in (was, yours, release, merged))
    if now == own:
        return True
    if key[0] in _OF_TABLES:  # a row that the user split follows the release in the cells that they left alone
        return key[0] == "cell" and (old is None if key in merged.meaning else _went_to_its_parts(key, yours, merged))
    if own is None and any(owner not in merged.meaning for owner in owners(key)):
        return True
    # A condition or a list may have a part from each.
    return new != old and now not in (new, None) and key[2:] != ("formula",)


def _went_to_its_parts(key: Key, yours: Version, merged: Version) -> bool:
    """The release split the cell's row, so the edit stands in rows of other keys."""
    same_column = (each for each in merged.meaning if each[0] == "cell" and (each[1], each[3]) == (key[1], key[3]))
    return any(merged.says(each) == yours.says(key) for each in same_column if each not in yours.meaning)


def _user(key: Key, version: Version) -> Key:
    """What must be in use for a statement to have any effect."""
    if key[0] == "clause" and key[:2] in version.meaning:
        return "thing", version.meaning[key[:2]].says
    return ("column", key[1], key[3]) if key[0] == "cell" else ()


def _name(key: Key) -> str:
    return f"{key[1]}.{key[3]}" if key[0] == "cell" else key[1]


def lost_clauses(yours: Version, merged: Version) -> Iterator[Message]:
    """A code of the user's own has no corrected version to be held against, so it must keep all that it included."""
    gone = [key[1] for key in yours.meaning if key[0] == "clause" and key[:2] not in merged.meaning]
    yield from (message("releases.include_shrunk", name=id) for id in gone[:1])
