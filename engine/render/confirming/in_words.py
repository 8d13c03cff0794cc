"""A clause as it is written, for any joint, in words that can be held against the standard."""

from collections.abc import Iterable

from ...basics.voice import Voice
from ...basics.words import in_sentence
from ...explanation.confirmations import is_bookkeeping
from ...explanation.formula import Fenced, Formula, Numeral, Run, Symbol, Words, plain, symbol_of
from ...explanation.printing import as_printed
from ...explanation.row import Row
from ...explanation.typeset import Typesetter
from ...language import tree
from ...language.tree import Node
from ...language.types import NumberType, TruthType
from ...library.model import Clause, Code, Quantity
from ...library.table import Table

_LONGEST_EXCEPTIONS = 160


def _is_symbol(name: str) -> bool:
    """Such as t1 or Rwun, as against a word."""
    return name.isalnum() and (len(name) <= 2 or not name.islower())


def symbol(quantity: Quantity) -> str:
    if quantity.symbol or (_is_symbol(quantity.name) and isinstance(quantity.type, NumberType)):
        return plain(symbol_of(quantity.symbol or quantity.name))
    return ""


class Wording(Typesetter):
    """Of the row it takes only the code and the voice, unless it is given a formula as that joint prints it."""

    def __init__(self, row: Row, marked: str = "") -> None:
        super().__init__(row, numbers=False)
        self.code, self.voice, self.marked = row.code, row.voice, marked

    def __call__(self, node: Node) -> Formula:
        match node:
            case tree.Name() | tree.Probe("entered"):
                written = symbol(self.code.quantities[node.name])
                return Symbol(written) if written else Words(f"‹{self._title(node.name)}›")
            case tree.Constant():
                number = self._constant(node)
                return Fenced(number, "[", "]") if node.source == self.marked else number
            case tree.Number() if node.unit.name:
                return Numeral(self.voice.number(node.written, 12), node.unit.symbol(self.voice.lang))
            case tree.Lookup() if node.owner in self.code.tables:
                column = column_title(self.code, self.code.tables[node.owner], node.column, self.voice)
                name = ": ".join(filter(None, (self.row.table_label(node.owner), column)))
                return Run((Words(f"‹{name}›"), self._arguments(node)))
            case tree.Lookup():
                return Words(f"‹{in_sentence(self.voice(f'geometry.{node.owner}'))}›")
            case tree.Over() if node.function != "some":
                text = self.voice(f"confirming.over_{node.function}", of=plain(self(node.arguments[0])))
                picked = [self.condition(each) for each in node.arguments[1:]]
                return Words(f"‹{self.voice('confirming.only_where', text=text, where=picked) if picked else text}›")
        return super().__call__(node)

    def _constant(self, node: tree.Constant) -> Formula:
        table = self.code.tables[node.owner]
        value, unit = table.entries[0].cells[node.column].value, table.columns[node.column].unit
        if isinstance(value, float) and unit:
            return Numeral(self.voice.number(value / unit.size, 12), unit.symbol(self.voice.lang))
        return Words("—" if value is None else self.voice.show(value))

    def _title(self, name: str) -> str:
        return in_sentence(self.row.title(name))

    def says(self, quantity: Quantity, clause: Clause) -> str:
        formula = clause.formula
        if formula is None:
            text = self.row.fill_with_names(clause.text) if clause.text else ""
            return self.voice(f"confirming.outcome_{clause.outcome}", text=text)
        if quantity.role == "check":
            return "\n".join(self.condition(part) for part in tree.conjuncts(formula))
        if isinstance(quantity.type, TruthType):
            if isinstance(formula, tree.Truth):
                return self.voice.show(formula.value)
            return self.voice("confirming.holds_if", condition=self.condition(formula))
        is_word = isinstance(formula, tree.Word)
        written = self.row.label(quantity.name, getattr(formula, "value", "")) if is_word else plain(self(formula))
        return f"{symbol(quantity) or f'‹{self._title(quantity.name)}›'} = {written}"

    def when(self, clause: Clause) -> str:
        parts = tree.conjuncts(clause.condition) if clause.condition else ()
        return ";\n".join(dict.fromkeys(self.condition(part) for part in parts if not is_bookkeeping(self.code, part)))

    def exceptions(self, quantity: Quantity, clause: Clause) -> str:
        """Where other clauses of the standard take its place: in words if they are few, or else by citation."""
        place = quantity.clauses.index(clause)
        above = [each for each in quantity.clauses if place in each.outranks and each.trust]
        own = {part.source for part in tree.conjuncts(clause.condition)} if clause.condition else set()
        further = (
            tree.all_of(*(part for part in tree.conjuncts(each.condition) if part.source not in own))
            for each in above
            if each.condition
        )
        whens = [each for each in further if each and not is_bookkeeping(self.code, each)]
        if len(text := "; ".join(dict.fromkeys(map(self.condition, whens)))) <= _LONGEST_EXCEPTIONS:
            return text and self.voice("confirming.unless", conditions=text)
        refs = dict.fromkeys(self.voice.reference(each.ref) for each in above)
        return self.voice("confirming.exceptions", refs="; ".join(refs))

    def for_this_joint(self, quantity: Quantity, clause: Clause) -> str:
        """As a report prints it, which is as the standard does for the plain case; empty if that is no different."""
        if clause.formula is None or quantity.kind != "strength":
            return ""
        parts = tree.conjuncts(clause.formula)
        printed = [plain(self(as_printed(self.row, part))) for part in parts]
        return "; ".join(printed) if printed != [plain(self(part)) for part in parts] else ""

    def legend(self, nodes: Iterable[Node | None]) -> str:
        parts = (part for node in nodes if node for part in node.walk())
        names = dict.fromkeys(part.name for part in parts if isinstance(part, tree.Name))
        symbols = ((symbol(self.code.quantities[name]), name) for name in names)
        return "; ".join(f"{written} — {self._title(name)}" for written, name in symbols if written)

    def condition(self, node: Node, holds: bool = True) -> str:
        voice = self.voice
        match node:
            case tree.Not():
                return self.condition(node.operand, not holds)
            case tree.Logic():
                word = voice("trace.and" if (node.operator == "and") == holds else "trace.or")
                parts = ((self.condition(part, holds), _is_compound(part)) for part in node.operands)
                return f" {word} ".join(f"({text})" if compound else text for text, compound in parts)
            case tree.Comparison():
                return plain(self(node if holds else tree.Comparison(tree.OPPOSITE[node.operator], *node.children)))
            case tree.Among():
                words = " / ".join(self.row.label(node.operand, word) for word in node.words)
                return voice(f"confirming.{'is' if holds else 'is_not'}", name=self._subject(node.operand), value=words)
            case tree.Probe("given" | "in_inches"):
                return voice(f"trace.{'' if holds else 'not_'}{node.question}", name=self._title(node.name))
            case tree.Call("listed", (tree.Lookup() as lookup,)):
                key = "confirming.listed" if holds else "confirming.not_listed"
                return voice(key, table=self.row.table_label(lookup.owner))
            case tree.Over():
                key = "confirming.at_some_weld" if holds else "confirming.at_no_weld"
                return voice(key, condition=self.condition(node.arguments[0]))
            case tree.Name() | tree.Probe():
                quantity = self.code.quantities[node.name]
                if text := quantity.says if holds else quantity.denies:
                    return self.row.fill_with_names(text)
                if holds and quantity.role == "value":
                    return self._title(node.name)
        return voice("trace.flag", name=self._subject(node), value=holds)

    def _subject(self, node: Node) -> str:
        return self._title(node.name) if isinstance(node, tree.Name | tree.Probe) else plain(self(node))


def _is_compound(node: Node) -> bool:
    return _is_compound(node.operand) if isinstance(node, tree.Not) else isinstance(node, tree.Logic)


def column_title(code: Code, table: Table, column: str, voice: Voice) -> str:
    """By its symbol, if it has one. The only column of a table needs no name."""
    quantity = code.quantities.get(column)
    if quantity and symbol(quantity):
        return symbol(quantity)
    if _is_symbol(column):
        return column
    if len(table.columns) == 1:
        return ""
    # A column's name is English. Other languages take the title of a value that is read straight from it.
    formulas = ((each, clause.formula) for each in code.quantities.values() for clause in each.clauses)
    readers = [
        voice.text(each.title)
        for each, formula in formulas
        if isinstance(formula, tree.Lookup) and (formula.owner, formula.column) == (table.name, column)
    ]
    headers = (text.splitlines() for row in table.grid.rows[: table.grid.header_rows] for text in row if text)
    readers += [lines[1] for lines in headers if lines[0].split()[0] == column and lines[1:]]
    return in_sentence(readers[0]) if readers and voice.lang != "en" else column.replace("_", " ")
