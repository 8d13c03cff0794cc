"""Which of a joint's values a reader needs to follow its checks by hand."""

from ..language import tree
from .model import JointTrace, Step, ValueStep
from .printing import as_printed, is_unprinted


def on_paper(joint: JointTrace) -> set[str]:
    """What the standard gives or a ruleset shows, and every symbol that a printed formula leads to."""
    found = {step.name for step in joint.values.values() if _stands_by_itself(step, joint)}
    waiting: list[Step] = [*joint.checks.values(), *(joint.values[name] for name in found)]
    while waiting:
        for name in _printed_in(waiting.pop()) - found:
            if name in joint.values and not isinstance(joint.values[name].value, bool | None):
                found.add(name)
                waiting.append(joint.values[name])
    return found


def only_defines(step: Step) -> bool:
    """Its clause cites nothing, so which of several definitions held is of little interest."""
    return step.clause is not None and not step.clause.trust


def _stands_by_itself(step: ValueStep, joint: JointTrace) -> bool:
    if step.origin != "clause":
        return step.name in joint.missing
    if step.readings:
        return True
    if isinstance(step.value, bool) or is_unprinted(step.row, step.name):
        return False
    formula = step.clause.formula if step.clause else None
    is_cited = not only_defines(step) and not isinstance(formula, tree.Name)
    return (
        bool(step.quantity and step.quantity.show)
        or is_cited
        or (isinstance(formula, tree.Lookup) and bool(step.cells))
    )


def _printed_in(step: Step) -> set[str]:
    formula = step.clause.formula if step.clause else None
    if isinstance(formula, tree.Lookup):  # a function of the geometry is printed as its result
        keys = formula.arguments if formula.owner in step.row.code.tables else ()
        return {name for key in keys for name in as_printed(step.row, key).names}
    names = as_printed(step.row, formula).names if formula else ()
    return {name for name in names if not is_unprinted(step.row, name)}
