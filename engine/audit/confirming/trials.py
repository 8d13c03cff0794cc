"""Which verdicts a small error in a cell or clause would change, found by judging the joints again with it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ...basics.arrays import Array, Indices, Mask
from ...basics.units import RATIO, Unit
from ...evaluation.results import Results
from ...evaluation.verdicts import Verdict
from ...language import tree
from ...language.types import NumberType
from ...library.model import POINT_COUNT, WELD_COUNT, Clause, Code, Quantity
from ...library.table import Entry
from ..index.index import CellUse, ClauseUse
from .listing import Item

ERROR = 0.1
Slip = Literal["lower", "higher", "stricter", "easier", "opposite"]
_FACTORS = {"lower": 1 - ERROR, "higher": 1 + ERROR, "easier": 1 - ERROR, "stricter": 1 + ERROR}


@dataclass(frozen=True)
class Flip:
    slip: Slip
    was: Verdict
    now: Verdict
    rows: Indices  # one of each joint

    @property
    def gravity(self) -> tuple[bool, int]:
        return self.was == Verdict.PASS, self.now


def slips_of(item: Item) -> tuple[Slip, ...]:
    """None for a word, a dash, a zero or a condition, which cannot be a little wrong."""
    use = item.use
    if isinstance(use, CellUse):
        value = use.cell.value if use.cell else None
        return (
            ("opposite",)
            if isinstance(value, bool)
            else ("lower", "higher") * (isinstance(value, float) and value != 0)
        )
    if (formula := use.clause.formula) is None or use.quantity.name in (WELD_COUNT, POINT_COUNT):
        return ()
    if use.quantity.role == "check":
        return ("stricter", "easier") * bool(tree.bounds(formula))
    return ("lower", "higher") * isinstance(use.quantity.type, NumberType)


def flips_of(results: Results, items: Sequence[Item]) -> dict[Item, list[Flip]]:
    """The gravest first. Joints that an objection holds back are tried as if there were none."""
    codes = {code_id: replace(code, confirmations=()) for code_id, code in results.codes.items()}
    usual = results.verdicts
    if any(each.holds_joints for code in results.codes.values() for each in code.confirmations):
        usual = _judged(replace(results, codes=codes), results.telling_rows, usual)
    flips: dict[Item, list[Flip]] = {item: [] for item in items}
    for batch in _batches(results, items):
        for slip in slips_of(batch[0]):
            code = _with_slip(codes[batch[0].use.code.id], batch, slip)
            rows = np.unique(np.concatenate([item.use.rows for item in batch]))
            tried = _judged(replace(results, codes={code.id: code}), rows, usual)
            for item in batch:
                flips[item] += _flips(results, item, slip, usual, tried)
    return {item: sorted(found, key=lambda flip: flip.gravity, reverse=True) for item, found in flips.items()}


def _batches(results: Results, items: Sequence[Item]) -> list[list[Item]]:
    """The clauses of one thing are tried together; so are cells of one column, unless a row reads two of them."""
    groups: dict[tuple[object, ...], list[tuple[list[Item], Mask]]] = {}
    for item in items:
        subject, rows = item.subject, np.zeros(len(results), dtype=bool)
        rows[item.use.rows] = is_cell = subject.kind == "cell"
        group = groups.setdefault((subject.code, subject.owner, is_cell and subject.name, slips_of(item)), [])
        if free := next((each for each in group if not (each[1] & rows).any()), None):
            free[0].append(item)
            free[1][rows] = True
        else:
            group.append(([item], rows))
    return [batch for group in groups.values() for batch, _ in group]


def _judged(results: Results, rows: Indices | None, others: Array) -> Array:
    verdicts = others.copy()
    for part, block in results.blocks(rows):
        verdicts[part] = block.verdicts
    return verdicts


def _flips(results: Results, item: Item, slip: Slip, usual: Array, tried: Array) -> Iterator[Flip]:
    if np.array_equal(usual[item.use.rows], tried[item.use.rows]):
        return
    joints, first = np.unique(results.joint_numbers[item.use.rows], return_index=True)
    alone = usual.copy()
    alone[item.use.rows] = tried[item.use.rows]
    was, now = (_by_joint(results, verdicts)[joints] for verdicts in (usual, alone))
    for before, after in sorted({*zip(was.tolist(), now.tolist(), strict=True)}):
        if before != after:
            yield Flip(slip, Verdict(before), Verdict(after), item.use.rows[first][(was == before) & (now == after)])


def _by_joint(results: Results, verdicts: Array) -> Array:
    worst = np.zeros(len(results.governing_rows), dtype=verdicts.dtype)
    np.maximum.at(worst, results.joint_numbers, verdicts)
    return worst


def _with_slip(code: Code, batch: Sequence[Item], slip: Slip) -> Code:
    if isinstance(first := batch[0].use, ClauseUse):
        # All its clauses slip, or two that hold together and agree would be found to conflict.
        quantity = first.quantity
        clauses = tuple(_clause_with(quantity, clause, _FACTORS[slip]) for clause in quantity.clauses)
        return code.with_quantities({quantity.name: replace(quantity, clauses=clauses)})
    chosen = {id(item.use.entry) for item in batch if isinstance(item.use, CellUse)}
    entries = (_entry_with(each, first.column, slip) if id(each) in chosen else each for each in first.table.entries)
    return replace(code, tables={**code.tables, first.table.name: replace(first.table, entries=tuple(entries))})


def _entry_with(entry: Entry, column: str, slip: Slip) -> Entry:
    cell = entry.cells[column]
    value = cell.value * _FACTORS[slip] if isinstance(cell.value, float) else not cell.value
    return replace(entry, cells={**entry.cells, column: replace(cell, value=value)})


def _clause_with(quantity: Quantity, clause: Clause, factor: float) -> Clause:
    if clause.formula is None or not clause.trust or clause.stated_by or clause.outcome == "given":
        return clause
    if quantity.role != "check":
        return replace(clause, formula=_scaled(clause.formula, factor))
    return replace(
        clause, formula=tree.all_of(*(_with_demand(part, factor) for part in tree.conjuncts(clause.formula)))
    )


def _with_demand(node: tree.Node, factor: float) -> tree.Node:
    if not (isinstance(node, tree.Comparison) and tree.bounds(node)):
        return node
    demand, capacity = node.demand_and_capacity
    return tree.Comparison(node.operator.replace(">", "<"), _scaled(demand, factor), capacity)


def _scaled(node: tree.Node, factor: float) -> tree.Node:
    return tree.Arithmetic("*", tree.Number(factor, Unit("", RATIO, 1.0)), node)
