"""A schedule with a joint to a column."""

from dataclasses import replace

import numpy as np

from ...basics import limits
from ..columns.headers import Headers
from ..grid import Column, Sheet, objects
from .layout import filled_rows

_COLUMNS_SEARCHED = 5


def fields_down(sheet: Sheet, headers: Headers) -> int:
    """The most fields that one of the first columns names."""
    if sheet.records or len(sheet) > limits.SCHEDULE_COLUMNS:
        return 0
    return max((headers.count(column.texts.tolist()) for column in sheet.columns[:_COLUMNS_SEARCHED]), default=0)


def turned(sheet: Sheet) -> Sheet:
    rows = filled_rows(sheet)
    columns = [Column.of(objects([column.cells[column.codes[row]] for column in sheet.columns])) for row in rows]
    return replace(
        sheet,
        columns=columns,
        hidden_rows=sheet.hidden_columns,
        hidden_columns=np.flatnonzero(np.isin(rows, sheet.hidden_rows)),
        merged=(),
        computed=None,
        row_numbers=np.array([*map(sheet.column_number, range(len(sheet.columns)))]),
        column_numbers=sheet.numbers[rows] - 1,
        turned=True,
        widths=None,
    )
