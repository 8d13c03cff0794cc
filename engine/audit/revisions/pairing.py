"""Which row of one revision is which of another."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...basics.arrays import Indices
from .cells import Cells, differing

_MOST_COMPARED = 250_000  # pairs of rows with no mark


@dataclass(frozen=True)
class Pairs:
    old: Indices
    new: Indices  # in the order of the new schedule
    removed: Indices
    added: Indices


def pair_revisions(old: Cells, new: Cells) -> Pairs:
    """Equal rows first, so that rows which share a mark and a load case are not crossed by sorting."""
    left, right = _frame(old), _frame(new)
    found = []
    for names, among in (
        (["mark", "case", "cells", "others"], None),
        (["mark", "case", "cells"], None),
        (["mark", "case"], "marked"),
        (["mark", "cells"], "marked"),  # a load case was renamed
        (["mark"], "alone"),
    ):
        sides = [(frame[frame[among]] if among else frame) for frame in (left, right)]
        sides = [frame[[*names, "row"]].assign(nth=frame.groupby(names).cumcount()) for frame in sides]
        both = sides[0].merge(sides[1], on=[*names, "nth"])
        found.append(both[["row_x", "row_y"]].to_numpy(dtype=np.intp))
        left, right = left.drop(both["row_x"]), right.drop(both["row_y"])
    unmarked = [frame["row"][~frame["marked"]].tolist() for frame in (left, right)]
    found.append(np.array([*_likest(old, new, *unmarked)], dtype=np.intp).reshape(-1, 2))
    pairs = np.concatenate(found)
    pairs = pairs[np.argsort(pairs[:, 1])]
    removed, added = (np.setdiff1d(frame["row"], pairs[:, at]) for at, frame in enumerate((left, right)))
    return Pairs(pairs[:, 0], pairs[:, 1], removed, added)


def _frame(cells: Cells) -> pd.DataFrame:
    schedule, marked = cells.schedule, cells.marked[cells.joints]
    return pd.DataFrame(
        {
            "row": np.arange(len(schedule)),
            "mark": pd.Series(np.where(marked, schedule.ids, ""), dtype=object),
            "case": pd.Series(np.where(pd.isna(schedule.cases), "", schedule.cases), dtype=object),
            "cells": cells.row_sums,
            "others": cells.other_sums,
            "marked": marked,
            "alone": marked & (np.bincount(cells.joints)[cells.joints] == 1),
        }
    )


def _likest(old: Cells, new: Cells, gone: list[int], come: list[int]) -> Iterator[tuple[int, int]]:
    """Rows with no mark are one joint if they differ in few cells, and each is the only one so like the other."""
    if not 0 < len(gone) * len(come) <= _MOST_COMPARED:
        return
    before, after = ([side.values(row) | side.others(row) for row in rows] for side, rows in ((old, gone), (new, come)))
    apart = np.array([[len(differing(one, other)) for other in after] for one in before])
    for at, own in enumerate(apart):
        best = int(own.argmin())
        is_only = (own == own[best]).sum() == 1 and (apart[:, best] <= own[best]).sum() == 1
        if is_only and own[best] <= len(before[at]) // 3:
            yield gone[at], come[best]
