"""Every command, option, route and parameter of a release still answers as it did."""

import json
import re
import subprocess
import sys
from http.client import HTTPConnection
from threading import Timer

import pytest

from released.calls import lay_out, make
from released.frozen import RELEASES, each, edits, label, load
from released.shapes import lost, shape_of
from support import run

# Whether a few joints have these depends on the rules. The examples are held to them all.
UP_TO_THE_RULES = (".trace.*.", ".remarks[]", ".notices[]", ".not_checked[]", ".new_warnings[]", ".differences[]")


@pytest.mark.parametrize(("release", "group"), each("calls.json"), ids=label)
def test_the_calls_answer_as_they_did(release, group, tmp_path, monkeypatch):
    kept = load(release / "calls.json")[group]
    lay_out(release, tmp_path)
    monkeypatch.chdir(tmp_path)
    faults, documents = [], []
    for call in kept["calls"]:
        answer = make(call, run)
        documents += answer.documents
        if missed := sorted(set(call["facts"]) - answer.facts):
            asked = {part: given for part, given in call.items() if part != "facts"}
            faults.append(f"{asked} no longer gives {missed}")
    assert faults + lost(kept["shape"], shape_of(documents), UP_TO_THE_RULES) == []


@pytest.mark.parametrize("release", RELEASES, ids=label)
def test_serve_prints_its_address_and_heeds_its_options(release, tmp_path):
    options = ["--port", "0", "--library", edits("own-clause", tmp_path, release), "--lang", "ru"]
    command = [sys.executable, "-m", "weldcode", "serve", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        (watchdog := Timer(120, server.kill)).start()
        try:
            address = re.fullmatch(r"http://(127\.0\.0\.1:\d+)/\n", server.stdout.readline())
            assert address
            connection = HTTPConnection(address[1])
            connection.request("GET", "/api/v1/codes/snip-ii-23-81")
            code = json.load(connection.getresponse())
            connection.close()
        finally:
            watchdog.cancel()
            server.kill()
    assert "СНиП" in code["title"]
    assert "works-max-leg" in [clause["id"] for clause in code["clauses"]]
