"""A code's inputs, clauses and tables as the API gives them."""

from dataclasses import asdict
from functools import lru_cache
from typing import cast

from ..basics.messages import Text
from ..basics.voice import Voice
from ..library.library import Library
from ..library.loader import read_manifest
from ..library.model import Clause, Code, Field, Quantity
from ..library.schema import Manifest
from ..library.table import Table
from ..render.outline.coverage import outline_coverage

Json = dict[str, object]


def workbooks(code: Code) -> list[str]:
    """By their paths under tables/."""
    return [path.removeprefix("tables/") for path in code.files if path.startswith("tables/")]


def code_briefs(library: Library, voice: Voice) -> list[dict[str, str]]:
    return [brief(code_id, manifest, voice) for code_id, manifest in manifests(library).items()]


@lru_cache(maxsize=2)
def manifests(library: Library) -> dict[str, Manifest]:
    """They name the codes at once, where loading them all would take seconds."""
    found = {code_id: read_manifest(library.source.of(code_id), code_id, []) for code_id in library.code_ids}
    return {code_id: manifest for code_id, manifest in found.items() if manifest}


def brief(code_id: str, code: Code | Manifest, voice: Voice) -> dict[str, str]:
    return {"id": code_id, "title": voice.text(cast(Text, code.title)), "edition": voice.text(cast(Text, code.edition))}


def description(code: Code, voice: Voice) -> Json:
    return {
        **brief(code.id, code, voice),
        "not_covered": [voice.text(text) for text in code.not_covered],
        "coverage": asdict(outline_coverage(code, voice)),
        "inputs": [_input(field, voice) for field in code.read_fields()],
        "clauses": [
            _clause(quantity, clause, voice)
            for quantity in code.quantities.values()
            for clause in quantity.clauses
            if clause.outcome != "given"
        ],
        "tables": [_table(table, voice) for table in code.tables.values()],
        "workbooks": workbooks(code),
    }


def _input(field: Field, voice: Voice) -> Json:
    return {
        "name": field.name,
        "title": voice.text(field.title),
        "type": field.type,
        "unit": field.unit.name or None,
        "choices": list(field.choices),
        "help": voice.text(field.help) or None,
    }


def _clause(quantity: Quantity, clause: Clause, voice: Voice) -> Json:
    return {
        "id": clause.id,
        "of": quantity.label,
        "title": voice.text(quantity.title),
        "ref": clause.ref,
        "trust": clause.trust,
        "when": clause.condition.source if clause.condition else None,
        "outcome": clause.outcome,
        "formula": clause.formula.source if clause.formula else None,
        "text": voice.text(clause.text) or None,
    }


def _table(table: Table, voice: Voice) -> Json:
    heading = {"name": table.name, "title": voice.text(table.title), "ref": table.ref, "trust": table.trust}
    return {**heading, "workbook": table.where.file, "sheet": table.where.sheet}
