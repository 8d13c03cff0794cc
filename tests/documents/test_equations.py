import math
import re

from hypothesis import given, settings
from hypothesis import strategies as st

from weldcode.explanation.formula import Fenced, Numeral, Power, Ratio, Root, Run, Sign, Symbol, plain
from weldcode.render.note.equations import broken, chain, width
from weldcode.render.note.linear import linear


def compared(left, sign, right):
    return Run((left, Sign(sign), right))


def test_a_chain_has_the_sign_that_is_true():
    forms = [
        compared(Ratio(Symbol("N"), Symbol("A")), "≤", Symbol("R")),
        compared(Ratio(Numeral("5"), Numeral("2")), "≤", Numeral("2")),
        compared(Numeral("2.5"), ">", Numeral("2")),
    ]
    assert plain(chain(forms)) == "N / A = 5 / 2 = 2.5 > R = 2"


def test_an_equality_is_not_chained():
    forms = [compared(Symbol("n"), "=", Numeral("2")), compared(Numeral("1"), "≠", Numeral("2"))]
    assert plain(chain(forms)) == "n = 2; 1 ≠ 2"


def test_a_line_ends_before_a_relation():
    sum_ = Run((Numeral("1000"), Sign("+"), Numeral("2000")))
    whole = Run((sum_, Sign("="), sum_))
    assert [plain(line) for line in broken(whole, 11)] == ["1000 + 2000", " = 1000 + 2000"]


def _compound(parts):
    return st.one_of(
        st.builds(lambda a, b: Fenced(Run((a, Sign("+"), b))), parts, parts),
        st.builds(lambda a, b: Run((a, Sign("·"), b)), parts, parts),
        st.builds(Ratio, parts, parts),
        st.builds(Root, parts),
        st.builds(lambda a: Power(Fenced(a), Numeral("2")), parts),
    )


def worth(formula):
    """Read back as Python reads it, knowing nothing of how it was broken."""
    match formula:
        case Ratio(numerator, denominator):
            return f"(({worth(numerator)})/({worth(denominator)}))"
        case Root(body):
            return f"(({worth(body)})**0.5)"
        case Power(base, exponent):
            return f"{worth(base)}**({worth(exponent)})"
        case Fenced(body):
            return f"({worth(body)})"
        case Run(parts):
            return "".join(map(worth, parts))
    return re.sub("·", "*", plain(formula)).translate(str.maketrans("[]", "()"))


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.recursive(st.integers(1001, 1999).map(lambda n: Numeral(str(n / 1000))), _compound, max_leaves=14))
def test_broken_lines_fit_and_keep_their_value(formula):
    lines = broken(formula, 12)
    assert max(map(width, lines)) <= 12
    assert abs(eval("".join(map(worth, lines))) / eval(worth(formula)) - 1) < 1e-9


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.recursive(st.integers(1001, 1999).map(lambda n: Numeral(str(n / 1000))), _compound, max_leaves=10))
def test_a_formula_along_the_line_keeps_its_value(formula):
    typed = "".join(f"**({text})" if setting == "superscript" else text for text, setting in linear(formula))
    typed = re.sub(r"√([\d.]+)", r"√(\1)", typed).replace("√", "sqrt").replace("·", "*").replace("\u00a0", " ")
    assert abs(eval(typed, {"sqrt": math.sqrt}) / eval(worth(formula)) - 1) < 1e-9
