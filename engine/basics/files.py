"""Writing that never leaves half a file."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .disk import scratch_for
from .errors import WeldcodeError


@contextmanager
def path_faults_worded() -> Iterator[None]:
    """Even asking whether a path exists fails if its name is too long or its folder is closed to the user."""
    try:
        yield
    except OSError as error:
        if error.filename is None:
            raise
        raise WeldcodeError("files.cannot_use", file=str(error.filename), cause=error.strerror) from error


@path_faults_worded()
def refuse_overwriting(target: Path, inputs: Iterable[Path]) -> None:
    """Refuse a target that is one of the inputs, under any of its names."""
    if target.exists() and any(path.exists() and target.samefile(path) for path in inputs):
        raise WeldcodeError("files.overwrites_input", file=str(target))


def refuse_missing_folder(target: Path) -> None:
    if not target.parent.is_dir():
        raise WeldcodeError("explain.no_folder", file=str(target))


def write_text(path: Path, pieces: Iterable[str]) -> None:
    """The same bytes on every system, whatever its code page and line ends."""
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(pieces)


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """As `scratch_for`, with an error that says what to do."""
    try:
        with scratch_for(target) as scratch:
            yield scratch
    except OSError as error:
        # A file that is not there yet cannot be open elsewhere: it is the folder that refuses.
        locked = isinstance(error, PermissionError) and os.path.lexists(target)
        key = "files.locked" if locked else "files.cannot_write"
        raise WeldcodeError(key, file=str(target), cause=error.strerror or str(error)) from error
