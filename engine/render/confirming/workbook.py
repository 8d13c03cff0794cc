"""The workbook of what is still to be confirmed. One that was begun keeps its sheets, behind the new ones."""

import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from io import BytesIO
from pathlib import Path

from openpyxl import Workbook, load_workbook
from openpyxl.worksheet.worksheet import Worksheet

from ...audit.confirming.listing import items_of
from ...audit.confirming.trials import flips_of
from ...basics.errors import LibraryError, WeldcodeError
from ...basics.files import refuse_missing_folder, refuse_overwriting, replacing
from ...basics.messages import Fault
from ...basics.voice import Voice
from ...evaluation.results import Results, evaluate
from ...explanation.confirmations import objections
from ...library.confirmations import form
from ...library.confirmations.sheets import Tab, read_answers, read_tabs
from ...library.folders import CONFIRMATIONS
from ...library.library import Library
from ...library.workbooks.saving import workbook_bytes
from ...library.workbooks.sheet import distinct
from ...schedule.opening.open_file import load_file
from ..formats import refuse_unknown_format
from .lines import Line, lines_of
from .tab import fill_tab

SUFFIXES = (".xlsx",)
_WOULD_BE_LOST = ("xl/media/", "xl/charts/", "xl/threadedComments/", "xl/embeddings/", "_xmlsignatures/")
_LONGEST_TITLE = 26


@dataclass(frozen=True)
class Tally:
    lines: list[Line]  # those that are open
    answered: int
    beyond: int  # open, but under no verdict
    results: Results  # with the workbook's own answers
    unfiled: bool  # it has answers, and is not in the library


def refuse_bad_target(path: Path, library: Library, inputs: Iterable[Path]) -> None:
    """An earlier sheet may be written again, even in the library. No other file is replaced."""
    refuse_overwriting(path, [*inputs, *(each for each in library.source.paths() if not _is_filed(each, library))])
    refuse_unknown_format(path, SUFFIXES)
    refuse_missing_folder(path)
    if (content := _begun(path)) and (faults := read_answers(str(path), content)[1]):
        _refuse(path, faults)
    if content and any(name.startswith(_WOULD_BE_LOST) for name in zipfile.ZipFile(BytesIO(content)).namelist()):
        raise WeldcodeError("confirming.would_lose", file=str(path))


def _refuse(path: Path, faults: list[Fault]) -> None:
    if faults[0].where.sheet is None:
        raise WeldcodeError("confirming.over_other", file=str(path))
    raise LibraryError(faults)


def _begun(path: Path) -> bytes:
    return load_file(path).content if path.exists() and path.stat().st_size else b""


def _is_filed(path: Path, library: Library) -> bool:
    folder = library.source.folder
    return folder is not None and any(
        path.resolve() == (folder / each).resolve() for each in library.source.confirmations
    )


def write_confirmations(
    path: Path,
    results: Results,
    voice: Voice,
    inputs: Iterable[Path] = (),
    everything: bool = False,
) -> Tally:
    refuse_bad_target(path, results.library, inputs)
    content, source = _begun(path), results.library.source
    if unfiled := bool(content and not _is_filed(path, results.library) and read_answers(str(path), content)[0]):
        library = Library(replace(source, confirmations={**source.confirmations, str(path): content}))
        results = evaluate(results.schedule, library, results.matcher)
    items = items_of(results, everything)
    still_open = [item for item in items if item.is_open]
    lines = list(lines_of(results, voice, flips_of(results, still_open)))
    book = _kept_of(str(path), content)
    codes = [code for code in results.codes.values() if any(line.subject.code == code.id for line in lines)]
    # A workbook needs a sheet, even if nothing is left to confirm.
    codes = codes or ([] if book.worksheets else [*results.codes.values(), results.library.common][:1])
    for place, code in enumerate(codes):
        sheet = book.create_sheet(_free_title(book, voice.text(code.title) or code.id), place)
        fill_tab(sheet, code, [line for line in lines if line.subject.code == code.id], results.schedule.name, voice)
    # With two sheets selected, Excel would type every answer into both.
    for place, sheet in enumerate(book.worksheets):
        sheet.sheet_view.tabSelected = not place
    book.active = 0
    with replacing(path) as scratch:
        scratch.write_bytes(workbook_bytes(book))
    beyond = sum(item.is_open for item in items_of(results, everything=True)) - len(still_open)
    return Tally(lines, len(items) - len(still_open), beyond, results, unfiled)


def summary(tally: Tally, path: Path, voice: Voice) -> Iterator[str]:
    kinds, tones = [line.subject.kind for line in tally.lines], [line.tone for line in tally.lines if line.tone]
    counts = {"cells": kinds.count("cell"), "clauses": kinds.count("clause")}
    yield voice(
        "confirming.tally" if kinds else "confirming.nothing_open",
        **counts,
        risky=len(tones),
        grave=tones.count("fail"),
    )
    if tally.answered:
        yield voice("confirming.answered", count=tally.answered)
    if tally.beyond:
        yield voice("confirming.beyond", count=tally.beyond)
    if unjudged := sum(tally.results.counts()[verdict] for verdict in ("incomplete", "invalid")):
        yield voice("confirming.unjudged", count=unjudged)
    for code in tally.results.codes.values():
        yield from objections(code, voice)
    if tally.unfiled or kinds:
        yield voice("confirming.unfiled" if tally.unfiled else "confirming.next_step", file=path, folder=CONFIRMATIONS)


def _kept_of(name: str, content: bytes) -> Workbook:
    """All but our own sheets on which nobody wrote anything."""
    if not content:
        book = Workbook()
        book.remove(book.worksheets[0])
        return book
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about features of Excel that hold no values
        book = load_workbook(BytesIO(content), rich_text=True)
    for tab in read_tabs(name, content)[0]:
        sheet = book[str(tab.sheet.where.sheet)]
        if _is_untouched(tab, sheet):
            book.remove(sheet)
            continue
        # Saved again, a formula has no value until a spreadsheet opens it; and a signature's date must not move on.
        for cell in (cell for row in tab.sheet.rows.values() for cell in tab.cells(row).values() if cell.is_formula):
            kept = sheet.cell(cell.row, cell.column)
            kept.value = cell.value
            kept.data_type = "s" if isinstance(cell.value, str) else kept.data_type
    return book


def _is_untouched(tab: Tab, sheet: Worksheet) -> bool:
    texts = (cell.text for row in tab.sheet.rows.values() for cell in distinct(row) if cell.column != tab.key)
    return tab.heading.whole == form.whole_sum(texts) and not any(cell.comment for row in sheet for cell in row)


def _free_title(book: Workbook, title: str) -> str:
    title = re.sub(r"[][:*?/\\']", "", title)[:_LONGEST_TITLE].strip()
    taken = {name.lower() for name in book.sheetnames}
    titles = (title, *(f"{title} ({number})" for number in range(2, len(taken) + 3)))
    return next(each for each in titles if each.lower() not in taken)
