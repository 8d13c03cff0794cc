"""The welds of a fillet joint as a sketch needs them, and the force along them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...basics.arrays import Array, Floats
from ...explanation.model import JointTrace, WeldTrace
from .along import forces_along
from .sizes import Sizes
from .symbols import Fillet
from .view import Point, View

ORDINATE = 24  # pixels for the greatest force
_HATCH = 5  # pixels between ordinates, at least
_MOST_HATCHED, _MOST_NUMBERED, _MOST_KINDS = 24, 16, 6


@dataclass(frozen=True)
class Weld:
    number: int
    name: str
    sizes: Sizes  # at the point where it is most used
    fillet: Fillet | None  # None if it has no size, or is penetrated
    forces: Floats | None
    governs: bool

    @property
    def greatest(self) -> float:
        """The steps round a ring may miss the point that the rules found."""
        return 0 if self.forces is None else max(float(self.forces.max()), self.sizes("force_resultant"))


class Welds(list[Weld]):
    """Empty under a code that does not tell a joint's welds apart."""

    def __init__(self, joint: JointTrace) -> None:
        super().__init__(_weld(trace, joint.utilisation is not None) for trace in joint.welds)
        self.peak = max((weld.greatest for weld in self), default=0)
        self.hatched = self.ringed = False

    @property
    def room(self) -> float:
        """The pixels that the diagram takes beside a weld."""
        return ORDINATE if self.peak else 0

    @property
    def leading(self) -> Weld | None:
        return max(self, key=lambda weld: weld.governs, default=None)

    def named(self, name: str) -> list[Weld]:
        return [weld for weld in self if weld.name == name]

    def beside(self, view: View, weld: Weld, start: Point, end: Point, out: Point) -> None:
        """The force and number of a straight weld, on its `out` side. It starts at its near end."""
        if weld.forces is not None:
            self.diagram(view, weld, np.linspace(start, end, len(weld.forces)), np.array([out]))
        self.number(view, weld, (start + end) / 2, out)

    def beside_part(self, view: View, weld: Weld, start: float, stop: float, length: float) -> None:
        """Below one segment of a weld that lies along +x from the origin."""
        if weld.forces is not None:
            feet = np.linspace(start, stop, len(weld.forces))
            forces = np.interp(feet, np.linspace(0, length, len(feet)), weld.forces)
            self.diagram(view, replace(weld, forces=forces), feet, np.array([-1j]))

    def diagram(self, view: View, weld: Weld, feet: Array, outwards: Array) -> None:
        if weld.forces is None or not self.peak:
            return
        tips = feet + outwards * weld.forces / self.peak * ORDINATE / view.scale
        view.shape("diagram", *feet, *tips[::-1])
        view.line("hatch", feet[0], *tips, feet[-1])
        steps = len(feet) - 1
        stride = next((n for n in (1, 2, 3, 4, 6, 12) if n * abs(feet[1] - feet[0]) * view.scale >= _HATCH), steps)
        for at in range(stride, steps, stride) if len(self) <= _MOST_HATCHED else ():
            view.line("hatch", feet[at], tips[at])
        self.hatched = True

    def number(self, view: View, weld: Weld, at: Point, out: Point) -> None:
        if 1 < len(self) <= _MOST_NUMBERED:
            view.text(str(weld.number), at, 5 * out, "weld")

    def ring(self, view: View, weld: Weld, at: Point) -> None:
        if weld.governs and weld.forces is not None and self.peak:
            view.circle("critical", at, least=6)
            self.ringed = True

    def ring_on(self, view: View, weld: Weld, start: Point, end: Point) -> None:
        """At the end that governs, or in the middle of one of several welds that is loaded evenly."""
        if (weld.sizes("point_count") or 1) > 1:
            self.ring(view, weld, end if (weld.sizes("half_length") or 0) > 0 else start)
        elif len(self) > 1:
            self.ring(view, weld, 0.75 * start + 0.25 * end)

    def key(self) -> list[str]:
        """What the ring and the hatching mean, and the greatest force on the welds of each kind."""
        if not self.peak or not (leading := self.leading):
            return []
        voice, kinds = leading.sizes.voice, alike(self)
        if not self.hatched:
            return [voice("sketch.force_undrawn", value=leading.sizes.amount(self.peak, "force_resultant"))]
        lines, ring_says_it = [voice("sketch.diagram")], self.ringed and len(kinds) == 1
        for kind in kinds if len(kinds) <= _MOST_KINDS and not ring_says_it else ():
            if forces := [weld.greatest for weld in kind if weld.forces is not None]:
                value = leading.sizes.amount(max(forces), "force_resultant")
                lines.append(voice(_line_of(kind, len(self)), numbers=_numbers(kind), value=value))
        if self.ringed:
            value = leading.sizes.shown("force_resultant")
            said = "sketch.governing" if len(self) > 1 else "sketch.critical"
            lines.append(voice(said, number=leading.number, value=value))
        return lines


def alike(welds: Iterable[Weld]) -> list[list[Weld]]:
    """Those that one symbol stands for."""
    kinds: dict[object, list[Weld]] = {}
    for weld in welds:
        kinds.setdefault((weld.name, weld.fillet), []).append(weld)
    return list(kinds.values())


def _line_of(kind: Sequence[Weld], count: int) -> str:
    if kind[0].name in ("flange", "web", "heel", "toe", "flank", "end", "acute", "obtuse"):
        return f"sketch.force_{kind[0].name}"
    return "sketch.force_all" if len(kind) == count else "sketch.force_some" if kind[1:] else "sketch.force_one"


def _numbers(kind: Sequence[Weld]) -> str:
    numbers = [weld.number for weld in kind]
    unbroken = len(numbers) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1
    return f"{numbers[0]}–{numbers[-1]}" if unbroken else ", ".join(map(str, numbers))


def _weld(trace: WeldTrace, judged: bool) -> Weld:
    sizes = Sizes(trace.row)
    name, leg = sizes("weld_name") or "", sizes.size("weld_leg")
    # About an instantaneous centre the forces are not the elastic ones.
    forces = None if sizes("by_centre") else forces_along(trace.row)
    fillet = Fillet(leg, sizes.size("nominal_throat") if _by_throat(sizes, name) else 0) if leg else None
    return Weld(trace.number, name, sizes, fillet, forces, trace.governs and judged)


def _by_throat(sizes: Sizes, name: str) -> bool:
    """Whether the schedule sized this weld by its throat."""
    if sizes.given("lines") and (sizes("own_throat") or sizes("own_leg")):
        return bool(sizes("own_throat"))
    return sizes.given(f"throat_{name}") or (
        sizes.given("throat") and not sizes.given("leg") and not sizes.given(f"leg_{name}")
    )
