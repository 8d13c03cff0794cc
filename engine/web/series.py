"""The names of a catalogue, in series, for a field that also takes sizes."""

import re
from collections.abc import Iterator
from functools import lru_cache

from ..library.model import Code

_SIZE = re.compile(r"[\d.][\d./\- ]*(?<! )")


@lru_cache(maxsize=32)
def series_of(code: Code, field: str) -> dict[str, list[str]]:
    """Names that differ only in their numbers are a series, which is called `IPE… (EN 10365)`."""
    found: dict[str, list[str]] = {}
    for choice in _one_name_each(code, field):
        name, bracket, standard = choice.partition(" (")
        found.setdefault(_SIZE.sub("…", name) + bracket + standard, []).append(choice)
    return found


def _one_name_each(code: Code, field: str) -> Iterator[str]:
    """A row of a catalogue may list several spellings; its first stands for it."""
    choices, spare = code.fields[field].choices, set()
    for entry in (entry for table in code.tables.values() if len(table.keys) == 1 for entry in table.entries):
        if isinstance(names := entry.patterns[0], frozenset) and names <= choices.keys():
            spare |= set(sorted(names, key=entry.labels[0].find)[1:])
    return (choice for choice in choices if choice not in spare)
