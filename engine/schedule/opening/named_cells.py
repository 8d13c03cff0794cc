"""Rows whose cells are named: a DataFrame, and what JSON is made into."""

import datetime
from decimal import Decimal

import numpy as np
import pandas as pd

from ..grid import Column, Sheet, objects, refuse_large_sheet, without_booleans

_PLAIN = (str, int, float, datetime.date, datetime.time, datetime.timedelta)


def open_frame(file: str, frame: pd.DataFrame) -> Sheet:
    refuse_large_sheet(file, *frame.shape)
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    frame = frame.reset_index(named) if named else frame
    columns = [
        Column.stacked([Column.repeating(_header(name), 1), _column(frame.iloc[:, place])])
        for place, name in enumerate(frame.columns)
    ]
    return Sheet("", columns, records=True)


def _header(name: object) -> str:
    levels = map(str, name if isinstance(name, tuple) else [name])
    return ", ".join(level for level in levels if level and not level.startswith("Unnamed: "))


def _column(cells: pd.Series) -> Column:
    if cells.dtype == object:
        cells = pd.Series(objects([_cell(cell) for cell in without_booleans(cells.tolist())]), dtype=object)
    elif cells.dtype == np.float32:  # 1.6 must not become 1.600000024, which is over a limit of 1.6
        cells = cells.astype(str).astype(float)
    codes, distinct = pd.factorize(cells)
    return Column(codes + 1, objects(["", *without_booleans(distinct.tolist())]))


def _cell(cell: object) -> object:
    if isinstance(cell, _PLAIN) or cell is None or cell is pd.NA:
        return cell
    if isinstance(cell, Decimal | np.number):
        return float(cell)
    if isinstance(cell, list | tuple | np.ndarray):  # the lines of a group
        nested = any(isinstance(part, list | tuple | np.ndarray) for part in cell)
        return (" | " if nested else " ").join(str(_cell(part)) for part in cell)
    return str(cell)
