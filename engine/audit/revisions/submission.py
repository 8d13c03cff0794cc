"""One side of a comparison of revisions: a record, or a schedule with the library and options to check it by."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from ...basics.errors import WeldcodeError
from ...evaluation.results import Results, evaluate
from ...forces.read import read_joints
from ...library.library import Library
from ...schedule.model import ReadOptions, ScheduleFile
from ..records.mismatches import find_mismatches, pair_rows
from ..records.outcomes import outcomes_of
from ..records.record import Given, Record, is_record, open_record


@dataclass(frozen=True)
class Submission:
    name: str
    library: Library
    given: Given
    options: ReadOptions
    record: Record | None = None
    is_as_recorded: bool = False

    @cached_property
    def results(self) -> Results:
        return evaluate(read_joints(self.given, self.library, self.options), self.library)

    @property
    def force_tables(self) -> list[str]:
        """With a checksum, since a new export often keeps the old one's name."""
        named = [
            (table.name, table.content) if isinstance(table, ScheduleFile) else ("DataFrame", table.to_csv().encode())
            for table in self.options.forces
        ]
        return [f"{name} ({hashlib.sha256(content).hexdigest()[:8]})" for name, content in named]

    @property
    def is_unreproduced(self) -> bool:
        """It is compared as it comes out now, which is not what its record says."""
        if not (self.record and self.is_as_recorded):
            return False
        recorded, now = self.record.outcomes(), outcomes_of(self.results)
        found = find_mismatches(recorded, now, pair_rows(recorded, now))
        return any(each.check is None and each.aspect != "governing" for each in found)


def record_or_schedule(file: ScheduleFile) -> Record | ScheduleFile:
    """A damaged record must be refused as one."""
    return open_record(file) if is_record(file) or file.name.lower().endswith(".zip") else file


def over_recorded(options: ReadOptions, recorded: ReadOptions) -> ReadOptions:
    """The recorded options, but for those given now."""
    given = {name: value for name, value in vars(options).items() if value}
    given |= {name: {**old, **vars(options)[name]} for name, old in vars(recorded).items() if isinstance(old, Mapping)}
    return replace(recorded, **given)


def submissions(
    sides: list[tuple[str, Record | ScheduleFile]],
    library: Library,
    options: ReadOptions,
    old_forces: tuple[ScheduleFile, ...] = (),
) -> tuple[Submission, Submission]:
    """The old and the new. Beside a record, the options are for the schedule, and go over the record's own."""
    records = [side for _, side in sides if isinstance(side, Record)]
    found = []
    for place, (name, side) in enumerate(sides):
        own = options if isinstance(side, ScheduleFile) or len(records) == 2 else ReadOptions()
        own = replace(own, forces=old_forces) if old_forces and place == 0 else own
        if isinstance(side, Record):
            is_as_recorded = not any(vars(own).values())
            found.append(
                Submission(
                    name, side.library, side.schedule(), over_recorded(own, side.options()), side, is_as_recorded
                )
            )
        else:
            found.append(
                Submission(name, library, side, over_recorded(own, _inherited(records[0])) if records else own)
            )
    old, new = found
    if options.columns and not records:
        # An answer may be about a column that only one of them has.
        old, new = (old if _is_readable(old) else _lenient(old)), (new if _is_readable(new) else _lenient(new))
        if old is not found[0] and new is not found[1] and not _has_columns(options, old, new):
            return found[0], found[1]
    return old, new


def _inherited(record: Record) -> ReadOptions:
    """What holds for a later file too: not its sheet, encoding or decimal mark, nor that it has each column."""
    recorded = record.options()
    answers = {**recorded.saved_columns, **recorded.columns}
    return replace(recorded, sheet=None, encoding=None, decimal=None, columns={}, saved_columns=answers)


def _lenient(side: Submission) -> Submission:
    answers = {**side.options.saved_columns, **side.options.columns}
    return replace(side, options=replace(side.options, columns={}, saved_columns=answers))


def _is_readable(side: Submission) -> bool:
    try:
        return side.results is not None
    except WeldcodeError:
        return False


def _has_columns(options: ReadOptions, *sides: Submission) -> bool:
    return options.columns.keys() <= {column.label for side in sides for column in side.results.schedule.seen}
