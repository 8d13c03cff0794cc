"""Which changes made a row's result differ.

It walks back from the checks that moved the result, only through values that differ between the sides, to the clauses,
cells and inputs where the difference begins. A change that a row merely reads is so never reached.
"""

from functools import reduce

import numpy as np

from ...basics.arrays import Array, Mask
from ...evaluation.columns import EVERY_ROW, NO_ROW, TRUE, truth
from ...evaluation.evaluation import Result
from ...evaluation.status import Status, judge, utilisation
from ...evaluation.usage import add_rows, deciding_operands
from ...evaluation.verdicts import Verdict
from ...language import tree
from ...language.tree import Node
from ...library.model import Clause, Quantity
from .blame_sources import blame_reading, blame_table
from .changes import Change
from .two_sides import Side, TwoSides, sets_the_greatest, unlike


def responsible(sides: TwoSides) -> dict[Change, Mask]:
    old, new, walk = sides.old.block, sides.new.block, _Walk(sides)
    refused = old.invalid != new.invalid
    if refused.any():
        for name in {**old.code.fields, **new.code.fields}:
            blame_reading(sides, name, refused)
        for note in (*old.code.notes, *new.code.notes):
            if any(clause.outcome == "invalid" for clause in note.clauses):
                walk.quantity(note.name, refused)
    judged = (old.verdicts != new.verdicts) & ~refused
    used = unlike(old.worst[:1], new.worst[:1]) & ~refused
    unsure, cleared = judged & (new.verdicts == Verdict.INCOMPLETE), judged & (new.verdicts == Verdict.PASS)
    greatest = np.nan_to_num(new.worst[0], nan=-1.0, posinf=np.inf)
    checks = dict.fromkeys(check.name for check in (*new.code.checks, *old.code.checks))
    for name in checks:
        (failed, before), (fails, after) = _check(sides.old, name), _check(sides.new, name)
        was, now = old.unknown.get(name, NO_ROW), new.unknown.get(name, NO_ROW)
        moved = (judged & (failed != fails)) | (unsure & now & ~was) | (cleared & was & ~now)
        walk.quantity(name, moved | (used & ((after == greatest) | (before > greatest))))
    for guard in {**old.guards, **new.guards}:
        was, now = old.guards.get(guard, NO_ROW), new.guards.get(guard, NO_ROW)
        walk.guard(guard.name, (unsure & now & ~was) | (cleared & was & ~now))
    unexplained = ~reduce(np.logical_or, sides.blamed.values(), NO_ROW)
    for name in checks:
        walk.quantity(name, unexplained)
    return sides.blamed


def _check(side: Side, name: str) -> tuple[Mask, Array]:
    """Where it fails, and the utilisation that it offers the joint."""
    check = side.code.quantities.get(name)
    if check is None or check.role != "check":
        return NO_ROW, np.full(1, np.nan)
    offered = side.block.utilisation(name) if check.kind == "strength" else np.full(1, np.nan)
    return side.block.status(name) == Status.FAIL, offered


def _standings(side: Side, name: str) -> dict[str, tuple[Clause, Array]]:
    """Each clause of a thing by its id, with 2 where it holds, 1 where it may, and else 0."""
    if name not in side.code.quantities:
        return {}
    decided = side.evaluation.decided(name)
    clauses = enumerate(side.code.quantities[name].clauses)
    return {clause.id: (clause, 2 * decided.holding(at) + decided.possible(at)) for at, clause in clauses}


def _condition(side: Side, clause: Clause) -> Result:
    return (side.expression(clause.condition) if clause.condition else truth(TRUE),)


def _result(side: Side, quantity: Quantity, clause: Clause) -> Result:
    if quantity.role == "check":
        return judge(quantity, clause, side.expression)
    return (side.expression(clause.formula) if clause.formula else truth(TRUE),)


