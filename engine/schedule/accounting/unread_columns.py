"""Columns that no field reads. Their numbers are known to be harmless, or are put to the user."""

import re
from collections.abc import Callable, Mapping

import numpy as np

from ...basics.arrays import Mask
from ...basics.messages import Message, message
from ...library.model import Field
from ..cells.filling import IDENTITY, Group
from ..columns.answers import ANY_FIELD, IGNORE, to_type
from ..columns.binding import Heading
from ..columns.bookkeeping import is_bookkeeping, is_result, unit_of
from ..columns.headers import Headers, is_numeric
from ..columns.roles import is_factor, is_load
from ..doubts import Doubts
from ..finding.figures import counts_rows, figures, loads_in
from ..finding.prose import bears_on_loads, has_factor, may_bear_on_loads, says_per_part, says_service
from ..finding.table import Table
from ..grid import Column
from ..notation.known_words import choices_of, yes_and_no
from ..notation.numbers import typed_unit
from ..notation.vocabulary import Spellings, is_one_of, quoted, vocabulary
from .open_questions import UNANSWERED

_CELLS_TRIED = 50
_LONGEST_REMARK = 2000
_AMOUNT = re.compile(r"(\d+(?:[.,]\d+)?) ?([^\W\d][\w/·*²]*)?")
_SHORTEST_WORD = 4
_SHORTEST_COUNT = 3


class UnreadColumns:
    def __init__(
        self, table: Table, groups: list[Group], common: Headers, of_all_codes: Callable[[], Headers], compared: bool
    ) -> None:
        self.table, self.groups, self.common = table, groups, common
        self.of_all_codes, self.compared = of_all_codes, compared

    def ask(self, doubts: Doubts) -> None:
        for group in self.groups:
            own = group.among(np.ones(len(self.table), dtype=bool))
            taken = {entry.place for entry in group.bound.values()}
            for place, (heading, column) in enumerate(zip(self.table.headings, self.table.columns, strict=True)):
                if group.code and place not in taken and not heading.ignored and (own & column.filled).any():
                    self._ask_about(heading, column, group, own, doubts)

    def _ask_about(self, heading: Heading, column: Column, group: Group, own: Mask, doubts: Doubts) -> None:
        where = {"cell": heading.cell, "header": heading.label, "ignore": to_type(heading.label, IGNORE)}
        rows, foreign = self._unexplained(heading, column, group)
        if (rows := own & self.table.with_later_cases(rows)).any():
            doubts.hold(heading.label, _about_numbers(heading, group, foreign, where), rows)
        elif heading.name and (name := self._meant_for_words(heading, column, group)):
            doubts.hold_if_blank(name, _if_it_is(name, heading, group, where), own & column.filled)
        if foreign is None and (worded := own & ~rows & self._remarks_on_loads(heading, column, group)).any():
            question = message("schedule.remarks_on_loads", example=quoted(column.text(int(worded.argmax()))), **where)
            doubts.hold(heading.label, question, own & self.table.with_later_cases(worded))

    def _unexplained(self, heading: Heading, column: Column, group: Group) -> tuple[Mask, Field | None]:
        """The rows that the column holds back, and the field that it is under another code."""
        nothing = np.zeros(len(self.table), dtype=bool)
        if (found := heading.match(group.headers)) and found.names[0] in IDENTITY:
            return nothing, None
        if not heading.answer and is_bookkeeping(heading):
            return loads_in(column), None
        rows = figures(column, loosely=unit_of(heading) is not None)
        if heading.answer or rows.any() or any(map(yes_and_no().find, _some(column))):
            every = self.of_all_codes()
            if found := heading.match(every):
                field = every.fields[found.names[0]]
                if field.essential:
                    return rows | column.where(
                        lambda text: not is_numeric(field) and yes_and_no().find(text) != [0]
                    ), field
                in_use = self.compared or any(field.name in other.headers.fields for other in self.groups)
                return rows if is_factor(field) and not in_use else nothing, field
        return nothing if counts_rows(column, _SHORTEST_COUNT if heading.name else 1) and not unit_of(
            heading
        ) else rows, None

    def _remarks_on_loads(self, heading: Heading, column: Column, group: Group) -> Mask:
        """The rows whose text names a load, its level or a factor; but not one that only repeats the row's own load."""
        is_label = (found := heading.match(group.headers)) and found.names[0] in IDENTITY
        if is_label or heading.name == UNANSWERED or is_result(heading) or not may_bear_on_loads(column.joined):
            return np.zeros(len(self.table), dtype=bool)
        rows = column.where(lambda text: bears_on_loads(text[:_LONGEST_REMARK], group.headers))
        loads = [self.table.columns[entry.place] for entry in group.bound.values() if is_load(entry.field)]
        units = {entry.unit for entry in group.bound.values() if is_load(entry.field)}
        for row in np.flatnonzero(rows).tolist():
            found_loads = _AMOUNT.findall(text := column.text(row)[:_LONGEST_REMARK])
            own = {load.text(row).lstrip("-+−").replace(",", ".") for load in loads}
            rows[row] = has_factor(text) or not all(
                number.replace(",", ".") in own and (not unit or typed_unit(unit) in units)
                for number, unit in found_loads
            )
        if "load_level" not in group.bound:
            rows |= column.where(lambda text: says_service(text) or is_one_of(text, "service_marks"))
        return rows | column.where(says_per_part)

    def _meant_for_words(self, heading: Heading, column: Column, group: Group) -> str | None:
        """The field whose words a column holds, under a header that is nearly its own or says nothing."""
        fields, bound = group.headers.fields, group.bound
        absent = [name for name, field in fields.items() if name not in bound and _is_worded(field)]
        gaps = [name for name, entry in bound.items() if _is_worded(entry.field) and self._has_gap(column, entry.place)]
        name = group.headers.misspelt(heading.name, [*absent, *gaps]) or group.headers.mentioned(heading.name, absent)
        texts = _some(column)
        if name and any(map(_spellings(fields[name]).find, texts)):
            return name
        # Whatever its header, a column in which every cell is `partial` or `full` is a penetration.
        listed = [name for name in absent if name in self.common.fields and fields[name].choices]
        if texts and min(map(len, texts)) >= _SHORTEST_WORD:
            return next((name for name in listed if all(map(_spellings(fields[name]).find, texts))), None)
        return None

    def _has_gap(self, column: Column, place: int) -> bool:
        return bool((column.filled & ~self.table.columns[place].filled).any())


