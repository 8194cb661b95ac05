"""Which blocks make one carriage, and what containers, belts and arms do to that."""

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB import api

from ..assembly.build import at, part, solid
from .build import ALUMINUM, HEIGHT, Slide, block_shape, box, centered, labels, named
from .test_printers import add_guide, checked
from .test_travelling_side import severity

UPRIGHT = Rotation(Vector(0, 1, 0), -90)


def kinds(found):
    return [[name.rstrip("0123456789") for name in labels(axis.moving)] for axis in found]


def bar(doc, name, start, end, frame):
    """It has flat faces, which hold by their area."""
    way = Placement(start, Rotation(Vector(0, 0, 1), end - start))
    return solid(doc, name, centered(8, 8, (end - start).Length), frame * way)


@pytest.mark.parametrize("has_frame", [False, True])
def test_one_container_has_the_screws_of_two_lifts(doc, has_frame):
    screws = []
    for y in (0, 300):
        top = add_guide(doc, at(0, y), 300, 150, "Beam")
        solid(doc, "Arm", centered(50, 40, 30), top)
        screws += [solid(doc, "Screw", Part.makeCylinder(4, 2), top * at(x, 0, 30)) for x in (-10, 10)]
    if has_frame:
        solid(doc, "Floor", centered(400, 400, 10), at(150, 150, -30))
    part(doc, "Fasteners", screws)
    assert kinds(api.find_guides(doc)) == [["Arm", "Screw", "Screw"]] * 2


def test_screws_that_only_overlap_their_holes_stay_with_their_parts(doc):
    slide = Slide(doc)
    in_table, in_bed = (
        solid(doc, name, Part.makeCylinder(3, 12), at(300, y, z))
        for name, y, z in (("Pin", 0, HEIGHT + 4), ("Dowel", 150, -6))
    )
    headed = solid(doc, "Screw", Part.makeCylinder(5, 4), at(250, 0, HEIGHT + 10))
    part(doc, "Fasteners", [in_bed, headed])
    part(doc, "Bought", [*slide.rails, *slide.blocks, in_table])
    assert kinds(api.find_guides(doc)) == [["Pin", "Screw", "Table"]]


def railless(doc):
    return [
        named(solid(doc, "Solid", block_shape()), "HGH20CA"),
        box(doc, "Plate", (80, 80, 10), (0, 0, HEIGHT)),
    ]


def test_a_jig_in_the_assembly_of_a_carriage_without_rails(doc):
    part(doc, "Machine", [*railless(doc), part(doc, "Jigs", [box(doc, "Jig", (50, 30, 30), (0, 200, 0))])])
    assert kinds(api.find_guides(doc)) == [["Plate"]]


def test_a_block_without_a_rail_has_an_unknown_stroke(doc):
    railless(doc)
    (check,) = api.check_machine(doc, speed=0.3, acceleration=3, default_density=ALUMINUM)
    assert (check.Status, severity(check, "unknown-stroke")) == ("pass", "warning")
    assert any(candidate.passes for candidate in api.select(check))
    api.edit(check, stroke=500)
    assert (check.Status, severity(check, "unknown-stroke")) == ("pass", None)


def test_a_block_of_ours_without_a_rail_has_one_too(doc):
    block, plate = api.make_block(doc, "HGH20CA"), box(doc, "Plate", (80, 80, 10), (0, 0, HEIGHT))
    check = api.make_check(doc, [block], [plate], 0.3, 3, default_density=ALUMINUM)
    assert (check.Status, severity(check, "unknown-stroke")) == ("pass", "warning")


@pytest.mark.parametrize("is_joined", [False, True])
def test_tables_that_are_parked_face_to_face(doc, is_joined):
    slide = Slide(doc)
    for obj in (*slide.blocks, slide.table):
        named(solid(doc, "Solid", obj.Shape, at(300) * obj.Placement), obj.Label.split()[0])
    if is_joined:
        box(doc, "Strap", (100, 40, 5), (450, 0, HEIGHT + 10))
    doc.recompute()
    found = api.find_guides(doc)
    assert [len(axis.blocks) for axis in found] == ([8] if is_joined else [4, 4])
    assert kinds(found) == ([["Strap", "Table", "Table"]] if is_joined else [["Table"]] * 2)
    assert {check.Status for check in checked(doc, found)} == {"pass"}


