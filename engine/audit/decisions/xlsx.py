"""A workbook edited in place. Only the cells that are put change: every other part is written back byte for byte.

openpyxl would drop what it does not know, such as shapes, threaded comments and, without Pillow, pictures.
"""

import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from io import BytesIO
from typing import Any

from lxml import etree
from openpyxl.utils import column_index_from_string, get_column_letter

from ...basics import limits
from ...basics.archives import write_archive
from ...schedule.opening.xlsx_parts import Parts, Style, string_of, unescaped, without_prefixes

CELL_LENGTH = 32_767
_LARGEST_SHEET = 100 * limits.MEGABYTE
_ADDRESS = re.compile(r"\$?([A-Z]+)\$?(\d+)")
# What XML cannot hold, and what Excel would take for its own way of writing that.
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


@dataclass(frozen=True)
class Look:
    fill: str | None = None
    as_text: bool = False  # whatever is typed in it stays text
    bold: bool = False


class Book:
    """Raises nearly anything for a damaged file."""

    def __init__(self, name: str, content: bytes) -> None:
        limits.refuse_large_archive(name, content, limits.FILE_BYTES)
        with zipfile.ZipFile(BytesIO(content)) as archive:
            self.members = {member: archive.read(member) for member in archive.namelist()}
            self.parts = Parts(name, archive)
        self._name = name
        self._trees: dict[str, Any] = {}
        self._looks: dict[Look, str] = {}
        self.changed: set[str] = set()
        links = self.parts.links
        self._styles = dict(links.values()).get("styles", "xl/styles.xml")
        self.sheets = [
            Sheet(self, entry.attrib["name"], links[link][1])
            for entry in self.parts.book.iterfind("{*}sheets/{*}sheet")
            for key, link in entry.attrib.items()
            if key.endswith("}id") and links[link][0] == "worksheet"
        ]

    def tree(self, path: str) -> Any:
        if path not in self._trees:
            limits.refuse_large(f"{self._name}: {path}", len(self.members[path]), _LARGEST_SHEET)
            parser = etree.XMLParser(resolve_entities=False, no_network=True)
            self._trees[path] = etree.fromstring(self.members[path], parser)
        return self._trees[path]

    def named_cells(self) -> dict[str, tuple[str, int, int]]:
        """The sheet, row and column of each defined name that still points at a cell."""
        found = {}
        for entry in self.tree("xl/workbook.xml").iterfind("{*}definedNames/{*}definedName"):
            sheet, _, cell = (entry.text or "").rpartition("!")
            if (address := _ADDRESS.fullmatch(cell)) and entry.get("localSheetId") is None:
                sheet = sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet
                found[entry.get("name")] = sheet, int(address[2]), column_index_from_string(address[1])
        return found

    def name_cell(self, name: str, sheet: "Sheet", row: int, column: int) -> None:
        if self.named_cells().get(name) == (sheet.name, row, column):
            return
        root = self.tree("xl/workbook.xml")
        if (names := root.find("{*}definedNames")) is None:
            before = (root.find(f"{{*}}{tag}") for tag in ("externalReferences", "functionGroups", "sheets"))
            next(each for each in before if each is not None).addnext(names := _element(root, "definedNames"))
        own = [each for each in names if each.get("name") == name and each.get("localSheetId") is None]
        entry = own[0] if own else _child(names, "definedName", name=name, hidden="0")
        entry.text = "'{}'!${}${}".format(sheet.name.replace("'", "''"), get_column_letter(column), row)
        self.changed.add("xl/workbook.xml")

    def style(self, look: Look) -> str:
        if look not in self._looks:
            root = self.tree(self._styles)
            font, fill, border = (_element(root, tag) for tag in ("font", "fill", "border"))
            for tag, value in (("b", "1" if look.bold else "0"), ("sz", "10"), ("name", "Calibri")):
                _child(font, tag, val=value)
            _child(_child(fill, "patternFill", patternType="solid"), "fgColor", rgb=f"FF{look.fill}")
            for side in ("left", "right", "top", "bottom"):
                _child(_child(border, side, style="thin"), "color", rgb="FFC5CBD3")
            style = _element(root, "xf", numFmtId="49" if look.as_text else "0", xfId="0")
            style.attrib.update(
                {f"apply{part}": "1" for part in ("NumberFormat", "Font", "Fill", "Border", "Alignment")}
            )
            style.set("fontId", self._listed("fonts", font))
            style.set("fillId", self._listed("fills", fill) if look.fill else "0")
            style.set("borderId", self._listed("borders", border))
            _child(style, "alignment", horizontal="left", vertical="top", wrapText="1")
            self._looks[look] = self._listed("cellXfs", style)
        return self._looks[look]

    def _listed(self, tag: str, wanted: Any) -> str:
        def said(element: Any) -> list[object]:
            return [(each.tag, dict(each.attrib)) for each in element.iter()]

        entries = self.tree(self._styles).find(f"{{*}}{tag}")
        known = [said(each) for each in entries]
        if said(wanted) in known:
            return str(known.index(said(wanted)))
        entries.append(wanted)
        entries.set("count", str(len(entries)))
        self.changed.add(self._styles)
        return str(len(known))

    def saved(self) -> bytes:
        edited = {
            path: etree.tostring(self._trees[path], xml_declaration=True, encoding="UTF-8", standalone=True)
            for path in self.changed
        }
        return _zipped(self.members | edited)


