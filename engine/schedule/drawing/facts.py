"""What a cell says, of its own field or of others."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...basics.arrays import Array, Indices
from ...basics.messages import Message

Value = str | float | None  # a choice; a number in N and mm; None for "has no such thing"


@dataclass(frozen=True)
class Fact:
    field: str
    values: tuple[Value, ...]  # any of them agrees with it, and the first fills a blank
    inches: bool = False
    firm: bool = True  # otherwise it only fills a blank, and contradicts nothing
    implied: bool = False  # by a word, not written out: it fills only a field that the code reads
    span: tuple[int, int] | None = None  # of its number in the cell
    size: float = 1.0  # of the unit that this number is in


@dataclass(frozen=True)
class Saying:
    """One cell, understood whole."""

    text: str
    facts: tuple[Fact, ...] = ()
    extreme: float | None = None  # the other value of a load
    notices: tuple[Message, ...] = ()


@dataclass(frozen=True)
class Said:
    """The sayings of a column under one code."""

    field: str
    place: int | None  # None for a default
    rows: Indices
    codes: Array  # for each of the rows, its distinct cell
    sayings: Mapping[int, Saying]
