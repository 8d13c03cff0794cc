"""A formula along the line, as running text: lower than an equation, and broken as words are."""

from collections.abc import Iterator

from ...explanation.formula import Fenced, Formula, Numeral, Power, Ratio, Root, Run, Sign, Symbol, Words
from .model import Setting

Piece = tuple[str, Setting]
_SPACED = {"·": "·", ";": "; ", ",": ", "}


def linear(formula: Formula) -> list[Piece]:
    pieces: list[Piece] = []
    for text, setting in _pieces(formula):
        if pieces and pieces[-1][1] == setting:
            text = pieces.pop()[0] + text
        pieces.append((text, setting))
    return pieces


def _pieces(formula: Formula) -> Iterator[Piece]:
    match formula:
        case Symbol(base, subscript):
            yield base, "italic" if base[:1].isalpha() else ""
            if subscript:
                yield subscript, "subscript"
        case Numeral(digits, unit):
            yield digits + (unit if unit in ("", "°") else f"\u00a0{unit}"), ""
        case Words(text):
            yield text, ""
        case Sign(text):
            yield _SPACED.get(text, f" {text}\u00a0"), ""
        case Run((Sign("−"), operand)):
            yield "−", ""
            yield from _pieces(operand)
        case Run(parts):
            for at, part in enumerate(parts):
                # a/b·c would be read either way.
                is_factor = _ends_in_ratio(part) and parts[at + 1 : at + 2] == (Sign("·"),)
                yield from _pieces(Fenced(part) if is_factor else part)
        case Fenced(body, opening, closing):
            yield from ((opening, ""), *_pieces(body), (closing, ""))
        case Ratio(Run((Numeral(digits) as first, Sign("·"), *rest)), denominator) if digits.startswith("−"):
            yield from _pieces(Ratio(Run((Fenced(first), Sign("·"), *rest)), denominator))
        case Ratio(Numeral(digits) as first, denominator) if digits.startswith("−"):
            yield from _pieces(Ratio(Fenced(first), denominator))
        case Ratio(numerator, denominator):
            yield from _pieces(numerator if _is_product(numerator) else _enclosed(numerator))
            yield " /\u00a0", ""
            yield from _pieces(_enclosed(denominator))
        case Root(body, degree):
            yield "√" if degree == 2 else "∛", ""
            yield from _pieces(body if _is_bare(body) else Fenced(body))
        case Power(base, exponent):
            yield from _pieces(Fenced(base) if isinstance(base, Root | Power) else _enclosed(base))
            is_flat = all(setting in ("", "italic") for _, setting in _pieces(exponent))
            if is_flat:
                yield from ((text, "superscript") for text, _ in _pieces(exponent))
            else:
                yield from (("^", ""), *_pieces(Fenced(exponent)))


def _enclosed(formula: Formula) -> Formula:
    return Fenced(formula) if isinstance(formula, Run | Ratio) else formula


def _ends_in_ratio(formula: Formula) -> bool:
    return isinstance(formula, Ratio) or (isinstance(formula, Run) and any(map(_ends_in_ratio, formula.parts[-1:])))


def _is_product(formula: Formula) -> bool:
    return isinstance(formula, Run) and all(part.text == "·" for part in formula.parts if isinstance(part, Sign))


def _is_bare(formula: Formula) -> bool:
    return isinstance(formula, Symbol | Fenced) or (isinstance(formula, Numeral) and not formula.unit)
