"""TRH20FN is 75.6 long and 63 wide on F 60, G 20; TRH30FE is 132 long and 42 high on F 80, G 20."""

import pytest
from FreeCAD import Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, at, part, said
from ..machines import assert_settled, refused, step


def make(doc, **more):
    return api.make_axis(doc, "TRH20FN", **{"rail_span": 300, "block_span": 200, "stroke": 800, **more})


def places(objects):
    return [tuple(round(value, 6) for value in obj.Placement.Base) for obj in objects]


def test_rails_cover_stroke_blocks_and_overtravel(doc):
    axis = make(doc)
    # 800 + 200 + 75.6 + 2 x 10 = 1095.6, and the next length is 18 x 60 + 2 x 20.
    assert [rail.Length.Value for rail in api.rails_of(axis)] == [1120, 1120]
    assert places(api.rails_of(axis)) == [(0, -150, 0), (0, 150, 0)]
    assert places(api.blocks_of(axis)) == [(x, y, 0) for y in (-150, 150) for x in (47.8, 247.8)]
    assert axis.OrderCode == "TRH20FN-2-1120-N-Z0-II"
    assert_settled(doc)


def test_one_change_carries_to_all_parts(doc):
    axis = make(doc, position=100)
    parts = api.rails_of(axis) + api.blocks_of(axis)
    axis.Model, axis.Stroke, axis.RailSpan, axis.BlockSpan = "TRH30FE", 1450, 400, 600
    doc.recompute()
    assert api.rails_of(axis) + api.blocks_of(axis) == parts
    # 1450 + 600 + 132 + 20 = 2202, and the next length is 28 x 80 + 40.
    assert [rail.Shape.BoundBox.XLength for rail in parts[:2]] == approx([2280] * 2)
    assert places(parts[2:]) == [(x, y, 0) for y in (-200, 200) for x in (176, 776)]
    assert {(block.Model, round(block.Shape.BoundBox.ZMax, 6)) for block in parts[2:]} == {("TRH30FE", 42)}
    assert_settled(doc)


def test_a_longer_stroke_leaves_the_carriage_where_it_is(doc):
    axis = make(doc, position=300)
    before = places(api.blocks_of(axis))
    api.edit(axis, stroke="2 m")
    assert places(api.blocks_of(axis)) == before


def test_moving_the_carriage_rebuilds_no_shape(doc):
    axis = make(doc)
    parts = api.rails_of(axis) + api.blocks_of(axis)
    shapes = [part.Shape for part in parts]
    axis.Position, axis.Placement = 500, at(0, 0, 10, turn=90)
    doc.recompute()
    assert places(parts[2:3]) == [(150, 547.8, 10)]
    assert all(part.Shape.isPartner(shape) for part, shape in zip(parts, shapes))


def test_counts_add_and_remove_parts_and_undo_brings_them_back(doc):
    axis = make(doc, container=part(doc, "Machine", []))
    with step(doc):
        axis.RailCount, axis.BlocksPerRail = 4, 6
    with step(doc):
        axis.RailCount, axis.BlocksPerRail = 1, 1
    for action, rails, blocks in ((doc.undo, 4, 24), (doc.undo, 2, 4), (doc.redo, 4, 24), (doc.redo, 1, 1)):
        action()
        doc.recompute()
        assert (len(api.rails_of(axis)), len(set(places(api.blocks_of(axis))))) == (rails, blocks)
        assert len(doc.Machine.Group) == len(doc.findObjects("Part::Feature")) == 1 + rails + blocks
        assert all(block.Shape.isValid() for block in api.blocks_of(axis))
        assert_settled(doc)


def test_making_it_is_undone_whole(doc):
    with step(doc):
        make(doc)
    doc.undo()
    assert doc.Objects == []
    doc.redo()
    doc.recompute()
    assert len(doc.Objects) == 7
    assert_settled(doc)


