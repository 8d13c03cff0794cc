"""The page as text."""

import re
from html import unescape
from xml.etree import ElementTree

import pytest

import weldcode
from weldcode.basics.voice import Voice
from weldcode.explanation.formula import Numeral, Ratio, Root, Run, Sign, Symbol
from weldcode.render.document import Document
from weldcode.render.html.mathml import mathml
from weldcode.render.html.report import html_joint, html_report

from support import EXAMPLES, LAP, results_of, run, write_schedule


def page_of(rows, voice=None, **title_block):
    return html_report(Document(results_of(rows), voice or Voice(), title_block))


def test_every_link_has_one_target_and_nothing_is_fetched(tmp_path):
    assert run("check", EXAMPLES / "connections.csv", "-o", tmp_path / "r.html", "--lang", "uk").status == 1
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    ids = re.findall(r' id="([^"]+)"', page)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'(?:href|src)="([^"]*)"', page)) - {f"#{name}" for name in ids} == {"data:,"}
    assert "url(" not in page and '<html lang="uk">' in page


def test_a_number_leads_to_its_value_and_on_to_the_marked_cell():
    page = page_of([LAP])
    assert '<a href="#j0-beta_f">0.7</a>' in page
    value = page.partition('id="j0-beta_f"')[2].partition('class="value"')[0]
    anchor, cell = re.search(r'<a href="#(\w+)">snip-ii-23-81.xlsx, 34!(\w+)</a>', value).groups()
    row = re.search(rf"<th>{cell[1:]}</th>(.*?)</tr>", value, re.DOTALL)[1]
    assert row.split("<td")[1 + ord(cell[0]) - ord("A")] == ' class="read"><mark>0.7</mark></td>'
    assert f'id="{anchor}"><mark>0.7</mark>' in page
    assert "Did not fire: <code>beta-high-strength</code>" in value


def test_users_text_stays_text():
    text = "<i onclick='x'>\"{{ 6 * 7 }}\"</i> &"
    page = page_of([{**LAP, "id": text, "case": text, "note": text}, {**LAP, "leg": text}], project=text)
    assert "<i onclick" not in page
    assert unescape(page).count(text) >= 8


def test_the_same_input_gives_the_same_bytes():
    rows = [LAP, {**LAP, "N": 900}, {**LAP, "code": "nothing"}]
    assert page_of(rows) == page_of(rows)


def test_a_schedule_with_no_readable_row_still_has_a_report():
    page = page_of([{**LAP, "code": "nothing"}])
    assert "Joints that could not be judged: 1 of 1." in page and "nothing" in page


def test_numbers_are_in_the_readers_units_and_decimal_mark():
    page = page_of([LAP], Voice("ru", "kn-cm"))
    assert '<a href="#j0-leg">0,8</a>' in page and "11,75" in page and "t2 = 1,2 см" in page


def test_one_joint_stands_alone():
    part = html_joint(results_of([LAP]), Voice(), 0)
    assert set(re.findall(r'href="#([^"]+)"', part)) <= set(re.findall(r' id="([^"]+)"', part))
    assert "117.5" in part and "<svg" in part


def test_a_notebook_shows_the_report(tmp_path):
    frame = weldcode.check(write_schedule(tmp_path / "s.csv", [LAP]))._repr_html_()
    assert "Every joint passes" in unescape(re.fullmatch(r'<iframe [^>]*srcdoc="([^"]*)"></iframe>', frame)[1])


def test_a_formula_is_stacked_and_linked():
    written = mathml(
        Ratio(Symbol("β", "f"), Root(Numeral("8", target="leg"))), lambda target: f"#{target}" if target else None
    )
    fraction = ElementTree.fromstring(written).find("mfrac")
    assert [part.tag for part in fraction] == ["msub", "msqrt"]
    assert fraction.find("msqrt/mn/a").get("href") == "#leg"


@pytest.mark.parametrize(("whole", "reads"), [(Root, "√({})"), (lambda body: Ratio(Symbol("a"), body), "[a/({})]")])
def test_a_formula_too_wide_for_the_page_breaks_and_keeps_its_meaning(whole, reads):
    terms = [part for _ in range(20) for part in (Sign("+"), Numeral("1234"))][1:]
    written = mathml(whole(Run(tuple(terms))))
    assert written.count("<wbr>") > 3
    assert written.striptags() == reads.format("+".join(["1234"] * 20))
