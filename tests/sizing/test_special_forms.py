"""The loads of the special forms, against calculations by hand."""

import math

import pytest
from pytest import approx

from LinearGuideWB.catalog import library
from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.sizing.analysis import analyse
from LinearGuideWB.sizing.problem import Arc, Factors, Move, StaticCase
from LinearGuideWB.sizing.special.criteria import permitted_on_pinions

from .builders import blocks_at, four_blocks, mass, problem, push

STEADY, NO_GRAVITY, RADIUS = "forward, constant speed", (0, 0, 0), 500
FAST = (Move("Move", 1000, 2000),)


def in_phase(figures, name):
    """An arc cuts a phase into quarter turns, and these are the loads in the first."""
    index = next(index for index, phase in enumerate(figures.phases) if phase.name.startswith(name))
    return [block.phases[index] for block in figures.blocks]


def on_arc(*degrees):
    angles = map(math.radians, degrees)
    centers = [(RADIUS * math.sin(angle), RADIUS * (1 - math.cos(angle)), 0) for angle in angles]
    return blocks_at(*centers, row=library.find("HCR25A+60/500R"))


def test_one_block_on_an_arc_takes_the_centripetal_force_and_its_moment():
    (load,) = in_phase(
        analyse(problem(on_arc(0), mass(10, 0, -100, 50), moves=FAST, gravity=NO_GRAVITY)), STEADY
    )
    force = 10 * (2 / 0.5) ** 2 * 0.6  # m ω² r, at 100 mm outside the rail
    assert (load.lateral, load.radial, abs(load.moments[0])) == approx((-force, 0, force * 50))


def test_two_blocks_take_it_along_their_own_radii():
    loads = in_phase(
        analyse(problem(on_arc(-30, 30), mass(10, 0, 0, 0), moves=FAST, gravity=NO_GRAVITY)), STEADY
    )
    assert [load.lateral for load in loads] == approx([-80 / 2 / math.cos(math.radians(30))] * 2)


def test_a_balanced_turntable_has_no_centripetal_load_and_its_drive_takes_the_inertia():
    """A disc of 100 kg and 400 mm radius has 8 kg·m². At 4 rad/s² that is 32 N·m, or 64 N at the rail."""
    spread = Arc(spread=((4e6, 0, 0), (0, 4e6, 0), (0, 0, 0)))
    moves = (Move("Move", 3000, 1000, 2000, 2000),)
    figures = analyse(problem(on_arc(-120, 0, 120), mass(100, 0, RADIUS, 0), moves=moves, arc=spread))
    assert [(it.radial, it.lateral) for it in in_phase(figures, STEADY)] == [
        approx((980.665 / 3, 0), abs=1e-6)
    ] * 3
    sideways = 64 / (2 * math.sin(math.radians(120)))
    ramp = in_phase(figures, "forward, accelerating")
    assert [abs(it.lateral) for it in ramp] == approx([sideways, 0, sideways], abs=1e-6)
    assert figures.drive.peak_force == approx(64, abs=0.005 * 1100)  # with friction


def test_gravity_turns_against_a_carriage_on_an_upright_arc():
    """It starts at the bottom of a loop. After a quarter turn, its weight hangs on the drive alone."""
    half_circle = (Move("Move", math.pi * RADIUS, 1),)
    figures = analyse(
        problem(on_arc(0), mass(10, 0, 0, 0), moves=half_circle, gravity=(0, -10_000, 0), arc=Arc(0))
    )
    curve = [load for _, load in in_phase(figures, STEADY)[0].curve]
    assert (curve[0], curve[8], curve[16]) == approx((100, 100 / math.sqrt(2), 0), abs=0.01)


