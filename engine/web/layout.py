"""The templates of reports/web, filled."""

from dataclasses import replace
from functools import lru_cache
from urllib.parse import quote, urlencode

from flask import Response, request

from ..audit.departures import cautions
from ..audit.standing import edited_codes
from ..basics.units import UNIT_SYSTEMS
from ..basics.voice import Voice
from ..library.library import Library, built_in_library
from ..render.html.mathml import mathml
from ..render.templating.templates import Templates, page_script
from . import call
from .catalogue import code_briefs


def part(name: str, voice: Voice, library: Library | None = None, /, **values: object) -> str:
    return _templates(library or call.library(), voice).render(f"web/{name}.html.j2", **values)


def page(name: str, voice: Voice, library: Library | None = None, /, **values: object) -> Response:
    asked = request.args.to_dict()
    languages = [
        {
            "id": lang,
            "name": replace(voice, lang=lang)("web.language_name"),
            "address": "?" + urlencode(asked | {"lang": lang}),
        }
        for lang in call.languages()
    ]
    said = _cautions(library or call.library(), voice)
    return Response(
        part(name, voice, library, languages=languages, folder=call.library_folder(), cautions=said, **values)
    )


def stylesheet() -> Response:
    try:
        library = call.library()
    except call.Refusal:  # the page that tells of a fault in the library needs its styles too
        library = built_in_library()
    return Response(_templates(library, Voice()).render("web/style.css.j2"), mimetype="text/css")


def report_script() -> Response:
    """Makes a calculation's links work outside the report. Scripts are never a library's own."""
    return Response(page_script(), mimetype="text/javascript")


def address(voice: Voice, path: str, /, **query: str) -> str:
    return f"{quote(path)}?{urlencode({'lang': voice.lang, **query})}"


def shared_choices(voice: Voice) -> dict[str, list[tuple[str, str]]]:
    return {
        "codes": [(code["id"], code["title"]) for code in code_briefs(call.library(), voice)],
        "units": [(system, voice(f"web.units_{system}")) for system in UNIT_SYSTEMS],
    }


@lru_cache(maxsize=24)
def _cautions(library: Library, voice: Voice) -> list[str]:
    return cautions(library, edited_codes(library), voice)


@lru_cache(maxsize=24)
def _templates(library: Library, voice: Voice) -> Templates:
    """Kept, since compiling them takes longer than checking a joint."""
    return Templates(library.source, voice, {"math": mathml, "cell_id": str})
