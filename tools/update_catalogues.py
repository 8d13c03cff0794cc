"""Brings languages/*.po into line with the English of the rulesets, reports and help.

    python tools/update_catalogues.py           new texts are added untranslated, and those that are gone dropped
    python tools/update_catalogues.py de        the same, and starts languages/de.po

A reworded text is offered its old translation, marked as needing work; until that mark is taken off, English is shown.
"""

import sys
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from difflib import get_close_matches
from typing import Any

import typer
from babel.messages import Catalog

from weldcode.basics.built_in import LANGUAGES, built_in_folder
from weldcode.basics.catalogues import Entry, catalogue_bytes, read_catalogue
from weldcode.basics.messages import Text
from weldcode.basics.voice import as_text
from weldcode.basics.yaml_text import read_yaml
from weldcode.cli.language import FIXED_PHRASES, HELP, helped_parts
from weldcode.cli.main import app
from weldcode.library.blanks import BLANKS
from weldcode.library.schema import Manifest, RulesetText
from weldcode.library.source import PLAN, built_in_files, is_program
from weldcode.library.wording import texts_of_manifest, texts_of_ruleset
from weldcode.library.workbooks.workbook import read_workbook


@dataclass(frozen=True)
class Use:
    file: str
    text: Text
    context: str | None = None
    # A report's wording always has its key for a context. A ruleset's needs one only to be told from a namesake.
    needs_context: bool = False


def uses() -> Iterator[Use]:
    for path, content in built_in_files().items():
        if path.startswith("tables/"):
            yield from (Use(path, table.title) for table in read_workbook(path, content, []))
        elif path.endswith(".yaml"):
            yield from _uses_in(path, read_yaml(content.decode()).data)
    for english in (*FIXED_PHRASES, *(part.help for part in helped_parts(typer.main.get_command(app)))):
        yield Use("engine/cli", {"en": english}, HELP, needs_context=True)


def _uses_in(path: str, data: Any) -> Iterator[Use]:
    if path.startswith("reports/wording/"):
        topic = path.removeprefix("reports/wording/").removesuffix(".yaml")
        yield from (Use(path, as_text(text), f"{topic}.{key}", needs_context=True) for key, text in data.items())
    elif path == BLANKS:
        yield from (Use(path, as_text(kind["title"])) for kind in data["kinds"].values())
    elif path == PLAN:
        yield from (Use(path, as_text(title)) for title in data["titles"].values())
    elif path.endswith("/code.yaml"):
        yield from (Use(path, text) for _, text in texts_of_manifest(Manifest.model_validate(data)))
    elif path.startswith("rulesets/") and not is_program(path):
        yield from (Use(path, text, name) for name, text in texts_of_ruleset(RulesetText.model_validate(data)))


def wanted(lang: str, old: Catalog, found: list[Use]) -> dict[Entry, list[str]]:
    """The entries that a catalogue should have, each with the files that use it."""
    entries: dict[Entry, list[str]] = {}
    for use in (use for use in found if use.text.get("en") and lang not in use.text):
        apart = use.needs_context or (use.context and old.get(use.text["en"], use.context))
        entries.setdefault((use.context if apart else None, use.text["en"]), []).append(use.file)
    used = {(use.context, use.text.get("en")): use.file for use in found}
    for entry in old:  # one code's own term, under the context CODE/name
        if "/" in (entry.context or "") and (file := used.get((str(entry.context).partition("/")[2], str(entry.id)))):
            entries[entry.context, str(entry.id)] = [file]
    return entries


def updated(lang: str, old: Catalog, found: list[Use]) -> Catalog:
    entries = wanted(lang, old, found)
    gone = {str(each.id): each for each in old if each.id and each.string and (each.context, each.id) not in entries}
    new = _blank(lang)
    new.mime_headers = old.mime_headers
    for (context, english), files in entries.items():
        kept = old.get(english, context)
        near = [] if kept else get_close_matches(english, gone, n=1)
        source = kept or (gone[near[0]] if near else None)
        entry = new.add(english, source.string if source else "", [(file, 1) for file in files], context=context)
        entry.flags = {"fuzzy"} if source and (source.fuzzy or source.id != english) else set()
        entry.user_comments = kept.user_comments if kept else []
    return new


def _blank(lang: str) -> Catalog:
    now = datetime.now(UTC)
    return Catalog(
        lang,
        header_comment="# Keep each {gap} as it is: the program fills it.",
        project="weldcode",
        version="",
        msgid_bugs_address=" ",
        last_translator=" ",
        language_team=" ",
        creation_date=now,
        revision_date=now,
        fuzzy=False,
    )


def main(new_languages: list[str]) -> None:
    found = list(uses())
    for lang in dict.fromkeys((*LANGUAGES[1:], *new_languages)):
        path = built_in_folder("languages") / f"{lang}.po"
        catalogue = updated(lang, read_catalogue(path.read_bytes()) if path.exists() else _blank(lang), found)
        path.write_bytes(catalogue_bytes(catalogue))
        left = sum(each.fuzzy or not each.string for each in catalogue)
        print(f"{path.name}: {len(catalogue)} texts, {left} to translate")


if __name__ == "__main__":
    main(sys.argv[1:])
