"""A delta is read as a closed loop, however its arms are drawn. Parallel lifts lose none of their load."""

import math

import numpy as np
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB import api

from ..assembly.build import at, solid
from ..recognition.build import ALUMINUM, centered
from ..recognition.test_printers import add_guide
from .build import codes

LENGTH, JOINTS, EFFECTOR, G = 300, 170, 30, 9.80665  # the last two radii leave 140 mm for an arm to span
UPRIGHT = Rotation(Vector(0, 1, 0), -90)
DISC_KG = math.pi * 25**2 * 8 * ALUMINUM * 1e-9


def rod_shapes(style):
    """They lie along Z, with the joints at 0 and at the arm's length."""

    def tube(radius, start, end):
        return Part.makeCylinder(radius, end - start, Vector(0, 0, start))

    balls = [Part.makeSphere(5, Vector(0, 0, z)) for z in (0, LENGTH)]
    if style == "magnets":
        return [tube(3, 20, LENGTH - 20), tube(5, 5, 20), tube(5, LENGTH - 20, LENGTH - 5), *balls]
    if style == "rod ends":
        return [tube(3, 18, LENGTH - 18), centered(8, 6, 22, -4), centered(8, 6, 22, LENGTH - 18)]
    if style == "one solid":
        return [tube(3, 0, LENGTH).fuse(balls)]
    return [centered(8, 8, LENGTH + 8, -4)]


def delta(doc, style="one solid", parked=(0, 0), place=None):
    """Returns each tower's found axis with its slider, and the parts that hang between them."""
    place, middle, sliders = place or Placement(), Vector(*parked, 100), []
    hanging = [solid(doc, "Effector", Part.makeCylinder(25, 8, middle - Vector(0, 0, 4)), place)]
    for turn in (at(turn=angle) for angle in (0, 120, 240)):
        lower = turn.inverse().multVec(middle) + Vector(EFFECTOR, 0, 0)
        height = 100 + math.sqrt(LENGTH**2 - (JOINTS - lower.x) ** 2 - lower.y**2)
        tower = place * turn * Placement(Vector(200, 0, 15), UPRIGHT)
        sliders.append(
            solid(doc, "Slider", centered(40, 50, 12), add_guide(doc, tower, 650, height - 15, "Tower"))
        )
        way = Rotation(Vector(0, 0, 1), Vector(JOINTS, 0, height) - lower)
        for y in (0,) if style == "single bars" else (-18, 18):
            frame = place * turn * Placement(lower + Vector(0, y, 0), way)
            shapes = [Part.makeCompound([it]) for it in rod_shapes(style)]
            hanging += [solid(doc, "Arm", it, frame) for it in shapes]
    doc.recompute()
    return sliders, hanging


def checks_of(doc, picks, **inputs):
    """Each list of picks starts with a slider, and gets the block under that."""
    inputs = {"default_density": ALUMINUM, "speed": 0.2, "acceleration": 3, **inputs}
    blocks = [block for axis in api.find_guides(doc) for block in api.adopt(axis) if "Block" in block.Name]

    def under(slider):
        return min(blocks, key=lambda it: (it.Placement.Base - slider.Placement.Base).Length)

    return [api.make_check(doc, [under(parts[0])], parts, **inputs) for parts in picks]


def whole(doc, *shape, **inputs):
    sliders, hanging = delta(doc, *shape)
    return checks_of(doc, [[slider, *hanging] for slider in sliders], **inputs), hanging


def effector_of(check):
    return api.evaluate(check).setup.duty.effector


def safeties(checks):
    return [api.evaluate(check).figures.static_safety for check in checks]


@pytest.mark.parametrize("style", ["one solid", "magnets", "rod ends", "single bars"])
def test_the_joints_and_the_masses_are_read_in_any_pose_and_orientation(doc, style):
    place = Placement(Vector(40, -70, 9), Rotation(Vector(1, 2, 3), 50))
    checks, _ = whole(doc, style, (45, -30), place, gravity=tuple(place.Rotation.multVec(Vector(0, 0, -G))))
    rods_kg = (
        sum(it.Volume for it in rod_shapes(style)) * ALUMINUM * 1e-9 * (3 if style == "single bars" else 6)
    )
    for check in checks:
        body, arms = effector_of(check)
        assert (check.Status, codes(check, "incomplete")) == ("pass", []) and "delta" in codes(
            check, "assumption"
        )
        assert arms.lengths == pytest.approx([LENGTH] * 3, abs=0.01)
        assert body.weight.mass == pytest.approx(DISC_KG + rods_kg / 2, rel=1e-3)
        slider_kg = 40 * 50 * 12 * ALUMINUM * 1e-9
        assert api.evaluate(check).setup.duty.body.weight.mass == pytest.approx(
            slider_kg + rods_kg / 6, rel=1e-3
        )
    assert safeties(checks) == pytest.approx([safeties(checks)[0]] * 3, rel=0.01)


