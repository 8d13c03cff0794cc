"""Files and sheets that nothing reads. The danger is an amendment that its author believes to be in force."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from ...basics.built_in import LIBRARY_FOLDERS
from ...basics.catalogues import language_of
from ...basics.messages import Fault, Location, message
from ...basics.words import nearest
from ...language.checker import suggestion
from ...library.drawing import is_drawing_table
from ...library.library import Library
from ...library.loader import RULESET_SUFFIXES
from ...library.model import Code
from ...library.readers import Readers
from ...library.source import PLAN, is_program
from ...library.table import ALIASES, Table

_READ = {"rulesets": RULESET_SUFFIXES, "tables": (".xlsx",)}
_LOOK_READ = {*RULESET_SUFFIXES, ".j2", ".xlsx", ".xls", ".xlsm", ".xlsb", ".ods", ".csv", ".po"}


def edited_files(library: Library) -> list[str]:
    """The files that differ from the built-in ones; of the built-in library, all."""
    source = library.source
    if not (source.own or source.folder):
        return list(source.files)
    return [path for path, content in source.own.items() if content != source.unedited.get(path)]


def unread_files(library: Library) -> Iterator[Fault]:
    templates = b"\n".join(content for path, content in library.source.files.items() if path.endswith(".j2"))
    for path, code_ids in readers(library).items():
        file = PurePosixPath(path)
        folder, known = file.parts[0], set(library.source.unedited)
        if path == PLAN or is_program(path) or not _LOOK_READ & {suffix.lower() for suffix in file.suffixes}:
            continue
        if folder == "reports":
            is_read = path in known or f"{file.stem}.".encode() in templates
        elif folder == "languages":
            is_read = bool(language_of(path))
        else:
            is_read = bool(code_ids) and file.suffix.lower() in _READ[folder]
            known |= {f"{folder}/{code_id}{end}" for code_id in library.code_ids for end in (".xlsx", f"/{file.name}")}
        if not is_read:
            near = nearest(path, sorted(other for other in known - {path} if other.startswith(folder)), cutoff=0.8)
            # A template may build the name of another, which no search would find.
            yield replace(_unread(Location(path), f"lint.unread_{folder}", near), warning=folder == "reports")
    yield from _misplaced(library)


def readers(library: Library) -> dict[str, list[str]]:
    """For each edited file, the codes that read it."""
    found = Readers(library.source)
    return {path: sorted(found.of(path)) for path in edited_files(library)}


def _misplaced(library: Library) -> Iterator[Fault]:
    folder = library.source.folder
    for path in sorted(folder.iterdir()) if folder else ():
        if path.is_dir():
            near = nearest(path.name, LIBRARY_FOLDERS, cutoff=0.8)
            if near and not (path.parent / near).exists():
                yield _unread(Location(path.name), "lint.unread_folder", near)
        elif path.suffix == ".xlsx" and path.stem in library.code_ids:
            yield _unread(Location(path.name), "lint.unread_tables", f"tables/{path.name}")


def unread_tables(tables: Sequence[Table], codes: Sequence[Code]) -> Iterator[Fault]:
    """Tables that none of their codes uses. One named nearly as a table in use was meant to replace it."""
    used = {name for code in codes for quantity in code.quantities.values() for name in code.tables_read(quantity)}
    for table in tables:
        if table.name not in (ALIASES, *used) and not is_drawing_table(table.name):
            near = nearest(table.name, sorted(used))
            found = message("lint.unused_table", name=table.name, suggestion=suggestion(near))
            yield Fault(table.where, found, warning=near is None)


def _unread(where: Location, key: str, near: str | None) -> Fault:
    return Fault(where, message(key, suggestion=suggestion(near)))
