"""The welds of a group as lines in the plane of the joint, in mm."""

from collections.abc import Callable
from dataclasses import dataclass

Segment = tuple[float, float, float, float]
Circle = tuple[float, float, float]


@dataclass(frozen=True)
class Mark:
    """What a line says of its weld, besides where it lies."""

    leg: float | None = None
    throat: float | None = None
    wall: str = "line"  # of a section: flange, web or wall
    face: str = "line"  # outer, inner, or through for a wall that is penetrated


@dataclass(frozen=True)
class Lines:
    segments: tuple[Segment, ...] = ()  # x1, y1, x2, y2
    circles: tuple[Circle, ...] = ()  # x, y, radius
    marks: tuple[Mark, ...] = ()  # for each segment and then each circle, or for none

    def __str__(self) -> str:
        return self.written("{:.10g}".format)

    def written(self, length: Callable[[float], str]) -> str:
        parts = [" ".join(map(length, segment)) for segment in self.segments]
        for at, mark in enumerate(self.marks[: len(parts)]):
            parts[at] += f" k{length(mark.leg)}" if mark.leg else f" a{length(mark.throat)}" if mark.throat else ""
        return " | ".join(parts + [f"⌀{length(2 * radius)}" for _, _, radius in self.circles])
