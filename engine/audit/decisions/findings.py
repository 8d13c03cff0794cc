"""What a review finds, once for each joint and requirement, however many load cases show it."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ...basics.arrays import Floats, Indices, Mask, finite
from ...evaluation.columns import EVERY_ROW, NO_ROW
from ...evaluation.evaluation import Evaluation
from ...evaluation.results import Results
from ...evaluation.stated import STATED_VALUES, StatedBlock
from ...evaluation.status import Status
from ...evaluation.verdicts import Block, Verdict
from ...language import tree
from ...library.model import Quantity
from ..revisions.cells import Cells, digest
from .grounds import Grounds, grounds_of

# From the gravest. A topic is one of these, followed for a failure or a warning by the name of its check.
KINDS = FAIL, INVALID, INCOMPLETE, STATED, WARNING = "fail", "invalid", "incomplete", "stated", "warning"


def kind_of(topic: str) -> str:
    return topic.partition(" ")[0]


def check_of(topic: str) -> str:
    return STATED_VALUES if topic == STATED else topic.partition(" ")[2]


@dataclass(slots=True)
class Finding:
    topic: str
    joint: int
    rows: Indices  # that show it, the worst first
    utilisation: float | None = None
    likeness: tuple[str, ...] = ()  # findings of one topic that have the same can share a remark
    grounds: str = ""  # a key of `Findings.grounds`

    @property
    def row(self) -> int:
        return int(self.rows[0])


class Findings:
    def __init__(self, results: Results) -> None:
        self.results, self.cells = results, Cells(results)
        self.grounds: dict[str, Grounds] = {"": {}}
        self.joint_of: dict[str, int] = {key: number for number, key in enumerate(self.cells.keys.tolist())}
        by_topic = {topic: self._worst(topic, np.flatnonzero(rows)) for topic, rows in self._topics() if rows.any()}
        self._describe(by_topic)
        self.each = {(topic, one.joint): one for topic, by_row in by_topic.items() for one in by_row.values()}

    def _topics(self) -> Iterator[tuple[str, Mask]]:
        results = self.results
        unknown = results.verdicts == Verdict.INCOMPLETE
        for name, statuses in results.statuses.items():
            yield f"{FAIL} {name}", statuses == Status.FAIL
            yield STATED if name == STATED_VALUES else f"{WARNING} {name}", statuses == Status.WARNING
            unknown |= statuses == Status.UNKNOWN  # a failure must not hide that something else is not known
        yield INCOMPLETE, unknown
        yield INVALID, results.verdicts == Verdict.INVALID

    def _worst(self, topic: str, rows: Indices) -> dict[int, Finding]:
        """By row. A tie is broken by the cells and the case's name, so that sorting the schedule changes nothing."""
        joints, (excess, used) = self.cells.joints[rows], self._ratios(check_of(topic), rows)
        cases = pd.factorize(self.results.schedule.cases[rows], sort=True)[0]
        order = np.lexsort((cases, self.cells.row_sums[rows], -np.nan_to_num(excess).clip(max=1e9).round(7), joints))
        joints, rows, used = joints[order], rows[order], used[order]
        starts = np.unique(joints, return_index=True)[1].tolist()
        return {
            int(rows[start]): Finding(topic, int(joints[start]), rows[start:end], finite(float(used[start])))
            for start, end in zip(starts, [*starts[1:], len(rows)], strict=True)
        }

    def _ratios(self, check: str, rows: Indices) -> tuple[Floats, Floats]:
        """How far each row is from meeting the check; and the same, if that is a utilisation."""
        excess, used = np.full((2, len(rows)), np.nan)
        is_known = any(check in code.quantities for code in self.results.codes.values())
        for part, block in self.results.blocks(rows) if is_known else ():
            places = np.searchsorted(rows, part)
            if block.code.quantities[check].kind == "strength":
                excess[places] = used[places] = block.utilisation(check)
            else:
                excess[places] = _excess(block.at(check), block.code.quantities[check])
        return excess, used

    def _describe(self, by_topic: dict[str, dict[int, Finding]]) -> None:
        problems = self.results.schedule.problems
        for row, finding in by_topic.get(INVALID, {}).items():
            finding.likeness = tuple(f"{each.field} {each.message.key}" for each in problems.get(row, ())[:1])
        judged = {topic: np.fromiter(by_row, dtype=np.intp) for topic, by_row in by_topic.items() if topic != INVALID}
        for part, block in self.results.blocks(np.unique(np.concatenate([np.empty(0, np.intp), *judged.values()]))):
            for topic, rows in judged.items():
                if not (chosen := np.isin(part, rows)).any():
                    continue
                needed, traits = _sources(topic, block)
                distinct, places = grounds_of(self.results.library, block, needed, chosen)
                names = [self._kept(grounds) for grounds in distinct]
                flags = np.column_stack(
                    [np.broadcast_to(each, part.shape)[chosen] for each in (NO_ROW, *traits.values())]
                )
                for row, place, own in zip(part[chosen].tolist(), places.tolist(), flags[:, 1:].tolist(), strict=True):
                    finding = by_topic[topic][row]
                    finding.grounds = names[place]
                    finding.likeness = (block.code.id, *(trait for trait, has in zip(traits, own, strict=True) if has))

    def _kept(self, grounds: Grounds) -> str:
        name = f"{digest(json.dumps([(key, says) for key, (_, says) in grounds.items()])):x}"
        self.grounds[name] = grounds
        return name

    def is_judged(self, joint: int) -> bool:
        return (INCOMPLETE, joint) not in self.each and (INVALID, joint) not in self.each

    def statuses(self, check: str, joint: int) -> set[int]:
        """Those that it has in any of the joint's load cases."""
        found = self.results.statuses.get(check)
        return set() if found is None else set(found[self.cells.rows_of(joint)].tolist())

    @cached_property
    def failures(self) -> Counter[int]:
        """How many requirements each joint fails."""
        return Counter(joint for topic, joint in self.each if kind_of(topic) == FAIL)

    @cached_property
    def fingerprint(self) -> str:
        """Of the joints and the rules: another one is another revision."""
        joints = sorted(zip(self.joint_of, self.cells.joint_sums.tolist(), strict=True))
        return f"{digest(json.dumps([joints, self.results.fingerprint])):x}"


