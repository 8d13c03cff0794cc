"""Comparing words as people type them."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

# Only letters that look alike: a Latin S is never a Cyrillic С, nor a Latin E an Э.
_LOOK_ALIKES = str.maketrans("АВЕЁКМНОРСТХІУ", "ABEEKMHOPCTXIY")


@lru_cache(maxsize=16384)
def fold(word: str) -> str:
    """What is left of a word without its case, spacing, dashes and choice of alphabet."""
    word = unicodedata.normalize("NFKC", word).upper().translate(_LOOK_ALIKES)
    word = re.sub(r"(?<=\d),(?=\d)", ".", word).replace("×", "X")
    return re.sub(r"[\s_\-‐-―−\u00ad\u200b-\u200f\ufeff]", "", word)


def nearest(word: str, known: Iterable[str], cutoff: float = 0.7) -> str | None:
    """The known word that a misspelt one most likely meant."""
    return next(iter(nearest_few(word, known, cutoff, 1)), None)


def nearest_few(word: str, known: Iterable[str], cutoff: float = 0.6, most: int = 4) -> list[str]:
    by_fold = {fold(candidate): candidate for candidate in known}
    return [by_fold[found] for found in difflib.get_close_matches(fold(word), by_fold, n=most, cutoff=cutoff)]


def printable(text: str) -> str:
    """Users' text must not steer the terminal."""
    return "".join(letter if letter.isprintable() or letter in "\n\u00a0" else " " for letter in text)


def in_sentence(title: str) -> str:
    """A title without its opening capital, unless that belongs to a name such as Z or AISC."""
    return title[:1].lower() + title[1:] if title[1:2].islower() else title


def capitalised(text: str) -> str:
    """Unlike `str.capitalize`, it leaves the other letters as they are."""
    return text[:1].upper() + text[1:]


def joint_name(id: str, case: str | None) -> str:
    return f"{id} ({case})" if case else id


def natural_order(text: str) -> str:
    """Puts 9.2 before 11.1."""
    return re.sub(r"\d+", lambda number: number[0].zfill(6), text)
