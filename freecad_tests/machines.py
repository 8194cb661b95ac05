"""Small machines for the tests, and the catalog figures that their expected values rest on."""

from contextlib import contextmanager

import FreeCAD
import pytest
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB import api

from .assembly.build import add

G = 9.80665
# TBI Motion TRH30FE on TR30, as printed. The raceway is halfway between clearance 7 and rail height 23.
C, C0 = 4791 * G, 9004 * G
ROLL, PITCH = 126003 * G, 147000 * G
HEIGHT, LENGTH, RACEWAY, BLOCK_KG, RAIL_KG_PER_M = 42, 132, 15, 1.54, 4.54
BARE = {"include_guide_mass": False, "load_factor": 1}


def life(load, rating=C):
    return 50 * (rating / load) ** 3


def weight(doc, kg, center, name="Weight", size=(100, 100, 100)):
    """A box of that mass by its density."""
    box = add(doc, "Part::Box", name, Length=size[0], Width=size[1], Height=size[2])
    box.Placement.Base = Vector(*center) - Vector(*size) / 2
    api.set_density(box, kg / (size[0] * size[1] * size[2] * 1e-9))
    return box


def table_axis(doc, model="TRH30FE", **more):
    """Its carriage frame is the global one, where the model is TRH30FE."""
    layout = {"rail_span": 400, "block_span": 600, "stroke": 1000, **more}
    axis = api.make_axis(doc, model, **layout)
    middle = sum(block.Position.Value for block in api.blocks_of(axis)) / len(api.blocks_of(axis))
    axis.Placement.Base = Vector(-middle, 0, -RACEWAY)
    doc.recompute()
    return axis


def free_blocks(doc, *points, model="TRH30FE", rolls=()):
    """Their load points are the given ones; `rolls` turns each about its X."""
    blocks = []
    for point, roll in zip(points, rolls or [0] * len(points)):
        block = api.make_block(doc, model)
        turn = Rotation(Vector(1, 0, 0), roll)
        block.Placement = Placement(Vector(*point) - turn.multVec(Vector(0, 0, RACEWAY)), turn)
        blocks.append(block)
    doc.recompute()
    return blocks


def max_loads(check):
    return [block["max_load_N"] for block in api.evaluate(check).to_dict()["blocks"]]


def box_of(obj):
    box = obj.Shape.optimalBoundingBox()
    return box.XMin, box.XMax, box.YMin, box.YMax, box.ZMin, box.ZMax


def assert_settled(doc):
    assert [(obj.Name, obj.State) for obj in doc.Objects if {"Touched", "Invalid"} & set(obj.State)] == []
    assert [obj.Name for obj in doc.Objects if obj in obj.OutListRecursive] == []


def snapshot(doc):
    return {obj.Name: obj.Content for obj in doc.Objects}


@contextmanager
def refused(doc, *words):
    """The message has the words, and the document stays as it was."""
    before = snapshot(doc)
    with pytest.raises(api.LinearGuideError) as error:
        yield
    assert all(word in str(error.value) for word in words), str(error.value)
    assert snapshot(doc) == before


@contextmanager
def step(doc):
    """One undo step, as a user's edit in the property view is."""
    doc.openTransaction("Edit")
    yield
    doc.recompute()
    doc.commitTransaction()


def new_document(name, folder):
    """Links across files need both to be saved."""
    doc = FreeCAD.newDocument(name)
    doc.saveAs(str(folder / f"{name}.FCStd"))
    return doc
