"""Reading a column under its field. Each distinct cell is read once."""

import datetime
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NoReturn

import numpy as np

from ...basics.arrays import Array, Floats, Mask
from ...basics.messages import Message, message
from ...basics.units import Amount, Unit
from ...basics.words import nearest, nearest_few
from ...library.model import Field
from ..drawing.designation import CARRIERS, NotADesignation, read_designation
from ..drawing.facts import Saying
from ..drawing.loads import is_load, read_load
from ..drawing.materials import family_of, read_material
from ..grid import Column, Percent, WithUnit
from ..notation.forms import BARE_SIZES, offered, words_in
from ..notation.group_lines import parse_lines
from ..notation.known_words import choices_of, flaw, yes_and_no
from ..notation.numbers import LARGEST, Marks, Unreadable, from_percent, parse_amount, symbols
from ..notation.vocabulary import Spellings, quoted

_MOST_SUGGESTIONS = 200
_MOST_LISTED = 16

# The other codes under which a field's text is a choice.
Elsewhere = Callable[[str, str], list[str]]


@dataclass(frozen=True)
class Read:
    """What each distinct cell of a column holds."""

    values: Array  # numbers, blank NaN; or words or lines, blank None
    inches: Mask
    faults: dict[int, Message]
    said: dict[int, Saying]  # what cells in the drawing's words say besides their own value


def read_column(
    column: Column, field: Field, unit: Unit, marks: Marks, elsewhere: Elsewhere, whole: bool = False
) -> Read:
    """Only a caller that reads the `whole` row can take in a cell that says more than one value of its own field."""
    size, numeric = len(column.cells), field.type not in ("word", "lines")
    read = Read(np.full(size, np.nan if numeric else None), np.zeros(size, dtype=bool), {}, {})
    places = np.flatnonzero(column.texts.astype(bool))
    if (
        field.type in ("number", "count")
        and field.name not in CARRIERS
        and (plain := _plain_numbers(column.cells[places].tolist(), marks)) is not None
    ):
        read.values[places], read.inches[places] = plain * unit.size, unit.imperial
    else:
        read_cell = _CellReader(field, unit, marks, elsewhere)
        for place in places.tolist():
            try:
                found = read_cell(column.cells[place], column.texts[place])
                read.values[place], read.inches[place] = (
                    _own_value(read, place, found, field, whole) if isinstance(found, Saying) else found
                )
            except Unreadable as fault:
                read.faults[place] = fault.message
    if numeric:
        _refuse_impossible(read, column, field)
    return read


def _own_value(read: Read, place: int, saying: Saying, field: Field, whole: bool) -> tuple[object, bool]:
    """The rest of what the cell says is kept for `supply`."""
    own = [fact for fact in saying.facts if fact.field == field.name and fact.firm and len(fact.values) == 1]
    others = tuple(fact for fact in saying.facts if fact not in own)
    if not whole and (others or saying.extreme is not None):
        raise Unreadable("drawing.one_value", text=saying.text)
    if others or saying.notices or saying.extreme is not None:
        read.said[place] = replace(saying, facts=saying.facts if others else ())
    return (own[0].values[0], own[0].inches) if own else (read.values[place], False)


def _plain_numbers(cells: list[object], marks: Marks) -> Floats | None:
    """All the cells at once, if each is a number or bare digits."""
    kinds = set(map(type, cells))
    if kinds == {str}:
        text = "\n".join(cells)  # type: ignore[arg-type]
        if re.search(r"[^-+0-9.,eE\n]", text) or ("," in text and not marks.comma) or ("." in text and not marks.point):
            return None
        cells = [*text.replace(",", ".").split("\n")] if "," in text and text.count("\n") < len(cells) else cells
    elif not kinds <= {int, float}:
        return None
    try:
        numbers = np.array(cells, dtype=float)
    except (ValueError, OverflowError):
        return None
    return numbers if (np.abs(numbers) <= LARGEST).all() else None


def _refuse_impossible(read: Read, column: Column, field: Field) -> None:
    known = ~np.isnan(read.values)
    if field.type == "count":
        for place in np.flatnonzero(known & (read.values != np.round(read.values))).tolist():
            read.faults[place] = message("schedule.not_whole", text=column.texts[place])
    if field.range:
        allowed = {"range": str(field.range.scaled(1 / field.unit.size)), "unit": _after_number(field.unit)}
        for place in np.flatnonzero(known & ~field.range.holds(read.values)).tolist():
            amount = Amount(float(read.values[place]), field.unit.dimension)
            read.faults[place] = message("schedule.out_of_range", amount=amount, **allowed)
    read.values[list(read.faults)] = np.nan


def _after_number(unit: Unit) -> dict[str, str]:
    return {lang: f" {text}".rstrip() for lang, text in symbols(unit).items()}


