from pathlib import Path
from typing import Annotated

import typer

from ..basics.errors import WeldcodeError
from ..basics.voice import Voice
from . import options
from .console import show


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A folder that holds no library yet.")],
    lang: options.LangOption = "en",
) -> None:
    """Copy the built-in tables, rulesets and report templates to a folder, to edit them."""
    from ..library.folders import CONFIRMATIONS, parts_of, write_members
    from ..library.releases import this_release
    from ..library.source import Source, built_in_files
    from ..library.storage import members_of

    if parts_of(folder).keys() - {CONFIRMATIONS}:
        raise WeldcodeError("explain.library_exists", folder=str(folder))
    write_members(folder, {}, members_of(Source(built_in_files(), base=this_release())))
    (folder / CONFIRMATIONS).mkdir(exist_ok=True)
    show(Voice(lang)("explain.library_made", folder=str(folder)))
