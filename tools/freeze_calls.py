"""Calls that use every command, option, route and parameter, with what the release answered."""

from collections.abc import Iterator
from contextlib import chdir
from typing import Any

import openpyxl
from freeze_libraries import WORKBOOK
from freeze_release import EVERY_VERDICT, LAP, SNIP, THIN, TITLE_BLOCK, TITLE_OPTIONS, Release, csv_bytes

from released.calls import lay_out, make
from released.shapes import shape_of

Call = dict[str, Any]

RUSSIAN = "[а-я]{6}"
# Without any one of these, awkward.csv comes out differently.
READING = {"code": SNIP, "set": "consumable=Э46", "encoding": "cp1250", "decimal": ","}
AWKWARD = ["awkward.csv", *(part for name, value in READING.items() for part in (f"--{name}", value))]
SHEET = ["sheets.xlsx", "--sheet", "Second"]
FAULTY_WORKBOOK = f"faulty/tables/{SNIP}/ours.xlsx"
OWN = ["--library", "own-clause"]
IN_RUSSIAN_AND_KGF = ["--lang", "ru", "--units", "kgf"]


def freeze_calls(release: Release) -> None:
    write_inputs(release)
    kept = {}
    for number, (group, calls) in enumerate([*commands(), *routes()]):
        lay_out(release.folder, folder := release.work / f"calls-{number}")
        with chdir(folder):
            answers = [make(call, release.run) for call in calls]
        for call, answer in zip(calls, answers, strict=True):
            call["facts"] = sorted(answer.facts)
            if unseen := [each for each in call.get("shows", ()) if f"shows {each}" not in answer.facts]:
                raise SystemExit(f"{call} does not show {unseen}")
        kept[group] = {"calls": calls, "shape": shape_of(each for answer in answers for each in answer.documents)}
    release.keep("calls.json", kept)


def write_inputs(release: Release) -> None:
    awkward = {name: value for name, value in THIN.items() if name not in ("code", "consumable")}
    awkward |= {"id": "Żebro", "steel": "C245", "N": "150,000"}
    texts = {
        "joints.csv": csv_bytes(EVERY_VERDICT),
        "one.csv": csv_bytes([LAP]),
        "awkward.csv": csv_bytes([awkward], READING["encoding"]),
        "faulty/rulesets/din-18800/ours.yaml": b"checks: [\n",
    }
    for name, content in texts.items():
        release.place(f"inputs/{name}").write_bytes(content)
    book = openpyxl.Workbook()
    for sheet, row in ((book.active, LAP), (book.create_sheet("Second"), THIN)):
        sheet.append(list(row))
        sheet.append(list(row.values()))
    book.save(release.place("inputs/sheets.xlsx"))
    book = openpyxl.Workbook()
    for row in openpyxl.load_workbook(release.work / "init" / WORKBOOK)["34"].values:
        book.active.append([*row[:3], "abc", *row[4:]] if row[0] == "manual" else row)
    book.save(release.place(f"inputs/{FAULTY_WORKBOOK}"))


def command(*arguments: str, to: str = "", **more: Any) -> Call:
    """`to` has the suffixes of files to ask for, by the short flag and the long one in turn."""
    files = [f"out.{suffix}" for suffix in to.split()]
    outputs = [part for number, file in enumerate(files) for part in (("-o", "--output")[number % 2], file)]
    return {"run": [*arguments, *outputs], **({"writes": files} if files else {}), **more}


