"""What mounting errors cost, and the tolerances that follow."""

import pytest
from pytest import approx

from LinearGuideWB.catalog import library
from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.sizing.problem import Requirements

from ..builders import mass
from .rigs import CORNERS, HGH25CA, WEIGHTLESS, C, bare, errors, member, mounting

NO_ARMS = bare(roll_moment=1e-3, pitch_moment=1e-3, yaw_moment=1e-3)
A = 5.6 * 58 / 25**0.5


def test_the_frame_gives_in_series_with_the_blocks():
    cost = mounting(member(preload=0.07), 100).cost(errors(parallelism=0.022))
    force, pressed = abs(cost.blocks[0].lateral), (0.07 * C / A) ** (2 / 3)
    own = (22 - 2 * force / 100) / 2
    assert force == approx(A * ((pressed + own) ** 1.5 - (pressed - own) ** 1.5))
    assert not any("rigid" in text for text in cost.warnings)
    assert "worst case of a rigid frame" in mounting(member(preload=0.07)).cost(errors(0.022)).warnings[0]


def test_the_life_factor_is_the_cube_of_the_mean_loads_and_its_band_doubles_the_stiffness():
    axis = member(CORNERS, mass(1000, 0, 0, 0), guide=NO_ARMS, stiffness=500, gravity=(0, 0, -10000))
    cost = mounting(axis).cost(errors(twist=0.004))  # 500 N more on 2500
    assert cost.life_factor == approx((2500 / 3000) ** 3)
    assert cost.life_factor_band == approx(((2500 / 3500) ** 3, (2500 / 2750) ** 3))


def test_a_level_error_rolls_the_carriage_and_loads_the_blocks_by_their_own_moment():
    cost = mounting(member(stiffness=500, gravity=WEIGHTLESS)).cost(errors(level=0.1))
    arm = 420e3 / 52820
    roll = 100 / 400 * 200**2 / (200**2 + arm**2)
    assert cost.added_load_n == approx(500 * (50 - 200 * roll))
    assert cost.blocks[0].row_load == approx(500 * (50 - 200 * roll + arm * roll))
    assert cost.added_row_load_n == approx(cost.blocks[0].row_load)


def test_rails_that_face_away_take_a_parallelism_error_radially():
    centers = [(x, 0, z) for z in (300, -300) for x in (-72, 72)]
    axis = member(
        centers,
        ups=[(0, 0, 1)] * 2 + [(0, 0, -1)] * 2,
        guide=HGH25CA,
        options={"preload": "ZA"},
        stiffness=500,
    )
    cost = mounting(axis).cost(errors(parallelism=0.002))
    assert [abs(block.radial) for block in cost.blocks] == approx([500] * 4, rel=1e-3)
    assert set(cost.permitted_mm.values()) == {None}


def test_one_rail_has_no_parallelism_and_one_block_no_twist():
    cost = mounting(member(CORNERS[:2], mass(10, 0, -200, 0), preload=0.05)).cost(errors(0.1, 0.1))
    assert cost.life_factor == approx(1) and any("one rail" in text for text in cost.warnings)
    assert mounting(member([(0, 0, 0)], mass(10, 0, 0, 0))).cost(errors(twist=1)).life_factor == approx(1)


@pytest.mark.parametrize(
    ("model", "preload_class", "microns"),
    [
        ("SHS25C", "normal", (30, 260 * 0.4, None)),
        ("HSR35A", "C0", (30, 240 * 0.4, None)),
        ("HGH25CA", "ZA", (22, 85 * 0.8, None)),
        ("R18513", "C3", (7, 120 * 0.4, 43 * 0.3)),
    ],
)
def test_the_vendors_figures_are_scaled_to_the_spans(model, preload_class, microns):
    axis = member(guide=library.find(model), options={"preload": preload_class}, stiffness=500)
    assert list(mounting(axis).permitted.values()) == approx([size and size / 1000 for size in microns])


@pytest.mark.parametrize(("accuracy", "level", "twist"), [("P", 48 - 20, 12.9 - 7), ("H", 48 - 40, 0)])
def test_rexroth_takes_the_accuracy_class_off_its_figures(accuracy, level, twist):
    """Its page 161: a × 1.2e-4 less the tolerance of H, and b × 4.3e-5 less the difference of H on a rail."""
    chosen, required = {"preload": "C3", "accuracy": accuracy}, Requirements(1, None, 1)
    guide = library.find("R18513")
    offsets = mounting(
        member(CORNERS, mass(50, 0, 0, 0), guide=guide, options=chosen, stiffness=500, requirements=required)
    )
    assert (offsets.permitted["level"], offsets.permitted["twist"]) == approx((level / 1000, twist / 1000))
    assert offsets.tolerances().together_mm["twist"] <= twist / 1000 + 1e-12
    warnings = " ".join(offsets.cost(errors(level=0.04, twist=0.006)).warnings)
    assert "level error of 40 µm is over" in warnings and "twist error of 6 µm is over" in warnings
    assert f"accuracy class {accuracy} is taken off" in warnings


