from typing import Annotated

import typer

from . import options
from .console import show


def clauses(
    code: Annotated[str | None, typer.Argument(help="Without one, the codes are listed.")] = None,
    library: options.LibraryOption = None,
    lang: options.LangOption = "en",
) -> None:
    """List the codes, or one code's clauses, tables, trust marks and what it does not cover."""
    from ..audit.departures import cautions
    from ..audit.opening import open_sound_library
    from ..audit.standing import edited_codes
    from ..render.text.clause_list import describe_code, list_codes

    opened = open_sound_library(library)
    voice = opened.voice(lang)
    lines = describe_code(opened.code(code), voice) if code else list_codes(opened, voice)
    said = cautions(opened, [opened.code(code).id] if code else edited_codes(opened), voice)
    show("\n".join([*lines, *(f"\n{text}" for text in said)]))
