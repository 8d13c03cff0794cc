"""From the checks of a block of rows to each row's verdict."""

from collections.abc import Callable, Iterator, Mapping
from enum import IntEnum
from functools import cache, cached_property, reduce

import numpy as np

from ..basics.arrays import Array, Floats, Indices, Mask
from ..language.tree import Probe
from ..library.model import Clause, Quantity
from ..schedule.cells.filling import IDENTITY
from .columns import NO_NUMBER, NO_ROW, both, chosen, either, is_unknown
from .combinations import gathered
from .evaluation import Evaluation
from .gaps import Gap, find_gaps, unknown_checks
from .guards import Guard, filled, raised_guards
from .status import Status
from .supposing import Values, supposing
from .usage import Usage, add_rows
from .welds import AtWelds, joints_of


class Verdict(IntEnum):
    """From best to worst, as a report sorts them."""

    PASS = 0
    INCOMPLETE = 1
    INVALID = 2
    FAIL = 3

    @property
    def word(self) -> str:
        return self.name.lower()


# Of a check over a joint's welds, the status that counts is the last of these.
_BY_GRAVITY = np.array([Status.NONE, Status.EXEMPT, Status.PASS, Status.WARNING, Status.UNKNOWN, Status.FAIL], np.int8)
_GRAVITY = np.argsort(_BY_GRAVITY).astype(np.int8)
_TIED = 9  # decimals to which mirrored welds have the same utilisation


def _ranked(utilisations: Floats) -> Floats:
    found: Floats = np.minimum(np.fmax(utilisations, -1.0), 1e6).round(_TIED)
    return found


def _weld_utilisations(welds: Evaluation) -> Floats:
    checks = [check for check in welds.code.checks if check.kind == "strength" and check.of_a_weld]
    found: Floats = reduce(np.fmax, (welds.utilisation(check.name) for check in checks), NO_NUMBER)
    return found


def _leading_rows(welds: Evaluation) -> Callable[[], Indices]:
    return cache(lambda: welds.layout.highest(_ranked(_weld_utilisations(welds))))


def at_leading(welds: Evaluation, rows: Callable[[], Indices] | None = None) -> Evaluation:
    """Each joint at the row that governs it."""
    return welds if welds.layout.is_one_each else AtWelds(welds, rows or _leading_rows(welds))


def _failed(welds: Evaluation) -> Mask:
    checks = (check for check in welds.code.checks if check.kind != "advice")
    return welds.layout.any(either(*(welds.status(check.name) == Status.FAIL.value for check in checks)))


