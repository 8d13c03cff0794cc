"""The columns of a sheet of decisions, and the workbook that it starts as."""

import re
import zipfile
from io import BytesIO

from openpyxl import Workbook
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font, PatternFill
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from ...basics import limits
from ...basics.archives import write_archive
from ...basics.built_in import LANGUAGES
from ...basics.voice import Voice
from ...library.workbooks.saving import workbook_bytes
from ...schedule.opening.stamp import LEDGER_SHEET
from .ledger import CLOSED, ELSEWHERE, UNSETTLED, Ledger, ledger_pieces
from .model import ANSWER_PARTS, FORMAT
from .xlsx import Book, Look

WIDTHS = {
    **{"number": 5, "state": 15, "joints": 13, "kind": 15, "requirement": 17, "clause": 15, "wrong": 36, "remedy": 30},
    **{"reply": 20, "decision": 15, "grounds": 18, "name": 13, "date": 11, "history": 30},
}
OWN = tuple(column for column in WIDTHS if column not in ANSWER_PARTS)  # those that the program writes
STAMP = re.compile(r"weldcode decisions (\d{1,9})")
_CHOICES = ("to_mend", "accepted", "withdrawn")
_TONES = {  # fill and ink, by the states that begin a cell
    ("FADBD8", "A11212"): ("open", "new", "reopened"),
    ("FFF1C9", "7A5200"): ("unsigned", "lapsed", "returned", "empty", "removed", *UNSETTLED),
    ("DDE5F3", "1F3864"): ("decided",),
    ("E2F2E3", "14602A"): CLOSED,
}


def look_of(column: str, is_header: bool = False) -> Look:
    if is_header:
        return Look("DDE5F3" if column in OWN else "FFE9A8", bold=True)
    return Look() if column in OWN else Look("FFFBEB", as_text=column != "date")


def blank_workbook(voice: Voice) -> bytes:
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = voice("decisions.sheet")
    letters = {column: get_column_letter(place) for place, column in enumerate(WIDTHS, 1)}
    for column, width in WIDTHS.items():
        sheet.column_dimensions[letters[column]].width = width
    sheet.auto_filter.ref, sheet.freeze_panes, sheet.print_title_rows = f"A1:{letters['history']}1", "D2", "1:1"
    sheet.row_dimensions[1].height = 30
    _colour(sheet, letters)
    choices = ",".join(voice(f"decisions.choice_{choice}") for choice in _CHOICES)
    offered = DataValidation("list", f'"{choices}"', allow_blank=True, showErrorMessage=False)
    offered.add(f"{letters['decision']}2:{letters['decision']}{limits.EXCEL_ROWS}")
    sheet.add_data_validation(offered)
    guide = book.create_sheet(voice("decisions.guide_sheet"))
    guide.column_dimensions["A"].width = 130
    for page in (sheet, guide):
        page.page_setup.orientation, page.page_setup.paperSize, page.page_setup.fitToHeight = "landscape", 9, 0
        page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        page.page_margins = PageMargins(0.3, 0.3, 0.5, 0.5)
    book.create_sheet(LEDGER_SHEET).sheet_state = "veryHidden"
    return _filled(Book("", _undated(workbook_bytes(book))), voice)


def _undated(content: bytes) -> bytes:
    with zipfile.ZipFile(BytesIO(content)) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    members["docProps/core.xml"] = re.sub(rb"<dcterms:(\w+).*?</dcterms:\1>", b"", members["docProps/core.xml"])
    write_archive(saved := BytesIO(), members, zipfile.ZIP_STORED)
    return saved.getvalue()


def _filled(book: Book, voice: Voice) -> bytes:
    sheet, guide, hidden = book.sheets
    for place, column in enumerate(WIDTHS, 1):
        sheet.put(1, place, voice(f"decisions.head_{column}"), look_of(column, is_header=True))
    for row, line in enumerate(voice("decisions.guide").splitlines(), 1):
        guide.put(row, 1, line, Look())
    for row, piece in enumerate([f"weldcode decisions {FORMAT}", *ledger_pieces(Ledger(voice.lang))], 1):
        hidden.put(row, 1, piece, None)
    for page in book.sheets:
        page.stretch()
    return book.saved()


def _colour(sheet: Worksheet, letters: dict[str, str]) -> None:
    """By rules, in every language, so that the program need never restyle a cell."""
    state = letters["state"]

    def among(states: tuple[str, ...]) -> list[str]:
        words = dict.fromkeys(Voice(lang)(f"decisions.state_{each}") for each in states for lang in LANGUAGES)
        first_line = f"LEFT(${state}2,FIND(CHAR(10),${state}2&CHAR(10))-1)"
        return ["OR({})".format(",".join(f'{first_line}="{word}"' for word in words))]

    for (fill, ink), states in _TONES.items():
        look = DifferentialStyle(font=Font(color=ink), fill=PatternFill(bgColor=fill, fill_type="solid"))
        rule = Rule("expression", formula=among(states), dxf=look)
        sheet.conditional_formatting.add(f"{state}2:{state}{limits.EXCEL_ROWS}", rule)
    faded = DifferentialStyle(font=Font(color="8A919C", italic=True))
    lapsed = Rule("expression", formula=among(ELSEWHERE), dxf=faded)
    sheet.conditional_formatting.add(f"{letters['joints']}2:{letters['date']}{limits.EXCEL_ROWS}", lapsed)
