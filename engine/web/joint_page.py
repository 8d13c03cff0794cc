"""Checking one joint as it is typed."""

import json
from collections.abc import Mapping

import numpy as np
from flask import Blueprint, Response, abort, jsonify, request

from ..basics.units import UNIT_SYSTEMS
from ..basics.voice import Voice
from ..basics.words import in_sentence
from ..library.model import Code
from ..render.document import Document
from ..render.html.report import html_joint
from ..render.outline.outline import lines_of
from ..schedule.cells.filling import IDENTITY
from . import call, downloads, form
from .catalogue import brief, code_briefs
from .examples import everyday_joints
from .joint import TypedJoint, check_joint, in_units
from .layout import address, page, part, shared_choices
from .page_words import notices
from .relevance import KIND
from .series import series_of

joint_page = Blueprint("joint", __name__)

_SETTINGS = ("lang", "code", "units", "typed_in")
_NOTES = ("pdf", "docx", "html")


@joint_page.get("/joint")
def whole_page() -> Response:
    if not call.text("code"):
        voice = call.voice()
        codes = code_briefs(call.library(), voice)
        found = [{**code, "address": address(voice, "/joint", code=code["id"])} for code in codes]
        return page("codes", voice, purpose="joint", codes=found)
    joint, voice = _typed()
    code = joint.block.code
    return page(
        "joint",
        voice,
        **shared_choices(voice),
        code=brief(code.id, code, voice),
        chosen_units=voice.units,
        sections=form.sections(joint, voice),
        answer=json.dumps(_answer(joint, voice), ensure_ascii=False),
        examples=_examples(code, voice),
        everyday=[
            {"title": voice(f"web.example_{name}"), "address": _opening(code, cells, voice)}
            for name, cells in everyday_joints(code).items()
        ],
        blank=address(voice, "/joint", code=code.id, units=voice.units),
        formats=downloads.labelled(_NOTES, voice),
    )


@joint_page.get("/parts/joint")
def answer() -> Response:
    return jsonify(_answer(*_typed()))


@joint_page.get("/parts/reasons")
def reasons() -> Response:
    """Apart from the verdict, which would otherwise wait for the sketch, the formulas and the search for a fix."""
    joint, voice = _typed()
    said = notices(joint.results.schedule, voice)
    if joint.cells and not joint.invalid:
        return Response(part("notices", voice, notices=said) + html_joint(joint.results, voice, 0))
    # The form shows a problem beside its field; here it would be named by a cell that the user never saw.
    said += [problem.text for problem in joint.problems if not problem.field]
    return Response(part("notices", voice, notices=said if joint.cells else [voice("web.first_step")]))


@joint_page.get("/parts/series/<field>")
def series(field: str) -> Response:
    """Apart from the page, which a catalogue would make several times as heavy."""
    code = call.code_named(call.text("code") or "")
    return jsonify(list(series_of(code, field).items())) if field in code.fields else abort(404)


@joint_page.get("/parts/joint.<suffix>")
def note(suffix: str) -> Response:
    joint, voice = _typed()
    return downloads.report(Document(joint.results, voice), suffix) if suffix in _NOTES else abort(404)


def _typed() -> tuple[TypedJoint, Voice]:
    code, voice = call.code_named(call.text("code") or ""), call.voice()
    cells = {name: text for name in request.args if name not in _SETTINGS and (text := (call.text(name) or "").strip())}
    if typed_in := call.choice("typed_in", UNIT_SYSTEMS):
        cells = in_units(code, cells, voice, typed_in)
    return check_joint(call.library(), code, cells, voice), voice


def _answer(joint: TypedJoint, voice: Voice) -> dict[str, object]:
    results, code, fields = joint.results, joint.block.code, form.states(joint, voice)
    (line,) = lines_of(results, voice, np.arange(1))
    faulty = [name for name, state in fields.items() if state["problem"] and name in code.fields]
    asked = [(name, in_sentence(voice.text(code.fields[name].title))) for name in (*faulty, *joint.block.missing)]
    if asked and line.verdict != "fail":
        reason = ""
    elif failed := joint.failed:
        reason = voice("trace.row_fail", checks=[*map(in_sentence, failed)])
    else:
        reason = line.reason or ", ".join(filter(None, (line.check, line.ref)))
    return {
        "fields": fields,
        "verdict": part("verdict", voice, line=line, asked=asked, reason=reason),
    }


def _examples(code: Code, voice: Voice) -> list[dict[str, str]]:
    found = []
    for number, example in enumerate(code.example, start=1):
        kinds = {example.get(name, ""): code.fields[name].choices for name in KIND}
        labels = [voice.text(choices[word].label) for word, choices in kinds.items() if word in choices]
        found.append({"title": f"{number}. {', '.join(labels)}", "address": _opening(code, example, voice)})
    return found


def _opening(code: Code, example: Mapping[str, str], voice: Voice) -> str:
    cells = {name: text for name, text in in_units(code, example, voice).items() if name not in IDENTITY}
    return address(voice, "/joint", code=code.id, units=voice.units, **cells)
