"""Wording that rows share. Most of a trace is the same in many rows, so each part is worded once."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

import numpy as np

from ..basics.arrays import Array

_Arguments = ParamSpec("_Arguments")
_Answer = TypeVar("_Answer")


class Answers:
    """The answers to one question, by the values in every column that has ever been read to answer it."""

    def __init__(self) -> None:
        self.columns: dict[int, Array] = {}  # by the identity of each
        self.known: dict[tuple[Hashable, ...], Any] = {}
        self._readers: list[Callable[[int], Hashable]] = []

    def key(self, index: int) -> tuple[Hashable, ...]:
        return tuple([read(index) for read in self._readers])

    def depend_on(self, columns: dict[int, Array]) -> None:
        for identity in columns.keys() - self.columns.keys():
            column = self.columns[identity] = columns[identity]
            self._readers.append(_reader(column))


def _reader(column: Array) -> Callable[[int], Hashable]:
    """Numbers are told apart by their bits and groups by identity: NaN then equals NaN, and 0 differs from -0."""
    if column.dtype == object:
        return lambda index: id(column.item(index))
    return (column.view(np.int64) if column.dtype == np.float64 else column).item


# Of one evaluation in one voice, by the function and its arguments.
Shared = dict[tuple[Hashable, ...], Answers]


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


_Row = TypeVar("_Row", bound=Watched)


def shared(work: Callable[Concatenate[_Row, _Arguments], _Answer]) -> Callable[Concatenate[_Row, _Arguments], _Answer]:
    """Rows that agree in all that `work` reads get the same answer, which nobody may then change.

    It must learn of the row only through `Watched.at`, which notes what is read.
    """

    @wraps(work)
    def answer(row: _Row, /, *arguments: _Arguments.args, **named: _Arguments.kwargs) -> _Answer:
        if row.shared is None or named:
            return work(row, *arguments, **named)
        question, outer = (work, *arguments), row.read
        answers = row.shared.get(question) or row.shared.setdefault(question, Answers())
        found: _Answer | None = answers.known.get(answers.key(row.index))
        if found is None:
            row.read = {}
            found = work(row, *arguments, **named)
            answers.depend_on(row.read)
            answers.known[answers.key(row.index)], row.read = found, outer
        outer.update(answers.columns)
        return found

    return answer
