"""The smallest cases of what machines in the styles of shared designs have shown."""

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB import api

from ..assembly.build import at, solid
from ..cli.running import saved
from ..cli.test_scan_check import DUTY, scan, users_settings_and_documents  # noqa: F401
from ..machine.test_delta import EFFECTOR, JOINTS, delta
from .build import ALUMINUM, LENGTH, Slide, box, centered, labels, named, summary
from .test_fused import without_history
from .test_printers import add_guide

UPRIGHT = Rotation(Vector(0, 1, 0), -90)


@pytest.mark.parametrize("ball", [0, 8])
def test_a_gantry_that_lies_flush_with_a_panel_travels(doc, ball):
    """The panel touches it over 6000 mm², and each of its joints holds over 400 mm² or by a ball."""
    box(doc, "Floor", (500, 200, 10), (0, 0, -10))
    for turn in (0, 180):
        post = at(turn=turn) * Placement(Vector(200, 0, 15), UPRIGHT)
        solid(doc, "Joint", centered(30, 20, 20), add_guide(doc, post, 400, 200, "Post"))
        if ball:
            solid(doc, "Ball", Part.makeSphere(ball / 2, Vector(174, 0, 234)), at(turn=turn))
    box(doc, "Gantry", (360, 60, 20), (0, 0, 230 + ball))
    box(doc, "Panel", (440, 3, 430), (0, 31.5, 0))
    doc.recompute()
    (found,) = api.find_guides(doc)
    assert len(found.blocks) == 2
    assert [it for it in labels(found.moving) if "Ball" not in it] == ["Gantry", "Joint", "Joint001"]


def test_a_spindle_in_a_clamp_without_a_bore_travels_though_its_tool_touches_the_work(doc):
    box(doc, "Floor", (500, 300, 10), (0, 0, -10))
    box(doc, "Work", (80, 80, 40), (100, 0, 0))
    top = add_guide(doc, Placement(Vector(200, 0, 15), UPRIGHT), 400, 200, "Column")
    solid(doc, "Clamp", centered(60, 80, 130), top)
    solid(doc, "Spindle", Part.makeCylinder(30, 200, Vector(100, 0, 90)))
    solid(doc, "Tool", Part.makeCylinder(5, 50, Vector(100, 0, 40)))
    doc.recompute()
    (found,) = api.find_guides(doc)
    assert {"Clamp", "Spindle"} <= set(labels(found.moving)) <= {"Clamp", "Spindle", "Tool"}


def test_a_belt_beside_a_block_is_not_taken_for_its_table(doc):
    top = add_guide(doc, Placement(), 300, 150, "Beam")
    head = solid(doc, "Head", centered(40, 22, 20), top)
    solid(doc, "Belt", centered(300, 1.4, 6), top * at(0, 13, 1))
    doc.recompute()
    (found,) = api.find_guides(doc)
    check = api.make_check(doc, api.adopt(found), [head], default_density=ALUMINUM)
    assert "off-the-table" not in [finding.code for finding in api.evaluate(check).findings]


@pytest.mark.parametrize("style", ["rod ends", "magnets"])
def test_a_delta_with_one_arm_upright_has_three_axes(doc, style):
    delta(doc, style, parked=(JOINTS - EFFECTOR, 0))
    for slider in doc.findObjects(Label="Slider.*"):
        solid(doc, "Horn", centered(10, 28, 10, 12), slider.Placement)
    solid(doc, "Plate", Part.makeCylinder(36, 6, Vector(JOINTS - EFFECTOR, 0, 97)))
    doc.recompute()
    found = api.find_guides(doc)
    assert [(len(axis.blocks), len(axis.proposal.arms)) for axis in found] == [(1, 2)] * 3


def test_a_ram_in_a_small_bracket_leaves_open_which_side_travels(doc):
    ram = Placement(Vector(), UPRIGHT)
    solid(doc, "Body", centered(50, 40, 8), add_guide(doc, ram, 400, 300, "Body"))
    solid(doc, "Body", Part.makeCylinder(30, 120, Vector(10, 0, -135)))
    doc.recompute()
    (found,) = api.find_guides(doc)
    assert found.is_side_open


def test_fused_blocks_that_touch_each_other_are_found(doc):
    slide = Slide(doc, span=LENGTH)
    without_history(doc, "Fused", [*slide.blocks, slide.table])
    doc.recompute()
    (found,) = api.find_guides(doc)
    assert summary([found])[0][1:] == (2, 4) and "HGH20CA" in found.models


def test_a_near_miss_that_is_built_in_keeps_a_scan_from_passing(doc, tmp_path):
    Slide(doc)
    named(solid(doc, "Bar", centered(400, 20, 17.5), at(300, 600)), "Bar")
    named(solid(doc, "Thing", centered(76, 45, 24, 6), at(300, 600)), "Thing")
    doc.recompute()
    path = saved(doc, tmp_path)
    FreeCAD.closeDocument(doc.Name)
    answer = scan(path, *DUTY, "--material", "1000")
    assert (answer.code, answer.data["status"]) == (1, "incomplete") and "--no-block PART" in answer.text
    assert [check["status"] for check in answer.data["checks"]] == ["pass"]
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    assert scan(path, *DUTY, "--material", "1000", "--no-block", "thing").code == 0
