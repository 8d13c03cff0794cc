"""Merged data as YAML, in the very lines of the release or of the user wherever those still say it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, ClassVar

import yaml

from ...basics.yaml_text import Place
from .data import data_of, parsed, text_of

Comments = Mapping[str, Place]  # each with the place that it stands beside or above

_COMMENT = re.compile(r"(?:^|(?<=\s))#.*")


class _Dumper(yaml.SafeDumper):
    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]  # all is text, so `yes` needs no quotes

    def ignore_aliases(self, data: Any) -> bool:
        return True


class _Document:
    def __init__(self, content: bytes) -> None:
        found = parsed(content)
        self.data, self.lines = data_of(content), text_of(content).removesuffix("\n").split("\n")
        self.starts: dict[Place, int] = {
            place: line - 1 for place, line in (found.lines if found else {}).items() if self._opens(place, line - 1)
        }

    def _opens(self, place: Place, at: int) -> bool:
        line = self.lines[at].lstrip() if place and at < len(self.lines) else ""
        return bool(line) and line.startswith("- " if isinstance(place[-1], int) else f"{place[-1]}:")

    def top(self, place: Place) -> int:
        """Where it starts, with the comments above it."""
        at = self.starts[place]
        while at and self.lines[at - 1].lstrip()[:1] in ("", "#"):
            at -= 1
        return at

    def shifted(self, place: Place, indent: int, end: int | None = None) -> list[str]:
        start = self.starts[place]
        if end is None:
            later = (other for other, at in self.starts.items() if at > start and other[: len(place)] != place)
            end = min(map(self.top, later), default=len(self.lines))
        own = len(self.lines[start]) - len(self.lines[start].lstrip())
        return [line and " " * indent + line.removeprefix(" " * own) for line in self.lines[self.top(place) : end]]

    def saying(self, place: Place, key: str | int, value: Any) -> Place | None:
        """The entry of this mapping or list that has just this value."""
        holder: Any = self.data
        for part in place:
            holder = holder.get(part) if isinstance(holder, dict) else None
        if isinstance(holder, list) and isinstance(key, int) and value in holder:
            key = holder.index(value)
        elif not (isinstance(holder, dict) and holder.get(key) == value):
            return None
        return (*place, key) if (*place, key) in self.starts else None


def comments_of(content: bytes) -> dict[str, Place]:
    found = parsed(content)
    if found is None:
        return {}
    text = text_of(content)
    tokens = [token for token in yaml.scan(text, Loader=yaml.SafeLoader) if isinstance(token, yaml.ScalarToken)]
    scalars = [range(token.start_mark.index, token.end_mark.index) for token in tokens]
    comments: dict[str, Place] = {}
    at = 0
    while comment := _COMMENT.search(text, at):
        if scalar := next((span for span in scalars if comment.start() in span), None):
            at = scalar.stop
            continue
        at, line = comment.end(), text.count("\n", 0, comment.start()) + 1
        comments[comment[0].rstrip()] = next(
            (place for place in found.lines if place and found.lines[place] >= line), ()
        )
    return comments


def written(data: dict[str, Any], versions: Sequence[bytes], comments: Comments) -> bytes:
    """`versions` are the files to take lines from, the release's first. No comment of `comments` is lost."""
    content = next((version for version in versions if data_of(version) == data), None)
    if content is None:
        content = _joined(list(_entries(data, (), 0, [*map(_Document, versions)])))
    if data_of(content) != data:  # a layout that the lines did not show
        content = _joined(_dumped(data, 0))
    document = _Document(content)
    for comment, place in reversed(list(comments.items())):
        if comment not in text_of(content):
            at = next((document.starts[place[:n]] for n in range(len(place), 0, -1) if place[:n] in document.starts), 0)
            line = document.lines[at]
            document.lines[at] = f"{line.removesuffix(line.lstrip())}{comment}\n{line}"
    return content if all(comment in text_of(content) for comment in comments) else _joined(document.lines)


def _entries(data: Any, place: Place, indent: int, documents: Sequence[_Document]) -> Iterator[str]:
    release = documents[0]
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        own: Place = (*place, key)
        same = [(document, found) for document in documents if (found := document.saying(place, key, value))]
        if same:
            yield from same[0][0].shifted(same[0][1], indent)
        elif isinstance(key, str) and isinstance(value, dict | list) and value and _heads_block(release, own):
            yield from release.shifted(own, indent, release.starts[own] + 1)
            yield from _entries(value, own, indent + 2, documents)
        else:
            yield from _dumped({key: value} if isinstance(key, str) else [value], indent)


def _heads_block(document: _Document, place: Place) -> bool:
    return place in document.starts and _COMMENT.sub("", document.lines[document.starts[place]]).strip().endswith(":")


def _dumped(data: Any, indent: int) -> list[str]:
    text = yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=1000)
    return [" " * indent + line for line in text.removesuffix("\n").split("\n")]


def _joined(lines: Sequence[str]) -> bytes:
    return ("\n".join(lines) + "\n").encode()
