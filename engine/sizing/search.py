"""The first candidate that passes. Each is tried in turn, since capacity need not rise with size."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..basics.arrays import Array, Floats, Indices, Mask
from ..evaluation.results import BLOCK_ROWS
from ..evaluation.status import Status
from ..evaluation.verdicts import Verdict
from ..library.model import STATED_UTILISATION, Code
from .plan import Plan, Way
from .trials import Joints, Trials

NONE = -1
# A run of the rules costs about as much as this many rows more, so a few joints take many candidates at once.
_WORTHWHILE_ROWS = 20_000
_FIRST_CANDIDATES = 8
# A joint that still lacks another cell after this many candidates is left as one that cannot be told.
_PATIENCE = 150
_WHOLE_GRID = 2500
_PROPORTIONS = (1, 0.75, 0.5, 0.25)
_JOINTS_AT_ONCE = 4000
_FEW_CASES = 3  # to a joint, with which it is as quick to try them all


@dataclass(frozen=True)
class Quest:
    """Joints that have the same cells changed in the same steps."""

    joints: Joints
    numbers: Indices
    way: Way
    inches: bool
    only: Indices | None = None  # the one row of each joint that is tried, if not all

    @property
    def cases(self) -> Indices:
        return self.joints.cases[self.numbers] if self.only is None else np.ones(len(self.numbers), np.intp)

    @property
    def emptied(self) -> list[str]:
        """A utilisation that the designer states is that of the old size."""
        return [*self.way.empties, *({STATED_UTILISATION} & self.joints.schedule.columns.numbers.keys())]

    def cells(self, places: Indices, values: Array) -> dict[str, Array]:
        """`values` has a row for each of these places among the joints, and a column for each of the way's cells."""
        cells = {name: values[:, at] for at, name in enumerate(self.way.cells)}
        for name in self.way.along:
            own, lead = (self.joints.entered(each)[self.numbers[places]] for each in (name, self.way.cells[0]))
            cells[name] = np.where(own > lead, np.maximum(own, values[:, 0]), values[:, 0])
        return cells

    def attempt(self, places: Indices, values: Array) -> Trials:
        blanks = {name: np.full(len(places), np.nan) for name in self.emptied}
        only = None if self.only is None else self.only[places]
        return self.joints.attempt(self.numbers[places], blanks | self.cells(places, values), self.inches, only)

    def passing(self, trials: Trials) -> Mask:
        passes: Mask = trials.verdicts == Verdict.PASS
        for advice in (name for name in self.way.heeds if name in trials.results.statuses):
            passes &= ~trials.any_case(trials.results.statuses[advice] == Status.WARNING)
        return passes

    def part(self, places: Indices) -> "Quest":
        return replace(self, numbers=self.numbers[places])


def quests(joints: Joints, suited: Mask, way: Way) -> Iterator[Quest]:
    if way.cells and suited.any():
        inches = joints.in_inches(way)
        for system in (False, True):
            numbers = np.flatnonzero(suited & (inches == system))
            for start in range(0, len(numbers), _JOINTS_AT_ONCE):
                yield Quest(joints, numbers[start : start + _JOINTS_AT_ONCE], way, system)


@dataclass
class Findings:
    """A row for each joint; a column for each candidate, in the order in which that joint took them."""

    candidates: Array
    first: Indices  # the column that passes, or NONE
    values: Array  # of the cells, where one passes
    verdicts: Array  # NONE where it was not tried
    failing: dict[str, Mask] = field(default_factory=dict)  # by check
    proofs: list["Proof"] = field(default_factory=list)

    @staticmethod
    def none_yet(candidates: Array, order: Indices) -> "Findings":
        first, verdicts = np.full(len(order), NONE), np.full(order.shape, NONE, np.int8)
        return Findings(candidates, first, candidates[np.zeros(len(order), int)], verdicts)


class Proof(NamedTuple):
    """Some joints of a quest, tried with these values in all their load cases."""

    places: Indices
    values: Array
    trials: Trials


