"""Machines with every kind of object, and every way in which one can be tied to another."""

import contextlib

import FreeCAD
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB import api

from .survey import figures


def build():
    doc = FreeCAD.newDocument("Machine")
    _table_axis(doc)
    _lift(doc)
    api.make_rail(doc, "HGR20", length=455, label="Spare rail").Placement.Base = Vector(0, -400, 0)
    api.make_block(doc, "HGH20CA", label="Spare block", options={"preload": "ZA"})
    doc.recompute()
    return doc


def save(path):
    doc = build()
    doc.saveAs(str(path))
    return figures(doc)


def save_with_a_tool(path):
    """What format 2 has added: the machine's settings, an override, a tool and a load without a point."""
    doc = FreeCAD.newDocument("Tool")
    api.set_machine(doc, speed=0.2, acceleration=2, default_density=2700, required_safety=5)
    axis = api.make_axis(doc, "HGH20CA", label="X")
    table = box(doc, "Table", (300, 300, 20), axis.CarriagePlacement.Base - Vector(150, 150, 0))
    doc.recompute()
    check = api.make_check(doc, axis, [table], required_safety=7, label="X check")
    api.add_tool(check, (table, "Vertex1"), 600, share=0.5, label="Cutter")
    api.add_payload(check, 40, label="Stock")
    doc.saveAs(str(path))
    return figures(doc)


def opened(path):
    doc = FreeCAD.openDocument(str(path))
    doc.UndoMode = 1
    return doc


@contextlib.contextmanager
def one_step(doc):
    """As FreeCAD's own commands do it: one undo step, which ends with a recompute."""
    doc.openTransaction("Step")
    yield
    doc.recompute()
    doc.commitTransaction()


def box(doc, name, size, corner=(0, 0, 0)):
    part = doc.addObject("Part::Box", name)
    part.Length, part.Width, part.Height = size
    part.Placement.Base = Vector(*corner)
    return part


def _table_axis(doc):
    """On the face of a Body in a turned container. It just fails, and would pass with any part less."""
    frame = doc.addObject("App::Part", "Frame")
    frame.Placement = Placement(Vector(100, 50, 0), Rotation(Vector(0, 0, 1), 30))
    bed = frame.newObject("PartDesign::Body", "Bed")
    slab = bed.newObject("PartDesign::AdditiveBox", "Slab")
    slab.Length, slab.Width, slab.Height = 420, 260, 30
    doc.recompute()
    layout = {"rail_span": 160, "block_span": 120, "stroke": 150, "position": 40}
    axis = api.make_axis(
        doc, "TRH15FN", **layout, on=(slab, "Face6"), offset=(10, 0, 0), container=frame, label="X"
    )
    top = axis.CarriagePlacement.Base
    table = box(doc, "Table", (200, 220, 20), top - Vector(100, 110, 0))
    head = doc.addObject("App::Part", "Head")
    head.Placement.Base = top + Vector(0, 0, 20)
    column = box(doc, "Column", (80, 80, 300), (20, 20, 0))
    cover = box(doc, "Cover", (60, 60, 60), (-90, 0, 0))
    tool = box(doc, "Tool", (20, 20, 20), (-90, -90, 0))
    twin = doc.addObject("App::Link", "Twin")
    twin.LinkedObject, twin.Placement = column, Placement(Vector(20, -70, 0), Rotation())
    head.addObjects([column, cover, tool, twin])
    motor = box(doc, "Motor", (50, 50, 90), top + Vector(-60, 50, 20))
    blank = box(doc, "Blank", (100, 100, 100), top + Vector(0, 0, 320))
    frame.addObjects([table, head, motor, blank])
    api.set_material(table, "Steel")
    api.set_density(head, "7000 kg/m^3")
    api.set_density(cover, "1200 kg/m^3")
    api.set_fill(cover, 0.4)
    api.set_excluded(tool)
    api.set_mass(motor, "8 kg")
    api.set_density(blank, "8000 kg/m^3")
    doc.recompute()

    check = api.make_check(doc, axis, [table, head, motor], "1 m/s", "10 m/s^2", label="X check")
    api.add_move(check, 60, "2 m/s", acceleration="40 m/s^2", label="Rapid")
    api.add_payload(check, "10 kg", (40, 20, 150), "forward", label="Workpiece")
    api.add_payload(check, parts=[blank], label="Stock")
    api.add_force(check, (0, 100, -400), (0, 0, 200), "forward", start=20, end=120, label="Cut")
    api.add_static_case(check, "50 m/s^2", label="Stop")
    # As the fixtures' holes have it. The tests' edits take the guide past both parts.
    api.cut_holes(bed, axis, outside_material="warning").Label = "Bed holes"
    api.cut_holes(table, axis, outside_material="warning", counterbore=False).Label = "Table holes"
    api.edit(check, required_life_km=11000, load_factor=1.5)


def _lift(doc):
    """Single blocks on a rail in a folder. It passes."""
    folder = doc.addObject("App::DocumentObjectGroup", "Lift")
    rail = api.make_rail(doc, "MGN12H", holes=8, container=folder, label="Lift rail")
    rail.Placement = Placement(Vector(-300, 0, 0), Rotation(Vector(0, 1, 0), -90))
    blocks = [
        api.make_block(doc, "MGN12H", rail, position, container=folder, label=f"Lift block {number}")
        for number, position in enumerate((30, 100), 1)
    ]
    slide = box(doc, "Slide", (10, 40, 120), (-323, -20, 5))
    api.set_material(slide, "Aluminum")
    doc.recompute()
    check = api.make_check(doc, blocks, [slide], stroke=50, required_life_km=1000, label="Lift check")
    api.add_payload(check, 3, (0, 10, 60), label="Gripper")
