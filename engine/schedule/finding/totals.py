"""A row that begins with a word such as Total is passed over only if its numbers are totals of the rows above."""

import numpy as np

from ...basics.arrays import Floats, Indices
from ...basics.units import RATIO, Unit
from ..grid import Column, Sheet
from ..notation.known_words import flaw
from ..notation.numbers import Marks, Unreadable, parse_amount

_PLAIN = Unit("", RATIO, 1.0)
_ROUNDING = 0.005
_SECTIONS_TRIED = 20


def _number(text: str) -> float:
    try:
        return parse_amount(text, _PLAIN, Marks(comma=True))[0]
    except Unreadable:
        return np.nan


class Totals:
    def __init__(self, sheet: Sheet, joints: Indices, others: Indices, marks: Column | None) -> None:
        """`others` are the rows that are no joints; a subtotal begins below one of them."""
        self.sheet, self.joints, self.marks = sheet, joints, marks
        self.starts = np.unique(joints.searchsorted(others))
        self._numbers: dict[int, Floats] = {}

    def holds_total(self, row: int, place: int) -> bool:
        """The sum of one joint's load cases is no total: it may be the case that governs."""
        text, end = self.sheet.columns[place].text(row), int(self.joints.searchsorted(row))
        if flaw(text):
            return text.upper().startswith(("=SUM", "=ROUND(SUM", "=СУММ"))
        if place not in self._numbers:
            column = self.sheet.columns[place].take(self.joints)
            self._numbers[place] = np.nan_to_num([*map(_number, column.texts)])[column.codes]
        for start in (*self.starts[self.starts < end][: -_SECTIONS_TRIED - 1 : -1].tolist(), 0):
            if len(above := self._numbers[place][start:end]) == 1 or self._are_several(self.joints[start:end]):
                totals = [above.sum(), np.abs(above).sum()]
                if np.isclose(_number(text), totals, rtol=_ROUNDING).any():
                    return True
        return False

    def _are_several(self, rows: Indices) -> bool:
        if self.marks is None:
            return True
        codes = self.marks.codes[rows[self.marks.filled[rows]]]
        return not len(codes) or bool((self.marks.texts[codes] != self.marks.texts[codes[0]]).any())
