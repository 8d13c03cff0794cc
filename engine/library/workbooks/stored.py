"""The cells of an .xlsx as it stores them. Through openpyxl they would take most of a first run's time."""

import math
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ...basics import limits
from ...basics.xlsx import NumberFormat, links_in, number_formats

_ADDRESS = re.compile(r"\$?([A-Za-z]{0,3})\$?([0-9]*)")


class Stored(NamedTuple):
    row: int
    column: int
    value: float | str | bool
    flaw: str | None  # the wording key of why the value cannot be used
    percent: bool
    is_formula: bool


class Range(NamedTuple):
    rows: range
    columns: range


def range_of(text: str) -> Range:
    """Such as `B2:C4`, `B2`, `B:C` or `2:4`."""
    first, _, last = text.partition(":")
    corners = [_ADDRESS.fullmatch(each) for each in (first, last or first)]
    if not (corners[0] and corners[1]):
        raise ValueError(text)
    (left, top), (right, bottom) = corners[0].groups(), corners[1].groups()
    rows = sorted((int(top or 1), int(bottom or limits.EXCEL_ROWS)))
    columns = sorted((_column(left or "A"), _column(right) if right else limits.EXCEL_COLUMNS))
    return Range(range(rows[0], rows[1] + 1), range(columns[0], columns[1] + 1))


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("@")) * 26**place for place, letter in enumerate(reversed(letters.upper())))


class StoredBook:
    """A damaged file can make it raise nearly anything."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        path = dict(self._links("").values())["officeDocument"]
        self._book, self._parts = self._tree(path), self._links(path)
        self._prefix = self._book.tag.removesuffix("workbook")  # the namespace of every tag
        if self._prefix == self._book.tag:
            raise ValueError(self._book.tag)
        paths = dict(self._parts.values())
        strings = self._tree(paths["sharedStrings"]).iterfind("{*}si") if "sharedStrings" in paths else ()
        self._strings = [self._text(each).replace("x005F_", "") for each in strings]
        formats = number_formats(self._tree(paths["styles"])) if "styles" in paths else []
        self._formats = {str(style): each for style, each in enumerate(formats or [NumberFormat()])}

    def sheets(self) -> Iterator[tuple[str, Iterator[Stored], list[Range]]]:
        """The title, the filled cells and the merged ranges of each that is not a chart."""
        for entry in self._book.iterfind("{*}sheets/{*}sheet"):
            link = next((value for name, value in entry.items() if name.endswith("}id")), "")
            if link and self._parts[link][0] != "chartsheet":
                sheet = self._tree(self._parts[link][1])
                merges = [range_of(each.attrib["ref"]) for each in sheet.iterfind("{*}mergeCells/{*}mergeCell")]
                yield entry.attrib["name"], self._cells(sheet), merges

    def _tree(self, path: str) -> Element:
        xml = self._archive.read(path)
        if b"<!" in xml or b"\0" in xml:  # it may declare entities, in UTF-16 too
            from defusedxml.ElementTree import fromstring

            return fromstring(xml)
        return ElementTree.fromstring(xml)

    def _links(self, path: str) -> dict[str, tuple[str, str]]:
        folder, name = posixpath.split(path)
        return links_in(self._tree(posixpath.join(folder, "_rels", f"{name}.rels")), folder)

    def _text(self, string: Element) -> str:
        """Its runs of letters, without any guide to their sound."""
        text, run = self._prefix + "t", self._prefix + "r"
        return "".join(each.findtext(text) or "" for each in (string, *string.findall(run)))

    def _cells(self, sheet: Element) -> Iterator[Stored]:
        number, value_tag, formula_tag = 0, self._prefix + "v", self._prefix + "f"
        for row in sheet.iter(self._prefix + "row"):
            # A row or a cell that does not say where it is follows the last.
            number, column = int(float(row.get("r", number + 1))), 0
            for cell in row.iter(self._prefix + "c"):
                letters = (address := cell.get("r", "")).rstrip("0123456789")
                at, column = (int(address[len(letters) :]), _column(letters)) if address else (number, column + 1)
                if not len(cell):
                    continue
                kind, formula, shown = cell.get("t", "n"), cell.find(formula_tag), self._formats[cell.get("s") or "0"]
                if kind == "inlineStr" and (string := cell.find(self._prefix + "is")) is not None:
                    value, flaw = self._value("str", self._text(string), shown)
                elif text := cell.findtext(value_tag):
                    value, flaw = self._value(kind, text, shown)
                elif formula is not None and kind not in ("s", "str"):  # or it gave empty text
                    value, flaw = f"={formula.text or ''}".strip(), "workbooks.not_computed"
                else:
                    continue
                if value != "":
                    yield Stored(
                        at, column, value, flaw, shown.is_percent and type(value) is float, formula is not None
                    )

    def _value(self, kind: str, text: str, shown: NumberFormat) -> tuple[float | str | bool, str | None]:
        match kind:
            case "n" if not math.isfinite(float(text)):
                raise ValueError(text)
            case "n":
                return (self._date(float(text)), "workbooks.date") if shown.is_date else (float(text) + 0.0, None)
            case "s":
                return self._strings[int(text)].strip(), None
            case "b":
                return bool(int(text)), None
            case "d":
                return text.replace("T", " ").removesuffix(" 00:00:00"), "workbooks.date"
        return text.strip(), "workbooks.error_cell" if kind == "e" else None

    def _date(self, days: float) -> str:
        from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

        is_mac = any(each.get("date1904") in ("1", "true") for each in self._book.iterfind("{*}workbookPr"))
        try:
            return str(from_excel(days, MAC_EPOCH if is_mac else WINDOWS_EPOCH)).removesuffix(" 00:00:00")
        except (OverflowError, ValueError):
            return "####"
