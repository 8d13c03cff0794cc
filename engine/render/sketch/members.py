"""A member whose welds run along it: its end on a gusset, or a girder."""

from .outlines import Outline, outline_of
from .plans import pull
from .sections import lap_section
from .sizes import Sizes
from .symbols import mark
from .view import Point, View
from .welds import Weld, Welds, alike


def end_section(sizes: Sizes, welds: Welds) -> View | None:
    """Across the member and its gusset, which lies level; a heel is on the left."""
    outline, t2 = outline_of(sizes), sizes.size("t2")
    if outline is None:
        return lap_section(sizes, welds) if sizes("is_flanked") else None
    if not t2:
        return None
    contour = _laid(outline, bool(sizes("on_its_short_leg")), t2)
    half, top = max(point.real for point in contour), max(point.imag for point in contour)
    leg = min(max((weld.fillet.leg for weld in welds if weld.fillet), default=0), half)
    reach, faces = 1.3 * half + 1.5 * leg, (1, -1) if sizes("sides") == 2 else (1,)
    extent = [-reach + 1j * max(top, t2 / 2 + leg), reach - 1j * (top if len(faces) == 2 else t2 / 2)]
    view = View(sizes.voice("sketch.member", name=sizes.section()), extent, (170, 95))
    if outline.is_tube:
        outline.draw(view, 1j)
    else:
        for face in faces:
            view.shape("first", *(complex(point.real, face * point.imag) for point in contour))
    view.plate("second", -reach - 0.5j * t2, reach + 0.5j * t2, "lr")
    for weld, side in zip(welds, (-1, 1), strict=False):
        size = min(weld.fillet.leg, leg) if weld.fillet else 0
        for face in faces if size else ():
            root = complex(side * half, face * t2 / 2)
            view.shape("weld", root, root + side * size, root + 1j * face * size)
    view.dimension(sizes.stated("t2"), reach + 0.5j * t2, reach - 0.5j * t2)
    return view


def _laid(outline: Outline, on_short_leg: bool, t2: float) -> list[Point]:
    """The outer contour, on the gusset's upper face; that of a tube is slotted over it."""
    points = outline.outer()
    if outline.is_tube:
        return [point * 1j for point in points]
    if not on_short_leg:
        points = [complex(point.imag, point.real) for point in points]
    across = [point.real for point in points]
    foot = complex((min(across) + max(across)) / 2, min(point.imag for point in points))
    return [point - foot + 0.5j * t2 for point in points]


def end_elevation(sizes: Sizes, welds: Welds) -> View | None:
    """The member comes from the left, with a heel uppermost."""
    flanks, ends = [weld for weld in welds if weld.name != "end"], welds.named("end")
    lengths = [weld.sizes.size("whole_length") or sizes.size(f"length_{weld.name}_required") for weld in flanks]
    if len(lengths) != 2 or not all(lengths):
        return None
    longest, end = max(lengths), ends[0].sizes.size("whole_length") if ends else 0
    width = (sizes("width_stated") and sizes.size("member_width")) or end or 0.4 * longest
    left, right, margin = -1.3 * longest, 0.2 * max(longest, width), 0.35 * width
    view = View(sizes.voice("sketch.elevation"), [left - 1j * margin, right + 1j * (width + margin)], (175, 105))
    view.plate("second", -1.08 * longest - 1j * margin, right + 1j * (width + margin), "r")
    view.plate("first", left, 1j * width, "l")
    _walls(view, sizes, left, width)
    lines: list[tuple[Weld, Point, Point, Point]] = [
        (weld, edge, edge - length, out)
        for weld, length, edge, out in zip(flanks, lengths, (1j * width, 0), (1j, -1j), strict=True)
    ]
    lines += [(weld, 0.5j * (width - end), 0.5j * (width + end), 1) for weld in ends if end]
    for weld, start, stop, out in lines:
        view.line("run", start, stop)
        welds.beside(view, weld, start, stop, out)
        welds.ring_on(view, weld, start, stop)
    gap = max(margin * view.scale, welds.room) + 9
    for weld, start, stop, out in lines:
        text = ("" if weld.sizes.size("whole_length") else "≥ ") + sizes.length(abs(stop - start))
        if weld.name == "end":
            view.dimension(text, stop, start, max(right * view.scale, welds.room) + 12)
        elif weld.name != "flank":
            view.dimension(sizes.voice(f"sketch.{weld.name}", value=text), stop, start, out.imag * gap)
        elif out == 1j:
            view.dimension(text, stop, start, gap)
    pull(view, sizes, left + 1j * width * (sizes("heel_share") or 0.5 if sizes("is_angles") else 0.5))
    marked = {kind[0].number for kind in alike(welds)}
    for weld, start, stop, out in lines:
        if weld.number in marked:
            target = 0.9 * start + 0.1 * stop
            x = (right - target.real) * view.scale + 14 + 12 * bool(ends)
            mark(view, sizes, weld.fillet, target, complex(x, -8 if out == 1 else out.imag * gap))
    return view


def _walls(view: View, sizes: Sizes, left: float, width: float) -> None:
    """The walls that stand out from the gusset, and the axis of a tube."""
    if not (outline := outline_of(sizes)):
        return
    heights = {"angle": [width - outline.flange], "channel": [outline.flange, width - outline.flange]}
    for height in heights.get(outline.form, ()):
        view.line("thin", left + 1j * height, 1j * height)
    if outline.is_tube:
        view.line("axis", left + 0.5j * width, 0.5j * width)


def girder_section(sizes: Sizes, welds: Welds) -> View | None:
    outline, fillet = outline_of(sizes), welds[0].fillet if welds else None
    if not (outline and fillet and sizes("joint") == "flange" and outline.form == "i" and sizes("sides") in (1, 2)):
        return None
    corner = complex(outline.b, outline.h) / 2
    view = View(sizes.voice("sketch.member", name=sizes.section()), [-corner, corner], (150, 150))
    outline.draw(view)
    leg, root = min(max(fillet.leg, 4 / view.scale), outline.b), complex(outline.web / 2, corner.imag - outline.flange)
    for x in (1, -1)[: int(sizes("sides"))]:
        for y in (1, -1):
            at = complex(x * root.real, y * root.imag)
            view.shape("weld", at, at + x * leg, at - 1j * y * leg)
    view.dimension(sizes.length(outline.b), -corner, corner.conjugate(), -12)
    view.dimension(sizes.length(outline.h), -corner, -corner.conjugate(), 12)
    offset = complex(corner.real * view.scale + 10, -30)
    mark(view, sizes, fillet, root + leg * (0.5 - 0.5j), offset, both_sides=sizes("sides") == 2)
    return view
