"""Finding the header of a sheet, among titles, groups of columns and rows of units."""

import re
from dataclasses import dataclass, replace

import numpy as np

from ...basics.arrays import Indices
from ..columns.binding import Heading, answered
from ..columns.grouped_headers import with_extremes, with_owners
from ..columns.headers import Headers, group_units, lone_unit, scale_in
from ..columns.roles import is_load
from ..grid import Sheet
from ..notation.vocabulary import is_one_of

_ROWS_SEARCHED = 200
NUMBER_LIKE = re.compile(r"[-+−–'(]?\s?[.,]?[\d¼-¾⅐-⅞]")


@dataclass(frozen=True)
class Layout:
    first: int  # rows of the header, inclusive
    last: int
    headings: list[Heading]
    fields: frozenset[str]


def filled_rows(sheet: Sheet) -> Indices:
    filled = np.zeros(len(sheet), dtype=bool)
    for column in sheet.columns:
        filled |= column.filled
    return np.flatnonzero(filled)


def find_layout(sheet: Sheet, headers: Headers, prefix: str) -> Layout | None:
    """The header is the first row that names nearly as many fields as any; `prefix` goes before addresses."""
    rows = filled_rows(sheet)[:_ROWS_SEARCHED].tolist()
    counts = [headers.count(sheet.row(row)) for row in rows]
    best = max(counts, default=0)
    if not best or (best == 1 and not counts[0]):
        return None
    main = next(row for row, count in zip(rows, counts, strict=True) if count == best or count > max(3, best * 0.6))
    return layout_at(sheet, main, headers, prefix)


def layout_at(sheet: Sheet, main: int, headers: Headers, prefix: str) -> Layout:
    first = last = main
    names, above, units = sheet.row(main), [""] * len(sheet.columns), [""] * len(sheet.columns)
    symbols: set[int] = set()
    if main and _heads_groups(upper := sheet.row(main - 1), names, headers):
        first, (above, names) = main - 1, _stack(upper, names)
    for row in range(main + 1, min(main + 5, len(sheet))):
        cells = sheet.row(row)
        own = [cell if cell not in (name, top) else "" for cell, name, top in zip(cells, names, above, strict=True)]
        may_stack = row == main + 1 and first == main
        has_names = may_stack and not is_units_row(own, headers) and _heads_more(own, names, headers)
        if has_names or (may_stack and _repeats_names(own, names, headers, _has_units(sheet, row + 1, headers))):
            above, names = _stack(names, cells)
        elif not any(units) and (is_units_row(own, headers) or _words_under_numbers(own, names, headers)):
            units, symbols = [cell.strip("[]() ") for cell in own], _maybe_symbols(own, names, headers)
        elif any(own) and not _is_numbering(cells, names, headers):
            break
        last = row if any(cells) else last
    headings = [
        Heading(prefix + sheet.address(main, at), name, top, unit, prefix + ":".join([sheet.column_name(at)] * 2))
        for at, (name, top, unit) in enumerate(zip(names, above, units, strict=True))
    ]
    over = above if any(above) or not first else _groups_over(sheet, first - 1, names)
    headings = [replace(one, over=over[at], maybe_symbol=at in symbols) for at, one in enumerate(headings)]
    headings = with_extremes(answered(with_owners(headings, over, headers), headers), headers)
    fields = frozenset(found.names[0] for heading in headings if (found := heading.match(headers)))
    return Layout(first, last, headings, fields)


def _groups_over(sheet: Sheet, row: int, names: list[str]) -> list[str]:
    """What stands over some of the columns in the row above the header, though it gives no unit and names no field."""
    cells = sheet.row(row)
    merged = [range(left, right + 1) for top, left, bottom, right in sheet.merged if top <= row <= bottom]
    if not merged and len(set(cells)) > 2:
        return _stack(cells, names)[0]
    return [cell if any(at in span for span in merged) else "" for at, cell in enumerate(cells)]


def is_units_row(cells: list[str], headers: Headers) -> bool:
    filled = [cell for cell in cells if cell]
    others = [cell for cell in filled if lone_unit(cell) is None and not (len(cell) < 16 and scale_in(cell))]
    units = len(filled) - len(others)
    return units > 0 and units >= len(others) and not any(map(NUMBER_LIKE.match, others)) and not headers.count(others)


def _words_under_numbers(cells: list[str], names: list[str], headers: Headers) -> bool:
    """A row of units of which none is known: single words, and only in columns of numbers."""
    under = [(cell, headers.match(name)) for cell, name in zip(cells, names, strict=True) if cell]
    fields = [(cell, headers.fields[found.names[0]] if found else None) for cell, found in under]
    return (
        bool(under)
        and not cells[0]
        and all(
            cell.strip("[]()").isalpha() and field and field.unit.name and not field.words for cell, field in fields
        )
    )


