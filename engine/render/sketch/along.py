"""The force all along a weld. The rules check a few points of it; their own formulas give it between those."""

from functools import lru_cache

import numpy as np

from ...basics.arrays import Array, Floats
from ...evaluation.expressions import Expressions
from ...explanation.row import Row
from ...language import tree
from ...library.model import Code

_FORCE = "force_resultant"
_PLACE = ("half_length", "ring_x", "ring_y")  # the values by which the rules say where on a weld a point is
_STEPS = 24


def forces_along(row: Row) -> Floats | None:
    """At even steps from the weld's near end to its far end, or anticlockwise round a ring from +x."""
    length, force = row.value("weld_length"), row.value(_FORCE)
    if length == 0 or force is None:
        return None
    if length is None:  # a girder's weld needs none
        return np.full(_STEPS + 1, force)
    turns = np.linspace(0, 2 * np.pi, 2 * _STEPS + 1)
    places = (
        {"ring_x": np.cos(turns), "ring_y": np.sin(turns)}
        if row.value("weld_radius")
        else {"half_length": np.linspace(-length / 2, length / 2, _STEPS + 1)}
    )
    forces = _Moved(row, places).value(_FORCE) + np.zeros(len(next(iter(places.values()))))
    return forces if np.isfinite(forces).all() else None


class _Moved(Expressions):
    """The arithmetic of a row, with its point moved to other places."""

    def __init__(self, row: Row, places: dict[str, Array]) -> None:
        super().__init__(row.code, row.evaluation.columns, row.evaluation.value)
        self._row, self._places, self._moving = row, places, _moving(row.code)

    def __call__(self, node: tree.Node) -> Array:
        if isinstance(node, tree.Name):
            return self.value(node.name)
        if isinstance(node, tree.Arithmetic | tree.Negative | tree.Call) and not self._moving.isdisjoint(node.names):
            return super().__call__(node)
        return np.array([self._row.value(node)], dtype=float)

    def value(self, name: str) -> Array:
        if name in self._places:
            return self._places[name]
        holding = self._row.holding(name) if name in self._moving else []
        if holding and holding[0].formula:
            return self(holding[0].formula)
        return np.array([self._row.value(name)], dtype=float)


@lru_cache(maxsize=32)
def _moving(code: Code) -> frozenset[str]:
    found = set(_PLACE)
    for name, quantity in code.quantities.items():
        if not found.isdisjoint(quantity.uses):
            found.add(name)
    return frozenset(found)
