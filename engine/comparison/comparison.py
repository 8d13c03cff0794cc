"""The same joints under several codes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..basics.arrays import Array, Indices, Mask
from ..basics.errors import WeldcodeError
from ..basics.messages import Message, message
from ..evaluation.results import Progress, Results, evaluate
from ..evaluation.status import Status
from ..evaluation.verdicts import Verdict
from ..library.library import Library
from ..library.model import Code
from ..schedule.model import ReadOptions, Schedule, ScheduleFile
from .reading import read_under, refuse_bad_settings


@dataclass(frozen=True, eq=False)
class Comparison:
    codes: Sequence[Code]
    reviews: Sequence[Results]  # one for each code, with the same rows
    substitutions: Sequence[Message]

    @property
    def schedule(self) -> Schedule:
        return self.reviews[0].schedule

    @cached_property
    def changed(self) -> Mask:
        """The rows whose verdict depends on the code."""
        return _unequal([review.verdicts for review in self.reviews])

    @cached_property
    def changed_joints(self) -> int:
        joint_verdicts = []
        for review in self.reviews:
            rows = review.governing_rows
            joint_verdicts.append(review.verdicts[rows[np.argsort(review.joint_numbers[rows])]])
        return int(_unequal(joint_verdicts).sum())

    @cached_property
    def most_different_first(self) -> Indices:
        """Rows that change their verdict, then the rest by how far their utilisations lie apart."""
        used = np.array([review.utilisations for review in self.reviews])
        with np.errstate(invalid="ignore"):
            spread = np.nan_to_num(np.fmax.reduce(used) - np.fmin.reduce(used))
        fails = np.logical_or.reduce([review.verdicts == Verdict.FAIL for review in self.reviews])
        return np.lexsort((-np.round(spread, 9), ~(fails & self.changed), ~self.changed))

    def deciding_checks(self) -> Iterator[tuple[Code, str, int]]:
        """Under each code, the checks that fail rows which another code passes, and how many rows."""
        passes = np.logical_or.reduce([review.verdicts == Verdict.PASS for review in self.reviews])
        for code, review in zip(self.codes, self.reviews, strict=True):
            counts = {name: int((passes & (found == Status.FAIL)).sum()) for name, found in review.statuses.items()}
            yield from (
                (code, name, counts[name]) for name in sorted(counts, key=lambda name: -counts[name]) if counts[name]
            )

    @property
    def notices(self) -> list[Message]:
        """How the schedule was read."""
        schedules = [review.schedule for review in self.reviews]
        found = [notice for schedule in schedules for notice in schedule.notices]
        if "code" in self.schedule.headers:
            found.append(message("comparison.code_column"))
        unused = [header for header in self.schedule.unused if all(header in each.unused for each in schedules)]
        found += [message("explain.unused", headers=unused)] if unused else []
        for code, schedule in zip(self.codes, schedules, strict=True):
            if own := [header for header in schedule.unused if header not in unused]:
                found.append(message("comparison.unused_under", code=code.title, headers=own))
        return list({repr(notice): notice for notice in found}.values())


def _unequal(columns: Sequence[Array]) -> Mask:
    found: Mask = (np.array(columns) != columns[0]).any(axis=0)
    return found


def compare(
    file: ScheduleFile, library: Library, names: Sequence[str], options: ReadOptions, progress: Progress | None = None
) -> Comparison:
    codes = [library.code(name) for name in names]
    if len(codes) < 2 or len({code.id for code in codes}) < len(codes):
        raise WeldcodeError("comparison.needs_codes", codes=library.code_ids)
    refuse_bad_settings(options, library, codes)
    reviews, substitutions = [], []
    for code in codes:
        reading = read_under(file, library, code, options)
        reviews.append(evaluate(reading.schedule, library))
        substitutions += reading.substitutions
        if progress:
            progress(1)
    return Comparison(codes, reviews, substitutions)
