from pathlib import Path

import pytest

from weldcode.audit.lint.lint import lint
from weldcode.library.library import Library
from weldcode.library.source import Source, built_in_files
from weldcode.library.storage import read_source


@pytest.fixture
def linted():
    """Lints the small code in sound/ with some files laid over it, and gives the faults as lines."""

    def run(files):
        common = {path: content for path, content in built_in_files().items() if path.startswith("rulesets/common/")}
        library = Library(
            Source({**common, **read_source(Path(__file__).with_name("sound")).own, **files}, standalone=True)
        )
        faults = lint(library)
        for lang in ("ru", "uk"):
            assert all(library.voice(lang).say(fault.message) != library.voice().say(fault.message) for fault in faults)
        return [
            f"{fault.where}: {'warning' if fault.warning else 'error'}: {library.voice().say(fault.message)}"
            for fault in faults
        ]

    return run
