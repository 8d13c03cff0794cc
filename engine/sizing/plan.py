"""What sizing tries, read from the library's sizing.yaml."""

from functools import lru_cache
from typing import Annotated

import numpy as np
from pydantic import Field, PlainValidator

from ..basics.arrays import NOISE, Floats
from ..basics.errors import LibraryError, WeldcodeError
from ..basics.messages import Fault, Location, Message, message
from ..language import tree
from ..language.parser import ExpressionFault, parse
from ..library.library import Library
from ..library.schema import Names, Strict, Wording, read_model
from ..library.source import PLAN, built_in_files

_FORMAT = 1
_MOST_STEPS = 5000


def plan_error(found: Message) -> LibraryError:
    return LibraryError([Fault(Location(PLAN), found)])


def _parsed(text: object) -> tree.Node:
    try:
        return parse(str(text))
    except ExpressionFault as fault:
        raise plan_error(fault.message) from fault


def _amount(text: object) -> float:
    node = _parsed(text)
    if not isinstance(node, tree.Number) or node.value <= 0:
        raise plan_error(message("sizing.not_an_amount", text=text))
    return node.value


Expression = Annotated[tree.Node, PlainValidator(_parsed)]
Positive = Annotated[float, PlainValidator(_amount)]


class Steps(Strict):
    of: Names
    step: Positive
    last: Positive
    inch_step: Positive | None = None
    inch_last: Positive | None = None
    from_zero: bool = False


class Way(Strict):
    """Cells to change together."""

    when: Expression | None = None
    cells: Annotated[Names, Field(max_length=2)]  # none: the joint has nothing to change
    empties: Names = Field(default=[])
    along: Names = Field(default=[])  # take the first cell's value too, unless they were and stay the greater
    instead_of_column: Names = Field(default=[])  # holds only in a schedule with none of these, and one of its own
    last_is_best: bool = False  # so where the last candidate fails, none that cannot be judged would pass
    heeds: Names = Field(default=[])  # advice that a candidate must follow


class Term(Strict):
    when: Expression | None = None
    value: Expression


class Plan(Strict):
    format: Annotated[int, Field(le=_FORMAT)]
    density: Positive
    steps: list[Steps]
    titles: dict[str, Wording] = Field(default={})  # what a cell is called when it is sized
    allowances: dict[str, Names] = Field(default={})  # by sized cell: those of which a blank is worth a word
    lengths: dict[str, Expression] = Field(default={})
    kinds: dict[str, Expression] = Field(default={})
    sizes: dict[str, list[Way]]
    instead: dict[str, Names] = Field(default={})  # by aim: cells whose fix is offered beside a failing joint's size
    fixes: list[Way]
    fix_reach: Annotated[int, Field(gt=0)]
    metal: dict[str, list[Term]]

    def ways(self, aim: str) -> list[Way]:
        if aim not in self.sizes:
            raise WeldcodeError("explain.not_a_choice", given=aim, choices=list(self.sizes))
        return self.sizes[aim]

    def values(self, field: str, inches: bool) -> Floats:
        """What is tried in a cell, in rising order."""
        steps = next((steps for steps in self.steps if field in steps.of), None)
        if steps is None:
            raise plan_error(message("sizing.no_steps", field=field))
        step, last = steps.step, steps.last
        if inches:
            step, last = steps.inch_step or step, steps.inch_last or last
        count = int(last / step * (1 + NOISE))
        if not 1 <= count <= _MOST_STEPS:
            raise plan_error(message("sizing.step_count", field=field, most=_MOST_STEPS))
        return np.round(np.arange(0 if steps.from_zero else 1, count + 1) * step, 9)


def plan_of(library: Library) -> Plan:
    return _read(library.source.files.get(PLAN) or built_in_files()[PLAN])


@lru_cache(maxsize=8)
def _read(content: bytes) -> Plan:
    faults: list[Fault] = []
    found = read_model(Plan, PLAN, content, faults)
    if found is None:
        raise LibraryError(faults)
    return found[0]
