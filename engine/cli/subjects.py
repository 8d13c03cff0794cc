"""What diff and which are asked about: a library or a schedule, for either of which a record can stand."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from ..audit.opening import open_sound_library
from ..audit.records.record import Given, Record, is_record, open_record
from ..basics.errors import WeldcodeError
from ..basics.voice import Voice
from ..library.library import Library
from ..schedule.model import ReadOptions, ScheduleFile
from ..schedule.opening.open_file import load_file
from .console import tell

_BUILT_IN = ("built-in", "builtin")


def open_side(name: str, voice: Voice) -> tuple[Library, Record | None]:
    """The words for the built-in library always mean it; a folder of that name is `./built-in`."""
    if name.lower() in _BUILT_IN:
        return open_sound_library(None), None
    if Path(name).is_dir():
        return open_sound_library(name), None
    if not Path(name).exists():
        raise WeldcodeError("audit.no_side", name=name)
    if name.lower().endswith(".xlsx"):
        raise WeldcodeError("audit.side_is_workbook", name=name)
    record = _opened(Path(name), voice)
    return record.library, record


def open_schedule(path: Path, options: ReadOptions, voice: Voice) -> tuple[Given, ReadOptions, Record | None]:
    file = load_file(path)
    if not is_record(file):
        return file, options, None
    record = _opened(file, voice)
    return record.schedule(), over_recorded(options, record), record


def over_recorded(options: ReadOptions, record: Record) -> ReadOptions:
    """The recorded options, but for those given now."""
    recorded = record.options()
    given = {name: value for name, value in vars(options).items() if value}
    given |= {name: {**old, **vars(options)[name]} for name, old in vars(recorded).items() if isinstance(old, Mapping)}
    return replace(recorded, **given)


def _opened(file: Path | ScheduleFile, voice: Voice) -> Record:
    record = open_record(file)
    if record.archive.altered:
        tell(voice("audit.record_altered", file=record.archive.name, files=list(record.archive.altered)))
    return record
