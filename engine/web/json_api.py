"""The JSON API, version 1. docs/web.md describes it; its routes and parameters are never taken away."""

import json
from dataclasses import replace
from pathlib import Path

from flask import Blueprint, Response, abort, jsonify, request

from ..audit.records.record import write_record
from ..basics import limits
from ..render.audit.diff import diff_json, save_diff
from ..render.audit.replay import replay_json
from ..render.audit.standing import json_standing
from ..render.document import TITLE_BLOCK
from ..sizing.plan import plan_of
from ..sizing.proposals import size_joints
from . import call, downloads
from .amendment import library_workbooks, try_upload, verdict_on, worded_faults
from .catalogue import code_briefs, description
from .decisions import DECISIONS, sheet_of_decisions, with_decisions
from .records import recorded_report, replayed

api = Blueprint("api", __name__, url_prefix="/api/v1")

_FORMAT = 1
_RECORD = "record"


@api.get("/codes")
def codes() -> Response:
    call.refuse_other_parameters()
    return jsonify(format=_FORMAT, codes=code_briefs(call.library(), call.voice()))


@api.get("/codes/<name>")
def code(name: str) -> Response:
    call.refuse_other_parameters()
    found, voice = call.code_named(name), call.voice()
    return jsonify(format=_FORMAT, **description(found, voice), **json_standing(call.library(), [found.id], voice))


@api.get("/codes/<name>/template")
def template(name: str) -> Response:
    from ..render.blank_schedule.workbook import write_template

    call.refuse_other_parameters("kind")
    found, voice, kind = call.code_named(name), call.voice(), request.args.get("kind") or None
    file = f"{found.id} - {voice('web.file_blank')}{f' - {kind}' if kind and kind.isalnum() else ''}.xlsx"
    return downloads.attachment(file, lambda path: write_template(path, call.library(), found.id, voice, kind))


@api.get("/workbooks/<path:name>")
def workbook(name: str) -> Response:
    call.refuse_other_parameters()
    if name not in library_workbooks(call.library()):
        abort(404)
    content = call.library().source.files[f"tables/{name}"]
    return downloads.attachment(name.rpartition("/")[2], lambda path: path.write_bytes(content))


@api.post("/check")
def check() -> Response:
    call.refuse_other_parameters("format", "units", "detail", "traces", DECISIONS, *call.READING, *TITLE_BLOCK)
    form, file = call.choice("format", [*downloads.FORMATS, _RECORD, DECISIONS]) or "json", call.schedule()
    traces = call.choice("traces", ("yes", "no")) != "no"
    document, updated = with_decisions(replace(call.document(call.review(file)), traces=traces))
    if form == DECISIONS:
        return sheet_of_decisions(document, updated)
    if form != _RECORD:
        return downloads.report(document, form)
    results, voice, options = document.results, document.voice, call.read_options()
    headers = {}

    def write(path: Path) -> None:
        headers["Record-Fingerprint"] = write_record(
            path, results, file, options, voice, document.title_block, decisions=document.decisions
        )

    response = downloads.attachment(downloads.named_after(file.name, voice("web.file_record"), "zip"), write)
    response.headers.update(headers)
    return response


@api.post("/replay")
def replay() -> Response:
    call.refuse_other_parameters(_RECORD, "format", "units", "detail")
    file = call.upload(_RECORD, limits.FILE_BYTES)
    if file is None:
        raise call.Refusal(400, "web.no_record")
    form, found = call.choice("format", downloads.FORMATS), replayed(file)
    if form in (None, "json"):
        return Response(replay_json(found, call.voice()), mimetype="application/json")
    return recorded_report(found, str(form))


@api.post("/size")
def size() -> Response:
    from ..render.sizing.files import SUFFIXES, save_sizing

    call.refuse_other_parameters("for", "format", "units", *call.READING)
    aim = call.choice("for", plan_of(call.library()).sizes) or "leg"
    form = call.choice("format", [suffix.removeprefix(".") for suffix in SUFFIXES]) or "json"
    results = call.review(call.schedule())
    voice = call.voice(results.natural_units)
    sizing = size_joints(results, aim, voice)
    name = downloads.named_after(results.schedule.name, voice("web.file_sized"), form)
    return downloads.attachment(name, lambda path: save_sizing(sizing, voice, path))


@api.post("/diff")
def diff() -> Response | tuple[Response, int]:
    call.refuse_other_parameters("workbook", "replaces", "format", *call.READING)
    voice, form = call.voice(), call.choice("format", ("json", "html"))
    tried = try_upload(voice)
    found, faults = tried.difference, worded_faults(tried, voice)
    if found is None:
        return jsonify(
            error={"kind": "web.faulty_workbook", "message": verdict_on(tried, voice), "faults": faults}
        ), 422
    if form == "html":
        name = downloads.named_after(found.new_name, voice("web.file_changes"), form)
        return downloads.attachment(name, lambda path: save_diff(found, path))
    return jsonify(**json.loads(diff_json(found)), faults=faults)
