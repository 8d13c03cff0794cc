"""The value of an expression in every row."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from ..basics.arrays import NOISE, Array
from ..geometry.registry import FUNCTIONS
from ..language import tree
from ..language.tree import Node
from ..language.types import LinesType, NumberType, TruthType, WordType
from ..library.model import Code
from ..schedule.model import Columns
from .columns import (
    FALSE,
    NO_NUMBER,
    NO_ROW,
    NO_WORD,
    TRUE,
    UNKNOWN,
    Vocabulary,
    compare,
    either,
    is_unknown,
    squeezed,
    truth,
    truths,
    unknown_of,
)
from .combinations import gathered
from .functions import results_of
from .layout import Layout
from .lookup import KEY_UNKNOWN, Hits, find, find_least, value_in


def _of_degrees(function: Callable[[Array], Array]) -> Callable[[Array], Array]:
    def exact_at_right_angles(angle: Array) -> Array:
        value = function(np.radians(angle))
        value[np.abs(value) < NOISE] = 0.0
        return value

    of_whole_degrees = exact_at_right_angles(np.arange(256.0))

    def looked_up_if_whole(angle: Array) -> Array:
        whole = len(angle) > _LONG and ((degrees := angle.astype(np.uint8)) == angle).all()
        return gathered(of_whole_degrees, degrees) if whole else exact_at_right_angles(angle)

    return looked_up_if_whole


_LONG, _QUICK = 10_000, {tree.Name, tree.Arithmetic, tree.Negative, tree.Call}
_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}
_NEUTRAL = {"+": 0, "-": 0, "*": 1, "/": 1, "^": 1}
_OVER_WELDS = {"total": (np.add, 0.0), "greatest": (np.maximum, -np.inf), "least": (np.minimum, np.inf)}
_FUNCTIONS: dict[str, Callable[..., Array]] = {
    "abs": np.abs,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "sin": _of_degrees(np.sin),
    "cos": _of_degrees(np.cos),
    "tan": _of_degrees(np.tan),
    "floor": lambda value: np.floor(value + NOISE * np.abs(value)),
    "ceil": lambda value: np.ceil(value - NOISE * np.abs(value)),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}


def _compared(operator: str, left: Array, right: Array) -> Array:
    with np.errstate(all="ignore"):
        holds = compare(operator, left, right) if left.dtype == np.float64 else (left == right) == (operator == "==")
    return truths(holds, either(is_unknown(left), is_unknown(right)))


class Expressions:
    """Equal expressions are worked out once."""

    def __init__(self, code: Code, columns: Columns, value_of: Callable[[str], Array]) -> None:
        self.code, self.columns, self.value_of = code, columns, value_of
        self.vocabulary = Vocabulary()
        self.layout = Layout(columns.size)
        self.of_welds: Expressions | None = None  # where a joint has several rows
        self._values: dict[str, Array] = {}
        self._hits: dict[str, Hits] = {}
        self._results: dict[str, Callable[[str], Array]] = {}

    def __call__(self, node: Node) -> Array:
        found = self._values.get(node.source)
        if found is None:
            found = self._values[node.source] = self._work_out(node)
        return found

    def _operand(self, node: Node) -> Array:
        """A long column that is quickly made again is not kept: the next one then finds its memory in the cache."""
        known, found = node.source in self._values, self(node)
        if len(found) > _LONG and not known and type(node) in _QUICK:
            self._values.pop(node.source, None)
        return found

    def _work_out(self, node: Node) -> Array:
        match node:
            case tree.Name():
                return self.value_of(node.name)
            case tree.Logic():
                return self._logic(node)
            case tree.Probe():
                return self._probe(node.question, node.name)
            case tree.Not():
                value = self(node.operand)
                return truth(TRUE - value.item()) if len(value) == 1 else np.int8(TRUE) - value
            case tree.Among():
                return self._among(node)
            case tree.Arithmetic():
                return self._arithmetic(node.operator, self._operand(node.left), self._operand(node.right))
            case tree.Comparison():
                return _compared(node.operator, self._operand(node.left), self._operand(node.right))
            case tree.Negative():
                return -self(node.operand)
            case tree.Lookup():
                return (
                    self._table_value(node)
                    if node.owner in self.code.tables
                    else self._function_results(node)(node.column)
                )
            case tree.Ordinal():
                return self.layout.numbers[node.of]
            case tree.Over():
                with np.errstate(all="ignore"):
                    return (self.of_welds or self).over_welds(node)
            case tree.Call("listed", (tree.Lookup() as lookup,)):
                hits = self.hits(lookup)
                key_unknown = np.array([match.entry == KEY_UNKNOWN for match in hits.matches])
                return truths(
                    ~is_unknown(self(lookup)), gathered(key_unknown, hits.rows) if key_unknown.any() else NO_ROW
                )
            case tree.Call():
                with np.errstate(all="ignore"):
                    return squeezed(_FUNCTIONS[node.function](*map(self._operand, node.arguments)))
            case tree.Constant():
                value = value_in(self.code.tables[node.owner], 0, node.column)
                return self.vocabulary.encode([value], self.code.types[node.source])
            case tree.Number():
                return np.full(1, node.value)
            case tree.Truth():
                return truth(TRUE if node.value else FALSE)
            case tree.Word():
                return self.vocabulary.encode([node.value], WordType())
        return np.full(1, np.pi)

    def over_welds(self, node: tree.Over) -> Array:
        """For each joint. It is unknown if it is for any weld that may count; a sum takes each weld once."""
        layout, (first, *conditions) = self.layout, node.arguments
        if node.function == "some":
            return squeezed(layout.reduced(np.maximum, self(first)))
        join, nothing = _OVER_WELDS[node.function]
        counts = self(conditions[0]) if conditions else truth(TRUE)
        column = self(first) if counts.any() else NO_NUMBER
        if conditions:
            column = np.where(counts == TRUE, column, np.where(counts == FALSE, nothing, np.nan))
        if join is np.add and not layout.is_one_each:
            column = np.where(layout.numbers["point"] == 1, column, 0.0)
            found = layout.reduced(join, column)
            # Mirrored welds cancel exactly, as they do by hand.
            found = np.where(np.abs(found) <= NOISE * layout.reduced(join, np.abs(column)), 0.0, found)
        else:
            found = layout.reduced(join, column)
        return np.where(np.isinf(found), np.nan, found) if conditions else found

    def _among(self, node: tree.Among) -> Array:
        """Among its words, or those that are kinds of them."""
        field, words = self.code.fields.get(getattr(node.operand, "name", "")), self(node.operand)
        kinds = (word for word, broader in (field.broader if field else {}).items() if broader in node.words)
        places = [self.vocabulary.place(word) for word in (*node.words, *kinds)]
        if len(words) == 1:
            return truth(UNKNOWN if words.item() == NO_WORD else TRUE if words.item() in places else FALSE)
        return truths(reduce(np.logical_or, (words == place for place in places)), words == NO_WORD)

    def _logic(self, node: tree.Logic) -> Array:
        settled, join = (FALSE, np.minimum) if node.operator == "and" else (TRUE, np.maximum)
        found = None
        for operand in node.operands:
            value = self(operand)
            if len(value) > 1 or value.item() != TRUE - settled:
                found = value if found is None else squeezed(join(found, value))
                if len(found) == 1 and found.item() == settled:
                    break
        return truth(TRUE - settled) if found is None else found

    def _arithmetic(self, operator: str, left: Array, right: Array) -> Array:
        # A general formula has many factors of 1 and terms of 0 for a plain joint.
        first, second = (side.item() if len(side) == 1 else None for side in (left, right))
        if second == _NEUTRAL[operator]:
            return left
        if first == _NEUTRAL[operator] and operator in "+*":
            return right
        if first != first or second != second:
            return NO_NUMBER
        if operator == "^" and second == 2:
            operator, right = "*", left
        with np.errstate(all="ignore"):
            if operator == "^":
                # NumPy makes 1 of an unknown to the power 0, and of 1 to an unknown power.
                return np.where(np.isnan(left) | np.isnan(right), np.nan, left**right)
            found: Array = _ARITHMETIC[operator](left, right)
        return found

    def _probe(self, question: str, name: str) -> Array:
        kind, columns = self.code.quantities[name].type, self.columns
        if question == "in_inches":
            return truths(columns.inches.get(name, NO_ROW))
        if question == "given":
            has_column = name in columns.numbers or name in columns.words or name in columns.lines
            return truths(~is_unknown(self(tree.Probe("entered", name)))) if has_column else truth(FALSE)
        if isinstance(kind, NumberType) and name in columns.numbers:
            return squeezed(columns.numbers[name])
        if isinstance(kind, TruthType) and name in columns.numbers:
            return truths(columns.numbers[name] == 1, np.isnan(columns.numbers[name]))
        if isinstance(kind, WordType) and name in columns.words:
            words = columns.words[name]
            return gathered(self.vocabulary.encode([*words.categories, None], kind), squeezed(np.asarray(words.codes)))
        if isinstance(kind, LinesType) and name in columns.lines:
            return columns.lines[name]
        return unknown_of(kind)

    def hits(self, node: tree.Lookup) -> Hits:
        if node.call not in self._hits:
            table, keys = self.code.tables[node.owner], [self(argument) for argument in node.arguments]
            found = find_least(table, node.at_least, keys[0]) if node.at_least else find(table, keys, self.vocabulary)
            self._hits[node.call] = found
        return self._hits[node.call]

    def _table_value(self, node: tree.Lookup) -> Array:
        hits, table = self.hits(node), self.code.tables[node.owner]
        values = [value_in(table, match.entry, node.column) for match in hits.matches]
        return gathered(self.vocabulary.encode(values, self.code.types[node.source]), hits.rows)

    def _function_results(self, node: tree.Lookup) -> Callable[[str], Array]:
        if node.call not in self._results:
            function, arguments = FUNCTIONS[node.owner], [self(argument) for argument in node.arguments]
            with np.errstate(all="ignore"):
                self._results[node.call] = results_of(function, arguments, self.vocabulary)
        return self._results[node.call]
