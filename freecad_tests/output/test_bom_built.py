"""The bill counts what would be built, however the document came to show it."""

import FreeCAD
import Part
import pytest
from FreeCAD import Vector

from LinearGuideWB import api

from ..assembly.build import add, askew, at, cube, link, link_array, needs_1_0, part, said, solid
from ..joints.build import assembly, component, inserted
from ..machines import new_document
from ..recognition.build import Slide, block_shape, rail_shape
from .test_bom import PAIR, axis_in, ordered, rail_at

ADOPTED = "HGH20CA2R820Z0C"  # each rail of the plain slide with its two blocks


def rows(source):
    return sorted((row.order_code, row.quantity) for row in api.bom(source))


def station(doc):
    made = part(doc, "Station", Slide(doc).parts)
    doc.recompute()
    return made, api.adopt(api.find_guides(doc)[0])


def guides_of(axis):
    return [axis, *api.rails_of(axis), *api.blocks_of(axis)]


def hide(*objects):
    for obj in objects:
        obj.Visibility = False


@pytest.mark.parametrize("is_replaced", [False, True])
def test_an_adopted_station_counts_wherever_it_is_shown(doc, is_replaced):
    made, blocks = station(doc)
    if is_replaced:
        api.replace_adopted(blocks)
    second = link(doc, made, "Second", askew(1))
    assert ordered(doc) == [(ADOPTED, 4)] and ordered(second) == ordered(made) == [(ADOPTED, 2)]
    link_array(doc, made, [askew(2), askew(3)])
    assert ordered(doc) == [(ADOPTED, 8)]
    made.addObject(blocks[0].getParentGroup())
    assert ordered(doc) == [(ADOPTED, 8)]


def test_an_adopted_station_that_is_only_a_source_does_not_count(doc):
    made, _ = station(doc)
    links = [link(doc, made, placement=at(0, y)) for y in (1000, 2000)]
    hide(made)
    doc.recompute()
    assert rows(doc) == [(ADOPTED, 4)]
    made.Visibility = True
    part(doc, "Line", links).Type = "Assembly"
    assert ordered(doc) == [(ADOPTED, 4)]


def test_two_links_to_one_station_keep_the_options_that_each_was_given(doc):
    made = part(doc, "Station", Slide(doc).parts)
    link(doc, made, "Second", at(0, 1000))
    doc.recompute()
    first, _ = map(api.adopt, api.find_guides(doc))
    for block in first:
        api.edit(block, options={"preload": "ZA"})
    assert sorted(ordered(doc)) == [(ADOPTED, 2), ("HGH20CA2R820ZAC", 2)]


def test_pieces_of_one_shape_that_is_linked(doc):
    blocks = [block_shape().translated(Vector(x, 0, 0)) for x in (200, 400)]
    kit = solid(doc, "HGH20CA", Part.makeCompound([rail_shape(), *blocks]))
    assert said(api.bom(doc).warnings, "plain solids", "HGH20CA/solid 1")
    for found in api.find_guides(doc):
        api.adopt(found)
    link(doc, kit, placement=askew(1))
    assert ordered(doc) == [(ADOPTED, 2)]


@pytest.mark.parametrize("reopened", [False, True])
def test_an_adopted_station_of_another_file(doc, tmp_path, reopened):
    inner, top = new_document("Inner", tmp_path), new_document("Top", tmp_path)
    made, _ = station(inner)
    inner.save()
    link_array(top, made, [askew(1), askew(2), askew(3)])
    top.recompute()
    if reopened:
        top.save()
        FreeCAD.closeDocument(top.Name)
        FreeCAD.closeDocument(inner.Name)
        top = FreeCAD.openDocument(str(tmp_path / "Top.FCStd"))
    bom = api.bom(top)
    assert (rows(top), bom.warnings) == ([(ADOPTED, 6)], [])
    assert FreeCAD.ActiveDocument is top


def test_plain_guides_are_named_until_they_are_adopted(doc):
    slide = Slide(doc, "Body")
    axis = axis_in(doc)
    axis.Placement = at(0, 2000)
    doc.recompute()
    assert said(api.bom(doc).warnings, "plain solids", "Rail left", "Rail right", "Body a", "Body d")
    assert ordered(axis) == ordered([axis, slide.table]) == [(PAIR, 2)]
    api.adopt(api.find_guides(doc)[0], "HGH20CA")
    assert sorted(ordered(doc)) == [(ADOPTED, 2), (PAIR, 2)]


