"""The forces of a delta's arms, against closed forms and a separate calculation in the machine's own axes."""

import math

import numpy as np
import pytest

from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.delta.arms import Arms
from LinearGuideWB.sizing.delta.shared_loads import lacking
from LinearGuideWB.sizing.life import solve
from LinearGuideWB.sizing.loads.sweep import Sweep
from LinearGuideWB.sizing.problem import OWN, Load, Move, StaticCase

from .builders import BLOCK, C0, blocks_at, mass, problem, push

G = 9.80665
# X is up, and Z leads from the first block to the middle. The joints stand 20 mm before the block.
RADIUS, LENGTH, OFFSET, EFFECTOR, WIDTH = 150.0, 300.0, 20.0, 30.0, 48.0
HEIGHT = math.sqrt(LENGTH**2 - RADIUS**2)  # so the arms stand at 60° in the middle
MIDDLE = np.array((-HEIGHT, 0, OFFSET + RADIUS + EFFECTOR))
UP = np.array((1.0, 0, 0))
OUTWARD = [np.array((0, math.sin(turn), -math.cos(turn))) for turn in np.radians((0, 120, 240))]


def joints(step=(0, 0, 0), width=WIDTH):
    upper, lower = [], []
    for outward in OUTWARD:
        sides = np.outer((-width / 2, width / 2), np.cross(UP, outward))
        across = RADIUS * outward - step
        lower.append(MIDDLE + step + EFFECTOR * outward + sides)
        upper.append(lower[-1] + across + UP * math.sqrt(LENGTH**2 - across @ across))
    return np.array(upper), np.array(lower)


def arms_of(step=(0, 0, 0), room=1000.0, width=WIDTH):
    return Arms(*joints(step, width), np.full((3, 2), room))


def tower(*loads, arms=None, **fields):
    fields.setdefault("gravity", (-1000 * G, 0, 0))
    return problem(blocks_at((0, 0, 0)), *loads, arms=arms or arms_of(), **fields)


def peak(posed):
    return analyse(posed).blocks[0].max_load


def test_a_weight_in_the_middle_is_shared_by_six_rods():
    arms, weight = arms_of(), np.array((-60.0, 0, 0))
    wrench = np.concatenate((weight, np.cross(MIDDLE, weight)))
    assert arms.tensions[0] @ wrench == pytest.approx([60 / 6 / math.sin(math.radians(60))] * 6)
    inward = 20 / math.tan(math.radians(60))
    assert arms.transfer[0] @ wrench == pytest.approx((-20, 0, inward, 0, -20 * OFFSET, 0), abs=1e-9)


def test_a_torque_about_the_travel_is_borne_by_the_parallelograms():
    # Each pair gives a couple of f × width, whose part about the travel is that times cos 60°.
    tensions = arms_of().tensions[0] @ (0, 0, 0, 720.0, 0, 0)
    assert abs(tensions) == pytest.approx([720 / (3 * WIDTH * 0.5)] * 6)
    assert tensions.reshape(3, 2).sum(axis=1) == pytest.approx([0] * 3, abs=1e-9)


def test_the_effector_and_the_carriage_are_in_equilibrium_in_every_pose():
    arms, force, couple = arms_of(), np.array((-7.0, 3, 5)), np.array((40.0, -90, 25))
    wrench = np.concatenate((force, np.cross(MIDDLE, force) + couple))
    for pose, tensions, passed in zip(arms.poses, arms.tensions @ wrench, arms.transfer @ wrench):
        upper, lower = (it.reshape(6, 3) for it in joints(pose))
        pulls = (upper - lower) / LENGTH * tensions[:, None]
        assert pulls.sum(axis=0) == pytest.approx(-force)
        assert np.cross(lower - MIDDLE - pose, pulls).sum(axis=0) == pytest.approx(-couple)
        about_block = np.cross(upper[:2] * (0, 1, 1), -pulls[:2]).sum(axis=0)
        assert passed == pytest.approx((*-pulls[:2].sum(axis=0), *about_block), abs=1e-7)


def test_the_width_of_a_parallelogram_does_not_change_the_load_on_its_carriage():
    assert arms_of(width=10).transfer == pytest.approx(arms_of(width=80).transfer, abs=1e-6)


def test_the_work_area_ends_at_an_arm_of_20_degrees_or_at_the_end_of_a_stroke():
    arms = arms_of()
    assert arms.angles[0] == pytest.approx(20, abs=0.2)
    assert arms.reach[0] == pytest.approx(LENGTH * math.cos(math.radians(20)) - RADIUS, abs=0.4)
    heights = arms_of(room=20).arms_at(arms_of(room=20).poses[-24:])[..., 0]
    assert np.ptp(heights, axis=1) == pytest.approx([40] * 24, abs=0.5)


def test_where_it_is_parked_does_not_matter():
    step = np.array((0, 70.0, -45))
    upper, lower = joints(step)
    drop = UP * upper[0, 0, 0]
    parked = Arms(upper - drop, lower - drop, np.full((3, 2), 1000.0))
    moves = (Move("Move", 300, 300, 5000, 5000),)
    there = tower(mass(2, *(MIDDLE + step - drop - 30 * UP), on_effector=True), arms=parked, moves=moves)
    assert peak(there) == pytest.approx(
        peak(tower(mass(2, *(MIDDLE - 30 * UP), on_effector=True), moves=moves))
    )


