import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..basics.errors import WeldcodeError
from ..basics.voice import Voice
from . import options
from .console import FINE, FOUND, progress, rich_console, tell

if TYPE_CHECKING:
    from ..audit.records.record import Record
    from ..library.library import Library
    from ..schedule.model import ReadOptions, ScheduleFile

_SIDE = "A schedule, a record, a library's folder, or the word built-in."


@options.reads_schedule()
def diff(
    old: Annotated[str, typer.Argument(help=_SIDE, show_default=False)],
    new: Annotated[str, typer.Argument(help=_SIDE, show_default=False)],
    schedule: Annotated[
        Path | None, typer.Option("--schedule", metavar="FILE", help="Joints to try under both; a record has its own.")
    ] = None,
    output: options.OutputOption = None,
    as_json: options.JsonOption = False,
    *,
    reading: "ReadOptions",
    old_forces: Annotated[
        list[Path] | None,
        typer.Option("--old-forces", metavar="FILE", help="The old schedule's member forces, if they were other."),
    ] = None,
    library: options.LibraryOption = None,
    lang: options.LangOption = "en",
    units: options.UnitsOption = None,
) -> None:
    """List what changed: the joints of two revisions, or the cells and clauses of two libraries.

    Exit status: 0 no difference; 1 differences; 2 a file cannot be used.
    """
    from ..audit.opening import open_sound_library
    from ..library.library import Library
    from ..render.audit.diff import DIFF_FORMATS
    from ..schedule.model import ScheduleFile
    from .reviewing import refuse_bad_outputs
    from .subjects import library_of, open_sides

    voice, outputs = Voice(lang, units or "si"), output or []
    sides = open_sides(old, new)
    schedules = [name for name, side in sides if isinstance(side, ScheduleFile)]
    revisions = [(name, side) for name, side in sides if not isinstance(side, Library)]
    if schedules and schedule:
        raise WeldcodeError("revisions.needless_schedule", file=schedules[0])
    if not schedules and (library or old_forces):
        raise WeldcodeError("revisions.only_for_schedules", option="--library" if library else "--old-forces")
    opened, inputs = open_sound_library(library), [Path(old), Path(new), *filter(None, [schedule]), *(old_forces or ())]
    for _, side in sides:
        refuse_bad_outputs(outputs, DIFF_FORMATS, library_of(side) or opened, *inputs)
    if len(revisions) == 2 and not schedule:
        differs = _revisions(revisions, opened, reading, old_forces or [], outputs, as_json, lang, units)
    else:
        libraries = [(name, side) for name, side in sides if not isinstance(side, ScheduleFile)]
        differs = _libraries(libraries, schedule, reading, outputs, as_json, voice)
    raise typer.Exit(FOUND if differs else FINE)


def _revisions(
    sides: "list[tuple[str, Record | ScheduleFile]]",
    library: "Library",
    reading: "ReadOptions",
    old_forces: list[Path],
    outputs: list[Path],
    as_json: bool,
    lang: str,
    units: str | None,
) -> bool:
    from ..audit.revisions.revision import Revision
    from ..audit.revisions.submission import submissions
    from ..render.audit.revision import print_revision, revision_document
    from ..render.audit.revision_files import revision_json, save_revision
    from ..schedule.opening.open_file import load_file
    from .delivery import files_written

    with progress(Voice(lang)("explain.checking")):
        revision = Revision(*submissions(sides, library, reading, tuple(map(load_file, old_forces))))
        document = revision_document(revision, lang, units)
    for notice in document.notices:
        tell(notice)
    with files_written(outputs, document.voice, partial(save_revision, document)):
        if as_json:
            sys.stdout.writelines(revision_json(document))
        else:
            print_revision(document, rich_console())
    return revision.differs


def _libraries(
    sides: "list[tuple[str, Record | Library]]",
    schedule: Path | None,
    reading: "ReadOptions",
    outputs: list[Path],
    as_json: bool,
    voice: Voice,
) -> bool:
    from ..audit.departures import cautions
    from ..audit.diff.diff import diff as find_diff
    from ..audit.records.record import Record
    from ..audit.revisions.submission import over_recorded
    from ..audit.standing import edited_codes
    from ..render.audit.diff import DiffDocument, diff_json, print_diff, save_diff
    from .delivery import files_written
    from .subjects import open_schedule, tell_if_altered

    records = [tell_if_altered(side, voice) for _, side in sides if isinstance(side, Record)]
    old, new = (side.library if isinstance(side, Record) else side for _, side in sides)
    given = None
    if schedule:
        given, reading, _ = open_schedule(schedule, reading, voice)
    elif records:
        given, reading = records[0].schedule(), over_recorded(reading, records[0].options())
    codes = [code_id for record in records for code_id in record.contents.codes] if records else None
    with progress(voice("explain.checking")):
        found = find_diff(old, new, given, reading, codes)
    for notice in found.effects.new.schedule.notices if found.effects else ():
        tell(voice.say(notice))
    folders = [(name, side) for name, side in sides if not isinstance(side, Record)]
    said = [f"{name}: {text}" for name, library in folders for text in cautions(library, edited_codes(library), voice)]
    document = DiffDocument(found, voice, sides[0][0], sides[1][0], tuple(said))
    with files_written(outputs, voice, partial(save_diff, document)):
        if as_json:
            sys.stdout.write(diff_json(document))
        else:
            print_diff(document, rich_console())
    return bool(found.changes)
