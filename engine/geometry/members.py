"""The welds round the end of a member. y runs along its web, and the origin is at the middle of its depth."""

import re
from collections.abc import Callable, Iterator

import numpy as np

from ..basics.arrays import Array, Floats, Mask, Objects
from .batches import once_each
from .lines import Lines, Mark, Segment

_Welds = Iterator[tuple[Segment, str, str]]  # each with its wall and its face

SIZES = ("greatest", "least", "first", "second", "third", "fourth")


def name_parts(names: Objects) -> dict[str, Array]:
    """Of `2×NAME`, the count and the name; of `PL 200x10`, the word and the sizes, which are 0 where there is none."""
    distinct, places = np.unique(names.astype(str), return_inverse=True)
    parts = [_parts(name) for name in distinct.tolist()]
    columns = {key: [each[at] for each in parts] for at, key in enumerate(("count", "name", "word", *SIZES))}
    return {
        key: np.array(column, dtype=object if key in ("name", "word") else float)[places]
        for key, column in columns.items()
    }


def _parts(text: str) -> tuple[object, ...]:
    counted = re.fullmatch(r"(\d+)×(.+)", text)
    name = counted[2] if counted else text
    sized = re.fullmatch(r"(\w+) ([\d.]+(?:x[\d.]+)*)", name)
    sizes = [float(size) for size in sized[2].split("x")] if sized else [0.0]
    padded = [max(sizes), min(sizes), *sizes, 0, 0, 0][: len(SIZES)]
    return int(counted[1]) if counted else 1, name, sized[1] if sized else "none", *padded


def _i(h: float, b: float, web: float, flange: float, radius: float, through: bool) -> _Welds:
    inner = h / 2 - flange
    for y in (1, -1):
        if through:
            yield (-b / 2, y * (inner + flange / 2), b / 2, y * (inner + flange / 2)), "flange", "through"
            continue
        yield (-b / 2, y * h / 2, b / 2, y * h / 2), "flange", "outer"
        yield from (((x * b / 2, y * inner, x * (web / 2 + radius), y * inner), "flange", "inner") for x in (1, -1))
    yield from (((x * web / 2, radius - inner, x * web / 2, inner - radius), "web", "outer") for x in (1, -1))


def _channel(h: float, b: float, web: float, flange: float, radius: float, through: bool) -> _Welds:
    """The back of its web is at x = 0."""
    inner = h / 2 - flange
    for y in (1, -1):
        if through:
            yield (0, y * (inner + flange / 2), b, y * (inner + flange / 2)), "flange", "through"
            continue
        yield (0, y * h / 2, b, y * h / 2), "flange", "outer"
        yield (web + radius, y * inner, b, y * inner), "flange", "inner"
    back = inner if through else h / 2
    yield (0, -back, 0, back), "web", "outer"
    yield (web, radius - inner, web, inner - radius), "web", "inner"


def _angle(h: float, b: float, web: float, flange: float, radius: float, _through: bool) -> _Welds:
    """Its long leg is the web, with the heel at its foot."""
    yield (0, -h / 2, 0, h / 2), "web", "outer"
    yield (web, flange + radius - h / 2, web, h / 2), "web", "inner"
    yield (0, -h / 2, b, -h / 2), "flange", "outer"
    yield (web + radius, flange - h / 2, b, flange - h / 2), "flange", "inner"


def _rhs(h: float, b: float, *_: float) -> _Welds:
    yield from (((-b / 2, y * h / 2, b / 2, y * h / 2), "flange", "outer") for y in (1, -1))
    yield from (((x * b / 2, -h / 2, x * b / 2, h / 2), "web", "outer") for x in (1, -1))


def _plate(h: float, _b: float, web: float, *_: float) -> _Welds:
    yield from (((x * web / 2, -h / 2, x * web / 2, h / 2), "wall", "outer") for x in (1, -1))


_FORMS: dict[str, Callable[..., _Welds]] = {"i": _i, "channel": _channel, "angle": _angle, "rhs": _rhs, "plate": _plate}


def welds_round(
    form: Objects, h: Floats, b: Floats, web: Floats, flange: Floats, radius: Floats, through: Mask
) -> dict[str, Array]:
    """`through`: the flanges of an I or a channel are penetrated, and each is one weld along its middle."""

    def draw(*columns: Array) -> dict[str, Array]:
        return {
            "lines": np.fromiter(
                (_drawn(*row) for row in zip(*(each.tolist() for each in columns), strict=True)), object
            )
        }

    return once_each(draw, form, h, b, web, flange, radius, through)


def _drawn(form: str, h: float, *sizes: float) -> Lines | None:
    if form == "chs":
        return Lines(circles=((0, 0, h / 2),), marks=(Mark(wall="wall", face="outer"),))
    welds = list(_FORMS[form](h, *sizes)) if form in _FORMS else []
    marks = tuple(Mark(wall=wall, face=face) for _, wall, face in welds)
    return Lines(tuple(segment for segment, _, _ in welds), marks=marks) if welds else None
