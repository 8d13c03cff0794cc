"""Makes a call of calls.json in the current folder, the same way for the release and for the checkout."""

import csv
import json
import os
import re
import shutil
import zipfile
from dataclasses import dataclass, field
from io import BytesIO
from pathlib import Path
from unittest.mock import patch

from weldcode.web.app import create_app

from released.frozen import edits
from released.shapes import walk

# The values that a program would act on, and that show an option to have been heeded.
_TELLING = re.compile(
    r"\$\.(format|id|reproduced|error\.kind|codes\[\](\.id)?|inputs\[\]\.name|faults\[\]\.level)"
    r"|\$\.(altered_files\[\]\.(file|action)|altered_rows\[\]\.id)"
)


@dataclass
class Answer:
    facts: set = field(default_factory=set)  # a later release may add to them
    documents: list = field(default_factory=list)
    text: str = ""


def lay_out(release, folder):
    """The files that the calls name."""
    shutil.copytree(release / "inputs", folder, dirs_exist_ok=True)
    for name in ("building.zip", "edited.zip"):
        shutil.copy(release / "records" / name, folder)
    for name in ("own-clause", "edited-cell", "added-steel"):
        edits(name, folder / name, release)
    with zipfile.ZipFile(folder / "edited.zip") as record, zipfile.ZipFile(folder / "altered.zip", "w") as altered:
        for member in record.namelist():
            content = record.read(member)
            if member.startswith("schedule/"):
                content = content.replace(b",250,", b",25,")
            altered.writestr(member, content.replace(b"leg <= t1", b"leg <= t2") if "thin-parts" in member else content)


def make(call, run):
    """`run` takes a command's arguments, and gives its `status` and `out`."""
    answer = _command(call, run) if "run" in call else _request(call)
    answer.facts |= {f"shows {pattern}" for pattern in call.get("shows", ()) if re.search(pattern, answer.text)}
    return answer


def _command(call, run):
    with patch.dict(os.environ):
        os.environ.pop("WELDCODE_LANG", None)
        os.environ.update(call.get("env", {}))
        done = run(*call["run"])
    answer = Answer({f"status {done.status}"})
    if done.out:
        _read(answer, "stdout", done.out.encode())
    for name in call.get("writes", ()):
        if Path(name).is_file():
            _read(answer, name, Path(name).read_bytes())
            Path(name).unlink()
    return answer


def _request(call):
    folder = Path(call["library"]).absolute() if "library" in call else None
    client = create_app(folder).test_client()
    if "spoil" in call:
        Path(call["spoil"]).write_text("checks: [", encoding="utf-8")
    files = {name: (BytesIO(Path(file).read_bytes()), Path(file).name) for name, file in call.get("files", {}).items()}
    body = {"json": call["body"]} if "body" in call else {"data": files | call.get("form", {})}
    response = client.open(
        call["path"],
        method=call["method"],
        query_string=call.get("query"),
        headers=call.get("headers"),
        environ_overrides=call.get("environ"),
        buffered=True,
        **body,
    )
    answer = Answer({f"status {response.status_code}"})
    answer.facts |= {f"header {name}" for name in ("Record-Fingerprint", "Allow") if name in response.headers}
    # Other types come from the system's own table.
    answer.facts |= {"sent as JSON"} if response.is_json else set()
    _read(answer, "body.csv" if call.get("form", {}).get("format") == "csv" else "body", response.data)
    return answer


def _read(answer, name, content):
    kind = _kind(content)
    answer.facts.add(f"{name} is {kind}")
    if kind == "json":
        answer.documents.append(document := json.loads(content))
        answer.facts |= {f"{name}: {fact}" for fact in _json_facts(document)}
    if kind in ("json", "html", "text"):
        answer.text += (text := content.decode("utf-8-sig"))
        if name.endswith(".csv"):
            header = text.splitlines()[0]
            columns = next(csv.reader([header], delimiter=max(",;", key=header.count)))
            answer.facts |= {f"{name}: column {column}" for column in columns}


def _kind(content):
    if content.startswith(b"PK"):
        marks = {"xl/workbook.xml": "xlsx", "word/document.xml": "docx", "record.json": "record"}
        return next((marks[name] for name in zipfile.ZipFile(BytesIO(content)).namelist() if name in marks), "zip")
    starts = {b"%pdf": "pdf", b"<!doctype html": "html", b"{": "json"}
    return next((kind for start, kind in starts.items() if content[:20].lower().startswith(start)), "text")


def _json_facts(document):
    yield from (f"{path} = {value}" for path, value in walk(document) if _TELLING.fullmatch(path) and _is_plain(value))
    if "joints" in document:
        yield f"{len(document['joints'])} joints"
    for row, joint in enumerate(document.get("joints", ())):
        yield from (f"joint {row}: {key} = {joint[key]}" for key in ("id", "case", "verdict") if key in joint)
        for key in ("verdicts", "proposal"):
            yield from (f"joint {row}: {key}.{name} = {value}" for name, value in (joint.get(key) or {}).items())
        yield from (f"joint {row}: {side} = {joint[side]['verdict']}" for side in ("old", "new") if side in joint)


def _is_plain(value):
    return not isinstance(value, dict | list)
