"""One joint, whose cells are the parameters of an address."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ..basics.units import Unit, find_unit, shown_unit
from ..basics.voice import Voice
from ..evaluation.results import Results, evaluate
from ..evaluation.status import Status
from ..evaluation.verdicts import Block, Verdict
from ..explanation.joints import trace_joints
from ..explanation.model import ProblemTrace
from ..library.library import Library
from ..library.model import Code, Field
from ..schedule.model import ReadOptions, ScheduleFile
from ..schedule.read import read_schedule

# Numbers with no unit after them.
_BARE = re.compile(r"(?:[^\w'\"″”°%]|[\d¼-¾⅐-⅞]|(?<=\d)[eEеЕ'](?=[-+\d]))+")


@dataclass(frozen=True)
class TypedJoint:
    cells: Mapping[str, str]  # only the filled ones
    results: Results
    block: Block
    voice: Voice

    @property
    def invalid(self) -> bool:
        return bool(self.results.verdicts[0] == Verdict.INVALID)

    @cached_property
    def problems(self) -> Sequence[ProblemTrace]:
        """A sound joint is not traced, which would keep its verdict waiting."""
        faulty = self.invalid or any(guard.kind == "conflict" for guard in self.block.guards)
        return next(trace_joints(self.results, self.voice)).problems if faulty else ()

    @property
    def failed(self) -> list[str]:
        """The titles of the checks."""
        statuses = self.results.statuses
        failed = (one for one in self.block.code.checks if one.name in statuses and statuses[one.name] == Status.FAIL)
        return list({check.label: self.voice.text(check.title) for check in failed}.values())


def unit_of(field: Field, voice: Voice) -> Unit:
    """Of a number typed without one."""
    return shown_unit(field.unit.dimension, voice.units)


def check_joint(library: Library, code: Code, cells: Mapping[str, str], voice: Voice) -> TypedJoint:
    """It goes through the reader of schedules, so that a cell means here what it would mean in a file."""
    row = {"id": "1", "code": code.id, **cells}
    # Written pair by pair, so that a header given twice reaches the reader, which refuses it.
    pairs = (f"{json.dumps(_header(code, name, voice))}: {json.dumps(text)}" for name, text in row.items())
    file = ScheduleFile(voice("web.typed_joint"), f"[{{{', '.join(pairs)}}}]".encode())
    schedule = read_schedule(file, library, ReadOptions(code.id))
    results = evaluate(replace(schedule, cell=lambda _row, _field: None), library, with_caveats=True, keep=True)
    ((_, block),) = results.blocks()
    return TypedJoint(cells, results, block, voice)


def _header(code: Code, name: str, voice: Voice) -> str:
    unit = unit_of(code.fields[name], voice).name if name in code.fields else ""
    return f"{name} [{unit}]" if unit else name


def in_units(code: Code, cells: Mapping[str, str], voice: Voice, typed_in: str | None = None) -> dict[str, str]:
    """Cells typed in another system of units, or in the declared ones. No number is converted, so none is rounded."""
    found = dict(cells)
    for field in (code.fields[name] for name in cells if name in code.fields):
        text, new = cells[field.name], unit_of(field, voice)
        old = shown_unit(new.dimension, typed_in) if typed_in else field.unit
        number, _, unit = text.rpartition(" ")
        if old != new and _BARE.fullmatch(text):
            found[field.name] = f"{text} {old.symbol(voice.lang)}"
        elif new.name and find_unit(unit) == new and _BARE.fullmatch(number):
            found[field.name] = number
    return found