def test_a_belt_that_is_clamped_to_two_heads_joins_nothing(doc):
    for y in (0, 200):
        solid(doc, "Head", centered(50, 40, 30), add_guide(doc, at(0, y), 300, 150, "Beam"))
    loop = centered(200, 162, 6).cut(centered(197, 159, 6))
    solid(doc, "Body", loop, at(150, 100, 20))
    assert kinds(api.find_guides(doc)) == [["Head"]] * 2


@pytest.mark.parametrize("gap", [0, 8])
def test_a_delta_with_square_arms_and_its_nozzle_on_the_bed(doc, gap):
    for level in (-20, 530):
        solid(doc, "Deck", Part.makeCylinder(230, 20, Vector(0, 0, level)))
    solid(doc, "Effector", Part.makeCylinder(35, 8, Vector(0, 0, 100)))
    solid(doc, "Nozzle", Part.makeCylinder(2, 80, Vector(0, 0, 20)).fuse(centered(20, 20, 10, 90)))
    solid(doc, "Bed", Part.makeCylinder(120, 20))
    for turn in (0, 120, 240):
        tower = at(turn=turn) * Placement(Vector(200, 0, 15), UPRIGHT)
        solid(doc, "Slider", centered(40, 50, 10), add_guide(doc, tower, 500, 335, "Tower"))
        for y in (-18, 18):
            bar(doc, "Arm", Vector(179 - gap, y, 350), Vector(28, y, 106 + gap), at(turn=turn))
    found = api.find_guides(doc)
    assert kinds(found) == [["Arm"] * 6 + ["Effector", "Nozzle", "Slider"]] * 3
    assert [len(axis.proposal.arms) for axis in found] == [2] * 3
    assert [it.instance.path for it in found[0].proposal.effector] == ["Effector", "Nozzle"]
    assert not any(axis.is_side_open for axis in found)


def test_the_bare_blocks_of_three_towers_are_three_axes(doc):
    for turn in (0, 120, 240):
        add_guide(doc, at(turn=turn) * Placement(Vector(200, 0, 15), UPRIGHT), 500, 335, "Tower")
    assert [len(axis.blocks) for axis in api.find_guides(doc)] == [1] * 3


@pytest.mark.parametrize("rest", ["bolted", "balls", "gap", "none"])
def test_three_lifts_under_one_bed(doc, rest):
    solid(doc, "Floor", centered(500, 500, 10, -10))
    for turn in (0, 90, 180):
        top = add_guide(doc, at(turn=turn) * Placement(Vector(200, 0, 15), UPRIGHT), 300, 150, "Tower")
        solid(doc, "Arm", centered(30, 30, 60), top)
        if rest == "balls":
            solid(doc, "Ball", Part.makeSphere(4), at(turn=turn) * at(140, 0, 184))
    if rest != "none":
        solid(doc, "Bed", centered(300, 300, 8, {"bolted": 180, "balls": 188, "gap": 182}[rest]))
    found = api.find_guides(doc)
    balls = ["Ball"] * 3 if rest == "balls" else []
    assert kinds(found) == ([["Arm"]] * 3 if rest == "none" else [["Arm"] * 3 + balls + ["Bed"]])
    assert {check.Status for check in checked(doc, found)} == {"pass"}


def test_a_thin_tube_is_no_belt(doc):
    for y in (0, 300):
        solid(doc, "Joint", centered(40, 40, 10), add_guide(doc, at(0, y), 300, 150, "Beam"))
    solid(doc, "Tube", centered(15, 340, 15).cut(centered(13, 340, 13, 1)), at(150, 150, 23))
    assert kinds(api.find_guides(doc)) == [["Joint", "Joint", "Tube"]]


def test_a_cable_chain_does_not_keep_a_head_that_only_screws_hold(doc):
    solid(doc, "Plate", centered(50, 40, 5), add_guide(doc, at(), 300, 150, "Beam"))
    solid(doc, "Head", centered(50, 40, 40), at(150, 0, 23))
    solid(doc, "Screw", Part.makeCylinder(1.5, 12), at(150, 0, 15))
    solid(doc, "Post", centered(20, 20, 63), at(320, 0, 0))
    for number in range(10):
        solid(doc, "Link", centered(18, 16, 12), at(160 + 18 * number, 0, 63))
    assert kinds(api.find_guides(doc)) == [["Head", "Link", "Link", "Plate", "Screw"]]  # two lie on it


