"""A DataFrame as JSON that reads back as the same cells. A pickle could run code, and would not outlive pandas."""

import datetime
import math
from typing import Any

import pandas as pd

from ...schedule.grid import objects
from ...schedule.opening.named_cells import open_frame

_MOMENTS: dict[str, Any] = {"datetime": datetime.datetime, "date": datetime.date, "time": datetime.time}


def frame_as_data(frame: pd.DataFrame) -> list[list[object]]:
    """A list for each column: its header, then its cells as the reader sees them."""
    columns = open_frame("", frame).columns
    return [objects([_plain(cell) for cell in column.cells.tolist()])[column.codes].tolist() for column in columns]


def frame_from_data(columns: list[list[Any]]) -> pd.DataFrame:
    cells = {place: objects([_cell(cell) for cell in column[1:]]) for place, column in enumerate(columns)}
    return pd.DataFrame(cells, dtype=object).set_axis([str(column[0]) for column in columns], axis=1)


def _plain(cell: object) -> object:
    if isinstance(cell, float) and not math.isfinite(cell):
        return {"number": str(cell)}
    for name, kind in _MOMENTS.items():
        if isinstance(cell, kind):
            return {name: cell.isoformat()}
    return cell if isinstance(cell, str | int | float) else str(cell)


def _cell(plain: Any) -> object:
    if not isinstance(plain, dict):
        return plain
    ((name, text),) = plain.items()
    return float(text) if name == "number" else _MOMENTS[name].fromisoformat(text)
