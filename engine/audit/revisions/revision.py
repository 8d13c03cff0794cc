"""Two submissions compared: their joints, and how far the rules or the options account for a change."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...basics.arrays import Indices, Mask
from ...basics.errors import WeldcodeError
from ...evaluation.results import Results
from ...evaluation.status import Status
from ...forces.model import COMPONENTS, of_members
from ...schedule.model import SET
from ..diff.changes import Change
from ..diff.diff import Effects, diff, effects_of
from ..diff.two_sides import unlike
from .cells import OTHER, Cells, Value, differing
from .pairing import pair_revisions
from .submission import Submission

# Why a row differs, as a reader would rank them. `unexplained` is left when nothing that is compared accounts for it.
REASONS = ("design", "forces", "options", "rules", "reading", "unexplained", "other")
_TOLD = (Status.FAIL, Status.UNKNOWN, Status.WARNING)


@dataclass(frozen=True)
class CellChange:
    name: str  # of a field, or OTHER and a header
    old: Value | None
    new: Value | None
    old_cell: str | None
    new_cell: str | None
    reason: str


@dataclass(frozen=True)
class RowChange:
    old: int
    new: int
    cells: list[CellChange]
    rules: list[Change]  # those that move its result, as it was or as it is
    checks: dict[str, tuple[Status, Status]]  # that have begun or ceased to fail, warn or be unknown
    reasons: list[str]


class Revision:
    def __init__(self, old: Submission, new: Submission) -> None:
        self.old, self.new = old, new
        self.before, self.after = Cells(old.results), Cells(new.results)
        self.pairs = pair_revisions(self.before, self.after)
        self.options = dict(_option_changes(old, new))

    @cached_property
    def changes(self) -> list[Change]:
        """Of the rules. Templates and wording count only between two records, which each keep their own."""
        if self.old.library is self.new.library:
            return []
        found = diff(
            self.old.library, self.new.library, codes={*self.old.results.codes, *self.new.results.codes}
        ).changes
        of_reports = [change for change in found if change.where.file.startswith("reports/")]
        return found if self.old.record and self.new.record else [each for each in found if each not in of_reports]

    @cached_property
    def on_old(self) -> Effects | None:
        """What the new rules alone do to the old joints. None if they are the same, or cannot read them."""
        with suppress(WeldcodeError):
            if self.changes:
                return effects_of(self.old.results, replace(self.old, library=self.new.library).results, self.changes)
        return None

    @cached_property
    def _on_new(self) -> Effects | None:
        """A changed joint may read a changed cell that the old one did not."""
        with suppress(WeldcodeError):
            if self.changes and (len(self.pairs.added) or self._edited.any()):
                return effects_of(replace(self.new, library=self.old.library).results, self.new.results, self.changes)
        return None

    @cached_property
    def _edited(self) -> Mask:
        found: Mask = self.before.row_sums[self.pairs.old] != self.after.row_sums[self.pairs.new]
        return found

    @cached_property
    def _judged_otherwise(self) -> Mask:
        old, new, pairs = self.old.results, self.new.results, self.pairs
        found = unlike(
            *((each.verdicts[rows], each.utilisations[rows]) for each, rows in ((old, pairs.old), (new, pairs.new)))
        )
        for name in {**old.statuses, **new.statuses}:
            found = found | (_told(old, name, pairs.old) != _told(new, name, pairs.new))
        return np.broadcast_to(found, pairs.old.shape)

    @cached_property
    def weighty(self) -> Mask:
        """Over the pairs: those that differ in more than a column that no check reads."""
        renamed = self.before.schedule.cases[self.pairs.old] != self.after.schedule.cases[self.pairs.new]
        found: Mask = self._edited | self._judged_otherwise | renamed
        return found

    @cached_property
    def changed(self) -> Indices:
        """Places among the pairs."""
        return np.flatnonzero(
            self.weighty | (self.before.other_sums[self.pairs.old] != self.after.other_sums[self.pairs.new])
        )

    @cached_property
    def uncovered(self) -> tuple[list[str], list[str]]:
        """Members with forces that no joint stands for: those that no longer are such, and those that now are."""
        old, new = (_uncovered(side.results) for side in (self.old, self.new))
        return [name for name in old if name not in new], [name for name in new if name not in old]

    @property
    def differs(self) -> bool:
        rows = len(self.changed) + len(self.pairs.added) + len(self.pairs.removed)
        return bool(rows or self.changes or any(self.uncovered))

    def row_change(self, place: int) -> RowChange:
        old, new = int(self.pairs.old[place]), int(self.pairs.new[place])
        before, after = (side.values(row) | side.others(row) for side, row in ((self.before, old), (self.after, new)))
        for values, side, row in ((before, self.before, old), (after, self.after, new)):
            values |= {"case": case} if (case := side.schedule.cases[row]) else {}
        cells = [
            self._cell_change(name, old, new, before.get(name), after.get(name)) for name in differing(before, after)
        ]
        rules = list(dict.fromkeys([*_causes(self.on_old, old), *_causes(self._on_new, new)]))
        reasons = {cell.reason for cell in cells} | ({"rules"} if rules else set())
        if self._judged_otherwise[place] and reasons <= {"other"}:
            asked = [_questions(side, row) for side, row in ((self.before, old), (self.after, new))]
            reasons.add("reading" if asked[0] != asked[1] else "rules" if self.changes else "unexplained")
        statuses = {
            name: (_status(self.old.results, name, old), _status(self.new.results, name, new))
            for name in {**self.old.results.statuses, **self.new.results.statuses}
        }
        checks = {name: pair for name, pair in statuses.items() if pair[0] != pair[1] and {*pair} & {*_TOLD}}
        cells.sort(key=lambda cell: REASONS.index(cell.reason))
        return RowChange(
            old, new, cells, rules, checks, [reason for reason in REASONS if reason in reasons] or ["reading"]
        )

    def _cell_change(self, name: str, old: int, new: int, before: Value | None, after: Value | None) -> CellChange:
        sides = ((self.before, old), (self.after, new))
        addresses = [side.address(row, name) for side, row in sides]
        written = [side.as_written(row, name) for side, row in sides]
        is_unedited = (written[0] == written[1] or not any(each and each[1] for each in written)) and name != "case"
        is_default = SET in addresses or (name == "code" and "code" in self.options)
        is_read_otherwise = self.options.keys() & {"column", "decimal", "encoding"}
        if name.startswith(OTHER):
            in_question = any(name in side.values(row) for side, row in sides)
            reason = "design" if in_question else "other"
        elif name in COMPONENTS and any(
            (found := of_members(side.schedule)) and found.source(row) for side, row in sides
        ):
            reason = "forces"
        elif (is_unedited and is_default) or (is_read_otherwise and (is_unedited or None in written)):
            reason = "options"
        else:
            # The same text may be read another way: under another unit in a title, or by another library.
            reason = "reading" if is_unedited and written[0] and written[0][1] else "design"
        return CellChange(name, before, after, addresses[0], addresses[1], reason)


def _told(results: Results, name: str, rows: Indices) -> Indices:
    if name not in results.statuses:
        return np.zeros(len(rows), dtype=np.intp)
    return np.where(np.isin(statuses := results.statuses[name][rows], _TOLD), statuses, 0)


def _status(results: Results, name: str, row: int) -> Status:
    return Status(results.statuses[name][row]) if name in results.statuses else Status.NONE


def _causes(effects: Effects | None, row: int) -> list[Change]:
    if effects is None or (place := int(np.searchsorted(effects.rows, row))) == len(effects.rows):
        return []
    return effects.causes_at(place) if effects.rows[place] == row else []


def _questions(side: Cells, row: int) -> set[str]:
    faults = {each.message.key for each in side.schedule.problems.get(row, ())}
    return faults | {label for label, (_, rows) in side.schedule.doubts.items() if rows[row]}


def _uncovered(results: Results) -> dict[str, None]:
    if (schedule := of_members(results.schedule)) is None:
        return {}
    ends = (f"{schedule.members[member].name}[{'ij'[end]}]" for member, end in schedule.half_covered.items())
    return dict.fromkeys([*(schedule.members[member].name for member in schedule.uncovered), *ends])


def _option_changes(old: Submission, new: Submission) -> Iterator[tuple[str, tuple[list[str], list[str]]]]:
    """By the option's name: what only the old was given, and what only the new."""

    def listed(answers: Mapping[str, str]) -> list[str]:
        return [f"{name}={answer}" for name, answer in answers.items()]

    before, after = (
        {
            "code": [side.library.find_code(side.options.code) or side.options.code] if side.options.code else [],
            "set": listed(side.options.defaults),
            "column": listed({**side.options.saved_columns, **side.options.columns}),
            "forces": side.force_tables,
            "cases": list(side.options.cases),
            **{
                name: [given] if (given := getattr(side.options, name)) else []
                for name in ("program", "sheet", "encoding", "decimal")
            },
        }
        for side in (old, new)
    )
    for name in before:
        if set(before[name]) != set(after[name]):
            yield (
                name,
                (
                    [each for each in before[name] if each not in after[name]],
                    [each for each in after[name] if each not in before[name]],
                ),
            )
