"""The pages that take files: a schedule to check, a record to replay, and an edited workbook to try."""

import csv
from pathlib import Path
from typing import cast

import numpy as np
from flask import Blueprint, Response, abort, jsonify
from markupsafe import escape

from ..audit.records.record import is_record
from ..basics import limits
from ..basics.errors import WeldcodeError
from ..basics.messages import Text
from ..basics.voice import Voice
from ..evaluation.results import Results
from ..evaluation.verdicts import Verdict
from ..explanation.joints import trace_joints
from ..forces.programs import programs_of
from ..library.blanks import blanks_of
from ..render.audit.diff import diff_html, diff_outline
from ..render.document import TITLE_BLOCK
from ..render.html.report import html_report
from ..render.text.terminal import counts_line
from ..schedule.accounting.told import all_headers
from ..schedule.columns.answers import TYPED
from ..schedule.seen import columns_of_refused
from ..sizing.plan import plan_of
from . import call, downloads
from .amendment import library_workbooks, try_upload, verdict_on, worded_faults
from .catalogue import manifests
from .column_panel import column_panel
from .decisions import said_of, with_decisions
from .failures import answer_failure
from .layout import page, part, shared_choices
from .page_words import in_page_words, notices
from .records import recorded_report, replay_answer, replayed

upload_pages = Blueprint("uploads", __name__)

_MOST_FAULTY_ROWS = 100
_MEGABYTES = {
    "schedule": limits.FILE_BYTES // limits.MEGABYTE,
    "workbook": limits.LIBRARY_FILE_BYTES // limits.MEGABYTE,
}


@upload_pages.get("/")
def schedule_page() -> Response:
    voice = call.voice()
    return page(
        "schedule",
        voice,
        **shared_choices(voice),
        limits=_MEGABYTES,
        title_block=TITLE_BLOCK,
        programs=[(key, voice.show(one.title)) for key, one in programs_of(call.library()).items()],
        blank_kinds=_blank_kinds(voice),
        with_examples=[code_id for code_id, manifest in manifests(call.library()).items() if manifest.example],
    )


def _blank_kinds(voice: Voice) -> dict[str, dict[str, str]]:
    blanks = blanks_of(call.library().source)
    return {
        code_id: {name: voice.text(cast(Text, kind.title)) for name, kind in blanks.kinds_under(code_id).items()}
        for code_id in call.library().code_ids
    }


@upload_pages.get("/parts/example/<name>")
def example(name: str) -> Response:
    code = call.code_named(name)
    rows = [{**row, "code": code.id} for row in code.example]

    def write(path: Path) -> None:
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(header for row in rows for header in row)))
            writer.writeheader()
            writer.writerows(rows)

    return downloads.attachment(f"{code.id} - {call.voice()('web.file_example')}.csv", write)


@upload_pages.post("/parts/review")
def review() -> Response:
    if is_record(file := call.schedule()):
        return replay_answer(replayed(file))
    try:
        document = call.document(call.review(file))
    except WeldcodeError as error:
        if not TYPED.search(str(error)):
            raise
        seen = columns_of_refused(file, call.library(), call.read_options())
        panel = column_panel(seen, all_headers(call.library()).fields.values(), [error.message], call.voice())
        return answer_failure(error, columns=panel)
    document, updated = with_decisions(document)
    results, voice = document.results, document.voice
    verdict = Verdict(results.verdicts.max(initial=Verdict.PASS if len(results) else Verdict.INCOMPLETE)).word
    schedule, library = results.schedule, results.library
    held = [question for question, _ in schedule.doubts.values()]
    questions = [notice for notice in schedule.notices if notice in held or TYPED.search(voice.say(notice))]
    fields = [field for code in (library.common, *results.codes.values()) for field in code.fields.values()]
    fields += [column.field for column in schedule.seen if column.field]
    above = part(
        "review",
        voice,
        problems=_problems(results, voice),
        notices=notices(schedule, voice, but=questions),
        carried=said_of(updated, voice) if updated else [],
        formats=downloads.labelled(downloads.FORMATS, voice),
        aims=[(aim, voice.text(voice.topic("web").get(f"aim_{aim}")) or aim) for aim in plan_of(call.library()).sizes],
    )
    status = part("status", voice, verdict=verdict, text=counts_line(results, voice))
    return jsonify(
        verdict=verdict,
        status=status,
        html=above,
        columns=column_panel(schedule.seen, fields, questions, voice),
        report=html_report(document),
    )


@upload_pages.post("/parts/replay.<form>")
def replayed_report(form: str) -> Response:
    return recorded_report(replayed(call.schedule()), form) if form in downloads.FORMATS else abort(404)


@upload_pages.get("/amend")
def amend_page() -> Response:
    voice = call.voice()
    workbooks = [(name, name) for name in library_workbooks(call.library())]
    return page("amend", voice, **shared_choices(voice), limits=_MEGABYTES, workbooks=workbooks)


@upload_pages.post("/parts/amendment")
def amendment() -> Response:
    voice = call.voice()
    tried = try_upload(voice)
    found, said = tried.difference, [verdict_on(tried, voice)]
    changed, effects = bool(found and found.diff.changes), found and found.diff.effects
    if found:
        said += diff_outline(found, most_joints=0)["summary"]
        said += [voice("web.add_schedule")] if changed and not effects else []
    above = part(
        "amendment",
        voice,
        faults=worded_faults(tried, voice),
        sound=found is not None,
        changed=changed,
        notices=notices(effects.new.schedule, voice) if effects else [],
        replaces=tried.replaces,
        folder=call.library_folder(),
    )
    report = diff_html(found) if found and changed else None
    status = escape(" ".join(line.rstrip(".") + "." for line in said))
    return jsonify(verdict="" if found else "fail", status=status, html=above, report=report)


def _problems(results: Results, voice: Voice) -> dict[str, object]:
    rows = np.flatnonzero(results.verdicts == Verdict.INVALID)
    schedule = results.schedule
    headers = {name: schedule.original.columns[place] for name, place in schedule.headers.items()}
    found = [
        {
            "cell": in_page_words(problem.cell or "", voice),
            "id": joint.id,
            "field": headers.get(problem.field or "", problem.field or ""),
            "text": in_page_words(problem.text, voice),
        }
        for joint in trace_joints(results, voice, rows[:_MOST_FAULTY_ROWS])
        for problem in joint.problems
    ]
    return {"rows": found, "left": len(rows[_MOST_FAULTY_ROWS:])}
