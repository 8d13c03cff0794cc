"""A record is reproduced by every later release, with none of their corrections."""

import json
import zipfile

import pytest

from released.frozen import each, label, load
from released.joints import changed, unanswered, unread
from support import run

pytestmark = pytest.mark.parametrize(("release", "name"), each("records.json"), ids=label)


def differences(release, name, now):
    released = load(release / "records" / f"{name}.json.xz")["joints"]
    return unread(released, now) or unanswered(released, now) + changed(released, now)


def test_it_is_reproduced(release, name, tmp_path):
    kept, report, results = load(release / "records.json")[name], tmp_path / "again.html", tmp_path / "again.json"
    done = run("replay", release / "records" / f"{name}.zip", "--json", "-o", report, "-o", results)
    assert done.status == 0, done.out + done.err
    for key in ("reproduced", "record_fingerprint"):
        assert done.json[key] == kept["replay"][key]
    assert holds(done.json["counts"], kept["replay"]["counts"])
    assert holds(done.json["recorded"], kept["replay"]["recorded"])
    assert differences(release, name, json.loads(results.read_bytes())["joints"]) == []
    page = report.read_text(encoding="utf-8")
    assert [text for text in kept["report_shows"] if text not in page] == []
    assert f'lang="{kept["replay"]["recorded"]["lang"]}"' in page


def test_unpacked_it_is_a_library_that_gives_the_same_results(release, name, tmp_path):
    with zipfile.ZipFile(release / "records" / f"{name}.zip") as record:
        record.extractall(tmp_path)
    contents = json.loads((tmp_path / "record.json").read_bytes())
    settings = [f"--set={field}={value}" for field, value in contents["options"]["defaults"].items()]
    done = run("check", tmp_path / contents["schedule"], "--library", tmp_path, *settings, "--json")
    assert done.status != 2, done.err
    assert differences(release, name, done.json["joints"]) == []


def holds(now, released):
    """The same, but for added keys."""
    if isinstance(released, dict):
        return all(key in now and holds(now[key], value) for key, value in released.items())
    return now == released
