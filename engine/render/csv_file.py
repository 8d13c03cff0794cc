"""A table as CSV in which text is never a formula."""

import re
from itertools import islice
from pathlib import Path

import numpy as np
import pandas as pd

from ..basics.arrays import Array
from ..basics.voice import Voice

_ROWS_AT_ONCE, _LINES_AT_ONCE = 100_000, 500
_LINE_END = "\r\n"
# A spreadsheet runs text that starts so as a formula. A signed number is safe.
_FORMULA_START = re.compile(r"\s*[=@＝＠＋－]|[\t\r]|\s*[-+](?![\d\s.,]*(?:[eE][-+]?\d+)?\s*$)")


def write_csv(frame: pd.DataFrame, path: Path, voice: Voice) -> None:
    """As Excel expects it in the voice's language: a byte-order mark, and semicolons where decimals have commas."""
    dialect = _Dialect(voice.decimal_mark)
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        file.write(dialect.separator.join(map(dialect.field, frame.columns)) + _LINE_END)
        for start in range(0, len(frame), _ROWS_AT_ONCE):
            part = frame.iloc[start : start + _ROWS_AT_ONCE]
            columns = [dialect.fields(np.asarray(column)) for _, column in part.items()]
            lines = map(dialect.separator.join, zip(*columns, strict=True))
            while some := list(islice(lines, _LINES_AT_ONCE)):
                file.write(_LINE_END.join(some) + _LINE_END)


class _Dialect:
    """Spells each distinct cell of a column once, which takes a third of the time of `DataFrame.to_csv`."""

    def __init__(self, decimal_mark: str) -> None:
        self.decimal_mark, self.separator = decimal_mark, "," if decimal_mark == "." else ";"
        self._needs_quotes = re.compile(f'[{self.separator}"\r\n]').search

    def fields(self, cells: Array) -> list[str]:
        if cells.dtype == np.float64:
            numbers = " ".join(map(repr, cells.tolist()))
            return numbers.replace("nan", "").replace(".", self.decimal_mark).split(" ")
        listed = cells.tolist()
        if pd.api.types.infer_dtype(cells) not in ("string", "empty"):  # 1, 1.0 and True would count as one cell
            known = zip(listed, pd.notna(cells).tolist(), strict=True)
            return [self.field(cell) if filled else "" for cell, filled in known]
        distinct = set(listed)
        spelt = {cell: "" for cell in distinct if not isinstance(cell, str)}
        distinct -= spelt.keys()
        for needs_care in (_FORMULA_START.match, self._needs_quotes):
            spelt |= {cell: self.field(cell) for cell in filter(needs_care, distinct)}
        return list(map(spelt.get, listed, listed)) if spelt else listed

    def field(self, cell: object) -> str:
        if isinstance(cell, float):
            return str(cell).replace(".", self.decimal_mark)
        text = f"'{cell}" if isinstance(cell, str) and _FORMULA_START.match(cell) else str(cell)
        return '"' + text.replace('"', '""') + '"' if self._needs_quotes(text) else text
