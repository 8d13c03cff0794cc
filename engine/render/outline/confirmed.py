"""An engineer's word on a cell or clause, as a report prints it beside the trust mark."""

from dataclasses import dataclass

from ...basics.voice import Voice
from ...explanation.confirmations import said
from ...library.confirmations.model import Confirmation
from ..templating.plain import Plain


@dataclass(frozen=True)
class Confirmed(Plain):
    state: str  # confirmed, lapsed, other_edition, disputed or reopened
    text: str  # "confirmed by NAME, DATE, EDITION"
    holds: bool  # it is confirmed


def confirmed(confirmation: Confirmation | None, voice: Voice) -> Confirmed | None:
    if confirmation is None:
        return None
    return Confirmed(confirmation.state, said(confirmation, voice), confirmation.is_confirmed)
