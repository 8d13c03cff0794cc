"""The base of a library that names none, told from what its files say."""

from collections.abc import Sequence

from ...library.base import Base
from .step import Facts, Files, facts_of, is_copy, is_workbook, replaced_tables


def base_by_content(own: Files, releases: Sequence[Base]) -> Base:
    """The oldest release that the files may stem from.

    Too old a base only asks needless questions. Too new a one would take corrected values for the user's edits.
    """
    base = releases[0]
    for later in releases[1:]:
        signs = {sign for path in own for sign in _signs(path, own[path], base.files, later.files)}
        if "old" in signs:
            break
        base = later if signs else base
    return base


def _signs(path: str, content: bytes, old: Files, new: Files) -> set[str]:
    """Whether the file has anything that only the old release said, and anything that only the new one does."""
    if path in old and old[path] == new.get(path):
        return set()
    for sign, files in (("old", old), ("new", new)):
        if content == files.get(path):
            return {sign}
    if (path in old) != (path in new):
        return {"old"} if path in old else {"new"} if is_copy(path, content, new[path]) else set()
    facts = facts_of(path, content)
    before, after = (_original(path, facts, files) for files in (old, new))
    changed = [key for key in {**before, **after} if before.get(key) != after.get(key)]
    return {
        sign for sign, said in (("old", before), ("new", after)) for key in changed if facts.get(key) == said.get(key)
    }


def _original(path: str, facts: Facts, files: Files) -> Facts:
    if path in files:
        return facts_of(path, files[path])
    books = replaced_tables(path, files) if is_workbook(path) else {}
    return {
        key: says
        for name, book in books.items()
        if ("table", name) in facts
        for key, says in facts_of(book, files[book]).items()
        if key[1] == name
    }
