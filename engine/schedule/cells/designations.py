"""Which column holds designations, and what the header of a load says of it."""

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ...basics.messages import message
from ...basics.words import fold
from ...library.drawing import Row
from ...library.model import Field
from ..columns.answers import IGNORE, to_type
from ..columns.binding import Bound, Heading
from ..drawing.designation import NotADesignation, read_designation
from ..drawing.facts import Fact, Said, Saying
from ..drawing.letters import TRIANGLES, alike
from ..drawing.lexicon import lexicon_of
from ..drawing.loads import is_load
from ..finding.prose import says_factored, says_service
from ..finding.remarks import Remark
from ..finding.table import Table
from ..grid import Column
from ..notation.numbers import Marks, Unreadable
from ..notation.vocabulary import is_one_of
from .filling import Group

_DESIGNATION = "designation"
_CELLS_TRIED = 1000
# A size in inches or by ISO, a joint's mark after a standard, or a word that no part is called by.
_ATTEMPT = re.compile(
    r"^[0-9]+/(?:4|8|16)\b|(?<![a-wyz])[az][0-9]|ГОСТ ?[0-9]+-[0-9]+-[СУТНCTH][0-9]|\b(?:[CP]JP|[Ff]illet)\b"
)


def bind_designations(table: Table, groups: list[Group]) -> None:
    """`Designation` and `Обозначение шва` head marks of joints as often as welds, so their cells decide."""
    for group in groups:
        field = group.headers.fields.get(_DESIGNATION)
        if field is None or field.drawing is None:
            continue
        if entry := group.bound.get(_DESIGNATION):
            heading, texts = table.headings[entry.place], _texts(table.columns[entry.place])
            is_vague = fold(heading.name) == fold(_DESIGNATION) and not heading.answer
            if is_vague and texts and not any(_is_designation(text, field) for text in texts):
                del group.bound[_DESIGNATION]
            continue
        for place, heading in enumerate(table.headings):
            found = heading.match(group.headers)
            if found and found.names == ("id",) and _has_telling_part("\n".join(_texts(table.columns[place])), field):
                group.bound[_DESIGNATION] = Bound(place, field, None)
                break


def _texts(column: Column) -> list[str]:
    return [text for text in column.texts[:_CELLS_TRIED] if text]


def _is_designation(text: str, field: Field) -> bool:
    """Or plainly meant as one. `Corner bracket` and `Lap` are not."""
    try:
        return any(fact.field != "joint" for fact in read_designation(text, field, field.unit, Marks()).facts)
    except (NotADesignation, Unreadable):
        return bool(_ATTEMPT.search(text)) or _has_telling_part(text, field)


def _has_telling_part(text: str, field: Field) -> bool:
    assert field.drawing is not None
    letters = alike(text)
    return bool(
        re.search(f"[{TRIANGLES}] ?[0-9]", letters) or lexicon_of(field.drawing).standard.pattern.search(letters)
    )


def said_by_headers(table: Table, groups: list[Group]) -> Iterator[Said]:
    """Pu is a factored load and Pa a service one, in every row that has a number under it."""
    notes = [one for one in table.remarks if not (one.ignored or one.on_cover) and says_service(one.text)]
    notes = [one for one in notes if not says_factored(one.text)]  # those are asked about
    for group in groups:
        for name, entry in group.bound.items():
            loads = entry.field.drawing.sheets.get("loads", ()) if entry.field.drawing else ()
            heading = table.headings[entry.place]
            for row in (row for row in loads if is_load(entry.field) and _is_named(heading, row)):
                facts = tuple(Fact(field, words) for field, words in row.says.items() if field != "field")
                rows = group.rows[table.columns[entry.place].filled[group.rows]]
                yield Said(name, entry.place, rows, np.zeros(len(rows), np.int8), {0: Saying(heading.name, facts)})
            if is_load(entry.field) and (saying := _service_by_words(heading, notes)):
                rows = group.rows[table.columns[entry.place].filled[group.rows]]
                yield Said(name, entry.place, rows, np.zeros(len(rows), np.int8), {0: saying})


def _service_by_words(heading: Heading, notes: list[Remark]) -> Saying | None:
    """A header's own word for the level goes before one over it, and that before a note."""
    for text in (heading.text, heading.above):
        if says_service(text, of_loads=True):
            return Saying(text, (Fact("load_level", ("service",)),))
        if says_factored(text):
            return None
    if is_one_of(heading.over, "service_marks"):
        return Saying(heading.over, (Fact("load_level", ("service",)),))
    for note in notes[:1]:
        told = message(
            "schedule.level_from_note", text=note.label, where=note.where, ignore=to_type(note.label, IGNORE)
        )
        return Saying(note.text, (Fact("load_level", ("service",), firm=False),), notices=(told,))
    return None


def _is_named(heading: Heading, row: Row) -> bool:
    words = re.findall(r"[^\W_]+", f"{heading.above} {heading.name}")
    phrases = {*map(fold, words), *(fold(one + other) for one, other in pairwise(words))}
    return any(fold(written) in phrases for written in row.keys["written"])
