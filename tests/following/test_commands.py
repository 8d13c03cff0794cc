"""What the commands and the page make of a library from an earlier release."""

import json
import shutil
import zipfile
from dataclasses import replace
from io import BytesIO

import pytest
from docx import Document
from openpyxl import load_workbook
from pypdf import PdfReader

import weldcode
from weldcode.library.base import Base, packed
from weldcode.library.folders import write_members
from weldcode.library.releases import this_release
from weldcode.web.app import create_app

from released.later import BOOK, MANUAL_BETA, with_cells
from support import LAP, run, write_schedule

CODE = LAP["code"]
DROPPED = f"rulesets/{CODE}/dropped.yaml"
RULE = b"checks:\n  dropped: {title: Dropped, kind: limit, ref: '1', trust: unverified, check: leg >= 4 mm}\n"
LACKS, UNDECIDED = "βf, manual, leg 3–8: 0.8 → 0.7", "was 0.8, yours 0.75, the release's 0.7"


def earlier_library(folder, edits):
    """Made from a release whose βf was 0.8, and which had one more check."""
    files = this_release().files
    base = Base("0.0.9", {**files, BOOK: with_cells(files[BOOK], {MANUAL_BETA: 0.8}), DROPPED: RULE})
    write_members(folder, {}, {**base.files, **edits(base.files), "base.zip": packed(base)})
    return folder


@pytest.fixture(scope="module")
def libraries(tmp_path_factory):
    """By what every output must say of each."""
    folder = tmp_path_factory.mktemp("earlier")
    return {
        LACKS: earlier_library(folder / "held", lambda _: {DROPPED: RULE.replace(b"4 mm", b"9 mm")}),
        UNDECIDED: earlier_library(folder / "both", lambda old: {BOOK: with_cells(old[BOOK], {MANUAL_BETA: 0.75})}),
    }


@pytest.fixture
def schedule(tmp_path):
    return write_schedule(tmp_path / "joints.csv", [LAP])


@pytest.fixture
def copied(libraries, tmp_path):
    return lambda said: shutil.copytree(libraries[said], tmp_path / "ours")


def words_of(path):
    if path.suffix == ".xlsx":
        text = " ".join(str(cell) for sheet in load_workbook(path) for row in sheet.values for cell in row)
    elif path.suffix == ".pdf":
        text = " ".join(page.extract_text() for page in PdfReader(path).pages)
    elif path.suffix == ".docx":
        text = " ".join(paragraph.text for paragraph in Document(path).paragraphs)
    else:
        text = path.read_text(encoding="utf-8-sig")
    return plain(text)


def plain(text):
    return "".join(text.replace("&#39;", "'").replace("\\", "").split())


@pytest.mark.parametrize("said", [LACKS, UNDECIDED], ids=["out of date", "undecided"])
def test_every_output_says_so(libraries, said, schedule, tmp_path):
    own, two = ["--library", libraries[said]], ["--code", CODE, "--code", "sp-16.13330"]
    calls = [
        (["check", schedule, *own], "csv json html md xlsx pdf docx"),
        (["size", schedule, "--for", "leg", *own], "csv json xlsx"),
        (["compare", schedule, *two, *own], "html json xlsx"),
        (["diff", "built-in", libraries[said]], "html json"),
        (["explain", schedule, "J1", *own], ""),
        (["explain", schedule, "J1", "beta_f", *own], ""),
        (["which", schedule, *own], ""),
        (["clauses", CODE, *own], ""),
        (["lint", libraries[said]], ""),
    ]
    for arguments, suffixes in calls:
        paths = [tmp_path / f"{arguments[0]}.{suffix}" for suffix in suffixes.split()]
        done = run(*arguments, *(part for path in paths for part in ("-o", path)))
        assert plain(said) in plain(done.out), arguments
        assert [path.name for path in paths if plain(said) not in words_of(path)] == []
    assert said in weldcode.check(schedule, library=libraries[said]).to_frame()["library"][0]
    client = create_app(libraries[said]).test_client()
    assert all(plain(said) in plain(client.get(path).text) for path in ("/", f"/joint?code={CODE}", "/codes"))


def test_a_library_that_is_up_to_date_adds_nothing(schedule, tmp_path):
    run("init", tmp_path / "ours")
    (tmp_path / "ours" / "tables" / "desktop.ini").write_text("[.ShellClassInfo]")
    (tmp_path / "ours" / "reports" / "Thumbs.db").write_bytes(b"\0")
    for name, options in (("plain", []), ("own", ["--library", tmp_path / "ours"])):
        assert "upgrade" not in run("check", schedule, "--record", tmp_path / f"{name}.zip", *options).err
    assert (tmp_path / "own.zip").read_bytes() == (tmp_path / "plain.zip").read_bytes()
    assert "library" not in weldcode.check(schedule, library=tmp_path / "ours").to_frame()
    assert run("diff", "built-in", tmp_path / "ours").status == 0
    assert (run("upgrade", tmp_path / "ours").status, len(list(tmp_path.glob("ours*")))) == (0, 1)


