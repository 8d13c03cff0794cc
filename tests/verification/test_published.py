"""The published examples that ship with weldcode, and the record of their verification."""

import json
import re
import zipfile

import openpyxl
import pytest
from pypdf import PdfReader

from weldcode.audit.verification.examples import examples_in
from weldcode.audit.verification.verification import published_files
from weldcode.basics.built_in import LANGUAGES
from weldcode.basics.voice import Voice
from weldcode.library.library import open_library
from weldcode.web.app import create_app

from support import ROOT, run


@pytest.mark.parametrize("file", published_files(), ids=lambda file: file.name)
def test_published_examples_come_out_as_printed(file):
    examples = examples_in(file, open_library(), Voice(), faults := [])
    assert not [f"{fault.where}: {Voice().say(fault.message)}" for fault in faults]
    assert examples
    assert not [(each.id, answer) for each in examples for answer in each.answers if answer.agreement == "differs"]
    for example in examples:
        assert file.name == f"verification/{example.code}.xlsx"
        assert example.origin.source["en"]
        assert set(example.origin.title) == set(LANGUAGES)


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    folder = tmp_path_factory.mktemp("record")
    files = [part for form in ("html", "pdf", "docx", "xlsx") for part in ("-o", folder / f"record.{form}")]
    done = run("verify", "--json", "--lang", "ru", "--date", "1.2.2030", "--checked-by", "<b>Я</b>", *files)
    assert done.status == 0
    return folder, done.json


def text_of(path):
    if path.suffix == ".pdf":
        return " ".join(page.extract_text() for page in PdfReader(path).pages)
    if path.suffix == ".docx":
        return re.sub("<[^>]*>", "", zipfile.ZipFile(path).read("word/document.xml").decode())
    if path.suffix == ".xlsx":
        return " ".join(str(cell.value) for sheet in openpyxl.load_workbook(path) for row in sheet for cell in row)
    return path.read_text(encoding="utf-8")


@pytest.mark.parametrize("form", ["html", "pdf", "docx", "xlsx"])
def test_a_record_holds_what_an_office_files(record, form):
    folder, found = record
    text = "".join(text_of(folder / f"record.{form}").split()).replace("\u200b", "")
    wanted = [found["version"], found["fingerprint"], "1.2.2030", "AISC Design Examples v16.0, пример J.1", "206"]
    wanted += ["Катет", "расхождение объяснено", "Источник складывает", "DIN 18800"]
    assert [each for each in wanted if "".join(each.split()) not in text] == []
    assert form != "html" or "<b>Я" not in text


def test_the_counts_are_true_and_are_those_of_the_docs(record):
    _, found = record
    page = (ROOT / "docs" / "verification.md").read_text(encoding="utf-8")
    for code in found["codes"]:
        kinds = [example["kind"] for example in found["published"] if example["code"] == code["id"]]
        counts = [kinds.count(kind) for kind in ("joint", "value", "table")]
        assert list(code["counts"].values())[:3] == (counts if kinds else [])
        assert f"| `{code['id']}` | {' | '.join(map(str, counts))} |" in page


def test_the_page_and_the_api_verify_too(record):
    client = create_app().test_client()
    found = json.loads(client.get("/api/v1/verify?lang=ru&date=1.2.2030").data)
    assert found == record[1]
    page = client.get("/verify").text
    assert "no published example" in page
    assert found["fingerprint"] in page
    assert client.get("/api/v1/verify/blank").data.startswith(b"PK")
    assert client.get("/api/v1/verify?format=csv").status_code == 400
