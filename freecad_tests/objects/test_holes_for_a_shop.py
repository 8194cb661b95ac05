"""Callouts, counterbores, and holes outside the material.

Counterbores of ISO 4762: 10 x 5.4 for M5, 11 x 6.4 for M6. HGH20CA has M5 threads, 6 deep.
"""

import math

import FreeCAD
import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import at, said, solid
from ..machines import assert_settled, refused, step
from .test_holes import bores, plate

both = pytest.mark.parametrize("in_body", [False, True], ids=["Part", "Body"])


def table_on_block(doc, thickness, model="HGH20CA", width=100, in_body=False):
    table, box = plate(doc, "Table", (100, width, thickness), (-50, -width / 2, 30), in_body)
    return api.cut_holes(table, api.make_block(doc, model), counterbore=True), box


@both
def test_the_thread_is_named_and_follows_the_model(doc, in_body):
    bed, slab = plate(doc, "Bed", (200, 50, 20), (0, -25, -20), in_body)
    rail = api.make_rail(doc, "TR20", holes=2)
    holes = api.cut_holes(bed, rail)
    assert (holes.Label, holes.Thread) == ("Bed with M5 holes", "M5")
    assert holes.Callouts == ["2 × M5, 10 mm deep, tap drill Ø4.2 × 12.5 mm"]
    api.edit(rail, model="TR30")
    assert (holes.Label, holes.Callouts) == ("Bed with M8 holes", ["2 × M8 through, tap drill Ø6.8"])
    holes.Label = "Mine"
    api.edit(rail, model="TR20")
    assert (holes.Label, holes.Thread) == ("Mine", "M5")
    assert_settled(doc)


@both
def test_a_counterbore_takes_the_head_and_follows_the_thickness(doc, in_body):
    holes, box = table_on_block(doc, 20, "TRH20FN", in_body=in_body)
    assert holes.Callouts == ["4 × Ø6.6 through for M6, counterbore Ø11 × 6.4 mm"]
    box.Height = 25
    doc.recompute()
    assert holes.Shape.Volume == approx(100 * 100 * 25 - 4 * math.pi * (3.3**2 * 18.6 + 5.5**2 * 6.4))
    assert holes.Shape.isValid() and holes.Warnings == []
    assert_settled(doc)


# 22 - 5.4 leaves 16.6: M5x20 would engage 3.4 and M5x25 hit the bottom. The longest M5 is 50.
@pytest.mark.parametrize(("thickness", "depth"), [(20, 5.4), (22, 7), (100, 55)])
def test_a_counterbore_goes_as_deep_as_a_standard_bolt_needs(doc, thickness, depth):
    holes, _ = table_on_block(doc, thickness)
    assert {bore[2:] for bore in bores(holes)} == {(10, depth), (5.5, round(thickness - depth, 3))}


def test_a_thin_part_gets_none_and_says_so(doc):
    holes, _ = table_on_block(doc, 6)
    assert {bore[2:] for bore in bores(holes)} == {(5.5, 6)} and said(holes.Warnings, "too thin")
    assert_settled(doc)


def test_in_a_tube_the_head_passes_the_far_wall(doc):
    tube = Part.makeBox(100, 100, 60).cut(Part.makeBox(100, 80, 30, Vector(0, 10, 20)))
    part = solid(doc, "Tube", tube, at(-50, -50, 30))
    holes = api.cut_holes(part, api.make_block(doc, "HGH20CA"), counterbore=True)
    assert {bore[2:] for bore in bores(holes)} == {(5.5, 14.6), (10, 5.4), (10, 10)} and holes.isValid()


def test_a_head_in_the_rail_needs_none(doc):
    bed, _ = plate(doc, "Bed", (200, 50, 20), (0, -25, -20), False)
    holes = api.cut_holes(bed, api.make_rail(doc, "TR20", holes=2), hole_type="clearance", counterbore=True)
    assert {bore[2:] for bore in bores(holes)} == {(5.5, 20)}
    below = api.make_rail(doc, "TR20", holes=2, options={"mounting": "bottom"})
    api.edit(holes, guides=below)
    assert {bore[2:] for bore in bores(holes)} == {(6.6, 13.6), (11, 6.4)}


