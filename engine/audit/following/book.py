"""A user's workbook open for rewriting, with its comments, styles and formulas kept."""

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from copy import copy
from io import BytesIO
from typing import Any
from xml.sax.saxutils import escape

from openpyxl import load_workbook
from openpyxl.formula import Tokenizer
from openpyxl.utils import get_column_letter, quote_sheetname, range_boundaries
from openpyxl.utils.datetime import to_excel

from ...library.workbooks.saving import workbook_bytes
from ...library.workbooks.sheet import distinct
from ...library.workbooks.workbook import FORMER_NAME
from .pages import Page
from .sheet_plan import SheetPlan

Address = tuple[str, str]  # a sheet's title, and a cell

_STYLE = ("font", "fill", "border", "alignment", "number_format", "protection")
_FORMULA_CELL = re.compile(r'<c r="(\w+)"([^>]*)>(<f(?:\s[^>]*)?(?:/>|>[^<]*</f>))<v\s*(?:/>|></v>)')
_LONGEST_TITLE = 31
_UNDATED = datetime.datetime(1980, 1, 1)


def _opened(content: bytes, computed: bool = False) -> Any:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about features of Excel that hold no values
        return load_workbook(BytesIO(content), data_only=computed, rich_text=not computed)


class Book:
    def __init__(self, content: bytes) -> None:
        self._book, computed = _opened(content), _opened(content, computed=True)
        cells = [cell for sheet in self._book.worksheets for cell in sheet._cells.values() if cell.data_type == "f"]
        self._formulas = {
            (cell.parent.title, cell.coordinate): getattr(cell.value, "text", cell.value) for cell in cells
        }
        # openpyxl writes a formula without its value, and a table's formula that has none is a fault.
        self._computed = {(title, cell): computed[title][cell].value for title, cell in self._formulas}
        self.changed: dict[Address, tuple[object, object]] = {}  # what each rewritten cell held, and holds
        self.is_rewritten = False

    def apply(self, title: str, plan: SheetPlan) -> None:
        sheet = self._book[title]
        for place, model in plan.looks.items():
            _copy_style(sheet.cell(*model), sheet.cell(*place))
        for (row, column), value in plan.cells.items():
            if plan.formulas.get((row, column)) == (title, f"{get_column_letter(column)}{row}"):
                continue  # it is that very formula
            self._unmerge(sheet, row, column)
            cell = sheet.cell(row, column)
            address = title, cell.coordinate
            if (before := self._computed.pop(address, cell.value)) != value:
                self.changed[address] = before, value
            if source := plan.formulas.get((row, column)):
                cell.value, self._computed[address] = f"={quote_sheetname(source[0])}!{source[1]}", value
            else:
                cell.value = value
                cell.data_type = "s" if isinstance(value, str) else cell.data_type  # even if it starts with =
            self.is_rewritten = True

    def _unmerge(self, sheet: Any, row: int, column: int) -> None:
        for merge in [each for each in sheet.merged_cells.ranges if f"{get_column_letter(column)}{row}" in each]:
            first = sheet.cell(merge.min_row, merge.min_col)
            sheet.unmerge_cells(merge.coord)
            for place in list(merge.cells)[1:]:
                sheet.cell(*place).value = self._computed.get((sheet.title, first.coordinate), first.value)
                _copy_style(first, sheet.cell(*place))

    def add(self, page: Page, instead_of: Page | None = None, keep_old: bool = False) -> str:
        """Copy in a sheet of the release. Returns its title here."""
        position = self._book.sheetnames.index(instead_of.title) if instead_of else len(self._book.sheetnames)
        if instead_of:
            self.retire(instead_of, keep_old)
        original = _opened(page.book)[page.title]
        sheet = self._book.create_sheet(self._free_title(page.title), position)
        for place, cell in original._cells.items():
            _copy_style(cell, sheet.cell(*place, cell.value))
        for merge in original.merged_cells.ranges:
            sheet.merge_cells(merge.coord)
        for letter, column in original.column_dimensions.items():
            copied = sheet.column_dimensions[letter]
            copied.width, copied.min, copied.max = column.width, column.min, column.max
        for number, row in original.row_dimensions.items():
            sheet.row_dimensions[number].height = row.height
        sheet.freeze_panes, sheet.data_validations = original.freeze_panes, original.data_validations
        sheet.sheet_view.showGridLines = original.sheet_view.showGridLines
        self.is_rewritten = True
        return str(sheet.title)

    def retire(self, page: Page, keep: bool) -> None:
        """A sheet with anything of the user's stays, for people only. One that a formula may name keeps its title."""
        sheet, self.is_rewritten = self._book[page.title], True
        if not (keep or self._formulas or any(cell.comment for cell in sheet._cells.values())):
            self._book.remove(sheet)
            return
        named = page.heading.cells["Name"]
        assert named is not None
        label = distinct(page.sheet.rows[named.row])[0]
        sheet.cell(label.row, label.column).value = FORMER_NAME
        if not self._formulas:
            sheet.title = self._free_title(page.title)

    def _free_title(self, title: str) -> str:
        taken = {name.lower() for name in self._book.sheetnames}
        endings = ("", *(f" ({number})" for number in range(2, len(taken) + 3)))
        titles = (title[: _LONGEST_TITLE - len(ending)] + ending for ending in endings)
        return next(each for each in titles if each.lower() not in taken)

    def changes_under(self, address: Address) -> list[Address]:
        """The rewritten cells that a formula reads, directly or through other formulas."""
        reached, cells = [address], [*self._formulas, *self.changed]
        for formula in reached:
            for title, (left, top, right, bottom) in self._ranges(formula[0], self._formulas.get(formula, "")):
                for other in (each for each in cells if each[0].lower() == title.lower() and each not in reached):
                    column, row, _, _ = range_boundaries(other[1])
                    assert column and row
                    if (left or 1) <= column <= (right or column) and (top or 1) <= row <= (bottom or row):
                        reached.append(other)
        return [each for each in reached[1:] if each in self.changed]

    def _ranges(self, title: str, formula: str, depth: int = 0) -> Iterator[tuple[str, tuple[int | None, ...]]]:
        names = {**self._book.defined_names, **self._book[title].defined_names}
        for token in (each for each in Tokenizer(formula).items if each.subtype == each.RANGE):
            sheet, _, cells = token.value.rpartition("!")
            if cells in names:
                yield from self._ranges(title, f"={names[cells].attr_text}", depth + 1) if depth < len(names) else ()
            elif re.fullmatch(r"\$?[A-Z]{1,3}\$?\d+(:.+)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+", cells):
                yield sheet.strip("'").replace("''", "'") or title, range_boundaries(cells)

    def saved(self) -> bytes:
        """The same bytes each time and on every system, since a record holds them."""
        book = self._book
        book.properties.created = book.properties.modified = _UNDATED
        book.calculation.fullCalcOnLoad = True
        book.active = min(book._active_sheet_index, len(book.sheetnames) - 1)
        draft = BytesIO(workbook_bytes(book))
        titles = {sheet.path.lstrip("/"): sheet.title for sheet in book.worksheets}
        with zipfile.ZipFile(draft) as written, zipfile.ZipFile(content := BytesIO(), "w") as archive:
            for name in written.namelist():
                entry, member = zipfile.ZipInfo(name), written.read(name)
                entry.create_system = 3
                archive.writestr(entry, self._with_values(titles[name], member) if name in titles else member)
        return content.getvalue()

    def _with_values(self, title: str, xml: bytes) -> bytes:
        def filled(cell: re.Match[str]) -> str:
            value = self._computed.get((title, cell[1]))
            if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
                value = to_excel(value)  # type: ignore[no-untyped-call]
            kind = "b" if isinstance(value, bool) else "n" if isinstance(value, int | float) else "str"
            text = escape(str(int(value) if isinstance(value, bool) else "" if value is None else value))
            attributes = re.sub(r' t="\w+"', "", cell[2])
            return f'<c r="{cell[1]}"{attributes} t="{kind}">{cell[3]}<v>{text}</v>'

        return _FORMULA_CELL.sub(filled, xml.decode()).encode()


def _copy_style(model: Any, cell: Any) -> None:
    for part in _STYLE:
        setattr(cell, part, copy(getattr(model, part)))
