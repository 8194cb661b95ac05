"""The faces of a carriage that lie on the blocks. The joint keeps to their middle if the part is resized."""

from __future__ import annotations

from itertools import takewhile
from typing import NamedTuple, Sequence

import FreeCAD
import Part

from ...assembly.picks import split_element
from ...assembly.tree.copies import unplaced
from ...assembly.tree.roles import Role
from ...assembly.walk import Walker
from ..fields import HIDDEN, Property
from ..frames import Z, container_matrix, direction_in, shown_by
from ..guides.placing import normal_of
from .native import Joint

# The faces are stored as text, since a link would lose them when the mounting holes renumber the part's
# faces.
_FACE = Property("LinearGuideFace", "String", "Base", "The carriage's faces on the blocks", HIDDEN)
_HOLD = Property(
    "LinearGuideHold", "Placement", "Base", "The blocks' middle, from those faces' middle", HIDDEN
)
_SQUARE = 1e-4
_LEVEL = 2.0  # mm between the highest and the lowest of the faces
_MOST_PARTS = 12


class Face(NamedTuple):
    """Describes a flat face in the component's own frame."""

    subname: str
    middle: FreeCAD.Vector
    normal: FreeCAD.Vector
    area: float
    reach: float  # It is measured from the middle to the furthest corner of its box.
    placers: list[FreeCAD.DocumentObject]
    shape: Part.Shape
    into_shape: FreeCAD.Matrix

    def lies_over(self, point: FreeCAD.Vector) -> bool:
        """Tells whether the face has material straight above or below the point."""
        in_plane = point - self.normal * (point - self.middle).dot(self.normal)
        is_near = in_plane.distanceToPoint(self.middle) <= 2 * self.reach
        return is_near and self.shape.isInside(self.into_shape.multVec(in_plane), _SQUARE, True)


def face_of(component: FreeCAD.DocumentObject, subname: str) -> Face | None:
    """Returns the flat face of that subname, or None if there is none."""
    path, element = split_element(subname)
    owner, matrix, placers = shown_by(component, path)
    if owner is None or not element.startswith("Face") or not owner.isDerivedFrom("Part::Feature"):
        return None
    try:
        face = unplaced(owner.Shape).getElement(element)
    except (Part.OCCError, ValueError, IndexError, RuntimeError):
        return None
    return _measured(subname, face, _own_frame(component) * matrix, placers)


def flat_faces(component: FreeCAD.DocumentObject) -> list[Face]:
    """Returns the component's flat faces, the largest first. A container gives those of its largest parts."""
    walker, into_own, found = Walker(), _own_frame(component), []
    solids = [part for part in walker.walk([(component, "")]).instances if part.item.role is Role.SHAPE]
    for part in sorted(solids, key=lambda part: -part.item.shape.BoundBox.DiagonalLength)[:_MOST_PARTS]:
        steps = [
            at.edge.step
            for at in takewhile(lambda at: at.obj is not component, part.upward())
            if not at.is_folder
        ]
        path = "".join(f"{step}." for step in reversed(steps) if step)
        for number, face in enumerate(unplaced(part.item.shape).Faces, 1):
            if measured := _measured(f"{path}Face{number}", face, into_own * part.matrix, []):
                found.append(measured)
    return sorted(found, key=lambda face: -face.area)


def middle_of(faces: Sequence[Face]) -> FreeCAD.Vector:
    """Returns the middle of the faces, weighted by their areas, or the part's origin if there are none."""
    area = sum(face.area for face in faces)
    return sum((face.middle * (face.area / area) for face in faces), FreeCAD.Vector())


def _own_frame(component: FreeCAD.DocumentObject) -> FreeCAD.Matrix:
    return (container_matrix(component) * component.Placement.toMatrix()).inverse()


def _measured(
    subname: str, face: Part.Shape, matrix: FreeCAD.Matrix, placers: list[FreeCAD.DocumentObject]
) -> Face | None:
    if not face.findPlane():
        return None
    outline = Part.Face(face.OuterWire)  # Pockets and holes must not shift its middle.
    normal = direction_in(matrix, normal_of(face)).normalize()
    middle, reach = matrix.multVec(outline.CenterOfMass), face.BoundBox.DiagonalLength / 2
    return Face(subname, middle, normal, outline.Area, reach, placers, face, matrix.inverse())


def set_carriage_faces(joint: Joint, subnames: Sequence[str]) -> None:
    """Notes how the connector on the carriage stands to those faces, or to the part's origin without any."""
    carriage = joint.ends[1]
    assert carriage is not None
    faces = [face for name in dict.fromkeys(subnames) if (face := face_of(carriage, name))]
    for declared in (_FACE, _HOLD):
        declared.add_to(joint.obj)
    setattr(joint.obj, _FACE.name, " ".join(face.subname for face in faces))
    setattr(joint.obj, _HOLD.name, _at(faces).inverse() * joint.connector(1))


def connector_of(joint: Joint) -> tuple[FreeCAD.Placement, list[FreeCAD.DocumentObject]]:
    """Returns where the connector on the carriage belongs, and the objects that decide it."""
    carriage, subnames = joint.ends[1], getattr(joint.obj, _FACE.name, "").split()
    hold = getattr(joint.obj, _HOLD.name, None)
    if carriage is None or hold is None:
        return joint.connector(1), []
    up, found = hold.Rotation.multVec(Z), (face_of(carriage, name) for name in subnames)
    faces = [face for face in found if face and (up + face.normal).Length <= _SQUARE]
    is_level = all(abs((face.middle - faces[0].middle).dot(up)) < _LEVEL for face in faces)
    if len(faces) < len(subnames) or not is_level:
        return joint.connector(1), []  # the part was remodelled, and a name is now another face's
    return _at(faces) * hold * joint.offset(1), [placer for face in faces for placer in face.placers]


def _at(faces: Sequence[Face]) -> FreeCAD.Placement:
    return FreeCAD.Placement(middle_of(faces), FreeCAD.Rotation())
