"""What is slow to build, kept between runs under a hash of all that it was built from.

The cache only saves time: when it is missing, unwritable or damaged, the thing is built again.
"""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Mapping
from contextlib import ExitStack, suppress
from dataclasses import is_dataclass
from fractions import Fraction
from functools import cache
from io import BytesIO
from pathlib import Path
from typing import Any, TypeVar

from platformdirs import user_cache_path

from .collector import collector_paused, take_as_lasting
from .disk import entries_in, scratch_for

MOST_BYTES = 64 * 1024 * 1024
MOST_ENTRIES = 500
_SUFFIX = ".weldcode-cache"
_SEAL_BYTES = hashlib.sha256().digest_size

_Kept = TypeVar("_Kept")


def cache_folder() -> Path | None:
    """The user's own, unless WELDCODE_CACHE names another or is `off`."""
    chosen = os.environ.get("WELDCODE_CACHE", "").strip()
    if chosen.lower() == "off":
        return None
    return Path(chosen).expanduser() if chosen else user_cache_path("weldcode", appauthor=False)


def content_hash(files: Mapping[str, bytes]) -> str:
    found = hashlib.sha256()
    for name, content in sorted(files.items()):
        found.update(f"{name!a} {len(content)}\n".encode())
        found.update(content)
    return found.hexdigest()


def remembered(
    key: tuple[str, ...], build: Callable[[], _Kept], worth_keeping: Callable[[_Kept], object], outside: Path | None
) -> _Kept:
    """What `build` gives, which must follow from the key alone. A cache that lies in `outside` is not used."""
    path = _entry(key, outside)
    with collector_paused(), ExitStack() as afterwards:
        afterwards.callback(take_as_lasting)
        if path:
            with suppress(Exception):  # unpickling can raise nearly anything
                kept: _Kept = _read(path)
                return kept
        built = build()
        if path and worth_keeping(built):
            with suppress(OSError, RecursionError):
                _write(path, built)
                _prune(path.parent)
        return built


def _entry(key: tuple[str, ...], outside: Path | None) -> Path | None:
    with suppress(OSError, RuntimeError):  # RuntimeError: the user has no home folder
        folder, engine = cache_folder(), _engine_hash()
        if folder and engine and not (outside and folder.resolve().is_relative_to(outside.resolve())):
            return folder / (hashlib.sha256(ascii((sys.version, engine, key)).encode()).hexdigest() + _SUFFIX)
    return None


@cache
def _engine_hash() -> str | None:
    """It stands for the version of what is stored. An engine installed without its source has none."""
    root = Path(__file__).parent.parent
    files = {name: Path(entry).read_bytes() for name, entry in entries_in(root) if name.endswith((".py", ".yaml"))}
    return content_hash(files) if "basics/cache.py" in files else None


def _seal(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).digest()


class _DataOnly(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        found = vars(sys.modules[module]).get(name)
        if found is Fraction or (is_dataclass(found) and found.__module__.startswith("weldcode.")):
            return found
        raise pickle.UnpicklingError(name)


def _read(path: Path) -> Any:
    with path.open("rb") as file:
        # On Windows the user's profile is private already.
        if sys.platform != "win32" and os.fstat(file.fileno()).st_uid != os.getuid():
            raise PermissionError(path)
        seal, content = file.read(_SEAL_BYTES), file.read(MOST_BYTES)
    if seal != _seal(path, content):
        raise pickle.UnpicklingError(path.name)
    with suppress(OSError):
        os.utime(path)
    return _DataOnly(BytesIO(content)).load()


def _write(path: Path, built: object) -> None:
    content = pickle.dumps(built, pickle.HIGHEST_PROTOCOL)
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with scratch_for(path) as scratch:
        scratch.touch(mode=0o600)
        scratch.write_bytes(_seal(path, content) + content)


def _prune(folder: Path) -> None:
    """Drop the entries that have gone longest unused, and no other file."""
    entries = [(path.stat(), path) for path in folder.iterdir() if path.name.endswith(_SUFFIX)]
    size = 0
    for place, (status, path) in enumerate(sorted(entries, key=lambda entry: -entry[0].st_mtime_ns)):
        size += status.st_size
        if size > MOST_BYTES or place >= MOST_ENTRIES:
            path.unlink(missing_ok=True)
