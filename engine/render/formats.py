"""The formats of a review, by the suffix of the file. Each is imported only when it is asked for."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from ..basics.errors import WeldcodeError
from ..basics.files import refuse_overwriting, replacing, write_text
from ..schedule.opening.stamp import is_sheet_of_decisions
from .document import Document


def _json(document: Document, path: Path) -> None:
    from .json_report import json_pieces

    results, voice, progress = document.results, document.voice, document.progress
    write_text(
        path, json_pieces(results, voice, progress=progress, traces=document.traces, decisions=document.decisions)
    )


def _csv(document: Document, path: Path) -> None:
    from .csv_file import write_csv
    from .frame import results_as_schedule, with_decisions

    write_csv(with_decisions(results_as_schedule(document.results, document.voice), document), path, document.voice)


def _xlsx(document: Document, path: Path) -> None:
    from .excel.results import write_xlsx

    write_xlsx(document, path)


def _html(document: Document, path: Path) -> None:
    from .html.report import html_report

    write_text(path, [html_report(document)])


def _pdf(document: Document, path: Path) -> None:
    from .note.markup import note_of
    from .note.pdf import write_pdf

    write_pdf(note_of(document), path)


def _docx(document: Document, path: Path) -> None:
    from .note.markup import note_of
    from .note.word import write_docx

    write_docx(note_of(document), path)


def _markdown(document: Document, path: Path) -> None:
    from .markdown import markdown

    write_text(path, [markdown(document)])


WRITERS: dict[str, Callable[[Document, Path], None]] = {
    ".csv": _csv,
    ".html": _html,
    ".json": _json,
    ".xlsx": _xlsx,
    ".pdf": _pdf,
    ".docx": _docx,
    ".md": _markdown,
}


def refuse_unknown_format(path: Path, suffixes: Iterable[str]) -> None:
    if path.suffix.lower() not in suffixes:
        raise WeldcodeError("trace.unknown_format", file=str(path), suffixes=list(suffixes))


def refuse_sheet_of_decisions(path: Path) -> None:
    """A slip of -o for --decisions must not cost people all that they typed."""
    with suppress(OSError):
        if path.suffix.lower() == ".xlsx" and path.is_file() and is_sheet_of_decisions(path.read_bytes()):
            raise WeldcodeError("decisions.not_a_report", file=str(path))


def save(document: Document, path: Path, inputs: Iterable[Path] = ()) -> None:
    refuse_unknown_format(path, WRITERS)
    refuse_sheet_of_decisions(path)
    refuse_overwriting(path, [*inputs, *document.results.library.source.paths()])
    with replacing(path) as scratch:
        WRITERS[path.suffix.lower()](document, scratch)
