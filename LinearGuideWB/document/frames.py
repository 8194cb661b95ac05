"""Where objects stand: their containers, and the way from their own frames to global coordinates."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..assembly.picks import Pick
from ..units import Vector

X, Y, Z = FreeCAD.Vector(1, 0, 0), FreeCAD.Vector(0, 1, 0), FreeCAD.Vector(0, 0, 1)
_SAME = 1e-9
_LEAF, _MATRIX = 1, 4  # what getSubObject returns


def containers_of(obj: Any) -> list[Any]:
    """The Parts, assemblies and Bodies that hold the object, innermost first."""
    found = []
    while (obj := obj.getParentGeoFeatureGroup()) is not None and obj not in found:
        found.append(obj)
    return found


def container_matrix(obj: Any) -> Any:
    """From the coordinates of the object's Placement to global ones."""
    matrix = FreeCAD.Matrix()
    for container in containers_of(obj):
        matrix = container.Placement.toMatrix() * matrix
    return matrix


def nearest_pick(obj: Any, subname: str) -> Pick:
    """The same instance, without the plain containers that lead to it, so as not to depend on all of them."""
    while subname and _is_plain_container(obj):
        step, _, rest = subname.partition(".")
        child = obj.getSubObject(f"{step}.", retType=_LEAF)
        if child is None or child.Document is not obj.Document:
            break
        obj, subname = child, rest
    return obj, subname


def shown_by(obj: Any, subname: str) -> tuple[Any, Any, list[Any]]:
    """The object that a pick shows through any links, its global matrix, and all that places it."""
    leaf = obj.getSubObject(subname, retType=_LEAF)
    if leaf is None:
        return None, None, []
    source, matrix = leaf.getLinkedObject(True, obj.getSubObject(subname, retType=_MATRIX), False)
    on_the_way = obj.getSubObjectList(subname)
    placers = [
        *containers_of(obj),
        *on_the_way,
        *(step.getLinkedObject(False) for step in on_the_way),
        source,
    ]
    return source, container_matrix(obj) * matrix, placers


def place(obj: Any, placement: Any) -> None:
    if not same_matrix(obj.Placement.toMatrix(), placement.toMatrix()):
        obj.Placement = placement


def same_matrix(first: Any, second: Any, tolerance: float = _SAME) -> bool:
    return all(abs(a - b) <= tolerance for a, b in zip(first.A, second.A))


def frame_at(origin: Any, along: Any, up: Any) -> Any:
    """The right-handed frame with X along and Z up."""
    side = up.cross(along)
    rows = [(along[i], side[i], up[i], origin[i]) for i in range(3)]
    return FreeCAD.Matrix(*rows[0], *rows[1], *rows[2], 0, 0, 0, 1)


def direction_in(matrix: Any, direction: Any) -> Any:
    return matrix.multVec(FreeCAD.Vector(*direction)) - matrix.multVec(FreeCAD.Vector())


def point_in(matrix: Any, point: Any) -> Vector:
    return as_tuple(matrix.multVec(FreeCAD.Vector(*point)))


def as_tuple(vector: Any) -> Vector:
    return vector.x, vector.y, vector.z


def _is_plain_container(obj: Any) -> bool:
    return obj.isDerivedFrom("App::Part") or obj.isDerivedFrom("App::DocumentObjectGroup")
