"""An axis is one thing to links, arrays, exports, drawings and bills, and counts once in each."""

import FreeCAD
import Import
import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, askew, at, link, link_array, needs_1_0, part
from ..conftest import VERSION
from ..machines import BARE, new_document, table_axis
from .build import (
    BLOCK_KG,
    RAIL_KG_PER_M,
    assembly,
    axis_on,
    component,
    drag,
    ground,
    inserted,
    machine,
    middle,
)

AXIS_KG = 4 * BLOCK_KG + 2 * 0.82 * RAIL_KG_PER_M
CODE = "HGH20CA2R820Z0CII"


def ordered(source):
    return [(row.order_code, row.quantity) for row in api.bom(source)]


def exported(objects, folder):
    Import.export(objects, str(folder / "out.step"))
    return Part.read(str(folder / "out.step"))


def centers(shape):
    return sorted(round(value, 3) + 0 for solid in shape.Solids for value in solid.CenterOfMass)


def parts_of(axis):
    return Part.makeCompound([obj.Shape for obj in (*api.rails_of(axis), *api.blocks_of(axis))])


@pytest.mark.parametrize("is_in_a_part", [False, True])
def test_links_arrays_and_exports_show_all_its_parts(doc, tmp_path, is_in_a_part):
    axis = api.make_axis(doc, "HGH20CA", container=part(doc, "Module", []) if is_in_a_part else None)
    axis.Placement = askew(1)
    shown, array = link(doc, axis, placement=askew(2)), link_array(doc, axis, [at(0), at(0, 500)])
    doc.recompute()
    moved = parts_of(axis).transformed((askew(2) * askew(1).inverse()).toMatrix())
    assert centers(Part.getShape(axis)) == centers(parts_of(axis))
    assert centers(Part.getShape(shown)) == approx(centers(moved), abs=2e-3)
    both = Part.makeCompound([moved, parts_of(axis)])
    assert centers(exported([shown, axis], tmp_path)) == approx(centers(both), abs=2e-3)
    assert [len(exported([obj], tmp_path).Solids) for obj in (axis, array)] == [6, 12]
    assert ordered([shown, array]) == [(CODE, 6)]
    api.edit(axis, rails=1)
    assert len(Part.getShape(shown).Solids) == 3


def test_a_container_shows_it_once(doc, tmp_path):
    module = part(doc, "Module", [])
    api.make_axis(doc, "HGH20CA", container=module)
    doc.recompute()
    assert len(Part.getShape(module).Solids) == len(exported([module], tmp_path).Solids) == 6


@pytest.mark.skipif(VERSION == "1.0", reason="it draws only in a window, where another test has it")
def test_techdraw_draws_it(doc):
    axis = api.make_axis(doc, "HGH20CA", envelope=True)
    page, view = add(doc, "TechDraw::DrawPage", "Page"), add(doc, "TechDraw::DrawViewPart", "View")
    page.Template = add(doc, "TechDraw::DrawSVGTemplate", "Template")
    page.addView(view)
    view.Direction, view.XDirection = Vector(0, 0, 1), Vector(1, 0, 0)
    view.Source, view.ScaleType, view.Scale = [axis], "Custom", 1
    doc.recompute()
    box = Part.makeCompound(view.getVisibleEdges()).BoundBox
    assert (box.XLength, box.YLength) == approx((820, 200 + 44))


def test_its_parts_show_model_and_length_and_follow_a_renaming(doc):
    axis = api.make_axis(doc, "HGH20CA", label="X")
    rail, block, named = api.rails_of(axis)[1], *api.blocks_of(axis)[:2]
    assert (rail.Label, block.Label) == ("X rail 2 (HGR20, 820 mm)", "X block 1.1 (HGH20CA)")
    named.Label = "By the motor"
    axis.Label = "Y"
    assert block.Label == "Y block 1.1 (HGH20CA)"
    api.edit(axis, model="HGH25CA", rail_length=1000)
    assert (rail.Label, block.Label) == ("Y rail 2 (HGR25, 1000 mm)", "Y block 1.1 (HGH25CA)")
    assert named.Label == "By the motor"
    check = api.make_check(doc, axis)
    assert [b.name for b in api.evaluate(check).figures.blocks][:2] == ["Y block 1.1", "By the motor"]


