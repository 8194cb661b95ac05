"""The example machine: a table on two rails that carries a motor and a vise past a cutter."""

from __future__ import annotations

import FreeCAD

from . import api


def build(doc: FreeCAD.Document) -> FreeCAD.DocumentObject:
    """Fills the document, and returns the check."""
    bed = _box(doc, "Bed", 1300, 420, 30)
    doc.recompute()
    axis = api.make_axis(
        doc,
        "TRH20FN",
        rail_span=300,
        block_span=260,
        stroke=800,
        position=250,
        on=(bed, "Face6"),
        offset=(70, 0, 0),
        label="X axis",
    )
    table = _box(doc, "Table", 380, 400, 20)
    table.Placement.Base = axis.CarriagePlacement.Base - FreeCAD.Vector(190, 200, 0)
    vise = _on_table(_box(doc, "Vise", 200, 120, 90), 150, 40)
    motor = _on_table(doc.addObject("Part::Cylinder", "Motor"), 80, 300)
    motor.Radius, motor.Height = 55, 190
    for part, material in ((bed, "Cast iron"), (table, "Steel"), (vise, "Cast iron")):
        api.set_material(part, material)
    api.set_mass(motor, "9.5 kg")
    doc.recompute()

    check = api.make_check(
        doc,
        axis,
        moving=[table, vise, motor],
        speed="1 m/s",
        acceleration="8 m/s^2",
        dwell="0.5 s",
        drive=(0, -20),
        required_life_km=20000,
        required_safety=3,
        hours_per_day=16,
        label="X axis check",
    )
    api.add_payload(check, "60 kg", (60, -100, 190), during="forward", label="Workpiece")
    api.add_force(
        check, (0, 600, -2500), (60, -100, 240), "forward", start=300, end=500, label="Cutting force"
    )
    api.add_static_case(check, "25 m/s^2", label="Emergency stop")
    api.cut_holes(bed, axis)
    api.cut_holes(table, axis)
    return check


def _box(
    doc: FreeCAD.Document, name: str, length: float, width: float, height: float
) -> FreeCAD.DocumentObject:
    box = doc.addObject("Part::Box", name)
    box.Length, box.Width, box.Height = length, width, height
    return box


def _on_table(part: FreeCAD.DocumentObject, x: float, y: float) -> FreeCAD.DocumentObject:
    for name, offset in (("x", f"{x} mm"), ("y", f"{y} mm"), ("z", "Table.Height")):
        part.setExpression(f".Placement.Base.{name}", f"Table.Placement.Base.{name} + {offset}")
    return part
