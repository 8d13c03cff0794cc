"""An engineer's answer about a cell or a clause, and what it counts for now."""

from dataclasses import dataclass
from typing import Literal

from ...basics.bands import Band
from ...basics.messages import Location

Value = float | str | bool | None

# confirmed: it is as the engineer read it. lapsed: it has changed since. other_edition: they read another text.
# disputed: they said that it is wrong. reopened: it has changed since they said so, and nobody has confirmed it.
# gone: the code has no such thing any more.
State = Literal["confirmed", "lapsed", "other_edition", "disputed", "reopened", "gone"]


@dataclass(frozen=True)
class Subject:
    """A cell or clause by what it says, wherever it is written. Sheets store these fields under these names."""

    code: str
    kind: Literal["cell", "clause"]
    owner: str  # the table; or the value or check
    name: str  # the column; or the clause's id
    value: Value  # in N, mm and degrees; of a clause, a digest of its meaning
    keys: tuple[Band | frozenset[str] | bool | None, ...] = ()
    unit: str = ""  # in which the sheet shows the value, or `word` or `yes/no`
    workbook: str = ""


@dataclass(frozen=True)
class Answer:
    subject: Subject
    where: Location  # in the sheet
    about: str  # in the sheet's words
    objects: bool
    vouched: tuple[Value, ...]  # the value ticked, or the one given instead; none if it is only said to be wrong
    correction: str  # as typed
    name: str
    date: str
    edition: str


@dataclass(frozen=True)
class Confirmation:
    state: State
    answer: Answer
    where: Location  # of the cell or clause
    ref: str = ""
    against: Answer | None = None  # of an objection: an answer that confirms the same thing
    with_reading: bool = False  # the clause is partly our own decision, which no standard can confirm

    @property
    def is_confirmed(self) -> bool:
        return self.state == "confirmed"

    @property
    def holds_joints(self) -> bool:
        return self.state in ("disputed", "reopened")

    @property
    def is_answered(self) -> bool:
        """Asking again would settle nothing."""
        return self.state in ("confirmed", "disputed")