class Block:
    """Joints of one code, judged. Columns may have one element, which stands for every row.

    `welds`, `gaps` and `usage` have a row for each point of each weld; all else has one for each joint.
    """

    def __init__(
        self,
        welds: Evaluation,
        unreadable: Mask = NO_ROW,
        doubts: Mapping[str, Mask] | None = None,
    ) -> None:
        self.welds, self.code, self.layout = welds, welds.code, welds.layout
        self._deciding: dict[str, Indices] = {}
        self._leading = _leading_rows(welds)
        self._unknown = unknown_checks(welds)
        self.unknown = {name: self.layout.any(rows) for name, rows in self._unknown.items()}
        self.doubts = doubts or {}
        self.guards = raised_guards(welds, self.doubts)
        self.invalid = unreadable | either(*(rows for _, _, rows in self.notes_of("invalid")))
        self.verdicts = self._verdicts()
        if decisive := self._decisive_blanks():
            self.guards |= decisive
            self.verdicts[either(*decisive.values())] = Verdict.INCOMPLETE

    def notes_of(self, outcome: str) -> Iterator[tuple[Quantity, Clause, Mask]]:
        for note in self.code.notes:
            for position, clause in enumerate(note.clauses):
                if clause.outcome == outcome:
                    yield note, clause, self.holding(note, position)

    def holding(self, quantity: Quantity, clause: int) -> Mask:
        """The joints where a clause holds, for any of their welds."""
        rows = self._own(quantity.name).decided(quantity.name).holding(clause)
        return self.layout.any(rows) if quantity.of_a_weld else rows

    def blank(self, name: str) -> Mask:
        return is_unknown(joints_of(self.welds).expression(Probe("entered", name)))

    def fails_with(self, values: Values, rows: Mask) -> Mask:
        """Which of these joints fail with these values in their blank cells."""
        places, other = supposing(self.welds, values, rows)
        fails = np.zeros(self.layout.size, dtype=bool)
        fails[places] = _failed(other)
        return both(rows, fails)

    def _own(self, name: str) -> Evaluation:
        """The evaluation in which a quantity is worked out."""
        return self.welds if self.code.is_of_a_weld(name) else joints_of(self.welds)

    def _verdicts(self) -> Array:
        verdicts = np.full(self.layout.size, Verdict.PASS, dtype=np.int8)
        for verdict, masks in (
            (Verdict.INCOMPLETE, [*self.unknown.values(), *self.guards.values()]),
            (Verdict.FAIL, [_failed(self.welds)]),
            (Verdict.INVALID, [self.invalid]),
        ):
            if (rows := either(*masks)).any():
                verdicts = chosen(rows, np.full_like(verdicts, verdict), verdicts)
        return verdicts

    def _decisive_blanks(self) -> dict[Guard, Mask]:
        """Where a joint passes as assumed, but would fail with what a clause supposes for its blank cells."""
        found: dict[Guard, Mask] = {}
        for _, clause, holding in self.notes_of("suppose"):
            if holding.any() and (rows := holding & (self.verdicts == Verdict.PASS.value)).any():
                fails = self.fails_with(clause.supposed, rows)
                for name, _ in clause.supposed:
                    add_rows(found, Guard("decisive", name), both(self.blank(name), fails))
        return found

    def deciding(self, check: str) -> Indices:
        """For each joint, the row of `welds` where a check is at its worst."""
        if check not in self._deciding:
            gravity = gathered(_GRAVITY, self.welds.status(check))
            self._deciding[check] = self.layout.highest(gravity * 2e6 + _ranked(self.welds.utilisation(check)))
        return self._deciding[check]

    def at(self, check: str) -> Evaluation:
        """Each joint at that row."""
        return self.welds if self.layout.is_one_each else AtWelds(self.welds, lambda: self.deciding(check))

    def status(self, check: str) -> Array:
        if self.layout.is_one_each or not self.code.is_of_a_weld(check):
            return self._own(check).status(check)
        return gathered(_BY_GRAVITY, self.layout.reduced(np.maximum, gathered(_GRAVITY, self.welds.status(check))))

    def utilisation(self, check: str) -> Floats:
        return self.at(check).utilisation(check)

    @cached_property
    def weld_utilisations(self) -> Floats:
        """For each row of `welds`, the greatest of the checks that are about one weld."""
        return _weld_utilisations(self.welds)

    @property
    def leading(self) -> Indices:
        """For each joint, the row of `welds` that governs."""
        return self._leading()

    @cached_property
    def evaluation(self) -> Evaluation:
        """Each joint at that row."""
        return at_leading(self.welds, self._leading)

    @cached_property
    def worst(self) -> tuple[Floats, Array]:
        """The greatest utilisation, and the place of its check in the code; NaN and -1 where there is none."""
        size = self.layout.size
        greatest, governing = np.full(size, -1.0), np.full(size, -1, dtype=np.int16)
        for position, check in enumerate(self.code.checks):
            found = self.utilisation(check.name) if check.kind == "strength" else NO_NUMBER
            if not (len(found) == 1 and np.isnan(found[0])):
                governing = chosen(found > greatest, np.full_like(governing, position), governing)
                np.fmax(greatest, found, out=greatest)
        np.copyto(governing, -1, where=self.invalid)
        greatest[governing < 0] = np.nan
        return greatest, governing

    @property
    def governing_clauses(self) -> Array:
        """The place of the clause that holds, within the governing check; -1 where there is none."""
        _, governing = self.worst
        clauses = np.full(len(governing), -1, dtype=np.int16)
        for position, check in enumerate(self.code.checks):
            if check.kind == "strength" and (rows := governing == position).any():
                decided = self.at(check.name).decided(check.name)
                holding = np.array([(*found.holding, -1)[0] for found in decided.decisions], dtype=np.int16)
                clauses += rows * (gathered(holding, decided.rows) + 1)
        return clauses

    @cached_property
    def gaps(self) -> dict[Gap, Mask]:
        return find_gaps(self.welds, self._unknown)

    @cached_property
    def missing(self) -> dict[str, Mask]:
        found: dict[str, Mask] = {}
        for gap, rows in self.gaps.items():
            if gap.kind == "missing":
                add_rows(found, gap.name, self.layout.any(rows) & ~self.invalid)
        for guard, rows in self.guards.items():
            if guard.kind in ("doubtful_header", "decisive"):
                add_rows(found, guard.name, rows & ~self.invalid)
        return {name: found[name] for name in self.code.fields if name in found}

    @cached_property
    def unused(self) -> dict[str, Mask]:
        """The inputs that a joint fills, and on which no check or note of it rests."""
        found: dict[str, Mask] = {}
        for name in (
            name for name in self.code.fields if name not in IDENTITY and name not in self.code.drawing_inputs
        ):
            used = self.layout.any(self.usage.needed.get(name, NO_ROW))
            add_rows(found, name, self.layout.any(filled(self.welds, name)) & ~used)
        return found

    @cached_property
    def usage(self) -> Usage:
        return Usage(self.welds)