def test_what_one_check_puts_on_the_effector_loads_all_three_towers(doc):
    sliders, hanging = delta(doc)
    checks = checks_of(doc, [[sliders[0], *hanging], [sliders[1]], [sliders[2]]])
    bare = safeties(checks)
    assert bare == pytest.approx([bare[0]] * 3, rel=1e-3)
    api.add_payload(checks[0], 2)
    laden = safeties(checks)
    assert laden == pytest.approx([laden[0]] * 3, rel=1e-3) and laden[0] < bare[0] / 5
    api.add_payload(checks[1], 2)
    assert safeties(checks) == pytest.approx(laden, rel=1e-3)
    api.add_tool(checks[2], at=hanging[0], force=900)
    doc.recompute()
    assert [check.Status for check in checks] == ["fail"] * 3


def test_a_selection_and_the_report_have_the_arms_forces(doc, tmp_path):
    (check, *_), hanging = whole(doc, required_life_km=5000, required_safety=3)
    api.add_tool(check, at=hanging[0], force=150)
    assert api.evaluate(check).status == "fail"
    best = api.select(check, vendor="HIWIN")[0]
    api.apply_candidate(check, best)
    assert api.evaluate(check).status == "pass"
    assert safeties([check])[0] == pytest.approx(best.static_safety, rel=0.02)
    api.write_report(check, str(tmp_path / "delta.html"), full=True)
    page = (tmp_path / "delta.html").read_text(encoding="utf-8")
    assert "from where it is modelled, and accelerates at 3 m/s²" in page
    assert "tower of a delta with arms of 300" in page and "as the effector accelerates" in page


def test_an_unknown_density_is_tried_on_the_effector(doc):
    (check, *_), _ = whole(doc, default_density=None, required_safety=3)
    trial = api.evaluate(check).trial
    lighter = trial.problem(trial.setup, (1, *trial.as_given[1:])).loads
    steel = effector_of(check).body.weight.mass
    assert sum(it.mass for it in lighter if it.on_effector) < steel / 6


def test_arms_that_cannot_be_read_are_asked_about(doc):
    sliders, hanging = delta(doc)
    fused = solid(
        doc, "Linkage", Part.makeCylinder(45, 8, Vector(0, 0, 96)).fuse([it.Shape for it in hanging[1:]])
    )
    for part in hanging:
        doc.removeObject(part.Name)
    doc.recompute()
    for check in checks_of(doc, [[slider, fused] for slider in sliders], required_life_km=1):
        assert codes(check, "incomplete") == ["unread-arms"]


def test_arms_and_an_effector_that_no_check_picks_are_tried_all_the_same(doc):
    sliders, hanging = delta(doc, "rod ends")
    (check,) = checks_of(doc, [sliders[:1]])
    rods_kg = 6 * sum(it.Volume for it in rod_shapes("rod ends")) * ALUMINUM * 1e-9
    assert (check.Status, codes(check, "warning")) == ("pass", ["forgotten-part"])
    tried = sum(it.most for it in effector_of(check).body.allowances)
    assert tried == pytest.approx(DISC_KG + rods_kg / 2, rel=1e-3)
    api.edit(check, acceleration=10)
    api.edit(check, required_safety=0.9 * safeties([check])[0])
    assert codes(check, "incomplete") == ["forgotten-part"]
    api.edit(check, excluded=[*hanging, *sliders[1:]])
    assert (effector_of(check), codes(check, "incomplete")) == (None, [])


def test_one_check_for_all_three_towers_does_not_pass(doc):
    sliders, hanging = delta(doc)
    blocks = [block for axis in api.find_guides(doc) for block in api.adopt(axis) if "Block" in block.Name]
    check = api.make_check(doc, blocks, [*sliders, *hanging], default_density=ALUMINUM)
    assert codes(check, "incomplete") == ["unread-arms"]


def test_a_changed_arm_is_read_again(doc):
    (check, *_), hanging = whole(doc)
    hanging[1].Shape = Part.makeCompound([Part.makeCylinder(3, 200)])
    hanging[2].Shape = Part.makeCompound([Part.makeCylinder(3, 200)])
    doc.recompute()
    assert codes(check, "incomplete") == ["unread-arms"]


@pytest.mark.parametrize("turns", [(0, 180), (0, 120, 240)])
def test_each_lift_bears_the_whole_bed_and_is_tried_with_the_loads_of_the_others(doc, turns):
    arms = []
    for turn in turns:
        tower = at(turn=turn) * Placement(Vector(200, 0, 15), UPRIGHT)
        arms.append(solid(doc, "Bracket", centered(30, 30, 60), add_guide(doc, tower, 300, 150, "Tower")))
    bed = solid(doc, "Bed", Part.makeCylinder(150, 2, Vector(0, 0, 180)))
    doc.recompute()
    checks = checks_of(doc, [[arm, bed] for arm in arms], required_life_km=100, required_safety=2)
    kg = (30 * 30 * 60 + np.pi * 150**2 * 2) * ALUMINUM * 1e-9
    for check in checks:
        assert check.Status == "pass" and effector_of(check) is None
        assert api.evaluate(check).setup.duty.body.weight.mass == pytest.approx(kg)
    api.add_payload(checks[0], 30, (0, 0, 190))
    doc.recompute()
    assert checks[0].Status == "fail"
    assert [codes(check, "incomplete") for check in checks[1:]] == [["shared-load"]] * (len(turns) - 1)
