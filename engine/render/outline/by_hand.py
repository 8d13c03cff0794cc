"""A joint's checks worked as by hand: each symbol is given its value once, before any formula uses it."""

from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import dataclass, replace

from ...basics.units import RATIO
from ...basics.words import in_sentence
from ...explanation.formula import EQUALS, Fenced, Formula, Power, Ratio, Root, Run, Symbol, Words, plain, symbol_of
from ...explanation.model import CheckStep, JointTrace, Step, ValueStep
from ...explanation.printing import ZERO, as_printed
from ...explanation.reasons import reason
from ...explanation.row import Row
from ...explanation.typeset import Typesetter
from ...language import tree
from ...library.model import Clause
from ..templating.plain import Plain
from .workings import Working, distinct, outcome

UNVERIFIED, CONFIRMED = "†", "✓"
_LONGEST_SYMBOL = 3  # of a name that stands for itself, such as N or f_u
_LONGEST_GROUNDS = 120


@dataclass(frozen=True)
class ValueLine(Plain):
    title: str
    symbol: Symbol | None
    formula: Formula  # symbol = formula = numbers = result, as far as each adds something
    grounds: str  # what a table was entered with, or why this clause holds
    ref: str
    mark: str


class InWords(Row):
    """For sentences, which may name what no line of the page defines."""

    def __init__(self, row: Row) -> None:
        super().__init__(row.evaluation, row.index, row.voice)

    def called(self, name: str) -> str:
        return in_sentence(self.title(name))


class _InSymbols(Typesetter):
    def __init__(self, row: Row, named: Callable[[Row, str], Formula]) -> None:
        super().__init__(row, numbers=False)
        self._named = named

    def __call__(self, node: tree.Node) -> Formula:
        match node:
            case tree.Name() | tree.Probe("entered"):
                return self._named(self.row, node.name)
            case tree.Lookup():  # a column has a name, but no symbol
                return self.value(node, None)
            case tree.Over("total", (term, *conditions)):
                welds = [row for row in self.row.welds() if all(map(row.value, conditions))]
                if len({as_printed(row, term).source for row in welds}) == 1:
                    row = self.row if all(map(self.row.value, conditions)) else welds[0]
                    inner = _InSymbols(row, self._named)(as_printed(row, term))
                    if len(welds) == 1:
                        return Fenced(inner) if as_printed(row, term).binding < tree.PRODUCT else inner
                    return Run((Words("Σ"), inner if isinstance(inner, Symbol) else Fenced(inner)))
        return super().__call__(node)


