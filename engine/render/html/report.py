"""The report as one HTML file."""

import re
from collections.abc import Iterable
from functools import cache, partial

from markupsafe import Markup

from ...basics.messages import Location
from ...basics.voice import Voice
from ...basics.words import printable
from ...evaluation.results import Results
from ...explanation.formula import Formula, Target
from ..document import Document
from ..outline.index import TableUse
from ..outline.joint import CellRead, JointOutline, outline_joints
from ..outline.outline import MOST_TRACES, Line, Outline
from ..templating.templates import Templates
from .excerpt import Excerpt, excerpt
from .mathml import mathml

# A browser lays out this many rows of a table at once without a wait.
MOST_LINES = 500
_TRACES_IN_NOTEBOOK = 25  # a notebook keeps all that it shows
# White space there means nothing, but would be a third of the nodes that a browser has to build.
_BETWEEN_BLOCKS = re.compile(r"(</?(?:div|details|summary|ul|li|tr|td|th|dt|dd|g)\b[^<>]*>|/>)\s+(?=<)")


def html_report(document: Document, most_traces: int = MOST_TRACES) -> str:
    outline = Outline(document, most_traces)
    cells = [row.where for table in outline.index.tables for row in table.rows]
    # The first trace of a joint is that of its governing case.
    anchors = {joint.id: joint.row for joint in reversed(outline.joints)}
    others, notes = _other_lines(outline.lines[MOST_LINES:], document.voice)
    page = _templates(document.results, document.voice, outline.joints, cells).page(
        "html/report.html.j2",
        report=outline,
        listed=outline.lines[:MOST_LINES],
        others=others,
        notes=notes,
        anchors=anchors,
        descriptions={line.id: line.description for line in outline.lines if line.id in anchors},
        with_cases=any(line.case for line in outline.lines),
    )
    return _BETWEEN_BLOCKS.sub(r"\1", page)


def html_joint(results: Results, voice: Voice, row: int) -> str:
    """One row's calculation, for a page that has base.css and report.css."""
    (joint,) = outline_joints(results, voice, [row])
    return _templates(results, voice, [joint], []).render("html/one-joint.html.j2", joint=joint)


def html_frame(document: Document) -> str:
    """The report for a notebook, in a frame that keeps its styles apart from the notebook's."""
    frame = Markup(
        '<iframe title="{}" sandbox="allow-scripts" style="width:100%;height:44rem;border:0" srcdoc="{}"></iframe>'
    )
    return str(frame.format(document.voice("report.title"), html_report(document, _TRACES_IN_NOTEBOOK)))


def _templates(results: Results, voice: Voice, joints: list[JointOutline], cells: Iterable[Location]) -> Templates:
    cell_ids = {where: f"c{number}" for number, where in enumerate(dict.fromkeys(cells))}
    names = {
        joint.row: {value.name for value in (*joint.given, *joint.assumed, *joint.values, *joint.auxiliary)}
        for joint in joints
    }

    def href(target: Target, row: int | None = None) -> str | None:
        if isinstance(target, Location):
            return f"#{cell_ids[target]}" if target in cell_ids else None
        return f"#j{row}-{target}" if row is not None and target in names[row] else None

    def math(formula: Formula, row: int | None = None) -> Markup:
        return mathml(formula, partial(href, row=row))

    @cache
    def around(read: CellRead) -> Excerpt:
        return excerpt(read.table, [read.where], read.key_cells, voice, around=1 if read.table.keys else 0)

    def rows_read(use: TableUse) -> Excerpt:
        return excerpt(use.table, [row.where for row in use.rows], (), voice, around=0)

    filters = {"math": math, "href": href, "cell_id": cell_ids.get, "around": around, "rows_read": rows_read}
    return Templates(results.library.source, voice, filters)  # type: ignore[arg-type]


def _other_lines(lines: list[Line], voice: Voice) -> tuple[str, list[Line]]:
    """The joints that the table leaves out, as text that reads with or without a script; each note is given once."""
    verdicts = {verdict: voice(f"words.{verdict}") for verdict in {line.verdict for line in lines}}
    notes: dict[tuple[str, ...], tuple[int, Line]] = {}
    rows = []
    for line in lines:
        number, _ = notes.setdefault(
            (line.verdict, line.check, line.ref, line.reason, line.failed_refs), (len(notes) + 1, line)
        )
        rows.append(f"{_one_line(line.id)}\t{_one_line(line.case)}\t{verdicts[line.verdict]}\t{line.shown}\t[{number}]")
    return "\n".join(rows), [line for _, line in notes.values()]


def _one_line(text: str) -> str:
    return text if text.isprintable() else printable(text).replace("\n", " ")
