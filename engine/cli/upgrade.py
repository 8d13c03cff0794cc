from pathlib import Path
from typing import Annotated

import typer

from ..basics.voice import Voice
from . import options
from .console import FINE, FOUND, progress, show

KeepOption = Annotated[
    list[str] | None, typer.Option("--keep", metavar="N|all", help="Settle a conflict: keep your version.")
]
TakeOption = Annotated[
    list[str] | None, typer.Option("--take", metavar="N|all", help="Settle a conflict: take the release's version.")
]


def upgrade(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Your library.", show_default=False)],
    keep: KeepOption = None,
    take: TakeOption = None,
    as_json: options.JsonOption = False,
    lang: options.LangOption = "en",
) -> None:
    """Rewrite a library for this release, with your edits, and keep a copy of the old one beside it.

    Exit status: 0 nothing is left to do; 1 something is undecided or out of date; 2 the library cannot be used.
    """
    from ..audit.following.upgrade import upgrade as rewrite
    from ..render.audit.upgrade import upgrade_json, upgrade_lines

    voice = Voice(lang)
    keep, take = ([name.strip().lower() for each in given or () for name in each.split(",")] for given in (keep, take))
    with progress(voice("explain.writing", file=folder)):
        done = rewrite(folder, keep, take)
    show(upgrade_json(done, voice) if as_json else "\n".join(upgrade_lines(done, folder, voice)))
    raise typer.Exit(FINE if done.is_settled else FOUND)