def test_blocks_without_load_get_the_life_of_the_error_alone():
    axis = member(guide=NO_ARMS, stiffness=500, gravity=WEIGHTLESS)
    assert mounting(axis).cost(errors(twist=0.02)).life_km == approx(50 * (C / 1.5 / 2500) ** 3)


def test_a_preload_that_the_rated_life_leaves_out_does_not_hide_the_errors_damage():
    """HIWIN's Z0 is rated without preload, and a share of that huge life says nothing."""
    axis = member(CORNERS, mass(5, 0, 0, 0), guide=HGH25CA, options={"preload": "Z0"})
    cost = mounting(axis).cost(errors(twist=0.05))
    worst = max(block.row_load for block in cost.blocks)
    assert worst > 0.2 * C and cost.life_km == approx(50 * (C / 1.5 / worst) ** 3, rel=0.2)
    assert mounting(axis).cost(errors()).life_factor == 1


def loaded(life_km, safety=1):
    required = Requirements(life_km, None, safety)
    weight = mass(1000, 0, 0, 0)
    return member(
        CORNERS, weight, guide=NO_ARMS, stiffness=500, gravity=(0, 0, -10000), requirements=required
    )


ALL_BUT_RIGID = 1e6  # N/µm
LIFE = 50 * (C / 1.5 / 2500) ** 3


def test_the_tolerance_keeps_the_required_life_with_blocks_at_the_stiff_end():
    offsets = mounting(loaded(LIFE / 8), ALL_BUT_RIGID)
    found = offsets.tolerances()
    # An eighth of the life is twice the load: 2500 N more, which is 1000 N/µm × 10 µm / 4.
    assert 0.0097 < found.alone_mm["twist"] <= 0.01 and found.limited_by["twist"] == "life"
    assert offsets.cost(found.together_mm).life_factor_band[0] >= 1 / 8
    wider = {kind: 1.4 * size for kind, size in found.together_mm.items()}  # no step is that wide
    assert offsets.cost(wider).life_factor_band[0] < 1 / 8
    assert found.together_mm["twist"] < found.alone_mm["twist"]


def test_a_long_life_does_not_widen_the_tolerance_past_the_static_safety():
    found = mounting(loaded(1, safety=52820 / 5000), ALL_BUT_RIGID).tolerances()
    assert 0.0097 < found.alone_mm["twist"] <= 0.01 and found.limited_by["twist"] == "static safety"


def test_there_is_no_tolerance_without_a_life_to_spare():
    with pytest.raises(LinearGuideError, match="fails with true"):
        mounting(loaded(2 * LIFE)).tolerances()


def test_without_a_frame_the_tolerances_take_a_usual_one_and_are_steps_of_a_drawing():
    found = mounting(loaded(LIFE / 8)).tolerances()
    frame = 4 * NO_ARMS.rail.size
    # 2500 N more, through blocks of 1000 N/µm in series with the frame.
    assert found.alone_mm["twist"] == approx(4 * 2500 * (1 / 1000 + 1 / frame) / 1000, rel=0.03)
    steps = {step * power for step in (10, 12, 15, 20, 25, 30, 40, 50, 60, 80) for power in (1, 10)}
    assert {round(size * 1000, 6) for size in found.together_mm.values()} <= steps | {5, 6, 8}
    assert f"assume a frame of {frame:g} N/µm" in found.warnings[0]
    assert mounting(loaded(LIFE / 8), frame).cost(found.together_mm).life_factor_band[0] >= 1 / 8


def test_a_design_that_needs_more_than_grinding_says_so():
    """1 % of life to spare is 8 N on a block, which 0.3 µm of twist give."""
    found = mounting(loaded(LIFE / 1.01)).tolerances()
    assert "twist" in found.beyond_grinding and found.together_mm["twist"] == 0
    assert "finer than the 5 µm that grinding holds" in found.warnings[0]


def test_the_usual_frame_is_stiffer_than_the_vendors_figure_implies():
    """HIWIN permits 22 µm. Over the whole stroke they leave 0.67 of the life; here they grow to that."""
    axis = member(CORNERS, mass(0.4 * C / 10, 0, 0, 0), preload=0.07, gravity=(0, 0, -10000))
    usual = mounting(axis).on_a_real_frame()
    assert usual.frame_stiffness == 100 and 0.67 < usual.cost(errors(0.022)).life_factor < 0.9
