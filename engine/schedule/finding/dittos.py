"""Cells that say "the same as above"."""

import re
from dataclasses import replace
from functools import cache

import numpy as np

from ..grid import Column
from ..notation.vocabulary import any_of, vocabulary
from .table import Table


@cache
def _firsts() -> frozenset[str]:
    return frozenset(letter for word in vocabulary("dittos") for letter in (word[0], word[0].lower(), word[0].upper()))


@cache
def _pattern() -> re.Pattern[str]:
    firsts = re.escape("".join(_firsts()))  # to pass over most cells at once
    return re.compile(rf"\n(?=[-‐-―−{firsts}])[-‐-―− ]*{any_of('dittos')}[-‐-―− .]*(?=\n)", re.IGNORECASE)


def is_ditto(text: str) -> bool:
    return "\n" not in text and bool(_pattern().match(f"\n{text}\n"))


def _has_dittos(column: Column) -> bool:
    return any(letter in column.joined for letter in _firsts()) and bool(_pattern().search(column.joined))


def without_dittos(table: Table) -> Table:
    """One under a blank, or under a row that was struck out, is left as it is, and so cannot be read."""
    rows, sources, left = np.arange(len(table)), {}, False
    for place, column in enumerate(table.columns if table.has_dittos else ()):
        if _has_dittos(column):
            dittos = column.where(is_ditto)
            cut = table.under_struck.get(place, np.False_)
            above = np.maximum.accumulate(np.where(dittos & ~cut, 0, rows))
            found = column.filled[above] & ~dittos[above]
            sources[place], left = np.where(found, above, rows), left or bool((dittos & ~found).any())
    return replace(table.copied(sources), has_dittos=left)
