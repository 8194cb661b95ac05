"""Machines whose parts really lie on each other. All parts are boxes of steel."""

import os

from FreeCAD import Rotation, Vector

from LinearGuideWB import api

SEEDS = range(int(os.environ.get("LINEARGUIDE_SEEDS", "6")))  # of each seeded test
STEEL = 7850
DUTY = {"speed": 0.5, "acceleration": 5, "default_density": STEEL, "required_safety": 3}
BEST_MOUNTING = {"bolt_class": "12.9", "bed": "steel", "shoulder": True}
# HIWIN MGN12H as printed: its dynamic rating in N for 50 km, and a block's mass in kg.
SMALL, SMALL_C, SMALL_KG = "MGN12H", 3720, 0.054


def box(doc, name, size, corner=(0, 0, 0)):
    made = doc.addObject("Part::Box", name)
    made.Length, made.Width, made.Height = size
    made.Placement.Base = Vector(*corner)
    doc.recompute()
    return made


def kg(size):
    return size[0] * size[1] * size[2] * STEEL * 1e-9


def on_blocks(axis, name="Table", size=(300, 300, 12)):
    """Of a level axis."""
    return box(axis.Document, name, size, axis.CarriagePlacement.Base - Vector(size[0] / 2, size[1] / 2, 0))


def upon(part, name, size, gap=0, offset=(0, 0)):
    under = part.Shape.BoundBox
    x, y = under.Center.x + offset[0] - size[0] / 2, under.Center.y + offset[1] - size[1] / 2
    return box(part.Document, name, size, (x, y, under.ZMax + gap))


def slide(doc, model=SMALL, table=(300, 300, 12), **layout):
    """An axis on a bed, with its table."""
    box(doc, "Bed", (900, 400, 20), (-50, -200, -20))
    axis = api.make_axis(doc, model, **layout)
    return axis, on_blocks(axis, size=table)


def axis_upon(part, model="HGH15CA", gap=0, turn=90, **layout):
    """Its carriage stands over the middle of the part."""
    doc, layout = (
        part.Document,
        {"rail_span": 150, "block_span": 100, "stroke": 130, "position": 65, **layout},
    )
    axis = api.make_axis(doc, model, **layout)
    axis.Placement.Rotation = Rotation(Vector(0, 0, 1), turn)
    doc.recompute()
    under, middle = part.Shape.BoundBox, axis.CarriagePlacement.Base
    axis.Placement.Base = Vector(under.Center.x - middle.x, under.Center.y - middle.y, under.ZMax + gap)
    doc.recompute()
    return axis


def codes(check, severity=None):
    return [it.code for it in api.evaluate(check).findings if severity in (None, it.severity)]


def parts_of(check, code):
    return sorted(part.path for it in api.evaluate(check).findings if it.code == code for part in it.parts)
