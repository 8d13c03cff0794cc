"""Whether the edition that an engineer names is plainly another than the code's. In doubt it is taken, and shown."""

import re
from collections.abc import Callable
from itertools import combinations

from ..model import Code

_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d|-\d\b)")  # but not the number of a standard, as in 1993-1-8
_DESIGNATED = re.compile(r"(?<=\d)-(\d\d)(?![\d-])|(?<=\d{3})[-.:]((?:19|20)\d\d)(?!\d)")  # 360-22, 13330.2017
_DAY = re.compile(r"\d{4}-\d\d-\d\d")
_CENTURY_TURNS, _LONGEST = 60, 120


def is_another_edition(text: str, code: Code, find_code: Callable[[str], str | None]) -> bool:
    text = _DAY.sub("", text[:_LONGEST])
    bounds = [found.start() for found in re.finditer(r"\b", text)]
    spans = sorted(combinations(bounds, 2), key=lambda span: (span[0], -span[1]))
    if next(filter(None, (find_code(text[start:end]) for start, end in spans)), code.id) != code.id:
        return True
    years = _years(text)
    # A standard with a year in its name is reprinted under that name in later years.
    if own := _designated(code.title.get("en", "")):
        named = _designated(text)
        return not named & own if named else bool(years) and max(years) < min(own)
    own = _years(code.edition.get("en", ""))
    return bool(own and years) and not own & years


def _years(text: str) -> set[int]:
    return {*map(int, _YEAR.findall(text)), *_designated(text)}


def _designated(text: str) -> set[int]:
    return {
        int(full) if full else int(short) + (2000 if int(short) < _CENTURY_TURNS else 1900)
        for short, full in _DESIGNATED.findall(text)
    }
