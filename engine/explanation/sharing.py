"""Wording that rows share. Most of a trace is the same in many rows, so each part is worded once."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

import numpy as np

from ..basics.arrays import Array, identities
from ..evaluation.columns import marks_of, squeezed

_Arguments = ParamSpec("_Arguments")
_Answer = TypeVar("_Answer")


@dataclass(slots=True)
class _Fork:
    """A column that was read on the way to an answer. Each of its values leads to the next such, or to the answer."""

    column: Array
    keys: Array
    ways: dict[Hashable, Any] = field(default_factory=dict)


class Shared:
    """What has been found for the rows of one evaluation, in one voice. Columns are known by their identity."""

    def __init__(self) -> None:
        self.answers: dict[Hashable, Any] = {}  # by the function and its arguments
        self._derived: dict[Hashable, tuple[Array, tuple[Array, ...]]] = {}

    def derived(self, test: Callable[..., Array], *columns: Array) -> Array:
        if (key := (test, *map(id, columns))) not in self._derived:
            self._derived[key] = squeezed(test(*columns)), columns  # they are held, so that no other takes their id
        return self._derived[key][0]

    def keys(self, column: Array) -> Array:
        """Numbers are told apart by their bits and groups by identity: NaN then equals NaN, and 0 differs from -0."""
        if column.dtype == object:
            return np.broadcast_to(self.derived(identities, column), column.shape)
        return marks_of(column)


class Watched:
    """A row of some columns, which notes those that it reads. A column of one element stands for every row."""

    def __init__(self, index: int, shared: Shared | None) -> None:
        self.index, self.shared = index, shared
        self.read: dict[int, Array] = {}  # the columns that the wording in hand has drawn on

    def at(self, column: Array) -> Any:
        if len(column) == 1:
            return column.item(0)
        self.read[id(column)] = column
        return column.item(self.index)

    def ask(self, test: Callable[..., Array], *columns: Array) -> Any:
        """What a function of columns says of this row. Only that is noted, so rows with other numbers may agree."""
        return self.at(self.shared.derived(test, *columns) if self.shared else test(*columns))


_Row = TypeVar("_Row", bound=Watched)


def shared(work: Callable[Concatenate[_Row, _Arguments], _Answer]) -> Callable[Concatenate[_Row, _Arguments], _Answer]:
    """Rows that agree in all that `work` reads get the same answer, which nobody may then change.

    It must learn of the row only through `Watched.at`, which notes what is read, and never answer None.
    """

    @wraps(work)
    def answer(row: _Row, /, *arguments: _Arguments.args, **named: _Arguments.kwargs) -> _Answer:
        if row.shared is None or named:
            return work(row, *arguments, **named)
        outer, passed, ways = row.read, {}, row.shared.answers
        key: Hashable = (work, *arguments)
        while type(step := ways.get(key)) is _Fork:
            passed[id(step.column)] = step.column
            ways, key = step.ways, step.keys.item(row.index)
        found: _Answer | None = step
        if found is None:
            row.read = {}
            found = work(row, *arguments, **named)
            for identity, column in row.read.items():
                if identity not in passed:
                    passed[identity] = column
                    ways[key] = fork = _Fork(column, row.shared.keys(column))
                    ways, key = fork.ways, fork.keys.item(row.index)
            ways[key], row.read = found, outer
        outer.update(passed)
        return found

    return answer
