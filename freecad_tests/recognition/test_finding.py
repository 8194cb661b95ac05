"""Which solids are taken for guides, and for which model."""

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB import api

from ..assembly.build import add, askew, at, link, link_array, needs_1_0, part, solid
from ..joints.build import assembly, inserted
from ..machines import new_document, refused, snapshot
from .build import (
    HEIGHT,
    LENGTH,
    Slide,
    block_pieces,
    block_shape,
    box,
    centered,
    labels,
    named,
    rail_shape,
    saddle,
    summary,
)

ONE_AXIS = [("HGH20CA", 2, 4)]


def test_a_labelled_slide_is_found_and_nothing_changes(doc):
    slide = Slide(doc)
    before = snapshot(doc)
    (found,) = api.find_guides(doc)
    assert snapshot(doc) == before
    assert (found.name, found.model, found.doubts, found.differences()) == ("X axis", "HGH20CA", [], [])
    assert {obj for obj, _ in found.rails} == set(slide.rails)
    assert {obj for obj, _ in found.blocks} == set(slide.blocks)
    assert found.moving == [(slide.table, "")] and found.models[0] == "HGH20CA"


@pytest.mark.parametrize(
    "label", ["x_hgh20ca_v3", "HIWIN HGH 20 CA", "Wagen HHG20CA", "HGH20CA001", "hgh-20ca"]
)
def test_loose_labels(doc, label):
    Slide(doc, label)
    assert summary(api.find_guides(doc)) == ONE_AXIS


def test_the_code_may_stand_on_the_parent(doc):
    slide = Slide(doc, "Open CASCADE STEP translator 7.5")
    for block in slide.blocks:
        named(part(doc, "Product", [block]), "HGH20CA")
    assert summary(api.find_guides(doc)) == ONE_AXIS


def test_geometry_alone_asks_for_the_model(doc):
    Slide(doc, "Body")
    (found,) = api.find_guides(doc)
    assert found.model is None and {"HGH20CA", "QHH20CA"} <= set(found.models)
    assert "HGH20HA" not in found.models and "Say which it is" in found.doubts[0]
    with refused(doc, "fit several models", "Say which"):
        api.adopt(found)
    with refused(doc, "44 mm wide", "MGN12H"):
        api.adopt(found, "MGN12H")
    assert {block.Model for block in api.adopt(found, "QHH20CA")} == {"QHH20CA"}


def test_a_label_does_not_make_a_short_block_a_long_one(doc):
    Slide(doc, "HGH20HA")
    (found,) = api.find_guides(doc)
    assert found.model != "HGH20HA" and "The label says HGH20HA" in " ".join(found.doubts)


def test_a_wrong_pitch_and_length_are_told(doc):
    Slide(doc, rail=rail_shape(pitch=67.5), block=block_shape(75.8))
    rail, block = api.find_guides(doc)[0].differences()
    assert "67.5 mm" in rail and "60 mm" in rail and "75.8 mm long for 77.5" in block


def test_a_rail_without_holes_and_blocks_that_are_boxes(doc):
    Slide(doc, rail=rail_shape(pitch=0), block=centered(LENGTH, 44, 25.4, 4.6))
    assert summary(api.find_guides(doc)) == ONE_AXIS


@pytest.mark.parametrize("as_one_shape", [True, False])
def test_a_block_of_nine_solids(doc, as_one_shape):
    slide = Slide(doc, block=Part.makeCompound(block_pieces()))
    for block in () if as_one_shape else slide.blocks:
        pieces = [solid(doc, "Piece", piece) for piece in block_pieces()]
        label, placement = block.Label, block.Placement
        doc.removeObject(block.Name)
        named(part(doc, "Product", pieces, placement), label)
    (found,) = api.find_guides(doc)
    assert summary([found]) == ONE_AXIS and labels(found.moving) == ["Table"] and found.differences() == []
    assert sorted(block["top_mm"][0] for block in found.to_dict()["blocks"]) == [250, 250, 350, 350]


