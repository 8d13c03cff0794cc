"""The plan's conditions and formulas, worked out under one code."""

from collections.abc import Mapping, Sequence

import numpy as np

from ..basics.arrays import Array, Floats
from ..basics.messages import message
from ..basics.units import KINDS
from ..evaluation.columns import FALSE, TRUE, truth
from ..evaluation.evaluation import Evaluation
from ..evaluation.expressions import Expressions
from ..evaluation.verdicts import at_leading
from ..geometry.registry import SIGNATURES
from ..language.checker import Checker
from ..language.parser import ExpressionFault
from ..language.tree import Node, Over, Probe
from ..language.types import NumberType, TruthType, Type
from .plan import Term, plan_error

_RESULT = "volume"


class Formulas:
    """A row for each joint. A value of one weld is that of the weld that governs, except inside `total` and its kin."""

    def __init__(self, welds: Evaluation, kinds: Mapping[str, Node]) -> None:
        evaluation, code = at_leading(welds), welds.code
        self.evaluation, self.size = evaluation, welds.layout.size
        self._types: dict[str, Type] = {name: found.type for name, found in code.quantities.items()}
        self._terms: dict[str, Array] = {}
        self._checker = Checker(
            self._types.__getitem__,
            {name: self._types[name] for name in code.fields},
            SIGNATURES,
        )
        self._expression = Expressions(code, evaluation.columns, self._value)
        self._expression.vocabulary = evaluation.expression.vocabulary
        self._expression.of_welds = welds.expression
        for name, condition in kinds.items():
            self._terms[name], self._types[name] = self.holds(condition), TruthType()

    def holds(self, condition: Node | None) -> Array:
        """True, false or unknown in each row; false where it names something that the code lacks."""
        found = truth(TRUE if condition is None else FALSE)
        if condition is not None and self._fits(condition, TruthType()):
            found = self._expression(condition)
        return np.broadcast_to(found, self.size)

    def length(self, formula: Node) -> Floats:
        """Unknown where it names something that the code lacks."""
        fits = self._fits(formula, NumberType(KINDS["length"]))
        return np.broadcast_to(self._expression(formula) if fits else np.nan, self.size)

    def volume(self, terms: Mapping[str, Sequence[Term]]) -> Floats:
        """Of the weld metal. Each term may use those before it. It is unknown where it is unknown which entry holds."""
        for name, entries in terms.items():
            column, open_rows = np.full(self.size, np.nan), np.ones(self.size, dtype=bool)
            known_type: Type | None = NumberType(KINDS["volume"]) if name == _RESULT else None
            for entry in (entry for entry in entries if self._fits(entry.value, known_type)):
                holds = self.holds(entry.when)
                np.copyto(column, self._expression(entry.value), where=open_rows & (holds == TRUE))
                open_rows &= holds == FALSE
                known_type = self._checker.infer(entry.value)
            if known_type:
                self._terms[name], self._types[name] = column, known_type
        return self._terms.get(_RESULT, np.full(self.size, np.nan))

    def _value(self, name: str) -> Array:
        return self._terms[name] if name in self._terms else self.evaluation.value(name)

    def _fits(self, node: Node, wanted: Type | None) -> bool:
        probed = {part.name for part in node.walk() if isinstance(part, Probe)}
        if not {*node.names, *probed} <= self._types.keys():
            return False
        for over in (part for part in node.walk() if isinstance(part, Over)):
            if own := sorted(self._terms.keys() & over.names):
                raise plan_error(message("sizing.term_over_welds", name=own[0], function=over.function))
        try:
            self._checker.require(node, wanted or self._checker.infer(node))
        except ExpressionFault as fault:
            raise plan_error(fault.message) from fault
        return True
