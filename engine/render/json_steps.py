"""What JSON says of one value, check or weld. Numbers are not read, only placed, so that many rows can share it."""

from typing import Any

from ..basics.messages import Location
from ..explanation.contents import Contents
from ..explanation.model import CheckStep, Step, ValueStep
from ..explanation.row import Row
from .confirming.as_json import json_confirmation
from .json_text import number_in


def is_input(step: ValueStep) -> bool:
    return step.origin == "given" or bool(step.clause and step.clause.stated_by == step.name)


def is_worked_out(step: ValueStep) -> bool:
    return step.row.knows(step.name) and (step.origin != "given" or bool(step.quantity and step.quantity.show))


def only_defines(step: ValueStep) -> bool:
    """A yes or no that merely names a condition, such as `is_group`. The reasons that rest on it say it in words."""
    return (
        step.row.is_truth(step.name)
        and bool(step.clause and step.clause.ref == "definition")
        and not (step.cells or step.readings or step.notes)
        and bool(step.quantity and step.quantity.role == "value" and not step.quantity.show)
        and bool(step.quantity and (step.quantity.retired or not step.quantity.in_json))
    )


def input_of(step: ValueStep) -> object:
    value = value_of(step)
    return step.row.code.fields[step.name].broader.get(value, value) if isinstance(value, str) else value


def value_of(step: ValueStep) -> object:
    return _value(step.row, step.name)


def _value(row: Row, name: str) -> object:
    if row.is_number(name):
        return number_in(row, row.column(name))
    return value if isinstance(value := row.value(name), bool) else str(value)


def weld_of(contents: Contents, row: Row) -> dict[str, Any]:
    return {
        "number": int(row.at(contents.layout.numbers["weld"])),
        **{name.removeprefix("weld_"): _value(row, name) for name in contents.listed_for_welds if row.knows(name)},
        "utilisation": number_in(row, contents.block.weld_utilisations),
        "governs": row.at(contents.governs),
    }


def check_of(step: CheckStep, with_reason: bool) -> dict[str, Any]:
    found: dict[str, Any] = {"status": step.status}
    if step.kind == "strength":
        found |= {
            name: None if column is None else number_in(step.row, column) for name, column in step.columns.items()
        }
    clause = step.clause or (step.quantity.clauses[0] if step.quantity else None)
    found["ref"] = clause.ref if clause else step.ref or None
    return found | {"why": step.why} if with_reason else found


def trace_of(step: Step) -> dict[str, Any]:
    assert step.clause is not None
    return {
        "clause": step.clause.id,
        "ref": step.clause.ref,
        "trust": step.trust,
        "why": step.why,
        "cells": [json_place(use.where) | json_confirmation(use.confirmation, step.row.voice) for use in step.cells],
        **json_confirmation(step.clause.confirmation or step.confirmation, step.row.voice),
        "rejected": [{"clause": found.clause.id, "why": found.why} for found in step.rejected],
        **({"readings": list(step.readings)} if step.readings else {}),
        **({"notes": list(step.notes)} if step.notes else {}),
    }


def json_place(where: Location) -> dict[str, object]:
    if where.sheet is not None:
        return {"workbook": where.file, "sheet": where.sheet, "cell": where.cell}
    return {"file": where.file, "line": where.line}
