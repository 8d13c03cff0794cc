import json
import tempfile
import zipfile
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from weldcode.basics import limits
from weldcode.library.library import open_library
from weldcode.web import call
from weldcode.web.app import create_app

from support import LAP, ROOT, run, write_schedule

UTILISATION = 250_000 / (0.7 * 8 * 380) / 200


def test_a_check_gives_the_json_of_the_command(send, tmp_path):
    rows = [LAP, LAP | {"N": 500}, LAP | {"leg": "abc"}]
    found = send("/api/v1/check", rows).json
    assert [joint["verdict"] for joint in found["joints"]] == ["pass", "fail", "invalid"]
    assert found["joints"][0]["utilisation"] == pytest.approx(UTILISATION)
    assert found == run("check", write_schedule(tmp_path / "joints.csv", rows), "--json").json


def test_joints_may_be_sent_as_json_with_the_options_in_the_address(client):
    row = {name: value for name, value in LAP.items() if name not in ("code", "climate")}
    found = client.post("/api/v1/check?code=snip-ii-23-81&set=climate=II5", json=[row], buffered=True).json
    assert found["joints"][0]["verdict"] == "pass"


def test_the_decimal_mark_is_passed_on(send):
    joints = [send("/api/v1/check", [LAP | {"N": "1,250"}], decimal=mark).json["joints"][0] for mark in ",."]
    assert [joint["inputs"]["N"] for joint in joints] == [1250, 1_250_000]


def test_the_detail_of_a_note_is_passed_on(send):
    brief, full, wrong = (send("/api/v1/check", [LAP], format="docx", detail=each) for each in ("brief", "full", "x"))
    assert (brief.status_code, full.status_code, wrong.status_code) == (200, 200, 400)
    assert brief.data != full.data


