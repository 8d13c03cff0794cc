"""A loaded table, with the cell of every value."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..basics.bands import Band
from ..basics.messages import Location, Text
from ..basics.units import Unit
from ..language.types import Type
from .confirmations.model import Confirmation

ALIASES = "aliases"  # the name of a sheet of other spellings, which no clause looks up

# What a key's cell matches. None is `any`, which matches even an unknown value.
Pattern = Band | frozenset[str] | bool | None


@dataclass(frozen=True)
class Column:
    name: str
    type: Type
    unit: Unit | None = None
    # Of a key of bands: "next", "previous" or "unknown"; "first" or "unknown"; "last" or "unknown".
    between: str = "unknown"
    below: str = "unknown"
    above: str = "unknown"


@dataclass(frozen=True)
class Cell:
    value: float | str | bool | None  # numbers in N, mm and degrees; None is a dash: the standard gives no value
    where: Location
    trust: str
    confirmation: Confirmation | None = None


@dataclass(frozen=True)
class Entry:
    """One combination of keys: a row, or part of a row where a key runs across the top."""

    patterns: tuple[Pattern, ...]
    labels: tuple[str, ...]  # the key cells as written
    key_cells: tuple[Location, ...]
    cells: Mapping[str, Cell]


@dataclass(frozen=True)
class Grid:
    """The sheet from its headers down, as text, for showing a cell among its neighbours."""

    first_row: int
    first_column: int
    header_rows: int
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True, eq=False)
class Table:
    """A sheet of constants has no keys and one entry, with a column for each constant."""

    name: str
    where: Location
    title: Text
    standard: str
    edition: str
    ref: str
    source: str
    trust: str
    keys: tuple[Column, ...]
    columns: Mapping[str, Column]
    entries: tuple[Entry, ...]
    grid: Grid
