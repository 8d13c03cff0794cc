"""Every way in takes the example frame."""

import csv
import json
from io import BytesIO

import openpyxl
import pandas as pd
import pytest

import weldcode
from weldcode.web.app import create_app

from support import EXAMPLES, run

JOINTS, MODEL = EXAMPLES / "frame" / "joints.csv", EXAMPLES / "frame" / "model.xlsx"
FORCES = ("--forces", MODEL)
FEW = (*FORCES, "--cases", "ULS1")


@pytest.fixture(scope="module")
def beams(tmp_path_factory):
    """The floor beams alone."""
    path = tmp_path_factory.mktemp("frame") / "beams.csv"
    path.write_text("".join(JOINTS.read_text(encoding="utf-8").splitlines(keepends=True)[:2]), encoding="utf-8")
    return path


def test_the_result_reads_by_members_and_leads_to_its_row(beams):
    found = run("check", beams, *FEW, "--json")
    (joint,) = found.json["forces"]["joints"]
    assert (found.status, joint["element"], joint["case"], len(joint["members"])) == (1, "B5", "ULS1", 9)
    assert joint["failing"] == sum(member["verdict"] == "fail" for member in joint["members"]) > 0
    assert len(found.json["forces"]["members_not_covered"]) == 62 - 9
    assert "SLS1" in found.json["forces"]["files"][0]["cases_left_out"]["service"]
    (row,) = (one for one in found.json["joints"] if (one["element"], one["end"]) == ("B5", joint["end"]))
    cells = openpyxl.load_workbook(MODEL)["ResultInternalForce1D"][int(joint["source"].rpartition("!")[2])]
    assert (cells[1].value, cells[9].value * 1e6) == ("B5", pytest.approx(row["inputs"]["M"]))


def test_reports_draw_the_frame_and_a_record_replays(beams, tmp_path):
    files = [tmp_path / f"report.{suffix}" for suffix in ("html", "pdf", "xlsx")]
    record = tmp_path / "record.zip"
    found = run("check", beams, *FEW, *(part for file in files for part in ("-o", file)), "--record", record)
    assert (found.status, "of 9" in found.out) == (1, True)
    page = files[0].read_text(encoding="utf-8")
    for said in ("The frame, with its joints", "Utilisation of J1 at each", "tried on a real export", "C13, C14"):
        assert said in page
    assert run("replay", record).status == 0
    assert run("diff", record, "built-in").status == 0


def test_explain_gives_the_row_that_governs_or_the_one_asked_for(beams):
    assert "J1 (B5[" in run("explain", beams, "J1", *FEW).out
    asked = run("explain", beams, "J1:B2", "--case", "ULS3", *FEW, "--cases", "ULS3").out
    assert (asked.count("J1 (B"), "ULS3):" in asked, "J1 (B2[" in asked) == (1, True, True)


def test_a_sized_schedule_keeps_its_typical_joints_and_passes(beams, tmp_path):
    assert run("size", beams, "--for", "throat", *FEW, "-o", tmp_path / "sized.csv").status == 0
    (row,) = csv.DictReader((tmp_path / "sized.csv").read_text(encoding="utf-8-sig").splitlines())
    assert row["element"] == "B*"
    assert run("check", tmp_path / "sized.csv", *FEW).status == 0


def test_compare_judges_the_same_rows(beams):
    american = ("--set", "aisc-360:steel=A572-50", "--set", "aisc-360:consumable=E70", "--set", "aisc-360:method=lrfd")
    found = run("compare", beams, *FEW, "--code", "en-1993-1-8", "--code", "aisc-360", *american, "--json")
    assert len(found.json["joints"]) == 18


def test_a_template_has_a_row_for_each_section(tmp_path):
    assert run("template", tmp_path / "joints.xlsx", *FORCES, "--code", "en-1993-1-8").status == 0
    rows = list(openpyxl.load_workbook(tmp_path / "joints.xlsx").worksheets[0].values)[1:]
    assert [row[1] for row in rows] == ["C1-C24", "B1-B9", "S1-S16", "X1-X4", "R1-R9"]
    unfinished = run("check", tmp_path / "joints.xlsx", *FEW)
    assert "no joint stands for" not in unfinished.err
    assert ("? of 24" in unfinished.out, "ResultInternalForce1D" in unfinished.out) == (True, False)


def test_the_table_is_never_written_over(beams, tmp_path):
    (copy := tmp_path / "model.xlsx").write_bytes(MODEL.read_bytes())
    assert run("check", beams, "--forces", copy, "-o", copy).status == 2
    assert copy.read_bytes() == MODEL.read_bytes()


def test_a_dataframe_of_forces_is_kept_in_the_record(beams, tmp_path):
    header, *rows = openpyxl.load_workbook(MODEL)["ResultInternalForce1D"].values
    known = {"section": "IPE 400", "steel": "S355"}
    review = weldcode.check(beams, forces=pd.DataFrame(rows, columns=header), cases="ULS1", defaults=known)
    same = weldcode.check(beams, forces=MODEL, cases="ULS1")
    assert review.to_frame()["utilisation"].tolist() == same.to_frame()["utilisation"].tolist()
    review.record(tmp_path / "record.zip")
    assert run("replay", tmp_path / "record.zip").status == 0


def test_the_server_sorts_the_files_of_one_drop(beams):
    client = create_app().test_client()

    def sent(path):
        return BytesIO(path.read_bytes()), path.name

    assert client.post("/parts/sorting", data={"files": [sent(MODEL), sent(beams)]}).json["schedule"] == 1
    form = {"schedule": sent(beams), "forces": sent(MODEL), "cases": "ULS1"}
    answer = json.loads(client.post("/api/v1/check", data=form, buffered=True).data)
    assert answer["forces"]["joints"][0]["element"] == "B5"
