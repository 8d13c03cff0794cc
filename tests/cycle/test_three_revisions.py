"""One project from its first submission to its third, with the sheet edited in LibreOffice between them."""

import subprocess
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

import openpyxl

from programs import needs_libreoffice
from support import EXAMPLES, run

MODULE = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
{}</script:module>"""


def in_libreoffice(book, *steps):
    profile, script = book.parent / "profile", book.parent / "steps.txt"
    office = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless"]
    if not profile.exists():
        subprocess.run([*office, "--terminate_after_init"], check=True, timeout=300)
        macro = escape(Path(__file__).with_name("reviewer.bas").read_text(encoding="utf-8"))
        (profile / "user/basic/Standard/Module1.xba").write_text(MODULE.format(macro), encoding="utf-8")
    script.write_text("\n".join(map("\t".join, steps)), encoding="utf-8")
    call = f'macro:///Standard.Module1.Review("{book.as_uri()}","{script.as_uri()}")'
    subprocess.run([*office, call], check=True, timeout=300)


def rows_of(book):
    headers, *rows = openpyxl.load_workbook(book).worksheets[0].iter_rows(values_only=True)
    return {row[0]: dict(zip(headers, row, strict=True)) for row in rows if row[0]}


def parts_of(book, *words):
    with zipfile.ZipFile(book) as archive:
        return {name: archive.read(name) for name in archive.namelist() if any(word in name for word in words)}


def standing(answer):
    return {
        joint["id"]: [(each["remark"], each["holds"]) for each in joint["decisions"]]
        for joint in answer["joints"]
        if joint["decisions"]
    }


@needs_libreoffice
def test_a_project_through_three_revisions(tmp_path):
    sheet = tmp_path / "remarks.xlsx"

    def check(revision, *options):
        schedule, record = EXAMPLES / "revisions" / f"{revision}.csv", tmp_path / f"{revision}.zip"
        found = run("check", schedule, "--decisions", sheet, "--record", record, "--json", *options)
        plain = run("check", schedule, "--json")
        assert found.status == plain.status == 1
        assert [each["verdict"] for each in found.json["joints"]] == [each["verdict"] for each in plain.json["joints"]]
        return found.json

    check("a")
    rows = rows_of(sheet)
    assert [(row["Joints"], row["Requirement"]) for row in rows.values()] == [
        ("K2, K4, K3", "Shear through the weld metal"),
        ("K5", "Maximum leg"),
        ("K7", "Minimum leg for manual welding"),
        ("K6", "Enough data for every check"),
    ]
    # 340 kN / (0.7 · 6 mm · 380 mm) = 213.0 MPa, and with a leg of 7 mm 182.6, against 200.
    assert "213 MPa" in rows[1]["What is wrong"] and "K2: leg 6 mm → 7 mm" in rows[1]["What would pass"]

    in_libreoffice(
        sheet,
        ("type", "1", "Designer's reply", "K2 will have 7 mm. Остальные испытаны."),
        ("type", "1", "Decision", "Accepted as it is"),
        ("type", "1", "Grounds", "=test report 12"),
        ("type", "1", "Name", "Рецензент"),
        ("type", "1", "Date", "2026-03-02"),
        ("type", "3", "Decision", "To be mended"),
        ("insert", "Decision", "Cost"),
        ("type", "4", "Cost", "=6*7"),
        ("rename", "Grounds", "Why"),
        ("sort", "Joints"),
        ("comment", "2", "Joints", "Ask the shop"),
        ("shape", "See drawing 4"),
    )
    asides = parts_of(sheet, "comments", "drawing")
    second = check("b")
    rows = rows_of(sheet)
    assert list(rows) == [3, 4, 2, 1, 5, 6, 7]
    assert {number: (row["State"].split("\n")[0], row["Joints"]) for number, row in rows.items()} == {
        1: ("decided", "K3"),
        2: ("joint removed", "K5"),
        3: ("cannot be judged now", "K7"),
        4: ("mended", "K6"),
        5: ("new", "K8"),
        6: ("new", "K4"),
        7: ("new", "K7"),
    }
    assert "K2: mended" in rows[1]["State"] and "K4: decision lapsed, see No. 6" in rows[1]["State"]
    assert "260 kN → 280 kN [M5]" in rows[6]["History"]
    assert standing(second) == {"K3": [("1", True)], "K4": [("1", False)], "K7": [("3", False)]}
    (accepted,) = next(each["decisions"] for each in second["joints"] if each["id"] == "K3")
    assert [accepted[part] for part in ("grounds", "name", "date")] == ["=test report 12", "Рецензент", "2026-03-02"]
    assert len(asides) >= 3 and parts_of(sheet, "comments", "drawing") == asides

    in_libreoffice(sheet, ("type", "6", "Decision", "Принято"), ("type", "5", "Cost", "900"), ("sort", "No."))
    third = check("c", "--lang", "ru", "-o", tmp_path / "c.html")
    rows = rows_of(sheet)
    assert {number: (row["Состояние"].split("\n")[0], row["Соединения"]) for number, row in rows.items()} == {
        1: ("есть решение", "K3"),
        2: ("соединение исключено", "K5"),
        3: ("устранено", "K7"),
        4: ("устранено", "K6"),
        5: ("устранено", "K8"),
        6: ("решение без фамилии", "K4"),
        7: ("устранено", "K7"),
        8: ("открыто повторно", "K2"),
    }
    assert standing(third) == {"K2": [("1", False)], "K3": [("1", True)], "K4": [("6", True), ("1", False)]}
    assert rows[1]["Ответ проектировщика"] == "K2 will have 7 mm. Остальные испытаны."
    assert (rows[1]["Why"], rows[4]["Cost"], str(rows[5]["Cost"])) == ("=test report 12", "=6*7", "900")
    assert all(
        any(text in part for part in parts_of(sheet, "comments", "drawing").values())
        for text in (b"Ask the shop", b"See drawing 4")
    )
    report = (tmp_path / "c.html").read_text(encoding="utf-8")
    assert "Принято (фамилия не указана)" in report

    sheet.unlink()
    assert run("replay", tmp_path / "c.zip", "-o", tmp_path / "again.html").status == 0
    assert (tmp_path / "again.html").read_text(encoding="utf-8") == report
    changes = run("diff", tmp_path / "a.zip", tmp_path / "c.zip", "--json")
    assert changes.status == 1
    assert [[each["id"] for each in changes.json[part]] for part in ("added", "removed", "joints")] == [
        ["K8"],
        ["K5"],
        ["K7", "K6", "K4"],
    ]
