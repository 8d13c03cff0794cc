"""The workbook of the drawing's words, which every code reads and no clause looks up."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..basics.messages import Location, Text
from .table import Table

WORKBOOK = "tables/drawing.xlsx"
# Each sheet's keys. Its name in the workbook has PREFIX before it.
PREFIX = "drawing_"
SHEETS = {
    "codes": ("code",),
    "joints": ("standard", "mark"),
    "standards": ("standard", "method"),
    "terms": ("written",),
    "symbols": ("written", "practice"),
    "brands": ("written",),
    "grades": ("written",),
    "affixes": ("field", "written"),
    "signs": ("written",),
    "loads": ("written",),
}


@dataclass(frozen=True, eq=False)
class Row:
    keys: Mapping[str, tuple[str, ...]]  # the words of each key as written; none for `any`
    says: Mapping[str, tuple[str, ...]]  # the words of each other column that has no dash
    where: Location
    trust: str

    def first(self, column: str) -> str | None:
        return next(iter(self.says.get(column, ())), None)


@dataclass(frozen=True, eq=False)
class Drawing:
    """The workbook as one code reads it."""

    code_id: str
    sheets: Mapping[str, tuple[Row, ...]]
    kinds: Mapping[str, Mapping[str, str]]  # for `weld` and `joint`, the choice that each spelling means
    in_words: Mapping[Row, tuple[Text, ...]]  # the weld and the joint that each mark stands for


def is_drawing_table(name: str) -> bool:
    return name.startswith(PREFIX) and name.removeprefix(PREFIX) in SHEETS


def rows_of(table: Table) -> Iterator[Row]:
    for entry in table.entries:
        keys = zip(table.keys, entry.patterns, entry.labels, strict=True)
        words = {key.name: _listed(label) if pattern is not None else () for key, pattern, label in keys}
        cells = entry.cells.items()
        says = {name: _listed(_text(cell.value)) for name, cell in cells if cell.value is not None}
        yield Row(words, says, entry.key_cells[-1], next(iter(entry.cells.values())).trust)


def _text(value: float | str | bool) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else value if isinstance(value, str) else f"{value:g}"


def _listed(text: str) -> tuple[str, ...]:
    return tuple(word for part in text.replace(";", ",").split(",") if (word := part.strip()))
