"""What each row of a schedule stands for: which members, at which stations, and which of their forces."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np

from ..basics.messages import Message, message
from ..basics.units import LENGTH, Amount, shown_unit
from ..basics.words import fold
from ..basics.yaml_text import yaml_beside
from ..schedule.finding.table import shortened
from ..schedule.model import Problem, Schedule
from ..schedule.notation.numbers import Marks, Unreadable, parse_amount
from .ends import SAME_STATION
from .frame import Frame, Spot
from .model import BETWEEN, COMPONENTS, END, START

_SPOTS: dict[str, tuple[Spot, ...]] = {
    "start": (START,),
    "end": (END,),
    "both": (START, END),
    "all": (START, BETWEEN, END),
}
_OWN_LOADS = (*COMPONENTS, "Fx", "Fy", "Fz", "Mx", "My", "Mz")
_METRE = 1000.0


@dataclass
class Claim:
    members: list[int] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)
    skipped: int = 0
    spots: tuple[Spot, ...] = ()
    takes: tuple[str, ...] = COMPONENTS
    problems: list[Problem] = field(default_factory=list)  # with any, it stands for nothing


@cache
def _data() -> Any:
    return yaml_beside(__file__)


def word_at(schedule: Schedule, name: str, row: int) -> str | None:
    column = schedule.columns.words.get(name)
    return str(column.categories[code]) if column is not None and (code := column.codes[row]) >= 0 else None


def is_filled(schedule: Schedule, name: str, row: int) -> bool:
    numbers, lines = schedule.columns.numbers.get(name), schedule.columns.lines.get(name)
    if numbers is not None:
        return not np.isnan(numbers[row])
    return lines[row] is not None if lines is not None else word_at(schedule, name, row) is not None


def claim_of(schedule: Schedule, row: int, frame: Frame) -> Claim:
    if (element := _element(schedule, row)) is None:
        return Claim()
    found = [frame.names.find(token) for token in frame.names.tokens(element)]
    members = list(dict.fromkeys(member for one in found for member in one.found))
    usual: dict[str, str] = next((rule["then"] for rule in _data()["blank_cells"] if _suits(schedule, row, rule)), {})
    end, takes = (word_at(schedule, name, row) or usual.get(name) for name in ("end", "takes"))
    spots, fault = _spots(end or "both", members, frame)
    problems = [*_own_loads(schedule, row), *([Problem("end", schedule.cell(row, "end"), fault)] if fault else [])]
    if problems:
        return Claim(problems=problems)
    absent = [name for one in found for name in one.absent] if found else [element]
    taken = COMPONENTS if takes in (None, "all") else tuple(str(takes).split("+"))
    return Claim(members, absent, sum(one.skipped for one in found), spots, taken)


def _element(schedule: Schedule, row: int) -> str | None:
    """A joint's later row that gives another `end` or `takes`, and no load, is about the members above it."""
    while (element := word_at(schedule, "element", row)) is None:
        is_about_members = any(word_at(schedule, name, row) for name in ("end", "takes"))
        if (
            not row
            or schedule.ids[row] != schedule.ids[row - 1]
            or not is_about_members
            or any(_own_loads(schedule, row))
        ):
            return None
        row -= 1
    return element


def _suits(schedule: Schedule, row: int, rule: dict[str, Any]) -> bool:
    words = all(word_at(schedule, name, row) == word for name, word in rule["where"].items())
    return words and all(is_filled(schedule, name, row) for name in rule.get("filled", ()))


def _own_loads(schedule: Schedule, row: int) -> Iterator[Problem]:
    """It cannot be told whether they replace the table's forces or add to them."""
    for name in _OWN_LOADS:
        if is_filled(schedule, name, row) and schedule.columns.numbers[name][row]:
            yield Problem(name, schedule.cell(row, name), message("forces.own_load", name=name))
    if schedule.cases[row]:
        yield Problem("case", schedule.cell(row, "case"), message("forces.own_case"))


def _spots(text: str, members: list[int], frame: Frame) -> tuple[tuple[Spot, ...], Message | None]:
    for key, words in _data()["ends"].items():
        if fold(text) in map(fold, (key, *words)):
            return _SPOTS[key], None
    try:
        number, unit = parse_amount(text, shown_unit(LENGTH), Marks(comma=True))
    except Unreadable:
        return (), message("forces.not_an_end", text=text)
    stations = {member: frame.stations(member) for member in members}

    def missed(distance: float) -> list[int]:
        return [
            member for member, found in stations.items() if not any(abs(at - distance) <= SAME_STATION for at in found)
        ]

    distance = float(number * unit.size)
    if text[-1].isdigit() and number:
        # A bare number is metres or millimetres, whichever is a station. 1 and 2 may be the two ends.
        fitting = [one for one in (distance, distance * _METRE) if one > SAME_STATION * 2 and not missed(one)]
        if number in (1, 2) or len(fitting) != 1 or not members:
            return (), message("forces.bare_distance", text=text)
        distance = fitting[0]
    for member in missed(distance)[:1]:
        near = [Amount(at, LENGTH) for at in sorted(stations[member], key=lambda at: abs(at - distance))[:2]]
        key = "forces.no_station" if near else "forces.no_distances"
        return (), message(key, member=frame.members[member].name, text=text, stations=shortened(near))
    return (distance,), None
