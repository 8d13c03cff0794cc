"""A weld's designation, read part by part. A part that is not understood spoils the whole."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from ...basics.messages import Message, message
from ...basics.units import LENGTH, Unit
from ...basics.words import fold
from ...library.drawing import Drawing, Row
from ...library.drawing_fields import ABSENT
from ...library.model import Field
from ..notation.numbers import Marks, Unreadable
from ..notation.vocabulary import quoted
from .facts import Fact, Saying, Value
from .letters import LONGEST, TRIANGLES, alike
from .lexicon import NO_METHOD, lexicon_of
from .sizes import CHAIN, LENGTH_AND_PITCH, NUMBER, RUNS, SEGMENTS_AND_GAP, Sizes, Written

# Columns that are no field of a joint, and only say what others hold.
CARRIERS = ("designation", "weld_size")
# Columns that may hold a whole designation; and what else a column of lengths may speak of.
_OF_THE_WELD = (*CARRIERS, "weld", "joint", "leg", "throat")
_ALONG = ("length", "runs", "segment", "pitch")
_SIZES = ("leg", "throat", "depth")
_BETWEEN = re.compile(r"[ ,;\-]*")
_SYMBOL_TO_NUMBER = re.compile(rf" ?[{TRIANGLES}]? ?[=:]? ?")
_TIMES = re.compile(r"[X*] ?(?=[0-9.¼-¾⅐-⅞])")
_BRACKETED = re.compile(r"\(([^()]*)\)")
_VALUES: Mapping[str, Value] = {ABSENT: None, "yes": 1.0, "no": 0.0}


class NotADesignation(Exception):
    """Nothing in the cell is a drawing's word, so that its plain fault is the one to tell."""


def read_designation(text: str, field: Field, unit: Unit, marks: Marks) -> Saying:
    if field.drawing is None or len(text) > LONGEST:
        raise NotADesignation
    return _Designation(text, field.name, field.drawing, unit if unit.dimension == LENGTH else None, marks).read()


