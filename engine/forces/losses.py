"""Signs that a file holds forces which would not be read, or has lost some."""

import re
from collections.abc import Iterator, Mapping, Sequence

from ..basics.errors import WeldcodeError
from ..basics.messages import Message, message
from ..basics.units import FORCE, MOMENT
from ..basics.xlsx import letters
from ..schedule.finding.table import shortened
from ..schedule.grid import Sheet
from .headings import Head, is_number, size_of
from .model import COMPONENTS
from .programs import Program
from .tables import head_of, lacking, matches

TELLING = 3  # columns of forces that make a sheet look like a table of them
_COMPARED = 200  # rows


def refuse_struck(file: str, sheets: Sequence[Sheet], read: Sequence[Sheet]) -> None:
    """Struck text is not read. A sheet that is struck with its header cannot be told to have been a table."""
    for sheet in (sheet for sheet in sheets if sheet.struck):
        if sheet in read or len(sheet.struck) > sum(int(column.filled.sum()) for column in sheet.columns):
            rows = sorted({row + 1 for row, _ in sheet.struck})
            row, column = min(sheet.struck)
            cell = f"{file}, {sheet.name}!{letters(column)}{row + 1}"
            raise WeldcodeError("forces.struck", cell=cell, rows=shortened(rows))


def other_sheet(
    file: str, name: str, rows: Sequence[Sequence[str]], program: Program, programs: Mapping[str, Program]
) -> Iterator[Message]:
    """Of the top rows of a sheet that is not read: a refusal if it may hold members' forces, or else any notice."""
    if matches(name, [*program.other_sheets, *(wanted.sheet for wanted in program.model)]):
        return
    for other in (one for one in programs.values() if not one.also_a_schedule):
        if (head := head_of(rows, other)) and not lacking(head.columns, other):
            raise WeldcodeError("forces.sheet_of_other", file=file, sheet=name, program=other.title)
    head = head_of(rows, program)
    if head and len(head.columns.keys() & {*COMPONENTS}) >= TELLING:
        lacked = lacking(head.columns, program)
        said = {"file": file, "sheet": name, "headers": [program.columns[key][0] for key in lacked]}
        if not ({"member", "station"} <= {*lacked} or is_a_schedule(rows, head, program)):
            raise WeldcodeError("forces.sheet_lacks", **said)
        yield message("forces.sheet_unread", **said)
    elif _begins_with_numbers(rows, program):
        raise WeldcodeError("forces.sheet_headless", file=file, sheet=name)


def is_a_schedule(rows: Sequence[Sequence[str]], head: Head, program: Program) -> bool:
    """A plain table of forces has a schedule's headers, but no others."""
    return program.also_a_schedule and sum(map(bool, rows[head.last])) > len(program.columns)


def _begins_with_numbers(rows: Sequence[Sequence[str]], program: Program) -> bool:
    """Below nothing but titles and units."""
    for row in rows:
        if sum(map(is_number, row)) >= TELLING:
            return True
        words = {text for text in row if text and not any(size_of(text, one, program.units) for one in (FORCE, MOMENT))}
        if len(words) >= TELLING:
            return False
    return False


def cut_line(file: str, sheet: Sheet, head: Head) -> Iterator[Message]:
    """Many sound files have no end to their last line. Fewer digits than in all the rows above show a cut."""
    if not sheet.cut_off or sheet.widths is None:
        return
    last, place = len(sheet) - 1, int(sheet.widths[-1]) - 1
    column, cell = sheet.columns[place], f"{file}, {sheet.address(last, place)}"
    if any(head.columns[name][0].place == place for name in COMPONENTS if name in head.columns):
        above = [
            text for row in range(max(head.last + 1, last - _COMPARED), last) if is_number(text := column.text(row))
        ]
        decimals = set(map(_decimals, above))
        if len(above) >= TELLING and len(decimals) == 1 and _decimals(column.text(last)) < decimals.pop():
            raise WeldcodeError("forces.cut_number", cell=cell, text=column.text(last))
    yield message("forces.unended", cell=cell, text=column.text(last))


def _decimals(text: str) -> int:
    """With any exponent."""
    return len(found[1]) if (found := re.search(r"[.,]([^.,]*)$", text)) else 0
