"""Giving a code's fields the drawing's words, once each sheet is found to name only what the code has."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from ..basics.messages import Fault, Text, message
from ..basics.voice import built_in_wording
from ..basics.words import fold, nearest
from ..language.checker import unknown_name
from .drawing import PREFIX, SHEETS, Drawing, Row, rows_of
from .model import Field
from .table import Table

ABSENT = "none"  # in a field's column: the joint has no such thing
# Columns that are not named after a field. Those of the second kind hold names of fields.
_OWN_COLUMNS = ("practice", "means", "after", "becomes", "sign")
_FIELD_COLUMNS = ("field", "size", "gives")
_TRUTHS = ("yes", "no")


def add_drawing(code_id: str, fields: dict[str, Field], tables: Mapping[str, Table], faults: list[Fault]) -> None:
    sheets: dict[str, tuple[Row, ...]] = {}
    for name, keys in SHEETS.items():
        if (table := tables.get(PREFIX + name)) is None:
            continue
        if tuple(key.name for key in table.keys) != keys or not table.columns:
            faults.append(Fault(table.where, message("drawing.wrong_keys", name=table.name, keys=keys)))
            continue
        sheets[name] = tuple(rows_of(table))
        if name != "brands":  # its columns are systems of classification
            faults += _faults(table, sheets[name], fields)
    if not sheets:
        return
    for row in sheets.get("loads", ()):
        if (load := row.first("field")) in fields:
            fields[load] = replace(fields[load], symbols=(*fields[load].symbols, *row.keys["written"]))
    kinds: dict[str, dict[str, str]] = {
        name: dict(_spellings(fields[name])) for name in ("weld", "joint") if name in fields
    }
    drawing = Drawing(code_id, sheets, kinds, {row: tuple(_labels(row, fields)) for row in sheets.get("joints", ())})
    fields.update({name: replace(field, drawing=drawing) for name, field in fields.items()})


def _labels(row: Row, fields: Mapping[str, Field]) -> Iterator[Text]:
    for name in ("weld", "joint"):
        if name in fields and (choice := fields[name].choices.get(row.first(name) or "")):
            yield choice.label
    if (sides := f"sides_{row.first('sides')}") in built_in_wording("drawing"):
        yield built_in_wording("drawing")[sides]


def _spellings(field: Field) -> Iterator[tuple[str, str]]:
    for key, choice in field.choices.items():
        yield from ((text, key) for text in (key, *choice.label.values(), *choice.aliases))


def _faults(table: Table, rows: tuple[Row, ...], fields: Mapping[str, Field]) -> Iterator[Fault]:
    for column in table.columns:
        if column in _OWN_COLUMNS or column == "gives":  # it may give what only some codes have
            continue
        if column not in fields and column not in _FIELD_COLUMNS:
            # It may be a field of other codes, unless it is a slip for one of this code.
            if nearest(column, fields, cutoff=0.8):
                yield Fault(table.where, unknown_name("unknown_input", column, fields).message)
            continue
        for entry, row in zip(table.entries, rows, strict=True):
            for word in row.says.get(column, ()):
                if column in _FIELD_COLUMNS:
                    if word not in fields:
                        yield Fault(entry.cells[column].where, unknown_name("unknown_input", word, fields).message)
                elif value_of(word, fields[column]) is None and word != ABSENT:
                    known = fields[column].choices
                    yield Fault(entry.cells[column].where, unknown_name("unknown_word", word, known).message)


def value_of(word: str, field: Field) -> str | float | None:
    """What a word of the workbook is in a field's column, or None if it is nothing there."""
    if field.type == "word":
        return next((key for key in field.choices if fold(key) == fold(word)), None)
    if field.type == "yes/no":
        return float(word == _TRUTHS[0]) if word in _TRUTHS else None
    try:
        number = float(word) * field.unit.size
    except ValueError:
        return None
    return number if field.range is None or field.range.holds(np.array(number)) else None
