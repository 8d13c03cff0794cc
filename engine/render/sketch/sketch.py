"""A drawing of a joint from its dimensions."""

from collections.abc import Iterator
from functools import lru_cache

from ...basics.voice import Voice
from ...explanation.model import JointTrace
from ...library.source import Source
from ..templating.templates import Templates
from .fasteners import fastener_plan, fastener_section, slot_plan
from .group import group_plan
from .members import end_elevation, end_section, girder_section
from .plans import bond_plan, lap_plan, run_plan
from .sections import butt_section, flare_section, grooved_section, lap_section, tee_section
from .sizes import Sizes
from .view import FONT, View, text_width
from .welds import Welds

_TEMPLATE = "sketches/sketch.svg.j2"
_WIDTH, _MARGIN, _LINE = 360, 6, FONT + 3
_LOADS = ("N", "V", "M", "V_minor", "M_minor", "torsion", "Fx", "Fy", "Fz", "Mx", "My", "Mz", "at_x", "at_y", "at_z")
_KEY_FONT = 11


def sketch(joint: JointTrace, voice: Voice, with_loads: bool = True) -> str | None:
    """Standalone SVG. A view that the cells do not tell enough for is left out; None if no view is left."""
    if joint.view is None:
        return None
    sizes, welds = Sizes(joint.view), Welds(joint)
    views = [view for view in _views(sizes, welds) if view]
    key = [*(line for view in views for line in view.key), *welds.key()]
    if with_loads and welds and (sizes("is_group") or any(sizes.given(name) for name in _LOADS[1:])):
        key.append("; ".join(sizes.load(name) for name in _LOADS if sizes.given(name)))
    return _compose(views, key, voice("sketch.title", id=joint.id), voice) if views else None


def _views(sizes: Sizes, welds: Welds) -> list[View | None]:
    if sizes.given("lines") or sizes.given("shape") or (welds and sizes("all_round")):
        return [group_plan(sizes, welds)]
    if welds and (sizes("is_angles") or sizes("is_flanked")):
        return [end_section(sizes, welds), end_elevation(sizes, welds)]
    match sizes("weld"), sizes("joint"):
        case "fillet", "lap":
            return [lap_section(sizes, welds), lap_plan(sizes, welds)]
        case "fillet", "tee" | "corner" | "flange":
            return [girder_section(sizes, welds) or tee_section(sizes, welds), run_plan(sizes, welds)]
        case "butt" | "groove", "butt":
            return [butt_section(sizes), run_plan(sizes, welds)]
        case "butt" | "groove", "tee" | "corner" | "flange":
            return [grooved_section(sizes), run_plan(sizes, welds)]
        case "flare-bevel" | "flare-v", _:
            return [flare_section(sizes), run_plan(sizes, welds)]
        case "spot" | "plug" | "slot" | "rivet", _:
            return [fastener_section(sizes), slot_plan(sizes) or fastener_plan(sizes)]
        case "adhesive", _:
            return [bond_plan(sizes)]
    return []


def _compose(views: list[View], key: list[str], title: str, voice: Voice) -> str:
    bounds = [view.bounds() for view in views]
    widths = [
        *(right - left for left, _, right, _ in bounds),
        *(_small_width(view.caption) for view in views),
    ]
    width, height = max(_WIDTH, round(max(widths)) + 2 * _MARGIN), 0
    placed = []
    for view, (left, top, right, bottom) in zip(views, bounds, strict=True):
        start = height + _LINE + _MARGIN
        placed.append(
            {"view": view, "x": round((width - left - right) / 2), "y": round(start - top), "top": height + FONT}
        )
        height = round(start + bottom - top) + _MARGIN
    key = [line for text in key for line in _wrapped(text, width)]
    notes = [{"text": text, "y": height + _LINE * at} for at, text in enumerate(key, start=1)]
    height += _LINE * len(key) + _MARGIN
    templates = _templates(voice.own_files.get(f"reports/{_TEMPLATE}"), voice.lang)
    # XML has no way to write a control character.
    title = "".join(filter(str.isprintable, title))
    return templates.render(_TEMPLATE, title=title, width=width, height=height, font=FONT, views=placed, key=notes)


def _wrapped(text: str, width: float) -> Iterator[str]:
    line = ""
    for word in text.split(" "):
        if line and _small_width(f"{line} {word}") > width:
            yield line
            line = ""
        line = f"{line} {word}" if line else word
    if line:
        yield line


def _small_width(text: str) -> float:
    return text_width(text) * _KEY_FONT / FONT


@lru_cache(maxsize=8)
def _templates(own: bytes | None, lang: str) -> Templates:
    return Templates(Source({f"reports/{_TEMPLATE}": own} if own else {}), Voice(lang))
