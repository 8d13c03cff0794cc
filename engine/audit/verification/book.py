"""A workbook of cases: joints as in any schedule, the answers expected of them, and where those come from."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from ...basics.messages import Fault, Location, Text, message
from ...basics.units import Unit
from ...basics.voice import built_in_wording
from ...library.folders import CASES, read_folders
from ...schedule.grid import Sheet
from ...schedule.model import ScheduleFile
from ...schedule.notation.numbers import Marks, Unreadable, parse_amount, typed_unit
from ...schedule.opening.open_file import open_sheets
from .sheets import CaseFault, Cell, Line, lines_of, meant

FORMAT = 1
KINDS = ("joint", "value", "table")
TOLERANCE, WIDEST_TOLERANCE = 0.5, 10.0  # per cent
_SHEETS = ("joints", "answers", "sources", "about")
# Drawings and hand calculations may lie beside the cases. A table in any form is read, or refused.
_TABLES = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".csv")
_Read = TypeVar("_Read")


@dataclass(frozen=True)
class Expectation:
    line: Line
    unit: Unit | None
    tolerance: float  # per cent


@dataclass(frozen=True)
class Origin:
    title: Text = field(default_factory=dict)
    source: Text = field(default_factory=dict)
    kind: str = KINDS[0]
    supplied: Cell | None = None  # names the inputs that the source does not give
    note: Text = field(default_factory=dict)
    joint: Cell | None = None


@dataclass(frozen=True)
class Book:
    file: ScheduleFile
    joints_sheet: str
    expectations: list[Expectation]
    origins: Mapping[str, Origin]


def files_of(folder: Path) -> list[ScheduleFile]:
    found = read_folders({CASES: folder}) if folder.is_dir() else {}
    return [ScheduleFile(path, content) for path, content in found.items() if path.lower().endswith(_TABLES)]


def read_book(file: ScheduleFile, faults: list[Fault]) -> Book:
    """A fault of one row goes to `faults`; one that leaves nothing to read is raised."""
    sheets = _sheets(file, faults)

    def rows(kind: str, read: Callable[[Line], _Read]) -> Iterator[_Read]:
        for line in lines_of(file.name, kind, sheets[kind], faults) if kind in sheets else ():
            try:
                yield read(line)
            except CaseFault as error:
                faults.append(error.fault)

    origins: dict[str, Origin] = {}
    for joint, origin in rows("sources", lambda line: (line["joint"], _origin(line))):
        if origins.setdefault(joint.text, origin) is not origin:
            faults.append(joint.refused("verification.twice").fault)
    return Book(file, sheets["joints"].name, list(rows("answers", _expectation)), origins)


def _sheets(file: ScheduleFile, faults: list[Fault]) -> dict[str, Sheet]:
    sheets: dict[str, Sheet] = {}
    for sheet in open_sheets(file, None, len):
        kind = meant(sheet.name, "verification.sheet_", _SHEETS)
        if (kind is None or sheets.setdefault(kind, sheet) is not sheet) and sheet.name and len(sheet):
            faults.append(Fault(Location(file.name, sheet=sheet.name), message("verification.unread"), warning=True))
    # A newer format may have other sheets, so its number is looked at first.
    for kind in ("about", "joints", "answers"):
        if kind not in sheets:
            name = built_in_wording("verification")[f"sheet_{kind}"]
            raise CaseFault(Location(file.name), message("verification.no_sheet", name=name))
        if kind == "about":
            _refuse_other_format(file.name, sheets[kind])
    return sheets


def _refuse_other_format(file: str, about: Sheet) -> None:
    lines = lines_of(file, "about", about, [])
    stated = next((line["text"] for line in lines if meant(line["item"].text, "verification.", ["format"])), None)
    if stated is None or stated.text != str(FORMAT):
        found = stated or Cell(Location(file, sheet=about.name), "?")
        raise found.refused("verification.other_format", known=FORMAT)


def _origin(line: Line) -> Origin:
    kind = meant(line["kind"].text or KINDS[0], "verification.kind_", KINDS)
    if kind is None:
        raise line["kind"].refused("verification.not_one_of", known=[message(f"verification.kind_{k}") for k in KINDS])
    return Origin(line.text("title"), line.text("source"), kind, line["supplied"], line.text("note"), line["joint"])


def _expectation(line: Line) -> Expectation:
    for column in ("joint", "name", "expected"):
        if not line[column].text:
            raise line[column].refused("verification.blank", header=message(f"verification.column_{column}"))
    if line["known"].text and not line.text("reason"):
        raise line["known"].refused("verification.no_reason")
    unit = typed_unit(line["unit"].text) if line["unit"].text else None
    if line["unit"].text and unit is None:
        raise line["unit"].refused("verification.unknown_unit")
    return Expectation(line, unit, _tolerance(line["tolerance"]))


def _tolerance(cell: Cell) -> float:
    percent = typed_unit("%")
    assert percent is not None
    tolerance = number_in(cell, percent)[0] if cell.text else TOLERANCE
    if not 0 <= tolerance <= WIDEST_TOLERANCE:
        raise cell.refused("verification.wide_tolerance", most=WIDEST_TOLERANCE)
    return tolerance


def number_in(cell: Cell, unit: Unit) -> tuple[float, Unit]:
    """A number and its unit, which is `unit` unless the cell names its own."""
    try:
        return parse_amount(cell.text, unit, Marks())
    except Unreadable as error:
        raise CaseFault(cell.where, error.message) from error
