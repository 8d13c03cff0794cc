"""An expression as a formula, in symbols or with one row's numbers."""

from collections.abc import Iterable

from ..basics.units import shown_unit
from ..language import tree
from ..language.tree import Node
from .formula import Fenced, Formula, Numeral, Power, Ratio, Root, Run, Sign, Symbol, Target, Words, plain, symbol_of
from .printing import ONE, ZERO, as_printed
from .row import Row

SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_ROOTS = {"sqrt": 2, "cbrt": 3}
_OVER_WELDS = {"total": "Σ", "greatest": "max", "least": "min", "some": "∃"}
_FEW_TERMS, _MOST_TERMS, _MOST_WELDS = 4, 16, 64


class Typesetter:
    def __init__(self, row: Row, numbers: bool) -> None:
        self.row, self.numbers = row, numbers

    def __call__(self, node: Node) -> Formula:
        match node:
            case tree.Name() | tree.Probe("entered"):
                if self.numbers:
                    return self.value(node, node.name)
                quantity = self.row.code.quantities[node.name]
                long_name = not quantity.symbol and len(node.name) > 5
                return (
                    Words(self.row.called(node.name), node.name)
                    if long_name
                    else symbol_of(self.row.written(node.name), node.name)
                )
            case tree.Lookup():
                return self._lookup(node)
            case tree.Constant():
                cell = self.row.cell(node)
                return self.value(node, cell.where if cell else None)
            case tree.Pi():
                return Symbol("π")
            case tree.Negative():
                return Run((Sign("−"), self._operand(node.operand, tree.PRODUCT)))
            case tree.Arithmetic("/"):
                return Ratio(self(node.left), self(node.right))
            case tree.Arithmetic("^"):
                base = self(node.left)
                bare = isinstance(base, Symbol | Fenced) or (
                    isinstance(base, Numeral) and not base.unit and not _negative(base)
                )
                return Power(base if bare else Fenced(base), self(node.right))
            case tree.Binary():
                left = self._operand(node.left, node.binding, first=True)
                right = self._operand(
                    node.right, node.binding + (node.operator == "-"), isinstance(node, tree.Comparison)
                )
                return _run([left, Sign(SIGNS.get(node.operator, node.operator)), right])
            case tree.Logic():
                word = Sign(self.row.voice(f"trace.{node.operator}"))
                return _joined((self._operand(operand, node.binding, first=True) for operand in node.operands), word)
            case tree.Over():
                return self._over(node)
            case tree.Ordinal():
                return self.value(node, None) if self.numbers else Symbol("i")
            case tree.Number() if node is ZERO or node is ONE:
                return Numeral(node.source)
            case tree.Call() if node.function != "listed":
                return self._call(node)
            case tree.Number() | tree.Word() | tree.Truth():
                return self.value(node, None)
            case tree.Not():
                return Run((Words(self.row.voice("trace.not")), Fenced(self(node.operand))))
            case tree.Among():
                words = (Words(self.row.label(node.operand, word)) for word in node.words)
                return Run((self(node.operand), Sign("∈"), Fenced(_joined(words, Sign(";")), "{", "}")))
        return Words(node.source)

    def value(self, subject: Node | str, target: Target) -> Formula:
        found = self.row.value(subject)
        if not isinstance(found, float):
            return Words(self.row.shown(subject), target)
        unit = shown_unit(self.row.dimension(subject), self.row.voice.units)
        return Numeral(self.row.voice.number(found / unit.size), unit.symbol(self.row.voice.lang), target)

    def sides(self, node: tree.Comparison) -> tuple[str, Numeral, Numeral] | None:
        """How two numbers compare, with digits enough that two that differ do not look equal."""
        holds, values = self.row.value(node), [self.row.value(side) for side in node.children]
        if holds is None or not isinstance(values[0], float):
            return None
        operator, voice = node.operator if holds else tree.OPPOSITE[node.operator], self.row.voice
        unit = self.row.unit_compared(node)
        for digits in range(4, 14):
            left, right = (
                Numeral(voice.number(value / unit.size, digits), unit.symbol(voice.lang)) for value in values
            )
            if left != right or "=" in operator.replace("!=", ""):
                break
        return operator, left, right

    def finding(self, node: Node) -> Formula:
        found = self.sides(node) if isinstance(node, tree.Comparison) else None
        return Run((found[1], Sign(SIGNS.get(found[0], found[0])), found[2])) if found else self.value(node, None)

    def _operand(self, node: Node, binding: int, first: bool = False) -> Formula:
        formula = self(node)
        loose = node.binding < binding and not isinstance(formula, Ratio | Words)
        return Fenced(formula) if loose or (_negative(formula) and not first) else formula

    def _arguments(self, node: Node) -> Fenced:
        return Fenced(_joined(map(self, node.children), Sign("," if self.row.voice.decimal_mark == "." else ";")))

    def _over(self, node: tree.Over) -> Formula:
        first, *conditions = node.arguments
        sign = Words(_OVER_WELDS[node.function])
        if not self.numbers:
            return Run((sign, self(first) if isinstance(first, tree.Name) else Fenced(self(first))))
        if node.function != "total":
            return self.value(node, None)
        welds = [row for row in self.row.welds() if all(map(row.value, conditions))]
        terms = [
            Typesetter(row, True)._operand(as_printed(row, first), tree.SUM, first=not at)
            for at, row in enumerate(welds[:_MOST_WELDS])
        ]
        terms = _gathered(terms) if len(terms) > _FEW_TERMS else terms
        if len(terms) > _MOST_TERMS or len(welds) > _MOST_WELDS:
            return self.value(node, None)
        return Fenced(_joined(terms, Sign("+"))) if terms[1:] else terms[0] if terms else Numeral("0")

    def _call(self, node: tree.Call) -> Formula:
        if node.function in _FENCES:
            return Fenced(self(node.arguments[0]), *_FENCES[node.function])
        if node.function in _ROOTS:
            return Root(self(node.arguments[0]), _ROOTS[node.function])
        return Run((Words(node.function), self._arguments(node)))

    def _lookup(self, node: tree.Lookup) -> Formula:
        cell = self.row.cell(node)
        target = cell.where if cell else None
        if node.owner not in self.row.code.tables:
            return self.value(node, None)
        if self.numbers:
            return self.value(node, target)
        # Two columns of one table must not read alike.
        several = len(self.row.code.tables[node.owner].columns) > 1
        name = symbol_of(node.column, target) if several else Words(self.row.table_label(node.owner), target)
        return Run((name, self._arguments(node)))


def _gathered(terms: list[Formula]) -> list[Formula]:
    """`a + b + a` as `2·a + b`."""
    alike: dict[str, list[Formula]] = {}
    for term in terms:
        alike.setdefault(plain(term), []).append(term)
    return [
        _run([Numeral(str(len(others) + 1)), Sign("·"), Fenced(term) if _is_sum(term) else term]) if others else term
        for term, *others in alike.values()
    ]


def _is_sum(formula: Formula) -> bool:
    return _negative(formula) or (isinstance(formula, Run) and not {Sign("+"), Sign("−")}.isdisjoint(formula.parts))


def _negative(formula: Formula) -> bool:
    if isinstance(formula, Run):
        return formula.parts[0] == Sign("−") or _negative(formula.parts[0])
    return isinstance(formula, Numeral) and formula.digits.startswith("−")


def _run(parts: Iterable[Formula]) -> Run:
    return Run(
        tuple(
            inner
            for part in parts
            for inner in (part.parts if isinstance(part, Run) and not _negative(part) else (part,))
        )
    )


def _joined(parts: Iterable[Formula], sign: Sign) -> Formula:
    joined = [item for part in parts for item in (sign, part)][1:]
    return Run(tuple(joined)) if len(joined) > 1 else joined[0]
