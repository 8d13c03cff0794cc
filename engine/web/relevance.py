"""Which fields matter for a joint, judged by what its evaluation read or asked for."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, Literal

from ..basics.arrays import Mask
from ..basics.yaml_text import yaml_beside
from ..explanation.row import Row
from ..library.model import Code
from .joint import TypedJoint

# Always shown; shown on request; shown only among all the fields.
Place = Literal["main", "more", "other"]
_PLACES: tuple[Place, ...] = ("main", "more", "other")
KIND = ("weld", "joint")


def places(joint: TypedJoint, row: Row) -> dict[str, Place]:
    block, code = joint.block, joint.block.code
    # Unlike `block.missing`, the gaps stay while a half-typed number makes the joint invalid.
    asked = {gap.name for gap, rows in block.gaps.items() if gap.kind == "missing" and rows.any()}
    found: dict[str, Place] = dict.fromkeys(code.fields, "other")
    # Until the kind of joint is known, the rules look at the fields of every kind.
    if asked.isdisjoint(KIND):
        needed = _named(block.usage.needed) & code.fields.keys()
        unjudged = (clause for _, clause, rows in block.notes_of("not_checked") if rows.any() and not joint.invalid)
        topics = {name for clause in unjudged for name in clause.needs}
        relevant = needed | _named(block.usage.probed) | topics
        main = relevant & _usual(code, row)
        # What is assumed of a load is too important to fold away.
        main |= {name for name in needed if code.fields[name].essential and isinstance(row.value(name), float)}
        relevant.add("id")  # no rule reads it, but a downloaded note is headed by it
        found |= dict.fromkeys(relevant, "more")
        found |= dict.fromkeys(main, "main")
        found |= _stated(row, needed)
    found |= dict.fromkeys((*joint.cells, *asked, *joint.block.missing), "main")
    return {name: found[name] for name in code.fields}


def _stated(row: Row, needed: set[str]) -> dict[str, Place]:
    found: dict[str, Place] = {}
    for entry in _entries():
        if all(_word(row, name) in words for name, words in entry["where"].items()):
            found |= {name: place for place in _PLACES for name in entry.get(place, ())}
            found |= dict.fromkeys(needed.intersection(entry.get("main_if_read", ())), "main")
    return found


def _word(row: Row, name: str) -> object:
    value = row.value(name) if name in row.code.quantities else None
    return ("yes" if value else "no") if isinstance(value, bool) else value


@lru_cache(maxsize=1)
def _entries() -> Any:
    return yaml_beside(__file__)


def _named(masks: Mapping[str, Mask]) -> set[str]:
    return {name for name, rows in masks.items() if rows.any()}


def _usual(code: Code, row: Row) -> set[str]:
    """The columns of the code's example that is most like this joint, which are offered before they are asked for."""
    kinds = [
        name for name in dict.fromkeys(name for example in code.example for name in example) if name in code.fields
    ]
    likest = max(code.example, key=lambda example: [example.get(name) == row.value(name) for name in kinds], default={})
    return set(likest)
