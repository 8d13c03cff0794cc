"""What a pass leaves open: a deciding assumption, a value taken on trust, or a requirement left unjudged."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ..basics.arrays import Mask
from ..library.model import Clause, Quantity
from .columns import NO_ROW, either
from .stated import StatedBlock
from .usage import add_rows
from .verdicts import Block, Verdict


@dataclass(frozen=True)
class Caveat:
    kind: Literal["assumed", "not_judged", "on_trust"]
    name: str  # of the input, or of the note
    needs: tuple[str, ...] = ()


def caveats_of(block: Block) -> dict[Caveat, Mask]:
    """By joint, and only of those that pass."""
    found: dict[Caveat, Mask] = {}
    if not (passing := block.verdicts == Verdict.PASS).any():
        return found
    for field, clause, rows in _assumptions(block):
        if (rows := rows & passing).any():
            add_rows(found, Caveat("assumed", field.name), _decided_by(block, field, clause, rows))
    for each in block.statements.each if isinstance(block, StatedBlock) else ():
        if each.of:
            add_rows(found, Caveat("on_trust", each.of.name), each.on_trust & passing)
    for note, clause, rows in block.notes_of("not_checked"):
        if clause.needs and not clause.advised:
            for needs, lacking in _lacking(block, clause, rows & passing):
                add_rows(found, Caveat("not_judged", note.name, needs), lacking)
    return found


def _assumptions(block: Block) -> Iterator[tuple[Quantity, Clause, Mask]]:
    for name in (name for name in block.code.fields if block.welds.has_read(name)):
        field = block.code.quantities[name]
        for position, clause in enumerate(field.clauses):
            if clause.else_likely:
                yield field, clause, block.holding(field, position)
            elif clause.named and block.holding(field, position).any():
                yield field, clause, block.layout.any(block.usage.held(name, position))


def _decided_by(block: Block, field: Quantity, clause: Clause, rows: Mask) -> Mask:
    if clause.named:
        return rows
    return either(NO_ROW, *(block.fails_with([(field.name, other)], rows) for other in clause.else_likely))


def _lacking(block: Block, clause: Clause, rows: Mask) -> Iterator[tuple[tuple[str, ...], Mask]]:
    """The joints, by which of the clause's cells they leave blank."""
    if not rows.any():
        return
    blanks = np.array([np.broadcast_to(block.blank(name), rows.shape) for name in clause.needs])
    patterns = (1 << np.arange(len(blanks))) @ blanks
    for pattern in np.unique(patterns[rows]).tolist():
        yield tuple(name for at, name in enumerate(clause.needs) if pattern >> at & 1), rows & (patterns == pattern)
