"""The user's answers, held against the library and the table."""

from collections.abc import Iterator
from dataclasses import replace

from ...basics.errors import WeldcodeError
from ...basics.messages import Message, message
from ...basics.words import nearest
from ...library.library import Library
from ..columns.answers import IGNORED, Answer, one_line, parse_answers
from ..columns.binding import Heading
from ..columns.headers import Headers
from ..finding.table import Table
from ..model import ReadOptions
from .open_questions import carried_questions
from .vague_headers import COUNT, is_vague_count


def all_headers(library: Library) -> Headers:
    codes = [library.common, *(code for code, _ in map(library.load, library.code_ids) if code)]
    fields = {name: field for code in codes for name, field in code.fields.items()}
    return Headers(fields | {name: field for code in codes for name, field in code.fields.items() if field.essential})


def answers_of(options: ReadOptions, library: Library) -> dict[str, Answer]:
    answers = {key: replace(answer, saved=True) for key, answer in parse_answers(options.saved_columns).items()}
    answers |= parse_answers(options.columns)
    for key, answer in answers.items():
        if answer.field and answer.field not in library.common.fields:
            every = all_headers(library)
            fields, found = every.fields, every.match(answer.field)
            if answer.field not in fields and (found is None or len(found.names) > 1 or found.unit):
                near = nearest(answer.field, fields, cutoff=0.6)
                raise WeldcodeError(f"schedule.answer_unknown{'_near' if near else ''}", field=answer.field, near=near)
            answers[key] = replace(answer, field=found.names[0]) if found and answer.field not in fields else answer
    return answers


def refuse_idle_answers(table: Table, options: ReadOptions) -> None:
    used = {one.answer.key for one in table.headings if one.answer}
    used |= {one.label for one in table.remarks if one.ignored}
    used |= {label for _, label, _ in carried_questions(table)}
    if idle := [header for header in map(one_line, options.columns) if header not in used]:
        raise WeldcodeError("schedule.no_such_column", header=idle[0], headers=[one.label for one in table.headings])


def told_notices(table: Table) -> Iterator[Message]:
    """What the user's answers did, for every report."""
    told = [(one.label, one.answer) for one in table.headings if one.answer]
    if ignored := [label for label, answer in told if not answer.field]:
        yield message("schedule.ignored", headers=ignored)
    if passed := [f"{one.where} ({one.label})" for one in table.remarks if one.ignored]:
        yield message("schedule.ignored_rows", rows=passed)
    if read := [f"{label} → {one.field}" + (f" [{one.unit}]" if one.unit else "") for label, one in told if one.field]:
        yield message("schedule.answered", answers=read)


def saved_header(heading: Heading) -> str:
    """A schedule that is saved with this header is read in the same way."""
    if heading.answer and heading.answer.field == COUNT and is_vague_count(heading):
        return COUNT
    return f"{heading.text} {IGNORED}".strip() if heading.ignored and IGNORED not in heading.name else heading.text
