"""A filled workbook read into answers. Whatever was typed in it either counts, or is a fault that names its cell."""

import datetime
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache

from pydantic import TypeAdapter

from ...basics.built_in import LANGUAGES
from ...basics.errors import WeldcodeError
from ...basics.messages import Fault, Location, message
from ...basics.words import fold
from ..workbooks.cells import YES_NO, CellReader, Unusable, read_column, spellings
from ..workbooks.sheet import Row, Sheet, Written, read_sheets
from . import form
from .form import HeadingTag, RowTag
from .model import Answer, Subject, Value
from .subjects import bare

# An x is a tick to some and a cross to others, and a 1 may be a value in the wrong column.
_TICKS = frozenset(("✓", "✔", "☑", "✅", "√", "+", "V", "OK"))
_CROSSES = frozenset(("✗", "✘", "❌"))
_DATE = re.compile(r".*(?<!\d)(?:19|20)\d\d(?!\d).*|\d\d?[./-]\d\d?[./-]\d\d", re.DOTALL)
_DAY_NUMBERS, _DAY_ZERO = range(36_526, 73_051), datetime.date(1899, 12, 30)  # the years 2000 to 2099
_BARE_NUMBER = re.compile(r"[-+−]?[\d\s.,]+")


@dataclass(frozen=True)
class Tab:
    """A sheet that `confirm` wrote, as it is now."""

    sheet: Sheet
    heading: HeadingTag
    top: int  # the row of headers
    key: int  # the hidden column
    places: Mapping[str, int]

    def tag(self, row: Row) -> str:
        return _spaced(row[self.key]) if self.key in row else ""

    def cells(self, row: Row) -> dict[str, Written]:
        return {name: row[place] for name, place in self.places.items() if place in row}


def read_answers(name: str, content: bytes) -> tuple[list[Answer], list[Fault]]:
    tabs, faults = read_tabs(name, content)
    answers = [answer for tab in tabs for answer in _answers(tab)]
    faults += [fault for tab in tabs for fault in tab.sheet.faults]
    return answers, list({(fault.where, fault.message.key): fault for fault in faults}.values())


def read_tabs(name: str, content: bytes) -> tuple[list[Tab], list[Fault]]:
    """Sheets that the user added are passed over."""
    try:
        sheets = read_sheets(name, content)
    except WeldcodeError as error:
        return [], [Fault(Location(name), error.message)]
    ours = [sheet for sheet in sheets if any(_marked(sheet, mark) for mark in (form.STAMP, form.HEADING, form.ROW))]
    if not ours:
        return [], [Fault(Location(name), message("confirming.not_a_sheet"))]
    tabs = [tab for sheet in ours if (tab := _tab(sheet))]
    return tabs, [fault for sheet in ours for fault in sheet.faults]


def _spaced(cell: Written) -> str:
    return " ".join(cell.text.split())


def _marked(sheet: Sheet, mark: str) -> list[Written]:
    return [cell for row in sheet.rows.values() for cell in row.values() if _spaced(cell).lower().startswith(mark)]


@cache
def _adapter(kind: type) -> TypeAdapter[object]:
    return TypeAdapter(kind)


def _tab(sheet: Sheet) -> Tab | None:
    if not (found := _marked(sheet, form.HEADING)):
        sheet.fault(sheet.where, "confirming.no_keys")
        return None
    try:
        content = form.unpacked(found[0].text)
        if isinstance(content, dict) and content["format"] > form.FORMAT:
            sheet.fault(sheet.where, "confirming.newer_format", found=content["format"], known=form.FORMAT)
            return None
        heading = _adapter(HeadingTag).validate_python(content)
        assert isinstance(heading, HeadingTag)
        headers = {name: heading.headers[name] for name in (*form.PRINTED, *form.TYPED)}
    except (ValueError, LookupError, TypeError):
        sheet.fault(found[0].where, "confirming.damaged_key")
        return None
    places = {}
    for name, header in headers.items():
        named = [cell for cell in sheet.rows[found[0].row].values() if fold(cell.text) == fold(header)]
        if len(named) == 1:
            places[name] = named[0].column
        else:
            where = named[1].where if named else sheet.where
            sheet.fault(where, "confirming.column_twice" if named else "confirming.no_column", header=header)
    return None if sheet.faults else Tab(sheet, heading, found[0].row, found[0].column, places)


