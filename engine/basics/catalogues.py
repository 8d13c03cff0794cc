"""Translations, from gettext catalogues: `languages/ru.po` holds the Russian of every English text."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from io import BytesIO
from typing import TYPE_CHECKING

from .built_in import LANGUAGES, built_in_folder
from .cache import content_hash, remembered
from .messages import Text

if TYPE_CHECKING:
    from babel.messages import Catalog

_PATH = re.compile(r"languages/([a-z]{2,3}(?:_[A-Za-z]{2,4})?)\.po")

Entry = tuple[str | None, str]  # a context, and the English
Files = Mapping[str, bytes]


class CatalogueFault(Exception):
    def __init__(self, line: int | None) -> None:
        super().__init__(line)
        self.line = line


@dataclass(frozen=True)
class Catalogues:
    layers: tuple[tuple[str, bytes], ...]  # a language and its file; a later one goes over an earlier, entry by entry

    @cached_property
    def languages(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(("en", *(lang for lang, _ in self.layers))))

    @cached_property
    def _entries(self) -> dict[str, Mapping[Entry, str]]:
        """By language. To find its equal in the shared store, whole files may have to be compared."""
        return {}

    def find(self, lang: str, english: str, context: str | None = None) -> str | None:
        """An entry for this very context goes before one for any."""
        if (entries := self._entries.get(lang)) is None:
            entries = self._entries[lang] = _entries(self, lang)
        return entries.get((context, english)) or entries.get((None, english))

    def filled(self, text: Text, context: str | None = None, languages: Sequence[str] = LANGUAGES) -> dict[str, str]:
        """With the languages that it does not give itself. Schedules are read in all the built-in ones at once."""
        found = dict(text)
        for lang in languages if "en" in text else ():
            if lang not in found and (words := self.find(lang, text["en"], context)):
                found[lang] = words
        return found


def language_of(path: str) -> str | None:
    """That of a catalogue; None for any other file of a library."""
    found = _PATH.fullmatch(path)
    return found[1] if found and found[1] != "en" else None


def catalogues_in(*layers: Files) -> Catalogues:
    found = ((lang, files[path]) for files in layers for path in sorted(files) if (lang := language_of(path)))
    return Catalogues(tuple(dict.fromkeys(found)))


@cache
def built_in_catalogues() -> Files:
    return {
        f"languages/{lang}.po": (built_in_folder("languages") / f"{lang}.po").read_bytes() for lang in LANGUAGES[1:]
    }


def read_catalogue(content: bytes) -> "Catalog":
    from babel.messages.pofile import PoFileError, read_po  # slow to import, and the entries are cached

    try:
        return read_po(BytesIO(content.removeprefix(b"\xef\xbb\xbf")), charset="utf-8", abort_invalid=True)
    except PoFileError as error:
        raise CatalogueFault(error.lineno + 1) from error
    except (ValueError, LookupError) as error:  # its encoding, or a header
        raise CatalogueFault(None) from error


def catalogue_bytes(catalogue: "Catalog") -> bytes:
    from babel.messages.pofile import write_po

    catalogue.charset = "utf-8"
    write_po(content := BytesIO(), catalogue, width=0, include_lineno=False, ignore_obsolete=True)
    return content.getvalue().rstrip() + b"\n"


@lru_cache(maxsize=32)
def translations_in(content: bytes) -> dict[Entry, str]:
    """Without the entries that are marked as needing work. Of a faulty file none: lint names its fault."""

    def read() -> dict[Entry, str]:
        with suppress(CatalogueFault):
            return {
                (entry.context, entry.id): entry.string
                for entry in read_catalogue(content)
                if isinstance(entry.id, str) and isinstance(entry.string, str)
                if entry.id and entry.string.strip() and not entry.fuzzy
            }
        return {}

    return remembered(("catalogue", content_hash({"": content})), read, bool, None)


@lru_cache(maxsize=32)
def _entries(catalogues: Catalogues, lang: str) -> Mapping[Entry, str]:
    layers = [translations_in(content) for each, content in catalogues.layers if each == lang]
    return layers[0] if len(layers) == 1 else {entry: words for layer in layers for entry, words in layer.items()}
