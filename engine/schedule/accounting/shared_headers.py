"""A column `Section` may hold any description. Only a joint that must read it is spoilt by what it cannot read."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import product

import numpy as np
import pandas as pd

from ...basics.arrays import Indices, Mask
from ...basics.messages import Message, message
from ..cells.filling import Group, faulty_rows
from ..finding.table import Table
from ..model import Columns
from ..notation.forms import BARE_SIZES
from ..notation.vocabulary import bare_sizes_in, needed_by
from ..problems import Batch

_CELLS_NAMED = 5


def refuse_bare_sizes(table: Table, groups: Iterable[Group], columns: Columns) -> Iterator[Batch]:
    """200x12 names an angle only in a joint of angles; elsewhere it may be a plate or a tube. Its word is blanked."""
    for group, (name, joint) in product(groups, bare_sizes_in().items()):
        if name in group.bound:
            column = table.columns[place := group.bound[name].place]
            bare = {at: text for at, text in enumerate(column.texts) if BARE_SIZES.fullmatch(text)}
            rows = group.rows[np.isin(column.codes[group.rows], list(bare))]
            rows = rows[~is_of_kind({"joint": [joint]}, columns, rows) & ~pd.isna(columns.words[name][rows])]
            columns.words[name][rows] = None
            faults = {at: message("schedule.bare_sizes", text=text) for at, text in bare.items()}
            yield faulty_rows(table, name, place, rows, column.codes[rows], faults)


def where_they_matter(batches: Iterable[Batch], columns: Columns) -> tuple[list[Batch], list[Message]]:
    """The problems that spoil their rows, and a notice of the cells that are passed over."""
    kept, notices = [], []
    for rows, problem in batches:
        field = problem(0).field if len(rows) else None
        if field not in needed_by():
            kept.append((rows, problem))
            continue
        matters = np.logical_or.reduce([is_of_kind(kind, columns, rows) for kind in needed_by()[field]])
        kept.append(_part((rows, problem), np.flatnonzero(matters)))
        if len(others := np.flatnonzero(~matters)):
            cells = [problem(nth).cell for nth in others[:_CELLS_NAMED].tolist()] + ["…"] * (len(others) > _CELLS_NAMED)
            notices.append(message("schedule.only_a_description", field=field, cells=cells))
    return kept, notices


def _part(batch: Batch, places: Indices) -> Batch:
    rows, problem = batch
    return rows[places], lambda nth: problem(int(places[nth]))


def is_of_kind(kind: Mapping[str, list[str]], columns: Columns, rows: Indices) -> Mask:
    found = np.ones(len(rows), dtype=bool)
    for name, words in kind.items():
        if name not in ("with", "without"):
            found &= columns.words[name][rows].isin(words) if name in columns.words else False
    for name in kind.get("with", ()):
        found &= ~np.isnan(columns.numbers[name][rows]) if name in columns.numbers else False
    for name in kind.get("without", ()):
        for typed in (columns.numbers, columns.words, columns.lines):
            found &= pd.isna(typed[name][rows]) if name in typed else True
    return found
