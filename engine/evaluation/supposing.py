"""The same joints with other values in some blank cells."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ..basics.arrays import Indices, Mask
from ..language import tree
from ..schedule.model import Columns
from .evaluation import Evaluation
from .varied import varied

Values = Sequence[tuple[str, tree.Node]]

_FEWEST_ROWS, _SMALL_SHARE = 1000, 3  # otherwise picking the joints out costs more than it saves


def supposing(welds: Evaluation, values: Values, rows: Mask) -> tuple[Indices | slice, Evaluation]:
    """Some joints, among which are these, and their evaluation with these values in their blank cells."""
    size = welds.columns.size
    places = np.flatnonzero(rows) if len(rows) >= _FEWEST_ROWS and 0 < rows.sum() * _SMALL_SHARE < size else None
    columns = _filled(welds.columns if places is None else welds.columns.take(places), values)
    other = varied(welds, places, columns, frozenset(name for name, _ in values))
    return slice(None) if places is None else places, other


def _filled(columns: Columns, values: Values) -> Columns:
    numbers, words = dict(columns.numbers), dict(columns.words)
    for name, node in values:
        assert isinstance(node, tree.Number | tree.Truth | tree.Word)
        if isinstance(node, tree.Word):
            cells = words.get(name, pd.Categorical.from_codes(np.full(columns.size, -1), pd.Index([], dtype=object)))
            choices = list(dict.fromkeys([*cells.categories, node.value]))
            places = np.where(cells.codes < 0, np.int32(choices.index(node.value)), cells.codes)
            words[name] = pd.Categorical.from_codes(places, pd.Index(choices, dtype=object))
        else:
            given = numbers.get(name, np.full(columns.size, np.nan))
            numbers[name] = np.where(np.isnan(given), float(node.value), given)
    return replace(columns, numbers=numbers, words=words)
