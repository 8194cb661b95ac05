"""Guides land on what is selected, and go into the active container."""

import itertools

import FreeCAD
import FreeCADGui
import pytest
from FreeCAD import Vector
from pytest import approx

from LinearGuideWB import api

from ..machines import box
from ..window import VERSION
from .test_panel import PLACE, first_use, layout, search  # noqa: F401

TOP, FRONT = "Face6", "Face3"  # of a box
TOP_FRONT = "Edge10"


def extent(objects):
    whole = FreeCAD.BoundBox()
    for obj in objects:
        shape = obj.Shape.copy()
        shape.Placement = obj.getGlobalPlacement()
        whole.add(shape.BoundBox)
    return [whole.XMin, whole.XMax, whole.YMin, whole.YMax, whole.ZMin]


@pytest.mark.parametrize("in_body", [False, True])
def test_an_axis_fills_the_selected_face_and_follows_it(window, doc, in_body):
    bed = box(doc, "Bed", (1200, 400, 40), (5, 0, 0), in_body)
    window.select((bed, f"BedBox.{TOP}" if in_body else TOP))
    window.run("LinearGuide_AddAxis")
    window.screenshot("placed")
    window.ok()
    axis = doc.LinearAxis
    start, end, near, far, base = extent(api.rails_of(axis))
    assert (start, end, near + far, base) == approx((5, 1205, 400, 40))
    assert 0 < extent(api.blocks_of(axis))[2] < 100 and axis.Stroke > 800
    solid = doc.BedBox if in_body else bed
    solid.Length, solid.Height = 1500, 60
    doc.recompute()
    assert extent(api.rails_of(axis)) == approx([5, 1505, near, far, 60])


def test_a_rail_runs_along_the_selected_edge(window, doc):
    bed = box(doc, "Bed", (700, 200, 40))
    window.select((bed, TOP_FRONT))
    panel = window.run("LinearGuide_AddRail")
    assert extent([doc.Rail]) == approx([0, 700, 0, 20, 40])
    window.choose(layout(window, panel)["sizing"], "Number")
    layout(window, panel, holes="3")
    panel.tabs.setCurrentIndex(PLACE)
    window.type(panel.placing.shifts[1], "-30")
    window.click(panel.placing.reverse)
    window.ok()
    assert extent([doc.Rail]) == approx([700 - 160, 700, 30, 50, 40])


def test_a_face_is_picked_while_the_panel_is_open(window, doc):
    bed = box(doc, "Bed", (700, 200, 100))
    pipe = doc.addObject("Part::Cylinder", "Pipe")
    doc.recompute()
    panel = window.run("LinearGuide_AddRail")
    assert "Click a face" in panel.summary.text()
    window.select((pipe, "Face1"))
    assert "flat" in panel.cautions.text() and not doc.Rail.PlacedOn
    window.select((bed, FRONT))
    assert doc.Rail.Placement.Rotation.multVec(Vector(0, 0, 1)).isEqual(Vector(0, -1, 0), 1e-9)
    assert (doc.Rail.Length, panel.cautions.text()) == (700, "")
    window.select((doc.Rail, "Face6"))
    assert doc.Rail.PlacedOn[0] is bed
    window.select((bed, TOP), (bed, TOP_FRONT))
    assert extent([doc.Rail]) == approx([0, 700, 0, 20, 100])


@pytest.mark.parametrize("make", [api.make_axis, api.make_rail])
def test_a_guide_that_is_there_moves_only_when_asked_and_can_be_detached(window, doc, make):
    bed = box(doc, "Bed", (1000, 300, 40))
    guide = make(doc, "TRH20FN", on=(bed, TOP), take_length=True)
    placement = guide.Placement
    window.select((bed, FRONT))
    panel = window.double_click(guide)
    window.select((bed, "Face5"))
    panel.tabs.setCurrentIndex(PLACE)
    window.click(panel.placing.detach)
    window.ok()
    bed.Length, bed.Height = 500, 10
    doc.recompute()
    assert (guide.PlacedOn, guide.Length, guide.Placement) == (None, 1000, placement)


