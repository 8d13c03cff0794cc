"""A column of weld groups as arrays, so that like groups are worked out together."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from ..basics.arrays import Array, Floats, Indices, Objects, identities
from .lines import Mark

# Points closer than this, in mm, are one point: typed coordinates are rounded.
TOUCHING = 0.1
_NUMBERS_AT_ONCE = 500_000


@dataclass(frozen=True)
class Batch:
    """Groups with equally many segments and circles. The first axis of every array is the group."""

    ends: Floats  # group, segment, end, coordinate
    circles: Floats  # group, circle, (x, y, radius)
    groups: Objects | None = None  # the Lines that it was made from

    def __len__(self) -> int:
        return len(self.ends)

    @cached_property
    def spans(self) -> Floats:
        return self.ends[:, :, 1] - self.ends[:, :, 0]

    @cached_property
    def lengths(self) -> Floats:
        return norm(self.spans)

    @cached_property
    def tangents(self) -> Floats:
        return ratio(self.spans, self.lengths[..., None])

    @cached_property
    def marks(self) -> Objects:
        """By group and weld, the circles last."""
        found = np.full((len(self), self.ends.shape[1] + self.circles.shape[1]), Mark(), dtype=object)
        for place, group in enumerate(() if self.groups is None else self.groups):
            if group.marks:
                found[place, : len(group.marks)] = group.marks
        return found

    @cached_property
    def kinds(self) -> Indices:
        """By group and segment: the same number for the same mark."""
        numbers = np.zeros(self.ends.shape[:2], dtype=np.intp)
        for place, group in enumerate(() if self.groups is None else self.groups):
            if group.marks:
                numbers[place] = [group.marks.index(mark) for mark in group.marks[: len(group.segments)]]
        return numbers

    @property
    def circumferences(self) -> Floats:
        return 2 * np.pi * self.circles[..., 2]


def dot(a: Floats, b: Floats) -> Floats:
    return a[..., 0] * b[..., 0] + a[..., 1] * b[..., 1]


def cross(a: Floats, b: Floats) -> Floats:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def norm(a: Floats) -> Floats:
    return np.sqrt(dot(a, a))


def lesser(at_ends: Floats) -> Floats:
    """Of the two ends, which are the third axis. NumPy's own reduction is slow along so short a one."""
    return np.minimum(at_ends[:, :, 0], at_ends[:, :, 1])


def greater(at_ends: Floats) -> Floats:
    return np.maximum(at_ends[:, :, 0], at_ends[:, :, 1])


def ratio(a: Floats, b: Floats) -> Floats:
    """a / b, and 0 where b is 0."""
    return a / np.where(b == 0, np.inf, b)


def by_batch(work: Callable[..., Mapping[str, Array]], lines: Objects, *columns: Array) -> dict[str, Array]:
    """Call `work(batch, *columns)` on the rows of each batch, and put its results back in the rows' order."""
    results: dict[str, Array] = {}
    for rows, batch in _batches(lines):
        with np.errstate(all="ignore"):  # absurd coordinates overflow, and are then no answer
            found = work(batch, *(column[rows] for column in columns))
        for name, part in found.items():
            if name not in results:
                results[name] = np.empty(len(lines), part.dtype)
            results[name][rows] = np.where(np.isfinite(part), part, np.nan) if part.dtype.kind == "f" else part
    return results


def by_weld(
    work: Callable[..., Mapping[str, Array]], lines: Objects, *columns: Array
) -> tuple[Indices, dict[str, Array]]:
    """As `by_batch`, where `work` answers by group and weld. Gives each row's count, and its `kept` welds in turn."""
    parts, owners = [], []
    for rows, batch in _batches(lines):
        with np.errstate(all="ignore"):
            found = dict(work(batch, *(column[rows] for column in columns)))
        kept = found.pop("kept")
        kept[:, :1] |= ~kept.any(axis=1, keepdims=True)  # a group of points has one weld, of no length
        parts.append({name: part[kept] for name, part in found.items()})
        owners.append(np.repeat(rows, kept.sum(axis=1)))
    order = np.argsort(rows := np.concatenate(owners), kind="stable")
    joined = {name: np.concatenate([part[name] for part in parts])[order] for name in parts[0]}
    return np.bincount(rows, minlength=len(lines)), joined


def distinct(*columns: Array) -> tuple[Indices, Indices]:
    """For each row, the number of its combination; for each combination, a row."""
    # Rows of one joint, and often a joint's load cases, stand together.
    keys = [_keys(column) for column in columns]
    opens = np.ones(len(keys[0]), dtype=bool)
    opens[1:] = np.logical_or.reduce([key[1:] != key[:-1] for key in keys])
    heads = np.flatnonzero(opens)
    codes = np.zeros(len(heads), np.intp)
    for key in keys:
        own = _codes(key[heads])
        codes = _codes(codes * (own.max(initial=0) + 1) + own)
    return codes[np.cumsum(opens) - 1], heads[_firsts(codes)]


def once_each(work: Callable[..., Mapping[str, Array]], *columns: Array) -> dict[str, Array]:
    """Call `work(*columns)` on the distinct rows only."""
    codes, firsts = distinct(*columns)
    return {name: result[codes] for name, result in work(*(column[firsts] for column in columns)).items()}


def _keys(column: Array) -> Array:
    return identities(column) if column.dtype == object else column


def _codes(column: Array) -> Indices:
    codes: Indices = np.unique(_keys(column), return_inverse=True)[1]
    return codes


def _firsts(codes: Indices) -> Indices:
    firsts = np.empty(codes.max(initial=-1) + 1, np.intp)
    firsts[codes] = np.arange(len(codes))
    return firsts


def _numbers(groups: Iterable[Iterable[Iterable[float]]]) -> Floats:
    return np.fromiter(chain.from_iterable(chain.from_iterable(groups)), float)


def _batches(lines: Objects) -> Iterator[tuple[Indices, Batch]]:
    if not len(lines):
        yield np.empty(0, np.intp), Batch(np.empty((0, 0, 2, 2)), np.empty((0, 0, 3)))
    codes = _codes(lines)
    groups = lines[_firsts(codes)]
    alike = defaultdict(list)
    for code, group in enumerate(groups):
        alike[len(group.segments), len(group.circles)].append(code)
    for (segments, circles), members in alike.items():
        ends = _numbers(group.segments for group in groups[members]).reshape(len(members), segments, 2, 2)
        rings = _numbers(group.circles for group in groups[members]).reshape(len(members), circles, 3)
        rows = np.flatnonzero(np.isin(codes, members))
        step = max(1, _NUMBERS_AT_ONCE // (1 + segments**2 + 100 * circles))
        for start in range(0, len(rows), step):
            part = rows[start : start + step]
            places = np.searchsorted(members, codes[part])
            yield part, Batch(ends[places], rings[places], lines[part])
