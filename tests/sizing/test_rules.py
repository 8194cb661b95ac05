"""Layouts, load rules and factors, each against a calculation by hand."""

import pytest
from pytest import approx

from LinearGuideWB.catalog.model import LoadRule
from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.limits import questions_in, warnings_for
from LinearGuideWB.sizing.problem import Block, Factors, Move, Requirements, Schedule

from .builders import C0, KGF, C, blocks_at, four_blocks, guide, mass, problem, push

K_ROLL, K_PITCH = 9004 / 126003, 9004 / 147000
SSR = LoadRule(1, (0.5, 0.5), (0.53, 0.43), 1.155)
ONE = blocks_at((0, 0, 0))
DOWN = push((0, 0, -4000))


def max_loads(*args, **fields):
    return [block.max_load for block in analyse(problem(*args, **fields)).blocks]


def test_one_block_takes_every_moment_itself():
    load = push((0, 200, -1000), moment=(10e3, 20e3, 30e3))
    assert max_loads(ONE, load) == approx([1000 + 200 + K_ROLL * 10e3 + K_PITCH * 50e3])


def test_one_rail_shares_roll_equally_and_has_a_lever_for_pitch():
    loads = max_loads(blocks_at((-150, 0, 0), (150, 0, 0)), push((0, 0, -1000), (60, 40, 0)))
    assert loads == approx([300 + K_ROLL * 20e3, 700 + K_ROLL * 20e3])


def test_two_rails_with_one_block_each_share_pitch_equally():
    loads = max_loads(blocks_at((0, -100, 0), (0, 100, 0)), push((0, 0, -1000), (60, 40, 0)))
    assert loads == approx([300 + K_PITCH * 30e3, 700 + K_PITCH * 30e3])


def test_uneven_spacing():
    # About the blocks' mean at x = 300, the sum of squares is 300² + 100² + 400².
    loads = max_loads(blocks_at((0, 0, 0), (200, 0, 0), (700, 0, 0)), push((0, 0, -900), (430, 0, 0)))
    assert loads == approx([300 + 900 * 130 * x / 260000 for x in (-300, -100, 400)])


def test_a_turned_block_takes_the_same_force_in_its_own_directions():
    row = guide()
    ups = [(0, 0, 1), (0, 0, -1), (0, 1, 0)]
    blocks = tuple(Block(f"B{i}", row, (0, 200 * (i - 1), 0), 132, up) for i, up in enumerate(ups))
    loads = [block.phases[0] for block in analyse(problem(blocks, push((0, 0, -900)))).blocks]
    assert [(load.radial, abs(load.lateral)) for load in loads] == [
        approx((300, 0)),
        approx((-300, 0)),
        approx((0, 300)),
    ]


@pytest.mark.parametrize("count, factor", [(2, 0.81), (3, 0.72), (4, 0.66), (5, 0.61), (6, 0.6), (7, 0.6)])
def test_contact_factors(count, factor):
    blocks = blocks_at(*[(132 * (i - (count - 1) / 2), 0, 0) for i in range(count)])
    figures = analyse(problem(blocks, push((0, 0, -1000 * count))))
    assert figures.life_km == approx(50 * (factor * C / 1500) ** 3)
    assert figures.static_safety == approx(factor * C0 / 1000)


@pytest.mark.parametrize(
    "span, mode, factor",
    [
        (132, "automatic", 0.81),
        (165, "automatic", 0.905),
        (198, "automatic", 1),
        (132, "apart", 1),
        (300, "in contact", 0.81),
    ],
)
def test_contact_follows_the_gap_unless_the_user_says_otherwise(span, mode, factor):
    figures = analyse(problem(blocks_at((0, 0, 0), (span, 0, 0)), DOWN, contact=mode))
    assert figures.blocks[0].contact_factor == approx(factor)


def test_overlapping_blocks_are_refused():
    with pytest.raises(LinearGuideError, match="B1 and B2 overlap by 32 mm"):
        analyse(problem(blocks_at((0, 0, 0), (100, 0, 0)), DOWN))


@pytest.mark.parametrize(
    "rule, force, dynamic, static",
    [
        (LoadRule(), (0, 300, -400), 700, 700),
        (LoadRule(0.5), (0, 300, -400), 550, 550),
        (LoadRule(0.5), (0, 400, 300), 550, 550),
        (SSR, (0, 0, -400), 400, 400),
        (SSR, (0, 0, 400), 800, 800),
        (SSR, (0, 300, 0), 300 / 0.53, 300 / 0.43),
        (SSR, (0, 300, 400), (400 + 1.155 * 300) / 0.5, (400 + 1.155 * 300) / 0.5),
        (SSR, (0, 300, -400), 400 + 300 / 0.53, 400 + 300 / 0.43),
        (LoadRule(1, (0.78, 0.71), (0.48, 0.35), 2), (0, 300, 400), 1000 / 0.78, 1000 / 0.71),
        (LoadRule(lateral_ratio=(1.19, 1.19)), (0, 300, -400), 400 + 0.839 * 300, 400 + 0.839 * 300),
    ],
)
def test_equivalent_load_rules(rule, force, dynamic, static):
    block = analyse(problem(blocks_at((0, 0, 0), row=guide(load_rule=rule)), push(force))).blocks[0]
    assert (block.mean_load, block.max_load) == approx((dynamic, static), rel=1e-3)


