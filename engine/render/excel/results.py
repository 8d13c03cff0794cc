"""A review as a workbook: the user's rows with their verdicts, all checks, all decisions, and what they rest on."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from ...basics.arrays import Indices
from ...basics.built_in import LANGUAGES
from ...basics.units import shown_unit
from ...basics.voice import Voice, released_wording
from ...evaluation.results import Results
from ...evaluation.status import Status
from ...evaluation.verdicts import Verdict
from ...explanation.joints import trace_joints
from ...explanation.model import CheckStep, JointTrace, ValueStep
from ...schedule.grid import objects
from ..audit.standing import caution_column
from ..document import Document
from ..outline.confirmed import Confirmed, confirmed
from ..outline.decisions import decision_column
from ..outline.index import ClauseLine, TableRow
from ..outline.outline import Outline, lines_of
from ..own_columns import own_columns
from .book import Column, Sheet, tones_of, write_book
from .checks import all_checks

# Each takes about a hundredth of a second to put into words, and some eighty rows of a sheet.
MOST_EXPLAINED = 1000
_RESULTS = ("verdict", "utilisation", "governing", "ref", "reason")
_DECISION = ("title", "name", "value", "unit", "origin", "why", "clause", "ref", "trust", "cells", "rejected")
_CHECK = (
    "check",
    "status",
    "utilisation",
    "requirement",
    "left",
    "sign",
    "right",
    "unit",
    "ref",
    "clause",
    "name",
    "why",
)
_CLAUSE = ("code", "ref", "title", "clause", "written_at", "trust", "count", "joints")
_TABLE_ROW = ("code", "ref", "table", "entry", "written_at", "trust", "count", "joints")
_RATIO = "0.000"


def write_xlsx(document: Document, path: Path) -> None:
    results, voice, outline = document.results, document.voice, Outline(document)
    reasons: dict[tuple[int, str], str] = {}
    decisions: list[tuple[object, ...]] = []
    for joint in trace_joints(results, voice, np.sort(results.worst_first[:MOST_EXPLAINED])):
        reasons |= {(joint.row, name): " ".join((step.why, *step.notes)) for name, step in joint.checks.items()}
        decisions += _decisions(joint, voice)
    rows = np.array([found[0] for found in decisions], dtype=np.intp)
    sheets = [
        results_sheet(results, voice, decision_column(document)),
        _checks_sheet(results, voice, reasons),
        _sheet(results, voice, "decisions", rows, _columns(_DECISION, [found[1:] for found in decisions], voice)),
        *_index_sheets(outline, voice),
        _review_sheet(outline, voice),
    ]
    write_book(path, sheets, voice)


def results_sheet(results: Results, voice: Voice, decided: list[str] | None = None) -> Sheet:
    lines = list(lines_of(results, voice, np.arange(len(results))))
    verdict, utilisation, *headers = (voice(f"documents.{key}") for key in _RESULTS)
    tones = tones_of(Verdict, voice)
    texts = ([getattr(line, name) for line in lines] for name in ("check", "ref", "reason"))
    found = [
        Column(verdict, objects(list(tones))[results.verdicts], tones=tones),
        Column(utilisation, results.utilisations, _RATIO),
        *map(Column, headers, texts),
    ]
    if (cautions := caution_column(results, voice)) is not None:
        found.append(Column(voice("report.library"), cautions))
    if decided is not None:
        found.append(Column(voice("decisions.title"), decided))
    own = own_columns(results, voice)
    stale = _earlier_results([header for _, header, _ in own], results)
    marks, others = [], []
    for place, (field, header, cells) in enumerate(own):
        if field in ("id", "case"):
            marks.append(Column(header, cells, own=True))
        elif place not in stale:
            taken = any(header == column.header for column in found)
            others.append(Column(voice("trace.own_column", header=header) if taken else header, cells, own=True))
    return Sheet(voice("documents.sheet_results"), [*marks, *found, *others], frozen=len(marks) + 2, joints=True)


def _earlier_results(headers: list[str], results: Results) -> range:
    """The columns that an earlier review wrote, in any language, which this one replaces."""
    keys = [f"documents.{key}" for key in _RESULTS]
    today = {lang: [*map(results.library.voice(lang), keys)] for lang in LANGUAGES}
    released = [
        [released_wording(key).get(lang, header) for key, header in zip(keys, written, strict=True)]
        for lang, written in today.items()
    ]
    ours = [*today.values(), *released]
    start = next((start for start in range(len(headers)) if headers[start : start + len(_RESULTS)] in ours), None)
    if start is None:
        return range(0)
    end = start + len(_RESULTS)
    for key in ("report.library", "decisions.title"):
        end += end < len(headers) and headers[end] in [results.library.voice(lang)(key) for lang in LANGUAGES]
    return range(start, end)


def _columns(keys: Sequence[str], rows: Sequence[tuple[object, ...]], voice: Voice) -> list[Column]:
    return [Column(voice(f"documents.{key}"), [row[at] for row in rows]) for at, key in enumerate(keys)]


def _sheet(results: Results, voice: Voice, name: str, rows: Indices, columns: list[Column]) -> Sheet:
    marks = [Column(voice("explain.joint"), results.schedule.ids[rows])]
    marks += [Column(voice("explain.case"), results.schedule.cases[rows])] if any(results.schedule.cases) else []
    return Sheet(voice(f"documents.sheet_{name}"), [*marks, *columns], frozen=len(marks))


def _checks_sheet(results: Results, voice: Voice, reasons: Mapping[tuple[int, str], str]) -> Sheet:
    checks, tones = all_checks(results, voice), tones_of(Status, voice)
    checks["why"] = objects([*map(reasons.get, zip(checks["row"].tolist(), checks["name"], strict=True))])
    columns = [
        Column(
            voice(f"documents.{key}"),
            checks[key],
            _RATIO if key in ("utilisation", "left", "right") else "General",
            tones if key == "status" else {},
        )
        for key in _CHECK
    ]
    return _sheet(results, voice, "checks", checks["row"], columns)


def _decisions(joint: JointTrace, voice: Voice) -> Iterator[tuple[object, ...]]:
    steps: list[ValueStep | CheckStep] = [*joint.values.values(), *joint.checks.values()]
    for step in steps:
        value: object
        if isinstance(step, ValueStep):
            value, unit, origin = step.shown, "", step.origin
            if isinstance(step.value, float):
                shown = shown_unit(step.row.dimension(step.name), voice.units)
                value, unit = step.value / shown.size, shown.symbol(voice.lang)
        else:
            value, unit, origin = voice(f"words.{step.status}"), "", "check"
        clause = step.clause if origin != "given" else None
        readings = (voice("explain.reading", text=text) for text in step.readings)
        yield (
            joint.row,
            step.title,
            step.name,
            value,
            unit,
            voice(f"documents.origin_{origin}"),
            " • ".join((step.why, *step.notes, *readings)),
            clause.id if clause else None,
            step.ref if clause else None,
            _marked(step.trust, confirmed(step.confirmation, voice), voice) if step.trust else None,
            "; ".join(str(use.where) for use in step.cells),
            " • ".join(voice(f"explain.{each.fate}", id=each.clause.id, why=each.why) for each in step.rejected),
        )


def _marked(trust: str, confirmation: Confirmed | None, voice: Voice) -> str:
    return voice(f"words.{trust}") + (f"; {confirmation.text}" if confirmation else "")


def _index_sheets(outline: Outline, voice: Voice) -> Iterator[Sheet]:
    def last(where: object, trust: str, line: ClauseLine | TableRow) -> tuple[object, ...]:
        return str(where), _marked(trust, line.confirmation, voice), line.joints.count, line.joints.text

    clauses = [
        (cited.code, cited.ref, line.title, line.id, *last(line.where, line.trust, line))
        for cited in outline.index.citations
        for line in cited.clauses
    ]
    rows = [
        (table.code, table.ref, table.title, row.label, *last(row.where, table.trust, row))
        for table in outline.index.tables
        for row in table.rows
    ]
    yield Sheet(voice("documents.sheet_clauses"), _columns(_CLAUSE, clauses, voice), frozen=0)
    yield Sheet(voice("documents.sheet_tables"), _columns(_TABLE_ROW, rows, voice), frozen=0)


def _review_sheet(outline: Outline, voice: Voice) -> Sheet:
    rows = [(*row, *[""] * (5 - len(row))) for row in _review(outline, voice)]
    headers = {"topic": 34, "subject": 44, "text": 80, "ref": 20, "joints": 36}
    columns = [
        Column(voice(f"documents.{key}"), [row[at] for row in rows], width=width)
        for at, (key, width) in enumerate(headers.items())
    ]
    return Sheet(voice("documents.sheet_review"), columns, frozen=0)


def _review(outline: Outline, voice: Voice) -> Iterator[tuple[object, ...]]:
    """Topic, subject, text, reference and joints, as far as each has them."""
    summary, basis = voice("report.summary"), voice("report.editions")
    yield from ((outline.title, fact.label, fact.text) for fact in outline.title_block)
    for key in ("prepared_by", "checked_by"):
        yield outline.title, voice(f"report.{key}"), getattr(outline, key)
    yield summary, voice("explain.verdict"), outline.conclusion
    yield from ((summary, voice(f"words.{verdict}"), count) for verdict, count in outline.counts.items())
    if outline.remarks_line:
        yield voice("decisions.title"), voice("decisions.no_effect"), outline.remarks_line
    yield from ((voice("decisions.title"), note.requirement, note.text, "", note.joints) for note in outline.decisions)
    if outline.row_count > MOST_EXPLAINED:
        yield summary, voice("documents.sheet_decisions"), voice("documents.explained", limit=MOST_EXPLAINED)
    yield from ((basis, edition.title, edition.edition) for edition in outline.editions)
    yield basis, voice("report.fingerprint"), outline.fingerprint
    yield basis, voice("report.library"), outline.departures
    yield basis, voice("report.program"), f"weldcode {outline.version}"
    yield basis, voice("report.matcher"), outline.matcher
    read = [*outline.notices, *([voice("explain.unused", headers=outline.unused)] if outline.unused else [])]
    yield from ((voice("report.notices"), outline.schedule, text) for text in read)
    keys = [f"report.{part}" for part in ("assumptions", "readings", "unverified", "not_checked", "on_the_drawing")]
    for key in (*keys, *(f"confirming.{part}" for part in ("disputed", "lapsed", "confirmed"))):
        for found in getattr(outline.basis, key.partition(".")[2]):
            ref = ", ".join(filter(None, (found.code * (len(outline.editions) > 1), found.ref)))
            yield voice(key), found.title, found.text, ref, found.joints.text
    for edition in outline.editions:
        yield from ((voice("report.not_covered"), edition.title, text) for text in edition.not_covered)
