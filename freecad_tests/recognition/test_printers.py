"""Machines whose rails lie on slender beams, and whose carriages touch each other."""

import Part
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB import api

from ..assembly.build import at, said, solid
from ..machine.build import parts_of
from .build import ALUMINUM, centered, labels


def add_guide(doc, frame, length, position, beam):
    """HIWIN MGN12H as printed, on a beam of 20 × 20 that starts 15 mm earlier. Gives the block's top."""
    holes = [Part.makeCylinder(1.75, 10, Vector(x, 0, -1)) for x in range(10, length - 5, 25)]
    threads = [Part.makeCylinder(1.25, 4, Vector(x, y, 9.5)) for x in (-10, 10) for y in (-10, 10)]
    solid(doc, "Rail", centered(length, 12, 8, x=length / 2).cut(holes), frame)
    solid(doc, "MGN12H", centered(45.4, 27, 10, 3).cut([centered(99, 12, 8), *threads]), frame * at(position))
    solid(doc, beam, centered(length + 30, 20, 20, -20, length / 2), frame)
    return frame * at(position, 0, 13)


def checked(doc, found):
    doc.recompute()
    return [api.make_check(doc, api.adopt(axis), axis.moving, default_density=ALUMINUM) for axis in found]


def test_each_carriage_of_a_delta_is_given_the_arms(doc):
    for level in (-20, 530):
        solid(doc, "Deck", Part.makeCylinder(230, 20, Vector(0, 0, level)))
    solid(doc, "Effector", Part.makeCylinder(35, 8, Vector(0, 0, 100)))
    for turn in (0, 120, 240):
        tower = at(turn=turn) * Placement(Vector(200, 0, 15), Rotation(Vector(0, 1, 0), -90))
        solid(doc, "Slider", centered(40, 50, 10), add_guide(doc, tower, 500, 335, "Tower"))
        for y in (-18, 18):
            upper, lower = Vector(179, y, 350), Vector(28, y, 104)
            solid(
                doc, "Arm", Part.makeCylinder(3, (lower - upper).Length, upper, lower - upper), at(turn=turn)
            )
    found = api.find_guides(doc)
    assert [[name[:3] for name in labels(axis.moving)] for axis in found] == [
        ["Arm"] * 6 + ["Eff", "Sli"]
    ] * 3
    assert all(said(axis.doubts, "hang between several carriages") for axis in found)
    assert [check.Status for check in checked(doc, found)] == ["pass"] * 3


def test_a_nozzle_on_the_bed_does_not_make_the_frame_a_forgotten_part(doc):
    solid(doc, "Floor", centered(440, 420, 10), at(200, 200, -230))
    for x in (-10, 410):
        solid(doc, "Joint", centered(50, 90, 8), add_guide(doc, at(x, 25, 0, 90), 350, 185, "Side"))
        solid(doc, "Post", centered(20, 20, 200), at(x, 20, -220))
    front = Placement(Vector(25, 200, 31), Rotation(Vector(1, 0, 0), 90))
    head = solid(doc, "Head", centered(50, 70, 40), add_guide(doc, front, 350, 170, "Gantry"))
    solid(doc, "Nozzle", Part.makeCylinder(4, 216, Vector(195, 167, -220)))
    lower, upper = api.find_guides(doc)
    assert (len(lower.blocks), len(upper.blocks)) == (2, 1) and (head, "") in upper.moving
    assert "Nozzle" in labels(upper.moving)
    for check in checked(doc, (lower, upper)):
        assert check.Status == "pass" and parts_of(check, "forgotten-part") in ([], ["Nozzle"])
