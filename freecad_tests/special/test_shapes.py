"""The solids of the special forms, against THK's tables."""

import math

import pytest
from FreeCAD import Vector

from LinearGuideWB import api
from LinearGuideWB.catalog import library
from LinearGuideWB.geometry import block_solid, rail_solid

from ..geometry.measure import assert_flat, assert_sound, bores, box, near

SERIES = {guide.series.name: guide for guide in library.shipped_guides() if guide.special_form}


def block_of(model, **look):
    return block_solid.block_shape(library.find(model), **look)


@pytest.mark.parametrize("series", SERIES)
def test_a_block_is_one_solid_that_clears_its_rail(doc, series):
    guide = SERIES[series]
    spec, rail = guide.block, api.make_rail(doc, guide.model)
    block = api.make_block(doc, guide.model, rail, grease_nipple=True)
    assert_sound(block.Shape)
    assert_sound(rail.Shape, solids=2 if guide.rail.rack_pitch else 1)
    assert block.Shape.common(rail.Shape).Volume < 1e-3
    block.Rail, block.Placement = None, type(block.Placement)()
    assert_flat(block.Shape, block_solid.END_FACE, (1, 0, 0), spec.length / 2)
    assert box(block.Shape.getElement(block_solid.TOP_FACE))[5] == near(
        spec.height - (spec.clearance if guide.special_form == "crossed" else 0)
    )
    assert "steel" in block_solid.face_roles(block.Shape)


def test_side_holes():
    """HSR25YR has W2 = 35 to the rail's far side, B1 = 6, B = 16, C = 30 and M6 x 6."""
    shape = block_of("HSR25YR")
    assert box(shape)[2:] == near((11.5 - 35, 11.5 - 35 + 47.5, 5.5, 40))
    for x in (-15, 15):
        for z in (34, 18):
            assert [shape.isInside(Vector(x, -23.5 + depth, z), 1e-6, True) for depth in (5.9, 6.1)] == [
                False,
                True,
            ]
    assert not bores(shape)


def test_an_opposed_block_runs_beside_its_rail():
    """HR2555 has W0 = 55, W = 33.3, B1 = 16 and C = 45. Its rail is 22 wide, with holes at W4 = 10."""
    shape = block_of("HR2555")
    assert box(shape)[2:] == near((11 - 55, 11 - 55 + 33.3, 1, 25))
    holes = [(x, -28, *step) for x in (-22.5, 22.5) for step in ((6.8, 8, 25), (11, 1, 8))]
    assert sorted(bores(shape), key=lambda it: (round(it[0]), it[2])) == [near(hole) for hole in holes]
    rail = rail_solid.rail_shape(library.find("HR2555"), 120, [20, 100])
    assert {(round(x), round(y, 3)) for x, y, *_ in bores(rail)} == {(20, 1), (100, 1)}
    assert_flat(rail, rail_solid.BASE_FACE, (0, 0, -1), 0)


def test_a_rack_has_its_pitch_and_its_pitch_line():
    """GSR25-R is 44.91 wide, and on the line Rh = 43 its teeth are half of P = 6 thick."""
    rail = rail_solid.rail_shape(library.find("GSR25T-R"), 60, [30])
    assert box(rail) == near((0, 60, -11.5, 44.91 - 11.5, 0, 16.5))
    inside = [
        rail.Solids[1].isInside(Vector(30 + x, 43 - 11.5, 8), 1e-6, True) for x in (1.45, 1.55, 4.45, 4.55)
    ]
    assert inside == [False, True, True, False]


def test_a_structural_rail_has_a_foot_and_no_holes(doc):
    rail = api.make_rail(doc, "JR25A", length=2500)
    assert box(rail.Shape) == near((0, 2500, -24, 24, 0, 47)) and not bores(rail.Shape)
    assert (rail.HoleCount, rail.Joints, rail.CatalogMassKg) == (0, [1250], near(10.5))
    with pytest.raises(api.LinearGuideError, match="no even row of holes"):
        api.make_rail(doc, "JR25A", holes=5)


def test_arcs_have_their_holes_by_angle(doc):
    """HCR15A+60/150R has three holes, at 7° and then every 23°."""
    rail = api.make_rail(doc, "HCR15A+60/150R", length=200)
    assert_sound(rail.Shape, solids=2)
    assert rail.Length.Value == near(100 * math.pi)
    places = {
        (round(math.degrees(math.atan2(x, 150 - y)), 3), round(math.hypot(x, 150 - y), 3))
        for x, y, size, *_ in bores(rail.Shape)
        if size < 10
    }
    assert places == {(angle, 150) for angle in (7, 30, 53, 67, 90, 113)}
    reach = 150 * math.sin(math.pi / 3) / (math.pi / 3)  # the centroid of an arc
    assert tuple(rail.CatalogCenter)[:2] == near((reach * math.sin(math.pi / 3), 150 - reach / 2))


def test_the_oval_of_page_327_has_two_straights_of_500_mm(doc):
    rail = api.make_rail(doc, "HMG15A+60/150R", length=1000 + 300 * math.pi, straight_length=1000)
    assert_sound(rail.Shape, solids=8)
    outline = rail.Shape.optimalBoundingBox(False)
    assert (outline.XMin, outline.XMax, outline.YMin, outline.YMax) == near((-157.5, 657.5, -7.5, 307.5))
    assert (
        len([bore for bore in bores(rail.Shape) if bore[2] == near(4.5)]) == rail.HoleCount == 2 * 9 + 6 * 3
    )
    block = api.make_block(doc, "HMG15A+60/150R", rail, 600 + 150 * math.pi)
    assert tuple(block.Placement.Base) == near((400, 300, 0))
