"""The things of one code, gathered from all its files before anything is checked."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ..basics.messages import Fault, Location, message
from ..basics.yaml_text import Place, YamlText
from ..language.parser import KEYWORDS
from .model import Role
from .schema import ChoiceText, ClauseText, RulesetText, ThingText

WORDED_KEYS = ("exempt", "fail", "warn", "unknown", "remark", "not_checked", "invalid")
OUTCOME_KEYS = ("value", "word", "stated", "check", "suppose", *WORDED_KEYS)
SECTIONS: dict[str, Role] = {"inputs": "input", "values": "value", "checks": "check", "notes": "note"}
_NOT_SETTINGS = {*ClauseText.model_fields, "clauses"}
_SHARED_BY_CLAUSES = {"when", "ref", "trust"}
_ADDED_UP = ("choices", "words", "refused")


@dataclass(frozen=True)
class Spot:
    """A place in a file, which can give the line of anything under it."""

    path: str
    text: YamlText
    place: Place = ()

    def under(self, *place: str | int) -> "Spot":
        return Spot(self.path, self.text, (*self.place, *place))

    def at(self, *place: str | int) -> Location:
        return Location(self.path, self.text.line((*self.place, *place)))


@dataclass(frozen=True)
class ClauseDraft:
    id: str
    text: ClauseText
    spot: Spot
    scope: tuple[tuple[str, Location], ...]
    ref: str | None
    trust: str | None
    else_likely: list[str]


@dataclass
class Draft:
    name: str
    role: Role
    where: Location
    settings: dict[str, Any] = field(default_factory=dict)
    places: dict[str, Location] = field(default_factory=dict)
    clauses: list[ClauseDraft] = field(default_factory=list)
    named_in: set[bool] = field(default_factory=set)  # whether each file that names it is retired


class Drafts(dict[str, Draft]):
    def __init__(self, code_id: str, faults: list[Fault]) -> None:
        super().__init__()
        self.code_id, self.faults = code_id, faults
        self.former_ids: dict[str, list[str]] = {}  # by the id of today's clause

    def add(self, ruleset: RulesetText, file: Spot) -> None:
        for id, former in ruleset.former_ids.items():
            self.former_ids.setdefault(id, []).extend(former)
        for section, role in SECTIONS.items():
            for name, thing in getattr(ruleset, section).items():
                spot = file.under(section, name)
                draft = self.setdefault(name, Draft(name, role, spot.at()))
                if not name.isidentifier() or name in KEYWORDS or name == "coverage":
                    self._fault(spot.at(), "bad_name", name=name)
                elif draft.role != role:
                    self._fault(spot.at(), "name_taken", name=name, other=draft.where)
                else:
                    draft.named_in.add(ruleset.retired)
                    self._add_settings(draft, thing, spot)
                    draft.clauses += self._clauses(name, thing, spot, ruleset, file)

    def _add_settings(self, draft: Draft, thing: ThingText, spot: Spot) -> None:
        for key in sorted(thing.model_fields_set - _NOT_SETTINGS):
            new, old = getattr(thing, key), draft.settings.get(key)
            if old is not None and isinstance(new, list):
                new = [*old, *new]
            elif old is not None and key in _ADDED_UP and (both := _added_up(old, new)) is not None:
                new = both
            elif old is not None and old != new:
                self._fault(spot.at(key), "set_twice", key=key, name=draft.name, other=draft.places[key])
            draft.settings[key] = new
            draft.places.setdefault(key, spot.at(key))

    def _clauses(
        self, name: str, thing: ThingText, spot: Spot, ruleset: RulesetText, file: Spot
    ) -> Iterator[ClauseDraft]:
        scope = [(ruleset.applies, file.at("applies"))] if ruleset.applies else []
        texts: list[tuple[ClauseText, Spot]] = [
            (clause, spot.under("clauses", position)) for position, clause in enumerate(thing.clauses)
        ]
        own_keys = thing.model_fields_set & set(ClauseText.model_fields)
        if texts:
            for key in sorted(own_keys - _SHARED_BY_CLAUSES):
                self._fault(spot.at(key), "belongs_in_a_clause", key=key)
            scope += [(thing.when, spot.at("when"))] if thing.when else []
        elif own_keys:
            texts = [(thing, spot)]
        for text, own in texts:
            if text is not thing and not text.id:
                self._fault(own.at(), "missing_key", name="id")
            ref, trust = (self._cited(key, text, thing, ruleset) for key in ("ref", "trust"))
            if text.assume and not text.ref:
                ref, trust = "assumption", self._cited("trust", text)
            elif text.stated:
                ref, trust = "definition", None
            elif ref == "definition":
                trust = None
            likely = text.else_likely.get(self.code_id, text.else_likely.get("other", []))
            yield ClauseDraft(text.id or name, text, own, tuple(scope), ref, trust, likely)

    def _cited(self, key: str, *holders: object) -> str | None:
        for holder in holders:
            if by_code := getattr(holder, key):
                found: str | None = by_code.get(self.code_id, by_code.get("other"))
                return found
        return None

    def _fault(self, where: Location, key: str, /, **values: object) -> None:
        self.faults.append(Fault(where, message(f"rulesets.{key}", **values)))


def _added_up(old: dict[str, Any], new: dict[str, Any]) -> dict[str, Any] | None:
    """None if a word is set in two ways. A choice that is named again with no label only gains aliases."""
    both = old | new
    for word in old.keys() & new.keys():
        if isinstance(new[word], ChoiceText) and not new[word].label:
            both[word] = old[word].model_copy(update={"aliases": [*old[word].aliases, *new[word].aliases]})
        elif old[word] != new[word]:
            return None
    return both
