"""What the brief note says: the whole verdict on each joint, and as much of its calculation as a page holds."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...basics.voice import Voice
from ...basics.words import capitalised, in_sentence, natural_order
from ...explanation.confirmations import said
from ...explanation.formula import Run, Symbol, plain
from ...explanation.joints import trace_joints
from ...explanation.model import CheckStep, Equation, JointTrace, Step, ValueStep
from ...explanation.printing import is_unprinted
from ...explanation.reasons import reason
from ...explanation.row import Row
from ...language import tree
from ..sketch.sketch import sketch
from ..templating.plain import Plain
from .basis import Basis, Finding, basis_of
from .by_hand import UNVERIFIED, Calculation, InWords, ValueLine, mark_of
from .index import Index
from .joint import STATUS_ORDER, Fact, column_order, facts_of, fixes_of
from .other_cases import OtherCases, worst_of_the_rest
from .outline import Line, Outline, lines_of
from .welds import WeldTable, weld_table, with_mirrors_joined
from .workings import Working, distinct, outcome

_FEW_LINES = 12
_MOST_LINES = 20  # of values; past this a check that passes and does not govern is given by its result
_MOST_WELDS = 12
_LONGEST_SUM = 40  # characters of numbers that such a check may still show


@dataclass(frozen=True)
class Datum(Plain):
    title: str
    symbol: Symbol | None
    shown: str
    cell: str


@dataclass(frozen=True, kw_only=True)
class CheckLine(Plain):
    title: str
    case: str  # if it is not the page's own
    kind: str
    status: str
    shown: str  # the utilisation, or empty
    governs: bool
    workings: tuple[Working, ...]  # in symbols, or else in numbers alone
    says: tuple[str, ...]
    ref: str
    mark: str


@dataclass(frozen=True, kw_only=True)
class Sheet(Plain):
    """One joint's page."""

    line: Line
    given: tuple[Datum, ...]
    other_sheets: tuple[Fact, ...]  # the mark on the cells of each, and its name
    assumed: tuple[Datum, ...]
    sketch: str | None
    values: tuple[ValueLine, ...]
    welds: WeldTable | None
    more_welds: int
    worked: tuple[CheckLine, ...]
    unworked: tuple[CheckLine, ...]  # none of them fails
    notable_cases: tuple[Line, ...]  # others that fail, warn or are unjudged in a way of their own, or are used more
    cases: tuple[Line, ...]  # the worst of the rest
    crowded: bool  # its calculation is longer than most
    findings: str  # what fails, warns or is lacking, and what a pass leaves open
    governing: str  # the check
    unjudged: bool  # some check could not be made
    fixes: tuple[str, ...] | None
    readings: tuple[Fact, ...]
    remarks: tuple[Fact, ...]
    not_checked: tuple[Fact, ...]
    unverified: tuple[str, ...]  # citations
    confirmations: tuple[Fact, ...]  # who said what, and of which citations
    on_the_drawing: tuple[str, ...]


class BriefOutline(Outline):
    brief = True

    @cached_property
    def basis(self) -> Basis:
        found = basis_of(self._results, self._voice)
        return replace(found, unverified=[self._by_its_place(each) for each in found.unverified])

    def _by_its_place(self, unverified: Finding) -> Finding:
        """In the standard, and not in a workbook."""
        if unverified.title == self._voice("report.clause"):
            return replace(unverified, title=unverified.ref, ref="")
        return replace(unverified, text="")

    @cached_property
    def longest_mark(self) -> int:
        return max((len(line.id) for line in self.lines), default=0)

    @cached_property
    def index(self) -> Index:
        return Index([], [])

    @cached_property
    def traced_rows(self) -> list[int]:
        """The governing case of the worst joints, in the schedule's order."""
        rows = self._results.governing_rows[: self.most_traces]
        return list(rows[np.argsort(self._results.joint_numbers[rows])].tolist())

    @cached_property
    def trace_note(self) -> str:
        shown = len(self.traced_rows)
        return self._voice("brief.worst_only", shown=shown, count=self.joint_count) if shown < self.joint_count else ""

    @cached_property
    def sheets(self) -> list[Sheet]:
        results, voice, rows = self._results, self._voice, self.traced_rows
        others = {row: OtherCases(results, row) for row in rows}
        wanted = [*rows, *(other for cases in others.values() for other in cases.unmet)]
        traces = {joint.row: joint for joint in trace_joints(results, voice, wanted)}
        fixes, lines = fixes_of(results, voice, rows), {line.row: line for line in self.lines[: self.most_traces]}
        if notable := [other for cases in others.values() for other in cases.notable]:
            lines |= {line.row: line for line in lines_of(results, voice, np.array(notable, dtype=np.intp))}

        def sheet(row: int, cases: OtherCases) -> Sheet:
            joint, told = traces[row], [lines[other] for other in cases.notable]
            return _sheet(
                joint,
                [(traces[other], names) for other, names in cases.unmet.items()],
                lines[row],
                {voice.text(check.title) for check in cases.checks_of_their_own(joint.code)},
                told,
                worst_of_the_rest([lines[row], *told], self.cases.get(joint.id, [])),
                fixes.get(joint.id),
                voice,
            )

        return [sheet(row, cases) for row, cases in others.items()]