def test_a_short_face_does_not_make_the_first_preview_fail(window, doc):
    window.select((box(doc, "Bed", (120, 60, 40)), TOP))
    panel = window.run("LinearGuide_AddAxis")
    assert not panel.error.text() and not doc.LinearAxis.TakeLength
    search(window, panel, "MGN7C")
    assert not panel.error.text() and doc.LinearAxis.Length == 120


def test_the_proposed_sizes_leave_room_for_the_next_size(window, doc):
    window.select((box(doc, "Bed", (1200, 400, 40)), TOP))
    window.run("LinearGuide_AddAxis")
    window.ok()
    next_size = [name for name in api.models() if name.startswith(("TRH25", "TRS25"))]
    assert len(next_size) > 5 and doc.LinearAxis.Label == "X axis"
    for model in next_size:
        api.edit(doc.LinearAxis, model=model)
        assert doc.LinearAxis.Length == 1200 and doc.LinearAxis.isValid()


@pytest.mark.parametrize(("width", "rails"), [(60, 1), (130, 2), (189, 2)])
def test_on_a_narrow_face_the_blocks_do_not_touch_and_the_rails_stay_on_it(window, doc, width, rails):
    window.select((box(doc, "Bed", (300, width, 40)), TOP))
    window.run("LinearGuide_AddAxis")
    blocks, on_face = api.blocks_of(doc.LinearAxis), extent(api.rails_of(doc.LinearAxis))
    assert len(blocks) == 2 * rails and on_face[2] >= 0 and on_face[3] <= width
    assert min(a.Shape.distToShape(b.Shape)[0] for a, b in itertools.combinations(blocks, 2)) > 9.99


def test_the_longest_stroke(window, doc):
    window.select((box(doc, "Bed", (1000, 300, 40)), TOP))
    panel = window.run("LinearGuide_AddAxis")
    layout(window, panel, block_span="200", stroke="900")
    assert "longer than the rail" in panel.error.text()
    window.click(panel.sizes.longest)
    assert doc.LinearAxis.Stroke.Value == approx(1000 - 200 - 75.6 - 2 * 10)


def test_one_instance_of_a_linked_bed_is_the_place(window, doc):
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement.Base = box(doc, "Bed", (700, 200, 40)), Vector(0, 1000, 0)
    doc.recompute()
    window.select((link, TOP))
    window.run("LinearGuide_AddRail")
    window.ok()
    assert extent([doc.Rail]) == approx([0, 700, 1090, 1110, 40])


CONTAINERS = ["App::Part"] + ["Assembly::AssemblyObject"] * (VERSION != "0.20")


@pytest.mark.parametrize("type_id", CONTAINERS)
def test_new_guides_go_into_the_active_container(window, doc, type_id):
    bed = box(doc, "Bed", (1000, 300, 40))
    container = doc.addObject(type_id, "Machine")
    container.Placement = FreeCAD.Placement(Vector(0, 0, 500), FreeCAD.Rotation(30, 0, 0))
    doc.recompute()
    container.ViewObject.doubleClicked()
    window.settle()
    window.select((bed, TOP))
    window.run("LinearGuide_AddAxis")
    window.ok()
    window.run("LinearGuide_AddBlock")
    window.ok()
    guides = [obj for obj in doc.Objects if hasattr(obj, "OrderCode")]
    assert len(guides) == 8 and all(obj.getParentGeoFeatureGroup() is container for obj in guides)
    assert extent(api.rails_of(doc.LinearAxis))[::4] == approx([0, 40], abs=1e-6)
    assert bed.getParentGeoFeatureGroup() is None
    FreeCADGui.getDocument(doc.Name).resetEdit()


def test_a_bed_with_an_error_is_named(window, doc):
    bed = box(doc, "Bed", (700, 200, 40))
    bed.Height = 0
    window.select((bed, TOP))
    panel = window.run("LinearGuide_AddRail")
    window.ok()
    assert window.panel is panel and "Bed has an error" in panel.error.text()