# The holes stand 16 from the middle: 36 cuts the bolt's hole, 40 only the counterbore.
@pytest.mark.parametrize(("width", "is_whole"), [(36, False), (40, False), (43, True)])
def test_holes_that_break_out_are_an_error(doc, width, is_whole):
    holes, _ = table_on_block(doc, 20, width=width)
    assert holes.isValid() == is_whole != ("4 of the 4 holes break out" in holes.getStatusString())


@both
def test_the_error_loses_nothing_and_goes_with_its_cause(doc, tmp_path, in_body):
    bed, slab = plate(doc, "Bed", (300, 50, 20), (0, -25, -20), in_body)
    holes = api.cut_holes(bed, api.make_rail(doc, "TR20", holes=5))
    with step(doc):
        slab.Length = 201
    doc.recompute()
    message = holes.getStatusString()
    assert (
        not holes.isValid() and "1 of the 5 holes do not" in message and "1 of the 5 holes break" in message
    )
    shown = bed if in_body else holes
    assert shown.Shape.BoundBox.XLength == approx(201) and len(bores(shown)) >= 4
    doc.undo()
    doc.recompute()
    assert_settled(doc)
    doc.redo()
    doc.recompute()
    path, name = str(tmp_path / "Short.FCStd"), holes.Name
    doc.saveAs(path)
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(path)
    holes = doc.getObject(name)
    assert not holes.isValid() and len(bores(holes)) >= 4
    doc.recompute()
    assert holes.getStatusString() == message
    api.edit(doc.Rail, holes=3)
    assert_settled(doc)


def test_misses_can_be_skipped_or_only_warn(doc):
    bed, slab = plate(doc, "Bed", (180, 50, 20), (0, -25, -20), False)
    holes = api.cut_holes(bed, api.make_rail(doc, "TR20", holes=5), outside_material="skip misses")
    assert holes.isValid() and holes.Callouts[0].startswith("3 × M5")
    slab.Length = 201
    doc.recompute()
    assert not holes.isValid()
    api.edit(holes, outside_material="warning")
    assert holes.isValid() and said(holes.Warnings, "break out")
    with refused(doc, "outside_material", "skip misses"):
        api.edit(holes, outside_material="ignore")


def test_a_check_does_not_pass_on_a_table_whose_holes_miss_it(doc):
    axis = api.make_axis(doc, "HGH20CA")
    table, box = plate(doc, "Table", (400, 300, 20), axis.CarriagePlacement.Base - Vector(200, 150, 0), True)
    check = api.make_check(doc, axis, [table])
    api.cut_holes(table, axis)
    for length, status in ((310, "incomplete"), (400, "pass")):
        box.Length = length
        doc.recompute()
        assert check.Status == api.evaluate(check).status == status


@pytest.mark.parametrize(
    ("gap", "is_closed", "passes"), [(15, False, True), (120, False, False), (120, True, True)]
)
def test_a_wall_behind_is_drilled_only_where_no_bolt_could_be_put_in(doc, gap, is_closed, passes):
    """A channel, or a tube, with walls of 20 and 10."""
    hollow = Part.makeBox(100, 80 if is_closed else 90, gap, Vector(0, 10, 20))
    part = solid(doc, "Beam", Part.makeBox(100, 100, 30 + gap).cut(hollow), at(-50, -50, 30))
    holes = api.cut_holes(part, api.make_block(doc, "HGH20CA"), counterbore=True)
    assert {bore[2:] for bore in bores(holes)} == {(5.5, 14.6), (10, 5.4), *[(10, 10)] * passes}
    assert ("Ø10 on through the wall behind" in holes.Callouts[0]) == passes
