"""The shape and the point that a pick names."""

from __future__ import annotations

import FreeCAD
import Part

from ..assembly.copies import unplaced
from ..assembly.instance import Instance
from ..assembly.picks import Pick, split_element
from ..assembly.roles import Role
from ..assembly.walk import Walker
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
    """In the coordinates of the picked object's container."""
    obj, (path, element) = pick[0], split_element(pick[1])
    try:
        if obj.getSubObject(path, retType=1) is None:
            shape = _walked_shape(obj, path, element)
        else:
            shape = Part.getShape(obj, path + element, needSubElement=True)
    except (Part.OCCError, FreeCAD.Base.FreeCADError, IndexError, ValueError):
        shape = Part.Shape()
    if shape.isNull():
        raise LinearGuideError(f"{obj.Label} has no geometry to pick there.")
    return shape


def part_at(walker: Walker, obj: FreeCAD.DocumentObject, path: str) -> Instance | None:
    """What is picked, or the one part that it links to."""
    found = walker.resolve(obj, path)
    shown = walker.expand([found]).instances if found is not None and found.item.role is Role.LINK else []
    return shown[0] if len(shown) == 1 else found


def _walked_shape(obj: FreeCAD.DocumentObject, path: str, element: str) -> Part.Shape:
    """FreeCAD cannot follow a path through an Assembly3 container without that add-on, but the walk can."""
    part = part_at(Walker(), obj, path)
    if part is None or part.item.role is not Role.SHAPE:
        return Part.Shape()
    whole = unplaced(part.item.shape)
    shape = (whole.getElement(element) if element else whole).copy()
    shape.transformShape(container_matrix(obj).inverse() * part.matrix, True, True)
    return shape
