"""Reads the manual, and does what it says, as a reader would.

A fenced block is taken by its language. A comment or a line just above it may say more:

    <!-- exit 1 0 -->                   the exit status of each weldcode command of the block; all 0 if not given
    <!-- by hand: NAME -->              the reader has first done what the text asks; see BY_HAND
    `my-library/rulesets/x.yaml`:       the reader saves the block as this file

A block of `text` quotes the output of the commands above it, with … for whatever is left out.
"""

import datetime
import os
import re
import shlex
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import openpyxl
from markdown_it import MarkdownIt

from support import ROOT, Run, run

PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("examples/*/README.md")])
MARKDOWN = MarkdownIt().enable("table")
SHELLS = ("sh", "bat")


@dataclass
class Block:
    language: str
    text: str
    where: str
    statuses: list[int] = field(default_factory=list)
    by_hand: list[str] = field(default_factory=list)
    file: str | None = None

    def commands(self) -> Iterator[list[str]]:
        """The words of each, with the programs of a virtual environment under their bare names."""
        text = self.text.replace("\\", "/") if self.language == "bat" else self.text.replace("\\\n", " ")
        for command in re.split(r"\n| && ", text):
            if words := shlex.split(command, comments=True):
                yield [re.sub(r"^\.venv/(bin|Scripts)/", "", words[0]), *words[1:]]


def blocks(page: Path) -> Iterator[Block]:
    said = {}
    for token in MARKDOWN.parse(page.read_text(encoding="utf-8")):
        if token.type in ("fence", "code_block"):
            yield Block(token.info, token.content, f"{page.name}:{token.map[0] + 1}", **said)
            said = {}
        elif token.type == "html_block" and (comment := re.fullmatch(r"<!-- (.*) -->\n", token.content)):
            if statuses := re.fullmatch(r"exit ([\d ]+)", comment[1]):
                said["statuses"] = [int(status) for status in statuses[1].split()]
            else:
                assert comment[1].removeprefix("by hand: ") in BY_HAND, f"{page.name}: {comment[0]}"
                said.setdefault("by_hand", []).append(comment[1].removeprefix("by hand: "))
        elif token.type == "inline" and (label := re.fullmatch(r"`(\S+/\S+)`:", token.content)):
            said["file"] = label[1]
    assert not said, f"{page.name} has no block below {said}"


def prepare(block: Block) -> None:
    """Does what the reader does with no command, in the current folder."""
    for step in block.by_hand:
        BY_HAND[step]()
    if block.file:
        Path(block.file).parent.mkdir(parents=True, exist_ok=True)
        Path(block.file).write_text(block.text, encoding="utf-8")


def type_in(words: list[str]) -> Run | None:
    """Runs `cd`, or a weldcode command that ends by itself."""
    if words[0] == "cd":
        return os.chdir(words[1])
    return run(*words[1:])


def _fill(path: str, row_has: str, cells: dict[str, object]) -> None:
    """Types under these headers, in the first row of the first sheet that has a cell with these words."""
    book = openpyxl.load_workbook(path)
    sheet = book.worksheets[0]
    headers = next(row for row in sheet.values if set(cells) <= set(row))
    row = next(row for row in sheet if any(row_has == str(cell.value) for cell in row))
    for header, value in cells.items():
        row[headers.index(header)].value = value
    book.save(path)


def _lower_the_penetration_factor() -> None:
    book = openpyxl.load_workbook(path := "my-library/tables/snip-ii-23-81.xlsx")
    book["34"]["D22"] = 0.6
    book.save(path)


def _unpack_the_record() -> None:
    with zipfile.ZipFile("a.zip") as record:
        record.extractall("a")


_DAY = datetime.date(2027, 3, 1)
BY_HAND = {
    "lower the penetration factor": _lower_the_penetration_factor,
    "unpack the record": _unpack_the_record,
    "accept the warning": lambda: _fill(
        "remarks.xlsx",
        "J3",
        {
            "Designer's reply": "The gusset acts as a pin",
            "Decision": "Accepted",
            "Grounds": "Detail 7 of the drawings",
            "Name": "Reviewer",
            "Date": _DAY,
        },
    ),
    "принять предупреждение": lambda: _fill(
        "remarks.xlsx",
        "У3",
        {
            "Ответ проектировщика": "Фасонка работает как шарнир",
            "Решение": "Принято",
            "Обоснование": "Узел 7 чертежей КМ",
            "Фамилия": "Проверяющий",
            "Дата": _DAY,
        },
    ),
    "confirm a row": lambda: _fill(
        "my-library/confirmations/frame.xlsx",
        "1.25",
        {"Answer": "correct", "Name": "Reviewer", "Date": _DAY, "Edition": "EN 1993-1-8:2005"},
    ),
    "сверить строку": lambda: _fill(
        "my-library/confirmations/frame.xlsx",
        "85",
        {"Ответ": "верно", "Сверил": "Проверяющий", "Дата": _DAY, "Редакция норм": "СП 16.13330.2017"},
    ),
}
