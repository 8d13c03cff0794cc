"""One schedule, read under each of several codes. No word of one code is ever taken for a word of another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..basics.arrays import Mask
from ..basics.errors import WeldcodeError
from ..basics.messages import Message, message
from ..forces.read import joined, read_typical
from ..library.library import Library
from ..library.model import Code
from ..schedule.finding.table import shortened
from ..schedule.grid import Column
from ..schedule.model import SET, Problem, ReadOptions, Schedule, ScheduleFile
from .overlay import Overlay, bound_to, split_code, without_problems

# The numbers that say all that a code needs to know of a grade it does not have.
_STAND_INS = {"steel": ("yield1", "tensile1"), "steel2": ("yield2", "tensile2"), "consumable": ("weld_tensile",)}
_FOREIGN = "schedule.word_of_other_code"


@dataclass(frozen=True)
class Reading:
    schedule: Schedule
    substitutions: list[Message]  # whatever this code was given in place of the common cells


def refuse_bad_settings(options: ReadOptions, library: Library, codes: Sequence[Code]) -> None:
    """A setting that none of its codes can read is a wrong call; one that only some cannot spoils their rows."""
    taken: dict[tuple[str | None, str], str] = {}
    for written, text in options.defaults.items():
        owner, header = split_code(written, library)
        cell = Column.repeating(text, 1)
        overlays = [
            Overlay.of(SET, header, cell, cell.filled, code, options.decimal, library)
            for code in codes
            if owner in (None, code.id) and bound_to(header, code)
        ]
        if not overlays:
            raise WeldcodeError("comparison.unused_setting", setting=f"{written}={text}")
        if all(overlay.read.faults for overlay in overlays):
            raise WeldcodeError("schedule.set_unreadable", field=written, cause=overlays[0].read.faults[0])
        if taken.setdefault((owner, overlays[0].bound.field.name), written) != written:
            raise WeldcodeError("explain.set_twice", name=overlays[0].bound.field.name)


def read_under(file: ScheduleFile, library: Library, code: Code, options: ReadOptions) -> Reading:
    """`options.defaults` may hold settings of any code, such as `aisc-360:method`."""
    schedule = read_typical(file, library, replace(options, code=code.id, force_code=True, defaults={}))
    own = [overlay for overlay in _own_cells(schedule, library, code, options) if overlay.rows.any()]
    substitutions = [_told(overlay, schedule, code) for overlay in own]
    for overlay in (*_for_blanks(schedule, library, code, options), *own):
        schedule = overlay.over(schedule)
    for name, numbers in _STAND_INS.items():
        stated = np.logical_and.reduce([_filled(schedule, number) for number in numbers])
        rows = stated & _foreign(schedule, name)
        if rows.any():
            said = {"code": code.title, "field": name, "numbers": numbers, "count": int(rows.sum())}
            substitutions.append(message("comparison.by_numbers", **said))
            schedule = replace(schedule, problems=without_problems(schedule.problems, name, rows))
    return Reading(joined(_tidied(schedule, library, code), library, options), substitutions)


def _for_blanks(schedule: Schedule, library: Library, code: Code, options: ReadOptions) -> Iterator[Overlay]:
    """A plain setting serves the codes that have its field."""
    for header, text in options.defaults.items():
        if not split_code(header, library)[0] and (bound := bound_to(header, code)):
            blank = ~_column(schedule, schedule.headers.get(bound.field.name)).filled
            blank &= ~schedule.drawn.supplied(bound.field.name, len(schedule))
            yield Overlay.of(SET, header, Column.repeating(text, len(schedule)), blank, code, options.decimal, library)


def _own_cells(schedule: Schedule, library: Library, code: Code, options: ReadOptions) -> Iterator[Overlay]:
    """Settings first, so that a column's filled cells go over them."""
    for written, text in options.defaults.items():
        owner, header = split_code(written, library)
        if owner == code.id:
            cells, everywhere = Column.repeating(text, len(schedule)), np.ones(len(schedule), dtype=bool)
            yield Overlay.of(f"{SET} {written}={text}", header, cells, everywhere, code, options.decimal, library)
    taken: dict[str, str] = {}
    for place, written in enumerate(schedule.original.columns):
        owner, header = split_code(written, library)
        if owner == code.id:
            cells = _column(schedule, place)
            overlay = Overlay.of(written, header, cells, cells.filled, code, options.decimal, library)
            if (name := overlay.bound.field.name) in taken:
                raise WeldcodeError("comparison.two_columns", first=taken[name], second=written)
            taken[name] = written
            yield overlay


def _column(schedule: Schedule, place: int | None) -> Column:
    if place is None:
        return Column.repeating("", len(schedule))
    cells = schedule.original.iloc[:, place].to_numpy(dtype=object)
    return Column.of(np.where(pd.isna(cells), "", cells))


def _told(overlay: Overlay, schedule: Schedule, code: Code) -> Message:
    name = overlay.bound.field.name
    common = _column(schedule, schedule.headers.get(name)).take(np.flatnonzero(overlay.rows))
    replaced = shortened([text for text in common.texts if text])
    key = "comparison.in_place_of" if replaced else "comparison.taken_from"
    return message(key, code=code.title, field=name, source=overlay.source, replaced=replaced)


def _filled(schedule: Schedule, name: str) -> Mask:
    return ~np.isnan(schedule.columns.numbers.get(name, np.full(len(schedule), np.nan)))


def _foreign(schedule: Schedule, name: str) -> Mask:
    rows = np.zeros(len(schedule), dtype=bool)
    for row, problems in schedule.problems.items():
        rows[row] = any(found.field == name and found.message.key == _FOREIGN for found in problems)
    return rows


def _tidied(schedule: Schedule, library: Library, code: Code) -> Schedule:
    """Another code's word gets advice on what to give; a column of one code is neither unused nor a misspelling."""

    def advised(problem: Problem) -> Problem:
        if problem.message.key != _FOREIGN:
            return problem
        numbers = _STAND_INS.get(problem.field or "")
        said = {"problem": problem.message, "numbers": numbers, "code": code.id, "field": problem.field}
        return replace(problem, message=message(f"comparison.foreign_{'grade' if numbers else 'word'}", **said))

    def is_common(header: object) -> bool:
        return not (isinstance(header, str) and split_code(header, library)[0])

    return replace(
        schedule,
        problems={row: [*map(advised, problems)] for row, problems in schedule.problems.items()},
        doubts={name: doubt for name, doubt in schedule.doubts.items() if is_common(doubt[0].values.get("header"))},
        unused=tuple(filter(is_common, schedule.unused)),
        notices=tuple(notice for notice in schedule.notices if is_common(notice.values.get("header"))),
    )
