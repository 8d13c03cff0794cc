"""A loaded code: its inputs, values, checks and notes, each with its clauses."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from ..basics.bands import Band
from ..basics.messages import Location, Text
from ..basics.units import Unit
from ..language.tree import Constant, Lookup, Name, Node, Ordinal, Probe, all_of
from ..language.types import Type
from .confirmations.model import Confirmation
from .drawing import Drawing
from .table import Table

TRUST_MARKS = ("unverified", "secondary", "code text")  # weakest first

Role = Literal["input", "value", "check", "note"]
CheckKind = Literal["strength", "limit", "advice"]
FieldType = Literal["number", "count", "yes/no", "word", "lines"]
Outcome = Literal[
    "given", "value", "check", "exempt", "fail", "warn", "unknown", "invalid", "not_checked", "remark", "suppose"
]
Printed = Literal["in place", "unless trivial"]

# The values by which rules say how many welds a joint has, and at how many points each is checked.
WELD_COUNT, POINT_COUNT = "weld_count", "point_count"
# The input by which a row asks about the checks of one topic alone.
ONLY = "only"
# The input in which a designer states a joint's result.
STATED_UTILISATION = "stated_utilisation"


def usual_topic(kind: CheckKind | None) -> str:
    return "strength" if kind == "strength" else "sizes"


@dataclass(frozen=True)
class Choice:
    label: Text
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Field:
    """How a column of the schedule is read under one code."""

    name: str
    title: Text
    type: FieldType
    unit: Unit  # of a header that names none
    range: Band | None = None  # in N, mm and degrees
    aliases: tuple[str, ...] = ()  # other headers
    choices: Mapping[str, Choice] = field(default_factory=dict)  # a word with none is free text
    forms: tuple[str, ...] = ()  # of words besides the choices: `PL {h}x{t}`, `2×{choice}`
    words: Mapping[str, float] = field(default_factory=dict)  # words that stand for numbers, in `unit`
    refused: Mapping[str, Text] = field(default_factory=dict)  # ambiguous words, and what to write instead
    help: Text | None = None
    essential: bool = False
    belongs_to: str | None = None  # "joint", "case" or "either", if its ruleset says
    believable: Band | None = None  # in N, mm and degrees; a size outside it is questioned
    broader: Mapping[str, str] = field(default_factory=dict)  # the choice of which each of these is a kind
    drawing: Drawing | None = field(default=None, compare=False, repr=False)
    symbols: tuple[str, ...] = ()  # headers such as Pa, too short for a near one to be taken for a slip
    aliases_first: bool = False  # an alias wins over the same name written without its standard


@dataclass(frozen=True, eq=False)
class Clause:
    id: str
    where: Location
    ref: str
    trust: str | None  # None for an assumption or a definition, which no source gives
    outcome: Outcome
    scope: Node | None = None  # `applies` of the file and `when` of the quantity
    when: Node | None = None
    formula: Node | None = None
    text: Text | None = None  # of an outcome that is words
    note: Text | None = None
    reading: Text | None = None
    assumption: bool = False
    outranks: frozenset[int] = frozenset()  # positions of the clauses that it overrides, directly or not
    needs: tuple[str, ...] = ()
    covers: tuple[str, ...] = ()
    supposed: tuple[tuple[str, Node], ...] = ()  # blank inputs, and what else they may well be
    safe: bool = False  # of an assumption: no other likely value could fail a joint that it passes
    else_likely: tuple[Node, ...] = ()  # of one that is not: those values
    named: bool = False  # of one whose other values cannot be tried: a pass always says that it rests on it
    stated_by: str | None = None  # the input whose cell stands in where the other clauses give nothing, or worse
    advised: bool = False  # of `not_checked`: the standard only recommends it
    former_ids: tuple[str, ...] = ()  # of the released clauses that it stands for
    confirmation: Confirmation | None = None

    @cached_property
    def condition(self) -> Node | None:
        return all_of(self.scope, self.when)

    @cached_property
    def carries(self) -> frozenset[str]:
        """What enters its result, as against what only decides whether it fires."""
        parts = list(self.formula.walk()) if self.formula else []
        entered = (part.name for part in parts if isinstance(part, Probe) and part.question == "entered")
        return frozenset([*self.covers, *entered, *(self.formula.names if self.formula else ())])


@dataclass(frozen=True, eq=False)
class Quantity:
    """An input, value, check or note. The first clause of an input is its filled cell."""

    name: str
    role: Role
    where: Location
    title: Text
    clauses: tuple[Clause, ...]
    type: Type
    symbol: str | None = None
    kind: CheckKind | None = None
    says: Text | None = None
    denies: Text | None = None
    show: bool = False
    uses: frozenset[str] = frozenset()  # the quantities that its clauses name
    reported_as: str | None = None
    printed: Printed | None = None
    listed_for_welds: bool = False
    topic: str = ""  # of a check: the word by which a row asks about it alone
    of_a_weld: bool = False  # it may differ between a joint's welds
    in_json: bool = False  # a release gave it there, so it is given even where no check uses it
    retired: bool = False  # only such programs, and users' own clauses, still ask for it

    @property
    def label(self) -> str:
        """Its name in results, which a check or note may share with an input or another check."""
        return self.reported_as or self.name

    @cached_property
    def stating(self) -> Clause | None:
        """The clause that takes the designer's own value."""
        return next((clause for clause in self.clauses if clause.stated_by), None)

    @cached_property
    def probes(self) -> frozenset[str]:
        """The inputs whose cells its clauses look at."""
        return frozenset(part.name for part in self.walk() if isinstance(part, Probe))

    def walk(self) -> Iterator[Node]:
        """Every part of the conditions and formulas of its clauses."""
        for clause in self.clauses:
            for node in filter(None, (clause.condition, clause.formula)):
                yield from node.walk()


