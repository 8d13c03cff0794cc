"""One joint's trace as a report tells it: what matters first, and nothing that leads back into the engine."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...basics.messages import Location
from ...basics.voice import Voice
from ...evaluation.results import Results
from ...explanation.formula import Symbol
from ...explanation.joints import trace_joints
from ...explanation.members import worth_fixing
from ...explanation.model import CheckStep, JointTrace, Remark, Step, ValueStep
from ...explanation.on_paper import on_paper, only_defines
from ...explanation.printing import as_printed, is_unprinted
from ...explanation.unknowns import column_name
from ...language import tree
from ...library.table import Table
from ...sizing.fixes import find_fixes
from ..sketch.sketch import sketch
from ..templating.plain import Plain
from .confirmed import Confirmed, confirmed
from .welds import WeldTable, weld_table
from .workings import Working, check_workings, repeats_formula, value_working

STATUS_ORDER = ("fail", "unknown", "warning", "pass", "exempt")


@dataclass(frozen=True)
class Fact(Plain):
    label: str
    text: str
    ref: str = ""


@dataclass(frozen=True)
class CellRead(Plain):
    """A cell of a table that was read."""

    shown: str
    where: Location  # prints as workbook, sheet and cell
    title: str
    ref: str
    trust: str
    table: Table
    key_cells: tuple[Location, ...]
    confirmation: Confirmed | None = None


@dataclass(frozen=True)
class Rival(Plain):
    id: str
    ref: str
    fate: str  # "overridden", "not fired" or "undecided"
    why: str


@dataclass(frozen=True, kw_only=True)
class Item(Plain):
    name: str
    title: str
    ref: str
    trust: str  # empty, or a key of the wording `words`
    confirmation: Confirmed | None  # of the clause and its cells together
    clause_confirmation: Confirmed | None
    clause: str  # its id, or empty
    clause_at: str  # its file and line
    why: str  # empty where it would only repeat the formulas
    notes: tuple[str, ...]
    readings: tuple[str, ...]
    cells: tuple[CellRead, ...]
    rivals: tuple[Rival, ...]
    uses: tuple[str, ...]  # names of the joint's values


@dataclass(frozen=True, kw_only=True)
class CheckItem(Item):
    kind: str
    status: str
    utilisation: float | None
    shown: str  # the utilisation, or empty
    governs: bool
    sides: tuple[Working, ...]  # of a demand or a capacity that the requirement only names
    workings: tuple[Working, ...]  # for each part of the requirement: symbols, numbers, result


@dataclass(frozen=True, kw_only=True)
class ValueItem(Item):
    symbol: Symbol | None
    shown: str
    origin: str
    cell: str  # of the schedule, or empty
    working: Working  # "β = formula", "= numbers", "= result"; empty where nothing was worked out


@dataclass(frozen=True, kw_only=True)
class JointOutline(Plain):
    row: int
    id: str
    case: str
    code: str
    kind: str  # its weld and joint, in words
    verdict: str
    utilisation: float | None
    shown: str
    sketch: str | None  # SVG
    problems: tuple[str, ...]
    needs: tuple[str, ...]
    fixes: tuple[str, ...] | None  # each would make the joint pass; None but in a failing joint's governing case
    welds: WeldTable | None
    checks: tuple[CheckItem, ...]  # failures first, then strength by utilisation, then limits
    given: tuple[ValueItem, ...]
    assumed: tuple[ValueItem, ...]
    values: tuple[ValueItem, ...]  # each after those that it uses
    auxiliary: tuple[ValueItem, ...]  # conditions and stand-ins, which a reader seldom wants
    not_checked: tuple[Fact, ...]
    remarks: tuple[Fact, ...]
    on_the_drawing: tuple[Fact, ...]  # each labelled by its paragraph


def outline_joints(results: Results, voice: Voice, rows: Sequence[int]) -> list[JointOutline]:
    fixes = fixes_of(results, voice, rows)
    # A fix holds for every load case, so only a joint's first trace has it.
    return [_joint(joint, voice, fixes.pop(joint.id, None)) for joint in trace_joints(results, voice, rows)]


def fixes_of(results: Results, voice: Voice, rows: Sequence[int]) -> dict[str, tuple[str, ...]]:
    """By the id of each joint that fails."""
    sought = find_fixes(results, worth_fixing(results, rows))
    return {name: tuple(fix.say(voice) for fix in found) for name, found in sought.items()}


def _joint(joint: JointTrace, voice: Voice, fixes: tuple[str, ...] | None) -> JointOutline:
    checks = [_check(step, joint, voice) for step in joint.checks.values()]
    checks.sort(
        key=lambda check: (STATUS_ORDER.index(check.status), check.kind != "strength", -(check.utilisation or 0))
    )
    groups: dict[str, list[ValueItem]] = {"given": [], "assumed": [], "values": [], "auxiliary": []}
    printed = on_paper(joint)
    for step in joint.values.values():
        worked = "values" if step.name in printed else "auxiliary"
        is_blank_load = step.origin == "assumed" and step.value == 0 and is_unprinted(step.row, step.name)
        groups[step.origin if step.origin in groups and not is_blank_load else worked].append(_value(step, voice))
    kinds = (joint.values.get(name) for name in ("weld", "joint"))
    return JointOutline(
        row=joint.row,
        id=joint.id,
        case=joint.case or "",
        code=voice.text(joint.code.title) if joint.code else "",
        kind=", ".join(dict.fromkeys(step.shown for step in kinds if step and step.value)),
        verdict=joint.verdict,
        utilisation=joint.utilisation,
        shown=voice.utilisation(joint.utilisation) if joint.utilisation is not None else "",
        sketch=sketch(joint, voice),
        problems=tuple(map(str, joint.problems)),
        needs=tuple(column_name(joint.view, name) for name in joint.missing) if joint.view else (),
        fixes=fixes,
        welds=weld_table(joint, voice),
        checks=tuple(checks),
        given=tuple(sorted(groups["given"], key=lambda item: column_order(item.cell))),
        assumed=tuple(groups["assumed"]),
        values=tuple(groups["values"]),
        auxiliary=tuple(groups["auxiliary"]),
        not_checked=facts_of(joint.not_checked, joint),
        remarks=facts_of(joint.remarks, joint),
        on_the_drawing=tuple(Fact(voice.reference(each.ref), voice.text(each.says)) for each in joint.on_the_drawing),
    )


def facts_of(remarks: Sequence[Remark], joint: JointTrace) -> tuple[Fact, ...]:
    return tuple(Fact(found.title, found.text, found.ref) for found in joint.in_force(remarks))


def column_order(cell: str) -> tuple[int, str]:
    """Puts inputs in the order of the schedule's columns, where they have letters."""
    letters = re.search(r"([A-Z]+)\d+$", cell)
    return (len(letters[1]), letters[1]) if letters else (4, "")