def test_through_links_arrays_and_another_file(doc, tmp_path):
    bought, machine = new_document("Bought", tmp_path), new_document("Machine", tmp_path)
    rail, block = solid(bought, "HGR20", rail_shape()), solid(bought, "HGH20CA", block_shape())
    places = [at(x, y) for x in (250, 350) for y in (-100, 100)]
    members = [link(machine, rail, "Left", at(0, 100)), link(machine, rail, "Right", at(0, -100))]
    members += [link_array(machine, block, places), box(machine, "Table", (300, 260, 10), (300, 0, HEIGHT))]
    part(machine, "Slide", members, askew(2))
    machine.recompute()
    (found,) = api.find_guides(machine)
    assert summary([found]) == ONE_AXIS and labels(found.moving) == ["Table"]


@pytest.mark.parametrize("baked", [True, False])
def test_a_whole_machine_as_one_shape(doc, baked):
    slide = Slide(doc)
    shapes = [obj.Shape.copy() for obj in slide.parts]
    for obj in slide.parts:
        doc.removeObject(obj.Name)
    whole = Part.makeCompound(shapes)
    whole = whole.transformShape(askew(1).toMatrix(), True) if baked else whole
    solid(doc, "Machine", whole.copy(), whole.Placement)
    (found,) = api.find_guides(doc)
    assert summary([found]) == [(None, 2, 4)] and "HGH20CA" in found.models
    assert api.mass_properties(found.moving, 1000).mass == pytest.approx(0.78)


def test_rails_that_face_each_other_are_one_carriage(doc):
    for side in (1, -1):
        turn = Rotation(Vector(1, 0, 0), 90 * side)  # its top faces the middle
        box(doc, "Wall", (900, 20, 200), (410, 140 * side, -150))
        solid(doc, "HGR20", rail_shape(), Placement(Vector(0, 130 * side, 0), turn))
        for x in (250, 350):
            solid(doc, "HGH20CA", block_shape(), Placement(Vector(x, 130 * side, 0), turn))
    box(doc, "Floor", (900, 300, 20), (410, 0, -170))
    box(doc, "Saddle", (200, 200, 60), (300, 0, -30))
    (found,) = api.find_guides(doc)
    assert summary([found]) == ONE_AXIS and labels(found.moving) == ["Saddle"]


def test_two_carriages_on_the_same_rails(doc):
    Slide(doc)
    for y in (100, -100):
        solid(doc, "HGH20CA", block_shape(), at(650, y))
    box(doc, "Tailstock", (90, 260, 40), (650, 0, HEIGHT))
    found = sorted(api.find_guides(doc), key=lambda axis: len(axis.blocks))
    assert summary(found) == [("HGH20CA", 2, 2), ("HGH20CA", 2, 4)]
    assert [labels(axis.moving) for axis in found] == [["Tailstock"], ["Table"]]
    for axis in found:
        api.adopt(axis)
    rows = [(row.quantity, row.order_code) for row in api.bom(doc)]
    assert len(rows) == 1 and rows[0][0] == 2 and rows[0][1].startswith("HGH20CA3R820")


@pytest.mark.parametrize("x", [350, 900])
def test_rails_in_two_pieces(doc, x):
    slide = Slide(doc, table=(1400, 260, 10))
    for y, block in zip((100, -100), slide.blocks[1::2]):
        solid(doc, "Rail", rail_shape(400, first=40), at(820, y))
        block.Placement = at(x, y)
    (found,) = api.find_guides(doc)
    assert summary([found]) == [("HGH20CA", 4, 4)] and labels(found.moving) == ["Table"]
    check = api.make_check(doc, api.adopt(found), found.moving, default_density=2700)
    assert api.evaluate(check).setup.stroke == pytest.approx(1220 - (x - 250) - LENGTH)
    assert {row.length_mm for row in api.bom(doc)} - {None} == {820, 400}


