"""Long runs of rows that differ only in their loads, as a joint makes over its load cases.

The first row of each run is evaluated, and the others are `varied` from it.
"""

import numpy as np

from ..basics.arrays import Array, Indices, Mask, identities
from ..library.model import Code
from ..schedule.model import Columns
from .columns import marks_of
from .evaluation import Evaluation
from .matcher import Matcher
from .varied import varied
from .welds import Welds, evaluation_of

_FEWEST_ROWS, _SHORTEST_RUN = 1000, 8  # below which it costs more than it saves
_MOST_LOADS = 12


def evaluation_in_runs(code: Code, columns: Columns, matcher: Matcher) -> Evaluation:
    """The same as `evaluation_of`."""
    if runs := _runs(columns):
        starts, loads = runs
        if isinstance(firsts := evaluation_of(code, columns.take(starts), matcher), Welds):
            origins = np.repeat(np.arange(len(starts)), np.diff(starts, append=columns.size))
            return varied(firsts, origins, columns, loads)
    return evaluation_of(code, columns, matcher)


def _runs(columns: Columns) -> tuple[Indices, frozenset[str]] | None:
    """Where each run starts, and the inputs that vary within runs: the numbers that change too often to make any."""
    if columns.size < _FEWEST_ROWS:
        return None
    most, changes = columns.size // _SHORTEST_RUN, np.zeros(columns.size - 1, dtype=bool)
    for words in columns.words.values():
        changes |= _changes(words.codes)
    if np.count_nonzero(changes) >= most:
        return None
    for column in (*map(identities, columns.lines.values()), *columns.inches.values()):
        changes |= _changes(column)
    own = {name: _changes(column) for name, column in columns.numbers.items()}
    loads = set()
    for name in sorted(own, key=lambda name: np.count_nonzero(own[name])):
        if np.count_nonzero(joined := changes | own[name]) < most:
            changes = joined
        else:
            loads.add(name)
    starts = np.flatnonzero(np.append(True, changes))
    return (starts, frozenset(loads)) if len(starts) <= most and len(loads) <= _MOST_LOADS else None


def _changes(column: Array) -> Mask:
    marks = marks_of(column)
    found: Mask = marks[1:] != marks[:-1]
    return found
