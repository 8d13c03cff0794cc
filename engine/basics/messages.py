"""Messages that wait for a language, and the places that they speak of."""

from collections.abc import Mapping
from dataclasses import dataclass, field

# Wording by language. `{name}` stands for a value.
Text = Mapping[str, str]


@dataclass(frozen=True)
class Message:
    """A key of reports/wording, `topic.name`, with what fills its gaps."""

    key: str
    values: Mapping[str, object] = field(default_factory=dict)


def message(key: str, /, **values: object) -> Message:
    return Message(key, values)


@dataclass(frozen=True)
class Location:
    """A line of a library file, or a cell of a workbook."""

    file: str
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None

    def __str__(self) -> str:
        if self.sheet is not None:
            return f"{self.file}, {self.sheet}!{self.cell}" if self.cell else f"{self.file}, {self.sheet}"
        return f"{self.file}:{self.line}" if self.line else self.file

    @property
    def order(self) -> tuple[str, str, int, int, str]:
        """Sorts each file from its top, and a row of a sheet from its left."""
        letters = (self.cell or "").rstrip("0123456789")
        row = int(self.cell.removeprefix(letters)) if self.cell else self.line or 0
        return self.file, self.sheet or "", row, len(letters), letters


def undecodable(file: str, error: UnicodeDecodeError) -> Location:
    return Location(file, error.object.count(b"\n", 0, error.start) + 1)


@dataclass(frozen=True)
class Fault:
    """Something wrong in a library. A warning does not stop a check."""

    where: Location
    message: Message
    warning: bool = False
