"""The joints of a sheet as a table, with word of whatever was left out."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...basics.arrays import Indices, Mask
from ...basics.messages import Message, message
from ..columns.binding import Heading
from ..grid import Column
from ..problems import Batch, moved
from .remarks import Remark

_MOST_SHOWN = 10


@dataclass(frozen=True)
class Table:
    headings: Sequence[Heading]
    columns: Sequence[Column]
    numbers: Indices  # of the rows, as the user sees them
    address: Callable[[int, int], str | None]  # by row and column
    problems: Sequence[Batch] = ()
    notices: Sequence[Message] = ()
    remarks: Sequence[Remark] = ()  # titles, footers and comments
    separator: str = ""  # of a text file
    breaks: Mask | None = None  # rows that cannot go on with the joint above: a subtitle or a struck mark parts them
    under_struck: Mapping[int, Mask] = field(default_factory=dict)  # by column
    has_dittos: bool = True  # False once none is left
    firsts: Indices | None = None  # for each row, its joint's first load case; None if each joint has one
    overruled: Mapping[int, Mask] = field(default_factory=dict)  # by column: carried past a case that said otherwise

    def __len__(self) -> int:
        return len(self.numbers)

    @property
    def faulty(self) -> Mask:
        return np.isin(
            np.arange(len(self)), np.concatenate([np.empty(0, np.intp), *(rows for rows, _ in self.problems)])
        )

    def row_list(self, rows: Mask) -> list[object]:
        numbers = np.unique(self.numbers[rows])
        return shortened(numbers[:_MOST_SHOWN].tolist(), len(numbers))

    def with_later_cases(self, rows: Mask) -> Mask:
        return rows if self.firsts is None else so_far(rows, self.firsts)

    def copied(self, sources: Mapping[int, Indices]) -> "Table":
        """In each of these columns, every row takes the cell, and the address, of the row named for it."""
        columns = [column.take(sources[at]) if at in sources else column for at, column in enumerate(self.columns)]
        address = self.address
        return replace(
            self, columns=columns, address=lambda row, at: address(int(sources[at][row]) if at in sources else row, at)
        )

    def take(self, rows: Indices) -> "Table":
        """Of a table whose dittos and load cases are settled. Rows may repeat."""
        address = self.address
        return replace(
            self,
            columns=[column.take(rows) for column in self.columns],
            numbers=self.numbers[rows],
            address=lambda row, column: address(int(rows[row]), column),
            problems=[moved(batch, rows) for batch in self.problems],
            breaks=None,
            under_struck={},
            firsts=None if self.firsts is None else firsts_of(self.firsts[rows]),
            overruled={place: found[rows] for place, found in self.overruled.items()},
        )


def firsts_of(keys: Indices) -> Indices:
    """For each row, the first with its key."""
    _, firsts, places = np.unique(keys, return_index=True, return_inverse=True)
    return firsts[places]


def so_far(found: Mask, firsts: Indices) -> Mask:
    """Whether it holds in this row, or in an earlier one with the same first."""
    earliest = np.full(len(found), len(found))
    np.minimum.at(earliest, firsts[found], np.flatnonzero(found))
    return earliest[firsts] <= np.arange(len(found))


def shortened(items: Sequence[object], count: int | None = None) -> list[object]:
    more = (len(items) if count is None else count) - _MOST_SHOWN
    return [*items[:_MOST_SHOWN], *([message("schedule.and_more", count=more)] if more > 0 else [])]