@needs_1_0
@pytest.mark.parametrize("rigid", [True, False])
def test_in_a_sub_assembly_it_counts_once(doc, tmp_path, rigid):
    inner, top = assembly(doc, "Slide"), assembly(doc, "Machine")
    axis = api.make_axis(doc, "HGH20CA", container=inner)
    inserted(top, inner, rigid=rigid)
    assert ordered(doc) == [(CODE, 2)] and api.mass_properties([top]).mass == approx(AXIS_KG)
    assert len(exported([top], tmp_path).Solids) == 6
    doc.SlideLink.Rigid = True
    outer = assembly(doc, "Line")
    for corner in ((0, 0, 0), (0, 900, 0)):
        inserted(outer, top, corner)
    assert ordered(doc) == [(CODE, 4)] and api.mass_properties([outer]).mass == approx(2 * AXIS_KG)
    api.edit(axis, model="HGH25CA")
    assert ordered(doc) == [("HGH25CA2R820Z0CII", 4)]
    # FreeCAD 1.0 fails to recompute a sub-assembly inside a sub-assembly, whatever is in it.
    renewed = top.OutListRecursive if VERSION == "1.0" else doc.Objects
    assert not [obj.Label for obj in renewed if "HGH20" in obj.Label]


@needs_1_0
def test_a_flexible_sub_assembly_of_another_file_slides_and_follows_its_source(doc, tmp_path):
    other = new_document("slide", tmp_path)
    inner, bed, axis, table = machine(other)
    doc.saveAs(str(tmp_path / "machine.FCStd"))
    top = assembly(doc, "Machine")
    slide = inserted(top, inner, rigid=False)
    links = {obj.getLinkedObject(False): obj for obj in slide.Group if obj.TypeId == "App::Link"}
    ground(top, links[bed])
    drag(top, [links[each] for each in (table, *api.blocks_of(axis))], (70, 0, 0))
    result = api.evaluate(api.make_check(doc, links[axis], [links[table]]))
    assert (result.status, result.setup.problem.position) == ("pass", approx(170))
    assert result.center_of_mass_mm[0] == approx(middle(170)) and axis.Position.Value == 100
    api.edit(axis, rail_span=120)
    doc.recompute()
    assert [links[block].Placement.Base.y for block in api.blocks_of(axis)] == approx([90, 90, 210, 210])
    FreeCAD.closeDocument(doc.Name)
    FreeCAD.closeDocument(other.Name)


@needs_1_0
def test_the_check_of_an_inserted_slide_tells_the_axis_below_what_it_carries(doc):
    inner, _, axis, table = machine(doc, "Slide")
    api.set_mass(table, 50)
    upper = api.make_check(doc, axis, [table], label="Slide check")
    slide = inserted(assembly(doc, "Machine"), inner, (0, 0, 300))
    result = api.evaluate(api.make_check(doc, table_axis(doc), [slide], acceleration=5, label="X", **BARE))
    assert (result.status, [each.name for each in result.setup.problem.carried]) == (
        "pass",
        ["Slide check"],
    )
    assert result.mass_kg == approx(api.mass_properties([inner]).mass)
    assert api.evaluate(upper).to_dict()["carried_by"] == ["X"]


@needs_1_0
def test_an_axis_on_a_face_of_an_assembly_is_in_it_and_in_its_bom(doc):
    top = assembly(doc)
    axis = axis_on(top, component(top, "Bed", (1000, 300, 30)))
    assert axis in top.Group and ordered(doc) == [(CODE, 2)]
    top.Group = [obj for obj in top.Group if not hasattr(obj, "OrderCode") or obj.TypeId == "App::Link"]
    doc.recompute()
    bom = api.bom(doc)  # as the first release left it
    assert (axis.getParentGeoFeatureGroup(), ordered(doc), bom.warnings) == (None, [(CODE, 2)], [])


@needs_1_0
def test_assemblys_own_bom_lists_what_is_ordered_once(doc):
    top, _, axis, _ = machine(doc)
    inserted(top, api.make_axis(doc, "MGN12H", rails=1, rail_length=800, label="Spare"))
    sheet = top.newObject("Assembly::BomGroup", "Bills").newObject("Assembly::BomObject", "Bill")
    sheet.columnsNames = ["Index", "Name", "Description", "Quantity"]
    for model, rail in (("HGH20CA", "HGR20"), ("HGH25CA", "HGR25")):
        api.edit(axis, model=model, rail_length=800)
        sheet.touch()
        doc.recompute()
        rows = [[sheet.get(f"{c}{n}") for c in "AB"] for n in range(2, 20) if sheet.getContents(f"B{n}")]
        assert [str(index) for index, _ in rows] == [str(n) for n in range(1, 10)]
        names = [name for _, name in rows]
        assert [sum(word in name for name in names) for word in (f"{rail}, 800 mm", model)] == [2, 4]
        assert "LinearAxis" not in names
        assert f"{model}2R800Z0CII" in sheet.get(f"C{names.index(f'LinearAxis rail 1 ({rail}, 800 mm)') + 2}")
        assert "1 × MGN12H2R800" in sheet.get(f"C{names.index('Spare') + 2}")
