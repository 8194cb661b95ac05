"""A rail and a block in FreeCAD's Assembly, held by its own solver."""

import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import askew, at, link, needs_1_0, part, said
from ..conftest import VERSION
from ..machines import BARE, C0, PITCH, ROLL, G, life, weight

pytestmark = needs_1_0
FIXED, SLIDER = 0, 3
ALONG_X = Placement(Vector(), Rotation(Vector(0, 1, 0), 90))  # a slider runs along its connectors' Z
LOAD = 20 * G * (1 + 30 * C0 / PITCH + 40 * C0 / ROLL)


def join(assembly, kind, first, second, offsets):
    import JointObject

    joint = assembly.Document.Joints.newObject("App::FeaturePython", "Joint")
    JointObject.Joint(joint, kind)
    joint.Offset1, joint.Offset2 = offsets
    # 1.0 names a component from the assembly; later versions link to it.
    joint.Proxy.setJointConnectors(
        joint,
        [
            [assembly, [f"{obj.Name}."] * 2] if VERSION == "1.0" else [obj, ["", ""]]
            for obj in (first, second)
        ],
    )
    return joint


def slide(doc, linked):
    """20 kg at (30, 40) on a block that stands askew until the joint brings it to its rail."""
    import JointObject

    assembly = doc.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type = "Assembly"
    assembly.newObject("Assembly::JointGroup", "Joints")
    parts = [
        api.make_rail(doc, "TRH30FE", holes=11),
        api.make_block(doc, "TRH30FE"),
        weight(doc, 20, (0, 0, 0)),
    ]
    rail, block, head = [link(doc, obj) for obj in parts] if linked else parts
    for obj in (rail, block, head):
        assembly.addObject(obj)
    block.Placement = askew(1)
    doc.recompute()
    JointObject.GroundedJoint(doc.Joints.newObject("App::FeaturePython", "Ground"), rail)
    join(assembly, SLIDER, rail, block, (ALONG_X, ALONG_X))
    on_top = Placement(Vector(-20, -10, 42), Rotation())
    join(assembly, FIXED, block, head, (on_top, Placement()))
    push = Vector(400 - block.Placement.Base.x, 0, 0)
    for obj in (block, head):
        obj.Placement.Base += push
    doc.recompute()
    return rail, block, head


@pytest.mark.parametrize("linked", [False, True], ids=["in place", "linked"])
def test_a_slider_joint_holds_through_changes_of_the_rail(doc, linked):
    rail, block, head = slide(doc, linked)
    assert tuple(block.Placement.Base) == approx((400, 0, 0), abs=1e-4)
    check = api.make_check(doc, [block], [head], stroke=600, **BARE)
    assert (check.Status, check.LifeKm) == ("pass", approx(life(LOAD), rel=1e-5))

    doc.Rail.HoleCount = 20
    doc.recompute()
    assert (check.Status, check.LifeKm) == ("pass", approx(life(LOAD), rel=1e-5))
    assert [(row.kind, row.order_code) for row in api.bom(doc)] == [("set", "TRH30FE-1-1560-N-Z0")]

    doc.Rail.HoleCount = 8
    doc.recompute()
    assert check.Status == "incomplete" and said(check.Messages, "Stroke", "468")


def test_turning_the_grounded_rail_turns_the_loads(doc):
    rail, block, head = slide(doc, linked=True)
    check = api.make_check(doc, [block], [head], stroke=600, **BARE)
    rail.Placement = Placement(Vector(), Rotation(Vector(1, 0, 0), 30))
    if VERSION == "1.0":  # its ground keeps a placement of its own
        doc.Ground.Placement = rail.Placement
    doc.recompute()
    # Half of the weight now acts sideways, 42 + 50 - 15 above the raceway.
    down, aside = 3**0.5 / 2, 0.5
    load = 20 * G * ((down + aside) * (1 + 30 * C0 / PITCH) + (77 * aside - 40 * down) * C0 / ROLL)
    assert check.LifeKm == approx(life(load), rel=1e-5)


def test_the_source_of_a_linked_rail_carries_no_block(doc):
    rail = link(doc, api.make_rail(doc, "TRH30FE", holes=11))
    block = link(doc, api.make_block(doc, "TRH30FE"), placement=at(400))
    part(doc, "Assembly", [rail, block], type_id="Assembly::AssemblyObject")
    check = api.make_check(doc, [block], [weight(doc, 20, (400, 0, 92))], stroke=600)
    rail.Placement = at(0, 3)
    doc.recompute()
    assert check.Status == "incomplete" and said(check.Messages, "off its rail")
