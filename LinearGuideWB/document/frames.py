"""Where objects stand: their containers, and the way from their own frames to global coordinates."""

from __future__ import annotations

import itertools
from typing import Final, Iterable

import FreeCAD

from ..assembly.picks import Pick
from ..units import Vector

X, Y, Z = FreeCAD.Vector(1, 0, 0), FreeCAD.Vector(0, 1, 0), FreeCAD.Vector(0, 0, 1)
_SAME = 1e-9
NOISE = 1e-8  # This is what an assembly's solver leaves in a placement.
# These values choose what getSubObject returns.
_LEAF: Final = 1
_MATRIX: Final = 4


def containers_of(obj: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    """Returns the Parts, assemblies and Bodies that hold the object, innermost first."""
    found = []
    while (holder := obj.getParentGeoFeatureGroup()) is not None and holder not in found:
        found.append(holder)
        obj = holder
    return found


def container_matrix(obj: FreeCAD.DocumentObject) -> FreeCAD.Matrix:
    """Returns the matrix from the coordinates of the object's Placement to global ones."""
    matrix = FreeCAD.Matrix()
    for container in containers_of(obj):
        matrix = container.Placement.toMatrix() * matrix
    return matrix


def nearest_pick(obj: FreeCAD.DocumentObject, subname: str) -> Pick:
    """Returns a pick of the same instance that does not depend on the plain containers above it."""
    while subname and _is_plain_container(obj):
        step, _, rest = subname.partition(".")
        child = obj.getSubObject(f"{step}.", retType=_LEAF)
        if child is None or child.Document is not obj.Document:
            break
        obj, subname = child, rest
    return obj, subname


def shown_by(
    obj: FreeCAD.DocumentObject, subname: str
) -> tuple[FreeCAD.DocumentObject | None, FreeCAD.Matrix, list[FreeCAD.DocumentObject]]:
    """Returns the object that a pick shows through any links, its global matrix, and all that places it."""
    leaf = obj.getSubObject(subname, retType=_LEAF)
    if leaf is None:
        return None, FreeCAD.Matrix(), []
    source, matrix = leaf.getLinkedObject(True, obj.getSubObject(subname, retType=_MATRIX), False)
    on_the_way = obj.getSubObjectList(subname)
    placers = [
        *containers_of(obj),
        *on_the_way,
        *(step.getLinkedObject(False) for step in on_the_way),
        source,
    ]
    return source, container_matrix(obj) * matrix, placers


def place(obj: FreeCAD.DocumentObject, placement: FreeCAD.Placement) -> None:
    if not same_matrix(obj.Placement.toMatrix(), placement.toMatrix(), NOISE):
        obj.Placement = placement


def same_matrix(first: FreeCAD.Matrix, second: FreeCAD.Matrix, tolerance: float = _SAME) -> bool:
    return all(abs(a - b) <= tolerance for a, b in zip(first.A, second.A))


def frame_at(origin: FreeCAD.Vector, along: FreeCAD.Vector, up: FreeCAD.Vector) -> FreeCAD.Matrix:
    """Returns the right-handed frame with X along and Z up."""
    side = up.cross(along)
    rows = [(along[i], side[i], up[i], origin[i]) for i in range(3)]
    return FreeCAD.Matrix(*rows[0], *rows[1], *rows[2], 0, 0, 0, 1)


def direction_in(matrix: FreeCAD.Matrix, direction: Iterable[float]) -> FreeCAD.Vector:
    return matrix.multVec(FreeCAD.Vector(*direction)) - matrix.multVec(FreeCAD.Vector())


def point_in(matrix: FreeCAD.Matrix, point: Iterable[float]) -> Vector:
    return as_tuple(matrix.multVec(FreeCAD.Vector(*point)))


def as_tuple(vector: FreeCAD.Vector) -> Vector:
    return vector.x, vector.y, vector.z


def _is_plain_container(obj: FreeCAD.DocumentObject) -> bool:
    return obj.isDerivedFrom("App::Part") or obj.isDerivedFrom("App::DocumentObjectGroup")


def corners_of(box: FreeCAD.BoundBox) -> list[tuple[float, float, float]]:
    return list(itertools.product((box.XMin, box.XMax), (box.YMin, box.YMax), (box.ZMin, box.ZMax)))
