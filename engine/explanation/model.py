"""The trace of one joint, in one voice. Every report is printed from it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ..basics.arrays import Array, finite
from ..basics.messages import Location
from ..language import tree
from ..library.confirmations.model import Confirmation
from ..library.model import Clause, Code, Paragraph, Quantity
from ..library.table import Table
from .formula import Formula, Symbol, symbol_of
from .printing import as_printed
from .row import Row
from .typeset import Typesetter


@dataclass(frozen=True)
class CellUse:
    where: Location
    table: Table
    key_cells: tuple[Location, ...]
    trust: str
    shown: str
    confirmation: Confirmation | None = None


@dataclass(frozen=True)
class Rejection:
    clause: Clause
    fate: str  # "overridden", "not fired" or "undecided"
    why: str


@dataclass(frozen=True)
class Equation:
    """A formula in symbols, with its numbers, and its result. A form that adds nothing is None."""

    symbols: Formula | None
    numbers: Formula | None
    result: Formula


@dataclass(frozen=True, kw_only=True)
class Step:
    name: str
    title: str
    quantity: Quantity | None  # None only for the engine's own checks
    clause: Clause | None  # the one that holds
    ref: str  # translated; the clause has it as written
    trust: str | None  # the weakest of the clause and its cells
    why: str
    cells: tuple[CellUse, ...] = ()  # the first holds the value
    confirmation: Confirmation | None = None  # of the clause and its cells together, as `trust` is
    rejected: tuple[Rejection, ...] = ()
    notes: tuple[str, ...] = ()
    readings: tuple[str, ...] = ()
    uses: tuple[str, ...] = ()  # the joint's values that its clauses took
    row: Row = field(repr=False, compare=False)


@dataclass(frozen=True, kw_only=True)
class ValueStep(Step):
    origin: str  # "given", "assumed", "clause" or "unknown"
    cell: str | None = None  # of the schedule, for an input

    @property
    def value(self) -> Any:
        """A float in N and mm, bool, word or Lines; None if unknown."""
        return self.row.value(self.name)

    @property
    def shown(self) -> str:
        return self.row.shown(self.name)

    @property
    def symbol(self) -> Symbol | None:
        written = self.row.written(self.name)
        return symbol_of(written) if written != self.name or len(written) <= 5 else None

    @cached_property
    def equation(self) -> Equation | None:
        if not (self.clause and self.clause.formula) or self.origin == "given" or isinstance(self.value, bool):
            return None
        formula = as_printed(self.row, self.clause.formula)
        symbols, numbers = (Typesetter(self.row, with_numbers)(formula) for with_numbers in (False, True))
        worked = bool(formula.children) and not isinstance(formula, tree.Lookup)
        result = Typesetter(self.row, True).value(self.name, self.cells[0].where if self.cells and not worked else None)
        named = bool(formula.names)
        return Equation(symbols if named else None, numbers if worked else None, result)


@dataclass(frozen=True, kw_only=True)
class CheckStep(Step):
    kind: str  # "strength", "limit" or "advice"
    status: str  # "pass", "fail", "warning", "exempt", "unknown"; "none" where it does not concern the joint
    sides: tuple[tree.Node, tree.Node] | None = None  # demand and capacity of the worst part of a strength check

    @property
    def columns(self) -> dict[str, Array | None]:
        """Where its numbers are, as far as it has them."""
        demand, capacity = map(self.row.column, self.sides) if self.sides else (None, None)
        used = (
            self.row.evaluation.utilisation(self.quantity.name) if self.quantity and self.kind == "strength" else None
        )
        return {"demand": demand, "capacity": capacity, "utilisation": used}

    @property
    def demand(self) -> float | None:
        return self._number("demand")

    @property
    def capacity(self) -> float | None:
        return self._number("capacity")

    @property
    def utilisation(self) -> float | None:
        return self._number("utilisation")

    def _number(self, name: str) -> float | None:
        return None if (column := self.columns[name]) is None else finite(self.row.at(column))

    @cached_property
    def equations(self) -> tuple[Equation, ...]:
        """One for each part of the requirement. A result's sign says what is so, not what is required."""
        if not (self.clause and self.clause.formula):
            return ()
        symbols, numbers = Typesetter(self.row, False), Typesetter(self.row, True)
        return tuple(
            Equation(symbols(printed), numbers(printed), numbers.finding(part))
            for part in tree.conjuncts(self.clause.formula)
            for printed in [as_printed(self.row, part)]
        )


@dataclass(frozen=True)
class Remark:
    name: str
    title: str
    text: str
    ref: str = ""
    needs: tuple[str, ...] = ()


@dataclass(frozen=True)
class ProblemTrace:
    field: str | None
    cell: str | None
    text: str

    def __str__(self) -> str:
        return f"{self.cell}: {self.text}" if self.cell else self.text


@dataclass(frozen=True)
class WeldTrace:
    """One weld of a joint, at the point where it is most used."""

    number: int
    utilisation: float | None
    governs: bool
    values: Mapping[str, Any]  # those that are listed for welds and concern it, as `ValueStep.value`
    row: Row = field(repr=False, compare=False)


@dataclass(frozen=True, kw_only=True)
class JointTrace:
    row: int
    id: str
    case: str | None
    code: Code | None
    verdict: str
    utilisation: float | None = None
    governing: str | None = None
    checks: Mapping[str, CheckStep] = field(default_factory=dict)  # those that concern the joint
    values: Mapping[str, ValueStep] = field(default_factory=dict)  # each after those that it uses
    welds: tuple[WeldTrace, ...] = ()
    missing: tuple[str, ...] = ()
    problems: tuple[ProblemTrace, ...] = ()
    not_checked: tuple[Remark, ...] = ()
    remarks: tuple[Remark, ...] = ()
    on_the_drawing: tuple[Paragraph, ...] = ()
    view: Row | None = field(default=None, repr=False, compare=False)  # gives any value, used or not; None if invalid

    def in_force(self, remarks: Iterable[Remark]) -> list[Remark]:
        """Without the notes that are kept only for programs."""
        retired = {note.label for note in self.code.notes if note.retired} if self.code else set()
        return [found for found in remarks if found.name not in retired]

    @property
    def assumptions(self) -> list[ValueStep]:
        return [step for step in self.values.values() if step.origin == "assumed"]
