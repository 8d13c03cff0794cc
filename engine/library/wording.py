"""Faults in a ruleset's wording: a missing translation, or a gap that names nothing."""

from collections.abc import Iterator, Mapping

from ..basics.errors import LANGUAGES, Fault, Location, Text, message
from ..basics.voice import GAP
from ..language.checker import unknown_name
from .drafts import WORDED_KEYS, Draft
from .table import Table

_SETTINGS = ("title", "says", "denies", "help")
_OF_CLAUSES = ("reading", "note", *WORDED_KEYS)


def wording_faults(drafts: Mapping[str, Draft], tables: Mapping[str, Table]) -> Iterator[Fault]:
    known = {name for name, draft in drafts.items() if draft.role in ("input", "value")}
    known |= {f"{name}.{column}" for name, table in tables.items() if not table.keys for column in table.columns}
    for text, where in _texts(drafts):
        yield from translation_faults(text, where)
        for gap in sorted({gap for words in text.values() for gap in GAP.findall(words)} - known):
            yield Fault(where, unknown_name("unknown_name", gap, known).message)


def translation_faults(text: Text, where: Location) -> Iterator[Fault]:
    if lacking := [lang for lang in LANGUAGES if not text.get(lang)]:
        yield Fault(where, message("rulesets.no_translation", languages=lacking), warning=True)


def _texts(drafts: Mapping[str, Draft]) -> Iterator[tuple[Text, Location]]:
    for draft in drafts.values():
        yield from ((draft.settings[key], draft.places[key]) for key in _SETTINGS if key in draft.settings)
        for clause in draft.clauses:
            for key in _OF_CLAUSES:
                if (text := getattr(clause.text, key)) is not None:
                    yield text, clause.spot.at(key)