def test_a_straight_has_no_centripetal_load_but_an_emergency_stop_on_the_arc_has():
    def peak(arc, **fields):
        return analyse(problem(on_arc(0), mass(10, 0, 0, 0), gravity=NO_GRAVITY, arc=arc, **fields)).blocks[0]

    assert peak(Arc(start=2000), moves=FAST).max_load == 0
    stopped = peak(Arc(), moves=FAST, static_cases=(StaticCase("Stop", 0, mass(10, 0, 0, 0)),))
    assert stopped.max_load == approx(160)


@pytest.mark.parametrize(
    "blocks, drive, message", [((-90, 90), (0, 0), "opposite each other"), ((-30, 30), (RADIUS, 0), "center")]
)
def test_a_carriage_that_an_arc_cannot_hold_is_refused(blocks, drive, message):
    with pytest.raises(LinearGuideError, match=message):
        analyse(problem(on_arc(*blocks), mass(10, 0, 0, 0), drive=drive))


def test_crossed_blocks_take_yaw_themselves_and_both_forces_as_lateral_load():
    blocks = four_blocks(row=library.find("CSR25S"))
    loads = in_phase(analyse(problem(blocks, push((400, 800, 0), (100, 0, 0)))), STEADY)
    assert [(it.lateral, it.moments[2]) for it in loads] == [approx((300, 20_000))] * 4
    assert loads[0].peak == approx(300 + 20_000 * 36.4 / 324)


@pytest.mark.parametrize(
    "model, force, equivalent",
    [
        ("HR2555", (0, 2000, -4000), 1000 + 0.5 * 1000),  # two of the four blocks take the lateral load
        ("GSR25T", (0, 2000, -4000), 1000 + 1.28 * 500),
        ("NSR25TBC", (0, 2000, 4000), (1000 + 1.155 * 500) / 0.5),
    ],
)
def test_load_rules_of_page_60(model, force, equivalent):
    figures = analyse(problem(four_blocks(row=library.find(model)), push(force)))
    assert figures.static_safety == approx(library.find(model).block.static_rating / equivalent)


def test_two_self_aligning_blocks_in_contact_take_pitch_by_their_printed_rating():
    blocks = four_blocks(block_span=78, row=library.find("NSR25TBC"))
    figures = analyse(problem(blocks, push((0, 0, -4000), (10, 0, 0))))
    assert figures.blocks[0].max_load == approx(1000 + 26_700 * 20_000 / 530_000)


def test_the_pinion_example_of_page_286():
    """100 kg reach 1 m/s in 0.1 s, which is 1.00 kN. GP6-20A takes 2.33 / 1.25 = 1.86 kN."""
    guide, moves = library.find("GSR25T-R"), (Move("Move", 1000, 1000, 10_000, 10_000),)
    assert permitted_on_pinions(guide.rail, 1.5)["GP6-20A"] == approx(1860, abs=5)
    for kg, force in ((100, 1000), (250, 2500)):
        figures = analyse(
            problem(four_blocks(row=guide), mass(kg, 0, 0, 0), moves=moves, factors=Factors(1.5))
        )
        (pinion,) = (it for it in figures.criteria if it.code == "pinion")
        assert pinion.margin == approx(2730 / 1.25 / force)  # of the strongest, GP6-25A


def test_a_stroke_past_the_limit_fails():
    blocks = blocks_at((0, 0, 0), row=library.find("EPF9M"))
    for stroke in (21, 22):
        figures = analyse(problem(blocks, mass(0.1, 0, 0, 0), moves=(Move("Move", stroke, 10),)))
        assert figures.margins.passes == (stroke == 21)


def test_the_short_arcs_of_a_long_oval_are_not_missed():
    oval, laps = Arc(start=20_000, between=20_000), (Move("Move", 86_000, 2000),)
    (block,) = analyse(problem(on_arc(0), mass(10, 0, 0, 0), moves=laps, gravity=NO_GRAVITY, arc=oval)).blocks
    on_arcs = (86_000 - 4 * 20_000) / 86_000  # it ends just before the fourth arc does
    assert (block.max_load, block.mean_load) == approx((80, 80 * on_arcs ** (1 / 3)))