def _about_numbers(heading: Heading, group: Group, foreign: Field | None, where: Mapping[str, str]) -> Message:
    if foreign:
        return message("schedule.of_another_code", field=foreign.name, code=group.code, **where)
    unit, fields = unit_of(heading), group.headers.fields
    free = [
        name
        for name, field in fields.items()
        if name not in group.bound and field.type in ("number", "count")
        if unit is None or field.unit.dimension == unit.dimension
    ]
    if name := group.headers.misspelt(heading.name, free):
        return _if_it_is(name, heading, group, where)
    everyday = vocabulary("offered")
    offered = [message("schedule.titled", name=name, title=fields[name].title) for name in free if name in everyday]
    among = message("schedule.in_such_units", fields=offered) if unit and offered else ""
    key = "schedule.unread_numbers" if heading.name else "schedule.unheaded_numbers"
    return message(key, answer=to_type(heading.label, ANY_FIELD), among=among, **where)


def _if_it_is(name: str, heading: Heading, group: Group, where: Mapping[str, str]) -> Message:
    if name in group.bound:
        return message("schedule.second_column", field=name, **where)
    title = group.headers.fields[name].title
    return message("schedule.misspelt", field=name, title=title, answer=to_type(heading.label, name), **where)


def _some(column: Column) -> list[str]:
    return [text for text in column.texts[:_CELLS_TRIED] if text]


def _is_worded(field: Field) -> bool:
    return bool(field.choices or field.words or field.type == "yes/no")


def _spellings(field: Field) -> Spellings[str] | Spellings[float]:
    return choices_of(field) if field.choices else Spellings(field.words.items()) if field.words else yes_and_no()
