"""Reading a schedule together with any tables of member forces."""

from dataclasses import replace
from pathlib import Path

import pandas as pd

from ..basics.errors import WeldcodeError
from ..basics.messages import message
from ..library.library import Library
from ..schedule.model import ReadOptions, Schedule, ScheduleFile
from ..schedule.opening.open_file import load_file
from ..schedule.read import read_schedule
from .misplaced import refuse_misplaced_file, refuse_misplaced_headers


def read_joints(source: Path | ScheduleFile | pd.DataFrame, library: Library, options: ReadOptions) -> Schedule:
    """The rows to judge."""
    return joined(read_typical(source, library, options), library, options)


def read_typical(source: Path | ScheduleFile | pd.DataFrame, library: Library, options: ReadOptions) -> Schedule:
    """The schedule alone, unless it is itself a table of an analysis program."""
    given = source if isinstance(source, ScheduleFile | pd.DataFrame) else load_file(Path(source))
    if isinstance(given, pd.DataFrame):
        refuse_misplaced_headers("DataFrame", [*map(str, given.columns)], library)
    try:
        schedule = read_schedule(given, library, options)
    except WeldcodeError:
        # One workbook may hold both the joints and their forces.
        tables = [table.content for table in options.forces if isinstance(table, ScheduleFile)]
        if isinstance(given, ScheduleFile) and given.content not in tables:
            refuse_misplaced_file(given, options.encoding, library)
        raise
    refuse_misplaced_headers(schedule.name, [*schedule.original.columns], library)
    return schedule


def joined(schedule: Schedule, library: Library, options: ReadOptions) -> Schedule:
    if options.forces:
        from .frame import Frame
        from .joining import with_forces

        return with_forces(schedule, Frame(library, options), library)
    if options.program or options.cases:
        raise WeldcodeError("forces.option_alone", option="--program" if options.program else "--cases")
    numbers, named = schedule.columns.numbers, schedule.columns.words.get("element")
    if named is not None and (named.codes >= 0).any() and "member_axes" not in numbers:
        key = "only_typed" if {"N", "V", "M", "Fx", "Fy", "Fz"} & numbers.keys() else "not_given"
        return replace(schedule, notices=(*schedule.notices, message(f"forces.{key}")))
    return schedule
