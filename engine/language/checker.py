"""Finds the type of an expression, so that adding millimetres to megapascals is a fault on load."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from ..basics.messages import Message, message
from ..basics.units import ANGLE, RATIO, Dimension
from ..basics.words import nearest
from . import tree
from .parser import ExpressionFault
from .tree import Node
from .types import LinesType, NumberType, TruthType, Type, WordType

_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
_OF_ONE_NUMBER = ("abs", "sqrt", "cbrt", "sin", "cos", "tan", "floor", "ceil")
_BUILT_IN = (*_OF_ONE_NUMBER, "min", "max", "listed", "given", "entered", "in_inches", *tree.OVER_WELDS)


@dataclass(frozen=True)
class Signature:
    """Of a table or a function of mechanics."""

    parameters: Mapping[str, Type]
    results: Mapping[str, Type]
    is_table: bool


def unknown_name(key: str, name: str, known: Iterable[str], **values: object) -> ExpressionFault:
    return ExpressionFault(key, name=name, suggestion=suggestion(nearest(name, known)), **values)


def suggestion(near: str | None) -> Message | str:
    return message("rulesets.suggestion", near=near) if near else ""


def describe(found: Type) -> object:
    if isinstance(found, NumberType) and found.dimension != RATIO:
        return str(found.dimension)
    names = {NumberType: "a_plain_number", TruthType: "a_condition", WordType: "a_word", LinesType: "a_group"}
    return ExpressionFault(names[type(found)]).message


def is_zero(node: Node) -> bool:
    return isinstance(node, tree.Number) and node.source == "0"


class Checker:
    def __init__(
        self, type_of: Callable[[str], Type], inputs: Mapping[str, Type], signatures: Mapping[str, Signature]
    ) -> None:
        self.type_of, self.inputs, self.signatures = type_of, inputs, signatures
        self.types: dict[str, Type] = {}

    def infer(self, node: Node) -> Type:
        if node.source not in self.types:
            self.types[node.source] = self._infer(node)
        return self.types[node.source]

    def require(self, node: Node, wanted: Type) -> None:
        found = self.infer(node)
        if isinstance(found, WordType) and isinstance(wanted, WordType):
            if isinstance(node, tree.Word):
                self._require_words([node.value], wanted)
        elif found != wanted and not (is_zero(node) and isinstance(wanted, NumberType)):
            raise ExpressionFault("wrong_type", text=node.source, found=describe(found), wanted=describe(wanted))

    def _infer(self, node: Node) -> Type:
        match node:
            case tree.Number():
                return NumberType(node.unit.dimension)
            case tree.Pi() | tree.Ordinal():
                return NumberType(RATIO)
            case tree.Word():
                return WordType(frozenset([node.value]))
            case tree.Name():
                return self.type_of(node.name)
            case tree.Probe():
                if node.name not in self.inputs:
                    raise unknown_name("unknown_input", node.name, self.inputs)
                return self.inputs[node.name] if node.question == "entered" else TruthType()
            case tree.Constant() | tree.Lookup():
                return self._lookup(node)
            case tree.Over():
                return self._over(node)
            case tree.Call():
                return self._call(node)
            case tree.Negative():
                return NumberType(self._dimension(node.operand))
            case tree.Arithmetic():
                return NumberType(self._arithmetic(node))
            case tree.Comparison():
                self._comparison(node)
            case tree.Among():
                self.require(node.operand, WordType())
                self._require_words(node.words, self.infer(node.operand))
            case tree.Not() | tree.Logic():
                for operand in node.children:
                    self.require(operand, TruthType())
        return TruthType()

    def _require_words(self, words: Iterable[str], wanted: Type) -> None:
        choices = wanted.words if isinstance(wanted, WordType) else None
        for word in words:
            if choices is not None and word not in choices:
                raise unknown_name("unknown_word", word, choices)

    def _dimension(self, node: Node) -> Dimension:
        found = self.infer(node)
        if not isinstance(found, NumberType):
            raise ExpressionFault("not_a_number", text=node.source, found=describe(found))
        return found.dimension

    def _shared_dimension(self, node: Node) -> Dimension:
        found = list(dict.fromkeys(self._dimension(child) for child in node.children if not is_zero(child)))
        for child in node.children:
            self.infer(child)
        if len(found) > 1:
            one, other = (describe(NumberType(dimension)) for dimension in found[:2])
            raise ExpressionFault("mixed_dimensions", text=node.source, one=one, other=other)
        return found[0] if found else RATIO

    def _comparison(self, node: tree.Comparison) -> None:
        left = self.infer(node.left)
        if node.operator in ("==", "!=") and isinstance(left, WordType):
            self.require(node.right, left)
        else:
            self._shared_dimension(node)

    def _arithmetic(self, node: tree.Arithmetic) -> Dimension:
        if node.operator in "+-":
            return self._shared_dimension(node)
        left, right = self._dimension(node.left), self._dimension(node.right)
        if node.operator != "^":
            return left * right if node.operator == "*" else left / right
        self.require(node.right, NumberType(RATIO))
        if left == RATIO:
            return RATIO
        if not isinstance(node.right, tree.Number):
            raise ExpressionFault("power_not_a_numeral", text=node.source)
        return left ** Fraction(node.right.value).limit_denominator(1000)

    def _over(self, node: tree.Over) -> Type:
        first, *conditions = node.arguments
        if len(conditions) > (node.function != "some"):
            raise ExpressionFault("one_argument", text=node.source)
        for condition in [first] if node.function == "some" else conditions:
            self.require(condition, TruthType())
        return TruthType() if node.function == "some" else NumberType(self._dimension(first))

    def _call(self, node: tree.Call) -> Type:
        function, first = node.function, node.arguments[0]
        if function in self.signatures:
            raise ExpressionFault("needs_a_column", text=node.source, columns=list(self.signatures[function].results))
        if function not in _BUILT_IN:
            raise unknown_name("unknown_function", function, _BUILT_IN)
        if function in ("min", "max"):
            return NumberType(self._shared_dimension(node))
        if len(node.arguments) != 1:
            raise ExpressionFault("one_argument", text=node.source)
        if function == "listed":
            self.infer(first)
            if not (isinstance(first, tree.Lookup) and self.signatures[first.owner].is_table):
                raise ExpressionFault("listed_needs_a_table", text=node.source)
            return TruthType()
        if function == "abs" or function in _ROOTS:
            return NumberType(self._dimension(first) ** _ROOTS.get(function, Fraction(1)))
        self.require(first, NumberType(RATIO if function in ("floor", "ceil") else ANGLE))
        return NumberType(RATIO)

    def _lookup(self, node: tree.Constant | tree.Lookup) -> Type:
        signature = self.signatures.get(node.owner)
        if signature is None:
            raise unknown_name("unknown_table", node.owner, self.signatures)
        at_least = node.at_least if isinstance(node, tree.Lookup) else None
        for column in filter(None, (node.column, at_least)):
            if column not in signature.results:
                raise unknown_name("unknown_column", column, signature.results, table=node.owner)
        wanted = list(signature.parameters.values())
        if at_least and signature.is_table:
            self._dimension(node.children[0])
            wanted = [signature.results[at_least]]
        if len(wanted) != len(node.children):
            raise ExpressionFault("wrong_keys", text=node.source, keys=list(signature.parameters))
        for argument, parameter in zip(node.children, wanted, strict=True):
            self.require(argument, parameter)
        return signature.results[node.column]
