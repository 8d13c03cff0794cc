"""What free text says of the loads: a title, a comment, a remark beside a joint, or a header."""

import re
from collections.abc import Iterator
from functools import cache

from ..columns.bookkeeping import among, pattern_of, words_of
from ..columns.headers import Headers
from ..columns.roles import is_factor, is_load
from .figures import names_a_load

_NUMBER = r"(?<![\w.,])[-+±−]?(\d+(?:[.,]\d+)?)(?![.,]?\d)"
_FACTOR = re.compile(r"(?<![\d.,])(?:\d[.,]\d{1,3}(?![.,]?\d)|\d{1,3} ?%)|[=:] ?\d\b|\s\d$")
_UNITY = re.compile(r"(?<![\d.,])1(?:[.,]0+)?(?![.,]?\d| ?%)")
_TIMES = re.compile(r"(?i)(?:^|[^\w\s] ?|[^\W\d]{2} )[x×х] ?\d[.,]\d\d?(?![\d.,]*+ ?(?:[x×х]|[mм]|\"))")
_EQUATION = re.compile(rf"(?<![\w/])([^\W\d]\w{{0,7}}) ?= ?{_NUMBER}(?! ?(?:ksi|psi|MPa|МПа|[NН]/[mм]{{2}}))")
# Symbols of an eccentricity or a factor that are no field. A bare k is a leg.
_SYMBOL = re.compile(r"(?i)[eе][xyzху0]?|ecc|[γψ]\w*|[kк](?:д|дин|d|dyn|н|п|з)")
# "Load 2" and "Loads 2024" name no amount, unless tonnes or a percentage follow.
_SERIAL = re.compile(r"(?i)(?:\d|20[0-4]\d)(?![.,]?\d| ?(?:%|[tтk]\b|тонн|ton))")
_SERVICE = r"{service}\W+(?:level\W+)?{loads}|{loads}(?:\W+(?!{prepositions}\W)\w+){{0,2}}?\W+{service}|\bunfactored"
_PER_PART = r"{each} (?:{each} |1 )?{parts}"
_WORDED = r"(?:{loads}|{raising})(?:[\s.:=–—]+{links}){{0,2}}\.?[\s:=–—]+" + _NUMBER + r"(?![.)] \w)"


@cache
def _pattern(template: str) -> re.Pattern[str]:
    """`{loads}` stands for any word of that topic of bookkeeping.yaml."""
    topics = {topic: pattern_of(topic) for topic in re.findall(r"\{([a-z_]+)\}", template)}
    return re.compile(template.format(**topics), re.IGNORECASE)


def says_service(text: str, of_loads: bool = False) -> bool:
    """Whether it calls the loads service loads. A text `of_loads` need not name them."""
    if of_loads:
        return among(words_of(re.sub(r"(?<=\b[NQM])(?=норм)|_", " ", text)), "service")
    return bool(_pattern(_SERVICE).search(text))


def says_factored(text: str) -> bool:
    return among(words_of(text), "factored")


def says_per_part(text: str) -> bool:
    """Whether the loads are those of one weld or side, and not of the joint. A comment may say only "per weld"."""
    found = _pattern(_PER_PART).search(text)
    return bool(found and (found[0] == text.strip("(). ") or among(words_of(text), "loads")))


def has_factor(text: str) -> bool:
    """One that is not 1, and is neither a result nor an allowance on a mass."""
    words, rest = words_of(text), _UNITY.sub("", text)
    of_loads = among(words, "loads")
    if among(words, "results") or (among(words, "masses") and not of_loads):
        return False
    return bool((among(words, "factors") and _FACTOR.search(rest)) or _TIMES.search(rest))


def loads_named(text: str, headers: Headers) -> Iterator[float]:
    """The numbers that a text gives for a load, a factor or an eccentricity, by a word or a symbol."""
    for symbol, number in _EQUATION.findall(text):
        fields = [headers.fields[name] for name in found.names] if (found := headers.match(symbol)) else []
        is_ratio = bool(re.fullmatch(r"[kKкК]", symbol) and re.fullmatch(r"[01][.,]\d+", number))
        is_known = any(is_load(field) or is_factor(field) for field in fields)
        if (is_known or is_ratio or (_SYMBOL.fullmatch(symbol) and not fields)) and _value(number) not in (0, 1):
            yield _value(number)
    for found_word in _pattern(_WORDED).finditer(text):
        before = words_of(text[: found_word.start()])[-1:]
        is_serial = _SERIAL.match(text, found_word.start(1))
        if not (among(before, "cases") or is_serial) and _value(found_word[1]):
            yield _value(found_word[1])


def bears_on_loads(text: str, headers: Headers) -> bool:
    return names_a_load(text) or has_factor(text) or any(loads_named(text, headers))


def may_bear_on_loads(text: str) -> bool:
    """A quick test for a whole column: false only if no cell of it bears on them."""
    words = [*{*re.findall(r"[^\W\d_]{3,}", text.casefold())}]
    has_word = among(words, "loads", "factors", "raising", "service", "parts")
    return has_word or bool(re.search(r"=|[x×хX] ?\d[.,]", text)) or names_a_load(text)


def _value(number: str) -> float:
    return float(number.replace(",", "."))
