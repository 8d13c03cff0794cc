"""Reasons not to pass a joint that hold whatever its rulesets say."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from ..basics.arrays import Mask
from ..language.tree import Probe
from ..library.model import ONLY, Code
from .columns import FALSE, NO_ROW, TRUE, both, either, is_unknown
from .evaluation import Evaluation
from .objections import objected_to
from .status import Status
from .usage import Usage, add_rows

# The name under which these appear among a joint's checks.
COVERAGE = "coverage"


@dataclass(frozen=True)
class Guard:
    kind: Literal[
        "no_strength_check",
        "no_check_of_topic",
        "not_carried",
        "doubtful_header",
        "unanswered",
        "conflict",
        "decisive",
        "disputed",
    ]
    name: str = ""


def raised_guards(evaluation: Evaluation, doubts: Mapping[str, Mask]) -> dict[Guard, Mask]:
    """By joint, from an evaluation of the welds. Every weld needs a check; a load need enter only one."""
    code, layout = evaluation.code, evaluation.layout
    raised: dict[Guard, Mask] = {}
    concerned = {check.name: evaluation.status(check.name) != Status.NONE.value for check in code.checks}
    strength = {check.name: concerned[check.name] for check in code.checks if check.kind == "strength"}
    deciding = concerned if code.sizes_only else strength
    narrowed = NO_ROW
    if ONLY in evaluation.columns.words:
        narrowed = layout.any(filled(evaluation, ONLY))
        # A row that names a topic needs a check of that topic instead.
        asked = {check.name: evaluation.asks_about(check) for check in code.checks if check.kind != "advice"}
        deciding = {
            name: concerned[name] & (rows != FALSE if name in deciding else rows == TRUE)
            for name, rows in asked.items()
        }
    checked = ~layout.any(~either(*deciding.values()))
    add_rows(raised, Guard("no_strength_check"), both(~checked, ~narrowed))
    add_rows(raised, Guard("no_check_of_topic"), both(~checked, narrowed))
    for name, rows in _not_carried(evaluation, strength).items():
        add_rows(raised, Guard("not_carried", name), both(rows, checked))
    for label in (label for label in doubts if not label.isidentifier()):
        add_rows(raised, Guard("unanswered", label), doubts[label])
    for objection, rows in objected_to(evaluation):
        add_rows(raised, Guard("disputed", str(objection.where)), layout.any(rows))
    if doubts.keys() & code.fields.keys() or evaluation.conflicts():
        usage = Usage(evaluation)
        for name, rows in evaluation.conflicts().items():
            add_rows(raised, Guard("conflict", name), layout.any(rows & usage.needed.get(name, NO_ROW)))
        for name, rows in doubts.items():
            if name in code.fields:
                read = usage.needed.get(name, NO_ROW) | usage.probed.get(name, NO_ROW) | code.fields[name].essential
                blank = is_unknown(evaluation.expression(Probe("entered", name)))
                add_rows(raised, Guard("doubtful_header", name), rows & layout.any(read & blank))
    return raised


def filled(evaluation: Evaluation, name: str) -> Mask:
    """Where an input's cell holds something other than 0 or no."""
    column = evaluation.expression(Probe("entered", name))
    found: Mask = ~is_unknown(column) & (column != FALSE if column.dtype in (np.float64, np.int8) else True)
    return found


@lru_cache(maxsize=32)
def _leading_from(code: Code, inputs: frozenset[str]) -> frozenset[str]:
    """These inputs, and every quantity whose formulas could take them in."""
    leading = set(inputs)
    for name, quantity in code.quantities.items():
        if any(clause.carries & leading for clause in quantity.clauses):
            leading.add(name)
    return frozenset(leading)


def _not_carried(evaluation: Evaluation, strength: Mapping[str, Mask]) -> dict[str, Mask]:
    """Essential inputs that are filled, and enter no formula behind a strength check."""
    code, layout = evaluation.code, evaluation.layout
    loads: dict[str, Mask] = {}
    for name in (name for name, field in code.fields.items() if field.essential):
        add_rows(loads, name, filled(evaluation, name))
    leading = _leading_from(code, frozenset(loads))
    carried: dict[str, Mask] = {}
    for name, rows in strength.items():
        add_rows(carried, name, rows)
    for name, quantity in reversed(list(code.quantities.items())):
        if name in carried and name in leading:
            for position, clause in enumerate(quantity.clauses):
                if onward := clause.carries & leading - {name}:
                    rows = both(carried[name], evaluation.decided(name).candidate(position))
                    # What is not of one weld may be a sum over all of them.
                    rows = rows if quantity.of_a_weld else layout.whole(rows)
                    for used in onward:
                        add_rows(carried, used, rows)
    # A check that a clause declares unknown, or failed, has already said that the joint is not covered.
    refused = NO_ROW
    for name in (name for name in strength if name in carried):
        clauses = code.quantities[name].clauses
        stated = {at for at, clause in enumerate(clauses) if clause.outcome in ("unknown", "fail")}
        refused = either(refused, evaluation.decided(name).where(lambda found: stated & set(found.holding)))  # noqa: B023
    taken = {name: layout.any(either(carried.get(name, NO_ROW), refused)) for name in loads}
    return {name: both(layout.any(rows), ~taken[name]) for name, rows in loads.items()}
