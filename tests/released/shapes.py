"""The key paths and types of JSON documents, and what of them a later release has lost."""

from collections import Counter, defaultdict

# Their keys are data, such as the names of checks, and stand in a path as `*`.
_MAPS = {
    "inputs", "values", "checks", "trace", "other", "editions", "reviews", "verdicts", "results", "by_code", "defaults",
}  # fmt: skip
# Each name has its own type, which joints.py compares.
_ANY_VALUE = (".inputs.*", ".values.*", ".by_code.*.value")
_TYPES = {dict: "object", list: "array", str: "string", bool: "boolean", int: "integer", float: "number"}


def type_of(value):
    return _TYPES.get(type(value), "null")


def walk(value, path="$"):
    """Every value within this one, with its path."""
    yield path, value
    if isinstance(value, list):
        for item in value:
            yield from walk(item, f"{path}[]")
    elif isinstance(value, dict):
        is_map = path.rpartition(".")[2] in _MAPS
        for key, item in value.items():
            yield from walk(item, f"{path}.{'*' if is_map else key}")


def shape_of(documents):
    """The types at each path, and `absent` where some object lacks the key."""
    counts = defaultdict(Counter)
    for document in documents:
        for path, value in walk(document):
            counts[path][type_of(value)] += 1
    shape = {}
    for path, types in sorted(counts.items()):
        is_key = not path.endswith(("$", "[]", "*"))
        absent = is_key and types.total() < counts[_parent(path)]["object"]
        shape[path] = sorted(types) + ["absent"] * absent
    return shape


def lost(released, now, excused=()):
    """What a program written against `released` would trip over. Under `excused`, what was optional may be missing."""
    faults = []
    for path, types in released.items():
        if path in now:
            faults += [] if set(now[path]) <= _allowed(path, types) else [f"{path}: was {types}, is {now[path]}"]
        elif path == "$" or _parent(path) in now:
            optional = "absent" in types or path.endswith(("[]", "*"))
            faults += [] if optional and any(part in path for part in excused) else [f"{path}: gone"]
    return faults


def _allowed(path, types):
    if not set(types) - {"null", "absent"}:  # it has shown no type
        return {*types, *_TYPES.values()}
    if path.endswith(_ANY_VALUE):
        return {*types, "boolean", "integer", "number", "string"}
    return {*types, "integer"} if "number" in types else set(types)


def _parent(path):
    return path.removesuffix("[]") if path.endswith("[]") else path.rpartition(".")[0]
