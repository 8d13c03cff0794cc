"""Which files of a folder belong to a library, and reading and writing them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

from ..basics import limits
from ..basics.built_in import LIBRARY_FOLDERS
from ..basics.disk import entries_in
from ..basics.errors import WeldcodeError
from ..basics.files import replacing
from .base import BASE

HELD = "out-of-date"
# Worked examples decide no verdict, so they are no part of a library's files: no record or upgrade touches them.
CASES = "verification"
CONFIRMATIONS = "confirmations"
_LEFT_BY_WINDOWS = ("desktop.ini", "thumbs.db", "ehthumbs.db")


def is_litter(path: str) -> bool:
    """What editors, Python and file managers leave in a folder."""
    parts = path.lower().split("/")
    return parts[-1] in _LEFT_BY_WINDOWS or any(part.startswith((".", "~$", "__")) for part in parts)


def parts_of(folder: Path) -> dict[str, Path]:
    names = (*LIBRARY_FOLDERS, HELD, BASE, CONFIRMATIONS)
    return {name: folder / name for name in names if (folder / name).exists()}


def stray_workbooks(folder: Path) -> list[Path]:
    """Those that lie in a library's folder, or one level down, outside its parts."""
    parts = parts_of(folder)
    others = [folder / name for name in _names_in(folder) if name not in parts and not is_litter(name)]
    paths = [*others, *(other / name for other in others for name in _names_in(other) if not is_litter(name))]
    return [path for path in paths if path.suffix.lower() == ".xlsx" and path.is_file()]


def _names_in(folder: Path) -> list[str]:
    try:
        return sorted(path.name for path in folder.iterdir())
    except OSError:  # it is a file, or is closed to the user
        return []


def files_in(places: Mapping[str, Path]) -> Iterator[tuple[str, Path]]:
    for name, place in places.items():
        inside = ((f"{name}/{path}", entry) for path, entry in entries_in(place))
        with _faults_worded():
            found = list(inside) if place.is_dir() else [(name, place)]
        yield from ((member, Path(entry)) for member, entry in found if not is_litter(member) and entry.is_file())


@contextmanager
def _faults_worded() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise WeldcodeError("files.cannot_read", file=str(error.filename), cause=error.strerror) from error


@_faults_worded()
def read_folders(places: Mapping[str, Path]) -> dict[str, bytes]:
    @cache  # files share their few folders
    def is_inside(path: Path, place: Path) -> bool:
        return path.resolve().is_relative_to(place.parent.resolve() / place.name)

    files: dict[str, bytes] = {}
    for member, path in files_in(places):
        place = places[member.partition("/")[0]]
        if not is_inside(path if path == place or path.is_symlink() else path.parent, place):
            raise WeldcodeError("rulesets.link_outside", file=str(path))
        if len(files) >= limits.LIBRARY_FILES:
            raise WeldcodeError("rulesets.too_many_files", folder=str(place), limit=limits.LIBRARY_FILES)
        limits.refuse_large(str(path), path.stat().st_size, limits.LIBRARY_FILE_BYTES)
        files[member] = path.read_bytes()
    return files


def write_members(folder: Path, old: Mapping[str, bytes], new: Mapping[str, bytes]) -> None:
    """All or nothing. The base goes last, so that even a power cut leaves no old value looking like an edit."""
    done: list[str] = []
    try:
        for name in sorted({**new, **old}, key=lambda name: (name == BASE, name not in new)):
            if old.get(name) != new.get(name):
                done.append(name)
                _put(folder, name, new.get(name))
    except BaseException:
        for name in reversed(done):
            with suppress(WeldcodeError):
                _put(folder, name, old.get(name))
        raise


def _put(folder: Path, name: str, content: bytes | None) -> None:
    path = folder / name
    try:
        if content is None:
            path.unlink(missing_ok=True)
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(path) as scratch:
                scratch.write_bytes(content)
    except OSError as error:
        raise WeldcodeError("files.cannot_write", file=str(path), cause=error.strerror) from error
    with suppress(OSError):  # the first folder that is not empty
        for parent in Path(name).parents[:-1] if content is None else ():
            (folder / parent).rmdir()
