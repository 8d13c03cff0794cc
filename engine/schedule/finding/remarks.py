"""Text that stands outside the table: titles, footers, comments and cover sheets."""

from dataclasses import dataclass

from ..columns.answers import one_line
from ..columns.headers import Headers
from ..grid import Sheet
from ..notation.vocabulary import quoted

_LONGEST = 2000


@dataclass(frozen=True)
class Remark:
    where: str
    text: str
    ignored: bool = False  # by the user's answer
    stray_number: bool = False  # it has one that may be a load
    on_cover: bool = False
    whole_sheet: bool = False  # it stands for a sheet of numbers about the joints, which was not read

    @property
    def label(self) -> str:
        """How `--column` names it. Its text, unlike its row, stays the same when rows are added."""
        return one_line(quoted(self.text))


def remark(where: str, text: str, headers: Headers, on_cover: bool = False) -> Remark:
    text = text[:_LONGEST]
    answer = headers.answers.get(Remark(where, text).label)
    return Remark(where, text, bool(answer and not answer.field), on_cover=on_cover)


def row_remark(sheet: Sheet, row: int, headers: Headers, prefix: str, on_cover: bool = False) -> Remark:
    text = " ".join(dict.fromkeys(filter(None, sheet.row(row))))
    return remark(prefix + sheet.row_name(row), text, headers, on_cover)
