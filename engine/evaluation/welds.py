"""A code applied to the welds of a block of joints.

Whatever is the same for all of a joint's welds is worked out once for the joint, and spread over them only when a
formula about one weld takes it. Where every joint has one row, the joints' own evaluation serves for both.
"""

import weakref
from collections.abc import Callable
from typing import NamedTuple, cast

from ..basics.arrays import Array, Indices, Mask
from ..language.tree import Lookup, Node
from ..library.model import POINT_COUNT, WELD_COUNT, Code
from ..schedule.model import Columns
from .columns import NO_NUMBER, NO_ROW
from .evaluation import Decided, Evaluation, Outcome
from .expressions import Expressions
from .layout import Layout
from .lookup import Hits
from .matcher import Matcher


def evaluation_of(code: Code, columns: Columns, matcher: Matcher, as_stated: Mask = NO_ROW) -> Evaluation:
    """With a row for each point of each weld."""
    joints = Evaluation(code, columns, matcher, as_stated)
    counts = (joints.value(name) if name in code.quantities else NO_NUMBER for name in (WELD_COUNT, POINT_COUNT))
    layout = Layout.of(columns.size, *counts)
    return joints if layout.is_one_each else Welds(joints, layout)


def joints_of(welds: Evaluation) -> Evaluation:
    """With a row for each joint."""
    return welds.source if isinstance(welds, Welds) else welds


class Origin(NamedTuple):
    source: Evaluation
    pick: Callable[[Array], Array]


class Drawn(Evaluation):
    """Takes its columns from another evaluation, as `pick` arranges them."""

    def __init__(self, source: Evaluation, pick: Callable[[Array], Array]) -> None:
        super().__init__(source.code, source.columns, source.matcher, pick(source.as_stated))
        self.source, self.pick = source, pick
        self.expression = _DrawnExpressions(weakref.proxy(self))

    def is_own(self, subject: Node | str) -> bool:
        return False

    def drawn_from(self, subject: Node | str) -> Origin:
        """What gives it, unless it is its own."""
        return Origin(self.source, self.pick)

    def decided(self, name: str) -> Decided:
        if name not in self._decided and not self.is_own(name):
            found = (other := self.drawn_from(name)).source.decided(name)
            self._decided[name] = Decided(other.pick(found.rows), found.decisions)
        return super().decided(name)

    def outcome(self, name: str) -> Outcome:
        if name not in self._outcomes and not self.is_own(name):
            found = (other := self.drawn_from(name)).source.outcome(name)
            self._outcomes[name] = Outcome(tuple(map(other.pick, found.result)), other.pick(found.conflict))
        return super().outcome(name)

    def own_value(self, name: str) -> Array:
        other = self.drawn_from(name)
        return super().own_value(name) if self.is_own(name) else other.pick(other.source.own_value(name))

    def has_read(self, name: str) -> bool:
        return super().has_read(name) or self.source.has_read(name)

    def conflicts(self) -> dict[str, Mask]:
        return {name: self.pick(rows) for name, rows in self.source.conflicts().items()} | super().conflicts()


class _DrawnExpressions(Expressions):
    def __init__(self, owner: Drawn) -> None:
        super().__init__(owner.code, owner.columns, lambda name: owner.value(name))
        self.owner, self.vocabulary = owner, owner.source.expression.vocabulary

    def _work_out(self, node: Node) -> Array:
        if self.owner.is_own(node):
            return super()._work_out(node)
        other = self.owner.drawn_from(node)
        return other.pick(other.source.expression(node))

    def hits(self, node: Lookup) -> Hits:
        if node.call not in self._hits and not self.owner.is_own(node):
            found = (other := self.owner.drawn_from(node)).source.expression.hits(node)
            self._hits[node.call] = Hits(other.pick(found.rows), found.matches)
        return super().hits(node)


class Welds(Drawn):
    def __init__(self, joints: Evaluation, layout: Layout) -> None:
        super().__init__(joints, layout.spread)
        self.expression.layout = layout
        joints.expression.of_welds = cast(Expressions, weakref.proxy(self.expression))

    def is_own(self, subject: Node | str) -> bool:
        return self.code.is_of_a_weld(subject)


class AtWelds(Drawn):
    """A row for each joint, which speaks of one point of one of its welds."""

    def __init__(self, welds: Evaluation, rows: Callable[[], Indices]) -> None:
        """The rows are asked for only if something differs between a joint's welds."""
        super().__init__(welds, lambda column: column if len(column) == 1 else column.take(rows()))

    def drawn_from(self, subject: Node | str) -> Origin:
        if self.code.is_of_a_weld(subject):
            return super().drawn_from(subject)
        return Origin(joints_of(self.source), lambda column: column)