class Calculation:
    """Asked for the working of a check, it adds the lines that this needs and the page still lacks."""

    def __init__(self, joint: JointTrace, data: list[ValueStep]) -> None:
        self._joint = joint
        self.lines: list[ValueLine] = []
        self._resistances = 0  # how many of the lines
        self._known: dict[tuple[str, str], Formula] = {}  # by name and value: welds and load cases may differ
        self._symbols: dict[Symbol, str] = {}
        self._sums: dict[tuple[str, ...], Symbol] = {}
        for step in data:
            if isinstance(step.value, float):
                self._known[step.name, step.shown] = self._new_symbol(step.row, step.name)

    def symbol(self, name: str) -> Symbol | None:
        """If the page has one for it."""
        step = self._joint.values.get(name)
        found = self._known.get((name, step.shown)) if step else None
        return found if isinstance(found, Symbol) else None

    def in_order(self) -> tuple[ValueLine, ...]:
        """The resistances, then what the standard gives outright, then what is worked out."""
        rest = self.lines[self._resistances :]
        rest.sort(key=lambda line: not (line.ref and {*symbols_in(line.formula)} == {line.symbol}))
        return (*self.lines[: self._resistances], *rest)

    def copy(self) -> "Calculation":
        other = copy(self)
        vars(other).update({name: copy(part) for name, part in vars(self).items() if isinstance(part, list | dict)})
        return other

    def workings(self, check: CheckStep) -> tuple[Working, ...]:
        parts = tree.conjuncts(check.clause.formula) if check.clause and check.clause.formula else ()
        symbols, before = _InSymbols(check.row, self.define), len(self.lines)
        if check.kind == "strength":
            for compared in (each for part in parts for each in tree.comparisons(part)):
                symbols(as_printed(check.row, compared.demand_and_capacity[1]))
        self._put_first(before)
        return tuple(
            distinct(symbols(as_printed(check.row, part)), *outcome(equation.numbers, equation.result))
            for part, equation in zip(parts, check.equations, strict=True)
            if isinstance(equation.result, Run) and not (parts[1:] and _is_unloaded(check, part))
        )

    def _put_first(self, start: int) -> None:
        """Moves the lines from here on up among the resistances, as far as they need nothing that stands later."""
        for at in range(start, len(self.lines)):
            later = {line.symbol for line in self.lines[self._resistances : at]}
            if later.isdisjoint(symbols_in(self.lines[at].formula)):
                self.lines.insert(self._resistances, self.lines.pop(at))
                self._resistances += 1

    def define(self, row: Row, name: str) -> Formula:
        """What stands for a value in formulas."""
        step = self._joint.values.get(name)
        if row.value(name) is None and step:  # it concerns another weld
            row = step.row
        if not isinstance(row.value(name), float):
            return Words(row.shown(name))
        if (key := (name, row.shown(name))) not in self._known:
            self._known[key] = self._worked_out(row, name, step)
        return self._known[key]

    def state(self, step: ValueStep) -> None:
        """A value by its result alone."""
        is_there = (step.name, step.shown) in self._known or self._symbols.get(step.symbol or Symbol("")) == step.shown
        if step.clause and not is_there:
            ref = _ref(step.row, step.clause, None)
            self.lines.append(ValueLine(step.title, None, Words(step.shown), "", ref, mark_of(step)))

    def _worked_out(self, row: Row, name: str, step: ValueStep | None) -> Formula:
        clause = row.holding(name)[0]
        is_worked = clause.formula and clause.outcome != "given" and not clause.stated_by
        printed = as_printed(row, clause.formula) if clause.formula and is_worked else None
        for key in _numbered_keys(row, printed):
            self.define(row, key.name)
        own, forms, is_sum = _symbol(row, name), list[Formula](), False
        if printed and not isinstance(printed, tree.Lookup | tree.Number):
            forms = [_InSymbols(row, self.define)(printed), Typesetter(row, numbers=True)(printed)]
            if self._only_renames(name, printed) and (not clause.trust or forms[0] == own):
                return forms[0]
            is_sum = bool(printed.children)
        if own and self._symbols.get(own) == row.shown(name) and not is_sum:
            return own
        # Two definitions may come to one sum, as the area that takes shear does to the whole area.
        is_shared = is_sum and not clause.trust and not row.code.quantities[name].of_a_weld
        shared = (plain(forms[0]), row.shown(name)) if is_shared else None
        if shared and shared in self._sums:
            return self._sums[shared]
        called = self._new_symbol(row, name)
        symbol = called if isinstance(called, Symbol) else None
        if shared and symbol:
            self._sums[shared] = symbol
        forms.append(Typesetter(row, numbers=True).value(name, None))
        formula = Run(tuple(part for form in distinct(symbol, *forms) for part in (EQUALS, form))[1:])
        grounds = step.why if step and clause.stated_by else _grounds(row, name, clause, printed)
        self.lines.append(
            ValueLine(row.title(name), symbol, formula, grounds, _ref(row, clause, printed), mark_of(step))
        )
        return called

    def _only_renames(self, name: str, printed: tree.Node) -> bool:
        """At every weld, since a sum over the welds would otherwise read wrongly."""
        if not isinstance(printed, tree.Name | tree.Probe):
            return False
        return all(weld.row.value(name) in (None, weld.row.value(printed)) for weld in self._joint.welds)

    def _new_symbol(self, row: Row, name: str) -> Formula:
        """One that the page has with another value gets a prime. A value with none stands as its number."""
        if (symbol := _symbol(row, name)) is None:
            return Typesetter(row, numbers=True).value(name, None)
        while self._symbols.setdefault(symbol, row.shown(name)) != row.shown(name):
            symbol = replace(symbol, base=f"{symbol.base}′")
        return symbol