class _Designation:
    def __init__(self, text: str, column: str, drawing: Drawing, unit: Unit | None, marks: Marks) -> None:
        self.text, self.column, self.words = text, column, lexicon_of(drawing)
        self.drawing, self.letters, self.at = drawing, alike(text), 0
        self.sizes = Sizes(text, unit, marks, american=self.words.practice == "aws")
        self.facts: list[Fact] = []
        self.rows: list[Row] = []  # of the workbook, on which the reading rests
        self.standard: str | None = None
        self.mark: str | None = None
        self.method: str | None = None
        self.bare: Written | None = None
        self.bare_means: str | None = None
        self.is_drawn = False  # it has a word, a symbol or a form that only a designation has

    def read(self) -> Saying:
        try:
            self._read_parts(len(self.letters))
        except Unreadable:
            if self.is_drawn or self.column in CARRIERS:
                raise
            raise NotADesignation from None
        if not self.is_drawn and self.column not in CARRIERS:
            raise NotADesignation
        self._add_joint()
        self._add_bare_size()
        facts = tuple(self._agreed())
        said = {fact.field for fact in facts}
        may_say = said if self.column in _OF_THE_WELD else set(_ALONG if self.column in _ALONG else [self.column])
        if not said <= may_say or not (said or self.column == "designation"):
            raise Unreadable("drawing.wrong_column", text=self.text, field=self.column)
        return Saying(self.text, facts, notices=tuple(self._notices()))

    def _read_parts(self, end: int) -> None:
        words = (self._standard, self._mark, self._word, self._method, self._fillet_sign)
        parts = (*words, self._symbol, self._lengths, self._brackets)
        # A leading dash is a minus, not a gap.
        while (start := self._past(_BETWEEN) if self.at else 0) < end:
            self.at = start
            if not any(part() for part in parts):
                raise Unreadable("drawing.not_understood", text=self.text, part=quoted(self.text[start:end]))

    def _past(self, pattern: re.Pattern[str]) -> int:
        return found.end() if (found := pattern.match(self.letters, self.at)) else self.at

    def _once(self, earlier: object) -> None:
        if earlier is not None:
            raise Unreadable("drawing.two_welds", text=self.text)

    def _standard(self) -> bool:
        if found := self.words.standard.at(self.letters, self.at):
            self._once(self.standard)
            self.standard, self.at, self.is_drawn = self.words.standards[found[0]], found[1], True
        return bool(found)

    def _mark(self) -> bool:
        found = self.words.mark.match(self.letters, self.at)
        if not found or self.column not in (*_OF_THE_WELD, "sides", "butt_type"):
            return False
        # In Latin letters, t8 is a thickness, and T1 or C2 may be anyone's mark where GOST is not at home.
        letter, at_home = (
            self.text[self.at],
            self.words.practice == "gost" or self.words.standard.pattern.search(self.letters),
        )
        if letter.isascii() and (letter.islower() or not at_home):
            return False
        self._once(self.mark)
        self.mark, self.at, self.is_drawn = self.text[self.at : found.end()], found.end(), True
        return True

    def _method(self) -> bool:
        if found := self.words.method.at(self.letters, self.at):
            self._once(self.method)
            (self.method, self.at), self.is_drawn = found, True
        return bool(found)

    def _word(self) -> bool:
        if not (found := self.words.word.at(self.letters, self.at)):
            return False
        word, self.at = found
        if row := self.words.terms.get(word):
            self.is_drawn |= bool(row.says)
            if "sides" in row.says:  # near side, far side: two welds, which may differ
                self._once(next((each for each in self.rows if "sides" in each.says), None))
            self.bare_means = row.first("size") or self.bare_means
            self._add_row(row)
        else:
            kinds, self.is_drawn = self.words.kinds, True
            name = min((name for name in kinds if word in kinds[name]), key=lambda name: name != self.column)
            self.facts.append(Fact(name, (kinds[name][word],)))
        return True

    def _fractions(self, in_gost: bool) -> bool:
        """In △6-1/2 or 8/16 they would be a segment and its pitch."""
        return not (in_gost or self.standard or self.mark)

    def _fillet_sign(self) -> bool:
        """After a size, as ISO and AWS put it, the triangle only names the weld."""
        if is_there := bool(self.sizes.size) and self.letters[self.at] in TRIANGLES:
            self.facts.append(Fact("weld", ("fillet",)))
            self.at, self.is_drawn = self.at + 1, True
        return is_there

    def _symbol(self) -> bool:
        if not (found := self.words.symbol.at(self.letters, self.at)):
            return False
        row, start, self.at = self.words.symbols[found[0]], self.at, found[1]
        self.at = self._past(_SYMBOL_TO_NUMBER)
        if row.first("field") == "length" and (runs := RUNS[False].match(self.letters, self.at)):
            self.facts += self.sizes.runs(runs)
            self.at, self.is_drawn = runs.end(), True
            return True
        number = NUMBER[self._fractions(False)].match(self.letters, self.at)
        # A1, S2 or L100 on its own is as likely a mark or a section.
        is_mark = self.column in ("designation", "weld", "joint") and re.fullmatch(r"[^\W\d_]\d+", self.text)
        if not number or (is_mark and self.text[0].isupper() and self.text[0] != "Δ"):
            self.at = start
            return False
        self.at, self.is_drawn = number.end(), True
        name = self._field_of(row, self.text[start : found[1]])
        written = self.sizes.written(number, "a")
        if name.startswith(_ALONG):
            self.facts.append(replace(self.sizes.lengths(written)[0], field=name))
        else:
            self.facts.append(self.sizes.size_of(name, written, with_symbol=True))
        if self.column in (*CARRIERS, "weld", "joint"):  # it yields only to the same cell, as in Т8-△6
            self.facts += [Fact("weld", (weld,), firm=False) for weld in row.says.get("weld", ())[:1]]
        return True

    def _field_of(self, row: Row, symbol: str) -> str:
        """Its own column if the symbol may stand there, as kf may under `leg_heel`; else what it first means."""
        names = list(row.says.get("field", ()))
        if len(names) > 1 and self._has_symbol_only_for(names[0]):  # s8a6
            names = names[1:]
        if any(self.column == name or self.column.startswith(f"{name}_") for name in names):
            return self.column
        if self.column not in _OF_THE_WELD or not names or names[0] not in (*_SIZES, "length"):
            raise Unreadable("drawing.other_symbol", text=self.text, symbol=symbol, fields=names, field=self.column)
        return names[0]

    def _has_symbol_only_for(self, name: str) -> bool:
        following = self.words.symbol.at(self.letters, self._past(_BETWEEN))
        return following is not None and self.words.symbols[following[0]].says.get("field") == (name,)

    def _lengths(self) -> bool:
        sized = bool(self.sizes.size or self.bare)
        in_gost = bool(self.standard or self.mark) or self.words.practice == "gost"
        along = sized or self.column in _ALONG
        start = self._past(_TIMES) if sized else self.at
        forms: list[tuple[bool, Mapping[bool, re.Pattern[str]], Callable[[re.Match[str]], list[Fact]]]] = [
            (True, SEGMENTS_AND_GAP, self.sizes.segments_and_gap),
            (along and start == self.at, RUNS, self.sizes.runs),
            (in_gost and (sized or self._is_pitched()), CHAIN, self.sizes.segment_and_pitch),
            (self._is_american() and (sized or self._is_pitched()), LENGTH_AND_PITCH, self.sizes.segment_and_pitch),
            (sized, NUMBER, self.sizes.length),
        ]
        for allowed, patterns, read in forms:
            found = patterns[self._fractions(in_gost)].match(self.letters, start) if allowed else None
            if found and (sized or not self._begins_with_size(found)) and not self._is_one_fraction(found, in_gost):
                self.at, self.is_drawn = found.end(), self.is_drawn or patterns is not NUMBER
                self.facts += read(found)
                if "Z" in found[0]:  # staggered
                    self.facts.append(Fact("sides", (2.0,), implied=True))
                return True
        if not sized and (found := NUMBER[self._fractions(False)].match(self.letters, self.at)):
            self.bare, self.at = self.sizes.written(found, "a"), found.end()
            self.sizes.size_of("leg", self.bare, with_symbol=False)
            return True
        return False

    def _begins_with_size(self, found: re.Match[str]) -> bool:
        """1/4-6 is a size and a length, and 6-50-150 a size, a segment and a pitch."""
        return bool(
            re.fullmatch(r"[0-9]+/[0-9]+|[¼-¾⅐-⅞]", found["a"])
            or re.match(r" ?[-@] ?[0-9]", self.letters[found.end() :])
        )

    def _is_one_fraction(self, found: re.Match[str], in_gost: bool) -> bool:
        """1-1/4 and 5/16 are one number each."""
        number = NUMBER[True].match(self.letters, found.start())
        has_two = "b" in found.groupdict()
        return bool(has_two and number and number.end() >= found.end() and not (in_gost and self.sizes.size))

    def _is_pitched(self) -> bool:
        """Whether two numbers with no size before them are a segment and its pitch."""
        return self.column in ("segment", "pitch", "designation", "weld", "joint")

    def _is_american(self) -> bool:
        return self.sizes.american or bool(self.sizes.size and self.sizes.size.inches)

    def _brackets(self) -> bool:
        if not (found := _BRACKETED.match(self.letters, self.at)):
            return False
        if number := NUMBER[True].fullmatch(self.letters, *found.span(1)):
            # AWS A2.4 writes a groove's depth, then its effective throat in brackets.
            if not self.sizes.american or "PJP" not in self.letters:
                return False
            self.facts.append(self.sizes.size_of("throat", self.sizes.written(number, "a"), with_symbol=False))
        else:
            self.at += 1
            self._read_parts(found.end(1))
        self.at = found.end()
        return True

    def _add_row(self, row: Row) -> None:
        self.rows.append(row)
        for name, words in row.says.items():
            if name != "size":
                self.facts.append(Fact(name, tuple(map(_value, words)), implied=True))

    def _add_joint(self) -> None:
        """With no standard named, a mark is read only if every standard that has it means the same."""
        standards = {self.standard} if self.standard else set()
        if self.standard or self.method:
            rows = [
                row
                for row in self.words.processes
                if (self.method or NO_METHOD) in row.keys["method"] and standards <= set(row.keys["standard"])
            ]
            if self.method and len(rows) != 1:
                raise Unreadable("drawing.unknown_method", text=self.text, method=self.method)
            for row in rows:
                standards = standards or set(row.keys["standard"])
                self._add_row(row)
        if self.mark:
            rows = self.words.joints_marked(self.mark, standards)
            if not rows:
                raise Unreadable("drawing.unknown_mark", text=self.text, mark=self.mark)
            if any(row.says != rows[0].says for row in rows):
                named = sorted({name for row in rows for name in row.keys["standard"]})
                raise Unreadable("drawing.mark_of_several", text=self.text, mark=self.mark, standards=named)
            self._add_row(rows[0])

    def _add_bare_size(self) -> None:
        if self.bare is None:
            return
        own = self.column if self.column in _SIZES else None
        name = own or self.bare_means or ("leg" if self.mark else self.words.bare_size)
        # `Tee 2` numbers a joint.
        is_size = self.mark or self.bare.unit or any(fact.field != "joint" for fact in self.facts)
        if not (is_size or own or self.column == "weld_size"):
            raise Unreadable("drawing.not_understood", text=self.text, part=self.text[slice(*self.bare.span)])
        if name is None:
            raise Unreadable("drawing.leg_or_throat", text=self.text)
        self.facts.append(self.sizes.size_of(name, self.bare, with_symbol=False))
        if not own and not self.bare_means:  # only a fillet's size is its leg
            self.facts.append(Fact("weld", ("fillet",)))

    def _agreed(self) -> Iterator[Fact]:
        """One fact for each field."""
        by_field: dict[str, list[Fact]] = {}
        for fact in self.facts:
            by_field.setdefault(fact.field, []).append(fact)
        for name, facts in by_field.items():
            first, *others = [fact for fact in facts if fact.firm] or facts[:1]
            values = tuple(value for value in first.values if all(value in other.values for other in others))
            if not values or (others and first.span):
                raise Unreadable("drawing.against_itself", text=self.text, field=name)
            yield replace(first, values=values, firm=True, implied=all(fact.implied for fact in (first, *others)))

    def _notices(self) -> Iterator[Message]:
        for row in (row for row in self.rows if "mark" in row.keys):
            mark = next(mark for mark in row.keys["mark"] if fold(mark) == fold(self.mark or ""))
            yield read_as(mark, self.drawing.in_words.get(row, ()), row)


def read_as(text: str, meant: object, row: Row) -> Message:
    return message("drawing.read_as", text=text, meant=meant, where=str(row.where), trust=message(f"words.{row.trust}"))


def _value(word: str) -> Value:
    return _VALUES[word] if word in _VALUES else float(word) if re.fullmatch(r"[0-9]+(?:\.[0-9]+)?", word) else word