def commands() -> Iterator[tuple[str, list[Call]]]:
    russian, both = {"shows": [RUSSIAN]}, {"shows": [RUSSIAN, "кгс"]}
    two = ["--code", SNIP, "--code", "sp-16.13330"]
    yield "weldcode", [command("--version", shows=[r"^weldcode \d+\.\d+"]), command("-h"), command("--help")]
    yield "check", [
        command("check", "joints.csv", "--json", *OWN, to="json csv"),
        command("check", *AWKWARD, "--json"),
        command("check", *SHEET, "--json"),
        command("check", "one.csv", to="pdf docx xlsx md"),
        command("check", "one.csv", *TITLE_OPTIONS, to="html", shows=list(TITLE_BLOCK.values())),
        command("check", "one.csv", *IN_RUSSIAN_AND_KGF, to="html csv", **both),
        command("check", "one.csv", "--lang", "uk", "--units", "kn-cm", to="html", shows=["[ії]", "кН/см"]),
        command("check", "one.csv", "--record", "out.zip", writes=["out.zip"]),
        command("check", "one.csv", env={"WELDCODE_LANG": "ru"}, **russian),
        command("check", "awkward.csv", *AWKWARD[1:3], *AWKWARD[5:]),
        command("check", "absent.csv"),
    ]  # fmt: skip
    yield "explain", [
        command("explain", "joints.csv", "W1", "weld_metal", "--case", "wind", shows=["wind", r"(?s)\A(?!.*snow)"]),
        command("explain", *AWKWARD, "Żebro", "max_leg", *OWN, shows=["Works standard 7"]),
        command("explain", *SHEET, "W2", *IN_RUSSIAN_AND_KGF, **both),
        command("explain", "one.csv", "W9"),
    ]  # fmt: skip
    yield "size", [
        command("size", "joints.csv", "--for", "leg", "--json", to="json csv xlsx"),
        command("size", *AWKWARD, "--for", "length", "--json"),
        command("size", *SHEET, "--for", "length", "--json", *OWN),
        command("size", *SHEET, "--for", "throat", *IN_RUSSIAN_AND_KGF, **russian),
        command("size", "one.csv", "--for", "count", "--json"),
    ]  # fmt: skip
    yield "compare", [
        command("compare", "joints.csv", *two, "--json", to="json html xlsx"),
        command("compare", *AWKWARD, *two[2:], "--set", "sp-16.13330:N=600", "--json", *OWN),
        command("compare", *SHEET, *two, *IN_RUSSIAN_AND_KGF, **russian),
    ]  # fmt: skip
    yield "clauses", [
        command("clauses", shows=[SNIP]),
        command("clauses", SNIP, *OWN, "--lang", "ru", shows=[RUSSIAN, "works-max-leg"]),
    ]  # fmt: skip
    yield "init", [
        command("init", "mine", "--lang", "ru", writes=[f"mine/{WORKBOOK}"], **russian),
        command("init", "own-clause"),
    ]  # fmt: skip
    yield "template", [
        command("template", "out.xlsx", "--code", SNIP, *OWN, "--lang", "ru", writes=["out.xlsx"], **russian),
        command("template", "out.xlsx", writes=["out.xlsx"]),
    ]  # fmt: skip
    yield "lint", [
        command("lint", "faulty", "--json"),
        command("lint", "--library", "faulty", "--lang", "ru", **russian),
    ]  # fmt: skip
    yield "diff", [
        command("diff", "built-in", "own-clause", "--schedule", *AWKWARD, "--json", to="json html"),
        command("diff", "built-in", "own-clause", "--schedule", *SHEET, "--lang", "ru", **russian),
        command("diff", "edited.zip", "building.zip", "--json"),
        command("diff", "edited.zip", "edited.zip", "--json"),
    ]  # fmt: skip
    # A record's cells and citations stay where they were, whatever becomes of the built-in ones.
    yield "which", [
        command("which", "joints.csv", "--json"),
        command("which", *AWKWARD, *OWN, "--clause", "works-max-leg", "--json"),
        command("which", *SHEET, "--clause", "beta_f", "--lang", "ru", **russian),
        command("which", "edited.zip", "--ref", "Works standard 7", "--json"),
        command("which", "edited.zip", "--cell", "34!D22", "--table", "penetration", "--json"),
    ]  # fmt: skip
    yield "replay", [
        command("replay", "edited.zip", "--json"),
        command("replay", "altered.zip", "--json"),
        command("replay", "edited.zip", *IN_RUSSIAN_AND_KGF, to="html md", **both),
        command("replay", "one.csv"),
    ]  # fmt: skip


