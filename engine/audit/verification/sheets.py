"""The sheets of a workbook of cases that are no schedule. Every filled cell of them is read, or is a fault."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ...basics.built_in import LANGUAGES
from ...basics.messages import Fault, Location, Message, Text, message
from ...basics.voice import Voice, built_in_wording, released_wording
from ...basics.words import fold
from ...schedule.grid import Sheet, text_of
from ...schedule.notation.known_words import flaw

COLUMNS = {
    "answers": ("joint", "case", "name", "expected", "unit", "tolerance", "meaning", "known", "reason"),
    "sources": ("joint", "title", "source", "kind", "supplied", "note"),
    "about": ("item", "text"),
}
_NEEDED = {"answers": ("joint", "name", "expected"), "sources": ("joint",), "about": ("item", "text")}
TRANSLATED = ("meaning", "reason", "title", "source", "note")
_WITH_LANGUAGE = re.compile(rf"(.*?)(?:\s*\[({'|'.join(LANGUAGES)})\])?", re.DOTALL)


class CaseFault(Exception):
    def __init__(self, where: Location, said: Message) -> None:
        super().__init__(said.key)
        self.fault = Fault(where, said)


@dataclass(frozen=True)
class Cell:
    where: Location
    content: object = ""

    @property
    def text(self) -> str:
        return text_of(self.content)

    def refused(self, key: str, /, **values: object) -> CaseFault:
        return CaseFault(self.where, message(key, text=self.text, **values))


@dataclass(frozen=True)
class Line:
    """A row of a sheet. A column that the sheet lacks is blank."""

    cells: Mapping[tuple[str, str], Cell]  # by column and language

    def __getitem__(self, column: str) -> Cell:
        return self.cells.get((column, LANGUAGES[0])) or Cell(next(iter(self.cells.values())).where)

    def text(self, column: str) -> Text:
        return {lang: cell.text for (name, lang), cell in self.cells.items() if name == column and cell.text}


def meant(text: str, prefix: str, keys: Sequence[str]) -> str | None:
    """The key whose wording this is, in any language. `prefix` is a topic and the start of its keys."""
    topic, _, start = prefix.partition(".")
    wording = built_in_wording(topic)
    spelt = {key: (key, *wording[start + key].values(), *released_wording(prefix + key).values()) for key in keys}
    return next((key for key in keys if fold(text) in map(fold, spelt[key])), None)


def lines_of(file: str, kind: str, sheet: Sheet, faults: list[Fault]) -> Iterator[Line]:
    def cell(row: int, place: int) -> Cell:
        column = sheet.columns[place]
        return Cell(Location(file, sheet=sheet.name, cell=sheet.address(row, place)), column.cells[column.codes[row]])

    filled = [row for row in range(len(sheet)) if any(sheet.row(row))]
    # A lone cell above the headers is the stamp.
    top = next((row for row in filled if sum(map(bool, sheet.row(row))) > 1), None)
    places = {} if top is None else _places(kind, [cell(top, place) for place in range(len(sheet.columns))])
    if absent := [column for column in _NEEDED[kind] if (column, LANGUAGES[0]) not in places]:
        header = built_in_wording("verification")[f"column_{absent[0]}"]
        raise CaseFault(Location(file, sheet=sheet.name), message("verification.no_column", header=header))
    for row in (row for row in filled if top is not None and row > top):
        cells = [cell(row, place) for place in range(len(sheet.columns))]
        found = [Fault(each.where, wrong) for each in cells if each.text and (wrong := flaw(each.text))]
        stray = (each for place, each in enumerate(cells) if each.text and place not in places.values())
        found += [each.refused("verification.no_header").fault for each in stray]
        faults += found
        if not found:
            yield Line({key: cells[place] for key, place in places.items()})


def _places(kind: str, headers: Sequence[Cell]) -> dict[tuple[str, str], int]:
    places: dict[tuple[str, str], int] = {}
    for place, header in enumerate(headers):
        if header.text and (parts := _WITH_LANGUAGE.fullmatch(header.text)):
            column = meant(parts[1], "verification.column_", COLUMNS[kind])
            if column is None or (parts[2] and column not in TRANSLATED):
                known = [message(f"verification.column_{each}") for each in COLUMNS[kind]]
                raise header.refused("verification.unknown_column", known=known)
            if places.setdefault((column, parts[2] or LANGUAGES[0]), place) != place:
                raise header.refused("verification.twice")
    return places


def header_of(column: str, voice: Voice, lang: str = LANGUAGES[0]) -> str:
    return voice(f"verification.column_{column}") + (f" [{lang}]" if lang != LANGUAGES[0] else "")
