"""A weld group to scale: the member's outline, each weld with its size and force, the centroid and the loads."""

import cmath
from dataclasses import dataclass, replace

import numpy as np

from .outlines import Outline, outline_of, rounded
from .sizes import LARGEST, SMALLEST, Sizes
from .symbols import mark
from .view import Point, View
from .welds import Weld, Welds, alike

_FARTHEST = 4  # a load further off than so many sizes of the group would shrink it out of sight
_THINNEST = 2.5  # pixels for a weld's leg
_MOST_MARKED = 6


@dataclass(frozen=True)
class _Placed:
    """A weld over its design length."""

    weld: Weld
    centre: Point
    half: Point  # from its centre to its far end
    radius: float
    out: Point = 1  # the side that its fillet and its diagram are on
    width: float = 0  # from its line to where the diagram starts

    def at(self, share: float) -> Point:
        """On its free edge: from -1 to 1 along a line, or in radians round a ring."""
        if self.radius:
            return self.centre + cmath.rect(self.radius + self.width, share)
        return self.centre + share * self.half + self.out * self.width


def group_plan(sizes: Sizes, welds: Welds) -> View | None:
    outline = outline_of(sizes) if sizes("all_round") else None
    placed = [place for weld in welds if (place := _place(weld))]
    corners = outline.outer() if outline else _corners(sizes)
    if not (placed and corners):
        return None
    across, up = [point.real for point in corners], [point.imag for point in corners]
    low, high = complex(min(across), min(up)), complex(max(across), max(up))
    if not SMALLEST <= abs(high - low) <= LARGEST:
        return None
    centroid = _point(sizes, "group_x", "group_y")
    loaded = _loaded(sizes, centroid, _FARTHEST * abs(high - low))
    caption = sizes.voice("sketch.member", name=sizes.section()) if outline else sizes.voice("sketch.group")
    # A fillet far larger than its member is a slip, but must stay on the page.
    leg = min(max((weld.fillet.leg for weld in welds if weld.fillet), default=0), abs(high - low)) if outline else 0
    view = View(caption, [low - leg * (1 + 1j), high + leg * (1 + 1j), low if loaded is None else loaded], (190, 180))
    middle = (low + high) / 2 if centroid is None else centroid
    placed = [_on_steel(place, outline, view, leg) if outline else _facing(place, middle) for place in placed]
    _draw(view, sizes, placed, outline)
    if centroid is not None:
        view.keep_clear(centroid - (3 + 3j) / view.scale, centroid + (3 + 3j) / view.scale)
    for place in placed:
        _forces(view, welds, place)
    if centroid is not None:
        _loads(view, sizes, centroid, loaded, high.imag + leg + welds.room / view.scale)
    # Sizes stand on the left and symbols on the right, unless the load is on the left.
    side = -1 if loaded is not None and loaded.real < low.real else 1
    gap = 12 + welds.room + leg * view.scale
    _dimensions(view, sizes, low, high, side * gap)
    _symbols(view, sizes, placed, (high.real if side > 0 else low.real) + side * (gap + 4) / view.scale, side)
    return view


def _place(weld: Weld) -> _Placed | None:
    sizes = weld.sizes
    centre, along = _point(sizes, "weld_x", "weld_y"), _point(sizes, "weld_ux", "weld_uy")
    if centre is None or along is None:
        return None
    return _Placed(weld, centre, along * (sizes("weld_length") or 0) / 2, sizes.size("weld_radius"), along * 1j)


def _corners(sizes: Sizes) -> list[Point]:
    if not (lines := sizes("group_outline")):
        return []
    ends = [complex(*segment[at : at + 2]) for segment in lines.segments for at in (0, 2)]
    return ends + [complex(x, y) + side * radius * (1 + 1j) for x, y, radius in lines.circles for side in (1, -1)]


def _point(sizes: Sizes, x: str, y: str) -> Point | None:
    return None if sizes(x) is None or sizes(y) is None else complex(sizes(x), sizes(y))


def _loaded(sizes: Sizes, centroid: Point | None, farthest: float) -> Point | None:
    if centroid is None:
        return None
    x, y = (
        sizes(name) if sizes.given(name) else own for name, own in (("at_x", centroid.real), ("at_y", centroid.imag))
    )
    return complex(x, y) if abs(complex(x, y) - centroid) <= farthest else None


def _facing(place: _Placed, middle: Point) -> _Placed:
    inwards = ((place.centre - middle) * place.out.conjugate()).real < -SMALLEST
    return replace(place, out=-place.out) if inwards else place


def _on_steel(place: _Placed, outline: Outline, view: View, greatest: float) -> _Placed:
    if place.weld.sizes("weld_face") == "through":
        return replace(_facing(place, place.centre.real), width=outline.flange / 2)
    inwards = not place.radius and outline.holds(place.centre + place.out * min(outline.web, outline.flange) / 4)
    width = max(min(place.weld.fillet.leg, greatest) if place.weld.fillet else 0, _THINNEST / view.scale)
    return replace(place, out=-place.out if inwards else place.out, width=width)


