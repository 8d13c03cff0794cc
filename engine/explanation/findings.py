"""What is said of a joint beside its steps: the checks that no ruleset states, its remarks and its problems."""

from collections.abc import Iterator

from ..basics.voice import Voice
from ..evaluation.columns import at
from ..evaluation.guards import COVERAGE
from ..evaluation.stated import STATED_VALUES, StatedBlock
from ..evaluation.status import Status
from ..schedule.model import Schedule
from .contents import Contents, Part
from .model import CheckStep, ProblemTrace, Remark
from .row import Row
from .stated import compared
from .unknowns import conflict, why_guarded


def coverage_check(contents: Contents, schedule: Schedule, view: Row) -> CheckStep | None:
    if not (guards := contents.guards.of(view)):
        return None
    questions = {name: asked for name, (asked, _) in schedule.doubts.items()}
    why = "; ".join(why_guarded(view, guard, questions) for guard in guards)
    return _engines_own(view, COVERAGE, "limit", Status.UNKNOWN, view.voice("trace.coverage"), why, "")


def stated_check(contents: Contents, view: Row) -> CheckStep | None:
    block = contents.block
    if not (isinstance(block, StatedBlock) and (status := Status(view.at(contents.stated)))):
        return None
    why, ref = compared(block.statements, view.at(block.layout.joints), view.voice)
    return _engines_own(view, STATED_VALUES, "advice", status, view.voice("stated.title"), why, ref)


def _engines_own(view: Row, name: str, kind: str, status: Status, title: str, why: str, ref: str) -> CheckStep:
    return CheckStep(
        name=name,
        title=title,
        quantity=None,
        clause=None,
        ref=ref,
        trust=None,
        why=why,
        row=view,
        kind=kind,
        status=status.word,
    )


def remark(part: Part, view: Row) -> Remark:
    note, clause = part.quantity, part.clause
    assert clause is not None
    ref = view.voice.reference(clause.ref)
    return Remark(note.label, view.title(note.name), view.fill(clause.text), ref, clause.needs)


def unused_cells(contents: Contents, view: Row) -> Iterator[Remark]:
    if names := contents.unused.of(view):
        said = view.voice("trace.unused_cells", names=", ".join(names))
        yield Remark("unused_cells", view.voice("trace.unused_cells_title"), said)


def conflicts(contents: Contents, view: Row) -> Iterator[ProblemTrace]:
    for guard in contents.guards.of(view):
        if guard.kind == "conflict":
            yield ProblemTrace(None, None, conflict(view, guard.name))


def why_invalid(
    schedule: Schedule, row: int, voice: Voice, contents: Contents | None = None, joint: int = 0
) -> Iterator[ProblemTrace]:
    """A row with no code has no contents."""
    unread = schedule.problems.get(row, ())
    yield from (ProblemTrace(found.field, found.cell, voice.say(found.message)) for found in unread)
    # A cell that could not be read looks blank to the rules, which could then blame the wrong one.
    if unread or contents is None:
        return
    for part in (part for part in contents.notes["invalid"] if at(part.joints, joint)):
        found = remark(part, Row(contents.block.welds, int(part.rows[joint]), voice))
        cells = [cell for name in found.needs if (cell := schedule.cell(row, name))]
        yield ProblemTrace(next(iter(found.needs), None), ", ".join(cells) or None, found.text)
