"""Walking a folder and replacing a file. Faults are left as the system words them; `files.py` words them for users."""

import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


def entries_in(folder: str | os.PathLike[str]) -> Iterator[tuple[str, os.DirEntry[str]]]:
    """All that lies under a folder, by its path there, in order. It enters no link, and no hidden or `__` folder."""
    with os.scandir(folder) as found:
        entries = sorted(found, key=lambda entry: entry.name)
    for entry in entries:
        if not entry.is_dir(follow_symlinks=False):
            yield entry.name, entry
        elif not entry.name.startswith((".", "__")):
            yield from ((f"{entry.name}/{name}", inner) for name, inner in entries_in(entry))


@contextmanager
def scratch_for(target: Path) -> Iterator[Path]:
    """Yield a path beside the target, which takes its place only if the block ends well."""
    scratch = target.parent / f".{uuid.uuid4().hex[:12]}{target.suffix}"
    try:
        yield scratch
        scratch.replace(target)
    finally:
        with suppress(OSError):  # it is gone; or Windows keeps it while it is open, which must not hide the error
            scratch.unlink()
