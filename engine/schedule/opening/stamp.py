"""The stamp in cell A1 of the side sheets of a blank schedule or of results, with a version and a code."""

import re
from collections.abc import Sequence

from ...basics.errors import WeldcodeError
from ..grid import Sheet

TEMPLATE_FORMAT = 1
_STAMP = re.compile(r"weldcode (?:template|results) (\d{1,9})(?: · (.+))?")


def stamp(code: str | None, kind: str = "template") -> str:
    return f"weldcode {kind} {TEMPLATE_FORMAT}" + (f" · {code}" if code else "")


def read_stamps(file: str, sheets: Sequence[Sheet]) -> dict[Sheet, str | None]:
    """The stamped sheets, which hold none of the user's joints, each with its code."""
    stamps = {sheet: found for sheet in sheets if len(sheet) and (found := _STAMP.fullmatch(sheet.columns[0].text(0)))}
    if any(int(found[1]) > TEMPLATE_FORMAT for found in stamps.values()):
        raise WeldcodeError("schedule.newer_template", file=file)
    return {sheet: found[2] for sheet, found in stamps.items()}
