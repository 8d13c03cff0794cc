"""What each release made, as tools/freeze_fixtures.py kept it."""

import hashlib
import json
import lzma
import shutil
import zipfile
from functools import cache
from pathlib import Path

_HERE = Path(__file__).parent
SHIPPED = _HERE.parent.parent / "releases"

RELEASES = sorted(path.parent for path in _HERE.glob("*/init.sha256"))
FIXTURES = _HERE / "0.1.0"  # the first release, which is the default below


@cache
def load(path):
    content = path.read_bytes()
    return json.loads(lzma.decompress(content) if path.suffix == ".xz" else content)


def each(file, *keys):
    """(release, name) for every entry that the releases have in this file, under these keys."""
    pairs = []
    for release in RELEASES:
        entries = load(release / file)
        for key in keys:
            entries = entries[key]
        pairs += [(release, name) for name in entries]
    return pairs


def label(parameter):
    return parameter.name if isinstance(parameter, Path) else None


def untouched(release=FIXTURES):
    """The files that the release's `init` wrote, by path."""
    lines = (release / "init.sha256").read_text(encoding="utf-8").splitlines()
    hashes = {path: digest for digest, path in (line.split("  ", 1) for line in lines)}
    with zipfile.ZipFile(SHIPPED / f"{release.name}.zip") as archive:
        files = {path: archive.read(path) for path in archive.namelist() if path != "base.json" and path[-1] != "/"}
    if "base.zip" in hashes:
        files["base.zip"] = (SHIPPED / f"{release.name}.zip").read_bytes()
    found = {path: hashlib.sha256(content).hexdigest() for path, content in files.items()}
    wrong = sorted({path for path, _ in found.items() ^ hashes.items()})
    assert not wrong, f"releases/{release.name}.zip is not what init wrote: {wrong}"
    return files


def edits(name, folder, release=FIXTURES):
    """The library of a user who deleted every file that they had not changed."""
    return Path(shutil.copytree(release / "libraries" / name / "files", folder, dirs_exist_ok=True))


def library(name, folder, release=FIXTURES):
    """The library as its user has it: all that `init` wrote, with their edits over it."""
    for path, content in untouched(release).items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(content)
    return edits(name, folder, release)
