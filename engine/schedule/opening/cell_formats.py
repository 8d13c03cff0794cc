"""Number formats that change what a cell means: `0%`, `0.0" tf"`."""

import re
from collections.abc import Callable
from functools import lru_cache

from ...basics.xlsx import LITERAL, PADDING, is_percent_format
from ..grid import Percent, WithUnit
from ..notation.numbers import spelt_unit, typed_unit

Showing = Callable[[float], Percent | WithUnit]


def showing(code: str) -> Showing | None:
    """What a format makes of a number, if it is more than the number."""
    if is_percent_format(code):
        return Percent
    pattern = rf"(?:[0#?]|General)(,*)((?:{LITERAL}|{PADDING}|[^0#?;,\"\\_*\[])+)(?:;|$)"
    if len(code) > 255:
        return None
    code = re.sub(r"\[\$([^\]\"-]+)[^\]]*\]", r'"\1"', code)  # a unit set as a currency
    found, before = re.search(pattern, code), re.match(rf"(?:{LITERAL}|{PADDING}| )+", code)
    scale = 1000 ** len(found[1]) if found else 1  # each closing comma shows thousands
    texts = (found[2] if found else "", before[0] if before else "")
    after, prefix = (re.sub(f"{LITERAL}|{PADDING}", lambda at: at[1] or at[2] or "", text).strip() for text in texts)
    # A single letter before a number is a symbol: N 250.
    unit = after if is_unit(after) else prefix if len(prefix) > 1 and is_unit(prefix) else ""
    return (lambda number: WithUnit(number / scale, unit)) if unit else None


@lru_cache(maxsize=256)
def is_unit(text: str) -> bool:
    return bool(text and (unit := typed_unit(text) or (len(text) > 1 and spelt_unit(text))) and unit.name)
