"""What a joint's first load case says of the joint holds for the cases below it. A load is never carried down."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from ...basics.arrays import Indices, Mask
from ...basics.messages import message
from ...library.model import Field
from ..columns.roles import CASE, EITHER, JOINT, owner
from ..doubts import Doubts
from ..grid import Column
from ..notation.known_words import yes_and_no
from ..notation.vocabulary import alternatives, loose
from .dittos import is_ditto, without_dittos
from .table import Table, firsts_of, so_far

_KIND = ("weld", "joint")
_UNITY = {"1", "1.0", "1.00"}


def _sameness(column: Column) -> Indices:
    """A number for each row's text, however it is spelt; -1 for a blank."""
    codes = pd.factorize(np.array([text and loose(text) for text in column.texts], dtype=object))[0]
    return np.where(column.filled & ~column.where(is_ditto), codes[column.codes], -1)


def _is_not_no(text: str) -> bool:
    return yes_and_no().find(text) != [0]


class LoadCases:
    def __init__(self, table: Table, fields: Mapping[int, Field]) -> None:
        """`fields` are by the place of their columns."""
        self.table, self.fields, self.rows = table, fields, np.arange(len(table))
        self.places = {field.name: place for place, field in fields.items()}
        self.owners = {place: owner(field) for place, field in fields.items() if field.name != "id"}
        self._same: dict[int, Indices] = {}

    def marked(self) -> Table:
        """With the joint's mark in each of its load cases."""
        if "id" not in self.places or (marked := self._filled("id")).all():
            return self.table
        breaks = self.table.breaks if self.table.breaks is not None else False
        above = np.maximum.accumulate(np.where(marked | breaks, self.rows, 0))
        new_case = self._new_case(above)
        fits = ~self._differs(firsts_of(self._marks())[above]) | (new_case & ~self._filled("weld"))
        fits &= self._any_filled(CASE) & (new_case | ~self._filled("case"))
        # Below a row that is another joint, with no mark of its own, nothing is the marked joint's.
        joined = ~marked & marked[above] & ~so_far(~marked & ~fits, above)
        table = self.table.copied({self.places["id"]: np.where(joined, above, self.rows)})
        if joined.any():
            table = without_dittos(table)
            rows = self.table.row_list(joined)
            table = replace(table, notices=[*table.notices, message("schedule.marks_carried", rows=rows)])
        return table

    def described(self) -> Table:
        """Of a table that is `marked`: with the joint's own cells in each of its load cases."""
        if "id" not in self.places or ((firsts := firsts_of(self._marks())) == self.rows).all():
            return self.table
        blanks = {at: self._gaps(at) for at in range(len(self.table.columns))}
        gaps = {at: rows for at, blank in blanks.items() if (rows := blank & ~blank[firsts]).any()}
        if not gaps:
            return replace(self.table, firsts=firsts)
        # Two joints may share a mark: each then has its own kind, or describes itself anew for the same load case.
        kinds = [self.places[name] for name in _KIND if name in self.places]
        apart = self._differs(firsts, kinds) | (self._filled("weld") & ~self._new_case(firsts) & self._differs(firsts))
        # A first row with no load and no case is only the joint's description.
        loaded = self._any_filled(CASE)
        bare = np.isin(self.rows, firsts[loaded & ~apart]) & ~loaded & ~self.table.faulty
        sources, overruled = {}, {}
        for place, rows in gaps.items():
            rows = rows & ~apart & (bare[firsts] | (self.owners.get(place) == JOINT)) & ~self._replaced(place, firsts)
            if rows.any():
                sources[place] = np.where(rows, firsts, self.rows)
                overruled[place] = rows & so_far(self._differs(firsts, [place]), firsts) & (place in self.fields)
        table = replace(self.table.copied(sources), firsts=np.where(apart, self.rows, firsts), overruled=overruled)
        if carried := [self.table.headings[place].label for place in sources if place in self.fields]:
            table = replace(table, notices=[*table.notices, message("schedule.carried", headers=carried)])
        table = without_dittos(table)
        return table.take(np.flatnonzero(~bare)) if bare.any() else table

    def _marks(self) -> Indices:
        """A row with no mark is a joint by itself."""
        column = self.table.columns[self.places["id"]]
        return np.where(column.filled, pd.factorize(column.texts)[0][column.codes], -1 - self.rows)

    def _gaps(self, place: int) -> Mask:
        column = self.table.columns[place]
        return ~column.filled | column.where(is_ditto) if self.table.has_dittos else ~column.filled

    def _filled(self, name: str) -> Mask:
        return self.table.columns[self.places[name]].filled if name in self.places else self.rows < 0

    def _any_filled(self, whose: str) -> Mask:
        filled = [self.table.columns[place].filled for place, found in self.owners.items() if found == whose]
        found: Mask = np.logical_or.reduce([self.rows < 0, *filled])
        return found

    def _sameness(self, place: int) -> Indices:
        if place not in self._same:
            self._same[place] = _sameness(self.table.columns[place])
        return self._same[place]

    def _new_case(self, joints: Indices) -> Mask:
        if "case" not in self.places:
            return self.rows < 0
        cases = self._sameness(self.places["case"])
        new: Mask = (cases >= 0) & (firsts_of(joints * (cases.max() + 2) + cases + 1) == self.rows)
        return new

    def _differs(self, others: Indices, places: list[int] | None = None) -> Mask:
        """Whether a row says something else of the joint than another row does."""
        differs = self.rows < 0
        for place in [at for at, whose in self.owners.items() if whose == JOINT] if places is None else places:
            own = self._sameness(place)
            differs |= (own >= 0) & (own[others] >= 0) & (own != own[others])
        return differs

    def _replaced(self, place: int, firsts: Indices) -> Mask:
        """Where a case gives the same thing in another column, such as a throat for a leg."""
        name = self.fields[place].name if place in self.fields else None
        others = [self._filled(other) for names in alternatives() if name in names for other in names]
        found: Mask = np.logical_or.reduce([self.rows < 0, *(filled & ~filled[firsts] for filled in others)])
        return found


def ask_about_cases(table: Table, fields: Mapping[int, Field], set_fields: Mapping[str, Mask], doubts: Doubts) -> None:
    """A factor may be the joint's or one case's; and a blank cannot repeat two cases that differ."""
    for place, field in fields.items() if table.firsts is not None else ():
        column, label = table.columns[place], table.headings[place].label
        if (rows := table.overruled.get(place)) is not None and rows.any():
            doubts.hold(label, message("schedule.cases_differ", header=label, rows=table.row_list(rows)), rows)
        if owner(field) == EITHER and not column.filled.all():
            telling = column.where(_is_not_no if field.type == "yes/no" else lambda text: loose(text) not in _UNITY)
            rows = table.with_later_cases(telling) & ~column.filled & ~set_fields.get(field.name, np.False_)
            question = message("schedule.only_first_case", header=label, field=field.name, rows=table.row_list(rows))
            doubts.hold_if_blank(field.name, question, rows)
