"""Moves, loads over part of the stroke, static cases, the drive and carried axes."""

import math

from pytest import approx

from LinearGuideWB.sizing.analysis import ASSUMED_FRICTION, analyse
from LinearGuideWB.sizing.problem import Move, OtherAxis, OtherDuty, Schedule, StaticCase

from .builders import C0, STEADY, C, blocks_at, four_blocks, in_phase, mass, problem, push

ONE = blocks_at((0, 0, 0))
DOWN = push((0, 0, -1000))
G10 = (0, 0, -10000)


def test_trapezoid():
    phases = analyse(problem(ONE, DOWN, moves=(Move("M", 1450, 500, 10000, 10000 / 3, dwell=2),))).phases
    assert [phase.distance for phase in phases] == approx([12.5, 1400, 37.5, 0] * 2)
    assert [phase.duration for phase in phases] == approx([0.05, 2.8, 0.15, 2] * 2)
    assert [phase.end for phase in phases] == approx([12.5, 1412.5, 1450, 1450, 1437.5, 37.5, 0, 0])


def test_a_short_stroke_makes_a_triangle():
    phases = analyse(problem(ONE, DOWN, moves=(Move("M", 100, 5000, 3000, 1000),))).phases
    assert [phase.distance for phase in phases] == approx([25, 75] * 2)
    assert phases[0].end_speed == approx(math.sqrt(2 * 3000 * 25))


def test_weighted_moves_and_a_force_over_part_of_the_stroke():
    moves = Move("Long", 1000, 500), Move("Short", 200, 100, weight=5, start=700)
    cut = push((0, 0, -3000), during="forward", window=(800, 950))
    figures = analyse(problem(ONE, DOWN, cut, moves=moves))
    cutting, total = 150 + 5 * 100, 2000 + 5 * 400
    assert figures.blocks[0].mean_load == approx(
        ((cutting * 4000**3 + (total - cutting) * 1000**3) / total) ** (1 / 3)
    )
    assert figures.timing.hours(1) == approx(1e6 / total * (4 + 5 * 4) / 3600)


def test_a_static_case_counts_for_safety_only():
    cases = (StaticCase("Stop", 50000), StaticCase("Crash", load=push((0, 0, -2000))))
    figures = analyse(problem(four_blocks(), mass(100, 0, 0, 300), gravity=G10, static_cases=cases))
    assert figures.life_km == approx(50 * (C / 1.5 / 250) ** 3)
    assert figures.static_safety == approx(C0 / (250 + 5000 * 300 / 1200))
    assert figures.blocks[1].max_load_phase == "Stop, forward"
    assert in_phase(figures, "Crash, return")[0].peak == approx(750)
    assert figures.drive.peak_force == approx(ASSUMED_FRICTION * 1000)


def test_an_emergency_stop_meets_a_one_way_payload_only_on_its_way():
    payload = mass(100, 0, 0, 300, during="forward")
    figures = analyse(problem(four_blocks(), payload, gravity=G10, static_cases=(StaticCase("Stop", 50000),)))
    assert [block.max_load for block in figures.blocks] == approx([1000, 1500, 1500, 1000])


def test_drive_force_with_friction():
    blocks = four_blocks(seal_friction=5)
    figures = analyse(
        problem(blocks, mass(100, 0, 0, 0), gravity=G10, moves=(Move("M", 1000, 500, 2000, 2000, 1),))
    )
    friction = ASSUMED_FRICTION * 1000 + 20
    squares = (200 + friction) ** 2 * 0.25 + friction**2 * 1.75 + (200 - friction) ** 2 * 0.25
    assert figures.drive.peak_force == approx(200 + friction)
    assert figures.drive.rms_force == approx(math.sqrt(squares / 3.25))


def test_a_vertical_drive_holds_the_weight_through_dwell_and_pause():
    fields = {"gravity": (-10000, 0, 0), "moves": (Move("M", 1000, 500, dwell=3),), "schedule": Schedule(1)}
    assert analyse(problem(four_blocks(), mass(100, 0, 0, 0), **fields)).drive.rms_force == approx(1000)


RAMPED = Move("Cross", 450, 500, 5000, 5000)  # two ramps of 0.1 s, and 0.8 s between them


def cross_axis(move=STEADY, **fields):
    return OtherAxis((0, 1, 0), (OtherDuty("Cross", (move,), **fields),), stroke=300, position=100)


def test_a_carried_axis_is_swept_to_its_worst_end():
    figures = analyse(
        problem(four_blocks(), mass(100, 0, 0, 200, carriers=(0,)), gravity=G10, carried=(cross_axis(),))
    )
    assert figures.as_modelled.life_km == approx(50 * (C / 1.5 / 250) ** 3)
    assert figures.life_km == approx(50 * (C / 1.5 / (250 + 1000 * 200 / 800)) ** 3)
    assert figures.worst_for_life.positions == (300,)


def test_a_carried_axis_adds_its_acceleration():
    carried = (cross_axis(RAMPED),)
    figures = analyse(
        problem(four_blocks(), mass(100, 0, 0, 200, carriers=(0,)), gravity=G10, carried=carried)
    )
    # 500 N sideways at a height of 200 mm: 125 N lateral and ±125 N radial on each block.
    mean = (0.8 * 500**3 + 0.1 * 750**3 + 0.1 * 500**3) ** (1 / 3)
    assert figures.life_km == approx(50 * (C / 1.5 / mean) ** 3)
    assert figures.static_safety == approx(C0 / 750)


def test_an_axis_below_shakes_every_mass():
    base = cross_axis(RAMPED)
    figures = analyse(problem(four_blocks(), mass(100, 0, 0, 200), gravity=G10, bases=(base,)))
    mean = (0.8 * 250**3 + 0.1 * 500**3 + 0.1 * 250**3) ** (1 / 3)
    assert (figures.life_km, figures.static_safety) == approx((50 * (C / 1.5 / mean) ** 3, C0 / 500))


def test_opposite_forces_of_a_carried_axis_do_not_cancel():
    sets = ((push((0, 400, 0), carriers=(0,)),), (push((0, -400, 0), carriers=(0,)),))
    assert analyse(
        problem(four_blocks(), DOWN, carried=(cross_axis(load_sets=sets),))
    ).static_safety == approx(C0 / 350)


def test_an_axis_on_a_carried_axis_moves_with_both():
    carried = cross_axis(), OtherAxis((1, 0, 0), (OtherDuty("Ram", (STEADY,)),), stroke=120)
    figures = analyse(
        problem(four_blocks(), mass(100, 0, 0, 0, carriers=(0, 1)), gravity=G10, carried=carried)
    )
    assert figures.static_safety == approx(C0 / (250 + 250 + 100))
    assert figures.worst_for_safety.positions == (300, 120)
