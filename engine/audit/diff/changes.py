"""The differences between two meanings of one code."""

import json
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from ...basics.messages import Location
from ...library.meaning import Key, Meaning

Action = Literal["changed", "added", "removed", "split", "merged", "regrouped"]

_OPPOSITES: dict[Action, Action] = {"added": "removed", "removed": "added", "split": "merged", "merged": "split"}

# Settings that only say things, and so decide no result.
WORDING = frozenset(
    {"title", "symbol", "says", "denies", "help", "refused", "text", "note", "reading", "not_covered", "example"}
    | {"ref", "trust", "standard", "edition", "source", "printed", "listed_for_welds", "paragraphs"}
)


@dataclass(eq=False)
class Change:
    """Statements of the old side that gave way to statements of the new: one of each, but for rows."""

    action: Action
    old_keys: tuple[Key, ...]
    new_keys: tuple[Key, ...]
    old: Meaning = field(repr=False)
    new: Meaning = field(repr=False)
    codes: list[str] = field(default_factory=list)

    @property
    def key(self) -> Key:
        return (*self.new_keys, *self.old_keys)[0]

    @property
    def decides(self) -> bool:
        """It could alter a result, or how a schedule is read."""
        return decides(self.key) and not (self.key[0] == "choice" and self.action == "changed")

    @property
    def signature(self) -> str:
        """The same wherever the statements stand, for as long as they say the same."""
        sides = ((self.old, self.old_keys), (self.new, self.new_keys))
        return json.dumps([[(key, said[key].says) for key in keys] for said, keys in sides], sort_keys=True)

    @property
    def undone(self) -> "Change":
        action = _OPPOSITES.get(self.action, self.action)
        return Change(action, self.new_keys, self.old_keys, self.new, self.old, self.codes)

    @property
    def old_where(self) -> Location | None:
        return self.old[self.old_keys[0]].where if self.old_keys else None

    @property
    def new_where(self) -> Location | None:
        return self.new[self.new_keys[0]].where if self.new_keys else None

    @property
    def where(self) -> Location:
        found = self.new_where or self.old_where
        assert found is not None
        return found


def decides(key: Key) -> bool:
    return key[0] != "trust" and not (is_setting(key) and key[-1] in WORDING)


def is_setting(key: Key) -> bool:
    return key[0] == "code" or (key[0] in ("thing", "clause", "table") and len(key) == 3)


def find_changes(old: Meaning, new: Meaning) -> list[Change]:
    """What came or went whole, such as a table or a clause, is one change and not one for each of its parts."""
    differing = [key for key in {**new, **old} if key not in old or key not in new or old[key].says != new[key].says]
    rekeyed = {key[1] for key in differing if key[0] == "table" and len(key) == 2}
    rows: dict[str, list[Key]] = defaultdict(list)
    found: list[Change] = []
    for key in differing:
        if any(owner not in old or owner not in new for owner in owners(key)) or _follows(key, old, new):
            continue
        if key[0] == "row":
            rows[key[1]].append(key)
        else:
            action: Action = "changed" if key in old and key in new else "added" if key in new else "removed"
            found.append(Change(action, (key,) * (key in old), (key,) * (key in new), old, new))
    for table, keys in rows.items():
        found += _row_changes(keys, old, new, comparable=table not in rekeyed)
    row_words = {word for keys in rows.values() for key in keys for word in words_of(key)}
    # A word that a new row brings becomes a choice of its input, which is no second change.
    return [change for change in found if not (change.key[0] == "choice" and _brought(change, row_words))]


def words_of(row: Key) -> set[str]:
    return {word for pattern in json.loads(row[2]) if isinstance(pattern, list) for word in pattern}


def _brought(change: Change, row_words: set[str]) -> bool:
    said = (change.new if change.new_keys else change.old)[change.key].says
    return change.action != "changed" and said is True and change.key[2] in row_words


def owners(key: Key) -> list[Key]:
    match key:
        case ("thing" | "clause" | "table" as kind, name, _):
            return [(kind, name)]
        case ("choice" | "alias", name, *_):
            return [("thing", name)]
        case ("row" | "column", table, _):
            return [("table", table)]
        case ("gap", table, name, _):
            return [("column", table, name)]
        case ("cell" | "trust", table, row, column):
            return [("row", table, row), *([("column", table, column)] if column else [])]
    return []


def _follows(key: Key, old: Meaning, new: Meaning) -> bool:
    """A difference that another one already accounts for."""
    match key:
        case ("trust", table, *_):
            return all(side[key].says == side["table", table, "trust"].says for side in (old, new))
        case ("clause", _, "overrides"):
            before, after = (set(side[key].says if key in side else ()) for side in (old, new))
            return not any(("clause", other) in old and ("clause", other) in new for other in before ^ after)
    return False


def _row_changes(keys: list[Key], old: Meaning, new: Meaning, comparable: bool) -> Iterator[Change]:
    """Rows that went and rows that came belong together where they match some of the same keys."""
    patterns = {key: json.loads(key[2]) for key in keys}
    waiting = dict.fromkeys(keys)
    while waiting:
        group = [next(iter(waiting))]
        del waiting[group[0]]
        for key in group if comparable else ():
            others = (other for other in waiting if (other in old) != (key in old))
            for other in [other for other in others if rows_meet(patterns[key], patterns[other])]:
                del waiting[other]
                group.append(other)
        gone, come = (tuple(key for key in keys if key in group and key in side) for side in (old, new))
        yield Change(_ROW_ACTIONS[min(len(gone), 2), min(len(come), 2)], gone, come, old, new)


_ROW_ACTIONS: dict[tuple[int, int], Action] = {
    (0, 1): "added",
    (1, 0): "removed",
    (1, 1): "changed",
    (1, 2): "split",
    (2, 1): "merged",
    (2, 2): "regrouped",
}


def rows_meet(one: list[Any], other: list[Any]) -> bool:
    """Some keys would match both rows. Each is a row's name, parsed."""
    return all(map(_meet, one, other))


def _meet(one: Any, other: Any) -> bool:
    if isinstance(one, dict) and isinstance(other, dict):
        return _reaches(one["low"], other["high"]) and _reaches(other["low"], one["high"])
    if isinstance(one, list) and isinstance(other, list):
        return not set(one).isdisjoint(other)
    return one is None or other is None or one == other


def _reaches(low: list[Any], high: list[Any]) -> bool:
    start, end = -math.inf if low[0] is None else low[0], math.inf if high[0] is None else high[0]
    return bool(start < end or (start == end and low[1] and high[1]))
