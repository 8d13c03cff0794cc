import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from . import options
from .console import FINE, FOUND, progress, rich_console, tell

if TYPE_CHECKING:
    from ..schedule.model import ReadOptions

CodesOption = Annotated[
    list[str] | None, typer.Option("--code", metavar="CODE", help="A code to compare; give two or more.")
]
SettingsOption = Annotated[
    list[str] | None,
    typer.Option(
        "--set",
        metavar="[CODE:]FIELD=VALUE",
        help="A value for blank cells; with CODE, the value of every row under that code alone.",
    ),
]
FilesOption = Annotated[
    list[Path] | None, typer.Option("--output", "-o", metavar="FILE", help="A file to write: .html, .xlsx or .json.")
]


@options.reads_schedule(code=None, settings=SettingsOption)
def compare(
    schedule: options.ScheduleArgument,
    codes: CodesOption = None,
    output: FilesOption = None,
    as_json: options.JsonOption = False,
    *,
    reading: "ReadOptions",
    library: options.LibraryOption = None,
    lang: options.LangOption = "en",
    units: options.UnitsOption = None,
) -> None:
    """Check the same joints under several codes, and name the clauses that make the difference.

    A column headed "CODE: header", such as "en-1993-1-8: steel", holds under that code alone.

    Exit status: 0 all pass under every code; 1 one fails under some code; 2 a file cannot be used; 3 one is incomplete
    or invalid.
    """
    from ..audit.opening import open_sound_library
    from ..comparison.comparison import compare as compare_codes
    from ..render.comparison.files import WRITERS, comparison_json, save_comparison
    from ..render.comparison.terminal import print_comparison
    from ..schedule.opening.open_file import load_file
    from .delivery import files_written
    from .reviewing import exit_status, refuse_bad_outputs

    opened, names = open_sound_library(library), codes or []
    refuse_bad_outputs(output or (), WRITERS, opened, schedule)
    with progress(opened.voice(lang)("explain.checking"), len(names)) as advance:
        comparison = compare_codes(load_file(schedule), opened, names, reading, advance)
    voice = opened.voice(lang, units or comparison.reviews[0].natural_units)
    for notice in comparison.notices:
        tell(voice.say(notice))
    with files_written(output or (), voice, partial(save_comparison, comparison, voice)):
        if as_json:
            sys.stdout.writelines(comparison_json(comparison, voice))
        else:
            print_comparison(comparison, voice, rich_console())
    statuses = {exit_status(review) for review in comparison.reviews}
    raise typer.Exit(FOUND if FOUND in statuses else max(statuses, default=FINE))
