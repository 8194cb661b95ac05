import random

import pytest
from pytest import approx

from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.sizing.layout import rail_plan
from LinearGuideWB.sizing.layout.axis_plan import AxisPlan

from .builders import RAIL, guide


@pytest.mark.parametrize("length, holes, end", [(840, 11, 20), (800, 10, 40), (818, 11, 9), (30, 1, 15)])
def test_holes_and_ends_from_a_length(length, holes, end):
    plan = rail_plan.plan_from_length(RAIL, length)
    assert (plan.holes, plan.first_end, plan.far_end) == (holes, end, end)
    assert rail_plan.advice_on_ends(RAIL, plan) == []


def test_a_thin_wall_beside_the_counterbore_warns():
    plan = rail_plan.plan_from_length(RAIL, 816)
    assert (plan.holes, plan.first_end) == (11, 8)
    assert "a wall of only 1 mm" in rail_plan.advice_on_ends(RAIL, plan)[0]


def test_where_half_a_pitch_would_break_a_hole_open_the_end_grows_and_says_so():
    plan = rail_plan.plan_from_length(RAIL, 810)
    assert (plan.holes, plan.first_end) == (10, 45)
    assert "800 and 818 mm" in rail_plan.advice_on_ends(RAIL, plan)[0]


def test_no_length_breaks_a_hole_through_an_end():
    rng = random.Random(1)
    for _ in range(2000):
        length = round(rng.uniform(40, 9000), 1)
        plan = rail_plan.plan_from_length(RAIL, length, rng.choice([None, 20]))
        assert plan.length == approx(length)
        assert min(plan.first_end, plan.far_end) > 7


def test_joints_keep_pieces_short_and_parallel_rails_staggered():
    for holes in range(52, 400):
        plan = rail_plan.plan_from_holes(RAIL, holes, 20)
        step = rail_plan.joint_stagger(plan, 4000)
        rails = [rail_plan.joints_of(plan, 4000, rail * step, 3 * step) for rail in range(4)]
        for joints in rails:
            pieces = [b - a for a, b in zip([0, *joints], [*joints, plan.length])]
            assert min(pieces) > 800 and max(pieces) <= 4000
            assert [(joint - 20) % 80 for joint in joints] == [40] * len(joints)
        together = sorted(joint for joints in rails for joint in joints)
        assert min(b - a for a, b in zip(together, together[1:])) >= 240


def test_a_rail_of_the_maximum_length_has_no_joint():
    assert rail_plan.joints_of(rail_plan.plan_from_length(RAIL, 4000), 4000) == []


def test_an_axis_takes_the_shortest_rail_that_fits():
    # 1450 + 600 + 132 + 2 × 10 = 2202, and 27 × 80 + 40 = 2200 falls short.
    assert AxisPlan(2, 400, 2, 600, 1450, 10).rail_plan(guide(), 132).length == 2280
    assert AxisPlan(2, 400, 2, 600, 1448, 10).rail_plan(guide(), 132).length == 2200


@pytest.mark.parametrize(
    "plan, words",
    [
        (AxisPlan(2, 400, 2, 131, 500, 10), "BlockSpan.*overlap"),
        (AxisPlan(2, 89, 2, 200, 500, 10), "RailSpan.*overlap"),
        (AxisPlan(2, 400, 2, 200, 500, 10, rail_length=851), "Stroke is 500 mm, longer than the rail"),
        (AxisPlan(2, 400, 2, 200, 1e9, 10), "limit of 2000 holes"),
    ],
)
def test_an_axis_that_cannot_be_built_names_the_cause(plan, words):
    with pytest.raises(LinearGuideError, match=words):
        plan.rail_plan(guide(), 132)
