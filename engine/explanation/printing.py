"""A general formula as it reads for one joint: some values written out in place, and trivial terms left out."""

from functools import reduce

from ..basics.units import RATIO, Unit
from ..language import tree
from ..language.tree import Arithmetic, Node
from .row import Row

ZERO, ONE = (tree.Number(value, Unit("", RATIO, 1.0)) for value in (0, 1))


def as_printed(row: Row, node: Node) -> Node:
    """It has the value of `node`. A sum over the welds stays as written, since each has its own trivial terms."""
    match node:
        case tree.Name():
            return _name(row, node)
        case tree.Number() if node.source in ("0", "1"):
            return ZERO if node.value == 0 else ONE
        case tree.Lookup() if node.owner not in row.code.tables and row.dimension(node) == RATIO:
            # Such as the direction cosine of a weld that runs along an axis.
            if isinstance(value := row.value(node), float) and value in (0, 1):
                return ONE if value else ZERO
        case tree.Arithmetic():
            return _arithmetic(node.operator, *(as_printed(row, each) for each in node.children))
        case tree.Comparison():
            return tree.Comparison(node.operator, *(as_printed(row, each) for each in node.children))
        case tree.Negative():
            return _arithmetic("-", ZERO, as_printed(row, node.operand))
        case tree.Call() if node.function not in ("listed", *tree.OVER_WELDS):
            return _call(node.function, tuple(as_printed(row, each) for each in node.arguments))
    return node


def is_unprinted(row: Row, name: str) -> bool:
    """No formula shows its symbol."""
    return as_printed(row, node := tree.Name(name)) is not node


def _name(row: Row, node: tree.Name) -> Node:
    quantity = row.code.quantities[node.name]
    if not quantity.printed or not row.knows(node.name):
        return node
    clause = row.holding(node.name)[0]
    if quantity.printed == "in place":
        is_read = isinstance(clause.formula, tree.Lookup | tree.Probe)
        return as_printed(row, clause.formula) if clause.formula and not is_read else node
    for trivial in (ZERO, ONE) if row.dimension(node.name) == RATIO else (ZERO,):
        if row.is_number(node.name) and row.equals(node.name, trivial):
            return trivial
    inner = as_printed(row, clause.formula) if clause.formula else node
    return inner if isinstance(inner, tree.Name) else node


def _arithmetic(operator: str, left: Node, right: Node) -> Node:
    match operator, left, right:
        case ("+" | "-", _, _) if right is ZERO:
            return left
        case ("+" | "-", _, _) if left is ZERO:
            return right if operator == "+" else tree.Negative(right)
        case ("+", _, tree.Negative()):
            return Arithmetic("-", left, right.operand)
        case ("*", _, _) if left is ZERO or right is ZERO:
            return ZERO
        case ("^", _, _) if left is ONE:
            return ONE
        case ("*", _, _) if left is ONE:
            return right
        case ("*" | "/" | "^", _, _) if right is ONE or left is ZERO:
            return left
        case ("/", Arithmetic("/"), _):
            return Arithmetic("/", left.left, _arithmetic("*", right, left.right))
        case ("*", _, Arithmetic("/")):
            return Arithmetic("/", _arithmetic("*", left, right.left), right.right)
        case ("*", _, Arithmetic("*")):
            return reduce(lambda product, factor: _arithmetic("*", product, factor), right.children, left)
    return Arithmetic(operator, left, right)


def _call(function: str, arguments: tuple[Node, ...]) -> Node:
    match function, arguments:
        case ("abs" | "sqrt", (only,)) if only is ZERO or only is ONE:
            return only
        case ("abs", (tree.Call("abs" | "sqrt") as only,)):
            return only
        case ("abs", (tree.Negative() as only,)):
            return _call("abs", (only.operand,))
        case ("sqrt", (Arithmetic("^", base, tree.Number(2)),)):
            return _call("abs", (base,))
    return tree.Call(function, arguments)
