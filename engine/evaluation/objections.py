"""The joints that rest on a cell or clause which an engineer has said is wrong."""

from collections.abc import Iterator

from ..basics.arrays import Mask
from ..library.confirmations.model import Confirmation
from .evaluation import Evaluation
from .usage import Usage


def objected_to(evaluation: Evaluation) -> Iterator[tuple[Confirmation, Mask]]:
    """By row of the evaluation."""
    if not any(each.holds_joints for each in evaluation.code.confirmations):
        return
    usage = Usage(evaluation)
    for name, quantity in evaluation.code.quantities.items():
        for position, clause in enumerate(quantity.clauses):
            if clause.confirmation and clause.confirmation.holds_joints:
                yield clause.confirmation, usage.held(name, position)
    for node, entry, rows in usage.entries_read():
        cell = evaluation.code.tables[node.owner].entries[entry].cells.get(node.column)
        if cell and cell.confirmation and cell.confirmation.holds_joints:
            yield cell.confirmation, rows
