"""The edits of a built-in ruleset, each carried to whichever file of the release now holds its clause or setting."""

from collections.abc import Collection, Iterator
from copy import deepcopy
from functools import lru_cache
from typing import Any

from ...library.drafts import OUTCOME_KEYS, SECTIONS, WORDED_KEYS
from ...library.schema import ClauseText
from ..diff.changes import WORDING
from .data import data_of, leaves, merged_data, shown
from .referee import Referee, Subject
from .step import Step

Data = dict[str, Any]
# ("clause", id), ("setting", thing, key) or ("file", key). A clause is known by its id alone, wherever it stands.
Unit = tuple[str, ...]

_OF_A_CLAUSE = frozenset(ClauseText.model_fields)
_INHERITED = ("ref", "trust")


class Rulesets:
    """The release's rulesets as data, while edits are laid over them."""

    def __init__(self, step: Step, referee: Referee, own_paths: Collection[str]) -> None:
        self.step, self.referee, self._own_paths = step, referee, own_paths
        self.changed: dict[str, Data] = {}
        self.sources: dict[str, list[str]] = {}  # for each changed file, the user's files that changed it

    def carry(self, path: str, was: bytes, yours: bytes) -> None:
        before, own = _units(was), _units(yours)
        for unit in {**before, **own}:
            old, new = before.get(unit), own.get(unit)
            if old == new:
                continue
            homes = self._homes(path, unit)
            for home in homes:
                self._merge(path, home, unit, old, new)
            if not homes and new is not None:
                self._place(path, data_of(yours), unit, old, new)

    def home_of(self, path: str, name: str) -> str | None:
        """The file of the release that says most of a thing which this one named."""
        homes = [other for other in self._candidates(path) if name in _things(data_of(self.step.new[other]))]
        titled = [other for other in homes if ("setting", name, "title") in _units(self.step.new[other])]
        return next(iter([other for other in homes if other == self.step.successor(path)] or titled or homes), None)

    def heir_of(self, path: str) -> str | None:
        """Its successor or, if it has none, the home of the first of its things that is left."""
        homes = (self.home_of(path, name) for name in _things(data_of(self.step.old[path])))
        return self.step.successor(path) or next(filter(None, homes), None)

    def edited(self, path: str, home: str) -> Data:
        self.sources.setdefault(home, []).append(path)
        return self.changed.setdefault(home, deepcopy(data_of(self.step.new.get(home))))

    def _candidates(self, path: str) -> list[str]:
        return [other for other in self.step.new if other == path or self.step.may_succeed(path, other)]

    def _homes(self, path: str, unit: Unit) -> list[str]:
        step, successor = self.step, self.step.successor(path)
        holders = [other for other in self._candidates(path) if unit in _units(step.new[other])]
        if _is_scope(unit):
            return [other for other in holders if other == successor or self._took_scope(path, other, unit)]
        was = _units(step.old[path]).get(unit)
        return [
            other
            for other in holders
            if other == successor
            or not (unit in _units(step.old.get(other, b"")) or _adds_to(unit, was, _units(step.new[other])[unit]))
        ]

    def _took_scope(self, path: str, other: str, unit: Unit) -> bool:
        """A condition on a file or a thing goes with its clauses, when a release spreads them over several files."""
        was, now = self.step.old[path], self.step.new[other]
        if unit[0] == "file" and _units(was).get(unit) != _units(now)[unit]:
            return False
        things = (each for each in _things(data_of(was)).items() if unit[0] == "file" or each[0] == unit[1])
        return any(("clause", id) in _units(now) for thing in things for id, _ in _clauses(*thing))

    def _merge(self, path: str, home: str, unit: Unit, was: Any, yours: Any) -> None:
        data, subject = self.edited(path, home), Subject(path, home, unit, ", ".join(unit[1:]))
        release: Any = _units(self.step.new[home]).get(unit)
        if unit[0] == "clause" and yours is not None and not self.referee.is_undecided(subject):
            merged = _merged_clause(self.referee, subject, was or {}, yours, release or {})
        elif unit[0] == "clause":
            merged = self.referee.settle(subject, (was, yours, release), _logic)
        else:
            merged = merged_data(self.referee, subject, was, yours, release)
        _set(data, unit, merged)

    def _place(self, path: str, own: Data, unit: Unit, was: Any, yours: Any) -> None:
        """Of what the release has nowhere: either the user added it, or the release took it away."""
        successor = self.step.successor(path)
        is_scope = _is_scope(unit)
        if unit[0] == "clause" and was is None:
            self._add_clause(path, own, unit[1], yours)
        elif unit[0] == "setting" and unit[1] not in _things(data_of(self.step.old.get(path))):
            if not is_scope:  # which goes with its clauses
                _thing(self.edited(path, successor or self._beside(path)), own, unit[1])[unit[2]] = yours
        elif unit[0] != "clause" and (home := successor if is_scope else self.home_of(path, unit[1])):
            self._merge(path, home, unit, was, yours)
        elif _decides(unit, was, yours):
            self.referee.lose(path, "rule_gone", name=", ".join(unit[1:]))

    def _add_clause(self, path: str, own: Data, id: str, clause: Data) -> None:
        """It keeps the conditions and the citation that it inherited, whatever the release's file now gives."""
        name, (_, thing) = next(each for each in _things(own).items() if id in dict(_clauses(*each)))
        shared = {key: thing[key] for key in thing if key in _OF_A_CLAUSE} if "clauses" in thing else {}
        successor = self.step.successor(path)
        data = self.edited(path, successor) if successor else {}
        if successor and all(data.get(key) == own.get(key) for key in ("applies", *_INHERITED)):
            there = _thing(data, own, name)
            if not there.keys() & {"clauses", *_OF_A_CLAUSE}:
                there |= {key: thing[key] for key in thing if key in _OF_A_CLAUSE}
                if "clauses" not in thing:
                    return
                there["clauses"] = []
            _list_clauses(name, there)
            if {key: there[key] for key in there if key in _OF_A_CLAUSE} == shared:
                there["clauses"].append(dict(_clauses(name, ("", thing)))[id] | {"id": id})
                return
        conditions = [found for found in (own.get("applies"), shared.get("when"), clause.get("when")) if found]
        when = " and ".join(f"({each})" for each in conditions) if conditions[1:] else "".join(conditions)
        pinned = {"id": id, **clause, **({"when": when} if when else {})}
        _thing(self.edited(path, self._beside(path)), own, name).setdefault("clauses", []).append(pinned)

    def _beside(self, path: str) -> str:
        """A new file for what the user added, which the same codes read."""
        folder, _, name = path.rpartition("/")
        successor, readers = self.step.successor(path), self.step.new_readers.of
        # Codes that include the successor by its name would not read a file next to it.
        if successor and readers(own_name(successor, self._own_paths)) == readers(successor):
            return own_name(successor, self._own_paths)
        return own_name(f"{self.step.moved(folder)}/{name}", self._own_paths)