def _zipped(members: dict[str, bytes]) -> bytes:
    write_archive(content := BytesIO(), members, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def is_untouched(content: bytes) -> bool:
    """No spreadsheet has saved this workbook since it was written here: none would give the very same bytes."""
    with zipfile.ZipFile(BytesIO(content)) as archive:
        return content == _zipped({member: archive.read(member) for member in archive.namelist()})


def _element(beside: Any, tag: str, **attributes: str) -> Any:
    return beside.makeelement(f"{{{etree.QName(beside).namespace}}}{tag}", attributes)


def _child(parent: Any, tag: str, **attributes: str) -> Any:
    parent.append(child := _element(parent, tag, **attributes))
    return child


def _in_order(parent: Any, known: dict[int, Any], place: int, element: Any) -> Any:
    if earlier := [each for each in known if each < place]:
        known[max(earlier)].addnext(element)
    else:
        parent.insert(0, element)
    known[place] = element
    return element


class Sheet:
    """Rows and columns count from 1."""

    def __init__(self, book: Book, name: str, path: str) -> None:
        self.book, self.name, self.path = book, name, path

    @property
    def _root(self) -> Any:
        return self.book.tree(self.path)

    @cached_property
    def _rows(self) -> dict[int, Any]:
        found, number = {}, 0
        for row in self._root.iterfind("{*}sheetData/{*}row"):
            number = int(row.get("r", number + 1))
            row.set("r", str(number))
            found[number] = row
        return found

    def _cells(self, row: int) -> dict[int, Any]:
        found, column = {}, 0
        for cell in self._rows[row].iterfind("{*}c") if row in self._rows else ():
            address = _ADDRESS.fullmatch(cell.get("r", ""))
            column = column_index_from_string(address[1]) if address else column + 1
            cell.set("r", f"{get_column_letter(column)}{row}")
            found[column] = cell
        return found

    def texts(self, row: int) -> dict[int, str]:
        """The filled cells as they read, without any words that are struck out within one."""
        return {column: text for column, cell in self._cells(row).items() if (text := self._text(cell).strip())}

    def filled_rows(self) -> Iterator[int]:
        """With anything in them, even if it reads as nothing."""
        return (number for number, row in sorted(self._rows.items()) if any(len(cell) for cell in row))

    def last_column(self) -> int:
        return max((at for row in self.filled_rows() for at, cell in self._cells(row).items() if len(cell)), default=0)

    def _text(self, cell: Any) -> str:
        parts, kind, value = self.book.parts, cell.get("t", "n"), cell.findtext("{*}v")
        if kind == "inlineStr":
            inner = b"".join(etree.tostring(each) for each in cell.iterfind("{*}is/*"))
            return string_of(re.sub(rb' xmlns(?::\w+)?="[^"]*"', b"", without_prefixes(inner)), struck=False)[0]
        if not value:
            return ""
        if kind == "s":
            return string_of(parts.strings[int(value)], struck=False)[0]
        if kind == "n":
            return str(parts.date(float(value))) if self._style(cell).is_date else f"{float(value):.15g}"
        return {"1": "TRUE", "0": "FALSE"}[value] if kind == "b" else unescaped(value)

    def _style(self, cell: Any) -> Style:
        styles, place = self.book.parts.styles, int(cell.get("s", 0))
        return styles[place] if place < len(styles) else Style()

    def is_struck(self, row: int, column: int) -> bool:
        cell = self._cells(row).get(column)
        return cell is not None and self._style(cell).struck

    def has_formula(self, row: int, column: int) -> bool:
        cell = self._cells(row).get(column)
        return cell is not None and cell.find("{*}f") is not None

    def put(self, row: int, column: int, value: str | int, look: Look | None, restyle: bool = False) -> None:
        """A cell that is there keeps its look. Text is never taken for a formula."""
        if row not in self._rows:
            _in_order(self._root.find("{*}sheetData"), self._rows, row, _element(self._root, "row", r=str(row)))
        cells = self._cells(row)
        if (cell := cells.get(column)) is None:
            cell = _in_order(
                self._rows[row], cells, column, _element(self._root, "c", r=f"{get_column_letter(column)}{row}")
            )
        if look and (restyle or "s" not in cell.attrib):
            cell.set("s", self.book.style(look))
        del cell[:]
        cell.attrib.pop("t", None)
        self._rows[row].attrib.pop("spans", None)
        if isinstance(value, int):
            _child(cell, "v").text = str(value)
        elif value:
            cell.set("t", "inlineStr")
            text = _child(_child(cell, "is"), "t")
            text.text = _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", value)
            text.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
        self.book.changed.add(self.path)

    def show_row(self, row: int) -> None:
        for setting in ("hidden", "customHeight", "ht"):
            self._rows[row].attrib.pop(setting, None)

    def fit_row(self, row: int, height: float) -> None:
        """It still grows as people type. A height that somebody set is never lessened."""
        own = self._rows[row]
        if own.get("customHeight") not in ("1", "true") or float(own.get("ht", 0)) < height:
            own.set("ht", f"{height:g}")

    def widen(self, column: int, width: float) -> None:
        columns = self._root.find("{*}cols")
        if columns is not None and all(int(each.get("max")) < column for each in columns):
            _child(columns, "col", min=str(column), max=str(column), width=str(width), customWidth="1")

    @property
    def has_table(self) -> bool:
        """Excel repairs a workbook whose table's headers were changed behind its back."""
        return self._root.find("{*}tableParts/{*}tablePart") is not None

    def stretch(self) -> None:
        """So that the filter sorts whole rows, and all of them."""
        corner = f"{get_column_letter(self.last_column() or 1)}{max(self.filled_rows(), default=1)}"
        for tag in ("dimension", "autoFilter"):
            if (element := self._root.find(f"{{*}}{tag}")) is not None:
                element.set("ref", f"{element.get('ref', 'A1').partition(':')[0]}:{corner}")
