"""The form for one joint, generated from the declarations of a code's inputs."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache

from ..basics.voice import Voice
from ..basics.yaml_text import yaml_beside
from ..explanation.formula import symbol_of
from ..explanation.row import Row
from ..library.model import Code, Field
from ..render.templating.plain import Plain
from ..schedule.notation.known_words import choices_of, yes_and_no
from .joint import TypedJoint, unit_of
from .page_words import in_page_words
from .relevance import places

_LAST_SECTION = "other"


@dataclass(frozen=True)
class Control(Plain):
    name: str
    title: str
    value: str
    symbol: tuple[str, str] | None = None  # its letter and subscript
    unit: str = ""
    help: str = ""
    choices: tuple[tuple[str, str], ...] = ()  # value and label
    listed: bool = False  # it is typed, or picked from a catalogue
    wide: bool = False
    stray: bool = False  # the code has no field of this name


def sections(joint: TypedJoint, voice: Voice) -> dict[str, list[Control]]:
    """Every field that the code reads, and every filled one."""
    code = joint.block.code
    read, layout = _read_fields(code), _layout()
    found: dict[str, list[Control]] = {section: [] for section in (*dict(layout), _LAST_SECTION)}
    positions = {name: _position(code, name) for name in code.fields if name in read or name in joint.cells}
    for name in sorted(positions, key=positions.__getitem__):
        section = layout[positions[name]][0] if positions[name] < len(layout) else _LAST_SECTION
        found[section].append(_control(code, code.fields[name], joint.cells.get(name, ""), voice))
    strays = (name for name in joint.cells if name not in code.fields)
    found[_LAST_SECTION] += [Control(name, name, joint.cells[name], stray=True) for name in strays]
    return {section: controls for section, controls in found.items() if controls}


def states(joint: TypedJoint, voice: Voice) -> dict[str, dict[str, object]]:
    """What changes about each field as the user types."""
    code, row = joint.block.code, Row(joint.block.evaluation, 0, voice)
    problems = _problems(joint, voice)
    found: dict[str, dict[str, object]] = {
        name: {
            "place": "main" if name in problems else place,
            "missing": name in joint.block.missing,
            "problem": problems.get(name, ""),
            "blank": "" if place == "other" or name in joint.cells else _when_blank(row, name),
        }
        for name, place in places(joint, row).items()
    }
    for name in joint.cells.keys() - code.fields.keys():
        unused = voice("web.stray_field") if name in joint.results.schedule.unused else ""
        found[name] = {"place": "main", "missing": False, "problem": unused, "blank": ""}
    return found


def _problems(joint: TypedJoint, voice: Voice) -> dict[str, str]:
    found = {problem.field: in_page_words(problem.text, voice) for problem in joint.problems if problem.field}
    for problem in joint.results.schedule.problems.get(0, ()):
        if problem.field and problem.message.key == "schedule.either_way":
            found[problem.field] = voice("web.either_way", **problem.message.values)
    return found


def _when_blank(row: Row, name: str) -> str:
    """What the rules take for a blank field."""
    value = row.value(name)
    if isinstance(value, float):
        return row.voice.number(value / unit_of(row.code.fields[name], row.voice).size)
    return "" if value is None else row.shown(name)


def _control(code: Code, field: Field, value: str, voice: Voice) -> Control:
    listed = bool(field.forms and field.choices)
    choices = {} if listed else {key: voice.text(choice.label) or key for key, choice in field.choices.items()}
    meant = choices_of(field).find(value) if choices and value and value not in choices else []
    if field.type == "yes/no":
        choices = {"yes": voice.show(True), "no": voice.show(False)}
        meant = ["yes" if answer else "no" for answer in yes_and_no().find(value)] if value else []
    value = meant[0] if len(meant) == 1 else value
    if choices and value:
        choices.setdefault(value, value)  # a word from another code stays in sight, with its problem
    written = code.quantities[field.name].symbol or (field.name if len(field.name) == 1 else None)
    return Control(
        name=field.name,
        title=voice.text(field.title),
        value=value,
        symbol=(symbol.base, symbol.subscript) if (symbol := symbol_of(written or "")).base else None,
        unit=unit_of(field, voice).symbol(voice.lang),
        help=voice.text(field.help),
        choices=tuple(choices.items()),
        listed=listed,
        wide=listed or field.type == "lines" or max(map(len, choices.values()), default=0) > 32,
    )


@lru_cache(maxsize=32)
def _read_fields(code: Code) -> set[str]:
    return {"id", *(field.name for field in code.read_fields())}


@lru_cache(maxsize=1)
def _layout() -> list[tuple[str, str]]:
    written = yaml_beside(__file__)
    return [(section, entry) for section, entries in written.items() for entry in entries]


def _position(code: Code, name: str) -> int:
    entries = [entry for _, entry in _layout()]
    if name in entries:
        return entries.index(name)
    file = code.quantities[name].where.file
    return next((at for at, entry in enumerate(entries) if fnmatchcase(file, entry)), len(entries))
