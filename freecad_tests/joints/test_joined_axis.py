"""An axis that FreeCAD's Assembly holds together."""

import FreeCAD
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from LinearGuideWB import api, example

from ..assembly.build import add, askew, needs_1_0, part, said
from ..conftest import VERSION
from ..machines import refused, snapshot, step
from .build import (
    HEIGHT,
    LARGER_HEIGHT,
    LARGER_LENGTH,
    LENGTH,
    assembly,
    assert_solved,
    axis_on,
    component,
    drag,
    ground,
    joint,
    joints,
    machine,
    middle,
    stands_at,
)  # fmt: skip

pytestmark = needs_1_0
ALONG_X = Placement(Vector(), Rotation(Vector(0, 1, 0), 90))


def block_places(axis):
    return [value for block in api.blocks_of(axis) for value in block.Placement.Base]


def expected_places(position, xs=(0, 200), ys=(50, 250), z=30, length=LENGTH):
    return approx([v for y in ys for x in xs for v in (10 + length / 2 + position + x, y, z)], abs=1e-4)


@pytest.mark.parametrize("way, position", [(150, 250), (900, 400), (-500, 0)])
def test_a_drag_sets_the_position_and_stops_at_the_ends(doc, way, position):
    top, _, axis, table = machine(doc)
    check = api.make_check(doc, axis, [table], acceleration=5)
    life = check.LifeKm
    drag(top, [table, *api.blocks_of(axis)], (way, 0, 0))
    assert check.Status == "out of date"
    doc.recompute()
    assert axis.Position.Value == approx(position) and block_places(axis) == expected_places(position)
    assert stands_at(table, middle(position) - 200, 0, 30 + HEIGHT)
    assert (check.Status, check.LifeKm) == ("pass", approx(life))
    assert check.CenterOfMass.x == approx(middle(position))
    assert_solved(top)


@pytest.mark.parametrize("solves_first", [True, False])
def test_a_table_that_is_pushed_askew_takes_all_blocks_along(doc, solves_first):
    top, _, axis, table = machine(doc)
    table.Placement.Base += Vector(150, 40, 9)
    if solves_first:
        top.solve()
    doc.recompute()
    position = axis.Position.Value
    assert position > 101 and block_places(axis) == expected_places(position)
    assert stands_at(table, middle(position) - 200, 0, 30 + HEIGHT)
    assert_solved(top)