class _CellReader:
    def __init__(self, field: Field, unit: Unit, marks: Marks, elsewhere: Elsewhere) -> None:
        self.field, self.unit, self.marks, self.elsewhere = field, unit, marks, elsewhere
        self.choices = choices_of(field)
        self.words = Spellings(field.words.items())
        self.refused = Spellings(field.refused.items())
        self.suggestions = 0

    def __call__(self, cell: object, text: str) -> tuple[object, bool] | Saying:
        if wrong := flaw(text):
            raise Unreadable(wrong.key, text)
        if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
            raise Unreadable("schedule.date", text=text.removesuffix(" 00:00:00"))
        self._refuse_ambiguous(text)
        if self.field.name in CARRIERS:
            if saying := self._as_drawn(text, self.marks if isinstance(cell, str) else Marks()):
                return saying
            raise Unreadable("drawing.not_understood", text=text, part=quoted(text))
        if self.field.type == "word" and self.field.choices and not self._choices(text):
            return self._as_drawn(text, self.marks) or self._unknown_word(text)
        if not self.field.choices and self.field.name == "consumable":
            return self._as_drawn(text, self.marks) or (text, False)
        try:
            return self._plain(cell, text)
        except Unreadable:
            if self.field.type in ("number", "count") and (saying := self._as_drawn(text, self.marks)):
                return saying
            raise

    def _refuse_ambiguous(self, text: str) -> None:
        if self.field.refused and text not in self.choices.exact and (advice := self.refused.find(text)):
            raise Unreadable("schedule.refused_word", text=text, advice=advice[0])

    def _as_drawn(self, text: str, marks: Marks) -> Saying | None:
        if family_of(self.field):
            return read_material(text, self.field, self._known)
        if is_load(self.field):
            return read_load(text, self.field, self.unit, marks)
        try:
            return None if self.field.forms else read_designation(text, self.field, self.unit, marks)
        except NotADesignation:
            return None

    def _known(self, text: str) -> str | None:
        self._refuse_ambiguous(text)
        return keys[0] if len(keys := self._choices(text)) == 1 else None

    def _choices(self, text: str) -> list[str]:
        if text in self.field.choices:
            return [text]
        return words_in(text, self.field.forms, self.choices) if self.field.forms else self.choices.find(text)

    def _plain(self, cell: object, text: str) -> tuple[object, bool]:
        match self.field.type:
            case "word":
                return self._word(text), False
            case "yes/no":
                if not (answers := yes_and_no().find(text)):
                    raise Unreadable("schedule.not_yes_or_no", text=text)
                return answers[0], False
            case "lines":
                lines, unit = parse_lines(text, self.unit, self.marks)
                return lines, unit.imperial
        return self._number(cell, text)

    def _number(self, cell: object, text: str) -> tuple[float, bool]:
        if isinstance(cell, Percent):
            return from_percent(cell.share, self.unit), False
        if isinstance(cell, int | float) and abs(cell) <= LARGEST:
            return cell * self.unit.size, self.unit.imperial
        if self.field.words and (numbers := self.words.find(text)):
            return numbers[0] * self.field.unit.size, False
        try:
            number, unit = parse_amount(text, self.unit, Marks() if isinstance(cell, WithUnit) else self.marks)
        except Unreadable:
            if self.field.words and (near := self._nearest(text, list(self.field.words))):
                raise Unreadable("schedule.unknown_word_near", text=text, near=near) from None
            raise
        return number * unit.size, unit.imperial

    def _word(self, text: str) -> str:
        keys = self._choices(text) if self.field.choices else [text]
        if len(keys) > 1:
            raise Unreadable("schedule.ambiguous_word", text=text, choices=keys)
        return keys[0]

    def _unknown_word(self, text: str) -> NoReturn:
        if self.suggestions < _MOST_SUGGESTIONS and (codes := self.elsewhere(self.field.name, text)):
            raise Unreadable("schedule.word_of_other_code", text=text, codes=codes)
        if self.field.forms:
            self.suggestions += 1
            known = self.choices.exact if self.suggestions <= _MOST_SUGGESTIONS else ()
            # Bare sizes would be offered for a tube or a plate, and mean an angle.
            names = nearest_few(
                text[:100], [name for name in known if "(" not in name and not BARE_SIZES.fullmatch(name)]
            )
            raise Unreadable("schedule.unknown_name", text=text, near=names or "–", forms=offered(self.field.forms))
        near, family = self._nearest(text, list(self.choices.exact)), family_of(self.field)
        listed: list[object] = [choice.label or key for key, choice in self.field.choices.items()]
        listed = [*listed[:_MOST_LISTED], *(["…"] if len(listed) > _MOST_LISTED else [])]
        if not family:
            raise Unreadable(f"schedule.unknown_word{'_near' if near else ''}", text=text, near=near, choices=listed)
        # One letter makes another steel, so a near name is never offered as what was meant.
        if near and text.isascii() != near.isascii() and re.findall(r"\d", text) == re.findall(r"\d", near):
            raise Unreadable("schedule.unknown_grade_near", text=text, near=near)
        others = nearest_few(text[:100], self.field.choices) if near else ()
        raise Unreadable(f"drawing.unknown_{family}", text=text, others=others or listed)

    def _nearest(self, text: str, known: list[str]) -> str | None:
        self.suggestions += 1
        return nearest(text[:100], known) if self.suggestions <= _MOST_SUGGESTIONS else None
