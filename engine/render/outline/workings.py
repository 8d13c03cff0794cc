"""The lines of formulas that show how a check or a value was worked out."""

from dataclasses import replace

from ...explanation.formula import EQUALS, Formula, Numeral, Run, Sign, plain
from ...explanation.model import CheckStep, ValueStep

Working = tuple[Formula, ...]


def check_workings(step: CheckStep) -> tuple[Working, ...]:
    """Symbols, numbers and result for each part of the requirement; a part in words is left to the reason."""
    if step.status == "unknown":
        return tuple(distinct(equation.symbols) for equation in step.equations)
    return tuple(
        distinct(equation.symbols, *outcome(equation.numbers, equation.result))
        for equation in step.equations
        if isinstance(equation.result, Run)
    )


def value_working(step: ValueStep) -> Working:
    """The symbol and its formula, then the numbers, then the result; nothing where no sum was done."""
    equation = step.equation if step.origin != "unknown" else None
    if not (equation and equation.numbers):
        return ()
    first, *rest = distinct(equation.symbols, equation.numbers, equation.result)
    return Run((step.symbol, EQUALS, first)) if step.symbol else first, *(Run((EQUALS, form)) for form in rest)


def repeats_formula(step: ValueStep) -> bool:
    symbols = step.equation.symbols if step.equation else None
    return symbols is not None and step.why.partition(" = ")[2].startswith(plain(symbols))


def outcome(numbers: Formula | None, result: Run) -> tuple[Formula | None, ...]:
    """Two bare numbers are compared once, as they are: "5 ≥ 6" would state what is not so."""
    match numbers, result:
        case Run((Numeral() as left, Sign(), Numeral() as right)), Run((Numeral() as one, sign, Numeral() as other)):
            return (Run((replace(one, target=left.target), sign, replace(other, target=right.target))),)
    return numbers, result


def distinct(*forms: Formula | None) -> Working:
    """Of forms that read alike the first is kept, whose parts are links."""
    found: dict[str, Formula] = {}
    for form in forms:
        if form:
            found.setdefault(plain(form), form)
    return tuple(found.values())
