"""The rows of a block's welds: one for each point of each weld, joint after joint."""

from dataclasses import dataclass, field
from functools import cached_property, partial, reduce

import numpy as np

from ..basics.arrays import Array, Floats, Indices, Mask
from ..basics.limits import GROUP_LINES
from .columns import squeezed

_MOST_POINTS = 16
_FEW_ROWS, _MANY_JOINTS = 8, 1000
_one = partial(np.ones, 1, np.intp)


@dataclass(frozen=True, eq=False)
class Layout:
    """A column of one element still stands for every row, of either kind."""

    size: int  # of the block, in joints
    welds: Array = field(default_factory=_one)  # how many each joint has
    points: Array = field(default_factory=_one)  # at how many points each of them is checked

    @staticmethod
    def of(size: int, welds: Floats, points: Floats) -> "Layout":
        """A joint whose welds are not known has one, of which nothing is known."""
        counts = (
            squeezed(np.minimum(np.fmax(column, 1), most).astype(np.intp))
            for column, most in ((welds, GROUP_LINES), (points, _MOST_POINTS))
        )
        return Layout(size, *counts)

    @cached_property
    def is_one_each(self) -> bool:
        return bool(self.welds.max() == self.points.max() == 1)

    @cached_property
    def _each(self) -> int | None:
        """How many rows every joint has, if they all have equally many. NumPy is quicker with such."""
        return int(self.welds[0] * self.points[0]) if len(self.welds) == len(self.points) == 1 else None

    @cached_property
    def counts(self) -> Indices:
        return np.broadcast_to(self.welds * self.points, self.size)

    @cached_property
    def starts(self) -> Indices:
        return np.cumsum(self.counts) - self.counts

    @cached_property
    def joints(self) -> Indices:
        """The joint of each row."""
        return np.repeat(np.arange(self.size), self.counts)

    def rows_of(self, joint: int) -> range:
        return range(joint, joint + 1) if self.is_one_each else range(self.starts[joint], self.ends[joint])

    @cached_property
    def ends(self) -> Indices:
        return self.starts + self.counts

    @cached_property
    def numbers(self) -> dict[str, Floats]:
        """Of each row's weld and point, from 1."""
        if self.is_one_each:
            return dict.fromkeys(("weld", "point"), np.ones(1))
        weld, point = np.divmod(np.arange(len(self.joints)) - self.spread(self.starts), self.spread(self.points))
        return {"weld": weld + 1.0, "point": point + 1.0}

    def spread(self, column: Array) -> Array:
        """A column of the joints, for each of their rows."""
        return column if len(column) == 1 or self.is_one_each else np.repeat(column, self._each or self.counts)

    def reduced(self, join: np.ufunc, column: Array) -> Array:
        """A column of the rows, joined within each joint."""
        if self.is_one_each or (len(column) == 1 and join is not np.add):
            return column
        if self._each and self._each <= _FEW_ROWS and self.size >= _MANY_JOINTS and join is not np.add:
            return reduce(join, column.reshape(-1, self._each).T)
        found: Array = join.reduceat(np.broadcast_to(column, self.ends[-1]), self.starts)
        return found

    def any(self, rows: Mask) -> Mask:
        """The joints that have one of these rows."""
        return self.reduced(np.logical_or, rows)

    def whole(self, rows: Mask) -> Mask:
        """Every row of those joints."""
        return self.spread(self.any(rows))

    def highest(self, scores: Floats) -> Indices:
        """In each joint, the first row with its highest score."""
        if self.is_one_each or len(scores) == 1:
            return self.starts
        if self._each:
            places: Indices = scores.reshape(-1, self._each).argmax(axis=1)
            return self.starts + places
        reaches = scores == self.spread(self.reduced(np.maximum, scores))
        return self.reduced(np.minimum, np.where(reaches, np.arange(len(scores)), len(scores)))
