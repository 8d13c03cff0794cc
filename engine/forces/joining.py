"""A schedule of typical joints, made into a row for each member, end and load case that they stand for."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np
import pandas as pd

from ..basics.arrays import Array, Floats, Indices, Objects
from ..basics.errors import WeldcodeError
from ..basics.messages import Message, message
from ..basics.units import FORCE, MOMENT, Amount, shown_unit
from ..library.library import Library
from ..schedule.finding.table import shortened
from ..schedule.grid import objects
from ..schedule.model import Columns, Problem, Schedule, categorical
from .claims import Claim, claim_of
from .frame import Frame, Gap, reading_notices, without_forces
from .from_model import FIELDS, FromModel, Taken
from .model import BETWEEN, COMPONENTS, END, ENDS, MOMENTS, START, MemberSchedule, Sets, texts_of

_FLAG = "member_axes"
_NAMING = ("element", "end")
_NOTHING = Taken({}, [])


@dataclass(frozen=True)
class _Piece:
    """The rows of one joint at one station of one member."""

    row: int
    sets: Indices
    taken: Taken


class _PieceProblems(Mapping[int, list[Problem]]):
    def __init__(self, of_row: Array, problems: Sequence[list[Problem]]) -> None:
        self._of_row, self._problems = of_row, problems
        self._rows = np.flatnonzero(np.array([*map(bool, problems)])[of_row])

    def __getitem__(self, row: int) -> list[Problem]:
        if found := self._problems[self._of_row[row]]:
            return list(found)
        raise KeyError(row)

    def __iter__(self) -> Iterator[int]:
        return iter(self._rows.tolist())

    def __len__(self) -> int:
        return len(self._rows)


def with_forces(typical: Schedule, frame: Frame, library: Library) -> MemberSchedule:
    if "element" not in typical.columns.words:
        raise WeldcodeError("forces.no_element", file=typical.name)
    claims, model = [claim_of(typical, row, frame) for row in range(len(typical))], FromModel(typical, library)
    pieces, gaps = _pieces(claims, frame, model)
    of_piece = np.repeat(np.arange(len(pieces)), [len(piece.sets) for piece in pieces])
    rows = np.array([piece.row for piece in pieces])[of_piece]
    sets = Sets.joined([frame.sets, without_forces(gaps)] if gaps else [frame.sets])
    sets = sets.take(np.concatenate([piece.sets for piece in pieces]))
    columns, neglected = _columns(typical, claims, rows, sets)
    filled = _from_model(typical, pieces, of_piece)
    columns = replace(columns, words={**columns.words, **filled})
    problems = [typical.problems.get(row, []) + claim.problems for row, claim in enumerate(claims)]
    spots, at = _spots(sets)
    original, headers = _original(typical, rows, columns, frame, spots, at, list(filled))
    uncovered, half_covered = _uncovered(frame, claims)

    def cell(row: int, name: str) -> str | None:
        if name in COMPONENTS and (origin := sets.origins[row]) >= 0:
            return frame.origins[int(origin)].cell(int(sets.rows[COMPONENTS.index(name), row]), name)
        stated = pieces[int(of_piece[row])].taken.words.get(name)
        return stated.cell if stated else typical.cell(int(rows[row]), name)

    joined = replace(
        typical,
        ids=typical.ids[rows],
        cases=_cases(typical.cases[rows], frame, sets, spots, at),
        codes=typical.codes[rows],
        columns=columns,
        original=original,
        cell=cell,
        headers=headers,
        problems=_PieceProblems(of_piece, [problems[piece.row] + piece.taken.problems for piece in pieces]),
        doubts={name: (header, where[rows]) for name, (header, where) in typical.doubts.items()},
        notices=(
            *typical.notices,
            *reading_notices(frame),
            *model.notices(),
            *neglected,
            *_unmatched(typical, claims, gaps, frame),
            *_uncovered_notices(frame, uncovered, half_covered),
        ),
    )
    return MemberSchedule(
        **{each.name: getattr(joined, each.name) for each in fields(Schedule)},
        typical=typical,
        typical_rows=rows,
        sets=sets,
        load_cases=np.where(sets.members < 0, typical.cases[rows], frame.case_names[sets.cases]),
        members=frame.members,
        origins=frame.origins,
        readings=frame.readings,
        uncovered=uncovered,
        half_covered=half_covered,
    )


def _pieces(claims: Sequence[Claim], frame: Frame, model: FromModel) -> tuple[list[_Piece], list[Gap]]:
    """Every row of the schedule has at least one. The sets of the gaps follow those of the frame."""
    pieces: list[_Piece] = []
    gaps: list[Gap] = []

    def add(row: int, found: Indices | Gap, taken: Taken = _NOTHING) -> None:
        if isinstance(found, Gap):
            gaps.append(found)
            found = np.array([len(frame.sets) + len(gaps) - 1])
        pieces.append(_Piece(row, found, taken))

    for row, claim in enumerate(claims):
        for member in claim.members:
            taken = model.taken(row, frame.members[member])
            for found in (found for spot in claim.spots for found in frame.at(member, spot)):
                add(row, found, taken)
        for name in claim.absent:
            add(row, Gap(frame.absent(name), BETWEEN))
        if not (claim.members or claim.absent):
            add(row, Gap(-1, BETWEEN))
    return pieces, gaps


def _columns(typical: Schedule, claims: Sequence[Claim], rows: Indices, sets: Sets) -> tuple[Columns, list[Message]]:
    """And a notice of the greatest forces that joints say they do not take."""
    words = {name: column for name, column in typical.columns.words.items() if name not in _NAMING}
    columns = replace(typical.columns, words=words).take(rows)
    numbers, joined, neglected = dict(columns.numbers), sets.members >= 0, []
    numbers[_FLAG] = np.where(joined, 1.0, numbers.get(_FLAG, np.nan))
    for name, forces in zip(COMPONENTS, sets.forces, strict=True):
        dropped = np.array([name not in claim.takes for claim in claims])[rows] & ~np.isnan(forces)
        if dropped.any() and (sizes := np.where(dropped, np.abs(forces), 0.0)).any():
            amount = Amount(float(sizes.max()), MOMENT if name in MOMENTS else FORCE)
            neglected.append(message("forces.greatest", name=name, amount=amount, id=typical.ids[rows[sizes.argmax()]]))
        numbers[name] = np.where(joined, np.where(dropped, 0.0, forces), numbers.get(name, np.nan))
    return replace(columns, numbers=numbers), [message("forces.not_taken", forces=neglected)] if neglected else []


def _from_model(typical: Schedule, pieces: Sequence[_Piece], of_piece: Indices) -> dict[str, pd.Categorical]:
    found = {}
    for name in (name for name in FIELDS if any(name in piece.taken.words for piece in pieces)):
        own = np.asarray(typical.columns.words.get(name, np.full(len(typical), None)), dtype=object)
        words = [piece.taken.words[name].text if name in piece.taken.words else own[piece.row] for piece in pieces]
        found[name] = categorical(objects(words))[of_piece]
    return found


def _spots(sets: Sets) -> tuple[list[tuple[int, int, float]], Indices]:
    """The member, place and station of each run of rows that share them; and the run of each row."""
    stations = np.where(sets.places == BETWEEN, np.nan_to_num(sets.stations, nan=-1.0), -1.0)
    changes = np.append(
        True, np.logical_or.reduce([key[1:] != key[:-1] for key in (sets.members, sets.places, stations)])
    )
    spots = zip(*(key[changes].tolist() for key in (sets.members, sets.places, stations)), strict=True)
    return list(spots), np.cumsum(changes) - 1


def _cases(own: Objects, frame: Frame, sets: Sets, spots: Sequence[tuple[int, int, float]], at: Indices) -> Objects:
    """`B1[i] ULS2`: the same in every language, so that two reviews can be paired row by row."""
    marks = [
        f"{frame.members[member].name}[{'ij'[place]}]"
        if place != BETWEEN
        else frame.members[member].name + (f"[{station / 1000:g} m]" if station >= 0 else "")
        for member, place, station in spots
    ]
    names = objects([f" {name}" if name else "" for name in frame.case_names])
    return np.where(sets.members < 0, own, objects(marks)[at] + names[sets.cases])


def _original(
    typical: Schedule,
    rows: Indices,
    columns: Columns,
    frame: Frame,
    spots: Sequence[tuple[int, int, float]],
    at: Indices,
    filled: Sequence[str],
) -> tuple[pd.DataFrame, dict[str, int]]:
    """The user's own cells, with what each row was checked for."""
    titles, headers = list(typical.original.columns), dict(typical.headers)
    cells: list[Array] = [typical.original.iloc[:, place].to_numpy(object)[rows] for place in range(len(titles))]
    joined = np.array([member >= 0 for member, _, _ in spots])[at]

    def put(name: str, values: Objects | Floats, title: str | None = None) -> None:
        if (place := headers.setdefault(name, len(titles))) == len(titles):
            titles.append(name)
            cells.append(np.full(len(rows), None))
        titles[place], cells[place] = (
            title or titles[place],
            values if title else np.where(joined, values, cells[place]),
        )

    ends = [
        ENDS[place] if place != BETWEEN else f"{station:g} mm" if station >= 0 else None for _, place, station in spots
    ]
    put("element", objects([frame.members[member].name for member, _, _ in spots])[at])
    put("end", objects(ends)[at])
    put(_FLAG, objects(["yes"]))
    for name in filled:
        put(name, np.append(texts_of(columns.words[name]), objects([None]))[columns.words[name].codes])
    system = "us" if any(column.any() for column in typical.columns.inches.values()) else "si"
    for name in COMPONENTS:
        unit = shown_unit(MOMENT if name in MOMENTS else FORCE, system)
        put(name, (columns.numbers[name] / unit.size).round(9), f"{name} [{unit.symbol()}]")
    original = pd.DataFrame(
        {place: pd.Series(column, dtype=column.dtype, copy=False) for place, column in enumerate(cells)}, copy=False
    )
    original.columns = pd.Index(titles, dtype=object)
    return original, headers


