"""What one cell of a table means: a header, a key or a value."""

import math
import re
from collections.abc import Iterable
from functools import cache

from ...basics.bands import Band, parse_band
from ...basics.messages import message
from ...basics.units import KINDS, find_unit, units_of
from ...basics.voice import built_in_wording
from ...basics.words import fold, nearest
from ...language.checker import suggestion
from ...language.types import NumberType, TruthType, WordType
from ..model import TRUST_MARKS
from ..table import Column, Pattern
from .sheet import Sheet, Written

YES_NO, WORD = "yes/no", "word"

_DASHES = frozenset("-‐‑‒–—―−")
_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,3}(?:\s[0-9]{3})+|[0-9]+)(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)?")
_THOUSANDS_OR_DECIMAL = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")


class Unusable(Exception):
    """A cell whose fault has been recorded."""


@cache
def spellings(topic: str, key: str) -> frozenset[str]:
    """A word of the format in every language, folded."""
    return frozenset(fold(word) for text in built_in_wording(topic)[key].values() for word in text.split(","))


def split_header(cell: Written) -> tuple[str, str | None]:
    """The name of a column, and the kind that stands in brackets after it."""
    name, bracket, kind = cell.text.splitlines()[0].partition("[")
    return name.strip(), kind.partition("]")[0].strip() if bracket else None


def is_note(text: str) -> bool:
    first_word = re.split(r"[\s.:(]", text, maxsplit=1)[0]
    return fold(first_word) in spellings("workbooks", "word_note")


def unknown_word(sheet: Sheet, cell: Written, key: str, word: str, known: Iterable[str]) -> str | None:
    """Record the fault, and give the word most likely meant."""
    known = list(known)
    near = nearest(word, known, cutoff=0.6)
    hint = suggestion(near) or message("workbooks.choices", known=known)
    sheet.fault(cell.where, key, word=word, hint=hint if known else "")
    return near


def read_trust(sheet: Sheet, cell: Written) -> str:
    for mark in TRUST_MARKS:
        if fold(cell.text) in spellings("words", mark):
            return mark
    unknown_word(sheet, cell, "workbooks.unknown_word", cell.text, TRUST_MARKS)
    return TRUST_MARKS[0]


def read_column(sheet: Sheet, cell: Written, name: str, kind: str | None) -> Column:
    if kind is None or kind == WORD:
        return Column(name, WordType())
    if fold(kind) in spellings("workbooks", "word_yes_no"):
        return Column(name, TruthType())
    unit = find_unit("-" if kind in _DASHES else kind)
    if unit is None:
        known = [found.name for dimension in KINDS.values() for found in units_of(dimension)]
        # Going on with the likely unit spares the reader a false fault in every clause that uses the column.
        return read_column(
            sheet, cell, name, unknown_word(sheet, cell, "workbooks.unknown_unit", kind, [*known, YES_NO]) or "-"
        )
    return Column(name, NumberType(unit.dimension), unit)


class CellReader:
    """Reads the cells of one sheet. Words that differ only in case or alphabet take their column's first spelling."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.words: dict[str, dict[str, str]] = {}

    def pattern(self, cell: Written, key: Column) -> Pattern:
        self._require_usable(cell, key)
        if fold(cell.text) in spellings("workbooks", "word_any"):
            return None
        if key.unit:
            is_number = isinstance(cell.value, float)
            band = Band(float(cell.value), float(cell.value), True, True) if is_number else parse_band(cell.text)
            if band is None:
                raise self._refuse(cell, "workbooks.not_a_band", key)
            return band.scaled(key.unit.size)
        if isinstance(key.type, TruthType):
            return self._truth(cell, key)
        words = [word.strip() for word in re.split(r"[,;\n]", cell.text) if fold(word)]
        if not words:
            raise self._refuse(cell, "workbooks.not_a_key", key)
        return frozenset(self._word(word, key) for word in words)

    def value(self, cell: Written, column: Column) -> float | str | bool | None:
        self._require_usable(cell, column)
        if cell.text in _DASHES:
            return None
        if column.unit:
            return self._number(cell, column) * column.unit.size
        return self._truth(cell, column) if isinstance(column.type, TruthType) else self._word(cell.text, column)

    def _require_usable(self, cell: Written, column: Column) -> None:
        if not self.sheet.usable(cell):
            raise Unusable
        # 90% is a fair way to show a factor of 0.9, but under [%] the cell would show 90 and hold 0.9.
        if cell.percent and column.unit and column.unit.dimension != KINDS["ratio"]:
            raise self._refuse(cell, "workbooks.percent", column)

    def _number(self, cell: Written, column: Column) -> float:
        if isinstance(cell.value, float):
            return float(cell.text)  # to the digits that a spreadsheet shows
        text = cell.text.replace("−", "-")
        if _THOUSANDS_OR_DECIMAL.fullmatch(text):
            raise self._refuse(cell, "workbooks.ambiguous_comma", column)
        number = float(re.sub(r"\s", "", text).replace(",", ".")) if _NUMBER.fullmatch(text) else math.nan
        if not math.isfinite(number):
            raise self._refuse(cell, "workbooks.not_a_number", column)
        return number

    def _truth(self, cell: Written, column: Column) -> bool:
        for word, truth in (("yes", True), ("no", False)):
            if fold(cell.text) in spellings("words", word):
                return truth
        raise self._refuse(cell, "workbooks.not_yes_no", column)

    def _word(self, word: str, column: Column) -> str:
        return self.words.setdefault(column.name, {}).setdefault(fold(word), word)

    def _refuse(self, cell: Written, key: str, column: Column) -> Unusable:
        self.sheet.fault(cell.where, key, text=cell.text, column=column.name)
        return Unusable()
