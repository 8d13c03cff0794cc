"""A workbook that was written beside a locked one, joined to it again. People may have typed in both."""

from functools import partial

from ...basics.voice import Voice
from .history import History
from .ledger import Entry
from .model import ANSWER_PARTS
from .register import Register, copy_of, hash_of, is_peoples

_RULING = {*ANSWER_PARTS[1:], "joints"}


def merge(main: Register, side: Register, as_written: dict[Entry, dict[str, str]], history: History) -> None:
    """Both have been taken in. `as_written` has the hashes of the side's rows from before that."""
    main.ledger.cells |= side.ledger.cells
    main.ledger.grounds |= side.ledger.grounds
    is_later = side.ledger.revision >= main.ledger.revision
    for entry, row in side.rows.items():
        cells, written = side.cells[row], as_written[entry]
        typed = [column for column in {**written, **cells} if hash_of(cells.get(column, "")) != written.get(column, "")]
        twins = [each for each in main.ledger.entries if each.id == entry.id]
        if entry in side.copies or not (present := [each for each in twins if each in main.rows]):
            if typed or not twins:
                _append(main, entry, cells, twins, side.name, history)
            continue
        twin = next((each for each in present if each.number == entry.number), present[0])
        own = main.cells[main.rows[twin]]
        typed = [column for column in typed if own.get(column, "") != cells.get(column, "")]
        apart = {
            column
            for column in {*typed, *_RULING}
            if hash_of(own.get(column, "")) != (written if is_peoples(column) else twin.written).get(column, "")
        }
        follows = is_later and not apart & _RULING and len(twin.members) >= len(entry.members)
        if apart & {*typed} or (_RULING & {*typed} and not follows):
            _append(main, entry, cells, twins, side.name, history)
            continue
        for column in typed:
            if not main.sheet.has_formula(main.rows[twin], main.columns.get(column, 0)):
                main.put(main.rows[twin], column, cells.get(column, ""))
        if follows:
            twin.members, twin.worded = copy_of(entry).members, entry.worded
            twin.history = entry.history + [event for event in twin.history if event not in entry.history]
            twin.written |= {"joints": hash_of(cells.get("joints", ""))} if "joints" in typed else {}
        twin.answer = type(twin.answer)(*(own.get(part, "") for part in ANSWER_PARTS))
    for cells in side.own_rows():
        if cells not in main.cells.values():
            _fill(main, main.add_row(), cells)
    if is_later:
        main.ledger.revision, main.ledger.fingerprint = side.ledger.revision, side.ledger.fingerprint


def _append(
    main: Register, entry: Entry, cells: dict[str, str], twins: list[Entry], file: str, history: History
) -> None:
    """As a row of its own, with the joints as they were when it was typed in."""
    typed = {column: text for column, text in cells.items() if is_peoples(column)}
    keys = [member.key for member in entry.members]
    for twin in (twin for twin in twins if twin in main.rows):
        if typed.items() <= main.cells[main.rows[twin]].items() and keys == [member.key for member in twin.members]:
            return
    copy = copy_of(entry)
    if copy.number in {
        *(each.number for each in main.ledger.entries),
        *(each.get("number") for each in main.own_rows()),
    }:
        history.add(copy, partial(_from, file, copy.number))
        copy.number = main.next_number()
    main.ledger.entries.append(copy)
    main.rows[copy] = main.add_row()
    _fill(main, main.rows[copy], cells)


def _fill(main: Register, row: int, cells: dict[str, str]) -> None:
    for column, text in cells.items():
        main.put(row, column, text)


def _from(file: str, number: str, voice: Voice) -> str:
    return voice("decisions.from_other_file", file=file, number=number)
