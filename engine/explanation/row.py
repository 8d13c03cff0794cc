"""One row of an evaluation, in plain values and in the reader's words."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from ..basics.arrays import Array
from ..basics.messages import Text
from ..basics.units import LENGTH, RATIO, Dimension, Unit, shown_unit
from ..basics.voice import Voice
from ..basics.words import in_sentence
from ..evaluation.columns import NO_WORD, TRUE, UNKNOWN, at, is_unknown
from ..evaluation.evaluation import Evaluation
from ..evaluation.lookup import Match
from ..evaluation.matcher import Decision
from ..geometry.lines import Lines
from ..language import tree
from ..language.tree import Node
from ..language.types import NumberType, Type
from ..library.model import Clause
from ..library.table import Cell
from .formula import Numeral, plain, symbol_of
from .sharing import Shared, Watched, shared

Spell = Callable[[float], str]


@lru_cache(maxsize=64)
def _digits(voice: Voice, _decimal_mark: str, size: float) -> Spell:
    """Spells numbers in a unit of this size; most come many times. Voices of two libraries may differ in the mark."""
    return lru_cache(maxsize=8192)(lambda value: voice.number(value / size))


class Row(Watched):
    def __init__(self, evaluation: Evaluation, index: int, voice: Voice, shared: Shared | None = None) -> None:
        super().__init__(index, shared)
        self.evaluation, self.code, self.voice = evaluation, evaluation.code, voice

    def welds(self) -> list["Row"]:
        """A row for each weld of its joint, in an evaluation of the welds. What is read of them is not noted."""
        layout = self.evaluation.layout
        if layout.is_one_each:
            return [self]
        joint = int(layout.joints[self.index])
        rows = layout.rows_of(joint)[:: at(layout.points, joint)]
        return [Row(self.evaluation, index, self.voice) for index in rows]

    def column(self, subject: Node | str) -> Array:
        return self.evaluation.value(subject) if isinstance(subject, str) else self.evaluation.expression(subject)

    def value(self, subject: Node | str) -> Any:
        """A float, bool, word or Lines; None if unknown.

        Wording that reads a number is shared only by rows with that very number. The questions below need less.
        """
        column = self.column(subject)
        found = self.at(column)
        if isinstance(found, float):
            return None if math.isnan(found) else found
        if not isinstance(found, int):
            return found
        if column.itemsize == 1:
            return None if found == UNKNOWN else found == TRUE
        return None if found == NO_WORD else self.evaluation.expression.vocabulary.words[found]

    def knows(self, subject: Node | str) -> bool:
        return not self.ask(is_unknown, self.column(subject))

    def is_number(self, subject: Node | str) -> bool:
        return self.column(subject).dtype.kind == "f"

    def is_truth(self, subject: Node | str) -> bool:
        return self.column(subject).itemsize == 1

    def equals(self, subject: Node | str, other: Node) -> bool:
        """Exactly. An unknown number equals nothing."""
        return bool(self.ask(np.equal, self.column(subject), self.column(other)))

    def spelt(self, column: Array, spell: Spell) -> str:
        return spell(self.at(column))

    def amount(self, subject: Node | str, unit: Unit) -> str:
        digits = self.spelt(self.column(subject), _digits(self.voice, self.voice.decimal_mark, unit.size))
        return plain(Numeral(digits, unit.symbol(self.voice.lang)))

    def type(self, subject: Node | str) -> Type:
        if isinstance(subject, tree.Name) or (isinstance(subject, tree.Probe) and subject.question == "entered"):
            subject = subject.name
        return self.code.quantities[subject].type if isinstance(subject, str) else self.code.types[subject.source]

    def dimension(self, subject: Node | str) -> Dimension:
        kind = self.type(subject)
        return kind.dimension if isinstance(kind, NumberType) else RATIO

    def unit_compared(self, node: tree.Comparison) -> Unit:
        """A bare zero takes the dimension of the other side."""
        return shown_unit(max(map(self.dimension, node.children), key=lambda side: any(side.powers)), self.voice.units)

    @shared
    def shown(self, subject: Node | str) -> str:
        if not self.knows(subject):
            return "?"
        if self.is_number(subject):
            return self.amount(subject, shown_unit(self.dimension(subject), self.voice.units))
        value = self.value(subject)
        if isinstance(value, Lines):
            unit = shown_unit(LENGTH, self.voice.units)
            return (
                f"{value.written(lambda length: self.voice.number(length / unit.size))} {unit.symbol(self.voice.lang)}"
            )
        return self.label(subject, value) if isinstance(value, str) else self.voice.show(value)

    def label(self, subject: Node | str, word: str) -> str:
        name = subject if isinstance(subject, str) else getattr(subject, "name", "")
        if name not in self.code.fields:
            return self.voice.text(self.voice.topic("welds").get(word)) or word
        choice = self.code.fields[name].choices.get(word)
        return self.voice.text(choice.label) if choice else word

    def title(self, name: str) -> str:
        return self.voice.text(self.code.quantities[name].title)

    def written(self, name: str) -> str:
        """How formulas write a quantity: its symbol, or else its name."""
        return self.code.quantities[name].symbol or name

    @shared
    def called(self, name: str) -> str:
        """How a sentence names a quantity."""
        quantity = self.code.quantities[name]
        if quantity.symbol or (len(name) <= 3 and isinstance(quantity.type, NumberType)):
            return plain(symbol_of(self.written(name)))
        return in_sentence(self.title(name))

    def table_label(self, name: str) -> str:
        """A table's number, or the title of one that has none."""
        table = self.code.tables[name]
        numbered = any(map(str.isdigit, table.ref))
        return self.voice.reference(table.ref) if numbered else in_sentence(self.voice.text(table.title))

    def fill(self, text: Text | None) -> str:
        return self.voice.fill(text, self._gap) if text else ""

    def fill_with_names(self, text: Text) -> str:
        """With a constant's value, but only the name of what differs from joint to joint."""
        return self.voice.fill(text, lambda gap: self._gap(gap) if "." in gap else f"‹{self.called(gap)}›")

    def _gap(self, gap: str) -> str:
        table, _, constant = gap.partition(".")
        if not constant:
            return self.shown(gap)
        value, kind = (
            self.code.tables[table].entries[0].cells[constant].value,
            self.code.tables[table].columns[constant].type,
        )
        return (
            self.voice.amount(value, kind.dimension)
            if isinstance(value, float) and isinstance(kind, NumberType)
            else str(value)
        )

    def decision(self, name: str) -> Decision:
        decided = self.evaluation.decided(name)
        return decided.decisions[int(self.at(decided.rows))]

    def holding(self, name: str) -> list[Clause]:
        clauses = self.code.quantities[name].clauses
        return [clauses[position] for position in self.decision(name).holding]

    def match(self, node: tree.Lookup | tree.Constant) -> Match:
        if isinstance(node, tree.Constant):
            return Match(0)
        hits = self.evaluation.expression.hits(node)
        return hits.matches[int(self.at(hits.rows))]

    def cell(self, node: Node) -> Cell | None:
        """The cell that a look-up or a constant reads."""
        if not isinstance(node, tree.Lookup | tree.Constant) or node.owner not in self.code.tables:
            return None
        table, entry = self.code.tables[node.owner], self.match(node).entry
        if entry < 0:
            return None
        if node.column in table.columns:
            return table.entries[entry].cells[node.column]
        position = [key.name for key in table.keys].index(node.column)
        return Cell(self.value(node), table.entries[entry].key_cells[position], table.trust)
