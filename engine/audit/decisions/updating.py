"""A workbook of decisions brought up to a review, in memory."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...basics.messages import Message
from ...basics.voice import Voice
from ...evaluation.results import Results
from ...schedule.model import ScheduleFile
from .answers import take_in
from .blank import blank_workbook
from .carrying import Carrying
from .findings import Findings
from .history import History
from .merging import merge
from .model import Decisions
from .register import Register, is_peoples
from .remarks import word_remarks
from .writing import Writing


@dataclass(frozen=True)
class Update:
    decisions: Decisions
    content: bytes
    is_changed: bool
    is_whole: bool  # it holds all that the workbook held
    notices: list[Message]


def update(given: ScheduleFile | str, results: Results, voice: Voice, beside: Sequence[ScheduleFile] = ()) -> Update:
    """A name alone asks for a new sheet. `beside` are those that were written while it was locked."""
    file = ScheduleFile(given, b"") if isinstance(given, str) else given
    register = Register(file if file.content else ScheduleFile(file.name, blank_workbook(voice)))
    if file is given and not file.content:
        register.notice("was_empty")
    history = History(register.ledger, results.library, voice.units)
    take_in(register, history)
    for side in map(Register, beside):
        # If it has since been carried on under its own name, all that it holds may be news here.
        is_as_left = side.ledger.file == file.name
        as_written = {
            entry: {column: text for column, text in entry.written.items() if is_as_left or not is_peoples(column)}
            for entry in side.rows
        }
        take_in(side, History(side.ledger, results.library, voice.units))
        merge(register, side, as_written, history)
        register.notices += side.notices
    findings = Findings(results)
    carrying = Carrying(register.ledger, findings, history, register.next_number)
    carrying.carry(file.name)
    word_remarks(register.ledger.entries, findings, history, voice)
    writing = Writing(register, carrying, history, voice)
    remarks = writing.write()
    notices = [{lang: each.say(notice) for lang, each in history.voices.items()} for notice in register.notices]
    decisions = Decisions(file.name, register.ledger.revision, remarks, carrying.decisions(), notices)
    saved = register.saved()
    return Update(decisions, saved or file.content, saved is not None, not writing.has_cut, register.notices)
