"""The bolts in a check, a selection, the order and the report. tests/sizing/test_bolts.py has the figures."""

import Part
import pytest
from FreeCAD import Vector

from LinearGuideWB import api
from LinearGuideWB.errors import LinearGuideError

from ..machine.build import box, codes

G = 9.80665
# Each block of the wall has 490.3 N across and a pull of 590.3 N. These are the clamp forces of M5.
ALUMINIUM, STEEL, STEEL_12_9 = 4410, 5673, 7517


def slip(clamp):
    return pytest.approx(0.075 * (clamp - 590.3) / 490.3, rel=1e-3)


def wall(doc, model="HGH20CA", kg=200, options=None, **mounting):
    axis = api.make_axis(doc, model, rail_span=300, block_span=300, stroke=500, options=options or {})
    check = api.make_check(doc, axis, (), 0.5, 2, gravity=(0, -G, 0), include_guide_mass=False, **mounting)
    api.add_payload(check, kg, (0, 0, 150))
    return check


def test_an_unstated_mounting_asks_and_names_the_least_that_holds(doc):
    check = wall(doc)
    (question,) = api.evaluate(check).questions
    assert question.code == "unstated-mounting"
    assert (
        "class 12.9 bolts in steel, without a shoulder; or class 8.8 bolts in tapped aluminium, ag"
        in question
    )
    assert (check.SlipMargin, check.LiftOffMargin) == (slip(ALUMINIUM), pytest.approx(3.740, rel=1e-3))
    for stated, status in (
        ({"bolt_class": 8.8, "bed": "Aluminum", "shoulder": False}, "fail"),
        ({"bolt_class": None, "bed": "steel"}, "incomplete"),
        ({"bolt_class": "12.9"}, "pass"),
        ({"bolt_class": None, "bed": None, "shoulder": True}, "pass"),
    ):
        api.edit(check, **stated)
        assert check.Status == status, stated
    assert api.evaluate(check).to_dict()["slip_margin"] is None


def test_what_the_best_mounting_cannot_hold_fails_without_a_question(doc):
    check = wall(doc, kg=500, shoulder=False, required_life_km=1)
    assert (check.Status, codes(check, "fail")) == ("fail", ["slip"])


def test_the_reserve_ends_where_the_rail_slips(doc):
    """A mass at the payload's point adds to both forces in proportion."""
    check = wall(doc, kg=100)
    most = 200 * 0.075 * ALUMINIUM / (490.3 + 0.075 * 590.3)
    assert api.evaluate(check).reserve_kg == pytest.approx(most - 100, rel=0.01)


def test_the_bed_follows_the_material_of_the_weakest_part_under_the_rails(doc):
    beds = [box(doc, "Bed", (1200, 100, 30), (-50, y, -30)) for y in (-200, 100)]
    check = wall(doc, default_density=7850)
    assert check.SlipMargin == slip(ALUMINIUM)
    for materials, clamp in ((("Steel", "Steel"), STEEL), (("Steel", "Aluminum"), ALUMINIUM)):
        for bed, material in zip(beds, materials):
            api.set_material(bed, material)
        doc.recompute()
        assert check.SlipMargin == slip(clamp)
    api.edit(check, shoulder=False)
    assert check.Status == "fail"
    api.edit(check, bed="steel", bolt_class="12.9")
    assert check.SlipMargin == slip(STEEL_12_9)
    api.edit(check, bed=None)
    api.set_material(beds[1], "Wood")
    doc.recompute()
    assert "soft-bed" in codes(check, "warning")


def test_an_entered_torque_counts_and_one_in_the_wrong_unit_does_not_pass(doc):
    check = wall(doc, bolt_torque="300 N*cm", shoulder=False)
    assert check.SlipMargin == slip(3000 / (0.2 * 5))
    api.edit(check, bolt_torque=8800, shoulder=True)
    assert codes(check, "fail") == ["bolt-torque"]


def test_slip_in_t_slots_only_warns(doc):
    check = wall(doc, kg=100, bed="T-slot")
    assert (check.Status, codes(check, "warning")) == ("pass", ["t-slot"])
    assert check.LiftOffMargin == pytest.approx(2 * 3.740 * 1000 / ALUMINIUM, rel=1e-3)
    api.edit(check, slot_pull=3500)
    assert check.LiftOffMargin == pytest.approx(2 * 3.740 * 3500 / ALUMINIUM, rel=1e-3)


