"""CSV and its kin."""

import csv
import re
from collections.abc import Callable, Collection, Iterable, Sequence
from io import BytesIO
from itertools import chain, islice

import numpy as np
import pandas as pd

from ...basics.arrays import Array
from ...basics.errors import WeldcodeError
from ...basics.messages import Message
from ..grid import Column, Sheet, refuse_large_sheet

_SEPARATORS = ",;\t|"
_HEAD_LINES = 200
_BLOCK = 1 << 18
_LONG_GAP = 1000
_SAMPLE_ROWS = 2000
_DECLARED = re.compile(rb'"?sep=([^\w\r\n"\x80-\xff])"?[,;\t]*\n', re.IGNORECASE)


def open_text(file: str, content: bytes, count_fields: Callable[[Sequence[str]], int], notices: list[Message]) -> Sheet:
    """`count_fields` tells how many of a row's cells are known headers; the separator that shows most wins."""
    if b"\r" in content:
        content = re.sub(rb"\r+\n", b"\n", content) if b"\r\r\n" in content else content.replace(b"\r\n", b"\n")
        content = content.replace(b"\r", b"\n")
    if declared := _DECLARED.match(content):
        content = content[declared.end() :] or b"\n"
    head = [line[:20_000].decode(errors="ignore") for line in islice(BytesIO(content), _HEAD_LINES)]
    separator = declared[1].decode() if declared else max(_SEPARATORS, key=lambda s: _merit(head, s, count_fields))
    refuse_large_sheet(file, content.count(b"\n"), 1)
    content, widths, numbers = _without_long_gaps(file, content, separator)
    refuse_large_sheet(file, len(widths), int(widths.max()))
    columns, cut_off = _columns(file, content, separator, widths), content[-1:] != b"\n"
    return Sheet("", columns, row_numbers=numbers, widths=widths, separator=separator, cut_off=cut_off, notices=notices)


def _without_long_gaps(file: str, content: bytes, separator: str) -> tuple[bytes, Array, Array]:
    """The text, and each row's width and number. Excel writes out every empty row down to a stray cell."""
    runs = re.finditer(rb"\n((?:%s*+\n)++)" % re.escape(separator.encode()), content)
    gaps = [found.span(1) for found in runs if content.count(b"\n", *found.span(1)) > _LONG_GAP]
    pieces, widths, numbers, start, row = [], [], [], 0, 0
    for end, resumed in [*gaps, (len(content), len(content))]:
        pieces.append(content[start:end] + b"\n" * (end < resumed))
        widths.append(np.array(_widths(file, pieces[-1], separator, row), dtype=np.int32))
        numbers.append(row + np.arange(len(widths[-1])))
        start, row = resumed, row + len(widths[-1]) - 1 + content.count(b"\n", end, resumed)
    return b"".join(pieces), np.concatenate(widths), np.concatenate(numbers)


def _merit(head: list[str], separator: str, count_fields: Callable[[Sequence[str]], int]) -> tuple[int, int]:
    try:
        rows = [row for row in csv.reader(head, delimiter=separator, skipinitialspace=True) if len(row) > 1]
    except csv.Error:
        rows = [line.split(separator) for line in head]
    return max(map(count_fields, rows), default=0), len(rows)


def _widths(file: str, content: bytes, separator: str, lines_before: int) -> list[int]:
    """How many cells each row has, which pandas does not tell."""
    lines, mark, widths = BytesIO(content), separator.encode(), []
    while (start := lines.tell()) < len(content):
        end = content.find(b"\n", start + _BLOCK) + 1 or len(content)
        if content.find(b'"', start, end) < 0:
            block = np.frombuffer(lines.read(end - start), dtype=np.uint8)
            ends = np.append(np.flatnonzero(block[:-1] == ord("\n")), len(block))
            widths += (np.diff(np.flatnonzero(block == ord(mark)).searchsorted(ends), prepend=0) + 1).tolist()
        while (start := lines.tell()) < end:
            line = lines.readline()
            width = _quoted_width(chain([line], lines), separator) if b'"' in line else line.count(mark) + 1
            if width is None:
                number = lines_before + content.count(b"\n", 0, start) + 1
                raise WeldcodeError("schedule.open_quote", file=file, line=number)
            widths.append(width)
    return widths


def _quoted_width(lines: Iterable[bytes], separator: str) -> int | None:
    """None if a stray quotation mark swallows whole rows, up to the next one or to the end of the file."""
    try:
        texts = map(bytes.decode, chain(lines, [b"\n\x00"]))
        cells = next(csv.reader(texts, delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return None
    swallowed = any("\n" in cell and cell.count(separator) >= max(len(cells) - 1, 3) for cell in cells)
    return None if swallowed or cells[-1].endswith("\x00") else len(cells)


def _columns(file: str, content: bytes, separator: str, widths: Array) -> list[Column]:
    width = int(widths.max())
    padded = widths[0] < width or content[:1].isspace()
    if padded:  # pandas expects as many columns as the first line has
        content = separator.join("-" * width).encode() + b"\n" + content

    def read(repeating: Collection[int], rows: int | None = None) -> pd.DataFrame:
        return pd.read_csv(
            BytesIO(content),
            sep=separator,
            header=0 if padded else None,
            names=list(range(width)),
            dtype={place: "category" if place in repeating else "object" for place in range(width)},
            nrows=rows,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
            index_col=False,
        )

    try:
        # Categories are quickest for a column that repeats itself, and slowest for one that does not.
        sample = read((), _SAMPLE_ROWS)
        frame = read([place for place in range(width) if sample[place].nunique() < 0.8 * _SAMPLE_ROWS])
    except pd.errors.ParserError as error:
        raise WeldcodeError("schedule.damaged", file=file, cause=str(error).strip()) from None
    if len(frame) != len(widths):
        raise WeldcodeError("schedule.unknown_format", file=file)
    return [_column(frame[place]) for place in range(width)]


def _column(cells: pd.Series) -> Column:
    if isinstance(cells.dtype, pd.CategoricalDtype):
        return Column(cells.cat.codes.to_numpy(), cells.cat.categories.to_numpy(dtype=object))
    return Column(np.arange(len(cells), dtype=np.int32), cells.to_numpy())
