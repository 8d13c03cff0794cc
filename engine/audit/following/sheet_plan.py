"""The cells to write so that a sheet holds a table. No row or column moves, so formulas and addresses stay true."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...basics.units import Unit
from ...library.workbooks.sheet import distinct
from .pages import CONSTANT, Content, Line, Page, Value

Place = tuple[int, int]


class Misfit(Exception):
    """The sheet has no room for the table."""


@dataclass
class SheetPlan:
    cells: dict[Place, float | str | None] = field(default_factory=dict)
    formulas: dict[Place, tuple[str, str]] = field(default_factory=dict)  # the user's cell that each one repeats
    looks: dict[Place, Place] = field(default_factory=dict)  # a new cell, and the one to style it after


def plan_for(page: Page, wanted: Content) -> SheetPlan:
    if page.content.keys != wanted.keys or not page.content.columns.items() <= wanted.columns.items():
        raise Misfit
    planner = _Planner(page, wanted)
    planner.write_heading()
    planner.write_lines()
    return planner.plan


class _Planner:
    def __init__(self, page: Page, wanted: Content) -> None:
        self.page, self.wanted, self.plan = page, wanted, SheetPlan()
        layout, keys = page.layout, page.table.keys
        self.across = next((at for at, key in enumerate(keys) if key.name not in layout.key_places), None)
        self.last_column = max(place for row in page.sheet.rows.values() for place in row)
        self.trust_place = layout.trust_place
        if any(line.trust for line in wanted.lines.values()) and not self.trust_place:
            self.trust_place = self._add_column("trust")
        self.units: dict[str, Unit | None] = {name: column.unit for name, column in page.table.columns.items()}
        added = {
            name: self._add_column(wanted.headers[name]) for name in wanted.columns if name not in page.content.columns
        }
        if added and self.across is not None:
            raise Misfit
        self.units |= {
            name: line.values[name].unit for line in wanted.lines.values() for name in added if line.values[name].unit
        }
        self.places = {band: places | added for band, places in self._bands()}

    def _bands(self) -> Iterator[tuple[str, dict[str, int]]]:
        """The value columns under each band of the key that runs across the top."""
        layout = self.page.layout
        shared = layout.groups.get(None, {}) if self.page.table.keys else {CONSTANT: layout.key_places[CONSTANT]}
        if self.across is None:
            yield "", shared
            return
        groups = {band.where: places for band, places in layout.groups.items() if band}
        for entry, line in zip(self.page.table.entries, self.page.content.lines.values(), strict=True):
            yield self._split(line)[1], shared | groups[entry.key_cells[self.across]]

    def _split(self, line: Line) -> tuple[str, str]:
        """What tells its row of the sheet, and what its band."""
        patterns = list(line.patterns)
        band = "" if self.across is None else json.dumps(patterns.pop(self.across))
        return json.dumps(patterns), band

    def _add_column(self, header: str) -> int:
        self.last_column += 1
        layout, lines = self.page.layout, self.page.content.lines.values()
        self.plan.cells[layout.last_row, self.last_column] = header
        for row in (layout.last_row, *(line.row for line in lines)):
            self.plan.looks[row, self.last_column] = row, max(layout.read_places)
        return self.last_column

    def write_heading(self) -> None:
        page, rows = self.page, self.page.sheet.rows
        free = [row for row in range(1, page.layout.first_row) if row not in rows]
        for label in {**page.content.heading, **self.wanted.heading}:
            text, cell = self.wanted.heading.get(label), page.heading.cells.get(label)
            if text == page.content.heading.get(label):
                continue
            if cell:
                self.plan.cells[cell.row, cell.column] = text
            elif label in page.heading.cells or not free:
                raise Misfit
            else:
                row, first = free.pop(), min(rows)
                for place, written in zip(distinct(rows[first]), (label, text), strict=False):
                    self.plan.cells[row, place.column], self.plan.looks[row, place.column] = (
                        written,
                        (first, place.column),
                    )

    def write_lines(self) -> None:
        have, wanted = self._by_row(self.page.content), self._by_row(self.wanted)
        spare = [lines for keys, lines in have.items() if keys not in wanted]
        model = max((line.row for line in self.page.content.lines.values()), default=self.page.layout.last_row)
        last = max(self.page.sheet.rows)
        for keys, lines in wanted.items():
            if lines.keys() != self.places.keys():
                raise Misfit
            if keys in have:
                for band, line in lines.items():
                    self._write(have[keys][band].row, line, self.places[band], have[keys][band])
                continue
            # A row that replaces another takes its place, beside any note on it.
            if replaced := next((old for old in spare if any(old[band].meets(lines[band]) for band in old)), None):
                spare.remove(replaced)
                row = next(iter(replaced.values())).row
            else:
                row = last = last + 1
                self.plan.looks |= {(row, place): (model, place) for place in range(1, self.last_column + 1)}
            for band, line in lines.items():
                self._write(row, line, self.places[band], None)
        for lines in spare:
            places = (*self.page.layout.read_places, *filter(None, [self.trust_place]))
            self.plan.cells |= {(line.row, place): None for line in lines.values() for place in places}

    def _by_row(self, content: Content) -> dict[str, dict[str, Line]]:
        rows: dict[str, dict[str, Line]] = {}
        for line in content.lines.values():
            keys, band = self._split(line)
            rows.setdefault(keys, {})[band] = line
        return rows

    def _write(self, row: int, line: Line, places: dict[str, int], now: Line | None) -> None:
        layout, cells = self.page.layout, self.plan.cells
        for name, key in line.keys.items() if now is None else ():
            if name in layout.key_places:
                if name in layout.keys and key.unit != layout.keys[name].unit:
                    raise Misfit
                cells[row, layout.key_places[name]] = key.says if isinstance(key.says, str) else None
        for name, value in line.values.items():
            unit = self.units.get(name) if self.page.table.keys else value.unit
            if value.place and value.place[0] != self.page.title and unit != value.unit:
                raise Misfit
            is_own = bool(now and name in now.values and now.values[name].place == value.place)
            if value.place and not is_own:
                self.plan.formulas[row, places[name]] = value.place
            elif now and now.values.get(name) == value and is_own:
                continue
            cells[row, places[name]] = value.written(unit)
            if not self.page.table.keys:
                cells[row, layout.key_places["unit"]] = _unit_of(value)
        if self.trust_place and (now is None or now.trust != line.trust or self._marks_change()):
            cells[row, self.trust_place] = line.trust
        if layout.note_places and line.note and line.note != (now.note if now else ""):
            cells.setdefault((row, layout.note_places[0]), line.note)

    def _marks_change(self) -> bool:
        """A row's mark that merely repeated the table's must not stay behind."""
        return self.page.content.heading.get("Trust") != self.wanted.heading.get("Trust")


def _unit_of(value: Value) -> str:
    return value.unit.name or "-" if value.unit else value.kind
