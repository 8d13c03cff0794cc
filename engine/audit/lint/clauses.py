"""Clauses that can hold together with different results, and clauses that can never hold."""

from collections.abc import Collection, Iterator, Sequence
from itertools import combinations

from ...basics.messages import Fault, Location, message
from ...library.model import Clause, Code, Quantity
from .conditions import Conditions
from .diagram import NONE, Diagram, TooIntricate

# Each of these only adds its reason, so two of a kind never disagree.
_WORDS_ONLY = ("unknown", "exempt", "fail", "warn")


def clause_faults(codes: Sequence[Code], edited: Collection[str]) -> list[Fault]:
    """A clause that codes share is dead only if it is so in all. One that a library replaces on purpose is no fault."""
    faults: list[Fault] = []
    deaths: dict[tuple[Location, str], list[Fault | None]] = {}
    for code in codes:
        conditions = Conditions(code)
        for quantity in code.quantities.values():
            try:
                faults += _conflicts(conditions, quantity, edited)
                for position, clause in enumerate(quantity.clauses):
                    if clause.outcome != "given" and clause.where.file in edited:
                        death = _death(conditions, quantity, position)
                        deaths.setdefault((clause.where, clause.id), []).append(death)
            except (TooIntricate, RecursionError):
                faults.append(Fault(quantity.where, message("lint.too_intricate", name=quantity.name), warning=True))
                conditions = Conditions(code)
    return faults + [found[0] for found in deaths.values() if found[0] and all(found)]


def _conflicts(conditions: Conditions, quantity: Quantity, edited: Collection[str]) -> Iterator[Fault]:
    if quantity.role == "note":  # all its clauses that hold are said
        return
    for (first, one), (second, other) in combinations(enumerate(quantity.clauses), 2):
        if first in other.outranks or second in one.outranks or _alike(one, other):
            continue
        if conditions.sets.both(conditions.fires(one), conditions.fires(other)) is NONE:
            continue
        joints = conditions.sets.both(conditions.holds(quantity, first), conditions.holds(quantity, second))
        differing = joints
        if joints is not NONE and quantity.role != "check" and one.formula and other.formula:
            differing = conditions.sets.both(joints, conditions.differ(one.formula, other.formula))
        if differing is not NONE and not _all_invalid(conditions, differing):
            example = "; ".join(conditions.example(joints))
            key = "lint.conflict_when" if example else "lint.conflict"
            old, new = sorted((one, other), key=lambda clause: clause.where.file in edited)
            found = message(key, id=new.id, other=old.id, place=old.where, name=quantity.name, example=example)
            yield Fault(new.where, found)


def _alike(one: Clause, other: Clause) -> bool:
    if one.formula and other.formula:
        return one.formula.source == other.formula.source
    return one.outcome == other.outcome and one.outcome in _WORDS_ONLY


def _all_invalid(conditions: Conditions, joints: Diagram) -> bool:
    return any(
        conditions.sets.without(joints, conditions.holds(note, position)) is NONE
        for note in conditions.code.notes
        for position, clause in enumerate(note.clauses)
        if clause.outcome == "invalid"
    )


def _death(conditions: Conditions, quantity: Quantity, position: int) -> Fault | None:
    clause = quantity.clauses[position]
    fires = conditions.fires(clause)
    if fires is NONE:
        return Fault(clause.where, message("lint.never_fires", id=clause.id))
    overriders = [other for other in quantity.clauses if position in other.outranks]
    if clause.formula:
        left = conditions.holds(quantity, position)
    else:  # its words may be wanted while the others are still unknown
        left = conditions.sets.without(fires, conditions.sets.either(*map(conditions.fires, overriders)))
    if left is not NONE:
        return None
    ids = [other.id for other in overriders if conditions.sets.both(fires, conditions.fires(other, False)) is not fires]
    return Fault(clause.where, message("lint.always_overridden", id=clause.id, others=ids))