def _sheet(
    joint: JointTrace,
    others: list[tuple[JointTrace, list[str]]],
    line: Line,
    judged: set[str],
    notable: list[Line],
    cases: list[Line],
    fixes: tuple[str, ...] | None,
    voice: Voice,
) -> Sheet:
    data = [step for step in joint.values.values() if _is_datum(step)]
    own = sorted(
        (_at_tightest_weld(check, joint) for check in joint.checks.values()),
        key=lambda check: (check.kind != "strength", -(check.utilisation or 0), STATUS_ORDER.index(check.status)),
    )
    foreign = {
        id(check): (check, other.case or str(other.row + 1))
        for other, names in others
        for check in other.checks.values()
        if (check.quantity.name if check.quantity else check.name) in names
    }
    checks = [*own, *(check for check, _ in foreign.values())]
    calculation, workings = _calculation(joint, data, checks)
    lines = [_check(check, joint, workings.get(id(check)), foreign.get(id(check), (0, ""))[1]) for check in checks]
    is_worked = [id(check) in workings or check.status not in ("pass", "exempt") for check in checks]
    steps: list[Step] = [*joint.values.values(), *checks]
    readings = {text: step for step in reversed(steps) for text in step.readings}
    welds = weld_table(joint, voice, calculation.symbol)
    welds = welds and with_mirrors_joined(welds)
    given, assumed = (
        [
            Datum(step.title, calculation.symbol(step.name), step.shown, step.cell or "")
            for step in data
            if step.origin == origin
        ]
        for origin in ("given", "assumed")
    )
    given, sheets = _with_short_cells(given)
    return Sheet(
        line=line,
        given=tuple(given),
        other_sheets=sheets,
        assumed=tuple(assumed),
        sketch=sketch(joint, voice, with_loads=False),
        values=calculation.in_order(),
        welds=welds and _most_used(welds),
        more_welds=max(0, len(welds.lines) - _MOST_WELDS) if welds else 0,
        worked=tuple(each for each, worked in zip(lines, is_worked, strict=True) if worked),
        unworked=tuple(each for each, worked in zip(lines, is_worked, strict=True) if not worked),
        notable_cases=tuple(notable),
        cases=tuple(cases),
        crowded=len(calculation.lines) > _MOST_LINES,
        findings=capitalised(line.reason).rstrip("."),
        governing=in_sentence(line.check) + (f" ({line.ref})" if line.ref else ""),
        unjudged=any(check.status == "unknown" for check in own),
        fixes=fixes,
        readings=tuple(Fact(step.title, text, _cited(step)) for text, step in reversed(readings.items())),
        remarks=facts_of(joint.remarks, joint),
        not_checked=facts_of([each for each in joint.not_checked if each.title not in judged], joint),
        unverified=_places(step for step in steps if mark_of(step) == UNVERIFIED),
        confirmations=tuple(_confirmations(steps, voice)),
        on_the_drawing=tuple(voice.reference(each.ref) for each in joint.on_the_drawing),
    )


def _at_tightest_weld(check: CheckStep, joint: JointTrace) -> CheckStep:
    """A limit that every weld meets is shown where it is nearest to being broken."""
    formula = check.clause.formula if check.clause and check.kind != "strength" and check.status == "pass" else None
    if formula is None or not (check.quantity and check.quantity.of_a_weld):
        return check
    bounds = [each.demand_and_capacity for each in tree.bounds(formula)]

    def tightness(row: Row) -> float:
        sides = ((row.value(demand), row.value(capacity)) for demand, capacity in bounds)
        return max((demand / capacity for demand, capacity in sides if demand and capacity), default=0.0)

    rows = [weld.row for weld in joint.welds if check.clause in weld.row.holding(check.quantity.name)]
    return replace(check, row=max((check.row, *rows), key=tightness))


