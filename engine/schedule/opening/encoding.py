"""Finding the encoding of a text file."""

import codecs
import re
from collections import deque
from itertools import islice

from ...basics.errors import WeldcodeError
from ...basics.messages import Message, message

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_BLOCK = 1 << 20
_SAMPLE = 100_000
_CODE_PAGES = ("windows-1251", "cp866", "koi8-u", "windows-1252", "mac-cyrillic", "iso-8859-5")  # likeliest first
_COMMON_LETTERS = frozenset("оеаинтсрвлкі")
_CYRILLIC_WORD = re.compile(r"[А-ЯЁІЇЄҐ]*|[А-ЯЁІЇЄҐ]?[а-яёіїєґ]+|кН|МПа")
_WESTERN_WORD = re.compile(r"(?=.*[A-Za-z]{2})(?!.*[À-ÿ]{3})[A-Za-zÀ-ÿ]+")
_SIGNS = frozenset("°²³·×–—№«»’”″½¼¾Øø\xa0")


def as_utf8(file: str, content: bytes, encoding: str | None) -> tuple[bytes, list[Message]]:
    """The text in UTF-8 with no byte-order mark, and a notice if its code page had to be judged."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), encoding) or _unmarked(content)
    notices = []
    if encoding is None:
        sample = b" ".join(word[0] for word in islice(re.finditer(rb"[\w\x80-\xff]+", _foreign_lines(content)), 20_000))
        encoding = max(_CODE_PAGES, key=lambda name: _likelihood(sample.decode(name, errors="replace")))
        notices.append(message("schedule.code_page", encoding=encoding))
    try:
        if encoding != "utf-8":
            content = content.decode(encoding).encode()
        elif not _is_utf8(content):
            content.decode()  # to learn where it fails
    except LookupError:
        raise WeldcodeError("schedule.unknown_encoding", encoding=encoding) from None
    except UnicodeError as error:
        line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise WeldcodeError("schedule.wrong_encoding", file=file, encoding=encoding, line=line) from None
    content = content.removeprefix(codecs.BOM_UTF8).rstrip(b"\x00\x1a")
    if (zero := content.find(b"\x00")) >= 0:
        raise WeldcodeError("schedule.not_text", file=file, line=content.count(b"\n", 0, zero) + 1)
    return content, notices


def _unmarked(content: bytes) -> str | None:
    head = content[:4000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 20 and min(even, odd) < max(even, odd) / 10:
        return "utf-16-le" if odd > even else "utf-16-be"
    # UTF-8 with a few broken bytes is damaged, not a code page.
    text = _foreign_lines(content).decode(errors="replace")
    return None if 3 * text.count("\ufffd") > len(text) - len(text.encode("ascii", errors="ignore")) else "utf-8"


def _is_utf8(content: bytes) -> bool:
    """By blocks, since a large file as one string would take twice its size."""
    blocks = (content[start : start + _BLOCK] for start in range(0, len(content), _BLOCK))
    try:
        deque(codecs.iterdecode(blocks, "utf-8"), maxlen=0)
    except UnicodeDecodeError:
        return False
    return True


def _foreign_lines(content: bytes) -> bytes:
    first = None if content.isascii() else re.search(rb"[\x80-\xff]", content)
    start = max(0, first.start() - 50) if first else 0
    return content[start : content.find(b"\n", start + _SAMPLE) + 1 or len(content)][: 10 * _SAMPLE]


def _likelihood(text: str) -> float:
    """How much the text looks like words and grades rather than noise."""
    score = -2.0 * sum(not (sign.isascii() or sign.isalpha() or sign in _SIGNS) for sign in text)
    score += sum(sign in _SIGNS for sign in text)
    for word, digit in re.findall(r"([^\W\d_²³½¼¾]+)(?=(\d?))", text):
        foreign = sum(not letter.isascii() for letter in word)
        if foreign and _CYRILLIC_WORD.fullmatch(word):
            common = sum(letter in _COMMON_LETTERS for letter in word.lower())
            score += (foreign + common) / 2 + (word[0].isupper() if digit else word[-1].islower() and foreign > 2)
        else:
            score += foreign if _WESTERN_WORD.fullmatch(word) else -foreign
    return score
