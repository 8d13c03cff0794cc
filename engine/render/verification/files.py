"""The record of a verification as a file, by its suffix."""

from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass
from functools import cached_property
from importlib.metadata import version
from pathlib import Path
from typing import Any

from ...audit.verification.examples import Example
from ...audit.verification.verification import Verification
from ...basics.arrays import finite
from ...basics.files import replacing, write_text
from ...basics.voice import Voice
from ...evaluation.matcher import default_matcher
from ..audit.standing import json_standing
from ..json_report import FORMAT
from ..json_text import dumps
from ..note.model import Note
from ..templating.templates import Templates
from .outline import Outline, library_fingerprint, outline_of


@dataclass(frozen=True)
class Statement:
    found: Verification
    voice: Voice
    title_block: Mapping[str, str]

    @cached_property
    def outline(self) -> Outline:
        return outline_of(self.found, self.voice, self.title_block)


def verification_json(statement: Statement) -> str:
    found, voice, library = statement.found, statement.voice, statement.found.library
    document = {
        "format": FORMAT,
        "version": version("weldcode"),
        "date": statement.title_block.get("date"),
        "fingerprint": library_fingerprint(library),
        "matcher": default_matcher().name,
        "agrees": not found.differing,
        "codes": [asdict(code) for code in statement.outline.codes],
        **json_standing(library, library.code_ids, voice),
        "notices": statement.outline.cautions,
        "published": [_json_example(example, voice) | {"kind": example.origin.kind} for example in found.published],
        "own": [_json_example(example, voice) for example in found.own],
    }
    return dumps(document) + "\n"


def _json_example(example: Example, voice: Voice) -> dict[str, Any]:
    return {
        "file": example.file,
        "id": example.id,
        "code": example.code,
        **{key: voice.text(getattr(example.origin, key)) for key in ("title", "source", "note")},
        "result": example.agreement,
        "agrees_when_unedited": example.agrees_when_unedited,
        "inputs": [
            {"case": case or None, "name": each.name, "shown": each.shown, "supplied": each.is_supplied}
            for case, inputs in example.inputs.items()
            for each in inputs
        ],
        "answers": [
            {
                "case": answer.case or None,
                "name": answer.name,
                "expected": answer.expected,
                "ours": finite(answer.ours) if isinstance(answer.ours, float) else answer.ours,
                "unit": (answer.unit and answer.unit.name) or None,
                "difference_percent": finite(answer.difference),
                "tolerance_percent": answer.tolerance,
                "result": answer.agreement,
                "reason": answer.reason or None,
            }
            for answer in example.answers
        ],
    }


def _json(statement: Statement, path: Path) -> None:
    write_text(path, [verification_json(statement)])


def _html(statement: Statement, path: Path) -> None:
    templates = Templates(statement.found.library.source, statement.voice)
    write_text(path, [templates.page("verification/record.html.j2", report=statement.outline)])


def _note(statement: Statement) -> Note:
    from ..note.markup import note_from

    source = statement.found.library.source
    return note_from(source, statement.voice, "verification/record.xml.j2", report=statement.outline)


def _pdf(statement: Statement, path: Path) -> None:
    from ..note.pdf import write_pdf

    write_pdf(_note(statement), path)


def _docx(statement: Statement, path: Path) -> None:
    from ..note.word import write_docx

    write_docx(_note(statement), path)


def _xlsx(statement: Statement, path: Path) -> None:
    from .workbook import write_record

    write_record(statement.found, statement.outline, statement.voice, path)


WRITERS: dict[str, Callable[[Statement, Path], None]] = {
    ".html": _html,
    ".pdf": _pdf,
    ".docx": _docx,
    ".xlsx": _xlsx,
    ".json": _json,
}


def save_verification(statement: Statement, path: Path) -> None:
    with replacing(path) as scratch:
        WRITERS[path.suffix.lower()](statement, scratch)
