from pathlib import Path
from typing import Annotated

import typer

from ..basics.errors import WeldcodeError
from . import options
from .console import show


def template(
    file: Annotated[Path, typer.Argument(metavar="FILE.xlsx", help="A workbook that does not exist yet.")],
    code: Annotated[
        str | None, typer.Option("--code", metavar="CODE", help="Without it, each row names its own code.")
    ] = None,
    kind: Annotated[
        str | None,
        typer.Option("--kind", metavar="KIND", help="The columns and sketch of one kind of joint, such as lap or tee."),
    ] = None,
    forces: options.ForcesOption = None,
    program: options.ProgramOption = None,
    library: options.LibraryOption = None,
    lang: options.LangOption = "en",
    units: options.UnitsOption = None,
) -> None:
    """Write a blank schedule, with drop-downs, units, help and an example.

    With --forces it has a row for each section of the model, with its members.
    """
    from ..audit.opening import open_followed
    from ..library.blanks import blanks_of
    from ..render.blank_schedule.workbook import write_template
    from ..schedule.model import ReadOptions
    from ..schedule.opening.open_file import load_file

    if file.exists():
        raise WeldcodeError("template.exists", file=str(file))
    opened = open_followed(library)
    voice = opened.voice(lang, units or "si")
    frame = ReadOptions(forces=tuple(map(load_file, forces)), program=program) if forces else None
    write_template(file, opened, code, voice, kind, frame)
    given = " ".join(f"--forces {path}" for path in forces or ())
    show(voice("forces.template_written" if forces else "template.written", file=str(file), forces=given))
    if code and not kind and (kinds := blanks_of(opened.source).kinds_under(opened.code(code).id)):
        show(voice("template.kinds", kinds=list(kinds)))
