"""What is said beside a cell or clause that an engineer has answered for."""

from ..basics.voice import Voice
from ..language import tree
from ..library.confirmations.model import Confirmation
from ..library.model import TRUST_MARKS, Clause, Code, Quantity

_GRAVEST_FIRST = ("disputed", "reopened", "lapsed", "other_edition")


def is_doubtful(trust: str | None) -> bool:
    """It cites a standard, and was not read in one. A definition or an assumption cites none."""
    return trust in TRUST_MARKS[:-1]


def only_reads(code: Code, quantity: Quantity, clause: Clause) -> bool:
    """It says no more than the cells that it reads, so their confirmation is its own."""
    if clause.outcome != "value" or clause.formula is None:
        return False
    if isinstance(clause.formula, tree.Name) and quantity.symbol:
        return code.quantities[clause.formula.name].symbol == quantity.symbol
    return _is_read(code, clause.formula) and (not clause.when or is_bookkeeping(code, clause.when))


def _is_read(code: Code, node: tree.Node, inside: bool = False) -> bool:
    match node:
        case tree.Lookup() | tree.Constant():
            return node.owner in code.tables
        case tree.Logic():
            return all(_is_read(code, part, inside=True) for part in node.operands) and (inside or _has_lookup(node))
        case tree.Name() if inside and node.name in code.fields:
            return True
    return is_bookkeeping(code, node)


def _has_lookup(node: tree.Node) -> bool:
    return any(isinstance(part, tree.Lookup) for part in node.walk())


def is_bookkeeping(code: Code, condition: tree.Node) -> bool:
    """It asks only which cells of the schedule or of a table are filled, of which a standard says nothing."""
    match condition:
        case tree.Probe("given") | tree.Call("listed"):
            return True
        case tree.Logic() | tree.Not():
            return all(is_bookkeeping(code, part) for part in condition.children)
        case tree.Name():
            first, *others = code.quantities[condition.name].clauses
            nodes = list(filter(None, (first.when, first.formula)))
            return not others and first.outcome == "value" and all(is_bookkeeping(code, node) for node in nodes)
    return False


def gravest(confirmations: list[Confirmation | None]) -> Confirmation | None:
    """For something that rests on all of these: it is confirmed only if each is."""
    found = [each for each in confirmations if each]
    if amiss := [each for each in found if not each.is_confirmed]:
        return min(amiss, key=lambda each: _GRAVEST_FIRST.index(each.state))
    return found[0] if found and len(found) == len(confirmations) else None


def said(confirmation: Confirmation | None, voice: Voice) -> str:
    """In brief: "confirmed by NAME, DATE, EDITION"."""
    if confirmation is None:
        return ""
    answer, key = confirmation.answer, confirmation.state
    corrected = key == "disputed" and answer.correction
    partly = key == "confirmed" and confirmation.with_reading
    return voice(
        f"confirming.state_{'corrected' if corrected else 'partly' if partly else key}",
        who=f"{answer.name}, {answer.date}, {answer.edition}",
        correction=answer.correction,
    )


def objection(confirmation: Confirmation, voice: Voice) -> str:
    """In full, with what to do about it."""
    answer, other = confirmation.answer, confirmation.against
    mending = "value" if answer.vouched else answer.subject.kind
    remedy = mending if confirmation.state == "disputed" else confirmation.state
    parts = [voice("confirming.objection", about=answer.about, said=said(confirmation, voice))]
    if other:
        parts.append(voice("confirming.against", who=f"{other.name}, {other.date}, {other.edition}", sheet=other.where))
    gaps = {"where": confirmation.where, "sheet": answer.where, "correction": answer.correction}
    return ". ".join([*(part.rstrip(".") for part in parts), voice(f"confirming.remedy_{remedy}", **gaps)])


def objection_at(code: Code, where: str) -> Confirmation:
    return next(each for each in code.confirmations if each.holds_joints and str(each.where) == where)


def objection_in_brief(confirmation: Confirmation, voice: Voice) -> str:
    where = confirmation.where
    about = f"{where.sheet}!{where.cell}" if where.cell else voice.reference(confirmation.ref)
    return voice(f"confirming.row_{confirmation.answer.subject.kind}", about=about)


def objections(code: Code, voice: Voice) -> list[str]:
    """Every one that stands, whether or not a joint rests on it."""
    standing = (
        each for each in code.confirmations if each.holds_joints or (each.state == "gone" and each.answer.objects)
    )
    return list(dict.fromkeys(f"{objection(each, voice)}." for each in standing))