def own_name(path: str, taken: Collection[str]) -> str:
    stem, _, suffix = path.rpartition(".")
    path = f"{stem}-own.{suffix}"
    return own_name(path, taken) if path in taken else path


def _is_scope(unit: Unit) -> bool:
    return unit[0] == "file" or (unit[0] == "setting" and unit[2] in _OF_A_CLAUSE)


def _adds_to(unit: Unit, was: Any, other: Any) -> bool:
    """Another file's further choices or aliases are not these, moved."""
    return (
        unit[0] == "setting" and all(isinstance(each, dict | list) for each in (was, other)) and not {*was} & {*other}
    )


def _thing(data: Data, own: Data, name: str) -> Data:
    found: Data = data.setdefault(_things(own)[name][0], {}).setdefault(name, {})
    return found


def _list_clauses(name: str, thing: Data) -> None:
    """A single clause may stand in its thing; a second needs a list."""
    if "clauses" not in thing:
        single = {key: thing.pop(key) for key in list(thing) if key in _OF_A_CLAUSE}
        thing["clauses"] = [{"id": name, **single}] if single else []


def _merged_clause(referee: Referee, subject: Subject, *versions: Data) -> Data:
    """A clause has one outcome, so `fail` for `check` is a change of that one thing."""
    outcomes = [{key: each[key] for key in OUTCOME_KEYS if key in each} for each in versions]
    was, yours, release = outcomes
    if len({tuple(each) for each in outcomes if each}) > 1 or referee.is_undecided(subject.under("outcome")):
        outcome = referee.settle(subject.under("outcome"), (was, yours, release), shown)
    else:
        outcome = merged_data(referee, subject, was, yours, release)
    rest = [{key: each[key] for key in each if key not in OUTCOME_KEYS} for each in versions]
    merged: Data = merged_data(referee, subject, *rest) | outcome
    return merged


