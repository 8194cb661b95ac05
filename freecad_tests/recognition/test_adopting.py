"""Adopted guides follow the user's solids, and work wherever ours do."""

import FreeCAD
import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, askew, at, link, link_array, needs_1_0, part, reopen, said, solid
from ..joints.build import assembly, assert_solved, drag, ground, joint
from ..machines import G, assert_settled, life, refused, step
from ..output.page import Page
from .build import (
    ALUMINUM,
    BLOCK_KG,
    HEIGHT,
    LENGTH,
    RAIL_KG_PER_M,
    C,
    Slide,
    block_pieces,
    block_shape,
    rail_shape,
)
from .test_moving_parts import add_cross_slide

TABLE_KG = 0.78 * 2.7


def checked(doc, found=None, model=None, **more):
    found = found or api.find_guides(doc)[0]
    return api.make_check(doc, api.adopt(found, model), found.moving, default_density=ALUMINUM, **more)


def state_of(parts):
    return [
        (obj.Label, obj.Placement, obj.Visibility, obj.Shape.hashCode(), obj.getParentGroup())
        for obj in parts
    ]


def guides_in(doc, kind):
    return [obj for obj in doc.Objects if obj.Name.startswith(f"Adopted{kind}")]


def test_life_and_order_code_of_a_machine_as_it_is(doc):
    slide = Slide(doc, span=150)
    api.set_mass(slide.table, 400)
    doc.recompute()
    before = state_of(slide.parts)
    check = checked(doc, load_factor=1)
    result = api.evaluate(check).to_dict()
    assert (result["status"], result["warnings"][1:]) == ("pass", [])
    assert result["mass_kg"] == approx(400 + 4 * BLOCK_KG)
    assert result["life_without_preload_km"] == approx(life((100 + BLOCK_KG) * G, C), rel=1e-3)
    assert api.evaluate(check).setup.stroke == approx(820 - 150 - LENGTH)
    assert [(row.quantity, row.order_code[:12]) for row in api.bom(doc)] == [(2, "HGH20CA2R820")]
    assert state_of(slide.parts) == before
    assert_settled(doc)


@pytest.mark.parametrize("form", ["solid", "nine solids"])
@pytest.mark.parametrize(
    "way", ["itself", "link", "link to a link", "array", "expanded array", "in a linked part"]
)
def test_blocks_among_the_moving_parts_count_once_at_catalog_mass(doc, form, way):
    slide = Slide(doc, block=Part.makeCompound(block_pieces()) if form == "nine solids" else None)
    blocks, places = slide.blocks, [block.Placement for block in slide.blocks]
    if way != "itself":
        for block in blocks[1:]:
            doc.removeObject(block.Name)
        source = blocks[0]
        source.Placement, source.Visibility = at(), False
        source = part(doc, "Product", [source]) if way == "in a linked part" else source
        source = link(doc, source) if way == "link to a link" else source
        source.Visibility, blocks[0].Visibility = False, way == "in a linked part"
        blocks = [link(doc, source, "Block", place) for place in places] if "array" not in way else []
        blocks = blocks or [link_array(doc, source, places, expanded=way == "expanded array")]
    carriage = part(doc, "Carriage", [slide.table, *blocks])
    doc.recompute()
    check = api.make_check(doc, api.adopt(api.find_guides(doc)[0]), [carriage], default_density=ALUMINUM)
    assert check.MovingMassKg == approx(TABLE_KG + 4 * BLOCK_KG) and not said(check.Messages, "HGH20CA")
    assert api.find_guides(doc) == []


def test_adopting_is_one_undo_step_and_can_be_repeated(doc):
    Slide(doc)
    count, found = len(doc.Objects), api.find_guides(doc)[0]
    blocks = api.adopt(found)
    assert api.adopt(found) == blocks and len(doc.Objects) == count + 7
    while doc.UndoNames:
        doc.undo()
    assert len(doc.Objects) == count
    doc.redo()
    doc.recompute()
    assert len(list(api.bom(doc))) == 1


@pytest.mark.parametrize("reopened", [False, True])
def test_they_follow_their_solids(doc, tmp_path, reopened):
    slide = Slide(doc)
    part(doc, "Machine", [*slide.rails, slide.bed, part(doc, "Carriage", [slide.table, *slide.blocks])])
    life_km = checked(doc, acceleration=5).LifeKm
    doc = reopen(doc, folder=tmp_path) if reopened else doc
    with step(doc):
        doc.Machine.Placement = at(5)
    with step(doc):
        doc.Carriage.Placement, doc.Machine.Placement = at(120), at(0, 0, 50, 90)
    assert sorted(round(b.Placement.Base.y, 6) for b in guides_in(doc, "Block")) == [370, 370, 470, 470]
    assert (doc.Check.Status, doc.Check.LifeKm) == ("pass", approx(life_km))
    assert tuple(doc.Check.CenterOfMass)[:2] == approx((0, 420), abs=1e-6)
    assert_settled(doc)


