""".xlsx and .xlsm, read from their XML.

The quick libraries lay out the whole rectangle out to the farthest cell, take an error for a blank, and show no fonts.
"""

import datetime
import re
import zipfile
from collections.abc import Iterator
from functools import lru_cache

import numpy as np
import pandas as pd

from ...basics import limits
from ...basics.arrays import Array
from ...basics.collector import collector_paused
from ...basics.xlsx import letters
from ..grid import Sheet, objects, too_large
from .sparse import SparseSheet
from .xlsx_parts import Parts, Style, plain_text, string_of, without_prefixes

_BLOCK = 1 << 21
_LONGEST_ROW = 50 * limits.MEGABYTE
_FORMULAS_QUOTED = 1000
_UNCOMPUTED = "=…"
_CELL_WITHOUT_ADDRESS = re.compile(rb'<c(?! r=")[\s/>]')
# Its column, row, attributes, formula, and whatever else it holds.
_CELL = re.compile(
    rb'<c r="([A-Z]{1,3})(\d{1,7})"([^<>]*+)(?<!/)>\s*+(<f[^<>]*+>(?:[^<]*+</f>)?)?((?:[^<]++|<(?!/c>|c ))*+)</c>'
)
_VALUE = re.compile(rb"<v(?:\s[^<>]*)?(?:/>|>([^<]*))")
_HIDDEN = rb'<%s\s[^<>]*hidden="(?:1|true)"[^<>]*>'
_MARGIN = re.compile(rb"<(?:odd|even|first)(?:Header|Footer)[^<>/]*>([^<]*)")
_MARGIN_CODES = re.compile(r'&(?:"[^"]*"|K[\w+-]{6}|\d+|[A-Z])')
_MERGED = re.compile(rb'<mergeCell\s[^<>]*?ref="([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})"')


@collector_paused()
def open_xlsx(file: str, archive: zipfile.ZipFile) -> list[Sheet]:
    parts, sheets = Parts(file, archive), []
    for entry in parts.book.iterfind("{*}sheets/{*}sheet"):
        kind, path = parts.links[next(value for key, value in entry.items() if key.endswith("}id"))]
        if kind == "worksheet":
            hidden = entry.get("state", "visible") != "visible"
            sheet, block = SparseSheet(file, entry.attrib["name"], hidden, asides=parts.asides(path)), b""
            for nth, block in enumerate(_blocks(file, archive, path)):
                _read_cells(block, parts, sheet, quoted=0 if nth else _FORMULAS_QUOTED)
                _read_marks(block, sheet)
            if b"worksheet" not in block:
                raise ValueError(path)
            sheets.append(sheet.sheet())
    return sheets


def _blocks(file: str, archive: zipfile.ZipFile, path: str) -> Iterator[bytes]:
    """The XML in runs of whole rows, as Excel writes it: no prefixes, double quotes, an address in every cell."""
    place = [0, 0]  # the last row and column seen

    def addressed(tag: re.Match[bytes]) -> bytes:
        given = re.search(rb'\sr="([A-Z]*)(\d+)"', tag[2])
        if tag[1] == b"row":
            place[:] = int(given[2]) if given else place[0] + 1, 0
            return b'<row r="%d"%s>' % (place[0], tag[2])
        place[1] = _column(given[1]) + 1 if given else place[1] + 1
        return b'<c r="%s%d"%s>' % (letters(place[1] - 1).encode(), place[0], tag[2])

    with archive.open(path) as stream:
        rest, unusual = b"", False
        while block := rest + (more := stream.read(_BLOCK)):
            if len(rest) > _LONGEST_ROW:
                raise too_large(file)
            end = len(block) if not more else max(block.rfind(b"row>") + 4, block.rfind(b"<row "))
            block, rest = (block[:end], block[end:]) if end > 3 or not more else (b"", block)
            unusual = unusual or b":row" in block or b" r='" in block or bool(_CELL_WITHOUT_ADDRESS.search(block))
            if unusual:
                block = re.sub(rb"(\s\w+)\s*=\s*'([^'<>\"]*)'(?=[^<>]*>)", rb'\1="\2"', without_prefixes(block))
                block = re.sub(rb"<(row|c)((?:[\s/][^<>]*)?)>", addressed, block)
            yield block


