"""The Python interface."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

import pandas as pd

from .audit.decisions.model import Decisions
from .audit.opening import open_sound_library
from .basics.errors import WeldcodeError
from .basics.units import UNIT_SYSTEMS
from .evaluation.results import Results, evaluate
from .forces.read import read_joints
from .render.document import Document, known_detail, title_block_of
from .schedule.columns.answers import saved_answers
from .schedule.model import ReadOptions, ScheduleFile
from .schedule.opening.open_file import load_file

_Table = str | PathLike[str] | pd.DataFrame


class Review:
    """The verdicts on a schedule. `check` makes one."""

    def __init__(
        self,
        results: Results,
        lang: str,
        units: str | None,
        inputs: list[Path],
        given: ScheduleFile | pd.DataFrame,
        options: ReadOptions,
    ) -> None:
        self._decisions: Decisions | None = None
        self._results, self._inputs, self._given, self._options = results, inputs, given, options
        self._voice = results.library.voice(lang, units or results.natural_units)

    def _document(self, title_block: Mapping[str, str] | None = None) -> Document:
        return Document(self._results, self._voice, title_block or {}, decisions=self._decisions)

    def _carry(self, path: Path) -> None:
        from .audit.decisions.on_disk import carry_sheet, refuse_bad_sheet

        refuse_bad_sheet(path, [*self._inputs, *self._results.library.source.paths()])
        carried = carry_sheet(path, self._results, self._voice)
        self._decisions = carried.decisions
        self._inputs += [each.absolute() for each in (path, carried.written) if each]
        for notice in carried.notices:
            warnings.warn(self._voice.say(notice), stacklevel=3)

    @property
    def passed(self) -> bool:
        """Every joint passes: none fails, and none is incomplete or invalid."""
        return not self._results.verdicts.any()

    def to_frame(self) -> pd.DataFrame:
        """A row for each row of the schedule: its results, then its own columns."""
        from .render.frame import results_frame, with_decisions

        return with_decisions(results_frame(self._results, self._voice), self._document())

    def explain(self, id: str | int, name: str | None = None) -> str:
        """Why a joint, or one value or check of it, came out as it did."""
        from .render.text.trace import explain

        return explain(self._results, self._voice, str(id), name)

    def save(
        self,
        path: str | PathLike[str],
        *,
        project: str = "",
        prepared_by: str = "",
        checked_by: str = "",
        date: str = "",
        detail: str | None = None,
        traces: bool = True,
    ) -> None:
        """Write a report in the format that the path's suffix names.

        A note's `detail` is "brief" or "full". JSON without `traces` is far smaller.
        """
        from .render.formats import save

        document = self._document(title_block_of(project, prepared_by, checked_by, date))
        save(replace(document, detail=known_detail(detail), traces=traces), Path(path), self._inputs)

    def record(
        self,
        path: str | PathLike[str],
        *,
        project: str = "",
        prepared_by: str = "",
        checked_by: str = "",
        date: str = "",
    ) -> str:
        """Write the archive that `weldcode replay` reproduces. Returns its fingerprint, which is not a signature."""
        from .audit.records.record import write_record

        title_block = title_block_of(project, prepared_by, checked_by, date)
        return write_record(
            Path(path),
            self._results,
            self._given,
            self._options,
            self._voice,
            title_block,
            self._inputs,
            self._decisions,
        )

    def confirm(self, path: str | PathLike[str], *, everything: bool = False) -> int:
        """Write the cells and clauses to hold against the standard, as .xlsx. Returns how many are still open.

        A sheet that was begun keeps its answers. `everything` adds what only warnings and remarks rest on.
        """
        from .render.confirming.workbook import write_confirmations

        return len(write_confirmations(Path(path), self._results, self._voice, self._inputs, everything).lines)

    def _repr_html_(self) -> str:
        from .render.html.report import html_frame

        return html_frame(self._document())

    def __repr__(self) -> str:
        from .render.text.terminal import counts_line

        return f"<Review: {counts_line(self._results, self._voice)}>"


def check(
    schedule: str | PathLike[str] | pd.DataFrame,
    code: str | None = None,
    library: str | PathLike[str] | None = None,
    *,
    defaults: Mapping[str, object] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    columns: Mapping[str, str] | None = None,
    reading: str | PathLike[str] | None = None,
    forces: _Table | Sequence[_Table] = (),
    program: str | None = None,
    cases: str | Sequence[str] = (),
    decisions: str | PathLike[str] | None = None,
    lang: str = "en",
    units: str | None = None,
) -> Review:
    """Check a schedule: `code` is for rows that name none, and `defaults` fill blank cells.

    `columns` says what headers mean, as in {"e": "at_z [mm]", "Bay": "ignore"}; `reading` is a file of such answers.
    `forces` are tables of member forces, of which `program` and `cases` say whose they are and which cases count.
    `decisions` is the sheet of remarks, which is made or brought up to date; whatever is said of it is a warning.

    A cell that cannot be read makes its row invalid. A file or library that cannot be read raises WeldcodeError.
    """
    opened = open_sound_library(library)
    for given, choices in ((lang, opened.voice().languages), (units or "si", tuple(UNIT_SYSTEMS))):
        if given not in choices:
            raise WeldcodeError("explain.not_a_choice", given=given, choices=choices)
    source = schedule if isinstance(schedule, pd.DataFrame) else Path(schedule)
    tables = [forces] if isinstance(forces, str | PathLike | pd.DataFrame) else [*(forces or ())]
    options = ReadOptions(
        code=code,
        sheet=sheet,
        encoding=encoding,
        decimal=decimal,
        defaults={name: str(value) for name, value in (defaults or {}).items()},
        columns={str(header): str(answer) for header, answer in (columns or {}).items()},
        saved_columns=saved_answers(load_file(Path(reading))) if reading else {},
        forces=tuple(one.copy() if isinstance(one, pd.DataFrame) else load_file(Path(one)) for one in tables),
        program=program,
        cases=(cases,) if isinstance(cases, str) else tuple(map(str, cases or ())),
    )
    # A record must hold what was checked, whatever becomes of the file or the frame.
    kept = load_file(source) if isinstance(source, Path) else source.copy()
    results = evaluate(read_joints(kept, opened, options), opened)
    inputs = [Path(each).absolute() for each in (source, reading, *tables) if isinstance(each, str | PathLike)]
    review = Review(results, lang, units, inputs, kept, options)
    if decisions:
        review._carry(Path(decisions))
    return review
