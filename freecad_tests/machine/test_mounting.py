"""Blocks must lie under their table, and rails on as much bed as their load needs."""

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB import api

from ..machines import G
from .build import DUTY, box, codes, on_blocks, parts_of, slide

# HIWIN HGR20 is 17.5 mm high and weighs 2.21 kg/m. 0.6 of A h / 6 at 100 N/mm² is 49.3 N·m.
STRENGTH = 100 * 0.6 * 2.21 / 7.85e-3 * 17.5 / 6


@pytest.mark.parametrize(
    "layout", [{"block_span": 500}, {"rail_span": 360}, {"block_span": 500, "rail_span": 360}]
)
def test_blocks_beside_their_table_are_no_pass(doc, layout):
    axis, table = slide(doc, stroke=300, **layout)
    check = api.make_check(doc, axis, [table], **DUTY)
    assert (check.Status, len(parts_of(check, "off-the-table"))) == ("incomplete", 4)
    table.Length = table.Width = 560
    table.Placement.Base -= Vector(130, 130, 0)
    doc.recompute()
    assert check.Status == "pass"


def test_a_carriage_that_has_left_its_table_is_no_pass(doc):
    axis, table = slide(doc)
    check = api.make_check(doc, axis, [table], **DUTY)
    axis.Position = 150
    doc.recompute()
    assert check.Status == "incomplete" and len(parts_of(check, "off-the-table")) == 2


def test_a_portal_needs_its_feet_on_the_blocks(doc):
    axis, table = slide(doc, rail_span=100)
    top, x = table.Placement.Base.z, axis.CarriagePlacement.Base.x
    portal = doc.addObject("Part::Feature", "Portal")
    portal.Shape = Part.makeBox(260, 360, 100, Vector(x - 130, -180, top)).cut(
        Part.makeBox(900, 280, 80, Vector(0, -140, top))
    )
    doc.removeObject(table.Name)
    check = api.make_check(doc, axis, [portal], **DUTY)
    assert codes(check, "incomplete") == ["off-the-table"]
    api.edit(axis, rail_span=320)
    assert check.Status == "pass"


def test_parts_above_a_table_that_is_not_drawn_only_get_a_warning(doc):
    axis, table = slide(doc, table=(60, 60, 60))
    check = api.make_check(doc, axis, [table], **DUTY)
    assert check.Status == "pass" and "untouched-guide" in codes(check, "warning")


def test_rails_beside_their_bed_are_no_pass(doc):
    axis, table = slide(doc, table=(300, 600, 5), rail_span=500)
    check = api.make_check(doc, axis, [table], **DUTY)
    assert (check.Status, len(parts_of(check, "off-the-bed"))) == ("incomplete", 2)


def loaded(doc, newtons, model="HGH20CA"):
    """On each block. Their middles start 48.75 and 248.75 mm from the rails' start, and go 500 mm."""
    axis = api.make_axis(doc, model)
    check = api.make_check(doc, axis, include_guide_mass=False, required_life_km=100, **DUTY)
    api.add_payload(check, 4 * newtons / G, (0, 0, 0))
    return check


@pytest.mark.parametrize(("share", "status"), [(0.98, "pass"), (1.02, "fail")])
@pytest.mark.parametrize(
    ("beds", "lever"),
    [
        ([(0, 600)], 148.75),
        ([(0, 500)], 248.75 + 48.75),
        ([(150, 820)], 101.25),
        ([(0, 300), (600, 820)], 300 / 4),
        ([(0, 100), (720, 820)], 2 * 620 / 4 - 100),
    ],
    ids=["one block out", "two blocks out", "at the start", "over a gap", "both over a gap"],
)
def test_a_rail_carries_only_so_much_where_it_has_no_bed(doc, beds, lever, share, status):
    for start, end in beds:
        box(doc, "Bed", (end - start, 300, 20), (start, -150, -20))
    check = loaded(doc, share * STRENGTH / lever)
    assert (check.Status, codes(check, "fail")) == (status, ["rail-overhang"] * (status == "fail"))


def test_the_verdict_follows_the_bed_and_a_selection_minds_it(doc):
    bed = box(doc, "Bed", (820, 300, 20), (0, -150, -20))
    check = loaded(doc, 500)
    assert check.Status == "pass"
    bed.Length = 600
    doc.recompute()
    assert check.Status == "fail"
    selection = api.select(check, series="HG")
    assert "no bed under them" in next(it for it in selection.failing if it.model == "HGH20CA").caution
    for candidate in (selection.failing[-1], selection[0]):
        api.apply_candidate(check, candidate)
        assert (check.Status == "pass") is candidate.passes


def test_rails_that_travel_overhang_what_they_are_bolted_to(doc):
    axis = api.make_axis(doc, "HGH20CA")
    axis.Placement = Placement(Vector(), Rotation(Vector(1, 0, 0), 180))
    ram = box(doc, "Ram", (820, 300, 10), (0, -150, 0))
    check = api.make_check(doc, axis, [ram, *api.rails_of(axis)], required_life_km=100, **DUTY)
    api.add_payload(check, 100)
    assert check.Status == "pass"
    ram.Length = 400
    doc.recompute()
    assert codes(check, "fail") == ["rail-overhang"]


def test_rails_with_nothing_around_them_are_taken_as_supported(doc):
    axis = api.make_axis(doc, "HGH20CA")
    check = api.make_check(doc, axis, [on_blocks(axis)], **DUTY)
    assert check.Status == "pass" and any("supported" in text for text in api.evaluate(check).assumptions)
