"""The sheet of cells and clauses to confirm, as a download."""

from flask import Blueprint, Response

from . import call, downloads

confirming = Blueprint("confirming", __name__, url_prefix="/api/v1")


@confirming.post("/confirm")
def confirm() -> Response:
    from ..render.confirming.workbook import write_confirmations

    call.refuse_other_parameters("all", "units", *call.READING)
    everything = call.choice("all", ("yes", "no")) == "yes"
    results = call.review(call.schedule())
    voice = call.voice(results.natural_units)
    name = downloads.named_after(results.schedule.name, voice("confirming.file"), "xlsx")
    return downloads.attachment(name, lambda path: write_confirmations(path, results, voice, everything=everything))
