"""An axis stores no shape. To a link, an export or a drawing, it shows its rails and blocks as one."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Final

import FreeCAD
import Part

from .membership import members_of

if TYPE_CHECKING:
    Found = tuple[FreeCAD.DocumentObject, FreeCAD.Matrix, object]

ELEMENT = re.compile(r"(Face|Edge|Vertex)([0-9]+)")
_WITH_SHAPE = 2  # This is what FreeCAD asks a proxy for.
_OBJECT_MATRIX_AND_SHAPE: Final = 2  # This is what an object is asked for.


def parts_of(axis: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    """Returns the axis's rails and blocks, in the order of the faces of the whole."""
    return [part for part in members_of(axis).values() if not part.Shape.isNull()]


def sub_objects(axis: FreeCAD.DocumentObject) -> list[str]:
    """Lists the axis's parts as sub-objects, so that an export keeps their names and colors.

    It lists none if one is hidden, since an export would leave that out.
    """
    parts = parts_of(axis)
    is_whole = all(part.Visibility for part in parts) and not _is_listed_beside(axis, parts)
    return [f"{part.Name}." for part in parts] if is_whole else []


def sub_object(
    axis: FreeCAD.DocumentObject,
    subname: str,
    wanted: int,
    matrix: FreeCAD.Matrix,
    is_placed: bool,
    depth: int,
) -> Found | bool | None:
    """Answers FreeCAD's call of `getSubObject`. False leaves the answer to FreeCAD."""
    step, dot, rest = subname.partition(".")
    is_path = bool(dot) and not step.startswith(";")
    if not is_path and wanted != _WITH_SHAPE:
        return False
    own = matrix * axis.Placement.toMatrix() if is_placed else matrix
    holder = own * axis.Placement.inverse().toMatrix()  # Its parts are placed as it is, and not within it.
    parts = parts_of(axis)
    if is_path:
        part = next((part for part in parts if step in (part.Name, f"${part.Label}")), None)
        return part.getSubObject(rest, _OBJECT_MATRIX_AND_SHAPE, holder, True, depth + 1) if part else None
    is_in_passing = is_placed and depth > 0  # a container asks, on its way through all that it holds
    if not parts or (is_in_passing and _is_listed_beside(axis, parts)):
        return False
    inverse = axis.Placement.inverse().toMatrix()
    whole = Part.makeCompound([part.Shape.transformed(inverse) for part in parts])
    element = subname.rpartition(".")[2]
    try:
        shape = whole.getElement(element) if element else whole
    except (Part.OCCError, ValueError, IndexError, RuntimeError):
        return False
    shape.transformShape(own, False, True)
    return axis, own, shape


def _is_listed_beside(axis: FreeCAD.DocumentObject, parts: list[FreeCAD.DocumentObject]) -> bool:
    """Tells whether the axis's container lists its parts too.

    A container lists the parts itself, unless a tree shows them under the axis.
    """
    holder = axis.getParentGeoFeatureGroup() or axis.getParentGroup()
    return holder is not None and bool(parts) and f"{parts[0].Name}." in holder.getSubObjects()


def element_of_whole(axis: FreeCAD.DocumentObject, part: FreeCAD.DocumentObject, element: str) -> str:
    """Returns the name of a part's element in the whole axis, such as "Face412" for a block's "Face3"."""
    match, parts = ELEMENT.fullmatch(element), parts_of(axis)
    if not match or part not in parts:
        return ""
    before = sum(other.Shape.countElement(match[1]) for other in parts[: parts.index(part)])
    return f"{match[1]}{before + int(match[2])}"


def element_of_part(axis: FreeCAD.DocumentObject, element: str) -> tuple[FreeCAD.DocumentObject, str] | None:
    if match := ELEMENT.fullmatch(element):
        number = int(match[2])
        for part in parts_of(axis):
            if number <= part.Shape.countElement(match[1]):
                return part, f"{match[1]}{number}"
            number -= part.Shape.countElement(match[1])
    return None
