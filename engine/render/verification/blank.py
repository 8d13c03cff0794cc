"""A workbook of cases, to be filled in."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from ...audit.verification.book import FORMAT, TOLERANCE, WIDEST_TOLERANCE
from ...audit.verification.sheets import COLUMNS, header_of
from ...basics.built_in import LANGUAGES
from ...basics.voice import Voice
from ...basics.yaml_text import yaml_beside
from ..excel.book import Column, Sheet, write_book

Rows = Sequence[Mapping[str, object]]  # a text in several languages is a mapping
_WIDTHS = {"meaning": 34, "reason": 50, "title": 40, "source": 50, "supplied": 24, "note": 50, "name": 26}
_EXPLAINED = ("joint", "case", "name", "expected", "unit", "tolerance", "known", "supplied")


def write_blank(path: Path, voice: Voice) -> None:
    example = yaml_beside(__file__)
    texts = {key: voice(f"verification.blank_{key}") for key in ("title", "source")}
    write_cases(path, example["joints"], example["answers"], [example["source"] | texts], voice)


def write_cases(path: Path, joints: Rows, answers: Rows, sources: Rows, voice: Voice) -> None:
    headers = dict.fromkeys(header for joint in joints for header in joint)
    schedule = [Column(header, [joint.get(header) for joint in joints]) for header in headers]
    limits = {"usual": TOLERANCE, "most": WIDEST_TOLERANCE}
    about = [{"item": voice("verification.format"), "text": FORMAT}]
    about += [
        {"item": header_of(key, voice), "text": voice(f"verification.help_{key}", **limits)} for key in _EXPLAINED
    ]
    sheets = [
        _sheet(kind, rows, voice) for kind, rows in (("answers", answers), ("sources", sources), ("about", about))
    ]
    write_book(path, [Sheet(voice("verification.sheet_joints"), schedule, joints=True), *sheets], voice)


def _sheet(kind: str, rows: Rows, voice: Voice) -> Sheet:
    columns = []
    for name in COLUMNS[kind]:
        cells, width = [row.get(name) for row in rows], 100 if name == "text" else _WIDTHS.get(name)
        for lang in LANGUAGES if any(isinstance(cell, Mapping) for cell in cells) else LANGUAGES[:1]:
            plain = lang == LANGUAGES[0]
            texts = [cell.get(lang) if isinstance(cell, Mapping) else cell if plain else None for cell in cells]
            columns.append(Column(header_of(name, voice, lang), texts, width=width))
    return Sheet(voice(f"verification.sheet_{kind}"), columns)
