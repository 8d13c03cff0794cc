"""A schedule's columns with the proposals written in."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..basics.arrays import Array, Mask
from ..evaluation.extremes import as_read
from ..schedule.model import Columns, Schedule
from .proposals import Sizing


@dataclass(frozen=True)
class SizedColumns:
    columns: Columns
    changed: Mapping[str, Mask]  # by field

    def misread(self, sized: Schedule, saved: Schedule) -> Iterator[str]:
        """The fields that a file made of these does not give back. A faulty row must stay faulty."""
        if len(saved) != len(sized) or not set(sized.problems) <= set(saved.problems):
            yield "id"
            return
        sound = ~np.isin(np.arange(len(saved)), list(sized.problems))
        for kind in ("numbers", "words", "lines", "inches", "extremes"):
            meant, found = getattr(self.columns, kind), getattr(saved.columns, kind)
            blank = np.full(len(saved), {"numbers": np.nan, "extremes": np.nan, "inches": False}.get(kind))
            for name in {**meant, **found}:
                if not _same(np.asarray(meant.get(name, blank)), np.asarray(found.get(name, blank)))[sound].all():
                    yield name


def sized_columns(sizing: Sizing) -> SizedColumns:
    columns, joints = as_read(sizing.results.schedule.columns), sizing.results.joint_numbers
    by_joint: dict[str, dict[int, tuple[float, bool]]] = {}
    for number, fix in ((at, found.fix) for at, found in enumerate(sizing.proposals) if found.fix):
        for change in fix.changes:
            by_joint.setdefault(change.field.name, {})[number] = float(change.new), change.inches
        for field in fix.emptied:
            by_joint.setdefault(field.name, {})[number] = np.nan, False
    numbers, inches, changed = dict(columns.numbers), dict(columns.inches), {}
    for name, found in by_joint.items():
        values = np.zeros((len(sizing.proposals), 2))
        values[list(found)] = list(found.values())
        rows = changed[name] = np.isin(joints, list(found))
        numbers[name] = np.where(rows, values[joints, 0], numbers.get(name, np.nan))
        inches[name] = np.where(rows, values[joints, 1] > 0, inches.get(name, False))
    return SizedColumns(replace(columns, numbers=numbers, inches=inches), changed)


def _same(one: Array, other: Array) -> Mask:
    equal = np.isclose(one, other, rtol=1e-12, atol=0) if one.dtype == other.dtype == np.float64 else one == other
    same: Mask = equal | (pd.isna(one) & pd.isna(other))
    return same
