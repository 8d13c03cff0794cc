"""The table of forces in one sheet, as numbers in N and mm and as keys."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

import numpy as np
import pandas as pd

from ..basics.arrays import Floats, Indices, Mask
from ..basics.errors import WeldcodeError
from ..basics.units import FORCE, LENGTH, MOMENT, Dimension, shown_unit
from ..basics.words import fold
from ..schedule.grid import Column, Sheet, objects, text_of
from ..schedule.notation.numbers import LARGEST, Marks, Unreadable, find_marks, parse_amount
from ..schedule.notation.vocabulary import quoted
from .headings import Head, Heading, find_head, size_of
from .model import COMPONENTS, MOMENTS, Origin, coded, texts_of
from .programs import Program

MEASURED = (*COMPONENTS, "station")
_NOISE = {FORCE: 1e-3, MOMENT: 1.0}  # N and N·mm: what a solver leaves where a force is nil
_SAMPLED = 1000


@dataclass(frozen=True)
class Table:
    origin: Origin
    rows: Indices  # in the file, from 0
    forces: Floats  # by COMPONENTS, with the program's signs; NaN for one that has no column
    stations: Floats  # NaN where they are no numbers
    texts: dict[str, pd.Categorical]


def head_of(rows: Sequence[Sequence[str]], program: Program) -> Head | None:
    return find_head(rows, program.columns, MEASURED, COMPONENTS)


def lacking(found: Collection[str], program: Program) -> list[str]:
    """The columns that keep a table from being read in this layout."""
    forces = [name for name in COMPONENTS if name not in found]
    allowed = any(set(forces) == set(names) for names in program.may_lack)
    keys = [
        key for key in program.keys if key not in found and not (key == "member" and {"label", "storey"} <= {*found})
    ]
    return keys + ([] if allowed else forces)


def matching(column: pd.Categorical, patterns: Sequence[str]) -> Mask:
    found: Mask = np.array([matches(text, patterns) for text in texts_of(column)], dtype=bool)[column.codes]
    return found


def matches(text: str, patterns: Sequence[str]) -> bool:
    """`*`, `?` and `#` stand for any text, any letter and any digit; brackets are only brackets."""
    globs = (pattern.casefold().replace("[", "[[]").replace("#", "[0-9]") for pattern in patterns)
    return any(fnmatchcase(text.casefold(), glob) for glob in globs)


class TableReader:
    def __init__(self, file: str, sheet: Sheet, head: Head, program: Program, decimal: str | None) -> None:
        self.file, self.sheet, self.head, self.program, self.decimal = file, sheet, head, program, decimal
        self.above = [sheet.row(row) for row in range(head.last + 1)]
        self.headings = {name: head.columns[name][0] for name in COMPONENTS if name in head.columns}

    def read(self) -> Table:
        self._refuse_doubtful_columns()
        body = np.arange(self.head.last + 1, len(self.sheet))
        marks = self._marks(body)
        numbers = {name: self._numbers(heading.place, body, marks) for name, heading in self.headings.items()}
        kept = self._data_rows(body, np.logical_or.reduce([~np.isnan(column) for column in numbers.values()]))
        rows, forces = body[kept], np.full((len(COMPONENTS), kept.sum()), np.nan)
        for name, heading in self.headings.items():
            dimension = MOMENT if name in MOMENTS else FORCE
            self._refuse_unread(numbers[name][kept], rows, heading.place, marks)
            found = numbers.pop(name)[kept] * self._size(heading, dimension)
            forces[COMPONENTS.index(name)] = np.where(np.abs(found) < _NOISE[dimension], 0.0, found)
        self._refuse_shifted(rows)
        texts = self._texts(rows)
        places = {name: self.sheet.column_number(one.place) for name, one in self.headings.items()}
        headers = {name: one.name for name, one in self.headings.items()}
        origin = Origin(self.file, self.sheet.name, places, headers, self.sheet.records)
        in_file = rows if self.sheet.row_numbers is None or self.sheet.records else self.sheet.row_numbers[rows]
        return Table(origin, in_file, forces, self._stations(rows, texts["station"], marks), texts)

    def _cell(self, row: int, place: int) -> str:
        return f"{self.file}, {self.sheet.name}{'!' if self.sheet.name else ''}{self.sheet.address(row, place)}"

    def _refuse_doubtful_columns(self) -> None:
        for name in MEASURED:
            if len(found := self.head.columns.get(name, [])) > 1 and fold(found[0].name) == fold(found[1].name):
                cells = [self._cell(self.head.last, one.place) for one in found[:2]]
                raise WeldcodeError("forces.two_columns", header=found[0].name, cells=cells)
        if len(self.headings) < len(COMPONENTS):  # a force under a header that is not known must not count as 0
            taken = {one.place for found in self.head.columns.values() for one in found}
            for place in (place for place in range(len(self.sheet.columns)) if place not in taken):
                for text in (row[place] for row in self.above[-2:]):
                    if any(self._is_force(word) for word in text.replace("(", " ").replace("[", " ").split()[-1:]) or (
                        len(text) <= 3 and text[:1].upper() in ("M", "М", "Q", "V", "F", "T")
                    ):
                        raise WeldcodeError("forces.unknown_force", cell=self._cell(self.head.last, place), header=text)

    def _is_force(self, unit: str) -> bool:
        return any(size_of(unit.strip("])"), dimension, self.program.units) for dimension in (FORCE, MOMENT))

    def _marks(self, body: Indices) -> Marks:
        sample = body[:: len(body) // _SAMPLED + 1]
        places = [found[0].place for name, found in self.head.columns.items() if name in MEASURED]
        cells = (
            cell
            for place in places
            for cell in self.sheet.columns[place].cells[self.sheet.columns[place].codes[sample]]
        )
        return find_marks(
            "\n".join(cell for cell in cells if isinstance(cell, str)), self.decimal, self.sheet.separator
        )

    def _numbers(self, place: int, rows: Indices, marks: Marks) -> Floats:
        """NaN for a cell that is blank or no number."""
        column = self.sheet.columns[place]
        cells = column.cells
        if marks.point and not marks.comma and (plain := _plain_numbers(column, rows)) is not None:
            return plain
        if marks.comma or not marks.point:  # a point that parts no decimals is left to the slow way
            table = str.maketrans({**({",": "."} if marks.comma else {}), **({} if marks.point else {".": "?"})})
            cells = objects([cell.translate(table) if isinstance(cell, str) else cell for cell in cells.tolist()])
        found = np.asarray(pd.to_numeric(cells, errors="coerce"), dtype=float)
        found = np.where(np.abs(found) <= LARGEST, found, np.nan)
        for at in np.flatnonzero(np.isnan(found)).tolist():
            try:
                found[at] = _bare_number(column.cells[at], marks)
            except Unreadable:
                continue
        numbers: Floats = found[column.codes[rows]]
        return numbers

    def _data_rows(self, body: Indices, numeric: Mask) -> Mask:
        """Without titles and repeated headers. A header that differs from the first would have its rows misread."""
        others, kept = body[~numeric], numeric.copy()
        filled = [self.sheet.columns[heading.place].take(others).filled for heading in self.headings.values()]
        titles = tuple(map(fold, self.program.units_in_titles.values()))
        for at in np.flatnonzero(np.logical_or.reduce(filled) | bool(titles)).tolist():
            if (cells := self.sheet.row(int(others[at]))) in self.above:
                continue
            if head_of([cells], self.program) or any(title in fold(cell) for cell in cells for title in titles):
                raise WeldcodeError("forces.second_header", cell=self._cell(int(others[at]), 0))
            kept[others[at] - body[0]] = any(column[at] for column in filled) and len({*cells} - {""}) > 1
        return kept

    def _refuse_unread(self, numbers: Floats, rows: Indices, place: int, marks: Marks) -> None:
        for row in rows[np.isnan(numbers)][:1].tolist():
            column = self.sheet.columns[place]
            if not column.text(row):
                raise WeldcodeError("forces.blank_cell", cell=self._cell(row, place))
            try:
                _bare_number(column.cells[column.codes[row]], marks)
            except Unreadable as fault:
                raise WeldcodeError("forces.unread_cell", cell=self._cell(row, place), cause=fault.message) from None

    def _refuse_shifted(self, rows: Indices) -> None:
        """In a text file, a separator too many moves the forces into each other's columns."""
        if (widths := self.sheet.widths) is not None:
            expected = int(widths[: self.head.last + 1].max())
            for place in range(expected, len(self.sheet.columns)):
                for row in rows[self.sheet.columns[place].filled[rows]][:1].tolist():
                    raise WeldcodeError("forces.long_row", cell=self._cell(row, place), headers=expected)

    def _size(self, heading: Heading, dimension: Dimension) -> float:
        titled = {kind: self._titled(start) for kind, start in self.program.units_in_titles.items()}
        force, length = titled.get("force", ""), titled.get("length", "")
        unit = heading.unit or {FORCE: force, MOMENT: force and length and f"{force}*{length}"}.get(dimension, "")
        if unit and (size := size_of(unit, dimension, self.program.units)):
            return size
        example = f"{heading.name} [{shown_unit(dimension).symbol()}]"
        where = {"cell": self._cell(self.head.last, heading.place), "header": heading.name, "example": example}
        raise WeldcodeError("forces.unknown_unit" if unit else "forces.no_unit", unit=unit, **where)

    def _titled(self, start: str) -> str:
        lines = (" ".join(dict.fromkeys(filter(None, row))).lstrip("-– ") for row in self.above)
        return next((line[len(start) :].strip() for line in lines if line.casefold().startswith(start.casefold())), "")

    def _texts(self, rows: Indices) -> dict[str, pd.Categorical]:
        texts = {
            name: _first_filled([self.sheet.columns[one.place].take(rows) for one in found])
            for name, found in self.head.columns.items()
            if name not in COMPONENTS
        }
        for name, parts in self.program.parts.items():
            texts |= _split(texts[name], parts)
        if self.program.case_is_the_sheet and "case" not in texts:
            named = (self.sheet.name or self.file.rpartition(".")[0] or self.file).split()[:1]
            texts["case"] = coded(objects(named), np.zeros(len(rows), dtype=np.int8))
        if "member" not in texts:
            texts["member"] = paired(texts["storey"], texts["label"], "/")
        for name in (name for name in self.program.blank_repeats if name in texts):
            filled = texts_of(texts[name]).astype(bool)[texts[name].codes]
            texts[name] = texts[name][np.maximum.accumulate(np.arange(len(rows)) * filled)]
        for name in ("member", "station", "case"):
            for row in rows[~texts_of(texts[name]).astype(bool)[texts[name].codes]][:1].tolist():
                found = self.head.columns.get(name) or self.head.columns[self.program.keys[0]]
                raise WeldcodeError("forces.blank_cell", cell=self._cell(row, found[0].place))
        return texts

    def _stations(self, rows: Indices, texts: pd.Categorical, marks: Marks) -> Floats:
        if self.program.stations in ("node", "mark") or "station" not in self.head.columns:
            return np.full(len(rows), np.nan)
        heading = self.head.columns["station"][0]
        numbers = self._numbers(heading.place, rows, marks)
        if named := [*self.program.start, *self.program.end]:
            self._refuse_unread(np.where(matching(texts, named), 0.0, numbers), rows, heading.place, marks)
        else:
            self._refuse_unread(numbers, rows, heading.place, marks)
        if self.program.stations == "number" or np.isnan(numbers).all():
            return numbers
        return numbers * self._size(heading, LENGTH)


