"""A command that is told to stop in the middle of a write leaves nothing behind."""

import os
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager
from urllib.parse import urlencode, urlsplit

import pytest

from support import LAP, run, write_schedule

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="sends POSIX signals")

# The command, with a writer of PDF that stops half way until it is given a line.
PAUSING = """
import os, signal
from weldcode.cli import main

def pause(document, path):
    path.write_text("half")
    print("writing", flush=True)
    os.read(0, 1)

def choose_language(arguments, real=main.choose_language):
    from weldcode.render.formats import WRITERS  # no sooner than the command itself would

    WRITERS[".pdf"] = pause
    real(arguments)

signal.signal(signal.SIGHUP, signal.{hang_up})
main.choose_language = choose_language
main.main()
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


@contextmanager
def started(folder, *arguments, hang_up="SIG_DFL"):
    command = [sys.executable, "-c", PAUSING.format(hang_up=hang_up), *arguments]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, env=os.environ | {"TMPDIR": str(folder)}, text=True, **pipes) as process:
        try:
            yield process
        finally:
            process.kill()


def checking(folder, **options):
    schedule = write_schedule(folder.parent / "s.csv", [LAP])
    return started(folder, "check", schedule, "-o", folder / "r.pdf", **options)


@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_the_old_file_stays_and_the_scratch_file_goes(folder, name):
    (folder / "r.pdf").write_text("old")
    with checking(folder) as process:
        assert process.stdout.readline() == "writing\n" and len(list(folder.iterdir())) == 2
        process.send_signal(signal.Signals[name])
        assert process.wait() == -signal.Signals[name] and process.stderr.read() == ""
    assert [path.read_text() for path in folder.iterdir()] == ["old"]


def test_a_hang_up_is_still_ignored_under_nohup(folder):
    with checking(folder, hang_up="SIG_IGN") as process:
        assert process.stdout.readline() == "writing\n"
        process.send_signal(signal.SIGHUP)
        process.communicate("\n")
    assert process.returncode == 0 and (folder / "r.pdf").exists()


@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_the_server_removes_the_folder_of_a_download(folder, name):
    with started(folder, "serve", "--port", "0") as server:
        address = urlsplit(server.stdout.readline().strip())
        with socket.create_connection((address.hostname, address.port)) as connection:
            connection.sendall(
                f"GET /parts/joint.pdf?{urlencode(LAP)} HTTP/1.1\r\nHost: {address.netloc}\r\n\r\n".encode()
            )
            assert server.stdout.readline() == "writing\n" and list(folder.iterdir())
            server.send_signal(signal.Signals[name])
            assert server.wait() == -signal.Signals[name] and "Traceback" not in server.stderr.read()
    assert not list(folder.iterdir())


def test_a_caller_gets_its_signals_back():
    before = signal.getsignal(signal.SIGTERM)
    assert run("--version").status == 0 and signal.getsignal(signal.SIGTERM) == before
