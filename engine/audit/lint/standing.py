"""Warnings of what a later release has left out of date or undecided, and of what engineers object to."""

from collections.abc import Iterator

from ...basics.messages import Fault, Location, message
from ...basics.voice import Voice
from ...explanation.confirmations import objections
from ...library.base import BASE
from ...library.folders import CONFIRMATIONS
from ...library.library import Library
from ..departures import conflict_text, following, out_of_date
from ..standing import edited_codes


def standing_faults(library: Library, voice: Voice) -> Iterator[Fault]:
    """The library must have no errors."""
    base, code_ids = library.source.base, edited_codes(library)
    for key, texts in (("out_of_date", out_of_date), ("not_upgraded", following)):
        for text in texts(library, code_ids, voice):
            yield Fault(
                Location(str(library.source.folder or BASE)), message(f"releases.lint_{key}", text=text), warning=True
            )
    for text in (text for code_id in code_ids for text in objections(library.code(code_id), voice)):
        yield Fault(Location(CONFIRMATIONS), message("confirming.objected", text=text), warning=True)
    for conflict in base.undecided if base else ():
        said = message("releases.undecided", items=conflict_text(conflict, voice))
        yield Fault(Location(conflict.file), said, warning=True)
