"""The sections and steels that a file of forces names: taken for blank cells, and held against filled ones."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ..basics.messages import Message, message
from ..basics.words import fold
from ..library.library import Library
from ..library.model import Field
from ..schedule.cells.column import read_column
from ..schedule.finding.table import shortened
from ..schedule.grid import Column
from ..schedule.model import Problem, Schedule
from ..schedule.notation.numbers import Marks
from .claims import is_filled, word_at
from .model import Member, Stated

FIELDS = ("section", "steel")
_PLATE = "PL "


@dataclass(frozen=True)
class Taken:
    words: dict[str, Stated]  # for blank cells, as the rules spell them
    problems: list[Problem]


def as_word(text: str, field: Field) -> str | None:
    """`CS1 - IPE240` and `SHS150/150/8.0` are names of the catalogue too."""
    last = text.rpartition(" - ")[2]
    for spelling in dict.fromkeys((text, last, last.replace("/", "x"))):
        if word := read_column(Column.repeating(spelling, 1), field, field.unit, Marks(), lambda *_: []).values[0]:
            return str(word)
    return None


class FromModel:
    def __init__(self, schedule: Schedule, library: Library) -> None:
        self._schedule, self._library = schedule, library
        self._words: dict[tuple[str, str, str], str | None] = {}
        self._told: dict[tuple[str, str], dict[str, None]] = {}

    def taken(self, row: int, member: Member) -> Taken:
        found, schedule = Taken({}, []), self._schedule
        if not (member.section or member.steel) or not isinstance(code := schedule.codes[row], str):
            return found
        section, fields = word_at(schedule, "section", row), self._library.code(code).fields
        # A plate, or runs with no section, may be a piece of the connection and not the member itself.
        is_member = not section.startswith(_PLATE) if section else self._lacks_section(row)
        for name, stated in (("section", member.section), ("steel", member.steel)):
            if stated is None or name not in fields or row in schedule.problems:
                continue
            own, word = word_at(schedule, name, row), self._word(code, fields[name], stated.text)
            if name == "section" and not is_member and not (section and (word or "").startswith(_PLATE)):
                continue
            if name == "steel" and not own and is_filled(schedule, "yield1", row):
                continue
            if word is None:
                self._tell("not_compared" if own else "not_known", name, stated.text)
            elif own is None:
                found.words[name] = Stated(word, stated.cell)
                self._tell("from_model", name, word)
            elif _differ(name, own, word) and (is_member or name == "section"):
                said = message(f"forces.other_{name}", own=own, member=member.name, text=stated.text, cell=stated.cell)
                found.problems.append(Problem(name, schedule.cell(row, name), said))
            elif _differ(name, own, word):
                self._tell("piece_of_other", name, f"{schedule.ids[row]}: {own} / {word}")
        return found

    def _lacks_section(self, row: int) -> bool:
        def filled(*names: str) -> bool:
            return any(is_filled(self._schedule, name, row) for name in names)

        lapped = word_at(self._schedule, "joint", row) == "lap"
        return not filled("lines", "shape", "S") and (not filled("length") or (lapped and not filled("t1", "runs")))

    def _word(self, code: str, field: Field, text: str) -> str | None:
        if (key := (code, field.name, text)) not in self._words:
            self._words[key] = as_word(text, field)
        return self._words[key]

    def _tell(self, what: str, name: str, text: str) -> None:
        self._told.setdefault((what, name), {})[text] = None

    def notices(self) -> Iterator[Message]:
        for (what, name), texts in self._told.items():
            yield message(f"forces.{what}", field=name, texts=shortened([*texts]))


def _differ(name: str, own: str, word: str) -> bool:
    if name == "steel":  # a model often names the grade without its quality
        return not (fold(own).startswith(fold(word)) or fold(word).startswith(fold(own)))
    one, other = (re.sub(r"^RHS([\d.]+)X\1X", r"SHS\1X", fold(text)) for text in (own, word))
    return one != other
