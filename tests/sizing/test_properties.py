"""What must hold on any layout. Seeded, so that a failure repeats."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from LinearGuideWB.catalog.model import LoadRule
from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.problem import Block, Move

from .builders import blocks_at, four_blocks, guide, mass, problem, push

SEEDS = range(150)
RULES = [LoadRule(), LoadRule(0.5), LoadRule(1, (0.5, 0.5), (0.53, 0.43), 1.155)]
X = np.array([1.0, 0, 0])


def random_problem(seed, pair_ratings=True):
    rng = random.Random(seed)
    pairs = {} if pair_ratings else {"pitch_moment_pair": None, "yaw_moment_pair": None}
    row = guide(load_rule=rng.choice(RULES), **pairs)

    def point(size):
        return tuple(rng.uniform(-size, size) for _ in range(3))

    blocks = []
    for rail in range(rng.choice([1, 1, 2, 2, 3, 4])):
        turn = rng.choice([0, 0, math.pi / 2, math.pi, rng.uniform(0, 6)])
        x, y, z = (
            rng.choice([0, rng.uniform(-200, 200)]),
            200.0 * rail,
            rng.choice([0, rng.uniform(-200, 200)]),
        )
        for _ in range(rng.choice([1, 1, 2, 2, 3, 6])):
            blocks.append(Block(f"B{len(blocks)}", row, (x, y, z), 132, (0, math.sin(turn), math.cos(turn))))
            x += rng.choice([132, rng.uniform(170, 500)])
    return problem(
        tuple(blocks),
        mass(rng.uniform(1, 300), *point(400)),
        push(point(2000), point(400), moment=point(1e5)),
        moves=(Move("Move", 1000, 800, rng.uniform(1e3, 2e4), rng.uniform(1e3, 2e4)),),
        gravity=point(9000),
        drive=point(100)[:2],
    )


def outcome(case):
    return {block.name: (block.mean_load, block.max_load) for block in analyse(case).blocks}


def assert_same(first, second, tolerance):
    scale = max(load for loads in first.values() for load in loads)
    for name, loads in first.items():
        assert second[name] == approx(loads, abs=tolerance * scale)


@pytest.mark.parametrize("seed", SEEDS)
def test_block_loads_balance_the_applied_load(seed):
    case = random_problem(seed, pair_ratings=False)
    figures = analyse(case)
    body, extra = case.loads
    for index, phase in enumerate(figures.phases):
        weight = body.mass * (np.array(case.gravity) - phase.acceleration * X) / 1000
        force = weight + extra.force
        moment = np.cross(body.point, weight) + np.cross(extra.point, extra.force) + extra.moment
        moment -= np.cross((0, *case.drive), force[0] * X)
        force -= force[0] * X
        for result in figures.blocks:
            load, up = result.phases[index], np.array(result.block.up)
            side = np.cross(up, X)
            taken = load.lateral * side - load.radial * up
            force -= taken
            moment -= np.cross(result.block.center, taken) + np.array(load.moments) @ [X, side, up]
        assert force == approx([0, 0, 0], abs=1e-6)
        assert moment == approx([0, 0, 0], abs=1e-3)


@pytest.mark.parametrize("seed", SEEDS)
def test_block_order_changes_nothing(seed):
    case = random_problem(seed)
    shuffled = random.Random(seed).sample(case.blocks, len(case.blocks))
    assert_same(outcome(case), outcome(replace(case, blocks=tuple(shuffled))), 1e-9)


def with_noise(case, seed):
    rng = random.Random(seed)

    def shaken(point):
        return tuple(value + rng.uniform(-0.001, 0.001) for value in point)

    return replace(
        case,
        blocks=tuple(replace(block, center=shaken(block.center)) for block in case.blocks),
        loads=tuple(replace(load, point=shaken(load.point)) for load in case.loads),
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_a_micrometre_of_noise_changes_nothing_that_matters(seed):
    case = random_problem(seed)
    assert_same(outcome(case), outcome(with_noise(case, seed)), 5e-4)


@pytest.mark.parametrize("seed", range(10))
def test_noise_does_not_switch_on_the_reverse_radial_rule(seed):
    case = problem(four_blocks(row=guide(load_rule=RULES[2])), mass(100, 0, 0, 0), gravity=(0, -9800, 0))
    assert_same(outcome(case), outcome(with_noise(case, seed)), 5e-4)


@pytest.mark.parametrize("seed", range(10))
def test_noise_does_not_put_blocks_in_contact(seed):
    case = problem(blocks_at((0, 0, 0), (132 * 1.25, 0, 0)), mass(100, 300, 0, 0))
    assert_same(outcome(case), outcome(with_noise(case, seed)), 5e-4)
