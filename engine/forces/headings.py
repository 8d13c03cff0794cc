"""Finding named columns in a sheet, and the units that their headers state."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..basics.units import FORCE, LENGTH, MOMENT, Dimension
from ..basics.words import fold
from ..schedule.grid import Sheet
from ..schedule.notation.numbers import typed_unit

HEAD_ROWS = 60
_WITH_UNIT = (re.compile(r"(.*?)[\s,]*[\[(]([^\[(]*)[\])]", re.DOTALL), re.compile(r"(.*?)[\s,]+([^\s,]+)", re.DOTALL))
_NUMBER = re.compile(r"[-+−]?[\d.,]+(?:e[-+]?\d+)?", re.IGNORECASE)
_LONGEST = 80
_TIMES = " -*·⋅•∙.×"

Names = Mapping[str, Sequence[str]]  # the headers that each column may have, the likeliest first


@dataclass(frozen=True)
class Heading:
    place: int
    name: str
    unit: str = ""


@dataclass(frozen=True)
class Head:
    columns: dict[str, list[Heading]]
    last: int  # the row after which the numbers begin


def _readings(text: str) -> Iterator[tuple[str, str]]:
    """A header as a name alone, or as a name and a unit."""
    if 0 < len(text) <= _LONGEST:
        yield text, ""
        yield from ((found[1], found[2].strip()) for pattern in _WITH_UNIT if (found := pattern.fullmatch(text)))


def match_headers(
    spellings: Sequence[Sequence[str]], names: Names, measured: Collection[str]
) -> dict[str, list[Heading]]:
    """`spellings` has the texts that may head each column. Only what is `measured` may be followed by a unit."""
    seen: dict[str, dict[int, Heading]] = {}
    for place, texts in enumerate(spellings):
        for name, unit in (reading for text in texts for reading in _readings(text)):
            seen.setdefault(fold(name), {}).setdefault(place, Heading(place, name, unit))
    found = {
        column: {
            heading.place: heading
            for header in headers
            for heading in seen.get(fold(header), {}).values()
            if column in measured or not heading.unit
        }
        for column, headers in names.items()
    }
    return {column: list(headings.values()) for column, headings in found.items() if headings}


def top_rows(sheet: Sheet) -> list[list[str]]:
    return [sheet.row(row) for row in range(min(HEAD_ROWS, len(sheet)))]


def find_head(
    rows: Sequence[Sequence[str]], names: Names, measured: Collection[str], telling: Collection[str]
) -> Head | None:
    """The first row with most of the `telling` headers, with the row above it and any row of units below."""
    starts = tuple(fold(header) for column in telling for header in names[column])
    counts = [sum(fold(text[:_LONGEST]).startswith(starts) for text in row if not is_number(text)) for row in rows]
    exact = {
        at: len(match_headers([[text] for text in rows[at]], {name: names[name] for name in telling}, measured))
        for at, count in enumerate(counts)
        if count
    }
    if not any(exact.values()):
        return None
    at = max(exact, key=exact.__getitem__)
    above = rows[at - 1] if at and sum(map(bool, rows[at - 1])) > 1 else [""] * len(rows[at])
    spellings = [[own, f"{top} {own}", top] if top else [own] for top, own in zip(above, rows[at], strict=True)]
    columns = match_headers(spellings, names, measured)
    below = rows[at + 1] if at + 1 < len(rows) else []
    places = [heading.place for column in measured for heading in columns.get(column, ())]
    has_units = bool(below) and any(below[place] for place in places) and not any(is_number(below[at]) for at in places)
    for column in (column for column in measured if column in columns):
        columns[column] = [
            Heading(
                one.place,
                one.name,
                one.unit or (has_units and below[one.place].strip("[]()")) or _shared(above, one.place),
            )
            for one in columns[column]
        ]
    return Head(columns, at + has_units)


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def _shared(above: Sequence[str], place: int) -> str:
    """The unit of a header over several columns: Forces [kN]."""
    text = next((text for text in reversed(above[: place + 1]) if text), "")
    return found[2].strip() if (found := _WITH_UNIT[0].fullmatch(text[:_LONGEST])) else ""


def spelt_size(text: str) -> tuple[float, Dimension] | None:
    """Of a unit that a layout defines: `tf`, or `10 N`."""
    found = re.fullmatch(r"(\d+(?:\.\d+)?)?\s*(\D.*)", text)
    unit = typed_unit(found[2]) if found else None
    return (float(found[1] or 1) * unit.size, unit.dimension) if found and unit else None


def size_of(text: str, dimension: Dimension, own: Mapping[str, str]) -> float | None:
    """A unit in N and mm. That of a moment may be any force and length together, if it reads only one way."""
    spelt = {name.casefold(): meant for name, meant in own.items()}.get(text.casefold())
    if spelt and (defined := spelt_size(spelt)) and defined[1] == dimension:
        return defined[0]
    parted = [found.start() for found in re.finditer(f"[{re.escape(_TIMES)}]", text)]
    sizes = set()
    for cut in (parted or range(1, len(text))) if dimension == MOMENT else ():
        one, other = text[:cut].strip(_TIMES), text[cut:].strip(_TIMES)
        for force, length in ((one, other), (other, one)):
            if (first := size_of(force, FORCE, own)) and (second := size_of(length, LENGTH, own)):
                sizes.add(first * second)
    if len(sizes) > 1:
        return None
    return unit.size if (unit := typed_unit(text)) and unit.dimension == dimension else next(iter(sizes), None)
