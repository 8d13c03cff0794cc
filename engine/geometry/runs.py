"""From the lines as drawn to the lines that count: overlaps merged, free ends cut back."""

from itertools import compress

import numpy as np

from ..basics.arrays import NOISE, Array, Floats, Indices, Mask, Objects
from .batches import TOUCHING, Batch, by_batch, cross, dot, greater, lesser, norm, once_each
from .lines import Lines


def design_lines(lines: Objects, end_loss: Floats) -> dict[str, Array]:
    return once_each(lambda *columns: by_batch(_design_lines, *columns), lines, end_loss)


def line_faults(lines: Objects) -> dict[str, Array]:
    return once_each(lambda lines: by_batch(_faults, lines), lines)


def _faults(drawn: Batch) -> dict[str, Array]:
    whole, kept = merged(drawn)
    counted_twice = drawn.lengths.sum(axis=1) - (whole.lengths * kept).sum(axis=1)
    points = np.hstack([drawn.lengths, drawn.circles[..., 2]]) <= TOUCHING
    return {"point": points.any(axis=1), "overlap": counted_twice > TOUCHING}


def _design_lines(drawn: Batch, end_loss: Floats) -> dict[str, Array]:
    whole, kept = merged(drawn)
    touches = touches_of(whole, kept)
    cuts, left = cuts_of(whole.lengths, touches, kept, np.maximum(end_loss, 0))
    ends = whole.ends + (cuts * [1, -1])[..., None] * whole.tangents[:, :, None]
    lengths = (whole.lengths - cuts.sum(axis=2)) * left
    runs = np.where(kept, (runs_of(whole, touches, kept) * lengths[:, None]).sum(axis=2), np.inf)
    shortest = np.hstack([runs, drawn.circumferences]).min(axis=1, initial=np.inf)
    groups = zip(ends.reshape(*left.shape, 4).tolist(), left.tolist(), drawn.circles.tolist(), strict=True)
    lines = (
        Lines(tuple(map(tuple, compress(segments, counted))), tuple(map(tuple, circles)))
        for segments, counted, circles in groups
    )
    return {
        "lines": np.fromiter(lines, object),
        "shortest_run": np.where(np.isinf(shortest), 0, shortest),
        "longest_line": lengths.max(axis=1, initial=0),
    }


def offsets_of(batch: Batch) -> tuple[Floats, Floats]:
    """Each end of segment i along and across segment j, by group, i, end and j."""
    offsets = batch.ends[:, :, :, None] - batch.ends[:, None, None, :, 0]
    tangents = batch.tangents[:, None, None]
    return dot(offsets, tangents), cross(tangents, offsets)


def merged(drawn: Batch, kinds: Indices | None = None) -> tuple[Batch, Mask]:
    """Join segments that overlap or continue each other. One of them becomes the whole, and is the one kept.

    With `kinds`, only those of one kind are joined.
    """
    real = drawn.lengths > TOUCHING
    if not real.size:
        return drawn, real
    along, across = offsets_of(drawn)
    # Each is measured along the longest segment in line with it. Comparing neighbours would straighten a fine arc.
    in_line = (greater(np.abs(across)) <= TOUCHING) & real[:, None]
    leader = np.where(in_line, drawn.lengths[:, None], -1).argmax(axis=2)
    places = np.take_along_axis(along, leader[:, :, None, None], axis=3)[..., 0]
    ends = np.take_along_axis(drawn.ends, places.argsort(axis=2)[..., None], axis=2)
    start, stop = lesser(places), greater(places)
    family = (leader[:, :, None] == leader[:, None]) & real[:, None]
    if kinds is not None:
        family &= kinds[:, :, None] == kinds[:, None]
    kept = real & _comes_first(start, stop, family)
    last = real & _comes_first(-stop, -start, family)
    stops = np.where(family & last[:, None] & (stop[:, None] >= stop[:, :, None]), stop[:, None], np.inf)
    ends[:, :, 1] = np.take_along_axis(ends[:, :, 1], stops.argmin(axis=2)[..., None], axis=1)
    return Batch(ends, drawn.circles), kept


def _comes_first(start: Floats, stop: Floats, family: Mask) -> Mask:
    """No other segment of the family leads up to this one's start."""
    rank = start.argsort(axis=1, kind="stable").argsort(axis=1)
    leads_up = (rank[:, None] < rank[:, :, None]) & (stop[:, None] >= start[:, :, None] - TOUCHING)
    first: Mask = ~np.any(family & leads_up, axis=2)
    return first


def touches_of(batch: Batch, kept: Mask) -> Mask:
    """An end of segment i lies on another segment j, by group, i, end and j."""
    along, across = offsets_of(batch)
    beyond = along - np.clip(along, 0, batch.lengths[:, None, None])
    others = kept[:, :, None] & kept[:, None] & ~np.eye(kept.shape[1], dtype=bool)
    return (norm(np.stack([beyond, across], axis=-1)) <= TOUCHING) & others[:, :, None]


def cuts_of(lengths: Floats, touches: Mask, kept: Mask, end_loss: Floats) -> tuple[Floats, Mask]:
    """What each end loses, and which segments are left. One that is too short passes the rest of its loss on."""
    free = ~np.any(touches, axis=3)
    cuts, left = free * end_loss[:, None, None], kept
    while (gone := left & (cuts.sum(axis=2) >= lengths * (1 - NOISE))).any():
        left = left & ~gone
        rest = np.where(gone, cuts.sum(axis=2) - lengths, 0)
        freed = ~free & ~np.any(touches & left[:, None, None], axis=3)
        cuts = np.where(freed, (touches * rest[:, None, None]).max(axis=3), cuts)
        free = free | freed
    return cuts, left


def runs_of(batch: Batch, touches: Mask, kept: Mask) -> Mask:
    """Segments i and j are joined, directly or through others."""
    across = offsets_of(batch)[1]
    astride = (lesser(across) < -TOUCHING) & (greater(across) > TOUCHING) & kept[:, None]
    meets = np.any(touches, axis=2) | (astride & astride.swapaxes(1, 2))
    joined: Mask = meets | meets.swapaxes(1, 2) | np.eye(kept.shape[1], dtype=bool)
    for _ in range(kept.shape[1].bit_length()):
        joined = joined.astype(np.float32) @ joined.astype(np.float32) > 0
    return joined
