"""An expected answer against ours."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from ...basics.messages import message
from ...basics.units import PERCENTAGE, RATIO, Unit, shown_unit
from ...basics.voice import Voice
from ...basics.words import fold
from ...explanation.model import JointTrace
from ...schedule.notation.numbers import symbols, typed_unit
from .asking import Found, ask
from .book import Expectation, number_in
from .sheets import Cell, meant

Agreement = Literal["agrees", "known", "differs"]
AGREEMENTS: tuple[Agreement, ...] = ("agrees", "known", "differs")  # best first
_NOISE, _LONGEST_NUMBER = 1e-9, 40


@dataclass(frozen=True)
class Answer:
    name: str
    case: str
    title: str
    expected: float | str
    ours: float | str | None = None  # in the unit of `expected`; None if the rules give none
    unit: Unit | None = None
    tolerance: float | None = None  # per cent; None for a word
    agreement: Agreement = "differs"
    reason: str = ""

    @property
    def difference(self) -> float | None:
        """Per cent of the expected number."""
        if isinstance(self.expected, float) and isinstance(self.ours, float) and self.expected:
            return 100 * (self.ours - self.expected) / abs(self.expected)
        return None


def unanswered(expectation: Expectation, voice: Voice, reason: str = "") -> Answer:
    line = expectation.line
    title = voice.text(line.text("meaning"))
    return Answer(line["name"].text, line["case"].text, title, line["expected"].text, reason=reason)


def answer(expectation: Expectation, joint: JointTrace, voice: Voice) -> Answer:
    """A known difference is excused only for as long as we give the very result that was explained."""
    line, blank = expectation.line, unanswered(expectation, voice)
    found = ask(line["name"], joint, voice)
    expected, unit = _read(line["expected"], expectation, found)
    ours = found.word if unit is None else None if found.number is None else found.number / unit.size
    tolerance = expectation.tolerance if unit else None
    result = replace(blank, title=blank.title or found.title, expected=expected, ours=ours, unit=unit)
    result = replace(result, tolerance=tolerance)
    known = _read(line["known"], replace(expectation, unit=unit), found) if line["known"].text else None
    if _agree(ours, expected, expectation.tolerance):
        return replace(result, agreement="agrees")
    if known and known[1] == unit and _agree(ours, known[0], expectation.tolerance):
        return replace(result, agreement="known", reason=voice.text(line.text("reason")))
    return replace(result, reason=_why_none(joint, voice)) if ours is None else result


def _read(cell: Cell, expectation: Expectation, found: Found) -> tuple[float | str, Unit | None]:
    if found.words is not None:
        if word := meant(cell.text, "words.", found.words) if found.words else cell.text:
            return word, None
        if found.dimension is None or not any(map(str.isdigit, cell.text)):
            raise cell.refused("verification.not_one_of", known=[message(f"words.{word}") for word in found.words])
    # No unit is assumed: 20 may be MPa or kN/cm².
    own = next(
        filter(None, (typed_unit(cell.text[start:]) for start in range(1, len(cell.text))[:_LONGEST_NUMBER])), None
    )
    unit = expectation.unit or (own if own and own.name != "%" else shown_unit(RATIO))
    if found.dimension == RATIO and unit.name == "%":
        return number_in(cell, replace(unit, dimension=PERCENTAGE))[0], replace(unit, dimension=RATIO, size=0.01)
    if found.dimension is not None and unit.dimension != found.dimension:
        where = expectation.line["unit"] if expectation.unit else cell
        if found.dimension == RATIO:
            raise where.refused("verification.takes_no_unit")
        raise where.refused("verification.needs_unit", unit=symbols(shown_unit(found.dimension)))
    return number_in(cell, unit)


def _agree(ours: float | str | None, expected: float | str, tolerance: float) -> bool:
    if isinstance(expected, str):
        return isinstance(ours, str) and fold(ours) == fold(expected)
    allowed = abs(expected) * (tolerance / 100 + _NOISE) or _NOISE
    return isinstance(ours, float) and math.isfinite(ours) and abs(ours - expected) <= allowed


def _why_none(joint: JointTrace, voice: Voice) -> str:
    if joint.problems:
        return "; ".join(map(str, joint.problems))
    return voice("verification.lacks", fields=joint.missing) if joint.missing else voice("verification.no_result")
