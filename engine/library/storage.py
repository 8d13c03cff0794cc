"""A library as a folder or a record keeps it: its files, its base, and what it holds on older bases."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from ..basics.built_in import LIBRARY_FOLDERS
from ..basics.errors import WeldcodeError
from .base import BASE, packed, unpacked
from .folders import CASES, CONFIRMATIONS, HELD, is_litter, parts_of, read_folders
from .source import Source


def read_source(folder: Path) -> Source:
    """The library as it lies in the folder, whichever release it was made from."""
    parts = parts_of(folder)
    if not parts and not (folder / CASES).is_dir():
        raise WeldcodeError("rulesets.not_a_library", folder=str(folder))
    return source_from(read_folders(parts), folder)


def source_from(members: Mapping[str, bytes], folder: Path | None = None) -> Source:
    members = {path: content for path, content in members.items() if not is_litter(path)}
    own = {path: content for path, content in members.items() if path.partition("/")[0] in LIBRARY_FOLDERS}
    base = unpacked(str((folder or Path()) / BASE), members[BASE], own) if BASE in members else None
    held = {}
    for name in sorted({path.split("/")[1] for path in members if path.startswith(f"{HELD}/")}):
        prefix = f"{HELD}/{name}/"
        inner = {path.removeprefix(prefix): content for path, content in members.items() if path.startswith(prefix)}
        found = source_from(inner, folder and folder / prefix)
        if found.base:
            held[name] = replace(found, own={**found.base.files, **found.own}, standalone=True, held={})
        elif found.own:
            raise WeldcodeError("releases.held_without_base", folder=str(found.folder or prefix))
    sheets = {path: content for path, content in members.items() if path.startswith(f"{CONFIRMATIONS}/")}
    return Source(own, folder, base=base, held=held, confirmations=sheets)


def members_of(source: Source, for_record: bool = False) -> dict[str, bytes]:
    """A record has every file, so that it can be read with no program; a folder has only those that the user keeps."""
    members = {**(source.files if for_record else source.own), **source.confirmations}
    if source.base:
        members[BASE] = packed(source.base, members if for_record else None)
    for name, held in source.held.items():
        assert held.base is not None
        edited = {path: content for path, content in held.own.items() if content != held.base.files.get(path)}
        edited[BASE] = packed(held.base, {} if for_record else None)
        members |= {f"{HELD}/{name}/{path}": content for path, content in edited.items()}
    return members
