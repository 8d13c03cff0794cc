"""The brief note, over every example: what it may leave out, and what it may not."""

import re
import subprocess
from functools import cache

import docx
import pytest
from pypdf import PdfReader

import weldcode
from weldcode.explanation.formula import Fenced, Power, Ratio, Root, Run, Symbol, plain
from weldcode.render.document import Document
from weldcode.render.note.markup import note_of
from weldcode.render.note.model import Equation, Paragraph, Span, Table
from weldcode.render.note.pdf import write_pdf
from weldcode.render.outline.brief import BriefOutline

from programs import needs_libreoffice
from support import EXAMPLES, LAP, results_of

OPTIONS = {
    "frame/joints.csv": {"forces": [EXAMPLES / "frame/model.xlsx"]},
    "reassessment.csv": {"code": "sp-16.13330"},
}
NAMES = ["building.xlsx", "frame/joints.csv", *sorted(path.name for path in EXAMPLES.glob("*.csv"))]
UNSETTLED = [
    {**LAP, "t2": ""},
    {**LAP, "leg": "abc"},
    {**LAP, "joint": "tee", "sides": "", "runs": 4, "t2": 40},
    {**LAP, "consumable": "Э42", "weld_tensile": 600},
    {**LAP, "steel": "С390К", "code": "sp-16.13330"},
    {**LAP, "weld": "butt", "joint": "butt", "V_minor": 20, "length_end": 50},
    {**LAP, "uplift [kN]": 30},
]


@cache
def checked(name):
    if name == "unsettled":
        return results_of(UNSETTLED)
    return weldcode.check(EXAMPLES / name, **OPTIONS.get(name, {}))._results


def document(results, lang="en"):
    return Document(results, results.library.voice(lang, results.natural_units))


@cache
def note(name, lang):
    return note_of(document(checked(name), lang))


def lines(blocks):
    """Running text, without its symbols."""
    for block in blocks:
        if isinstance(block, Paragraph):
            spans = [part for part in block.parts if isinstance(part, Span) and isinstance(part.content, str)]
            yield "".join(" " if span.setting else span.content for span in spans).replace("\u00a0", " ")
        elif isinstance(block, Equation):
            yield plain(block.formula)
        elif isinstance(block, Table):
            yield from lines(inner for row in block.rows for cell in row.cells for inner in cell.blocks)


def symbols(formula):
    match formula:
        case Symbol():
            return {plain(formula)} - {"π", "i"}
        case Run(parts):
            return set().union(*map(symbols, parts))
        case Fenced(body) | Root(body):
            return symbols(body)
        case Ratio(one, other) | Power(one, other):
            return symbols(one) | symbols(other)
    return set()


@pytest.mark.parametrize("name", [*NAMES, "unsettled"])
@pytest.mark.parametrize("lang", ["en", "ru", "uk"])
def test_nothing_is_called_by_its_name_in_the_rules(name, lang):
    results = checked(name)
    codes = results.codes.values()
    own_words = " ".join(
        map(str, [results.schedule.name, *results.schedule.unused, *results.schedule.original.to_numpy().ravel()])
    )
    ids = {clause.id for code in codes for each in code.quantities.values() for clause in each.clauses}
    fields = {field for code in codes for field in code.fields if field.islower() and len(field) > 2}
    barred = {id for id in ids if re.search("[-_]", id)} | fields if lang != "en" else set()
    found = [
        line
        for line in lines(note(name, lang).blocks)
        if re.search(r"‹|сработал|Учебник|Підручник|Textbook|\((определение|означення|definition)\)|--[a-z]", line)
        or any(
            (word in barred or re.search(r"\w_\w", word)) and word not in own_words
            for word in re.findall(r"[A-Za-z][\w-]*", line)
        )
        or any(
            tag in fields or re.fullmatch(r"t\d", tag)
            for tag in re.findall(r" \((\w+)[,)]", line)
            if tag not in own_words
        )
    ]
    assert found == []


@pytest.mark.parametrize("name", NAMES)
def test_a_symbol_is_defined_once_and_before_it_is_used(name):
    results = checked(name)
    for sheet in BriefOutline(document(results)).sheets:
        known = {plain(datum.symbol) for datum in (*sheet.given, *sheet.assumed) if datum.symbol}
        for value in sheet.values:
            own = {plain(value.symbol)} if value.symbol else set()
            assert not own & known, (sheet.line.id, plain(value.formula))
            known |= own
            assert symbols(value.formula) <= known, (sheet.line.id, plain(value.formula))
        for check in (*sheet.worked, *sheet.unworked):
            assert symbols(Run(tuple(form for forms in check.workings for form in forms))) <= known
        assert all(check.status != "fail" and not check.governs for check in sheet.unworked)


@pytest.mark.parametrize("name", NAMES)
def test_no_joint_runs_over_its_page(name, tmp_path):
    write_pdf(note(name, "ru"), tmp_path / "n.pdf")
    reader = PdfReader(tmp_path / "n.pdf")
    starts = {reader.get_destination_page_number(entry) for entry in reader.outline[-1]}
    assert starts == set(range(min(starts), len(reader.pages)))
    assert len(reader.pages) <= 28
