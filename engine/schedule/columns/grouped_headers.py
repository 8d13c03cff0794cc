"""Headers whose meaning lies in their neighbours, or in a header over several columns."""

import re
from dataclasses import replace

from ..notation.vocabulary import any_of, vocabulary
from .binding import Heading
from .headers import Headers, lone_unit
from .roles import is_load


def with_owners(headings: list[Heading], over: list[str], headers: Headers) -> list[Heading]:
    """`Length` under `Member` is not the weld's. It takes that word into its name, and so is no field."""
    names = [found.names[0] if (found := heading.match(headers)) else None for heading in headings]
    of_welds = {top for top, name in zip(over, names, strict=True) if name in vocabulary("weld_fields")}

    def is_foreign(top: str) -> bool:
        return not (top in ("", *of_welds) or lone_unit(top) or re.search(rf"(?i)\b{any_of('of_the_weld')}", top))

    return [
        replace(one, name=f"{top} {one.name}", above="") if name == "length" and is_foreign(top) else one
        for one, top, name in zip(headings, over, names, strict=True)
    ]


def with_extremes(headings: list[Heading], headers: Headers) -> list[Heading]:
    """`Nmax` and `Nmin`, or `max` and `min` under `N`. One without the other is left to be asked about."""
    found: dict[str, dict[int, Heading]] = {}
    for place, one in enumerate(headings):
        for extreme in ("max", "min") if not one.ignored and not replace(one, answer=None).match(headers) else ():
            rest, count = re.subn(rf"(?i)[\s_,(]*{any_of(extreme)}(?![^\W\d_])[.)]?", "", one.name, count=1)
            bare, group = (rest.strip(), one.above) if re.match(r"\s*\w", rest) else (one.above + rest, "")
            split = replace(one, extreme=extreme, bare=bare, group=group)
            if count and (match := split.match(headers)) and is_load(headers.fields[match.names[0]]):
                found.setdefault(match.names[0], {})[place] = split
    changed: dict[int, Heading] = {}
    for name, own in found.items():
        others = (one.match(headers) for place, one in enumerate(headings) if place not in own)
        if sorted(one.extreme for one in own.values()) == ["max", "min"] and not any(
            one and name in one.names for one in others
        ):
            said = next((one.answer for one in own.values() if one.answer), None)  # of one, it holds for both
            changed |= {place: replace(one, answer=one.answer or said) for place, one in own.items()}
    return [changed.get(place, one) for place, one in enumerate(headings)]
