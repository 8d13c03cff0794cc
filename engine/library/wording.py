"""A ruleset's wording: its translations, and gaps that name nothing."""

from collections.abc import Iterable, Iterator, Mapping

from ..basics.catalogues import Catalogues
from ..basics.messages import Fault, Location, Text
from ..basics.voice import GAP
from ..language.checker import unknown_name
from .drafts import SECTIONS, WORDED_KEYS, Draft
from .schema import Manifest, RulesetText
from .table import Table

_SETTINGS = ("title", "says", "denies", "help")
_OF_CLAUSES = ("reading", "note", *WORDED_KEYS)

# A text as it was read, and its context in a catalogue: the name of the thing or paragraph that it speaks of.
Worded = tuple[str | None, dict[str, str]]


def translate(texts: Iterable[Worded], catalogues: Catalogues) -> None:
    for context, text in texts:
        text.update(catalogues.filled(text, context))


def title_in_own_terms(code_id: str, drafts: Mapping[str, Draft], catalogues: Catalogues) -> None:
    """A code may have a term of its own for what others share: an entry with the context `CODE/name`."""
    for name, draft in drafts.items():
        title = dict(draft.settings.get("title", {}))
        for lang, words in title.items() if "en" in title else ():
            general, usual, own = (catalogues.find(lang, title["en"], at) for at in (None, name, f"{code_id}/{name}"))
            if own != general and words == usual:  # a translation that stands beside the English wins
                draft.settings["title"] = draft.settings["title"] | {lang: own}


def texts_of_manifest(manifest: Manifest) -> Iterator[Worded]:
    return ((None, text) for text in (manifest.title, manifest.edition, *manifest.not_covered))


def texts_of_ruleset(ruleset: RulesetText) -> Iterator[Worded]:
    if ruleset.read_in:
        yield None, ruleset.read_in
    for ref, paragraph in ruleset.paragraphs.items():
        yield from ((ref, text) for text in (paragraph.says, paragraph.out_of_scope) if text)
    for section in SECTIONS:
        for name, thing in getattr(ruleset, section).items():
            written = vars(thing)
            texts = [written.get(key) for key in _SETTINGS]
            texts += [choice.label for choice in written.get("choices", {}).values()]
            texts += written.get("refused", {}).values()
            texts += [getattr(clause, key) for clause in (thing, *thing.clauses) for key in _OF_CLAUSES]
            yield from ((name, text) for text in texts if text)


def wording_faults(drafts: Mapping[str, Draft], tables: Mapping[str, Table]) -> Iterator[Fault]:
    known = {name for name, draft in drafts.items() if draft.role in ("input", "value")}
    known |= {f"{name}.{column}" for name, table in tables.items() if not table.keys for column in table.columns}
    for text, where in _texts(drafts):
        for gap in sorted({gap for words in text.values() for gap in GAP.findall(words)} - known):
            yield Fault(where, unknown_name("unknown_name", gap, known).message)


def _texts(drafts: Mapping[str, Draft]) -> Iterator[tuple[Text, Location]]:
    for draft in drafts.values():
        yield from ((draft.settings[key], draft.places[key]) for key in _SETTINGS if key in draft.settings)
        for clause in draft.clauses:
            for key in _OF_CLAUSES:
                if (text := getattr(clause.text, key)) is not None:
                    yield text, clause.spot.at(key)
