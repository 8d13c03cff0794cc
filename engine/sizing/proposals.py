"""The smallest leg, length, count, wall or inspection with which each joint of a schedule passes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..basics.arrays import Floats, Indices, Mask, Objects, finite
from ..basics.voice import Voice
from ..evaluation.columns import NO_ROW, TRUE, UNKNOWN, either
from ..evaluation.results import Progress, Results
from ..evaluation.status import Status
from ..evaluation.verdicts import Verdict
from ..explanation.summary import summarise
from .confirming import confirmed
from .fixes import fixes_by_joint
from .formulas import Formulas
from .model import Fix, named
from .obstacles import Obstacle, Obstacles
from .plan import Plan, Way, plan_of
from .search import Quest, proofs, quests, smallest
from .trials import Joints

OUTCOMES = ("sized", "nothing_to_size", "impossible", "unknown")
_MM3_IN_M3 = 1e9
_MASS_DECIMALS = 12  # the same welds, described in other cells, differ by nothing


@dataclass(frozen=True)
class Proposal:
    """What sizing says of one joint. It has a fix or an obstacle; one with nothing to size has an obstacle."""

    fix: Fix | None = None
    obstacle: Obstacle | None = None
    mass: float | None = None  # of the weld metal as proposed, in kg
    added_mass: float | None = None  # negative where metal is saved; None where the size was blank
    instead: tuple[Fix, ...] = ()  # each would let a failing joint pass with its size as it is

    @property
    def verdict(self) -> Verdict:
        return self.obstacle.verdict if self.obstacle else Verdict.PASS

    def say(self, voice: Voice) -> str:
        found = [self.fix.what(voice), *self.fix.remarks(voice)] if self.fix else []
        found += [self.obstacle.reason] if self.obstacle else []
        return "; ".join([*found, *(voice("sizing.instead", change=fix.what(voice)) for fix in self.instead)])

    @property
    def outcome(self) -> str:
        """One of OUTCOMES."""
        return (
            "sized"
            if self.fix
            else {Verdict.PASS: "nothing_to_size", Verdict.FAIL: "impossible"}.get(self.verdict, "unknown")
        )


@dataclass(frozen=True)
class Sizing:
    results: Results  # of the schedule as it was given
    aim: str
    density: float
    ids: Objects  # of the joints, by `results.joint_numbers`
    proposals: Sequence[Proposal]

    @property
    def mass(self) -> tuple[float, int]:
        """The sum, and how many joints it covers."""
        return _total([proposal.mass for proposal in self.proposals])

    @property
    def added_mass(self) -> tuple[float, int]:
        return _total([proposal.added_mass for proposal in self.proposals])


def _total(masses: list[float | None]) -> tuple[float, int]:
    known = [mass for mass in masses if mass is not None]
    return math.fsum(known), len(known)


def size_joints(results: Results, aim: str, voice: Voice, progress: Progress | None = None) -> Sizing:
    plan, joints = plan_of(results.library), Joints(results)
    masses = joints.greatest(_masses(results, plan))
    proposals: dict[int, Proposal] = {}
    undecided = ~joints.invalid
    for way in plan.ways(aim):
        suits = joints.suit(way)
        for quest in quests(joints, undecided & (suits == TRUE), way):
            if len(places := np.flatnonzero(_is_read(quest))):
                proposals |= _size(quest.part(places), plan, masses, voice)
            if progress:
                progress(len(quest.numbers))
        undecided &= suits != TRUE
    proposals |= _left_alone(joints, np.setdiff1d(joints.chosen, list(proposals)), plan.ways(aim), voice)
    if others := [way for way in plan.fixes if set(way.cells) & set(plan.instead.get(aim, ()))]:
        for number, fixes in fixes_by_joint(Joints(results), others, plan).items():
            proposals[number] = replace(proposals[number], instead=tuple(fixes))
    return Sizing(
        results,
        aim,
        plan.density,
        results.schedule.ids[joints.first_rows],
        [proposals[number] for number in range(len(proposals))],
    )


def _is_read(quest: Quest) -> Mask:
    """False where the rules settle a joint without these cells, as they do a flange weld without its length."""
    size, read = len(quest.numbers), np.zeros(len(quest.numbers), dtype=bool)
    if quest.cases.sum() > size:  # one load case that needs them is enough
        one_case = replace(quest, only=quest.joints.worst_rows[quest.numbers])
        trials = one_case.attempt(np.arange(size), np.full((size, len(quest.way.cells)), np.nan))
        read |= either(*trials.with_status(Status.UNKNOWN).values()) & (trials.verdicts != Verdict.PASS)
    if len(places := np.flatnonzero(~read)):
        read[places] = _is_read_in_any_case(quest.part(places))
    return read


def _is_read_in_any_case(quest: Quest) -> Mask:
    size, cells = len(quest.numbers), quest.way.cells
    trials = quest.attempt(np.arange(size), np.full((size, len(cells)), np.nan))
    unsettled = np.logical_or.reduce([trials.verdicts == Verdict.INVALID, *trials.with_status(Status.UNKNOWN).values()])
    read = unsettled & (trials.verdicts != Verdict.PASS)  # advice may be unknown for want of any other cell
    needed = np.zeros(len(trials.results), dtype=bool)
    for rows, block in trials.results.blocks(trials.rows(~read)):
        for name in cells:
            needed[rows] |= block.layout.any(block.usage.needed.get(name, NO_ROW))
    return trials.any_case(needed | read[trials.of_row])


def _size(quest: Quest, plan: Plan, masses: Floats, voice: Voice) -> Iterator[tuple[int, Proposal]]:
    found = smallest(quest, plan, explained=True)
    for place, obstacle in Obstacles(quest, found, voice):
        yield int(quest.numbers[place]), Proposal(obstacle=obstacle)
    for places, values, trials in proofs(quest, found):
        after = np.maximum.reduceat(_masses(trials.results, plan), trials.starts)
        mass_of = dict(zip(quest.numbers[places].tolist(), after.tolist(), strict=True))
        for number, fix in confirmed(quest.part(places), values, trials):
            mass = mass_of[number]
            yield number, Proposal(fix, None, finite(mass), finite(round(mass - masses[number], _MASS_DECIMALS)))


def _masses(results: Results, plan: Plan) -> Floats:
    volumes = np.full(len(results), np.nan)
    for rows, welds in results.evaluations():
        volumes[rows] = Formulas(welds, plan.kinds).volume(plan.metal)
    masses: Floats = volumes * plan.density / _MM3_IN_M3
    return masses


def _left_alone(joints: Joints, numbers: Indices, ways: list[Way], voice: Voice) -> Iterator[tuple[int, Proposal]]:
    """Joints that cannot be read or have nothing to size keep the verdict that they have."""
    results = joints.results
    # An unreadable load case hides what the joint needs, so it is named before a failing one.
    ranked = results.worst_first[np.argsort(results.verdicts[results.worst_first] != Verdict.INVALID, kind="stable")]
    rows = ranked[np.unique(results.joint_numbers[ranked], return_index=True)[1]][numbers]
    summary = summarise(results, voice, rows)
    cell = next((way.cells[0] for way in reversed(ways) if way.cells), "")
    name = named(joints.sized_field(cell), voice) if cell in joints.fields else cell
    kind_unknown = np.logical_or.reduce([joints.suit(way) == UNKNOWN for way in ways])
    for number, row, why, missing in zip(numbers.tolist(), rows, summary["reason"], summary["missing"], strict=True):
        verdict = Verdict(results.verdicts[row])
        unsettled = verdict == Verdict.INVALID or (verdict == Verdict.INCOMPLETE and kind_unknown[number])
        key = "sizing.passes_as_it_is" if verdict == Verdict.PASS else "sizing.stays_as_it_is"
        reason = why if unsettled else voice(key, name=name, why=why)
        yield number, Proposal(obstacle=Obstacle(verdict, reason, missing=tuple(filter(None, missing.split(", ")))))
