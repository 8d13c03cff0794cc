"""A schedule that has been read: typed columns, and where each cell came from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import pandas as pd

from ..basics.arrays import Floats, Indices, Mask, Objects
from ..basics.messages import Message, message
from ..basics.units import Unit
from ..library.model import Field
from .drawing.drawn import Drawn

SET = "--set"  # what `Schedule.cell` gives for a value that came from `ReadOptions.defaults`


@dataclass(frozen=True)
class ScheduleFile:
    """A file that is not on disk: an upload, or the copy in a record."""

    name: str
    content: bytes = field(repr=False)


@dataclass(frozen=True)
class ReadOptions:
    """A record keeps all of these. Each way in makes them in one place: cli/options.py, api.py, web/call.py."""

    code: str | None = None  # for rows that name none
    sheet: str | None = None
    defaults: Mapping[str, str] = field(default_factory=dict)  # header → text, for blank cells
    force_code: bool = False  # read every row under `code`, whatever it names
    encoding: str | None = None  # of a text file; found from its bytes if not given
    decimal: str | None = None  # "." or ",": settles numbers such as 1,250
    columns: Mapping[str, str] = field(default_factory=dict)  # header → "FIELD [unit]" or "ignore"
    saved_columns: Mapping[str, str] = field(default_factory=dict)  # the same, for headers that this file may lack
    forces: tuple[ScheduleFile | pd.DataFrame, ...] = ()  # tables of member forces, which the package `forces` reads
    program: str | None = None  # whose they are
    cases: tuple[str, ...] = ()  # patterns for the load cases that count in them


@dataclass(frozen=True)
class Columns:
    """What rules read. A field with no column, like a cell that could not be read, is blank."""

    size: int
    numbers: Mapping[str, Floats] = field(default_factory=dict)  # N, mm, degrees; yes 1, no 0; blank NaN
    words: Mapping[str, pd.Categorical] = field(default_factory=dict)  # as the rulesets and tables spell them
    lines: Mapping[str, Objects] = field(default_factory=dict)  # geometry.lines.Lines; blank None
    inches: Mapping[str, Mask] = field(default_factory=dict)  # cells written in an imperial unit
    extremes: Mapping[str, Floats] = field(default_factory=dict)  # the other value of `±250` or `120/-80`; else NaN

    def take(self, rows: Indices) -> "Columns":
        return Columns(
            len(rows),
            {name: column[rows] for name, column in self.numbers.items()},
            {name: column[rows] for name, column in self.words.items()},
            {name: column[rows] for name, column in self.lines.items()},
            {name: column[rows] for name, column in self.inches.items()},
            {name: column[rows] for name, column in self.extremes.items()},
        )


@dataclass(frozen=True)
class Problem:
    """Why a row is invalid."""

    field: str | None
    cell: str | None  # "D7", or "Loads!D7" where the sheet matters
    message: Message


@dataclass(frozen=True)
class SeenColumn:
    """How one of the user's columns was read."""

    label: str  # as `--column` names it
    cell: str
    field: Field | None
    unit: Unit | None
    values: tuple[str, ...]  # the first few
    ignored: bool
    names_unit: bool = False  # its header, or one above it, does


@dataclass(frozen=True)
class Schedule:
    name: str
    ids: Objects  # text; the row number where blank
    cases: Objects  # text or None
    codes: pd.Categorical  # blank only in a row that has a problem
    columns: Columns
    original: pd.DataFrame  # the user's own headers and cells, one row for each row above
    cell: Callable[[int, str], str | None]  # the address of a row's field, or SET; None if there is no such column
    headers: Mapping[str, int] = field(default_factory=dict)  # the position in `original` of each field's column
    problems: Mapping[int, list[Problem]] = field(default_factory=dict)
    # Questions to the user, each with the rows that stay incomplete until it is answered. One whose key is a field's
    # name holds a row only if its result reads that field blank.
    doubts: Mapping[str, tuple[Message, Mask]] = field(default_factory=dict)
    unused: tuple[str, ...] = ()  # headers that are no field
    notices: tuple[Message, ...] = ()  # what was skipped or decided in reading
    drawn: Drawn = field(default_factory=Drawn)  # what cells such as `Т3-△6` said of other fields
    seen: tuple[SeenColumn, ...] = ()

    def __len__(self) -> int:
        return self.columns.size

    def seen_as(self, name: str) -> SeenColumn | None:
        """The column that was read as a field."""
        return next((each for each in self.seen if each.field and each.field.name == name), None)

    @property
    def all_notices(self) -> tuple[Message, ...]:
        """With one for the unused columns."""
        return (*self.notices, message("explain.unused", headers=self.unused)) if self.unused else self.notices


def categorical(words: Objects) -> pd.Categorical:
    """A column of words as `Columns` holds it; None is a blank."""
    codes, known = pd.factorize(words)
    return pd.Categorical.from_codes(codes, pd.Index(known, dtype=object))
