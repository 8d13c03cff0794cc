"""What the pages hold, as far as it needs no browser."""

import html
import re
import socket
import subprocess
import sys
import threading
import webbrowser
from urllib.request import ProxyHandler, build_opener

import pytest
from werkzeug.serving import BaseWSGIServer

from weldcode.basics.built_in import LANGUAGES
from weldcode.basics.voice import built_in_wording
from weldcode.cli.main import main
from weldcode.library.library import open_library
from weldcode.web.app import create_app

from support import LAP, run

CODES = open_library().code_ids


def fields(client, place=None, **cells):
    found = client.get("/parts/joint", query_string=cells).json["fields"]
    return {name for name, state in found.items() if state["place"] == place} if place else found


def test_a_blank_form_asks_first_for_the_kind_of_weld(client):
    found = fields(client, code="snip-ii-23-81")
    assert [(name, state["missing"]) for name, state in found.items() if state["place"] != "other"] == [("weld", True)]


def test_only_the_fields_that_matter_are_shown(client):
    lap = fields(client, "main", code="snip-ii-23-81", weld="fillet", joint="lap")
    butt = fields(client, "main", code="snip-ii-23-81", weld="butt")
    assert {"leg", "length", "N", "consumable"} <= lap
    assert not lap & {"inspection", "tabs", "length_heel", "cycles", "b"}
    assert {"inspection", "tabs"} <= butt
    assert "leg" not in butt
    assert {"cycles", "overlap", "gamma_c"} <= fields(client, "more", **LAP)


def test_a_group_offers_its_loads(client):
    group = {name: value for name, value in LAP.items() if name not in ("length", "runs", "angle", "N")}
    assert {"Fx", "Fy", "Mz"} <= fields(client, "main", **group, shape="c", b=100, h=200)


def test_the_fields_of_a_member_are_shown_where_they_matter(client):
    start = {"code": "sp-16.13330", "weld": "fillet", "joint": "tee"}
    walls = {"leg_flange", "leg_web", "throat_flange", "throat_web"}
    loads = {"V_minor", "M_minor", "torsion", "bears"}

    def shown(**cells):
        return fields(client, "main", **start | cells) & {*walls, *loads, "flange_weld", "attached_leg"}

    assert "section" in fields(client, "main", **start)
    assert shown(length=200) == shown(joint="angles", section="2L100x8") == set()
    assert shown(section="IPE 300") == {*walls, *loads, "flange_weld"}
    assert shown(section="RHS 200x100x8") == walls | loads
    assert shown(section="CHS 159x6") == loads
    assert shown(joint="angles", section="2L100x63x8", N=100) == {"attached_leg"}
    assert not {"length", "t1", "Fx"} & fields(client, "main", **start, section="IPE 300", N=100)


def test_the_catalogue_is_apart_from_the_page_and_has_each_section_once(client):
    assert "IPE 330" not in client.get("/joint?code=sp-16.13330").text
    series = dict(client.get("/parts/series/section?code=sp-16.13330").json)
    assert series["IPE … (EN 10365)"][:2] == ["IPE 80 (EN 10365)", "IPE 100 (EN 10365)"]
    tables = open_library().code("sp-16.13330").tables
    assert sum(map(len, series.values())) == len(tables["sections"].entries) + len(tables["equal_angles"].entries)
    assert client.get("/parts/series/colour?code=sp-16.13330").status_code == 404


@pytest.mark.parametrize(
    ("code", "count"),
    [
        *((code, 14) for code in ("sp-16.13330", "snip-ii-23-81", "en-1993-1-8", "aisc-360", "aws-d1.1")),
        ("machine-design", 5),
        ("din-18800", 0),
    ],
)
def test_every_everyday_joint_passes(client, code, count):
    page = client.get("/joint", query_string={"code": code, "units": "us"}).text
    links = re.findall(r'<li><a href="/joint\?([^"]+)">([^<]+)', page)
    verdicts = {title: client.get(f"/parts/joint?{html.unescape(link)}").json["verdict"] for link, title in links}
    assert len(verdicts) == count
    assert [title for title, verdict in verdicts.items() if 'class="pass"' not in verdict] == []


