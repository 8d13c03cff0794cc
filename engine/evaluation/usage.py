"""What each row's result rests on, found by walking back from its checks."""

from collections.abc import Container, Iterator
from typing import TypeVar

import numpy as np

from ..basics.arrays import Mask
from ..language import tree
from ..language.tree import Node
from ..library.model import Quantity
from .columns import EVERY_ROW, FALSE, NO_ROW, TRUE, UNKNOWN, both, either, has_any, is_unknown
from .evaluation import Evaluation

_Key = TypeVar("_Key")


def add_rows(masks: dict[_Key, Mask], key: _Key, rows: Mask) -> None:
    if has_any(rows) and masks.get(key) is not rows:
        masks[key] = either(masks[key], rows) if key in masks else rows


def deciding_operands(evaluation: Evaluation, node: tree.Logic, rows: Mask) -> Iterator[tuple[Node, Mask]]:
    """Each operand with the rows where it matters: the first that settles the whole, or else all of them."""
    settling = FALSE if node.operator == "and" else TRUE
    settled = rows & (evaluation.expression(node) == settling)
    unsettled = rows & ~settled
    for operand in node.operands:
        if not (has_any(settled) or has_any(unsettled)):
            return
        value = evaluation.expression(operand)
        settles = settled & (value == settling)
        settled = settled & ~settles
        yield operand, settles | unsettled
        if node.operator == "and":
            # What follows an unknown may never be needed, so it is not asked for yet.
            unsettled = unsettled & (value != UNKNOWN)


def arguments_over_welds(evaluation: Evaluation, node: tree.Over, rows: Mask) -> Iterator[tuple[Node, Mask]]:
    """Each argument with the welds where it matters."""
    (first, *conditions), whole = node.arguments, evaluation.layout.whole(rows)
    yield from ((condition, whole) for condition in conditions)
    yield first, whole & (evaluation.expression(conditions[0]) != FALSE) if conditions else whole


class Usage:
    """Masks may have one element, which stands for every row."""

    def __init__(self, evaluation: Evaluation, verdicts_only: bool = False) -> None:
        """`verdicts_only` leaves out what lies only under advice, remarks and values that are merely shown."""
        self.evaluation = evaluation
        self.needed: dict[str, Mask] = {
            check.name: EVERY_ROW for check in evaluation.code.checks if not (verdicts_only and check.kind == "advice")
        }
        self.probed: dict[str, Mask] = {}
        self.lookups: dict[str, Mask] = {}  # by source
        self.nodes: dict[str, tree.Lookup | tree.Constant] = {}
        self._walked: set[str] = set()  # for every row, so that no later walk can add anything
        for note in evaluation.code.notes:
            outcomes = {clause.outcome for clause in note.clauses} - {"suppose"}  # that speaks only if it fails
            if "invalid" in outcomes if verdicts_only else outcomes:
                add_rows(self.needed, note.name, evaluation.decided(note.name).where(lambda found: found.holding))
        for quantity in reversed(list(evaluation.code.quantities.values())):
            if quantity.show and not (quantity.retired or verdicts_only):
                add_rows(self.needed, quantity.name, ~is_unknown(evaluation.value(quantity.name)))
            if quantity.name in self.needed:
                self._visit(quantity, self.needed[quantity.name])

    def held(self, name: str, clause: int) -> Mask:
        """The rows whose result rests on this clause."""
        if name not in self.needed:
            return NO_ROW
        return self.needed[name] & self.evaluation.decided(name).holding(clause)

    def entries_read(
        self, among: Container[str] | None = None
    ) -> Iterator[tuple[tree.Lookup | tree.Constant, int, Mask]]:
        """Each look-up, or each among these sources, with each entry of its table that it hit, and in which rows."""
        for source, rows in self.lookups.items():
            if among is not None and source not in among:
                continue
            if isinstance(node := self.nodes[source], tree.Constant):
                yield node, 0, rows
                continue
            hits = self.evaluation.expression.hits(node)
            entries = np.array([match.entry for match in hits.matches], dtype=np.intp)
            for entry in np.unique(entries[entries >= 0]).tolist():
                if (hit := rows & (entries == entry)[hits.rows]).any():
                    yield node, entry, hit

    def _visit(self, quantity: Quantity, rows: Mask) -> None:
        decided = self.evaluation.decided(quantity.name)
        for position, clause in enumerate(quantity.clauses):
            if clause.condition:
                self._walk(clause.condition, both(rows, decided.where(lambda found: position not in found.moot)))  # noqa: B023
            if clause.formula:
                self._walk(clause.formula, both(rows, decided.holding(position)))

    def _walk(self, node: Node, rows: Mask) -> None:
        if node.source in self._walked or not has_any(rows):
            return
        if len(rows) == 1:
            self._walked.add(node.source)
        match node:
            case tree.Name():
                add_rows(self.needed, node.name, rows)
            case tree.Probe():
                add_rows(self.probed, node.name, rows)
                if node.question == "entered":
                    add_rows(self.needed, node.name, rows & ~is_unknown(self.evaluation.expression(node)))
            case tree.Lookup() | tree.Constant() if node.owner in self.evaluation.code.tables:
                add_rows(self.lookups, node.source, rows)
                self.nodes[node.source] = node
        if isinstance(node, tree.Logic):
            for operand, mattering in deciding_operands(self.evaluation, node, rows):
                self._walk(operand, mattering)
        elif isinstance(node, tree.Over):
            for argument, mattering in arguments_over_welds(self.evaluation, node, rows):
                self._walk(argument, mattering)
        elif isinstance(node, tree.Lookup):
            # An unknown key that a table's `any` let through played no part.
            unanswered = is_unknown(self.evaluation.expression(node))
            for key in node.arguments:
                self._walk(key, rows & (unanswered | ~is_unknown(self.evaluation.expression(key))))
        else:
            for child in node.children:
                self._walk(child, rows)
