"""Joints that differ from others, which are evaluated already, only in a few cells: their loads, or a supposed blank.

Whatever comes out alike, such as geometry and strengths, is drawn from those others. No row is left out: all that
rests on the cells is still worked out for every one.
"""

import weakref
from collections.abc import Callable
from functools import cache, lru_cache

import numpy as np

from ..basics.arrays import Array, Indices, Mask
from ..language import tree
from ..language.tree import Node
from ..library.model import POINT_COUNT, WELD_COUNT, Code
from ..schedule.model import Columns
from .columns import FALSE, TRUE, marks_of, squeezed
from .evaluation import Evaluation
from .layout import Layout
from .welds import Drawn, Origin, Welds, evaluation_of, joints_of


def varied(others: Evaluation, origins: Indices | None, columns: Columns, cells: frozenset[str]) -> Evaluation:
    """The same as `evaluation_of` these columns.

    `origins` gives each joint the one among the others from which it differs; without it they stand in the same order.
    """
    joints = _Joints(others, origins, columns, cells)
    if not all(
        joints.is_alike(tree.Name(name)) for name in (WELD_COUNT, POINT_COUNT) if name in others.code.quantities
    ):
        return evaluation_of(others.code, columns, others.matcher, joints.as_stated)
    return VariedWelds(joints, others, origins) if isinstance(others, Welds) else joints


class _Reach:
    """What could rest on some cells, whichever clauses hold."""

    def __init__(self, code: Code, cells: frozenset[str]) -> None:
        self.cells, self.names = cells, set(cells)
        for name, quantity in code.quantities.items():
            if quantity.uses & self.names or quantity.probes & cells:
                self.names.add(name)
        self._nodes: dict[str, bool] = {}

    def __contains__(self, subject: Node | str) -> bool:
        if isinstance(subject, str):
            return subject in self.names
        if (found := self._nodes.get(subject.source)) is None:
            probed = (part.name for part in subject.walk() if isinstance(part, tree.Probe))
            found = not (self.names.isdisjoint(subject.names) and self.cells.isdisjoint(probed))
            self._nodes[subject.source] = found
        return found


reach_of = lru_cache(maxsize=256)(_Reach)


def _taking(rows: Callable[[], Indices] | None) -> Callable[[Array], Array]:
    def take(column: Array) -> Array:
        if rows is None or len(column) == 1:
            return column
        if len(column) > len(rows()):
            return squeezed(column.take(rows()))
        return one if len(one := squeezed(column)) == 1 else column.take(rows())

    return take


class _Joints(Drawn):
    def __init__(self, others: Evaluation, origins: Indices | None, columns: Columns, cells: frozenset[str]) -> None:
        super().__init__(joints_of(others), _taking(None if origins is None else lambda: origins))
        self.columns = self.expression.columns = columns
        self.expression.layout = Layout(columns.size)
        self._others, self._reach = others, reach_of(self.code, cells)
        self.of_welds: Callable[[], Drawn | None] = lambda: None
        self._steady: dict[str | tuple[str], bool] = {}
        self._alike: dict[str, bool] = {}

    def is_own(self, subject: Node | str) -> bool:
        return not self.is_steady(subject)

    def is_steady(self, subject: Node | str) -> bool:
        """It is made only of what is alike."""
        if subject not in self._reach:
            return True
        key = (subject,) if isinstance(subject, str) else subject.source
        if (found := self._steady.get(key)) is None:
            found = self._steady[key] = self._quantity(subject) if isinstance(subject, str) else self._node(subject)
        return found

    def is_alike(self, node: Node) -> bool:
        """What rests on the cells may still be alike: `M != 0` often is, and much geometry depends on it."""
        if (found := self._alike.get(node.source)) is None:
            found = self.is_steady(node)
            if not found and isinstance(node, tree.Name | tree.Comparison | tree.Probe):
                found = self._comes_out_alike(node)
            self._alike[node.source] = found
        return found

    def _comes_out_alike(self, node: Node) -> bool:
        owner = self if self._of_others(node) is self.source else self.of_welds()
        if owner is None or (own := owner.expression(node)).dtype == object:
            return False
        source, pick = owner.drawn_from(node)
        drawn = pick(source.expression(node))
        return bool((marks_of(own) == marks_of(drawn)).all())

    def _of_others(self, subject: Node | str) -> Evaluation:
        return self._others if self.code.is_of_a_weld(subject) else self.source

    def _quantity(self, name: str) -> bool:
        quantity = self.code.quantities[name]
        if not all(self.is_alike(clause.condition) for clause in quantity.clauses if clause.condition):
            return False
        decisions = self._of_others(name).decided(name).decisions
        used = {at for decision in decisions for at in (*decision.holding, *decision.possible)}
        # Beside a stated value the rules' own is read too.
        stated = quantity.stating is not None and quantity.stating.stated_by in self.columns.numbers
        formulas = [each.formula for at, each in enumerate(quantity.clauses) if each.formula and (stated or at in used)]
        if quantity.kind == "strength":  # its utilisation may differ where its truth does not
            formulas = [side for formula in formulas for part in tree.comparisons(formula) for side in part.children]
        return all(map(self.is_alike, formulas))

    def _node(self, node: Node) -> bool:
        match node:
            case tree.Name():
                return self.is_steady(node.name)
            case tree.Probe():
                return False
            case tree.Logic():
                settling = FALSE if node.operator == "and" else TRUE
                for operand in filter(self.is_alike, node.operands):
                    if (self._of_others(operand).expression(operand) == settling).all():
                        return True
        return all(map(self.is_alike, node.children))


class VariedWelds(Welds):
    """What is steady and of a weld is drawn from the same point of the same weld in the other joint."""

    def __init__(self, joints: _Joints, others: Welds, origins: Indices | None) -> None:
        theirs = others.layout
        layout = Layout(joints.columns.size, joints.pick(theirs.welds), joints.pick(theirs.points))
        super().__init__(joints, theirs if origins is None else layout)

        @cache  # a block that is only measured, to be cut in pieces, never asks
        def rows() -> Indices:
            return np.arange(layout.ends[-1]) + np.repeat(theirs.starts[origins] - layout.starts, layout.counts)

        joints.of_welds = weakref.ref(self)
        self._joints, self._others = joints, Origin(others, _taking(None if origins is None else rows))

    def drawn_from(self, subject: Node | str) -> Origin:
        return self._others if self.code.is_of_a_weld(subject) else super().drawn_from(subject)

    def is_own(self, subject: Node | str) -> bool:
        return self.code.is_of_a_weld(subject) and not self._joints.is_steady(subject)

    def has_read(self, name: str) -> bool:
        return super().has_read(name) or self._others.source.has_read(name)

    def conflicts(self) -> dict[str, Mask]:
        source, pick = self._others
        return {name: pick(rows) for name, rows in source.conflicts().items()} | super().conflicts()
