from pathlib import Path
from typing import Annotated

import typer

from ..basics.voice import Voice
from . import options
from .console import FINE, FOUND, progress, rich_console, show, tell
from .delivery import writing


def replay(
    context: typer.Context,
    record: Annotated[Path, typer.Argument(help="A file that check --record wrote.", show_default=False)],
    output: options.OutputOption = None,
    as_json: options.JsonOption = False,
    lang: options.LangOption = "en",
    units: options.UnitsOption = None,
    detail: options.DetailOption = None,
) -> None:
    """Reproduce a recorded review, and name whatever was altered or now comes out differently.

    It then names the joints that today's rules judge otherwise, which does not change the exit status.

    Reports are in the recorded language and units, unless others are given.

    Exit status: 0 reproduced; 1 not reproduced; 2 the record cannot be read.
    """
    from ..audit.records.record import open_record
    from ..audit.records.replay import replay as make_again
    from ..render.audit.replay import replay_json, replay_lines, write_again
    from ..render.audit.today import print_today
    from ..render.formats import WRITERS
    from .reviewing import refuse_bad_outputs

    opened, voice = open_record(record), Voice(lang)  # not the record's own wording, which could say anything
    refuse_bad_outputs(output or (), WRITERS, opened.library, record)
    with progress(voice("explain.checking")):
        found = make_again(opened)
    if as_json:
        print(replay_json(found, voice))
    else:
        show("\n".join(replay_lines(found, voice)))
        print_today(found.today, voice, rich_console())
    source = context.get_parameter_source("lang")
    report_lang = lang if source and source.name == "COMMANDLINE" else opened.contents.lang
    for path in output or ():
        if found.altered or found.results is None:
            tell(voice("audit.not_written", file=path))
            continue
        with writing(path, voice):
            misfit = write_again(found, path, report_lang, units or opened.contents.units, detail)
        if misfit:
            tell(voice("audit.templates_misfit", cause=misfit.message))
        tell(voice("explain.wrote" if found.reproduced else "audit.wrote_different", file=path))
    raise typer.Exit(FINE if found.reproduced else FOUND)
