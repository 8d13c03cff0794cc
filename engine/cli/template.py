from dataclasses import replace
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
    library: options.LibraryOption = None,
    lang: options.LangOption = "en",
) -> None:
    """Write a blank schedule, with drop-downs, units, help and an example."""
    from ..audit.opening import open_followed
    from ..render.blank_schedule.workbook import write_template

    if file.exists():
        raise WeldcodeError("template.exists", file=str(file))
    opened = open_followed(library)
    voice = opened.voice(lang)
    if code:
        write_template(file, opened.code(code), voice)
    else:
        rows = [{"code": name, **row} for name in opened.code_ids for row in opened.code(name).example[:1]]
        shared = [row for row in rows if row.keys() <= opened.common.fields.keys()]
        example = tuple({**row, "id": f"W{number}"} for number, row in enumerate(shared, 1))
        write_template(file, replace(opened.common, example=example), voice, opened.code_ids)
    show(voice("template.written", file=str(file)))
