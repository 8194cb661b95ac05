"""Whatever is done to a gantry, and in whatever order, each part stands where the positions put it."""

import random

import pytest
from pytest import approx

from LinearGuideWB import api

from ..assembly.build import needs_1_0
from ..machines import step
from .build import assert_solved, drag
from .test_joined_axis import gantry


def change(dice, top, axes, parts):
    doc, index = top.Document, dice.randrange(3)
    axis, kind = axes[index], dice.randrange(7)
    if kind == 0:
        axis.Position = dice.uniform(0, axis.Stroke.Value)
    elif kind == 1:
        drag(top, [parts[index]], [dice.uniform(-60, 60) for _ in "xyz"])
    elif kind == 2:
        axis.Model = dice.choice(["MGN9H", "MGN12H", "MGN15H"])
    elif kind == 3:
        axis.BlockSpan, axis.RailSpan = dice.uniform(80, 99), dice.uniform(45, 60)
    elif kind == 4:
        axis.BlocksPerRail, axis.RailCount = dice.randint(1, 3), dice.randint(1, 2)
    elif kind == 5:
        axis.Stroke = dice.uniform(50, 250)
    else:
        box = dice.choice([doc.Bed, doc.Table, doc.Plate, doc.Ram])
        name = dice.choice(["Length", "Width", "Height"])
        setattr(box, name, getattr(box, name).Value + dice.uniform(1, 9))
    return kind, axis


@needs_1_0
@pytest.mark.parametrize("seed", range(2))
def test_random_edits_of_a_gantry(doc, seed):
    dice = random.Random(seed)
    top, axes, parts = gantry(doc)
    checks = [
        api.make_check(doc, axis, [part], acceleration=3, required_life_km=10, required_safety=1)
        for axis, part in zip(axes, parts)
    ]
    api.edit(checks[2], moving_member="rails")
    for _ in range(25):
        before = {axis: axis.Position.Value for axis in axes}
        with step(doc):
            kind, changed = change(dice, top, axes, parts)
        if dice.random() < 0.2:
            doc.undo()
            doc.recompute()
            assert [axis.Position.Value for axis in axes] == approx(list(before.values()), abs=1e-4)
        for axis in axes if kind != 1 else ():
            assert (axis is changed and kind in (0, 5)) or axis.Position.Value == approx(
                before[axis], abs=1e-4
            )
        for axis, part, face in zip(axes, (*parts[:2], parts[1]), ("Face5", "Face5", "Face2")):
            middle = part.Shape.getElement(face).CenterOfMass
            assert tuple(middle) == approx(tuple(axis.CarriagePlacement.Base), abs=1e-4)
            assert 0 <= axis.Position.Value <= axis.Stroke.Value
        assert_solved(top)
        stored = [check.LifeKm for check in checks]
        assert stored == approx([api.evaluate(check).life_km for check in checks], rel=1e-5)
        assert [check.Status for check in checks] == ["pass"] * 3
