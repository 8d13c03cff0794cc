"""A review as a table: the user's own columns with the results beside them."""

import numpy as np
import pandas as pd

from ..basics.voice import Voice
from ..evaluation.results import Results
from ..evaluation.verdicts import Verdict
from ..explanation.summary import summarise
from ..forces.model import MemberSchedule
from ..schedule.accounting.open_questions import UNANSWERED, open_questions
from ..schedule.cells.filling import IDENTITY
from ..schedule.columns.binding import bound_alone
from ..schedule.columns.headers import Headers
from ..schedule.columns.roles import is_load
from .audit.standing import caution_column
from .document import Document
from .outline.decisions import decision_column


def results_frame(results: Results, voice: Voice) -> pd.DataFrame:
    schedule, summary = results.schedule, summarise(results, voice)
    frame = pd.DataFrame(
        {
            "id": schedule.ids,
            "case": schedule.load_cases if isinstance(schedule, MemberSchedule) else schedule.cases,
            "code": np.asarray(schedule.codes, dtype=object),
            "verdict": np.array([verdict.word for verdict in Verdict], dtype=object)[results.verdicts],
            "utilisation": np.where(np.isinf(results.utilisations), np.nan, results.utilisations),
            "governing": results.governing,
            **{name: summary[name].to_numpy() for name in ("ref", "reason", "missing")},
        }
    )
    if (cautions := caution_column(results, voice)) is not None:
        frame["library"] = cautions
    named = {schedule.headers.get(name) for name in IDENTITY}
    named |= {at for at, header in enumerate(schedule.original.columns) if header == UNANSWERED}
    own = schedule.original.iloc[:, [at for at in range(schedule.original.shape[1]) if at not in named]]
    # A schedule that already holds results keeps them, under headers that cannot be taken for the new ones.
    headers = [
        voice("trace.own_column", header=header) if header in frame.columns else header for header in own.columns
    ]
    frame = pd.concat([frame, own.set_axis(headers, axis=1).reset_index(drop=True)], axis=1)
    if (questions := open_questions(schedule)) is not None:
        frame[UNANSWERED] = questions
    return frame


def results_as_schedule(results: Results, voice: Voice) -> pd.DataFrame:
    """For a file that may be checked again: it says what a header above the loads, a note or an answer said of them."""
    schedule, frame = results.schedule, results_frame(results, voice)
    renamed = {}
    for name, at in schedule.headers.items() if not isinstance(schedule, MemberSchedule) else ():
        seen, header = schedule.seen_as(name), schedule.original.columns[at]
        if seen and seen.field and seen.unit and is_load(seen.field):
            alone = bound_alone(header, name, Headers({**results.library.common.fields, name: seen.field}))
            if alone and alone.unit != seen.unit:
                renamed[header] = f"{name} [{seen.unit.symbol()}]"
    levels = schedule.columns.words.get("load_level")
    if levels is not None and "load_level" not in schedule.headers and "service" in levels.categories:
        frame["load_level"] = np.asarray(levels, dtype=object)
    return frame.rename(columns=renamed)


def with_decisions(frame: pd.DataFrame, document: Document) -> pd.DataFrame:
    if (texts := decision_column(document)) is not None:
        frame = frame.rename(columns={"decision": document.voice("trace.own_column", header="decision")})
        frame.insert(list(frame.columns).index("missing") + 1, "decision", texts)
    return frame
