"""A release that does not exist yet: the first release's library with a cell, a clause and some names changed."""

import os
import shutil
import subprocess
import sys
from io import BytesIO

from openpyxl import load_workbook

from weldcode.library.folders import write_members
from weldcode.library.releases import release_named

from support import ROOT, Run

BOOK = "tables/snip-ii-23-81.xlsx"
LEGS, NEW_LEGS = "rulesets/shared/russian-steel/fillet-legs.yaml", "rulesets/shared/russian-steel/leg-limits.yaml"
MANUAL_BETA = "34", "D22"  # βf of a manual weld with a leg of 3–8 mm: 0.7


def with_cells(content, cells):
    book = load_workbook(BytesIO(content))
    for (sheet, cell), value in cells.items():
        book[sheet][cell] = value
    book.save(saved := BytesIO())
    return saved.getvalue()


def replaced(content, old, new):
    assert old.encode() in content
    return content.replace(old.encode(), new.encode())


def later_files():
    """βf falls to 0.6, the overlap must be twice as long, and its ruleset has another name."""
    files = dict(release_named("0.1.0").files)
    files[BOOK] = with_cells(files[BOOK], {MANUAL_BETA: 0.6})
    files[NEW_LEGS] = replaced(files.pop(LEGS), ">= limits.overlap_ratio", ">= 2 * limits.overlap_ratio")
    return files


def install(folder, files):
    """This program with those files built in. Returns a function that runs it."""
    package = folder / "weldcode"
    shutil.copytree(ROOT / "engine", package)
    for name in ("releases", "reports"):
        shutil.copytree(ROOT / name, package / name)
    rules = {path: content for path, content in files.items() if not path.startswith("reports/")}
    write_members(package, {}, rules | {"rulesets/__init__.py": b"", "tables/__init__.py": b""})

    def run(*arguments):
        command = [sys.executable, "-m", "weldcode", *map(str, arguments)]
        settings = os.environ | {"PYTHONPATH": str(folder)}
        done = subprocess.run(command, env=settings, cwd=folder, capture_output=True, encoding="utf-8", check=False)
        assert "Traceback" not in done.stderr, done.stderr
        return Run(done.returncode, done.stdout, done.stderr)

    return run