def joint(schedule, folder):
    found = run("check", schedule, "--library", folder, "--json").json
    return found["joints"][0]["verdict"], found["joints"][0]["values"]["beta_f"], len(found["out_of_date"])


def test_a_held_code_runs_on_its_base_until_its_folder_is_deleted(copied, schedule):
    folder = copied(LACKS)
    heading = run("check", schedule, "--library", folder, "--json").json
    assert [each["name"] for each in heading["differs_from_built_in"]] == ["dropped"]
    assert joint(schedule, folder) == ("fail", 0.8, 1)
    done = run("upgrade", folder)
    assert done.status == 1 and "out-of-date/0.0.9" in done.out
    held = folder / "out-of-date" / "0.0.9"
    assert {path.name for path in held.rglob("*.*")} == {"base.zip", "dropped.yaml"}
    assert joint(schedule, folder) == ("fail", 0.8, 1)
    assert "nothing was changed" in run("upgrade", folder).out
    (held / DROPPED).write_bytes(RULE.replace(b"4 mm", b"four"))
    assert f"out-of-date/0.0.9/{DROPPED}:2" in run("check", schedule, "--library", folder).err
    shutil.rmtree(held)
    assert joint(schedule, folder) == ("pass", 0.7, 0)


def test_a_record_of_a_held_code_replays_and_learns_of_the_correction(libraries, schedule, tmp_path):
    run("check", schedule, "--library", libraries[LACKS], "--record", tmp_path / "review.zip")
    done = run("replay", tmp_path / "review.zip", "--json")
    assert done.status == 0 and LACKS in done.json["recorded"]["differs_from_built_in"]
    (row,) = done.json["today"]["joints"]
    assert LACKS in [cause["text"] for cause in row["causes"]]
    assert "without the record's own edits" in done.json["today"]["notes"][1]


def test_the_page_and_the_api_take_a_record(libraries, schedule, tmp_path):
    run("check", schedule, "--library", libraries[LACKS], "--record", record := tmp_path / "review.zip")
    client = create_app().test_client()

    def post(path, name, content):
        return client.post(path, data={name: (BytesIO(content), "review.zip")}, buffered=True)

    answer = post("/parts/review", "schedule", record.read_bytes()).json
    assert "Reproduced" in answer["status"] and LACKS in answer["html"] and "Dropped" in answer["report"]
    assert post("/api/v1/replay", "record", record.read_bytes()).json == run("replay", record, "--json").json
    assert post("/parts/replay.pdf", "schedule", record.read_bytes()).data.startswith(b"%PDF")
    with zipfile.ZipFile(record, "a") as archive:
        archive.writestr("tables/more.xlsx", b"")
    answer = post("/parts/review", "schedule", record.read_bytes()).json
    assert (answer["verdict"], answer["report"]) == ("fail", None) and "tables/more.xlsx" in answer["html"]
    assert post("/api/v1/replay?format=html", "record", record.read_bytes()).status_code == 422
    assert client.post("/api/v1/replay").status_code == 400


def test_keeping_ends_the_notice(copied, schedule):
    folder = copied(UNDECIDED)
    for wrong in (["--take", "7"], ["--take", "1", "--keep", "1"]):
        assert run("upgrade", folder, *wrong).status == 2
    assert not list(folder.parent.glob("ours-*"))
    done = run("upgrade", folder, "--keep", "all", "--json")
    assert (done.status, done.json["decided"], done.json["undecided"]) == (0, [{"number": 1, "choice": "keep"}], [])
    assert joint(schedule, folder) == ("pass", 0.75, 0)


def files_of(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_workbook_that_is_open_stops_an_upgrade(copied):
    folder = copied(LACKS)
    (folder / "tables" / f"~${CODE}.xlsx").touch()
    before = files_of(folder.parent)
    done = run("upgrade", folder)
    assert done.status == 2 and "open in Excel" in done.err and files_of(folder.parent) == before


def test_an_upgrade_that_cannot_finish_leaves_the_library_as_it_was(copied):
    folder = copied(LACKS)
    (folder / "out-of-date" / "0.0.9" / "base.zip").mkdir(parents=True)
    before = files_of(folder)
    assert run("upgrade", folder).status == 2 and files_of(folder) == before


def with_contents(**changes):
    with zipfile.ZipFile(content := BytesIO(), "w") as archive:
        contents = {"format": 1, "release": "0.1.0", "undecided": [], "holds": [], "beside": []}
        archive.writestr("base.json", json.dumps(contents | changes))
    return content.getvalue()


@pytest.mark.parametrize(
    ("base", "said"),
    [
        (packed(replace(this_release(), release="99.0.0", files={})), "made from weldcode 99.0.0"),
        (with_contents(format=2), "of format 2"),
        (with_contents(release="../../elsewhere"), "is damaged"),
        (b"PK cut short", "is damaged"),
    ],
    ids=["newer release", "newer format", "a path for a release", "damaged"],
)
def test_a_base_that_cannot_be_used_is_refused_by_name(base, said, schedule, tmp_path):
    write_members(tmp_path / "ours", {}, {"base.zip": base})
    done = run("check", schedule, "--library", tmp_path / "ours")
    assert done.status == 2 and said in done.err