def test_the_table_follows_the_position_however_it_is_set(doc):
    top, _, axis, table = machine(doc)
    api.make_check(doc, axis, [table])
    sheet = add(doc, "Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "310")
    drag(top, [table, *api.blocks_of(axis)], (30, 0, 0))  # what is typed afterwards wins
    for position, change in (
        (20, lambda: setattr(axis, "Position", 20)),
        (50, lambda: api.edit(axis, position=50)),
        (390, lambda: api.move_carriage(axis, 390)),
        (300, lambda: api.edit(axis, stroke=300)),
        (110, lambda: axis.setExpression("Position", "Sheet.A1 - 200")),
        (110, lambda: drag(top, [table, *api.blocks_of(axis)], (30, 0, 0))),
    ):
        change()
        doc.recompute()
        assert axis.Position.Value == approx(position) and stands_at(table, middle(position) - 200, 0, 60)
        assert_solved(top)


def test_changes_of_bed_model_spans_and_counts_carry_through(doc):
    top, _, axis, table = machine(doc)
    check = api.make_check(doc, axis, [table])
    doc.Bed.Height = 50
    doc.recompute()
    assert stands_at(table, middle(100) - 200, 0, 50 + HEIGHT)
    axis.Model = "HGH25CA"
    doc.recompute()
    assert stands_at(table, middle(100, length=LARGER_LENGTH) - 200, 0, 50 + LARGER_HEIGHT)
    for rails, blocks, xs, ys in (
        (3, 3, (0, 120, 240), (50, 150, 250)),
        (1, 1, (0,), (150,)),
        (2, 2, (0, 120), (100, 200)),
    ):
        api.edit(axis, rails=rails, blocks_per_rail=blocks, block_span=120, rail_span=100)
        assert block_places(axis) == expected_places(100, xs, ys, 50, LARGER_LENGTH)
        assert stands_at(table, middle(100, xs[-1], LARGER_LENGTH) - 200, 0, 90)
        # A ground, a mount, a slider and the table's; one for each other rail and block.
        assert len(joints(top)) == 3 + rails + rails * blocks and check.Status == "pass"
        assert_solved(top)


def test_counts_that_an_expression_sets(doc):
    top, _, axis, table = machine(doc)
    sheet = add(doc, "Spreadsheet::Sheet", "Sheet")
    axis.setExpression("BlocksPerRail", "Sheet.A1")
    for count in (3, 1, 2):
        sheet.set("A1", str(count))
        doc.recompute()
        drag(top, [table], (10, 0, 0))
        doc.recompute()
        assert block_places(axis) == expected_places(axis.Position.Value, (0, 200, 400)[:count])
        assert len(joints(top)) == 5 + 2 * count
        assert_solved(top)


def test_using_a_selected_model_moves_the_table_once(doc):
    top, _, axis, table = machine(doc)
    loose = component(top, "Vise", (50, 50, 50), (100, 100, 80))
    check = api.make_check(doc, axis, [table, loose])
    api.apply_candidate(check, next(c for c in api.select(check, series="HG") if c.model == "HGH25CA"))
    assert stands_at(table, middle(100, length=LARGER_LENGTH) - 200, 0, 70)
    assert stands_at(loose, 100 + (LARGER_LENGTH - LENGTH) / 2, 100, 90)
    assert_solved(top)


def test_a_resized_table_keeps_its_face_on_the_blocks(doc):
    top, _, _, table = machine(doc)
    doc.Table.Length = 600
    doc.recompute()
    assert stands_at(table, middle(100) - 300, 0, 60)
    assert_solved(top)


@pytest.mark.parametrize("face", ["Face5", "Face6"], ids=["underside", "top"])
def test_a_picked_face_puts_the_table_on_the_blocks(doc, face):
    top = assembly(doc)
    axis = axis_on(top, component(top, "Bed", (1000, 300, 30)), position=100)
    table = component(top, "Table", (400, 300, 20), (0, 700, 200))
    api.join_to_assembly(axis, (top, f"{table.Name}.{face}"))
    assert stands_at(table, middle(100) - 200, 0, 60)
    assert_solved(top)


def test_a_table_is_turned_onto_the_blocks_of_a_wall(doc):
    top = assembly(doc)
    axis = axis_on(top, component(top, "Wall", (1000, 30, 300)), face="Face3")  # it looks along -Y
    table = component(top, "Table", (400, 300, 20), (0, 700, 200))
    api.join_to_assembly(axis, (table, "Face6"))
    box = table.Shape.BoundBox
    assert (box.YMin, box.YMax, box.Center.x, box.Center.z) == approx((-50, -30, middle(0), 150))


def gantry(doc):
    """Y carries a beam, X on the beam a plate, and the rails of Z travel with a ram along that plate."""
    top, _, y, beam = machine(doc)
    x = axis_on(top, beam, "MGN12H", rail_span=60, block_span=60, stroke=200, position=50)
    plate = component(top, "Plate", (100, 100, 200), (0, 900, 0))
    api.join_to_assembly(x, (plate, "Face5"))
    ram = component(top, "Ram", (20, 80, 400), (0, -900, 0))
    z = axis_on(top, ram, "MGN12H", "Face1", rail_span=50, block_span=60, stroke=200, position=100)
    api.join_to_assembly(z, (plate, "Face2"))
    return top, (y, x, z), (beam, plate, ram)


def test_a_gantry_of_three_axes(doc):
    top, axes, (_, plate, ram) = gantry(doc)
    y, x, z = axes
    start = ram.Placement.Base
    assert ram.Shape.BoundBox.XMin == approx(plate.Shape.BoundBox.XMax + 13)  # MGN12H is 13 high
    y.Position, x.Position, z.Position, doc.Bed.Height = 130, 70, 60, 45
    doc.recompute()
    assert stands_at(ram, *(start + Vector(30 + 20, 0, 15 + 40)))
    api.edit(y, model="HGH25CA")
    assert stands_at(ram, *(start + Vector(50 + (LARGER_LENGTH - LENGTH) / 2, 0, 65)))
    assert [axis.Position.Value for axis in axes] == approx([130, 70, 60])
    assert_solved(top)
    drag(top, [ram, z, *api.rails_of(z)], (0, 0, -25))
    doc.recompute()
    assert [axis.Position.Value for axis in axes] == approx([130, 70, 85], abs=1e-4)
    assert_solved(top)


def test_two_single_rails_under_one_beam(doc):
    top = assembly(doc)
    beds = [component(top, "Side", (1000, 60, 30), (0, y, 0)) for y in (0, 500)]
    for bed in beds:
        ground(top, bed)
    sides = [axis_on(top, bed, rails=1, position=100) for bed in beds]
    beam = component(top, "Beam", (300, 560, 40), (middle(100) - 150, 0, 60))
    for side in sides:
        api.join_to_assembly(side, beam)
    sides[0].Position = 220
    doc.recompute()
    assert sides[1].Position.Value == approx(220) and stands_at(beam, middle(220) - 150, 0, 60)
    assert_solved(top)


def test_an_assembly_that_stands_askew_and_an_axis_from_outside_it(doc):
    top = assembly(doc)
    top.Placement = askew(2)
    bed = component(top, "Bed", (1000, 300, 30))
    axis = api.make_axis(doc, "HGH20CA", position=100)
    axis.Placement = top.Placement * Placement(Vector(0, 150, 30), Rotation())
    table = component(top, "Table", (400, 300, 20), (0, 0, 60))
    api.join_to_assembly(axis, table)
    assert axis in top.Group and block_places(axis) == expected_places(100)
    assert [each.ObjectToGround for each in joints(top) if hasattr(each, "ObjectToGround")] == [bed]
    api.edit(axis, position=140)
    assert stands_at(table, 40, 0, 60)


def test_joining_is_one_undo_step_and_can_be_repeated(doc):
    doc.UndoMode = 1
    top = assembly(doc)
    axis = axis_on(top, component(top, "Bed", (1000, 300, 30)))
    table = component(top, "Table", (400, 300, 20), (0, 0, 60))
    names = [obj.Name for obj in doc.Objects]
    api.join_to_assembly(axis, table)
    count = len(doc.Objects)
    assert doc.UndoNames == ["Join to assembly"]
    doc.undo()
    doc.recompute()
    assert [obj.Name for obj in doc.Objects] == names
    doc.redo()
    api.join_to_assembly(axis, table)
    assert len(doc.Objects) == count
    with step(doc):
        axis.Position, axis.BlocksPerRail = 200, 1
    doc.undo()
    doc.recompute()
    assert stands_at(table, 0, 0, 60) and block_places(axis) == expected_places(0)
    assert_solved(top)


def test_a_drag_that_was_saved_without_a_recompute(doc, tmp_path):
    top, _, axis, table = machine(doc)
    drag(top, [table, *api.blocks_of(axis)], (50, 0, 0))
    doc.saveCopy(str(tmp_path / "dragged.FCStd"))
    again = FreeCAD.openDocument(str(tmp_path / "dragged.FCStd"))
    again.recompute()
    assert again.LinearAxis.Position.Value == approx(150)
    again.Table.Width = 400
    again.recompute()
    assert stands_at(again.TableLink, middle(150) - 200, -50, 60)
    FreeCAD.closeDocument(again.Name)


@pytest.mark.skipif(VERSION == "1.0", reason="simulations came with 1.1")
def test_a_simulation_drives_the_slider(doc):
    top, _, axis, table = machine(doc)
    slider = next(each for each in joints(top) if getattr(each, "JointType", "") == "Slider")
    motion, simulation = (
        add(doc, "App::FeaturePython", "Motion"),
        add(doc, "App::FeaturePython", "Simulation"),
    )
    motion.addProperty("App::PropertyXLinkSubHidden", "Joint").addProperty("App::PropertyString", "Formula")
    motion.addProperty("App::PropertyEnumeration", "MotionType").MotionType = ["Angular", "Linear"]
    motion.Joint, motion.Formula, motion.MotionType = slider, "100 + 200*time", "Linear"
    simulation.addProperty("App::PropertyLinkList", "Group").Group = [motion]
    for name, value in (
        ("aTimeStart", 0),
        ("bTimeEnd", 1),
        ("cTimeStepOutput", 0.25),
        ("fGlobalErrorTolerance", 1e-6),
    ):
        setattr(simulation.addProperty("App::PropertyFloat", name), name, value)
    assert top.generateSimulation(simulation) == 0
    top.updateForFrame(top.numberOfFrames() - 1)
    doc.recompute()
    assert axis.Position.Value == approx(300) and stands_at(table, middle(300) - 200, 0, 60)


def pulled_apart(doc):
    top = assembly(doc)
    axis = api.make_axis(doc, "HGH20CA", container=top)
    block, rail = api.blocks_of(axis)[0], api.rails_of(axis)[0]
    table = component(top, "Table", (300, 300, 20), block.Placement.Base + Vector(-50, -50, 30))
    ground(top, rail)
    joint(top, "Slider", rail, block, (ALONG_X, ALONG_X))
    joint(top, "Fixed", block, table)
    check = api.make_check(doc, axis, [table])
    drag(top, [block, table], (40, 0, 0))
    block.purgeTouched()
    return top, axis, table, check


def test_a_block_that_the_users_joints_pull_away_is_no_pass_until_the_axis_is_joined(doc):
    top, axis, table, check = pulled_apart(doc)
    result = api.evaluate(check)
    assert result.status == "incomplete" and said(result.questions, "block 1.1 by", "Join to assembly")
    api.join_to_assembly(axis, table)
    before = table.Placement.Base - api.blocks_of(axis)[3].Placement.Base
    api.edit(axis, position=300)
    assert stands_at(table, *(api.blocks_of(axis)[3].Placement.Base + before)) and check.Status == "pass"
    assert_solved(top)


def test_deleting_the_slider_gives_the_axis_its_parts_back(doc):
    top, _, axis, table = machine(doc)
    doc.removeObject(next(each for each in joints(top) if getattr(each, "JointType", "") == "Slider").Name)
    api.edit(axis, position=200)
    assert len(joints(top)) == 1 and block_places(axis) == expected_places(200)
    assert stands_at(table, middle(100) - 200, 0, 60)


def test_a_users_slider_between_the_edges_of_a_rail_and_a_block_is_exact(doc):
    top = assembly(doc)
    rail, block = api.make_rail(doc, "HGH20CA", container=top), api.make_block(doc, "HGH20CA", container=top)

    def long_edges(obj):
        lines = [(n, [v.Point for v in edge.Vertexes]) for n, edge in enumerate(obj.Shape.Edges, 1)]
        along = [(n, ends[0]) for n, ends in lines if len(ends) == 2 and abs((ends[0] - ends[1]).x) > 40]
        return {(round(point.y, 6), round(point.z, 6)): f"Edge{n}" for n, point in along}

    on_rail, on_block = long_edges(rail), long_edges(block)
    shared = sorted(on_rail.keys() & on_block.keys())
    assert len(shared) >= 4
    ground(top, rail)
    block.Placement.Base = Vector(200, 30, 50)
    joint(top, "Slider", rail, block, elements=[(edges[shared[0]],) * 2 for edges in (on_rail, on_block)])
    assert tuple(block.Placement.Base)[1:] == approx((0, 0), abs=1e-6)


def test_what_cannot_be_joined_is_refused_with_its_cause(doc):
    axis = api.make_axis(doc, "HGH20CA")
    with refused(doc, "is in no assembly"):
        api.join_to_assembly(axis)
    top = assembly(doc)
    bed = component(top, "Bed", (1000, 300, 30))
    ground(top, bed)
    placed, post = axis_on(top, bed), component(top, "Post", (10, 10, 10))
    ground(top, post)
    boxed = api.make_axis(doc, "HGH20CA", container=part(doc, "Module", []))
    top.addObject(doc.Module)
    doc.recompute()
    before = snapshot(doc)
    for arguments, words in (
        ((placed, bed), "could not slide"),
        ((placed, post), "could not slide"),
        ((placed, doc.Bed), "pick its link"),
        ((placed, api.blocks_of(placed)[0]), "own"),
        ((placed, [bed, post]), "one component"),
        ((boxed,), "one rigid part"),
        ((bed,), "axis"),
    ):
        with pytest.raises(api.LinearGuideError, match=words):
            api.join_to_assembly(*arguments)
    assert snapshot(doc) == before


@pytest.mark.parametrize("drills_first", [True, False])
def test_solids_that_are_drilled_where_they_stand_in_the_assembly(doc, drills_first):
    top = assembly(doc)
    bed = add(doc, "Part::Box", "Bed", Length=1000, Width=300, Height=30)
    table = add(doc, "Part::Box", "Table", Length=400, Width=300, Height=20)
    table.Placement.Base = Vector(middle(0) - 200, 0, 60)
    top.addObjects([bed, table])
    doc.recompute()
    axis = axis_on(top, bed)
    if not drills_first:
        api.join_to_assembly(axis, table)
    _, holes = api.cut_holes(bed, axis), api.cut_holes(table, axis)
    api.join_to_assembly(axis, holes)
    volume = holes.Shape.Volume
    drag(top, [holes], (60, 0, 0))
    assert holes.Placement.Base.x - api.blocks_of(axis)[0].Placement.Base.x == approx(-100)
    doc.recompute()
    axis.Position, bed.Height = 300, 40
    doc.recompute()
    assert stands_at(holes, middle(300) - 200, 0, 70) and holes.Shape.Volume == approx(volume)
    assert_solved(top)


def test_the_example_is_a_mechanism(doc):
    check = example.build(doc)
    life, start = check.LifeKm, doc.Motor.Placement.Base
    drag(doc.Machine, [doc.Vise], (-90, 0, 0))
    doc.recompute()
    way = doc.LinearAxis.Position.Value - 250
    assert way < -1 and stands_at(doc.Motor, *(start + Vector(way, 0, 0)))
    assert (check.Status, check.LifeKm) == ("pass", approx(life))
    assert_solved(doc.Machine)
