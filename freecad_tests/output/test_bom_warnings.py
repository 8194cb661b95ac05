"""No row is wrong or missing without a warning."""

import pytest

from LinearGuideWB import api

from ..assembly.build import add, at, cube, link, part, said
from ..recognition.build import Slide, block_shape, rail_shape
from .test_bom import PAIR, axis_in, ordered, rail_at


def warned(doc, *words, **options):
    bom = api.bom(doc, **options)
    assert said(bom.warnings, *words), bom.warnings
    return [(row.order_code, row.quantity) for row in bom]


def test_mixed_blocks_on_one_rail_are_listed_singly(doc):
    rail = rail_at(doc, 0)
    for model, position in (("TRH20FN", 100), ("TRH20FE", 300), ("TRH20FN", 500)):
        api.make_block(doc, model, rail, position)
    singles = [("TR20-640-N", 1), ("TRH20FN-N-Z0", 2), ("TRH20FE-N-Z0", 1)]
    assert warned(doc, "Rail", "differ in model") == singles == ordered(doc, matched_sets=False)
    assert all("See the warnings" in row.notes[0] for row in api.bom(doc))


def test_a_rail_and_blocks_of_different_classes_are_no_set(doc):
    api.make_block(doc, "HGH25CA", rail_at(doc, 0, "HGH25CA"), options={"accuracy": "P"})
    assert warned(doc, "accuracy C", "blocks have P") == [("HGR25R640C", 1), ("HGH25CAZ0P", 1)]


def test_what_is_not_sold_singly_keeps_its_row_but_gets_no_code(doc):
    axis_in(doc, options={"preload": "Z2"})
    assert ordered(doc) == [("TRH20FN-2-1180-N-Z2-II", 2)]
    rows = warned(doc, "does not sell", "Z2", matched_sets=False)
    assert rows == [("TR20-1180-N", 2), ("TRH20FN (not sold so)", 4)]


def test_an_axis_that_is_out_of_date_or_in_error_is_listed_as_last_built(doc):
    axis = axis_in(doc)
    axis.Stroke = 2000
    assert warned(doc, "LinearAxis", "out of date") == [(PAIR, 2)]
    axis.Stroke, axis.BlockSpan = 800, 10
    doc.recompute()
    assert warned(doc, "LinearAxis", "error") == [(PAIR, 2)]


@pytest.mark.parametrize("recomputed", [False, True])
@pytest.mark.parametrize(("name", "value"), [("HoleCount", 0), ("EndDistance", 1), ("Model", "Nothing")])
def test_a_rail_with_bad_input_keeps_its_last_code(doc, name, value, recomputed):
    setattr(rail_at(doc, 0), name, value)
    if recomputed:
        doc.recompute()
    assert warned(doc, "Rail", "error" if recomputed else "out of date") == [("TR20-640-N", 1)]


@pytest.mark.parametrize(
    ("name", "value", "word"),
    [("LinearGuideFormat", 99, "format 99"), ("CatalogRow", "{", "code that it had")],
)
def test_a_guide_that_cannot_be_read_keeps_its_last_code(doc, name, value, word):
    rail = rail_at(doc, 0)
    setattr(api.make_block(doc, "TRH20FN", rail), name, value)
    setattr(rail, name, value)
    assert warned(doc, word, accessories=True) == [("TR20-640-N", 1), ("TRH20FN-N-Z0", 1)]


def test_a_deleted_block_of_an_axis(doc):
    doc.removeObject(api.blocks_of(axis_in(doc))[3].Name)
    doc.recompute()
    assert warned(doc, "lacks its block 2.2") == [(PAIR, 1), ("TRH20FN-1-1180-N-Z0-II", 1)]


def test_an_axis_without_any_part(doc):
    axis = axis_in(doc)
    for guide in api.blocks_of(axis) + api.rails_of(axis):
        doc.removeObject(guide.Name)
    assert warned(doc, "lacks its rail 1") == []


def test_a_broken_link_may_hide_guides_but_a_broken_plain_part_does_not(doc):
    axis_in(doc)
    add(doc, "Part::Feature", "Empty")
    assert ordered(doc) == [(PAIR, 2)]
    add(doc, "App::Link", "Gantry")
    assert warned(doc, "Gantry", "broken link") == [(PAIR, 2)]


@pytest.mark.parametrize("through_link", [False, True])
def test_a_guide_inside_a_boolean(doc, through_link):
    rail = rail_at(doc, 0)
    add(doc, "Part::Cut", "Notched", Base=link(doc, rail) if through_link else rail, Tool=cube(doc))
    doc.recompute()
    assert warned(doc, "inputs of Notched", "Rail") == [("TR20-640-N", 1)]


def test_a_guide_that_only_cuts_is_not_ordered_unless_its_axis_has_it(doc):
    add(doc, "Part::Cut", "Pocket", Base=cube(doc, size=50), Tool=rail_at(doc, 0))
    doc.recompute()
    assert warned(doc, "inputs of Pocket", "only cut it", "Rail") == []
    add(doc, "Part::Cut", "Groove", Base=cube(doc, size=200), Tool=api.rails_of(axis_in(doc))[1])
    doc.recompute()
    assert warned(doc, "inputs of Groove", "as they are sold") == [(PAIR, 2)]


def test_an_open_section_cut_leaves_the_order_as_it_is(doc):
    axis = axis_in(doc)
    guides = [axis, *api.rails_of(axis), *api.blocks_of(axis)]
    links = [link(doc, obj, LinkTransform=True) for obj in guides]
    add(doc, "Part::Cut", "SectionCutX", Base=add(doc, "Part::Compound", "All", Links=links), Tool=cube(doc))
    for obj in guides:
        obj.Visibility = False
    doc.recompute()
    assert warned(doc, "inputs of SectionCutX") == [(PAIR, 2)]


def test_a_scaled_link(doc):
    link(doc, rail_at(doc, 0), "Double", at(0, 100), Scale=2)
    doc.recompute()
    assert warned(doc, "Double", "scaled") == [("TR20-640-N", 2)]


def test_guides_outside_the_assembly(doc):
    part(doc, "Machine", [rail_at(doc, 0)]).Type = "Assembly"
    api.make_block(doc, "TRH20FN", label="Spare")
    assert warned(doc, "not in Machine", "Spare") == [("TR20-640-N", 1)]


def test_several_assemblies(doc):
    for y in (0, 100):
        part(doc, "Machine", [rail_at(doc, y)]).Type = "Assembly"
    doc.recompute()
    assert warned(doc, "several assemblies") == [("TR20-640-N", 2)]


def test_rails_that_butt_together(doc):
    rail_at(doc, 0)
    rail_at(doc, 0).Placement = at(640)
    api.make_block(doc, "TRH20FN").Placement = at(630)
    doc.recompute()
    assert warned(doc, "Rail and Rail 2 butt") == [("TRH20FN-1-640-N-Z0", 1), ("TR20-640-N", 1)]


def test_like_warnings_are_one_line_and_a_wrong_pitch_comes_before_a_short_block(doc):
    Slide(doc, rail=rail_shape(pitch=67.5), block=block_shape(77.5 - 1.7))
    api.adopt(api.find_guides(doc)[0])
    rails, blocks = api.bom(doc).warnings
    assert said([rails], "Each of 2 parts", "67.5 mm") and said([blocks], "Each of 4 parts", "75.8 mm long")
