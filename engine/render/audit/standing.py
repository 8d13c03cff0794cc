"""Whatever of a library is out of date or undecided, as JSON and as a column."""

from collections.abc import Collection, Iterable
from typing import Any

from ...audit.departures import code_cautions, out_of_date
from ...audit.diff.change_text import describe
from ...audit.standing import standing_of
from ...basics.arrays import Objects
from ...basics.voice import Voice
from ...evaluation.results import Results
from ...library.base import Conflict
from ...library.library import Library
from ...schedule.grid import objects


def json_standing(
    library: Library, code_ids: Collection[str], voice: Voice, undecided: Iterable[Conflict] | None = None
) -> dict[str, Any]:
    """Without `undecided`, the conflicts of these codes."""
    standings = [standing_of(library, code_id) for code_id in code_ids]
    if undecided is None:
        undecided = dict.fromkeys(conflict for standing in standings for conflict in standing.undecided)
    names = ("number", "kind", "file", "about", "was", "yours", "release")
    return {
        "out_of_date": [
            {
                "code": standing.code,
                "release": standing.release,
                "reason": voice.text(standing.reason) or None,
                "lacks": [describe(change, voice).line for change in standing.lacks],
                "text": out_of_date(library, [standing.code], voice)[0],
            }
            for standing in standings
            if standing.is_out_of_date
        ],
        "undecided": [{name: getattr(conflict, name) for name in names} for conflict in undecided],
    }


def caution_column(results: Results, voice: Voice) -> Objects | None:
    """For a table that has no heading: beside each row, what is amiss with its code. None if nothing is."""
    said = {code_id: " ".join(code_cautions(results.library, code_id, voice)) for code_id in results.codes}
    if not any(said.values()):
        return None
    codes = results.schedule.codes
    column: Objects = objects([*(said.get(code_id, "") for code_id in codes.categories), ""])[codes.codes]
    return column