def _answers(tab: Tab) -> Iterator[Answer]:
    sheet, rows = tab.sheet, tab.sheet.rows
    for_all = next((tab.cells(row) for row in rows.values() if tab.tag(row).lower() == form.FOR_ALL_ROWS), {})
    for number, row in rows.items():
        cells, tag = tab.cells(row), tab.tag(row)
        # A caption that is merged across the sheet stands in every column, and is no answer.
        said = [cells[name] for name in ("answer", "correction") if name in cells]
        said = [cell for cell in said if cell.column in (tab.places["answer"], tab.places["correction"])]
        if tag.lower().startswith(form.HEADING):
            continue
        if not tag or tag.lower() == form.FOR_ALL_ROWS:
            if said:
                sheet.fault(said[0].where, "confirming.no_subject")
            continue
        if tab.key in row and row[tab.key].column != tab.key:
            continue
        try:
            found = _adapter(RowTag).validate_python(form.unpacked(tag))
            assert isinstance(found, RowTag)
        except ValueError:
            sheet.fault(row[tab.key].where, "confirming.damaged_key")
            continue
        if _is_as_printed(tab, number, found) and said:
            with suppress(Unusable):
                yield _answer(
                    tab,
                    number,
                    found.subject,
                    {name: for_all[name] for name in form.SIGNATURE if name in for_all} | cells,
                )


def _is_as_printed(tab: Tab, number: int, tag: RowTag) -> bool:
    cells = tab.cells(tab.sheet.rows[number])
    for name in form.PRINTED:
        if form.checksum(cells[name].text if name in cells else "") != tag.sums.get(name):
            where = tab.sheet.at(number, tab.places[name])
            tab.sheet.fault(where, "confirming.overtyped", header=tab.heading.headers["correction"])
            return False
    return True


def _answer(tab: Tab, number: int, subject: Subject, cells: Mapping[str, Written]) -> Answer:
    is_right = _is_right(tab, cells["answer"], subject) if "answer" in cells else None
    vouched: tuple[Value, ...] = (subject.value,) if is_right else ()
    correction, where = "", tab.sheet.at(number, tab.places["correction" if "correction" in cells else "answer"])
    if "correction" in cells:
        correction, vouched = _corrected(tab.sheet, cells["correction"], subject)
    if vouched == (subject.value,) and is_right is False:
        vouched = ()  # so it is the keys that are wrong
    name, date, edition = (_signed(tab, number, part, cells) for part in form.SIGNATURE)
    place, what, when, value = (_spaced(cells[part]) if part in cells else "" for part in form.PRINTED)
    about = f"{place}, {what}" + (f"{f' ({when})' * bool(when)} = {value}" if subject.kind == "cell" else "")
    return Answer(subject, where, about, vouched != (subject.value,), vouched, correction, name, date, edition)


def _is_right(tab: Tab, cell: Written, subject: Subject) -> bool:
    word, heading = fold(cell.text).rstrip(".\ufe0f"), tab.heading
    for is_right, marks, own in ((True, _TICKS, heading.right), (False, _CROSSES, heading.wrong)):
        usual = spellings("confirming", "right" if is_right else "wrong")
        # Beside a cell that holds yes or no, such a word may as well be meant as its value.
        plain = spellings("words", "yes" if is_right else "no") if subject.unit != YES_NO else ()
        if word in (*marks, *usual, *plain, fold(own)):
            return is_right
    tab.sheet.fault(cell.where, "confirming.not_an_answer", text=cell.text, right=heading.right, wrong=heading.wrong)
    raise Unusable


def _corrected(sheet: Sheet, cell: Written, subject: Subject) -> tuple[str, tuple[Value, ...]]:
    """As it would be typed into the table, and its value; no value if it is words, as "the band ends at 6 mm"."""
    if not sheet.usable(cell):
        raise Unusable
    if subject.kind == "clause":
        return _spaced(cell), ()
    column, text = read_column(sheet, cell, subject.name, subject.unit), _spaced(cell)
    for symbol in filter(None, map(column.unit.symbol, LANGUAGES)) if column.unit else ():
        text = text.removesuffix(symbol).strip()
    is_number = column.unit and _BARE_NUMBER.fullmatch(text)
    try:
        reader = CellReader(sheet if is_number else Sheet(sheet.where, {}))
        return text, (bare(reader.value(replace(cell, value=text), column)),)
    except Unusable:
        if is_number:
            raise
        return _spaced(cell), ()


def _signed(tab: Tab, number: int, part: str, cells: Mapping[str, Written]) -> str:
    """A date stays as it was typed, so that 01/02/2030 is never read the wrong way round."""
    sheet, cell = tab.sheet, cells.get(part)
    if cell is None or not any(map(str.isalnum, cell.text)):
        sheet.fault(sheet.at(number, tab.places[part]), "confirming.unsigned", header=tab.heading.headers[part])
        raise Unusable
    if cell.flaw != "workbooks.date" and not sheet.usable(cell):
        raise Unusable
    if part != "date":
        return _spaced(cell)
    if isinstance(cell.value, float) and int(cell.value) in _DAY_NUMBERS:
        return str(_DAY_ZERO + datetime.timedelta(int(cell.value)))
    if isinstance(cell.value, str) and _DATE.fullmatch(cell.text):
        return _spaced(cell).split()[0] if cell.flaw else _spaced(cell)
    sheet.fault(cell.where, "confirming.not_a_date", text=cell.text)
    raise Unusable
