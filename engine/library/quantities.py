"""From drafts to typed quantities, each after all that it uses."""

from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

from ..basics import limits
from ..basics.messages import Fault, Location, message
from ..basics.words import fold
from ..geometry.registry import SIGNATURES
from ..language import tree
from ..language.checker import Checker, Signature, is_zero, unknown_name
from ..language.parser import ExpressionFault
from ..language.types import NumberType, TruthType, Type, WordType
from .clauses import ClauseBuilder
from .drafts import Draft, Drafts
from .fields import declared_unit, field_type
from .model import POINT_COUNT, WELD_COUNT, Clause, Field, Quantity, usual_topic
from .table import Table


class AlreadyReported(Exception):
    """An expression uses something whose own fault is listed."""


def table_signature(table: Table) -> Signature:
    keys = {key.name: key.type for key in table.keys}
    words = {name: found for name, found in keys.items() if isinstance(found, WordType)}
    return Signature(keys, words | {name: column.type for name, column in table.columns.items()}, is_table=True)


def _in_written_order(expressions: Iterable[tuple[tree.Node, Location, bool]], used: frozenset[str]) -> list[str]:
    parts = (part for node, _, _ in expressions for part in node.walk())
    return list(dict.fromkeys(part.name for part in parts if isinstance(part, tree.Name) and part.name in used))


def _as_first_needed(graph: Mapping[str, list[str]], checks: list[str]) -> list[str]:
    """Each name just before the first that needs it, as a calculation note would introduce them."""
    order: dict[str, None] = {}
    waiting = [(name, False) for name in reversed([*checks, *graph])]
    while waiting:
        name, ready = waiting.pop()
        if ready:
            order[name] = None
        elif name not in order:
            waiting += [(name, True), *((used, False) for used in reversed(graph[name]))]
    return list(order)


