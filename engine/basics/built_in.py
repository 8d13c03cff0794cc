"""Where the built-in library lies, and the languages that it speaks."""

from importlib import import_module
from pathlib import Path

LIBRARY_FOLDERS = ("rulesets", "tables", "reports", "languages")


def built_in_folder(name: str) -> Path:
    return Path(str(import_module(f"weldcode.{name}").__file__)).parent


LANGUAGES = ("en", *sorted(path.stem for path in built_in_folder("languages").glob("*.po")))
