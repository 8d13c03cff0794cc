"""What of a cell or clause is confirmed. Sheets hold the results, so a change here lapses users' confirmations."""

import hashlib
import json
import math

from ...basics.bands import Band
from ...basics.words import fold
from ...language import tree
from ...language.types import TruthType
from ..model import Clause, Code, Quantity
from ..table import Entry, Pattern, Table
from ..workbooks.cells import WORD, YES_NO
from .model import Subject, Value


def bare(value: Value) -> Value:
    """Without what saving or retyping may change."""
    if isinstance(value, float):
        return float(f"{value:.12g}") + 0.0
    return fold(value) if isinstance(value, str) else value


def cell_subject(code: Code, table: Table, entry: Entry, name: str) -> Subject:
    column = table.columns[name]
    unit = (column.unit.name or "-") if column.unit else YES_NO if isinstance(column.type, TruthType) else WORD
    value = bare(entry.cells[name].value)
    return Subject(code.id, "cell", table.name, name, value, keys_of(entry), unit, table.where.file)


def keys_of(entry: Entry) -> tuple[Pattern, ...]:
    return tuple(map(_bare_pattern, entry.patterns))


def _bare_pattern(pattern: Pattern) -> Pattern:
    if isinstance(pattern, Band):
        low, high = (float(f"{end:.12g}") if math.isfinite(end) else end for end in (pattern.low, pattern.high))
        return Band(low, high, pattern.low_closed, pattern.high_closed)
    return frozenset(map(fold, pattern)) if isinstance(pattern, frozenset) else pattern


def keys_meet(one: tuple[Pattern, ...], other: tuple[Pattern, ...]) -> bool:
    """Some joint could hit both rows. Keys that cannot be compared are taken to meet."""
    return len(one) != len(other) or all(map(_meet, one, other))


def _meet(one: Pattern, other: Pattern) -> bool:
    if isinstance(one, Band) and isinstance(other, Band):
        return not (_is_below(one, other) or _is_below(other, one))
    if isinstance(one, frozenset) and isinstance(other, frozenset):
        return bool(one & other)
    return one == other or type(one) is not type(other)


def _is_below(one: Band, other: Band) -> bool:
    return one.high < other.low or (one.high == other.low and not (one.high_closed and other.low_closed))


def clause_subject(code: Code, quantity: Quantity, clause: Clause) -> Subject:
    """The constants that a clause names are part of it, since the sheet prints their numbers in its formula."""
    parts = [part for node in (clause.condition, clause.formula) if node for part in node.walk()]
    constants = {
        part.source: bare(code.tables[part.owner].entries[0].cells[part.column].value)
        for part in parts
        if isinstance(part, tree.Constant)
    }
    meaning = [
        quantity.name,
        quantity.kind,
        clause.ref,
        clause.outcome,
        sorted({part.source for part in tree.conjuncts(clause.condition)}) if clause.condition else [],
        clause.formula and clause.formula.source,
        sorted(quantity.clauses[at].id for at in clause.outranks if quantity.clauses[at].trust),
        constants,
    ]
    digest = hashlib.sha256(json.dumps(meaning, sort_keys=True).encode()).hexdigest()[:16]
    return Subject(code.id, "clause", quantity.name, clause.id, digest)
