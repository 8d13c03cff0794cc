"""The column in which a written schedule keeps the questions that were not answered.

The title, comment or sheet that raised one is not written, so without it the file would pass unasked.
"""

import re
from collections.abc import Iterator, Mapping

import numpy as np

from ...basics.arrays import Mask, Objects
from ...basics.messages import message
from ..columns.answers import IGNORE, Answer, one_line, to_type
from ..doubts import Doubts
from ..finding.table import Table
from ..model import Schedule
from ..notation.vocabulary import quoted

UNANSWERED = "unanswered"
_APART = " | "
_QUESTION = re.compile(r"(?:(\w+): )?«(.+)»", re.DOTALL)  # with a field, it holds only where that is blank


def open_questions(schedule: Schedule) -> Objects | None:
    """The cells of that column; None if there is no question."""
    if not schedule.doubts:
        return None
    cells = np.full(len(schedule), "", dtype=object)
    for key, (question, rows) in schedule.doubts.items():
        label = question.values.get("header") or question.values.get("text") or key
        cells[rows & (cells != "")] += _APART
        cells[rows] += key if key.startswith("«") else f"{key}: «{label}»" if key.isidentifier() else f"«{key}»"
    cells[cells == ""] = None
    return cells


def carried_questions(table: Table) -> Iterator[tuple[str | None, str, Mask]]:
    """The field, if any, the label and the rows of each."""
    for heading, column in zip(table.headings, table.columns, strict=True):
        if heading.name == UNANSWERED and not heading.ignored:
            places: dict[str, list[int]] = {}
            for place, text in enumerate(column.texts):
                for part in filter(None, re.split(f"(?<=»){re.escape(_APART)}", text)):
                    places.setdefault(part, []).append(place)
            for part, own in places.items():
                field, label = found.groups() if (found := _QUESTION.fullmatch(part)) else (None, quoted(part))
                yield field, one_line(label), np.isin(column.codes, own)


def ask_again(table: Table, answers: Mapping[str, Answer], doubts: Doubts) -> None:
    """One that the file has raised by itself is not asked twice."""
    columns = {heading.label for heading in table.headings}
    for field, label, rows in carried_questions(table):
        key = field or f"«{label}»"
        is_answered = label in answers and (label in columns or not answers[label].field)
        if not is_answered and (key not in doubts.held or (rows & ~doubts.held[key][1]).any()):
            question = message("schedule.still_open", text=label, column=UNANSWERED, ignore=to_type(label, IGNORE))
            doubts.hold_if_blank(key, question, rows)
