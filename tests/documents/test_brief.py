"""The brief note, over every example: what it may leave out, and what it may not."""

import re
import subprocess
from functools import cache

import docx
import pytest
from pypdf import PdfReader

import weldcode
from weldcode.audit.decisions.model import Answer, Decision, Decisions
from weldcode.basics.voice import Voice
from weldcode.explanation.formula import Run, plain
from weldcode.render.document import Document
from weldcode.render.note.markup import note_of
from weldcode.render.note.model import Equation, Paragraph, Span, Table
from weldcode.render.note.pdf import write_pdf
from weldcode.render.note.word import write_docx
from weldcode.render.outline.brief import BriefOutline
from weldcode.render.outline.by_hand import symbols_in
from weldcode.render.outline.outline import Outline

from programs import needs_libreoffice
from support import EXAMPLES, LAP, results_of, run, write_schedule

OPTIONS = {
    "frame/joints.csv": {"forces": [EXAMPLES / "frame/model.xlsx"]},
    "reassessment.csv": {"code": "sp-16.13330"},
}
NAMES = ["building.xlsx", "frame/joints.csv", *sorted(path.name for path in EXAMPLES.glob("*.csv"))]
MACHINE_WORDS = r"‹|сработал|(: |\()([Уу]чебник|[Пп]ідручник)\b|Textbook|\((определение|означення|definition)\)|--[a-z]"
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
    return set(map(plain, symbols_in(formula))) - {"π", "i"}


def text(rows, lang="en", **options):
    results = results_of(rows)
    return "\n".join(lines(note_of(Document(results, results.library.voice(lang, "si"), **options)).blocks))


@pytest.mark.parametrize("name", [*NAMES, "unsettled"])
@pytest.mark.parametrize("lang", ["en", "ru", "uk"])
def test_no_id_or_field_name_is_printed(name, lang):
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
        if re.search(MACHINE_WORDS, line)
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
    assert starts == set(range(min(starts), len(reader.pages)))  # every page begins with a joint
    assert len(reader.pages) <= 28


@needs_libreoffice
def test_words_contents_are_a_field_whose_pages_are_right(tmp_path):
    path = tmp_path / "n.docx"
    write_docx(note("building.xlsx", "uk"), path)
    body = docx.Document(path).element.body
    assert body.xpath("w:sdt//w:instrText")[0].text.split()[:3] == ["TOC", "\\o", '"1-2"']
    entries = {
        "".join(texts[:-1]): int(texts[-1])
        for entry in body.xpath("w:sdt//w:p")
        for texts in [[each.text for each in entry.xpath(".//w:t")]]
    }
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "pdf", path], cwd=tmp_path, check=True)
    pages = ["".join(page.extract_text().split()) for page in PdfReader(tmp_path / "n.pdf").pages]
    assert len(pages) <= 28
    joints = {title: page for title, page in entries.items() if " — " in title}
    assert len(joints) == 25
    assert [title for title, page in joints.items() if "".join(title.split()) not in pages[page - 1]] == []


def test_a_page_goes_as_a_calculation_by_hand():
    # 500 kN / (0.7 · 8 mm · 380 mm) = 234.96 MPa, against 200 MPa.
    page = text([{**LAP, "N": 500}]).partition("Calculations")[2]
    steps = [
        *("Data", "= 8 mm", "Resistances", "= 200 MPa (Э46)", "= 2·190 mm = 380 mm"),
        *("Checks", "(0.7·8 mm·380 mm) = 235 MPa > Rf = 200 MPa", "11.2*", "The joint fails", "Leg 8 mm → 10 mm"),
    ]
    assert re.search(".*".join(map(re.escape, steps)), page, re.DOTALL), page


