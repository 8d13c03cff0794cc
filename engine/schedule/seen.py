"""How each column was read, for the user to look over."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from ..basics.errors import WeldcodeError
from ..library.library import Library
from .accounting.told import all_headers, answers_of
from .columns.binding import Bound, Heading, bind
from .columns.headers import Headers
from .finding.layout import filled_rows, find_layout
from .finding.sheets import prefix_of, upright
from .grid import Column
from .model import ReadOptions, ScheduleFile, SeenColumn
from .notation.vocabulary import quoted
from .opening.open_file import open_sheets
from .opening.stamp import read_stamps

_VALUES_SHOWN = 3


def columns_seen(
    headings: Sequence[Heading], columns: Sequence[Column], in_use: Sequence[Headers]
) -> tuple[SeenColumn, ...]:
    """Even of headers that are refused together, each shows what it would be alone."""
    bound: dict[int, Bound] = {}
    for headers in in_use:
        try:
            bound |= {entry.place: entry for entry in bind(headings, headers).values()}
            alone = [place for place, heading in enumerate(headings) if heading.extreme]
        except WeldcodeError:
            alone = list(range(len(headings)))
        for place in alone:
            with suppress(WeldcodeError):
                bound.update((place, entry) for entry in bind([headings[place]], headers).values())
    return tuple(
        SeenColumn(
            heading.label,
            heading.cell,
            bound[place].field if place in bound else None,
            bound[place].unit if place in bound else None,
            tuple(quoted(column.text(row)) for row in np.flatnonzero(column.filled)[:_VALUES_SHOWN].tolist()),
            heading.ignored,
            place in bound and bound[place].stated is not None,
        )
        for place, (heading, column) in enumerate(zip(headings, columns, strict=True))
        if heading.label and (heading.name or column.filled.any())
    )


def columns_of_refused(file: ScheduleFile, library: Library, options: ReadOptions) -> list[SeenColumn]:
    """Of a file whose headers stopped its reading, so that they can be answered."""
    common = Headers(library.common.fields, answers_of(options, library))
    seen: list[SeenColumn] = []
    sheets = open_sheets(file, options.encoding, common.count)
    guides = read_stamps(file.name, sheets)
    for sheet in upright(sheets, common, guides):
        wanted = sheet not in guides and not sheet.hidden and options.sheet in (None, sheet.name)
        if wanted and (layout := find_layout(sheet, common, prefix_of(sheet, sheets))):
            rows = (filled := filled_rows(sheet))[filled > layout.last]
            columns = [column.take(rows) for column in sheet.columns]
            seen += columns_seen(layout.headings, columns, [all_headers(library)])
    return seen