def test_the_worst_pose_and_direction_are_those_of_a_search_through_all():
    """It has 2 kg under the effector's joints and 0.3 kg on the carriage, and ramps at 8 m/s²."""
    center, on_carriage, worst = np.array((-40.0, 5, 0)), np.array((0, 0, 12.0)), 0.0
    ways = np.random.default_rng(1).normal(size=(1500, 3))
    ways *= 8 / np.linalg.norm(ways, axis=1, keepdims=True)
    for step in (np.array((0, y, z)) for y in range(-200, 201, 8) for z in range(-200, 201, 8)):
        across = [RADIUS * outward - step for outward in OUTWARD]
        if any(
            np.linalg.norm(it) > LENGTH * math.cos(math.radians(20)) or it @ out < 0
            for it, out in zip(across, OUTWARD)
        ):
            continue
        upper, lower = (it.reshape(6, 3) for it in joints(step))
        units, forces = (upper - lower) / LENGTH, -2 * (ways + G * UP)
        matrix = np.hstack((units, np.cross(lower - MIDDLE - step - center, units))).T
        tensions = np.linalg.solve(matrix, -np.hstack((forces, 0 * forces)).T)[:2].T
        own = -0.3 * np.outer(G + ways @ units[0] / units[0, 0], UP)
        force = -tensions @ units[:2] + own
        moment = -tensions @ np.cross(upper[:2] * (0, 1, 1), units[:2]) + np.cross(on_carriage, own)
        ratings = np.array((BLOCK.roll_moment, BLOCK.pitch_moment, BLOCK.yaw_moment))
        worst = max(worst, (abs(force[:, 1:]).sum(axis=1) + abs(moment) @ (C0 / ratings)).max())
    loads = mass(2, *(MIDDLE + center), on_effector=True), mass(0.3, *on_carriage)
    assert peak(tower(*loads, moves=(Move("Move", 300, 1, 8000, 8000),))) == pytest.approx(worst, rel=0.03)


def test_a_tool_of_any_direction_is_as_bad_as_its_worst_fixed_one():
    point, weightless = tuple(MIDDLE - 50 * UP), {"gravity": (0, 0, 0)}
    free = peak(tower(Load("Tool", point, spans=((0, 100, 0), (0, 0, 100)), on_effector=True), **weightless))
    turns = np.radians(range(0, 180, 6))
    fixed = (push((0, 100 * math.cos(it), 100 * math.sin(it)), point, on_effector=True) for it in turns)
    assert free == pytest.approx(max(peak(tower(it, **weightless)) for it in fixed), rel=2e-3)


def test_a_swinging_arm_accelerates_the_carriage_at_a_steady_speed():
    posed = tower(mass(1, 0, 0, 10), arms=arms_of(room=0), gravity=(0, 0, 0), moves=(Move("Move", 300, 600),))
    pitch = 10 * 0.6**2 / (0.3 * math.sin(math.radians(60)) ** 3)
    assert peak(posed) == pytest.approx(pitch * C0 / BLOCK.pitch_moment)


def test_a_static_mass_and_a_higher_block_act_through_the_arms():
    case = StaticCase("Lean", 0.0, mass(3, *MIDDLE, on_effector=True))
    posed = tower(arms=arms_of(room=0), static_cases=(case,), shifts=((OWN, (0, 0, 5)),))
    assert peak(posed) == pytest.approx(G / math.sqrt(3) + G * (OFFSET + 5) * C0 / BLOCK.pitch_moment)


def test_the_loads_that_a_report_lists_add_up_to_the_resultant():
    loads = (
        mass(2, *(MIDDLE + 9), on_effector=True),
        mass(1, 0, 3, 9),
        mass(1, *MIDDLE, on_effector=True, during="return"),
    )
    posed = tower(*loads, moves=(Move("Move", 300, 300, 5000, 5000),))
    cases, state, total = Sweep(posed).in_full(), (20, 0, 3), np.zeros(6)
    solution = solve([posed], cases)
    for load, point, field in solution.acting(cases, state, 0):
        force = load.mass * field / 1000 + load.force
        total += (*force, *(np.cross(point, force) + load.moment))
    assert total == pytest.approx(np.concatenate([it[state] for it in solution.resultants(posed, cases, 0)]))


def test_a_load_that_each_check_has_counts_once():
    one, two = mass(1, 0, 0, 0), mass(2, 0, 0, 0)
    others = [(loads, lambda load: load) for loads in ([one, two], [two, one, one])]
    assert lacking([mass(1, 5, 5, 5)], others) == ([two, one], [])


def test_the_hours_count_the_longer_way_of_the_carriage():
    """With an arm 20° from flat, the carriage goes up to 1 / sin 20° times as far as the effector."""
    plain = analyse(problem(blocks_at((0, 0, 0)), mass(1, 0, 0, 0))).timing
    geared = analyse(tower(mass(1, 0, 0, 0))).timing
    assert plain.hours(100) / geared.hours(100) == pytest.approx(1 / math.sin(math.radians(20)), rel=0.01)
