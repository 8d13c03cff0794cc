"""A member's section, on the axes of its welds: y along the web, from the middle of its depth."""

import cmath
import math
from dataclasses import dataclass

from .sizes import Sizes
from .view import Point, View


@dataclass(frozen=True)
class Outline:
    form: str
    h: float
    b: float
    web: float
    flange: float
    radius: float

    @property
    def is_tube(self) -> bool:
        return self.form in ("rhs", "chs")

    def outer(self) -> list[Point]:
        top, inner, radius = self.h / 2 * 1j, (self.h / 2 - self.flange) * 1j, self.radius
        match self.form:
            case "i" | "channel":
                tip, face = (self.b / 2, self.web / 2) if self.form == "i" else (self.b, self.web)
                quarter = [*_arc(face + radius + inner - radius * 1j, radius, 180, 90), tip + inner, tip + top]
                half = [*(point.conjugate() for point in reversed(quarter)), *quarter]
                return [*half, *(-point for point in half)] if self.form == "i" else [*half, top, -top]
            case "angle":
                root = _arc(self.web + radius - inner + radius * 1j, radius, 270, 180)
                return [-top, self.b - top, self.b - inner, *root, self.web + top, top]
            case "chs":
                return _arc(0, self.h / 2, 0, 360)
        return rounded(self.b, self.h, radius if self.form == "rhs" else 0)

    def bore(self) -> list[Point]:
        if not self.is_tube or 2 * self.web >= self.h:
            return []
        if self.form == "chs":
            return _arc(0, self.h / 2 - self.web, 0, 360)
        return rounded(self.b - 2 * self.web, self.h - 2 * self.flange, max(self.radius - self.web, 0))

    def holds(self, point: Point) -> bool:
        """Whether a point is inside the outer contour."""
        corners = self.outer()
        turned = sum(
            cmath.phase((end - point) * (start - point).conjugate())
            for start, end in zip(corners, [*corners[1:], corners[0]], strict=True)
        )
        return abs(turned) > math.pi

    def draw(self, view: View, turn: Point = 1, shift: Point = 0) -> None:
        view.shape("first", *(point * turn + shift for point in self.outer()))
        if bore := self.bore():
            view.shape("hole", *(point * turn + shift for point in bore))


def outline_of(sizes: Sizes) -> Outline | None:
    if not sizes.given("section") or sizes("section_form") not in ("i", "channel", "angle", "rhs", "chs", "plate"):
        return None
    h, b, web, flange, radius = (sizes.size(f"section_{name}") for name in ("h", "b", "web", "flange", "radius"))
    return Outline(sizes("section_form"), h, b, web, flange, radius) if h and b and web and flange else None


def rounded(b: float, h: float, radius: float) -> list[Point]:
    x, y = b / 2 - radius, h / 2 - radius
    centres = (complex(x, y), complex(-x, y), complex(-x, -y), complex(x, -y))
    return [point for at, centre in enumerate(centres) for point in _arc(centre, radius, 90 * at, 90 * at + 90)]


def _arc(centre: Point, radius: float, start: int, stop: int) -> list[Point]:
    step = 6 if abs(stop - start) > 90 else 15
    degrees = range(start, stop + 1, step) if stop > start else range(start, stop - 1, -step)
    return [centre + cmath.rect(radius, math.radians(angle)) for angle in degrees] if radius else [centre]
