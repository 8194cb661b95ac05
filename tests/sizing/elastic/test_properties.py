"""What must hold for any layout and load, tried on seeded random ones."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from LinearGuideWB.catalog import library
from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.sizing.elastic import solver
from LinearGuideWB.sizing.elastic.carriage import coupling_of
from LinearGuideWB.sizing.elastic.demands import Demand, judge
from LinearGuideWB.sizing.elastic.estimate import estimate

from ..builders import mass
from .rigs import CORNERS, bare, errors, member, mounting, rig

SEEDS = range(40)
X = np.array([1.0, 0, 0])


def vector(dice, reach):
    return tuple(dice.uniform(-reach, reach) for _ in range(3))


def random_axis(dice, **fields):
    centers, ups = [], []
    for rail in range(dice.randint(1, 3)):
        y, z = rail * 150 + dice.uniform(0, 60), dice.uniform(-40, 40)
        angle = dice.choice([0, 0, math.pi, math.pi / 2, dice.uniform(0, 6)])
        for block in range(dice.randint(1, 3)):
            centers.append((block * 200 + dice.uniform(0, 60), y, z))
            ups.append((0, math.sin(angle), math.cos(angle)))
    centers = [tuple(center) for center in np.array(centers) - np.mean(centers, axis=0)]
    kinds = [{}, {"preload": 0.05}, {"stiffness": 400}]
    kinds.append({"guide": bare(library.find("RGH25CA")), "preload": 0.08, "stiffness": 900})
    loads = [mass(dice.uniform(1, 20), *vector(dice, 100)) for _ in range(4)]
    given = {"ups": ups, "drive": vector(dice, 50)[:2], "gravity": vector(dice, 9000), **dice.choice(kinds)}
    return member(centers, *loads, **{**given, "rail_moves": dice.random() < 0.3, **fields})


def settled(axis, loads):
    springs = solver.springs_of([axis.laws()], coupling_of([axis.problem]))
    return springs, solver.settle(springs, np.array([loads], dtype=float))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_blocks_hold_the_load_in_equilibrium(seed):
    dice = random.Random(seed)
    axis = random_axis(dice)
    sizes = 10.0 ** np.arange(-4, 6)
    loads = [[dice.uniform(-size, size) * lever for lever in (1, 1, 50, 50, 50)] for size in sizes]
    springs, found = settled(axis, loads)
    assert found.is_settled.all()
    side = -1 if axis.problem.rail_moves else 1
    for size, load, taken in zip(sizes, loads, side * solver.block_forces(springs, found.strain)[0]):
        force, moment = np.zeros(3), np.zeros(3)
        for block, law, (lateral, radial, *moments) in zip(axis.problem.blocks, axis.laws(), taken):
            frame = np.array([X, np.cross(block.up, X), block.up])
            own = lateral * frame[1] + radial * frame[2]
            force += own
            moment += np.cross(block.center, own) + (np.array(moments) * law.arms) @ frame
        assert [*force[1:], *moment / 50] == approx(
            [*load[:2], *np.array(load[2:]) / 50], abs=1e-6 * size + 1e-6
        )


@pytest.mark.parametrize("seed", SEEDS)
def test_the_stiffness_matrix_is_symmetric_positive_and_the_slope_of_the_load(seed):
    dice = random.Random(seed)
    load = np.array([dice.uniform(-500, 500) * lever for lever in (1, 1, 50, 50, 50)])
    steps = np.diag([0.01, 0.01, 0.1, 0.1, 0.1])
    springs, found = settled(random_axis(dice), [load, *(load + steps), *(load - steps)])
    tangent, basis = found.tangent[0, 0], springs.basis[0]
    assert tangent == approx(tangent.T) and np.linalg.eigvalsh(tangent).min() > 0
    by_differences = (found.displacement[0, 1:6] - found.displacement[0, 6:]) / (
        2 * steps.diagonal()[:, None]
    )
    flexibility = basis @ np.linalg.inv(tangent) @ basis.T
    scale = np.sqrt(np.outer(flexibility.diagonal(), flexibility.diagonal()))
    assert by_differences / scale == approx(flexibility / scale, abs=5e-3)


@pytest.mark.parametrize("seed", SEEDS)
def test_nothing_changes_when_the_carriage_frame_is_turned(seed):
    dice = random.Random(seed)
    axis, point, force = random_axis(dice, rail_moves=False), vector(dice, 300), vector(dice, 500)
    cos, sin = math.cos(angle := dice.uniform(0, 6)), math.sin(angle)
    turn = np.array([[1, 0, 0], [0, cos, -sin], [0, sin, cos]]) @ np.diag(
        dice.choice([(1, 1, 1), (-1, -1, 1)])
    )

    def turned(given):
        return tuple(turn @ given)

    posed = axis.problem
    other = replace(
        posed,
        blocks=tuple(replace(it, center=turned(it.center), up=turned(it.up)) for it in posed.blocks),
        loads=tuple(replace(it, point=turned(it.point)) for it in posed.loads),
        gravity=turned(posed.gravity),
        drive=turned((0, *posed.drive))[1:],
    )
    before = estimate(rig(axis, point, force))
    after = estimate(rig(replace(axis, problem=other), turned(point), turned(force)))
    assert after.deflection_um == approx(turned(before.deflection_um), rel=1e-5, abs=1e-6)
    assert after.frequencies_hz == approx(before.frequencies_hz, rel=1e-5)


@pytest.mark.parametrize("seed", SEEDS[:12])
def test_a_larger_error_or_a_stiffer_frame_never_costs_less_life(seed):
    axis = random_axis(random.Random(seed))
    rigid, soft = mounting(axis), mounting(axis, 100)
    factors = [rigid.cost(errors(size, 3 * size, size)).life_factor for size in (0, 0.01, 0.03, 0.1)]
    assert factors[0] == 1 and factors == approx(sorted(factors, reverse=True))
    assert factors[-1] <= soft.cost(errors(0.1, 0.3, 0.1)).life_factor * (1 + 1e-6)


def test_a_solver_that_does_not_converge_gives_no_figure_and_no_pass(monkeypatch):
    axis = member(CORNERS, mass(50, 10, 20, 30))
    tool = rig(axis, (0, 0, 100), (100, 200, 300))
    monkeypatch.setattr(solver, "MOST_STEPS", 1)
    for work in (lambda: estimate(tool), lambda: mounting(axis).cost(errors(0.02))):
        with pytest.raises(LinearGuideError, match="no equilibrium"):
            work()
    judged = judge(Demand(tool, 1e6, 1e-3), [[axis.problem]])[0]
    assert (judged.deflection_margin, judged.frequency_margin) == (0, 0) and "no equilibrium" in judged.doubt
