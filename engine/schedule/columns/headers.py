"""Which field a header names, and in what unit."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from ...basics.units import RATIO, STRESS, Unit
from ...library.model import Field
from ..notation.numbers import typed_unit
from ..notation.vocabulary import any_of, is_one_of, loose, spellings_of, vocabulary
from .answers import Answer, one_line
from .roles import is_load

_LONGEST = 150
_BRACKETS = re.compile(r"(.+?)[\s,]*([\[(])([^\[\]()]*)[\])]")
# A Cyrillic letter that looks like one Latin symbol and sounds like another.
_TWO_FACED = {"Н": "HN", "В": "BV"}
# The level of a load, which `drawing.columns` reads: N (SLS), Nрасч, Нормативное усилие.
_LEVEL = re.compile(rf"(?i)(?:, ?)?[(\[]?(?:\b|(?<=\b[NQM])|_)(?:{'|'.join(vocabulary('levels'))})\b\.?[)\]]?")
FORCE_OR_YIELD = ("Fy", "yield1")


@dataclass(frozen=True)
class Match:
    names: tuple[str, ...]  # several if the header is ambiguous
    unit: str | None = None  # as written, and perhaps no unit at all
    maybe_symbol: bool = False


def is_numeric(field: Field) -> bool:
    return field.type in ("number", "count", "lines")


def lone_unit(text: str) -> Unit | None:
    """The unit of a cell that holds nothing else."""
    text = text.strip("[]() ")
    return typed_unit(text) if text else None


def group_units(text: str) -> list[Unit | None]:
    """The units of a header over several columns, `Forces, tf, tf·m`; None for a short word in a unit's place."""
    title, *parts = (part.strip() for part in re.split(r"[,;\[\]()\n]", text))
    closing = title.rpartition(" ")[2]
    units = [lone_unit(part) for part in parts if lone_unit(part) or re.fullmatch(r"[^\W\d]\S{0,5}", part)]
    return units or ([unit] if (closing == title or len(closing) > 1) and (unit := lone_unit(closing)) else [])


def _splits(text: str) -> Iterator[tuple[str, str, str]]:
    """The ways to part a header into a name and what follows it, with the mark that sets that off, if any."""
    if found := _BRACKETS.fullmatch(text):
        yield found[1], found[3].strip(), found[2]
    for gap in reversed(list(re.finditer(r"\s*,\s*|\s*/\s*|[\s_]+", text))[-6:]):
        yield text[: gap.start()], text[gap.end() :], "," if "," in gap[0] else ""


def parted(text: str) -> tuple[str, str | None]:
    """A header that is no field, as its name and what stands in the place of its unit."""
    text = one_line(text[:_LONGEST])
    splits = [split for split in _splits(text) if split[0] and split[1]]
    units = [
        split for split in splits if (split[2] or len(split[1]) > 1) and (unit := lone_unit(split[1])) and unit.name
    ]
    found = (
        [split for split in splits if split[2] in ("[", "(")] or units[-1:] or [split for split in splits if split[2]]
    )
    return found[0][:2] if found else (text, None)


def scale_in(text: str) -> str | None:
    """Such as `×10³`, by which a column's numbers would have to be multiplied."""
    times = r"(?<![\d.,])(?<!\d )(?:\b[xх]|[×*·]) ?(?:10\^?[-⁻]?[³²⁶36]|100+|1e\+?\d)(?![\dx×х])"
    found = re.search(rf"{times}|10[³⁴⁵⁶]|10\^\d|\b{any_of('thousands')}|\b{any_of('multiples')}", text, re.IGNORECASE)
    return found[0] if found else None


def bare_name(text: str) -> str:
    return parted(text)[0]


