"""What schedules and a library's workbooks share of Excel's format: addresses, links and codes for showing a number."""

import posixpath
import re
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:  # a run on a CSV file reads no XML
    from xml.etree.ElementTree import Element

# Text that a format shows as it is, and the padding, colours and conditions that show none.
LITERAL = r'"([^"]*)"|\\(.)'
PADDING = r"[_*].|\[[^\]]*\]"

_PERCENT_FORMATS = ("9", "10")
_DATE_FORMATS = {str(id) for id in (*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59))}


class NumberFormat(NamedTuple):
    code: str | None = None  # None for one of Excel's own
    is_percent: bool = False
    is_date: bool = False


@cache
def letters(column: int) -> str:
    """Of a column, counted from 0."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def is_percent_format(code: str) -> bool:
    return "%" in re.sub(f"{LITERAL}|{PADDING}", "", code)


def number_formats(styles: "Element") -> list[NumberFormat]:
    """That of each style of a cell."""
    codes = {entry.get("numFmtId"): entry.get("formatCode", "") for entry in styles.iterfind("{*}numFmts/{*}numFmt")}

    def found(id: str | None) -> NumberFormat:
        if id not in codes:
            return NumberFormat(None, id in _PERCENT_FORMATS, id in _DATE_FORMATS)
        signs = re.sub(f"{LITERAL}|{PADDING}", "", codes[id][:255])
        return NumberFormat(codes[id], is_percent_format(codes[id]), bool(re.search("[dmyhs]", signs, re.IGNORECASE)))

    return [found(entry.get("numFmtId")) for entry in styles.iterfind("{*}cellXfs/{*}xf")]


def links_in(links: "Element", folder: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of what a part in this folder refers to, by the link's id."""
    return {
        link.attrib["Id"]: (
            link.get("Type", "").rpartition("/")[2],
            posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"])).lstrip("/"),
        )
        for link in links
    }