def symbols_in(formula: Formula) -> Iterator[Symbol]:
    match formula:
        case Symbol():
            yield formula
        case Run(parts):
            for part in parts:
                yield from symbols_in(part)
        case Fenced(body) | Root(body):
            yield from symbols_in(body)
        case Ratio(one, other) | Power(one, other):
            yield from (*symbols_in(one), *symbols_in(other))


def _is_unloaded(check: CheckStep, part: tree.Node) -> bool:
    if not (check.kind == "strength" and check.status == "pass" and isinstance(part, tree.Comparison)):
        return False
    return as_printed(check.row, part.demand_and_capacity[0]) is ZERO


def mark_of(step: Step | None) -> str:
    """What stands after its citation."""
    if step and step.confirmation and step.confirmation.is_confirmed:
        return CONFIRMED
    return UNVERIFIED if step and step.trust == "unverified" else ""


def _symbol(row: Row, name: str) -> Symbol | None:
    has_one = row.code.quantities[name].symbol or len(name) <= _LONGEST_SYMBOL
    return symbol_of(row.written(name)) if has_one else None


def _ref(row: Row, clause: Clause, printed: tree.Node | None) -> str:
    """The clause's own, and the tables that it reads without citing them."""
    lookups = (part for part in printed.walk() if isinstance(part, tree.Lookup)) if printed else ()
    reads = (lookup.owner for lookup in lookups if isinstance(row.value(lookup), float))
    tables = [row.code.tables[owner].ref for owner in reads if owner in row.code.tables]
    own = clause.ref if clause.trust else ""
    refs = [
        own,
        *(ref for ref in tables if not any(piece in own for piece in ref.split(", ")) and any(map(str.isdigit, ref))),
    ]
    return ", ".join(row.voice.reference(ref) for ref in dict.fromkeys(refs) if ref)


def _numbered_keys(row: Row, printed: tree.Node | None) -> list[tree.Name]:
    """Those of a table's keys that no unit explains, such as the number of a group."""
    keys = printed.arguments if isinstance(printed, tree.Lookup) and printed.owner in row.code.tables else ()
    names = (key for key in keys if isinstance(key, tree.Name))
    return [key for key in names if isinstance(row.value(key), float) and row.dimension(key) == RATIO]


def _grounds(row: Row, name: str, clause: Clause, printed: tree.Node | None) -> str:
    if isinstance(printed, tree.Lookup):
        if printed.owner not in row.code.tables:
            return row.voice(f"geometry.{printed.owner}")
        titled: dict[tree.Node, str] = {
            key: f"{in_sentence(row.title(key.name))} " for key in _numbered_keys(row, printed)
        }
        keys = (key for key in printed.arguments if isinstance(row.value(key), float | str))
        return "; ".join(dict.fromkeys(titled.get(key, "") + row.shown(key) for key in keys))
    # Where the standard gives several, the reader must see why it is this one.
    is_chosen = printed and (not printed.children or any(isinstance(part, tree.Constant) for part in printed.walk()))
    rivals = [
        each
        for each in row.code.quantities[name].clauses
        if each is not clause and each.formula and each.trust and (each.scope is None or row.value(each.scope))
    ]
    if not (clause.trust and is_chosen and rivals):
        return ""
    conditions = (
        [clause.when] if clause.when else [each.when for each in rivals if each.when and row.value(each.when) is False]
    )
    said = "; ".join(dict.fromkeys(reason(InWords(row), condition) for condition in conditions))
    return said if len(said) <= _LONGEST_GROUNDS else ""
