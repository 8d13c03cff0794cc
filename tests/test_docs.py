"""The manual is true: its commands run, its quoted output is real, and its links lead somewhere.

Each page is followed from top to bottom in a folder of its own. manual.py says how a page marks what it expects.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from contextlib import ExitStack
from functools import cache
from itertools import pairwise
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
import typer
import yaml

from weldcode.cli.main import app

from manual import MARKDOWN, PAGES, SHELLS, Block, blocks, prepare, type_in
from support import EXAMPLES, ROOT

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())

SITE = "http://127.0.0.1:8642/"
WRITING_OPTIONS = ("-o", "--record", "--blank")
FIRST_BYTES = {
    ".html": b"<!doctype html",
    ".pdf": b"%pdf",
    ".json": b"{",
    ".xlsx": b"pk",
    ".docx": b"pk",
    ".zip": b"pk",
}

# What CI does itself, with the script and the words that do it.
DONE_BY_CI = {
    r"(python3|py) -m venv \.venv|(\. \.venv/bin/)?activate": ("run", "python3 -m venv"),
    r"pip install \.": ("installed", "pip install"),
    r"pip install -e \.\[[\w,]+]": ("run", "pip install --quiet --editable"),
    r"python -m pytest -n auto": ("run", "python -m pytest -n auto"),
}
# These take minutes, or write into the checkout. They are started, and must know the options that the manual gives.
ONLY_STARTED = ("benchmarks", "tools/freeze_fixtures.py", "tools/mutate.py", "tools/make_pictures.py")

# What is shown and not run, with a way to see that it is well formed.
DATA = {
    "yaml": yaml.safe_load,
    "json": lambda text: json.loads(text if text.startswith("{") else f"{{{text}}}"),
    "po": lambda text: re.fullmatch(r'((msg\w+ )?".*"\n)+', text)[0],
    "diagram": str,
}


class Reader:
    """Follows one page. Whatever it does not know how to try is a failure."""

    def __init__(self, servers: ExitStack):
        self.servers, self.address, self.printed = servers, None, ""

    def follow(self, block: Block):
        prepare(block)
        if block.language in SHELLS:
            self.printed, statuses = "", []
            for words in block.commands():
                statuses += self.command(words)
            assert statuses == (block.statuses or [0] * len(statuses)), self.printed
        elif block.language == "text":
            self.was_printed(block.text)
        elif block.language == "python":
            exec(compile(block.text, block.where, "exec"), {})
            for name in re.findall(r'\.(?:save|record|confirm)\("(.+?)"', block.text):
                assert_written(Path(name), None)
        elif block.language == "url":
            self.get(block.text.strip())
        else:
            assert block.language in DATA, f"give the block a language: {SHELLS}, text, python, url or {list(DATA)}"
            assert not re.search(r"(?m)^(\$|weldcode|python|pip|curl) ", block.text), "a command belongs under sh"
            DATA[block.language](block.text)

    def command(self, words):
        """The exit status, if it is weldcode's to give."""
        outputs = {path: path.exists() and path.stat().st_mtime_ns for path in files_written_by(words)}
        statuses = []
        if words[:2] == ["weldcode", "serve"]:
            self.serve(words)
        elif words[0] in ("weldcode", "cd"):
            if result := type_in(words):
                self.printed += result.out + result.err
                assert result.status != 2, result.err
                statuses.append(result.status)
        elif words[0] == "curl":
            (address,) = (word for word in words if "://" in word)
            others = [word for word in words[1:] if word != address]
            succeed(["curl", "--fail", "--no-progress-meter", "--noproxy", "*", *others, self.served(address)])
        elif done := next((done for form, done in DONE_BY_CI.items() if re.fullmatch(form, " ".join(words))), None):
            assert_done_by_ci(words, *done)
        else:
            run_tool(words)
        for path, before in outputs.items():
            assert_written(path, before)
        return statuses

    def serve(self, words):
        program = [sys.executable, "-c", "from weldcode.cli.main import main; main()", *words[1:], "--port", "0"]
        server = self.servers.enter_context(subprocess.Popen(program, stdout=subprocess.PIPE, text=True))
        self.servers.callback(server.terminate)
        self.address = server.stdout.readline().strip()
        self.get(SITE)

    def served(self, address):
        """The same address on the server that this page started."""
        assert self.address, "start `weldcode serve` first"
        assert address.startswith(SITE)
        return self.address + address.removeprefix(SITE)

    def get(self, address):
        with build_opener(ProxyHandler({})).open(self.served(address)) as answer:
            assert b"<h1" in answer.read()

    def was_printed(self, quoted):
        lines = [" ".join(line.split()) for line in self.printed.splitlines()]
        for line in quoted.splitlines():
            form = ".*".join(re.escape(" ".join(part.split())) for part in line.split("…"))
            assert not form or any(re.fullmatch(form, each) for each in lines), f"{line}\nis not in\n{self.printed}"


def files_written_by(words):
    named = [Path(name) for option, name in pairwise(words) if option in WRITING_OPTIONS]
    # A sheet of remarks that is already there is left alone unless something has changed.
    named += [Path(name) for option, name in pairwise(words) if option == "--decisions" and not Path(name).exists()]
    if "--reading" in words and "--column" in words:
        named.append(Path(words[words.index("--reading") + 1]))
    if words[:2] == ["weldcode", "template"]:
        named.append(Path(words[2]))
    if words[:2] == ["weldcode", "init"]:
        named.append(Path(words[2], "base.zip"))
    return named


