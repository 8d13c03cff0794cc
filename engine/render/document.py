"""What every format of report is made from."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..audit.decisions.model import Decisions
from ..basics.errors import WeldcodeError
from ..basics.voice import Voice
from ..evaluation.results import Progress, Results

TITLE_BLOCK = ("project", "prepared_by", "checked_by", "date")
DETAILS = ("brief", "full")


def title_block_of(project: str, prepared_by: str, checked_by: str, date: str) -> dict[str, str]:
    return dict(zip(TITLE_BLOCK, (project, prepared_by, checked_by, date), strict=True))


def known_detail(given: str | None) -> str | None:
    if given not in (None, *DETAILS):
        raise WeldcodeError("explain.not_a_choice", given=given, choices=DETAILS)
    return given


@dataclass(frozen=True)
class Document:
    results: Results
    voice: Voice
    # By the names of TITLE_BLOCK, as far as the user gave them. No clock is read.
    title_block: Mapping[str, str] = field(default_factory=dict)
    progress: Progress | None = None  # told of the rows written, by a format that takes minutes over a long schedule
    detail: str | None = None  # of a note, if the user chose one of DETAILS
    decisions: Decisions | None = None  # shown beside the verdicts, which they never alter
    traces: bool = True  # of JSON
