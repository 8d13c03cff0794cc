"""The release's commands, routes, Python names and fields, taken from the release itself."""

from collections.abc import Iterator
from typing import Any
from unittest.mock import patch

from freeze_release import SNIP, Release, csv_bytes

import weldcode
from weldcode.library.library import open_library
from weldcode.web import call
from weldcode.web.app import create_app

from released.frozen import load
from released.interface import commands, python_names

_SAMPLES = {"number": "1", "count": "1", "yes/no": "yes", "word": "a", "lines": "0 0 0 100"}


def freeze_interface(release: Release) -> None:
    frame = weldcode.check(release.folder / "inputs" / "joints.csv").to_frame()
    interface = {
        "commands": commands(),
        "routes": routes(),
        "python": python_names(),
        "frame": {name: column.dtype.kind for name, column in frame.items()},
    }
    if untried := list(never_called(interface, load(release.folder / "calls.json"))):
        raise SystemExit(f"Add calls to freeze_calls.py for {untried}")
    release.keep("interface.json", interface)
    release.keep("fields.json.xz", {code: fields(release, code) for code in open_library().code_ids})


def routes() -> dict[str, list[str]]:
    """A route declares its parameters by refusing all others."""
    app, found = create_app(), {}
    for rule in app.url_map.iter_rules():
        for method in sorted(rule.methods - {"HEAD", "OPTIONS"}) if rule.rule.startswith("/api/") else ():
            path = rule.build(dict.fromkeys(rule.arguments, SNIP))[1]
            with patch.object(call, "refuse_other_parameters") as refuse:
                app.test_client().open(path, method=method, buffered=True)
            found[f"{method} {rule.rule}"] = ["lang", *refuse.call_args.args]
    return found


def never_called(interface: dict[str, Any], groups: dict[str, Any]) -> Iterator[str]:
    declared = {name: found["options"] for name, found in interface["commands"].items()} | interface["routes"]
    del declared["serve"]  # it never returns, so it has a test of its own
    for group, names in declared.items():
        calls = groups[group]["calls"] if group in groups else []
        used = {name for each in calls for part in ("run", "query", "form", "files") for name in each.get(part, ())}
        yield from (f"{group} {name}" for name in [*names] or ["itself"] if name not in used)


def fields(release: Release, code: str) -> dict[str, Any]:
    """Each with a cell that can stand under it, and whether the API lists it."""
    loaded = open_library().code(code)
    listed = {field.name for field in loaded.read_fields()}
    found = {
        name: {
            "type": field.type,
            "unit": field.unit.name or None,
            "choices": list(field.choices),
            "listed": name in listed,
            "sample": code if name == "code" else next(iter(field.choices), _SAMPLES[field.type]),
        }
        for name, field in loaded.fields.items()
    }
    (schedule := release.work / "fields.csv").write_bytes(csv_bytes([{name: found[name]["sample"] for name in found}]))
    if unused := release.json("check", schedule, "--code", code)["unused"]:
        raise SystemExit(f"{code} does not read its own fields {unused}")
    return found