@needs_1_0
def test_the_source_of_a_sub_assembly_is_not_in_the_machine(doc):
    rail, block = solid(doc, "HGR20", rail_shape()), solid(doc, "HGH20CA", block_shape())
    guide, machine = assembly(doc, "Guide"), assembly(doc, "Machine")
    for source, x in ((rail, 0), (block, 250), (block, 380)):
        inserted(guide, source, (x, 0, 0))
    for y in (100, -100):
        inserted(machine, guide, (0, y, 0), rigid=y > 0)
    inserted(machine, box(doc, "Table", (300, 260, 10), (0, 0, 0)), (300, 0, HEIGHT))
    (found,) = api.find_guides(doc)
    assert summary([found]) == ONE_AXIS
    check = api.make_check(doc, api.adopt(found), found.moving, default_density=1000)
    assert check.MovingMassKg == pytest.approx(0.78 + 4 * 0.3)
    assert [row.quantity for row in api.bom(doc)] == [row.quantity for row in api.bom(machine)] == [2]


def test_look_alikes_are_no_guides(doc):
    slots = [centered(900, 6, 6, z, 410) for z in (0, 14)] + [centered(900, 9, 7, 6.5, 410)]
    profile = centered(820, 20, 20, x=410).cut(slots)
    solid(doc, "Extrusion2020", profile)
    clamp = centered(LENGTH, 44, 25.4, 4.6).cut(centered(900, 20, 20))
    named(solid(doc, "Solid", clamp, at(200)), "Corner clamp")
    named(solid(doc, "Solid", block_shape(), at(400)), "HGH20CA bracket")
    solid(doc, "FlatBar", rail_shape(pitch=0), at(0, 200))
    named(solid(doc, "Solid", saddle(LENGTH), at(300, 200)), "MGN12H_mount")
    named(solid(doc, "Solid", saddle(30), at(500, 200)), "End stop")
    box(doc, "HGH20CA adapter plate", (LENGTH, 44, 25.4), (0, 400, 0))
    box(doc, "HGH20CA", (200, 120, 10), (0, 600, 0))
    solid(doc, "HGR20", rail_shape(), at(0, 800))  # a spare
    solid(doc, "HGH20CA", block_shape(), at(0, 1000))
    add(doc, "Part::Cylinder", "Rod", Radius=10, Height=800)
    add(doc, "Part::Feature", "Empty")
    doc.recompute()
    assert api.find_guides(doc) == []


def test_our_own_guides_are_not_found_again(doc):
    api.make_axis(doc, "HGH20CA", rail_span=200, block_span=100, stroke=500).Placement = at(0, 900)
    Slide(doc)
    (found,) = api.find_guides(doc)
    api.adopt(found)
    assert api.find_guides(doc) == []


def test_the_user_says_what_a_solid_is(doc):
    slide = Slide(doc, "Thing", rail=rail_shape(pitch=0), block=centered(76, 45, 24, 6))
    assert api.find_guides(doc) == []
    (found,) = api.find_guides(doc, known={slide.blocks[0]: "HGH20CA"})
    assert summary([found]) == ONE_AXIS and found.doubts == []
    with refused(doc, "Table", "HGH20CA"):
        api.find_guides(doc, known={slide.table: "HGH20CA"})
    with refused(doc, "known"):
        api.find_guides(doc, known=["HGH20CA"])


def test_blocks_on_a_rail_that_is_one_solid_with_the_bed(doc):
    slide = Slide(doc, rail=rail_shape(pitch=0))  # without holes or a history, nothing tells it from a rib
    slide.bed.Shape = slide.bed.Shape.fuse([rail.Shape for rail in slide.rails]).Solids[0]
    for rail in slide.rails:
        doc.removeObject(rail.Name)
    (found,) = api.find_guides(doc)
    assert summary([found]) == [("HGH20CA", 0, 4)] and labels(found.moving) == ["Table"]
    assert "No rail is found" in " ".join(found.doubts)
    check = api.make_check(doc, api.adopt(found), found.moving, stroke=400, default_density=2700)
    assert check.Status == "pass"


def test_progress_rises_and_can_cancel(doc):
    Slide(doc)
    told = []
    api.find_guides(doc, progress=lambda done, total: told.append(done / total))
    assert told == sorted(told) and 0 <= told[0] < 0.1 and 0.9 < told[-1] <= 1

    def cancel(done, total):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        api.find_guides(doc, progress=cancel)
