"""Saving what sizing found: as a schedule, or as JSON."""

from dataclasses import replace
from pathlib import Path

import pandas as pd

from ...basics.errors import WeldcodeError
from ...basics.files import replacing, write_text
from ...basics.voice import Voice
from ...forces.model import MemberSchedule
from ...schedule.model import ReadOptions
from ...schedule.read import read_schedule
from ...sizing.proposals import Sizing
from ...sizing.sized_columns import sized_columns
from ..audit.standing import caution_column
from ..csv_file import write_csv
from ..own_columns import OwnColumn, number_text, own_columns
from .report import sizing_json

SUFFIXES = (".xlsx", ".csv", ".json")


def save_sizing(sizing: Sizing, voice: Voice, path: Path) -> None:
    with replacing(path) as scratch:
        if path.suffix.lower() == ".json":
            write_text(scratch, sizing_json(sizing, voice))
            return
        if isinstance(schedule := sizing.results.schedule, MemberSchedule):  # its joints have the same numbers
            sizing = replace(sizing, results=replace(sizing.results, schedule=schedule.typical))
        sized = sized_columns(sizing)
        table = own_columns(sizing.results, voice, sized)
        if (cautions := caution_column(sizing.results, voice)) is not None:
            table.append(OwnColumn(None, "library", cautions))
        if path.suffix.lower() == ".csv":
            _write_csv(table, voice, scratch)
        else:
            _write_workbook(table, sizing, voice, scratch)
        # A schedule that would be read otherwise than it was sized could pass a joint wrongly.
        saved = read_schedule(scratch, sizing.results.library, ReadOptions())
        if field := next(sized.misread(sizing.results.schedule, saved), None):
            raise WeldcodeError("sizing.not_read_back", file=str(path), field=field)


def _write_csv(table: list[OwnColumn], voice: Voice, path: Path) -> None:
    def written(cells: list[object]) -> list[object]:
        """A joint repeats its numbers in every load case."""
        numbers = {cell for cell in cells if isinstance(cell, float)}
        texts: dict[object, str] = {number: number_text(number, voice) for number in numbers}
        return list(map(texts.get, cells, cells)) if texts else cells

    frame = pd.DataFrame({at: written(each.cells.tolist()) for at, each in enumerate(table)}, dtype=object)
    write_csv(frame.set_axis([each.header for each in table], axis=1), path, voice)


def _write_workbook(table: list[OwnColumn], sizing: Sizing, voice: Voice, path: Path) -> None:
    from ..excel.book import Column, Sheet, write_book

    proposals, fixes = sizing.proposals, [proposal.fix for proposal in sizing.proposals]
    joints = [Column(header, cells, own=True) for _, header, cells in table]
    outcomes = [voice(f"sizing.heading_{proposal.outcome}") for proposal in proposals]
    tones = {outcome: proposal.verdict.word for outcome, proposal in zip(outcomes, proposals, strict=True)}
    found = [
        Column(voice("explain.joint"), sizing.ids),
        Column(voice("explain.verdict"), outcomes, tones=tones, width=24),
        Column(voice("sizing.proposal"), [proposal.say(voice) for proposal in proposals], width=70),
        Column(voice("explain.utilisation"), [fix and fix.utilisation for fix in fixes], "0.00"),
        Column(voice("sizing.mass"), [proposal.mass for proposal in proposals], "0.000"),
        Column(voice("sizing.added_mass"), [proposal.added_mass for proposal in proposals], "+0.000;-0.000;0"),
    ]
    write_book(
        path, [Sheet(voice("report.joints"), joints, joints=True), Sheet(voice("sizing.searching"), found)], voice
    )
