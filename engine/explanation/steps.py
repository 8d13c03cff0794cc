"""The step of a trace for one value or check of one row."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..basics.arrays import Array, Floats, Mask
from ..evaluation.columns import is_unknown
from ..evaluation.gaps import Gap, find_gaps
from ..evaluation.status import Status, utilisation
from ..evaluation.verdicts import Block
from ..language import tree
from ..language.tree import Node
from ..library.model import TRUST_MARKS, Clause, Quantity
from .formula import plain
from .model import CheckStep, Rejection, ValueStep
from .printing import as_printed
from .reasons import looked_up, reason, reason_for_name
from .row import Row
from .sharing import shared
from .sources import band_readings, cell_uses, confirmation_of, holder, parts_that_mattered
from .typeset import Typesetter
from .unknowns import why_unknown


class Steps:
    """Builds steps for the rows of one block, sharing what is found by column."""

    def __init__(self, block: Block) -> None:
        self.evaluation = block.welds
        self._gaps: dict[str, dict[Gap, Mask]] = {}

    def value(self, row: Row, quantity: Quantity, cell: str | None = None) -> ValueStep:
        """`cell` is that of an input."""
        parts = _of_value(row, quantity, self)
        if parts["origin"] == "given":
            parts = {**parts, "why": row.voice("trace.given_in" if cell else "trace.given_here", cell=cell)}
        return ValueStep(**parts, cell=cell, row=row)

    def check(self, row: Row, check: Quantity) -> CheckStep:
        return CheckStep(**_of_check(row, check, self), row=row)

    def why_unknown(self, row: Row, quantity: Quantity) -> str:
        if quantity.name not in self._gaps:
            found = self.evaluation.value(quantity.name)
            rows = found == Status.UNKNOWN if quantity.role == "check" else is_unknown(found)
            gaps, layout = find_gaps(self.evaluation, {quantity.name: rows}), self.evaluation.layout
            # A blank cell is the joint's, whichever of its welds needed it.
            self._gaps[quantity.name] = gaps | {gap: layout.whole(gaps[gap]) for gap in gaps if gap.kind == "missing"}
        return why_unknown(row, self._gaps[quantity.name])


@shared
def _of_value(row: Row, quantity: Quantity, steps: Steps) -> Mapping[str, Any]:
    known = row.knows(quantity.name)
    clause = next(iter(row.holding(quantity.name)), None)
    if not known or clause is None:
        origin, why = "unknown", steps.why_unknown(row, quantity)
    elif clause.outcome == "given":
        origin, why = "given", ""
    elif clause.stated_by:
        origin, why = _as_stated(row, quantity)
    else:
        origin, why = "assumed" if clause.assumption else "clause", _why_value(row, quantity, clause)
    return {**_common(row, quantity, clause, known), "why": why, "origin": origin}


@shared
def _of_check(row: Row, check: Quantity, steps: Steps) -> Mapping[str, Any]:
    status = Status(row.at(row.evaluation.status(check.name)))
    clause = next(iter(row.holding(check.name)), None)
    if status == Status.UNKNOWN:
        why = steps.why_unknown(row, check)
    elif clause is None:
        why = "; ".join(dict.fromkeys(reason(row, each.condition) for each in check.clauses if each.condition))
    elif clause.formula:
        why = reason(row, clause.formula)
    else:
        why = "; ".join(row.fill(each.text) for each in row.holding(check.name))
    sides = None
    if check.kind == "strength" and clause and clause.formula and status != Status.UNKNOWN:
        sides = _worst_part(row, clause.formula)
    return {
        **_common(row, check, clause, status != Status.UNKNOWN),
        "why": why,
        "kind": str(check.kind),
        "status": status.word,
        "sides": sides,
    }


def _as_stated(row: Row, quantity: Quantity) -> tuple[str, str]:
    own, said = row.at(row.evaluation.own_value(quantity.name)), {"name": row.called(quantity.name)}
    if np.isnan(own):
        return "assumed", row.voice("stated.on_trust", value=row.shown(quantity.name), **said)
    shown = row.voice.amount(own, row.dimension(quantity.name))
    return "clause", row.voice("stated.governs", value=row.shown(quantity.name), own=shown, **said)


def _worst_part(row: Row, formula: Node) -> tuple[Node, Node]:
    parts = [part.demand_and_capacity for part in tree.comparisons(formula)]
    return parts[row.ask(_most_used, *(row.column(side) for part in parts for side in part)) if parts[1:] else 0]


def _most_used(*sides: Floats) -> Array:
    """The place of the worst among demands and capacities, which come by turns."""
    table = np.array(np.broadcast_arrays(*sides))
    found: Array = np.nan_to_num(utilisation(table[::2], table[1::2]), nan=-1.0).argmax(axis=0)
    return found


def _why_value(row: Row, quantity: Quantity, clause: Clause) -> str:
    voice, formula = row.voice, clause.formula
    assert formula is not None
    is_truth = row.is_truth(quantity.name)
    stated = {"name": row.called(quantity.name), "value": row.shown(quantity.name)}
    result = reason_for_name(row, quantity.name) if is_truth else voice("trace.has_value", **stated)
    because = reason(row, clause.when) if clause.when else ""
    if clause.assumption and is_truth and (quantity.says or quantity.denies):
        return voice("trace.assumed_that", result=result)
    if clause.assumption:
        return voice("trace.assumed_because" if because else "trace.assumed", because=because, **stated)
    if isinstance(formula, tree.Lookup):
        return "; ".join(filter(None, (because, looked_up(row, formula))))
    if is_truth:
        because = because or reason(row, formula)
    elif not because and clause.trust:
        # With no condition of its own, a clause holds because its exceptions did not.
        because = "; ".join(
            dict.fromkeys(found.why for found in _rejections(row, quantity) if found.fate == "not fired")
        )
    if because not in ("", result):
        return voice("trace.so", because=because, result=result)
    formula = as_printed(row, formula)
    if formula.names and not is_truth and (written := plain(Typesetter(row, False)(formula))) != stated["name"]:
        return voice("trace.worked_out", formula=written, **stated)
    return result


def _common(row: Row, quantity: Quantity, clause: Clause | None, known: bool) -> Mapping[str, Any]:
    rejected = () if clause and (clause.outcome == "given" or clause.stated_by) else _rejections(row, quantity)
    return {**_grounds(row, quantity, clause, known), "rejected": rejected}


@shared
def _grounds(row: Row, quantity: Quantity, clause: Clause | None, known: bool) -> Mapping[str, Any]:
    holding = row.holding(quantity.name)
    moot = row.decision(quantity.name).moot
    own = _parts(row, [clause.formula, clause.condition] if clause else [])
    rivals = [each for at, each in enumerate(quantity.clauses) if each is not clause and at not in moot]
    mattered = own + _parts(row, [each.condition for each in rivals if not _out_of_scope(row, each)])
    if known and clause and clause.formula and quantity.role != "check" and (source := holder(row, clause.formula)):
        own, mattered = [source, *own], [source, *mattered]
    marks = [mark for mark in (clause.trust if clause else None, *(use.trust for use in cell_uses(row, own))) if mark]
    readings = [*(row.fill(each.reading) for each in holding if each.reading), *band_readings(row, own)]
    return {
        "name": quantity.label,
        "title": row.title(quantity.name),
        "quantity": quantity,
        "clause": clause,
        "ref": row.voice.reference((clause or quantity.clauses[0]).ref),
        "trust": min(marks, key=TRUST_MARKS.index, default=None),
        "confirmation": confirmation_of(row, quantity, clause, own),
        "cells": cell_uses(row, mattered) if known else (),
        "notes": tuple(row.fill(each.note) for each in holding if each.note),
        "readings": tuple(dict.fromkeys(readings)),
        "uses": tuple(dict.fromkeys(part.name for part in mattered if isinstance(part, tree.Name))),
    }


def _parts(row: Row, nodes: list[Node | None]) -> list[Node]:
    return [part for node in nodes if node for part in parts_that_mattered(row, node)]


def _out_of_scope(row: Row, clause: Clause) -> bool:
    """The clause is for another kind of joint altogether."""
    return clause.scope is not None and row.value(clause.scope) is False


@shared
def _rejections(row: Row, quantity: Quantity) -> tuple[Rejection, ...]:
    return tuple(_rejected(row, quantity))


def _rejected(row: Row, quantity: Quantity) -> Iterator[Rejection]:
    decision = row.decision(quantity.name)
    for position, clause in enumerate(quantity.clauses):
        if position in decision.holding or clause.outcome == "given" or clause.stated_by:
            continue
        if position in decision.overridden:
            above = quantity.clauses[decision.overridden[position]]
            yield Rejection(
                clause, "overridden", row.voice("trace.overridden", id=above.id, ref=row.voice.reference(above.ref))
            )
        elif clause.condition and not _out_of_scope(row, clause):
            yield Rejection(
                clause, "undecided" if position in decision.possible else "not fired", reason(row, clause.condition)
            )