def _logic(clause: Data | None) -> str:
    return shown(clause and {key: "…" if key in WORDED_KEYS else clause[key] for key in clause if key not in WORDING})


def _decides(unit: Unit, was: Any, yours: Any) -> bool:
    """The wording of something that is gone is no loss."""
    if unit[0] != "clause":
        return unit[-1] not in WORDING
    differing = set(leaves(was)) ^ set(leaves(yours))
    is_words = {key for key in WORDED_KEYS if key in was and key in yours}
    return any(place[0] not in (*WORDING, *is_words) for place, _ in differing)


def _things(data: Data) -> dict[str, tuple[str, Data]]:
    sections = ((section, data[section]) for section in SECTIONS if isinstance(data.get(section), dict))
    return {name: (section, thing) for section, things in sections for name, thing in things.items()}


def _clauses(name: str, found: tuple[str, Data]) -> Iterator[tuple[str, Data]]:
    thing = found[1]
    if "clauses" in thing:
        yield from ((clause.get("id", ""), clause) for clause in thing["clauses"])
    elif _OF_A_CLAUSE & thing.keys():
        yield thing.get("id", name), thing


@lru_cache(maxsize=1024)
def _units(content: bytes) -> dict[Unit, Any]:
    data = data_of(content)
    units: dict[Unit, Any] = {("file", key): data[key] for key in data if key not in (*SECTIONS, *_INHERITED)}
    for name, (section, thing) in _things(data).items():
        own = thing.keys() - ({"clauses", *_INHERITED} if "clauses" in thing else _OF_A_CLAUSE)
        units |= {("setting", name, key): thing[key] for key in thing if key in own}
        for id, clause in _clauses(name, (section, thing)):
            written = {key: clause[key] for key in clause if key in _OF_A_CLAUSE and key != "id"}
            units["clause", id] = _inherited(data, thing, written) | written
    return units


def _inherited(data: Data, thing: Data, clause: Data) -> Data:
    """A citation or a mark at the head of a file is of the clauses that were there, and of no later one."""
    shared = thing if "clauses" in thing else {}
    found = {key: shared.get(key, data.get(key)) for key in _INHERITED if "assume" not in clause or "ref" in clause}
    return {key: value for key, value in found.items() if value}


def _set(data: Data, unit: Unit, value: Any) -> None:
    if unit[0] == "file":
        return _put(data, {unit[1]: value})
    for name, (section, thing) in _things(data).items():
        clause = dict(_clauses(name, (section, thing))).get(unit[1])
        if unit[:2] == ("setting", name):
            if unit[2] in _OF_A_CLAUSE:
                _list_clauses(name, thing)
            _put(thing, {unit[2]: value})
        elif unit[0] == "clause" and clause is not None:
            inherited = _inherited(data, thing, value or {})
            written = {key: each for key, each in (value or {}).items() if key in clause or each != inherited.get(key)}
            _put(clause, dict.fromkeys(_OF_A_CLAUSE - ({"id"} if value else set())) | written)
            if "clauses" in thing:
                thing["clauses"] = [each for each in thing["clauses"] if each]
        else:
            continue
        if thing in ({}, {"clauses": []}):
            del data[section][name]
    return None


def _put(data: Data, values: Data) -> None:
    for key, value in values.items():
        if value is None:
            data.pop(key, None)
        else:
            data[key] = value
