"""TRH20FN is 30 x 63 x 75.6 with a clearance of 4.6; TRH25FN is 36 x 70 x 81."""

import pytest
from FreeCAD import Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import askew, at, part
from ..machines import assert_settled, box_of, refused


def test_it_follows_its_rail(doc):
    rail = api.make_rail(doc, "TRH20FN", holes=11)
    block = api.make_block(doc, "TRH20FN", rail=rail, position=100)
    assert box_of(block) == approx((62.2, 137.8, -31.5, 31.5, 4.6, 30), abs=1e-6)
    assert block.Shape.common(rail.Shape).Volume == 0
    shape = block.Shape
    rail.Placement, block.Position = at(5, 6, 7, turn=90), 300
    doc.recompute()
    assert tuple(block.Placement.Base) == approx((5, 306, 7))
    assert block.Shape.isPartner(shape)
    assert_settled(doc)


def test_it_follows_a_rail_in_another_container(doc):
    rail = api.make_rail(doc, "TRH20FN", holes=11)
    frame, carriage = part(doc, "Frame", [rail]), part(doc, "Carriage", [], askew(1))
    block = api.make_block(doc, "TRH20FN", rail=rail, position=100, container=carriage)
    frame.Placement = at(0, 50, 0, turn=90)
    doc.recompute()
    assert tuple(block.getGlobalPlacement().Base) == approx((0, 150, 0), abs=1e-6)


def test_a_free_block_stays_where_it_is_put(doc):
    block = api.make_block(doc, "TRH20FN")
    block.Placement.Base = Vector(1, 2, 3)
    block.Model = "TRH25FN"
    doc.recompute()
    assert box_of(block)[:4] == approx((-39.5, 41.5, -33, 37), abs=1e-6)


def test_a_rail_given_a_block_model_takes_its_blocks_along(doc):
    rail = api.make_rail(doc, "TRH20FN", holes=11)
    block = api.make_block(doc, "TRH20FN", rail=rail, position=100)
    rail.Model = "TRH25FN"
    doc.recompute()
    assert (block.Model, box_of(block)[5]) == ("TRH25FN", approx(36))
    assert_settled(doc)


def test_a_rail_that_becomes_too_short_is_an_error_of_the_block(doc):
    rail = api.make_rail(doc, "TRH20FN", holes=11)
    block = api.make_block(doc, "TRH20FN", rail=rail, position=500)
    rail.HoleCount = 5
    doc.recompute()
    assert "Position" in block.getStatusString() and block.Shape.isValid()


@pytest.mark.parametrize(
    "model, position, words",
    [
        ("TRH25FN", 100, ["TRH25FN", "TR20"]),
        ("TRH20FN", 30, ["Position", "37.8"]),
        ("TRH20FN", 620, ["Position", "602.2"]),
        ("TR20", 100, ["TR20"]),
    ],
)
def test_bad_arguments(doc, model, position, words):
    rail = api.make_rail(doc, "TRH20FN", holes=11)
    with refused(doc, *words):
        api.make_block(doc, model, rail=rail, position=position)
