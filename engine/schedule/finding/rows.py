"""Telling joints from repeated headers, subtitles, totals and signatures."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...basics.arrays import Indices, Mask
from ...basics.errors import WeldcodeError
from ...basics.words import nearest
from ..columns.binding import Heading, bind
from ..columns.bookkeeping import is_bookkeeping
from ..columns.headers import Headers, is_numeric
from ..columns.roles import is_load
from ..grid import Sheet
from ..notation.known_words import choices_of, flaw
from ..notation.numbers import DATE
from ..notation.vocabulary import footer_pattern
from .figures import has_digit, is_figure, is_zero
from .layout import NUMBER_LIKE, Layout, is_units_row, layout_at
from .remarks import row_remark
from .totals import Totals

_LONGEST_NOTE = 3  # cells in a row of words that is not a joint
_LONGEST_NUMBER = 25
_MARKS_COMPARED = 200
_SHORT_RUN, _LONG_RUN = 5, 10_000  # rows
_BARE = re.compile(r"[-+−±]?\d[\d ]*(?:[.,]\d+)?")
_NUMBERED_NOTE = re.compile(r"\d{1,2}[.)] ?[^\W\d]{2}")
_MARK = re.compile(r"(?=.*\d)[^\s:]{1,20}|\w{1,3} \d+|\w{1,2}")


def _may_be_load(heading: Heading) -> bool:
    return bool(heading.name) and not heading.ignored and not is_bookkeeping(heading)


def _is_data(text: str) -> bool:
    """A number or a failed attempt at one; not a date beside a signature, nor a numbered note."""
    if NUMBER_LIKE.match(text):
        return not DATE.fullmatch(text) and (len(text) < _LONGEST_NUMBER or "|" in text)
    return flaw(text) is not None


@dataclass(frozen=True)
class Sorted:
    joints: Indices
    notes: Indices
    like_totals: list[int]  # joints that begin with a word such as Total
    apart: list[int]  # those of them that are no load case of the joint above


class RowSorter:
    def __init__(self, sheet: Sheet, layout: Layout, headers: Headers, prefix: str) -> None:
        self.sheet, self.layout, self.headers, self.prefix = sheet, layout, headers, prefix
        self.bound = bind(layout.headings, headers)
        self.choices = {e.place: choices_of(e.field) for e in self.bound.values() if e.field.choices}
        fields = {
            at: headers.fields[found.names[0]]
            for at, one in enumerate(layout.headings)
            if (found := one.match(headers))
        }
        self.numeric = [place for place, field in fields.items() if is_numeric(field)]
        # Where a load may stand: under one, or under a header that is not known to be harmless.
        self.loads = [
            at for at, one in enumerate(layout.headings) if (is_load(fields[at]) if at in fields else _may_be_load(one))
        ]

    def sort(self, rows: Indices) -> Sorted:
        """Only rows in doubt are looked at one by one."""
        joint = np.zeros(len(rows), dtype=bool)
        for place, choices in self.choices.items():
            joint |= self._where(rows, ~joint, place, choices.find)
        idle = self._filled_down(rows, joint)
        footer = self._footers(rows, ~joint & ~idle)
        for place in self.numeric:
            joint |= self._where(rows, ~joint & ~footer & ~idle, place, _is_data)
        loaded = self._loaded(rows, ~joint & ~idle)
        joint |= loaded & ~footer
        marks = self._mark_shapes(rows[joint][:_MARKS_COMPARED])
        header = [self.sheet.row(row) for row in range(self.layout.first, self.layout.last + 1)]
        note, header_end = idle.copy(), -1
        for place in np.flatnonzero(~joint & ~idle).tolist():
            if (row := int(rows[place])) <= header_end:
                continue
            cells = self.sheet.row(row)
            if not loaded[place] and (cells in header or self.headers.count(cells) >= max(2, min(4, len(self.bound)))):
                header_end = self._end_of_repeated_header(row)
                joint[place : rows.searchsorted(header_end, side="right")] = False
            elif is_units_row(cells, self.headers):
                raise self._second_header(row)
            elif not footer[place] and self._is_joint(cells, marks):
                joint[place] = True
            else:
                note[place] = True
        kept = self._no_totals(rows[footer & note], rows[joint], rows[~joint])
        case = self.sheet.columns[self.bound["case"].place] if "case" in self.bound else None
        apart = [row for row in kept if not (case and footer_pattern().match(case.text(row)))]
        is_kept = np.isin(rows, kept)
        return Sorted(rows[joint | is_kept], rows[note & ~is_kept], kept, apart)

    def may_hold_load(self, row: int) -> bool:
        """Of a row above the header: it has numbers that a joint could own, with no bookkeeping before them."""
        cells = self.sheet.row(row)
        filled = [at for at, cell in enumerate(cells) if cell and (not at or cell != cells[at - 1])]
        if len(filled) > 2 and [cells[at] for at in filled] == [str(nth + 1) for nth in range(len(filled))]:
            return False
        bare = [
            at
            for before, at in zip([None, *filled], filled, strict=False)
            if _BARE.fullmatch(cells[at]) and not is_zero(cells[at])
            if before is None or not is_bookkeeping(Heading("", cells[before]))
        ]
        return len(bare) > 1 or any(at in self.loads for at in bare)

    def _loaded(self, rows: Indices, among: Mask) -> Mask:
        loaded = np.zeros(len(rows), dtype=bool)
        for place in self.loads:
            loaded |= self._where(rows, among & ~loaded, place, partial(self._is_load, place))
        across = [top for top, left, _, right in self.sheet.merged if right - left > 1] if loaded.any() else []
        for at in np.flatnonzero(loaded & np.isin(rows, across)).tolist():  # a subtitle merged over the columns
            loaded[at] = len(set(self.sheet.row(rows[at])) - {""}) > 1
        return loaded

    def _is_load(self, place: int, text: str) -> bool:
        if _NUMBERED_NOTE.match(text) or DATE.fullmatch(text):
            return False
        if place in self.numeric:
            return has_digit(text) and (len(text) < _LONGEST_NUMBER or is_figure(text[:_LONGEST_NUMBER]))
        return is_figure(text) and not is_zero(text) and not flaw(text)

    def _filled_down(self, rows: Indices, joint: Mask) -> Mask:
        """Rows with nothing in any column that matters; and formulas below the last joint that give no number."""
        idle: Mask = ~joint & ((~joint).sum() > _LONG_RUN)
        for place in {*self.loads, *(entry.place for entry in self.bound.values())} if idle.any() else ():
            idle &= ~self.sheet.columns[place].filled[rows]
        if self.sheet.computed is not None and (computed := self.sheet.computed[rows] & ~joint).sum() > _SHORT_RUN:
            computed[: np.flatnonzero(joint).max(initial=-1) + 1] = False
            for place in {*self.loads, *self.numeric}:
                computed &= ~self._where(
                    rows, computed, place, lambda text: is_figure(text) and not is_zero(text) and not flaw(text)
                )
            # Of those with an error or no result, the first is left to speak for all.
            flawed = np.logical_or.reduce([rows < 0, *(self._where(rows, computed, at, flaw) for at in self.numeric)])
            computed[np.flatnonzero(flawed)[:1]] = False
            idle |= computed
        return idle

    def _no_totals(self, footers: Indices, joints: Indices, others: Indices) -> list[int]:
        """The rows that begin like a footer, but hold a load that is no total, or several other such numbers."""
        marks = self.sheet.columns[self.bound["id"].place] if "id" in self.bound else None
        totals, kept = Totals(self.sheet, joints, others, marks), []
        for row in footers.tolist():
            cells = self.sheet.row(row)
            loads = [at for at in self.loads if cells[at] and self._is_load(at, cells[at]) and not is_zero(cells[at])]
            sizes = [at for at in self.numeric if at not in self.loads and _is_data(cells[at])]
            if len(set(cells) - {""}) == 1 or row_remark(self.sheet, row, self.headers, self.prefix).ignored:
                continue
            first = next(at for at, cell in enumerate(cells) if cell)
            word = footer_pattern().match(cells[first])
            # Under `case` the word names a load case, unless that column also opens every row of several joints.
            is_case = (
                "case" in self.bound
                and first == self.bound["case"].place
                and (first > 0 or joints.searchsorted(row) < 2)
            )
            is_total = partial(totals.holds_total, row) if word and word[1] and not is_case else lambda _: False
            if not all(map(is_total, loads)) or len(sizes) - sum(map(is_total, sizes)) > 2:
                kept.append(row)
        return kept

    def refuse_joints_above(self, rows: Indices) -> None:
        """Sorting a sheet may carry its header down among the joints, which must not then pass for titles."""
        for row in rows.tolist():
            cells = self.sheet.row(row)
            numbers = sum(_is_data(cells[entry.place]) for entry in self.bound.values() if is_numeric(entry.field))
            if numbers > 1 and any(choices.find(cells[place]) for place, choices in self.choices.items()):
                raise WeldcodeError("schedule.joint_above_header", row=self.prefix + self.sheet.row_name(row))

    def refuse_numbers_merged_across(self, rows: Indices) -> None:
        """One number may serve two thicknesses, but not a length and the number of runs."""
        fields = {entry.place: entry.field for entry in self.bound.values() if is_numeric(entry.field)}
        for top, left, _, right in self.sheet.merged:
            under = [field for place, field in fields.items() if left <= place <= right]
            if (
                len({field.unit.dimension for field in under}) > 1
                and not any(left <= place <= right for place in self.choices)
                and _is_data(self.sheet.columns[left].text(top))
                and top in rows
            ):
                cell = self.prefix + self.sheet.address(top, left)
                raise WeldcodeError("schedule.merged_across", cell=cell, fields=[field.name for field in under])

    def _where(self, rows: Indices, among: Mask, place: int, test: Callable[[str], object]) -> Mask:
        found = np.zeros(len(rows), dtype=bool)
        if among.any():
            found[among] = self.sheet.columns[place].take(rows[among]).where(test)
        return found

    def _footers(self, rows: Indices, among: Mask) -> Mask:
        """Rows that begin with a word such as Total, unless it is the load case of a joint."""
        footer, unseen = np.zeros_like(among), among.copy()
        for place, column in enumerate(self.sheet.columns):
            footer |= self._where(rows, unseen, place, footer_pattern().match)
            unseen &= ~column.filled[rows]
        if mark := self.bound.get("id") or self.bound.get("joint"):
            footer &= ~self._where(rows, footer, mark.place, lambda text: not footer_pattern().match(text))
        return footer

    def _mark_shapes(self, rows: Indices) -> set[str]:
        marks = [self.sheet.columns[self.bound["id"].place].text(row) for row in rows] if "id" in self.bound else []
        return {_shape(mark) for mark in marks}

    def _is_joint(self, cells: list[str], marks: set[str]) -> bool:
        """Whether a row with no number and no known word in the columns that all codes share is a joint."""
        texts = {cells[entry.place] for entry in self.bound.values()} - {""}
        return (
            self.sheet.records
            or len(texts) > _LONGEST_NOTE
            or self._names_members(cells)
            or any(_shape(text) in marks or (_MARK.fullmatch(text) and not DATE.fullmatch(text)) for text in texts)
            or any(nearest(cells[place][:100], choices.exact) for place, choices in self.choices.items())
            or (len(set(cells)) > 2 and any(map(_is_data, cells)))
        )

    def _names_members(self, cells: list[str]) -> bool:
        """It gives only more members or another end. In the first column such a text is more likely a subtitle."""
        places = {self.bound[name].place for name in ("element", "end") if name in self.bound} - {0}
        return "element" in self.bound and {at for at, cell in enumerate(cells) if cell} <= places

    def _end_of_repeated_header(self, row: int) -> int:
        """A header that differs from the first would have the rows below it misread."""
        again = layout_at(self.sheet, row, self.headers, self.prefix)
        for name, entry in bind(again.headings, self.headers).items():
            first = self.bound.get(name)
            if first is None or first.place != entry.place:
                raise self._second_header(row)
            # The same names may be repeated without their row of units.
            same_name = again.headings[entry.place].name == self.layout.headings[entry.place].name
            if entry.unit != first.unit and (entry.stated or not same_name):
                raise self._second_header(row)
        return again.last

    def _second_header(self, row: int) -> WeldcodeError:
        return WeldcodeError("schedule.second_header", row=self.prefix + self.sheet.row_name(row))


def _shape(mark: str) -> str:
    return re.sub(r"\d+", "0", mark)