def proofs(quest: Quest, found: Findings) -> Iterator[Proof]:
    """Between them they pass each solved joint once, with its values."""
    left = found.first != NONE
    for proof in found.proofs:
        passes = quest.passing(proof.trials)
        if (proof.values[passes] == found.values[proof.places[passes]]).all():
            left[proof.places[passes]] = False
            yield proof
    if len(places := np.flatnonzero(left)):
        yield Proof(places, found.values[places], quest.attempt(places, found.values[places]))


def search(quest: Quest, candidates: Array, order: Indices | None = None, explained: bool = False) -> Findings:
    """`order` gives each joint its own sequence of the candidates' rows; NONE stands for one to leave out.

    Only if `explained` are the verdicts and failures whole, and then only of the joints that nothing passes.
    """
    size = len(quest.numbers)
    order = np.broadcast_to(np.arange(len(candidates)), (size, len(candidates))) if order is None else order
    if quest.cases.sum() <= _FEW_CASES * size:
        return _each_in_turn(quest, candidates, order)
    found, unsure = _by_worst_cases(quest, candidates, order.copy())
    if len(places := np.flatnonzero((found.first == NONE) & (unsure | explained))):
        whole = _each_in_turn(quest.part(places), candidates, order[places])
        found.first[places], found.values[places], found.verdicts[places] = whole.first, whole.values, whole.verdicts
        for name, fails in whole.failing.items():
            found.failing.setdefault(name, np.zeros(order.shape, dtype=bool))[places] = fails
    return found


def _by_worst_cases(quest: Quest, candidates: Array, order: Indices) -> tuple[Findings, Mask]:
    """What does not pass one load case does not pass the joint. So only the first that does is tried in all of them.

    If it fails there, the search goes on with the case that it failed. Also gives the joints that were incomplete.
    """
    found, unsure = Findings.none_yet(candidates, order), np.zeros(len(order), dtype=bool)
    places, worst = np.arange(len(order)), quest.joints.worst_rows[quest.numbers]
    while len(places):
        hopes = _each_in_turn(replace(quest.part(places), only=worst), candidates, order[places])
        unsure[places] |= (hopes.verdicts == Verdict.INCOMPLETE).any(axis=1)
        if not (hopeful := hopes.first != NONE).any():
            break
        places, first, values = places[hopeful], hopes.first[hopeful], hopes.values[hopeful]
        trials = quest.attempt(places, values)
        found.proofs.append(Proof(places, values, trials))
        passes = quest.passing(trials)
        found.first[places[passes]], found.values[places[passes]] = first[passes], values[passes]
        places, first, worst = places[~passes], first[~passes], trials.origins[trials.governing_rows[~passes]]
        order[places] = np.where(np.arange(order.shape[1]) > first[:, None], order[places], NONE)
    return found, unsure


