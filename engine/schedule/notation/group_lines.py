"""The lines of a weld group as people type them."""

import re

from ...basics import limits
from ...basics.units import LENGTH, Unit, find_unit
from ...geometry.lines import Lines, Mark
from .numbers import Marks, Unreadable, parse_amount

_BARE_LINE = re.compile(" +".join([r"-?\d{1,15}(?:[.,]\d{1,20})?"] * 4), re.ASCII)
# The second k and the second a are Cyrillic.
_SIZED = re.compile(r"(?P<line>.*[^\s;,])[\s;,]+(?P<letter>[kкzaа])\s*=?\s*(?P<size>\d.*)", re.IGNORECASE)
_NO_SIZE = Mark()
_UNITS_OF_SIZES = ("mm", "in")  # beside lines in cm or m, a5 may well mean 5 mm


def parse_lines(text: str, unit: Unit, marks: Marks) -> tuple[Lines, Unit]:
    """`x1 y1 x2 y2` for each line and perhaps its size, `k8` or `a5`, joined by `|`; perhaps a unit at the end."""
    body, _, last = text.rpartition(" ")
    if (written := find_unit(last)) and written.dimension == LENGTH:
        text, unit = body, written
    parts = [part.strip() for part in re.split(r"[|\n]" if "|" in text else r"[;\n]", text) if part.strip()]
    if len(parts) > limits.GROUP_LINES:
        raise Unreadable("schedule.too_many_lines", limit=limits.GROUP_LINES)
    segments, sizes = [], []
    for place, part in enumerate(parts or [text], 1):
        sized = _SIZED.fullmatch(part)
        sizes.append(_size(sized, place, unit, marks) if sized else _NO_SIZE)
        x1, y1, x2, y2 = _coordinates(sized["line"] if sized else part, place, unit, marks)
        if (x1, y1) == (x2, y2):
            raise Unreadable("schedule.zero_line", place=place, text=part)
        segments.append((x1, y1, x2, y2))
    return Lines(tuple(segments), marks=tuple(sizes) if set(sizes) != {_NO_SIZE} else ()), unit


def _size(sized: re.Match[str], place: int, unit: Unit, marks: Marks) -> Mark:
    number, own = parse_amount(sized["size"], unit, marks)
    if own is unit and unit.name not in _UNITS_OF_SIZES and sized["size"][-1].isdigit():
        raise Unreadable("schedule.size_needs_unit", place=place, text=sized[0])
    if not number > 0:
        raise Unreadable("schedule.not_a_line", place=place, text=sized[0])
    return Mark(throat=number * own.size) if sized["letter"].lower() in "aа" else Mark(leg=number * own.size)


def _coordinates(line: str, place: int, unit: Unit, marks: Marks) -> list[float]:
    if _BARE_LINE.fullmatch(line) and (marks.comma or "," not in line) and (marks.point or "." not in line):
        return [float(word) * unit.size for word in line.replace(",", ".").split()]
    bare = re.sub(r"[()\[\];]|,(?=[\s(\[])", " ", line)
    words = bare.split() if len(bare.split()) == 4 else bare.replace(",", " ").split()
    # With one comma, `0 0 12,5` is a line that lacks a number, not a list.
    if len(words) != 4 or (len(bare.split()) == 3 and "," in bare):
        raise Unreadable("schedule.not_a_line", place=place, text=line)
    return [number * own.size for number, own in (parse_amount(word, unit, marks) for word in words)]