class QuantityBuilder:
    def __init__(
        self, drafts: Drafts, fields: Mapping[str, Field], tables: Mapping[str, Table], faults: list[Fault]
    ) -> None:
        self.drafts, self.fields, self.tables, self.faults = drafts, fields, tables, faults
        self.known: dict[str, Type] = {name: field_type(field) for name, field in fields.items()}
        signatures = SIGNATURES | {name: table_signature(table) for name, table in tables.items()}
        self.checker = Checker(self._type_of, dict(self.known), signatures)
        self.builder = ClauseBuilder(faults, drafts.former_ids)
        self._of_a_weld = set(tree.Ordinal("weld").bare_names)

    def build(self) -> dict[str, Quantity]:
        clauses = {name: self.builder.build(draft) for name, draft in self.drafts.items()}
        uses = {
            name: frozenset(used for node, _, _ in found for used in node.names if used in self.drafts)
            for name, found in self.builder.expressions.items()
        }
        order = self._order(uses)
        self._refuse_long_chains(order, uses)
        quantities = {name: self._quantity(self.drafts[name], clauses[name], uses[name]) for name in order}
        self._refuse_counts_of_welds(quantities)
        return quantities

    def _refuse_counts_of_welds(self, quantities: Mapping[str, Quantity]) -> None:
        """The welds are laid out by these counts, so nothing about a weld can be known before them."""
        for name in (name for name in (WELD_COUNT, POINT_COUNT) if name in quantities):
            reached = {name}
            for quantity in (each for each in reversed(list(quantities.values())) if each.name in reached):
                reached |= quantity.uses
                if any(isinstance(part, tree.Over | tree.Ordinal) for part in quantity.walk()):
                    self._fault(quantities[name].where, "cycle", names=f"{name} → {quantity.name} → {name}")

    def _order(self, uses: Mapping[str, frozenset[str]]) -> list[str]:
        graph = {name: _in_written_order(self.builder.expressions[name], used) for name, used in uses.items()}
        while True:
            try:
                TopologicalSorter(graph).prepare()
                return _as_first_needed(graph, [name for name in graph if self.drafts[name].role == "check"])
            except CycleError as error:
                circle = error.args[1][::-1]
                self._fault(self.drafts[circle[0]].where, "cycle", names=" → ".join(circle))
                graph[circle[0]].remove(circle[1])

    def _refuse_long_chains(self, order: list[str], uses: Mapping[str, frozenset[str]]) -> None:
        depths: dict[str, int] = {}
        for name in order:
            own = max((node.depth for node, _, _ in self.builder.expressions[name]), default=0)
            depths[name] = own + 3 + max((depths.get(used, 0) for used in uses[name]), default=0)
            if depths[name] > limits.DEPENDENCY_DEPTH:
                self._fault(self.drafts[name].where, "chain_too_long", name=name)
                return

    def _type_of(self, name: str) -> Type:
        if name in self.known:
            return self.known[name]
        if name not in self.drafts:
            raise unknown_name("unknown_name", name, self.drafts)
        if self.drafts[name].role in ("check", "note"):
            raise ExpressionFault("not_a_value", name=name)
        raise AlreadyReported

    def _quantity(self, draft: Draft, clauses: tuple[Clause, ...], uses: frozenset[str]) -> Quantity:
        settings = draft.settings
        for key in ("title", "kind") if draft.role == "check" else ("title",):
            if key not in settings and draft.named_in != {True}:
                self._fault(draft.where, "missing_setting", name=draft.name, key=key)
        if not draft.clauses and draft.role != "input":
            self._fault(draft.where, "no_clauses", name=draft.name)
        if draft.role == "value" and "unit" in settings:
            self.known[draft.name] = NumberType(declared_unit(draft, self.faults).dimension)
        # A zero fits every dimension, so the other formulas go first and settle the type.
        expressions = sorted(self.builder.expressions[draft.name], key=lambda found: is_zero(found[0]))
        for node, where, is_condition in expressions:
            try:
                self._check(draft, node, is_condition)
            except ExpressionFault as fault:
                self.faults.append(Fault(where, fault.message))
            except AlreadyReported:
                continue
        untyped = draft.role == "value" and draft.name not in self.known and draft.name not in self.builder.unreadable
        if untyped and clauses and all(clause.outcome == "unknown" for clause in clauses):
            self._fault(draft.where, "missing_setting", name=draft.name, key="unit")
        for clause in clauses:
            self._check_clause(draft, clause)
        if any(node.bare_names & self._of_a_weld for node, _, _ in expressions):
            self._of_a_weld.add(draft.name)
        return Quantity(
            draft.name,
            draft.role,
            draft.where,
            settings.get("title", {"en": draft.name}),
            clauses,
            self.known.get(draft.name, TruthType()),
            settings.get("symbol"),
            settings.get("kind"),
            settings.get("says"),
            settings.get("denies"),
            bool(settings.get("show")),
            uses,
            settings.get("reported_as"),
            settings.get("printed"),
            bool(settings.get("listed_for_welds")),
            topic=settings.get("topic", usual_topic(settings.get("kind"))),
            of_a_weld=draft.name in self._of_a_weld,
            in_json=True in draft.named_in,
            retired=draft.named_in == {True},
        )

    def _check(self, draft: Draft, node: tree.Node, is_condition: bool) -> None:
        found = self.checker.infer(node)
        wanted = TruthType() if is_condition else self.known.setdefault(draft.name, found)
        if draft.role == "value" and isinstance(found, WordType) and isinstance(wanted, WordType):
            wanted = self.known[draft.name] = WordType(
                found.words | wanted.words if found.words and wanted.words else None
            )
        self.checker.require(node, wanted)
        for part in node.walk():
            if isinstance(part, tree.Lookup) and part.owner in self.tables and not part.at_least:
                self._check_key_words(part, self.tables[part.owner])

    def _check_key_words(self, lookup: tree.Lookup, table: Table) -> None:
        """A misspelt word in a key would make its row silently never match."""
        for position, argument in enumerate(lookup.arguments):
            draft = self.drafts[argument.name] if isinstance(argument, tree.Name) else None
            if not draft or "choices" not in draft.settings or "choices_from" in draft.settings:
                continue
            choices = {fold(word) for word in draft.settings["choices"]}
            for entry in table.entries:
                words = entry.patterns[position]
                for word in sorted(words) if isinstance(words, frozenset) else ():
                    if fold(word) not in choices:
                        fault = unknown_name("unknown_word", word, draft.settings["choices"])
                        self.faults.append(Fault(entry.key_cells[position], fault.message))

    def _check_clause(self, draft: Draft, clause: Clause) -> None:
        for name in (*clause.needs, *clause.covers, *dict(clause.supposed)):
            if name not in self.fields:
                self.faults.append(Fault(clause.where, unknown_name("unknown_input", name, self.fields).message))
        if clause.else_likely and not (clause.assumption and draft.role == "input"):
            self._fault(clause.where, "likely_without_assumption", id=clause.id)
        supposed = (*clause.supposed, *((draft.name, node) for node in clause.else_likely))
        for name, node in (each for each in supposed if each[0] in self.fields):
            try:
                if not isinstance(node, tree.Number | tree.Truth | tree.Word):
                    raise ExpressionFault("not_a_constant", text=node.source)
                self.checker.require(node, self.known[name])
            except ExpressionFault as fault:
                self.faults.append(Fault(clause.where, fault.message))
        if draft.settings.get("kind") == "strength" and clause.formula:
            parts = tree.conjuncts(clause.formula)
            if not all(isinstance(part, tree.Comparison) and part.operator in ("<=", ">=") for part in parts):
                self._fault(clause.where, "not_a_strength_check", id=clause.id)
        if draft.settings.get("kind") == "advice" and clause.outcome == "fail":
            self._fault(clause.where, "advice_cannot_fail", id=clause.id)

    def _fault(self, where: Location, key: str, /, **values: object) -> None:
        self.faults.append(Fault(where, message(f"rulesets.{key}", **values)))
