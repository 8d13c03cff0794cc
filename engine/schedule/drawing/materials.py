"""A grade or a consumable with its standard, category or diameter; a brand; a material number."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache, partial

from ...basics.messages import Message
from ...basics.words import fold
from ...library.drawing import Drawing, Row
from ...library.model import Field
from ..notation.numbers import Unreadable
from .designation import read_as
from .facts import Fact, Saying
from .letters import LONGEST, NO_LETTER, alike, longest_first, pattern_of
from .lexicon import lexicon_of

# The sheet that holds other names for the words of a field.
_SHEETS = {"steel": "grades", "consumable": "brands"}
_LEFT_OVER = re.compile(r"\(\s*\)|^[\s,;:/(\-–—]+|[\s,;:/)\-–—]+$")
_COVERED_ELECTRODE = re.compile(r"[ЭE] ?[0-9]")
_END = r"(?![0-9]|[.,][0-9])"

# The choice that a text spells, if any. It may raise Unreadable for a word that the code refuses.
Known = Callable[[str], str | None]


@dataclass(frozen=True)
class _Entry:
    pattern: re.Pattern[str]
    written: str
    row: Row


def family_of(field: Field) -> str | None:
    """`steel2` is written as `steel` is."""
    name = field.name.rstrip("0123456789")
    return name if name in _SHEETS else None


def read_material(text: str, field: Field, known: Known) -> Saying | None:
    """None unless every part of the text is accounted for."""
    family = family_of(field)
    if family is None or field.drawing is None or len(text) > LONGEST:
        return None
    names, affixes = _entries(field.drawing, family)
    rest, named = text, []
    for entry in names:
        if found := entry.pattern.search(alike(rest)):
            rest = f"{rest[: found.start()]} {rest[found.end() :]}"
            named.append(entry)
    practice = lexicon_of(field.drawing).practice
    if not field.choices:  # the code's rules read the text themselves, and need only a brand's class
        known = partial(_spelt_among, [word for entry in named for word in _classes(entry, practice)])
    classes = [_known_classes(entry, practice, text, known) for entry in named]
    meant = [words[0] for words in classes]
    for bare, stripped in _bare_forms(rest, affixes):
        word = known(bare) if bare else next(iter(meant), None)
        if word and all(_may_follow(entry.row, bare, word) for entry, _ in stripped):
            # S355J2+N is still 1.0577.
            if any({word, word.partition("+")[0]}.isdisjoint(words) for words in classes):
                raise Unreadable("drawing.two_materials", text=text, names=list(dict.fromkeys([word, *meant])))
            notices = tuple(_notices(named, meant))
            return Saying(text, (Fact(field.name, (word,)), *_given(stripped, field, word)), notices=notices)
    return None


@lru_cache(maxsize=64)
def _entries(drawing: Drawing, family: str) -> tuple[list[_Entry], list[_Entry]]:
    def entries(rows: list[Row], bounded: Callable[[str, Row], str]) -> list[_Entry]:
        by_word = {word: row for row in rows for word in row.keys["written"]}
        return [
            _Entry(re.compile(bounded(word, by_word[word])), word, by_word[word]) for word in longest_first(by_word)
        ]

    def name(word: str, _: Row) -> str:
        # УОНИ-13/55 К is not УОНИ-13/55, but then its К is left over.
        return rf"(?<![^\W_])(?<![0-9][.,]){pattern_of(word)}{NO_LETTER}{_END}"

    def affix(word: str, row: Row) -> str:
        is_free = "becomes" in row.says or not word[0].isalpha()
        end = "" if "becomes" in row.says or word[-1] == "." else _END if not word[-1].isalpha() else NO_LETTER
        last = r"(?= *$)" if re.fullmatch(r"-\d+", word) else ""
        return ("" if is_free else r"(?<![^\W\d_])") + pattern_of(word) + end + last

    of_family = [row for row in drawing.sheets.get("affixes", ()) if family in row.keys["field"]]
    return entries(list(drawing.sheets.get(_SHEETS[family], ())), name), entries(of_family, affix)


def _classes(entry: _Entry, practice: str | None) -> list[str]:
    """That of the code's own practice first."""
    columns = sorted(entry.row.says, key=lambda column: (column != practice, column == "gost"))
    return [word for column in columns for word in entry.row.says[column]]


def _spelt_among(words: list[str], text: str) -> str | None:
    return next((word for word in words if fold(word) == fold(text)), None)


def _known_classes(entry: _Entry, practice: str | None, text: str, known: Known) -> list[str]:
    words: list[str] = []
    for written in _classes(entry, practice):
        with suppress(Unreadable):  # another system's name, which this code refuses
            words += filter(None, [known(written)])
    if not words:
        raise Unreadable("drawing.class_of_other_code", text=text, classes=_classes(entry, practice))
    return words


def _bare_forms(text: str, affixes: list[_Entry]) -> Iterator[tuple[str, list[tuple[_Entry, re.Match[str]]]]]:
    """The text less ever more of its affixes, so that С355-1 is found before С355."""
    stripped: list[tuple[_Entry, re.Match[str]]] = []
    text = _tidied(text)
    yield text, []
    left = list(affixes)
    while found := next(((entry, at) for entry in left if (at := entry.pattern.search(alike(text)))), None):
        entry, at = found
        left = [other for other in left if other is not entry]
        text = _tidied(text[: at.start()] + (entry.row.first("becomes") or " ") + text[at.end() :])
        stripped.append(found)
        yield text, list(stripped)


def _tidied(text: str) -> str:
    while (shorter := _LEFT_OVER.sub("", text)) != text:
        text = shorter
    return text


def _may_follow(row: Row, *names: str) -> bool:
    """S355 is no grade of ГОСТ 27772, nor C355 of EN 10025."""
    beginnings = row.says.get("after", ())
    return not beginnings or any(re.match(pattern_of(start), alike(name)) for start in beginnings for name in names)


def _given(stripped: list[tuple[_Entry, re.Match[str]]], field: Field, word: str) -> Iterator[Fact]:
    """A wire's diameter, which an electrode's is not; the Z class, which is that of part 2."""
    for entry, found in stripped:
        name, number = entry.row.first("gives"), found.groupdict().get("number")
        counts = not _COVERED_ELECTRODE.match(word) if name == "wire" else field.name != family_of(field)
        if name and number and counts:
            yield Fact(name, (float(number.replace(",", ".")),), implied=True)


def _notices(named: list[_Entry], meant: list[str]) -> Iterator[Message]:
    return (read_as(entry.row.keys["written"][0], word, entry.row) for entry, word in zip(named, meant, strict=True))
