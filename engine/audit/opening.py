"""Opening a library for use."""

import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from os import PathLike
from pathlib import Path

from ..basics.cache import content_hash, remembered
from ..basics.errors import LibraryError, WeldcodeError
from ..basics.messages import Fault
from ..library.base import Base
from ..library.folders import stray_workbooks
from ..library.library import Library, built_in_library
from ..library.releases import earlier_releases, release_named, this_release
from ..library.source import Source, built_in_files
from ..library.storage import read_source
from .records.hashed_zip import CONTENTS, HASHES


def open_sound_library(folder: str | PathLike[str] | None) -> Library:
    return refuse_unsound(open_followed(folder))


def open_followed(folder: str | PathLike[str] | None) -> Library:
    """The user's edits over this release. An unpacked record keeps its own rules, as it is there to be audited."""
    if folder is None:
        return built_in_library()
    stored = read_source(folder := Path(folder))
    if not ((folder / CONTENTS).is_file() and (folder / HASHES).is_file()):
        return Library(followed(stored))
    with suppress(OSError, ValueError, LookupError, TypeError):
        stored = replace(
            stored, base=stored.base or release_named(json.loads((folder / CONTENTS).read_bytes())["weldcode"])
        )
    rules = {path: content for path, content in stored.own.items() if not path.startswith("reports/")}
    reports = {path: stored.own[path] for path in stored.own.keys() - rules.keys()}
    layout = followed(Source(reports, folder, base=stored.base and replace(stored.base, undecided=())))
    reports = {path: content for path, content in layout.files.items() if path.startswith("reports/")}
    return Library(replace(stored, own=rules | reports, standalone=True, stored=stored))


def followed(stored: Source) -> Source:
    base, release = stored.base, this_release()
    if base and base.order > release.order:
        raise WeldcodeError("releases.newer_library", made=base.release, now=release.release)
    if base and base.files == release.files and not base.undecided:
        return replace(stored, base=release, stored=stored)
    layers = (stored.own, base.files if base else {}, release.files)
    key = ("follow", release.release, repr(base), repr(sorted(stored.holds)), *map(content_hash, layers))
    base, found = remembered(key, lambda: _follow(stored), bool, stored.folder)
    held = {**stored.held}
    for source in found.held.values():
        assert source.base is not None
        held[next(name for count in range(len(held) + 1) if (name := base.release + "+" * count) not in held)] = source
    found = replace(found, folder=stored.folder, confirmations=stored.confirmations)
    return replace(found, held=held, stored=replace(stored, base=base))


def _follow(stored: Source) -> tuple[Base, Source]:
    from .following.follow import follow
    from .following.origin import base_by_content

    base = stored.base or base_by_content(stored.own, [*earlier_releases(), this_release()])
    return base, follow(stored, base, this_release())


def refuse_unsound(library: Library) -> Library:
    """Loading a code does not notice every error: a misnamed workbook, for one, leaves the old numbers in force."""
    if errors := [fault for fault in _faults(library) if not fault.warning]:
        # A fault in a workbook comes first, as it makes faults of the clauses that read its table.
        raise LibraryError(sorted(errors, key=lambda fault: fault.where.sheet is None))
    return library


def suspect_values(library: Library) -> list[Fault]:
    """Cells far out of line, such as 11 for 1.1. They stop nothing, but may make a joint pass."""
    return [fault for fault in _faults(library) if fault.message.key.startswith("lint.far_from_")]


@lru_cache(maxsize=1)  # a command asks twice
def _faults(library: Library) -> list[Fault]:
    source = library.source
    # A record must replay as it was made, whatever a later lint would say of it.
    if not source.folder and (source.standalone or not source.own):
        return []
    # Lint also looks for files that lie beside the library's folders.
    beside = sorted(f"{path.name} {path.is_dir()}" for path in source.folder.iterdir()) if source.folder else []
    beside += [f"{path} {path.stat().st_mtime_ns}" for path in stray_workbooks(source.folder)] if source.folder else []
    layers: tuple[Mapping[str, bytes], ...] = (source.own, source.unedited, built_in_files(), source.confirmations)
    layers += tuple(held.own for held in source.held.values())
    key = ("lint", source.rules_hash, *map(content_hash, layers), *beside)
    return remembered(key, lambda: _lint(library), lambda found: all(one.warning for one in found), source.folder)


def _lint(library: Library) -> list[Fault]:
    from .lint.lint import lint

    return lint(library)