def test_a_plain_block_on_our_rail_or_on_none_is_named_and_a_bracket_is_not(doc):
    rail_at(doc, 0, "HGH20CA")
    cube(doc, "HGH20CA bracket", at(0, 500), 40)
    assert ordered(doc) == [("HGR20R640C", 1)]
    solid(doc, "Slider", block_shape(), at(200))
    solid(doc, "HGH20CA", block_shape(), at(0, 900))
    assert said(api.bom(doc).warnings, "plain solids", "Slider", "HGH20CA")


def test_what_is_hidden_to_look_under_it_is_ordered(doc):
    axis = axis_in(doc)
    hide(api.rails_of(axis)[0])
    assert ordered(doc) == [(PAIR, 2)]
    hide(*guides_of(axis))
    assert ordered(doc) == [(PAIR, 2)]


def test_a_container_that_is_hidden_with_a_rail_and_its_link_has_both(doc):
    rail = rail_at(doc, 0)
    hide(part(doc, "Frame", [rail, link(doc, rail, placement=at(0, 200))]))
    assert ordered(doc) == [("TR20-640-N", 2)]


def test_a_hidden_axis_is_a_source_of_its_links_unless_it_is_mounted(doc):
    bed = add(doc, "Part::Box", "Bed", Length=1300, Width=400, Height=20)
    doc.recompute()
    axis = axis_in(doc)
    link_array(doc, axis, [at(0, 1000), at(0, 2000)])
    hide(*guides_of(axis))
    doc.recompute()
    assert rows(doc) == [(PAIR, 4)] and said(api.bom(doc).warnings, "only the links")
    api.edit(axis, on=(bed, "Face6"))
    assert ordered(doc) == [(PAIR, 6)]


def test_a_hidden_source_stays_out_of_a_container_and_of_links_to_that(doc):
    rail = rail_at(doc, 0)
    frame = part(doc, "Frame", [rail, link_array(doc, rail, [at(0, 200), at(0, 400)])])
    hide(rail)
    link(doc, frame, placement=askew(1))
    doc.recompute()
    assert [rows(each) for each in (frame, doc, rail)] == [[("TR20-640-N", count)] for count in (2, 4, 1)]


@needs_1_0
def test_an_inserted_assembly_orders_a_hidden_rail_but_no_hidden_source(doc):
    inner, top = assembly(doc, "Slide"), assembly(doc, "Machine")
    hide(api.rails_of(axis_in(doc, container=inner))[0])
    rail = api.make_rail(doc, "TRH20FN", holes=11, container=inner)
    for y in (500, 700):
        inserted(inner, rail, (0, y, 0))
    hide(rail)
    inserted(top, inner)
    assert rows(doc) == [("TR20-640-N", 2), (PAIR, 2)]


@needs_1_0
def test_an_axis_that_carries_a_part_of_the_assembly_is_in_its_bill(doc):
    top, axis = assembly(doc), axis_in(doc)
    table = component(top, "Table", (400, 400, 20), axis.CarriagePlacement.Base - Vector(200, 200, 0))
    api.make_check(doc, axis, [table])
    assert ordered(doc) == ordered(top) == [(PAIR, 2)]


@pytest.mark.parametrize("is_hidden", [False, True])
def test_the_leftovers_of_a_section_cut_are_not_ordered(doc, is_hidden):
    guides = guides_of(axis_in(doc))
    links = [link(doc, obj, f"{obj.Name}_CutLink", LinkTransform=True) for obj in guides]
    hide(*links, add(doc, "Part::Compound", "SectionCutCompound", Links=links), *guides * is_hidden)
    assert ordered(doc) == [(PAIR, 2)]
    assert api.bom(doc)[0].where_used == ("LinearAxis rail 1", "LinearAxis rail 2")


@needs_1_0
def test_a_variant_link_counts_once_with_its_own_sizes(doc):
    stage = part(doc, "Stage", [])
    stage.addProperty("App::PropertyLength", "Size")
    stage.Size = 800
    stage.setPropertyStatus("Size", "CopyOnChange")
    axis_in(doc, container=stage).setExpression("Stroke", "hiddenref(Stage.Size)")
    doc.recompute()
    variant = link(doc, stage, "Variant", at(0, 1000), LinkCopyOnChange="Enabled")
    doc.recompute()
    variant.Size = 800 + 2 * 60
    doc.recompute()
    assert rows(doc) == [(PAIR, 2), ("TRH20FN-2-1300-N-Z0-II", 2)]
