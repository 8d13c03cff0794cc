"""Words of a field that are more than a choice: a name with or without its standard, or sizes in a set form."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from .vocabulary import Spellings, loose

BARE_SIZES = re.compile(r"[\d.,]+\s*[xх×*]\s*[\d.,]+", re.IGNORECASE)
_GAP = re.compile(r"\{(\w+)\}")
_CHOICE, _MEANS = "choice", " = "
_NUMBER = r"\d{1,5}(?:\.\d{1,3})?"
_NAME = r"(?:(?<!\d)|(?!\d)).+"  # 240x4 is not two of 40x4
_DASH = r"[\-‐-―−]"


def without_standard(choice: str) -> Iterator[tuple[str, str]]:
    """`NAME (STANDARD)` may be written bare, which is ambiguous if two standards have the name."""
    if named := re.fullmatch(r"(.+?) \((.+)\)", choice):
        yield from ((named[1], choice), (f"{named[1]} {named[2]}", choice), (f"{named[1]}, {named[2]}", choice))


def offered(forms: Sequence[str]) -> list[str]:
    return [_GAP.sub(r"\1", form) for form in forms if _MEANS not in form and _CHOICE not in form]


def words_in(text: str, forms: Sequence[str], choices: Spellings[str]) -> list[str]:
    """A form is `PL {h}x{t}`, `2×{choice}`, or another way to write a word: `-{h}x{t} = PL {h}x{t}`."""
    if not re.match(_DASH, text) and (found := choices.find(text)):
        return found
    # A dash or a space between digits would fold away, and make one number of two.
    if re.search(rf"\d(\s|{_DASH}|_)+\d", text):
        return []
    for written, _, meant in (form.partition(_MEANS) for form in forms):
        if (match := _pattern(written).fullmatch(_folded(text))) and (
            words := _meant(match, meant, written, forms, choices)
        ):
            return words
    return []


def _meant(match: re.Match[str], meant: str, written: str, forms: Sequence[str], choices: Spellings[str]) -> list[str]:
    if _CHOICE in match.groupdict():
        names = words_in(match[_CHOICE], [form for form in forms if form.endswith("= {choice}")], choices)
        return [(meant or written).format(choice=name) for name in names]
    sizes = {name: f"{float(size):g}" for name, size in match.groupdict().items()}
    word = (meant or written).format(**sizes)
    return [] if "0" in sizes.values() else words_in(word, forms, choices) if meant else [word]


def _folded(text: str) -> str:
    """A leading dash is kept, since it stands for a plate."""
    return ("-" if re.match(_DASH, text) else "") + loose(text)


@cache
def _pattern(form: str) -> re.Pattern[str]:
    pattern, seen = "", set()
    for place, part in enumerate(_GAP.split(form)):
        if place % 2 == 0:
            pattern += re.escape(_folded(part))
        else:
            pattern += f"(?P={part})" if part in seen else f"(?P<{part}>{_NAME if part == _CHOICE else _NUMBER})"
            seen.add(part)
    return re.compile(pattern)
