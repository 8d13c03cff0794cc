"""A sheet of decisions that comes with a schedule. The user's own file stays as it is: they download the new one."""

from dataclasses import replace
from pathlib import PurePath

from flask import Response, request

from ..audit.decisions.updating import Update, update
from ..basics import limits
from ..basics.voice import Voice
from ..render.document import Document
from ..render.outline.decisions import remarks_line
from . import call, downloads

DECISIONS = "decisions"


def with_decisions(document: Document) -> tuple[Document, Update | None]:
    if request.values.get(DECISIONS):
        raise call.Refusal(400, "decisions.not_a_file")
    if (file := call.upload(DECISIONS, limits.FILE_BYTES)) is None:
        return document, None
    updated = update(file, document.results, document.voice)
    return replace(document, decisions=updated.decisions), updated


def said_of(updated: Update, voice: Voice) -> list[str]:
    reminder = [voice("decisions.download_reminder")] if updated.is_changed else []
    return [remarks_line(updated.decisions, voice), *map(voice.say, updated.notices), *reminder]


def sheet_of_decisions(document: Document, updated: Update | None) -> Response:
    """A new one, or the user's under its own name, which a browser numbers rather than overwrites."""
    if updated is None:
        name = downloads.named_after(document.results.schedule.name, document.voice("decisions.file"), "xlsx")
        updated = update(name, document.results, document.voice)
    file, content = PurePath(updated.decisions.file), updated.content
    suffix = file.suffix if file.suffix.lower() == ".xlsm" else ".xlsx"
    return downloads.attachment(file.stem + suffix, lambda path: path.write_bytes(content))