def _is_numbering(cells: list[str], names: list[str], headers: Headers) -> bool:
    """The row 1, 2, 3 … under the header of a printed table, where it could not be a joint."""
    filled = [cell for cell in cells if cell]
    if len(filled) < 3 or filled != [str(number) for number in range(1, len(filled) + 1)]:
        return False
    numbered = (headers.match(name) for name, cell in zip(names, cells, strict=True) if cell)
    return len(filled) > 4 or any(found and headers.fields[found.names[0]].choices for found in numbered)


def _heads_groups(upper: list[str], names: list[str], headers: Headers) -> bool:
    """Whether the row above the names belongs to the header, rather than being a title."""
    if any(NUMBER_LIKE.match(cell) for cell in upper):
        return False
    start = next((place for place, name in enumerate(names) if name), 0)
    if len(set(upper) - {""}) == 1 and any(upper[: start + 1]) and upper[start] != names[start]:
        return False
    return any(
        ((top == name or not name) and headers.match(top)) or any(group_units(top)) or _is_extreme(name)
        for top, name in zip(upper, names, strict=True)
        if top
    )


def _is_symbol(cell: str, name: str, headers: Headers) -> bool:
    """Whether a cell names the same field as the header over it."""
    own, over = headers.match(cell), headers.match(name)
    return bool(own and over and not own.unit and own.names == over.names)


def _has_units(sheet: Sheet, row: int, headers: Headers) -> bool:
    return row < len(sheet) and is_units_row(sheet.row(row), headers)


def _repeats_names(cells: list[str], names: list[str], headers: Headers, over_units: bool) -> bool:
    """A row of symbols, each for the field above it or for a kind of `Force`, that cannot be the row of units."""

    def is_a_load(text: str) -> bool:
        return bool((found := headers.match(text)) and is_load(headers.fields[found.names[0]]))

    under = [(cell, name) for cell, name in zip(cells, names, strict=True) if cell]
    are_symbols = all(_is_symbol(*pair, headers) or all(map(is_a_load, pair)) for pair in under)
    return bool(under) and are_symbols and (over_units or not all(lone_unit(cell) for cell, _ in under))


def _maybe_symbols(cells: list[str], names: list[str], headers: Headers) -> set[int]:
    """`N` under `Force` is newtons only among other units; and Russian would spell those in its own letters."""
    found = {at for at, cell in enumerate(cells) if lone_unit(cell) and _is_symbol(cell, names[at], headers)}
    among_units = any(lone_unit(cell) for at, cell in enumerate(cells) if at not in found)
    return {at for at in found if cells[at].isalpha() and not (among_units and names[at].isascii())}


def _heads_more(cells: list[str], names: list[str], headers: Headers) -> bool:
    return _heads_columns(cells, headers) or _parts_a_column(cells, names)


def _heads_columns(cells: list[str], headers: Headers) -> bool:
    filled = [cell for cell in cells if cell]
    known = sum(bool(headers.match(cell) or lone_unit(cell)) for cell in filled)
    return headers.count(filled) > 1 and 2 * known > len(filled) and not any(map(NUMBER_LIKE.match, filled))


def _parts_a_column(cells: list[str], names: list[str]) -> bool:
    """Words such as `min` and `max` under one name, which may stand over the first of them only."""
    parted = any(
        names[at - 1] and cells[at - 1] and cells[at] and names[at] in ("", names[at - 1])
        for at in range(2, len(cells))
    )
    parted = parted or all(any(is_one_of(cell, extreme) for cell in cells) for extreme in ("max", "min"))
    return parted and not cells[0] and not any(map(NUMBER_LIKE.match, cells))


def _is_extreme(name: str) -> bool:
    return is_one_of(name, "max") or is_one_of(name, "min")


def _stack(upper: list[str], lower: list[str]) -> tuple[list[str], list[str]]:
    """The group and the name of each column. A text file keeps a group's header in its first column only."""
    groups, names, group = [], [], ""
    for top, name in zip(upper, lower, strict=True):
        alone = not name or name == top
        if name and top and not alone and lone_unit(name) and name not in ("N", "M"):
            alone, top = True, f"{top}, {name}"
        group = "" if alone else top or ("" if lone_unit(group) and not _is_extreme(name) else group)
        groups.append(group)
        names.append(top if alone else name)
    return groups, names
