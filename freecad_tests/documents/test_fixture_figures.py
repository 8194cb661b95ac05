"""The fixtures' figures are the workbench's own output, so here they are worked out by hand.

The inputs are those of `machine.py`, and the ratings are the vendors'. Points are in the carriage frame.
"""

import json
import math

import pytest
from pytest import approx

from ..machines import G, life
from .test_reopening import FIXTURES, SAVED_ON


def stored(name, label):
    check = json.loads((FIXTURES / f"{name}.json").read_text())[label]
    return check["MovingMassKg"], check["LifeKm"], check["StaticSafety"]


@pytest.mark.parametrize("name", SAVED_ON)
def test_the_lift(name):
    """Two MGN12H stand 70 mm apart on an upright rail. C is 3720 N and C0 is 5880 N."""
    slide, blocks = 10 * 40 * 120 * 2.7e-6, 2 * 0.054
    radial, lateral = G * (3 * 60 + slide * 12.5 + blocks * 2.5) / 70, G * 3 * 10 / 70
    load = radial + lateral / 2
    assert stored(name, "Lift check") == approx((slide + blocks, life(load, 3720 / 1.5), 5880 / load))


TOP = 24 - (3.2 + 13) / 2  # The top of a TRH15FN lies this far above its raceway.
PARTS = [
    ((200 * 220 - 16 * math.pi * 2.75**2) * 20 * 7.9e-6, 0, 0, TOP + 10),  # the drilled table
    (80 * 80 * 300 * 7e-6, 60, 60, TOP + 170),  # the column
    (80 * 80 * 300 * 7e-6, 60, -30, TOP + 170),  # the link to it
    (60**3 * 1.2e-6 * 0.4, -60, 30, TOP + 50),  # the cover
    (8, -35, 75, TOP + 65),  # the motor
    (4 * 0.18, 0, 0, 5.5),  # the blocks
]
STOCK, WORKPIECE = (8, 50, 50, TOP + 370), (10, 40, 20, 150)
# Each is a distance, an acceleration, whether it goes forward, and whether the cut from 20 to 120 mm acts.
PHASES = [
    *((20, 10, True, False), (30, 10, True, True), (50, 0, True, True), (20, -10, True, True)),
    *((30, -10, True, False), (50, -10, False, False), (50, 0, False, False), (50, 10, False, False)),
    *((20, 40, True, False), (10, 40, True, True), (30, -40, True, True)),
    *((30, -40, False, False), (30, 40, False, False)),
]


def block_load(x, y, acceleration, is_forward, is_cutting):
    """These are the catalogs' formulas for four blocks at x = ±60 and y = ±80."""
    masses = [*PARTS, STOCK, WORKPIECE] if is_forward else [*PARTS, STOCK]
    down, sideways = (400, 100) if is_cutting else (0, 0)
    down += G * sum(kg for kg, *_ in masses)
    roll = -200 * sideways - sum(kg * G * left for kg, _, left, _ in masses)
    pitch = sum(kg * (G * ahead - acceleration * up) for kg, ahead, _, up in masses)
    yaw = sum(kg * acceleration * left for kg, _, left, _ in masses)
    return abs(down / 4 + pitch / (4 * x) - roll / (4 * y)) + abs(sideways / 4 + yaw / (4 * x))


@pytest.mark.parametrize("name", SAVED_ON)
def test_the_table_axis(name):
    """TRH15FN has C = 1206 kgf and C0 = 2206 kgf. The stop of 50 m/s² may strike in any phase."""
    blocks = [(x, y) for x in (-60, 60) for y in (-80, 80)]
    cubes = max(sum(s * block_load(*block, *state) ** 3 for s, *state in PHASES) for block in blocks)
    mean = (cubes / (2 * 150 + 2 * 60)) ** (1 / 3)
    peak = max(
        block_load(*block, stop, *state) for block in blocks for stop in (-50, 50) for _, _, *state in PHASES
    )
    by_hand = sum(kg for kg, *_ in PARTS), life(mean, 1206 * G / 1.5), 2206 * G / peak
    assert stored(name, "X check") == approx(by_hand)
