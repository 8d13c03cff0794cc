"""Where a circular weld is most stressed. A straight one always is at an end."""

import numpy as np

from ..basics.arrays import Array, Floats

POINTS = 6
STRESSES = (
    *("even", "to_x", "to_y", "either_to_x", "either_to_y"),
    *("shear_x", "shear_y", "either_shear_x", "either_shear_y", "twist", "either_twist"),
)

_SAMPLES, _REFINEMENTS = 72, 30
_GOLDEN = (5**0.5 - 1) / 2


def ring_point(*columns: Floats) -> dict[str, Array]:
    """The direction of one of six points, by the stresses at the ring's ends along x and y.

    The columns: the point's number; the normal stress at the centre, and its rise to +x and to +y; the same two rises
    of moments with either sign; the shear along x and along y, and the same with either sign; the stress of a torque,
    and of one with either sign. The points are those of the greatest resultant, equivalent stress on a fillet's throat,
    normal stress on that throat, pull, push, and shear along the weld.
    """
    given = [column[:, None] for column in columns]
    step = 2 * np.pi / _SAMPLES
    angles = np.arange(_SAMPLES, dtype=np.float64) * step
    best = angles[_measure(angles[None], *given).argmax(axis=1)][:, None]
    low, high = best - step, best + step
    for _ in range(_REFINEMENTS):
        inner = np.hstack([high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)])
        rises = np.diff(_measure(inner, *given)) > 0
        low, high = np.where(rises, inner[:, :1], low), np.where(rises, high, inner[:, 1:])
    both = np.hstack([best, (low + high) / 2])
    measured = _measure(both, *given)
    found = np.where(measured[:, 1] > measured[:, 0] * (1 + 1e-12 * np.sign(measured[:, 0])), both[:, 1], both[:, 0])
    return {
        name: np.where(np.abs(part) < 1e-12, 0.0, part) for name, part in (("x", np.cos(found)), ("y", np.sin(found)))
    }


def _measure(angles: Floats, point: Floats, *stresses: Floats) -> Floats:
    even, to_x, to_y, any_x, any_y, shear_x, shear_y, either_x, either_y, twist, either_twist = stresses
    x, y = np.cos(angles), np.sin(angles)
    signed, swing = even + to_x * x + to_y * y, np.abs(any_x * x) + np.abs(any_y * y)
    normal = np.abs(signed) + swing
    along = np.abs(shear_y * x - shear_x * y + twist) + np.abs(either_y * x - either_x * y) + np.abs(either_twist)
    across = np.abs(shear_x * x + shear_y * y) + np.abs(either_x * x + either_y * y)
    equivalent = 2 * (normal**2 + normal * across + across**2) + 3 * along**2
    measures = [normal**2 + along**2 + across**2, equivalent, normal + across, signed + swing, swing - signed, along]
    found: Floats = np.select([point == number for number in range(1, POINTS + 1)], measures, measures[0])
    return found
