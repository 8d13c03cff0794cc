"""A line on each row of a schedule, worded once for all the rows that share it."""

from collections.abc import Mapping
from itertools import compress

import numpy as np
import pandas as pd

from ..basics.arrays import Indices, Mask, Objects
from ..basics.voice import Voice
from ..basics.words import in_sentence
from ..evaluation.combinations import combinations
from ..evaluation.guards import Guard
from ..evaluation.results import Results
from ..evaluation.stated import STATED_VALUES
from ..evaluation.status import Status
from ..evaluation.verdicts import Verdict
from ..library.model import Code
from .caveats import caveat_lines
from .confirmations import objection_at, objection_in_brief
from .joints import trace_joints
from .members import without_forces

_TOLD = (Status.FAIL, Status.UNKNOWN, Status.WARNING)


def summarise(results: Results, voice: Voice, rows: Indices | None = None) -> pd.DataFrame:
    """For these rows, or all: `ref` of the governing check, `reason`, and the `missing` fields. Indexed by row."""
    size, codes = len(results), results.schedule.codes
    chosen = np.arange(size) if rows is None else rows
    refs, reasons, missing = (np.full(size, "", dtype=object) for _ in range(3))
    for code_id, code in results.codes.items():
        if len(part := chosen[codes.codes[chosen] == codes.categories.get_loc(code_id)]):
            refs[part] = _governing_refs(results, part, code, voice)
            reasons[part], _ = _reasons(results, part, code, {}, {}, voice)
    # Only a row with something unknown has to be worked out again, to learn what it lacks.
    unsure = np.zeros(len(chosen), dtype=bool)
    for statuses in results.statuses.values():
        unsure |= statuses[chosen] == Status.UNKNOWN
    for part, block in results.blocks(chosen[unsure]):
        reasons[part], missing[part] = _reasons(results, part, block.code, block.missing, block.guards, voice)
    if (results.verdicts[chosen] == Verdict.PASS).any() and results.caveats:
        reasons[chosen] = _with_caveats(results, chosen, reasons[chosen], voice)
    for row in without_forces(results, chosen):
        reasons[row], missing[row] = voice("forces.row_without_forces", row=results.schedule.cases[row]), ""
    for joint in trace_joints(results, voice, chosen[results.verdicts[chosen] == Verdict.INVALID]):
        reasons[joint.row] = "; ".join(map(str, joint.problems))
    return pd.DataFrame(
        {"ref": refs[chosen], "reason": reasons[chosen], "missing": missing[chosen]}, index=chosen, dtype=object
    )


def _with_caveats(results: Results, rows: Indices, reasons: Objects, voice: Voice) -> Objects:
    told, texts = pd.factorize(reasons)
    columns = [found[rows].view(np.int8) for found in results.caveats.values()]
    places, patterns = combinations([told, *columns], [len(texts), *[2] * len(columns)])
    lines = []
    for text, *flags in patterns:
        own = [(results.codes[code_id], caveat) for code_id, caveat in compress(results.caveats, flags)]
        lines.append("; ".join(filter(None, (texts[text], *caveat_lines(own, voice)))))
    return np.array(lines, dtype=object)[places]


def _governing_refs(results: Results, part: Indices, code: Code, voice: Voice) -> Objects:
    checks, names = pd.factorize(results.governing[part])
    clauses = results.governing_clauses[part]
    places, pairs = combinations([checks + 1, clauses + 1], [len(names) + 1, int(clauses.max()) + 2])
    refs = [code.quantities[names[check - 1]].clauses[clause - 1].ref if clause else "" for check, clause in pairs]
    return np.array([voice.reference(ref) for ref in refs], dtype=object)[places]


def _guarded(guard: Guard, code: Code, voice: Voice) -> str:
    if guard.kind == "disputed":
        return objection_in_brief(objection_at(code, guard.name), voice)
    return voice(f"trace.row_{guard.kind}", name=guard.name)


def _reasons(
    results: Results, part: Indices, code: Code, lacking: Mapping[str, Mask], guards: Mapping[Guard, Mask], voice: Voice
) -> tuple[Objects, Objects]:
    checks = {check.name: voice.text(check.title) for check in code.checks} | {STATED_VALUES: voice("stated.title")}
    checks = {name: title for name, title in checks.items() if name in results.statuses}
    titles = [in_sentence(title) for title in checks.values()]
    told = np.isin(np.arange(len(Status)), _TOLD) * np.arange(len(Status), dtype=np.int8)
    columns = [told[results.statuses[name][part]] for name in checks]
    columns += [rows.view(np.int8) for rows in (*lacking.values(), *guards.values())]
    places, patterns = combinations(columns, [len(Status)] * len(columns))
    called = {
        name: voice("trace.column", name=name, title=in_sentence(voice.text(code.fields[name].title)))
        for name in lacking
    }
    reasons, missing = [], []
    for pattern in patterns:
        flags = iter(pattern[len(checks) :])
        needed = [name for name in lacking if next(flags)]
        lines = [
            voice(f"trace.row_{status.word}", checks=named)
            for status in _TOLD
            if (named := [title for title, found in zip(titles, pattern, strict=False) if found == status])
        ]
        lines += [_guarded(guard, code, voice) for guard in guards if next(flags)]
        lines += [voice("trace.needs", names=[called[name] for name in needed])] if needed else []
        reasons.append("; ".join(lines))
        missing.append(", ".join(needed))
    return np.array(reasons, dtype=object)[places], np.array(missing, dtype=object)[places]
