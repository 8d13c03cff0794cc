"""All the files of forces as one frame, and the sets that a joint stands for in it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress

import numpy as np

from ..basics.arrays import Array, Indices
from ..basics.errors import WeldcodeError
from ..basics.messages import Message, message
from ..library.library import Library
from ..schedule.finding.table import shortened
from ..schedule.grid import objects
from ..schedule.model import ReadOptions
from .cases import listed
from .ends import SAME_STATION
from .force_file import ForceFile, read_force_file
from .model import BETWEEN, COMPONENTS, END, START, Member, Sets
from .naming import Names

Spot = int | float  # START, END or BETWEEN; or, as a float, a distance in mm


@dataclass(frozen=True)
class Gap:
    """A station at which a joint has no forces, in one load case or in all."""

    member: int
    spot: Spot
    case: int = -1


@dataclass
class _Part:
    file: ForceFile
    first_set: int
    first_case: int
    places: dict[int, int]  # of the frame's members that have rows in it
    keys: Array = field(init=False)

    def __post_init__(self) -> None:
        self.keys = self.file.sets.members.astype(np.int64) * 3 + self.file.sets.places

    def at(self, member: int, spot: Spot) -> tuple[Indices, int | None]:
        """The sets there, and a case that they lack."""
        sets, halved = self.file.sets, self.file.halved
        first, last = (START, BETWEEN) if isinstance(spot, float) else (spot, spot)
        found = np.arange(*self.keys.searchsorted([member * 3 + first, member * 3 + last + 1]))
        lone = halved.members == member
        if isinstance(spot, float):
            found = found[np.abs(sets.stations[found] - spot) <= SAME_STATION]
            lone &= np.abs(halved.stations - spot) <= SAME_STATION
        else:
            lone &= halved.places == spot
        seen = np.zeros(len(self.file.cases.names), dtype=bool)
        seen[sets.cases[found]] = True
        seen[halved.cases[lone]] = False
        lacked = np.append(self.file.expected[~seen[self.file.expected]], halved.cases[lone])
        return found + self.first_set, int(lacked[0]) + self.first_case if len(lacked) else None


class Frame:
    def __init__(self, library: Library, options: ReadOptions) -> None:
        files = [read_force_file(given, library, options) for given in options.forces]
        _refuse_idle_patterns(files, options.cases)
        self.readings = [file.reading for file in files]
        self.notices: list[Message] = [notice for file in files for notice in file.notices]
        self.notices += _without_results(files, options.cases)
        self.origins = [origin for file in files for origin in file.origins]
        self.case_names = np.concatenate([*(file.cases.names for file in files), objects([None])])
        self.members: list[Member] = []
        self.names = Names()
        self._numbers: dict[str, int] = {}
        self._parts: list[_Part] = []
        self._elsewhere: dict[tuple[bool, ...], list[int]] = {}
        sets, first_set, first_case, first_origin = [], 0, 0, 0
        for file in files:
            numbers = np.array([self._add(member) for member in file.members], dtype=np.int32)
            own = numbers[: file.reading.member_count if file.reading.counted else 0].tolist()
            self._parts.append(_Part(file, first_set, first_case, {number: at for at, number in enumerate(own)}))
            one = file.sets
            sets.append(
                replace(
                    one, members=numbers[one.members], cases=one.cases + first_case, origins=one.origins + first_origin
                )
            )
            first_set, first_case, first_origin = (
                first_set + len(one),
                first_case + len(file.cases.names),
                first_origin + len(file.origins),
            )
        self.sets = Sets.joined(sets)
        self.loaded = sorted({number for part in self._parts for number in part.places})
        for number, member in enumerate(self.members):
            called = (f"{member.storey}{between}{member.label}" for between in "/ " if member.storey and member.label)
            self.names.add(number, member.name, member.label, *called)

    def _add(self, member: Member) -> int:
        """A member that several files have is one member."""
        number = self._numbers.setdefault(member.name, len(self.members))
        if number == len(self.members):
            self.members.append(member)
        known = vars(self.members[number])
        known |= {key: value for key, value in vars(member).items() if not known[key]}
        return number

    def absent(self, name: str) -> int:
        """A member that the schedule names and no file has."""
        return self._add(Member(name))

    def at(self, member: int, spot: Spot) -> Iterator[Indices | Gap]:
        found = [part.at(part.places[member], spot) for part in self._parts if member in part.places]
        yield from (sets for sets, _ in found if len(sets))
        if isinstance(spot, int) and spot == BETWEEN:
            return
        if not any(len(sets) for sets, _ in found):
            yield Gap(member, spot)
        else:
            yield from (Gap(member, spot, case) for _, case in found if case is not None)
            if (holding := tuple(member in part.places for part in self._parts)) not in self._elsewhere:
                self._elsewhere[holding] = list(self._cases_elsewhere(holding))
            yield from (Gap(member, spot, case) for case in self._elsewhere[holding])

    def _cases_elsewhere(self, holding: Sequence[bool]) -> Iterator[int]:
        """For a member that only these files hold: a case that it lacks from each other file of the same frame.

        Files are of one frame if they share a member or a case.
        """
        own = list(compress(self._parts, holding))
        had = {name for part in own for name in part.file.reading.counted}
        for part in (part for part, holds in zip(self._parts, holding, strict=True) if not holds):
            names, counted = part.file.cases.names, part.file.reading.counted
            if any(part.places.keys() & one.places.keys() for one in own):
                wanted = np.flatnonzero(np.isin(names, counted))
            else:
                wanted = part.file.expected[: None if had.intersection(counted) else 0]
            yield from [part.first_case + case for case in wanted.tolist() if names[case] not in had][:1]

    def stations(self, member: int) -> list[float]:
        found = [sets for spot in (START, BETWEEN, END) for sets in self.at(member, spot) if not isinstance(sets, Gap)]
        stations = np.unique(self.sets.stations[np.concatenate([np.empty(0, np.intp), *found])])
        return list(stations[~np.isnan(stations)].tolist())


def without_forces(gaps: Sequence[Gap]) -> Sets:
    size = len(gaps)
    distances = [gap.spot if isinstance(gap.spot, float) else np.nan for gap in gaps]
    return Sets(
        forces=np.full((len(COMPONENTS), size), np.nan),
        rows=np.zeros((len(COMPONENTS), size), dtype=np.int32),
        origins=np.full(size, -1, dtype=np.int32),
        members=np.array([gap.member for gap in gaps], dtype=np.int32),
        cases=np.array([gap.case for gap in gaps], dtype=np.int32),
        places=np.array([BETWEEN if isinstance(gap.spot, float) else gap.spot for gap in gaps], dtype=np.int8),
        stations=np.array(distances, dtype=float),
        extremes=np.zeros(size, dtype=np.int8),
    )


def _refuse_idle_patterns(files: Sequence[ForceFile], patterns: Sequence[str]) -> None:
    """A slip in one of them would leave a combination unchecked."""
    idle = [token for token in files[0].unheard if all(token in file.unheard for file in files)]
    if idle or (patterns and not any(file.reading.counted for file in files)):
        cases = dict.fromkeys(name for file in files for name in listed(file.cases, file.cases.kinds != "mode"))
        raise WeldcodeError("forces.no_such_case", pattern=idle or patterns, cases=shortened([*cases]) or "–")


def _without_results(files: Sequence[ForceFile], patterns: Sequence[str]) -> Iterator[Message]:
    """A design combination that a model lists must have forces, unless the user has named those that count."""
    had = {name for file in files for name in file.cases.names.tolist()}
    for file in files:
        if lacked := shortened([name for name in file.declared if name not in had]):
            if not patterns:
                raise WeldcodeError("forces.no_results", file=file.reading.file, cases=lacked)
            yield message("forces.no_results_told", file=file.reading.file, cases=lacked)


def reading_notices(frame: Frame) -> Iterator[Message]:
    for reading in frame.readings:
        counts = {"members": reading.member_count, "rows": reading.row_count, "cases": len(reading.counted)}
        yield message("forces.read", file=reading.file, program=reading.title, **counts)
        if reading.edited or not (reading.tried or reading.is_plain):
            yield message("forces.layout_edited" if reading.edited else "forces.layout_untried", program=reading.title)
        if absent := [name for name in COMPONENTS if name not in reading.headers]:
            yield message("forces.taken_as_nil", file=reading.file, names=absent)
        for reason, names in reading.left_out.items():
            yield message(f"forces.left_out_{reason}", file=reading.file, count=len(names), cases=shortened(names))
    yield from frame.notices
