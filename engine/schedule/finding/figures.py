"""Which cells of a column that no field reads hold numbers."""

import datetime
import re

import numpy as np

from ...basics.arrays import Mask
from ...basics.units import FORCE, LINE_FORCE, MOMENT
from ..grid import Column
from ..notation.known_words import flaw
from ..notation.numbers import DATE, typed_unit
from ..notation.vocabulary import is_one_of

_LONGEST = 40
_DIGIT = re.compile(r"[\d¼-¾⅐-⅞]")
# A number with whatever a drawing puts round one; not a code such as 007, K12 or 3-A.
_FIGURE = re.compile(
    r"(?:[^\W\d]{1,6} ?= ?|(?:max|min|approx|до|ca)\.? ?|[-+−–±≈~<>≤≥'(Ø⌀△] ?|\+/?- ?)*+"
    r"(?!0\d)[.,]?[\d¼-¾⅐-⅞](?!\d*[-/][^\W\d])",
    re.IGNORECASE,
)
_MAY_BE_FIGURE = re.compile(rf"\n(?:[#=]|Err:|{_FIGURE.pattern})", re.IGNORECASE)
_ZERO = re.compile(r"[-+−±]?0[.,]?0*")
_WITH_UNIT = re.compile(r"\d ?([^\W\d][\w/·*²]*)")
_OPENS_WITH_UNIT = re.compile(r"\n(?:\w{1,6}+ ?= ?)?[-+−±≈~ ]*+\d[\d.,]*+ ?([^\W\d][\w/·*²]*)")


def is_figure(text: str) -> bool:
    """Or a cell that may have been one: an error, a formula with no result."""
    return bool(flaw(text) or (len(text) <= _LONGEST and _FIGURE.match(text) and not DATE.fullmatch(text)))


def is_zero(text: str) -> bool:
    return bool(_ZERO.fullmatch(text))


def has_digit(text: str) -> bool:
    return bool(_DIGIT.search(text) or flaw(text))


def names_a_load(text: str) -> bool:
    """Whether a text holds a number in a unit of force or moment. Kilograms and tonnes may be a mass."""
    units = (
        typed_unit(word) for word in _WITH_UNIT.findall(text) if len(word) > 1 and not is_one_of(word, "mass_units")
    )
    return any(unit and unit.dimension in (FORCE, MOMENT, LINE_FORCE) for unit in units)


def figures(column: Column, loosely: bool = False) -> Mask:
    """The rows with a number other than 0. Under a header with a unit, any digit is taken `loosely` for one."""
    if not loosely and not _MAY_BE_FIGURE.search(column.joined):
        return np.zeros(len(column.codes), dtype=bool)
    found = [
        bool(cell)
        if isinstance(cell, float)
        else loosely
        if isinstance(cell, datetime.date | datetime.time)
        else (has_digit if loosely else is_figure)(text) and not is_zero(text)
        for cell, text in zip(column.cells, column.texts, strict=True)
    ]
    return np.array(found, dtype=bool)[column.codes]


def loads_in(column: Column) -> Mask:
    """The rows whose cell is a load by its own unit, whatever the header."""
    words = set(_OPENS_WITH_UNIT.findall(column.joined))
    if not any(names_a_load(f"1{word}") for word in words):
        return np.zeros(len(column.codes), dtype=bool)
    return column.where(lambda text: is_figure(text) and names_a_load(text))


def counts_rows(column: Column, fewest: int) -> bool:
    """1, 2, 3 …, perhaps once for each joint."""
    texts = column.texts[column.codes[column.filled]]
    if len(texts) < fewest or texts[0].rstrip(".") not in ("0", "1"):
        return False
    numbers = [text.rstrip(".") for text in texts]
    if not all(len(number) < 9 and number.isdecimal() for number in numbers):
        return False
    steps = np.diff(np.array([*map(int, numbers)]))
    return bool(np.isin(steps, (0, 1)).all() and steps.sum() + 1 >= fewest)
