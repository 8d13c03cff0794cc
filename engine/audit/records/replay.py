"""A recorded review made again from the record alone, with all that was altered or now comes out differently."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from importlib.metadata import version

import numpy as np

from ...basics.errors import WeldcodeError
from ...basics.messages import Message
from ...evaluation.results import Results, evaluate
from ...forces.read import read_joints
from ...library.library import Library
from ...library.meaning import meaning_of
from ...library.source import built_in_files
from ..decisions.model import Decisions
from ..diff.changes import Change, find_changes
from ..lint.reports import report_faults
from .mismatches import Mismatch, Pairing, find_mismatches, pair_rows
from .outcomes import Outcomes, outcomes_of
from .record import Record
from .today import Today, judge_today


@dataclass(frozen=True)
class AlteredRow:
    id: str
    case: str | None
    cells: tuple[str, ...]  # addresses, or headers where a column is no field
    certain: bool  # False: some of these cells


@dataclass
class Replay:
    record: Record
    results: Results | None = None
    failures: list[Message] = field(default_factory=list)  # why a part of the work could not be done
    changes: list[Change] = field(default_factory=list)  # from what the rules and tables said when it was made
    rows: list[AlteredRow] = field(default_factory=list)
    mismatches: list[Mismatch] = field(default_factory=list)
    decisions: Decisions | None = None
    # Under today's rules, or why that cannot be told. It has no bearing on whether the record is reproduced.
    today: Today | Message | None = None

    @property
    def altered(self) -> bool:
        return bool(self.record.archive.altered or self.changes or self.rows)

    @property
    def reproduced(self) -> bool:
        return not (self.altered or self.failures or self.mismatches)


def replay(record: Record) -> Replay:
    """Each part is tried whatever became of the others, so that one alteration does not hide another."""
    found = Replay(record)
    for step in (_compare_rules, _review_again, _compare_results, _read_decisions):
        try:
            step(found)
        except WeldcodeError as error:
            if error.message not in found.failures:
                found.failures.append(error.message)
    if found.results is not None and not found.altered:
        try:
            found.today = judge_today(record)
        except WeldcodeError as error:
            found.today = error.message
    return found


def _compare_rules(found: Replay) -> None:
    for code_id, recorded in found.record.meanings().items():
        found.changes += find_changes(recorded, meaning_of(found.record.library, code_id))


def _read_decisions(found: Replay) -> None:
    found.decisions = found.record.decisions()


def _review_again(found: Replay) -> None:
    record = found.record
    found.results = evaluate(read_joints(record.schedule(), record.library, record.options()), record.library)


def _compare_results(found: Replay) -> None:
    recorded = found.record.outcomes()
    if found.results is not None:
        now = outcomes_of(found.results)
        pairing = pair_rows(recorded, now)
        found.mismatches += find_mismatches(recorded, now, pairing)
        # Of an untouched file, other sums only show that a later release reads it another way.
        if found.record.contents.schedule in found.record.archive.altered or made_by_this_release(found.record):
            found.rows += _altered_rows(found.results, recorded, now, pairing)


def _altered_rows(results: Results, recorded: Outcomes, now: Outcomes, pairing: Pairing) -> Iterator[AlteredRow]:
    schedule = results.schedule
    rows = pairing.new[np.array(recorded.row_sums)[pairing.old] != np.array(now.row_sums)[pairing.new]]
    places = [place for place, total in enumerate(now.column_sums) if total not in recorded.column_sums]
    field_at = {place: name for name, place in schedule.headers.items()}
    for row in rows.tolist():
        cells = [
            (place in field_at and schedule.cell(row, field_at[place])) or str(schedule.original.columns[place])
            for place in (places if pairing.in_place else ())
        ]
        yield AlteredRow(schedule.ids[row], schedule.cases[row], tuple(cells), 1 in (len(rows), len(places)))


def made_by_this_release(record: Record) -> bool:
    return record.contents.weldcode == version("weldcode")


def layouts(record: Record) -> Iterator[Library]:
    """The record's rules and tables under each set of templates and wording worth trying, the most faithful first.

    The built-in templates of another release were written for another engine, so this release's take their place.
    """
    files = record.library.source.own
    rules = {path: content for path, content in files.items() if not path.startswith("reports/")}
    current = {path: content for path, content in built_in_files().items() if path.startswith("reports/")}
    wanted = files.keys() - rules.keys() if made_by_this_release(record) else record.contents.own_reports
    kept = {path: files[path] for path in wanted if path in files and files[path] != current.get(path)}
    if kept and all(fault.warning for path in kept for fault in report_faults(path, kept[path])):
        yield Library(replace(record.library.source, own=rules | current | kept))
    yield Library(replace(record.library.source, own=rules | current))
