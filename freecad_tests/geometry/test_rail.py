import math

import Part
import pytest
from FreeCAD import Vector

from LinearGuideWB.catalog.library import find
from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.geometry import rail_solid
from LinearGuideWB.geometry.rail_solid import rail_shape

from .measure import assert_flat, assert_sound, bores, box, near, rail_of, with_rail

TR20 = find("TRH20FN")  # 20 x 16.5, holes 6, counterbores 9.5 x 8.5, pitch 60
HOLE_VOLUME = math.pi / 4 * (9.5**2 * 8.5 + 6**2 * 8)


def test_it_is_the_solid_that_a_boolean_cut_gives():
    cut = rail_shape(TR20, 180, [])
    for x in (30, 90, 150):
        cut = cut.cut(Part.makeCylinder(3, 16.5, Vector(x, 0, 0)))
        cut = cut.cut(Part.makeCylinder(4.75, 8.5, Vector(x, 0, 8)))
    shape = rail_of(TR20, 3)
    shape.check(True)
    assert (shape.Volume, shape.Area) == near((cut.Volume, cut.Area))
    assert (len(shape.Faces), len(shape.Edges)) == (len(cut.Faces), len(cut.Edges))
    assert not shape.cut(cut).Solids and not cut.cut(shape).Solids


def test_it_survives_step_export(tmp_path):
    shape = rail_of(TR20, 3, joints=[60])
    shape.exportStep(str(tmp_path / "rail.step"))
    read = Part.read(str(tmp_path / "rail.step"))
    assert_sound(read, solids=2)
    assert read.Volume == pytest.approx(shape.Volume)


def test_envelope_is_a_box():
    shape = rail_of(TR20, 3, envelope=True)
    assert (shape.Volume, len(shape.Faces)) == near((180 * 20 * 16.5, 6))


@pytest.mark.parametrize("holes", [1, 2000])
def test_fewest_and_most_holes(holes):
    shape = rail_of(TR20, holes)
    assert len(shape.Faces) == 16 + 3 * holes
    assert shape.Shells[0].isClosed()
    assert bores(shape.Faces[-1]) == [near((60 * holes - 30, 0, 6, 0, 8))]
    assert shape.Volume == pytest.approx(holes * (rail_shape(TR20, 60, []).Volume - HOLE_VOLUME))


def test_counterbores_close_to_both_ends():
    shape = rail_shape(TR20, 69.6, [4.8, 64.8])
    assert_sound(shape)
    shape.check(True)


@pytest.mark.parametrize("model", ["TRH20FN", "MGN12H", "SRG25C"])
@pytest.mark.parametrize("wall", [1, 0.05])
def test_top_and_groove_give_way_to_a_wide_counterbore(model, wall):
    guide = find(model)
    shape = rail_of(with_rail(guide, counterbore_diameter=guide.rail.width - 2 * wall), 2)
    assert_sound(shape)
    shape.check(True)
    assert len(shape.Faces) == len(rail_of(guide, 2).Faces)


def test_joints_give_a_solid_per_piece():
    shape = rail_of(TR20, 5, joints=[180, 120])
    assert_sound(shape, solids=3)
    assert [box(piece)[:2] for piece in shape.Solids] == [near((0, 120)), near((120, 180)), near((180, 300))]
    assert bores(shape) == [near(bore) for bore in bores(rail_of(TR20, 5))]
    assert shape.Volume == pytest.approx(rail_of(TR20, 5).Volume)
    assert_flat(shape, rail_solid.BASE_FACE, (0, 0, -1), 0)
    assert_flat(shape, rail_solid.TOP_FACE, (0, 0, 1), 16.5)
    assert_flat(shape, rail_solid.START_FACE, (-1, 0, 0), 0)
    assert_flat(shape, rail_solid.REFERENCE_FACE, (0, -1, 0), 10)


@pytest.mark.parametrize("model", ["TRH20FN", "TRH45FL", "MGN9C", "SRG25C"])
@pytest.mark.parametrize("holes", [2, 9])
def test_second_hole_keeps_its_faces_and_its_edge_in_the_base(model, holes):
    guide = find(model)
    spec, shape = guide.rail, rail_of(guide, holes)
    x, seat = 1.5 * spec.pitch, spec.height - spec.counterbore_depth
    assert bores(shape.Face20) == [near((x, 0, spec.counterbore_diameter, seat, spec.height))]
    assert_flat(shape, "Face21", (0, 0, 1), seat)
    assert bores(shape.Face22) == [near((x, 0, spec.hole_diameter, 0, seat))]
    assert (*shape.Edge34.Curve.Center, shape.Edge34.Curve.Radius) == near((x, 0, 0, spec.hole_diameter / 2))


@pytest.mark.parametrize(
    ("length", "holes", "options", "message"),
    [
        (0, [], {}, "Length is 0"),
        (math.nan, [], {}, "Length is nan"),
        (math.inf, [], {}, "Length is inf"),
        (100, [4.75], {}, "position is 4.75"),
        (100, [96], {}, "position is 96"),
        (100, [150], {}, "position is 150"),
        (100, [math.nan], {}, "position is nan"),
        (100, [20, 29], {}, "position is 29"),
        (100, [20], {"joints": [22]}, "position is 20"),
        (100, [20], {"joints": [100]}, "joint's position is 100"),
        (100, [20], {"joints": [50, 50]}, "joint's position is 50"),
        (100, [20], {"joints": [math.nan]}, "joint's position is nan"),
        (1e5, range(2001), {}, "holes is 2001; it must be at most 2000"),
    ],
)
def test_bad_layout(length, holes, options, message):
    with pytest.raises(LinearGuideError, match=message):
        rail_shape(TR20, length, holes, **options)


@pytest.mark.parametrize(
    ("fields", "bottom", "message"),
    [
        ({"counterbore_diameter": 20}, False, "counterbore_diameter of .* is 20"),
        ({"counterbore_depth": 16.5}, False, "counterbore_depth of .* is 16.5"),
        ({"hole_diameter": 9.5}, False, "hole_diameter of .* is 9.5"),
        ({"hole_row_spacing": 8}, False, "holes in .* is 9.5; it must be under 8"),
        ({"bottom_thread": "M20"}, True, "holes in .* is 17.5"),
    ],
)
def test_impossible_row(fields, bottom, message):
    with pytest.raises(LinearGuideError, match=message):
        rail_of(with_rail(TR20, **fields), 2, bottom_mounted=bottom)
