"""The joints of a review as JSON. Each part of a trace is worded for a whole block, and then dealt to its joints."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import pairwise

import numpy as np

from ..basics.arrays import Indices, Mask, Objects
from ..basics.collector import collector_paused
from ..basics.voice import Voice
from ..evaluation.columns import EVERY_ROW
from ..evaluation.guards import COVERAGE
from ..evaluation.results import Results
from ..evaluation.stated import STATED_VALUES
from ..evaluation.verdicts import Verdict
from ..explanation.contents import Contents, Part
from ..explanation.findings import conflicts, coverage_check, remark, stated_check, unused_cells, why_invalid
from ..explanation.model import CheckStep
from ..explanation.row import Row
from ..explanation.stencils import Stencils
from ..explanation.steps import Steps
from ..forces.model import of_members
from ..schedule.grid import text_of
from ..schedule.model import Schedule
from .json_members import json_station
from .json_steps import check_of, input_of, is_input, is_worked_out, only_defines, trace_of, value_of, weld_of
from .json_text import Listing, dumps, joined, members, number_text

# A joint's lists and objects, in their order.
_BRACKETS = {
    "inputs": "{}",
    "values": "{}",
    "checks": "{}",
    "welds": "[]",
    "missing": "[]",
    "problems": "[]",
    "assumptions": "[]",
    "not_checked": "[]",
    "remarks": "[]",
    "passes_as_assumed": "[]",
    "taken_on_trust": "[]",
    "not_judged": "{}",
    "on_the_drawing": "[]",
    "trace": "{}",
}
_ONLY_WITH_TRACES = ("inputs", "values", "welds", "assumptions", "remarks", "trace")
# More rows share more wording, and take more memory.
_TRACED_AT_ONCE, _UNTRACED_AT_ONCE = 5000, 50_000


def json_joints(results: Results, voice: Voice, traces: bool = True, with_definitions: bool = False) -> Iterator[str]:
    """The text of each row's object."""
    step = _TRACED_AT_ONCE if traces else _UNTRACED_AT_ONCE
    for start in range(0, len(results), step):
        part = np.arange(start, min(start + step, len(results)))
        texts = np.empty(len(part), dtype=object)  # for each row, the iterator whose turn it is
        with collector_paused():
            for rows, block in results.blocks(part):
                joints = _Joints(results, voice, rows, traces)
                contents = Contents(block, rows)
                _Findings(joints, contents, with_definitions).add_all()
                texts[rows - start] = [joints.texts(contents)]
            if len(without_code := np.flatnonzero(~texts.astype(bool))):
                texts[without_code] = [_Joints(results, voice, part[without_code], traces).texts(None)]
        yield from map(next, texts)


class _Joints:
    """The objects of some rows of one code."""

    def __init__(self, results: Results, voice: Voice, rows: Indices, traces: bool) -> None:
        self.results, self.schedule, self.voice, self.rows, self.traces = results, results.schedule, voice, rows, traces
        self.valid: Mask = results.verdicts[rows] != Verdict.INVALID
        self.listings = {key: Listing(len(rows)) for key in _BRACKETS if traces or key not in _ONLY_WITH_TRACES}

    def texts(self, contents: Contents | None) -> Iterator[str]:
        results, schedule, rows = self.results, self.schedule, self.rows
        invalid = np.flatnonzero(~self.valid)
        problems = (why_invalid(schedule, int(rows[at]), self.voice, contents, at) for at in invalid.tolist())
        self.listings["problems"].add(invalid, np.array([_items(map(str, found)) for found in problems], dtype=object))
        frame, verdicts = of_members(schedule), np.array([verdict.word for verdict in Verdict], dtype=object)
        plain: dict[str, str | Iterable[str]] = {
            "case": _words((frame.load_cases if frame else schedule.cases)[rows]),
            "code": dumps(contents and contents.code.id),
            "verdict": _words(verdicts[results.verdicts[rows]]),
            "utilisation": map(number_text, results.utilisations[rows].tolist()),
            "governing": _words(results.governing[rows]),
        }
        pieces: list[str | Iterable[str]] = ['{"id": ', _words(schedule.ids[rows])]
        for key, texts in plain.items():
            pieces += [f', "{key}": ', texts]
        for key, listing in self.listings.items():
            pieces += [f', "{key}": {_BRACKETS[key][0]}', listing.texts(), _BRACKETS[key][1]]
        if frame:
            pieces += [", ", (dumps(json_station(frame, row))[1:-1] for row in rows.tolist())]
        return joined([*pieces, ', "other": {', _other(schedule, rows), "}}"])


