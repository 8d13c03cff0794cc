"""The cases of one workbook, run under a library."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import pandas as pd

from ...basics.errors import WeldcodeError
from ...basics.messages import Fault, Location, message
from ...basics.units import LENGTH, shown_unit
from ...basics.voice import Voice
from ...evaluation.results import evaluate
from ...explanation.joints import trace_joints
from ...explanation.model import JointTrace
from ...library.library import Library
from ...library.model import Field
from ...schedule.grid import text_of
from ...schedule.model import ReadOptions, Schedule, ScheduleFile
from ...schedule.read import read_schedule
from .answers import AGREEMENTS, Agreement, Answer, answer, unanswered
from .book import Book, Expectation, Origin, read_book
from .sheets import CaseFault

_DIGITS = 6


@dataclass(frozen=True)
class Input:
    name: str
    title: str
    shown: str
    is_supplied: bool  # the source does not give it


@dataclass(frozen=True)
class Example:
    """A joint, however many load cases and answers it has."""

    file: str
    id: str
    code: str
    origin: Origin
    inputs: dict[str, list[Input]]  # by load case
    answers: list[Answer]
    agrees_when_unedited: bool = False  # it differs under the user's library alone

    @property
    def agreement(self) -> Agreement:
        return max((each.agreement for each in self.answers), key=AGREEMENTS.index, default="differs")


def examples_in(file: ScheduleFile, library: Library, voice: Voice, faults: list[Fault]) -> list[Example]:
    """Nothing that has a fault agrees."""
    try:
        book = read_book(file, faults)
        schedule = read_schedule(file, library, ReadOptions(sheet=book.joints_sheet))
    except CaseFault as error:
        faults.append(error.fault)
        return []
    except WeldcodeError as error:
        faults.append(Fault(Location(file.name), error.message))
        return []
    joints: dict[str, list[JointTrace]] = {}
    for joint in trace_joints(evaluate(schedule, library), voice):
        joints.setdefault(joint.id, []).append(joint)
    faults += _of_schedule(book, schedule)
    named = [*(each.line["joint"] for each in book.expectations), *(each.joint for each in book.origins.values())]
    faults += [cell.refused("verification.no_joint").fault for cell in named if cell and cell.text not in joints]
    asked: dict[str, list[Expectation]] = {}
    for expectation in book.expectations:
        asked.setdefault(expectation.line["joint"].text, []).append(expectation)
    found = []
    for id, cases in joints.items():
        origin, expectations = book.origins.get(id, Origin()), asked.get(id, [])
        answers = [_answer(each, cases, schedule, voice, faults) for each in expectations]
        answered = {each.line["case"].text for each in expectations}
        for joint in cases:
            if not answered or (len(cases) > 1 and (joint.case or "") not in answered):
                where = _place(book, schedule.cell(joint.row, "case" if answered else "id"))
                faults.append(Fault(where, message("verification.no_answer", id=id)))
        supplied = _supplied(origin, schedule, faults)
        inputs = {joint.case or "": list(_inputs(joint, schedule, supplied, voice)) for joint in cases}
        found.append(Example(file.name, id, cases[0].code.id if cases[0].code else "", origin, inputs, answers))
    return found


def _answer(
    expectation: Expectation, cases: list[JointTrace], schedule: Schedule, voice: Voice, faults: list[Fault]
) -> Answer:
    case = expectation.line["case"]
    meant = [joint for joint in cases if (joint.case or "") == case.text or (len(cases) == 1 and not case.text)]
    try:
        if len(meant) != 1:
            raise case.refused("verification.which_case", cases=[joint.case or "—" for joint in cases])
        if schedule.problems.get(meant[0].row):
            return unanswered(expectation, voice, "; ".join(map(str, meant[0].problems)))
        return answer(expectation, meant[0], voice)
    except CaseFault as error:
        faults.append(error.fault)
        return unanswered(expectation, voice, voice.say(error.fault.message))


def _place(book: Book, address: str | None) -> Location:
    sheet, _, cell = (address or "").rpartition("!")
    is_cell = re.fullmatch(r"[A-Z]+\d+", cell)
    return Location(book.file.name, sheet=sheet.strip("'") or book.joints_sheet, cell=cell if is_cell else None)


def _of_schedule(book: Book, schedule: Schedule) -> Iterator[Fault]:
    for problems in schedule.problems.values():
        yield from (Fault(_place(book, problem.cell), problem.message) for problem in problems)
    # A mistyped header would leave its cells out, and the rules' assumptions in their place.
    for header, column in schedule.original.items():
        if header in schedule.unused and column.notna().any():
            said = message("verification.unused_column", header=header)
            yield Fault(_place(book, None), said, warning=True)


def _supplied(origin: Origin, schedule: Schedule, faults: list[Fault]) -> set[str]:
    names = set(re.findall(r"[^\s,;]+", origin.supplied.text)) if origin.supplied else set()
    if origin.supplied and (absent := sorted(names - schedule.headers.keys())):
        faults.append(origin.supplied.refused("verification.no_input", name=absent[0]).fault)
    return names


def _inputs(joint: JointTrace, schedule: Schedule, supplied: set[str], voice: Voice) -> Iterator[Input]:
    in_inches = any(column[joint.row] for column in schedule.columns.inches.values())
    voice = Voice(voice.lang, "us" if in_inches else "si", voice.own_files)
    for name, place in sorted(schedule.headers.items(), key=lambda pair: pair[1]):
        cell = schedule.original.iloc[joint.row, place]
        field = joint.code.fields.get(name) if joint.code and name not in ("id", "case", "code") else None
        if field and not pd.isna(cell) and text_of(cell):
            shown = _shown(field, schedule, joint.row, voice) or text_of(cell)
            yield Input(name, voice.text(field.title), shown, name in supplied)


def _shown(field: Field, schedule: Schedule, row: int, voice: Voice) -> str | None:
    """As it was read, which is what the answers rest on."""
    columns, name = schedule.columns, field.name
    if name in columns.numbers and not pd.isna(number := float(columns.numbers[name][row])):
        return (
            voice.show(bool(number)) if field.type == "yes/no" else voice.amount(number, field.unit.dimension, _DIGITS)
        )
    if name in columns.lines and (lines := columns.lines[name][row]) is not None:
        unit = shown_unit(LENGTH, voice.units)
        return f"{lines.written(lambda length: voice.number(length / unit.size, _DIGITS))} {unit.symbol(voice.lang)}"
    choice = field.choices.get(str(columns.words[name][row])) if name in columns.words else None
    return voice.text(choice.label) if choice else None
