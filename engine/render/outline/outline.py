"""What a report says, in any format: worded, ordered, and safe to hand to a template."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version

import numpy as np
import pandas as pd

from ...audit.departures import departs, library_statement
from ...basics.arrays import Indices, Mask, Objects
from ...basics.voice import Voice
from ...evaluation.results import Results
from ...evaluation.status import Status
from ...evaluation.usage import add_rows
from ...evaluation.verdicts import Verdict
from ...explanation.summary import summarise
from ...schedule.model import Schedule
from ..document import TITLE_BLOCK, Document
from ..templating.plain import Plain
from .basis import Basis, basis_of
from .decisions import decision_notes, notes_by_joint, remarks_line
from .index import Index, index_of
from .joint import Fact, JointOutline, outline_joints
from .members import members_of

MOST_TRACES = 100
MOST_CASES = 30
_TRACES_OF_A_LARGE_FRAME = 10
_SAMPLED, _LONGEST = 100, 120


@dataclass(frozen=True)
class Line(Plain):
    """A row of the schedule in brief."""

    row: int
    id: str
    description: str  # from the first column of phrases that no check reads
    case: str
    cases: int  # how many rows its joint has
    code: str
    verdict: str
    utilisation: float | None  # infinite for a strength check that fails outright
    shown: str  # the utilisation, or a dash
    check: str  # the title of the governing check
    ref: str
    reason: str  # what fails or is missing; empty for a clean pass
    failed_refs: str  # the clauses that it fails

    @property
    def reasons(self) -> tuple[str, str]:
        """The gravest part of the reason, and the rest."""
        first, _, rest = self.reason.partition("; ")
        return first, rest


@dataclass(frozen=True)
class Edition(Plain):
    id: str
    title: str
    edition: str
    not_covered: tuple[str, ...]


class Outline(Plain):
    """The costly parts are worked out when first read."""

    brief = False

    def __init__(self, document: Document, most_traces: int = MOST_TRACES) -> None:
        results, voice = self._results, self._voice = document.results, document.voice
        self.most_traces = most_traces if results.telling_rows is None else min(most_traces, _TRACES_OF_A_LARGE_FRAME)
        self.title, self.schedule = voice("report.title"), results.schedule.name
        self.project, self.prepared_by, self.checked_by, self.date = (
            document.title_block.get(key, "") for key in TITLE_BLOCK
        )
        self.joint_count, self.row_count = len(results.governing_rows), len(results)
        self.counts = dict(reversed(results.counts().items()))  # of joints, worst verdict first
        self.verdict = next((verdict for verdict, count in self.counts.items() if count), "incomplete")
        unsettled = self.counts["incomplete"] + self.counts["invalid"]
        self.conclusion = " ".join(
            voice(f"report.conclusion_{key}", count=count, joints=self.joint_count)
            for key, count in (
                ("fail", self.counts["fail"]),
                ("unsettled", unsettled),
                ("pass", self.verdict == "pass"),
            )
            if count
        )
        self.editions = [
            Edition(code.id, voice.text(code.title), voice.text(code.edition), tuple(map(voice.text, code.not_covered)))
            for code in results.codes.values()
        ]
        self.fingerprint, self.matcher, self.version = results.fingerprint, results.matcher.name, version("weldcode")
        self.departs = departs(results)
        self.departures = library_statement(results, voice)  # a sentence, whether or not anything differs
        self.notices = [voice.say(notice) for notice in results.schedule.notices]
        self.unused = list(results.schedule.unused)
        self.members = members_of(results, voice)  # None without a table of forces
        self.decisions = decision_notes(document.decisions, voice)
        self.decisions_of = notes_by_joint(document.decisions, voice)  # by id, for the joints that have any
        self.remarks_line = remarks_line(document.decisions, voice)  # empty without a sheet of decisions
        stated = {
            "project": self.project,
            "schedule": self.schedule,
            "codes": "; ".join(edition.title for edition in self.editions),
            "date": self.date,
        }
        self.title_block = [Fact(voice(f"report.{key}"), text) for key, text in stated.items() if text]

    @cached_property
    def lines(self) -> list[Line]:
        """The governing case of every joint, worst first."""
        return list(lines_of(self._results, self._voice, self._results.governing_rows))

    @cached_property
    def basis(self) -> Basis:
        """What the verdicts of all rows rest on."""
        return basis_of(self._results, self._voice)

    @cached_property
    def index(self) -> Index:
        return index_of(self._results, self._voice)

    @cached_property
    def traced_rows(self) -> list[int]:
        """The rows that get a full trace: by joint, worst first, and within a joint the governing case first."""
        results = self._results
        chosen = self._deserving[: self.most_traces]
        places = np.argsort(results.joint_numbers[results.governing_rows])
        order = np.lexsort((np.argsort(results.worst_first)[chosen], places[results.joint_numbers[chosen]]))
        return list(chosen[order].tolist())

    @cached_property
    def _deserving(self) -> Indices:
        results = self._results
        governing = results.governing_rows
        if self.members:
            return governing
        failing = results.worst_first[results.verdicts[results.worst_first] == Verdict.FAIL]
        passes = results.verdicts[governing] == Verdict.PASS
        return np.concatenate([governing[~passes], failing[~np.isin(failing, governing)], governing[passes]])

    @cached_property
    def trace_note(self) -> str:
        """Which rows are traced, and how to get the others; empty if all are."""
        if len(self.traced_rows) == self.row_count:
            return ""
        if self.members:
            return self._voice("forces.traces", limit=self.most_traces)
        key = "report.traces_cut" if len(self._deserving) > self.most_traces else "report.traces_governing"
        return self._voice(key, limit=self.most_traces, count=len(self._deserving), file=self.schedule)

    @cached_property
    def joints(self) -> list[JointOutline]:
        """The full traces, in the order of `traced_rows`."""
        return outline_joints(self._results, self._voice, self.traced_rows)

    @cached_property
    def cases(self) -> dict[str, list[Line]]:
        """By id, the worst load cases of each traced joint that has several, worst first."""
        results = self._results
        numbers = results.joint_numbers[results.worst_first]
        rows = results.worst_first[np.isin(numbers, results.joint_numbers[self.traced_rows])]
        rows = rows[pd.Series(rows).groupby(results.joint_numbers[rows]).cumcount().to_numpy() < MOST_CASES]
        found: dict[str, list[Line]] = {}
        for line in lines_of(results, self._voice, rows):
            if line.cases > 1:
                found.setdefault(line.id, []).append(line)
        return found


def lines_of(results: Results, voice: Voice, rows: Indices) -> Iterator[Line]:
    schedule, summary = results.schedule, summarise(results, voice, rows)
    codes = {code.id: voice.text(code.title) for code in results.codes.values()}
    titles = {
        (code.id, check.name): voice.text(check.title) for code in results.codes.values() for check in code.checks
    }
    verdicts = [verdict.word for verdict in Verdict]
    columns = (
        rows,
        schedule.ids[rows],
        _descriptions(schedule, rows),
        schedule.cases[rows],
        np.bincount(results.joint_numbers)[results.joint_numbers[rows]],
        schedule.codes[rows],
        results.verdicts[rows],
        results.utilisations[rows],
        results.governing[rows],
        summary["ref"],
        summary["reason"],
        _failed_refs(results, voice, rows),
    )
    for row, name, description, case, cases, code, verdict, used, check, *told in zip(
        *(column.tolist() for column in columns), strict=True
    ):
        utilisation, shown = (None, "–") if math.isnan(used) else (used, voice.utilisation(used))
        title = titles.get((code, check), "")
        named = (row, name, description, case or "", cases, codes.get(code, ""))
        yield Line(*named, verdicts[verdict], utilisation, shown, title, *told)


def _failed_refs(results: Results, voice: Voice, rows: Indices) -> Objects:
    refs = np.full(len(results), "", dtype=object)
    for part, block in results.blocks(rows[results.verdicts[rows] == Verdict.FAIL]):
        failed: dict[str, Mask] = {}
        for check in block.code.checks:
            if check.name in results.statuses and (fails := results.statuses[check.name][part] == Status.FAIL).any():
                for position, clause in enumerate(check.clauses):
                    add_rows(failed, clause.ref, fails & block.at(check.name).decided(check.name).holding(position))
        for ref, fails in failed.items():
            refs[part[fails]] += np.where(refs[part[fails]] == "", "", "; ").astype(object) + voice.reference(ref)
    return refs[rows]


def _descriptions(schedule: Schedule, rows: Indices) -> Objects:
    for position, header in enumerate(schedule.original.columns):
        if header in schedule.unused:
            cells = schedule.original.iloc[:, position].to_numpy()
            if any(isinstance(cell, str) and " " in cell.strip() for cell in cells[:_SAMPLED]):
                return np.array(
                    [cell[:_LONGEST] if isinstance(cell, str) else "" for cell in cells[rows]], dtype=object
                )
    return np.full(len(rows), "", dtype=object)