def test_a_spreadsheet_drives_counts_and_stroke(doc):
    axis, sheet = make(doc), doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "3")
    doc.recompute()
    axis.setExpression("BlocksPerRail", "Sheet.A1")
    axis.setExpression("Stroke", "Sheet.A1 * 100 mm")
    for count in (3, 1, 4):
        sheet.set("A1", str(count))
        doc.recompute()
        assert len(set(places(api.blocks_of(axis)))) == 2 * count
        assert all(block.Shape.isValid() for block in api.blocks_of(axis))
        assert_settled(doc)


def test_a_part_bound_to_the_carriage_rides_along(doc):
    axis, table = make(doc), add(doc, "Part::Box", "Table")
    table.setExpression("Placement", f"{axis.Name}.CarriagePlacement")
    axis.Position = 100
    doc.recompute()
    assert table.Placement.Base.isEqual(Vector(247.8, 0, 30), 1e-6)


def test_joints_of_parallel_rails_are_staggered(doc):
    axis = make(doc, rails=3, stroke=9000)
    joints = [joint for rail in api.rails_of(axis) for joint in rail.Joints]
    assert len(joints) == len(set(joints)) == 6
    assert said(axis.Warnings, "3 pieces")


@pytest.mark.parametrize(
    "code, blocks, rails, length",
    [
        ("HGH25CA2R1600ZAPII", 4, 2, 1600),
        ("mgn12h 2 r400 z1 p m", 2, 1, 400),
        ("TRH20FN-2-1200-N-Z0-II", 4, 2, 1200),
    ],
)
def test_an_order_code_builds_that_guide(doc, code, blocks, rails, length):
    axis = api.make_from_order_code(doc, code)
    assert axis.OrderCode == code.upper().replace(" ", "")
    assert len(api.blocks_of(axis)) == blocks
    assert [rail.Shape.BoundBox.XLength for rail in api.rails_of(axis)] == approx([length] * rails)


def test_options_carry_over_to_a_model_that_is_sold_with_them(doc):
    axis = make(doc, options={"preload": "Z1", "accuracy": "H"})
    axis.Model = "TRH25FN"
    doc.recompute()
    assert axis.OrderCode.endswith("-H-Z1-II")
    axis.Model = "HGH25CA"
    doc.recompute()
    assert (axis.Preload, axis.Accuracy) == ("Z0", "H")
    assert_settled(doc)


@pytest.mark.parametrize(
    "arguments, words",
    [
        ({"rails": 5}, ["rails", "1 to 4"]),
        ({"blocks_per_rail": 0}, ["blocks_per_rail", "1 to 6"]),
        ({"rail_span": -300}, ["rail_span", "-300"]),
        ({"rail_span": 50}, ["RailSpan", "overlap"]),
        ({"block_span": 70}, ["BlockSpan", "overlap"]),
        ({"stroke": 0}, ["stroke"]),
        ({"stroke": 1e12}, ["Stroke", "limit"]),
        ({"rail_length": 1000}, ["Stroke", "longer than the rail"]),
        ({"position": 801}, ["Position", "800"]),
        ({"strok": 100}, ["'strok'", "stroke, "]),
        ({"product": "TRH20FN"}, ["'product'", "stroke, "]),
    ],
)
def test_bad_arguments(doc, arguments, words):
    axis = make(doc)
    with refused(doc, *words):
        make(doc, **arguments)
    with refused(doc, *words):
        api.edit(axis, **arguments)


@pytest.mark.parametrize(
    "name, value",
    [
        ("RailCount", 0),
        ("BlocksPerRail", 10**6),
        ("BlockSpan", 70),
        ("RailSpan", -1),
        ("Stroke", float("nan")),
        ("Position", float("inf")),
        ("Model", "Nothing"),
    ],
)
def test_a_bad_property_loses_no_part(doc, name, value):
    axis = make(doc)
    good, before = getattr(axis, name), places(doc.Objects)
    setattr(axis, name, value)
    doc.recompute()
    assert name.lower() in axis.getStatusString().lower()
    assert places(doc.Objects) == before
    setattr(axis, name, good)
    doc.recompute()
    assert_settled(doc)


def test_its_parts_are_changed_through_it(doc):
    axis = make(doc, label="X")
    with refused(doc, "belongs to X"):
        api.edit(api.rails_of(axis)[0], holes=3)
