"""Lift-off and slip, against Bosch Rexroth's printed limits and against statics worked out by hand."""

import math
from dataclasses import replace

import numpy as np
import pytest

from LinearGuideWB.catalog import library
from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.bolts.clamping import Fastening, clamp_force
from LinearGuideWB.sizing.loads import sweep
from LinearGuideWB.sizing.problem import Load, Move, OtherAxis, OtherDuty, StaticCase
from LinearGuideWB.sizing.rating import Rater

from .builders import blocks_at, four_blocks, guide, mass, problem, push

G = 9806.65
WEAK, STEEL, BEST = Fastening(), Fastening("8.8", "steel", False), Fastening("12.9", "steel", False)
# R999000353 (2014-05), p. 166 and 167, for class 8.8: the rail's bolt, width and pitch, the body's length,
# and the limits of pull in N, roll in N·m and lateral force in N. Size 85 is printed without its dimensions.
REXROTH = [
    ("M6", 23, 30, 63.5, 18_800, 200, 1_400),
    ("M6", 23, 30, 81.5, 21_500, 230, 1_600),
    ("M8", 28, 40, 71, 37_000, 490, 2_800),
    ("M8", 28, 40, 95.5, 42_300, 560, 3_200),
    ("M8", 34, 40, 79.6, 36_900, 590, 2_800),
    ("M8", 34, 40, 103.6, 42_200, 680, 3_200),
    ("M12", 45, 52.5, 101.5, 91_700, 1_900, 6_900),
    ("M12", 45, 52.5, 134, 104_800, 2_200, 7_900),
    ("M14", 53, 60, 123.1, 127_400, 3_200, 9_600),
    ("M14", 53, 60, 162.1, 145_600, 3_600, 10_900),
    ("M16", 63, 75, 146, 176_400, 5_200, 13_200),
    ("M16", 63, 75, 194, 201_700, 6_000, 15_100),
    ("M24", 100, 105, 204, 419_400, 19_700, 31_500),
    ("M24", 100, 105, 288, 479_300, 22_500, 36_000),
    ("M30", 125, 120, 255, 677_700, 39_800, 50_800),
    ("M30", 125, 120, 360, 774_500, 45_500, 58_100),
]


def ramped(acceleration=2000):
    return (Move("Move", 500, 500, acceleration, acceleration),)


def margins(blocks, *loads, fastening=WEAK, **fields):
    figures = analyse(problem(blocks, *loads, fastening=fastening, **fields))
    return figures.lift_off_margin, figures.slip_margin


def near(*values):
    return tuple(value and pytest.approx(value, rel=4e-3) for value in values)


def shares_of_rexroths_limits():
    shares = []
    for bolt, width, pitch, length, pull, roll, lateral in REXROTH:
        row = guide(body_length=length, thread="M30", hole_spacing_along=50)
        row = replace(row, rail=replace(row.rail, bolt=bolt, width=width, pitch=pitch))
        one = {"fastening": STEEL, "gravity": (0, 0, 0)}
        block = blocks_at((0, 0, 0), row=row)
        shares += [
            margins(block, push((0, 0, pull)), **one)[0],
            margins(block, Load("Roll", (0, 0, 0), moment=(1000 * roll, 0, 0)), **one)[0],
            margins(block, push((0, lateral, 0)), **one)[1],
        ]
    return shares


def test_the_model_stays_under_each_of_rexroths_48_limits():
    shares = shares_of_rexroths_limits()
    assert len(shares) == 48
    assert np.percentile(shares, (0, 50, 100)) == pytest.approx((0.621, 0.754, 0.981), abs=0.002)


@pytest.mark.parametrize(
    ("fastening", "wall", "overhead", "roll"),
    [
        (WEAK, (3.740, 0.584), 0.918, 0.625),
        (STEEL, (4.811, 0.777), 1.251, 0.879),
        (BEST, (6.374, 1.059), 1.658, 1.165),
    ],
)
def test_a_wall_a_ceiling_and_a_roll_on_one_rail(fastening, wall, overhead, roll):
    """The wall has 0.075 (4410 − 590.3) / 490.3 and 4410 / (590.3 + 490.3 × 11.05 / 9.2)."""
    given = {"fastening": fastening, "moves": ramped()}
    blocks = four_blocks(300, 300, row=library.find("HGH20CA"))
    assert margins(blocks, mass(200, 0, 0, 150), gravity=(0, -G, 0), **given) == near(*wall)
    blocks = four_blocks(300, 300, row=library.find("HGH15CA"))
    assert margins(blocks, mass(900, 0, 0, 200), gravity=(0, 0, G), **given) == near(overhead, None)
    blocks = blocks_at((-100, 0, 0), (100, 0, 0), row=library.find("HGH25CA"))
    assert margins(blocks, mass(10, 0, 0, 0), push((0, 0, -500), (0, 400, 0)), **given) == near(roll, None)


