"""Whatever a user does, in any order, a check shows what a fresh copy of the document would give."""

import random

import FreeCAD
import pytest
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import add, askew, at, link, link_array, part
from ..machines import assert_settled, table_axis, weight


def gantry(doc):
    upper = table_axis(doc, rail_span=200, block_span=200, stroke=600, position=150, label="Y")
    upper.Placement = at(0, 0, 100, turn=90) * upper.Placement
    bolts = link_array(doc, weight(doc, 1, (0, 0, 0), "Bolt"), [at(50), at(-50)], "Bolts")
    head = part(doc, "Head", [weight(doc, 80, (0, 0, 200), "Spindle"), bolts])
    beam = link(doc, weight(doc, 60, (0, 0, 0), "Profile"), "Beam", at(z=40))
    lower = table_axis(doc, label="X")
    machine = part(doc, "Machine", [head, beam])
    machine.addObject(upper)
    machine.addObject(lower)
    api.make_check(doc, upper, [head], acceleration=4)
    check = api.make_check(doc, lower, [upper, beam], acceleration=6, required_life_km=2e6)
    api.add_payload(check, parts=[weight(doc, 30, (100, 0, 300), "Piece")], during="forward")
    doc.recompute()


def edits(doc, pick):
    axis = pick.choice([doc.LinearAxis, doc.LinearAxis001])
    solid = pick.choice([doc.Spindle, doc.Profile, doc.Bolt, doc.Piece])
    placed = pick.choice([doc.Machine, doc.Head, doc.Beam, doc.Bolts, solid, axis])
    return [
        lambda: setattr(placed, "Placement", askew(pick.randint(1, 5))),
        lambda: setattr(solid, "Height", pick.choice([0, 50, 150, 300])),
        lambda: api.set_density(solid, pick.choice([None, 2700, 7850, 9000])),
        lambda: api.set_mass(pick.choice([solid, doc.Head, doc.Beam]), pick.choice([None, 5, 200])),
        lambda: api.set_excluded(pick.choice([solid, doc.Bolts]), pick.random() < 0.5),
        lambda: setattr(axis, "Model", pick.choice(["TRH30FE", "HGH25CA", "THK SR25W", "Unknown"])),
        lambda: setattr(axis, "BlocksPerRail", pick.randint(1, 3)),
        lambda: setattr(axis, "RailCount", pick.randint(1, 3)),
        lambda: setattr(axis, "Stroke", pick.choice([100, 400, 900])),
        lambda: setattr(axis, "Position", pick.choice([0, 80, 300])),
        lambda: setattr(doc.Bolts, "ElementCount", pick.randint(1, 4)),
        lambda: setattr(doc.Beam, "LinkedObject", solid),
        lambda: setattr(doc.Load, "During", pick.choice(["both", "return"])),
        lambda: doc.Head.addObject(weight(doc, 9, (0, 90, 250), "Extra")),
        lambda: [doc.removeObject(extra.Name) for extra in doc.findObjects(Name="Extra")[:1]],
        lambda: add(doc, "Part::Box", "Elsewhere"),
    ]


def shown(doc):
    return [(check.Status, approx(check.LifeKm), approx(check.MovingMassKg)) for check in api.checks(doc)]


def from_scratch(doc, path):
    doc.saveCopy(str(path))
    copy = FreeCAD.openDocument(str(path))
    for obj in copy.Objects:
        obj.touch()
    copy.recompute()
    results = [api.evaluate(check) for check in api.checks(copy)]
    figures = [(result.status, result.life_km or 0.0, result.mass_kg or 0.0) for result in results]
    FreeCAD.closeDocument(copy.Name)
    return figures


@pytest.mark.parametrize("seed", range(4))
def test_no_verdict_is_ever_stale(doc, tmp_path, seed):
    gantry(doc)
    FreeCAD.closeActiveTransaction()  # an earlier edit that changed nothing leaves its own open
    doc.clearUndos()
    pick = random.Random(seed)
    for _ in range(15):
        if pick.random() < 0.3:
            pick.choice([doc.undo, doc.undo, doc.redo])()
        else:
            doc.openTransaction("Edit")
            pick.choice(edits(doc, pick))()
        before_recompute = shown(doc)
        doc.recompute()
        doc.commitTransaction()
        for early, late, right in zip(
            before_recompute, shown(doc), from_scratch(doc, tmp_path / "Copy.FCStd")
        ):
            assert early[0] == "out of date" or early[0] == right[0] == "incomplete" or early == right
            assert late == right or late[0] == right[0] == "incomplete"
        if all(obj.isValid() for obj in doc.Objects):
            assert_settled(doc)
