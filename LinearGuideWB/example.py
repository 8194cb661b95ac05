"""The example machine: a table on two rails that carries a motor and a vise past a cutter."""

from __future__ import annotations

import FreeCAD

from . import api
from .document.fields import assign
from .document.joints import native


def build(doc: FreeCAD.Document) -> FreeCAD.DocumentObject:
    """Fills the document, and returns the check."""
    bed = _box(doc, "Bed", 1300, 420, 30)
    machine = _assembly(doc) if native.is_available() else None
    if machine is not None:
        machine.addObject(bed)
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
    vise, motor = _box(doc, "Vise", 200, 120, 90), doc.addObject("Part::Cylinder", "Motor")
    if machine is not None:
        machine.addObject(table)
    for part, x, y in ((vise, 150, 40), (motor, 80, 300)):
        _put_on(table, part, x, y)
    motor.Radius, motor.Height = 55, 190
    for part, material in ((bed, "Cast iron"), (table, "Steel"), (vise, "Cast iron")):
        api.set_material(part, material)
    api.set_mass(motor, "9.5 kg")
    doc.recompute()
    if machine is not None:
        api.join_to_assembly(axis, table)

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
    api.cut_holes(table, axis, counterbore=True)
    return check


def _box(
    doc: FreeCAD.Document, name: str, length: float, width: float, height: float
) -> FreeCAD.DocumentObject:
    box = doc.addObject("Part::Box", name)
    box.Length, box.Width, box.Height = length, width, height
    return box


def _assembly(doc: FreeCAD.Document) -> FreeCAD.DocumentObject:
    machine = doc.addObject(native.ASSEMBLY, "Machine")
    assign(machine, "Type", "Assembly")
    return machine


def _put_on(table: FreeCAD.DocumentObject, part: FreeCAD.DocumentObject, x: float, y: float) -> None:
    """Puts a part on the table, by a joint in an assembly and else by expressions."""
    machine = native.assembly_of(table)
    if machine is None:
        for name, offset in (("x", f"{x} mm"), ("y", f"{y} mm"), ("z", "Table.Height")):
            part.setExpression(f".Placement.Base.{name}", f"Table.Placement.Base.{name} + {offset}")
        return
    spot = FreeCAD.Placement(FreeCAD.Vector(x, y, table.Height.Value), FreeCAD.Rotation())
    machine.addObject(part)
    part.Placement = table.Placement * spot
    joint = native.add_joint(machine, native.FIXED, (table, part), (spot, FreeCAD.Placement())).obj
    joint.Label = f"{part.Label} joint"
    joint.setExpression(".Placement1.Base.z", "Table.Height")
