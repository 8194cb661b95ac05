"""What is ordered, and how many of it."""

import time

import FreeCAD
import pytest
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.catalog import library

from ..assembly.build import add, askew, at, group, link, link_array, needs_1_0, part
from ..machines import new_document, refused

PAIR = "TRH20FN-2-1180-N-Z0-II"  # 800 + 260 + 75.6 + 2 × 10 mm need 20 holes: 19 × 60 + 2 × 20


def axis_in(doc, **more):
    return api.make_axis(doc, "TRH20FN", **{"rail_span": 300, "block_span": 260, "stroke": 800, **more})


def rail_at(doc, y, model="TRH20FN", **more):
    rail = api.make_rail(doc, model, **(more or {"holes": 11}))
    rail.Placement = at(0, y)
    doc.recompute()
    return rail


def ordered(source, **options):
    (source if isinstance(source, FreeCAD.Document) else FreeCAD.ActiveDocument).recompute()
    bom = api.bom(source, **options)
    assert bom.warnings == []
    return [(row.order_code, row.quantity) for row in bom]


def test_an_axis_is_a_set_whose_quantity_counts_rails(doc):
    axis_in(doc, label="X")
    (row,) = api.bom(doc)
    assert (row.order_code, row.quantity, row.kind, row.vendor) == (PAIR, 2, "set", "TBI Motion")
    assert (row.length_mm, row.hole_count, row.end_distance_mm, row.far_end_distance_mm) == (1180, 20, 20, 20)
    assert row.mass_kg == approx(1.18 * 2.28 + 2 * 0.39)
    assert (row.where_used, row.joints_mm, row.spelling_is_ours) == (("X rail 1", "X rail 2"), (), False)
    assert "2 on each rail TR20; length 1180 mm; 2 matched rails" in row.description


def test_single_parts(doc):
    axis_in(doc)
    assert ordered(doc, matched_sets=False) == [("TR20-1180-N", 2), ("TRH20FN-N-Z0", 4)]
    assert [(row.kind, row.mass_kg) for row in api.bom(doc, matched_sets=False)] == [
        ("rail", 2.6904),
        ("block", 0.39),
    ]


def test_links_arrays_groups_and_hidden_parts_count_once_each(doc):
    slide = part(doc, "Slide", [])
    axis = axis_in(doc, container=slide)
    slide.addObject(group(doc, "Folder", api.blocks_of(axis)))
    link(doc, slide, placement=askew(1)).Visibility = False
    link(doc, axis, placement=askew(2))
    array = link_array(doc, slide, [askew(3), askew(4), askew(4)])
    cell = part(doc, "Cell", [link_array(doc, array, [askew(5), askew(6)], expanded=True)])
    assert ordered(doc) == [(PAIR, 2 * (1 + 1 + 1 + 3 + 6))]
    assert ordered(cell) == [(PAIR, 12)]
    assert ordered([slide, axis, slide]) == [(PAIR, 2)]
    assert ordered((array, "1.")) == [(PAIR, 2)]


def test_axes_in_one_place_keep_their_own_blocks_and_are_noted(doc):
    axis_in(doc)
    axis_in(doc, blocks_per_rail=3, block_span=130)
    assert ordered(doc) == [(PAIR, 2), ("TRH20FN-3-1180-N-Z0-II", 2)]
    assert all("same place" in row.notes[-1] for row in api.bom(doc))


def test_free_and_linked_blocks_belong_to_the_rail_that_they_sit_on(doc):
    rail, block = rail_at(doc, 0), api.make_block(doc, "TRH20FN")
    block.Placement = at(100, 500)
    near = [link(doc, rail), link_array(doc, block, [at(100), at(300), at(500)])]
    far = [link(doc, rail, placement=at(0, 200)), link(doc, block, placement=at(600, 200, turn=180))]
    part(doc, "Turned", near + far, askew(1))
    assert sorted(ordered(doc)) == [
        ("TR20-640-N", 1),
        ("TRH20FN-1-640-N-Z0", 1),
        ("TRH20FN-3-640-N-Z0", 1),
        ("TRH20FN-N-Z0", 1),
    ]


def test_a_block_just_off_its_rail_is_single_and_says_why(doc):
    rail_at(doc, 0)
    api.make_block(doc, "TRH20FN").Placement = at(100, 2.5)
    assert ordered(doc) == [("TR20-640-N", 1), ("TRH20FN-N-Z0", 1)]
    assert "2.5 mm beside" in api.bom(doc)[1].notes[0]


def test_rows_merge_only_where_all_that_is_ordered_is_equal(doc):
    for y, ends in enumerate([(20, 20), (20, 20), (15, 25), (25, 15), (10, 30)]):
        rail_at(doc, 50 * y, holes=11, end_distance=ends[0], far_end_distance=ends[1])
    rail_at(doc, 300, length=640)
    rail_at(doc, 350, length=641)
    rail_at(doc, 400, holes=11, options={"mounting": "bottom"})
    assert [(r.order_code, r.quantity, r.end_distance_mm) for r in api.bom(doc)] == [
        ("TR20-640-N", 3, 20),
        ("TR20-640-N", 1, 15),
        ("TR20-640-N", 1, 25),
        ("TR20-640-N", 1, 10),
        ("TR20-641-N", 1, 20.5),
        ("TR20-640-N-K", 1, 20),
    ]
    assert api.bom(doc)[1].notes == ("State the end distances with the order: 15 and 25 mm.",)


