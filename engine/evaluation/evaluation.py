"""One code applied to one block of rows: which clause holds for each quantity, and what it gives."""

import weakref
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..basics.arrays import Array, Floats, Mask
from ..language.tree import Among, Probe
from ..library.model import ONLY, Clause, Code, Quantity
from ..schedule.model import Columns
from .columns import (
    EVERY_ROW,
    FALSE,
    NO_NUMBER,
    NO_ROW,
    TRUE,
    UNKNOWN,
    at,
    both,
    chosen,
    constant,
    either,
    has_any,
    is_unknown,
    same,
    truth,
    truths,
    unknown_of,
)
from .combinations import combinations, gathered
from .expressions import Expressions
from .layout import Layout
from .matcher import Decision, Matcher, decide
from .status import Status, judge

# A value's column; or a check's statuses and utilisations.
Result = tuple[Array, ...]


class Decided(NamedTuple):
    rows: Array  # each row's place in `decisions`
    decisions: Sequence[Decision]

    def where(self, test: Callable[[Decision], object]) -> Mask:
        if len(self.decisions) == 1:
            return EVERY_ROW if test(self.decisions[0]) else NO_ROW
        found = [bool(test(decision)) for decision in self.decisions]
        return EVERY_ROW if all(found) else gathered(np.array(found), self.rows) if any(found) else NO_ROW

    def holding(self, clause: int) -> Mask:
        return self.where(lambda decision: clause in decision.holding)

    def possible(self, clause: int) -> Mask:
        return self.where(lambda decision: clause in decision.possible)

    def candidate(self, clause: int) -> Mask:
        return self.where(lambda decision: clause in decision.holding or clause in decision.possible)

    def of(self, row: int) -> Decision:
        return self.decisions[int(at(self.rows, row))]


@dataclass
class Outcome:
    result: Result
    conflict: Mask = field(default_factory=lambda: NO_ROW)  # two clauses hold, and differ


