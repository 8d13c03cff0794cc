"""What the name of an answer asks of a joint: a result, or a product of results such as `N / weld_metal`."""

import re
from dataclasses import dataclass, replace
from fractions import Fraction

from ...basics.units import RATIO, Dimension
from ...basics.voice import Voice
from ...basics.words import nearest
from ...evaluation.status import Status
from ...evaluation.verdicts import Verdict
from ...explanation.model import CheckStep, JointTrace
from ...language import tree
from ...language.checker import suggestion
from ...language.types import NumberType, TruthType
from ...library.model import Quantity
from ...schedule.notation.numbers import typed_unit
from .book import number_in
from .sheets import Cell

_OPERATOR = re.compile(r"\s+([*/])\s+")  # the spaces tell it from the stroke of kN/cm
_CONSTANT = re.compile(r"[\d.,]+\s*(.*)")
_SIDES = ("demand", "capacity")
_VERDICTS = tuple(verdict.word for verdict in Verdict)
_STATUSES = tuple(status.word for status in Status if status is not Status.NONE)


@dataclass(frozen=True)
class Found:
    title: str
    number: float | None = None  # in N and mm
    dimension: Dimension | None = None  # None for a word, or for a number whose formula did not run
    word: str | None = None
    words: tuple[str, ...] | None = None  # all that it could be, as keys of the wording; empty for any text
    is_given: bool = False  # it is only what the workbook itself says


def ask(cell: Cell, joint: JointTrace, voice: Voice) -> Found:
    first, *rest = _OPERATOR.split(cell.text)
    found = _factor(replace(cell, content=first), joint, voice)
    for operator, name in zip(rest[::2], rest[1::2], strict=True):
        found = _product(found, -1 if operator == "/" else 1, _factor(replace(cell, content=name), joint, voice))
    if found.is_given:
        raise cell.refused("verification.only_given")
    return found


def _product(left: Found, power: int, right: Found) -> Found:
    is_given = left.is_given and right.is_given
    if left.number is None or right.number is None or not (left.dimension and right.dimension):
        return Found("", is_given=is_given)
    number = left.number * right.number**power if right.number or power > 0 else None
    return Found("", number, left.dimension * right.dimension ** Fraction(power), is_given=is_given)


def _factor(cell: Cell, joint: JointTrace, voice: Voice) -> Found:
    assert joint.code is not None
    if cell.text == "verdict":
        return Found(voice("explain.verdict"), word=joint.verdict, words=_VERDICTS)
    if cell.text == "utilisation":
        return Found(voice("explain.utilisation"), joint.utilisation, RATIO)
    if (constant := _CONSTANT.fullmatch(cell.text)) and (unit := typed_unit(constant[1])):
        return Found("", number_in(cell, unit)[0] * unit.size, unit.dimension, is_given=True)
    checks = {check.label: check for check in joint.code.checks}
    values = {name: each for name, each in joint.code.quantities.items() if each.role in ("input", "value")}
    name, dot, side = cell.text.partition(".")
    if name in checks and (side in _SIDES or not dot):
        return _of_check(joint.checks.get(name), side, voice.text(checks[name].title), voice)
    if cell.text in values:
        return _of_value(values[name], joint, voice)
    known = ["verdict", "utilisation", *checks, *values, *(f"{check}.{each}" for check in checks for each in _SIDES)]
    raise cell.refused("verification.unknown_name", code=joint.code.id, hint=suggestion(nearest(cell.text, known)))


def _of_check(step: CheckStep | None, side: str, title: str, voice: Voice) -> Found:
    if not side:
        return Found(title, step.utilisation if step else None, RATIO, step.status if step else None, _STATUSES)
    title, number = voice(f"verification.{side}", check=title), getattr(step, side, None)
    if number is None or not (step and step.clause and step.clause.formula):
        return Found(title)
    pairs = (part.demand_and_capacity for part in tree.comparisons(step.clause.formula))
    capacity = next(capacity for _, capacity in pairs if step.row.value(capacity) == step.capacity)
    return Found(title, number, step.row.dimension(capacity))


def _of_value(quantity: Quantity, joint: JointTrace, voice: Voice) -> Found:
    step, view = joint.values.get(quantity.name), joint.view
    value = step.value if step else view.value(quantity.name) if view else None
    held = [step.clause] if step else view.holding(quantity.name) if view else []
    is_given = (step is not None and step.origin == "given") or any(each and each.outcome == "given" for each in held)
    found = Found(voice.text(quantity.title), is_given=is_given)
    if isinstance(quantity.type, NumberType):
        return replace(found, number=value, dimension=quantity.type.dimension)
    if isinstance(quantity.type, TruthType):
        return replace(found, word=None if value is None else "yes" if value else "no", words=("yes", "no"))
    return replace(found, word=None if value is None else str(value), words=())
