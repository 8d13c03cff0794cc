"""Views along the welds: their lengths, and the way that the force meets them."""

import cmath
import math

from .sizes import Sizes
from .view import Point, View
from .welds import Welds

_MOST_SEGMENTS = 40


def run_plan(sizes: Sizes, welds: Welds) -> View | None:
    """One run, for a joint whose outline the schedule does not give."""
    length, pitch, segment = sizes.size("length"), sizes.size("pitch"), sizes.size("segment")
    broken = sizes.given("pitch") or sizes.given("segment")
    if broken and not 0 < segment <= pitch:
        return None
    if broken and length / pitch > _MOST_SEGMENTS:
        length = 0
    drawn = length or (2 * pitch + segment if broken else 0)
    if not drawn:
        return None
    view = View(sizes.voice("sketch.run"), [0, drawn], (180, 1))
    view.line("axis", -drawn / 20, drawn * 1.05)
    for start in (pitch * at for at in range(math.ceil(drawn / pitch))) if broken else (0,):
        stop = min(start + segment, drawn) if broken else drawn
        view.line("run", start, stop)
        if welds.leading:
            welds.beside_part(view, welds.leading, start, stop, drawn)
    if broken:
        view.caption += f", {sizes.named('segment')}, {sizes.named('pitch')}"
    if weld := welds.leading:
        welds.number(view, weld, drawn / 2, -1j)
        welds.ring_on(view, weld, 0, drawn)
    if length:
        view.dimension(_runs(sizes), 0, drawn, -14 - welds.room)
    angle, force = sizes("angle"), sizes("N")
    if force and angle is not None:
        along = math.sin(math.radians(angle)) ** 2 < 0.02
        way = 1 if along else cmath.rect(1, math.radians(angle % 180))
        label = sizes.stated("N") + ("" if angle % 90 == 0 else f", {sizes.shown('angle')}")
        view.force(label, drawn if along else drawn / 2, way, pushes=force < 0)
    if welds and sizes("V") and sizes("joint") != "flange":
        view.force(sizes.stated("V"), 0, -1, pushes=True)
    return view


def lap_plan(sizes: Sizes, welds: Welds) -> View | None:
    """A lapped plate with its runs along the force, or across it."""
    length, runs, angle = sizes.size("length"), sizes("runs"), sizes("angle")
    if not length or runs not in (1, 2) or angle not in (0, 90) or sizes.given("pitch") or sizes.given("segment"):
        return run_plan(sizes, welds)
    flank, apart = angle == 0, sizes.size("width") if sizes.given("width") else 0
    half = (apart or 0.55 * length if flank else length) / 2
    lapped, margin = 1.1 * (length if flank else half), 0.45 * half
    if len(welds) > 1 and not flank:
        lapped = apart or lapped
    left, right = -lapped - 0.3 * max(lapped, half), 0.3 * max(lapped, half)
    view = View(sizes.voice("sketch.plan"), [left - 1j * (half + margin), right + 1j * (half + margin)], (170, 80))
    view.plate("second", -lapped - 1j * (half + margin), right + 1j * (half + margin), "r")
    view.plate("first", left - 1j * half, 1j * half, "l")
    places: list[tuple[str, Point, Point, Point]] = (
        [("run", side * half, side * half - length, side) for side in (1j, -1j)]
        if flank
        else [("run", -1j * half, 1j * half, 1), ("hidden_run", -lapped - 1j * half, -lapped + 1j * half, 1)]
    )
    for at, (kind, start, end, out) in enumerate(places[: int(runs)]):
        view.line(kind, start, end)
        if welds and (kind == "run" or len(welds) > 1):
            weld = welds[min(at, len(welds) - 1)]
            welds.beside(view, weld, start, end, out)
            welds.ring_on(view, weld, start, end)
    if flank:
        view.dimension(_runs(sizes), 1j * half - length, 1j * half, max(margin * view.scale, welds.room) + 9)
    else:
        view.dimension(_runs(sizes), 1j * half, -1j * half, max(right * view.scale, welds.room) + 12)
    pull(view, sizes, left)
    return view


def bond_plan(sizes: Sizes) -> View | None:
    overlap, width = sizes.size("overlap"), sizes.size("width")
    if not (overlap and width):
        return None
    tail = 0.6 * max(overlap, width)
    view = View(sizes.voice("sketch.bond"), [-tail, overlap + tail + 1j * width], (170, 80))
    view.plate("second", 0, overlap + tail + 1j * width, "r")
    view.plate("first", -tail, overlap + 1j * width, "l")
    view.plate("bond", 0, overlap + 1j * width)
    view.dimension(sizes.named("overlap"), 1j * width, overlap + 1j * width)
    view.dimension(sizes.shown("width"), overlap + tail + 1j * width, overlap + tail)
    pull(view, sizes, -tail + 0.5j * width)
    return view


def pull(view: View, sizes: Sizes, at: Point) -> None:
    """The force N, on the left end of a member."""
    if force := sizes("N"):
        view.force(sizes.stated("N"), at, -1, pushes=force < 0)


def _runs(sizes: Sizes) -> str:
    # The two sides of a butt or groove weld are one seam.
    runs = sizes("runs") if sizes("weld") == "fillet" or sizes.given("runs") else None
    return f"{sizes.shown('runs')} × {sizes.shown('length')}" if runs and runs > 1 else sizes.shown("length")
