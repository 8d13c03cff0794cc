"""A record that is dropped on the page or sent to the API. It runs from its own rules, never the server's library."""

from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Response, jsonify
from markupsafe import escape

from ..audit.records.record import open_record
from ..audit.records.replay import Replay, replay
from ..audit.records.today import Today
from ..basics.errors import WeldcodeError
from ..basics.units import UNIT_SYSTEMS
from ..render.audit.diff import diff_outline
from ..render.audit.replay import replay_lines, write_again
from ..render.audit.today import today_document, today_lines
from ..render.document import DETAILS
from ..schedule.model import ScheduleFile
from . import call, downloads
from .layout import part

_MOST_JOINTS = 200


def replayed(file: ScheduleFile) -> Replay:
    return replay(open_record(file))


def recorded_report(found: Replay, form: str) -> Response:
    name = downloads.named_after(found.record.archive.name, call.voice()("web.file_report"), form)
    if found.altered or found.results is None:
        raise WeldcodeError("audit.not_written", file=name)
    return downloads.attachment(name, lambda path: _write(found, path))


def _write(found: Replay, path: Path) -> None:
    units = call.choice("units", UNIT_SYSTEMS) or found.record.contents.units
    write_again(found, path, call.voice().lang, units, call.choice("detail", DETAILS))


def replay_answer(found: Replay) -> Response:
    voice, report = call.voice(), None
    if not found.altered and found.results is not None:
        with TemporaryDirectory() as folder:
            _write(found, path := Path(folder, "report.html"))
            report = path.read_text(encoding="utf-8")
    changes = today_document(found.today, voice) if isinstance(found.today, Today) else None
    today = today_lines(found.today, voice) if found.today else []
    above = part(
        "replay",
        voice,
        lines=[line for line in replay_lines(found, voice) if line],
        reproduced=found.reproduced,
        today=today,
        changes=changes and diff_outline(changes, _MOST_JOINTS),
        formats=downloads.labelled(downloads.FORMATS, voice) if report else [],
    )
    # No colour of a pass: a record of failing joints is reproduced just as well.
    status = escape(" ".join([voice("audit.reproduced" if found.reproduced else "audit.not_reproduced"), *today[:1]]))
    return jsonify(verdict="" if found.reproduced else "fail", status=status, html=above, report=report)