@pytest.mark.parametrize(
    "moment, rating", [((1e4, 0, 0), 126003), ((0, 1e4, 0), 147000), ((0, 0, 1e4), 147000)]
)
def test_safety_under_a_pure_moment_is_its_rating_over_the_moment(moment, rating):
    figures = analyse(problem(blocks_at((0, 0, 0), row=guide(load_rule=SSR)), push((0, 0, 0), moment=moment)))
    assert figures.static_safety == approx(rating * 9.80665 / 1e4)


def test_rollers_use_their_own_exponent_and_basis():
    blocks = blocks_at((0, 0, 0), row=guide("roller", 100))
    figures = analyse(problem(blocks, DOWN, push((0, 0, -4000), during="forward")))
    mean = ((4000 ** (10 / 3) + 8000 ** (10 / 3)) / 2) ** 0.3
    assert figures.life_km == approx(100 * (C / 1.5 / mean) ** (10 / 3))


@pytest.mark.parametrize("load", [0, 3000, 9000])
def test_preload_raises_a_load_under_its_release(load):
    preload = 0.05 * C
    figures = analyse(problem(blocks_at((0, 0, 0), preload=0.05), push((0, 0, -load))))
    effective = load if load > 2.8 * preload else preload * (load / (2.8 * preload) + 1) ** 1.5
    assert figures.life_km == approx(50 * (C / 1.5 / effective) ** 3)
    assert figures.life_without_preload_km == approx(50 * (C / 1.5 / load) ** 3 if load else 1e12)


@pytest.mark.parametrize("percent, a1", [(90, 1), (95, 0.64), (96, 0.55), (97, 0.47), (98, 0.37), (99, 0.25)])
def test_hardness_temperature_and_reliability(percent, a1):
    figures = analyse(problem(ONE, DOWN, factors=Factors(2, 0.8, 0.9, percent)))
    assert figures.life_km == approx(a1 * 50 * (0.8 * 0.9 / 2 * C / 4000) ** 3)
    assert figures.static_safety == approx(0.8 * 0.9 * C0 / 4000)


LIFE, SAFETY = 50 * (C / 6000) ** 3, C0 / 4000
HOURS = LIFE * 1e6 / 500 / 3600


@pytest.mark.parametrize("share, passes", [(0.999, True), (1.001, False)])
@pytest.mark.parametrize("name, reached", [("life_km", LIFE), ("life_h", HOURS), ("static_safety", SAFETY)])
def test_the_verdict_turns_at_each_requirement(name, reached, share, passes):
    figures = analyse(problem(ONE, DOWN, requirements=Requirements(**{name: share * reached})))
    assert figures.margins.passes is passes


def test_a_load_over_the_static_rating_fails_without_any_requirement():
    assert not analyse(problem(ONE, push((0, 0, -1.01 * C0)))).margins.passes


@pytest.mark.parametrize(
    "load, fields, words",
    [
        (DOWN, {"moves": (Move("M", 263, 500),)}, "under two block lengths"),
        (DOWN, {"moves": (Move("M", 1000, 500, 5, 5),)}, "reaches only 0.0707 of its 0.5 m/s"),
        (DOWN, {"moves": (Move("M", 1000, 2500),)}, "suggest 2 to 3.5"),
        (DOWN, {"schedule": Schedule(16)}, "one cycle takes 4 s"),
    ],
)
def test_warnings_where_the_formula_stops_holding(load, fields, words):
    case = problem(ONE, load, **fields)
    (warning,) = warnings_for(case, analyse(case).timing)
    assert words in warning


@pytest.mark.parametrize("share, passes", [(0.499, True), (0.501, False)])
def test_a_mean_load_past_the_formulas_range_is_no_pass(share, passes):
    assert analyse(problem(ONE, push((0, 0, -share * C)))).margins.passes is passes


def test_an_ordinary_axis_has_no_warning():
    case = problem(four_blocks(), mass(100, 0, 0, 50))
    assert warnings_for(case, analyse(case).timing) == questions_in(case) == []


def test_a_hot_axis_needs_its_temperature_factor():
    assert "TemperatureFactor" in questions_in(problem(ONE, DOWN, temperature_c=120))[0]
    assert questions_in(problem(ONE, DOWN, temperature_c=120, factors=Factors(temperature=0.9))) == []


def test_a_moving_rail_presses_the_blocks_it_lies_on_and_pulls_those_it_hangs_from():
    row = guide(load_rule=LoadRule(reverse_ratio=(0.62, 0.5)))
    share = 400 * KGF / 4

    def at_mid_stroke(up):
        blocks = four_blocks(row=row, up=up)
        posed = problem(blocks, mass(400, 0, 0, 0), moves=(Move("Move", 1e-3, 500),), rail_moves=True)
        return analyse(posed).blocks[0]

    lying, hanging = at_mid_stroke((0, 0, -1)), at_mid_stroke((0, 0, 1))
    assert (lying.phases[0].radial, lying.max_load) == approx((share, share), rel=1e-4)
    assert (hanging.phases[0].radial, hanging.max_load) == approx((-share, share / 0.5), rel=1e-4)
