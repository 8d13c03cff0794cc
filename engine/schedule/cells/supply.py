"""Filling blank fields from what other cells say of them, and finding the cells that contradict each other."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from ...basics.arrays import Array, Indices, Mask
from ...basics.messages import Message, message
from ...library.drawing_fields import value_of
from ...library.library import Library
from ...library.model import Field
from ..drawing.designation import CARRIERS
from ..drawing.drawn import Claim, Drawn
from ..drawing.facts import Fact, Said, Saying, Value
from ..finding.table import Table, shortened
from ..model import SET, Columns, Problem, categorical
from ..notation.vocabulary import quoted
from .designations import said_by_headers
from .filling import Filling, Group, faulty_rows

_LAPPED = ("lap", "angles")
_MOST_LOADS = 6  # with two values each, in one row; every combination is checked
_MOST_NOTICES = 20
_DEFAULT = -2  # in place of a column


def supply(
    table: Table, groups: list[Group], filling: Filling, library: Library
) -> tuple[Columns, Drawn, list[Message]]:
    """Contradictions are added to the filling's problems."""
    columns = filling.columns()
    said = [each for each in (*filling.said, *said_by_headers(table, groups)) if each.sayings and len(each.rows)]
    supplier = _Supplier(table, filling, columns)
    for group in groups:
        if own := [each for each in said if group.code and np.isin(each.rows[0], group.rows)]:
            assert group.code is not None
            supplier.supply(group, own, {field.name for field in library.code(group.code).read_fields()})
    notices = {repr(notice): notice for each in said for one in each.sayings.values() for notice in one.notices}
    told = list(notices.values())[:_MOST_NOTICES]
    if len(notices) > _MOST_NOTICES:
        told.append(message("drawing.more_read", count=len(notices) - _MOST_NOTICES))
    if supplier.extremes:
        told.append(message("drawing.extremes", fields=shortened(list(supplier.extremes))))
    return supplier.columns(), Drawn(supplier.origins, supplier.claims), told


def _by_saying(said: Said) -> Iterator[tuple[Saying, Indices]]:
    order = np.argsort(said.codes, kind="stable")
    starts = np.searchsorted(said.codes[order], np.arange(max(said.sayings) + 2))
    for code, saying in said.sayings.items():
        if saying.facts and len(rows := said.rows[order[starts[code] : starts[code + 1]]]):
            yield saying, rows


