"""From a base to a release: which file of the one became which of the other."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import PurePosixPath

from ...library.loader import manifest_path, read_manifest
from ...library.meaning import table_statements
from ...library.readers import Readers
from ...library.source import Source
from ...library.table import ALIASES
from ...library.workbooks.workbook import read_workbook
from .catalogues import without_languages
from .data import data_of, is_yaml, leaves
from .templates import lines_of

Files = Mapping[str, bytes]
Facts = dict[tuple[str, ...], object]


class Step:
    def __init__(self, old: Files, new: Files) -> None:
        self.old, self.new = old, new
        self.old_readers, self.new_readers = (Readers(Source(files, standalone=True)) for files in (old, new))
        self._successors: dict[str, str | None] = {}

    def successor(self, path: str) -> str | None:
        """A file that is gone became the new one that says most of what it said."""
        if path in self.new:
            return path
        if path not in self._successors:
            said = _topics(path, self.old[path])
            new = [other for other in self.new if other not in self.old and self.may_succeed(path, other)]
            shared = {other: len(said & _topics(other, self.new[other])) for other in new}
            best = max(shared, key=shared.__getitem__, default=None)
            self._successors[path] = best if best and 3 * shared[best] > len(said) else None
        return self._successors[path]

    def may_succeed(self, path: str, other: str) -> bool:
        """An edit must reach some code that it was made for, and no other that the user knew."""
        if _kind(path) != _kind(other):
            return False
        before, now = self.old_readers.of(path), self.new_readers.of(other)
        spread = [code_id for code_id in now - before if manifest_path(code_id) in self.old]
        return bool(before & now or not (before or now)) and not spread

    def moved(self, path: str) -> str:
        """What became of a built-in file or folder; itself, if that cannot be told."""
        if path in self.old:
            return self.successor(path) or path
        if any(other.startswith(f"{path}/") for other in self.new):
            return path
        inside = [other for other in self.old if other.rpartition("/")[0] == path]
        places = Counter(found.rpartition("/")[0] for found in map(self.successor, inside) if found)
        return places.most_common(1)[0][0] if places else path


def _kind(path: str) -> tuple[str, str, bool]:
    return path.partition("/")[0], PurePosixPath(path).suffix.lower(), path.endswith("/code.yaml")


def is_workbook(path: str) -> bool:
    return path.startswith("tables/") and path.lower().endswith(".xlsx")


@lru_cache(maxsize=1024)
def facts_of(path: str, content: bytes) -> Facts:
    """What a file says, in pieces small enough to tell which version of it this is."""
    if is_workbook(path):
        tables = read_workbook(path.removeprefix("tables/"), content, [])
        return {key: statement.says for table in tables for key, statement in table_statements(table)}
    if is_yaml(path):
        return dict(leaves(data_of(content)))
    with suppress(UnicodeDecodeError):
        return {(line.strip(),): True for line in lines_of(content) if line.strip()}
    return {("bytes", content.hex()): True}


@lru_cache(maxsize=1024)
def _topics(path: str, content: bytes) -> frozenset[tuple[str, ...]]:
    return frozenset(map(without_languages, facts_of(path, content)))


def is_copy(path: str, content: bytes, original: bytes) -> bool:
    """As against a file of the user's own that happens to have the same name."""
    topics = _topics(path, original)
    return 2 * len(topics & _topics(path, content)) > len(topics)


def replaced_tables(path: str, files: Files) -> dict[str, str]:
    """For a workbook in a code's folder: the tables that it could replace, each with the workbook that holds it."""
    code_id, source = path.split("/")[1], Source(files, standalone=True)
    manifest = read_manifest(source, code_id, []) if code_id in source.code_ids else None
    books = [f"tables/{name}" for name in (*manifest.workbooks, f"{code_id}.xlsx")] if manifest else []
    return {
        table.name: book
        for book in books
        for table in (read_workbook(book.removeprefix("tables/"), files[book], []) if book in files else ())
        if table.name != ALIASES
    }
