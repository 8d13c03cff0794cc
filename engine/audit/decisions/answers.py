"""What people have done to a sheet since it was written, taken into its ledger."""

import re
from functools import partial

from ...basics.voice import Voice
from .history import History, name_of
from .ledger import ELSEWHERE, OPEN, Entry
from .model import ANSWER_PARTS, Answer
from .register import Register, hash_of

_PARTING = re.compile(r"[,;\s]+")


def take_in(register: Register, history: History) -> None:
    before = {entry: entry.answer.ruling for entry in register.ledger.entries}
    for entry in register.ledger.entries:
        if (row := register.rows.get(entry)) is None:
            _deleted(entry, history)
            continue
        cells, entry.deleted = register.cells[row], False
        if hash_of(cells.get("joints", "")) not in ("", entry.written.get("joints")):
            _narrow(entry, cells["joints"], register, history)
        entry.number = cells.get("number", entry.number)
        if (original := register.copies.get(entry)) is not None:
            entry.number = register.next_number() if entry.number == original.number else entry.number
            history.add(entry, partial(_said, "decisions.copied", number=original.number))
        _answer(entry, Answer(*(cells.get(part, "") for part in ANSWER_PARTS)), register, history)
    _notice_strays(register, before)


def _said(key: str, voice: Voice, **values: object) -> str:
    return voice(key, **values)


def _remember(entry: Entry, key: str, parts: tuple[str, ...], history: History) -> None:
    def say(voice: Voice) -> str:
        filled = [
            f"{voice(f'decisions.head_{part}')}: {text}" for part in parts if (text := getattr(entry.answer, part))
        ]
        return voice(key, text="; ".join(filled) or "–")

    history.add(entry, say)


def _deleted(entry: Entry, history: History) -> None:
    """Its row comes back if the finding is open, but without the decision."""
    if not entry.deleted:
        _remember(entry, "decisions.row_deleted", ANSWER_PARTS, history)
    entry.deleted, entry.answer, entry.written = True, Answer(), dict(entry.written)
    for member in entry.members:
        member.ruling = None


def _narrow(entry: Entry, typed: str, register: Register, history: History) -> None:
    """Joints may be taken out of a row. Any other words, such as "all but B3", leave it about none."""
    voice, rest, kept = history.voices.get(register.ledger.lang, Voice()), f" {_PARTING.sub(' ', typed)} ", set()
    listed = entry.listed
    for member in sorted(listed, key=lambda member: -len(member.id)):
        if (name := f" {_PARTING.sub(' ', name_of(member, voice)).strip()} ") in rest:
            rest = rest.replace(name, " ")
            kept.add(member.key)
    if not rest.strip():
        dropped = {member.key for member in listed} - kept
        entry.members = [member for member in entry.members if member.key not in dropped]
        entry.written["joints"] = hash_of(typed)  # nothing in it is lost if it is written afresh
    elif entry.members:
        entry.members = []
        register.notice("joints_unclear", number=entry.number, text=typed)


def _answer(entry: Entry, answer: Answer, register: Register, history: History) -> None:
    old, new = entry.answer, answer
    if lost := tuple(part for part in ANSWER_PARTS if getattr(old, part) not in getattr(new, part)):
        _remember(
            entry,
            "decisions.earlier",
            ANSWER_PARTS[1:] if "decision" in lost and "reply" not in lost else lost,
            history,
        )
    entry.answer = answer
    if new.ruling == old.ruling:
        return
    for member in entry.members:
        if member.fate == OPEN:
            member.ruling, member.was_closed = new.ruling, member.was_closed and not new.ruling
        elif not new.ruling:
            member.ruling = None
    if new.ruling and {member.fate for member in entry.listed} & {*ELSEWHERE}:
        register.notice("in_old_row", number=entry.number)


def _notice_strays(register: Register, before: dict[Entry, Answer | None]) -> None:
    """Sorting some columns without the others would hand decisions to other remarks."""
    changed = [entry for entry in register.rows if entry.answer.ruling != before[entry]]
    left = {ruling: entry for entry in changed if (ruling := before[entry])}
    for entry in changed:
        source = left.get(entry.answer.ruling) if entry.answer.ruling else None
        if source and {each.key for each in source.members}.isdisjoint(each.key for each in entry.members):
            register.notice("strayed", old=source.number, new=entry.number)
