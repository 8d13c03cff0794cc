"""A schedule's columns with other values in some blank cells."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
import pandas as pd

from ..basics.arrays import Mask
from ..language import tree
from ..schedule.model import Columns, categorical


def supposed(columns: Columns, values: Iterable[tuple[str, tree.Node]]) -> tuple[Columns, dict[str, Mask]]:
    """The columns, and for each input the rows where it was blank."""
    numbers, words, blanks = dict(columns.numbers), dict(columns.words), {}
    for name, node in values:
        assert isinstance(node, tree.Number | tree.Truth | tree.Word)
        if isinstance(node, tree.Word):
            cells = np.asarray(words[name], dtype=object) if name in words else np.full(columns.size, None)
            blanks[name] = pd.isna(cells)
            words[name] = categorical(np.where(blanks[name], node.value, cells))
        else:
            cells = numbers.get(name, np.full(columns.size, np.nan))
            blanks[name] = np.isnan(cells)
            numbers[name] = np.where(blanks[name], float(node.value), cells)
    return replace(columns, numbers=numbers, words=words), blanks
