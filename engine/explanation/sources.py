"""The cells and values that one row's expressions drew on."""

from collections.abc import Iterator

from ..language import tree
from ..language.tree import Node
from ..library.confirmations.model import Confirmation
from ..library.model import Clause, Quantity
from .confirmations import gravest, is_doubtful, only_reads
from .model import CellUse
from .reasons import deciding, table_name
from .row import Row

TableRead = tree.Lookup | tree.Constant


def parts_that_mattered(row: Row, node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, tree.Over) and not all(map(row.value, node.arguments[1:])):
        return
    for child in deciding(row, node) if isinstance(node, tree.Logic) else node.children:
        let_through = isinstance(node, tree.Lookup) and not row.knows(child) and row.knows(node)
        if not let_through:
            yield from parts_that_mattered(row, child)


def holder(row: Row, node: Node) -> TableRead | None:
    """The look-up whose cell is this very value, through any names, minimums and maximums on the way."""
    match node:
        case tree.Lookup() | tree.Constant():
            return node
        case tree.Name():
            formulas = [clause.formula for clause in row.holding(node.name) if clause.formula]
            found = holder(row, formulas[0]) if formulas else None
            return found if found and row.knows(node) else None
        case tree.Call("min" | "max"):
            return next((holder(row, each) for each in node.arguments if row.equals(each, node)), None)
    return None


def cell_uses(row: Row, nodes: list[Node]) -> tuple[CellUse, ...]:
    found: dict[object, CellUse] = {}
    for node in nodes:
        if isinstance(node, TableRead) and (cell := row.cell(node)) and cell.where not in found:
            table = row.code.tables[node.owner]
            key_cells = table.entries[row.match(node).entry].key_cells
            found[cell.where] = CellUse(cell.where, table, key_cells, cell.trust, row.shown(node), cell.confirmation)
    return tuple(found.values())


def confirmation_of(row: Row, quantity: Quantity, clause: Clause | None, nodes: list[Node]) -> Confirmation | None:
    """Of a clause and the cells that it reads, as far as they need one."""
    if not (clause and row.code.confirmations):
        return None
    is_own = clause.confirmation or not only_reads(row.code, quantity, clause)
    parts: list[Clause | CellUse] = [*([clause] if is_own else []), *cell_uses(row, nodes)]
    return gravest([part.confirmation for part in parts if part.confirmation or is_doubtful(part.trust)])


def band_readings(row: Row, nodes: list[Node]) -> Iterator[str]:
    """Where a value in no band of a table was placed in one."""
    for node in nodes:
        if isinstance(node, tree.Lookup) and node.owner in row.code.tables:
            match, table = row.match(node), row.code.tables[node.owner]
            for position, how in match.placed:
                unit = table.keys[position].unit
                band = f"{table.entries[match.entry].labels[position]} {unit.symbol(row.voice.lang) if unit else ''}"
                yield row.voice(
                    f"trace.placed_{how}",
                    value=row.shown(node.arguments[position]),
                    table=table_name(row, node.owner),
                    band=band.strip(),
                )
