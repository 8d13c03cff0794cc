"""Texts for many rows at once. One row is worded, with a gap for each number, for all that differ only in those."""

from collections.abc import Callable, Iterator, Sequence
from itertools import repeat

import numpy as np

from ..basics.arrays import Array, Indices, Objects
from ..basics.voice import Voice
from ..evaluation.evaluation import Evaluation
from .row import Row, Spell
from .sharing import Shared

# Half of a surrogate pair, which no text that can be saved has.
_MARK = "\udbff"


class _Gaps(list[tuple[Array, Spell]]):
    def __init__(self) -> None:
        self._marks: dict[tuple[int, Spell], str] = {}

    def mark(self, column: Array, spell: Spell) -> str:
        if (key := (id(column), spell)) not in self._marks:
            self._marks[key] = f"{_MARK}{len(self)}{_MARK}"
            self.append((column, spell))
        return self._marks[key]


class _Stencil(Row):
    gaps: _Gaps

    def spelt(self, column: Array, spell: Spell) -> str:
        return self.gaps.mark(column, spell) if len(column) > 1 else spell(column.item(0))


class Stencils:
    def __init__(self, evaluation: Evaluation, voice: Voice) -> None:
        self._evaluation, self._voice = evaluation, voice
        self._shared, self._gaps = Shared(), _Gaps()

    def texts(self, rows: Indices, word: Callable[[Row], Sequence[str | None]]) -> list[Objects]:
        """A column for each of the texts that `word` gives. It must learn of the row only through `Row.at`."""
        found: list[Objects] = []
        for places, texts in self._alike(rows, word):
            found = found or [np.empty(len(rows), dtype=object) for _ in texts]
            for column, text in zip(found, texts, strict=True):
                column[places] = self._filled(text, rows[places]) if text and _MARK in text else text
        return found

    def _alike(
        self, rows: Indices, word: Callable[[Row], Sequence[str | None]]
    ) -> Iterator[tuple[Indices, Sequence[str | None]]]:
        """Words the first row of a group, and splits off those that differ from it in anything that was read."""
        waiting: list[tuple[Indices, set[int]]] = [(np.arange(len(rows)), set())] if len(rows) else []
        held = []  # so that no other column takes the id of one that a group is known to agree in
        while waiting:
            places, agreed = waiting.pop()
            members = rows[places]
            stencil = _Stencil(self._evaluation, int(members[0]), self._voice, self._shared)
            stencil.gaps = self._gaps
            texts = word(stencil)
            held.append(stencil.read)
            for identity, column in stencil.read.items():
                if identity in agreed or len(places) == 1:
                    continue
                agreed.add(identity)
                keys = self._shared.keys(column)[members]
                if np.count_nonzero(differs := keys != keys[0]):
                    waiting += [(others, set(agreed)) for others in _by_key(places[differs], keys[differs])]
                    places, members = places[~differs], members[~differs]
            yield places, texts

    def _filled(self, text: str, rows: Indices) -> list[str]:
        pieces = text.split(_MARK)  # wording and the numbers of gaps, by turns
        gaps = {number: self._gaps[int(number)] for number in pieces[1::2]}
        spelt = {number: list(map(spell, column[rows].tolist())) for number, (column, spell) in gaps.items()}
        columns = (spelt[piece] if at % 2 else repeat(piece) for at, piece in enumerate(pieces))
        return list(map("".join, zip(*columns, strict=False)))


def _by_key(places: Indices, keys: Array) -> list[Indices]:
    if not np.count_nonzero(keys != keys[0]):
        return [places]
    order = keys.argsort(kind="stable")
    return np.split(places[order], np.flatnonzero(np.diff(keys[order])) + 1)
