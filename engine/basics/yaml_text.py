"""YAML read as plain text, lists and mappings, with the line of each.

Nothing is converted: `no` stays a word and `11.10` a clause number, and no tag can build an object.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from .messages import message

Place = tuple[str | int, ...]

_DEEPEST = 20
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class YamlFault(Exception):
    def __init__(self, line: int, kind: str, detail: str = "") -> None:
        super().__init__(f"line {line}: {kind} {detail}")
        self.line, self.message = line, message(f"rulesets.yaml_{kind}", detail=detail)


@dataclass(frozen=True)
class YamlText:
    data: Any
    lines: dict[Place, int]

    def line(self, place: Place) -> int:
        """The line of a place, or of the nearest thing that holds it."""
        while place and place not in self.lines:
            place = place[:-1]
        return self.lines.get(place, 1)


def read_yaml(text: str) -> YamlText:
    reader = _Reader(text)
    try:
        return YamlText(reader.document(), reader.lines)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        raise YamlFault(mark.line + 1 if mark else 1, "syntax", getattr(error, "problem", str(error))) from error


def yaml_beside(module: str) -> Any:
    """The data of the file that shares a module's name, given its `__file__`."""
    return read_yaml(Path(module).with_suffix(".yaml").read_text(encoding="utf-8")).data


class _Reader:
    """Works from events, so that depth is refused before anything recurses on it."""

    def __init__(self, text: str) -> None:
        self.events = yaml.parse(text, Loader=_LOADER)
        self.lines: dict[Place, int] = {}

    def document(self) -> Any:
        found: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if found:
                    raise YamlFault(_line(event), "second_document")
                found.append(self._node(next(self.events), ()))
        return found[0] if found else {}

    def _node(self, event: Any, place: Place) -> Any:
        self.lines.setdefault(place, _line(event))
        if isinstance(event, yaml.AliasEvent) or event.tag:
            raise YamlFault(_line(event), "tag_or_alias")
        if isinstance(event, yaml.ScalarEvent):
            return event.value
        if len(place) > _DEEPEST:
            raise YamlFault(_line(event), "too_deep")
        if isinstance(event, yaml.SequenceStartEvent):
            items: list[Any] = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                items.append(self._node(item, (*place, len(items))))
            return items
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise YamlFault(_line(key), "key_not_text")
            if key.value in mapping:
                raise YamlFault(_line(key), "repeated_key", key.value)
            self.lines[(*place, key.value)] = _line(key)
            mapping[key.value] = self._node(next(self.events), (*place, key.value))
        return mapping


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