def test_a_rail_from_below_has_its_own_larger_bolts(doc):
    """HIWIN taps HGR20T with M6, which takes 6.86 N·m in aluminium."""
    assert wall(doc, options={"mounting": "bottom"}).SlipMargin == slip(6860 / (0.2 * 6))


def test_an_adopted_rail_counts_with_the_holes_that_it_has(doc):
    """Two blocks 100 mm apart share the bolts of a rail that has one every 120 mm."""
    axis = api.make_axis(doc, "HGH20CA", rails=1, block_span=100, stroke=400, label="Source")
    shapes = [it.Shape.copy() for it in doc.Objects if "block" in it.Label]
    rail = next(it for it in doc.Objects if "rail" in it.Label)
    bar = Part.makeBox(rail.Length.Value, 20, 17.5, Vector(0, -10, 0))
    bar = bar.cut([Part.makeCylinder(3, 20, Vector(x, 0, 0)) for x in range(20, 560, 120)])
    for obj in [*(it for it in doc.Objects if it is not axis), axis]:
        doc.removeObject(obj.Name)
    for label, shape in zip(("HGR20", "HGH20CA", "HGH20CA"), (bar, *shapes)):
        doc.addObject("Part::Feature", label).Shape = shape
    doc.recompute()
    (check,) = api.check_machine(doc, gravity=(0, 0, G), include_guide_mass=False, acceleration=1)
    api.add_payload(check, 100, (0, 0, 0))
    assert check.LiftOffMargin == pytest.approx(ALUMINIUM * 100 / 120 / (50 * G), rel=1e-3)


def test_the_machine_shares_the_mounting(doc):
    check = wall(doc)
    api.set_machine(doc, bolt_class="12.9", bed="steel", shoulder=False)
    assert (check.Status, check.SlipMargin) == ("pass", slip(STEEL_12_9))
    assert (wall(doc).BoltClass, wall(doc).Shoulder) == ("12.9", "no")


@pytest.mark.parametrize(
    "bad", [{"bed": "granite"}, {"bolt_class": 4.6}, {"shoulder": 1}, {"bolt_torque": -1}]
)
def test_bad_input_is_named(doc, bad):
    with pytest.raises(LinearGuideError, match=next(iter(bad))):
        wall(doc, **bad)


def test_a_selection_offers_only_what_the_bolts_hold(doc):
    check = wall(doc)
    weak = api.select(check, vendor="HIWIN", series="HG")
    assert "The bolts then rule out" in " ".join(weak.advice)
    assert "slips" in next(it for it in weak.failing if it.model == "HGH20CA").caution
    api.apply_candidate(check, weak[0])
    assert check.Status == "pass" and check.SlipMargin >= 1
    api.edit(check, shoulder=True)
    assert api.select(check, vendor="HIWIN", series="HG")[0].guide.rail.size < weak[0].guide.rail.size


@pytest.mark.parametrize(
    ("given", "ordered"),
    [({"kg": 20}, "8.8"), ({"kg": 20, "bolt_class": "A2-70"}, "A2-70"), ({"bed": "steel"}, "12.9")],
)
def test_the_order_has_the_class_that_is_stated_or_needed(doc, given, ordered):
    wall(doc, **given)
    rows = [row for row in api.bom(doc, accessories=True) if row.order_code.startswith("Bolt")]
    assert [f"class {ordered}" in row.description for row in rows] == [True, True]


def test_the_report_tells_the_shop_how_to_fit_them(doc, tmp_path):
    """HIWIN prints shoulders of 3.5 and 5 mm for size 20. 7517 N on M5 take 7.52 N·m."""
    api.write_report(wall(doc, bolt_class="12.9", bed="steel"), tmp_path / "it.html", full=True)
    page = (tmp_path / "it.html").read_text(encoding="utf-8")
    for text in (
        "lift-off 6.37, slip 1.05",
        "7.52 N·m",
        "7 mm of thread in steel",
        "height 3.5 mm and corner",
    ):
        assert text in page