class _Findings:
    """Fills the lists and objects of the joints that are not invalid."""

    def __init__(self, joints: _Joints, contents: Contents, with_definitions: bool) -> None:
        self.joints, self.contents, self.with_definitions = joints, contents, with_definitions
        self.stencils, self.steps = Stencils(contents.block.welds, joints.voice), Steps(contents.block)

    def add_all(self) -> None:
        contents, schedule = self.contents, self.joints.schedule
        if not self.joints.valid.any():
            return
        if self.joints.traces:
            self._add_workings()
        for part in (*(contents.retired_checks if self.joints.traces else ()), *contents.checks):
            self._add_part(
                part, ("checks", "trace"), lambda part, view: self._check(self.steps.check(view, part.quantity))
            )
        self._add(("checks", "trace"), lambda view: self._check(coverage_check(contents, schedule, view)), COVERAGE)
        self._add(("checks", "trace"), lambda view: self._check(stated_check(contents, view)), STATED_VALUES)
        self._add(("missing",), lambda view: [_items(contents.missing.of(view))])
        self._add(("problems",), lambda view: [_items(map(str, conflicts(contents, view)))])
        for part in (*contents.notes["not_checked"], *contents.unjudged):
            self._add_part(part, ("not_checked",), lambda part, _: [dumps(part.quantity.label)])
        self._add(("passes_as_assumed", "taken_on_trust", "not_judged"), self._caveats)
        self._add(("on_the_drawing",), lambda view: [_items(each.ref for each in contents.on_the_drawing.of(view))])

    def _add_workings(self) -> None:
        contents = self.contents
        for part in contents.values:
            self._add_part(part, ("inputs", "values", "trace", "assumptions"), self._value)
        for part in contents.retired_values:
            self._add_part(part, ("inputs", "values", "trace"), self._retired_value)
        for part in contents.notes["remark"]:
            self._add(("remarks",), partial(_remark, part), part=part)
        self._add(
            ("remarks",),
            lambda view: [_items({"name": found.name, "text": found.text} for found in unused_cells(contents, view))],
        )
        if len(places := np.flatnonzero(self.joints.valid & contents.with_welds)):
            (welds,) = self.stencils.texts(contents.welds, lambda view: [f"{{{members(weld_of(contents, view))}}}"])
            of_each = [", ".join(welds[start:end]) for start, end in pairwise(contents.weld_bounds)]
            self.joints.listings["welds"].add(places, np.array(of_each, dtype=object)[places])

    def _add_part(self, part: Part, keys: Sequence[str], word: Callable[[Part, Row], Sequence[str | None]]) -> None:
        self._add(keys, partial(word, part), part.quantity.label, part)

    def _add(
        self,
        keys: Sequence[str],
        word: Callable[[Row], Sequence[str | None]],
        name: str | None = None,
        part: Part | None = None,
    ) -> None:
        """`word` gives a text for each key. It is said of the part's joints, or of all at their governing weld."""
        joints, rows = (part.joints, part.rows) if part else (EVERY_ROW, self.contents.block.leading)
        places = np.flatnonzero(self.joints.valid & joints)
        for key, texts in zip(keys, self.stencils.texts(rows[places], word), strict=False):
            if key in self.joints.listings:
                self.joints.listings[key].add(places, texts, name)

    def _value(self, part: Part, view: Row) -> Sequence[str | None]:
        step = self.steps.value(view, part.quantity)
        if step.origin == "given" and part.quantity.show:  # its trace names its cell, which is each row's own
            cell = self.joints.schedule.cell(view.at(self.contents.schedule_rows), step.name)
            step = self.steps.value(view, part.quantity, cell)
        listed = is_worked_out(step) and (self.with_definitions or not only_defines(step))
        return (
            members({step.name: input_of(step)}) if is_input(step) else None,
            members({step.name: value_of(step)}) if listed else None,
            members({step.name: trace_of(step)}) if listed and step.clause else None,
            dumps(step.name) if step.origin == "assumed" else None,
        )

    def _retired_value(self, part: Part, view: Row) -> Sequence[str | None]:
        step = self.steps.value(view, part.quantity)
        if step.origin == "given":
            return members({step.name: input_of(step)}), None, None
        return None, *self._value(part, view)[1:3]

    def _check(self, step: CheckStep | None) -> Sequence[str | None]:
        if step is None:
            return None, None
        traces = self.joints.traces
        return (
            members({step.name: check_of(step, with_reason=traces or step.status != "pass")}),
            members({step.name: trace_of(step)}) if traces and step.clause else None,
        )

    def _caveats(self, view: Row) -> Sequence[str]:
        caveats = self.contents.caveats.of(view)
        return (
            _items(caveat.name for caveat in caveats if caveat.kind == "assumed"),
            _items(caveat.name for caveat in caveats if caveat.kind == "on_trust"),
            members({caveat.name: caveat.needs for caveat in caveats if caveat.kind == "not_judged"}),
        )


def _remark(part: Part, view: Row) -> list[str]:
    found = remark(part, view)
    return [dumps({"name": found.name, "text": found.text})]


def _items(items: Iterable[object]) -> str:
    return ", ".join(map(dumps, items))


def _words(words: Objects) -> Iterator[str]:
    return ("null" if word is None else dumps(word) for word in words.tolist())


def _other(schedule: Schedule, rows: Indices) -> Iterator[str]:
    """The filled cells of the unused columns, as text. Those under one header are joined, so that none is lost."""
    columns = [
        (str(header), column.to_numpy())
        for position, (header, column) in enumerate(schedule.original.items())
        if header in schedule.unused and position not in schedule.headers.values()
    ]
    for row in rows.tolist():
        found: dict[str, str] = {}
        for header, cells in columns:
            if cells[row] is not None and (text := text_of(cells[row])):
                found[header] = f"{found[header]}; {text}" if header in found else text
        yield dumps(found)[1:-1] if found else ""
