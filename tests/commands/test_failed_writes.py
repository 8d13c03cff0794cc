"""A file that cannot be written gives one sentence and status 2, and leaves nothing behind."""

import errno
import gc
import os
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

from weldcode.web.app import create_app

from support import LAP, run, write_schedule

# A half-written workbook complains only when it is collected.
pytestmark = pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")

WRITING = [
    "template {}.xlsx",
    "template {}.xlsx --code din-18800",
    *(f"check ../s.csv -o {{}}.{suffix}" for suffix in ("csv", "html", "json", "xlsx", "pdf", "docx", "md")),
    "check ../s.csv --record {}.zip",
    "size ../s.csv --for leg -o {}.xlsx",
    "compare ../s.csv --code snip-ii-23-81 --code din-18800 -o {}.xlsx",
    "diff built-in built-in -o {}.html",
    "replay ../r.zip -o {}.xlsx",
    "init {}",
]


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inputs")
    run("check", write_schedule(folder / "s.csv", [LAP]), "--record", folder / "r.zip")
    return folder


@pytest.fixture(autouse=True)
def folder(inputs, monkeypatch):
    """It takes the temporary files as well."""
    folder = tempfile.mkdtemp(dir=inputs)
    monkeypatch.chdir(folder)
    monkeypatch.setattr(tempfile, "tempdir", folder)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)  # it would be cut short too
    return Path(folder)


@contextmanager
def full_disk():
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (64, before[1]))
    try:
        yield
        gc.collect()
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize("command", WRITING)
def test_a_full_disk(folder, command):
    with full_disk():
        done = run(*command.format("out").split())
    assert done.status == 2
    assert done.err.splitlines()[-1].startswith("weldcode: cannot write out")
    assert not [path for path in folder.rglob("*") if path.is_file()]


@pytest.mark.parametrize("command", WRITING)
def test_a_name_that_the_system_refuses(folder, command):
    done = run(*command.format("x" * 300).split())
    assert done.status == 2
    assert done.err.splitlines()[-1].startswith("weldcode: cannot ") and "x" * 300 in done.err
    assert not list(folder.iterdir())


@pytest.mark.parametrize("exists", [True, False])
def test_excel_is_blamed_only_for_a_file_that_exists(folder, monkeypatch, exists):
    def refuse(*_):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))

    if exists:
        (folder / "out.csv").touch()
    monkeypatch.setattr(Path, "replace", refuse)
    done = run("check", "../s.csv", "-o", "out.csv")
    assert done.status == 2 and ("Excel" in done.err) == exists


def test_the_server_names_a_full_disk(folder, caplog):
    client = create_app().test_client()
    with full_disk():
        answer = client.get("/api/v1/codes/din-18800/template")
    assert answer.status_code >= 400 and os.strerror(errno.EFBIG) in answer.json["error"]["message"]
    with full_disk():
        answer = client.get("/api/v1/workbooks/din-18800.xlsx")
    assert (answer.status_code, answer.json["error"]["kind"]) == (500, "web.disk_fault")
    assert not caplog.records and not list(folder.iterdir())
