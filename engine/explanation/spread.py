"""Wording that speaks of many joints at once."""

import numpy as np

from ..basics.arrays import Mask
from ..basics.messages import Text
from .row import Row


def fill_for_all(row: Row, text: Text, rows: Mask) -> str:
    """Each gap holds what these rows of its evaluation have: one value, a range of numbers, or a list of words."""
    return row.voice.fill(text, lambda gap: row.fill({"en": f"{{{gap}}}"}) if "." in gap else _spread(row, gap, rows))


def _spread(row: Row, name: str, rows: Mask) -> str:
    column, rows = np.broadcast_arrays(row.evaluation.value(name), rows)
    places = np.flatnonzero(rows)
    places = places[np.unique(column[places], return_index=True)[1]]  # one for each value, the least first
    if column.dtype.kind == "f":
        known = places[~np.isnan(column[places])]
        places = known[[0, -1]] if len(known) else places[:1]
    shown = list(dict.fromkeys(Row(row.evaluation, int(place), row.voice).shown(name) for place in places))
    if column.dtype.kind == "f" and len(shown) > 1:
        return f"{shown[0].partition(' ')[0]}–{shown[1]}"
    return ", ".join(shown)
