"""A formula laid out for the eye. MathML, Word, Typst and plain text are all printed from it."""

from dataclasses import dataclass

from ..basics.messages import Location

# What a part of a formula links to: a quantity of the same joint by name, or a cell of a table.
Target = str | Location | None


@dataclass(frozen=True)
class Symbol:
    base: str
    subscript: str = ""
    target: Target = None


@dataclass(frozen=True)
class Numeral:
    digits: str  # in the reader's units and decimal mark
    unit: str = ""
    target: Target = None


@dataclass(frozen=True)
class Words:
    text: str
    target: Target = None


@dataclass(frozen=True)
class Sign:
    text: str  # + − · ≤ ; and the like


@dataclass(frozen=True)
class Run:
    parts: tuple["Formula", ...]


@dataclass(frozen=True)
class Fenced:
    body: "Formula"
    opening: str = "("
    closing: str = ")"


@dataclass(frozen=True)
class Ratio:
    numerator: "Formula"
    denominator: "Formula"


@dataclass(frozen=True)
class Root:
    body: "Formula"
    degree: int = 2


@dataclass(frozen=True)
class Power:
    base: "Formula"
    exponent: "Formula"


Formula = Symbol | Numeral | Words | Sign | Run | Fenced | Ratio | Root | Power


EQUALS = Sign("=")


def symbol_of(written: str, target: Target = None) -> Symbol:
    """`β_f` as a base and its subscript."""
    base, _, subscript = written.partition("_")
    return Symbol(base, subscript.replace("_", ","), target)


def as_operand(formula: Formula) -> Formula:
    """In brackets, if it would fall apart on one line."""
    return Fenced(formula) if isinstance(formula, Run | Ratio) else formula


def plain(formula: Formula) -> str:
    match formula:
        case Symbol(base, subscript):
            return f"{base}_{subscript}" if subscript and len(base) > 2 else base + subscript
        case Numeral(digits, unit):
            return digits + (unit if unit in ("", "°") else f" {unit}")
        case Words(text):
            return text
        case Sign(text):
            return {"·": "·", ";": "; ", ",": ", "}.get(text, f" {text} ")
        case Run((Sign("−"), operand)):
            return f"−{plain(operand)}"
        case Run(parts):
            return "".join(
                f"({plain(part)})" if isinstance(part, Ratio) and _before_product(parts, at) else plain(part)
                for at, part in enumerate(parts)
            )
        case Fenced(body, opening, closing):
            return f"{opening}{plain(body)}{closing}"
        case Ratio(numerator, denominator):
            return f"{plain(as_operand(numerator))} / {plain(as_operand(denominator))}"
        case Root(body, degree):
            return f"{'√' if degree == 2 else '∛'}{plain(as_operand(body))}"
        case Power(base, exponent):
            power = plain(as_operand(exponent))
            return plain(as_operand(base)) + {"2": "²", "3": "³"}.get(power, f"^{power}")


def _before_product(parts: tuple[Formula, ...], at: int) -> bool:
    return parts[at + 1 : at + 2] == (Sign("·"),)