@dataclass(frozen=True, eq=False)
class Paragraph:
    """One requirement of a standard, and what becomes of it."""

    ref: str
    where: Location
    says: Text
    trust: str | None
    names: tuple[str, ...]  # of what checks it, as written
    concerns: Node | None  # the joints on whose drawing it must be seen
    out_of_scope: Text | None
    clauses: frozenset[str] = frozenset()  # the ids that those names stand for
    lost: tuple[str, ...] = ()  # the names that stand for nothing


@dataclass(frozen=True, eq=False)
class Coverage:
    read_in: Text | None = None  # the copy of the standard that the list was made from
    paragraphs: tuple[Paragraph, ...] = ()  # in the standard's order


@dataclass(frozen=True, eq=False)
class Code:
    id: str
    title: Text
    edition: Text
    sizes_only: bool
    not_covered: tuple[Text, ...]
    example: tuple[Mapping[str, str], ...]  # rows for the blank schedule
    fields: Mapping[str, Field]
    quantities: Mapping[str, Quantity]  # each after all that it uses
    checks: tuple[Quantity, ...]  # as the files list them, strength first
    notes: tuple[Quantity, ...]
    tables: Mapping[str, Table]
    alias_sheets: tuple[Table, ...]
    types: Mapping[str, Type]  # of every expression and part of one, by its `source`
    files: tuple[str, ...]
    coverage: Coverage = Coverage()
    confirmations: tuple[Confirmation, ...] = ()  # those of its cells and clauses, and those that are of none now

    @cached_property
    def _of_a_weld(self) -> frozenset[str]:
        return frozenset(
            [*Ordinal("weld").bare_names, *(name for name, each in self.quantities.items() if each.of_a_weld)]
        )

    def with_quantities(self, changed: Mapping[str, Quantity]) -> "Code":
        quantities = {**self.quantities, **changed}
        checks, notes = (tuple(quantities[each.name] for each in listed) for listed in (self.checks, self.notes))
        return replace(self, quantities=quantities, checks=checks, notes=notes)

    def is_of_a_weld(self, subject: Node | str) -> bool:
        return (
            subject in self._of_a_weld
            if isinstance(subject, str)
            else not self._of_a_weld.isdisjoint(subject.bare_names)
        )

    @cached_property
    def drawing_inputs(self) -> frozenset[str]:
        """What no clause reads, and only decides which paragraphs must be seen on a joint's drawing."""
        conditions = filter(None, (paragraph.concerns for paragraph in self.coverage.paragraphs))
        parts = (part for condition in conditions for part in condition.walk())
        read = (each.uses | each.probes - {name} for name, each in self.quantities.items())
        return frozenset(part.name for part in parts if isinstance(part, Name | Probe)).difference(*read)

    def unnamed_clauses(self) -> list[tuple[Quantity, Clause]]:
        """Those that cite a source and stand under no paragraph, in a code that lists its paragraphs."""
        named = frozenset[str]().union(*(paragraph.clauses for paragraph in self.coverage.paragraphs))
        return [
            (quantity, clause)
            for quantity in self.quantities.values()
            for clause in quantity.clauses
            if self.coverage.paragraphs and clause.trust and not quantity.retired and clause.id not in named
        ]

    def tables_read(self, quantity: Quantity) -> list[str]:
        owners = (part.owner for part in quantity.walk() if isinstance(part, Lookup | Constant))
        return [name for name in dict.fromkeys(owners) if name in self.tables]

    def read_fields(self) -> list[Field]:
        """The fields that some clause of this code reads."""
        own_notes = [note for note in self.notes if not note.where.file.startswith("rulesets/common/")]
        reached = {quantity.name for quantity in (*self.checks, *own_notes)}
        reached |= {name for name, quantity in self.quantities.items() if quantity.show} | self.drawing_inputs
        probed: set[str] = set()
        for name, quantity in reversed(list(self.quantities.items())):
            if name in reached:
                reached |= quantity.uses
                probed |= quantity.probes
        # A load that is only asked about, never carried, is one that the code does not cover.
        reached |= {name for name in probed if not self.fields[name].essential}
        return [found for name, found in self.fields.items() if name in reached]
