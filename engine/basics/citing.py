"""A citation as another language writes it: `14.1.7 б, Table 38` is «п. 14.1.7 б, табл. 38»."""

import re
from collections.abc import Iterator, Mapping

# 14.1.7, 11.2*, J2.2b, Г.1, UW-12; but no year, grade or number of a standard.
_NUMBER = r"(?:U[A-Z]{1,2}-\d{1,3}|(?:[A-Z]|[А-Я]\.)?\d{1,2}(?:\.\d{1,2})*)\*?[a-z]?(?![\w.-])"
_ITEM = r"(?: ?\([^()]*\)?| [а-я]\b)"
_PARAGRAPH = re.compile(rf"{_NUMBER}{_ITEM}*(?: ?– ?(?:(?P<last>{_NUMBER})|[a-z]\b|{_ITEM}){_ITEM}*)?")
# What goes on from the paragraph before it: the `(2)` of `4.5.2(1), (2)`.
_MORE_ITEMS = re.compile(r"\(.*|[a-z](?:–[a-z])?")
_LABELLED = re.compile(r"(?P<label>[^\W\d_]+\.?|§) ?(?P<number>(?:[A-ZА-Я]{1,3}[.-]?)?\d.*)")
_RANGE = re.compile(r"(?<=\d) to (?=[A-Z]?\d)")
_ENGLISH = re.compile(r"[A-Za-z][a-z]{2,}")


class Citing:
    def __init__(self, words: Mapping[str, str]) -> None:
        self.words = words
        longest_first = sorted(words, key=len, reverse=True)
        self._known = re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, longest_first))})(?!\w)")

    def __call__(self, ref: str) -> str:
        pieces = re.split(r"([,;] )", _RANGE.sub("–", ref))
        worded = [*map(self._translated, pieces)]
        for first, count in _runs_of_paragraphs(pieces):
            key = "paragraph" if count == 1 else "paragraphs"
            if self.words[key] != key:  # a language that has no word for it does without, as English does
                worded[first] = f"{self.words[key]} {worded[first]}"
        return "".join(worded)

    def _translated(self, piece: str) -> str:
        """Wholly or not at all: the `Manual` of a user's `Works Manual` is not that of AISC."""
        if _ENGLISH.search(self._known.sub("", piece)):
            return piece
        return self._known.sub(lambda found: self.words[found[0]], piece)


def _runs_of_paragraphs(pieces: list[str]) -> Iterator[tuple[int, int]]:
    """Where each starts, and how many paragraphs it names. Pieces and their separators stand by turns."""
    first, count, labelled = 0, 0, None
    for place in range(0, len(pieces), 2):
        piece = pieces[place]
        if place and pieces[place - 1] == "; ":
            labelled = None
        found = _PARAGRAPH.fullmatch(piece)
        if found and not (labelled and _continues(labelled, piece)):
            first, count, labelled = first if count else place, count + (2 if found["last"] else 1), None
        elif not found and not _MORE_ITEMS.fullmatch(piece):
            if count:
                yield first, count
            count, labelled = 0, _LABELLED.fullmatch(piece)
            if labelled and labelled["label"].isupper():  # the name of a standard
                labelled = None
    if count:
        yield first, count


def _continues(labelled: re.Match[str], number: str) -> bool:
    """`Table 2, 3` is two tables, but `Section 10, 11.2.2` and `Table J2.5, J4.1` end in a paragraph."""
    if labelled["label"] == "Table" and number[0].isascii() and number[0].isalpha():
        return False
    return "." in labelled["number"] or "." not in number