class Headers:
    def __init__(self, fields: Mapping[str, Field], answers: Mapping[str, Answer] | None = None) -> None:
        self.fields, self.answers = fields, answers or {}
        texts = {name: (*field.title.values(), *field.aliases, *field.symbols, name) for name, field in fields.items()}
        self._spellings = spellings_of(tuple((text, name) for name, own in texts.items() for text in own))
        self.match = cache(self._match)

    def count(self, row: Sequence[str]) -> int:
        """How many fields a row names."""
        named = {found.names for text in row if (found := self.match(text))}
        told = (self.answers.get(key) for text in row if self.answers for key in (one_line(text), bare_name(text)))
        return len(named | {(answer.field,) for answer in told if answer and answer.field})

    def _match(self, text: str) -> Match | None:
        if text[:1].isdigit() and not text.strip("0123456789.,"):
            return None
        if len(text) > _LONGEST or not any(letter.isalpha() for letter in text[:3]):
            return Match(names) if len(text) < 9 and (names := self._names(text)) else None
        first, _, second = text.partition("\n")
        if second and (found := self.match(first)) and found.names[0] in self._titled(second):
            return found  # a name over its title, as in the blank workbook
        text = " ".join(re.sub(r"(?<=[^\W\d])-\n", "", text).split()).rstrip("*: ")
        if names := self._names(text):
            return Match(names)
        cited = re.fullmatch(rf"(.+?)[\s,(\[]+(?:{any_of('before_standard')} )?{any_of('standards')}\b.*", text)
        if cited and (names := self._names(cited[1])) and self.fields[names[0]].type == "word":
            return Match(names)
        found = self.match(_LEVEL.sub("", text).strip(" ,_")) if _LEVEL.search(text) else None
        if found and is_load(field := self.fields[found.names[0]]) and field.unit.dimension != STRESS:
            return found
        stray = None
        for name, rest, mark in _splits(text):
            names, unit = self._names(name) or self._twice_named(name), lone_unit(rest)
            if names and is_one_of(rest, "serial") and self.fields[names[0]].choices:
                continue  # `Position no` numbers the parts
            if names and not mark and is_one_of(rest, "no_unit") and self.fields[names[0]].choices:
                continue  # and `Weld qty` counts them
            if names in (("id",), ("case",)) and unit and is_one_of(rest, "serial"):
                return Match(names)
            if fitting := tuple(name for name in names if unit and self.fields[name].unit.dimension == unit.dimension):
                if mark == "[" or not self._twice_named(text):
                    return Match(fitting, rest)
                # N may be the symbol of the force, or newtons, which Russian would spell in its own letters.
                if mark:
                    return Match(fitting, rest, maybe_symbol=not name.isascii())
            elif names and unit and unit.dimension == RATIO and not is_numeric(self.fields[names[0]]):
                return Match(names)
            elif names and mark and rest and is_numeric(self.fields[names[0]]):
                stray = stray or Match(names, rest)
        return Match(names) if (names := self._twice_named(text)) else stray

    def _names(self, text: str) -> tuple[str, ...]:
        if text in self.fields:
            names = [text]
        elif text.upper() in _TWO_FACED and text not in self._spellings.exact:
            names = [name for letter in _TWO_FACED[text.upper()] for name in self._spellings.find(letter)]
        else:
            names = self._spellings.find(text)
        return FORCE_OR_YIELD if names[:1] == [FORCE_OR_YIELD[0]] and loose(text) == "FY" else tuple(names)

    def _titled(self, text: str) -> list[str]:
        """A title that an earlier release printed is now among the aliases."""
        title = text.strip()
        return [
            name
            for name, field in self.fields.items()
            if title in field.title.values() or (" " in title and title in field.aliases)
        ]

    def _twice_named(self, text: str) -> tuple[str, ...]:
        """A title, or its beginning, and then a symbol of the same field: `Катет kf`, `Thickness (t1)`."""
        for title, symbol, _ in _splits(text):
            for name in self._names(symbol):
                titles = (loose(known) for known in self._spelt(name))
                if name in self._names(title) or (len(title) > 3 and any(t.startswith(loose(title)) for t in titles)):
                    return (name,)
        return ()

    def rank(self, name: str, text: str) -> int:
        """How early a header stands among a field's spellings, of which its own name is the first."""
        spelt = [loose(known) for known in self._spelt(name)]
        return spelt.index(loose(text)) if loose(text) in spelt else len(spelt)

    def _spelt(self, name: str) -> tuple[str, ...]:
        return (name, *self.fields[name].title.values(), *self.fields[name].aliases)

    def misspelt(self, text: str, among: Sequence[str]) -> str | None:
        """The field that a header would name but for a slip. Another subscript is no slip, but another quantity."""
        bare = loose(bare_name(text))
        scores = ((_likeness(bare, loose(known)), name) for name in among for known in self._spelt(name))
        score, name = max(scores, key=lambda pair: pair[0], default=(0.0, ""))
        return name if score >= 0.8 else None

    def mentioned(self, text: str, among: Sequence[str]) -> str | None:
        """The field that some words of a header name: `N_Ed`, `design leg`."""
        words = re.findall(r"[^\W_]+", text[:_LONGEST])
        if any(is_one_of(word, "serial") for word in words):
            return None
        runs = [words[start : start + size] for size in (3, 2, 1) for start in range(len(words) - size + 1)]
        phrases = (" ".join(run) for run in runs if run[0] == words[0] or len("".join(run)) > 1)
        return next((name for phrase in phrases for name in self._names(phrase) if name in among), None)


def _likeness(typed: str, known: str) -> float:
    if typed == known:
        return 1.0
    same_end = typed.rstrip("S")[-1:] == known.rstrip("S")[-1:] or sorted(typed) == sorted(known)
    if min(len(typed), len(known)) < 4 or not same_end or re.findall(r"\d", typed) != re.findall(r"\d", known):
        return 0.0
    short, long = sorted((typed, known), key=len)
    if len(long) == len(short):
        wrong = [place for place, (one, other) in enumerate(zip(typed, known, strict=True)) if one != other]
        swapped = len(wrong) == 2 and wrong[1] - wrong[0] == 1 and sorted(typed) == sorted(known)
        slipped = swapped or (len(wrong) == 1 and len(known) > 5)
    else:
        slipped = len(long) == len(short) + 1 and any(long[:at] + long[at + 1 :] == short for at in range(len(long)))
    return max(0.8, 1 - 1 / len(long)) if slipped else 0.0
