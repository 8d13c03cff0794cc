"""A library: its codes, each loaded when first asked for."""

from collections.abc import Callable
from functools import cache, cached_property
from os import PathLike
from pathlib import Path
from typing import TypeVar

from ..basics.cache import remembered
from ..basics.errors import LibraryError, WeldcodeError
from ..basics.messages import Fault
from ..basics.voice import Voice
from ..basics.words import fold, nearest
from .model import Code
from .source import Source
from .storage import read_source

_Kept = TypeVar("_Kept")


class Library:
    """The loader is slow to import, and a run that finds its codes in the cache does without it."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self._loaded: dict[str, tuple[Code | None, list[Fault]]] = {}

    @cached_property
    def code_ids(self) -> list[str]:
        held = [part for part in self.source.holds if part in self.source.of(part).code_ids]
        return list(dict.fromkeys([*self.source.code_ids, *held]))

    @cached_property
    def common(self) -> Code:
        """The columns that every code knows, as a code with no checks."""

        def build() -> tuple[Code | None, list[Fault]]:
            from .loader import load_common

            return load_common(self.source)

        return _sound(*self.remembered(("common",), build, lambda loaded: loaded[0]))

    def load(self, code_id: str) -> tuple[Code | None, list[Fault]]:
        """A code and all its faults; no code if any of them is an error."""

        def build() -> tuple[Code | None, list[Fault]]:
            from .loader import load_code

            return load_code(self.source.of(code_id), code_id)

        if code_id not in self._loaded:
            loaded = self.remembered(("code", code_id), build, lambda loaded: loaded[0])
            self._loaded[code_id] = self._with_confirmations(*loaded) if self.source.confirmations else loaded
        return self._loaded[code_id]

    def _with_confirmations(self, code: Code | None, faults: list[Fault]) -> tuple[Code | None, list[Fault]]:
        """A sheet that cannot be read may hold a correction, so no code runs beside it."""
        from .confirmations.folder import answers_in
        from .confirmations.weighing import with_answers

        answers, unread = answers_in(self.source)
        return with_answers(code, answers, self.find_code) if code and not unread else None, [*faults, *unread]

    def code(self, name: str) -> Code:
        code_id = self.find_code(name)
        if code_id is None:
            near = nearest(name, self.code_ids, cutoff=0.5)
            key = "rulesets.unknown_code_near" if near else "rulesets.unknown_code"
            raise WeldcodeError(key, code=name, near=near, codes=self.code_ids)
        return _sound(*self.load(code_id))

    def find_code(self, name: str) -> str | None:
        """The id of the code that a user's text names, by its id, title or alias."""
        return name if name in self.code_ids else self._code_names.get(fold(name).rstrip("*"))

    @cached_property
    def _code_names(self) -> dict[str, str]:
        return self.remembered(("names",), self._read_code_names, bool)

    def _read_code_names(self) -> dict[str, str]:
        from .loader import read_manifest

        names: dict[str, str] = {}
        for code_id in self.code_ids:
            manifest = read_manifest(self.source.of(code_id), code_id, [])
            others = [*manifest.title.values(), *manifest.aliases] if manifest else []
            names |= {fold(name).rstrip("*"): code_id for name in others}
        return names | {fold(code_id): code_id for code_id in self.code_ids}

    def remembered(self, key: tuple[str, ...], build: Callable[[], _Kept], sound: Callable[[_Kept], object]) -> _Kept:
        """Something that follows from the rulesets and tables alone, kept between runs if it is sound."""
        return remembered((*key, self.source.rules_hash), build, sound, outside=self.source.folder)

    def voice(self, lang: str = "en", units: str = "si") -> Voice:
        return Voice(lang, units, self.source.laid_over)


def _sound(code: Code | None, faults: list[Fault]) -> Code:
    if code is None:
        raise LibraryError([fault for fault in faults if not fault.warning])
    return code


@cache
def built_in_library() -> Library:
    return Library(Source())


def open_library(folder: str | PathLike[str] | None = None) -> Library:
    """A folder's files just as they lie. `audit.opening` brings them up to this release, and finds their faults."""
    return built_in_library() if folder is None else Library(read_source(Path(folder)))
