"""What one request asks for. The page and the API take the same parameters."""

from collections.abc import Collection, Mapping
from pathlib import PureWindowsPath

from flask import current_app, g, request

from ..basics import limits
from ..basics.built_in import LANGUAGES
from ..basics.errors import WeldcodeError
from ..basics.units import UNIT_SYSTEMS
from ..basics.voice import Voice
from ..basics.words import printable
from ..evaluation.results import Results, evaluate
from ..forces.read import read_joints
from ..library.library import Library
from ..library.model import Code
from ..render.document import DETAILS, TITLE_BLOCK, Document
from ..schedule.columns.answers import read_answers, saved_answers
from ..schedule.model import ReadOptions, ScheduleFile
from ..schedule.settings import read_settings

READING = ("schedule", "code", "sheet", "set", "encoding", "decimal", "column", "reading", "forces", "program", "cases")


class Refusal(WeldcodeError):
    """An error of the request itself, not of a file that it brings."""

    def __init__(self, status: int, key: str, /, **values: object) -> None:
        super().__init__(key, **values)
        self.status = status


def library() -> Library:
    """The same one throughout a request."""
    if "library" not in g:
        try:
            g.library = current_app.config["SHELF"].library()
        except WeldcodeError as error:
            raise Refusal(503, error.message.key, **error.message.values) from error
    found: Library = g.library
    return found


def library_folder() -> str:
    return str(current_app.config["SHELF"].folder or "")


def text(name: str) -> str | None:
    given = {value for value in request.values.getlist(name) if value}
    if len(given) > 1:
        raise Refusal(400, "web.given_twice", name=name)
    return next(iter(given), None)


def choice(name: str, choices: Collection[str]) -> str | None:
    given = text(name)
    if given and given not in choices:
        raise Refusal(400, "web.not_a_choice", name=name, given=given, choices=list(choices))
    return given


def refuse_other_parameters(*known: str) -> None:
    """A misspelt parameter must not be dropped in silence."""
    known = ("lang", *known)
    for name in (*request.values, *request.files):
        if name not in known:
            raise Refusal(400, "web.unknown_parameter", name=name, known=known)


def languages() -> tuple[str, ...]:
    """A library's own language is offered if the page was started in it."""
    return tuple(dict.fromkeys((*LANGUAGES, current_app.config["LANGUAGE"] or LANGUAGES[0])))


def language() -> str:
    """Never an error, since errors are worded in it."""
    wishes = (request.args.get("lang"), current_app.config["LANGUAGE"], request.accept_languages.best_match(LANGUAGES))
    return next((lang for lang in wishes if lang in languages()), LANGUAGES[0])


def voice(units: str = "si") -> Voice:
    return library().voice(choice("lang", languages()) or language(), choice("units", UNIT_SYSTEMS) or units)


def code_named(name: str) -> Code:
    if library().find_code(name) is None:
        raise Refusal(404, "rulesets.unknown_code", code=name, codes=library().code_ids)
    return library().code(name)


def upload(name: str, limit: int) -> ScheduleFile | None:
    if len(files := uploads(name, limit)) > 1:
        raise Refusal(400, "web.given_twice", name=name)
    return next(iter(files), None)


def uploads(name: str, limit: int) -> list[ScheduleFile]:
    files = []
    for sent in (file for file in request.files.getlist(name) if file.filename):
        files.append(ScheduleFile(printable(PureWindowsPath(sent.filename or "").name) or name, sent.read(limit + 1)))
        limits.refuse_large(files[-1].name, len(files[-1].content), limit)
    return files


def schedule() -> ScheduleFile:
    if request.is_json:
        return ScheduleFile("schedule.json", request.get_data())
    if file := upload("schedule", limits.FILE_BYTES):
        return file
    raise Refusal(400, "web.no_schedule")


def _lines(name: str) -> list[str]:
    return [line for given in request.values.getlist(name) for line in given.splitlines() if line.strip()]


def read_options() -> ReadOptions:
    """Made once in a request, since an upload can be read only once."""
    if "options" not in g:
        code, reading = text("code"), upload("reading", limits.MEGABYTE)
        if text("reading"):
            raise Refusal(400, "schedule.not_a_reading", file="reading")
        if any(request.values.getlist("forces")):
            raise Refusal(400, "forces.not_a_file")
        forces = tuple(uploads("forces", limits.FILE_BYTES))
        try:
            g.options = ReadOptions(
                code=code and library().code(code).id,
                sheet=text("sheet"),
                defaults=read_settings(_lines("set")),
                encoding=text("encoding"),
                decimal=choice("decimal", (".", ",")),
                columns=read_answers(_lines("column")),
                saved_columns=saved_answers(reading) if reading else {},
                forces=forces,
                program=text("program"),
                cases=tuple(_lines("cases")),
            )
        except Refusal:
            raise
        except WeldcodeError as error:
            raise Refusal(400, error.message.key, **error.message.values) from error
    options: ReadOptions = g.options
    return options


def review(file: ScheduleFile) -> Results:
    return evaluate(read_joints(file, library(), read_options()), library())


def document(results: Results) -> Document:
    title_block: Mapping[str, str] = {name: text(name) or "" for name in TITLE_BLOCK}
    return Document(results, voice(results.natural_units), title_block, detail=choice("detail", DETAILS))
