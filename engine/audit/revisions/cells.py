"""A schedule's cells by what they mean, whatever the order of its rows, its units and the format of its file."""

import hashlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ...basics.arrays import Array, Floats, Indices, Mask, Objects
from ...basics.voice import Voice
from ...basics.words import in_sentence
from ...evaluation.results import Results
from ...geometry.lines import Lines
from ...library.model import Field
from ...schedule.grid import objects, text_of

Value = float | str | list[float]  # in N and mm; a word; or both values of `120/-80`
# Begins the name of a column that is no field, and the key of a joint that has no mark. Neither can begin so.
OTHER = UNMARKED = " "
_DIGITS = 9  # a change of units leaves these alone
_NAMING = ("id", "case")


def digest(text: str) -> int:
    """Sheets of decisions store these, so they must be the same in every release."""
    return int.from_bytes(hashlib.blake2b(text.encode(errors="replace"), digest_size=8).digest(), "little")


def _mixed(sums: Array) -> Array:
    """The finaliser of SplitMix64, so that two changes cannot cancel in a sum."""
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        sums = (sums ^ (sums >> np.uint64(shift))) * np.uint64(factor)
    found: Array = sums ^ (sums >> np.uint64(31))
    return found


def _number_sums(numbers: Floats) -> Array:
    size = np.abs(np.nan_to_num(numbers))
    power = np.floor(np.log10(np.where(size > 0, size, 1.0) * (1 + 0.5 * 10.0**-_DIGITS))).clip(-200, 200)
    # A tie in rounding is pushed one way, since a conversion of units may leave it on either side.
    digits = np.floor(size / 10.0**power * 10 ** (_DIGITS - 1) + 0.501).clip(max=1e15) * np.sign(np.nan_to_num(numbers))
    return _mixed((digits.astype(np.int64) * 512 + power.astype(np.int64)).view(np.uint64))


def _text_sums(cells: Objects | pd.Categorical, text: Callable[[Any], str] = str) -> Array:
    """0 for a blank."""
    codes, distinct = pd.factorize(cells)
    texts = map(text, np.asarray(distinct, dtype=object).tolist())
    return np.array([*(digest(each) if each else 0 for each in texts), 0], dtype=np.uint64)[codes]


def _written(cell: object) -> str:
    return "" if cell is None or cell != cell else " ".join(text_of(cell).split())


def _plain(cell: object) -> str:
    """With a number as any format of file would give it."""
    text = _written(cell).removesuffix(" 00:00:00")
    try:
        return f"{float(text.replace(',', '.')):.15g}" if len(text) < 16 else text
    except ValueError:
        return text


def _lines(lines: Lines) -> str:
    centres = [f"({x:.9g} {y:.9g})" for x, y, _ in lines.circles if x or y]
    sizes = [
        f"{'k' if mark.leg else 'a'}{mark.leg or mark.throat:.9g}"
        for mark in lines.marks[len(lines.segments) :]
        if mark.leg or mark.throat
    ]
    return " ".join([lines.written("{:.9g}".format), *centres, *sizes])


