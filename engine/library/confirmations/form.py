"""The form of a sheet. A hidden column says what each row is, so rows and columns may be moved, and wording change."""

import base64
import json
import re
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass

from ...basics.words import fold
from .model import Subject

FORMAT = 1
STAMP = "weldcode confirmations"
FOR_ALL_ROWS = "weldcode signature"
PRINTED = ("place", "what", "when", "value")  # an answer is about these, so they must stay as they were written
SIGNATURE = ("name", "date", "edition")
TYPED = ("answer", "correction", *SIGNATURE)
HEADING, ROW = "weldcode heading ", "weldcode row "
_LONGEST = 100_000


@dataclass(frozen=True)
class HeadingTag:
    format: int
    headers: Mapping[str, str]  # by column
    right: str
    wrong: str
    whole: int  # the sum of all that was written, by which a sheet that nobody touched is known


@dataclass(frozen=True)
class RowTag:
    subject: Subject
    sums: Mapping[str, int]  # of the printed cells, by column


def checksum(text: str) -> int:
    """The same however a spreadsheet saves the cell."""
    if re.fullmatch(r"-?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?", text := text.strip(), re.IGNORECASE):
        return zlib.crc32(f"{float(text.replace(',', '.')):.12g}".encode())
    return zlib.crc32(fold(re.sub(" [−-] ", "~", " ".join(text.split()))).encode(errors="replace"))


def whole_sum(texts: Iterable[str]) -> int:
    return sum(map(checksum, texts))


def packed(tag: HeadingTag | RowTag) -> str:
    content = json.dumps(asdict(tag), separators=(",", ":"), default=sorted).encode()
    return (HEADING if isinstance(tag, HeadingTag) else ROW) + base64.b32encode(zlib.compress(content)).decode()


def unpacked(text: str) -> object:
    """Raises ValueError for a tag that was damaged."""
    try:
        content = base64.b32decode(text.split()[-1], casefold=True)
        unpacker = zlib.decompressobj()
        found = unpacker.decompress(content, _LONGEST)
        return json.loads(found if unpacker.eof else b"")
    except (zlib.error, RecursionError) as error:
        raise ValueError(text) from error
