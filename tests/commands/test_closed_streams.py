"""A command's status and files do not depend on who reads what it prints."""

import errno
import io
import os
import subprocess
import sys
from contextlib import redirect_stdout
from pathlib import Path

import pytest

from weldcode.cli.main import main

from support import LAP, run, write_schedule

WELDCODE = [sys.executable, "-m", "weldcode"]


@pytest.fixture(autouse=True)
def schedules(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    for name, change in {"pass": {}, "fail": {"N": 900}, "unsure": {"leg": ""}}.items():
        write_schedule(tmp_path / f"{name}.csv", [LAP | change])


@pytest.fixture
def closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("check pass.csv --json", 0),
        ("check pass.csv", 0),
        ("check fail.csv --json", 1),
        ("check unsure.csv", 3),
        ("clauses", 0),
        ("--help", 0),
        ("--version", 0),
    ],
)
def test_a_closed_pipe_leaves_the_status_and_says_nothing(closed_pipe, arguments, status):
    done = subprocess.run([*WELDCODE, *arguments.split()], stdout=closed_pipe, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (status, b"")


@pytest.mark.parametrize(("arguments", "status"), [("check pass.csv -o r.csv", 0), ("check no.csv", 2), ("check", 2)])
def test_messages_may_go_unread_too(closed_pipe, arguments, status):
    assert subprocess.run([*WELDCODE, *arguments.split()], stdout=closed_pipe, stderr=closed_pipe).returncode == status


def test_a_file_that_is_written_after_the_result_is_still_written(closed_pipe):
    run("check", "pass.csv", "--record", "r.zip")
    command = [sys.executable, "-u", "-m", "weldcode", "replay", "r.zip", "-o", "again.csv"]
    assert subprocess.run(command, stdout=closed_pipe, stderr=closed_pipe).returncode == 0
    assert "J1" in Path("again.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(("to_pipe", "status"), [(True, 3), (False, 2)])
def test_the_error_that_windows_gives_for_a_closed_pipe(closed_pipe, to_pipe, status):
    class Refusing(io.FileIO):
        def write(self, content):
            raise OSError(errno.EINVAL, "Invalid argument")

    stream = io.TextIOWrapper(Refusing(os.dup(closed_pipe) if to_pipe else "out.json", "w"), write_through=True)
    with stream, redirect_stdout(stream), pytest.raises(SystemExit) as stop:
        main(["check", "unsure.csv", "--json"])
    assert stop.value.code == status


@pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")
@pytest.mark.parametrize("closing", [">&-", "2>&-"])
def test_a_stream_may_be_closed_from_the_start(closing):
    command = ["sh", "-c", f'"$@" {closing}', "sh", *WELDCODE, "check", "unsure.csv", "--json", "-o", "r.csv"]
    done = subprocess.run(command, capture_output=True)
    assert done.returncode == 3 and Path("r.csv").exists()
    assert b"r.csv" not in done.stdout and b"Traceback" not in done.stderr


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
@pytest.mark.parametrize("arguments", ["check pass.csv --json", "--version"])
def test_a_result_lost_to_a_full_disk_is_an_error(arguments):
    with Path("/dev/full").open("w") as full:
        done = subprocess.run([*WELDCODE, *arguments.split()], stdout=full, stderr=subprocess.PIPE, text=True)
    assert done.returncode == 2
    assert done.stderr == "weldcode: cannot write the result to standard output: No space left on device\n"
