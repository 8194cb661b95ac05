"""The shape and the point that a pick names."""

from __future__ import annotations

from contextlib import suppress

import FreeCAD
import Part

from ..assembly.instance import Instance
from ..assembly.picks import Pick, split_element
from ..assembly.tree.copies import unplaced
from ..assembly.tree.roles import Role
from ..assembly.walk import Walker
from ..errors import LinearGuideError
from .frames import container_matrix

_LISTS = {"Vertex": "Vertexes", "Edge": "Edges", "Face": "Faces"}
_MOST_CORNERS = 100


def point_of(pick: Pick) -> FreeCAD.Vector:
    """Returns a global point: a vertex, the center of an arc, or else the middle of what was picked."""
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


def mark_of(pick: Pick) -> str:
    """Returns the pick and where its corners lie in its part, by which `find_again` knows it again."""
    return f"{_name_of(pick)} {_corners(shape_of(pick), shape_of((pick[0], split_element(pick[1])[0])))}"


def find_again(pick: Pick, mark: str) -> Pick:
    """Finds a picked element again.

    A new hole renumbers a part's elements. The one that has the marked corners is then meant.
    """
    (path, element), lead = split_element(pick[1]), f"{_name_of(pick)} "
    kind = element.strip("?0123456789")
    if not mark.startswith(lead) or kind not in _LISTS:
        return pick
    with suppress(LinearGuideError):
        if mark_of(pick) == mark:
            return pick
    whole = shape_of((pick[0], path))
    elements = enumerate(getattr(whole, _LISTS[kind]), 1)
    numbers = [number for number, each in elements if lead + _corners(each, whole) == mark]
    return (pick[0], f"{path}{kind}{numbers[0]}") if len(numbers) == 1 else pick


def _name_of(pick: Pick) -> str:
    return f"{pick[0].Name}.{''.join(split_element(pick[1])).replace('?', '')}"


def _corners(element: Part.Shape, whole: Part.Shape) -> str:
    into_part, outline = (
        whole.Placement.inverse(),
        element.OuterWire if element.ShapeType == "Face" else element,
    )
    points = (into_part.multVec(vertex.Point) for vertex in outline.Vertexes[:_MOST_CORNERS])
    return str(sorted([round(part, 3) + 0.0 for part in point] for point in points))


def shape_of(pick: Pick) -> Part.Shape:
    """Returns the picked shape in the coordinates of the picked object's container."""
    obj, (path, element) = pick[0], split_element(pick[1])
    try:
        if obj.getSubObject(path, retType=1) is None:
            shape = _walked_shape(obj, path, element)
        else:
            shape = Part.getShape(obj, path + element, needSubElement=True, noElementMap=True)
    except (Part.OCCError, FreeCAD.Base.FreeCADError, IndexError, ValueError):
        shape = Part.Shape()
    if shape.isNull():
        raise LinearGuideError(f"{obj.Label} has no geometry to pick there.")
    return shape


def part_at(walker: Walker, obj: FreeCAD.DocumentObject, path: str) -> Instance | None:
    """Returns what is picked, or the one part that it links to."""
    found = walker.resolve(obj, path)
    shown = walker.expand([found]).instances if found is not None and found.item.role is Role.LINK else []
    return shown[0] if len(shown) == 1 else found


def _walked_shape(obj: FreeCAD.DocumentObject, path: str, element: str) -> Part.Shape:
    """Returns the picked shape by way of a walk.

    FreeCAD cannot follow a path through an Assembly3 container without that add-on, but the walk can.
    """
    part = part_at(Walker(), obj, path)
    if part is None or part.item.role is not Role.SHAPE:
        return Part.Shape()
    whole = unplaced(part.item.shape)
    shape = (whole.getElement(element) if element else whole).copy()
    shape.transformShape(container_matrix(obj).inverse() * part.matrix, True, True)
    return shape
