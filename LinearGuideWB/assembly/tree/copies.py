"""Where a compound, mirror, clone or plain Draft array puts the copies that make up its shape."""

from __future__ import annotations

from typing import Sequence

import FreeCAD
import Part

from .consumed import is_clone, is_draft_array
from .items import Item

_SAME_POINT = 1e-4  # mm


def is_compound(item: Item) -> bool:
    return item.type_id in ("Part::Compound", "Part::Compound2")


def copied_objects(item: Item) -> list[FreeCAD.DocumentObject]:
    """Returns the objects that the item's shape is a plain copy of. Any other feature has none."""
    sources: Sequence[FreeCAD.DocumentObject | None]
    if is_compound(item):
        sources = item.obj.Links
    elif item.type_id == "Part::Mirroring":
        sources = [item.obj.Source]
    elif item.type_id == "PartDesign::Body":
        tip = item.obj.Tip
        sources = [tip.BaseFeature] if tip is not None and tip.TypeId == "PartDesign::FeatureBase" else []
    elif "Proxy" not in item.properties:
        return []
    elif is_draft_array(item.properties):
        sources = [item.obj.Base]
    else:
        sources = item.obj.Objects if is_clone(item.properties) else []
    return [source for source in dict.fromkeys(sources) if source is not None]


def place_copies(item: Item, sources: list[Item]) -> list[tuple[Item, FreeCAD.Matrix]] | None:
    """Returns each copy's source and matrix in the item's frame, or None if the shape is not just these."""
    if is_compound(item):
        return [(source, source.placement()) for source in sources]
    if item.shape.isNull():
        return None
    shape = unplaced(item.shape)
    first = sources[0]
    if item.type_id == "Part::Mirroring":
        copies = [(first, reflection(item.get("Base"), item.obj.Normal) * first.placement())]
    elif item.type_id == "PartDesign::Body":
        copies = [(first, item.get("Tip").Placement.toMatrix())]
    elif is_draft_array(item.properties):
        copies = [(first, child.Placement.toMatrix()) for child in shape.childShapes()]
    else:
        scale = scaling(item.obj.Scale)
        copies = [(source, scale * source.placement() if len(sources) > 1 else scale) for source in sources]
    return copies if copies and _make_up(copies, shape) else None


def unplaced(shape: Part.Shape) -> Part.Shape:
    """Returns the shape in its object's own frame. No geometry is copied."""
    own = Part.Shape(shape)
    own.Placement = FreeCAD.Placement()
    return own


def scaling(factors: FreeCAD.Vector) -> FreeCAD.Matrix:
    matrix = FreeCAD.Matrix()
    matrix.scale(factors)
    return matrix


def reflection(point: FreeCAD.Vector, normal: FreeCAD.Vector) -> FreeCAD.Matrix:
    plane = FreeCAD.Placement(point, FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), normal))
    return plane.toMatrix() * scaling(FreeCAD.Vector(1, 1, -1)) * plane.inverse().toMatrix()


def _make_up(copies: list[tuple[Item, FreeCAD.Matrix]], shape: Part.Shape) -> bool:
    """Tells whether the shape's corners are the copies'. They are not if it is fused or out of date."""
    corners = {
        source: [vertex.Point for vertex in Part.getShape(source.obj, transform=False).Vertexes]
        for source in {source for source, _ in copies}
    }
    actual = shape.Vertexes
    if len(actual) != sum(len(corners[source]) for source, _ in copies):
        return False
    start = 0
    for source, matrix in copies:
        points = corners[source]
        for index in range(0, len(points), len(points) // 8 + 1):
            if (matrix.multVec(points[index]) - actual[start + index].Point).Length > _SAME_POINT:
                return False
        start += len(points)
    return True
