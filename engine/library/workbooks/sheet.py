"""The filled cells of a workbook's sheets, with merged cells resolved and nothing yet interpreted."""

import re
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass, field
from io import BytesIO
from itertools import product

from ...basics import limits
from ...basics.errors import WeldcodeError
from ...basics.messages import Fault, Location, message
from ...basics.xlsx import letters
from .stored import Range, Stored, StoredBook, range_of

# Every cell of these ranges becomes an object, here or in an upgrade, so one range could fill the memory.
_RANGE = re.compile(rb"""<(?:\w+:)?(?:mergeCell|hyperlink)\s[^<>]*?\bref\s*=\s*["']([^"']*)""")
_MERGED_CELLS = 20 * limits.TABLE_ROWS


@dataclass(eq=False, slots=True)
class Written:
    """What a cell holds. All the cells of a merged range share one, which names the first of them."""

    value: float | str | bool
    where: Location
    row: int
    column: int
    flaw: str | None = None  # the wording key of why the value cannot be used
    percent: bool = False
    is_formula: bool = False
    text: str = field(init=False)

    def __post_init__(self) -> None:
        if isinstance(self.value, bool):
            self.text = "yes" if self.value else "no"
        else:
            self.text = self.value if isinstance(self.value, str) else f"{self.value:.15g}"


Row = dict[int, Written]


@dataclass
class Sheet:
    where: Location
    rows: dict[int, Row]  # filled rows and cells only, in order
    faults: list[Fault] = field(default_factory=list)

    def at(self, row: int, column: int) -> Location:
        return Location(self.where.file, None, self.where.sheet, f"{letters(column - 1)}{row}")

    def fault(self, where: Location, key: str, /, **values: object) -> None:
        self.faults.append(Fault(where, message(key, **values)))

    def warn(self, where: Location, key: str, /, **values: object) -> None:
        self.faults.append(Fault(where, message(key, **values), warning=True))

    def usable(self, cell: Written) -> bool:
        if cell.flaw:
            self.fault(cell.where, cell.flaw, text=cell.text)
        return not cell.flaw


def distinct(row: Row) -> list[Written]:
    """The cells of a row, with a merged range counted once."""
    return list(dict.fromkeys(row.values()))


def read_sheets(name: str, content: bytes) -> list[Sheet]:
    try:
        limits.refuse_large(name, len(content), limits.LIBRARY_FILE_BYTES)
        limits.refuse_large_archive(name, content, limits.LIBRARY_UNPACKED_BYTES)
        with zipfile.ZipFile(BytesIO(content)) as archive:
            _refuse_large_ranges(archive)
            return [
                _sheet(Location(name, sheet=title), cells, merges)
                for title, cells, merges in StoredBook(archive).sheets()
            ]
    except WeldcodeError:
        raise
    except Exception as error:  # a damaged file can make the reader raise nearly anything
        raise WeldcodeError("workbooks.unreadable") from error


def _refuse_large_ranges(archive: zipfile.ZipFile) -> None:
    ranges = (range_of(found.decode()) for part in archive.infolist() for found in _RANGE.findall(archive.read(part)))
    _refuse_large(ranges)


def _refuse_large(ranges: Iterable[Range]) -> None:
    if sum(len(rows) * len(columns) for rows, columns in ranges) > _MERGED_CELLS:
        raise WeldcodeError("workbooks.too_many_merged", limit=_MERGED_CELLS)


def _sheet(where: Location, cells: Iterable[Stored], merges: list[Range]) -> Sheet:
    _refuse_large(merges)  # in whatever encoding they were written
    sheet = Sheet(where, {})
    found: dict[tuple[int, int], Written | None] = {
        (row, column): Written(value, sheet.at(row, column), row, column, flaw, percent, is_formula)
        for row, column, value, flaw, percent, is_formula in cells
    }
    for rows, columns in merges:  # what the other cells of a range hold is hidden, even if its first is blank
        found.update(dict.fromkeys(product(rows, columns), found.get((rows[0], columns[0]))))
    for place in sorted(found):
        if cell := found[place]:
            sheet.rows.setdefault(place[0], {})[place[1]] = cell
    return sheet
