"""Text as people type it in cells."""

import re
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from typing import Any, Generic, TypeVar

from ...basics.words import fold
from ...basics.yaml_text import yaml_beside

Meaning = TypeVar("Meaning")

_LONGEST_QUOTED = 60
_ALIKE = str.maketrans({"×": "X", ",": ".", **dict.fromkeys("'’ʼ`‘")})


@cache
def _topics() -> Any:
    return yaml_beside(__file__)


def vocabulary(topic: str) -> list[str]:
    return list(_topics()[topic])


def spelt_units() -> dict[str, str]:
    return dict(_topics()["spelt_units"])


def alternatives() -> list[list[str]]:
    return list(_topics()["alternatives"])


def bare_sizes_in() -> dict[str, str]:
    return dict(_topics()["bare_sizes_in"])


def needed_by() -> dict[str | None, list[dict[str, list[str]]]]:
    return dict(_topics()["needed_by"])


def count_is_plain_in() -> list[dict[str, list[str]]]:
    return list(_topics()["count_is_plain_in"])


def is_one_of(text: str, topic: str) -> bool:
    return loose(text) in map(loose, vocabulary(topic))


@cache
def any_of(topic: str) -> str:
    """A pattern for any word of a topic."""
    return f"(?:{'|'.join(map(re.escape, vocabulary(topic)))})"


@lru_cache(maxsize=4096)
def loose(text: str) -> str:
    """`fold`, and also blind to apostrophes, the sign of multiplication and a closing stop."""
    return fold(text).translate(_ALIKE).rstrip(".:")


def quoted(text: str) -> str:
    """A cell's text as a message may hold it: short, on one line, with no control characters."""
    text = re.sub(r"[\x00-\x1f\x7f-\x9f]+", " ", text)
    return text if len(text) <= _LONGEST_QUOTED else text[:_LONGEST_QUOTED] + "…"


@cache
def footer_pattern() -> re.Pattern[str]:
    """Its first group is there in a row of totals."""
    return re.compile(rf"(?:({any_of('totals')})|{any_of('footers')})(?![\w-])", re.IGNORECASE)


class Spellings(Generic[Meaning]):
    """What texts mean. An exact spelling wins over one in another case, and that over a look-alike."""

    def __init__(self, pairs: Iterable[tuple[str, Meaning]]) -> None:
        self.exact: dict[str, list[Meaning]] = {}
        self._levels: list[tuple[Callable[[str], str], dict[str, list[Meaning]]]]
        self._levels = [(str, self.exact), (str.casefold, {}), (loose, {})]
        for text, meaning in pairs:
            for key, known in self._levels:
                if meaning not in (meanings := known.setdefault(key(text), [])):
                    meanings.append(meaning)

    def find(self, text: str) -> list[Meaning]:
        """Several meanings if the text is ambiguous."""
        for key, known in self._levels:
            if (spelling := key(text)) and spelling in known:
                return known[spelling]
        return []


@lru_cache(maxsize=256)  # a code has thousands, and the page reads a row at every keystroke
def spellings_of(pairs: tuple[tuple[str, str], ...]) -> Spellings[str]:
    return Spellings(pairs)