def _item(step: Step, voice: Voice, why: str) -> Item:
    clause = step.clause if step.clause and step.clause.outcome != "given" else None
    cited = bool(clause.trust) if clause else isinstance(step, CheckStep)  # a definition cites nothing
    return Item(
        name=step.name,
        title=step.title,
        ref=step.ref if cited else "",
        trust=(step.trust or "") if clause else "",
        confirmation=confirmed(step.confirmation, voice),
        clause_confirmation=confirmed(clause.confirmation if clause else None, voice),
        clause=clause.id if clause else "",
        clause_at=str(clause.where) if clause else "",
        why=why,
        notes=step.notes,
        readings=step.readings,
        cells=tuple(
            CellRead(
                use.shown,
                use.where,
                voice.text(use.table.title),
                voice.reference(use.table.ref),
                use.trust,
                use.table,
                use.key_cells,
                confirmed(use.confirmation, voice),
            )
            for use in step.cells
        ),
        rivals=tuple(
            Rival(found.clause.id, voice.reference(found.clause.ref), found.fate, found.why) for found in step.rejected
        ),
        uses=step.uses,
    )


def _check(step: CheckStep, joint: JointTrace, voice: Voice) -> CheckItem:
    workings = check_workings(step)
    told = len(workings) == len(step.equations) > 0 and step.status != "unknown"
    parts = (
        tree.conjuncts(step.clause.formula) if step.clause and step.clause.formula and step.kind == "strength" else ()
    )
    sides = (as_printed(step.row, side) for part in parts for side in part.children)
    named = dict.fromkeys(side.name for side in sides if isinstance(side, tree.Name))
    return CheckItem(
        **vars(_item(step, voice, "" if told else step.why)),
        kind=step.kind,
        status=step.status,
        utilisation=step.utilisation,
        shown=voice.utilisation(step.utilisation) if step.utilisation is not None else "",
        governs=step.quantity is not None and step.quantity.name == joint.governing,
        sides=tuple(filter(None, (value_working(joint.values[name]) for name in named if name in joint.values))),
        workings=workings,
    )


def _value(step: ValueStep, voice: Voice) -> ValueItem:
    working = value_working(step)
    return ValueItem(
        **vars(_item(step, voice, "" if working and (repeats_formula(step) or only_defines(step)) else step.why)),
        symbol=step.symbol if isinstance(step.value, float) else None,
        shown=step.shown,
        origin=step.origin,
        cell=(step.cell or "") if step.origin == "given" else "",
        working=working,
    )
