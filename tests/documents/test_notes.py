import re
import zipfile
from xml.etree import ElementTree

import docx
import pytest
from markdown_it import MarkdownIt
from pypdf import PdfReader

from weldcode.basics.errors import WeldcodeError
from weldcode.library.source import built_in_files
from weldcode.render.document import Document
from weldcode.render.formats import save

from support import LAP, library_of, results_of

W, M = (
    "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}",
    "{http://schemas.openxmlformats.org/officeDocument/2006/math}",
)
EUROCODE = {
    "code": "en-1993-1-8", "weld": "fillet", "joint": "lap", "t1": 10, "t2": 12, "steel": "S355", "throat": 5,
    "length": 200, "runs": 2, "angle": 45, "N": 200,
}  # fmt: skip
HOSTILE = [
    '#read("secret") $x$ *b* @ref',
    "<b>&amp;</td>]]><page/>",
    "a|b `c` [l](http://e.example) ![i](u)",
    "{{ 7 * 7 }} _x_ ~~y~~ \\",
    "1. # head",
]
TEMPLATE, STYLES = "reports/note/note.xml.j2", "reports/note/styles.yaml"


def written(path, rows, lang="en", units="si", library=None, detail=None, **title_block):
    results = results_of(rows, library)
    save(Document(results, results.library.voice(lang, units), title_block, detail=detail), path)
    return path


def body(path):
    return ElementTree.fromstring(zipfile.ZipFile(path).read("word/document.xml"))


def text_of(path):
    """With no spaces, since a line may end anywhere."""
    if path.suffix == ".pdf":
        return squeezed("".join(page.extract_text() for page in PdfReader(path).pages))
    return squeezed("".join(part.text or "" for part in body(path).iter() if part.tag in (f"{W}t", f"{M}t")))


def squeezed(text):
    return re.sub(r"[\s\u200b\u2060]", "", text)


@pytest.mark.parametrize(
    ("suffix", "lang", "units", "expected"),
    [
        # 500 kN / (0.7 · 8 mm · 380 mm) = 234.96 MPa, against 200 MPa.
        (".docx", "en", "si", ["Contents", "235 MPa >", "fail, 1.17", "Table 34*", "Not checked", "Leg 8 mm → 10 mm"]),
        (".docx", "ru", "kn-cm", ["Содержание", "23,5 кН/см² >", "не проходит, 1,17", "табл. 34*", "Не проверено"]),
        (".pdf", "uk", "kgf", ["Зміст", "2396 кгс/см² >", "не проходить, 1,17", "Припущення", "Не перевірено"]),
    ],
)
def test_a_full_note_tells_the_calculation(tmp_path, suffix, lang, units, expected):
    rows = [{**LAP, "N": 500}, {**LAP, "leg": "abc"}]
    block = {"project": "Склад Ґ", "prepared_by": "Maker", "checked_by": "Checker", "date": "18.12"}
    text = text_of(written(tmp_path / f"n{suffix}", rows, lang, units, detail="full", **block))
    for words in (*expected, *block.values(), results_of(rows).fingerprint, "abc", "34!D"):
        assert squeezed(words) in text


def test_pdf_numbers_its_pages_and_embeds_its_fonts(tmp_path):
    reader = PdfReader(written(tmp_path / "n.pdf", [EUROCODE]))
    for number, page in enumerate(reader.pages, 1):
        assert f"Page{number}of{len(reader.pages)}" in squeezed(page.extract_text())
    fonts = {font.get_object()["/BaseFont"] for page in reader.pages for font in page["/Resources"]["/Font"].values()}
    assert all(re.search("Libertinus|NewCM|DejaVuSansMono", font) for font in fonts)
    calculations = next(entry for entry in reader.outline if getattr(entry, "title", "") == "Calculations")
    page = reader.get_destination_page_number(calculations) + 1
    assert re.search(rf"Calculations\.+{page}", squeezed(reader.pages[0].extract_text()))


def test_word_has_native_equations_a_sketch_and_written_contents(tmp_path):
    path = written(tmp_path / "n.docx", [EUROCODE], detail="full")
    roots = [squeezed("".join(root.find(f"{M}e").itertext())) for root in body(path).iter(f"{M}rad")]
    assert "2" in roots
    assert any(re.fullmatch("σ⊥2\\+3⋅τ⊥2\\+τ∥2", root) for root in roots)
    document = docx.Document(path)
    assert len(document.inline_shapes) == 1
    entries = body(path).find(f"{W}body/{W}sdt").iter(f"{W}p")
    listed = [squeezed("".join(part.text for part in entry.iter(f"{W}t"))).rstrip("0123456789") for entry in entries]
    assert listed == [squeezed(found.text) for found in document.paragraphs if found.style.name.startswith("Heading")]
    assert "J1—pass" in listed
    marks = {mark.get(f"{W}name") for mark in body(path).iter(f"{W}bookmarkStart")}
    assert {field.text.split()[1] for field in body(path).iter(f"{W}instrText") if "PAGEREF" in field.text} == marks
    assert "NUMPAGES" in document.sections[0].footer.part.element.xml


