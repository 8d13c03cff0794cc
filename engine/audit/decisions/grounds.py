"""The clauses and table cells on which one finding rests. A decision lapses with these, and with no others."""

import json
from collections.abc import Iterator, Mapping

import numpy as np

from ...basics.arrays import Array, Mask
from ...basics.messages import Message, message
from ...basics.voice import Voice
from ...evaluation.evaluation import Evaluation
from ...evaluation.usage import Usage
from ...evaluation.verdicts import Block
from ...language.types import NumberType
from ...library.library import Library
from ...library.meaning import Key, Meaning, meaning_of, row_name
from ..revisions.cells import digest

# By a statement's code and key, as JSON: its citation, and what it said.
Grounds = dict[str, tuple[str, float | str | bool | None]]


class _FromSome(Usage):
    def __init__(self, evaluation: Evaluation, needed: Mapping[str, Mask]) -> None:
        self.evaluation, self.needed = evaluation, dict(needed)
        self.probed, self.lookups, self.nodes = {}, {}, {}
        for quantity in reversed(list(evaluation.code.quantities.values())):
            if quantity.name in self.needed:
                self._visit(quantity, self.needed[quantity.name])


def grounds_of(library: Library, block: Block, needed: Mapping[str, Mask], chosen: Mask) -> tuple[list[Grounds], Array]:
    """What these checks or values rest on: each distinct set, and the place of each chosen joint's among them."""
    code, meaning = block.code, meaning_of(library, block.code.id)
    usage = _FromSome(block.welds, {name: block.layout.spread(rows & chosen) for name, rows in needed.items()})
    read = [
        (key, ref, np.broadcast_to(block.layout.any(rows), chosen.shape)[chosen]) for key, ref, rows in _read(usage)
    ]
    marks = np.column_stack([np.zeros(chosen.sum(), dtype=bool), *(rows for _, _, rows in read)])
    patterns, places = np.unique(np.packbits(marks, axis=1), axis=0, return_inverse=True)
    stated = [(json.dumps([code.id, *key], ensure_ascii=False), (ref, _says(key, meaning))) for key, ref, _ in read]
    flags = np.unpackbits(patterns, axis=1)[:, 1 : len(read) + 1]
    return [dict(sorted(stated[at] for at in np.flatnonzero(row))) for row in flags], places.ravel()


def _read(usage: Usage) -> Iterator[tuple[Key, str, Mask]]:
    code = usage.evaluation.code
    for quantity in (code.quantities[name] for name in usage.needed):
        for position, clause in enumerate(quantity.clauses):
            # A definition that only names a condition shows in which clauses hold.
            counts = clause.trust or quantity.role == "check" or isinstance(quantity.type, NumberType)
            if counts and clause.outcome != "given" and (rows := usage.held(quantity.name, position)).any():
                yield ("clause", clause.id), clause.ref if clause.trust else "", rows
    for node, place, rows in usage.entries_read():
        table = code.tables[node.owner]
        row, has_cell = (table.name, row_name(table.entries[place])), node.column in table.entries[place].cells
        yield ("cell", *row, node.column) if has_cell else ("row", *row), table.ref, rows


def _says(key: Key, meaning: Meaning) -> float | str | bool | None:
    if key not in meaning:
        return None
    if key[0] != "clause":
        return meaning[key].says  # type: ignore[no-any-return]
    parts = [meaning[(*key, part)].says for part in ("condition", "formula", "outcome") if (*key, part) in meaning]
    return f"{digest(json.dumps(parts)):x}"


def changed_grounds(grounds: Grounds, library: Library, voice: Voice) -> list[Message]:
    """Those that this library states otherwise."""
    found = []
    for stored, (ref, said) in grounds.items():
        code_id, *key = json.loads(stored)
        meaning = meaning_of(library, code_id) if code_id in library.code_ids else {}
        if (says := _says(tuple(key), meaning)) == said:
            continue
        cited = voice.reference(ref)
        if key[0] == "cell" and says is not None:
            where = str(meaning[tuple(key)].where)
            found.append(
                message(
                    "decisions.cell_changed", ref=cited, where=where, old=_exact(said, voice), new=_exact(says, voice)
                )
            )
        else:
            found.append(message("decisions.clause_changed" if ref else "decisions.rules_changed", ref=cited))
    return found


def _exact(value: object, voice: Voice) -> str:
    return voice.number(value, 9) if isinstance(value, float) else voice.show(value)
