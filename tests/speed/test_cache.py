"""The cache of loaded codes saves work, and never changes an answer."""

import os
import pickle
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal

import openpyxl
import pytest

from weldcode.basics import cache
from weldcode.basics.built_in import built_in_folder
from weldcode.basics.cache import remembered
from weldcode.library import loader

from support import LAP, joints_of, library_of, run, write_schedule

WORKBOOK = "snip-ii-23-81.xlsx"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("WELDCODE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def kept(value, key="key", outside=None):
    return remembered((key,), lambda: value, bool, outside)


def test_a_thing_is_built_once_for_each_key_and_engine(folder, monkeypatch):
    assert [kept(0), kept(1), kept(2), kept(3, key="other")] == [0, 1, 1, 3]
    monkeypatch.setattr(cache, "_engine_hash", lambda: "a later release")
    assert kept(4) == 4
    monkeypatch.setattr(sys, "version", "a later Python")
    assert kept(5) == 5


@pytest.mark.parametrize("file", ["api.py", "library/workbooks/sheet.py", "basics/units.yaml"])
def test_any_file_of_the_engine_enters_the_key(file, tmp_path, monkeypatch):
    for path in (tmp_path / "basics/cache.py", tmp_path / file):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("old")
    monkeypatch.setattr(cache, "__file__", str(tmp_path / "basics/cache.py"))
    old = cache._engine_hash.__wrapped__()
    (tmp_path / file).write_text("new")
    assert cache._engine_hash.__wrapped__() != old


def test_it_can_be_switched_off(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("WELDCODE_CACHE", "off")
    assert [kept(1), kept(2)] == [1, 2]
    assert not list(tmp_path.iterdir())


def test_a_folder_that_cannot_be_made_is_harmless(folder):
    folder.write_text("a file in its place")
    assert [kept(1), kept(2)] == [1, 2]


def test_a_cache_inside_a_library_is_neither_read_nor_written(folder):
    assert [kept(1, outside=folder.parent), folder.exists()] == [1, False]
    assert [kept(2), kept(3, outside=folder.parent)] == [2, 3]


@pytest.mark.parametrize(
    "damage", [lambda _: b"", lambda old: old[:-3], lambda old: old.replace(b"old value", b"odd value")]
)
def test_a_damaged_entry_is_built_again(folder, damage):
    kept("old value")
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [kept("new value"), kept("newer value")] == ["new value", "new value"]


def test_an_entry_under_anothers_name_is_not_used(folder):
    kept(1, key="one")
    (one,) = folder.iterdir()
    kept(2, key="two")
    (two,) = set(folder.iterdir()) - {one}
    shutil.copy(one, two)
    assert kept(3, key="two") == 3


def test_only_the_engines_own_data_is_read(folder):
    assert pickle.loads(pickle.dumps(kept(Decimal(1)))) == 1
    assert kept(2) == 2


def test_racing_runs_leave_one_whole_entry(folder):
    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(kept, ["x" * 100_000] * 40)) == {"x" * 100_000}
    assert len(list(folder.iterdir())) == 1
    assert kept("other") == "x" * 100_000


def test_entries_longest_unused_go_first_and_other_files_stay(folder, monkeypatch):
    monkeypatch.setattr(cache, "MOST_BYTES", 2500)
    kept("a" * 1000, key="a")
    kept("b" * 1000, key="b")
    (folder / "notes.txt").write_text("x" * 5000)
    for path in folder.iterdir():
        os.utime(path, (1, 1))
    kept("used again", key="a")
    kept("c" * 1000, key="c")
    assert [kept("new", key=key)[:3] for key in "acb"] == ["aaa", "ccc", "new"]
    assert (folder / "notes.txt").exists()


def test_a_cached_code_gives_the_same_traces(folder, monkeypatch):
    rows = [LAP, LAP | {"joint": "tee", "sides": 2, "angle": 90}, LAP | {"leg": ""}]
    built = joints_of(rows, library_of({}))
    monkeypatch.delattr(loader, "_build")
    assert joints_of(rows, library_of({})) == built


@pytest.fixture
def check(folder, tmp_path):
    """Checks the lap joint under a library that holds a copy of its workbook."""
    (tmp_path / "library" / "tables").mkdir(parents=True)
    shutil.copy(built_in_folder("tables") / WORKBOOK, tmp_path / "library" / "tables")
    schedule = write_schedule(tmp_path / "schedule.csv", [LAP])
    return lambda: run("check", schedule, "--library", tmp_path / "library", "--json")


def test_an_edited_table_is_noticed_though_its_size_and_time_are_kept(check, tmp_path):
    path, cell = tmp_path / "library" / "tables" / WORKBOOK, check().json["joints"][0]["trace"]["Rwf"]["cells"][0]
    book, contents = openpyxl.load_workbook(path), []
    for strength in (200, 100):
        book[cell["sheet"]][cell["cell"]] = strength
        book.save(path)
        contents.append(path.read_bytes())
    verdicts = []
    for content in contents:
        path.write_bytes(content.ljust(max(map(len, contents)), b"\0"))
        os.utime(path, (1, 1))
        verdicts.append(check().json["joints"][0]["verdict"])
    assert verdicts == ["pass", "fail"]


@pytest.mark.parametrize("stray", [WORKBOOK, "tables/snip-ii-23-18.xlsx"])
def test_a_library_that_was_sound_is_refused_once_a_workbook_goes_astray(check, tmp_path, stray):
    assert check().status == 0
    shutil.copy(built_in_folder("tables") / WORKBOOK, tmp_path / "library" / stray)
    assert [check().status, check().status] == [2, 2]


def test_a_second_run_imports_neither_the_loader_nor_lint(check, tmp_path):
    assert check().status == 0
    script = (
        "import sys, weldcode; assert weldcode.check('schedule.csv', library='library').passed; print(*sys.modules)"
    )
    found = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert not {"openpyxl", "pydantic", "rich", "weldcode.library.loader", "weldcode.audit.lint.lint"} & {
        *found.stdout.split()
    }


def test_a_first_run_to_csv_imports_nothing_that_writes_reports(folder, tmp_path):
    write_schedule(tmp_path / "schedule.csv", [LAP])
    script = (
        "import atexit, sys; from weldcode.cli.main import main; atexit.register(lambda: print(*sys.modules));"
        "main(['check', 'schedule.csv', '-o', 'results.csv'])"
    )
    found = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert "weldcode.library.loader" in found.stdout.split()
    assert not {"openpyxl", "jinja2", "weldcode.audit.records.record"} & {*found.stdout.split()}
