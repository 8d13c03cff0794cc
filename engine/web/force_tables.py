"""Tables of member forces on the page, which may be dropped together with their schedule."""

from flask import Blueprint, Response, jsonify

from ..basics import limits
from ..forces.misplaced import is_force_table
from ..schedule.opening.stamp import is_sheet_of_decisions
from . import call

force_tables = Blueprint("force_tables", __name__)


@force_tables.post("/parts/sorting")
def sorting() -> Response:
    """Which of some files is the schedule and which the sheet of decisions, by their places; the rest are forces."""
    files = call.uploads("files", limits.FILE_BYTES)
    sheet = next((place for place, file in enumerate(files) if is_sheet_of_decisions(file.content)), None)
    others = [place for place, file in enumerate(files) if place != sheet and not is_force_table(file, call.library())]
    if len(others) > 1:
        raise call.Refusal(400, "forces.which_schedule", files=[files[place].name for place in others])
    return jsonify(schedule=next(iter(others), None), decisions=sheet)
