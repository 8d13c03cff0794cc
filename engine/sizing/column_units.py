"""The unit in which a column of the schedule is written."""

import math
import re

import numpy as np

from ..basics.units import Unit, units_of
from ..evaluation.results import Results
from ..schedule.columns.binding import Bound, bound_alone
from ..schedule.columns.headers import Headers

_PLAIN_NUMBER = re.compile(r"\s*[-+]?\d+(?:[.,]\d+)?\s*")
# 1,250 may have been read as a thousand, which would pass for another unit.
_MAYBE_THOUSANDS = re.compile(r"[.,]\d{3}\s*$")
_ROWS_SAMPLED = 200


def plain_number(cell: object) -> float | None:
    if isinstance(cell, str):
        return float(cell.replace(",", ".")) if _PLAIN_NUMBER.fullmatch(cell) else None
    return float(cell) if isinstance(cell, int | float) and not isinstance(cell, bool) else None


class ColumnUnits:
    def __init__(self, results: Results) -> None:
        self._schedule = results.schedule
        codes = [results.library.common, *results.codes.values()]
        self.fields = {name: found for code in codes for name, found in code.fields.items()}
        self._headers = Headers(self.fields)

    def header_alone(self, name: str) -> Bound | None:
        """How a field's header reads without whatever stood over it."""
        header = self._schedule.original.columns[self._schedule.headers[name]]
        return bound_alone(header, name, self._headers)

    def of(self, name: str) -> Unit | None:
        """The unit that its header names, or else that its numbers were read in. None if neither tells."""
        schedule = self._schedule
        if name not in schedule.headers:
            return None
        if (bound := self.header_alone(name)) and bound.stated:
            return bound.stated
        numbers, usual = schedule.columns.numbers.get(name, np.empty(0)), self.fields[name].unit
        cells = schedule.original.iloc[:, schedule.headers[name]].to_numpy()
        for row in np.flatnonzero(np.abs(numbers) > 0)[:_ROWS_SAMPLED]:
            cell = cells[row]
            if (written := plain_number(cell)) and not (isinstance(cell, str) and _MAYBE_THOUSANDS.search(cell)):
                units = [usual, *units_of(usual.dimension)]
                return next((unit for unit in units if math.isclose(written * unit.size, numbers[row])), None)
        return None
