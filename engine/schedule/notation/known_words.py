"""The words that a cell may hold: a field's choices, yes and no, and a spreadsheet's errors."""

import re
from functools import cache, lru_cache

from ...basics.messages import Message, message
from ...library.model import Field
from .forms import without_standard
from .vocabulary import Spellings, spellings_of, vocabulary

_ERROR = re.compile(r"#(?:[^\W\d][\w/ ]*[!?]|N/A|Н/Д|NV|#+)|Err:\d+", re.IGNORECASE)


def choices_of(field: Field) -> Spellings[str]:
    choices = field.choices.items()
    pairs = [(text, key) for key, choice in choices for text in (key, *choice.label.values(), *choice.aliases)]
    bare = _without_standards(tuple(field.choices) if field.forms else ())
    if field.aliases_first:
        aliases = {alias for choice in field.choices.values() for alias in choice.aliases}
        bare = tuple(pair for pair in bare if pair[0] not in aliases)
    return spellings_of((*pairs, *bare))


@lru_cache(maxsize=32)
def _without_standards(choices: tuple[str, ...]) -> tuple[tuple[str, str], ...]:
    return tuple(pair for choice in choices for pair in without_standard(choice))


@cache
def yes_and_no() -> Spellings[float]:
    return Spellings((word, value) for topic, value in (("yes", 1.0), ("no", 0.0)) for word in vocabulary(topic))


def flaw(text: str) -> Message | None:
    """What is wrong with an error cell, or with a formula that has no value."""
    if text[:1] == "=":
        return message("schedule.formula", text=text)
    return message("schedule.error_cell", text=text) if _ERROR.fullmatch(text) else None
