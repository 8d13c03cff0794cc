"""The numbers of a designation: sizes, lengths, and the segments of an intermittent weld."""

import re
from dataclasses import dataclass, replace

from ...basics.units import Unit, find_unit
from ..notation.numbers import Marks, Unreadable, parse_amount
from .facts import Fact
from .letters import NO_LETTER

_FRACTION = r"(?:[0-9][ -])?(?:1/2|[13]/4|[1357]/8|(?:1?[135]|[79])/16|[12]?[13579]/32)(?![0-9])|(?:[0-9] ?)?[¼-¾⅐-⅞]"
_DECIMAL = r"[0-9]{1,6}(?:[.,][0-9]{1,4})?(?![0-9])|\.[0-9]{1,4}(?![0-9])"
_UNIT = rf"""(?:MM|CM|M|INCH(?:ES)?|IN\.?){NO_LETTER}|"|''"""
_UNIT_NAMES = {"MM": "mm", "CM": "cm", "M": "m"}
# Only so small a number, with no unit, can be nothing but inches; only so large a one may well be millimetres.
_INCH_SIZE, _INCH_LENGTH = 2, 48
_MOST_RUNS = 12
_SHORTEST_RUN = 4  # in sizes: `△6-8` and `1/4 x 3/8` are a range or two legs, not a length


def _unit(name: str) -> Unit:
    found = find_unit(name)
    assert found is not None
    return found


MM, INCH = _unit("mm"), _unit("in")


def _number(name: str, fractions: bool) -> str:
    digits = f"{_FRACTION}|{_DECIMAL}" if fractions else _DECIMAL
    return rf"(?P<{name}>{digits})(?: ?(?P<{name}_unit>{_UNIT}))?"


def _patterns(form: str) -> dict[bool, re.Pattern[str]]:
    """By whether fractions are read."""
    return {
        fractions: re.compile(form.format(a=_number("a", fractions), b=_number("b", fractions), n="(?P<n>[0-9]{1,3})"))
        for fractions in (False, True)
    }


NUMBER = _patterns("{a}")
SEGMENTS_AND_GAP = _patterns(r"{n} ?[X*] ?{a} ?Z? ?\( ?{b} ?\)")  # ISO 2553: 3x100(50)
RUNS = _patterns(r"{n} ?[X*] ?{a}")
CHAIN = _patterns(r"{a} ?(?P<how>[/Z]) ?{b}")  # GOST 2.312: 50/100, 50Z100
LENGTH_AND_PITCH = _patterns(r"{a} ?(?:-|@|ON) ?{b}(?: ?O\.?C\.?)?")  # AWS A2.4: 2-6


@dataclass(frozen=True)
class Written:
    number: float
    unit: Unit | None  # if the cell names it, or writes a fraction
    span: tuple[int, int]

    def fact(self, field: str, unit: Unit) -> Fact:
        own = self.unit or unit
        return Fact(field, (self.number * own.size,), own.imperial, span=self.span, size=own.size)


class Sizes:
    """Reads the numbers of one cell, whose later ones follow its size into inches."""

    def __init__(self, text: str, unit: Unit | None, marks: Marks, american: bool) -> None:
        self.text, self.unit, self.marks, self.american = text, unit, marks, american
        self.size: Fact | None = None

    def written(self, found: re.Match[str], name: str) -> Written:
        digits, named = found[name], found[f"{name}_unit"]
        unit = _unit(_UNIT_NAMES.get(named, "in")) if named else None if re.fullmatch(_DECIMAL, digits) else INCH
        number, _ = parse_amount(digits, unit or MM, self.marks)
        if not number > 0:
            raise Unreadable("drawing.zero", text=self.text)
        return Written(number, unit, found.span(name))

    def size_of(self, field: str, size: Written, with_symbol: bool) -> Fact:
        small = size.number < _INCH_SIZE
        unit = self.unit or (INCH if self.american and small else MM)
        # Beside a header in cm or inches, a5 may well mean 5 mm.
        if with_symbol and not size.unit and unit != MM and not (unit == INCH and small):
            raise Unreadable("drawing.needs_unit", text=self.text)
        self.size = size.fact(field, unit)
        return self.size

    def lengths(self, *written: Written) -> list[Fact]:
        named = next((each.unit for each in written if each.unit), None)
        greatest = max(each.number for each in written)
        if self.size:
            unit = INCH if self.size.inches else MM
            if self.size.inches and not named and greatest > _INCH_LENGTH:
                raise Unreadable("drawing.needs_unit", text=self.text)
        else:
            unit = self.unit or (INCH if self.american and len(written) > 1 and greatest <= _INCH_LENGTH else MM)
        return [each.fact("length", named or unit) for each in written]

    def length(self, found: re.Match[str]) -> list[Fact]:
        (length,) = self.lengths(self.written(found, "a"))
        if self.size and _amount(length) < _SHORTEST_RUN * _amount(self.size):
            raise Unreadable("drawing.two_sizes", text=self.text)
        return [length]

    def runs(self, found: re.Match[str]) -> list[Fact]:
        count, (length,) = int(found["n"]), self.length(found)
        if not 0 < count <= _MOST_RUNS or (count >= _amount(length) / length.size and length.size <= INCH.size):
            raise Unreadable("drawing.runs_first", text=self.text)
        return [length, Fact("runs", (float(count),))]

    def segments_and_gap(self, found: re.Match[str]) -> list[Fact]:
        segment, gap = self.lengths(self.written(found, "a"), self.written(found, "b"))
        count, pitch = int(found["n"]), _amount(segment) + _amount(gap)
        if count < 2:
            raise Unreadable("drawing.one_segment", text=self.text)
        overall = count * pitch - _amount(gap)
        return [
            replace(segment, field="segment"),
            Fact("pitch", (pitch,), segment.inches),
            Fact("length", (overall,), segment.inches),
        ]

    def segment_and_pitch(self, found: re.Match[str]) -> list[Fact]:
        segment, pitch = self.lengths(self.written(found, "a"), self.written(found, "b"))
        if _amount(segment) >= _amount(pitch):
            raise Unreadable("drawing.no_gap", text=self.text)
        return [replace(segment, field="segment"), replace(pitch, field="pitch")]


def _amount(fact: Fact) -> float:
    assert isinstance(fact.values[0], float)
    return fact.values[0]
