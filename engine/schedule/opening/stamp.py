"""The stamp in cell A1 of the side sheets of a blank schedule or of results, with a version and a code."""

import re
import zipfile
from collections.abc import Sequence
from io import BytesIO

from ...basics.errors import WeldcodeError
from ..grid import Sheet

TEMPLATE_FORMAT = 1
LEDGER_SHEET = "weldcode ledger"
_STAMP = re.compile(r"weldcode (?:template|results) (\d{1,9})(?: · (.+))?")


def stamp(code: str | None, kind: str = "template") -> str:
    return f"weldcode {kind} {TEMPLATE_FORMAT}" + (f" · {code}" if code else "")


def read_stamps(file: str, sheets: Sequence[Sheet]) -> dict[Sheet, str | None]:
    """The stamped sheets, which hold none of the user's joints, each with its code."""
    stamps = {sheet: found for sheet in sheets if len(sheet) and (found := _STAMP.fullmatch(sheet.columns[0].text(0)))}
    if any(int(found[1]) > TEMPLATE_FORMAT for found in stamps.values()):
        raise WeldcodeError("schedule.newer_template", file=file)
    return {sheet: found[2] for sheet, found in stamps.items()}


def is_sheet_of_decisions(content: bytes) -> bool:
    """By the name of its hidden sheet, which is quick to find in a workbook of any size."""
    try:
        with zipfile.ZipFile(BytesIO(content)) as archive, archive.open("xl/workbook.xml") as book:
            return f'name="{LEDGER_SHEET}"'.encode() in book.read(1_000_000)
    except Exception:  # a damaged zip can make the reader raise nearly anything
        return False
