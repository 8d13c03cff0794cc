"""Why a condition came out as it did, in plain words: only the facts that decided it."""

from collections.abc import Iterable

import numpy as np

from ..basics.arrays import Floats, Mask
from ..basics.words import in_sentence
from ..geometry.registry import FUNCTIONS
from ..language import tree
from ..language.tree import Node
from .formula import plain
from .printing import as_printed
from .row import Row
from .sharing import shared
from .typeset import Typesetter

_RELATIONS = {">": "over", "<=": "not_over", "<": "under", ">=": "not_under", "==": "equals", "!=": "differs"}


@shared
def reason(row: Row, node: Node) -> str:
    return listing(row, _facts(row, node))


def listing(row: Row, parts: Iterable[str]) -> str:
    *first, last = [part for part in dict.fromkeys(parts) if part] or [""]
    return f"{', '.join(first)} {row.voice('trace.and')} {last}" if first else last


def deciding(row: Row, node: tree.Logic) -> list[Node]:
    value = row.value(node)
    if value is (node.operator == "and"):
        return list(node.operands)
    matching = []
    for operand in node.operands:
        if row.value(operand) is value:
            matching.append(operand)
            if value is not None or node.operator == "and":
                break
    return matching


def _facts(row: Row, node: Node) -> list[str]:
    voice, value = row.voice, row.value(node)
    match node:
        case tree.Logic():
            return [fact for operand in deciding(row, node) for fact in _facts(row, operand)]
        case tree.Not():
            return _facts(row, node.operand)
        case tree.Name() | tree.Probe("entered"):
            return _named(row, node.name, value)
        case tree.Probe():
            return [voice(f"trace.{'' if value else 'not_'}{node.question}", name=in_sentence(row.title(node.name)))]
        case tree.Comparison() | tree.Among() if value is None:
            return [voice("trace.not_known", name=_subject(row, side)) for side in node.children if not row.knows(side)]
        case tree.Comparison():
            return [_comparison(row, node, value)]
        case tree.Among():
            wanted = [row.label(node.operand, word) for word in node.words]
            key = "trace.is_not" if not value and len(wanted) == 1 else "trace.is"
            return [voice(key, name=_subject(row, node.operand), value=row.shown(node.operand), wanted=wanted)]
        case tree.Over("some", (condition,)) if row.value(condition) is value:
            return _facts(row, condition)
        case tree.Over():
            return [voice("trace.at_another_weld")]
        case tree.Call("listed", (tree.Lookup() as lookup,)):
            key = "trace.listed" if value else "trace.not_listed" if value is False else "trace.listing_unknown"
            return [voice(key, table=table_name(row, lookup.owner), keys=keys_of(row, lookup))]
        case tree.Lookup() | tree.Constant():
            return [looked_up(row, node)]
    return []


def reason_for_name(row: Row, name: str) -> str:
    return listing(row, _named(row, name, row.value(name)))


def _named(row: Row, name: str, value: bool | None) -> list[str]:
    quantity = row.code.quantities[name]
    if value is not None and (text := quantity.says if value else quantity.denies):
        return [row.fill(text)]
    if quantity.role == "value":
        for clause in row.holding(name)[:1]:
            if clause.formula and row.value(clause.formula) is value and (facts := _facts(row, clause.formula)):
                return facts
    key = "trace.not_known" if value is None else "trace.flag"
    return [row.voice(key, name=in_sentence(row.title(name)), value=value)]


@shared
def _subject(row: Row, node: Node) -> str:
    printed = as_printed(row, node)
    if isinstance(node, tree.Name | tree.Probe) and not printed.children:
        return row.called(node.name)
    return plain(Typesetter(row, numbers=False)(printed))


def _comparison(row: Row, node: tree.Comparison, holds: bool) -> str:
    relation = _RELATIONS[node.operator if holds else tree.OPPOSITE[node.operator]]
    left, right = node.children
    shown = _sides(row, node)
    if shown[0] == shown[1] and left.names and not right.names:
        return row.voice("trace.is", name=_subject(row, left), value=shown[0])
    sides = [
        f"{_subject(row, side)} = {text}" if side.names else text
        for side, text in zip(node.children, shown, strict=True)
    ]
    return row.voice(f"trace.{relation}", left=sides[0], right=sides[1])


def _sides(row: Row, node: tree.Comparison) -> list[str]:
    """Only numbers that are close have to be read, to find how many digits tell them apart."""
    left, right = node.children
    if row.is_number(left):
        if row.equals(left, right):
            return [row.amount(left, row.unit_compared(node))] * 2
        if row.ask(_far_apart, row.column(left), row.column(right)):
            return [row.amount(side, row.unit_compared(node)) for side in node.children]
    numbers = Typesetter(row, numbers=True).sides(node)
    return [plain(side) for side in numbers[1:]] if numbers else [row.shown(left), row.shown(right)]


def _far_apart(one: Floats, other: Floats) -> Mask:
    """They differ in their first four digits, in any unit."""
    with np.errstate(invalid="ignore"):
        found: Mask = abs(one - other) > 1.01e-3 * np.maximum(abs(one), abs(other)) + 1e-4
    return found


@shared
def table_name(row: Row, name: str) -> str:
    table = row.code.tables[name]
    return row.voice("trace.table", ref=row.voice.reference(table.ref), title=in_sentence(row.voice.text(table.title)))


def keys_of(row: Row, node: tree.Lookup) -> list[str]:
    return [
        f"{_subject(row, key)} = {row.shown(key)}"
        if key.names and (row.is_number(key) or row.is_truth(key))
        else row.shown(key)
        for key in node.arguments
        if row.knows(key)
    ]


@shared
def looked_up(row: Row, node: tree.Lookup | tree.Constant) -> str:
    if node.owner in FUNCTIONS and node.owner not in row.code.tables:
        return row.voice("trace.computed", method=row.voice(f"geometry.{node.owner}"), value=row.shown(node))
    if isinstance(node, tree.Constant):
        return row.voice("trace.constant", table=table_name(row, node.owner), value=row.shown(node))
    return row.voice(
        "trace.looked_up", table=table_name(row, node.owner), keys=keys_of(row, node), value=row.shown(node)
    )
