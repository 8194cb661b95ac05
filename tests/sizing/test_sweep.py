"""The search over the other axes, held to the full product of their states, which is worked out here."""

import itertools
import random

import numpy as np
import pytest
from pytest import approx

from LinearGuideWB.catalog import library, options
from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.loads.sweep import Sweep
from LinearGuideWB.sizing.problem import Load, Move, OtherAxis, OtherDuty, StaticCase
from LinearGuideWB.sizing.rating import Rater
from LinearGuideWB.sizing.variants import MOST_PRELOAD

from .builders import BLOCK, four_blocks, mass, problem

GRAVITY = np.array((0, 0, -9806.65))
CORNERS = np.array([(-300, 200), (300, 200), (300, -200), (-300, -200)])
OWN = Move("Own", 1000, 1000, 4000, 4000)  # 125 mm on each ramp
OWN_STATES = {0: 0.75, 4000: 0.125, -4000: 0.125}


def random_machine(seed, count, nested):
    pick = random.Random(seed)
    loads, axes = [mass(40, 0, 0, 60)], []
    for number in range(count):
        carriers = tuple(range(number + 1)) if nested else (number,)
        point = tuple(pick.uniform(-300, 300) for _ in range(3))
        loads.append(Load("Head", point, pick.uniform(2, 30), carriers=carriers))
        force = Load("Cut", point, force=tuple(pick.uniform(-200, 200) for _ in range(3)), carriers=carriers)
        stroke, rate = pick.uniform(200, 600), pick.uniform(2000, 10000)
        sets = ((), (force,)) if number < 2 else ((),)
        duty = OtherDuty(f"Axis {number}", (Move("", stroke, 500, rate, rate),), load_sets=sets)
        direction = tuple(np.eye(3)[pick.randrange(3)])
        axes.append(OtherAxis(direction, (duty,), stroke, pick.uniform(0, stroke)))
    return problem(four_blocks(), *loads, moves=(OWN,), carried=tuple(axes))


def full_product(posed):
    """Life and static safety by the catalogs' lever rule, over every combination."""
    axes = posed.carried
    moves = [axis.moves[0] for axis in axes]
    # Two ramps of v / a, and the stroke less v² / a at full speed.
    ramps = [2 / (1 + move.stroke * move.acceleration / move.speed**2) for move in moves]
    signs = np.array(list(itertools.product((0, 1, -1), repeat=len(axes))))
    shares = np.where(signs, np.array(ramps) / 2, 1 - np.array(ramps)).prod(axis=1)
    rates, directions = signs * [move.acceleration for move in moves], np.array([it.direction for it in axes])
    highest = worst_mean = 0
    for ends in itertools.product(*((0, axis.stroke) for axis in axes)):
        travel = np.array(ends) - [axis.position for axis in axes]
        for sets in itertools.product(*(axis.duties[0].load_sets for axis in axes)):
            cubes = 0
            for own, share in OWN_STATES.items():
                force = moment = np.zeros((len(signs), 3))
                for load in (*posed.loads, *itertools.chain(*sets)):
                    on = list(load.carriers)
                    pull = load.mass * (GRAVITY - (own, 0, 0) - rates[:, on] @ directions[on]) / 1000
                    force = force + pull + load.force
                    moment = moment + np.cross(load.point + travel[on] @ directions[on], pull + load.force)
                x, y = (CORNERS / (CORNERS**2).sum(axis=0)).T
                radial = -force[:, 2:] / 4 + moment[:, 1:2] * x - moment[:, :1] * y
                loads = abs(radial) + abs(force[:, 1:2] / 4 + moment[:, 2:] * x)
                highest, cubes = max(highest, loads.max()), cubes + share * shares @ loads**3
            worst_mean = max(worst_mean, cubes.max() ** (1 / 3))
    return 50 * (BLOCK.dynamic_rating / 1.5 / worst_mean) ** 3, BLOCK.static_rating / highest


@pytest.mark.parametrize("nested", [False, True], ids=["side by side", "stacked"])
@pytest.mark.parametrize("seed", range(24))
def test_the_search_finds_what_the_full_product_does(seed, nested):
    posed = random_machine(seed, 3 + seed % 3, nested)
    assert not Sweep(posed).is_complete
    figures, (rating,) = analyse(posed), Rater().rate([posed])
    assert (figures.life_km, figures.static_safety) == approx(full_product(posed))
    assert (rating.life_km, rating.static_safety) == approx(full_product(posed))


@pytest.mark.parametrize("nested", [False, True], ids=["side by side", "stacked"])
@pytest.mark.parametrize("seed", range(4))
def test_axes_that_are_taken_to_ramp_together_never_give_more_life(seed, nested):
    posed = random_machine(seed, 7, nested)
    life, safety = full_product(posed)
    figures = analyse(posed)
    assert (0.6 if nested else 0.9) * life < figures.life_km <= life and figures.static_safety == approx(
        safety
    )


def test_an_axis_with_two_duties_counts_with_the_worse_for_each_figure():
    cut = Load("Cut", (0, 0, 200), force=(0, 0, -4000), carriers=(0,))
    cutting = OtherDuty("Cutting", (Move("", 300, 100, 500, 500),), load_sets=((cut,),))
    rapid = OtherDuty("Rapid", (Move("", 300, 1000, 9000, 9000),), (StaticCase("Crash", 90_000),))

    def figures(*duties):
        axis = OtherAxis((0, 1, 0), duties, 300, 100)
        return analyse(problem(four_blocks(), mass(100, 0, 0, 200, carriers=(0,)), carried=(axis,)))

    both = figures(rapid, cutting)
    assert both.life_km == approx(figures(cutting).life_km) and both.life_km < figures(rapid).life_km
    assert both.static_safety == approx(figures(rapid).static_safety)
    assert (both.worst_for_life.duties, both.worst_for_safety.duties) == (("Cutting",), ("Rapid",))


def test_no_shipped_preload_is_heavier_than_an_unknown_one_is_tried():
    shares = [
        guide.preload_share(choice.name)
        for guide in library.all_guides()
        for choice in options.allowed_choices(guide, "preload", {})
    ]
    assert 0.1 < max(filter(None, shares)) <= MOST_PRELOAD * (1 + 1e-9)