def _draw(view: View, sizes: Sizes, placed: list[_Placed], outline: Outline | None) -> None:
    if outline is None:
        for x1, y1, x2, y2 in sizes("group_outline").segments:  # with the ends that do not count
            view.line("tick", complex(x1, y1), complex(x2, y2))
        for place in placed:
            if place.radius:
                view.circle("run", place.centre, place.radius)
            elif place.half:
                view.line("run", place.at(-1), place.at(1))
    elif outline.form == "chs":
        view.circle("weld", 0, outline.h / 2 + placed[0].width)
        outline.draw(view)
    elif outline.form == "rhs":
        widths = {place.weld.name: place.width for place in placed}
        web, flange = widths.get("web", 0), widths.get("flange", 0)
        view.shape("weld", *rounded(outline.b + 2 * web, outline.h + 2 * flange, outline.radius + min(web, flange)))
        outline.draw(view)
    else:
        outline.draw(view)
        for place in placed:
            edge, through = [place.at(-1), place.at(1)], place.weld.sizes("weld_face") == "through"
            view.shape("weld", *edge, *(point - place.out * place.width * (1 + through) for point in edge[::-1]))


def _forces(view: View, welds: Welds, place: _Placed) -> None:
    weld, sizes = place.weld, place.weld.sizes
    if not place.radius:
        welds.beside(view, weld, place.at(-1), place.at(1), place.out)
    elif weld.forces is not None:
        outwards = np.exp(1j * np.linspace(0, 2 * np.pi, len(weld.forces)))
        welds.diagram(view, weld, place.centre + outwards * (place.radius + place.width), outwards)
    centroid, point = _point(sizes, "group_x", "group_y"), _point(sizes, "point_x", "point_y")
    if centroid is not None and point is not None:
        welds.ring(view, weld, centroid + point)


def _dimensions(view: View, sizes: Sizes, low: Point, high: Point, gap: float) -> None:
    is_round = bool(sizes("weld_radius")) and sizes("weld_count") == 1
    if high.real > low.real and not is_round:
        view.dimension(sizes.length(high.real - low.real), low, complex(high.real, low.imag), -abs(gap))
    if high.imag > low.imag:
        x, text = low.real if gap > 0 else high.real, "⌀" * is_round + sizes.length(high.imag - low.imag)
        view.dimension(text, complex(x, low.imag), complex(x, high.imag), gap)


def _symbols(view: View, sizes: Sizes, placed: list[_Placed], x: float, side: int) -> None:
    """One for the welds of each kind, on a shelf that starts at `x`."""
    welds = [place.weld for place in placed]
    all_round = all(weld.sizes("closed_run") and weld.fillet == welds[0].fillet for weld in welds)
    kinds = [welds] if all_round else alike(welds)
    both_sides = sizes("sides") == 2 if sizes("all_round") else bool(sizes("doubled"))
    targets = []
    for kind in kinds if len(kinds) <= _MOST_MARKED else ():
        numbers = {weld.number for weld in kind}
        points = [point for place in placed if place.weld.number in numbers for point in _targets(place, side)]
        targets.append((max(points, key=lambda point: side * point.real + point.imag / 100), kind[0]))
    for target, weld in sorted(targets, key=lambda pair: pair[0].imag):
        offset = complex((x - target.real) * view.scale, 18)
        if weld.sizes("weld_face") == "through":
            view.leader(sizes.voice("sketch.full_penetration"), target, offset, "weld")
        else:
            mark(view, sizes, weld.fillet, target, offset, both_sides, all_round)


def _targets(place: _Placed, side: int) -> list[Point]:
    """Clear of the middle, where its number stands, and of the ends, where the ring may."""
    return [place.at(np.pi / 2 - side * 0.9)] if place.radius else [place.at(-0.55), place.at(0.55)]


def _loads(view: View, sizes: Sizes, centroid: Point, loaded: Point | None, top: float) -> None:
    if loaded is not None:
        if loaded != centroid:
            view.line("axis", centroid, loaded)
            view.keep_clear(centroid if centroid.imag == loaded.imag else loaded, loaded)
        for name, way in (("Fx", 1), ("Fy", 1j)):
            if force := sizes(name):
                view.force(name, loaded, way * force)
        if sizes("Fz") or loaded != centroid:
            view.circle("head", loaded, least=2.5)
    if sizes("all_round") and sizes("V"):
        view.force("V", complex((centroid if loaded is None else loaded).real, top), 1j, pushes=True)
    if moment := sizes("Mz") or (sizes("all_round") and sizes("torsion")):
        view.turn(centroid, moment > 0)
    view.circle("centroid", centroid, least=3.5)
    if not sizes("all_round"):
        view.text("C", centroid, -4 + 3j)
        view.key.append(sizes.voice("sketch.centroid", x=sizes.shown("group_x"), y=sizes.shown("group_y")))
