"""A user's translations, brought up to a release: those in a catalogue, and those written beside the English."""

from typing import Any

from ...basics.built_in import LANGUAGES
from ...basics.catalogues import CatalogueFault, catalogue_bytes, read_catalogue, translations_in
from ...basics.voice import as_text


def merged_catalogue(was: bytes, yours: bytes, release: bytes | None) -> bytes:
    """The release's, with each translation that the user changed or added. A faulty one stays, for lint to name."""
    if release in (None, was, yours):
        return yours
    try:
        read_catalogue(yours)
        merged = read_catalogue(release or b"")
    except CatalogueFault:
        return yours
    for (context, english), words in translations_in(yours).items():
        if translations_in(was).get((context, english)) != words:
            entry = merged.get(english, context) or merged.add(english, context=context)
            entry.string = words
            entry.flags.discard("fuzzy")
    return catalogue_bytes(merged)


def alike_in_form(was: Any, yours: Any, release: Any) -> tuple[Any, Any, Any]:
    """A text whose translations the release keeps in catalogues. Only those that the user changed stay beside it."""
    old, own, new = map(as_text, (was, yours, release))
    if not all(isinstance(each, dict) and isinstance(each.get("en"), str) for each in (old, own, new)):
        return was, yours, release
    moved = [lang for lang in LANGUAGES[1:] if lang in old and lang not in new]
    if yours == was or not (moved or isinstance(yours, dict)):
        return was, yours, release
    # A catalogue knows nothing of English that the user reworded, so that keeps all its translations.
    spare = [lang for lang in moved if own.get(lang) == old[lang] and own["en"] == old["en"]]
    return {key: old[key] for key in old if key not in moved}, {key: own[key] for key in own if key not in spare}, new


def without_languages(place: tuple[str, ...]) -> tuple[str, ...]:
    """The place of a text in a file, whichever languages it is written in."""
    return place[:-1] if place and place[-1] in LANGUAGES else place
