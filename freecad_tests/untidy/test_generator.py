"""The generator's truth and its scorer, which the rates of finding rest on."""

import FreeCAD
import pytest
from FreeCAD import Vector

from .documents import TrueAxis, TrueSolid, build
from .habits import KINDS, Habits
from .scoring import judged, score

TABLE = TrueSolid("Table", 1e6, Vector(0, 0, 50), None, False)  # 2.7 kg
BLOCK = TrueSolid("Block", 7e4, Vector(0, 0, 20), 0.3, False)
AXIS = TrueAxis("X", "HGH20CA", Vector(1, 0, 0), [Vector(), Vector(100, 0, 0)], False, [TABLE, BLOCK], [])


@pytest.mark.parametrize(
    ("blocks", "status", "mass", "height", "counts"),
    [
        (AXIS.blocks, "pass", 3.0, 47, (1, 1, 0, 0, 0)),
        (AXIS.blocks, "incomplete", 3.0, 47, (1, 1, 1, 0, 0)),
        (AXIS.blocks, "pass", 2.8, 47, (1, 0, 0, 0, 1)),
        (AXIS.blocks, "fail", 3.2, 47, (1, 0, 0, 0, 0)),
        (AXIS.blocks, "pass", 3.0, 57, (1, 0, 0, 0, 1)),
        (AXIS.blocks[:1], "pass", 3.0, 47, (0, 0, 0, 0, 1)),
        ([Vector(0, 50, 0)], "fail", 3.0, 47, (0, 0, 0, 1, 0)),
    ],
)
def test_the_scorer_tells_each_kind_of_miss(blocks, status, mass, height, counts):
    result = {"name": "X", "status": status, "mass_kg": mass, "center_of_mass_mm": [0, 0, height]}
    assert judged([AXIS], [(blocks, {**result, "findings": []})])[1:6] == counts


def test_the_true_solids_are_in_the_document_after_its_way_through_a_step_file():
    machine = build(1, names="shuffled", tree="flat", fused="", fasteners=False, y_up=True, step=True)
    solids = [solid for obj in machine.doc.findObjects("Part::Feature") for solid in obj.Shape.Solids]
    shown = [(solid.Volume, solid.CenterOfMass) for solid in solids]
    assert machine.axes and machine.gravity == Vector(0, -1, 0)
    for true in (solid for axis in machine.axes for solid in axis.moving):
        assert any(
            abs(volume / true.volume - 1) < 1e-4 and (at - true.centroid).Length < 0.01
            for volume, at in shown
        )
    FreeCAD.closeDocument(machine.doc.Name)


@pytest.mark.parametrize("kind", KINDS)
def test_every_axis_of_a_tidy_machine_is_right(kind):
    machine = build(3, **Habits(kind)._asdict())
    got = score(machine)
    assert (got.right, got.false_finds) == (len(machine.axes), 0), got.misses
    FreeCAD.closeDocument(machine.doc.Name)
