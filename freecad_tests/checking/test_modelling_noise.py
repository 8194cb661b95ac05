"""Guides that stand a little off give the loads of the true layout, which come from statics."""

import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import said
from ..machines import C0, LENGTH, RACEWAY, ROLL, free_blocks, max_loads, refused
from .test_layouts import CORNER_LOADS, CORNERS, W, check_of

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)


def rails_at(doc, *sides):
    rails = [api.make_rail(doc, "TR30", length=1400) for _ in sides]
    for rail, side in zip(rails, sides):
        rail.Placement.Base = Vector(-700, side, -RACEWAY)
    return rails


@pytest.mark.parametrize("which", [0, 3])
@pytest.mark.parametrize(
    "step, turn, words",
    [
        (Y * 0.0325, Rotation(), "0.0325 mm off"),
        (Y * -2, Rotation(), "2 mm off"),
        (Z * 1.24, Rotation(Z, 0.124), "1.24 mm and 0.124° off"),
        (Vector(), Rotation(X, 0.5), "0.5° off"),
        (Vector(), Rotation(Y, -0.5), "0.5° off"),
        (Vector(), Rotation(Z, 180.5), "0.5° off"),
    ],
)
def test_a_block_off_its_rail(doc, which, step, turn, words):
    rails_at(doc, -200, 200)
    blocks = free_blocks(doc, *CORNERS)
    blocks[which].Placement = Placement(blocks[which].Placement.Base + step, turn)
    check = check_of(doc, blocks)
    assert check.Status == "pass" and said(check.Messages, "modelling noise", words)
    assert max_loads(check) == approx(CORNER_LOADS)


def test_a_true_layout_gets_no_warning(doc):
    rails_at(doc, -200, 200)
    assert not said(check_of(doc, free_blocks(doc, *CORNERS)).Messages, "noise")


def test_a_carriage_that_is_off_as_a_whole_keeps_its_load_where_it_is(doc):
    rails_at(doc, 1.5)
    check = check_of(doc, free_blocks(doc, (-300, 0, 0), (300, 0, 0)), (0, 10, 80))
    assert max_loads(check) == approx([W / 2 + W * 5 * C0 / ROLL] * 2)


def test_a_rail_askew_with_its_blocks(doc):
    rail = rails_at(doc, -200, 200)[0]
    blocks = free_blocks(doc, *CORNERS)
    for guide in (rail, *blocks[:2]):
        guide.Placement = Placement(Vector(), Rotation(Z, 0.4), Y * -200) * guide.Placement
    check = check_of(doc, blocks)
    assert said(check.Messages, "0.4° off the line of travel")
    assert max_loads(check) == approx(CORNER_LOADS, rel=1e-4)


def test_blocks_out_of_line_without_a_rail_still_touch(doc):
    check = check_of(doc, free_blocks(doc, (-LENGTH / 2, -0.9, 0), (LENGTH / 2, 0.9, 0)), (0, 0, 80))
    assert check.StaticSafety == approx(0.81 * C0 / (W / 2)) and said(check.Messages, "0.9 mm off")


def test_a_block_just_past_the_end_stands_at_the_end(doc):
    rails_at(doc, 0)
    check = check_of(doc, free_blocks(doc, (-701 + LENGTH / 2, 0, 0)), (-630, 0, 80), stroke=1400 - LENGTH)
    assert said(check.Messages, "1 mm past the end") and check.Status != "incomplete"
    with refused(doc, "Stroke"):
        api.edit(check, stroke=1400.5 - LENGTH)
