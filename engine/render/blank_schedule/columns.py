"""The columns of a blank schedule, worded from the declarations of a code's inputs."""

from dataclasses import dataclass

from ...basics.voice import Voice
from ...language.tree import Name, Node, Number, Truth, Word
from ...library.model import Code, Field
from ...schedule.cells.filling import IDENTITY
from ...schedule.notation.known_words import choices_of, yes_and_no
from .plan import Plan

_DESIGNATION = "designation"  # no clause reads it, since the reader turns it into other fields
_MOST_CHOICES = 60  # in the guide; a drop-down holds them all


@dataclass(frozen=True)
class BlankColumn:
    field: Field
    header: str
    title: str
    help: str
    choices: list[str]
    takes: str
    when_blank: str
    usual: bool  # the example fills it
    folded: bool


def blank_columns(code: Code, plan: Plan, voice: Voice, every: bool) -> list[BlankColumn]:
    """The plan's columns, then the rest, folded: those that the code reads, or every one."""
    shown = list(dict.fromkeys([*(IDENTITY if every else ()), *plan.shown]))
    rest = [field.name for field in (code.fields.values() if every else code.read_fields())]
    filled = {name for row in plan.example for name in row}
    names = [name for name in dict.fromkeys([*shown, _DESIGNATION, *rest]) if name in code.fields]
    return [_column(code, code.fields[name], voice, name in filled, name not in shown) for name in names]


def _column(code: Code, field: Field, voice: Voice, usual: bool, folded: bool) -> BlankColumn:
    title, unit = voice.text(field.title), field.unit.symbol(voice.lang)
    choices = [_label(field, key, voice) for key in field.choices]
    if field.type == "yes/no":
        choices = [voice.show(True), voice.show(False)]
    takes = ", ".join([*choices[:_MOST_CHOICES], *(["…"] if len(choices) > _MOST_CHOICES else [])])
    if not choices:
        band = str(field.range.scaled(1 / field.unit.size)).replace(".", voice.decimal_mark) if field.range else ""
        takes = " ".join(filter(None, (voice(f"template.takes_{field.type}"), band, unit and f"[{unit}]")))
    header = f"{field.name} [{unit}]\n{title}" if unit else f"{field.name}\n{title}"
    return BlankColumn(
        field, header, title, voice.text(field.help), choices, takes, _assumed(code, field, voice), usual, folded
    )


def _label(field: Field, key: str, voice: Voice) -> str:
    """A choice in the user's language, provided that it reads back as that choice."""
    label = voice.text(field.choices[key].label) if key in field.choices else key
    return label if label == key or choices_of(field).find(label) == [key] else key


def _assumed(code: Code, field: Field, voice: Voice) -> str:
    clauses = [clause for clause in code.quantities[field.name].clauses if clause.assumption]
    if len(clauses) == 1 and (clauses[0].when is None or isinstance(clauses[0].formula, Name)):
        return _constant(clauses[0].formula, field, voice)
    return voice("template.depends") if clauses else ""


def _constant(formula: Node | None, field: Field, voice: Voice) -> str:
    match formula:
        case Number():
            return voice.number(formula.value / field.unit.size)
        case Truth():
            return voice.show(formula.value)
        case Word():
            return _label(field, formula.value, voice)
        case Name():
            return voice("template.same_as", name=formula.name)
    return voice("template.depends")


def example_rows(plan: Plan, columns: list[BlankColumn], voice: Voice) -> list[dict[str, str | float]]:
    fields = {column.field.name: column.field for column in columns}
    return [{name: _cell(fields[name], row[name], voice) for name in row if name in fields} for row in plan.example]


def _cell(field: Field, text: str, voice: Voice) -> str | float:
    if field.type == "yes/no" and (answers := yes_and_no().find(text)):
        return voice.show(bool(answers[0]))
    if field.type in ("word", "lines"):
        return _label(field, text, voice)
    try:
        return float(text.removesuffix(f" {field.unit.name}"))
    except ValueError:  # a word, or a number with its unit
        return text
