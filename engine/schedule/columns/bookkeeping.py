"""Telling the headers of bookkeeping, whose numbers are harmless, from those of engineering quantities."""

import re
from functools import cache

from ...basics.units import AREA, FORCE, LENGTH, LINE_FORCE, PERCENTAGE, Unit
from ...basics.voice import built_in_wording
from ...basics.yaml_text import yaml_beside
from .binding import Heading
from .headers import bare_name, group_units, lone_unit, parted

_LONGEST = 2000
_ADJECTIVE = re.compile(r"\w{3,}(?:[ыиоі]й|ая|яя|ое|ее|[ыи]е|[нвк][аеі])|общ|заг")
_SYMBOL = re.compile(r"[^\W\d_]\d*|[α-ω]\w*|[nqvmfptнмр](?:[xyzuху]{1,2}|max|min|ed|sd)\d*")
_NO_SYMBOLS = ("x", "y", "z", "s", "в", "з", "у", "и", "і", "с", "п", "№")
_SERIAL = re.compile(r"(?:[n№#]\W*)?[пз]\W*п\W*|s\W*n\W*|[n№]\s*[°º]|p\W*no\W*")


@cache
def _words(topic: str) -> tuple[frozenset[str], tuple[str, ...]]:
    """The whole words, with their English plurals, and the beginnings."""
    words = _topics()[topic]
    whole = frozenset(word + end for word in words for end in (("", "s", "es") if word.isascii() else ("",)))
    return whole, tuple(word[:-1] for word in words if word.endswith("*"))


@cache
def _topics() -> dict[str, list[str]]:
    return dict(yaml_beside(__file__))


def words_of(text: str) -> list[str]:
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text[:_LONGEST]).casefold()
    return re.findall(r"[^\W\d_]+|[№#$€£₽₴]", re.sub(r"['’ʼ]|(?<=\bк)-|(?<=\bчел)[.·-]+", "", text))


def among(words: list[str], *topics: str) -> bool:
    return any(word in whole or word.startswith(starts) for whole, starts in map(_words, topics) for word in words)


def pattern_of(topic: str) -> str:
    """For any whole word of a topic."""
    whole, starts = _words(topic)
    words = [*map(re.escape, sorted(whole)), *(rf"{re.escape(start)}\w*+" for start in starts)]
    return rf"\b(?:{'|'.join(words)})\b"


def unit_of(heading: Heading) -> Unit | None:
    written = (heading.unit, parted(heading.name)[1] or "")
    units = [*map(lone_unit, written), *group_units(heading.above)]
    return next((unit for unit in units if unit and unit.name), None)


def is_result(heading: Heading) -> bool:
    """A column in which an earlier review gave its reasons."""
    return bare_name(heading.name) in ("reason", *built_in_wording("documents")["reason"].values())


def is_symbol(heading: Heading) -> bool:
    return any(map(_SYMBOL.fullmatch, words_of(heading.name)[:1]))


def is_bookkeeping(heading: Heading) -> bool:
    """By its own name; or by the header over it, if its own says no more than which part: `Mass` over `total`."""
    told, unit = words_of(f"{heading.above} {heading.text}"), unit_of(heading)
    if _SERIAL.fullmatch(heading.name.casefold()) or among(told, "results"):
        return unit is None or unit.dimension == PERCENTAGE
    if among(told, "factors"):
        return False
    if re.fullmatch(rf"(?i){pattern_of('occasions')}\W*(?:\d+|[^\W\d])", bare_name(heading.name)):
        return False
    own = words_of(re.split(r"(?<=\w)\W*?[,;(\[]", bare_name(heading.name))[0]) or words_of(heading.name)
    return any(
        _is_harmless(words, told, unit) for words in (own, words_of(bare_name(heading.above))) if words
    ) and not (heading.above and own and _SYMBOL.fullmatch(own[0]) and not among(told, "levels"))


def _is_harmless(words: list[str], told: list[str], unit: Unit | None) -> bool:
    if words[0] == "n" and unit is None and among(words[1:2], "ends") and words[1] not in ("no", "№", "#"):
        return True  # for №
    words = words[:-1] if among(words[:-1], "masses", "weights") and among(words[-1:], "mass_units") else words
    if any(_SYMBOL.fullmatch(word) and not (at and word in _NO_SYMBOLS) for at, word in enumerate(words)):
        return False
    if among(words, "loads") and not (among(words[:1], "numbering") or among(words[-1:], "numbering", "references")):
        return False
    every = words
    if words[0].isascii():
        stop = next((at for at, word in enumerate(words) if at and among([word], "prepositions")), len(words))
        words = [word for word in words[:stop] if len(word) > 1 or not word.isalpha()]
        nouns = words[-1:]
    else:
        nouns = words[: 2 if _ADJECTIVE.fullmatch(words[0]) else 1]
    weighed = among(told[1:], "mass_units")
    if among(words, "masses") or (among(words, "weights") and (weighed or len(words) == 1)):
        known = ("masses", "weights", "mass_units", "of_the_steelwork", "nouns", "ends", "prepositions")
        is_own = all(len(word) < 3 or among([word], *known) for word in every)
        return is_own and (unit is None or (weighed and unit.dimension in (FORCE, LINE_FORCE)))
    if among(nouns, "levels"):
        return unit is None or unit.dimension == LENGTH
    if among(words, "workshop"):
        return True
    if among(every, "counted") or (words[1:] and among(words[:1], "references") and not among(nouns, "nouns", "ends")):
        return False
    if among([*words[:1], *words[-1:]], "ends"):
        return unit is None or unit.dimension in (PERCENTAGE, AREA)
    if among(told[1:], "other_units"):
        return unit is None
    return among(nouns, "nouns") and not weighed and (unit is None or unit.dimension == PERCENTAGE)
