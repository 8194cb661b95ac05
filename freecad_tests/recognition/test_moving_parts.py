"""What is proposed as riding on a carriage."""

import Part
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB import api

from ..assembly.build import at, needs_1_0, part, said, solid
from ..joints.build import assembly, ground, joint
from .build import HEIGHT, Slide, block_shape, box, labels, rail_shape, summary

TOP = HEIGHT + 10


def add_drive(doc):
    """A screw in two bearings on the bed, through a nut under the table."""
    solid(doc, "Screw", Part.makeCylinder(6, 860, Vector(-20, 0, 15), Vector(1, 0, 0)))
    for x in (-10, 830):
        box(doc, "Bearing", (20, 50, 28), (x, 0, 0))
    box(doc, "Nut", (40, 40, 26), (300, 0, 4))


def test_it_does_not_leak_through_the_screw(doc):
    Slide(doc)
    add_drive(doc)
    box(doc, "Vise", (100, 100, 60), (300, 0, TOP))
    box(doc, "Jaw", (20, 100, 30), (330, 0, TOP + 60))
    (found,) = api.find_guides(doc)
    assert labels(found.moving) == ["Jaw", "Nut", "Table", "Vise"] and not found.rail_moves


def test_a_table_longer_than_its_rails(doc):
    Slide(doc, table=(1200, 260, 10))
    add_drive(doc)
    box(doc, "Clamp", (30, 30, 30), (-250, 0, TOP))
    assert labels(api.find_guides(doc)[0].moving) == ["Clamp", "Nut", "Table"]


def test_rails_that_travel_on_blocks_that_stand(doc):
    slide = Slide(doc, table=(700, 600, 200))
    part(doc, "Machine", slide.parts, Placement(Vector(), Rotation(Vector(1, 0, 0), 180)))
    (found,) = api.find_guides(doc)
    assert found.rail_moves and labels(found.moving) == ["Bed", "Rail left", "Rail right"]
    check = api.make_check(doc, api.adopt(found), found.moving, default_density=2700)
    assert api.evaluate(check).setup.problem.rail_moves and check.Status == "pass"


def test_a_container_takes_along_what_touches_nothing(doc):
    slide = Slide(doc)
    carriage = part(doc, "Carriage", [slide.table, box(doc, "Lamp", (20, 20, 20), (300, 0, 400))])
    box(doc, "Far away", (20, 20, 20), (300, 0, 900))
    assert api.find_guides(doc)[0].moving == [(carriage, "")]


def test_it_says_what_it_is_unsure_of(doc):
    Slide(doc)
    box(doc, "Floating", (20, 20, 20), (300, 0, TOP + 10))
    box(doc, "Spare", (50, 50, 50), (220, 0, TOP)).Visibility = False
    (found,) = api.find_guides(doc)
    assert labels(found.moving) == ["Floating", "Table"] and labels(found.unsure) == ["Floating", "Spare"]
    assert found.doubts == [
        "Taken as moving, though they touch nothing: Floating.",
        "Left out, as they are hidden: Spare.",
    ]


def test_a_carriage_that_grazes_the_frame_of_its_rails(doc):
    """The bed is missing, so only the containers tell that the cover stands."""
    slide = Slide(doc, bed=False)
    cover = solid(doc, "Cover", Part.makeCylinder(60, 700, Vector(0, 0, TOP + 60), Vector(1, 0, 0)))
    assert "only just touch the carriage: Cover" in " ".join(api.find_guides(doc)[0].doubts)
    part(doc, "Axis", [*slide.rails, *slide.blocks, cover])
    (found,) = api.find_guides(doc)
    assert labels(found.moving) == ["Table"]
    check = api.make_check(doc, api.adopt(found), found.moving, default_density=2700)
    assert check.Status == "pass" and not said(check.Messages, "Cover")


def add_cross_slide(doc):
    solid(doc, "HGR20", rail_shape(220), at(300, -110, TOP, 90))
    solid(doc, "HGH20CA", block_shape(), at(300, 0, TOP, 90))
    return box(doc, "Head", (60, 60, 100), (300, 0, TOP + HEIGHT))


def test_a_stack_comes_from_its_base(doc):
    Slide(doc)
    add_cross_slide(doc)
    lower, upper = api.find_guides(doc)
    assert summary([lower, upper]) == [("HGH20CA", 2, 4), ("HGH20CA", 1, 1)]
    assert (lower.name, upper.name, labels(upper.moving)) == ("X axis", "Y axis", ["Head"])
    assert labels(lower.moving) == ["HGH20CA", "HGR20", "Head", "Table"]


def test_for_an_axis_of_ours(doc):
    axis = api.make_axis(doc, "HGH20CA", rail_span=200, block_span=100, stroke=600)
    api.edit(axis, position=300 - axis.CarriagePlacement.Base.x)
    box(doc, "Bed", (900, 320, 30), (410, 0, -30))
    box(doc, "Table", (300, 260, 10), (300, 0, HEIGHT))
    add_drive(doc)
    assert labels(api.find_moving_parts(axis)) == ["Nut", "Table"]
    assert labels(api.find_moving_parts(api.blocks_of(axis))) == ["Nut", "Table"]


@needs_1_0
def test_joints_count_with_contact(doc):
    slide, top = Slide(doc), assembly(doc)
    camera = box(doc, "Camera", (20, 20, 20), (300, 0, 500))
    brush = box(doc, "Brush", (30, 30, 20), (300, 0, TOP))
    top.addObjects([*slide.parts, camera, brush])
    ground(top, slide.bed)
    joint(top, "Fixed", slide.bed, brush)
    for held in (slide.table, *slide.blocks[1:]):
        joint(top, "Fixed", slide.blocks[0], held)
    joint(top, "Fixed", slide.table, camera)
    assert labels(api.find_guides(doc)[0].moving) == ["Camera", "Table"]