def test_a_filled_field_is_never_hidden(client):
    found = fields(client, **LAP, butt_type="backed", colour="red")
    assert found["butt_type"]["place"] == found["colour"]["place"] == "main"
    assert found["colour"]["problem"]
    page = client.get("/joint", query_string=LAP | {"butt_type": "backed", "colour": "red", "steel": "A36"}).text
    assert all(text in page for text in ('value="backed" selected', 'value="red"', 'value="A36" selected'))


def test_a_field_given_twice_is_refused(client):
    assert client.get("/parts/joint", query_string=LAP | {"leg [mm]": 12}).status_code == 422


def test_a_half_typed_number_hides_no_field(client):
    start = {"code": "snip-ii-23-81", "weld": "fillet", "joint": "angles"}
    assert fields(client, "main", **start) <= fields(client, "main", **start, N="1e")


def test_a_blank_field_shows_what_the_rules_take(client):
    found = fields(client, **LAP | {"t1": 1, "t2": 1.2, "leg": 0.8, "length": 20}, units="kn-cm")
    assert (found["yield1"]["blank"], found["gamma_c"]["blank"], found["steel2"]["blank"]) == ("24.5", "1", "С245")


def test_a_load_that_the_code_does_not_cover_is_not_dropped(client):
    answer = client.get("/parts/joint", query_string=LAP | {"stress_range": 50}).json
    assert 'class="incomplete"' in answer["verdict"]


@pytest.mark.parametrize("code", CODES)
def test_an_example_passes_in_a_form_in_other_units(client, code):
    page = client.get("/joint", query_string={"code": code, "units": "kgf"}).text
    links = re.findall(r'href="/joint\?([^"]+)">\d\. ', page)
    assert len(links) == len(open_library().code(code).example)
    assert 'class="pass"' in client.get(f"/parts/joint?{html.unescape(links[0])}").json["verdict"]


@pytest.mark.parametrize(("code", "lang"), list(zip(CODES, LANGUAGES * 3, strict=False)))
def test_every_clause_and_table_can_be_browsed(client, code, lang):
    loaded, page = open_library().code(code), client.get(f"/codes/{code}?lang={lang}").text
    assert all(f"<code>{clause.id}</code>" in page for check in loaded.checks for clause in check.clauses)
    assert set(re.findall(r'href="#(of-\w+)"', page)) <= set(re.findall(r'id="(of-\w+)"', page))
    tables = re.findall(rf'href="(/codes/{code}/tables/[^"]+)"', client.get(f"/codes/{code}/tables").text)
    assert [client.get(link).status_code for link in tables] == [200] * len(loaded.tables)


def test_the_language_is_the_one_asked_for_then_the_servers_then_the_browsers(client):
    browser = {"Accept-Language": "de, uk-UA;q=0.8"}
    russian = create_app(lang="ru").test_client()
    pages = [each.get(at, headers=browser) for each, at in ((russian, "/?lang=en"), (russian, "/"), (client, "/"))]
    assert [re.search(r'<html lang="(\w+)"', page.text)[1] for page in pages] == ["en", "ru", "uk"]


def test_all_wording_is_in_three_languages_with_the_same_gaps():
    for key, text in built_in_wording("web").items():
        assert tuple(text) == LANGUAGES, key
        assert len({frozenset(re.findall(r"\{\w+\}", words)) for words in text.values()}) == 1, key


def test_a_busy_port_gets_a_clear_message():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = run("serve", "--port", port)
    assert done.status == 2
    assert f"port {port} is in use" in done.err


@pytest.mark.parametrize("terminal", [True, False])
def test_the_browser_opens_only_from_a_terminal(terminal, monkeypatch, capsys):
    opened = []
    monkeypatch.setattr(webbrowser, "open", opened.append)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: terminal)
    monkeypatch.setattr(threading.Thread, "start", threading.Thread.run)
    monkeypatch.setattr(BaseWSGIServer, "serve_forever", BaseWSGIServer.server_close)
    with pytest.raises(SystemExit):
        main(["serve", "--port", "0"])
    assert opened == ([capsys.readouterr().out.strip()] if terminal else [])


def test_the_command_prints_its_address_and_serves():
    command = [sys.executable, "-m", "weldcode", "serve", "--port", "0", "--lang", "ru"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            address = server.stdout.readline().strip()
            assert re.fullmatch(r"http://127\.0\.0\.1:\d+/", address)
            with build_opener(ProxyHandler({})).open(address) as response:
                assert "Проверка ведомости" in response.read().decode()
        finally:
            server.terminate()
