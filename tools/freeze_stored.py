"""The schedules and records that users of the release have, each with the release's results."""

import json
import shutil
from collections.abc import Iterator
from contextlib import chdir
from pathlib import Path

import openpyxl
from freeze_libraries import STAMP
from freeze_release import EVERY_VERDICT, HEAVY, LAP, SNIP, THIN, TITLE_OPTIONS, Release, csv_bytes

from released.frozen import edits

Checks = Iterator[tuple[str, list[str]]]  # a name, and the arguments of `check` within the release's folder


def freeze_stored(release: Release, examples: Path) -> None:
    with chdir(release.folder):
        checks = dict([*copy_examples(examples), *make_schedules(release)])
        release.keep("schedules.json", checks)
        release.keep("results.json.xz", {name: release.json("check", *given) for name, given in checks.items()})
        make_records(release)


def copy_examples(examples: Path) -> Checks:
    copies = shutil.copytree(examples, Path("examples"), ignore=shutil.ignore_patterns("*.md"))
    for path in sorted(copies.iterdir()):
        if path.is_dir():
            schedule = (path / "schedule.csv").as_posix()
            yield f"{path.name}/schedule.csv", [schedule]
            yield path.name, [schedule, "--library", path.as_posix()]
        elif path.stem == "reassessment":  # it names no code, being meant for two
            yield from ((f"{path.name} {code}", [path.as_posix(), "--code", code]) for code in (SNIP, "sp-16.13330"))
        else:
            yield path.name, [path.as_posix()]


def make_schedules(release: Release) -> Checks:
    for lang, code in (("ru", "sp-16.13330"), ("en", "en-1993-1-8")):
        blank = release.place(f"schedules/template-{lang}.xlsx")
        release.must("template", blank, "--code", code, "--lang", lang)
        fill_in(blank)
    (source := release.work / "joints.csv").write_bytes(csv_bytes(EVERY_VERDICT))
    release.must("check", source, "-o", "schedules/results.xlsx")
    sized = ["-o", "schedules/sized.xlsx", "-o", "schedules/sized.csv"]
    release.must("size", "examples/reassessment.csv", "--for", "leg", "--code", SNIP, "--lang", "ru", *sized)
    return ((path.name, [path.as_posix()]) for path in sorted(Path("schedules").iterdir()))


def fill_in(blank: Path) -> None:
    """With the rows of its own example, under marks that tell the two sheets apart."""
    book = openpyxl.load_workbook(blank)
    joints, example = book.worksheets[:2]
    columns = {cell.value: cell.column for cell in joints[1]}
    rows = list(example.values)
    start = next(number for number, row in enumerate(rows) if row[0] in columns)
    for number, row in enumerate(rows[start + 1 :], start=2):
        for header, value in zip(rows[start], (f"K{number - 1}", *row[1:]), strict=True):
            joints.cell(number, columns[header], value)
    book.save(blank)


def make_records(release: Release) -> None:
    library = shutil.copytree(release.work / "init", release.work / "recorded")
    for name in ("edited-cell", "own-clause", "edited-template"):
        edits(name, library, release.folder)
    (schedule := release.work / "joints.csv").write_bytes(csv_bytes([LAP, THIN, HEAVY]))
    options = ["--set", "gamma_c=0.95", "--lang", "ru", "--units", "kn-cm"]
    records = {
        "building": (["examples/building.xlsx", *TITLE_OPTIONS, *options], TITLE_OPTIONS[1::2]),
        "edited": ([str(schedule), "--library", str(library), "--project", "Annex"], [f"{STAMP}: Annex"]),
    }
    index = {}
    for name, (given, shows) in records.items():
        record = release.place(f"records/{name}.zip")
        release.keep(f"records/{name}.json.xz", release.json("check", *given, "--record", record))
        index[name] = {"replay": json.loads(release.must("replay", record, "--json")), "report_shows": shows}
    release.keep("records.json", index)
