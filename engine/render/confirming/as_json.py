"""Confirmations as JSON. A review that has none gains no member."""

from dataclasses import asdict
from typing import Any

from ...basics.voice import Voice
from ...evaluation.results import Results
from ...explanation.confirmations import said
from ...library.confirmations.model import Confirmation


def json_confirmation(confirmation: Confirmation | None, voice: Voice) -> dict[str, Any]:
    return {"confirmation": _told(confirmation, voice)} if confirmation else {}


def json_confirmations(results: Results, voice: Voice) -> dict[str, Any]:
    """All that the library holds for the codes used."""
    found = [
        {
            "code": code.id,
            "kind": each.answer.subject.kind,
            "about": each.answer.about,
            **_told(each, voice),
            "where": None if each.state == "gone" else asdict(each.where),
            "answered_in": asdict(each.answer.where),
        }
        for code in results.codes.values()
        for each in code.confirmations
    ]
    return {"confirmations": found} if found else {}


def _told(confirmation: Confirmation, voice: Voice) -> dict[str, Any]:
    answer = confirmation.answer
    return {
        "state": confirmation.state,
        "name": answer.name,
        "date": answer.date,
        "edition": answer.edition,
        "correction": answer.correction or None,
        "text": said(confirmation, voice),
    }
