"""The kinds of column that the layers hand to each other."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
Objects = NDArray[np.object_]

# Relative noise of floating point. Numbers closer than this are equal; nothing else is rounded.
NOISE = 1e-12
_LARGEST_HEEDED = 31 << 20


def keep_freed_memory() -> None:
    """Fresh pages cost more than the arithmetic on them. glibc keeps twice the largest block yet freed."""
    np.empty(_LARGEST_HEEDED, np.uint8)


def identities(column: Objects) -> Array:
    """Equal cells of a schedule are read into one object, and identity is far quicker to test than equality."""
    return np.fromiter(map(id, column.tolist()), np.uint64, len(column))


def finite(number: float | None) -> float | None:
    return float(number) if number is not None and math.isfinite(number) else None
