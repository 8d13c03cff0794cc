"""Whose version of a thing holds: the user's or the release's. Every kind of file is settled here."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Literal, TypeVar

from ...basics.messages import Message, message
from ...library.base import Conflict, ConflictKind

NOTHING = "—"

Choice = Literal["keep", "take"]
_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Subject:
    file: str  # the user's
    target: str  # where it goes in the release
    key: tuple[str, ...] = ()
    about: str = ""

    def under(self, *key: str, about: str | None = None) -> "Subject":
        words = ", ".join(filter(None, (self.about, *key))) if about is None else about
        return replace(self, key=(*self.key, *key), about=words)


class Referee:
    """Once a library is upgraded its base no longer shows a conflict, so those left undecided are given here."""

    def __init__(self, undecided: Iterable[Conflict] = (), choices: Mapping[int, Choice] | None = None) -> None:
        self._earlier = {(each.file, each.key): each for each in undecided}
        self._choices = choices or {}
        self._open: dict[tuple[str, tuple[str, ...]], Conflict] = {}
        self.losses: dict[str, Message] = {}  # by the user's file: the first edit that has no place in the release

    def earlier(self, file: str) -> list[Conflict]:
        return [each for each in self._earlier.values() if each.file == file]

    def is_undecided(self, subject: Subject) -> bool:
        return (subject.file, subject.key) in self._earlier

    def settle(
        self,
        subject: Subject,
        versions: tuple[_Value, _Value, _Value],
        show: Callable[[_Value], str],
        claimed: bool = False,
    ) -> _Value:
        """The versions are the base's, the user's and the release's. A claimed one is the user's even if unchanged."""
        was, yours, release = versions
        if yours == release:
            return yours
        if yours == was and not claimed:
            return release
        shown = show(was), show(yours), show(release)
        return release if self.release_wins(subject, shown, anew=release != was) else yours

    def release_wins(
        self,
        subject: Subject,
        shown: tuple[str, str, str],
        anew: bool,
        kind: ConflictKind = "value",
    ) -> bool:
        """Notes a conflict if the release has just changed the thing, or if one is still undecided."""
        was, yours, release = shown
        earlier = self._earlier.get((subject.file, subject.key))
        if earlier and earlier.yours != yours:  # they have chosen, by editing it again
            earlier = None
        if earlier and earlier.number in self._choices:
            return self._choices[earlier.number] == "take"
        if earlier:
            conflict = replace(earlier, file=subject.target, release=release if anew else earlier.release)
        elif anew:
            conflict = Conflict(kind, subject.target, subject.key, subject.about, was, yours, release)
        else:
            return False
        self._open[subject.target, subject.key] = conflict
        return False

    def lose(self, file: str, reason: str, /, **values: object) -> None:
        self.losses.setdefault(file, message(f"releases.{reason}", file=file, **values))

    def undecided(self) -> tuple[Conflict, ...]:
        last = max((each.number for each in self._earlier.values()), default=0)
        new = [each for each in self._open.values() if not each.number]
        numbered = [replace(each, number=number) for number, each in enumerate(new, start=last + 1)]
        return (*sorted((each for each in self._open.values() if each.number), key=lambda each: each.number), *numbered)