def _with_short_cells(given: list[Datum]) -> tuple[list[Datum], tuple[Fact, ...]]:
    """In the order of their columns. The cells of other sheets come last, and a mark stands for each sheet's name."""
    places = [(*datum.cell.rpartition("!")[::2], datum) for datum in given]
    places.sort(key=lambda place: (place[0], column_order(place[1])))
    marks = dict(zip(sorted({sheet for sheet, _, _ in places if sheet}), "¹²³⁴⁵⁶⁷⁸⁹", strict=False))
    short = [
        replace(datum, cell=f"{marks[sheet]} {cell}") if sheet in marks else datum for sheet, cell, datum in places
    ]
    return short, tuple(Fact(mark, sheet) for sheet, mark in marks.items())


def _places(steps: Iterable[Step]) -> tuple[str, ...]:
    places = {_cited(step) or in_sentence(step.title) for step in steps}
    return tuple(sorted(places, key=natural_order))


def _confirmations(steps: list[Step], voice: Voice) -> Iterator[Fact]:
    answered: dict[str, list[Step]] = {}
    for step in steps:
        if step.confirmation:
            answered.setdefault(said(step.confirmation, voice), []).append(step)
    return (Fact(capitalised(text), "; ".join(_places(found))) for text, found in answered.items())


def _is_datum(step: ValueStep) -> bool:
    is_blank_load = step.value == 0 and is_unprinted(step.row, step.name)
    return step.origin == "given" or (step.origin == "assumed" and not is_blank_load)


def _governs(check: CheckStep, joint: JointTrace) -> bool:
    return joint.checks.get(check.name) is check and bool(check.quantity and check.quantity.name == joint.governing)


def _calculation(
    joint: JointTrace, data: list[ValueStep], checks: Sequence[CheckStep]
) -> tuple[Calculation, dict[int, tuple[Working, ...]]]:
    """Always of the governing check and those that fail; of warnings and other strength checks while there is room."""
    judged = [check for check in checks if check.status != "unknown" and check.equations]
    chosen = [check for check in judged if check.status == "fail" or _governs(check, joint)]
    calculation = Calculation(joint, data)
    workings = {id(check): calculation.workings(check) for check in chosen}
    for check in judged:
        if (check.kind == "strength" or check.status == "warning") and id(check) not in workings:
            longer = calculation.copy()
            forms = longer.workings(check)
            if len(longer.lines) <= max(len(calculation.lines), _MOST_LINES):
                calculation, workings[id(check)] = longer, forms
    for step in _answers(joint):
        if len(calculation.lines) < _FEW_LINES:
            calculation.state(step)
    return calculation, workings


def _answers(joint: JointTrace) -> Iterator[ValueStep]:
    """What a ruleset shows for its own sake, as no check or value rests on it."""
    used = {name for step in (*joint.checks.values(), *joint.values.values()) for name in step.uses}
    for step in joint.values.values():
        if step.quantity and step.quantity.show and step.origin == "clause" and step.name not in used:
            yield step


def _check(check: CheckStep, joint: JointTrace, workings: tuple[Working, ...] | None, case: str) -> CheckLine:
    formula = check.clause.formula if check.clause and check.status != "unknown" else None
    notes = check.notes if workings is not None or check.status != "pass" else ()
    if workings is None:
        workings = tuple(_in_numbers(check)) if formula else ()
    is_told = workings and all(isinstance(equation.result, Run) for equation in check.equations)
    why = "" if is_told else reason(InWords(check.row), formula) if formula else check.why
    return CheckLine(
        title=check.title,
        case=case,
        kind=check.kind,
        status=check.status,
        shown=check.row.voice.utilisation(check.utilisation) if check.utilisation is not None else "",
        governs=_governs(check, joint),
        workings=workings,
        says=tuple(filter(None, (why, *notes))),
        ref=_cited(check),
        mark=mark_of(check),
    )


def _in_numbers(check: CheckStep) -> Iterator[Working]:
    for equation in check.equations:
        if isinstance(equation.result, Run):
            is_short = equation.numbers and len(plain(equation.numbers)) <= _LONGEST_SUM and not _only_signs(equation)
            yield distinct(*outcome(equation.numbers if is_short else None, equation.result))


def _only_signs(equation: Equation) -> bool:
    """Its numbers are its result, but for the bars of an absolute value."""
    return plain(equation.numbers or equation.result).replace("|", "") == plain(equation.result)


def _cited(step: Step) -> str:
    return step.ref if (step.clause.trust if step.clause else isinstance(step, CheckStep)) else ""


def _most_used(table: WeldTable) -> WeldTable:
    kept = sorted(table.lines, key=lambda line: (not line.governs, -(line.utilisation or 0)))[:_MOST_WELDS]
    return replace(table, lines=tuple(line for line in table.lines if line in kept))
