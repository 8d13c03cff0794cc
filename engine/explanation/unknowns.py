"""Why something is unknown for one row, and what would settle it."""

from collections.abc import Mapping

from ..basics.arrays import Mask
from ..basics.messages import Message
from ..basics.words import in_sentence
from ..evaluation.gaps import Gap
from ..evaluation.guards import Guard
from ..language import tree
from .confirmations import objection, objection_at
from .formula import plain
from .reasons import keys_of, listing, table_name
from .row import Row
from .typeset import Typesetter


def column_name(row: Row, name: str) -> str:
    title = in_sentence(row.title(name))
    return title if title == name else f"{title} ({name})"


def why_unknown(row: Row, gaps: Mapping[Gap, Mask]) -> str:
    found = [gap for gap, rows in gaps.items() if row.at(rows)]
    causes = [_cause(row, gap) for gap in found if gap.kind != "missing"]
    if needed := [column_name(row, gap.name) for gap in found if gap.kind == "missing"]:
        causes.append(row.voice("trace.needs", names=listing(row, needed)))
    return "; ".join(dict.fromkeys(causes)) or row.voice("trace.undecided")


def _cause(row: Row, gap: Gap) -> str:
    title = in_sentence(row.title(gap.name))
    if gap.kind == "conflict":
        return conflict(row, gap.name)
    if gap.clause is not None:
        return row.fill(row.code.quantities[gap.name].clauses[gap.clause].text)
    if gap.node is None:
        return row.voice("trace.uncovered", name=title)
    if gap.kind == "outside" and isinstance(gap.node, tree.Lookup):
        return row.voice("trace.not_listed", table=table_name(row, gap.node.owner), keys=keys_of(row, gap.node))
    if isinstance(gap.node, tree.Lookup):
        return row.voice("trace.no_solution", name=title, method=row.voice(f"geometry.{gap.node.owner}"))
    return row.voice("trace.no_answer", name=title, formula=plain(Typesetter(row, numbers=True)(gap.node)))


def conflict(row: Row, name: str) -> str:
    clauses = listing(row, (f"{clause.id} ({clause.where})" for clause in row.holding(name)))
    return row.voice("trace.conflict", name=name, clauses=clauses)


def why_guarded(row: Row, guard: Guard, questions: Mapping[str, Message]) -> str:
    if guard.kind in ("doubtful_header", "unanswered"):
        return row.voice.say(questions[guard.name]).rstrip(".")
    if guard.kind == "conflict":
        return conflict(row, guard.name)
    if guard.kind == "disputed":
        return objection(objection_at(row.code, guard.name), row.voice)
    name = column_name(row, guard.name) if guard.name else ""
    return row.voice(f"trace.{guard.kind}", code=row.code.title, name=name)
