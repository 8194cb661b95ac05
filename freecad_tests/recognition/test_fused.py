"""Rails and blocks that are one solid with other parts."""

import FreeCAD
import Part
import pytest

from LinearGuideWB import api

from ..assembly.build import add, askew, at, link, part, solid
from ..cli.running import answer
from ..machines import new_document
from .build import BLOCK_KG, HEIGHT, LENGTH, Slide, block_shape, box, centered, named, rail_shape, summary

MOVING_KG = 0.78 + 4 * BLOCK_KG  # The table weighs 0.78 kg at 1000 kg/m³.


def fusion(doc, name, inputs):
    made = add(doc, "Part::MultiFuse", name, Shapes=inputs)
    for obj in inputs:
        obj.Visibility = False
    doc.recompute()
    return made


def without_history(doc, name, inputs, turn=None):
    shape = inputs[0].Shape.fuse([obj.Shape for obj in inputs[1:]]).removeSplitter()
    for obj in inputs:
        doc.removeObject(obj.Name)
    return solid(doc, name, shape.transformShape(turn.toMatrix(), True).copy() if turn else shape)


def checked(doc, model=None):
    (found,) = api.find_guides(doc)
    assert (len(found.rails), len(found.blocks)) == (2, 4) and "HGH20CA" in found.models
    check = api.make_check(doc, api.adopt(found, model), found.moving, default_density=1000)
    assert check.Status == "pass" and api.evaluate(check).setup.stroke == pytest.approx(720 - LENGTH)
    assert [(row.quantity, row.order_code[:12]) for row in api.bom(doc)] == [(2, "HGH20CA2R820")]
    assert api.find_guides(doc) == []
    return check


@pytest.mark.parametrize(
    ("fuse", "what"), [(fusion, "all"), (without_history, "blocks"), (without_history, "all")]
)
def test_fused_guides_are_checked_with_their_mass_once(doc, fuse, what):
    slide = Slide(doc)
    fuse(doc, "Fused", slide.parts if what == "all" else [*slide.blocks, slide.table])
    model = None if fuse is fusion else "HGH20CA"
    assert checked(doc, model).MovingMassKg == pytest.approx(MOVING_KG)


def test_one_solid_of_a_turned_compound(doc):
    slide = Slide(doc)
    sides = [[*slide.blocks, slide.table], [*slide.rails, slide.bed]]
    fused = [without_history(doc, "Side", side, askew(1)) for side in sides]
    add(doc, "Part::Compound", "Machine", Links=fused)
    doc.recompute()
    assert checked(doc, "HGH20CA").MovingMassKg == pytest.approx(MOVING_KG)


def test_a_placed_cut_of_a_fusion_of_links(doc):
    slide = Slide(doc)
    links = [link(doc, slide.blocks[0], "Copy", block.Placement) for block in slide.blocks[1:]]
    for block in slide.blocks[1:]:
        doc.removeObject(block.Name)
    fused = fusion(doc, "Slide", [slide.blocks[0], *links, slide.table])
    fused.Placement = at(30)
    add(doc, "Part::Cut", "Drilled", Base=fused, Tool=box(doc, "Window", (100, 100, 50), (330, 0, 20)))
    doc.recompute()
    assert checked(doc).MovingMassKg == pytest.approx(MOVING_KG - 0.1)


def test_a_part_design_boolean(doc):
    slide = Slide(doc)
    bodies = []
    for obj in (slide.table, *slide.blocks):
        bodies.append(named(doc.addObject("PartDesign::Body", "Body"), f"{obj.Label} body"))
        bodies[-1].newObject("PartDesign::Feature", "Solid").Shape = Part.makeCompound([obj.Shape])
        doc.removeObject(obj.Name)
    doc.recompute()
    bodies[0].newObject("PartDesign::Boolean", "Boolean").addObjects(bodies[1:])
    doc.recompute()
    assert checked(doc).MovingMassKg == pytest.approx(MOVING_KG)


def test_a_stated_mass_stays_that_of_the_whole_fusion(doc):
    slide = Slide(doc)
    api.set_mass(fusion(doc, "Slide", [*slide.blocks, slide.table]), 5)
    assert checked(doc).MovingMassKg == pytest.approx(5)


def test_it_follows_an_edit_and_a_reopening(doc, tmp_path):
    machine = new_document("Machine", tmp_path)
    slide = Slide(machine)
    fusion(machine, "Slide", [*slide.blocks, slide.table])
    without_history(machine, "Base", [*slide.rails, slide.bed])
    check = checked(machine)
    slide.table.Shape = centered(300, 260, 20)
    slide.table.Placement = at(300, 0, HEIGHT)
    machine.recompute()
    assert api.evaluate(check).mass_kg == pytest.approx(MOVING_KG + 0.78)
    machine.save()
    (result,) = answer(0, "check", machine.FileName)["checks"]  # This is another process.
    assert (result["status"], result["mass_kg"]) == ("pass", pytest.approx(MOVING_KG + 0.78))


def test_a_fused_rail_follows_its_input(doc):
    slide = Slide(doc)
    fusion(doc, "Base", [*slide.rails, slide.bed])
    check = checked(doc)
    for rail in slide.rails:
        rail.Shape, rail.Placement = rail_shape(760), rail.Placement
    doc.recompute()
    assert api.evaluate(check).setup.stroke == pytest.approx(660 - LENGTH)
    assert [row.order_code[:12] for row in api.bom(doc)] == ["HGH20CA2R760"]


def test_a_vendors_rail_and_block_in_one_solid(doc):
    both = rail_shape().fuse(block_shape().translated(FreeCAD.Vector(300, 0, 0)))
    named(part(doc, "Product", [solid(doc, "Body1", both)]), "HGH20CA v1:1")
    box(doc, "Table", (100, 100, 10), (300, 0, HEIGHT))
    assert summary(api.find_guides(doc)) == [("HGH20CA", 1, 1)]


def test_a_drilled_groove_and_a_boss_are_no_guides(doc):
    holes = [Part.makeCylinder(3, 60, FreeCAD.Vector(x, 0, -30)) for x in range(20, 820, 60)]
    solid(doc, "Bed", centered(820, 200, 47.5, -30, 410).cut([rail_shape(pitch=0), *holes]))
    inputs = [
        box(doc, "Boss", (LENGTH, 44, 25.4), (300, 0, 17.5)),
        box(doc, "Lid", (99, 99, 9), (300, 0, 42.9)),
    ]
    fusion(doc, "Cover", inputs)
    found = api.find_guides(doc)
    assert found == [] and found.near_misses == []
