"""The report in a real browser: on a screen, on a phone, with no script, and on paper."""

import csv
import io

import pytest

from weldcode.basics.voice import Voice
from weldcode.render.document import Document
from weldcode.render.html.report import html_report

from fitting import A4_TEXT, PHONE, TABLET, set_font, sticking_out
from programs import CHROMIUM, needs_chromium
from support import EXAMPLES, LAP, results_of, run, write_schedule

pytestmark = needs_chromium

PLACES = [("screen", PHONE), ("screen", TABLET), ("print", A4_TEXT)]
LONG_NAMES = {"id": "A-long-mark" * 9, "case": "Dead+snow" * 9}


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    rows = [{**LAP, "id": name, "N": force} for name, force in (("C1", 100), ("T2", 900), ("B3", 800))]
    run("check", write_schedule(folder / "s.csv", rows), "-o", folder / "r.html")
    return (folder / "r.html").as_uri()


@pytest.fixture
def page(browser):
    page, complaints = browser.new_page(), []
    page.on("pageerror", lambda error: complaints.append(error))
    page.on("console", lambda message: complaints.append(message.text))
    yield page
    page.close()
    assert not complaints


def listed(page):
    return [text.split()[0] for text in page.locator("#lines tbody tr:visible th").all_inner_texts()]


def test_the_table_is_filtered_and_searched_by_keyboard(page, report):
    page.goto(report)
    page.locator(".counts button").first.press("Space")
    assert listed(page) == ["T2", "B3"]
    page.get_by_role("searchbox").press_sequentially("т2")  # a Cyrillic letter
    assert listed(page) == ["T2"]


def test_a_link_unfolds_its_target(page, report):
    page.goto(report)
    page.locator("#lines").get_by_role("link", name="C1", exact=True).press("Enter")
    joint = page.locator(".joint.reached")
    joint.locator('.check a[href$="-beta_f"]').first.click()
    assert page.locator(".value.reached").locator("mark").first.is_visible()
    page.locator(".value.reached").get_by_role("link", name="34!").click()
    assert page.locator("#tables td.reached").is_visible()


def test_it_reads_with_scripts_off(browser, report):
    page = browser.new_context(java_script_enabled=False).new_page()
    page.goto(report)
    assert listed(page) == ["T2", "B3", "C1"] and not page.get_by_role("searchbox").is_visible()
    page.locator(".joint.pass > summary").first.click()
    assert page.locator(".joint.pass .check").first.is_visible()


@pytest.fixture(scope="module")
def wide_report():
    """Long names, the tables of a weld group, and the widest formula of the examples."""
    group = {**LAP, "length": "", "runs": "", "angle": "", "N": "", "shape": "c", "b": 100, "h": 200, "Fy": -50}
    with (EXAMPLES / "machine.csv").open(encoding="utf-8-sig") as file:
        example = next(row for row in csv.DictReader(file) if row["id"] == "R1")
    riveted = {header.partition(" [")[0]: cell for header, cell in example.items() if cell}
    return html_report(Document(results_of([{**group, **LONG_NAMES, "at_x": 300}, riveted]), Voice("ru")))


def test_nothing_is_wider_than_a_phone_or_the_paper(page, wide_report):
    page.set_content(wide_report)
    assert sticking_out(page, PLACES) == {}


def test_a_real_print_fits_what_cannot_wrap(page, wide_report):
    """Chromium would otherwise shrink every page for the sake of one formula."""
    from pypdf import PdfReader

    page.set_content(wide_report)
    set_font(page, "wide")
    first, scales = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True, page_ranges="1"))).pages[0], []
    first.extract_text(visitor_text=lambda text, matrix, *_: text.strip() and scales.append(matrix[0]))
    assert min(scales) == pytest.approx(72 / 96, rel=0.001)  # points to a pixel


@pytest.mark.parametrize("command", ["compare", "diff"])
def test_the_other_pages_fit_as_well(page, tmp_path, command):
    if command == "compare":
        codes = ("snip-ii-23-81", "sp-16.13330", "en-1993-1-8", "aisc-360")
        arguments = [write_schedule(tmp_path / "s.csv", [LAP | LONG_NAMES]), *(f"--code={code}" for code in codes)]
    else:
        arguments = ["built-in", EXAMPLES / "uk-national-annex", "--schedule", EXAMPLES / "eurocode.csv"]
    run(command, *arguments, "--lang", "ru", "-o", tmp_path / "page.html")
    page.goto((tmp_path / "page.html").as_uri())
    assert sticking_out(page, PLACES) == {}


def test_paper_has_every_joint_whatever_is_folded_or_filtered(page, tmp_path):
    from pypdf import PdfReader

    rows = [{**LAP, "id": "Heavy", "N": 900}, {**LAP, "id": "Light"}]
    page.set_content(html_report(Document(results_of(rows), Voice(), {"checked_by": "A. Reviewer"})))
    page.get_by_role("searchbox").fill("Heavy")
    pages = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    first, text = pages[0].extract_text(), " ".join(sheet.extract_text() for sheet in pages)
    assert all(words in first for words in ("Heavy", "Light", "A. Reviewer", "Signature"))
    assert "117.5" in text and len(pages) <= 10
    assert round(float(pages[0].mediabox.width) / 72 * 25.4) == 210


def test_a_joint_beyond_the_table_is_found(page, monkeypatch):
    monkeypatch.setattr("weldcode.render.html.report.MOST_LINES", 2)
    rows = [{**LAP, "id": f"<W>{number}", "N": 400 - 10 * number} for number in range(5)]
    page.set_content(html_report(Document(results_of(rows), Voice())))
    assert listed(page) == ["<W>0", "<W>1"]
    page.get_by_role("searchbox").fill("<w>4")
    # 360 kN of 425.6 kN.
    assert page.locator("#lines tbody tr:visible").inner_text().split()[:5] == ["<W>4", "✓", "pass", "0.85", "Shear"]
