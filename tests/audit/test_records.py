"""Records, and what replay makes of untouched, altered and damaged ones."""

import datetime
import json
import zipfile
from dataclasses import replace
from io import BytesIO
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import weldcode
from weldcode.audit.records.hashed_zip import write_hashed_zip
from weldcode.audit.records.record import open_record, write_record
from weldcode.audit.records.replay import replay
from weldcode.basics import limits
from weldcode.basics.voice import Voice
from weldcode.evaluation.results import evaluate
from weldcode.schedule.model import ReadOptions, ScheduleFile
from weldcode.schedule.read import read_schedule

from support import LAP, csv_bytes, run, write_schedule

SCHEDULE, BOOK, RULES = "schedule/joints.csv", "tables/works.xlsx", "rulesets/works/rules.yaml"


def record_of(path, library, joints):
    file = ScheduleFile("joints.csv", csv_bytes(joints))
    results = evaluate(read_schedule(file, library, ReadOptions()), library)
    write_record(path, results, file, ReadOptions(), Voice(), {})
    return path


@pytest.fixture
def record(tmp_path, edited, joints):
    return record_of(tmp_path / "review.zip", edited(), joints)


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repack(path, changes, new_hashes=False):
    files = {name: content for name, content in (members(path) | changes).items() if content is not None}
    if new_hashes:
        del files["SHA256SUMS"]
        write_hashed_zip(path, files)
    else:
        with zipfile.ZipFile(path, "w") as archive:
            for name, content in files.items():
                archive.writestr(name, content)
    return path


def with_json(path, member, **changes):
    return {member: json.dumps(json.loads(members(path)[member]) | changes).encode()}


def test_a_review_and_its_reports_come_from_the_record_alone(tmp_path):
    rows = [{**LAP, "code": "", "climate": "", "N": "1,250"}, {**LAP, "id": "Шов", "N": 900}]
    schedule = tmp_path / "ведомость.csv"
    schedule.write_bytes(csv_bytes(rows).decode().encode("cp866"))
    options = ["--code", "snip-ii-23-81", "--set", "climate=I2", "--encoding", "cp866", "--decimal", ","]
    options += ["--lang", "uk", "--units", "kn-cm", "--project", "Цех 4"]
    first, again = ([tmp_path / f"{name}{suffix}" for suffix in (".html", ".json")] for name in "ab")
    made = run("check", schedule, *options, "--record", tmp_path / "1.zip", "-o", first[0], "-o", first[1])
    run("check", schedule, *options, "--record", tmp_path / "2.zip")
    assert made.status == 1 and "не підпис" in made.err
    assert (tmp_path / "1.zip").read_bytes() == (tmp_path / "2.zip").read_bytes()
    assert members(tmp_path / "1.zip")["schedule/ведомость.csv"] == schedule.read_bytes()
    schedule.unlink()
    replayed = run("replay", tmp_path / "1.zip", "-o", again[0], "-o", again[1])
    assert replayed.status == 0 and "not a signature" in replayed.out
    assert made.err.splitlines()[-2].split()[-1] in replayed.out
    assert [path.read_bytes() for path in first] == [path.read_bytes() for path in again]


def test_a_frame_is_recorded_as_it_was_checked(tmp_path):
    frame = pd.DataFrame([LAP] * 4).assign(
        leg=[8, datetime.date(2020, 8, 1), np.inf, None],
        t1=np.float32(10.1),
        tabs=True,
        issued=pd.Timestamp("2020-01-02 03:04"),
    )
    frame.index = pd.Index(["a", "b", "c", "d"], name="id")
    review = weldcode.check(frame)
    frame["N"] = 9999
    review.record(tmp_path / "frame.zip")
    review.save(tmp_path / "before.json")
    assert run("replay", tmp_path / "frame.zip", "-o", tmp_path / "after.json").status == 0
    assert (tmp_path / "before.json").read_bytes() == (tmp_path / "after.json").read_bytes()
    assert open_record(tmp_path / "frame.zip").outcomes().verdicts == ["pass", "invalid", "invalid", "incomplete"]


def test_a_record_replaces_nothing_but_a_record(tmp_path):
    schedule, other = write_schedule(tmp_path / "joints.csv", [LAP]), write_schedule(tmp_path / "other.csv", [LAP])
    for target in (schedule, other, tmp_path, tmp_path / "no" / "r.zip"):
        assert run("check", schedule, "--record", target).status == 2
    assert run("check", schedule, "--record", tmp_path / "r.json", "-o", tmp_path / "r.json").status == 2
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == dict.fromkeys(
        (schedule, other), csv_bytes([LAP])
    )


def test_a_record_that_could_not_be_opened_is_not_written(record, edited, joints, monkeypatch):
    before = record.read_bytes()
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 5000)
    library = edited()
    with pytest.raises(weldcode.WeldcodeError, match="unpacks"):
        record_of(record, library, joints[:1])
    assert [path.read_bytes() for path in record.parent.iterdir()] == [before]


@pytest.mark.parametrize("new_hashes", [False, True])
def test_an_altered_table_is_named_by_cell_and_joint(record, edited, new_hashes, tmp_path):
    repack(record, {BOOK: edited(("factors!C15", 0.8)).source.files[BOOK]}, new_hashes)
    found = run("replay", record, "-o", tmp_path / "report.json")
    assert found.status == 1 and not (tmp_path / "report.json").exists()
    assert (f"{BOOK}: does not match" in found.out) != new_hashes
    assert "works.xlsx, factors!C15: βf, automatic, leg 9–12: 0.9 → 0.8" in found.out
    assert "automatic, metal, status: pass → fail" in found.out
    assert "weak, metal, utilisation: 0.75 → 0.84" in found.out and "manual," not in found.out