def _excess(evaluation: Evaluation, check: Quantity) -> Floats:
    found = np.full(1, np.nan)
    for position, clause in enumerate(check.clauses):
        holds = evaluation.decided(check.name).holding(position)
        for bound in tree.bounds(clause.formula) if clause.formula and holds.any() else ():
            with np.errstate(all="ignore"):
                ratio = np.divide(*map(evaluation.expression, bound.demand_and_capacity))
            found = np.fmax(found, np.where(holds, ratio, np.nan))
    return found


def _sources(topic: str, block: Block) -> tuple[dict[str, Mask], dict[str, Mask]]:
    """The checks or values from which a finding comes, and the traits by which like ones are told from others."""
    if topic == INCOMPLETE:
        asks = np.logical_or.reduce(np.broadcast_arrays(NO_ROW, *block.missing.values()))
        guards = {f"{guard.kind} {guard.name}": rows for guard, rows in block.guards.items()}
        unknown = {f"unknown {name}": rows & ~asks for name, rows in block.unknown.items()}
        return block.unknown, {**block.missing, **guards, **unknown}
    if topic == STATED:
        assert isinstance(block, StatedBlock)
        stated = block.statements.each
        return {each.of.name: each.differs for each in stated if each.of}, {each.field: each.differs for each in stated}
    check = block.code.quantities[check_of(topic)]
    decided = block.at(check.name).decided(check.name)
    refs: dict[str, Mask] = {}
    for position, clause in enumerate(check.clauses):
        refs[clause.ref] = refs.get(clause.ref, NO_ROW) | decided.holding(position)
    return {check.name: EVERY_ROW}, refs
