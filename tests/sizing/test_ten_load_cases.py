"""The ten load cases that the catalogs tabulate, in closed form, with signs from equilibrium.

Blocks 1 to 4 stand at (-x, +y), (+x, +y), (+x, -y) and (-x, -y). Radial load is positive toward the rail.
"""

import math

import numpy as np
import pytest
from pytest import approx

from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.problem import Move

from .builders import four_blocks, in_phase, mass, problem, push

L0, L1 = 600, 400  # block span, rail span
M, G = 100, 9.8
W = M * G
FRONT, LEFT = np.array([-1, 1, 1, -1]), np.array([1, 1, -1, -1])
EVEN = np.ones(4)
RAMPED = (Move("Move", 1000, 500, 4000, 2000),)


def assert_loads(load, gravity, radial, lateral, phase="forward, constant speed", **fields):
    figures = analyse(problem(four_blocks(L0, L1), load, gravity=tuple(1000 * g for g in gravity), **fields))
    loads = in_phase(figures, phase)
    assert [each.radial for each in loads] == approx(list(radial), abs=1e-9)
    assert [each.lateral for each in loads] == approx(list(lateral), abs=1e-9)
    assert [each.peak for each in loads] == approx(list(np.abs(radial) + np.abs(lateral)), abs=1e-9)


@pytest.mark.parametrize("x, y", [(120, -50), (500, 350)], ids=["1 horizontal", "2 overhung"])
def test_horizontal(x, y):
    radial = W / 4 + FRONT * W * x / (2 * L0) + LEFT * W * y / (2 * L1)
    assert_loads(mass(M, x, y, 90), (0, 0, -G), radial, 0 * EVEN)


def test_3_vertical():
    assert_loads(mass(M, 30, 50, 150), (-G, 0, 0), -FRONT * W * 150 / (2 * L0), FRONT * W * 50 / (2 * L0))


def test_4_on_a_wall():
    lateral = -W / 4 - FRONT * W * 120 / (2 * L0)
    assert_loads(mass(M, 120, 30, 150), (0, -G, 0), -LEFT * W * 150 / (2 * L1), lateral)


def test_5_rail_moves():
    reach = 450
    moves = (Move("Move", 2 * reach, 500),)
    fields = {"moves": moves, "rail_moves": True, "position": reach, "gravity": (0, 0, -1000 * G)}
    figures = analyse(problem(four_blocks(L0, L1), mass(M, 0, 0, 50), **fields))
    high, low = W / 4 + W * reach / (2 * L0), W / 4 - W * reach / (2 * L0)
    # The mean of |P|³ along a straight line from a negative `low` to `high`.
    mean = ((high**4 + low**4) / (4 * (high - low))) ** (1 / 3)
    assert [block.max_load for block in figures.blocks] == approx([high] * 4)
    assert [block.mean_load for block in figures.blocks] == approx([mean] * 4, rel=1e-4)


def test_6_tilted_sideways():
    sin, cos = math.sin(0.5), math.cos(0.5)
    radial = W * cos * (1 / 4 + FRONT * 120 / (2 * L0) + LEFT * 50 / (2 * L1)) + LEFT * W * sin * 150 / (
        2 * L1
    )
    lateral = W * sin * (1 / 4 + FRONT * 120 / (2 * L0))
    assert_loads(mass(M, 120, 50, 150), (0, G * sin, -G * cos), radial, lateral)


def test_7_tilted_lengthways():
    sin, cos = math.sin(0.5), math.cos(0.5)
    radial = W * cos * (1 / 4 + FRONT * 120 / (2 * L0) + LEFT * 50 / (2 * L1)) + FRONT * W * sin * 150 / (
        2 * L0
    )
    assert_loads(mass(M, 120, 50, 150), (G * sin, 0, -G * cos), radial, -FRONT * W * sin * 50 / (2 * L0))


PHASES = [
    ("forward, accelerating", 4),
    ("forward, braking", -2),
    ("return, accelerating", -4),
    ("return, braking", 2),
]


@pytest.mark.parametrize("phase, a", PHASES)
def test_8_horizontal_with_inertia(phase, a):
    radial = W / 4 + LEFT * W * 50 / (2 * L1) - FRONT * M * a * 150 / (2 * L0)
    assert_loads(mass(M, 0, 50, 150), (0, 0, -G), radial, FRONT * M * a * 50 / (2 * L0), phase, moves=RAMPED)


@pytest.mark.parametrize("phase, a", PHASES)
def test_9_vertical_with_inertia(phase, a):
    pull = M * (G + a) / (2 * L0)
    assert_loads(mass(M, 0, 50, 150), (-G, 0, 0), -FRONT * pull * 150, FRONT * pull * 50, phase, moves=RAMPED)


def test_10_external_forces():
    q, point, down = 1000, (120, 50, 150), (0, 0, -G)
    assert_loads(push((q, 0, 0), point), down, FRONT * q * 150 / (2 * L0), -FRONT * q * 50 / (2 * L0))
    assert_loads(push((0, 0, -q), (120, 0, 150)), down, q / 4 + FRONT * q * 120 / (2 * L0), 0 * EVEN)
    assert_loads(push((0, q, 0), point), down, LEFT * q * 150 / (2 * L1), q / 4 + FRONT * q * 120 / (2 * L0))


def test_a_drive_on_the_line_of_the_mass_leaves_no_moment():
    assert_loads(mass(M, 0, 50, 150), (-G, 0, 0), 0 * EVEN, 0 * EVEN, drive=(50, 150))
