"""Writing that never leaves half a file."""

import os
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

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


def entries_in(folder: str | os.PathLike[str]) -> Iterator[tuple[str, os.DirEntry[str]]]:
    """All that lies under a folder, by its path there, in order. It enters no link, and no hidden or `__` folder."""
    with os.scandir(folder) as found:
        entries = sorted(found, key=lambda entry: entry.name)
    for entry in entries:
        if not entry.is_dir(follow_symlinks=False):
            yield entry.name, entry
        elif not entry.name.startswith((".", "__")):
            yield from ((f"{entry.name}/{name}", inner) for name, inner in entries_in(entry))


def write_text(path: Path, pieces: Iterable[str]) -> None:
    """The same bytes on every system, whatever its code page and line ends."""
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(pieces)


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """Yield a scratch path beside the target, which takes its place only if the block ends well."""
    scratch = target.parent / f".{uuid.uuid4().hex[:12]}{target.suffix}"
    try:
        yield scratch
        scratch.replace(target)
    except OSError as error:
        # A file that is not there yet cannot be open elsewhere: it is the folder that refuses.
        locked = isinstance(error, PermissionError) and os.path.lexists(target)
        key = "files.locked" if locked else "files.cannot_write"
        raise WeldcodeError(key, file=str(target), cause=error.strerror or str(error)) from error
    finally:
        with suppress(OSError):  # it is gone; or Windows keeps it while it is open, which must not hide the error
            scratch.unlink()