def test_one_container_has_the_blocks_of_two_axes(doc):
    for y in (0, 300):
        solid(doc, "Arm", centered(50, 40, 30), add_guide(doc, at(0, y), 300, 150, "Beam"))
    part(doc, "Blocks", [obj for obj in doc.Objects if obj.Label.startswith("MGN")])
    assert kinds(api.find_guides(doc)) == [["Arm"]] * 2


def test_what_only_a_container_puts_on_the_carriage_is_named(doc):
    part(doc, "Carriage", [Slide(doc).table, box(doc, "Jig", (20, 20, 20), (300, 0, 400))])
    (found,) = api.find_guides(doc)
    assert labels(found.unsure) == ["Jig"] and "Jig" in found.doubts[0]


def test_a_gantry_on_two_trestles_is_no_delta(doc):
    for y in (0, 300):
        solid(doc, "Foot", centered(140, 30, 10), add_guide(doc, at(0, y), 300, 150, "Beam"))
        for x in (90, 210):
            bar(doc, "Strut", Vector(x, y, 21), Vector(150, y, 200), at())
    solid(doc, "Bridge", centered(30, 340, 30), at(150, 150, 198))
    assert [len(axis.blocks) for axis in api.find_guides(doc)] == [2]


def test_a_delta_without_its_frame_whose_sliders_share_a_container(doc):
    solid(doc, "Effector", Part.makeCylinder(35, 8, Vector(0, 0, 100)))
    sliders = []
    for turn in (0, 120, 240):
        tower = at(turn=turn) * Placement(Vector(200, 0, 15), UPRIGHT)
        sliders.append(solid(doc, "Slider", centered(40, 50, 10), add_guide(doc, tower, 500, 335, "Tower")))
        bar(doc, "Arm", Vector(179, 0, 350), Vector(28, 0, 106), at(turn=turn))
    part(doc, "Printed", sliders)
    assert kinds(api.find_guides(doc)) == [["Arm"] * 3 + ["Effector", "Slider"]] * 3


@pytest.mark.parametrize("gap", [-0.8, 1.0])
def test_a_gantry_that_is_drawn_a_little_too_short_or_long(doc, gap):
    for y in (0, 300):
        solid(doc, "Joint", centered(40, 40, 30), add_guide(doc, at(0, y), 300, 150, "Beam"))
    solid(doc, "Gantry", centered(20, 260 - 2 * gap, 20), at(150, 150, 18))
    solid(doc, "Rod", Part.makeCylinder(4, 400, Vector(-50, 100, 42), Vector(1, 0, 0)))
    assert kinds(api.find_guides(doc)) == [["Gantry", "Joint", "Joint"]]


def test_a_spindle_in_its_clamp_stays_there_though_it_rests_on_the_work(doc):
    solid(doc, "Floor", centered(400, 300, 10, -50, 150))
    solid(doc, "Arm", centered(40, 60, 10), add_guide(doc, at(), 300, 150, "Beam") * at(0, 10))
    solid(doc, "Foot", centered(20, 20, 20, -40, 150))
    solid(doc, "Clamp", centered(60, 60, 30).cut(Part.makeCylinder(20, 30)), at(150, 70, 13))
    solid(
        doc,
        "Spindle",
        Part.makeCylinder(20, 100).fuse(Part.makeCylinder(3, 40, Vector(0, 0, -40))),
        at(150, 70),
    )
    assert kinds(api.find_guides(doc)) == [["Arm", "Clamp", "Spindle"]]


def test_a_bed_as_long_as_the_rails_whose_springs_are_not_drawn(doc):
    solid(doc, "Plate", centered(120, 120, 4), add_guide(doc, at(), 300, 150, "Beam"))
    solid(doc, "Bed", centered(250, 250, 5), at(150, 0, 29))
    (found,) = api.find_guides(doc)
    assert kinds([found]) == [["Bed", "Plate"]] and labels(found.unsure) == ["Bed"]


def test_a_screw_in_the_carriages_container_does_not_bring_its_fixture_along(doc):
    table = Slide(doc).table
    box(doc, "Fixture", (200, 200, 20), (300, 600, 0))
    part(doc, "Carriage", [table, box(doc, "Screw", (8, 8, 8), (300, 600, 20))])
    assert kinds(api.find_guides(doc)) == [["Table"]]