def _each_in_turn(quest: Quest, candidates: Array, order: Indices) -> Findings:
    size, found = len(order), Findings.none_yet(candidates, order)
    unaffected = unaffected_checks(quest)
    active, start = np.arange(size), 0
    while len(active) and start < order.shape[1]:
        rows = int(quest.cases[active].sum())
        wanted = max(_FIRST_CANDIDATES, start // 2, _WORTHWHILE_ROWS // rows)
        stop = min(order.shape[1], start + min(wanted, max(1, 2 * BLOCK_ROWS // rows)))
        stop = min(stop, _PATIENCE) if start < _PATIENCE else stop
        places, columns = np.nonzero(order[active, start:stop] != NONE)
        places, columns = active[places], columns + start
        start = stop
        if not len(places):
            continue
        trials = quest.attempt(places, candidates[order[places, columns]])
        found.verdicts[places, columns] = trials.verdicts
        passes = quest.passing(trials)
        solved, earliest = np.unique(places[passes], return_index=True)
        found.first[solved] = columns[passes][earliest]
        done = found.first != NONE
        for name, fails in trials.with_status(Status.FAIL).items():
            found.failing.setdefault(name, np.zeros(order.shape, dtype=bool))[places, columns] = fails
            if name in unaffected:
                done[places[fails]] = True
        if _PATIENCE <= stop < order.shape[1]:
            last = columns == stop - 1
            done[places[_lacking(trials, last & ~done[places] & (trials.verdicts == Verdict.INCOMPLETE))]] = True
        active = active[~done[active]]
    found.values = candidates[order[np.arange(size), found.first]]
    return found


def _lacking(trials: Trials, among: Mask) -> Mask:
    """Which of these trials want a cell that is blank."""
    lacking = np.zeros(len(trials.results), dtype=bool)
    for part, block in trials.results.blocks(trials.rows(among)):
        for missing in block.missing.values():
            lacking[part] |= missing
    return trials.any_case(lacking)


def unaffected_checks(quest: Quest) -> set[str]:
    """Checks that no value of these cells can alter: a joint that fails one need be tried no further."""
    codes = quest.joints.results.codes.values()
    affected = {name for code in codes for name in _depending(code, [*quest.way.cells, *quest.way.along])}
    return {check.name for code in codes for check in code.checks} - affected


def _depending(code: Code, cells: list[str]) -> set[str]:
    found = set(cells)
    for name, quantity in code.quantities.items():
        if quantity.uses & found or quantity.probes.intersection(cells):
            found.add(name)
    return found


def smallest(quest: Quest, plan: Plan, explained: bool = False) -> Findings:
    """The least value of one cell; or of two, with the least sum of squares, weighed by the plan's lengths."""
    steps = [plan.values(name, quest.inches) for name in quest.way.cells]
    if len(steps) == 1:
        return search(quest, steps[0][:, None], explained=explained)
    if len(steps[0]) * len(steps[1]) <= _WHOLE_GRID:
        found = search(quest, _by_size(np.stack(np.meshgrid(*steps), axis=-1).reshape(-1, 2)), explained=explained)
        if set(quest.way.cells) <= plan.lengths.keys():
            _lighten(quest, found, [quest.joints.length(plan.lengths[name])[quest.numbers] for name in quest.way.cells])
        return found
    # Too many pairs to try: find one in a few proportions, then lower each cell in turn while that is possible.
    seconds = [steps[1][np.searchsorted(steps[1][:-1], steps[0] * share)] for share in _PROPORTIONS]
    pairs = np.concatenate([np.stack([steps[0], second], axis=1) for second in seconds])
    found = search(quest, _by_size(pairs), explained=explained)
    places = np.flatnonzero(found.first != NONE)
    while len(places):
        before = found.values[places]
        for cell in (1, 0):
            found.values[places] = _lowered(quest.part(places), found.values[places], cell, steps[cell])
        places = places[(found.values[places] != before).any(axis=1)]
    return found


def _lighten(quest: Quest, found: Findings, lengths: list[Floats]) -> None:
    """Welds of unequal lengths may take less metal with a later pair than the first that passed."""
    places = np.flatnonzero(found.first != NONE)
    metal = np.round(np.stack(lengths, axis=1)[places] @ (found.candidates**2).T, 6)
    first = found.first[places, None]
    lighter = (metal < np.take_along_axis(metal, first, axis=1)) & (np.arange(metal.shape[1]) > first)
    if not lighter.any():
        return
    order = np.argsort(np.where(lighter, metal, np.inf), axis=1, kind="stable")[:, : lighter.sum(axis=1).max()]
    order[~np.take_along_axis(lighter, order, axis=1)] = NONE
    better = search(quest.part(places), found.candidates, order)
    solved = better.first != NONE
    found.values[places[solved]] = better.values[solved]


def _by_size(pairs: Array) -> Array:
    pairs = np.unique(pairs, axis=0)
    return pairs[np.lexsort((pairs[:, 1], np.round((pairs**2).sum(axis=1), 6)))]


def _lowered(quest: Quest, values: Array, cell: int, steps: Array) -> Array:
    others, which = np.unique(values[:, 1 - cell], return_inverse=True)
    steps = steps[steps <= values[:, cell].max()]
    pairs = np.stack([np.tile(steps, len(others)), np.repeat(others, len(steps))], axis=1)
    order = np.where(steps <= values[:, [cell]], which[:, None] * len(steps) + np.arange(len(steps)), NONE)
    return search(quest, pairs[:, ::-1] if cell else pairs, order).values