@pytest.mark.parametrize("suffix", [".pdf", ".docx"])
def test_users_text_stays_text_in_a_note(tmp_path, suffix):
    rows = [{**LAP, "id": f"i{text}", "case": f"c{text}", f"h{text}": 1} for text in HOSTILE[:2]]
    project = " ".join(HOSTILE)
    text = text_of(written(tmp_path / f"n{suffix}", rows, project=project, checked_by="bell\x07"))
    for words in (project, "bell\ufffd", *(prefix + each for prefix in "ich" for each in HOSTILE[:2])):
        assert squeezed(words) in text


def test_users_text_stays_text_in_markdown(tmp_path):
    rows = [{**LAP, "id": text, "case": "@someone #12", "N": 500} for text in HOSTILE]
    path = written(tmp_path / "n.md", rows, project=" ".join(HOSTILE))
    tokens = MarkdownIt("commonmark").enable(["table", "strikethrough"]).parse(path.read_text("utf-8"))
    inline = [part for token in tokens for part in token.children or ()]
    assert {part.type for part in inline} == {"text", "strong_open", "strong_close", "softbreak", "code_inline"}
    texts = [part.content.replace("\u2060", "") for part in inline]
    assert all(texts.count(text) == 2 for text in HOSTILE)  # in the table, and over its failed checks
    assert not any(re.search(r"@\w|#\d|://", part.content) for part in inline)


def test_markdown_is_short_and_puts_failures_first(tmp_path):
    rows = [*[LAP] * 200, {**LAP, "id": "Weak", "N": 500}]
    text = written(tmp_path / "n.md", rows, "ru").read_text("utf-8")
    assert text.index("| Weak | ❌ не проходит | 1,17 |") < text.index("235 МПа") < text.index("| J1 |")
    assert "и ещё 150" in text
    assert len(text.splitlines()) < 150


@pytest.mark.parametrize("suffix", [".pdf", ".docx", ".xlsx", ".md"])
def test_the_same_input_gives_the_same_bytes(tmp_path, suffix):
    first, second = (written(tmp_path / f"{name}{suffix}", [LAP]) for name in "ab")
    assert first.read_bytes() == second.read_bytes()
    if suffix == ".pdf":
        assert PdfReader(first).metadata.creation_date is None
    elif suffix != ".md":
        archive = zipfile.ZipFile(first)
        assert {member.date_time[0] for member in archive.infolist()} == {1980}
        assert b"W3CDTF" not in archive.read("docProps/core.xml")


def test_a_library_sets_the_content_and_the_paper_but_runs_no_typst(tmp_path):
    library = library_of(
        {
            TEMPLATE: '<note><h1>{{ report.verdict }}</h1><p>#import "@local/x:1.0.0"</p></note>',
            STYLES: built_in_files()[STYLES].replace(b"width: 210", b"width: 254"),
            "reports/note/pdf.typ": '#panic("run")',
        }
    )
    path = written(tmp_path / "n.pdf", [LAP], library=library)
    assert text_of(path) == 'pass#import"@local/x:1.0.0"'
    assert PdfReader(path).pages[0].mediabox.width == pytest.approx(720)


@pytest.mark.parametrize(
    ("path", "content", "expected"),
    [
        (TEMPLATE, "<note><p></note>", "mismatched tag"),
        (TEMPLATE, "<note><script/></note>", "<script>"),
        (TEMPLATE, '<note><p style="Huge"/></note>', "«Huge»"),
        (TEMPLATE, '<note><table widths="1 1"><tr><td/></tr></table></note>', "<tr>"),
        (TEMPLATE, '<note><p><math n="7"/></p></note>', "<math>"),
        (TEMPLATE, "<note>stray<p/></note>", "<note>"),
        (TEMPLATE, """<note>{{ '<svg viewBox="0 0 9 9"><image href="a.png"/></svg>'|picture }}</note>""", "<svg>"),
        (STYLES, built_in_files()[STYLES].replace(b"rule: B4BAC4", b"rule: grey"), r"styles.yaml:\d+ .*rule"),
    ],
)
def test_a_faulty_template_is_named_and_leaves_no_file(tmp_path, path, content, expected):
    with pytest.raises(WeldcodeError, match=expected):
        written(tmp_path / "n.docx", [LAP], library=library_of({path: content}))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("suffix", [".pdf", ".md"])
def test_a_changed_library_is_announced(tmp_path, suffix):
    path = "rulesets/sp-16.13330/14.1.15-butt-welds-in-shear-and-tension.yaml"
    library = library_of({path: built_in_files()[path].replace(b"unverified", b"secondary")})
    saved = written(tmp_path / f"n{suffix}", [LAP], library=library)
    text = PdfReader(saved).pages[0].extract_text() if suffix == ".pdf" else saved.read_text("utf-8")
    assert "built-in" in text.partition("Contents")[0]
