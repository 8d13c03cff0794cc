"""Traces of joints, built only for the rows that are asked for."""

from collections.abc import Iterable, Iterator
from functools import cache

import numpy as np

from ..basics.arrays import finite
from ..basics.errors import WeldcodeError
from ..basics.voice import Voice
from ..basics.words import nearest
from ..evaluation.columns import at
from ..evaluation.results import Results
from ..evaluation.verdicts import Verdict
from ..library.model import Quantity
from .contents import Contents, Part
from .findings import conflicts, coverage_check, remark, stated_check, unused_cells, why_invalid
from .model import JointTrace, Remark, Step, WeldTrace
from .row import Row
from .sharing import Shared
from .steps import Steps

_ROWS_AT_ONCE = 5000


def trace_joints(results: Results, voice: Voice, rows: Iterable[int] | None = None) -> Iterator[JointTrace]:
    """The traces of these rows in this order, or of all."""
    wanted = np.arange(len(results)) if rows is None else np.fromiter(rows, dtype=np.intp)
    for start in range(0, len(wanted), _ROWS_AT_ONCE):
        part = wanted[start : start + _ROWS_AT_ONCE]
        places: dict[int, tuple[_Tracer, int]] = {}
        for block_rows, block in results.blocks(part):
            tracer = _Tracer(results, Contents(block, block_rows), voice)
            places |= {row: (tracer, index) for index, row in enumerate(block_rows.tolist())}
        for row in part.tolist():
            yield places[row][0].joint(row, places[row][1]) if row in places else _invalid(results, row, voice)


def rows_of(results: Results, joint_id: str) -> list[int]:
    """Every load case of a joint."""
    ids = results.schedule.ids
    if rows := np.flatnonzero(ids == joint_id).tolist():
        return list(rows)
    near = nearest(joint_id, ids[:10_000], cutoff=0.5)
    raise WeldcodeError(
        "trace.no_joint_near" if near else "trace.no_joint", id=joint_id, near=near, file=results.schedule.name
    )


def trace_name(results: Results, row: int, name: str, voice: Voice) -> Step:
    """One value or check of a row, even one that its verdict does not rest on."""
    ((_, block),) = results.blocks(np.array([row]))
    view, steps = Row(block.welds, int(block.leading[0]), voice), Steps(block)
    known = {key: found for key, found in block.code.quantities.items() if found.role != "note"}
    known |= {check.label: check for check in block.code.checks}
    if name not in known:
        near = nearest(name, known, cutoff=0.5)
        raise WeldcodeError("trace.no_name_near" if near else "trace.no_name", name=name, near=near, code=block.code.id)
    if known[name].role == "check":
        return steps.check(Row(block.welds, int(block.deciding(known[name].name)[0]), voice), known[name])
    return steps.value(view, known[name], _cell(results, row, known[name]))


def _cell(results: Results, row: int, quantity: Quantity) -> str | None:
    return results.schedule.cell(row, quantity.name) if quantity.role == "input" else None


def _invalid(results: Results, row: int, voice: Voice, contents: Contents | None = None, joint: int = 0) -> JointTrace:
    schedule = results.schedule
    return JointTrace(
        row=row,
        id=schedule.ids[row],
        case=schedule.cases[row],
        code=results.codes.get(str(schedule.codes[row])),
        verdict=Verdict.INVALID.word,
        problems=tuple(why_invalid(schedule, row, voice, contents, joint)),
    )


class _Tracer:
    def __init__(self, results: Results, contents: Contents, voice: Voice) -> None:
        self.results, self.contents, self.voice = results, contents, voice
        welds, shared = contents.block.welds, Shared()
        self.view = cache(lambda index: Row(welds, index, voice, shared))
        self.steps = Steps(contents.block)

    def joint(self, row: int, index: int) -> JointTrace:
        results, contents, schedule = self.results, self.contents, self.results.schedule
        verdict = Verdict(results.verdicts[row])
        if verdict == Verdict.INVALID:
            return _invalid(results, row, self.voice, contents, index)

        def own(parts: list[Part]) -> Iterator[tuple[Part, Row]]:
            return ((part, self.view(part.rows.item(index))) for part in parts if at(part.joints, index))

        view = self.view(contents.block.leading.item(index))
        checks = [self.steps.check(where, part.quantity) for part, where in own(contents.checks)]
        checks += filter(None, (coverage_check(contents, schedule, view), stated_check(contents, view)))
        unjudged = [self.steps.check(where, part.quantity) for part, where in own(contents.unjudged)]
        return JointTrace(
            row=row,
            id=schedule.ids[row],
            case=schedule.cases[row],
            code=contents.code,
            verdict=verdict.word,
            utilisation=finite(results.utilisations[row]),
            governing=results.governing[row],
            checks={step.name: step for step in checks},
            values={
                part.quantity.name: self.steps.value(where, part.quantity, _cell(results, row, part.quantity))
                for part, where in own(contents.values)
            },
            welds=tuple(self._welds(index)),
            missing=tuple(contents.missing.of(view)),
            problems=tuple(conflicts(contents, view)),
            not_checked=(
                *(remark(*found) for found in own(contents.notes["not_checked"])),
                *(Remark(step.name, step.title, step.why, step.ref) for step in unjudged),
            ),
            remarks=(*(remark(*found) for found in own(contents.notes["remark"])), *unused_cells(contents, view)),
            on_the_drawing=tuple(contents.on_the_drawing.of(view)),
            view=view,
        )

    def _welds(self, index: int) -> Iterator[WeldTrace]:
        contents = self.contents
        if not at(contents.with_welds, index):
            return
        start, end = contents.weld_bounds[index : index + 2]
        for number, view in enumerate(map(self.view, contents.welds[start:end].tolist()), start=1):
            values = {name: value for name in contents.listed_for_welds if (value := view.value(name)) is not None}
            used = finite(view.at(contents.block.weld_utilisations))
            yield WeldTrace(number, used, view.at(contents.governs), values, view)