@pytest.mark.parametrize(("model", "expected"), [("MGN12H", (15.9, 6.00)), ("MGN12C", (11.02, 3.83))])
def test_a_printers_head_in_t_slots(model, expected):
    head = blocks_at((0, 0, 0), row=library.find(model)), mass(1, 0, -10, 30)
    given = {"gravity": (0, -G, 0), "moves": ramped(10_000)}
    assert margins(*head, fastening=Fastening(bed="T-slot"), **given) == near(*expected)
    lift_off, slip = margins(*head, **given)
    assert (lift_off,) == near(expected[0]) and slip > 1.6 * expected[1]  # 1633 N in a thread, for 1000


def test_a_routers_bed_and_gantry():
    row = library.find("HGH20CA")
    bed = four_blocks(200, 700, row=row), mass(60, 0, 0, 200), push((200, 200, 0), (150, 0, 50))
    assert margins(*bed, moves=ramped()) == near(97.6, 2.71)
    gantry = four_blocks(120, 150, row=row), mass(20, 0, -30, 100), push((-200, 0, -200), (0, -250, 130))
    given = {"gravity": (0, -G, 0), "moves": ramped()}
    assert margins(*gantry, **given) == near(7.09, 1.17)
    in_slots = margins(*gantry, fastening=Fastening(bed="T-slot"), **given)
    assert in_slots == pytest.approx((1.61, 0.20), abs=0.006)


def test_two_rows_double_the_pull_and_the_blocks_own_bolts_cap_it():
    """M8 of class 8.8 clamps with 14,643 N and M4 with 3511 N. The body covers 105 / 80 pitches."""

    def pull(thread):
        row = guide(thread=thread, hole_spacing_along=52)
        row = replace(row, rail=replace(row.rail, hole_row_spacing=15))
        return margins(blocks_at((0, 0, 0), row=row), push((0, 0, 1)), fastening=STEEL, gravity=(0, 0, 0))[0]

    assert (pull("M10"), pull("M4")) == near(2 * 105 / 80 * 14_643, 4 * 3511)


def test_a_missing_thread_takes_the_next_smaller():
    assert clamp_force(18, "8.8", "steel") == pytest.approx(196_000 / (0.2 * 16))


def test_a_static_case_counts():
    """A stop at 50 m/s² tips 100 kg at a height of 300 mm over blocks that are 300 mm apart."""
    blocks, stop = four_blocks(300, 300, row=library.find("HGH20CA")), StaticCase("Stop", 50_000)
    lift_off, _ = margins(blocks, mass(100, 0, 0, 300), static_cases=(stop,))
    assert (lift_off,) == near(4410 / (100 * 50 / 2 - 100 * G / 4000))


@pytest.mark.parametrize("centers", [[(0, 0, 0)], [(-80, 0, 0), (80, 0, 0)], None])
def test_a_tool_in_any_direction_is_the_worst_of_its_directions(centers):
    row = library.find("HGH20CA")
    blocks = blocks_at(*centers, row=row) if centers else four_blocks(150, 200, row=row)
    point, weight, given = (40, -90, 120), mass(30, 0, 0, 60), {"gravity": (0, -G, 0)}
    free = margins(blocks, weight, Load("Tool", point, spans=tuple(map(tuple, 150 * np.eye(3)))), **given)
    heights, turns = np.linspace(-1, 1, 400), np.arange(400) * math.pi * (3 - math.sqrt(5))
    ways = np.column_stack([np.sqrt(1 - heights**2) * f(turns) for f in (np.cos, np.sin)] + [heights])
    fixed = [problem(blocks, weight, push(tuple(150 * way), point), fastening=WEAK, **given) for way in ways]
    tried = np.min([[it.margin for it in rating.criteria] for rating in Rater().rate(fixed)], axis=0)
    assert all(0.985 * sampled < exact <= 1.001 * sampled for exact, sampled in zip(free, tried))


@pytest.mark.parametrize("seed", range(4))
def test_the_search_of_a_tall_stack_finds_the_worst_state_for_the_bolts(seed, monkeypatch):
    random = np.random.default_rng(seed)
    duty = OtherDuty("Upper", (Move("Move", 300, 500, 8000, 8000),))
    carried = tuple(OtherAxis(way, (duty,), 300, 100) for way in ((0, 1, 0), (0, 0, 1), (0.6, 0.8, 0)))
    loads = [mass(40, *random.uniform(-200, 200, 3), carriers=tuple(range(n))) for n in range(4)]
    stack = problem(
        four_blocks(200, 250, row=library.find("HGH20CA")), *loads, carried=carried, fastening=WEAK
    )
    searched = [it.margin for it in Rater().rate([stack])[0].criteria]
    monkeypatch.setattr(sweep, "_FEW_COMBINATIONS", 10_000)
    assert searched == pytest.approx([it.margin for it in Rater().rate([stack])[0].criteria])
