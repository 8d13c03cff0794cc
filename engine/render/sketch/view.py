"""One view of a sketch: shapes in millimetres, y up, turned into marks on the page. Their look is the template's."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..templating.plain import Plain

# A point is a complex number, so that moving and turning are sums and products.
Point = complex

FONT = 12
_NARROW, _WIDE = " \xa0.,;:/()-|!iljtfrI", "mwMW%⌀—жмшщюыЖМШЩЮФ"
_NUDGE, _MOST_NUDGES = 3, 60


@dataclass(frozen=True)
class Shape(Plain):
    kind: str
    path: str


@dataclass(frozen=True)
class Label(Plain):
    kind: str
    text: str
    x: int
    y: int
    anchor: str


class View(Plain):
    """`extent` is scaled to fit `size`. Offsets and gaps are in pixels, y up."""

    def __init__(self, caption: str, extent: Iterable[Point], size: tuple[float, float] = (230, 95)) -> None:
        points = list(extent)
        spans = (_span(point.real for point in points), _span(point.imag for point in points))
        self.scale = min(room / span for room, span in zip(size, spans, strict=True) if span)
        self.caption, self._origin = caption, points[0]
        self.shapes: list[Shape] = []
        self.labels: list[Label] = []
        self.key: list[str] = []  # lines for the foot of the sketch
        self._reached = [self._page(point) for point in points]
        self._taken: list[tuple[Point, Point]] = []  # the lower left and upper right of what no label may cover

    def bounds(self) -> tuple[float, float, float, float]:
        """Left, top, right and bottom of all that was drawn."""
        across, down = [point.real for point in self._reached], [-point.imag for point in self._reached]
        return min(across), min(down), max(across), max(down)

    def shape(self, kind: str, *points: Point, closed: bool = True) -> None:
        self.on_page(kind, [self._page(point) for point in points], closed)

    def line(self, kind: str, *points: Point) -> None:
        self.shape(kind, *points, closed=False)

    def part(self, kind: str, points: Sequence[Point], broken: Collection[int] = ()) -> None:
        """A part that goes on beyond the `broken` edges, which are counted from the first point."""
        outline: list[Point] = []
        for edge, (start, end) in enumerate(pairwise(map(self._page, [*points, points[0]]))):
            outline.append(start)
            if edge in broken and abs(end - start) > 6:
                middle, step = (start + end) / 2, _unit(end - start) * min(4, abs(end - start) / 4)
                outline += [middle - step, middle - step * (0.4 + 1j), middle + step * (0.4 + 1j), middle + step]
        self.on_page(kind, outline, True)

    def plate(self, kind: str, low: Point, high: Point, broken: str = "") -> None:
        """`broken` names edges: bottom, right, top and left by their first letters."""
        corners = [low, complex(high.real, low.imag), high, complex(low.real, high.imag)]
        self.part(kind, corners, ["brtl".index(edge) for edge in broken])

    def circle(self, kind: str, centre: Point, radius: float = 0, least: float = 0) -> None:
        at, size = self._page(centre), max(radius * self.scale, least)
        self._reached += [at - size * (1 + 1j), at + size * (1 + 1j)]
        arc = f"A{size:.1f} {size:.1f} 0 1 0 "
        self.shapes.append(Shape(kind, f"M{_xy(at - size)}{arc}{_xy(at + size)}{arc}{_xy(at - size)}Z"))

    def text(self, text: str, at: Point, offset: Point, kind: str = "text") -> None:
        """Set off from a point, and growing away from it."""
        self._label(kind, text, self._page(at) + offset, offset)

    def dimension(self, text: str, start: Point, end: Point, gap: float = 12) -> None:
        """Drawn `gap` to the left of the way from start to end."""
        one, other = self._page(start), self._page(end)
        along = _unit(end - start)
        out = along * 1j * math.copysign(1, gap)
        for point in (one, other):
            self.on_page("thin", [point + 2 * out, point + (abs(gap) + 3) * out])
            tick = point + abs(gap) * out
            self.on_page("tick", [tick - along * (2.2 + 2.2j), tick + along * (2.2 + 2.2j)])
        self.on_page("thin", [one + abs(gap) * out - 3 * along, other + abs(gap) * out + 3 * along])
        self._label("text", text, (one + other) / 2 + (abs(gap) + 5) * out, out)

    def leader(self, text: str, at: Point, offset: Point, kind: str = "text") -> None:
        side = math.copysign(1, offset.real)
        elbow = self._elbow(at, offset, text_width(text) + 8, (FONT / 2, FONT / 2))
        self.on_page("thin", [self._page(at), elbow, elbow + 5 * side])
        self.write(kind, text, elbow + 8 * side, "start" if side > 0 else "end")

    def shelf(self, at: Point, offset: Point, width: float, room: tuple[float, float], half_head: bool) -> Point:
        """An arrow from a level line, with `room` below and above it. Gives the page's point where the two meet."""
        tip, elbow = self._page(at), self._elbow(at, offset, width, room)
        way = _unit(tip - elbow)
        self.on_page("thin", [tip, elbow, elbow + math.copysign(width, offset.real)])
        self.on_page("weld", [tip, tip - way * (7 + 2j), tip - way * (7 - 2j * (not half_head))], True)
        return elbow

    def _elbow(self, at: Point, offset: Point, width: float, room: tuple[float, float]) -> Point:
        elbow, reach = self._page(at) + offset, math.copysign(width, offset.real)
        low, high = elbow + complex(min(reach, 0), -room[0]), elbow + complex(max(reach, 0), room[1])
        moved = self._clearance(low, high, -1j if offset.imag < 0 else 1j)
        self._take(low + moved, high + moved)
        return elbow + moved

    def force(self, text: str, at: Point, direction: Point, pushes: bool = False) -> None:
        """An arrow on the `direction` side of a point: away from it, or towards it if it pushes."""
        way = _unit(direction)
        near, far = self._page(at) + 4 * way, self._page(at) + 32 * way
        self._arrow([far, near] if pushes else [near, far])
        self.keep_clear(self.unpaged(near), self.unpaged(far))
        self._label("force", text, far + 5 * way, way)

    def turn(self, centre: Point, anticlockwise: bool) -> None:
        angles = [math.radians(degrees) for degrees in range(-50, 171, 10)]
        arc = [self._page(centre) + 22 * complex(math.cos(angle), math.sin(angle)) for angle in angles]
        self._arrow(arc if anticlockwise else arc[::-1])

    def keep_clear(self, start: Point, end: Point) -> None:
        """No later label will lie over the box between these points."""
        one, other = self._page(start), self._page(end)
        low = complex(min(one.real, other.real), min(one.imag, other.imag))
        self._taken.append((low, one + other - low))

    def unpaged(self, point: Point) -> Point:
        return point / self.scale + self._origin

    def write(self, kind: str, text: str, at: Point, anchor: str) -> None:
        """At the very point of the page, which is level with the middle of the letters."""
        if text:
            width = text_width(text)
            left = at - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
            self._take(left - 0.5j * FONT, left + width + 0.5j * FONT)
            self.labels.append(Label(kind, text, round(at.real), round(0.35 * FONT - at.imag), anchor))

    def _arrow(self, points: list[Point]) -> None:
        tip, way = points[-1], _unit(points[-1] - points[-min(3, len(points))])
        self.on_page("force", [*points[:-1], tip - 3 * way])
        self.on_page("head", [tip, tip - way * (8 + 3j), tip - way * (8 - 3j)], True)

    def _page(self, point: Point) -> Point:
        return (point - self._origin) * self.scale

    def on_page(self, kind: str, points: list[Point], closed: bool = False) -> None:
        self._reached += points
        self.shapes.append(Shape(kind, "M" + "L".join(map(_xy, points)) + "Z" * closed))

    def _label(self, kind: str, text: str, at: Point, way: Point) -> None:
        """It moves on along its way until it covers no other."""
        way = _unit(way)
        side = 0 if abs(way.real) < 0.3 else math.copysign(1, way.real)
        half = complex(text_width(text), FONT) / 2
        at += 1j * half.imag * way.imag
        at += self._clearance(at + side * half.real - half, at + side * half.real + half, way)
        self.write(kind, text, at, {0: "middle", 1: "start", -1: "end"}[int(side)])

    def _clearance(self, low: Point, high: Point, way: Point) -> Point:
        """The least move that brings a box clear of all that is taken."""
        for moved in (way * _NUDGE * step for step in range(_MOST_NUDGES)):
            if not any(_before(low + moved, end) and _before(start, high + moved) for start, end in self._taken):
                break
        return moved

    def _take(self, low: Point, high: Point) -> None:
        self._reached += [low, high]
        self._taken.append((low - 1 - 1j, high + 1 + 1j))


def text_width(text: str) -> float:
    """No less than in the fonts that a sketch is likely to get."""
    return FONT * sum(
        0.33 if letter in _NARROW else 0.9 if letter in _WIDE else 0.72 if letter.isupper() else 0.57 for letter in text
    )


def _before(one: Point, other: Point) -> bool:
    return one.real < other.real and one.imag < other.imag


def _span(values: Iterable[float]) -> float:
    found = list(values)
    return max(found) - min(found)


def _unit(way: Point) -> Point:
    return way / abs(way) if way else 1


def _xy(point: Point) -> str:
    return f"{point.real:.1f} {0 - point.imag:.1f}"
