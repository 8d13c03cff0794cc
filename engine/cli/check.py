import sys
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..basics.errors import WeldcodeError
from . import options
from .console import rich_console, show, tell
from .delivery import tell_written, writing

if TYPE_CHECKING:
    from ..schedule.model import ReadOptions


@options.reads_schedule()
def check(
    schedule: options.ScheduleArgument,
    output: options.OutputOption = None,
    as_json: options.JsonOption = False,
    no_traces: Annotated[
        bool, typer.Option("--no-traces", help="JSON of verdicts and checks alone: far smaller and quicker.")
    ] = False,
    record: Annotated[
        Path | None, typer.Option("--record", metavar="FILE", help="An archive of the whole review, for replay.")
    ] = None,
    decisions: Annotated[
        Path | None,
        typer.Option("--decisions", metavar="FILE", help="The sheet of remarks: made, or read and brought up to date."),
    ] = None,
    *,
    reading: "ReadOptions",
    library: options.LibraryOption = None,
    lang: options.LangOption = "en",
    units: options.UnitsOption = None,
    detail: options.DetailOption = None,
    project: options.ProjectOption = "",
    prepared_by: options.PreparedByOption = "",
    checked_by: options.CheckedByOption = "",
    date: options.DateOption = "",
) -> None:
    """Give a verdict on each joint of a schedule.

    Exit status: 0 every joint passes; 1 one fails; 2 a file cannot be used; 3 one is incomplete or invalid.
    """
    from ..audit.opening import open_sound_library
    from ..render.document import Document, title_block_of
    from ..render.formats import WRITERS, save
    from ..schedule.opening.open_file import load_file
    from .reviewing import exit_status, refuse_bad_outputs, review

    opened = open_sound_library(library)
    refuse_bad_outputs(output or (), WRITERS, opened, schedule)
    if record:
        from ..audit.records.record import refuse_bad_target, write_record

        refuse_bad_target(record, [schedule, *opened.source.paths()])
        if record.resolve() in [path.resolve() for path in output or ()]:
            raise WeldcodeError("audit.record_is_report", file=str(record))
    if decisions:
        from ..audit.decisions.on_disk import carry_sheet, refuse_bad_sheet

        refuse_bad_sheet(decisions, [schedule, *opened.source.paths(), *(output or ()), *filter(None, [record])])
    file = load_file(schedule)  # once, so that the record holds the very bytes that were checked
    results = review(file, opened, reading, lang, with_caveats=True)
    voice = opened.voice(lang, units or results.natural_units)
    title_block = title_block_of(project, prepared_by, checked_by, date)
    carried = None
    if decisions:
        with writing(decisions, voice):
            carried = carry_sheet(decisions, results, voice)
        for notice in carried.notices:
            tell(voice.say(notice))
    decided = carried.decisions if carried else None
    for path in output or ():
        with writing(path, voice, len(results)) as advance:
            save(Document(results, voice, title_block, advance, detail, decided, traces=not no_traces), path)
    if record:
        with writing(record, voice):
            fingerprint = write_record(record, results, file, reading, voice, title_block, decisions=decided)
    if as_json:
        from ..render.json_report import json_pieces

        # On the same screen the bar would be drawn over the text.
        with nullcontext() if sys.stdout.isatty() else writing("JSON", voice, len(results)) as advance:
            sys.stdout.writelines(
                json_pieces(results, voice, progress=advance, traces=not no_traces, decisions=decided)
            )
    else:
        from ..render.outline.decisions import decision_lines
        from ..render.text.terminal import print_summary

        print_summary(results, voice, rich_console())
        for line in decision_lines(decided, voice):
            show(line)
    tell_written([*(output or ()), *([carried.written] if carried and carried.written else [])], voice)
    if record:
        tell_written([record], voice)
        tell(voice("audit.record_fingerprint", fingerprint=fingerprint))
        tell(voice("audit.not_a_signature"))
    raise typer.Exit(exit_status(results))
