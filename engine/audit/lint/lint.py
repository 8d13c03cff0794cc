"""Every fault of a library at once."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from ...basics.catalogues import language_of
from ...basics.messages import Fault
from ...forces.programs import read_program
from ...library.folders import HELD
from ...library.library import Library
from ...library.model import Code
from ...library.source import PLAN, Source, is_program
from ...library.table import Table
from ...library.workbooks.workbook import read_workbook
from .clauses import clause_faults
from .confirmations import confirmation_faults, misplaced_sheets
from .files import readers, unread_files, unread_tables
from .paragraphs import paragraph_faults
from .plan import plan_faults
from .reports import catalogue_faults, report_faults
from .values import value_faults


def lint(library: Library) -> list[Fault]:
    """Faults in the order of their files, each once however many codes share it. Untouched codes are not loaded."""
    source = library.source
    # Read as a workbook of tables, such a sheet would have many faults that only mislead.
    if misplaced := misplaced_sheets(source):
        return misplaced
    rules = Library(replace(source, confirmations={})) if source.confirmations else library
    faults = _faults(rules, [code_id for code_id in source.code_ids if code_id not in source.holds])
    faults += confirmation_faults(library)
    for name, held in source.held.items():
        # Until the library is upgraded, these files lie in the library's own folders.
        inside = f"{HELD}/{name}/" if held.folder else ""
        found = _faults(Library(held), [code_id for code_id in held.code_ids if source.of(code_id) is held])
        faults += [replace(fault, where=replace(fault.where, file=inside + fault.where.file)) for fault in found]
    return sorted({_identity(fault): fault for fault in reversed(faults)}.values(), key=lambda fault: fault.where.order)


def _faults(library: Library, running: Collection[str]) -> list[Fault]:
    """`running` are the codes that run from this library's own files."""
    source = library.source
    edited = readers(library)
    code_ids = sorted({code_id for found in edited.values() for code_id in found if code_id in running})
    loaded = [library.load(code_id) for code_id in code_ids]
    codes = [code for code, _ in loaded if code]
    faults = [fault for _, found in loaded for fault in found]
    faults += clause_faults(list(_loadable(library, code_ids, faults)), edited)
    faults += [fault for code in codes for fault in paragraph_faults(code, source.own)]
    faults += unread_files(library)
    for path in edited:
        if path.startswith("tables/") and path.lower().endswith(".xlsx"):
            faults += _workbook_faults(library, path, codes, all_loaded=len(codes) == len(loaded))
        elif is_program(path):
            faults += read_program(path, source.files[path])[1]
        elif language_of(path):
            faults += catalogue_faults(path, source.files[path])
        elif path == PLAN:
            faults += plan_faults(library)
        elif path.startswith("reports/") and not (source.base and source.base.holds and "/wording/" in path):
            faults += report_faults(path, source.own.get(path) or source.files[path])
    return faults


def _loadable(library: Library, code_ids: Sequence[str], faults: Sequence[Fault]) -> Iterator[Code]:
    """Each code, if need be without the library's faulty files, so that one bad cell does not hide a conflict."""
    faulty = {
        path for fault in faults if not fault.warning for path in (fault.where.file, f"tables/{fault.where.file}")
    }
    source = library.source
    sound = {path: content for path, content in source.own.items() if path not in faulty}
    rest = Library(replace(source, own={**source.unedited, **sound} if source.base else sound))
    for code_id in code_ids:
        if code_id in rest.code_ids and (code := library.load(code_id)[0] or rest.load(code_id)[0]):
            yield code


def _workbook_faults(library: Library, path: str, codes: Sequence[Code], all_loaded: bool) -> Iterator[Fault]:
    faults: list[Fault] = []
    tables = read_workbook(path.removeprefix("tables/"), library.source.files[path], faults)
    yield from faults
    built_in = _built_in_tables(library.source, path) if path in library.source.own else {}
    for table in tables:
        yield from value_faults(table, built_in.get(table.name))
    if all_loaded and (users := [code for code in codes if path in code.files]):
        yield from unread_tables([table for table in tables if table.name not in built_in], users)


def _built_in_tables(source: Source, path: str) -> dict[str, Table]:
    """The tables that a library's own workbook stands in for."""
    if path in source.unedited:
        return {table.name: table for table in read_workbook(path.removeprefix("tables/"), source.unedited[path], [])}
    library, code_id = Library(Source(source.unedited, standalone=True)), path.split("/")[1]
    code = library.load(code_id)[0] if code_id in library.code_ids else None
    return dict(code.tables) if code else {}


def _identity(fault: Fault) -> object:
    # Codes that share a clause may each suggest another name, or find another example.
    values = {name: value for name, value in fault.message.values.items() if name not in ("suggestion", "example")}
    return fault.where, fault.message.key, repr(values)
