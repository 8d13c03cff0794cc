"""A joint's values as a sketch needs them, under any code."""

from typing import Any

from ...basics.units import LENGTH
from ...explanation.row import Row

# Outside these, in mm, a size is a slip, and no drawing of it would mean anything.
SMALLEST, LARGEST = 1e-3, 1e7


class Sizes:
    def __init__(self, row: Row) -> None:
        self._row, self.voice, self.code_id = row, row.voice, row.code.id

    def __call__(self, name: str) -> Any:
        """None if it is unknown, or the code has no such value."""
        return self._row.value(name) if name in self._row.code.quantities else None

    def given(self, name: str) -> bool:
        return name in self._row.code.fields and any(found.outcome == "given" for found in self._row.holding(name))

    def size(self, name: str) -> float:
        """0 unless it is known and can be drawn."""
        value = self(name)
        return value if isinstance(value, float) and SMALLEST <= value <= LARGEST else 0

    def shown(self, name: str) -> str:
        return self._row.shown(name)

    def length(self, millimetres: float) -> str:
        return self.voice.amount(float(millimetres), LENGTH)

    def amount(self, value: float, like: str) -> str:
        return self.voice.amount(value, self._row.dimension(like))

    def stated(self, name: str) -> str:
        return f"{name} = {self.shown(name)}"

    def load(self, name: str) -> str:
        """By its symbol, and never broken across lines."""
        return f"{self._row.called(name)} = {self.shown(name)}".replace(" ", "\xa0")

    def named(self, name: str) -> str:
        """With the word that the sketches' wording has for it."""
        return self.voice(f"sketch.{name}", value=self.shown(name))

    def section(self) -> str:
        """Its name, after the number of members unless the name tells that."""
        count = self("count") or 1
        several = count > 1 and self("members_named") == 1
        return f"{self.shown('count')} × {self.shown('section')}" if several else self.shown("section")
