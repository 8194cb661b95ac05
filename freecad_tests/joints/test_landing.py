"""A carriage that is more than a plate. HGH25CA is 40 high, with M6 threads on 35 x 35."""

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, needs_1_0
from .build import assembly, assert_solved, axis_on, component, ground, inserted

pytestmark = needs_1_0
MIDDLE = 10 + 84 / 2 + 150 / 2  # of the blocks along the rails, at the start of the stroke


def boxes(*each):
    first, *others = (Part.makeBox(*size, Vector(*corner)) for size, corner in each)
    return first.fuse(others).removeSplitter().Solids[0]


def portal(width=700, beam=90):
    """Feet of 240 x 100 x 20, legs at their outer edges, and a beam 210 above them."""
    half = width / 2
    return boxes(
        ((beam, width, 160), (110 - beam, -half, 230)),
        *(((240, 100, 20), (-120, y, 0)) for y in (-half, half - 100)),
        *(((80, 20, 210), (30, y, 20)) for y in (-half, half - 20)),
    )


def machine(doc, shape, corner=(0, 1500, 300), **layout):
    """The bed's top is at z = 40, and the rails straddle y = 350."""
    top = assembly(doc)
    bed = component(top, "Bed", (1000, 700, 40))
    ground(top, bed)
    axis = axis_on(top, bed, "HGH25CA", **{"rail_span": 600, "block_span": 150, **layout})
    return top, axis, inserted(top, add(doc, "Part::Feature", "Portal", Shape=shape), corner)


def face_at(part, *point):
    faces = enumerate(part.LinkedObject.Shape.Faces, 1)
    return next(f"Face{number}" for number, face in faces if face.isInside(Vector(*point), 1e-6, True))


def extent(part):
    box = part.Shape.BoundBox
    return box.XMin, box.YMin, box.ZMin, box.YMax, box.ZMax


ON_ITS_FEET = approx((MIDDLE - 120, 0, 80, 700, 470), abs=1e-4)


@pytest.mark.parametrize("beam", [90, 230])
def test_a_portal_lands_on_its_feet_whichever_face_is_picked(doc, beam):
    """The wide beam would take the blocks too, with the legs through the bed. That has to be asked for."""
    top, axis, part = machine(doc, portal(beam=beam))
    start = part.Placement
    for number in range(1, len(part.Shape.Faces) + 1):
        if beam == 90 or f"Face{number}" != face_at(part, 60, 0, 230):
            api.join_to_assembly(axis, (part, f"Face{number}"))
            assert extent(part) == ON_ITS_FEET, number
            doc.removeObject(doc.getObjectsByLabel("LinearAxis carriage joint")[0].Name)
            part.Placement = start
    assert number > 15


def test_a_portal_that_stands_crosswise_is_turned(doc):
    top, axis, part = machine(doc, portal())
    part.Placement = Placement(Vector(0, 1500, 0), Rotation(Vector(0, 0, 1), 90))
    api.join_to_assembly(axis, (part, face_at(part, 60, 0, 390)))
    assert extent(part) == ON_ITS_FEET
    assert_solved(top)


def test_a_portal_that_stands_on_the_blocks_stays(doc):
    _, axis, part = machine(doc, portal(), (MIDDLE + 7, 353, 80))
    api.join_to_assembly(axis, (part, face_at(part, 60, 0, 390)))
    assert tuple(part.Placement.Base) == approx((MIDDLE + 7, 353, 80))


def test_a_portal_stays_in_the_middle_when_it_is_widened(doc):
    _, axis, part = machine(doc, portal())
    api.join_to_assembly(axis, (part, face_at(part, 0, 300, 0)))
    doc.Portal.Shape = portal(740)
    doc.recompute()
    assert extent(part) == approx((MIDDLE - 120, -20, 80, 720, 470), abs=1e-4)


def test_spans_that_do_not_fit_yet_still_give_the_feet(doc):
    _, axis, part = machine(doc, portal(), rail_span=400, block_span=400, stroke=200)
    api.join_to_assembly(axis, (part, face_at(part, 60, 0, 390)))
    assert extent(part)[1:] == approx((0, 80, 700, 470), abs=1e-4)


def test_on_a_single_rail_the_picked_foot_lands(doc):
    _, axis, part = machine(doc, portal(), rails=1)
    api.join_to_assembly(axis, (part, face_at(part, 0, 300, 20)))
    assert extent(part) == approx((MIDDLE - 120, -300, 80, 400, 470), abs=1e-4)


@pytest.mark.parametrize(
    "hanging",
    [[((60, 60, 30), (-30, -30, -30))], [((240, 10, 30), (-120, y, -30)) for y in (-350, 340)]],
    ids=["nut", "skirts"],
)
def test_what_hangs_beside_the_blocks_does_not_land_on_them(doc, hanging):
    _, axis, part = machine(doc, boxes(((240, 700, 20), (-120, -350, 0)), *hanging))
    api.join_to_assembly(axis, (part, face_at(part, 0, 0, 20)))
    assert extent(part) == approx((MIDDLE - 120, 0, 50, 700, 100), abs=1e-4)


def test_a_foots_holes_leave_the_beam_whole_and_name_their_axis(doc):
    top, axis, part = machine(doc, portal())
    api.join_to_assembly(axis, (part, face_at(part, 0, 300, 0)))
    check = api.make_check(doc, axis, [part], 0.1, 1, default_density=2700)
    holes = api.cut_holes(part, axis, counterbore=True)
    above_the_feet = Part.makeBox(400, 800, 400, Vector(-200, -400, 20))
    assert holes.Shape.common(above_the_feet).Volume == approx(90 * 700 * 160 + 2 * 80 * 20 * 210)
    assert holes.Callouts == ["16 × Ø6.6 through for M6, counterbore Ø11 × 6.4 mm"] and holes.isValid()
    axis.Label = "Y"
    doc.recompute()
    assert (holes.Label, check.Status) == ("Portal with M6 holes (Y)", "pass")
    assert_solved(top)
