"""Every error as a status and a sentence: JSON for programs and scripts, a page for a person."""

from flask import Response, current_app, jsonify, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed

from ..basics import limits
from ..basics.errors import WeldcodeError
from ..basics.messages import Message, message
from ..basics.voice import Voice
from ..library.library import built_in_library
from . import call
from .layout import page
from .page_words import OPTION, in_page_words

_TOO_LARGE = ("files.too_large", "files.unpacks_too_large", "schedule.no_memory")
_HTTP = {404: "web.not_found", 405: "web.wrong_method", 413: "web.too_large"}


def answer_failure(error: Exception, columns: str | None = None) -> Response:
    """`columns` is the panel in which the user can answer it."""
    status, found = _judge(error)
    voice = Voice(call.language())  # not the library's own wording, which may be what is at fault
    said = voice.say(found)
    if request.path.startswith("/api/") or status == 403:
        response = jsonify(error={"kind": found.key, "message": OPTION.sub(r"`\1`", said)})
    elif request.path.startswith("/parts/"):
        option, sheets = OPTION.search(said), found.values.get("sheets")
        hints = {
            "option": option and option[1],
            "sheets": sheets if isinstance(sheets, list) else [],
            "columns": columns,
        }
        said = voice("web.choose_code", **found.values) if found.key == "schedule.no_code" else said
        response = jsonify(error={"kind": found.key, "message": in_page_words(said, voice), **hints})
    else:
        response = page("failure", voice, built_in_library(), message=in_page_words(said, voice))
    response.status_code = status
    if isinstance(error, MethodNotAllowed):
        response.allow.update(error.valid_methods or ())
    return response


def _judge(error: Exception) -> tuple[int, Message]:
    if isinstance(error, call.Refusal):
        return error.status, error.message
    if isinstance(error, WeldcodeError):
        return 413 if error.message.key in _TOO_LARGE else 422, error.message
    if isinstance(error, HTTPException) and error.code:
        if error.code == 413 and (request.content_length or limits.FILE_BYTES) < limits.FILE_BYTES:
            return 413, message("web.form_too_large")
        key = _HTTP.get(error.code, "web.bad_request")
        return error.code, message(key, method=request.method, limit=limits.FILE_BYTES // limits.MEGABYTE)
    if isinstance(error, MemoryError):
        return 413, message("schedule.no_memory", file=request.path)
    if isinstance(error, OSError):  # such as a full disk, under a download or a large upload
        return 500, message("web.disk_fault", cause=error.strerror or str(error))
    current_app.logger.error("%s %s", request.method, request.path, exc_info=error)
    return 500, message("web.own_fault")
