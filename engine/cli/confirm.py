from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from . import options
from .console import progress, show

if TYPE_CHECKING:
    from ..schedule.model import ReadOptions

SheetOption = Annotated[
    list[Path],
    typer.Option(
        "--output",
        "-o",
        metavar="FILE.xlsx",
        help="The sheet. One that was begun keeps its answers.",
        show_default=False,
    ),
]
AllOption = Annotated[bool, typer.Option("--all", help="Also what only warnings and remarks rest on.")]


@options.reads_schedule()
def confirm(
    schedule: options.ScheduleArgument,
    output: SheetOption,
    everything: AllOption = False,
    *,
    reading: "ReadOptions",
    library: options.LibraryOption = None,
    lang: options.LangOption = "en",
) -> None:
    """List the cells and clauses that these verdicts rest on, for an engineer to hold against the standard."""
    from ..audit.opening import open_sound_library
    from ..render.confirming.workbook import refuse_bad_target, summary, write_confirmations
    from .delivery import tell_written
    from .reviewing import review

    opened = open_sound_library(library)
    for path in output:
        refuse_bad_target(path, opened, [schedule])
    results = review(schedule, opened, reading, lang)
    voice = opened.voice(lang, results.natural_units)
    for path in output:
        with progress(voice("confirming.trying")):
            tally = write_confirmations(path, results, voice, everything=everything)
        show("\n".join(summary(tally, path, voice)))
    tell_written(output, voice)