def get(path: str, **more: Any) -> Call:
    return {"method": "GET", "path": f"/api/v1/{path}", **more}


def post(path: str, schedule: str = "", form: dict[str, str] | None = None, workbook: str = "", **more: Any) -> Call:
    files = {name: file for name, file in (("schedule", schedule), ("workbook", workbook)) if file}
    return {"method": "POST", "path": f"/api/v1/{path}", "files": files, "form": form or {}, **more}


def routes() -> Iterator[tuple[str, list[Call]]]:
    russian = {"query": {"lang": "ru"}, "shows": [RUSSIAN]}
    both = {"shows": [RUSSIAN, "кгс"]}
    # One kept workbook in place of another, so that the changes do not grow with each release.
    edited, over, sheet = f"added-steel/{WORKBOOK}", "edited-cell", {"sheet": "Second"}
    codes = [code["id"] for code in make(get("codes"), None).documents[0]["codes"]]
    yield "GET /api/v1/codes", [get("codes", **russian)]
    yield "GET /api/v1/codes/<name>", [get(f"codes/{SNIP}", **russian), *(get(f"codes/{code}") for code in codes)]
    yield "GET /api/v1/codes/<name>/template", [get(f"codes/{SNIP}/template", query={"lang": "ru"})]
    yield "GET /api/v1/workbooks/<path:name>", [get(f"workbooks/{SNIP}.xlsx", query={"lang": "ru"})]
    yield "POST /api/v1/check", [
        post("check", "joints.csv", library="own-clause"),
        post("check", "awkward.csv", READING),
        post("check", "sheets.xlsx", sheet | {"units": "kgf", "format": "html"}, **russian | both),
        post("check", "one.csv", TITLE_BLOCK | {"format": "html"}, shows=list(TITLE_BLOCK.values())),
        *(post("check", "one.csv", {"format": form}) for form in ("json", "pdf", "docx", "xlsx", "csv", "record")),
        post("check", body=[LAP | {"code": None}], query={"code": SNIP}),
    ]  # fmt: skip
    yield "POST /api/v1/size", [
        post("size", "joints.csv"),
        post("size", "awkward.csv", READING | {"for": "length", "format": "json"}),
        post("size", "sheets.xlsx", sheet | {"for": "throat", "units": "us"}, **russian),
        post("size", "one.csv", {"for": "count", "format": "xlsx"}),
        post("size", "one.csv", {"for": "leg", "format": "csv"}),
    ]  # fmt: skip
    yield "POST /api/v1/diff", [
        post("diff", "awkward.csv", READING | {"replaces": f"{SNIP}.xlsx"}, edited, library=over),
        post("diff", "sheets.xlsx", sheet | {"format": "html"}, edited, library=over, **russian),
    ]  # fmt: skip
    yield "errors of the API", [
        post("check"),
        post("check", "one.csv", {"colour": "red"}),
        post("check", "one.csv", {"format": "bmp"}),
        post("check", "one.csv", {"units": "si"}, query={"units": "us"}),
        post("diff"),
        get("codes", headers={"Host": "example.invalid"}),
        get("codes", headers={"Origin": "http://example.invalid"}),
        get("nothing"),
        get("codes/nothing"),
        get("check"),
        post("check", body=[], environ={"CONTENT_LENGTH": str(10**12)}),
        post("check", body=[LAP | {"code": None}]),
        post("diff", form={"replaces": f"{SNIP}.xlsx"}, workbook=FAULTY_WORKBOOK),
        get("codes", library="own-clause", spoil=f"own-clause/rulesets/{SNIP}/ours.yaml"),
    ]  # fmt: skip
