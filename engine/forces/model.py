"""Member forces once they are read, and a schedule with a row for each set of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..basics.arrays import Array, Floats, Indices, Objects
from ..basics.messages import Text
from ..basics.xlsx import letters
from ..schedule.model import Schedule

COMPONENTS = ("N", "V", "M", "V_minor", "M_minor", "torsion")
MOMENTS = ("M", "M_minor", "torsion")
KEYS = ("member", "station", "case")
START, END, BETWEEN = 0, 1, 2
ENDS = ("start", "end")


@dataclass(frozen=True)
class Stated:
    """What a sheet of the model says of a member."""

    text: str
    cell: str


@dataclass
class Member:
    name: str
    label: str = ""
    storey: str = ""
    section: Stated | None = None
    steel: Stated | None = None
    length: float | None = None
    nodes: tuple[Sequence[float], Sequence[float]] | None = None

    @property
    def shown(self) -> str:
        called = " ".join(filter(None, (self.storey, self.label)))
        return f"{self.name} ({called})" if called and self.name != f"{self.storey}/{self.label}" else self.name


@dataclass(frozen=True)
class Origin:
    """The sheet that some forces were read from."""

    file: str
    sheet: str
    places: Mapping[str, int]  # of the columns of forces
    headers: Mapping[str, str]
    records: bool  # its rows are counted from the first under the header

    def row(self, row: int) -> str:
        return f"{self.file}, {self.sheet}{'!' if self.sheet else ''}{row if self.records else row + 1}"

    def cell(self, row: int, name: str) -> str | None:
        if name not in self.places:
            return None
        address = f"{self.headers[name]} #{row}" if self.records else f"{letters(self.places[name])}{row + 1}"
        return f"{self.file}, {self.sheet}{'!' if self.sheet else ''}{address}"


@dataclass(frozen=True)
class Sets:
    """Sets of forces that act together, each at one station of one member. The last axis runs over the sets."""

    forces: Floats  # by COMPONENTS, in N and mm; tension is positive
    rows: Array  # in its sheet, the row of each force: those of an envelope come from two
    origins: Array
    members: Array
    cases: Array
    places: Array  # START, END or BETWEEN
    stations: Floats  # in mm; NaN where the table gives no distance
    extremes: Array  # 1 and -1 for an envelope with its greatest and least N; else 0

    def __len__(self) -> int:
        return len(self.members)

    def take(self, chosen: Array) -> "Sets":
        return Sets(*(column[..., chosen] for column in vars(self).values()))

    @staticmethod
    def joined(parts: Sequence["Sets"]) -> "Sets":
        if len(parts) == 1:
            return parts[0]
        return Sets(
            *(np.concatenate(columns, axis=-1) for columns in zip(*(vars(one).values() for one in parts), strict=True))
        )


@dataclass(frozen=True)
class Reading:
    """How a file of forces was read."""

    file: str
    program: str
    title: Text
    tried: bool  # the layout, as it stands, was tried on a real export
    edited: bool
    headers: Mapping[str, str]  # by component
    tension: str
    stations: str
    row_count: int
    member_count: int
    counted: Sequence[str]
    left_out: Mapping[str, Sequence[str]]  # the names of cases, by the reason
    is_plain: bool  # it is in the schedule's own names


@dataclass(frozen=True, kw_only=True)
class MemberSchedule(Schedule):
    """Each typical joint at every member, end and load case that it stands for. `cases` name all three."""

    typical: Schedule
    typical_rows: Indices  # for each row, its joint's row in `typical`
    sets: Sets  # one for each row; its member is -1 in a row with loads of its own, and its forces NaN if it has none
    load_cases: Objects
    members: Sequence[Member]
    origins: Sequence[Origin]
    readings: Sequence[Reading]
    uncovered: Sequence[int] = ()  # members with forces that no joint stands for
    half_covered: Mapping[int, int] = field(default_factory=dict)  # and those with one such end: which

    def element(self, row: int) -> str | None:
        return self.members[member].name if (member := self.sets.members[row]) >= 0 else None

    def end(self, row: int) -> str | float | None:
        """A word, or a distance in mm."""
        if self.sets.members[row] < 0:
            return None
        if (place := self.sets.places[row]) != BETWEEN:
            return ENDS[place]
        return None if np.isnan(station := float(self.sets.stations[row])) else station

    def source(self, row: int) -> str | None:
        """Where the forces of a row stand in their table."""
        if (origin := self.sets.origins[row]) < 0:
            return None
        first, *others = sorted(set(self.sets.rows[:, row].tolist()))
        shift = not self.origins[origin].records
        return ", ".join([self.origins[origin].row(first), *(str(other + shift) for other in others)])


def of_members(schedule: Schedule) -> MemberSchedule | None:
    """Not a trial that was cut from one, which keeps none of the user's cells and has rows of its own."""
    return schedule if isinstance(schedule, MemberSchedule) and not schedule.original.empty else None


def coded(texts: Objects, codes: Array) -> pd.Categorical:
    """A column in which equal texts have one code, and a blank is an empty text."""
    places, distinct = pd.factorize(texts)
    return pd.Categorical.from_codes(places[codes], pd.Index(distinct, dtype=object), validate=False)


def texts_of(column: pd.Categorical) -> Objects:
    return column.categories.to_numpy(dtype=object)
