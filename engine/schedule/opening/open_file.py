"""Opening a file as sheets. Its content tells its kind, whatever its name."""

import re
import zipfile
from collections.abc import Callable, Sequence
from dataclasses import replace
from io import BytesIO
from pathlib import Path

from ...basics import limits
from ...basics.errors import WeldcodeError
from ..grid import Sheet
from ..model import ScheduleFile
from .encoding import as_utf8
from .json_file import open_json
from .stamp import is_sheet_of_decisions
from .text_file import open_text

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_OTHER_FORMAT = re.compile(rb"\s*(?:<[?!a-zA-Z]|%PDF|\{\\rtf)")
_JSON = re.compile(rb'\s*(?:\[\s*(?:[{\["\]]|$)|\{)')


def load_file(path: Path) -> ScheduleFile:
    try:
        limits.refuse_large(path.name, path.stat().st_size, limits.FILE_BYTES)
        with path.open("rb") as stream:
            return ScheduleFile(path.name, stream.read() if path.is_file() else stream.read(limits.FILE_BYTES + 1))
    except FileNotFoundError:
        raise WeldcodeError("schedule.no_file", file=str(path)) from None
    except OSError as error:
        raise WeldcodeError("files.cannot_read", file=str(path), cause=error.strerror or str(error)) from None


def open_sheets(file: ScheduleFile, encoding: str | None, count_fields: Callable[[Sequence[str]], int]) -> list[Sheet]:
    limits.refuse_large(file.name, len(file.content), limits.FILE_BYTES)
    if is_sheet_of_decisions(file.content):
        raise WeldcodeError("decisions.not_a_schedule", file=file.name)
    if file.content.startswith((_ZIP, _COMPOUND)):
        try:
            return _open_workbook(file.name, file.content)
        except (WeldcodeError, MemoryError):
            raise
        except Exception as error:  # each library fails in its own way on a damaged file
            raise WeldcodeError("schedule.damaged", file=file.name, cause=str(error) or type(error).__name__) from error
    content, notices = as_utf8(file.name, file.content, encoding)
    if not content or content.isspace():
        raise WeldcodeError("schedule.empty", file=file.name)
    if _OTHER_FORMAT.match(content):
        raise WeldcodeError("schedule.unknown_format", file=file.name)
    if _JSON.match(content) or file.name.lower().endswith(".json"):
        sheets = open_json(file.name, content, count_fields)
        return [replace(sheet, notices=[*notices, *sheet.notices]) for sheet in sheets]
    return [open_text(file.name, content, count_fields, notices)]


def _open_workbook(name: str, content: bytes) -> list[Sheet]:
    if content.startswith(_COMPOUND):
        from .xls_file import open_xls

        if "EncryptedPackage".encode("utf-16-le") in content:
            raise WeldcodeError("schedule.password", file=name)
        return open_xls(name, content)
    limits.refuse_large_archive(name, content, limits.UNPACKED_BYTES)
    with zipfile.ZipFile(BytesIO(content)) as archive:
        if "xl/workbook.xml" in archive.namelist():
            from .xlsx_file import open_xlsx

            return open_xlsx(name, archive)
        if "content.xml" in archive.namelist():
            from .ods_file import open_ods

            return open_ods(name, archive)
    raise WeldcodeError("schedule.unknown_format", file=name)
