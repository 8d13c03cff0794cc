"""Each folder of faulty/ is laid over sound/. Its expected.txt holds the start of every fault, one a line."""

from pathlib import Path

import pytest

from weldcode.audit.lint.lint import lint
from weldcode.library.library import built_in_library
from weldcode.library.storage import read_source

FAULTY = sorted(Path(__file__).with_name("faulty").iterdir())


@pytest.mark.parametrize("folder", FAULTY, ids=lambda folder: folder.name)
def test_faulty_library(linted, folder):
    expected = (folder / "expected.txt").read_text(encoding="utf-8").splitlines()
    found = linted(read_source(folder).own)
    assert len(found) == len(expected), found
    assert [line[: len(start)] for line, start in zip(found, expected, strict=True)] == expected


def test_the_sound_library_is_clean(linted):
    assert linted({}) == []


def test_the_built_in_library_is_clean():
    library = built_in_library()
    assert [f"{fault.where}: {library.voice().say(fault.message)}" for fault in lint(library)] == []
