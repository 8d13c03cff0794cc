"""From the values that a search found to changes that can be shown."""

from collections.abc import Iterator

import numpy as np

from ..basics.arrays import Array, Indices, finite
from ..evaluation.results import Results
from ..evaluation.status import Status
from ..evaluation.varied import reach_of
from ..library.model import Quantity
from .model import Change, Fix
from .plan import plan_of
from .search import Quest
from .trials import Joints, Trials


def confirmed(quest: Quest, values: Array, trials: Trials) -> Iterator[tuple[int, Fix]]:
    """Each joint that passes its trial of these values, by its number."""
    joints, way, results = quest.joints, quest.way, trials.results
    numbers, before = quest.numbers, joints.results.statuses
    news = {name: column.tolist() for name, column in quest.cells(np.arange(len(numbers)), values).items()}
    olds = {name: _old(joints, name)[numbers].tolist() for name in news}
    fields = {name: joints.sized_field(name) for name in news}
    filled = {
        name: joints.greatest(~np.isnan(column))[numbers]
        for name, column in joints.schedule.columns.numbers.items()
        if name in quest.emptied
    }
    allowances = plan_of(results.library).allowances.get(way.cells[0], ())
    blank = {name: np.isnan(joints.entered(name))[numbers] for name in allowances if name in joints.fields}
    warned = {
        name: found & ~joints.greatest(before[name] == Status.WARNING)[numbers] if name in before else found
        for name, found in trials.with_status(Status.WARNING).items()
    }
    checks = {check.name: check for code in results.codes.values() for check in code.checks}
    codes = np.asarray(results.schedule.codes, dtype=object)
    passing = np.flatnonzero(quest.passing(trials))
    unjudged = _unjudged(results, trials.governing_rows[passing], frozenset(news))
    for at in passing.tolist():
        row = trials.governing_rows[at]
        own = checks | {check.name: check for check in results.codes[codes[row]].checks}
        changes = tuple(
            Change(fields[name], olds[name][at], new[at], quest.inches)
            for name, new in news.items()
            if name in way.cells or new[at] != olds[name][at] or new[at] == news[way.cells[0]][at]
        )
        yield (
            int(numbers[at]),
            Fix(
                changes,
                tuple(joints.fields[name] for name, rows in filled.items() if rows[at]),
                finite(results.utilisations[row]),
                own.get(results.governing[row]),
                tuple(own[name] for name, rows in warned.items() if rows[at] and name in own),
                tuple(joints.fields[name] for name, rows in blank.items() if rows[at]),
                tuple(unjudged.get(row, ())),
            ),
        )


def _unjudged(results: Results, rows: Indices, cells: frozenset[str]) -> dict[int, dict[Quantity, None]]:
    """By row. The least size that passes is often one for which the code's own minimum could not be judged."""
    found: dict[int, dict[Quantity, None]] = {}
    for part, welds in results.evaluations(np.sort(rows)):
        for note in (note for note in welds.code.notes if note.name in reach_of(welds.code, cells)):
            for position, clause in enumerate(note.clauses):
                if clause.outcome == "not_checked" and clause.needs and not clause.advised:
                    holds = welds.layout.any(welds.decided(note.name).holding(position))
                    for row in part[np.broadcast_to(holds, part.shape)].tolist():
                        found.setdefault(row, {})[note] = None
    return found


def _old(joints: Joints, name: str) -> Array:
    if joints.fields[name].type != "word":
        present = joints.present(name)
        return np.where(np.isnan(present), np.array(None), present)
    words = joints.schedule.columns.words.get(name)
    if words is None:
        return np.full(len(joints.cases), None)
    spelt: Array = np.array([*words.categories, None], dtype=object)[words.codes[joints.first_rows]]
    return spelt
