"""A code's clauses and tables, laid out for reading."""

from dataclasses import replace

from ..basics.voice import Voice
from ..evaluation.evaluation import Evaluation
from ..evaluation.matcher import default_matcher
from ..explanation.formula import Fenced, Formula, Run, Words, plain, symbol_of
from ..explanation.row import Row
from ..explanation.typeset import Typesetter
from ..language import tree
from ..library.model import Clause, Code, Quantity
from ..library.table import Table
from ..render.html.excerpt import Excerpt, excerpt
from ..schedule.model import Columns

View = dict[str, object]


class _Statement(Typesetter):
    """Also words the questions about cells and choices, which a calculation never prints as formulas."""

    def __call__(self, node: tree.Node) -> Formula:
        row = self.row
        match node:
            case tree.Not(operand=tree.Probe(question="given" | "in_inches") as probe):
                return Words(row.voice(f"trace.not_{probe.question}", name=row.called(probe.name)))
            case tree.Probe(question="given" | "in_inches"):
                return Words(row.voice(f"trace.{node.question}", name=row.called(node.name)))
            case tree.Name(name=name) if says := row.code.quantities[name].says:
                return Words(row.fill_with_names(says))
            case tree.Not(operand=tree.Name(name=name)) if denies := row.code.quantities[name].denies:
                return Words(row.fill_with_names(denies))
            case tree.Among(operand=tree.Name(name=name)):
                words = f" {row.voice('trace.or')} ".join(row.label(name, word) for word in node.words)
                said = row.voice("trace.is", name=row.called(name), value=words)
                return Fenced(Words(said)) if len(node.words) > 1 else Words(said)
            case tree.Over(arguments=(_, among)):
                return Run((super().__call__(node), Fenced(self(among), "[", "]")))
        return super().__call__(node)


def clause_groups(code: Code, voice: Voice) -> dict[str, list[View]]:
    """By the key of each group's heading."""
    row = Row(Evaluation(code, Columns(1), default_matcher()), 0, voice)  # a blank joint: symbols and constants alone
    groups = {
        "checks": code.checks,
        "values": [found for found in code.quantities.values() if found.role == "value" and not found.retired],
        "inputs": [code.quantities[field.name] for field in code.read_fields()],
        "notes": code.notes,
    }
    listed = {quantity.name for group in groups.values() for quantity in group}
    return {key: [_quantity(row, found, listed) for found in group] for key, group in groups.items() if group}


def _quantity(row: Row, quantity: Quantity, listed: set[str]) -> View:
    clauses = [clause for clause in quantity.clauses if clause.outcome != "given"]
    field = row.code.fields.get(quantity.name)
    return {
        "name": quantity.name,
        "title": row.title(quantity.name),
        "symbol": symbol_of(quantity.symbol) if quantity.symbol else None,
        "kind": quantity.kind,
        "help": row.voice.text(field.help) if field else "",
        "refs": list(dict.fromkeys(row.voice.reference(clause.ref) for clause in clauses if clause.trust)),
        "clauses": [_clause(row, quantity, clause) for clause in clauses],
        "uses": [(name, row.title(name)) for name in sorted(quantity.uses & listed - {quantity.name})],
        "tables": [(name, row.table_label(name)) for name in row.code.tables_read(quantity)],
    }


def _clause(row: Row, quantity: Quantity, clause: Clause) -> View:
    texts = {key: text for key in ("text", "note", "reading") if (text := getattr(clause, key))}
    return {
        "id": clause.id,
        "ref": row.voice.reference(clause.ref),
        "trust": clause.trust,
        "where": str(clause.where),
        "outcome": "assumed" if clause.assumption else clause.outcome,
        "when": plain(_Statement(row, False)(clause.condition)) if clause.condition else "",
        "formula": _Statement(row, False)(clause.formula) if clause.formula else None,
        "texts": {key: row.fill_with_names(text) for key, text in texts.items()} | _supposed(row, clause),
        "overrides": [
            quantity.clauses[at].id for at in sorted(clause.outranks) if quantity.clauses[at].outcome != "given"
        ],
    }


def _supposed(row: Row, clause: Clause) -> dict[str, str]:
    said = [f"{row.called(name)} = {row.shown(node)}" for name, node in clause.supposed]
    return {"text": ", ".join(said)} if said else {}


def table_heading(table: Table, voice: Voice) -> View:
    return {
        "name": table.name,
        "title": voice.text(table.title),
        "ref": voice.reference(table.ref),
        "standard": table.standard,
        "edition": table.edition,
        "source": table.source,
        "trust": table.trust,
        "workbook": table.where.file,
        "sheet": table.where.sheet,
    }


def whole_sheet(table: Table, voice: Voice) -> Excerpt:
    first_row = replace(table.where, cell=str(table.grid.first_row))  # a row, so that no cell is marked as read
    return excerpt(table, [first_row], (), voice, around=len(table.grid.rows))