def test_staggered_joints_keep_the_rails_of_a_pair_apart(doc):
    rails = api.rails_of(axis_in(doc, stroke=5000))
    first, second = api.bom(doc)
    assert first.order_code == second.order_code == "TRH20FN-2-5380-N-Z0-II"
    assert [list(row.joints_mm) for row in (first, second)] == [rail.Joints for rail in rails]
    assert first.joints_mm != second.joints_mm and first.quantity == second.quantity == 1


def test_a_class_that_is_sold_in_sets_only_is_put_together(doc):
    rail = rail_at(doc, 0, "HGH25CA", length=1600, options={"accuracy": "SP"})
    for position in (100, 400):
        api.make_block(doc, "HGH25CA", rail, position, options={"preload": "ZB"})
    assert ordered(doc) == [("HGH25CA2R1600ZBSP", 1)]


def test_accessories(doc):
    axis_in(doc)
    rail_at(doc, 900, "HGH25CA", holes=7)
    rail_at(doc, 1000, "MGW15H", holes=5)  # two rows
    rail_at(doc, 1100, holes=3, options={"mounting": "bottom"})
    rows = [row for row in api.bom(doc, accessories=True) if row.kind == "accessory"]
    assert [(row.order_code, row.quantity) for row in rows if "MGW" not in row.description] == [
        ("Bolt M5", 40),
        ("Cap for TR20", 40),
        ("Bolt M6x20", 7),
        ("Cap for HGR25", 7),
        ("Bolt M6", 3),
        ("Bolt M6", 16),
    ]
    assert [row.quantity for row in rows if "MGW" in row.description] == [10, 10]


def test_our_spelling_is_said(doc):
    api.make_axis(doc, "RMB5N")
    row = api.bom(doc)[0]
    assert row.spelling_is_ours and "ours" in row.notes[0]


def test_no_catalog_is_read(doc, monkeypatch):
    axis_in(doc)
    monkeypatch.delattr(library, "_current")
    monkeypatch.delattr(library, "_recent")
    assert ordered(doc, accessories=True)[0] == (PAIR, 2)


@pytest.mark.parametrize("type_id", ["App::Part", pytest.param("Assembly::AssemblyObject", marks=needs_1_0)])
def test_an_assembly_is_counted_without_the_sources_of_its_links(doc, type_id):
    axis, rail, block = axis_in(doc), rail_at(doc, 700), api.make_block(doc, "TRH20FN")
    members = [link(doc, obj, placement=obj.Placement) for obj in api.rails_of(axis) + api.blocks_of(axis)]
    members += [link(doc, rail, placement=at(0, 700)), link(doc, block, placement=at(90, 700))]
    part(doc, "Machine", members, type_id=type_id).Type = "Assembly"
    assert ordered(doc) == [(PAIR, 2), ("TRH20FN-1-640-N-Z0", 1)]
    assert api.bom(doc).name == "Machine"


def test_one_rail_of_a_pair_is_not_ordered_as_matched(doc):
    axis = axis_in(doc)
    assert ordered([api.rails_of(axis)[0], *api.blocks_of(axis)[:2]]) == [("TRH20FN-2-1180-N-Z0", 1)]


def test_sub_assemblies_in_other_files_and_copies_by_features(doc, tmp_path):
    inner, outer = new_document("Inner", tmp_path), new_document("Outer", tmp_path)
    slide = part(inner, "Slide", [])
    axis_in(inner, container=slide)
    link_array(outer, slide, [askew(1), askew(2)])
    mirror = add(outer, "Part::Mirroring", "Mirror", Source=rail_at(outer, 900), Normal=(0, 1, 0))
    assert sorted(ordered(outer)) == [("TR20-640-N", 2), (PAIR, 4)]
    assert ordered(mirror) == [("TR20-640-N", 1)]


def test_bad_arguments(doc):
    assert list(api.bom(doc)) == []
    for source in (None, "Part", [], 3):
        with refused(doc, "doc_or_container"):
            api.bom(source)
    with refused(doc, "matched_sets", "True or False"):
        api.bom(doc, matched_sets="no")


def test_every_series_gives_its_axis_code_with_accessories(doc):
    for guide in {(guide.vendor, guide.series.name): guide for guide in library.all_guides()}.values():
        if guide.special_form:  # see freecad_tests/special
            continue
        axis = api.make_axis(doc, library.unique_name(guide), 2, 600, 2, 700, 100, envelope=True)
        bom = api.bom(axis, accessories=True)
        assert (bom[0].order_code, bom.warnings) == (axis.OrderCode, [])
        assert [row.kind for row in bom][-3:] == ["accessory"] * 3
        doc.clearDocument()


def test_a_buyer_gets_the_unit_the_project_the_date_and_each_verdict_that_is_no_pass(doc):
    duty = {"acceleration": 2, "load_factor": 1.5, "required_safety": 3, "required_life_km": 1000}
    doc.Meta = {"LinearGuideProject": "Router"}
    for y, kg, stroke in ((0, 50, 800), (1000, 50_000, 800), (2000, 50, 300)):
        axis = axis_in(doc, stroke=stroke)
        axis.Placement = at(0, y)
        doc.recompute()
        api.add_payload(api.make_check(doc, axis, speed=0.5, label=f"At {y}", **duty), kg, (0, 0, 50))
    bom = api.bom(doc)
    assert [(row.quantity, row.unit, row.verdicts) for row in bom] == [
        (4, "rail with 2 blocks", ("At 1000: fail",)),
        (2, "rail with 2 blocks", ()),
    ]
    assert (bom.project, bom.date) == ("Router", time.strftime("%Y-%m-%d"))
    assert {row.unit for row in api.bom(doc, matched_sets=False, accessories=True)} == {"piece"}