def test_a_fault_elsewhere_in_the_machine_stops_nothing(doc):
    slide = Slide(doc)
    carriage = part(doc, "Carriage", [slide.table, *slide.blocks])
    source = part(doc, "Machine", [*slide.rails, slide.bed, carriage, add(doc, "Part::Cut", "Broken")])
    link(doc, source, "Shown", at(0, 1000))
    source.Visibility = False
    doc.recompute()
    found = api.find_guides(doc)[0]
    slide.blocks[0].Shape = slide.blocks[0].Shape.copy()  # as a recompute of the same part gives
    check = checked(doc, found)
    with step(doc):
        carriage.Placement = at(100)
    assert (check.Status, tuple(check.CenterOfMass)[:2]) == ("pass", approx((400, 1000)))


def test_a_longer_rail_is_ordered_longer(doc):
    slide = Slide(doc)
    check = checked(doc)
    with step(doc):
        for rail in slide.rails:
            placement, rail.Shape = rail.Placement, rail_shape(880)
            rail.Placement = placement
    assert [row.length_mm for row in api.bom(doc)] == [880] and check.Status == "pass"
    with refused(doc, "follows a solid"):
        api.edit(guides_in(doc, "Rail")[0], length=500)


@pytest.mark.parametrize("fault", ["deleted", "another shape", "off its rail"])
def test_a_solid_that_is_no_longer_the_block_leaves_no_pass(doc, fault):
    slide = Slide(doc)
    check = checked(doc)
    with step(doc):
        if fault == "deleted":
            doc.removeObject(slide.blocks[0].Name)
        elif fault == "another shape":
            slide.blocks[0].Shape = Part.makeBox(40, 30, 10)
        else:
            slide.blocks[0].Placement = at(250, 130)
    assert check.Status == api.evaluate(check).status == "incomplete"
    doc.undo()
    doc.recompute()
    assert check.Status == "pass"


def test_turned_and_mirrored_machines_last_as_long(doc):
    lives = []
    for placement, scale in ((at(), 1), (askew(3), 1), (at(), -1)):
        doc = FreeCAD.newDocument()
        slide = Slide(doc)
        slide.table.Placement.move(Vector(40, 25, 0))
        source = part(doc, "Machine", slide.parts)
        link(doc, source, "Shown", placement, ScaleVector=Vector(1, scale, 1))
        source.Visibility = False
        doc.recompute()
        down = placement.Rotation.multVec(Vector(0, 0, -G))
        lives.append(checked(doc, acceleration=5, gravity=tuple(down)).LifeKm)
    assert lives == approx([lives[0]] * 3) and lives[0] > 0


def test_a_machine_that_is_one_shape(doc, tmp_path):
    slide = Slide(doc)
    shapes = [obj.Shape.copy() for obj in slide.parts]
    for obj in slide.parts:
        doc.removeObject(obj.Name)
    solid(doc, "Machine", Part.makeCompound(shapes))
    checked(doc, model="HGH20CA")
    doc = reopen(doc, folder=tmp_path)
    result = api.evaluate(doc.Check)
    assert (result.status, result.mass_kg) == ("pass", approx(TABLE_KG + 4 * BLOCK_KG))
    with step(doc):
        doc.Machine.Shape = Part.makeCompound([Part.makeBox(1, 1, 1), *shapes])
    assert doc.Check.Status == "incomplete"


def test_a_stack_sweeps_the_upper_stroke(doc):
    Slide(doc)
    add_cross_slide(doc)
    lower, upper = (checked(doc, found) for found in api.find_guides(doc))
    result = api.evaluate(lower)
    assert result.mass_kg == approx(TABLE_KG + 0.36 * 2.7 + 5 * BLOCK_KG + 0.22 * RAIL_KG_PER_M)
    (carried,) = result.setup.problem.carried
    assert (result.status, upper.Status, carried.stroke) == ("pass", "pass", approx(220 - LENGTH))


def test_differences_reach_the_check_the_bom_and_the_report(doc, tmp_path):
    Slide(doc, rail=rail_shape(pitch=67.5))
    check = checked(doc)
    api.write_report(check, tmp_path / "report.html")
    assert (
        check.Status == "pass" and said(check.Messages, "67.5 mm") and said(api.bom(doc).warnings, "67.5 mm")
    )
    assert "67.5 mm" in Page(tmp_path / "report.html").text


