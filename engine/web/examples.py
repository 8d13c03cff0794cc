"""The everyday joints that the page offers, in the materials of a code."""

from fnmatch import fnmatchcase
from functools import lru_cache

from ..basics.yaml_text import yaml_beside
from ..library.model import Code


@lru_cache(maxsize=32)
def everyday_joints(code: Code) -> dict[str, dict[str, str]]:
    """The cells of each, by its name. One that needs a field which this copy of the code lacks is left out."""
    written = yaml_beside(__file__)
    if not (own := written["codes"].get(code.id)):
        return {}
    swaps = written["swaps"].get(own.get("instead"), {})
    return {
        name: own["cells"] | {field: _swapped(field, text, swaps) for field, text in cells.items()}
        for name, cells in written["joints"].items()
        if name in own.get("only", [name]) and cells.keys() <= code.fields.keys()
    }


def _swapped(field: str, text: str, swaps: dict[str, dict[str, str]]) -> str:
    return next((texts.get(text, text) for pattern, texts in swaps.items() if fnmatchcase(field, pattern)), text)
