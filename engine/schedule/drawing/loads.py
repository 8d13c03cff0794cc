"""A load with its sign in words, or with two values: `250 (сжатие)`, `±250`, `+120/-80`."""

import re
from collections.abc import Callable

from ...basics.units import FORCE, MOMENT, Unit
from ...basics.words import fold
from ...library.model import Field
from ..notation.numbers import Marks, Unreadable, parse_amount
from .facts import Fact, Saying
from .letters import LONGEST

_AXIAL = ("N", "stress")  # tension is positive
_EITHER = re.compile(r"(?:±|∓|\+ ?/? ?[-−–]|[-−–] ?/ ?\+) ?(?P<size>[\d.,].*)")
_EXTREME = r"(?:max|min|макс|мин|мін)\.?"
_LABELLED = re.compile(rf"(?:[^\W\d_]{{0,2}}_?{_EXTREME} ?[=:]? ?)?(.*?)(?: ?\(?{_EXTREME}\)?)?", re.IGNORECASE)
_APART = re.compile(
    rf" ?(?:[/;…\\\n]|\.\.\.?|÷|, |\bto\b) ?| (?=[^\W\d_]{{0,2}}_?{_EXTREME} ?[=:]? ?[-+−–\d])", re.IGNORECASE
)
_SIGNED = re.compile(r"[-+−–]")
_WORD_AFTER = re.compile(r"(?P<amount>.*?[^\s,(])[\s,]*\(?(?P<word>[^\W\d_]{2,})\.?\)?")
_WORD_BEFORE = re.compile(r"(?P<word>[^\W\d_]{2,})[\s.:]+(?P<amount>.+)")


def is_load(field: Field) -> bool:
    return field.name in _AXIAL or (field.essential and field.unit.dimension in (FORCE, MOMENT))


def read_load(text: str, field: Field, unit: Unit, marks: Marks) -> Saying | None:
    if len(text) > LONGEST:
        return None

    def signed(part: str, in_unit: Unit = unit) -> tuple[float, Unit]:
        return _signed(part, text, field, lambda amount: parse_amount(amount, in_unit, marks))

    if either := _EITHER.fullmatch(text):
        number, own = parse_amount(either["size"], unit, marks)
        return _saying(text, field, own, number * own.size, -number * own.size)
    parts = _APART.split(text)
    if len(parts) == 2 and _are_extremes(text, parts, field):
        first, second = (found[1] if (found := _LABELLED.fullmatch(part.strip())) else part for part in parts)
        # A unit after the second is that of both.
        last, last_unit = signed(second)
        number, own = signed(first, last_unit)
        if own != last_unit and not re.search(r"[^\W\d_]", second):
            raise Unreadable("drawing.needs_unit", text=text)
        return _saying(text, field, own, number * own.size, last * last_unit.size)
    if _sign_word(text, field):
        number, own = signed(text)
        return _saying(text, field, own, number * own.size)
    return None


def _are_extremes(text: str, parts: list[str], field: Field) -> bool:
    """Unmarked, 1/2 is a fraction, `-1, 5` may be one number, and two lines may be a number and its correction."""
    second = parts[1].strip()
    if re.search(_EXTREME, text, re.IGNORECASE) or _sign_word(second, field) or _SIGNED.match(second):
        return True
    return bool(re.search(r"/|\.\.|…", text)) and not re.match(r"[-+−–]?(?:\d+[ -])?\d ?/ ?\d\d?(?!\d)", text)


def _sign_word(text: str, field: Field) -> tuple[str, bool] | None:
    """The amount, and whether the word beside it says compression."""
    rows = field.drawing.sheets.get("signs", ()) if field.drawing and field.name in _AXIAL else ()
    for found in filter(None, (pattern.fullmatch(text.strip()) for pattern in (_WORD_AFTER, _WORD_BEFORE))):
        for row in rows:
            if fold(found["word"]) in map(fold, row.keys["written"]):
                return found["amount"], row.first("sign") == "compression"
    return None


def _signed(part: str, text: str, field: Field, parse: Callable[[str], tuple[float, Unit]]) -> tuple[float, Unit]:
    if not (worded := _sign_word(part, field)):
        return parse(part)
    amount, compressed = worded
    number, unit = parse(amount)
    if amount.startswith("+") if compressed else number < 0:
        raise Unreadable("drawing.sign_against_word", text=text)
    return -abs(number) if compressed else number, unit


def _saying(text: str, field: Field, unit: Unit, *values: float) -> Saying:
    other = min(values) if min(values) != max(values) else None
    return Saying(text, (Fact(field.name, (max(values),), unit.imperial),), other)
