"""Which joints each clause and each row of a table decided."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...basics.arrays import Array, Indices, Mask
from ...basics.messages import Location
from ...evaluation.expressions import Expressions
from ...evaluation.results import Results
from ...evaluation.usage import Usage
from ...language import tree
from ...library.meaning import row_label
from ...library.model import Clause, Code, Quantity
from ...library.table import Cell, Entry, Table


@dataclass(eq=False)
class Use:
    code: Code
    # Each block's rows, with a bit for each: as lists of numbers, a million rows would take gigabytes.
    _bits: dict[int, tuple[Indices, Array]] = field(default_factory=dict, kw_only=True, repr=False)

    @property
    def rows(self) -> Indices:
        """The rows of the schedule whose result rests on it, in order."""
        return np.concatenate([part[np.unpackbits(bits, count=len(part)) > 0] for part, bits in self._bits.values()])

    def add(self, part: Indices, rows: Mask) -> None:
        bits = np.packbits(rows)
        self._bits[part[0]] = (part, bits | self._bits[part[0]][1] if part[0] in self._bits else bits)


@dataclass(eq=False)
class ClauseUse(Use):
    quantity: Quantity
    clause: Clause


@dataclass(eq=False)
class CellUse(Use):
    table: Table
    entry: Entry
    column: str
    lookups: dict[str, tree.Lookup | tree.Constant] = field(default_factory=dict)  # that read it, by source

    @cached_property
    def label(self) -> str:
        """The row's keys; empty for a constant."""
        return row_label(self.table, self.entry)

    @property
    def cell(self) -> Cell | None:
        """None where a key was read."""
        return self.entry.cells.get(self.column)

    @property
    def where(self) -> Location:
        if self.cell:
            return self.cell.where
        return self.entry.key_cells[[key.name for key in self.table.keys].index(self.column)]


@dataclass(frozen=True)
class Index:
    clauses: list[ClauseUse]  # by code: its checks, its values and inputs, its notes
    cells: list[CellUse]  # by code, table and row


def build_index(results: Results, among: Indices | None = None, verdicts_only: bool = False) -> Index:
    """Only what decided some row is listed. An invalid row was decided by nothing but the clause that refused it."""
    clauses: dict[tuple[str, int, int], ClauseUse] = {}
    cells: dict[tuple[str, int, int, str], CellUse] = {}
    for part, block in results.blocks(among):
        code, valid = block.code, np.broadcast_to(~block.invalid, part.shape)
        usage = Usage(block.welds, verdicts_only) if verdicts_only else block.usage
        values = (found for found in code.quantities.values() if found.role in ("value", "input"))
        for order, quantity in enumerate((*code.checks, *values, *code.notes)):
            for position, clause in enumerate(quantity.clauses):
                held = block.layout.any(usage.held(quantity.name, position))
                if clause.outcome == "given" or not held.any():
                    continue
                if (rows := held & (valid | (clause.outcome == "invalid"))).any():
                    clauses.setdefault((code.id, order, position), ClauseUse(code, quantity, clause)).add(part, rows)
        order_of = {name: order for order, name in enumerate(code.tables)}
        for node, entry, hit in usage.entries_read():
            if (rows := valid & block.layout.any(hit)).any():
                table, key = code.tables[node.owner], (code.id, order_of[node.owner], entry, node.column)
                use = cells.setdefault(key, CellUse(code, table, table.entries[entry], node.column))
                use.add(part, rows)
                use.lookups[node.source] = node
    return Index([clauses[key] for key in sorted(clauses)], [cells[key] for key in sorted(cells)])


def entries_hit(expression: Expressions, node: tree.Lookup | tree.Constant) -> Indices:
    """Each row's entry of the table; negative where there is none."""
    if isinstance(node, tree.Constant):
        return np.zeros(1, dtype=np.intp)
    hits = expression.hits(node)
    return np.array([match.entry for match in hits.matches], dtype=np.intp)[hits.rows]