def _plain_numbers(column: Column, rows: Indices) -> Floats | None:
    """The quick way, for a long text file in which every cell of the column is a number."""
    if len(column.cells) < max(_SAMPLED, len(rows) // 2):
        return None
    cells = column.cells[column.codes[rows]].tolist()
    try:
        numbers = np.array(cells, dtype=float) if "_" not in "".join(cells) else None
    except (TypeError, ValueError):
        return None
    return numbers if numbers is not None and (np.abs(numbers) <= LARGEST).all() else None


def _bare_number(cell: object, marks: Marks) -> float:
    text = text_of(cell)
    if text[-1:] == "%":
        raise Unreadable("schedule.not_a_number", text=quoted(text))
    return parse_amount(text, shown_unit(FORCE / FORCE), marks)[0]


def _first_filled(columns: Sequence[Column]) -> pd.Categorical:
    texts, codes = columns[0].texts, columns[0].codes.astype(np.intp)
    for column in columns[1:]:
        codes = np.where(texts.astype(bool)[codes], codes, column.codes.astype(np.intp) + len(texts))
        texts = np.concatenate([texts, column.texts])
    return coded(texts, codes)


def _split(column: pd.Categorical, names: Sequence[str]) -> Iterator[tuple[str, pd.Categorical]]:
    parts = [[*text.split("/", len(names) - 1), *[""] * len(names)] for text in texts_of(column).tolist()]
    for at, name in enumerate(names):
        yield name, coded(objects([" ".join(part[at].split()) for part in parts]), column.codes)


def paired(first: pd.Categorical, second: pd.Categorical, between: str) -> pd.Categorical:
    """The texts of two columns together, in each row."""
    size, (ones, others) = len(second.categories), map(texts_of, (first, second))
    codes, pairs = pd.factorize(first.codes.astype(np.int64) * size + second.codes)
    return coded(
        objects([between.join(filter(None, (ones[pair // size], others[pair % size]))) for pair in pairs]), codes
    )


def stacked(tables: Sequence[Table]) -> Mapping[str, pd.Categorical]:
    """The keys of several sheets, one under another. A sheet that lacks a column is blank in it."""
    found = {}
    for name in dict.fromkeys(name for table in tables for name in table.texts):
        parts = [table.texts.get(name, coded(objects([""]), np.zeros(len(table.rows), np.int8))) for table in tables]
        starts = np.cumsum([0, *(len(part.categories) for part in parts)])
        codes = np.concatenate([part.codes + start for part, start in zip(parts, starts, strict=False)])
        found[name] = coded(np.concatenate([texts_of(part) for part in parts]), codes)
    return found
