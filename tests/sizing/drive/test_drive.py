"""The drive's formulas against THK's printed examples, and against closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.sizing.drive.axial_loads import DriveSweep
from LinearGuideWB.sizing.drive.components import SERVO, STEPPER, Belt, Drivetrain, Motor, Screw
from LinearGuideWB.sizing.drive.screw_table import find_screw, screw_rows
from LinearGuideWB.sizing.loads import sweep
from LinearGuideWB.sizing.problem import Factors, Load, Move, OtherAxis, OtherDuty, Schedule, StaticCase

from ...drive_examples import BELT_EXAMPLE, GRAVITY, SCREW_EXAMPLES
from ..builders import mass, push
from .examples import axis, figures_of, worked_belt, worked_screw

SCREW = Screw(10, 20, 17, 10000, 20000, 1000, 1100, "fixed, supported")
SCREW_INERTIA = math.pi / 32 * 7850 * 0.02**4 * 1.1  # kg·m²
RADIUS = 0.01 / (2 * math.pi)  # m
MOTOR = Motor(SERVO, 100, 6000, 2000, 3000)
TRAIN = Drivetrain(SCREW, MOTOR)
RAMPED = (Move("Move", 1000, 500, 2000, 2000),)


def life(load):
    return (10000 / 1.5 / load) ** 3 * 10


@pytest.mark.parametrize("example", SCREW_EXAMPLES, ids=lambda example: example.name)
def test_thks_printed_figures(example):
    got = worked_screw(example)
    for name, printed in example.printed.items():
        assert got[name] == approx(printed.value, rel=printed.share), name


def test_both_flanks_count_together_and_the_peak_gives_the_static_safety():
    level, upright = map(worked_screw, SCREW_EXAMPLES)
    assert level["life of both flanks"] == approx(164000 * 2**-0.9, rel=0.005)
    assert upright["life of both flanks"] == approx(23400, rel=0.005)
    assert (level["static safety"], upright["static safety"]) == approx((13600 / 550, 25200 / 585), rel=0.005)


def test_the_belt_example():
    got = worked_belt(BELT_EXAMPLE)
    for name, expected in BELT_EXAMPLE.expected.items():
        assert got[name] == approx(expected.value, rel=expected.share), name


@pytest.mark.parametrize(
    "ends, k, factor",
    [("fixed, free", 0.25, 3.4), ("supported, supported", 1, 9.7), ("fixed, supported", 2, 15.1)]
    + [("fixed, fixed", 4, 21.9)],
)
def test_the_ends_set_buckling_and_critical_speed(ends, k, factor):
    got = figures_of(axis(push((100, 0, 0))), Drivetrain(replace(SCREW, ends=ends))).screw
    # Half of Euler's load is k π³ E d⁴ / 128 L², and π³ E / 128 is nearly 5 × 10⁴ MPa.
    assert got.buckling_load == approx(k * 5e4 * 17**4 / 1000**2, rel=0.003)
    assert (got.critical_speed, got.dn_speed) == approx((factor * 170, 2500))


def test_a_preload_wears_both_flanks_until_the_force_lifts_one():
    train = Drivetrain(replace(SCREW, preload=300))
    loaded = 300 * (1 + 400 / 849) ** 1.5
    assert figures_of(axis(push((-400, 0, 0))), train).screw.mean_loads == approx((loaded, loaded - 400))
    assert figures_of(axis(push((900, 0, 0))), train).screw.mean_loads == approx((0, 900), abs=1e-6)


def test_reliability_shortens_the_life():
    posed = axis(push((500, 0, 0)), factors=Factors(reliability_percent=99))
    assert figures_of(posed, TRAIN).screw.life_km == approx(0.25 * life(500), rel=1e-6)


def test_a_tool_takes_its_worst_direction_for_its_share_of_the_distance():
    tool = Load("Tool", (0, 0, 0), spans=tuple(map(tuple, 200 * np.eye(3))), share=0.5)
    got = figures_of(axis(mass(50, 0, 0, 0), tool, is_vertical=True), TRAIN)
    weight = 50 * GRAVITY
    assert got.screw.life_km == approx(life((((weight + 200) ** 3 + weight**3) / 2) ** (1 / 3)), rel=1e-6)
    assert got.motor.peak_torque == approx(1000 * (weight + 200) * RADIUS / 0.9)
    level = figures_of(axis(replace(tool, share=1), drag=1), TRAIN)
    assert level.screw.life_km == approx(life(((201**3 + 199**3) / 2) ** (1 / 3)), rel=1e-6)


def test_a_static_case_counts_for_the_screws_strength_alone():
    posed = axis(mass(50, 0, 0, 0), moves=RAMPED)
    usual, stopped = (
        figures_of(it, TRAIN) for it in (posed, replace(posed, static_cases=(StaticCase("Stop", 40000),)))
    )
    assert (usual.screw.static_safety, stopped.screw.static_safety) == approx((200, 10))
    assert stopped.screw.life_km == approx(usual.screw.life_km)
    assert stopped.motor[:-1] == approx(usual.motor[:-1])


def test_a_payload_counts_where_it_rides_and_a_pause_holds_it():
    loads = mass(20, 0, 0, 0), mass(30, 0, 0, 0, during="forward")
    got = figures_of(axis(*loads, is_vertical=True, schedule=Schedule(6)), TRAIN).motor
    up, down = (1000 * kg * GRAVITY * RADIUS / 0.9 for kg in (50, 20))
    assert got.rms_torque == approx(math.sqrt((2 * up**2 + 2 * down**2 + 6 * up**2) / 10))
    assert got.load_inertia == approx(1e6 * (50 * RADIUS**2 + SCREW_INERTIA))


@pytest.mark.parametrize("is_shared, turned", [(False, 1), (True, 2)])
def test_two_screws_behind_gears(is_shared, turned):
    motor = replace(MOTOR, gear_ratio=2, coupling_inertia=30, idle_torque=50, is_shared=is_shared)
    got = figures_of(axis(mass(100, 0, 0, 0), drag=40, moves=RAMPED), Drivetrain(SCREW, motor, 2))
    r = RADIUS / 2
    inertia = turned * (50 * r**2 + SCREW_INERTIA / 4) + 30e-6
    assert got.screw.peak_force == approx(120)
    assert (got.motor.speed, got.motor.inertia_ratio) == approx((6000, inertia / 1e-4))
    assert got.motor.peak_torque / 1000 == approx(turned * 20 * r / 0.9 + 0.05 + (inertia + 1e-4) * 2 / r)


def test_a_belts_limits_and_a_steppers_half_torque():
    belt = Belt(5, 30, 500, 20, pretension=100, mass=2)
    train = Drivetrain(belt, Motor(STEPPER, 100, 4000, None, 300))
    got = figures_of(axis(mass(38, 0, 0, 0), moves=RAMPED), train).margins
    r = 0.15 / (2 * math.pi)
    assert got == approx(
        {
            "belt tension": 500 / 220,
            "belt pull on the teeth": 20 * 12 / 120,
            "belt pretension": 100 / 120,
            "motor peak torque": 2 / ((40 * r**2 + 1e-4) * 2 / r),
            "motor speed": 300 / 200,
        }
    )


@pytest.mark.parametrize("seed", range(4))
def test_the_search_among_carried_axes_finds_the_worst_of_all_their_states(seed, monkeypatch):
    random = np.random.default_rng(seed)

    def carried(number):
        def load():
            point, force = tuple(random.uniform(-300, 300, 3)), tuple(random.uniform(-300, 300, 3))
            return Load("Load", point, random.uniform(0, 30), force, carriers=tuple(range(number + 1)))

        moves = (Move("Move", 300, 400, 5000, 5000),)
        duty = OtherDuty("Upper", moves, load_sets=((load(),), (load(),), ()))
        return OtherAxis(((0, 1, 0), (1, 0, 0), (0, 0, 1))[number], (duty,), 300, 100)

    loads = mass(20, 0, 0, 50), mass(15, 0, 0, 90, carriers=(0, 1))
    posed = axis(*loads, friction=0.003, moves=RAMPED, carried=tuple(map(carried, range(3))))
    assert not DriveSweep(posed).is_complete
    searched = figures_of(posed, TRAIN).margins
    monkeypatch.setattr(sweep, "_FEW_COMBINATIONS", 10**6)
    assert searched == approx(figures_of(posed, TRAIN).margins, rel=0.01)


def test_the_screw_table():
    rows = screw_rows()
    assert len({row.name for row in rows}) == 35
    assert all(0.7 < row.figures["root_diameter"] / row.figures["diameter"] < 1 for row in rows)
    assert all(find_screw(row.name) is row and " p. " in row.source for row in rows)
    row = find_screw("r16 05 t3")
    assert tuple(row.figures.values()) == (5, 16, 12.9, 6500, 11700, 70000)
    assert "root diameter is ours" in find_screw("VFI1605").source
    for name in ("SFU1605", "R16", "", 1605):
        with pytest.raises(LinearGuideError, match="type the figures"):
            find_screw(name)