def _read_cells(block: bytes, parts: Parts, sheet: SparseSheet, quoted: int) -> None:
    """Each distinct cell is decoded once. Only so many formulas with no result are `quoted`, as all differ."""
    found = _CELL.findall(block)
    if len(found) != block.count(b"</c>"):
        raise ValueError(sheet.name)
    if not found:
        return
    names, numbers, tags, formulas, bodies = zip(*found, strict=True)
    (name_codes, names), (tag_codes, tags), (body_codes, bodies) = map(_distinct, (names, tags, bodies))
    rows, columns = np.array(numbers).astype(np.int32) - 1, np.array([*map(_column, names)])[name_codes]
    if rows.min() < 0:
        raise ValueError(sheet.name)
    computed = objects(formulas).astype(bool)
    codes, keys = pd.factorize((body_codes * len(tags) + tag_codes) * 2 + computed)
    kinds = [_kind(tag, parts) for tag in tags]
    decoded = [
        _cell(kinds[key // 2 % len(tags)], bodies[key // 2 // len(tags)], bool(key % 2), parts) for key in keys.tolist()
    ]
    cells = [cell for cell, _ in decoded]
    struck = np.array([struck for _, struck in decoded])[codes]
    sheet.struck += zip(rows[struck].tolist(), columns[struck].tolist(), strict=True)
    for at in np.flatnonzero(np.array([cell is _UNCOMPUTED for cell in cells])[codes])[:quoted].tolist():
        codes[at] = len(cells)
        cells.append("=" + plain_text(re.sub(rb"<[^<>]*>", b"", formulas[at])))
    sheet.put_many(rows, columns, codes, cells, computed)


def _distinct(items: tuple[bytes, ...]) -> tuple[Array, tuple[bytes, ...]]:
    codes, distinct = pd.factorize(objects(items))
    return codes, tuple(distinct)


def _kind(tag: bytes, parts: Parts) -> tuple[bytes, Style]:
    given = dict(re.findall(rb"""\s([st])\s*=\s*["'](\w*)""", tag))
    style = int(given.get(b"s") or 0)
    return given.get(b"t", b"n"), parts.styles[style] if style < len(parts.styles) else Style()


def _cell(tag: tuple[bytes, Style], body: bytes, computed: bool, parts: Parts) -> tuple[object, bool]:
    """What a cell holds, and whether any of it is struck out."""
    kind, style = tag
    if b"<is" in body:
        return string_of(body.partition(b"<is")[2].partition(b">")[2].rpartition(b"</is>")[0], style.struck)
    if b"<![" in body:
        raise ValueError("CDATA")
    stored = _VALUE.search(body)
    value = (stored[1] or b"").strip() if stored else b""
    if kind == b"s" and value:
        return string_of(parts.strings[int(value)], style.struck)
    if style.struck:
        return "", bool(value) or computed
    if kind == b"e":
        return plain_text(value) or "#N/A", False
    if computed and ((parts.stale and value in (b"", b"0")) or not (value or (stored and kind == b"str"))):
        return _UNCOMPUTED, False
    if not value or kind in (b"str", b"inlineStr"):
        return plain_text(value), False
    if kind == b"b":
        return "FALSE" if value in (b"0", b"false") else "TRUE", False
    if kind == b"d":
        return (datetime.datetime if b"-" in value else datetime.time).fromisoformat(value.decode().rstrip("Z")), False
    try:
        number = float(value)
    except ValueError:
        return plain_text(value), False
    if number != number:
        return "#NUM!", False
    return style.show(number) if style.show else parts.date(number) if style.is_date else number, False


def _read_marks(block: bytes, sheet: SparseSheet) -> None:
    if b"hidden=" in block:
        for tag in re.findall(_HIDDEN % b"row", block):
            sheet.hidden_rows += [range(int(row) - 1, int(row)) for row in re.findall(rb'\sr="(\d{1,7})"', tag)[:1]]
        for tag in re.findall(_HIDDEN % b"col", block):
            ends = dict(re.findall(rb'\s(min|max)="(\d{1,7})"', tag))
            sheet.hidden_columns.append(range(int(ends[b"min"]) - 1, int(ends[b"max"])))
    for text in _MARGIN.findall(block) if b"<headerFooter" in block else ():
        sheet.margins += filter(None, map(str.strip, _MARGIN_CODES.split(plain_text(text))))
    for left, top, right, bottom in _MERGED.findall(block):
        sheet.areas.append((int(top) - 1, _column(left), int(bottom) - 1, _column(right)))


@lru_cache(maxsize=1024)
def _column(name: bytes) -> int:
    number = 0
    for letter in name:
        number = number * 26 + letter - ord("A") + 1
    return number - 1
