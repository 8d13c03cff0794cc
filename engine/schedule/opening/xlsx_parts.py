"""The parts of an .xlsx beside its sheets: links, styles and strings."""

import datetime
import html
import posixpath
import re
import zipfile
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from ...basics import limits
from ...basics.xlsx import links_in, number_formats
from ..grid import Percent
from .cell_formats import Showing, showing
from .sparse import Run, shown_text

_PLAIN_TEXT = re.compile(rb"<t(?: [^<>/]*)?>([^<]*)</t>")
_STRING = re.compile(rb"<si(?:\s*/>|>((?:[^<]++|<(?!/?si[>/]))*+)</si>)")
_LARGEST_PART = 50 * limits.MEGABYTE  # of those that are read as trees
_LARGEST_STRINGS = 250 * limits.MEGABYTE


@dataclass(frozen=True)
class Style:
    show: Showing | None = None
    is_date: bool = False
    struck: bool = False


def without_prefixes(xml: bytes) -> bytes:
    return re.sub(rb"<(/?)\w+:", rb"<\1", xml)


class Parts:
    def __init__(self, file: str, archive: zipfile.ZipFile) -> None:
        self._file, self._archive = file, archive
        self.book = self.tree("xl/workbook.xml")
        self.links = self.links_of("xl/workbook.xml")
        paths = dict(self.links.values())
        self.styles = _styles(self.tree(paths.get("styles", "xl/styles.xml")))
        xml = self._read(paths.get("sharedStrings", "xl/sharedStrings.xml"), _LARGEST_STRINGS)
        self.strings: list[bytes] = _STRING.findall(xml := without_prefixes(xml) if b":si>" in xml else xml)
        if len(self.strings) != len(re.findall(rb"<si[\s/>]", xml)):
            raise ValueError("sharedStrings")
        # Programs that cannot calculate store 0 for every formula, and ask Excel to calculate on opening.
        self.stale = self._has("calcPr", "fullCalcOnLoad")
        self._epoch = datetime.datetime(*(1904, 1, 1) if self._has("workbookPr", "date1904") else (1899, 12, 30))

    def _has(self, tag: str, setting: str) -> bool:
        return any(entry.get(setting) in ("1", "true") for entry in self.book.iterfind(f"{{*}}{tag}"))

    def _read(self, path: str, limit: int) -> bytes:
        if path not in self._archive.NameToInfo:
            return b""
        limits.refuse_large(f"{self._file}: {path}", self._archive.getinfo(path).file_size, limit)
        return self._archive.read(path)

    def tree(self, path: str) -> Element:
        return fromstring(self._read(path, _LARGEST_PART) or b"<none/>")

    def links_of(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of what a part refers to, by the link's id."""
        folder, name = posixpath.split(path)
        return links_in(self.tree(f"{folder}/_rels/{name}.rels"), folder)

    def asides(self, sheet: str) -> list[str]:
        """The text of a sheet's comments and text boxes."""
        trees = [self.tree(path) for kind, path in self.links_of(sheet).values() if kind in ("comments", "drawing")]
        texts = (part for tree in trees for tag in ("comment", "p") for part in tree.iterfind(f".//{{*}}{tag}"))
        return ["".join(run.text or "" for run in text.iterfind(".//{*}t")) for text in texts]

    def date(self, days: float) -> object:
        try:
            moment = self._epoch + datetime.timedelta(seconds=round(days * 86_400))
        except (OverflowError, ValueError):
            return "####"
        return moment.time() if 0 <= days < 1 else moment if days % 1 else moment.date()


def _styles(styles: Element) -> list[Style]:
    struck = {str(at) for at, font in enumerate(styles.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
    fonts = (entry.get("fontId", "0") for entry in styles.iterfind("{*}cellXfs/{*}xf"))
    return [
        Style(showing(code) if code is not None else Percent if is_percent else None, is_date, font in struck)
        for (code, is_percent, is_date), font in zip(number_formats(styles), fonts, strict=True)
    ]


def _is_struck(font: Element) -> bool:
    return any(mark.get("val", "1") in ("1", "true") for mark in font.iterfind("{*}strike"))


def unescaped(text: str) -> str:
    return re.sub(r"_x(00[01][\dA-F]|005F)_", lambda code: chr(int(code[1], 16)), text) if "_x0" in text else text


def plain_text(xml: bytes) -> str:
    return unescaped(html.unescape(xml.decode()))


def string_of(xml: bytes, struck: bool) -> tuple[str, bool]:
    """As `shown_text`. A run with no font of its own has the cell's, which may be `struck`."""
    if plain := _PLAIN_TEXT.fullmatch(xml):
        return ("", bool(plain[1].strip())) if struck else (plain_text(plain[1]), False)
    runs = []
    for part in fromstring(b"<si>%s</si>" % xml):
        tag, font = part.tag.rpartition("}")[2], part.find("{*}rPr")
        text = unescaped((part.text if tag == "t" else part.findtext("{*}t") if tag == "r" else "") or "")
        raised = font is not None and font.find("{*}vertAlign[@val='superscript']") is not None
        runs.append(Run(text, struck if font is None else _is_struck(font), raised))
    return shown_text(runs)
