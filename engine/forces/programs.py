"""How each analysis program lays out its tables, read from the library's rulesets/programs."""

from functools import lru_cache
from pathlib import PurePosixPath
from typing import Annotated, Literal

from pydantic import Field

from ..basics.errors import LibraryError, WeldcodeError
from ..basics.messages import Fault, Location, Message, message
from ..basics.words import fold
from ..basics.yaml_text import Place
from ..library.library import Library
from ..library.schema import Names, Strict, Wording, read_model
from ..library.source import built_in_files, is_program
from .headings import spelt_size
from .model import COMPONENTS, KEYS

_FORMAT = 1
_NAMING = ("label", "storey", "step")
Kind = Literal["design", "governing", "service", "single", "mode"]
Subject = Literal["members", "sections", "steels", "nodes", "combinations"]
MODEL_COLUMNS: dict[Subject, tuple[str, ...]] = {
    "members": ("section", "steel", "start", "end", "length"),
    "sections": ("profile", "steel", "shape", "sizes"),
    "steels": ("grade",),
    "nodes": ("x", "y", "z"),
    "combinations": ("category",),
}


class CaseRule(Strict):
    column: str
    matches: Names = Field(default=["?*"])
    kind: Kind
    prefix: str = ""


class Envelope(Strict):
    """How a cell ends in the rows of an envelope. `either` marks magnitudes, which act with both signs."""

    column: str
    max: Names = Field(default=[])
    min: Names = Field(default=[])
    either: Names = Field(default=[])
    in_tables_without: str = ""  # a column


class ModelSheet(Strict):
    sheet: str
    lists: Subject
    columns: dict[str, Names]


class Setting(Strict):
    sheet: str
    name: str
    matches: Names


class Program(Strict):
    format: Annotated[int, Field(le=_FORMAT)]
    title: Wording
    aliases: Names = Field(default=[])
    tried_on_a_real_export: bool
    source: str = ""
    columns: dict[str, Names]
    parts: dict[str, Names] = Field(default={})  # a column whose cells hold several keys, parted by slashes
    may_lack: list[Names] = Field(default=[])
    blank_repeats: Names = Field(default=[])
    case_is_the_sheet: bool = False
    stations: Literal["distance", "distance from node to node", "number", "node", "mark"]
    start: Names = Field(default=[])
    end: Names = Field(default=[])
    tension: Literal["positive", "negative", "positive at the end"]
    units: dict[str, str] = Field(default={})
    units_in_titles: dict[Literal["force", "length"], str] = Field(default={})
    cases: list[CaseRule] = Field(default=[])
    envelopes: list[Envelope] = Field(default=[])
    model: list[ModelSheet] = Field(default=[])
    shapes: dict[str, str] = Field(default={})
    settings: list[Setting] = Field(default=[])
    reactions: list[dict[str, Names]] = Field(default=[])
    other_sheets: Names = Field(default=[])  # with the same forces, but not of members
    told_by_forces: bool = False  # its headers of V and M are no schedule's
    also_a_schedule: bool = False

    @property
    def keys(self) -> list[str]:
        """The columns without which a table is not this program's."""
        within = {part: column for column, parts in self.parts.items() for part in parts}
        return list(dict.fromkeys(within.get(key, key) for key in KEYS if key != "case" or not self.case_is_the_sheet))


def program_paths(library: Library) -> list[str]:
    return sorted(filter(is_program, library.source.files))


def programs_of(library: Library) -> dict[str, Program]:
    found = {}
    for path in program_paths(library):
        program, faults = read_program(path, library.source.files[path])
        if program is None:
            raise LibraryError(faults)
        found[PurePosixPath(path).stem] = program
    return found


def named_program(programs: dict[str, Program], name: str) -> dict[str, Program]:
    for key, program in programs.items():
        if fold(name) in map(fold, (key, *program.title.values(), *program.aliases)):
            return {key: program}
    raise WeldcodeError("explain.not_a_choice", given=name, choices=list(programs))


def is_edited(library: Library, key: str) -> bool:
    path = next(path for path in program_paths(library) if PurePosixPath(path).stem == key)
    built_in = built_in_files().get(path)
    return built_in is not None and read_program(path, built_in)[0] != programs_of(library)[key]


@lru_cache(maxsize=64)
def read_program(path: str, content: bytes) -> tuple[Program | None, list[Fault]]:
    faults: list[Fault] = []
    if (found := read_model(Program, path, content, faults)) is None:
        return None, faults
    program, text = found
    faults = [Fault(Location(path, text.line(place)), said) for place, said in _faults(program)]
    return None if faults else program, faults


def _faults(program: Program) -> list[tuple[Place, Message]]:
    def lacks(name: str, *place: str | int) -> tuple[Place, Message]:
        return place, message("rulesets.missing_key", name=name)

    def stray(name: str, known: object, *place: str | int) -> tuple[Place, Message]:
        return place, message("rulesets.not_a_choice", found=name, choices=known)

    columns = [*program.columns, *(part for parts in program.parts.values() for part in parts), "case"]
    ruled = {"cases": [one.column for one in program.cases], "envelopes": [one.column for one in program.envelopes]}
    asked = [column for named in ruled.values() for column in named]
    read = list(dict.fromkeys([*KEYS, *COMPONENTS, *_NAMING, *program.parts, *asked]))
    given = [*columns, *(["category"] if any(sheet.lists == "combinations" for sheet in program.model) else [])]
    faults = [lacks(name, "columns") for name in (*program.keys, *COMPONENTS) if name not in program.columns]
    faults += [stray(name, read, "columns", name) for name in program.columns if name not in read]
    faults += [stray(name, columns, "blank_repeats") for name in program.blank_repeats if name not in columns]
    faults += [
        stray(name, COMPONENTS[1:], "may_lack")
        for one in program.may_lack
        for name in one
        if name not in COMPONENTS[1:]
    ]
    for key, named in ruled.items():
        faults += [stray(column, given, key, at) for at, column in enumerate(named) if column not in given]
    for at, sheet in enumerate(program.model):
        known = ("name", *MODEL_COLUMNS[sheet.lists])
        faults += [stray(name, known, "model", at) for name in sheet.columns if name not in known]
        faults += [lacks("name", "model", at)] if "name" not in sheet.columns else []
    if program.stations == "mark":
        faults += [lacks(key, "stations") for key in ("start", "end") if not getattr(program, key)]
    faults += [
        (("units", name), message("forces.not_a_unit", text=text))
        for name, text in program.units.items()
        if spelt_size(text) is None
    ]
    headers = [fold(header) for name in COMPONENTS for header in program.columns.get(name, ())]
    faults += [
        (("columns",), message("forces.header_twice", header=one)) for one in {*headers} if headers.count(one) > 1
    ]
    return faults