class Evaluation:
    """Everything is worked out when first asked for, and kept."""

    def __init__(self, code: Code, columns: Columns, matcher: Matcher, as_stated: Mask = NO_ROW) -> None:
        self.code, self.columns, self.matcher = code, columns, matcher
        self.as_stated = as_stated  # the rows that take the designer's values even where the rules have their own
        # With no cycle of references, a block's columns are freed as soon as the next block begins.
        owner = weakref.proxy(self)
        self.expression = Expressions(code, columns, lambda name: owner.value(name))
        self._decided: dict[str, Decided] = {}
        self._outcomes: dict[str, Outcome] = {}
        self._own: dict[str, Array] = {}

    @property
    def layout(self) -> Layout:
        return self.expression.layout

    def value(self, name: str) -> Array:
        return self.outcome(name).result[0]

    def status(self, check: str) -> Array:
        return self.outcome(check).result[0]

    def utilisation(self, check: str) -> Floats:
        return self.outcome(check).result[1]

    def has_read(self, name: str) -> bool:
        return name in self._outcomes

    def conflicts(self) -> dict[str, Mask]:
        return {name: found.conflict for name, found in self._outcomes.items() if has_any(found.conflict)}

    def decided(self, name: str) -> Decided:
        if name not in self._decided:
            quantity = self.code.quantities[name]
            conditions = self._conditions(quantity)
            if quantity.stating and (stated := self._condition(quantity.stating) == TRUE).any():
                taken = stated & (self.as_stated | is_unknown(self.own_value(name)))
                conditions[quantity.clauses.index(quantity.stating)] = truths(taken)
            self._decided[name] = self._decide(quantity, conditions)
        return self._decided[name]

    def own_value(self, name: str) -> Array:
        """What the rules give without the designer's value. To assume one is to have none."""
        if name not in self._own:
            quantity = self.code.quantities[name]
            decided = self._decide(quantity, self._conditions(quantity))
            assumed = decided.where(lambda found: any(quantity.clauses[at].assumption for at in found.holding))
            self._own[name] = np.where(assumed, np.nan, self._settle(quantity, decided).result[0])
        return self._own[name]

    def _conditions(self, quantity: Quantity) -> list[Array]:
        """As if the designer stated nothing."""
        first, stating = quantity.clauses[0], quantity.stating
        # Where every cell is filled, what would hold for a blank one need not be worked out.
        if (
            first.outcome == "given"
            and not stating
            and len(given := self._condition(first)) == 1
            and given.item() == TRUE
        ):
            return [truth(TRUE), *[truth(FALSE)] * (len(quantity.clauses) - 1)]
        return [
            truth(FALSE) if stating and (clause is stating or clause.outcome == "given") else self._condition(clause)
            for clause in quantity.clauses
        ]

    def _decide(self, quantity: Quantity, conditions: list[Array]) -> Decided:
        rows, outcomes = combinations(conditions, [TRUE + 1] * len(conditions))
        ranks = tuple([clause.outranks for clause in quantity.clauses])
        return Decided(rows, [decide(self.matcher, ranks, each) for each in outcomes])

    def _condition(self, clause: Clause) -> Array:
        return self.expression(clause.condition) if clause.condition else truth(TRUE)

    def outcome(self, name: str) -> Outcome:
        if name not in self._outcomes:
            quantity = self.code.quantities[name]
            self._outcomes[name] = found = self._settle(quantity, self.decided(name))
            if quantity.role == "check" and ONLY in self.columns.words:
                self._spare(quantity, found)
        return self._outcomes[name]

    def _spare(self, check: Quantity, outcome: Outcome) -> None:
        """A row that asks about one topic is not held up by another. What can be judged of the others still counts."""
        statuses, utilisations = outcome.result
        spared = (statuses == Status.UNKNOWN) & (self.asks_about(check) == FALSE)
        outcome.result = np.where(spared, np.int8(Status.NONE), statuses), utilisations

    def asks_about(self, check: Quantity) -> Array:
        """Whether the one topic of a row is that of this check; unknown where it asks about all."""
        if ONLY not in self.columns.words:
            return truth(UNKNOWN)
        return self.expression(Among(Probe("entered", ONLY), (check.topic,)))

    def _settle(self, quantity: Quantity, decided: Decided) -> Outcome:
        first, *rest = decided.decisions
        if len(first.holding) == 1 and not (first.possible or rest):
            return Outcome(self._result(quantity, quantity.clauses[first.holding[0]]))
        unknown = self._unknown(quantity)
        leaders = [_leader(decision) for decision in decided.decisions]
        others = {
            clause
            for decision in decided.decisions
            if decision.holding
            for clause in (*decision.holding[1:], *decision.possible)
        }
        results = {
            clause: self._result(quantity, quantity.clauses[clause])
            for clause in sorted({*leaders, *others})
            if clause >= 0
        }
        results[_UNDECIDED] = unknown
        results[_NO_CLAUSE] = _NO_CHECK if quantity.role == "check" else unknown
        outcome = Outcome(
            tuple(
                _pick(decided, leaders, {at: result[part] for at, result in results.items()})
                for part in range(len(unknown))
            )
        )
        unsettled = NO_ROW
        for clause in sorted(others):
            rivals = both(decided.candidate(clause), decided.where(lambda found: found.holding))
            if not has_any(differs := both(_differ(outcome.result, results[clause]), rivals)):
                continue
            unsettled = either(unsettled, differs)
            known = both(self._known(quantity, outcome.result), self._known(quantity, results[clause]))
            outcome.conflict = either(outcome.conflict, both(both(differs, decided.holding(clause)), known))
        if has_any(unsettled):
            outcome.result = tuple(
                chosen(unsettled, blank, part) for blank, part in zip(unknown, outcome.result, strict=True)
            )
        return outcome

    def _result(self, quantity: Quantity, clause: Clause) -> Result:
        if quantity.role == "check":
            return judge(quantity, clause, self.expression)
        return (self.expression(clause.formula),) if clause.formula else self._unknown(quantity)

    @staticmethod
    def _unknown(quantity: Quantity) -> Result:
        if quantity.role == "check":
            return _UNKNOWN_CHECK
        return (unknown_of(quantity.type),)

    @staticmethod
    def _known(quantity: Quantity, result: Result) -> Mask:
        found: Mask = result[0] != Status.UNKNOWN.value if quantity.role == "check" else ~is_unknown(result[0])
        return found


_UNDECIDED, _NO_CLAUSE = -1, -2
_UNKNOWN_CHECK, _NO_CHECK = ((constant(status, np.int8), NO_NUMBER) for status in (Status.UNKNOWN, Status.NONE))


def _leader(decision: Decision) -> int:
    return decision.holding[0] if decision.holding else _UNDECIDED if decision.possible else _NO_CLAUSE


def _pick(decided: Decided, leaders: Sequence[int], columns: dict[int, Array]) -> Array:
    """In each row, the column of the clause that leads there."""
    used = list(dict.fromkeys(leaders))
    if len(used) == 1:
        return columns[used[0]]
    varying = [leader for leader in used if len(columns[leader]) > 1]
    if len(varying) == len(used):
        picked = columns[varying.pop()]
    else:
        picked = gathered(np.concatenate([columns[leader][:1] for leader in leaders]), decided.rows)
    for leader in varying:
        picked = chosen(gathered(np.array(leaders) == leader, decided.rows), columns[leader], picked)
    return picked


def _differ(one: Result, other: Result) -> Mask:
    differs = ~same(one[0], other[0])
    if len(one) > 1:
        differs = differs | ~(same(one[1], other[1]) | (np.isnan(one[1]) & np.isnan(other[1])))
    return differs
