"""The templates of a library's reports/ folder, filled in one voice."""

import hashlib
import traceback
from base64 import b64encode
from collections.abc import Callable, Mapping
from typing import Any

from jinja2 import FunctionLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from markupsafe import Markup

from ...basics.errors import WeldcodeError
from ...basics.messages import Location, undecodable
from ...basics.voice import Voice
from ...library.source import Source, built_in_files
from .sandbox import SECONDS, Exhausted, Sandbox

_FOLDER = "reports/"
_SCRIPT = "reports/html/page.js"
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'"


class Templates:
    """Templates are named from reports/, and may call `t("topic.key", gap=…)` and read `lang`.

    Every value that they print is escaped: as HTML, or by `escape` for another kind of markup.
    """

    def __init__(
        self,
        source: Source,
        voice: Voice,
        filters: Mapping[str, Callable[..., Any]] | None = None,
        escape: Callable[[Any], str] | None = None,
    ) -> None:
        self._source, self._lang = source, voice.lang
        foreign = any(
            path.startswith(_FOLDER) and not path.endswith(".yaml") and content != built_in_files().get(path)
            for path, content in source.laid_over.items()
        )
        self._sandbox = Sandbox(
            foreign,
            loader=FunctionLoader(self._load),
            autoescape=escape is None,
            finalize=escape,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        self._sandbox.filters.update(filters or {})
        self._sandbox.globals |= {"t": lambda key, /, **values: voice(key, **values), "lang": voice.lang}

    def render(self, name: str, /, **values: object) -> str:
        self._sandbox.restart()
        try:
            return self._sandbox.get_template(name).render(values)
        except WeldcodeError:
            raise
        except Exception as error:  # a template can raise anything that Python can
            raise _fault(error, name) from error

    def page(self, name: str, /, **values: object) -> str:
        """A template that extends html/page.html.j2, as a page that loads nothing and runs only our own script."""
        policy = f"{_POLICY}; script-src 'sha256-{script_digest()}'"
        opening = (
            f'<!doctype html>\n<html lang="{self._lang}">\n<head>\n<meta charset="utf-8">\n'
            f'<meta http-equiv="Content-Security-Policy" content="{policy}">\n'
        )
        return opening + self.render(name, script=Markup(page_script()), **values)

    def _load(self, name: str) -> tuple[str, str, None] | None:
        path = _FOLDER + name
        # A record holds rules and tables, but need not hold the templates.
        content = self._source.files.get(path, built_in_files().get(path))
        if content is None:
            return None
        try:
            return content.decode("utf-8-sig"), path, None
        except UnicodeDecodeError as error:
            where = undecodable(path, error)
            raise WeldcodeError("report.template_encoding", where=where) from error


def page_script() -> str:
    return built_in_files()[_SCRIPT].decode().replace("\r\n", "\n")


def script_digest() -> str:
    """What a content policy needs to let the pages' script run."""
    return b64encode(hashlib.sha256(page_script().encode()).digest()).decode()


def _fault(error: Exception, name: str) -> WeldcodeError:
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.startswith(_FOLDER)]
    where = Location(frames[-1].filename, frames[-1].lineno) if frames else Location(_FOLDER + name)
    if isinstance(error, TemplateSyntaxError):
        where = Location(_FOLDER + (error.name or name), error.lineno)
    if isinstance(error, Exhausted | RecursionError | MemoryError):
        return WeldcodeError("report.template_endless", where=where, seconds=SECONDS)
    if isinstance(error, TemplateNotFound):
        return WeldcodeError("report.template_missing", where=where, name=error.name)
    return WeldcodeError("report.template_fault", where=where, detail=getattr(error, "message", None) or repr(error))
