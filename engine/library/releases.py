"""The built-in library of this release, and of each earlier one."""

from functools import cache
from importlib.metadata import version

from ..basics.built_in import built_in_folder
from .base import Base, unpacked
from .source import built_in_files


@cache
def this_release() -> Base:
    return Base(version("weldcode"), built_in_files())


@cache
def earlier_releases() -> tuple[Base, ...]:
    """Oldest first."""
    found = (unpacked(path.name, path.read_bytes(), {}) for path in built_in_folder("releases").glob("*.zip"))
    return tuple(sorted(found, key=lambda base: base.order))


def release_named(name: object) -> Base | None:
    return next((base for base in earlier_releases() if base.release == name), None)
