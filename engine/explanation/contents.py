"""What the traces of a block's joints hold, and of which weld each part speaks, found by column."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from ..basics.arrays import NOISE, Array, Indices, Mask
from ..evaluation.caveats import Caveat, caveats_of
from ..evaluation.columns import NO_ROW, is_unknown, squeezed
from ..evaluation.guards import Guard
from ..evaluation.layout import Layout
from ..evaluation.stated import StatedBlock
from ..evaluation.status import Status
from ..evaluation.verdicts import Block
from ..library.model import WELD_COUNT, Clause, Paragraph, Quantity
from .drawing import on_the_drawing
from .row import Row

_Key = TypeVar("_Key")


@dataclass(frozen=True)
class Part:
    quantity: Quantity
    joints: Mask  # those whose trace has it
    rows: Indices  # for each joint, the row of the welds that it is said of
    clause: Clause | None = None  # of a note


class Marks(dict[_Key, Mask]):
    """Things that are true of some joints, each with all the rows of their welds."""

    def of(self, row: Row) -> list[_Key]:
        return [key for key, rows in self.items() if row.at(rows)]


class Contents:
    """`rows` are the places of the block's joints in the schedule."""

    def __init__(self, block: Block, rows: Indices) -> None:
        self.block, self.layout, self.code = block, block.layout, block.code
        self.schedule_rows = self.layout.spread(rows)

    @cached_property
    def checks(self) -> list[Part]:
        """Those that concern a joint, but for advice that cannot be judged."""
        return _filled(self._check(check, ~self._is_unjudged(check)) for check in self.code.checks)

    @cached_property
    def unjudged(self) -> list[Part]:
        return _filled(self._check(check, self._is_unjudged(check)) for check in self.code.checks)

    @cached_property
    def values(self) -> list[Part]:
        needed = self.block.usage.needed
        used = (each for each in self.code.quantities.values() if each.role in ("input", "value"))
        return _filled(self._where(each, needed[each.name]) for each in used if each.name in needed)

    @cached_property
    def retired_values(self) -> list[Part]:
        """Those that an earlier release gave in JSON, and that the verdict does not rest on now."""
        used = {part.quantity: part.joints for part in self.values}
        return _filled(
            Part(each, self._knows(each.name) & ~used.get(each, NO_ROW), self.block.leading)
            for each in self.code.quantities.values()
            if each.in_json and each.role != "check" and not used.get(each, NO_ROW).all()
        )

    @cached_property
    def retired_checks(self) -> list[Part]:
        kept = (each for each in self.code.quantities.values() if each.in_json and each.retired)
        return _filled(self._check(each, ~NO_ROW) for each in kept if each.role == "check")

    @cached_property
    def notes(self) -> Mapping[str, list[Part]]:
        """By outcome, the clauses that hold."""
        found: dict[str, list[Part]] = {"invalid": [], "not_checked": [], "remark": []}
        for note in self.code.notes:
            for position, clause in enumerate(note.clauses):
                if clause.outcome in found and self.block.holding(note, position).any():
                    rows = self.block.welds.decided(note.name).holding(position)
                    found[clause.outcome].append(self._where(note, rows, clause))
        return found

    @cached_property
    def with_welds(self) -> Mask:
        return self._knows(WELD_COUNT) if WELD_COUNT in self.code.quantities else NO_ROW

    @cached_property
    def welds(self) -> Indices:
        """The row at which each weld is most used. `weld_bounds` says whose they are."""
        if self.layout.is_one_each:
            return self.block.leading
        starts = np.flatnonzero(self.layout.numbers["point"] == 1)
        points = Layout(len(starts), np.ones(1, np.intp), np.diff(starts, append=len(self.governs)))
        return points.highest(np.where(self.governs, np.inf, np.nan_to_num(self.block.weld_utilisations, nan=-1.0)))

    @cached_property
    def weld_bounds(self) -> list[int]:
        return [0, *np.broadcast_to(self.layout.welds, self.layout.size).cumsum().tolist()]

    @cached_property
    def governs(self) -> Mask:
        rows = np.zeros(int(self.layout.ends[-1]), dtype=bool)
        rows[self.block.leading] = True
        return squeezed(rows)

    @cached_property
    def listed_for_welds(self) -> list[str]:
        return [each.name for each in self.code.quantities.values() if each.listed_for_welds]

    @cached_property
    def missing(self) -> Marks[str]:
        return self._marks(self.block.missing)

    @cached_property
    def unused(self) -> Marks[str]:
        return self._marks(self.block.unused)

    @cached_property
    def guards(self) -> Marks[Guard]:
        return self._marks(self.block.guards)

    @cached_property
    def caveats(self) -> Marks[Caveat]:
        return self._marks(caveats_of(self.block))

    @cached_property
    def on_the_drawing(self) -> Marks[Paragraph]:
        return self._marks(dict(on_the_drawing(self.block)))

    @cached_property
    def stated(self) -> Array:
        """For each row, the status of its joint's stated values."""
        return self.layout.spread(self.block.statements.statuses) if isinstance(self.block, StatedBlock) else NO_ROW

    def _marks(self, joints: Mapping[Any, Mask]) -> Marks[Any]:
        return Marks({key: self.layout.spread(squeezed(found)) for key, found in joints.items() if found.any()})

    def _knows(self, name: str) -> Mask:
        return ~is_unknown(_taken(self.block.welds.value(name), self.block.leading))

    def _is_unjudged(self, check: Quantity) -> Mask:
        return self.block.status(check.name) == Status.UNKNOWN if check.kind == "advice" else NO_ROW

    def _check(self, check: Quantity, among: Mask) -> Part:
        """At the governing weld, unless another is worse in this check."""
        block, rows = self.block, self.block.leading
        joints = among & (block.status(check.name) != Status.NONE) if among.any() else NO_ROW
        if check.of_a_weld and joints.any() and not self.layout.is_one_each:
            worst, (statuses, used) = block.deciding(check.name), block.welds.outcome(check.name).result
            is_worse = _taken(used, rows) < _taken(used, worst) * (1 - NOISE)
            rows = np.where(is_worse | (_taken(statuses, rows) != _taken(statuses, worst)), worst, rows)
        return Part(check, joints, rows)

    def _where(self, quantity: Quantity, rows: Mask, clause: Clause | None = None) -> Part:
        """At the governing weld if that is one of these rows, or else at the first of them."""
        joints, leading = self.layout.any(rows), self.block.leading
        if (elsewhere := joints & ~_taken(rows, leading)).any():
            leading = np.where(elsewhere, self.layout.highest(rows.astype(np.float64)), leading)
        return Part(quantity, joints, leading, clause)


def _taken(column: Array, rows: Indices) -> Array:
    return column[rows] if len(column) > 1 else column


def _filled(parts: Iterator[Part]) -> list[Part]:
    return [part for part in parts if part.joints.any()]