def test_the_recorded_fingerprint_must_be_that_of_the_rules(record):
    found = run("replay", repack(record, with_json(record, "record.json", fingerprint="0" * 64), new_hashes=True))
    assert found.status == 1 and "does not give the recorded fingerprint" in found.out


def test_an_altered_clause_is_named(record, files):
    found = run("replay", repack(record, {RULES: files[RULES].replace(b"1000 mm", b"1500 mm")}), "--json").json
    assert [change["name"] for change in found["altered_rules"]] == ["beta-long"]
    assert (found["reproduced"], found["differences"]) == (False, [])


def test_an_altered_schedule_is_named_by_cell(record, joints):
    found = run("replay", repack(record, {SCHEDULE: csv_bytes(joints).replace(b"171", b"100")}))
    assert found.status == 1 and "schedule, automatic: G3" in found.out
    found = run("replay", repack(record, {SCHEDULE: csv_bytes(joints[1:])}), "--json").json
    assert [(each["id"], each["aspect"]) for each in found["differences"]] == [("manual", "joint")]


def test_altered_results_are_named_by_joint(record):
    found = run("replay", repack(record, with_json(record, "results.json", verdicts=["pass"] * 9)))
    assert "results.json: does not match" in found.out and "sheared, verdict: pass → incomplete" in found.out


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({BOOK: None}, f"{BOOK}: was taken out"),
        ({SCHEDULE: None}, f"{SCHEDULE}: was taken out"),
        ({"rulesets/works/code.yaml": None}, "code.yaml: was taken out"),
        ({RULES: b"{"}, "the library has"),
        ({"results.json": b"[]"}, "results.json is missing, repeated or unreadable"),
        ({"meaning.json": b'{"works": [[["cell"], 1, {"file": "x"}, ""]]}'}, "meaning.json: does not match"),
        ({"rulesets/works/more.yaml": b"# nothing"}, "more.yaml: was added"),
        ({"reports/wording/audit.yaml": b"not_reproduced: {en: Fine}"}, "NOT reproduced"),
    ],
)
def test_any_other_alteration_is_named(record, changes, said):
    found = run("replay", repack(record, changes))
    assert found.status == 1 and said in found.out


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"record.json": None}, "is not a record"),
        ({"record.json": b"[1]"}, "record.json is missing, repeated or unreadable"),
        ({"record.json": b'{"format": 3}'}, "format 3, newer"),
        ({"SHA256SUMS": None}, "SHA256SUMS is missing"),
        ({"../outside.txt": b""}, "leads out of the archive"),
        ({"tables\\..\\..\\outside.txt": b""}, "leads out of the archive"),
        ({"C:/outside.txt": b""}, "leads out of the archive"),
        ({"tables/large.xlsx": bytes(limits.LIBRARY_FILE_BYTES + 1)}, "over the limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unusable_record_gets_one_message(record, changes, said):
    found = run("replay", repack(record, changes))
    assert (found.status, found.out, found.err.count("\n")) == (2, "", 1) and said in found.err


def test_damaged_bytes_get_one_message(record, monkeypatch):
    whole = record.read_bytes()
    start = zipfile.ZipFile(BytesIO(whole)).getinfo(BOOK).header_offset + 200
    for content, said in (
        (b"", "not a record"),
        (whole[: len(whole) // 2], "cut short"),
        (whole[:start] + bytes(50) + whole[start + 50 :], "damaged"),
    ):
        record.write_bytes(content)
        found = run("replay", record)
        assert found.status == 2 and said in found.err
    record.write_bytes(whole)
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    assert "unpacks to more than" in run("replay", record).err


def test_templates_that_no_longer_fit_give_way(tmp_path, edited, joints):
    page = "reports/html/base.css"
    for text, fits in ((b"/* our style */", True), (b"/* our style */ {{ long_gone }}", False)):
        found = run(
            "replay", record_of(tmp_path / "r.zip", edited(more={page: text}), joints), "-o", tmp_path / "r.html"
        )
        assert found.status == 0 and ("do not fit" in found.err) != fits
        assert ("our style" in (tmp_path / "r.html").read_text(encoding="utf-8")) == fits


def test_a_later_release_that_differs_says_so(record):
    changes = with_json(record, "record.json", weldcode="0.0.1") | with_json(
        record, "results.json", verdicts=["pass"] * 9
    )
    found = run("replay", repack(record, changes, new_hashes=True))
    assert found.status == 1 and "made by weldcode 0.0.1" in found.out and "Altered" not in found.out


def test_a_record_of_format_1_still_replays(tmp_path):
    """The file is never made again: it stands for those that users keep."""
    path = Path(__file__).with_name("format-1.zip")
    found = replay(open_record(path))
    assert found.reproduced
    assert found.results.utilisations[:3] == pytest.approx([0.9, 0.95, 0.9])
    assert run("replay", path, "-o", tmp_path / "report.html").status == 0


def test_a_record_is_the_same_under_any_matcher(tmp_path, edited, joints):
    file = ScheduleFile("joints.csv", csv_bytes(joints))
    results = evaluate(read_schedule(file, edited(), ReadOptions()), edited())
    for name in ("plain", "durable-rules"):
        renamed = replace(results, matcher=replace(results.matcher, name=name))
        write_record(tmp_path / name, renamed, file, ReadOptions(), Voice(), {})
    assert (tmp_path / "plain").read_bytes() == (tmp_path / "durable-rules").read_bytes()
