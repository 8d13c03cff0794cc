"""The command as a user runs it, from the start of Python to the last byte written."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path

from openpyxl import load_workbook

from .bench import RELEASED, Bench
from .frames import write_frame
from .rows import CODE, i_groups, write_fillets
from .timing import Cost, Figure, Run, best_process, under, within

_PANDAS = "import sys, pandas; pandas.read_csv(sys.argv[1]).to_csv(sys.argv[2], index=False)"
_MOST_MEGABYTES, _MOST_FOR_PDF = 2000, 600
_JSON_ROWS, _PDF_ROWS = 3000, 100
_GROUPS, _CASES = 1000, 100
_UNDER_CASES = f"{_GROUPS:,} I-shaped groups under {_CASES} load cases each"


def _fillets(bench: Bench, rows: int) -> Path:
    path = bench.folder / f"{rows}.csv"
    return path if path.exists() else write_fillets(path, rows)


def _groups(bench: Bench, groups: int) -> Path:
    if not (path := bench.folder / f"{groups} groups.csv").exists():
        i_groups(groups, _CASES).to_csv(path, index=False)
    return path


def _command(name: str, schedule: Path, suffix: str = ".csv", *options: object) -> Run:
    return Run(["-m", "weldcode", name, schedule, "--code", CODE, "-o", schedule.with_name(f"out{suffix}"), *options])


def _pandas(schedule: Path) -> Run:
    return Run(["-c", _PANDAS, schedule, schedule.with_name("copy.csv")])


def _against_released(bench: Bench, run: Run, rehearsal: Run) -> list[Cost]:
    """A short rehearsal compiles each version's modules and fills its cache."""
    best_process(1, rehearsal, replace(rehearsal, python=bench.released))
    return best_process(2, run, replace(run, python=bench.released))


def csv(bench: Bench) -> Iterator[Figure]:
    for rows, runs in ((20, 7), (100_000, 4)):
        schedule = _fillets(bench, rows)
        ours, theirs = best_process(runs, _command("check", schedule), _pandas(schedule))
        yield within(f"{rows:,} rows, CSV to CSV", ours.seconds, "pandas alone", theirs.seconds, 3)


def first_run(bench: Bench) -> Iterator[Figure]:
    schedule, library, losses = _fillets(bench, 20), bench.folder / "library", count(11)

    def empty_the_cache() -> None:
        shutil.rmtree(os.environ["WELDCODE_CACHE"], ignore_errors=True)

    def edit_a_table() -> None:
        book = load_workbook(path := library / "tables" / f"{CODE}.xlsx")
        cell = next(row[1] for row in book["Limits"].iter_rows() if row[0].value == "end_loss")
        cell.value = next(losses)
        book.save(path)

    installed = replace(_command("check", schedule), before=empty_the_cache)
    ours, theirs = best_process(5, installed, _pandas(schedule))
    yield within("20 rows, the first run after installing", ours.seconds, "pandas alone", theirs.seconds, 2.5)
    own = _command("check", schedule, ".csv", "--library", library)
    best_process(1, Run(["-m", "weldcode", "init", library]), own)
    ours, theirs = best_process(5, replace(own, before=edit_a_table), _pandas(schedule))
    yield within("20 rows, the first run after editing a table", ours.seconds, "pandas alone", theirs.seconds, 2.5)


def million(bench: Bench) -> Iterator[Figure]:
    large, small = best_process(2, *(_command("check", _fillets(bench, rows)) for rows in (1_000_000, 100_000)))
    yield within("1,000,000 rows, CSV to CSV", large.seconds, "100,000 rows", small.seconds, 11)
    yield under(large, _MOST_MEGABYTES)


def cases(bench: Bench) -> Iterator[Figure]:
    schedule = _groups(bench, _GROUPS)
    ours, theirs = best_process(4, _command("check", schedule), _pandas(schedule))
    yield within(f"{_UNDER_CASES}, CSV to CSV", ours.seconds, "pandas alone", theirs.seconds, 1.5)


def size(bench: Bench) -> Iterator[Figure]:
    runs = (_command("size", _groups(bench, groups), ".csv", "--for", "leg") for groups in (_GROUPS, 2))
    ours, theirs = _against_released(bench, *runs)
    yield within(f"`size` of {_UNDER_CASES}", ours.seconds, RELEASED, theirs.seconds, 1 / 3)


def json(bench: Bench) -> Iterator[Figure]:
    runs = (_command("check", _fillets(bench, rows), ".json") for rows in (_JSON_ROWS, 20))
    ours, theirs = _against_released(bench, *runs)
    yield within(f"{_JSON_ROWS:,} rows, CSV to JSON with every trace", ours.seconds, RELEASED, theirs.seconds, 1 / 2)
    schedule = _fillets(bench, 100_000)
    ours, plain = best_process(3, _command("check", schedule, ".json", "--no-traces"), _command("check", schedule))
    yield within("100,000 rows, CSV to JSON without traces", ours.seconds, "CSV to CSV", plain.seconds, 2)


def pdf(bench: Bench) -> Iterator[Figure]:
    run, rehearsal = (_command("check", _fillets(bench, rows), ".pdf") for rows in (_PDF_ROWS, 2))
    brief, theirs = _against_released(bench, run, rehearsal)
    (full,) = best_process(2, Run([*run.arguments, "--detail", "full"]))
    for detail, ours in (("brief", brief), ("full", full)):
        yield within(f"PDF of {_PDF_ROWS} traced joints, {detail}", ours.seconds, RELEASED, theirs.seconds, 1 / 3)
        yield under(ours, _MOST_FOR_PDF)


def html(bench: Bench) -> Iterator[Figure]:
    (ours,) = best_process(2, _command("check", _fillets(bench, 100_000), ".html"))
    page = bench.folder / "out.html"
    yield Figure("100,000 rows, CSV to HTML", ours.seconds, outcome=f"{page.stat().st_size / 1e6:.1f} MB")
    yield Figure("Opening that page in Chromium", min(_opening_times(page)), outcome="by the clock")


def form(bench: Bench) -> Iterator[Figure]:
    ours, theirs = (
        float(subprocess.check_output([python, Path(__file__).with_name("keystroke.py"), joint]))
        for python, joint in ((sys.executable, "beam"), (bench.released, "lap"))
    )
    yield within("A keystroke in the form, for an I-beam", ours, f"{RELEASED}, for a lap", theirs, 1)


def frame(bench: Bench) -> Iterator[Figure]:
    joints, forces = write_frame(bench.folder, members=5000, combinations=100)
    check = Run(["-m", "weldcode", "check", joints, "--forces", forces, "-o", bench.folder / "frame.html"])
    ours, theirs = best_process(2, check, _pandas(forces))
    yield within("1,000,000 rows of member forces, CSV to HTML", ours.seconds, "pandas alone", theirs.seconds, 3)
    yield under(ours, _MOST_MEGABYTES)


def _opening_times(page: Path) -> Iterator[float]:
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for _ in range(3):
            tab, start = browser.new_page(), time.perf_counter()
            tab.goto(page.as_uri())
            tab.screenshot()  # it is not open until it is painted
            yield time.perf_counter() - start
            tab.close()
