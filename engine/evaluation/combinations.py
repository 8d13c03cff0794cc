"""The distinct combinations in several columns of small integers."""

import math
from collections.abc import Sequence

import numpy as np

from ..basics.arrays import Array
from .columns import constant

_COUNTABLE = 1 << 16
_FEW, _MANY_ROWS = 27, 1000
_ONE_PLACE = constant(0, np.intp)


def gathered(values: Array, places: Array) -> Array:
    """`values[places]`. For bytes, one pass for each of a few values is far quicker than indexing."""
    if not (values.itemsize == places.itemsize == 1 and len(values) <= _FEW and len(places) >= _MANY_ROWS):
        return values.take(places.astype(np.intp, copy=False), mode="wrap")
    usual, *others = values.view(np.int8)
    found = np.full(len(places), usual)
    for place, value in enumerate(others, 1):
        if value != usual:
            found ^= (places == place).view(np.int8) * (value ^ usual)
    return found.view(values.dtype)


def combinations(columns: Sequence[Array], sizes: Sequence[int]) -> tuple[Array, list[tuple[int, ...]]]:
    """Each row's combination, and the combinations. A column's values run from 0 to under its size."""
    if max(map(len, columns), default=1) == 1:
        return _ONE_PLACE, [tuple([column.item() for column in columns])]
    varying = [(column, size) for column, size in zip(columns, sizes, strict=True) if len(column) > 1]
    places, distinct = _distinct(*zip(*varying, strict=True))
    count, found = len(distinct[0]), iter(distinct)
    picked = [next(found).tolist() if len(column) > 1 else [column.item(0)] * count for column in columns]
    return places, list(zip(*picked, strict=True))


def _distinct(columns: Sequence[Array], sizes: Sequence[int]) -> tuple[Array, list[Array]]:
    """Each row's combination, and each column's values in the combinations."""
    if (span := math.prod(sizes)) < _COUNTABLE:
        key: Array = columns[0].astype(np.int8 if span <= _FEW else np.uint16)
        for column, size in zip(columns[1:], sizes[1:], strict=True):
            key *= size
            key += column.astype(key.dtype, copy=False)
        rows, keys = _renumbered(key, span)
        return rows, list(np.unravel_index(keys, sizes))
    if len(columns) <= 2:
        keys, rows = np.unique(np.ravel_multi_index(tuple(columns), sizes), return_inverse=True)
        return rows, list(np.unravel_index(keys, sizes))
    # Far fewer combinations occur than could, so each half is numbered first.
    middle = len(columns) // 2
    left_rows, left = _distinct(columns[:middle], sizes[:middle])
    right_rows, right = _distinct(columns[middle:], sizes[middle:])
    rows, (of_left, of_right) = _distinct([left_rows, right_rows], [len(left[0]), len(right[0])])
    return rows, [values[of_left] for values in left] + [values[of_right] for values in right]


def _renumbered(key: Array, span: int) -> tuple[Array, Array]:
    """Keys numbered from 0 with no gaps, and the keys that occur."""
    if key.itemsize == 1 and len(key) >= _MANY_ROWS:
        keys = np.array([each for each in range(span) if (key == each).any()])
    else:
        key, present = key.astype(np.intp), np.zeros(span, dtype=bool)
        present[key] = True
        keys = np.flatnonzero(present)
    numbers = np.zeros(span, dtype=np.int8 if len(keys) <= _FEW else np.intp)
    numbers[keys] = np.arange(len(keys))
    return gathered(numbers, key), keys