class _Supplier:
    def __init__(self, table: Table, filling: Filling, columns: Columns) -> None:
        self.table, self.filling, self.read = table, filling, columns
        self.values: dict[str, Array] = {}  # of the fields that some cell speaks of
        self.inches = dict(columns.inches)
        self.origins: dict[str, Array] = {}
        self.extremes: dict[str, Array] = {}
        self.claims: list[Claim] = []

    def columns(self) -> Columns:
        words = {name: categorical(values) for name, values in self.values.items() if values.dtype == object}
        numbers = {name: values for name, values in self.values.items() if name not in words}
        return replace(
            self.read,
            numbers={name: column for name, column in {**self.read.numbers, **numbers}.items() if name not in CARRIERS},
            words={name: column for name, column in {**self.read.words, **words}.items() if name not in CARRIERS},
            inches=self.inches,
            extremes=self.extremes,
        )

    def supply(self, group: Group, said: list[Said], in_use: set[str]) -> None:
        steps = []
        for each in said:
            self._note_extremes(each)
            for saying, rows in _by_saying(each):
                if each.place is not None:
                    self.claims.append(Claim(each.place, rows, saying))
                steps += [(each, saying, fact, rows) for fact in saying.facts]
        # Cells before defaults; the joint before its sides; what is sure before what is open.
        steps.sort(key=lambda it: (it[0].place is None, it[2].field == "sides", not it[2].firm, len(it[2].values)))
        for each, saying, whole, all_rows in steps:
            for fact, rows in self._by_joint(group, whole, all_rows):
                if fact.field in group.headers.fields and len(rows):
                    self._apply(group, each, saying, fact, rows, fills=not fact.implied or fact.field in in_use)
        for each, saying, fact, rows in steps:
            if fact.field == "runs" and each.field == "length":
                self._doubt_runs(group, each, saying, fact, rows)
        self._limit_extremes(group)

    def _note_extremes(self, said: Said) -> None:
        if others := {code: saying.extreme for code, saying in said.sayings.items() if saying.extreme is not None}:
            by_code = np.full(max(int(said.codes.max()), *others) + 1, np.nan)
            by_code[list(others)] = list(others.values())
            self.extremes.setdefault(said.field, np.full(len(self.table), np.nan))[said.rows] = by_code[said.codes]

    def _limit_extremes(self, group: Group) -> None:
        if len(self.extremes) > _MOST_LOADS:
            rows = group.rows[sum(~np.isnan(other[group.rows]) for other in self.extremes.values()) > _MOST_LOADS]
            for other in self.extremes.values():
                other[rows] = np.nan
            fault = Problem(None, None, message("drawing.many_extremes", limit=_MOST_LOADS))
            self.filling.problems.append((rows, lambda _: fault))

    def _column(self, field: Field) -> Array:
        name, size = field.name, len(self.table)
        if name not in self.values:
            if field.type == "word":
                cells = np.asarray(self.read.words.get(name, np.full(size, None)), dtype=object)
                self.values[name] = np.where(pd.isna(cells), None, cells)  # type: ignore[call-overload]
            else:
                self.values[name] = self.read.numbers.get(name, np.full(size, np.nan)).copy()
        return self.values[name]

    def _now(self, group: Group, name: str, rows: Indices) -> Array:
        """Without making a column for a field that has none."""
        is_there = name in self.values or name in self.read.words or name in self.read.numbers
        return self._column(group.headers.fields[name])[rows] if is_there else np.full(len(rows), np.nan)

    def _by_joint(self, group: Group, fact: Fact, rows: Indices) -> Iterator[tuple[Fact, Indices]]:
        """A lap welded on both sides has a run at the end of each part, whereas its `sides` counts lapped faces."""
        if fact.field != "sides":
            yield fact, rows
            return
        lapped = np.isin(self._now(group, "joint", rows).astype(object), _LAPPED)
        yield fact, rows[~lapped]
        plain = lapped & ~pd.isna(self._now(group, "length", rows)) & pd.isna(self._now(group, "section", rows))
        if fact.values != (1.0,):
            yield replace(fact, field="runs", firm=False), rows[plain]

    def _apply(self, group: Group, said: Said, saying: Saying, fact: Fact, rows: Indices, fills: bool) -> None:
        name, field = fact.field, group.headers.fields[fact.field]
        values = [value_of(value, field) or value if isinstance(value, str) else value for value in fact.values]
        if isinstance(values[0], float) and field.range and not field.range.holds(np.array(values[0])):
            self._refuse(said, rows, message("drawing.wrong_column", text=quoted(saying.text), field=said.field))
            return
        by_default = self.filling.from_defaults.get(name)
        now = self._now(group, name, rows)
        blank = pd.isna(now)
        if by_default is not None and said.place is not None and fact.firm:
            blank |= by_default[rows]
        if fact.firm and said.place is not None:
            self._contradict(group, said, saying, name, rows[~blank & ~_agrees(now, values)])
        if not (fills and blank.any()) or (values[0] is None and pd.isna(now).all()):
            return
        rows = rows[blank]
        self._column(field)[rows] = np.nan if values[0] is None and field.type != "word" else values[0]
        if fact.inches or name in self.inches:
            self.inches.setdefault(name, np.zeros(len(self.table), dtype=bool))[rows] = fact.inches
        if said.place is None:
            self.filling.from_defaults.setdefault(name, np.zeros(len(self.table), dtype=bool))[rows] = True
            return
        self.origins.setdefault(name, np.full(len(self.table), -1, dtype=np.int16))[rows] = said.place
        if by_default is not None:
            by_default[rows] = False

    def _doubt_runs(self, group: Group, said: Said, saying: Saying, fact: Fact, rows: Indices) -> None:
        """Beside a leg of 6, 6x200 is more likely its size and length than six runs."""
        if "runs" in self.origins:
            alike = [self._now(group, name, rows) == fact.values[0] for name in ("leg", "throat")]
            doubtful = rows[(self.origins["runs"][rows] == said.place) & np.logical_or(*alike)]
            self._refuse(said, doubtful, message("drawing.size_or_runs", text=quoted(saying.text)))

    def _refuse(self, said: Said, rows: Indices, fault: Message) -> None:
        same = np.zeros(len(rows), dtype=np.int8)
        self.filling.problems.append(faulty_rows(self.table, said.field, said.place, rows, same, {0: fault}))

    def _contradict(self, group: Group, said: Said, saying: Saying, name: str, rows: Indices) -> None:
        if not len(rows):
            return
        own = said.place
        places = np.full(len(rows), group.bound[name].place if name in group.bound else _DEFAULT)
        if name in self.origins:
            places = np.where(self.origins[name][rows] >= 0, self.origins[name][rows], places)
        title = group.headers.fields[name].title

        def problem(nth: int) -> Problem:
            assert own is not None
            row, place = int(rows[nth]), int(places[nth])
            cell = SET if place == _DEFAULT else self.table.address(row, place)
            other = "" if place == _DEFAULT else self.table.columns[place].text(row)
            if name == "load_level" and place != _DEFAULT and name not in group.bound:
                other = self.table.headings[place].name
            said_too = {"text": quoted(saying.text), "other": quoted(other), "cell": cell, "field": title}
            return Problem(said.field, self.table.address(row, own), message("drawing.contradiction", **said_too))

        self.filling.problems.append((rows, problem))


def _agrees(now: Array, values: list[Value]) -> Mask:
    found = np.zeros(len(now), dtype=bool)
    for value in values:
        if isinstance(value, float):
            found |= np.isclose(now.astype(float), value, rtol=1e-9, atol=0)
        elif value is not None and now.dtype == object:
            found |= now == value
    return found
