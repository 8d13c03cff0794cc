"""A joint's trace as plain text."""

from collections.abc import Iterator

from ...audit.departures import cautions, following
from ...basics.errors import WeldcodeError
from ...basics.voice import Voice
from ...basics.words import joint_name
from ...evaluation.results import Results
from ...explanation.confirmations import said
from ...explanation.formula import plain
from ...explanation.joints import rows_of, trace_joints, trace_name
from ...explanation.members import by_members, rows_to_explain
from ...explanation.model import CheckStep, Equation, JointTrace, Step, ValueStep
from ...explanation.on_paper import on_paper, only_defines
from ...explanation.unknowns import column_name
from ..outline.welds import WeldTable, weld_table
from .members import member_lines

_INDENT = "    "


def explain(results: Results, voice: Voice, joint_id: str, name: str | None = None, case: str | None = None) -> str:
    if members := by_members(results):
        rows = rows_to_explain(members, joint_id, case)
    else:
        rows = [row for row in rows_of(results, joint_id) if case in (None, results.schedule.cases[row])]
    if not rows:
        raise WeldcodeError("explain.no_case", id=joint_id, case=case)
    lines = [*member_lines(members, rows[0], voice)] if members and not name else []
    for joint in trace_joints(results, voice, rows):
        lines += [_heading(joint, voice), *(_INDENT + str(problem) for problem in joint.problems)]
        if joint.view and name:
            step = joint.checks.get(name) or joint.values.get(name) or trace_name(results, joint.row, name, voice)
            lines += _one(results, joint, step, voice)
        elif joint.view:
            lines += _whole(results, joint, voice)
        lines.append("")
    code_ids = [code_id for code_id in results.codes if code_id in results.schedule.codes[rows]]
    warned = [*cautions(results.library, code_ids, voice), *following(results.library, code_ids, voice)]
    return "\n".join([*lines, *(f"{text}\n" for text in warned)])


def _heading(joint: JointTrace, voice: Voice) -> str:
    name = joint_name(joint.id, joint.case)
    parts = [f"{name}: {voice(f'words.{joint.verdict}')}"]
    if joint.utilisation is not None and joint.governing:
        parts.append(
            voice("explain.governs", utilisation=voice.utilisation(joint.utilisation, 3), check=joint.governing)
        )
    return ", ".join(parts) + (f" — {voice.text(joint.code.title)}" if joint.code else "")


def _whole(results: Results, joint: JointTrace, voice: Voice) -> Iterator[str]:
    assert joint.view is not None
    steps = list(joint.values.values())
    printed = on_paper(joint)
    worked = [
        step
        for step in steps
        if step.origin in ("clause", "unknown")
        and (step.name in printed or (step.cells and isinstance(step.value, bool)))
    ]
    sections = {
        "needs": [column_name(joint.view, name) for name in joint.missing],
        "welds": _welds(weld_table(joint, voice), voice),
        "checks": [line for step in joint.checks.values() for line in _step(step, voice, rejected=False)],
        "values": [line for step in worked for line in _step(step, voice, rejected=False)],
        "given": [
            f"{step.name} = {step.shown}" + (f"  [{step.cell}]" if step.cell else "")
            for step in steps
            if step.origin == "given"
        ],
        "assumptions": [f"{step.name}: {step.why}" for step in joint.assumptions],
        "remarks": [f"{found.title}: {found.text}" for found in joint.in_force(joint.remarks)],
        "not_checked": [f"{found.title}: {found.text}" for found in joint.in_force(joint.not_checked)],
        "on_the_drawing": [f"{voice.reference(each.ref)}: {voice.text(each.says)}" for each in joint.on_the_drawing],
        "unconcerned": [", ".join(check.label for check in joint.view.code.checks if check.label not in joint.checks)],
    }
    for key, lines in sections.items():
        if any(lines):
            yield from ("", voice(f"explain.{key}"), *(f"  {line}" for line in lines))
    yield from ("", voice("explain.more", file=results.schedule.name, id=joint.id))


def _welds(table: WeldTable | None, voice: Voice) -> list[str]:
    if table is None:
        return []
    rows = [
        ["", *(plain(each.symbol) if each.symbol else each.title for each in table.columns), voice("documents.used")],
        ["", *(each.unit for each in table.columns), ""],
        *([f"{line.number}{'*' * line.governs}", *line.cells, line.shown] for line in table.lines),
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    return [*lines, voice("explain.welds_note")]


def _one(results: Results, joint: JointTrace, step: Step, voice: Voice) -> Iterator[str]:
    yield ""
    yield from _step(step, voice, rejected=True)
    used = [joint.values.get(name) or trace_name(results, joint.row, name, voice) for name in step.uses]
    if used:
        yield from ("", voice("explain.uses"))
        yield from (f"  {line}" for each in used for line in _step(each, voice, rejected=False))


def _step(step: Step, voice: Voice, rejected: bool) -> Iterator[str]:
    given = isinstance(step, ValueStep) and step.origin == "given"
    source = (
        [step.clause.id, step.ref, voice(f"words.{step.trust}") if step.trust else ""]
        if step.clause and not given
        else []
    )
    yield f"{_result(step, voice)} — {step.title}" + (f"  [{', '.join(filter(None, source))}]" if source else "")
    details = list(_formulas(step))
    # A reason that only repeats the formula is left out.
    if not (
        details
        and (
            getattr(step, "utilisation", None) is not None
            or only_defines(step)
            or step.why.partition(" = ")[2].startswith(details[0].split(" = ")[0])
        )
    ):
        details.append(step.why)
    details += [voice("explain.reading", text=text) for text in step.readings]
    details += step.notes
    details += [said(step.clause.confirmation, voice)] if step.clause and not given else []
    details += [
        "; ".join(filter(None, (f"{use.shown} ← {use.where}", said(use.confirmation, voice)))) for use in step.cells
    ]
    if rejected:
        details += [voice(f"explain.{found.fate}", id=found.clause.id, why=found.why) for found in step.rejected]
        details += [voice("explain.written_at", where=step.clause.where)] if step.clause and not given else []
    yield from (_INDENT + line for line in details if line)


def _result(step: Step, voice: Voice) -> str:
    if isinstance(step, ValueStep):
        return f"{step.name} = {step.shown}"
    assert isinstance(step, CheckStep)
    status = voice("explain.does_not_concern" if step.status == "none" else f"words.{step.status}")
    return f"{step.name}: {status}" + (
        f" {voice.utilisation(step.utilisation, 3)}" if step.utilisation is not None else ""
    )


def _formulas(step: Step) -> Iterator[str]:
    if isinstance(step, CheckStep):
        for equation in step.equations:
            yield from _forms(equation) if step.kind == "strength" else ()
    elif isinstance(step, ValueStep) and step.equation and step.equation.numbers:
        yield " = ".join(_forms(step.equation))


def _forms(equation: Equation) -> list[str]:
    return list(dict.fromkeys(plain(form) for form in (equation.symbols, equation.numbers, equation.result) if form))
