"""Part of a table as its sheet shows it, with the cells that were read marked."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import groupby

from ...basics.messages import Location
from ...basics.voice import Voice
from ...basics.xlsx import letters as column_letters
from ...library.table import Table
from ..templating.plain import Plain

_NUMBER = re.compile(r"[-−\d\s.<>≤≥–]+")


@dataclass(frozen=True)
class SheetCell(Plain):
    text: str
    span: int
    mark: str  # "read", "key" or empty
    where: Location


@dataclass(frozen=True)
class SheetRow(Plain):
    number: int
    heading: bool
    after_gap: bool
    cells: tuple[SheetCell, ...]


@dataclass(frozen=True)
class Excerpt(Plain):
    letters: tuple[str, ...]
    rows: tuple[SheetRow, ...]


def excerpt(table: Table, read: Collection[Location], keys: Collection[Location], voice: Voice, around: int) -> Excerpt:
    """The headers, the rows of the cells read, and so many rows around each."""
    grid = table.grid
    letters = tuple(column_letters(grid.first_column + at - 1) for at in range(max(map(len, grid.rows))))
    marks = {where.cell: "key" for where in keys} | {where.cell: "read" for where in read}
    hit = {int(re.sub(r"\D", "", str(where.cell))) - grid.first_row for where in read}
    wanted = {*range(grid.header_rows), *(at + step for at in hit for step in range(-around, around + 1))}

    def cells(at: int) -> Iterator[SheetCell]:
        # A header that was merged across columns is held once for each of them.
        merged = at < grid.header_rows - 1
        pairs = zip(letters, grid.rows[at], strict=False)
        for _, alike in groupby(pairs, key=lambda pair: pair[1] if merged else pair):
            spanned = list(alike)
            addresses = [f"{letter}{grid.first_row + at}" for letter, _ in spanned]
            mark = next((marks[address] for address in addresses if address in marks), "")
            where = Location(table.where.file, sheet=table.where.sheet, cell=addresses[0])
            yield SheetCell(_local(spanned[0][1], voice), len(spanned), mark, where)

    rows = (
        SheetRow(grid.first_row + at, at < grid.header_rows, at > 0 and at - 1 not in wanted, tuple(cells(at)))
        for at in sorted(wanted)
        if 0 <= at < len(grid.rows)
    )
    return Excerpt(letters, tuple(rows))


def _local(text: str, voice: Voice) -> str:
    return text.replace(".", voice.decimal_mark) if _NUMBER.fullmatch(text) else text
