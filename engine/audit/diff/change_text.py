"""A change in the reader's words: `βf, automatic, flat, leg 9–12: 0.9 → 0.8`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...basics.units import find_unit
from ...basics.voice import Voice
from ...explanation.formula import plain, symbol_of
from ...library.meaning import Key, Meaning
from .changes import Change, is_setting

_DIGITS = 12  # all that can differ


@dataclass(frozen=True)
class ChangeText:
    # cell, row, column, table, gap, trust, clause, input, value, check, note, choice, alias, code, wording or file
    kind: str
    about: str
    old: str
    new: str
    line: str


def describe(change: Change, voice: Voice) -> ChangeText:
    key, side = change.key, change.new if change.new_keys else change.old
    lang = _telling_language(change, voice)
    old, new = (
        "; ".join(_shown(each, said, voice, lang) for each in keys)
        for said, keys in ((change.old, change.old_keys), (change.new, change.new_keys))
    )
    about = _about(key, side, voice)
    if change.action in ("added", "removed") and not is_setting(key):
        line = voice(f"audit.{change.action}", about=about) + (f": {old or new}" if old or new else "")
    else:
        about = voice(f"audit.rows_{change.action}", about=about) if key[0] == "row" else about
        line = f"{about}: {old or '—'} → {new or '—'}"
    return ChangeText(_kind(key, side), about, old, new, line)


def _kind(key: Key, side: Meaning) -> str:
    if key[0] == "thing":
        return str(side[key[:2]].says)
    return "trust" if is_setting(key) and key[-1] == "trust" else "code" if key[0] == "codes" else key[0]


def _about(key: Key, side: Meaning, voice: Voice) -> str:
    match key:
        case ("cell", table, row, column):
            label, symbol = side["row", table, row].written, side.get(("thing", column, "symbol"))
            name = plain(symbol_of(symbol.says)) if symbol else column
            return f"{name}, {label}" if label else f"{table}.{column}"
        case ("trust", table, row, column):
            subject = f"{table}.{column}" if column else f"{table}, {side['row', table, row].written}"
            return f"{subject}, {voice('audit.part_trust')}"
        case ("row", table, _):
            return voice("audit.about_row", table=table)
        case ("column", table, column):
            return f"{table}.{column}"
        case ("gap", table, column, where):
            return voice(f"audit.about_{where}", table=table, key=column)
        case ("alias", name, "", _):
            return voice("audit.about_header", name=name)
        case ("alias" | "choice" as kind, name, *_):
            return voice(f"audit.about_{kind}", name=name)
        case ("code", part):
            return f"{voice('audit.kind_code')}, {_part(part, voice)}"
        case ("codes" | "wording" | "file", name):
            return f"{voice(f'audit.kind_{_kind(key, side)}')} {name}"
    cited = side.get((*key[:2], "ref"))
    name = f"{voice(f'audit.kind_{_kind(key[:2], side)}')} {key[1]}"
    name += f" [{voice.reference(cited.says)}]" if cited and key[2:] != ("ref",) else ""
    return ", ".join([name, *(_part(part, voice) for part in key[2:])])


def _part(part: str, voice: Voice) -> str:
    """The main parts have a name in words; the rest go by their key in the ruleset."""
    return voice.text(voice.topic("audit").get(f"part_{part}")) or part


def _telling_language(change: Change, voice: Voice) -> str:
    """The reader's own, unless the wording changed only in another."""
    if change.action == "changed" and change.key in change.old:
        old, new = (_wordings(side[change.key].says) for side in (change.old, change.new))
        for lang in (voice.lang, *sorted({lang for text in (*old, *new) for lang in text})):
            if [text.get(lang) for text in old] != [text.get(lang) for text in new]:
                return lang
    return voice.lang


def _wordings(says: Any) -> list[Mapping[str, str]]:
    return [item for item in (says if isinstance(says, list) else [says]) if isinstance(item, Mapping)]


def _shown(key: Key, side: Meaning, voice: Voice, lang: str) -> str:
    said = side[key]
    match key:
        case ("cell", table, _, column):
            return _value(said.says, side["column", table, column].written, voice)
        case ("row", table, row):
            columns = [
                each[2] for each in side if each[:2] == ("column", table) and ("cell", table, row, each[2]) in side
            ]
            values = [f"{name} {_shown(('cell', table, row, name), side, voice, lang)}" for name in columns]
            return f"{said.written} ({', '.join(values)})"
        case ("column", table, column):
            constant = ("cell", table, "[]", column)
            return _shown(constant, side, voice, lang) if constant in side else f"[{said.written or said.says}]"
        case ("clause", id):
            return _clause(id, side, voice)
        case ("thing" | "table" as kind, name):
            title = side.get((kind, name, "title"))
            return f"{voice.text(title.says) if title else name} ({voice.show(said.says)})".removesuffix(" ()")
        case ("trust", *_) | ("clause" | "table", _, "trust"):
            return voice(f"words.{said.says}")
        case ("codes", _):
            return ""
    if key[0] == "alias" or (key[0] == "choice" and said.says is True):
        return said.written
    return voice.show(said.says) if lang == voice.lang else f"[{lang}] {Voice(lang).show(said.says)}"


def _value(value: object, unit_name: str, voice: Voice) -> str:
    if not isinstance(value, float):
        return "—" if value is None else voice.show(value)
    unit = find_unit(unit_name)
    return f"{voice.number(value / unit.size, _DIGITS)} {unit.symbol(voice.lang)}".strip() if unit else str(value)


def _clause(id: str, side: Meaning, voice: Voice) -> str:
    parts = {
        name: found.says
        for name in ("condition", "formula", "outcome", "text")
        if (found := side.get(("clause", id, name)))
    }
    name = side["clause", id].says
    result = parts.get("formula") or f"{parts['outcome']}: {voice.text(parts.get('text'))}"
    result = f"{name} = {result}" if parts["outcome"] == "value" else f"{name}: {result}"
    return voice("explain.when", condition=parts["condition"], result=result) if "condition" in parts else result
