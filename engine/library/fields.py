"""From an input's settings, and the tables that they name, to how its column is read."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ..basics.bands import Band, parse_band
from ..basics.messages import Fault, Location, message
from ..basics.units import RATIO, Unit, find_unit
from ..basics.words import fold
from ..language.checker import unknown_name
from ..language.types import LinesType, NumberType, TruthType, Type, WordType
from .drafts import Draft
from .model import Choice, Field
from .table import Table

_ALWAYS_LABELLED = ("en", "ru", "uk")  # whatever languages are added, since fingerprints in records rest on it


def field_type(field: Field) -> Type:
    if field.type == "word":
        return WordType(None if field.forms else frozenset(field.choices) or None)
    if field.type == "yes/no":
        return TruthType()
    return LinesType() if field.type == "lines" else NumberType(field.unit.dimension)


def declared_unit(draft: Draft, faults: list[Fault]) -> Unit:
    unit = find_unit(draft.settings.get("unit", ""))
    if unit is None:
        faults.append(Fault(draft.places["unit"], message("rulesets.unknown_unit", unit=draft.settings["unit"])))
    return unit or Unit("", RATIO, 1.0)


def build_field(draft: Draft, tables: Mapping[str, Table], faults: list[Fault]) -> Field:
    settings = draft.settings
    unit = declared_unit(draft, faults)
    choices = {
        word: Choice(dict.fromkeys(_ALWAYS_LABELLED, text.en or word) | text.label, tuple(text.aliases))
        for word, text in settings.get("choices", {}).items()
    }
    spelt = {fold(word) for word in choices}
    for key in settings.get("choices_from", ()):
        for word in _key_words(key, tables, draft.places["choices_from"], faults):
            if fold(word) not in spelt:
                spelt.add(fold(word))
                choices[word] = Choice({"en": word})
    return Field(
        draft.name,
        settings.get("title", {"en": draft.name}),
        settings.get("type", "word" if choices else "number"),
        unit,
        _band(draft, "range", unit, faults),
        tuple(settings.get("aliases", ())),
        choices,
        tuple(settings.get("forms", ())),
        settings.get("words", {}),
        settings.get("refused", {}),
        settings.get("help"),
        bool(settings.get("essential")),
        settings.get("belongs_to"),
        _band(draft, "believable", unit, faults),
        dict(_broader(draft, tables, faults)),
        aliases_first=bool(settings.get("aliases_first")),
    )


def _band(draft: Draft, key: str, unit: Unit, faults: list[Fault]) -> Band | None:
    band = parse_band(draft.settings[key]) if key in draft.settings else None
    if key in draft.settings and band is None:
        faults.append(Fault(draft.places[key], message("rulesets.bad_range", text=draft.settings[key])))
    return band.scaled(unit.size) if band else None


def _broader(draft: Draft, tables: Mapping[str, Table], faults: list[Fault]) -> Iterator[tuple[str, str]]:
    if (source := draft.settings.get("kinds_of")) is None:
        return
    columns = {f"{name}.{column}": (table, column) for name, table in tables.items() for column in table.columns}
    if source not in columns:
        faults.append(Fault(draft.places["kinds_of"], unknown_name("unknown_name", source, columns).message))
        return
    table, column = columns[source]
    for entry in table.entries:
        if entry.patterns and isinstance(words := entry.patterns[0], frozenset):
            yield from ((word, str(entry.cells[column].value)) for word in words)


def _key_words(key: str, tables: Mapping[str, Table], where: Location, faults: list[Fault]) -> Iterator[str]:
    keys = {
        f"{name}.{column.name}": (table, at) for name, table in tables.items() for at, column in enumerate(table.keys)
    }
    if key not in keys:
        faults.append(Fault(where, unknown_name("unknown_table_key", key, keys).message))
        return
    table, position = keys[key]
    for entry in table.entries:
        if isinstance(words := entry.patterns[position], frozenset):
            yield from sorted(words)


def add_aliases(fields: dict[str, Field], table: Table, faults: list[Fault]) -> None:
    if [key.name for key in table.keys] != ["field", "written"] or "means" not in table.columns:
        faults.append(Fault(table.where, message("rulesets.bad_aliases")))
        return
    spelt: dict[str, dict[str, str]] = {}
    for entry in table.entries:
        names, written = (sorted(words) if isinstance(words, frozenset) else [] for words in entry.patterns)
        cell = entry.cells["means"]
        for name in names:
            if name != "header" and name not in fields:
                faults.append(Fault(entry.key_cells[0], unknown_name("unknown_input", name, fields).message))
                continue
            known = fields if name == "header" else fields[name].choices
            if name not in spelt:
                spelt[name] = {fold(word): word for word in known}
            spellings = spelt[name]
            meant = str(cell.value) if cell.value in known else spellings.get(fold(str(cell.value)))
            if meant is None:
                faults.append(Fault(cell.where, unknown_name("unknown_word", str(cell.value), known).message))
            elif taken := [word for word in written if spellings.get(fold(word), meant) != meant]:
                faults.append(Fault(entry.key_cells[1], message("rulesets.alias_taken", name=taken[0])))
            elif name == "header":
                fields[meant] = replace(fields[meant], aliases=(*fields[meant].aliases, *written))
            else:
                fields[name] = replace(fields[name], choices=_respelt(fields[name].choices, meant, written))


def _respelt(choices: Mapping[str, Choice], meant: str, written: list[str]) -> dict[str, Choice]:
    """A later sheet, such as a user's own, takes a spelling away from any other choice."""
    taken, found = set(map(fold, written)), dict(choices)
    for word, choice in choices.items():
        if word == meant or (choice.aliases and not taken.isdisjoint(map(fold, choice.aliases))):
            others = [alias for alias in choice.aliases if word == meant or fold(alias) not in taken]
            found[word] = replace(choice, aliases=(*others, *(written if word == meant else ())))
    return found