def _unmatched(typical: Schedule, claims: Sequence[Claim], gaps: Sequence[Gap], frame: Frame) -> Iterator[Message]:
    loaded = set(frame.loaded)
    ids = typical.ids.tolist()
    claiming = {one for one, claim in zip(ids, claims, strict=True) if claim != Claim()}
    told: dict[str, list[object]] = {
        "without_members": [one for one in ids if one not in claiming],
        "range_with_gaps": [one for one, claim in zip(ids, claims, strict=True) if claim.skipped],
        "absent_members": [
            frame.members[gap.member].name for gap in gaps if gap.member >= 0 and gap.member not in loaded
        ],
        "absent_ends": [_named(gap, frame) for gap in gaps if gap.member in loaded and gap.case < 0],
        "absent_cases": [f"{_named(gap, frame)} {frame.case_names[gap.case]}" for gap in gaps if gap.case >= 0],
    }
    examples = shortened([frame.members[member].shown for member in frame.loaded[:3]])
    for key, names in told.items():
        if names := list(dict.fromkeys(names)):
            yield message(f"forces.{key}", names=shortened(names), examples=examples)


def _named(gap: Gap, frame: Frame) -> str:
    return frame.members[gap.member].name + ("" if isinstance(gap.spot, float) else f"[{'ij'[gap.spot]}]")


def _uncovered(frame: Frame, claims: Sequence[Claim]) -> tuple[list[int], dict[int, int]]:
    covered: dict[int, set[float]] = {}
    for claim in claims:
        for member in claim.members:
            covered.setdefault(member, set()).update(claim.spots)
    bare = {member: {START, END} - covered[member] for member in frame.loaded if member in covered}
    return [member for member in frame.loaded if member not in covered], {
        member: min(ends) for member, ends in bare.items() if len(ends) == 1
    }


def _uncovered_notices(frame: Frame, uncovered: Sequence[int], half_covered: Mapping[int, int]) -> Iterator[Message]:
    if uncovered:
        names = shortened([frame.members[member].shown for member in uncovered[:10]], len(uncovered))
        yield message("forces.uncovered", count=len(uncovered), members=len(frame.loaded), names=names)
    if half_covered:
        names = shortened([_named(Gap(member, end), frame) for member, end in half_covered.items()])
        yield message("forces.half_covered", count=len(half_covered), names=names)
