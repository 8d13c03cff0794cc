"""The force per length, against closed forms."""

import numpy as np
import pytest
from geometry.calls import call, force, group, shape

B, H, MOMENT, SHEAR = 120, 200, 5e6, 4e4
CHANNEL = shape("c", B, H)


def test_the_axes_are_right_handed():
    box = shape("box", B, H)
    pulled = force(box, fz=SHEAR, mx=MOMENT, my=MOMENT)
    twisted = force(box, fx=SHEAR, fy=SHEAR, mz=MOMENT)
    assert (pulled["x"], pulled["y"], twisted["x"], twisted["y"]) == (0, H, B, 0)


def test_a_circle_under_every_load():
    radius, found = H / 2, force(shape("circle", 0, H), fx=3e4, fy=4e4, mz=MOMENT)
    assert found["peak"] == pytest.approx(5e4 / (np.pi * H) + MOMENT / (2 * np.pi * radius**2), rel=1e-12)
    assert (found["x"], found["y"]) == pytest.approx((80, -60), abs=1e-3)
    pull = call("group_bending", shape("circle", 0, H), -SHEAR, 3e6, 4e6)["pull"]
    assert pull == pytest.approx(5e6 / (np.pi * radius**2) - SHEAR / (np.pi * H), rel=1e-12)


def test_a_group_pressed_all_over_has_no_pull():
    assert call("group_bending", CHANNEL, -1e6, 1e6, 0) == {"pull": 0, "carried": True}


@pytest.mark.parametrize("lines", [group((0, 0, 60, 80)), group((0, 0, 30, 40), (45, 60, 60, 80))])
def test_a_straight_group_cannot_be_bent_about_itself(lines):
    assert call("group_bending", lines, 0, 8e5, -6e5)["carried"]
    assert not call("group_bending", lines, 0, 8e5, -5.99e5)["carried"]
    assert np.isnan(list(force(lines, mx=6e5, my=8e5).values())).all()


def test_a_single_line_bends_in_its_strong_direction():
    assert force(group((0, 0, 60, 80)), mx=8e5, my=-6e5)["peak"] == pytest.approx(6 * 1e6 / 100**2)


def test_axial_method():
    expected = np.hypot(MOMENT * H / 2 / (H**3 / 12 + B * H**2 / 2), SHEAR / (H + 2 * B))
    assert force(CHANNEL, fy=SHEAR, mz=MOMENT, method="axial")["peak"] == pytest.approx(expected)
    assert np.isnan(force(group((0, 0, 100, 0)), mz=MOMENT, method="axial")["peak"])


@pytest.mark.parametrize("lines", [CHANNEL, group((0, 0, 160, 120), (0, 0, -72, 96), (88, 216, 160, 120))])
def test_split_method_in_any_position(lines):
    assert force(lines, mz=MOMENT, method="split", leg=8)["peak"] == pytest.approx(MOMENT / (B * (H + 8) + H**2 / 6))


@pytest.mark.parametrize(
    ("lines", "fx", "fy", "peak"),
    [
        (CHANNEL, 0, SHEAR, SHEAR / H),
        (CHANNEL, SHEAR, 0, SHEAR / (2 * B)),
        (shape("two-lines", B, H), 3e4, 4e4, 5e4 / (2 * H)),
        (shape("circle", 0, H), 0, SHEAR, 2 * SHEAR / (np.pi * H)),
    ],
)
def test_shear_on_parallel_welds(lines, fx, fy, peak):
    assert force(lines, fx, fy, parallel=True)["peak"] == pytest.approx(peak)


@pytest.mark.parametrize(
    ("loads", "weights", "factor"),
    [
        ((0, 1, 0), (1, 3, 3), np.sqrt(3)),
        ((1, 0, 0), (1, 3, 3), np.sqrt(2)),
        ((0, 0, 1), (1, 0, 0), np.sqrt(0.5)),
        ((1, 0, 1), (1, 3, 3), np.sqrt(6)),
        ((-1, 0, 1), (1, 3, 3), np.sqrt(6)),
        ((-1, 0, 1), (1, 0, 0), np.sqrt(2)),
    ],
)
def test_stress_on_the_throat_takes_the_worse_side(loads, weights, factor):
    found = call("group_throat_force", shape("line", 0, H), *np.multiply(loads, SHEAR), 0, 0, 0, *weights)
    assert found["peak"] == pytest.approx(factor * SHEAR / H)
