"""Text to a tree, by recursive descent. Nothing is ever handed to Python to run."""

import math
import re
from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar

from ..basics import limits
from ..basics.messages import Message
from ..basics.units import find_unit
from . import tree
from .tree import Node

_TOKEN = re.compile(
    r"""\s*(?:(?P<number>[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)|(?P<name>[^\W\d]\w*)"""
    r"""|(?P<quoted>'[^']*')|(?P<sign><=|>=|==|!=|[-+*/^(),.<>%°≤≥≠]))"""
)
_BARE_WORD = re.compile(r"\s*(\w[\w.\-]*)")
_SAME_SIGN = {"≤": "<=", "≥": ">=", "≠": "!="}
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_PROBES = ("given", "entered", "in_inches")
KEYWORDS = frozenset(["and", "or", "not", "is", "in", "yes", "no", "pi"])

_Item = TypeVar("_Item")


class ExpressionFault(Exception):
    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.message = Message(f"rulesets.{key}", values)


@lru_cache(maxsize=8192)
def parse(text: str) -> Node:
    if len(text) > limits.EXPRESSION_LENGTH:
        raise ExpressionFault("expression_too_long", limit=limits.EXPRESSION_LENGTH)
    parser = _Parser(text.strip())
    node = parser.expression()
    if parser.kind != "end":
        raise parser.unexpected()
    return node


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.nesting = 0
        self._read_from(0)

    def _read_from(self, position: int) -> None:
        self.start = self.end = position
        if found := _TOKEN.match(self.text, position):
            token = found[0].strip()
            self.kind, self.token, self.end = str(found.lastgroup), _SAME_SIGN.get(token, token), found.end()
        else:
            self.kind, self.token = "stray" if self.text[position:].strip() else "end", ""

    def take(self) -> str:
        token = self.token
        self._read_from(self.end)
        return token

    def accept(self, token: str) -> bool:
        return self.token == token and bool(self.take())

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise self.unexpected()

    def unexpected(self) -> ExpressionFault:
        if self.kind == "end":
            return ExpressionFault("expression_ends_early", text=self.text)
        return ExpressionFault("unexpected_text", rest=self.text[self.start :].strip()[:30], text=self.text)

    def nested(self, read: Callable[[], Node]) -> Node:
        self.nesting += 1
        node = self.shallow(read() if self.nesting <= limits.EXPRESSION_DEPTH else None)
        self.nesting -= 1
        return node

    def shallow(self, node: Node | None) -> Node:
        if node is None or node.depth > limits.EXPRESSION_DEPTH:
            raise ExpressionFault("expression_too_deep", limit=limits.EXPRESSION_DEPTH)
        return node

    def expression(self) -> Node:
        return self.nested(lambda: self.logic("or", lambda: self.logic("and", self.negation)))

    def logic(self, operator: str, operand: Callable[[], Node]) -> Node:
        operands = [operand()]
        while self.accept(operator):
            operands.append(operand())
        return tree.Logic(operator, tuple(operands)) if len(operands) > 1 else operands[0]

    def negation(self) -> Node:
        return tree.Not(self.nested(self.negation)) if self.accept("not") else self.comparison()

    def comparison(self) -> Node:
        left = self.sum()
        if self.token in _COMPARISONS:
            return tree.Comparison(self.take(), left, self.sum())
        if self.accept("is"):
            negated = self.accept("not")
            among = tree.Among(left, (self.word(),))
        elif self.token in ("in", "not"):
            negated = self.accept("not")
            self.expect("in")
            among = tree.Among(left, self.bracketed(self.word))
        else:
            return left
        return tree.Not(among) if negated else among

    def word(self) -> str:
        if self.kind == "quoted":
            return self.take()[1:-1]
        found = _BARE_WORD.match(self.text, self.start)
        if not found:
            raise self.unexpected()
        self._read_from(found.end())
        return found[1]

    def bracketed(self, item: Callable[[], _Item]) -> tuple[_Item, ...]:
        self.expect("(")
        items = [item()]
        while self.accept(","):
            items.append(item())
        self.expect(")")
        return tuple(items)

    def sum(self) -> Node:
        return self.chain(("+", "-"), lambda: self.chain(("*", "/"), self.signed))

    def chain(self, operators: tuple[str, str], operand: Callable[[], Node]) -> Node:
        node = operand()
        while self.token in operators:
            node = self.shallow(tree.Arithmetic(self.take(), node, operand()))
        return node

    def signed(self) -> Node:
        if self.accept("-"):
            return tree.Negative(self.nested(self.signed))
        base = self.atom()
        return tree.Arithmetic("^", base, self.nested(self.signed)) if self.accept("^") else base

    def atom(self) -> Node:
        if self.kind == "number":
            return self.number()
        if self.kind == "quoted":
            return tree.Word(self.word())
        if self.accept("("):
            node = self.expression()
            self.expect(")")
            return node
        if self.token in ("yes", "no"):
            return tree.Truth(self.take() == "yes")
        return tree.Pi() if self.accept("pi") else self.named(self.name())

    def number(self) -> Node:
        value = float(self.token)
        if not math.isfinite(value):
            raise self.unexpected()
        self.take()
        has_unit = self.token in ("%", "°", "in") or (self.kind == "name" and self.token not in KEYWORDS)
        unit = find_unit(self.token if has_unit else "")
        if unit is None:
            raise ExpressionFault("unknown_unit", unit=self.token)
        if has_unit:
            self.take()
        return tree.Number(value, unit)

    def name(self) -> str:
        if self.kind != "name" or self.token in KEYWORDS:
            raise self.unexpected()
        return self.take()

    def named(self, name: str) -> Node:
        if self.accept("."):
            return tree.Constant(name, self.name())
        if self.token != "(":
            return tree.Name(name)
        if name in _PROBES:
            self.take()
            probe = tree.Probe(name, self.name())
            self.expect(")")
            return probe
        arguments = self.bracketed(self.expression)
        if not self.accept("."):
            if name == tree.ORDINAL and len(arguments) == 1 and arguments[0].source in ("weld", "point"):
                return tree.Ordinal(arguments[0].source)
            return (tree.Over if name in tree.OVER_WELDS else tree.Call)(name, arguments)
        match arguments:
            case (tree.Comparison(">=", tree.Name(column), minimum),):
                return tree.Lookup(name, (minimum,), self.name(), at_least=column)
        return tree.Lookup(name, arguments, self.name())
