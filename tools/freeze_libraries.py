"""Libraries made by the release's `init`, each with one edit such as a user would make."""

import hashlib
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl
from freeze_release import HEAVY, LAP, SNIP, THIN, Release, csv_bytes
from openpyxl.comments import Comment

from released.frozen import SHIPPED

WORKBOOK = f"tables/{SNIP}.xlsx"
STAMP = "Issued under works standard 7"

_OWN_CLAUSE = """\
# Thin parts burn through in our shop.
checks:
  max_leg:
    clauses:
      - id: works-max-leg
        ref: Works standard 7, 4.3
        trust: code text
        overrides: max-leg-thinner-part
        when: weld is fillet and t1 < 8 mm
        check: leg <= t1
"""


# Each edit returns what the user wrote, which no later release may lose.
def edit_cell(folder: Path) -> list[str]:
    formula, comment, note = "=0.7*0.85", "Lowered after our procedure trials", "Manual welds: see trial report 12."
    book = openpyxl.load_workbook(folder / WORKBOOK)
    rows = {row[0].value: row for row in book["34"].iter_rows()}
    beta_f = rows["manual"][3]
    beta_f.value, beta_f.comment = formula, Comment(comment, "Works")
    rows["Note"][1].value += f" {note}"
    save_in_libreoffice(book, folder / WORKBOOK)
    return [formula, comment, note]


def add_steel(folder: Path) -> list[str]:
    book = openpyxl.load_workbook(folder / WORKBOOK)
    sheet = book["51"]
    last = max(cell.row for cell in sheet["A"] if cell.value)
    for column, value in enumerate(["S355J2", "plate", "≤ 16", 355, 470, 345, 460], start=1):
        sheet.cell(last + 1, column, value)
    save_in_libreoffice(book, folder / WORKBOOK)
    return ["S355J2"]


def add_clause(folder: Path) -> list[str]:
    (folder / "rulesets" / SNIP / "thin-parts.yaml").write_bytes(_OWN_CLAUSE.encode())
    return [_OWN_CLAUSE.splitlines()[0], "Works standard 7, 4.3"]


def edit_ruleset(folder: Path) -> list[str]:
    comment, formula = "# Our client asks for a fifth in reserve.", "value: Rwf * gamma_wf * gamma_c"
    replace(folder / "rulesets" / SNIP / "climate.yaml", formula, f"{comment}\n    {formula} * 0.8")
    return [comment]


def edit_template(folder: Path) -> list[str]:
    heading = "<h1>{{ report.title }}</h1>"
    replace(folder / "reports/html/report.html.j2", heading, f"{heading}\n  <p>{STAMP}: {{{{ report.project }}}}</p>")
    return [STAMP]


EDITS: dict[str, tuple[Callable[[Path], list[str]], list[dict[str, object]]]] = {
    "edited-cell": (edit_cell, [LAP, HEAVY]),
    "added-steel": (add_steel, [LAP, LAP | {"id": "W2", "steel": "S355J2", "consumable": "Э50А"}]),
    "own-clause": (add_clause, [LAP, THIN]),
    "edited-ruleset": (edit_ruleset, [LAP, HEAVY]),
    "edited-template": (edit_template, [LAP]),
}


def freeze_libraries(release: Release) -> None:
    release.must("init", release.work / "init")
    untouched = files_of(release.work / "init")
    if "base.zip" in untouched:  # later releases ship it, to know a copy that has lost it
        (SHIPPED / f"{release.version}.zip").write_bytes(untouched["base.zip"])
    hashes = "".join(f"{hashlib.sha256(content).hexdigest()}  {path}\n" for path, content in untouched.items())
    release.place("init.sha256").write_bytes(hashes.encode())
    index = {}
    for name, (edit, rows) in EDITS.items():
        folder = shutil.copytree(release.work / "init", release.work / name)
        written = edit(folder)
        for path, content in files_of(folder).items() - untouched.items():
            release.place(f"libraries/{name}/files/{path}").write_bytes(content)
        schedule, report = release.place(f"libraries/{name}/schedule.csv"), release.work / "report.html"
        schedule.write_bytes(csv_bytes(rows))
        results = release.json("check", schedule, "--library", folder, "-o", report)
        plain = release.json("check", schedule)
        pairs = zip(plain["joints"], results["joints"], strict=True)
        verdicts = {
            new["id"]: [old["verdict"], new["verdict"]] for old, new in pairs if old["verdict"] != new["verdict"]
        }
        shows = [STAMP] if STAMP in report.read_text(encoding="utf-8") else []
        if not (verdicts or shows):
            raise SystemExit(f"{name}: the edit changes nothing")
        release.keep(f"libraries/{name}/results.json.xz", results)
        index[name] = {"written": written, "changes_verdicts": verdicts, "report_shows": shows}
    release.keep("libraries.json", index)


def files_of(folder: Path) -> dict[str, bytes]:
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def replace(path: Path, old: str, new: str) -> None:
    if path.read_bytes().count(old.encode()) != 1:
        raise SystemExit(f"{path.name} does not have {old!r} once; fit the edit to this release")
    path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))


def save_in_libreoffice(book: openpyxl.Workbook, path: Path) -> None:
    """So that formulas have their results, and the file is one that a spreadsheet program wrote."""
    with TemporaryDirectory() as scratch:
        book.save(draft := Path(scratch, path.name))
        path.unlink()
        profile = f"-env:UserInstallation={Path(scratch, 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", str(path.parent), str(draft)]
        subprocess.run(command, check=True, capture_output=True)