def assert_written(path, time_before):
    assert path.stat().st_mtime_ns != time_before, f"{path} was not written again"
    assert path.read_bytes().lower().startswith(FIRST_BYTES[path.suffix]), f"{path} is not what its suffix says"


def assert_done_by_ci(words, script, text):
    assert text in (ROOT / ".ci" / script).read_text(encoding="utf-8")
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["optional-dependencies"]
    for named in re.findall(r"\[(.*)]", words[-1]):
        assert set(named.split(",")) <= set(extras)


def succeed(program, **options):
    done = subprocess.run(program, capture_output=True, encoding="utf-8", check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def run_tool(words):
    assert words[0] == "python", "the test does not know how to try this command"
    program, arguments = (words[1:3], words[3:]) if words[1] == "-m" else (words[1:2], words[2:])
    if program[-1] in ONLY_STARTED:
        usage = succeed([sys.executable, *program, "--help"], cwd=ROOT)
        assert {word for word in arguments if word.startswith("-")} <= set(re.findall(r"--?[\w-]+", usage))
        return
    if "--seconds" in arguments:
        arguments[arguments.index("--seconds") + 1] = "1"
    expanded = [str(path) for word in arguments for path in (sorted(Path().glob(word)) if "*" in word else [word])]
    succeed([sys.executable, ROOT / program[0], *expanded])


@each_page
def test_a_reader_can_follow_the_page(page, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path / page.parent.relative_to(ROOT) if EXAMPLES in page.parents else tmp_path)
    monkeypatch.delenv("WELDCODE_LANG", raising=False)
    with ExitStack() as servers:
        reader = Reader(servers)
        for block in blocks(page):
            try:
                reader.follow(block)
            except Exception as fault:
                fault.add_note(f"in the block at {block.where}")
                raise


@pytest.mark.parametrize(
    "block",
    [
        Block("sh", "weldcode clauses din-18800", "another status", statuses=[1]),
        Block("sh", "weldcode clauses din-18800 --no-such-option", "a wrong call", statuses=[2]),
        Block("sh", "make all", "an unknown program"),
        Block("sh", "pip install -e '.[tests]'", "an unknown extra"),
        Block("text", "Joints: 3", "output that was never printed"),
        Block("", "weldcode lint", "no language"),
        Block("diagram", "weldcode lint", "a command in a block that is not run"),
    ],
    ids=lambda block: block.where,
)
def test_a_false_block_is_caught(block):
    with pytest.raises(AssertionError):
        Reader(ExitStack()).follow(block)


@cache
def tokens_of(page):
    return MARKDOWN.parse(page.read_text(encoding="utf-8"))


def spans_of(page):
    return [span for token in tokens_of(page) for span in token.children or [token]]


def anchors_of(page):
    """As GitHub makes them."""
    headings = re.findall(r"(?m)^#+ (.*)", re.sub(r"(?ms)^```.*?^```", "", page.read_text(encoding="utf-8")))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links_of(page):
    """The file and the anchor of each link and picture."""
    for span in spans_of(page):
        in_html = re.findall(r'(?:src|href)="(.*?)"', span.content) if span.type.startswith("html") else []
        for target in filter(None, [span.attrs.get("href"), span.attrs.get("src"), *in_html]):
            if "://" not in target:
                path, _, anchor = MARKDOWN.normalizeLinkText(target).partition("#")
                yield (page.parent / path).resolve() if path else page, anchor


@each_page
def test_links_and_pictures_lead_somewhere(page):
    broken = [
        f"{os.path.relpath(path, ROOT)}#{anchor}"
        for path, anchor in links_of(page)
        if not path.exists() or (anchor and anchor not in anchors_of(path))
    ]
    assert broken == []


def test_the_readme_lists_every_page_and_every_picture_is_shown():
    assert set(ROOT.glob("docs/*.md")) - {path for path, _ in links_of(ROOT / "README.md")} == set()
    assert set(ROOT.glob("docs/**/*.png")) - {path for page in PAGES for path, _ in links_of(page)} == set()


def test_the_pages_that_the_source_cites_exist():
    folders = ("benchmarks", "engine", "languages", "reports", "rulesets", "tests", "tools")
    files = [path for folder in folders for path in (ROOT / folder).rglob("*.*") if "released" not in path.parts]
    cited = {
        name
        for path in files
        if path.suffix in (".py", ".yaml", ".j2", ".po", ".css", ".js")
        for name in re.findall(r"docs/[\w.-]+\.md", path.read_text(encoding="utf-8"))
    }
    assert cited
    assert [name for name in cited if not (ROOT / name).exists()] == []


@cache
def options_by_command():
    return {
        name: {"--help"}
        | {option for parameter in command.params for option in parameter.opts if option.startswith("-")}
        for name, command in typer.main.get_command(app).commands.items()
    }


@each_page
def test_commands_named_in_the_text_exist(page):
    for span in spans_of(page):
        if span.type == "code_inline" and (named := re.match(r"weldcode ([a-z]+)", span.content)):
            assert named[1] in options_by_command(), span.content
            assert set(re.findall(r" (--?[a-z][\w-]*)", span.content)) <= options_by_command()[named[1]], span.content


def test_every_command_and_option_is_in_the_manual():
    manual = "".join(page.read_text(encoding="utf-8") for page in ROOT.glob("docs/*.md"))
    commands = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    assert [name for name in options_by_command() if not re.search(rf"`{name}\b", commands)] == []
    assert set().union(*options_by_command().values()) - set(re.findall(r"--?[a-z][\w-]*", manual)) == set()
