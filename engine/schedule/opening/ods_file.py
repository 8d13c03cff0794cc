""".ods, read from its XML, since the libraries take an error cell for an empty one."""

import datetime
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from ...basics import limits
from ..grid import Percent, Sheet, WithUnit, too_large
from .cell_formats import is_unit
from .sparse import Run, SparseSheet, shown_text

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_FIGURES = "0123456789.,/+-− \xa0\u202f"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}


def open_ods(file: str, archive: zipfile.ZipFile) -> list[Sheet]:
    reader = _Reader(file)
    for part in ("styles.xml", "content.xml"):
        if part in archive.namelist():
            with archive.open(part) as stream:
                for event, element in iterparse(stream, events=("start", "end")):
                    reader.take(event, element)
    return reader.sheets


def _count(element: Element, name: str) -> int:
    if not 0 < (count := int(element.get(f"{_TABLE}number-{name}", 1))) < 2**30:
        raise ValueError(name)
    return count


class _Reader:
    def __init__(self, file: str) -> None:
        self.file = file
        self.sheets: list[Sheet] = []
        self.styles: dict[str | None, dict[str, str]] = {}  # the properties of each, with its parent's
        self._begin(Element(""))

    def _begin(self, table: Element) -> None:
        hidden = self.styles.get(table.get(f"{_TABLE}style-name"), {}).get(f"{_TABLE}display") == "false"
        self.sheet, self.row = SparseSheet(self.file, table.get(f"{_TABLE}name", ""), hidden), 0
        self.column_styles: list[str | None] = []

    def take(self, event: str, element: Element) -> None:
        if element.tag == f"{_TABLE}table":
            return self._begin(element) if event == "start" else self.sheets.append(self.sheet.sheet())
        if event == "start":
            return None
        shown = element.get(f"{_TABLE}visibility", "visible") == "visible"
        if element.tag == f"{_STYLE}style":
            own = {key: value for part in element for key, value in part.items()}
            parent = self.styles.get(element.get(f"{_STYLE}parent-style-name"), {})
            self.styles[element.get(f"{_STYLE}name", "")] = parent | own
        elif element.tag == f"{_TABLE}table-column":
            start = len(self.column_styles)
            count = min(_count(element, "columns-repeated"), limits.EXCEL_COLUMNS - start)
            self.column_styles += [element.get(f"{_TABLE}default-cell-style-name")] * count
            self.sheet.hidden_columns += [] if shown else [range(start, start + count)]
        elif element.tag == f"{_TABLE}table-row":
            rows = range(self.row, self.row + _count(element, "rows-repeated"))
            self.sheet.hidden_rows += [] if shown else [rows]
            self._read_row(element, rows)
            self.row = rows.stop
            element.clear()
        return None

    def _read_row(self, row: Element, rows: range) -> None:
        column = 0
        for cell in row:
            columns = range(column, column := column + _count(cell, "columns-repeated"))
            self.sheet.asides += ["".join(note.itertext()) for note in cell.iterfind(f"{_OFFICE}annotation/{_TEXT}p")]
            if not len(cell) and not cell.attrib.keys() & {f"{_OFFICE}value-type", f"{_TABLE}formula"}:
                continue
            if column > limits.EXCEL_COLUMNS:
                raise too_large(self.file)
            for place in columns:
                usual = self.column_styles[place] if place < len(self.column_styles) else None
                value, struck = self._shown(cell, self._font(cell.get(f"{_TABLE}style-name", usual), Run("")))
                self.sheet.struck += [(rows[0], place)] * struck
                if value != "":
                    self.sheet.put(rows, place, value, f"{_TABLE}formula" in cell.attrib)
            down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if down * across > 1:
                self.sheet.areas.append((rows[0], columns[0], rows[0] + down - 1, columns[0] + across - 1))

    def _font(self, style: str | None, outer: Run) -> Run:
        said = self.styles.get(style, {})
        lines = {said.get(f"{_STYLE}text-line-through-{part}") for part in ("style", "type")} - {None}
        struck, lift = "none" not in lines if lines else outer.struck, said.get(f"{_STYLE}text-position")
        return Run("", struck, outer.raised if lift is None else not lift.startswith(("sub", "-", "0")))

    def _runs(self, element: Element, font: Run) -> Iterator[Run]:
        font = self._font(element.get(f"{_TEXT}style-name"), font)
        yield replace(font, text=_SPACES.get(element.tag) or element.text or "")
        for part in element:
            yield from self._runs(part, font)
            yield replace(font, text=part.tail or "")

    def _shown(self, cell: Element, font: Run) -> tuple[object, bool]:
        font, paragraphs = replace(font, raised=False), cell.findall(f"{_TEXT}p")
        text, struck = shown_text([run for part in paragraphs for run in (*self._runs(part, font), Run("\n"))][:-1])
        if struck or (font.struck and not paragraphs):
            return text.strip(), True
        return _value(cell, text, bool(paragraphs)), False


def _value(cell: Element, text: str, has_text: bool) -> object:
    kind = cell.get(f"{_OFFICE}value-type")
    if cell.get(_CALC_TYPE) == "error":
        return text if text.startswith("#") else "#N/A"
    match kind:
        case "float" | "currency" | "percentage" if not text.startswith("#") and f"{_OFFICE}value" in cell.attrib:
            number = float(cell.attrib[f"{_OFFICE}value"])
            if kind == "percentage":
                return Percent(number)
            unit = text.lstrip(_FIGURES)
            return "#NUM!" if number != number else WithUnit(number, unit) if is_unit(unit) else number
        case "date":
            return datetime.datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"])
        case "boolean":
            return "TRUE" if cell.get(f"{_OFFICE}boolean-value") == "true" else "FALSE"
    if not has_text and kind != "string" and (formula := cell.get(f"{_TABLE}formula")):
        return "=" + formula.partition("=")[2]
    return text or cell.get(f"{_OFFICE}string-value", "")
