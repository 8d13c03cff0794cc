"""A library as it runs under a release: what the user left alone is the release's, and their edits lie over it."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from ...basics.built_in import LANGUAGES
from ...basics.messages import Fault, Message, message
from ...basics.voice import Voice
from ...library.base import Base, Hold
from ...library.library import Library
from ...library.meaning import meaning_of
from ...library.readers import Readers
from ...library.source import Source
from ..lint.clauses import clause_faults
from .carrying import Carrier
from .effect import Version, lost_clauses, lost_effects
from .meetings import note_meetings
from .referee import Choice, Referee
from .step import Files, Step


def follow(stored: Source, base: Base, release: Base, choices: Mapping[int, Choice] | None = None) -> Source:
    """What `upgrade` writes, less whatever the library held already. Until then it is worked out on opening."""
    following = _Following(stored, base, release, Referee(base.undecided, choices))
    holds = tuple(following.holds())
    old = Source({**base.files, **following.edited}, standalone=True, base=Base(base.release, base.files, holds=holds))
    held = {base.release: old} if holds else {}
    own = {path: release.files[path] for path in following.copies()} | following.carried
    return Source(
        own, base=Base(release.release, release.files, following.referee.undecided(), kept=base.kept), held=held
    )


class _Following:
    def __init__(self, stored: Source, base: Base, release: Base, referee: Referee) -> None:
        self.stored, self.referee, self.step = stored, referee, Step(base.files, release.files)
        self.edited = {path: content for path, content in stored.own.items() if content != base.files.get(path)}
        self.carried = Carrier(self.step, referee, self.edited).carry()
        self.was, self.release = _library(base.files), _library(release.files)
        self.yours, self.merged = _library(base.files, self.edited), _library(release.files, self.carried)

    def copies(self) -> list[str]:
        """The built-in files that the folder has. One that had nearly all of them gets the new ones too."""
        had = [path for path in self.stored.own if path in self.step.old]
        return list(self.step.new if 2 * len(had) > len(self.step.old) else filter(None, map(self.step.successor, had)))

    def holds(self) -> Iterator[Hold]:
        reasons: dict[str, Message] = {}
        for path, reason in self.referee.losses.items():
            outside = [] if path.startswith(("rulesets/", "tables/")) else [path.rpartition("/")[0]]
            for part in (*self._readers[0].of(path), *outside):
                reasons.setdefault(part, reason)
        touched = {
            id
            for readers, paths in zip(self._readers, (self.edited, self.carried), strict=True)
            for path in paths
            for id in readers.of(path)
        }
        for code_id in sorted(touched - reasons.keys() - self.stored.holds.keys()):
            if obstacle := next(self._obstacles(code_id), None):
                reasons[code_id] = obstacle
        for part in sorted(reasons.keys() - self.stored.holds.keys()):
            yield Hold(part, {lang: Voice(lang).say(reasons[part]) for lang in LANGUAGES})

    @cached_property
    def _readers(self) -> tuple[Readers, Readers]:
        return Readers(self.yours.source), Readers(self.merged.source)

    def _obstacles(self, code_id: str) -> Iterator[Message]:
        if code_id not in self.merged.code_ids:
            yield message("releases.code_gone")
            return
        yours, merged = _version(self.yours, code_id), _version(self.merged, code_id)
        # One that did not work on its base either has a fault of its own, or was written for this release.
        is_sound = yours and not _errors(self.yours, code_id, self.edited)
        if errors := _errors(self.merged, code_id, self.carried):
            if is_sound:
                yield message("releases.no_longer_fits", where=errors[0].where, fault=errors[0].message)
            return
        was, release = _version(self.was, code_id), _version(self.release, code_id)
        assert merged is not None
        if yours and not (was and release):
            yield from lost_clauses(yours, merged)
        elif was and release:
            if yours and self.step.old != self.step.new:
                yield from lost_effects(was, yours, release, merged)
            note_meetings(self.referee, was if yours else release, release, merged)


def _library(*layers: Files) -> Library:
    return Library(Source({path: content for layer in layers for path, content in layer.items()}, standalone=True))


def _version(library: Library, code_id: str) -> Version | None:
    code = library.load(code_id)[0] if code_id in library.code_ids else None
    return Version(code, meaning_of(library, code_id)) if code else None


def _errors(library: Library, code_id: str, edited: Files) -> list[Fault]:
    code, faults = library.load(code_id)
    return [fault for fault in (clause_faults([code], edited) if code else faults) if not fault.warning]
