"""JSON: lists of objects, and the shapes that pandas writes."""

import json
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import pandas as pd

from ...basics.errors import WeldcodeError
from ...basics.messages import message
from ..grid import Sheet, objects, refuse_large_sheet
from ..notation.vocabulary import is_one_of
from .named_cells import open_frame

_KEYS_TRIED = 200

Records = list[dict[str, Any]]
CountFields = Callable[[Sequence[str]], int]


def open_json(file: str, content: bytes, count_fields: CountFields) -> list[Sheet]:
    """Several lists in one object are sheets, named by their keys."""
    try:
        lists, left = _lists(file, _decoded(file, content.decode().rstrip()), count_fields)
        notices = (message("schedule.keys_skipped", keys=left),) if left else ()
        return [
            replace(_sheet(file, records, count_fields), name=name if len(lists) > 1 else "", notices=notices)
            for name, records in lists.items()
        ]
    except json.JSONDecodeError as error:
        raise WeldcodeError("schedule.bad_json", file=file, line=error.lineno, cause=error.msg) from None
    except (RecursionError, ValueError, TypeError):
        raise WeldcodeError("schedule.json_shape", file=file) from None


def _decoded(file: str, text: str) -> Any:
    """The one value of a text, or the list of those that follow each other."""

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(found := dict(pairs)) < len(pairs):
            keys = [key for key, _ in pairs]
            raise WeldcodeError("schedule.repeated_key", file=file, key=next(k for k in keys if keys.count(k) > 1))
        return found

    decoder, values, end = json.JSONDecoder(object_pairs_hook=unique, parse_constant=str), [], 0
    while end < len(text):
        value, end = decoder.raw_decode(text, end + len(text[end : end + 200]) - len(text[end : end + 200].lstrip()))
        values.append(value)
    json.dumps(values, ensure_ascii=False).encode()  # JSON can spell half a character, which nothing can write
    return values[0] if len(values) == 1 else values


def _lists(file: str, data: Any, count_fields: CountFields) -> tuple[dict[str, Records], list[str]]:
    """The lists of rows by their keys, and the keys that were not read."""
    if _is_records(data):
        return {"": data}, []
    if not isinstance(data, dict):
        raise WeldcodeError("schedule.json_shape", file=file)
    lists = {key: value for key, value in data.items() if _is_records(value)}
    if not lists:
        return {"": _rows(data, count_fields)}, []
    shared = {key: value for key, value in data.items() if not isinstance(value, list | dict)}
    for key, value in data.items():
        if isinstance(value, dict) and is_one_of(key, "unit_headers"):  # as a column, it is held against the headers
            shared[key] = ", ".join(map(str, value.values()))
    fullest = max(lists, key=lambda key: count_fields(list(lists[key][0])))
    lists[fullest] = [shared | record for record in lists[fullest]]
    return lists, [key for key in data if key not in shared and key not in lists]


def _rows(data: dict[str, Any], count_fields: CountFields) -> Records:
    if data.keys() - {"index"} == {"columns", "data"}:
        if len(set(data["columns"])) < len(data["columns"]):
            raise ValueError(data["columns"])
        return [dict(zip(data["columns"], cells, strict=True)) for cells in data["data"]]
    if all(isinstance(value, list) for value in data.values()):
        return [dict(zip(data, cells, strict=True)) for cells in zip(*data.values(), strict=True)]
    if not _is_records(parts := list(data.values())):
        return [data]
    if count_fields(list(data)[:_KEYS_TRIED]) > count_fields(list(parts[0])[:_KEYS_TRIED]):  # columns, not joints
        labels = dict.fromkeys(label for column in parts for label in column)
        data = {label: {key: column.get(label) for key, column in data.items()} for label in labels}
    counted = list(data) == [str(number) for number in range(len(data))]
    return [row if counted else {"id": label} | row for label, row in data.items()]


def _sheet(file: str, records: Records, count_fields: CountFields) -> Sheet:
    keys = list(dict.fromkeys(key for record in records for key in record))
    refuse_large_sheet(file, len(records), len(keys))
    columns = {key: objects([record.get(key) for record in records]) for key in keys}
    for key, cells in columns.items():
        if not count_fields([key]) and {dict, list} & set(map(type, cells)):
            parts = (part for cell in cells for part in (cell if isinstance(cell, list) else [cell]))
            if any(count_fields(list(part)) for part in parts if isinstance(part, dict)):
                raise WeldcodeError("schedule.json_nested", file=file, key=key)
    return open_frame(file, pd.DataFrame(columns, dtype=object))


def _is_records(data: object) -> bool:
    return isinstance(data, list) and bool(data) and all(isinstance(record, dict) for record in data)
