"""What a code says, as a flat set of statements: the one thing that is hashed, compared and kept in records.

Comments, styles, the spacing of a formula, the file that holds a clause and the place of a table's row are not in it.
"""

import hashlib
import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from ..basics.bands import Band
from ..basics.messages import Location
from ..basics.words import fold
from ..language.types import NumberType
from .library import Library
from .model import Clause, Code, Field, Paragraph, Quantity, usual_topic
from .table import Column, Entry, Pattern, Table

# Raise it whenever the same files would give other statements: records hold them, and fingerprints follow from them.
FORMAT = 1

Key = tuple[str, ...]  # the kind of statement, then what it is about


@dataclass(frozen=True)
class Statement:
    says: Any  # as JSON holds it; numbers in N, mm and degrees
    where: Location
    written: str = ""  # how the sheet puts it: a row's keys, a column's unit


Meaning = Mapping[Key, Statement]
_Statements = Iterator[tuple[Key, Statement]]


@lru_cache(maxsize=32)
def meaning_of(library: Library, code_id: str) -> Meaning:
    return library.remembered(("meaning", code_id), lambda: _meaning(library, code_id), bool)


def _meaning(library: Library, code_id: str) -> Meaning:
    from .loader import manifest_path, read_manifest

    code, manifest = library.code(code_id), read_manifest(library.source.of(code_id), code_id, [])
    assert manifest is not None
    settings = {
        "title": code.title,
        "edition": code.edition,
        "aliases": sorted(manifest.aliases),
        "sizes_only": code.sizes_only,
        "not_covered": sorted(code.not_covered, key=lambda text: sorted(text.items())),
        "paragraphs": [_paragraph(paragraph) for paragraph in code.coverage.paragraphs],
        "example": [", ".join(f"{name}={row[name]}" for name in sorted(row)) for row in code.example],
    }
    found = dict(_settings(("code",), settings, Location(manifest_path(code_id))))
    for quantity in code.quantities.values():
        found.update(_quantity(quantity))
    alias_cells = _alias_cells(code)
    for field in code.fields.values():
        found.update(_field(field, code.quantities[field.name].where, alias_cells))
    for table in code.tables.values():
        found.update(table_statements(table))
    return found


def fingerprint_of(meanings: Mapping[str, Meaning]) -> str:
    """Of the meanings of some codes, by id."""
    content = {code_id: [(key, said[key].says) for key in sorted(said)] for code_id, said in meanings.items()}
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def row_name(entry: Entry) -> str:
    """The same for every way of writing the same keys."""
    return json.dumps([pattern_said(pattern) for pattern in entry.patterns], ensure_ascii=False)


def row_label(table: Table, entry: Entry) -> str:
    """The keys for people: `automatic, flat, leg 9–12`."""
    parts = zip(table.keys, entry.patterns, entry.labels, strict=True)
    return ", ".join(
        label.replace(", ", "/") if isinstance(pattern, frozenset) else f"{key.name} {label}"
        for key, pattern, label in parts
        if pattern is not None
    )


def _settings(owner: Key, settings: Mapping[str, object], where: Location) -> _Statements:
    return (((*owner, name), Statement(says, where)) for name, says in settings.items() if says)


def _paragraph(paragraph: Paragraph) -> dict[str, str]:
    fate = [*sorted(paragraph.names), *([paragraph.concerns.source] if paragraph.concerns else [])]
    return {
        lang: f"{paragraph.ref}: {says} → {(paragraph.out_of_scope or {}).get(lang) or ', '.join(fate)}"
        for lang, says in paragraph.says.items()
    }


def _quantity(quantity: Quantity) -> _Statements:
    key = ("thing", quantity.name)
    yield key, Statement(quantity.role, quantity.where)
    names = ("title", "symbol", "kind", "says", "denies", "show", "reported_as", "printed", "listed_for_welds")
    yield from _settings(key, {name: getattr(quantity, name) for name in names}, quantity.where)
    if quantity.topic != usual_topic(quantity.kind):
        yield from _settings(key, {"topic": quantity.topic}, quantity.where)
    for clause in quantity.clauses:
        if clause.outcome != "given":
            yield ("clause", clause.id), Statement(quantity.name, clause.where)
            yield from _settings(("clause", clause.id), _clause(quantity, clause), clause.where)


