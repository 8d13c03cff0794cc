"""Cutting the table of joints out of its sheet."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from ...basics.arrays import Indices, Mask
from ...basics.errors import WeldcodeError
from ...basics.messages import Message, message
from ...basics.xlsx import letters
from ..columns.answers import IGNORE, to_type
from ..columns.headers import Headers
from ..grid import Column, Sheet
from ..model import Problem
from ..notation.known_words import flaw
from ..problems import Batch
from .dittos import without_dittos
from .layout import Layout, filled_rows
from .prose import says_per_part
from .remarks import Remark, remark, row_remark
from .rows import RowSorter
from .table import Table, shortened

_ROWS_QUOTED = 200
_MOST_NAMED = 20


def cut_table(sheet: Sheet, layout: Layout, headers: Headers, prefix: str) -> Table:
    filled = filled_rows(sheet)
    sorter, titles = RowSorter(sheet, layout, headers, prefix), filled[filled < layout.first]
    found = sorter.sort(filled[filled > layout.last])
    rows, skipped = found.joints, np.concatenate([titles, found.notes])
    sorter.refuse_joints_above(titles)
    sorter.refuse_numbers_merged_across(rows)
    columns = [column.take(rows) for column in sheet.columns]
    places = [place for place, heading in enumerate(layout.headings) if heading.name or columns[place].filled.any()]
    for heading in layout.headings:
        if not heading.answer and (wrong := flaw(heading.name) or flaw(heading.unit)):
            hint = message("schedule.or_give", options=to_type(heading.label, IGNORE))
            raise WeldcodeError("schedule.header_unreadable", cell=heading.cell, cause=wrong, hint=hint)

    remarks = [
        replace(row_remark(sheet, row, headers, prefix), stray_number=row < layout.first and sorter.may_hold_load(row))
        for row in _telling(sheet, skipped).tolist()
    ]
    notices = list(sheet.notices)
    if len(skipped):
        shown = [f"{one.where} ({one.label})" for one in remarks]
        notices.append(message("schedule.rows_skipped", rows=shortened(shown, len(skipped))))
    for kept in (row_remark(sheet, row, headers, prefix) for row in found.like_totals[:_MOST_NAMED]):
        notices.append(
            message("schedule.like_a_total", row=kept.where, text=kept.label, ignore=to_type(kept.label, IGNORE))
        )
    if unheaded := [prefix + sheet.column_name(place) for place in places if not layout.headings[place].name]:
        notices.append(message("schedule.no_header", columns=shortened(unheaded)))
    notices += _out_of_sight(sheet, rows, [place for place in places if columns[place].filled.any()], prefix)
    asides = [sheet.name, *sheet.asides, *sheet.margins]
    asides += filter(says_per_part, dict.fromkeys(heading.above for heading in layout.headings))
    under_struck = _under_struck(sheet, rows)
    breaks = np.diff(found.notes.searchsorted(rows), prepend=0).astype(bool) | np.isin(rows, found.apart)
    if mark := sorter.bound.get("id"):
        breaks |= under_struck.get(mark.place, np.False_)
    table = Table(
        [layout.headings[place] for place in places],
        [columns[place] for place in places],
        sheet.numbers[rows],
        lambda row, column: prefix + sheet.address(int(rows[row]), places[column]),
        _ragged_lines(sheet, rows, layout, columns, notices),
        notices,
        [*remarks, *(remark(sheet.name, text, headers) for text in asides if text)],
        sheet.separator,
        breaks,
        {places.index(place): found for place, found in under_struck.items() if place in places},
    )
    return without_dittos(table)


def cover_remarks(sheet: Sheet, headers: Headers) -> list[Remark]:
    rows = filled_rows(sheet)[:_ROWS_QUOTED].tolist()
    return [row_remark(sheet, row, headers, f"{sheet.name}!", on_cover=True) for row in rows]


def _telling(sheet: Sheet, rows: Indices) -> Indices:
    """The first of the rows, and those after them with some text that is new. A million may repeat one formula."""
    telling = np.arange(len(rows)) < _ROWS_QUOTED
    for column in sheet.columns if len(rows) > _ROWS_QUOTED else ():
        codes, firsts = np.unique(column.codes[rows], return_index=True)
        is_text = [isinstance(cell, str) and cell[:1] not in "=" for cell in column.cells[codes.astype(np.intp)]]
        telling[firsts[is_text]] = True
    return rows[telling]


def _out_of_sight(sheet: Sheet, rows: Indices, places: list[int], prefix: str) -> Iterator[Message]:
    hidden_rows = rows[np.isin(rows, sheet.hidden_rows)]
    hidden = [
        shortened([prefix + sheet.row_name(row) for row in hidden_rows[:_MOST_NAMED].tolist()], len(hidden_rows)),
        shortened([prefix + sheet.column_name(place) for place in places if place in sheet.hidden_columns]),
    ]
    for key, names in zip(("hidden_rows", "hidden_columns"), hidden[:: -1 if sheet.turned else 1], strict=True):
        if names:
            yield message(f"schedule.{key}", rows=names, columns=names)
    if sheet.struck:
        cells = pd.DataFrame(sheet.struck, columns=["row", "column"])
        spans = cells.groupby("row")["column"].agg(["min", "max", "count"])
        names = [
            f"{prefix}{letters(first)}{row + 1}" + (f"…{letters(last)}{row + 1}" if count > 1 else "")
            for row, first, last, count in spans[:_MOST_NAMED].itertuples()
        ]
        yield message("schedule.struck", cells=shortened(names, len(spans)))
    if sheet.asides:
        yield message("schedule.asides", texts=shortened([Remark("", text).label for text in sheet.asides if text]))


def _under_struck(sheet: Sheet, rows: Indices) -> dict[int, Mask]:
    """By column, the rows that are the first at or below a cell with struck-out text."""
    found: dict[int, Mask] = {}
    places = {sheet.column_number(place): place for place in range(len(sheet.columns))}
    struck = np.array(sheet.struck, dtype=np.intp).reshape(-1, 2)[:, :: -1 if sheet.turned else 1]
    for column in places.keys() & set(struck[:, 1].tolist()):
        below = sheet.numbers[rows].searchsorted(struck[struck[:, 1] == column, 0] + 1)
        found[places[column]] = np.isin(np.arange(len(rows)), below)
    return found


def _ragged_lines(
    sheet: Sheet, rows: Indices, layout: Layout, columns: list[Column], notices: list[Message]
) -> list[Batch]:
    """In a text file, a separator too many or too few shifts the cells after it."""
    if sheet.widths is None or not len(rows):
        return []
    widths, expected = sheet.widths[rows], int(sheet.widths[layout.first : layout.last + 1].max())
    wrong = (widths > max(expected, widths.min())) & (sheet.separator == ",")
    for column in columns[expected:]:
        wrong |= column.filled
    short = widths < max(place for place, heading in enumerate(layout.headings, 1) if heading.name)
    if sheet.cut_off and rows[-1] == len(sheet) - 1 and short[-1] and len(rows) > 1 and short.sum() == 1:
        wrong[-1] = True
    elif short.any():
        notices.append(message("schedule.short_rows", rows=shortened(sheet.numbers[rows[short]].tolist())))
    places = np.flatnonzero(wrong)

    def problem(nth: int) -> Problem:
        row, width = int(rows[places[nth]]), int(widths[places[nth]])
        key = "schedule.long_row" if width > expected else "schedule.cut_off"
        return Problem(None, sheet.address(row, width - 1), message(key, cells=width, headers=expected))

    return [(places, problem)]
