"""The shape and the point that a pick names."""

from __future__ import annotations

import FreeCAD
import Part

from ..assembly.picks import Pick, split_element
from ..errors import LinearGuideError
from .frames import container_matrix


def point_of(pick: Pick) -> FreeCAD.Vector:
    """In global coordinates: a vertex, the center of an arc, or else the middle of what was picked."""
    shape = shape_of(pick)
    if shape.ShapeType == "Vertex":
        point = shape.Point
    elif shape.ShapeType == "Edge" and isinstance(shape.Curve, Part.Circle):
        point = shape.Curve.Location
    elif shape.ShapeType in ("Edge", "Face"):
        point = shape.CenterOfMass
        if shape.ShapeType == "Face" and isinstance(shape.Surface, Part.Cylinder):  # it may be half of one
            surface = shape.Surface
            point = surface.Center + surface.Axis * (point - surface.Center).dot(surface.Axis)
    else:
        point = shape.BoundBox.Center
    return container_matrix(pick[0]).multVec(point)


def shape_of(pick: Pick) -> Part.Shape:
    obj, subname = pick
    try:
        shape = Part.getShape(obj, "".join(split_element(subname)), needSubElement=True)
    except (Part.OCCError, FreeCAD.Base.FreeCADError, IndexError, ValueError):
        shape = Part.Shape()
    if shape.isNull():
        raise LinearGuideError(f"{obj.Label} has no geometry to pick there.")
    return shape
