"""An uploaded workbook, tried in place of one of the library's. The library itself is never written to."""

from dataclasses import dataclass, replace
from pathlib import PurePath

from ..audit.departures import cautions
from ..audit.diff.diff import diff
from ..audit.lint.files import readers
from ..audit.lint.lint import lint
from ..audit.opening import followed
from ..basics import limits
from ..basics.errors import WeldcodeError
from ..basics.messages import Fault
from ..basics.voice import Voice
from ..library.library import Library
from ..library.source import Source
from ..library.workbooks.workbook import read_workbook
from ..render.audit.diff import DiffDocument
from ..render.json_steps import json_place
from . import call


@dataclass(frozen=True)
class Amendment:
    replaces: str  # a path under tables/
    faults: list[Fault]
    difference: DiffDocument | None  # None if a fault is an error


def library_workbooks(library: Library) -> list[str]:
    return [path.removeprefix("tables/") for path in library.source.under("tables", ".xlsx")]


def try_upload(voice: Voice) -> Amendment:
    library, upload = call.library(), call.upload("workbook", limits.LIBRARY_FILE_BYTES)
    if upload is None:
        raise call.Refusal(400, "web.no_workbook")
    faults: list[Fault] = []
    tables = _headings(upload.name, upload.content, faults)
    if faults and not tables and faults[0].where.sheet is None:  # no workbook at all, which lint would bury
        raise WeldcodeError(faults[0].message.key, **faults[0].message.values)
    replaces = call.choice("replaces", library_workbooks(library)) or _original(library, upload.name, tables)
    path = f"tables/{replaces}"
    edited = Library(_with_workbook(library.source, path, upload.content))
    faults = [fault for fault in lint(edited) if not fault.warning or fault.where.file == replaces]
    if not all(fault.warning for fault in faults):
        return Amendment(replaces, faults, None)
    codes = {code_id for side in (library, edited) for code_id in readers(side).get(path, ())}
    found = diff(library, edited, call.upload("schedule", limits.FILE_BYTES), call.read_options(), codes)
    return Amendment(
        replaces,
        faults,
        DiffDocument(found, voice, replaces, upload.name, tuple(cautions(edited, sorted(codes), voice))),
    )


def _with_workbook(source: Source, path: str, content: bytes) -> Source:
    """As if it were put in the library's folder. One from an earlier release is first brought up to this one."""
    base = source.base
    if base and (alone := followed(Source({path: content}))).base and not alone.held:
        content = alone.own.get(path, content)
        base = replace(base, undecided=(*base.undecided, *alone.base.undecided))
    return followed(replace(source, own={**source.own, path: content}, base=base, stored=None))


def verdict_on(amendment: Amendment, voice: Voice) -> str:
    errors = sum(not fault.warning for fault in amendment.faults)
    return voice("web.faulty_workbook" if errors else "web.sound_workbook", file=amendment.replaces, count=errors)


def _original(library: Library, file: str, tables: set[tuple[str, str]]) -> str:
    """By its name, to which browsers and people add; failing that, by the tables that it holds."""
    names = library_workbooks(library)
    named = [name for name in names if file.lower().startswith(PurePath(name).stem.lower())]
    if len(named) == 1:
        return named[0]
    shared = {name: len(tables & _headings(name, library.source.files[f"tables/{name}"], [])) for name in names}
    likest = [name for name in names if shared[name] == max(shared.values()) > 0]
    if len(likest) != 1:
        raise WeldcodeError("web.which_workbook", file=file)
    return likest[0]


def _headings(name: str, content: bytes, faults: list[Fault]) -> set[tuple[str, str]]:
    return {(table.name, table.standard) for table in read_workbook(name, content, faults)}


def worded_faults(amendment: Amendment, voice: Voice) -> list[dict[str, object]]:
    return [
        {
            "level": "warning" if fault.warning else "error",
            "kind": fault.message.key,
            "where": json_place(fault.where),
            "message": voice.say(fault.message),
        }
        for fault in amendment.faults
    ]
