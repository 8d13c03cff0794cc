"""Sheets of confirmations that cannot be read, or lie where nothing reads them: either may hold a correction."""

import zipfile
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO

from ...basics import limits
from ...basics.messages import Fault, Location, message
from ...library.confirmations.folder import answers_in
from ...library.confirmations.form import HEADING
from ...library.folders import CONFIRMATIONS, stray_workbooks
from ...library.library import Library
from ...library.source import Source


def confirmation_faults(library: Library) -> Iterator[Fault]:
    if not library.source.confirmations:
        return
    answers, faults = answers_in(library.source)
    yield from faults
    strangers = {each.subject.code: each for each in reversed(answers) if each.subject.code not in library.code_ids}
    for code_id, answer in strangers.items():
        yield Fault(answer.where, message("confirming.unknown_code", code=code_id), warning=True)


def misplaced_sheets(source: Source) -> list[Fault]:
    """One that nobody has filled in yet may lie beside the library's parts."""
    from ...library.confirmations.sheets import read_answers

    found = [path for path, content in source.own.items() if content != source.unedited.get(path) and _is_one(content)]
    for path in stray_workbooks(source.folder) if source.folder else ():
        with suppress(OSError):
            if source.folder and path.stat().st_size <= limits.LIBRARY_FILE_BYTES:
                name, content = path.relative_to(source.folder).as_posix(), path.read_bytes()
                if (
                    content not in source.confirmations.values()
                    and _is_one(content)
                    and any(read_answers(name, content))
                ):
                    found.append(name)
    return [Fault(Location(path), message("confirming.misplaced", folder=CONFIRMATIONS)) for path in found]


def _is_one(content: bytes) -> bool:
    # A damaged zip can make the reader raise nearly anything.
    with suppress(Exception), zipfile.ZipFile(BytesIO(content)) as archive:
        texts = (name for name in archive.namelist() if name.startswith(("xl/sharedStrings", "xl/worksheets/sheet")))
        return any(HEADING.encode() in archive.open(name).read(limits.MEGABYTE) for name in texts)
    return False
