"""The steps that every command on a schedule takes."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import typer

from ..audit.departures import following
from ..audit.opening import suspect_values
from ..basics.errors import WeldcodeError
from ..basics.files import refuse_missing_folder, refuse_overwriting, replacing, write_text
from ..evaluation.results import Results, evaluate
from ..evaluation.verdicts import Verdict
from ..forces.read import read_joints
from ..library.library import Library
from ..render.formats import refuse_sheet_of_decisions, refuse_unknown_format
from ..schedule.columns.answers import answers_as_text
from ..schedule.model import ReadOptions, Schedule, ScheduleFile
from .console import FINE, FOUND, UNSURE, progress, tell
from .language import chosen_voice


@contextmanager
def keeping_answers(path: Path | None, options: ReadOptions, others: list[Path]) -> Iterator[None]:
    """New answers are added to the file of --reading, unless they or anything else stopped the command."""
    if path:
        refuse_missing_folder(path)
        if path.resolve() in [other.resolve() for other in others]:
            raise WeldcodeError("schedule.reading_is_output", file=str(path))
    try:
        yield
    except typer.Exit:
        _save_answers(path, options)
        raise
    _save_answers(path, options)


def _save_answers(path: Path | None, options: ReadOptions) -> None:
    if path and (answers := {**options.saved_columns, **options.columns}) != options.saved_columns:
        with replacing(path) as scratch:
            write_text(scratch, [answers_as_text(answers)])
        tell(chosen_voice.get()("schedule.answers_saved", file=str(path)))


def refuse_bad_outputs(outputs: Iterable[Path], suffixes: Iterable[str], library: Library, *inputs: Path) -> None:
    """Before any work is done, so that a slip costs no waiting and leaves no other file behind."""
    for path in outputs:
        refuse_overwriting(path, [*inputs, *library.source.paths()])
        refuse_unknown_format(path, suffixes)
        refuse_sheet_of_decisions(path)
        refuse_missing_folder(path)


def read(source: Path | ScheduleFile, library: Library, options: ReadOptions, lang: str) -> Schedule:
    voice = library.voice(lang)
    with progress(voice("explain.reading_file", file=source.name)):
        schedule = read_joints(source, library, options)
    for fault in suspect_values(library):
        tell(f"{fault.where}: {voice('lint.warning')}: {voice.say(fault.message)}")
    for text in following(library, [code_id for code_id in library.code_ids if code_id in schedule.codes], voice):
        tell(text)
    for notice in schedule.all_notices:
        tell(voice.say(notice))
    return schedule


def review(
    source: Path | ScheduleFile, library: Library, options: ReadOptions, lang: str, with_caveats: bool = False
) -> Results:
    schedule = read(source, library, options, lang)
    with progress(library.voice(lang)("explain.checking"), len(schedule)) as advance:
        return evaluate(schedule, library, progress=advance, with_caveats=with_caveats)


def exit_status(results: Results) -> int:
    return FOUND if (results.verdicts == Verdict.FAIL).any() else UNSURE if results.verdicts.any() else FINE