def test_the_first_hole_of_the_solid_is_ordered(doc):
    Slide(doc, rail=rail_shape(first=12))
    api.adopt(api.find_guides(doc)[0])
    assert [(row.end_distance_mm, row.far_end_distance_mm) for row in api.bom(doc)] == [(12, 28)]


def test_solids_that_are_a_little_short_and_touch(doc):
    Slide(doc, block=block_shape(75.8), span=75.8)
    result = api.evaluate(checked(doc))
    xs = [block.center[0] for block in result.setup.problem.blocks]
    assert result.status == "pass" and max(xs) - min(xs) == approx(LENGTH)


def test_replacing_hides_the_solids_in_one_undo_step(doc):
    slide = Slide(doc)
    check = checked(doc, acceleration=5)
    life_km, blocks, solids = check.LifeKm, guides_in(doc, "Block"), [*slide.rails, *slide.blocks]
    assert api.replace_adopted(blocks) == []
    assert not any(obj.Visibility for obj in solids) and all(block.Visibility for block in blocks)
    assert (check.Status, check.LifeKm) == ("pass", approx(life_km))
    assert blocks[0].Shape.BoundBox.ZMax == approx(HEIGHT)
    doc.undo()
    doc.recompute()
    assert all(obj.Visibility for obj in solids) and not any(block.Visibility for block in blocks)
    doc.redo()
    for obj in solids:
        doc.removeObject(obj.Name)
    doc.recompute()
    assert (api.evaluate(check).status, check.LifeKm) == ("pass", approx(life_km))


def test_selection_moves_nothing_of_the_users(doc):
    slide = Slide(doc)
    check = checked(doc, acceleration=5)
    places = [obj.Placement for obj in slide.parts]
    ranked = {candidate.model: candidate for candidate in api.select(check, vendor="HIWIN")}
    api.apply_candidate(check, ranked["QHH20CA"])
    assert slide.blocks[0].Visibility and check.LifeKm == approx(ranked["QHH20CA"].life_km, rel=0.01)
    assert not said(check.Messages, "adopted as")
    larger = next(
        each for each in api.select(check, vendor="HIWIN", shorter_stroke=True) if each.model == "HGH25CA"
    )
    assert said(api.consequences(check, larger), "40 mm high", "must be moved")
    api.apply_candidate(check, larger)
    assert not slide.blocks[0].Visibility and [obj.Placement for obj in slide.parts] == places
    with step(doc):
        for obj in (slide.table, *slide.blocks):
            obj.Placement.move(Vector(0, 0, 10))
    assert (check.Status, check.LifeKm) == ("pass", approx(larger.life_km, rel=0.01))
    assert list(api.bom(doc))[0].order_code.startswith("HGH25CA2R820")


def test_a_find_that_is_out_of_date_is_refused(doc):
    slide = Slide(doc)
    found = api.find_guides(doc)[0]
    slide.blocks[0].Shape = add(doc, "Part::Feature", "Other", Shape=Part.makeBox(5, 5, 5)).Shape
    with refused(doc, "find the guides again"):
        api.adopt(found)
    with refused(doc, "find_guides"):
        api.adopt("X axis")


@needs_1_0
def test_the_users_joints_go_on_holding(doc):
    slide, top = Slide(doc), assembly(doc)
    top.addObjects(slide.parts)
    ground(top, slide.bed)
    mounts = [joint(top, "Fixed", slide.bed, rail) for rail in slide.rails]
    for block in slide.blocks:
        joint(top, "Fixed", slide.table, block)
    along = FreeCAD.Placement(Vector(), FreeCAD.Rotation(Vector(0, 1, 0), 90))
    joint(top, "Slider", slide.rails[0], slide.blocks[0], (at(250) * along, along))
    check = checked(doc)
    drag(top, [slide.table, *slide.blocks], Vector(100, 0, 0))
    doc.recompute()
    assert_solved(top)
    assert sorted(round(b.Placement.Base.x, 3) for b in guides_in(doc, "Block")) == [350, 350, 450, 450]
    assert (check.Status, check.CenterOfMass.x) == ("pass", approx(400))
    for mount in mounts:  # the solver now moves the solids in the middle of a recompute
        mount.Offset1 = at(0, 0, 7) * mount.Offset1
    with step(doc):
        slide.bed.Placement.move(Vector(0, 0, 13))
    heights = [guide.Placement.Base.z for guide in (*guides_in(doc, "Rail"), *guides_in(doc, "Block"))]
    assert heights == approx([slide.rails[0].Placement.Base.z] * 6) and heights[0] > 6
    assert check.Status == "pass"
    assert_settled(doc)
