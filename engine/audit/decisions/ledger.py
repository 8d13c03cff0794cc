"""What a sheet of decisions remembers of itself: what each row showed, and so what each decision was made on.

It lies on a hidden sheet of the same workbook, so a copy that was sent away and comes back brings its own.
"""

import base64
import zlib
from collections.abc import Iterable
from dataclasses import dataclass, field

from pydantic import TypeAdapter

from ...basics import limits
from ..revisions.cells import UNMARKED, Value
from .grounds import Grounds
from .model import Answer, Words

OPEN = "open"
# What else may become of a joint's finding, from what most needs to be seen. Only the last two close it.
FATES = (
    *("unjudged", "unchecked", "case_removed"),
    *("lapsed", "returned", "moved"),
    *("removed", "withdrawn", "mended"),
)
UNSETTLED, ELSEWHERE, CLOSED = FATES[:3], FATES[3:6], FATES[-2:]
_PIECE = 30_000  # a cell holds 32,767 characters

Rows = list[tuple[str | None, dict[str, Value]]]  # of a joint: each load case's name and cells


@dataclass(frozen=True, slots=True)
class Basis:
    """A finding as a row showed it."""

    cells: str  # a key of `Ledger.cells`, if they were kept
    grounds: str  # a key of `Ledger.grounds`
    utilisation: float | None = None
    rows: int = 1  # of the joint
    cases: tuple[str | None, ...] = ()  # the worst few in which it was found


@dataclass(slots=True)
class Member:
    """One joint of a remark."""

    key: str
    id: str  # as the latest schedule that had it called it
    basis: Basis
    fate: str = OPEN
    ruling: Answer | None = None  # the decision that was made while the row showed it as open
    was_closed: bool = False  # since that decision, or since it was raised

    @property
    def is_marked(self) -> bool:
        return not self.key.startswith(UNMARKED)


@dataclass(eq=False)
class Entry:
    id: str  # the same in every copy of the row and of the workbook
    number: str
    topic: str
    raised: int  # the revision
    members: list[Member]
    requirement: Words = field(default_factory=dict)
    worded: dict[str, str] = field(default_factory=dict)  # clause, wrong and remedy, when last it was open
    answer: Answer = field(default_factory=Answer)
    history: list[Words] = field(default_factory=list)
    # Hashes by column: of the program's own text in its columns, and of what stood in the others.
    written: dict[str, str] = field(default_factory=dict)
    deleted: bool = False

    @property
    def listed(self) -> list[Member]:
        """The joints that its row names: those that a decision would be about, if there are any."""
        return [member for member in self.members if member.fate == OPEN] or self.members


@dataclass
class Ledger:
    lang: str
    file: str = ""  # the name under which it was last brought up to date
    revision: int = 0
    fingerprint: str = ""
    marks: list[str] = field(default_factory=list)  # a sample of the schedule's, by which another project's is told
    headers: dict[str, str] = field(default_factory=dict)  # as last seen, by column
    entries: list[Entry] = field(default_factory=list)
    cells: dict[str, Rows] = field(default_factory=dict)
    grounds: dict[str, Grounds] = field(default_factory=dict)


_ADAPTER = TypeAdapter(Ledger)


def ledger_pieces(ledger: Ledger) -> list[str]:
    """As text that no spreadsheet alters, and that shows any damage."""
    bases = [member.basis for entry in ledger.entries for member in entry.members]
    ledger.cells = {key: ledger.cells[key] for key in sorted({each.cells for each in bases} & ledger.cells.keys())}
    ledger.grounds = {
        key: ledger.grounds[key] for key in sorted({each.grounds for each in bases} & ledger.grounds.keys())
    }
    text = base64.b64encode(zlib.compress(_ADAPTER.dump_json(ledger))).decode()
    return [f"#{text[at : at + _PIECE]}" for at in range(0, len(text), _PIECE)]


def ledger_from(pieces: Iterable[str]) -> Ledger:
    """Raises ValueError or zlib.error for one that is damaged."""
    unpacking = zlib.decompressobj()
    content = unpacking.decompress(base64.b64decode("".join(piece[1:] for piece in pieces)), limits.FILE_BYTES)
    if not unpacking.eof:
        raise ValueError("cut short")
    return _ADAPTER.validate_json(content)
