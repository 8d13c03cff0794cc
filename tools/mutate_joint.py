"""What `differences` reads of a joint of the JSON, with no wording built."""

import math

from weldcode.basics.arrays import NOISE
from weldcode.evaluation.columns import NO_ROW, NO_WORD, TRUE, UNKNOWN, at
from weldcode.evaluation.guards import COVERAGE
from weldcode.evaluation.status import Status
from weldcode.evaluation.verdicts import Verdict


def bare_joint(verdict):
    lists = ("missing", "assumptions", "not_checked", "remarks", "problems")
    return {"verdict": verdict, "values": {}, "checks": {}, "trace": {}, **{key: [] for key in lists}}


def value_at(evaluation, name, row):
    column = evaluation.value(name)
    found = column.item(row if len(column) > 1 else 0)
    if isinstance(found, float):
        return found if math.isfinite(found) else None
    if not isinstance(found, int):
        return None if found is None else str(found)
    if column.itemsize == 1:
        return None if found == UNKNOWN else found == TRUE
    return None if found == NO_WORD else evaluation.expression.vocabulary.words[found]


def check_at(evaluation, check, row):
    utilisation = at(evaluation.utilisation(check.name), row)
    return {
        "status": Status(at(evaluation.status(check.name), row)).word,
        "utilisation": utilisation if check.kind == "strength" and math.isfinite(utilisation) else None,
        "why": "",
    }


def named_by(case, code):
    """The quantities whose results this case can tell apart."""
    words = {*case.get("values", ()), *case.get("checks", ())}
    for lists in (case, case.get("without", {})):
        words.update(*(lists.get(key, ()) for key in ("assumptions", "not_checked", "remarks", "clauses")))
    return [each for each in code.quantities.values() if not words.isdisjoint(_names_of(each))]


def _names_of(quantity):
    return (quantity.label, *(clause.id for clause in quantity.clauses))


def joint_of(block, index, quantities):
    """With only these of its values, checks and notes."""
    verdict = Verdict(block.verdicts[index])
    joint = bare_joint(verdict.word)
    if verdict == Verdict.INVALID:
        return joint
    leading = int(block.leading[index])
    rows = [leading, *(row for row in block.layout.rows_of(index) if row != leading)]
    for quantity in sorted(quantities, key=lambda each: (each.role == "check", not each.retired)):
        if quantity.role == "check":
            _add_check(joint, block, quantity, _where_worst(block, quantity, index, leading))
        elif quantity.role == "note":
            _add_note(joint, block, quantity, rows)
        else:
            _add_value(joint, block, quantity, rows)
    if any(at(joints, index) for joints in block.guards.values()):
        joint["checks"][COVERAGE] = {"status": Status.UNKNOWN.word, "why": ""}
    if any(at(joints, index) for joints in block.unused.values()):
        joint["remarks"].append({"name": "unused_cells"})
    joint["missing"] = [name for name, joints in block.missing.items() if at(joints, index)]
    return joint


def _holding(block, quantity, row):
    return [quantity.clauses[position] for position in block.welds.decided(quantity.name).of(row).holding]


def _add_value(joint, block, quantity, rows):
    """At the first of these rows that needs it. What a release gave is there even if none does."""
    name = quantity.name
    using = [row for row in rows if at(block.usage.needed.get(name, NO_ROW), row)]
    row = (using or rows)[0]
    if (using or quantity.in_json) and (value := value_at(block.welds, name, row)) is not None:
        clause = _holding(block, quantity, row)[0]
        if clause.outcome != "given" or (using and quantity.show):
            joint["values"][name], joint["trace"][name] = value, {"clause": clause.id}
        if using and clause.assumption:
            joint["assumptions"].append(name)


def _add_check(joint, block, check, row):
    found = check_at(block.welds, check, row)
    if check.kind == "advice" and not check.retired and found["status"] == Status.UNKNOWN.word:
        joint["not_checked"].append(check.label)
    elif found["status"] != Status.NONE.word:
        joint["checks"][check.label] = found
        if clauses := _holding(block, check, row):
            joint["trace"][check.label] = {"clause": clauses[0].id}


def _add_note(joint, block, note, rows):
    outcomes = {clause.outcome for row in rows for clause in _holding(block, note, row)}
    if "not_checked" in outcomes:
        joint["not_checked"].append(note.label)
    if "remark" in outcomes:
        joint["remarks"].append({"name": note.label})


def _where_worst(block, check, index, leading):
    if len(block.layout.rows_of(index)) == 1 or not check.of_a_weld:
        return leading
    worst = int(block.deciding(check.name)[index])
    statuses, used = (
        [at(column, row) for row in (leading, worst)] for column in block.welds.outcome(check.name).result
    )
    return leading if statuses[0] == statuses[1] and not used[0] < used[1] * (1 - NOISE) else worst
