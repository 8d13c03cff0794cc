"""A fillet's size as the drawings of a code show it. The wording says which symbols each code has.

The triangle is drawn, since few fonts have it.
"""

import math
from dataclasses import dataclass
from fractions import Fraction

from .sizes import Sizes
from .view import FONT, Point, View, text_width

_INCH, _FINEST = 25.4, 32
_SIDE = 9  # of the triangle, in pixels
_ROW = FONT + 2


@dataclass(frozen=True)
class Fillet:
    leg: float
    throat: float = 0  # only if that is how its size was given


def fillet_of_cells(sizes: Sizes, own: str = "leg", opening: float = 90) -> Fillet | None:
    """For a code that does not tell welds apart. `own` is the field of this very weld."""
    if sizes.given(own) and sizes.size(own):
        return Fillet(sizes.size(own))
    if sizes.given("throat") and (throat := sizes.size("throat")) and not sizes.given("leg"):
        return Fillet(throat / math.cos(math.radians(opening / 2)), throat)
    return Fillet(sizes.size("leg")) if sizes.given("leg") and sizes.size("leg") else None


def mark(
    view: View,
    sizes: Sizes,
    fillet: Fillet | None,
    at: Point,
    offset: Point,
    both_sides: bool = False,
    all_round: bool = False,
) -> None:
    """An arrow to a weld, from a shelf that begins `offset` away, or as much higher as it takes to be clear."""
    if fillet is None:
        return
    voice, style = sizes.voice, _style(sizes)
    if style not in ("gost", "iso", "aws"):
        words = voice(
            "sketch.throat" if fillet.throat else "sketch.leg", value=sizes.length(fillet.throat or fillet.leg)
        )
        view.leader(words, at, offset, "weld")
        return
    before, after = _texts(sizes, fillet, style)
    width = text_width(before + after) + _SIDE + 14 + 4 * all_round
    # ISO 2553 and GOST 2.312 put the arrow's side above the shelf; AWS A2.4 puts it below.
    faces = (1, -1) if both_sides and style != "gost" else (-1,) if style == "aws" else (1,)
    elbow = view.shelf(at, offset, width, (_ROW * (-1 in faces) + 4, _ROW * (1 in faces) + 2), style == "gost")
    left = elbow + 4 * all_round if offset.real > 0 else elbow - width
    foot = left + 5 + text_width(before) + 2 * bool(before)
    for face in faces:
        lift = 2.5j if style == "gost" else 0
        view.on_page("tick", [foot + lift, foot + lift + _SIDE, foot + lift + face * _SIDE * 1j], closed=True)
        view.write("weld", before, foot - 3 + face * 7.5j, "end")
        view.write("weld", after, foot + _SIDE + 2 + face * 7.5j, "start")
    if style == "iso" and len(faces) == 1:
        for dash in range(2, int(width) - 8, 7):
            view.on_page("thin", [left + dash - 3j, left + dash + 4 - 3j])
    if all_round:
        view.circle("thin", view.unpaged(elbow), least=3.5)


def _style(sizes: Sizes) -> str:
    return sizes.voice.text(sizes.voice.topic("sketch").get(f"symbols_{sizes.code_id}"))


def _texts(sizes: Sizes, fillet: Fillet, style: str) -> tuple[str, str]:
    """What stands before the triangle, and after it. Drawings to GOST and ISO are in millimetres."""
    number, segment, pitch = sizes.voice.number, sizes.size("segment"), sizes.size("pitch")
    broken = sizes.given("pitch") and 0 < segment <= pitch
    if style == "gost":
        return "", number(fillet.leg, 3) + (f"-{number(segment)}/{number(pitch)}" if broken else "")
    if style == "iso":
        size = f"a{number(fillet.throat, 3)}" if fillet.throat else f"z{number(fillet.leg, 3)}"
        return size, f"{number(segment)} ({number(pitch - segment)})" if broken else ""
    steps = ""
    if broken:
        inches = _inches(segment), _inches(pitch)
        steps = f"{inches[0]}-{inches[1]}" if all(inches) else f"{sizes.length(segment)}-{sizes.length(pitch)}"
    return _inches(fillet.leg) or sizes.length(fillet.leg), steps


def _inches(length: float) -> str:
    """Empty unless it is a fraction of an inch as it stands: a size is never rounded to one."""
    parts = round(length / _INCH * _FINEST)
    if not parts or abs(parts * _INCH / _FINEST - length) > 0.005:
        return ""
    whole, rest = divmod(Fraction(parts, _FINEST), 1)
    return " ".join(str(part) for part in (whole, rest) if part)
