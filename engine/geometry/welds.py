"""The welds of a drawn group, one by one: where each lies once its free ends are cut back, and what it is part of."""

import numpy as np

from ..basics.arrays import Array, Floats, Mask, Objects
from .batches import TOUCHING, Batch, by_batch, by_weld, distinct, greater, lesser, once_each
from .runs import cuts_of, merged, offsets_of, runs_of, touches_of

NUMBERS = ("x", "y", "ux", "uy", "length", "radius", "run", "reach", "reach_cut", "lap", "gap", "leg", "throat")
WORDS = ("wall", "face")
# A kink or a slip in a coordinate must not hide a long weld or a gap. The offset, in mm, is less than any wall.
_SLOPE, _OFFSET = 0.2, 2.0


def group_layout(lines: Objects) -> dict[str, Array]:
    return once_each(lambda lines: by_batch(_layout, lines), lines)


def _layout(drawn: Batch) -> dict[str, Array]:
    welds, kept = merged(drawn, drawn.kinds)
    unsized, kept_unsized = merged(drawn)
    doubled = (welds.lengths * kept).sum(axis=1) - (unsized.lengths * kept_unsized).sum(axis=1)
    across, pairs = offsets_of(welds)[1], kept[:, :, None] & kept[:, None]
    spans, slopes = greater(np.abs(across)) * pairs, np.abs(across[:, :, 0] - across[:, :, 1]) * pairs
    round_ones = drawn.circles.shape[1]
    return {
        "count": kept.sum(axis=1) + float(round_ones),
        "round": np.full(len(drawn), round_ones > 0),
        "parallel": (slopes.max(axis=(1, 2), initial=0) <= TOUCHING) & (round_ones == 0),
        "in_line": (spans.max(axis=(1, 2), initial=0) <= TOUCHING) & (round_ones == 0),
        "sizes_overlap": doubled > TOUCHING,
    }


def group_weld(lines: Objects, cut: Floats, number: Floats) -> dict[str, Array]:
    """Each group is measured once for each cut, however many rows ask for its welds."""
    codes, firsts = distinct(lines, cut)
    counts, found = by_weld(_welds, lines[firsts], cut[firsts])
    places = (np.cumsum(counts) - counts)[codes] + np.minimum(number.astype(np.intp), counts[codes]) - 1
    found |= once_each(_of_marks, found.pop("mark"))
    return {name: column[places] for name, column in found.items()}


def _of_marks(marks: Objects) -> dict[str, Array]:
    sizes = {name: np.array([getattr(mark, name) or 0.0 for mark in marks]) for name in ("leg", "throat")}
    return sizes | {name: np.array([getattr(mark, name) for mark in marks], dtype=object) for name in WORDS}


def _welds(drawn: Batch, cut: Floats) -> dict[str, Array]:
    """By group and weld; `kept` tells the welds from the lines that were merged into them."""
    welds, kept = merged(drawn, drawn.kinds)
    touches = touches_of(welds, kept)
    cuts, left = cuts_of(welds.lengths, touches, kept, np.maximum(cut, 0))
    lengths = (welds.lengths - cuts.sum(axis=2)) * left
    ends = welds.ends + (cuts * [1, -1] * left[..., None])[..., None] * welds.tangents[:, :, None]
    same_run = runs_of(welds, touches, kept) & kept[:, None]
    straight = {
        **dict(zip(("x", "y"), ends.mean(axis=2).transpose(2, 0, 1), strict=True)),
        **dict(zip(("ux", "uy"), _forward(welds.tangents).transpose(2, 0, 1), strict=True)),
        "length": lengths,
        "radius": np.zeros(lengths.shape),
        "run": (same_run * lengths[:, None]).sum(axis=2),
        "closed": ~np.any(same_run & ~np.all(np.any(touches, axis=3), axis=2)[:, None], axis=2),
        "kept": kept,
        **_along_its_line(welds, kept, touches, cuts),
    }
    x, y, radius = drawn.circles.transpose(2, 0, 1)
    ring = {"x": x, "y": y, "radius": radius, "length": drawn.circumferences, "run": drawn.circumferences}
    ring |= {name: np.ones(radius.shape, dtype=bool) for name in ("closed", "kept")}
    found = {name: np.hstack([column, ring.get(name, np.zeros(radius.shape))]) for name, column in straight.items()}
    return found | {"mark": drawn.marks}


def _forward(tangents: Floats) -> Floats:
    """Along +x or +y where it is along an axis, so that formulas lose their trivial terms."""
    exact = np.where(np.abs(tangents) < 1e-12, 0.0, tangents)
    backward = (exact[..., 1] < 0) | ((exact[..., 1] == 0) & (exact[..., 0] < 0))
    found: Floats = np.where(backward[..., None], -exact, exact) + 0.0
    return found


def _along_its_line(welds: Batch, kept: Mask, touches: Mask, cuts: Floats) -> dict[str, Array]:
    """By group and weld j; the other axis runs over the welds i that are measured along j."""
    along, across = offsets_of(welds)
    start, stop = lesser(along), greater(along)
    own = welds.lengths[:, None]
    parallel = (greater(across) - lesser(across) <= _SLOPE * (stop - start)) & kept[:, :, None]
    in_line = parallel & (lesser(np.abs(across)) <= _OFFSET)
    beyond = np.maximum(np.maximum(-along, along - own[:, :, None]), 0)
    onward = parallel & np.all(np.abs(across) <= _OFFSET + _SLOPE * beyond, axis=2)
    # Where a gap has another weld's line running through it, a wall stands there and the weld is not intermittent.
    with np.errstate(all="ignore"):
        crossing = along[:, :, 0] - across[:, :, 0] * np.diff(along, axis=2)[:, :, 0] / np.diff(across, axis=2)[:, :, 0]
    walls = np.where(kept[:, :, None] & ~parallel, crossing, np.nan)
    after = np.where(in_line & (start > own / 2), start, np.inf).min(axis=1, initial=np.inf)
    before = np.where(in_line & (stop < own / 2), stop, -np.inf).max(axis=1, initial=-np.inf)
    gaps = [_gap(welds.lengths, after, walls), _gap(before, np.zeros(before.shape), walls)]
    design = along + (cuts * [1, -1])[..., None] * np.sign(np.diff(along, axis=2))
    return {
        "reach": _extent(along, onward),
        "reach_cut": np.maximum(_extent(design, onward), 0),
        "lap": _extent(along, parallel),
        "gap": np.maximum(*gaps),
    }


def _gap(start: Floats, stop: Floats, walls: Floats) -> Floats:
    walled = np.any((walls >= start[:, None] - TOUCHING) & (walls <= stop[:, None] + TOUCHING), axis=1)
    return np.where(np.isfinite(gap := stop - start) & (gap > TOUCHING) & ~walled, gap, 0.0)


def _extent(places: Floats, among: Mask) -> Floats:
    highest = np.where(among, greater(places), -np.inf).max(axis=1, initial=-np.inf)
    found: Floats = highest - np.where(among, lesser(places), np.inf).min(axis=1, initial=np.inf)
    return np.where(np.isfinite(found), found, 0.0)
