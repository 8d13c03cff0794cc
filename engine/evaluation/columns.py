"""How values are held while rules run.

A number is a float, a condition one of three small integers, a word its place in a vocabulary, and a group an object.
A column of one element stands for the same value in every row, so a topic that no row concerns costs nothing.
"""

from functools import reduce
from itertools import repeat
from operator import is_
from typing import Any

import numpy as np

from ..basics.arrays import NOISE, Array, Mask
from ..language.tree import MIRRORED
from ..language.types import LinesType, NumberType, TruthType, Type, WordType

# In this order, `and` is the least of its operands and `or` the greatest.
FALSE, UNKNOWN, TRUE = 0, 1, 2
NO_WORD = -1
EVERY_ROW: Mask = np.ones(1, dtype=bool)
NO_ROW: Mask = np.zeros(1, dtype=bool)


def constant(value: object, dtype: type) -> Array:
    """A column of one element that every evaluation shares."""
    column: Array = np.full(1, value, dtype=dtype)
    column.flags.writeable = False
    return column


NO_NUMBER = constant(np.nan, np.float64)
_TRUTHS = [constant(value, np.int8) for value in (FALSE, UNKNOWN, TRUE)]
_UNKNOWNS: dict[type, Array] = {
    NumberType: NO_NUMBER,
    TruthType: _TRUTHS[UNKNOWN],
    WordType: constant(NO_WORD, np.int32),
    LinesType: constant(None, object),
}


def truth(value: int) -> Array:
    return _TRUTHS[value]


def unknown_of(kind: Type) -> Array:
    return _UNKNOWNS[type(kind)]


def is_unknown(column: Array) -> Mask:
    found: Mask
    if column.dtype == np.float64:
        found = np.isnan(column)
    elif column.dtype == object:
        found = np.fromiter(map(is_, column.tolist(), repeat(None)), dtype=bool, count=len(column))
    else:
        found = column == (UNKNOWN if column.dtype == np.int8 else NO_WORD)
    return found


def marks_of(column: Array) -> Array:
    """Numbers by their bits, so that an unknown equals an unknown."""
    return column.view(np.int64) if column.dtype == np.float64 else column


def squeezed(column: Array) -> Array:
    """One element for a column that is the same throughout."""
    if len(column) <= 1 or column.dtype == object:
        return column
    marks = marks_of(column)
    first = marks.item(0)
    return column[:1] if first == marks.item(-1) == marks.item(len(marks) // 2) and (marks == first).all() else column


def has_any(rows: Mask) -> bool:
    """`any`, whose call is slow beside the one element that most masks have."""
    return bool(rows.item() if len(rows) == 1 else rows.any())


def either(*masks: Mask) -> Mask:
    """The rows in any of them. NumPy's `|` is slowest where one side has a single element."""
    filled = [mask for mask in masks if has_any(mask)]
    return reduce(np.logical_or, filled) if filled else NO_ROW


def both(one: Mask, other: Mask) -> Mask:
    if len(other) == 1:
        return one if other.item() else NO_ROW
    return one & other if len(one) > 1 else other if one.item() else NO_ROW


def chosen(rows: Mask, there: Array, elsewhere: Array) -> Array:
    """`np.where`, by arithmetic on the bits: its own branching is several times slower on rows that alternate."""
    if there.dtype == object or len(rows) == 1:
        return np.where(rows, there, elsewhere)
    bits = f"i{there.itemsize}"
    base = elsewhere.view(bits)
    found: Array = (there.view(bits) ^ base) * rows ^ base
    return found.view(there.dtype)


def truths(holds: Mask, unknown: Mask = NO_ROW) -> Array:
    if len(holds) == len(unknown) == 1:
        return truth(UNKNOWN if unknown[0] else TRUE if holds[0] else FALSE)
    found = holds.view(np.int8) * np.int8(TRUE)
    return squeezed(chosen(unknown, truth(UNKNOWN), found) if has_any(unknown) else found)


def compare(operator: str, left: Array, right: Array) -> Mask:
    """Comparison that the noise of floating point cannot tip."""
    if len(left) < len(right):
        operator, left, right = MIRRORED[operator], right, left
    found: Mask
    match operator:
        case "<=":
            found = left <= _shifted(right, NOISE)
        case ">":
            found = left > _shifted(right, NOISE)
        case ">=":
            found = left >= _shifted(right, -NOISE)
        case "<":
            found = left < _shifted(right, -NOISE)
        case _:
            found = (compare("<=", left, right) & compare(">=", left, right)) == (operator == "==")
    return found


def _shifted(numbers: Array, share: float) -> Array:
    """Each moved up by a share of its size."""
    return numbers * (1 + share * np.sign(numbers) if (numbers < 0).any() else 1 + share)


def same(one: Array, other: Array) -> Mask:
    found: Mask = compare("==", one, other) if one.dtype == np.float64 else one == other
    return found


def at(column: Array, row: int) -> Any:
    return column.item(row if len(column) > 1 else 0)


class Vocabulary:
    def __init__(self) -> None:
        self.words: list[str] = []
        self._places: dict[str, int] = {}

    def place(self, word: str | None) -> int:
        if word is None:
            return NO_WORD
        if word not in self._places:
            self._places[word] = len(self.words)
            self.words.append(word)
        return self._places[word]

    def encode(self, values: Any, kind: Type) -> Array:
        """A column from plain values, with None for unknown."""
        if isinstance(kind, WordType):
            places = {word: self.place(word) for word in dict.fromkeys(values)}
            return np.fromiter(map(places.__getitem__, values), np.int32, len(values))
        if isinstance(kind, TruthType) and isinstance(values, np.ndarray) and values.dtype == bool:
            return values.view(np.int8) * np.int8(TRUE)
        if isinstance(kind, TruthType):
            return np.array([UNKNOWN if value is None else TRUE * bool(value) for value in values], dtype=np.int8)
        return np.asarray(values, dtype=object if isinstance(kind, LinesType) else np.float64)

    def decode(self, column: Array) -> Array:
        """The plain values of a column that has nothing unknown."""
        if column.dtype == np.int32:
            return np.array(self.words, dtype=object)[column]
        return column == TRUE if column.dtype == np.int8 else column
