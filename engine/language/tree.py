"""The tree of an expression. One tree gives the number, the typeset formula and the reason."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from ..basics.units import Unit

OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(9)
BINDING = {"or": OR, "and": AND, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}
# Of a comparison: the sign that holds where it does not, and the sign that says the same with the sides swapped.
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
OVER_WELDS = ("total", "greatest", "least", "some")
ORDINAL = "number"


@dataclass(frozen=True, eq=False)
class Node:
    @property
    def children(self) -> tuple["Node", ...]:
        return ()

    @property
    def binding(self) -> int:
        return ATOM

    @cached_property
    def source(self) -> str:
        """The expression written in one standard way. Equal sources mean equal expressions."""
        return self._write()

    @cached_property
    def depth(self) -> int:
        return 1 + max((child.depth for child in self.children), default=0)

    @cached_property
    def names(self) -> frozenset[str]:
        """The quantities whose values it takes."""
        return frozenset().union(*(child.names for child in self.children))

    @cached_property
    def bare_names(self) -> frozenset[str]:
        """Those that it takes weld by weld, outside any sum over the welds. A weld's own number is `number()`."""
        return frozenset().union(*(child.bare_names for child in self.children))

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def within(self, binding: int) -> str:
        return self.source if self.binding >= binding else f"({self.source})"

    def _write(self) -> str:
        raise NotImplementedError


@dataclass(frozen=True, eq=False)
class Number(Node):
    written: float
    unit: Unit

    @property
    def value(self) -> float:
        return self.written * self.unit.size

    def _write(self) -> str:
        return f"{self.written:.15g} {self.unit.name}".strip()


@dataclass(frozen=True, eq=False)
class Pi(Node):
    def _write(self) -> str:
        return "pi"


@dataclass(frozen=True, eq=False)
class Truth(Node):
    value: bool

    def _write(self) -> str:
        return "yes" if self.value else "no"


@dataclass(frozen=True, eq=False)
class Word(Node):
    value: str

    def _write(self) -> str:
        return f"'{self.value}'"


@dataclass(frozen=True, eq=False)
class Name(Node):
    name: str

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset([self.name])

    @cached_property
    def bare_names(self) -> frozenset[str]:
        return self.names

    def _write(self) -> str:
        return self.name


@dataclass(frozen=True, eq=False)
class Probe(Node):
    """`given`, `entered` or `in_inches`: looks at an input's cell, and so cannot close a cycle."""

    question: str
    name: str

    def _write(self) -> str:
        return f"{self.question}({self.name})"


@dataclass(frozen=True, eq=False)
class Constant(Node):
    owner: str
    column: str

    def _write(self) -> str:
        return f"{self.owner}.{self.column}"


@dataclass(frozen=True, eq=False)
class Lookup(Node):
    """A table's value by its keys, or a result of a function of mechanics."""

    owner: str
    arguments: tuple[Node, ...]
    column: str
    at_least: str | None = None  # the column that the one argument is a minimum for

    @property
    def children(self) -> tuple[Node, ...]:
        return self.arguments

    @cached_property
    def call(self) -> str:
        minimum = f"{self.at_least} >= " if self.at_least else ""
        return f"{self.owner}({minimum}{', '.join(argument.source for argument in self.arguments)})"

    def _write(self) -> str:
        return f"{self.call}.{self.column}"


@dataclass(frozen=True, eq=False)
class Call(Node):
    function: str
    arguments: tuple[Node, ...]

    @property
    def children(self) -> tuple[Node, ...]:
        return self.arguments

    def _write(self) -> str:
        return f"{self.function}({', '.join(argument.source for argument in self.arguments)})"


@dataclass(frozen=True, eq=False)
class Ordinal(Node):
    """`number(weld)` or `number(point)`, from 1."""

    of: str

    @cached_property
    def bare_names(self) -> frozenset[str]:
        return frozenset([f"{ORDINAL}()"])

    def _write(self) -> str:
        return f"{ORDINAL}({self.of})"


@dataclass(frozen=True, eq=False)
class Over(Call):
    """One of OVER_WELDS. A second argument picks the welds."""

    @cached_property
    def bare_names(self) -> frozenset[str]:
        return frozenset()


@dataclass(frozen=True, eq=False)
class Unary(Node):
    operand: Node

    @property
    def children(self) -> tuple[Node, ...]:
        return (self.operand,)


@dataclass(frozen=True, eq=False)
class Negative(Unary):
    @property
    def binding(self) -> int:
        return SIGN

    def _write(self) -> str:
        return f"-{self.operand.within(SIGN)}"


@dataclass(frozen=True, eq=False)
class Not(Unary):
    @property
    def binding(self) -> int:
        return NOT

    def _write(self) -> str:
        return f"not {self.operand.within(NOT)}"


@dataclass(frozen=True, eq=False)
class Among(Unary):
    words: tuple[str, ...]

    @property
    def binding(self) -> int:
        return COMPARISON

    def _write(self) -> str:
        words = ", ".join(word if word.isidentifier() else f"'{word}'" for word in self.words)
        return f"{self.operand.within(SUM)} " + (f"is {words}" if len(self.words) == 1 else f"in ({words})")


@dataclass(frozen=True, eq=False)
class Binary(Node):
    operator: str
    left: Node
    right: Node

    @property
    def children(self) -> tuple[Node, ...]:
        return (self.left, self.right)

    @property
    def binding(self) -> int:
        return BINDING.get(self.operator, COMPARISON)

    def _write(self) -> str:
        left = self.left.within(self.binding + (self.binding in (POWER, COMPARISON)))
        return f"{left} {self.operator} {self.right.within(self.binding + 1)}"


@dataclass(frozen=True, eq=False)
class Arithmetic(Binary):
    pass


@dataclass(frozen=True, eq=False)
class Comparison(Binary):
    @property
    def demand_and_capacity(self) -> tuple[Node, Node]:
        return (self.left, self.right) if self.operator.startswith("<") else (self.right, self.left)


@dataclass(frozen=True, eq=False)
class Logic(Node):
    operator: str
    operands: tuple[Node, ...]

    @property
    def children(self) -> tuple[Node, ...]:
        return self.operands

    @property
    def binding(self) -> int:
        return BINDING[self.operator]

    def _write(self) -> str:
        return f" {self.operator} ".join(operand.within(self.binding + 1) for operand in self.operands)


def conjuncts(node: Node) -> tuple[Node, ...]:
    return node.operands if isinstance(node, Logic) and node.operator == "and" else (node,)


def comparisons(node: Node) -> list[Comparison]:
    """The parts of a strength check."""
    return [part for part in conjuncts(node) if isinstance(part, Comparison)]


def bounds(node: Node) -> list[Comparison]:
    """Its parts that hold a demand to a capacity, as an equality does not."""
    return [part for part in comparisons(node) if part.operator[0] in "<>"]


def all_of(*nodes: Node | None) -> Node | None:
    parts = tuple(part for node in nodes if node for part in conjuncts(node))
    return Logic("and", parts) if len(parts) > 1 else next(iter(parts), None)
