"""Two revisions compared, on the page and in the JSON API."""

from flask import Blueprint, Response, jsonify, request
from markupsafe import escape

from ..audit.revisions.revision import Revision
from ..audit.revisions.submission import record_or_schedule, submissions
from ..basics import limits
from ..basics.units import UNIT_SYSTEMS
from ..forces.programs import programs_of
from ..render.audit.revision import RevisionDocument, revision_document, revision_html
from ..render.audit.revision_files import save_revision
from . import call, downloads
from .layout import page, part, shared_choices
from .page_words import in_page_words

revisions = Blueprint("revisions", __name__)

_SIDES = ("old", "new")


def _compared() -> RevisionDocument:
    files = [file for name in _SIDES if (file := call.upload(name, limits.FILE_BYTES))]
    if len(files) < len(_SIDES):
        raise call.Refusal(400, "revisions.both_needed")
    if request.values.get("old_forces"):
        raise call.Refusal(400, "forces.not_a_file")
    sides = [(file.name, record_or_schedule(file)) for file in files]
    old_forces = tuple(call.uploads("old_forces", limits.FILE_BYTES))
    revision = Revision(*submissions(sides, call.library(), call.read_options(), old_forces))
    return revision_document(revision, call.voice().lang, call.choice("units", UNIT_SYSTEMS))


@revisions.get("/revisions")
def revisions_page() -> Response:
    voice = call.voice()
    programs = [(key, voice.show(one.title)) for key, one in programs_of(call.library()).items()]
    megabytes = {"schedule": limits.FILE_BYTES // limits.MEGABYTE}
    return page("revisions", voice, **shared_choices(voice), limits=megabytes, programs=programs)


@revisions.post("/parts/revisions")
def answer() -> Response:
    document, voice = _compared(), call.voice()
    shown = document.revision.differs or bool(document.asides)
    above = part("revision", voice, shown=shown, notices=[in_page_words(each, voice) for each in document.notices])
    status = escape(" ".join(document.summary))
    return jsonify(verdict="", status=status, html=above, report=revision_html(document) if shown else None)


@revisions.post("/api/v1/revisions")
def download() -> Response:
    call.refuse_other_parameters(*_SIDES, "old_forces", "format", "units", *call.READING[1:])
    form = call.choice("format", ("json", "html")) or "json"
    document = _compared()
    name = downloads.named_after(document.revision.new.name, document.voice("web.file_changes"), form)
    return downloads.attachment(name, lambda path: save_revision(document, path))
