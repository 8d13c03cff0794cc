"""Why a check is unknown, found by following the unknown back to where it began."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from ..basics.arrays import Mask
from ..language import tree
from ..language.tree import Node
from ..library.model import Quantity
from .columns import NO_ROW, has_any, is_unknown
from .evaluation import Evaluation
from .lookup import KEY_UNKNOWN
from .status import Status
from .usage import add_rows, arguments_over_welds, deciding_operands


@dataclass(frozen=True)
class Gap:
    kind: Literal["missing", "outside", "stated", "uncovered", "conflict", "no_answer"]
    name: str  # the input that is missing, or the quantity where the unknown began
    clause: int | None = None
    node: Node | None = None


def find_gaps(evaluation: Evaluation, unknown: dict[str, Mask]) -> dict[Gap, Mask]:
    """The causes of these quantities being unknown in these rows."""
    search = _Search(evaluation, dict(unknown))
    for quantity in reversed(list(evaluation.code.quantities.values())):
        if quantity.name in search.unknown:
            search.visit(quantity, search.unknown[quantity.name])
    return search.gaps


def unknown_checks(evaluation: Evaluation) -> dict[str, Mask]:
    """Advice is left out: it cannot fail, so not knowing it cannot change a verdict."""
    found: dict[str, Mask] = {}
    for check in evaluation.code.checks:
        if check.kind != "advice":
            add_rows(found, check.name, evaluation.status(check.name) == Status.UNKNOWN.value)
    return found


class _Search:
    def __init__(self, evaluation: Evaluation, unknown: dict[str, Mask]) -> None:
        self.evaluation, self.unknown = evaluation, unknown
        self.gaps: dict[Gap, Mask] = {}

    def visit(self, quantity: Quantity, rows: Mask) -> None:
        name, decided = quantity.name, self.evaluation.decided(quantity.name)
        add_rows(self.gaps, Gap("conflict", name), rows & self.evaluation.outcome(name).conflict)
        no_clause = rows & decided.where(lambda found: not found.holding and not found.possible)
        add_rows(self.gaps, Gap("missing" if quantity.role == "input" else "uncovered", name), no_clause)
        for position, clause in enumerate(quantity.clauses):
            holding = rows & decided.holding(position)
            if clause.condition:
                self._walk(quantity, clause.condition, rows & decided.possible(position))
            if clause.formula and quantity.kind == "strength":
                self._walk_strength(quantity, clause.formula, holding)
            elif clause.formula:
                self._walk(quantity, clause.formula, holding)
            elif clause.outcome == "unknown" and holding.any():
                self._begins(Gap("stated", name, position), holding, ask=not clause.needs)
                for field in clause.needs:
                    blank = is_unknown(self.evaluation.expression(tree.Probe("entered", field)))
                    add_rows(self.gaps, Gap("missing", field), holding & blank)

    def _begins(self, gap: Gap, rows: Mask, ask: bool = True) -> None:
        add_rows(self.gaps, gap, rows)
        # An input that no rule can work out is settled by filling in its cell.
        if ask and gap.name in self.evaluation.code.fields:
            add_rows(self.gaps, Gap("missing", gap.name), rows)

    def _walk_strength(self, quantity: Quantity, formula: Node, rows: Mask) -> None:
        if not has_any(rows):
            return
        for part in tree.comparisons(formula):
            self._walk(quantity, part, rows)
            demand, capacity = map(self.evaluation.expression, part.demand_and_capacity)
            add_rows(
                self.gaps, Gap("no_answer", quantity.name, node=part), rows & ((demand < 0) | (capacity == np.inf))
            )

    def _walk(self, quantity: Quantity, node: Node, rows: Mask) -> None:
        if not has_any(rows):
            return
        expression = self.evaluation.expression
        rows = rows & is_unknown(expression(node))
        match node:
            case tree.Name():
                add_rows(self.unknown, node.name, rows)
            case tree.Probe():
                add_rows(self.gaps, Gap("missing", node.name), rows)
            case tree.Logic():
                for operand, mattering in deciding_operands(self.evaluation, node, rows):
                    self._walk(quantity, operand, mattering)
            case tree.Over():
                inherited = NO_ROW
                for argument, mattering in arguments_over_welds(self.evaluation, node, rows):
                    inherited = inherited | (mattering & is_unknown(expression(argument)))
                    self._walk(quantity, argument, mattering)
                no_weld = rows & ~self.evaluation.layout.whole(inherited)
                add_rows(self.gaps, Gap("no_answer", quantity.name, node=node), no_weld)
            case tree.Constant():
                self._begins(Gap("outside", quantity.name, node=node), rows)
            case tree.Lookup() if node.owner in self.evaluation.code.tables:
                hits = expression.hits(node)
                key_unknown = np.array([match.entry == KEY_UNKNOWN for match in hits.matches])[hits.rows]
                self._begins(Gap("outside", quantity.name, node=node), rows & ~key_unknown)
                for key in node.arguments:
                    self._walk(quantity, key, rows & key_unknown)
            case _:
                inherited = NO_ROW
                for child in node.children:
                    inherited = inherited | is_unknown(expression(child))
                    self._walk(quantity, child, rows)
                add_rows(self.gaps, Gap("no_answer", quantity.name, node=node), rows & ~inherited)
