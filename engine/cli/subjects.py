"""What diff and which are asked about: a library or a schedule, for either of which a record can stand."""

from pathlib import Path

from ..audit.opening import open_sound_library
from ..audit.records.record import Given, Record, is_record, open_record
from ..audit.revisions.submission import over_recorded, record_or_schedule
from ..basics.errors import WeldcodeError
from ..basics.voice import Voice
from ..library.library import Library
from ..schedule.model import ReadOptions, ScheduleFile
from ..schedule.opening.open_file import load_file
from .console import tell

_BUILT_IN = ("built-in", "builtin")

Side = Library | Record | ScheduleFile


def open_sides(*names: str) -> list[tuple[str, Side]]:
    sides = [(name, _open_side(name)) for name in names]
    libraries, schedules = (
        [name for name, side in sides if isinstance(side, kind)] for kind in (Library, ScheduleFile)
    )
    if libraries and schedules:
        if schedules[0].lower().endswith(".xlsx"):
            raise WeldcodeError("audit.side_is_workbook", name=schedules[0])
        raise WeldcodeError("revisions.library_and_schedule", schedule=schedules[0], library=libraries[0])
    return sides


def _open_side(name: str) -> Side:
    """The words for the built-in library always mean it; a folder of that name is `./built-in`."""
    if name.lower() in _BUILT_IN:
        return open_sound_library(None)
    if Path(name).is_dir():
        return open_sound_library(name)
    if not Path(name).exists():
        raise WeldcodeError("revisions.no_side", name=name)
    return record_or_schedule(load_file(Path(name)))


def library_of(side: Side) -> Library | None:
    return side.library if isinstance(side, Record) else side if isinstance(side, Library) else None


def open_schedule(path: Path, options: ReadOptions, voice: Voice) -> tuple[Given, ReadOptions, Record | None]:
    file = load_file(path)
    if not is_record(file):
        return file, options, None
    record = tell_if_altered(open_record(file), voice)
    return record.schedule(), over_recorded(options, record.options()), record


def tell_if_altered(record: Record, voice: Voice) -> Record:
    if record.archive.altered:
        tell(voice("audit.record_altered", file=record.archive.name, files=list(record.archive.altered)))
    return record
