"""JSON put together as text, a column at a time."""

import json
import math
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from itertools import repeat

import numpy as np

from ..basics.arrays import Array, Indices, Objects
from ..explanation.row import Row

# Half of a surrogate pair, which no text that can be saved has, stands where quotes must go.
_UNQUOTE = "\udbfe"

dumps = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def number_text(number: float) -> str:
    return repr(number) if math.isfinite(number) else "null"


def number_in(row: Row, column: Array) -> str:
    """Stands for a row's number in what is given to `members`."""
    return f"{_UNQUOTE}{row.spelt(column, number_text)}{_UNQUOTE}"


def members(content: Mapping[str, object]) -> str:
    """An object without its braces."""
    return dumps(content)[1:-1].replace(f'"{_UNQUOTE}', "").replace(f'{_UNQUOTE}"', "")


def extended(text: str, **more: object) -> str:
    """The text of an object, with more members."""
    return f"{text[:-1]}, {dumps(more)[1:]}"


class Listing:
    """For each of some rows, the items of a list or the members of an object."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._columns: list[Objects] = []
        self._named: dict[str, list[Objects]] = {}

    def add(self, rows: Indices, texts: Objects, name: str | None = None) -> None:
        """None adds nothing to its row. A text takes the place of an earlier one under its name."""
        rows, texts = rows[filled := texts.astype(bool)], texts[filled]
        if not len(rows):
            return
        column = np.empty(self._size, dtype=object)
        column[rows] = texts
        if name is not None:
            for earlier in self._named.setdefault(name, []):
                taken = rows[earlier[rows].astype(bool)]
                earlier[taken], column[taken] = column[taken], None
            self._named[name].append(column)
        self._columns.append(column)

    def texts(self) -> Iterator[str]:
        rows = zip(*(column.tolist() for column in self._columns), strict=True)
        return map(", ".join, map(partial(filter, None), rows)) if self._columns else repeat("", self._size)


def joined(pieces: Iterable[str | Iterable[str]]) -> Iterator[str]:
    """Each row's text, from pieces that are either the same for all rows or a column. There must be a column."""
    columns: list[str | Iterable[str]] = []
    for piece in pieces:
        if isinstance(piece, str) and columns and isinstance(columns[-1], str):
            piece = str(columns.pop()) + piece
        columns.append(piece)
    return map("".join, zip(*(repeat(each) if isinstance(each, str) else each for each in columns), strict=False))
