"""A row's history. It is kept in every language, so that the sheet can follow a change of language."""

from collections.abc import Callable, Sequence

from ...basics.built_in import LANGUAGES
from ...basics.voice import Voice
from ...library.library import Library
from ..revisions.cells import shortened
from .ledger import Entry, Ledger, Member
from .model import Words


class History:
    def __init__(self, ledger: Ledger, library: Library, units: str) -> None:
        self.ledger, self.voices = ledger, {lang: library.voice(lang, units) for lang in LANGUAGES}

    def words(self, say: Callable[[Voice], str]) -> Words:
        return {lang: say(voice) for lang, voice in self.voices.items()}

    def add(self, entry: Entry, say: Callable[[Voice], str]) -> None:
        revision = self.ledger.revision
        entry.history.append(self.words(lambda voice: voice("decisions.event", revision=revision, text=say(voice))))


def name_of(member: Member, voice: Voice) -> str:
    return member.id if member.is_marked else voice("revisions.row", number=member.id)


def names_of(members: Sequence[Member], voice: Voice, most: int) -> str:
    return shortened([name_of(member, voice) for member in members], voice, most)
