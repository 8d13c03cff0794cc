"""The standard groups. The (left) upright weld runs from the origin to (0, h); a circle is centred on the origin."""

from collections.abc import Callable

import numpy as np

from ..basics.arrays import Array, Floats, Objects
from .batches import TOUCHING, Batch, by_batch, cross, dot, norm, once_each
from .lines import Lines

SHAPES: dict[str, Callable[[float, float], Lines]] = {
    "line": lambda b, h: Lines(((0, 0, 0, h),)),
    "two-lines": lambda b, h: Lines(((0, 0, 0, h), (b, 0, b, h))),
    "c": lambda b, h: Lines(((0, 0, 0, h), (0, 0, b, 0), (0, h, b, h))),
    "l": lambda b, h: Lines(((0, 0, 0, h), (0, 0, b, 0))),
    "t": lambda b, h: Lines(((0, 0, 0, h), (-b / 2, h, b / 2, h))),
    "i": lambda b, h: Lines(((0, 0, 0, h), (-b / 2, 0, b / 2, 0), (-b / 2, h, b / 2, h))),
    "box": lambda b, h: Lines(((0, 0, 0, h), (b, 0, b, h), (0, 0, b, 0), (0, h, b, h))),
    "circle": lambda b, h: Lines(circles=((0, 0, h / 2),)),
}


def standard_group(shape: Objects, b: Floats, h: Floats) -> dict[str, Array]:
    def draw(shape: Objects, b: Floats, h: Floats) -> dict[str, Array]:
        sizes = zip(shape, b.tolist(), h.tolist(), strict=True)
        return {"lines": np.fromiter((SHAPES[s](b, h) if s in SHAPES else None for s, b, h in sizes), object)}

    return once_each(draw, shape, b, h)


def channel(batch: Batch) -> tuple[Floats, Floats, Floats]:
    """Of a C in any position: the length of its flanks, that of its end weld, and the end weld's direction.

    They are NaN for any other group.
    """
    flank, end, direction = np.full(len(batch), np.nan), np.full(len(batch), np.nan), np.full((len(batch), 2), np.nan)
    if batch.ends.shape[1] != 3 or batch.circles.shape[1]:
        return flank, end, direction
    for web in range(3):
        along, height = batch.tangents[:, web], batch.lengths[:, web]
        offsets = np.delete(batch.ends, web, axis=1) - batch.ends[:, web, None, None, 0]
        places = np.sort(dot(offsets, along[:, None, None]).reshape(-1, 4))
        reaches = np.sort(cross(offsets, along[:, None, None]))
        squared = np.abs(places - height[:, None] * [0, 0, 1, 1]).max(axis=1) <= TOUCHING
        equal = norm(reaches[:, 0] - reaches[:, 1]) <= TOUCHING
        found = squared & equal & (np.abs(reaches[:, 0]).min(axis=1) <= TOUCHING)
        flank[found] = np.abs(reaches[found]).max(axis=2).min(axis=1)
        end[found], direction[found] = height[found], along[found]
    return flank, end, direction


def group_channel(lines: Objects) -> dict[str, Array]:
    def measure(batch: Batch) -> dict[str, Array]:
        flank, end, direction = channel(batch)
        return {"found": ~np.isnan(flank), "flank": flank, "end": end, "ux": direction[:, 0], "uy": direction[:, 1]}

    return once_each(lambda lines: by_batch(measure, lines), lines)