@pytest.mark.parametrize(
    ("form", "opening"), [("pdf", b"%PDF"), ("docx", b"PK"), ("xlsx", b"PK"), ("html", b"<!doctype html>")]
)
def test_a_report_is_named_after_its_schedule_and_leaves_no_file(send, form, opening, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    response = send("/api/v1/check", [LAP], format=form)
    assert response.data.startswith(opening)
    assert response.headers["Content-Disposition"].endswith(f"%D1%8C%20-%20report.{form}")
    assert not list(tmp_path.iterdir())


def test_a_record_replays(send, tmp_path):
    response = send("/api/v1/check", [LAP], format="record", project="Цех 2", decimal=".")
    contents = json.loads(zipfile.ZipFile(BytesIO(response.data)).read("record.json"))
    assert (contents["title_block"]["project"], contents["options"]["decimal"]) == ("Цех 2", ".")
    (tmp_path / "record.zip").write_bytes(response.data)
    replayed = run("replay", tmp_path / "record.zip")
    assert replayed.status == 0
    assert response.headers["Record-Fingerprint"] in replayed.out


def test_sizing_proposes_a_leg_and_its_schedule_passes(send):
    # 350 kN / (0.7 · 380 mm · 200 MPa) = 6.6 mm
    rows = [LAP | {"N": 350, "leg": ""}]
    assert send("/api/v1/size", rows, **{"for": "leg"}).json["joints"][0]["proposal"] == {"leg": 7}
    sized = send("/api/v1/size", rows, format="xlsx").data
    (joint,) = send("/api/v1/check", schedule=(BytesIO(sized), "sized.xlsx")).json["joints"]
    assert (joint["verdict"], joint["inputs"]["leg"]) == ("pass", 7)


def test_codes_are_listed_and_described(client):
    assert [code["id"] for code in client.get("/api/v1/codes").json["codes"]] == open_library().code_ids
    code = client.get("/api/v1/codes/snip-ii-23-81?lang=ru").json
    assert {"name": "leg", "title": "Катет", "unit": "mm"}.items() <= next(
        field for field in code["inputs"] if field["name"] == "leg"
    ).items()
    assert any(clause["of"] == "weld_metal" and "11.2*" in clause["ref"] for clause in code["clauses"])
    for name in code["workbooks"]:
        assert client.get(f"/api/v1/workbooks/{name}", buffered=True).data == (ROOT / "tables" / name).read_bytes()


@pytest.mark.parametrize("name", ["snip-ii-23-81 (1).xlsx", "our tables.xlsx"])
def test_an_edited_workbook_shows_its_change_and_alters_nothing(send, edited_workbook, name):
    found = send("/api/v1/diff", [LAP], workbook=(BytesIO(edited_workbook["weaker"]), name)).json
    ((change,), (joint,)) = found["changes"], found["joints"]
    assert (change["old"], change["new"], change["where"]["cell"]) == (0.7, 0.35, edited_workbook["where"].cell)
    assert (joint["old"]["verdict"], joint["new"]["verdict"]) == ("pass", "fail")
    assert joint["new"]["utilisation"] == pytest.approx(2 * UTILISATION)
    assert send("/api/v1/check", [LAP]).json["joints"][0]["utilisation"] == pytest.approx(UTILISATION)


def test_a_faulty_workbook_is_refused_by_cell(send, edited_workbook):
    response = send("/api/v1/diff", workbook=(BytesIO(edited_workbook["faulty"]), "snip-ii-23-81.xlsx"))
    assert response.status_code == 422
    assert [fault["where"]["cell"] for fault in response.json["error"]["faults"]] == [edited_workbook["where"].cell]


def test_a_file_that_is_no_workbook_gets_one_message(send):
    error = send("/api/v1/diff", workbook=(BytesIO(b"text"), "din-18800.xlsx")).json["error"]
    assert "not a workbook" in error["message"]


def test_a_library_is_read_again_when_it_changes(tmp_path, edited_workbook):
    (tmp_path / "tables").mkdir()
    client, workbook = create_app(tmp_path).test_client(), tmp_path / "tables" / "snip-ii-23-81.xlsx"

    def check():
        return client.post("/api/v1/check", json=[LAP], buffered=True)

    assert check().json["joints"][0]["verdict"] == "pass"
    workbook.write_bytes(edited_workbook["weaker"])
    assert check().json["joints"][0]["verdict"] == "fail"
    workbook.write_bytes(edited_workbook["faulty"])
    assert check().status_code == 503
    page = client.get("/")
    assert page.status_code == 503
    assert edited_workbook["where"].cell in page.text


@pytest.mark.parametrize(
    ("method", "address", "body", "status", "kind"),
    [
        ("GET", "/api/v1/nothing", {}, 404, "web.not_found"),
        ("GET", "/api/v1/codes/nothing", {}, 404, "rulesets.unknown_code"),
        ("GET", "/api/v1/workbooks/../rulesets/common/joint.yaml", {}, 404, "web.not_found"),
        ("GET", "/api/v1/codes?lang=de", {}, 400, "web.not_a_choice"),
        ("GET", "/api/v1/check", {}, 405, "web.wrong_method"),
        ("POST", "/api/v1/check", {}, 400, "web.no_schedule"),
        ("POST", "/api/v1/diff", {}, 400, "web.no_workbook"),
        ("POST", "/api/v1/check?format=exe", {"json": [LAP]}, 400, "web.not_a_choice"),
        ("POST", "/api/v1/check?sett=climate=I1", {"json": [LAP]}, 400, "web.unknown_parameter"),
        ("POST", "/api/v1/check?set=climate", {"json": [LAP]}, 400, "explain.bad_setting"),
        ("POST", "/api/v1/check?code=snip&code=aisc-360", {"json": [LAP]}, 400, "web.given_twice"),
        ("POST", "/api/v1/size?for=colour", {"json": [LAP]}, 400, "web.not_a_choice"),
        ("POST", "/api/v1/check", {"data": "[{", "content_type": "application/json"}, 422, "schedule.bad_json"),
        ("POST", "/api/v1/check", {"json": [{"weld": "fillet", "leg": 8}]}, 422, "schedule.no_code"),
    ],
)
def test_an_error_is_json_with_its_status(client, method, address, body, status, kind):
    response = client.open(address, method=method, **body)
    assert (response.status_code, response.json["error"]["kind"]) == (status, kind)
    assert "{" not in response.json["error"]["message"]


def test_a_fault_of_our_own_shows_no_traceback(send, monkeypatch):
    monkeypatch.setattr(call, "evaluate", lambda *_: 1 / 0)
    response = send("/api/v1/check?lang=uk", [LAP])
    assert response.status_code == 500
    assert "збій" in response.json["error"]["message"]
    assert "ZeroDivision" not in response.text


def test_uploads_obey_the_limits(send, monkeypatch):
    large = (BytesIO(bytes(limits.LIBRARY_FILE_BYTES + 1)), "snip-ii-23-81.xlsx")
    assert send("/api/v1/diff", workbook=large).status_code == 413
    monkeypatch.setattr(limits, "FILE_BYTES", 100)
    assert send("/api/v1/check", [LAP]).status_code == 413


def test_a_body_over_the_limit_is_refused_unread(client):
    claimed = {"CONTENT_LENGTH": str(2 * limits.FILE_BYTES)}
    response = client.post("/api/v1/check", json=[LAP], environ_overrides=claimed)
    assert (response.status_code, response.json["error"]["kind"]) == (413, "web.too_large")


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1:9000", "Origin": "http://127.0.0.1:9000"}, 200),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}, 200),
        ({"Host": "other.example"}, 403),
        ({"Host": "localhost.other.example"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://localhost:9000"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"}, 403),
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers, status):
    for address in ("/", "/api/v1/codes"):
        response = client.get(address, headers=headers)
        assert response.status_code == status
        assert "default-src 'none'" in response.headers["Content-Security-Policy"]


def test_parallel_requests_never_mix(site):
    def check(force):
        lang = ("en", "ru")[force % 2]
        body = json.dumps([LAP | {"id": f"W{force}", "N": force}]).encode()
        request = Request(f"{site}/api/v1/check?lang={lang}", body, {"Content-Type": "application/json"})
        with build_opener(ProxyHandler({})).open(request) as response:
            (joint,) = json.load(response)["joints"]
        return joint["id"], joint["utilisation"], "МПа" in joint["checks"]["weld_metal"]["why"]

    forces = range(420, 432)
    with ThreadPoolExecutor(6) as pool:
        found = list(pool.map(check, forces))
    assert found == [(f"W{force}", pytest.approx(UTILISATION * force / 250), bool(force % 2)) for force in forces]


def test_json_may_be_asked_for_without_traces(send):
    (joint,) = send("/api/v1/check", [LAP], traces="no").json["joints"]
    assert "weld_metal" in joint["checks"]
    assert "trace" not in joint
    assert send("/api/v1/check", [LAP], traces="none").status_code == 400
