"""The language of a command line. It is settled before the line is parsed, since help and errors are worded in it."""

import os
import re
from collections.abc import Iterator, Sequence
from contextvars import ContextVar
from itertools import pairwise
from pathlib import Path
from typing import Any

from ..basics.built_in import LANGUAGES
from ..basics.catalogues import language_of
from ..basics.errors import WeldcodeError
from ..basics.voice import Voice

HELP = "help"  # the context of its texts in a catalogue
# What Typer itself prints in help.
FIXED_PHRASES = (
    "Usage:",
    "Arguments:",
    "Options:",
    "Commands:",
    "Show this message and exit.",
    "required",
    "default:",
    "env var:",
)

# For help, and for the message of an error that ends the command.
chosen_voice: ContextVar[Voice] = ContextVar("chosen_voice")


def choose_language(arguments: Sequence[str]) -> None:
    """A library may bring a language of its own."""
    lang = _value_of("--lang", arguments) or os.environ.get("WELDCODE_LANG") or "en"
    folder = None if lang.lower() in LANGUAGES else _value_of("--library", arguments)
    paths = {f"languages/{path.name}": path for path in Path(folder, "languages").glob("*.po")} if folder else {}
    voice = Voice(own_files={name: path.read_bytes() for name, path in paths.items() if language_of(name)})
    chosen_voice.set(Voice(_spelt(lang, voice) or "en", own_files=voice.own_files))


def known_language(given: str) -> str:
    voice = chosen_voice.get(Voice())
    if (lang := _spelt(given, voice)) is None:
        raise WeldcodeError("explain.not_a_choice", given=given, choices=voice.languages)
    return lang


def helped_parts(command: Any) -> Iterator[Any]:
    """A command, its subcommands and all their parameters: whatever has a text of help."""
    yield from (part for part in (command, *command.params) if getattr(part, "help", None))
    for each in getattr(command, "commands", {}).values():
        yield from helped_parts(each)


def translate_help(program: Any, voice: Voice) -> None:
    def translated(english: str) -> str:
        return voice.catalogues.find(voice.lang, english, HELP) or english

    def in_language(get_help: Any) -> Any:
        fixed = r"(?:^|(?<=\[)|(?<=; )|(?<=  ))(?:" + "|".join(map(re.escape, FIXED_PHRASES)) + r")(?![\w])"
        return lambda context: re.sub(fixed, lambda found: translated(found[0]), get_help(context), flags=re.M)

    for part in helped_parts(program):
        part.help = translated(part.help)
    for command in (program, *program.commands.values()):
        command.get_help = in_language(command.get_help)


def _spelt(given: str, voice: Voice) -> str | None:
    return next((lang for lang in voice.languages if lang.lower() == given.lower()), None)


def _value_of(option: str, arguments: Sequence[str]) -> str | None:
    words = [part for each in arguments for part in (each.split("=", 1) if each.startswith(f"{option}=") else [each])]
    return next((value for name, value in reversed([*pairwise(words)]) if name == option), None)
