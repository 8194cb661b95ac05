"""Free forces against many fixed directions, and forces with a profile against the catalogs' mean loads."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from LinearGuideWB.catalog import library
from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.elastic.axis_chain import AxisChain
from LinearGuideWB.sizing.elastic.estimate import estimate
from LinearGuideWB.sizing.life import solve
from LinearGuideWB.sizing.loads.duty_cycle import load_sets_of
from LinearGuideWB.sizing.loads.sweep import Sweep
from LinearGuideWB.sizing.problem import Load, Move, OtherAxis, OtherDuty, StaticCase
from LinearGuideWB.sizing.rating import Rater

from .builders import C0, STEADY, blocks_at, four_blocks, mass, problem, push
from .elastic.rigs import member

LAYOUTS = (
    [(x, y, 0) for x in (-180, 180) for y in (-70, 70)],
    [(-180, 0, 0), (180, 0, 0)],
    [(0, -70, 0), (0, 70, 0)],
    [(0, 0, 0)],
)
RULES = list({guide.block.load_rule: guide for guide in library.all_guides()}.values())


def directions(count):
    """They lie evenly on a spiral around the sphere."""
    z, turn = np.linspace(-1, 1, count), np.arange(count) * math.pi * (3 - math.sqrt(5))
    return np.column_stack([np.sqrt(1 - z**2) * np.cos(turn), np.sqrt(1 - z**2) * np.sin(turn), z])


def free(size, point, **fields):
    return Load("Tool", tuple(point), spans=tuple(map(tuple, size * np.eye(3))), **fields)


@pytest.mark.parametrize("layout", range(len(LAYOUTS)))
@pytest.mark.parametrize("rule", range(len(RULES)))
def test_a_free_force_is_as_hard_as_the_worst_fixed_one_under_every_rule(rule, layout):
    random = np.random.default_rng([rule, layout])
    blocks, point = blocks_at(*LAYOUTS[layout], row=RULES[rule]), random.uniform(-200, 200, 3)
    weight = mass(random.uniform(1, 60), *random.uniform(-100, 100, 3))
    more = {"moves": [Move("Move", 300, 500, 4000, 4000)], "rail_moves": bool(random.integers(2))}
    fixed = [
        problem(blocks, weight, push(tuple(500 * way), tuple(point)), **more) for way in directions(1500)
    ]
    ratings = Rater().rate([replace(fixed[0], loads=it.loads) for it in fixed])
    found = analyse(problem(blocks, weight, free(500, point), **more))
    safety, life = min(it.static_safety for it in ratings), min(it.life_km for it in ratings)
    assert 0.95 * safety <= found.static_safety <= safety * (1 + 1e-9)
    assert 0.5 * life <= found.life_km <= life * (1 + 1e-9)


def test_the_shown_direction_gives_the_shown_block_load():
    posed = problem(four_blocks(), mass(50, 30, 40, 100), free(800, (100, 250, 300)))
    cases = Sweep(posed).in_full()
    solution = solve([posed], cases)
    for block in range(4):
        tool = solution.acting(cases, (0, 0, 0), block)[-1][0]
        fixed = analyse(replace(posed, loads=(posed.loads[0], push(tool.force, tool.point))))
        assert math.hypot(*tool.force) == approx(800)
        assert fixed.blocks[block].max_load == approx(solution.max_load[0, 0, block])


def carrying(*loads, stroke=0.0):
    riding = [replace(load, carriers=(0,)) for load in loads]
    duty = OtherDuty("Upper", (STEADY,), load_sets=load_sets_of([STEADY], riding, 1))
    return (OtherAxis((0, 1, 0), (duty,), stroke, stroke / 2),)


def test_a_carried_tool_works_at_the_end_of_the_stroke_for_its_share():
    """At y = 400, a force along Z loads a block by 1/4 + 400/800, and one along X by 400/1200."""
    carried = carrying(free(1000, (0, 0, 0), share=0.3), stroke=800)
    found, load = analyse(problem(four_blocks(), carried=carried)), 1000 * math.hypot(3 / 4, 1 / 3, 1 / 4)
    assert (found.static_safety, found.life_block.mean_load) == approx((C0 / load, load * 0.3 ** (1 / 3)))


def test_tools_with_unequal_shares_overlap():
    loads = push((0, 0, -400), share=0.5), push((0, 0, -800), share=0.2)
    found = analyse(problem(four_blocks(), *loads))
    assert found.life_block.mean_load == approx((0.2 * 300**3 + 0.3 * 100**3) ** (1 / 3))


@pytest.mark.parametrize(
    ("profile", "least", "printed", "exact"),
    [
        ("rising", 500, (500 + 2 * 1000) / 3, ((1000**4 - 500**4) / (4 * 500)) ** (1 / 3)),
        ("falling", 0, 2 * 1000 / 3, 1000 / 4 ** (1 / 3)),
        ("half sine", 0, 0.75 * 1000, 1000 * (4 / (3 * math.pi)) ** (1 / 3)),
        ("full sine", 0, 0.65 * 1000, 1000 * (5 / 16) ** (1 / 3)),
    ],
)
def test_a_profile_has_the_mean_load_of_the_catalogs(profile, least, printed, exact):
    """TBI Motion's and THK's formulas (2) to (4) are approximate. The integrals are exact."""
    loads = push((0, 0, -4 * least)), push((0, 0, -4 * (1000 - least)), profile=profile)
    block = analyse(problem(four_blocks(), *loads, moves=[Move("Move", 1000, 500, 700, 3000)])).life_block
    assert block.mean_load == approx(printed, rel=0.07)
    assert (block.mean_load, block.max_load) == approx((exact, 1000), rel=1e-4)


def test_a_profile_fills_its_window_and_a_static_case_strikes_at_its_peak():
    crash = StaticCase("Crash", load=push((0, 0, -400)))
    arch = push((0, 0, -4000), profile="half sine", window=(100, 400))
    block = analyse(problem(four_blocks(), arch, static_cases=(crash,))).life_block
    assert (block.mean_load, block.max_load) == approx((1000 * (0.4 / math.pi) ** (1 / 3), 1100), rel=1e-4)


def test_a_carried_force_that_fades_does_not_relieve_the_axis_below():
    carried = carrying(push((0, 0, 400), profile="rising"))
    assert analyse(problem(four_blocks(), push((0, 0, -1000)), carried=carried)).static_safety == approx(
        C0 / 250
    )


@pytest.mark.parametrize("seed", range(24))
def test_a_free_force_deflects_as_far_as_the_worst_fixed_one(seed):
    random = np.random.default_rng(seed)
    weight, point = mass(random.uniform(1, 60), *random.uniform(-100, 100, 3)), random.uniform(-200, 200, 3)
    options = {"preload": ("Z0", "ZA", "ZB")[seed % 3]}
    axis = member(LAYOUTS[seed % 4], weight, guide=library.find("HGH20CA"), options=options, spread=None)
    fixed = estimate(
        AxisChain((axis,), tuple(push(tuple(600 * way), tuple(point)) for way in directions(300)))
    )
    found = estimate(AxisChain((axis,), (free(600, point),)))
    assert fixed.worst.size * 0.9999 <= found.worst.size <= 1.02 * fixed.worst.size
    assert fixed.deflection_band_um[1] * 0.9999 <= found.deflection_band_um[1]