class Cells:
    def __init__(self, results: Results) -> None:
        self.results, self.schedule = results, results.schedule
        self.fields: dict[str, Field] = {
            name: field
            for code in (results.library.common, *results.codes.values())
            for name, field in code.fields.items()
        }
        self.joints = results.joint_numbers
        self._original = [column.to_numpy() for _, column in self.schedule.original.items()]
        self._headed = {name: at for name, at in self.schedule.headers.items() if name not in _NAMING}
        self._other: dict[str, int] = {}
        for place, header in enumerate(self.schedule.original.columns):
            if place not in self.schedule.headers.values():
                name = OTHER + _written(header)
                self._other[name if name not in self._other else f"{name} ({place + 1})"] = place

    def _typed_sums(self) -> Iterator[tuple[str, Array]]:
        columns = self.schedule.columns
        yield "code", _text_sums(self.schedule.codes)
        for name, numbers in columns.numbers.items():
            sums = _number_sums(numbers)
            if (other := columns.extremes.get(name)) is not None:
                sums = sums + np.where(np.isnan(other), np.uint64(0), _number_sums(other))
            yield name, np.where(np.isnan(numbers), np.uint64(0), sums | np.uint64(1))
        yield from ((name, _text_sums(words)) for name, words in columns.words.items())
        yield from ((name, _text_sums(lines, _lines)) for name, lines in columns.lines.items())

    @cached_property
    def _in_question(self) -> dict[str, Mask]:
        """Columns that are no field, but hold rows back until somebody says what they are."""
        return {
            name: rows
            for name in self._other
            for label, (_, rows) in self.schedule.doubts.items()
            if label.startswith("«") and name.strip() and label[1:-1].startswith(name.strip())
        }

    @cached_property
    def row_sums(self) -> Array:
        """Of what each row says of its joint, without its mark and the name of its load case."""
        size = len(self.schedule)
        total, unread = np.zeros(size, dtype=np.uint64), dict.fromkeys(self._headed, np.arange(size))
        for name, sums in self._typed_sums():
            total += _named(name, sums)
            if name in unread:
                unread[name] = np.flatnonzero(sums == 0)
        # A cell that could not be read, or that this row's code has no use for, counts as it is written.
        for name, rows in unread.items():
            total[rows] += _named(name, _text_sums(self._original[self._headed[name]][rows], _plain))
        for name, held in self._in_question.items():
            total[held] += _named(name, _text_sums(self._original[self._other[name]][held], _plain))
        return total

    @cached_property
    def other_sums(self) -> Array:
        """Of the columns that are no field."""
        total = np.zeros(len(self.schedule), dtype=np.uint64)
        for name, place in self._other.items():
            total += _named(name, _text_sums(self._original[place], _plain))
        return total

    @cached_property
    def joint_sums(self) -> Array:
        """By joint number: of all its load cases, in any order."""
        total = np.zeros(len(self.first_rows), dtype=np.uint64)
        np.add.at(total, self.joints, _mixed(self.row_sums + _text_sums(self.schedule.cases)))
        return total

    @cached_property
    def first_rows(self) -> Indices:
        return np.unique(self.joints, return_index=True)[1]

    @cached_property
    def _by_joint(self) -> tuple[Indices, Indices]:
        return np.argsort(self.joints, kind="stable"), np.append(0, np.cumsum(np.bincount(self.joints)))

    def rows_of(self, joint: int) -> Indices:
        order, starts = self._by_joint
        return order[starts[joint] : starts[joint + 1]]

    @cached_property
    def marked(self) -> Mask:
        """By joint number. The reader calls the others by their rows, which sorting changes."""
        found = np.zeros(len(self.first_rows), dtype=bool)
        if "id" in self.schedule.headers:
            found[self.joints[_text_sums(self._original[self.schedule.headers["id"]], _written) != 0]] = True
        return found

    @cached_property
    def keys(self) -> Objects:
        """By joint number, what a joint is known by in another revision: its mark, or else all that its cells say."""
        keys, unmarked = self.schedule.ids[self.first_rows].copy(), np.flatnonzero(~self.marked)
        sums = pd.Series(self.joint_sums[unmarked])
        repeats = sums.groupby(sums).cumcount().tolist()
        keys[unmarked] = objects([f"{UNMARKED}{one:x} {nth}" for one, nth in zip(sums.tolist(), repeats, strict=True)])
        return keys

    def values(self, row: int) -> dict[str, Value]:
        """The filled cells that `row_sums` covers, in the order of the columns."""
        columns = self.schedule.columns
        found: dict[str, Value] = {name: _plain(self._original[place][row]) for name, place in self._headed.items()}
        found |= {
            name: _plain(self._original[self._other[name]][row])
            for name, rows in self._in_question.items()
            if rows[row]
        }
        for name, numbers in columns.numbers.items():
            both = (numbers[row], columns.extremes[name][row] if name in columns.extremes else np.nan)
            if known := sorted(float(f"{each:.{_DIGITS}g}") + 0.0 for each in both if not np.isnan(each)):
                found[name] = known if len(known) > 1 else known[0]
        words = {"code": self.schedule.codes, **columns.words}
        found |= {name: word for name, column in words.items() if isinstance(word := column[row], str)}
        found |= {name: _lines(column[row]) for name, column in columns.lines.items() if column[row] is not None}
        return {name: value for name, value in found.items() if value != ""}

    def others(self, row: int) -> dict[str, Value]:
        return {name: text for name, place in self._other.items() if (text := _plain(self._original[place][row]))}

    def as_written(self, row: int, name: str) -> tuple[str, str] | None:
        """The header and the text of a field's own cell."""
        if (place := self.schedule.headers.get(name)) is None:
            return None
        return str(self.schedule.original.columns[place]), _plain(self._original[place][row])

    def address(self, row: int, name: str) -> str | None:
        return None if name.startswith(OTHER) else self.schedule.cell(row, name)


def _named(name: str, sums: Array) -> Array:
    return np.where(sums == 0, sums, _mixed(sums ^ np.uint64(digest(name))))


def differing(old: Mapping[str, Value], new: Mapping[str, Value]) -> list[str]:
    return [name for name in {**new, **old} if old.get(name) != new.get(name)]


def cell_title(name: str, fields: Mapping[str, Field], voice: Voice) -> str:
    if name in fields:
        return in_sentence(voice.text(fields[name].title))
    return voice("revisions.column", header=name.strip())


def values_apart(old: Value | None, new: Value | None, field: Field | None, voice: Voice) -> tuple[str, str]:
    """With as many digits as it takes to tell them apart."""
    for digits in range(4, _DIGITS + 1):
        pair = _shown(old, field, voice, digits), _shown(new, field, voice, digits)
        if pair[0] != pair[1]:
            break
    return pair


def _shown(value: Value | None, field: Field | None, voice: Voice, digits: int) -> str:
    if value is None:
        return voice("revisions.blank")
    if isinstance(value, list):
        return " / ".join(_shown(each, field, voice, digits) for each in value)
    if isinstance(value, str):
        return voice.text(field.choices[value].label) if field and value in field.choices else value
    if field and field.type == "yes/no":
        return voice.show(bool(value))
    return voice.amount(value, field.unit.dimension, digits) if field else voice.number(value, digits)


def shortened(names: Sequence[str], voice: Voice, most: int) -> str:
    listed = ", ".join(names[:most])
    return voice("report.and_more", ids=listed, count=len(names) - most) if len(names) > most else listed
