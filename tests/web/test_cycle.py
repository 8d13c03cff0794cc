"""Decisions and revisions, through the JSON API and on the page."""

import json
import zipfile
from io import BytesIO

import openpyxl
from playwright.sync_api import expect, sync_playwright

from programs import CHROMIUM, needs_chromium
from support import EXAMPLES, LAP, csv_bytes

WEAK = {**LAP, "N": 450}


def decided(content):
    book = openpyxl.load_workbook(BytesIO(content))
    book.worksheets[0]["J2"] = "Accepted"
    book.save(saved := BytesIO())
    return saved.getvalue()


def test_the_api_makes_carries_and_records_a_sheet(send):
    sheet = decided(send("/api/v1/check", [WEAK], format="decisions").data)

    def check(row, form):
        return send("/api/v1/check", [row], format=form, decisions=(BytesIO(sheet), "ours.xlsx"))

    (joint,) = check(WEAK, "json").json["joints"]
    assert (joint["verdict"], [(each["holds"], each["name"]) for each in joint["decisions"]]) == (
        "fail",
        [(True, None)],
    )
    kept = json.loads(zipfile.ZipFile(BytesIO(check(WEAK, "record").data)).read("decisions.json"))
    assert kept["decisions"][0]["answer"]["decision"] == "Accepted"
    carried = openpyxl.load_workbook(BytesIO(check(LAP, "decisions").data)).worksheets[0]
    assert (carried["B2"].value, carried["J2"].value) == ("mended", "Accepted")
    assert send("/api/v1/check", [WEAK], decisions=(BytesIO(b"id"), "other.xlsx")).status_code == 422
    assert send("/api/v1/check", [WEAK], decisions="ours.xlsx").status_code == 400


def test_the_api_compares_revisions(send):
    def files():
        return {name: (BytesIO(csv_bytes([row])), f"{name}.csv") for name, row in (("old", LAP), ("new", WEAK))}

    assert send("/api/v1/revisions", **files()).json["counts"]["verdicts"] == 1
    assert send("/api/v1/revisions", old=files()["old"]).status_code == 400
    assert send("/api/v1/revisions", **files(), old_forces="model.xlsx").status_code == 400


@needs_chromium
def test_a_review_is_carried_on_the_page(site, tmp_path):
    first, second = (EXAMPLES / "revisions" / name for name in ("a.csv", "b.csv"))
    with sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=CHROMIUM).new_page()
        page.set_default_timeout(120_000)
        page.goto(f"{site}/?lang=en")
        page.set_input_files("#schedule", first)
        with page.expect_download() as download:
            page.get_by_role("button", name="New sheet").click()
        (sheet := tmp_path / "remarks.xlsx").write_bytes(decided(download.value.path().read_bytes()))
        page.set_input_files("#schedule", [sheet, second])
        expect(page.frame_locator("iframe").locator("#decisions")).to_contain_text("260 kN → 280 kN", timeout=120_000)
        with page.expect_download():
            page.locator("[aria-labelledby=save-sized] button").first.click()
        page.get_by_role("button", name="without the sheet").click()
        page.get_by_role("button", name="New sheet").wait_for()

        page.get_by_role("link", name="Revisions").click()
        page.set_input_files("#old", first)
        page.set_input_files("#new", second)
        expect(page.frame_locator("iframe").locator("main")).to_contain_text("260 kN → 280 kN", timeout=120_000)
