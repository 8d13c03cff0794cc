"""Where the benchmark keeps its files, and the released version that it is held against."""

import subprocess
import sys
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version
from pathlib import Path
from zipfile import ZipFile

RELEASED = "0.1.0"
_COMMIT = "18972e1"


@dataclass
class Bench:
    folder: Path
    installed: str | None = None  # the Python of an install of the release

    @cached_property
    def released(self) -> str:
        """Its Python. It is installed from this repository's history, with the NumPy and pandas that we have."""
        if self.installed:
            return self.installed
        archive, source, home = (self.folder / name for name in ("released.zip", "source", "released"))
        subprocess.run(["git", "archive", "-o", archive, _COMMIT], cwd=Path(__file__).parent.parent, check=True)
        with ZipFile(archive) as packed:
            packed.extractall(source)
        subprocess.run([sys.executable, "-m", "venv", home], check=True)
        python, same = str(home / "bin" / "python"), [f"{name}=={version(name)}" for name in ("numpy", "pandas")]
        subprocess.run([python, "-m", "pip", "install", "--quiet", "--no-compile", source, *same], check=True)
        return python