class _Walk:
    def __init__(self, sides: TwoSides) -> None:
        self.sides, self.old, self.new = sides, sides.old, sides.new
        self._visited: dict[str, Mask] = {}

    def quantity(self, name: str, rows: Mask) -> None:
        rows = rows & ~self._visited.get(name, NO_ROW)
        if not rows.any():
            return
        add_rows(self._visited, name, rows)
        self.sides.blame(("thing", name, "kind"), rows if name in self.old.code.quantities else NO_ROW)
        old, new = _standings(self.old, name), _standings(self.new, name)
        moved = {id: old.get(id, (None, 0))[1] != new.get(id, (None, 0))[1] for id in {**old, **new}}
        for id, (clause, standing) in {**old, **new}.items():
            if id in old and id in new:
                self._firing(old[id][0], clause, rows & moved[id])
                ranked = [{list(side)[at] for at in side[id][0].outranks} for side in (old, new)]
                for other in ranked[0] ^ ranked[1]:
                    self.sides.blame(("clause", id, "overrides"), rows & moved[other] & (standing + old[id][1] > 0))
            else:
                self.sides.blame(("clause", id), rows & moved[id])
                self._node(clause.condition, self.new if id in new else self.old, rows & moved[id])
            if id in new and (holding := rows & (standing > 0)).any():
                self._giving(self.new.code.quantities[name], old[id][0] if id in old else None, clause, holding)

    def guard(self, name: str, rows: Mask) -> None:
        """For rows where a guard about this input or value, or about none, came or went."""
        if not rows.any():
            return
        if not name:
            self.sides.blame(("code", "sizes_only"), rows)
            return
        self.sides.blame(("thing", name, "essential"), rows)
        blame_reading(self.sides, name, rows)
        for key in self.sides.changes:
            if key[0] == "clause" and key[2:] in ((), ("covers",), ("formula",)):
                (old, before), (new, after) = (self._carrying(side, key[1], name) for side in (self.old, self.new))
                self.sides.blame(key, rows & (before | after) & (old != new))

    @staticmethod
    def _carrying(side: Side, id: str, name: str) -> tuple[bool, Mask]:
        """Whether a clause carries an input, and the rows where the clause stands."""
        if ("clause", id) not in side.meaning:
            return False, NO_ROW
        clause, standing = _standings(side, side.meaning["clause", id].says)[id]
        return name in clause.carries, standing > 0

    def _firing(self, old: Clause, new: Clause, rows: Mask) -> None:
        if not rows.any():
            return
        rows = rows & unlike(_condition(self.old, old), _condition(self.new, new))
        by_text = EVERY_ROW
        if self.sides.on_both(old.condition):
            by_text = unlike(_condition(self.new, old), _condition(self.new, new))
        self.sides.blame(("clause", new.id, "condition"), rows & by_text)
        self._node(new.condition, self.new, rows)

    def _giving(self, quantity: Quantity, old: Clause | None, new: Clause, rows: Mask) -> None:
        if old and (("clause", new.id, "formula") in self.sides.changes or old.outcome != new.outcome):
            by_text = EVERY_ROW
            if old.outcome == new.outcome and self.sides.on_both(old.formula):
                by_text = unlike(_result(self.new, quantity, old), _result(self.new, quantity, new))
            for part in ("formula", "outcome"):
                self.sides.blame(("clause", new.id, part), rows & by_text)
        if quantity.kind == "strength" and new.formula:
            self._strength(new.formula, rows)
        else:
            self._node(new.formula, self.new, rows)

    def _strength(self, formula: Node, rows: Mask) -> None:
        parts = tree.comparisons(formula)
        before = self.old if self.sides.on_both(formula) else self.new
        old, new = (
            [utilisation(*map(side.expression, part.demand_and_capacity)) for part in parts]
            for side in (before, self.new)
        )
        for part, was, now in zip(parts, old, new, strict=True):
            for operand in part.children:
                self._node(operand, self.new, rows & sets_the_greatest(was, now, reduce(np.maximum, new)))

    def _node(self, node: Node | None, side: Side, rows: Mask) -> None:
        if node is None or not rows.any() or not (rows := rows & self.sides.differs(node)).any():
            return
        old, new = (self.old, self.new) if self.sides.on_both(node) else (side, side)
        match node:
            case tree.Name():
                self.quantity(node.name, rows)
            case tree.Probe():
                blame_reading(self.sides, node.name, rows)
            case tree.Logic():
                for each in dict.fromkeys((old, new)):
                    for operand, mattering in deciding_operands(each.evaluation, node, rows):
                        self._node(operand, side, mattering)
            case tree.Call("min" | "max"):
                sign = 1 if node.function == "max" else -1
                for argument in node.arguments:
                    numbers = (old.expression(argument), new.expression(argument), new.expression(node))
                    self._node(argument, side, rows & sets_the_greatest(*(sign * each for each in numbers)))
            case _:
                if isinstance(node, tree.Lookup | tree.Constant) and node.owner in side.code.tables:
                    rows = blame_table(self.sides, node, rows)
                for child in node.children:
                    self._node(child, side, rows)
