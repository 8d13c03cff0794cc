"""Words of a field that are more than a choice: a name with or without its standard, or sizes in a set form."""

import re
from collections.abc import Iterator
from functools import cache

from .vocabulary import Spellings, loose

CHOICE = "{choice}"

_GAP = re.compile(r"\{\w+\}")
_NUMBER = r"(\d{1,5}(?:\.\d{1,3})?)"


def without_standard(choice: str) -> Iterator[tuple[str, str]]:
    """`NAME (STANDARD)` may be written bare, which is ambiguous if two standards have the name."""
    if named := re.fullmatch(r"(.+?) \((.+)\)", choice):
        yield from ((named[1], choice), (f"{named[1]} {named[2]}", choice), (f"{named[1]}, {named[2]}", choice))


def in_form(text: str, form: str, choices: Spellings[str]) -> list[str]:
    """The text as the form spells it: `PL {h}x{t}` takes numbers, and `2×{choice}` a choice."""
    if CHOICE in form:
        count = re.escape(form.partition("×")[0])
        rest = re.fullmatch(rf"{count}\s*(?:[x×х*]\s*)?([^\W\d].*)|{count}\s*[x×х*]\s*(.+)", text, re.IGNORECASE)
        return [form.replace(CHOICE, choice) for choice in choices.find(rest[1] or rest[2])] if rest else []
    # A dash or a space between digits would fold away, and make one number of two.
    found = None if re.search(r"\d[\s\-‐-―−_]+\d", text) else _pattern(form).fullmatch(loose(text))
    sizes = [float(size) for size in found.groups()] if found else []
    return [_GAP.sub("{:g}", form).format(*sizes)] if sizes and all(sizes) else []


@cache
def _pattern(form: str) -> re.Pattern[str]:
    return re.compile(_NUMBER.join(re.escape(loose(part)) for part in _GAP.split(form)))