def _clause(quantity: Quantity, clause: Clause) -> dict[str, object]:
    names = ("ref", "trust", "outcome", "text", "note", "reading", "assumption", "named", "advised", "stated_by")
    return {name: getattr(clause, name) for name in names} | {
        "condition": clause.condition and clause.condition.source,
        "formula": clause.formula and clause.formula.source,
        "overrides": sorted(quantity.clauses[position].id for position in clause.outranks),
        "needs": sorted(clause.needs),
        "covers": sorted(clause.covers),
        "supposed": sorted(f"{name} = {node.source}" for name, node in clause.supposed),
        "else_likely": sorted(node.source for node in clause.else_likely),
    }


def _alias_cells(code: Code) -> dict[str, Location]:
    return {
        word: entry.key_cells[1]
        for sheet in code.alias_sheets
        for entry in sheet.entries
        if isinstance(words := entry.patterns[1], frozenset)
        for word in words
    }


def _field(field: Field, where: Location, alias_cells: Mapping[str, Location]) -> _Statements:
    settings = {
        "type": field.type,
        "unit": field.unit.name,
        "range": field.range and str(field.range.scaled(1 / field.unit.size)),
        "words": [f"{word} = {field.words[word]:.15g}" for word in sorted(field.words)],
        "refused": [
            f"{word}: {text}" for word in sorted(field.refused) for text in sorted(field.refused[word].values())
        ],
        "forms": sorted(field.forms),
        "aliases_first": field.aliases_first,
        "help": field.help,
        "essential": field.essential,
        "belongs_to": field.belongs_to,
        "believable": field.believable and str(field.believable.scaled(1 / field.unit.size)),
    }
    yield from _settings(("thing", field.name), settings, where)
    for alias in field.aliases:
        yield ("alias", field.name, "", alias), Statement(field.name, alias_cells.get(alias, where), alias)
    for word, choice in field.choices.items():
        from_table = choice.label == {"en": word}
        yield ("choice", field.name, fold(word)), Statement(from_table or [word, choice.label], where, word)
        for alias in choice.aliases:
            key = ("alias", field.name, fold(word), fold(alias))
            yield key, Statement(True, alias_cells.get(alias, where), f"{alias} = {word}")


def table_statements(table: Table) -> _Statements:
    name = table.name
    yield ("table", name), Statement([key.name for key in table.keys], table.where)
    heading = ("title", "standard", "edition", "ref", "source", "trust")
    yield from _settings(("table", name), {part: getattr(table, part) for part in heading}, table.where)
    for column in (*table.keys, *table.columns.values()):
        yield ("column", name, column.name), Statement(kind_said(column), table.where, _unit(column))
    for key in table.keys:
        for side in ("between", "below", "above") if isinstance(key.type, NumberType) else ():
            yield ("gap", name, key.name, side), Statement(getattr(key, side), table.where)
    for entry in table.entries:
        row = row_name(entry)
        first = next(iter(entry.cells.values()), None)
        yield ("row", name, row), Statement(True, first.where if first else table.where, row_label(table, entry))
        for column_name, cell in entry.cells.items():
            value = rounded(cell.value) if isinstance(cell.value, float) else cell.value
            yield ("cell", name, row, column_name), Statement(value, cell.where)
            # A row has one trust mark; so has each constant.
            if cell is first or not table.keys:
                yield ("trust", name, row, "" if table.keys else column_name), Statement(cell.trust, cell.where)


def kind_said(column: Column) -> str:
    if isinstance(column.type, NumberType):
        return str(column.type.dimension)
    return "word" if hasattr(column.type, "words") else "yes/no"


def _unit(column: Column) -> str:
    return column.unit.name if column.unit else ""


def pattern_said(pattern: Pattern) -> object:
    if isinstance(pattern, Band):
        low, high = (rounded(end) if math.isfinite(end) else None for end in (pattern.low, pattern.high))
        return {"low": [low, pattern.low_closed], "high": [high, pattern.high_closed]}
    return sorted(map(fold, pattern)) if isinstance(pattern, frozenset) else pattern


def rounded(number: float) -> float:
    # Spreadsheets keep 15 digits, and may change the last when they save.
    return float(f"{number:.12g}") + 0.0