def test_a_check_that_only_another_load_case_fails_is_worked():
    # In the second case the leg is over 1.2 · 10 mm, though the weld is far less used.
    rows = [{**LAP, "id": "J", "case": "heavy", "N": 500}, {**LAP, "id": "J", "case": "thick", "N": 50, "leg": 14}]
    (sheet,) = BriefOutline(document(results_of(rows))).sheets
    (check,) = (check for check in sheet.worked if check.case == "thick" and check.status == "fail")
    assert [plain(check.workings[0][at]) for at in (0, -1)] == ["k′f ≤ 1.2·t", "14 mm > 12 mm"]
    assert "k′f = 14 mm" in [plain(value.formula) for value in sheet.values]


def test_nothing_that_qualifies_a_verdict_is_left_out():
    results = checked("building.xlsx")
    full = Outline(document(results))
    for sheet in BriefOutline(document(results)).sheets:
        (joint,) = (joint for joint in full.joints if joint.row == sheet.line.row)
        items = (*joint.checks, *joint.values, *joint.auxiliary, *joint.assumed)
        own = [check for check in (*sheet.worked, *sheet.unworked) if not check.case]
        assert sorted((check.title, check.status) for check in own) == sorted((c.title, c.status) for c in joint.checks)
        assert {text for item in items for text in item.readings} <= {fact.text for fact in sheet.readings}
        assert {item.ref for item in items if item.trust == "unverified" and item.ref} <= set(sheet.unverified)
        assert [item.title for item in joint.assumed] == [datum.title for datum in sheet.assumed]
        assert (sheet.not_checked, sheet.remarks) == (joint.not_checked, joint.remarks)


@pytest.mark.parametrize("detail", ["brief", "full"])
def test_a_decision_stands_beside_the_verdict(detail):
    answer = Answer(decision="Accepted", grounds="test report 12", name="The reviewer")
    decisions = Decisions("d.xlsx", 1, [], [Decision("3", {"en": "Weld metal"}, ["J1"], answer)])
    front, _, page = text([{**LAP, "N": 500}], detail=detail, decisions=decisions).partition("J1 — fail")
    assert all("test report 12" in part and "The reviewer" in part for part in (front, page))


def test_the_full_note_is_asked_for_by_name(tmp_path):
    schedule, record = write_schedule(tmp_path / "s.csv", [LAP]), tmp_path / "r.zip"
    brief, full, saved, replayed = (tmp_path / f"{name}.docx" for name in "abcd")
    run("check", schedule, "-o", brief, "--record", record)
    run("check", schedule, "-o", full, "--detail", "full")
    run("replay", record, "-o", replayed, "--detail", "full")
    weldcode.check(schedule).save(saved, detail="full")
    assert brief.read_bytes() != full.read_bytes() == saved.read_bytes() == replayed.read_bytes()
    assert "brief, full" in run("check", schedule, "--detail", "short").err
    with pytest.raises(weldcode.WeldcodeError, match="brief, full"):
        weldcode.check(schedule).save(saved, detail="short")


def test_a_limit_that_holds_is_shown_at_its_tightest_weld():
    angles = LAP | {"joint": "angles", "section": "L100x10", "t1": None, "length": None, "runs": None, "angle": None}
    angles |= {"leg": None, "leg_heel": 8, "leg_toe": 6, "length_heel": 150, "length_toe": 120, "N": 200}
    (sheet,) = BriefOutline(Document(results_of([angles]), Voice())).sheets
    shown = {line.title: plain(line.workings[0][-1]) for line in sheet.unworked if line.workings}
    assert shown["Minimum leg"].startswith("6")


def test_the_conclusion_names_every_kind_of_bad_case_however_many_cases_are_worse():
    rows = [LAP | {"id": "A", "case": f"C{n}", "N": 500 + n} for n in range(40)]
    rows += [LAP | {"id": "A", "case": "typo", "N": "abc"}, LAP | {"id": "A", "case": "thin", "leg": 3, "N": 10}]
    rows += [LAP | {"id": "B", "case": "high", "N": 400}, LAP | {"id": "B", "case": "open", "N": 4, "Mx": 1}]
    first, second = BriefOutline(Document(results_of(rows), Voice())).sheets
    assert [line.case for line in first.notable_cases] == ["thin", "typo"]
    assert (second.line.case, [line.case for line in second.notable_cases]) == ("open", ["high"])
