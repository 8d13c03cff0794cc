"""The data of a YAML file brought up to a release, key by key. What is absent is None."""

import json
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Any

from ...basics.yaml_text import YamlFault, YamlText, read_yaml
from ...language.parser import ExpressionFault, parse
from .catalogues import alike_in_form
from .referee import NOTHING, Referee, Subject
from .sequences import stretches

_EXPRESSIONS = ("when", "value", "check", "applies")


def is_yaml(path: str) -> bool:
    return path.lower().endswith((".yaml", ".yml"))


def text_of(content: bytes) -> str:
    return content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig").replace("\r\n", "\n")


@lru_cache(maxsize=1024)
def parsed(content: bytes) -> YamlText | None:
    """None unless it is a mapping. Its data is shared, and must not be changed."""
    with suppress(UnicodeDecodeError, YamlFault):
        if isinstance((found := read_yaml(text_of(content))).data, dict):
            return found
    return None


def data_of(content: bytes | None) -> dict[str, Any]:
    found = parsed(content) if content else None
    return found.data if found else {}


def merged_data(referee: Referee, subject: Subject, was: Any, yours: Any, release: Any) -> Any:
    name = subject.key[-1] if subject.key else ""
    was, yours, release = alike_in_form(was, yours, release)
    yours, release = _as_spelt(name, yours, was), _as_spelt(name, release, was)
    yours = _as_spelt(name, yours, release)
    versions = was, yours, release
    if yours is not None and release is not None and not referee.is_undecided(subject):
        if all(isinstance(each, dict) for each in versions if each is not None):
            parts = {key: [(each or {}).get(key) for each in versions] for key in {**release, **yours}}
            found = {key: merged_data(referee, subject.under(key), *parts[key]) for key in parts}
            return {key: value for key, value in found.items() if value is not None}
        if was not in (yours, release) and any(isinstance(each, list) for each in versions):
            return _merged_list(referee, subject, versions)
    return referee.settle(subject, versions, shown)


def _as_spelt(name: str, value: Any, other: Any) -> Any:
    """The other, if the two differ only in the spacing of a formula."""
    if name in _EXPRESSIONS and isinstance(value, str) and isinstance(other, str) and value != other:
        with suppress(ExpressionFault):
            return other if parse(value).source == parse(other).source else value
    return value


def _merged_list(referee: Referee, subject: Subject, versions: tuple[Any, Any, Any]) -> Any:
    was, yours, release = ([] if each is None else each if isinstance(each, list) else [each] for each in versions)
    if all(isinstance(item, str) for item in (*was, *yours, *release)):  # names, whose order says nothing
        kept = [item for item in release if item in yours or item not in was]
        return kept + [item for item in yours if item not in (*was, *kept)]
    parts = [part.agreed for part in stretches(*([*map(json.dumps, each)] for each in (was, yours, release)))]
    if None in parts:
        return referee.settle(subject, versions, shown)
    return [json.loads(item) for item in dict.fromkeys(item for part in parts for item in part or ())]


def shown(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {shown(value[key])}" for key in value) + "}"
    return f"[{', '.join(map(shown, value))}]" if isinstance(value, list) else NOTHING if value is None else str(value)


def leaves(value: Any, place: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], str]]:
    """Every text in some data, by a place that does not depend on the order of a list."""
    if isinstance(value, dict):
        for key in value:
            yield from leaves(value[key], (*place, key))
    elif isinstance(value, list):
        for item in value:
            yield from leaves(item, (*place, shown(item["id"] if isinstance(item, dict) and "id" in item else item)))
    else:
        yield place, value
