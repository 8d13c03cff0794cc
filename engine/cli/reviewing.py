"""The steps that every command on a schedule takes."""

from collections.abc import Iterable
from pathlib import Path

from ..audit.departures import following
from ..audit.opening import suspect_values
from ..basics.files import refuse_missing_folder, refuse_overwriting
from ..evaluation.results import Results, evaluate
from ..evaluation.verdicts import Verdict
from ..library.library import Library
from ..render.formats import refuse_unknown_format
from ..schedule.model import ReadOptions, Schedule, ScheduleFile
from ..schedule.read import read_schedule
from ..schedule.settings import read_settings
from .console import FINE, FOUND, UNSURE, progress, tell


def read_options(
    code: str | None,
    sheet: str | None,
    settings: list[str] | None,
    encoding: str | None = None,
    decimal: str | None = None,
) -> ReadOptions:
    defaults = read_settings(settings or ())
    return ReadOptions(code=code, sheet=sheet, defaults=defaults, encoding=encoding, decimal=decimal)


def refuse_bad_outputs(outputs: Iterable[Path], suffixes: Iterable[str], library: Library, *inputs: Path) -> None:
    """Before any work is done, so that a slip costs no waiting and leaves no other file behind."""
    for path in outputs:
        refuse_overwriting(path, [*inputs, *library.source.paths()])
        refuse_unknown_format(path, suffixes)
        refuse_missing_folder(path)


def read(source: Path | ScheduleFile, library: Library, options: ReadOptions, lang: str) -> Schedule:
    voice = library.voice(lang)
    with progress(voice("explain.reading_file", file=source.name)):
        schedule = read_schedule(source, library, options)
    for fault in suspect_values(library):
        tell(f"{fault.where}: {voice('lint.warning')}: {voice.say(fault.message)}")
    for text in following(library, [code_id for code_id in library.code_ids if code_id in schedule.codes], voice):
        tell(text)
    for notice in schedule.all_notices:
        tell(voice.say(notice))
    return schedule


def review(source: Path | ScheduleFile, library: Library, options: ReadOptions, lang: str) -> Results:
    schedule = read(source, library, options, lang)
    with progress(library.voice(lang)("explain.checking"), len(schedule)) as advance:
        return evaluate(schedule, library, progress=advance)


def exit_status(results: Results) -> int:
    return FOUND if (results.verdicts == Verdict.FAIL).any() else UNSURE if results.verdicts.any() else FINE
