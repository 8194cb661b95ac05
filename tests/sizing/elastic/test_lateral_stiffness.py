"""NSK's 54 pairs of vertical and lateral stiffness, in the elastic model and beside our estimate."""

import numpy as np
import pytest
from pytest import approx

from LinearGuideWB.catalog import library
from LinearGuideWB.sizing.elastic import solver
from LinearGuideWB.sizing.elastic.block_law import BAND
from LinearGuideWB.sizing.elastic.estimate import estimate

from .rigs import WEIGHTLESS, bare, member, rig


def printed_pairs():
    """Blocks that differ only in their form share a line of NSK's tables, and count once."""
    lines = {
        (guide.rail.model, guide.block.body_length): guide
        for guide in library.all_guides()
        if guide.vendor == "NSK"
    }
    return [(guide, name) for guide in lines.values() for name in guide.block.lateral_stiffness]


def one_block(guide, **inputs):
    return member([(0, 0, 0)], guide=guide, gravity=WEIGHTLESS, **inputs)


def lateral_and_vertical(axis):
    return estimate(rig(axis, force=(0, 1, 0))).stiffness_n_per_um[1:]


@pytest.mark.parametrize(
    ("model", "preload_class", "force", "vertical", "lateral"),
    [("NH15AN", "Z1", 78, 137, 98), ("NH30EM", "Z3", 1770, 480, 355), ("NS35JM", "Z3", 1370, 335, 245)],
)
def test_the_model_gives_both_printed_figures(model, preload_class, force, vertical, lateral):
    axis = one_block(library.find(model), options={"preload": preload_class})
    assert (axis.laws()[0].source, axis.laws()[0].preload) == ("printed", approx(force))
    assert lateral_and_vertical(axis) == approx((lateral, vertical))


def test_a_class_without_figures_takes_the_contact_angle_from_the_moment_ratings():
    axis = one_block(library.find("NH25AN"), options={"preload": "ZZ"}, preload=0.02, stiffness=300)
    assert lateral_and_vertical(axis) == approx((300 * (267 / 320) ** 2, 300))


def test_a_sideways_mounting_error_meets_the_lateral_stiffness():
    """Two blocks that are forced 0.02 µm apart each give by half of that."""
    law = one_block(library.find("NH25AN"), options={"preload": "Z3"}).laws()[0]
    springs = solver.springs_of([[law, law]], np.broadcast_to(np.eye(5), (1, 2, 5, 5)))
    errors = np.zeros((1, 1, 2, 5))
    errors[0, 0, 1, 0] = 0.02
    settled = solver.settle(springs, np.zeros((1, 1, 5)), errors)
    assert settled.displacement[0, 0, 0] == approx(0.01)
    assert solver.block_forces(springs, settled.strain)[0, 0, :, 0] == approx([2.84, -2.84], rel=1e-4)


def shares_of_printed(guide, name):
    """The lateral and the vertical estimate over NSK's figures, of which the estimate sees neither."""
    spec = guide.block
    axis = one_block(bare(guide), preload=spec.preload_forces[name] / spec.dynamic_rating)
    assert axis.laws()[0].source == "estimated"
    sideways, upward = lateral_and_vertical(axis)
    return 1000 * sideways / spec.lateral_stiffness[name], 1000 * upward / spec.stiffness[name]


def test_the_estimate_is_that_of_the_closed_form_and_within_its_band_of_all_54_pairs():
    assert len(printed_pairs()) == 54
    for guide, name in printed_pairs():
        spec = guide.block
        modulus = 5.6 * spec.body_length / guide.rail.size**0.5
        upward = 3000 * modulus ** (2 / 3) * spec.preload_forces[name] ** (1 / 3)  # N/mm
        sideways = upward * (spec.yaw_moment / spec.pitch_moment) ** 2
        shares = shares_of_printed(guide, name)
        assert shares == approx((sideways / spec.lateral_stiffness[name], upward / spec.stiffness[name]))
        assert all(1 / BAND < share < BAND for share in shares)
