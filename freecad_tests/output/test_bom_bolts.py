"""Bolt lengths. HGR20 has 9 mm under its M5 heads; HGH20CA is 30 high, with M5 threads 6 deep."""

import Part
import pytest
from FreeCAD import Vector

from LinearGuideWB import api
from LinearGuideWB.catalog import library
from LinearGuideWB.geometry import bolt_sizes, bolts

from ..assembly.build import askew, part, solid
from ..objects.test_holes import plate
from ..objects.test_holes_in_assemblies import Machine


def bolts_in(source):
    return [row for row in api.bom(source, accessories=True) if row.order_code.startswith("Bolt")]


def codes(source):
    return [(row.order_code, row.quantity) for row in bolts_in(source)]


def table(doc, thickness, z=30, name="Table"):
    return plate(doc, name, (100, 100, thickness), (-50, -50, z), False)[0]


def bed(doc, thickness, z=0, name="Bed"):
    return plate(doc, name, (200, 50, thickness), (0, -25, z - thickness), False)[0]


@pytest.mark.parametrize(
    ("thickness", "counterbore", "code"),
    [
        (20, True, "M5x20"),
        (20, False, "M5x25"),
        (22, True, "M5x20"),
        (100, True, "M5x50"),
        (22, False, "M5x25"),
        (23, False, "M5"),
    ],
)
def test_into_a_block(doc, thickness, counterbore, code):
    api.cut_holes(table(doc, thickness), api.make_block(doc, "HGH20CA"), counterbore=counterbore)
    assert codes(doc) == [(f"Bolt {code}", 4)]
    assert (
        counterbore
        or {20: "and 5 mm", 22: "only 3 mm", 23: "27.5 mm to 28.5 mm"}[thickness] in bolts_in(doc)[0].notes[0]
    )


# 9 + two diameters is 19. In 4 mm, no bolt gets its diameter of thread. In 6 mm, M5x12 engages only 3.
@pytest.mark.parametrize(
    ("thickness", "code", "note"),
    [
        (30, "M5x16", "7 mm into the thread of Bed"),
        (6, "M5x16", "stands out 1 mm"),
        (4, "M5x16", "shorter than"),
    ],
)
def test_into_a_bed(doc, thickness, code, note):
    api.cut_holes(bed(doc, thickness), api.make_rail(doc, "HGH20CA", holes=3))
    (row,) = bolts_in(doc)
    assert (row.order_code, row.quantity) == (f"Bolt {code}", 3) and note in row.notes[0]


def test_a_shallow_hole_takes_a_shorter_bolt(doc):
    """TR30 has 11 under its M8 heads: 11 + 16 takes 25, and 11 + 14 - 4 takes 20."""
    holes = api.cut_holes(bed(doc, 40), api.make_rail(doc, "TR30", holes=2))
    assert codes(doc) == [("Bolt M8x25", 2)]
    api.edit(holes, depth=14)
    assert codes(doc) == [("Bolt M8x20", 2)]
    api.edit(holes, hole_type="clearance", depth=None)
    assert codes(doc) == [("Bolt M8", 2)] and "51 mm to a nut" in bolts_in(doc)[0].notes[0]


def test_a_spacer_that_the_user_has_drilled_counts(doc):
    rail = api.make_rail(doc, "HGH20CA", holes=1)
    strip = Part.makeBox(200, 20, 8, Vector(0, -10, -8)).cut(Part.makeCylinder(3, 8, Vector(20, 0, -8)))
    part(doc, "Machine", [rail, solid(doc, "Spacer", strip), bed(doc, 30, -8)], askew(2))
    doc.recompute()
    (row,) = bolts_in(rail)
    assert (row.order_code, row.length_mm) == ("Bolt M5x25", 25) and "Bed is not drilled yet" in row.notes[0]


def test_a_vise_over_the_heads_does_not_count_and_a_step_gives_two_lengths(doc):
    stepped = Part.makeBox(100, 100, 10, Vector(-50, -50, 30)).fuse(
        Part.makeBox(50, 100, 10, Vector(0, -50, 40))
    )
    api.cut_holes(
        solid(doc, "Table", stepped.removeSplitter()), api.make_block(doc, "HGH20CA"), counterbore=False
    )
    table(doc, 40, 50, "Vise")
    assert codes(doc) == [("Bolt M5", 2), ("Bolt M5x25", 2)]


def test_bolts_past_the_bed_keep_what_the_vendor_prints(doc):
    bed(doc, 40)
    api.make_rail(doc, "HGH25CA", holes=5)  # 13 + 12; HIWIN prints M6x20
    assert codes(doc) == [("Bolt M6x25", 3), ("Bolt M6x20", 2)]


@pytest.mark.parametrize("in_other_file", [False, True])
def test_linked_parts_count_and_their_sources_do_not(doc, tmp_path, in_other_file):
    machine = Machine(tmp_path, in_other_file).drill(counterbore=True)
    assert codes(machine.doc) == [
        ("Bolt M5x16", 2 * api.rails_of(machine.axis)[0].HoleCount),
        ("Bolt M5x20", 16),
    ]


def test_every_block_with_a_printed_thread_takes_a_standard_bolt_under_its_counterbore():
    threads = {(g.block.thread, g.block.thread_depth) for g in library.all_guides() if g.block_spec}
    for thread, depth in ((thread, depth) for thread, depth in threads if thread and depth):
        for factor in (2.5, 3.3, 4.1, 7, 20):
            thickness = factor * bolts.thread_diameter(thread)
            grip = thickness - bolt_sizes.counterbore_for(thread, thickness, depth).depth
            length = bolt_sizes.length_for(thread, grip, bolt_sizes.in_guide(thread, depth))
            assert length and 0 < length - grip < depth, (thread, depth, thickness)


def test_a_bolt_past_the_range_of_the_standard_has_its_length_and_says_so(doc):
    """MGN12H is 13 high, with M3 threads 3.5 deep. ISO 4762 ends at M3x30."""
    api.cut_holes(table(doc, 32, 13), api.make_block(doc, "MGN12H"), counterbore=False)
    assert codes(doc) == [("Bolt M3x35", 4)] and "longer than ISO 4762" in bolts_in(doc)[0].notes[0]
