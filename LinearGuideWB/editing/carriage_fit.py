"""Finds the faces by which a carriage lies on an axis's blocks, and where the blocks stand under them.

All is in the carriage's own frame. A connector is the middle of the blocks' tops, with Z away from them.
"""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

import FreeCAD

from ..document.frames import Z
from ..document.guides.axis_design import AxisDesign
from ..document.joints.carriage_faces import Face, middle_of
from ..geometry import bolts

_RESTING = 1.0  # mm between the blocks and a face that counts as lying on them
_COPLANAR = 0.01  # mm
_SQUARE = 1e-4
_MOST_FACES = 8  # This limit holds for one plane.


class CarriageFit(NamedTuple):
    faces: list[Face]
    connector: FreeCAD.Placement


def bolt_points_of(design: AxisDesign) -> list[FreeCAD.Vector]:
    """Returns the points at which the blocks need material, measured from the connector.

    They lie beside each bolt, since the carriage may be drilled for it.
    """
    guide, plan, middle = design.product.guide, design.plan, design.carriage().Base.x
    beside = bolts.thread_diameter(bolts.block_bolt_thread(guide))
    return [
        FreeCAD.Vector(design.block_x(block) - middle + x + (beside if x < 0 else -beside), across + y, 0)
        for across in map(plan.rail_y, range(plan.rails))
        for block in range(plan.blocks_per_rail)
        for x, y in bolts.block_hole_positions(guide)
    ]


def resting(
    faces: Sequence[Face], connector: FreeCAD.Placement, bolt_points: Sequence[FreeCAD.Vector]
) -> list[Face]:
    """Returns the faces that lie on the blocks in the carriage's present place."""
    up, points = connector.Rotation.multVec(Z), [connector.multVec(point) for point in bolt_points]
    return [
        face
        for face in faces
        if (face.normal + up).Length < _SQUARE
        and abs((face.middle - connector.Base).dot(up)) <= _RESTING
        and (face.middle.distanceToPoint(connector.Base) <= face.reach or _covered([face], points))
    ][:_MOST_FACES]


def fit_carriage(
    faces: Sequence[Face],
    picked: Face | None,
    connector: FreeCAD.Placement,
    bolt_points: Sequence[FreeCAD.Vector],
) -> CarriageFit:
    """Returns the first way that gives every bolt its material, or else the best that the pick asks for."""
    best, best_rank = CarriageFit([], connector), (-1, 0.0)
    for way, is_as_asked in _ways(faces, picked, connector):
        points = [way.connector.multVec(point) for point in bolt_points]
        count = _covered(way.faces, points)
        rank = count, _extent(way.faces)
        if count == len(points) or (is_as_asked and rank > best_rank):
            down = way.faces[0].normal
            lower = [face for face in _facing(faces, down) if _depth(face, way.faces[0]) > _COPLANAR]
            if _covered(lower, points):  # they would stand in the blocks
                rank = -1, rank[1]
            elif count == len(points):
                return way
            if is_as_asked and rank > best_rank:
                best, best_rank = way, rank
    return best


def _ways(
    faces: Sequence[Face], picked: Face | None, connector: FreeCAD.Placement
) -> Iterator[tuple[CarriageFit, bool]]:
    """Yields the ways to lay the carriage on the blocks, the likeliest first.

    Each tells whether it may stand though some bolts miss. A face that looks away from the blocks is what one
    can click, and stands for the underside behind it.
    """
    up = connector.Rotation.multVec(Z)
    if picked is not None and picked.normal.dot(up) >= 0.5:
        behind = [face for face in faces if _depth(face, picked) < -_COPLANAR]
        choices = [_planes(behind, -picked.normal)]
    elif picked is not None:
        own = [face for face in _facing(faces, picked.normal) if abs(_depth(face, picked)) <= _COPLANAR]
        choices = [[own or [picked]], _planes(faces, -up)]
    else:
        choices = [_planes(faces, -up)]
    near = picked.middle if picked else connector.Base
    for planes in choices:
        for angle in (0, 90):
            for plane in planes:
                upright = FreeCAD.Rotation(up, -plane[0].normal) * connector.Rotation
                for group, middle in _groups(plane[:_MOST_FACES], near):
                    placement = FreeCAD.Placement(middle, upright * FreeCAD.Rotation(Z, angle))
                    is_as_asked = (
                        planes is choices[0] and not angle and len(group) == len(plane[:_MOST_FACES])
                    )
                    yield CarriageFit(group, placement), is_as_asked


def _groups(plane: list[Face], near: FreeCAD.Vector) -> Iterator[tuple[list[Face], FreeCAD.Vector]]:
    """Yields a plane's faces together, then as feet of unlike size, then each alone, as on a single rail."""
    yield plane, middle_of(plane)
    if len(plane) > 1:
        yield plane, sum((face.middle for face in plane), FreeCAD.Vector()) * (1 / len(plane))
        for face in sorted(plane, key=lambda face: face.middle.distanceToPoint(near)):
            yield [face], face.middle


def _planes(faces: Sequence[Face], down: FreeCAD.Vector) -> list[list[Face]]:
    """Returns the faces that look most nearly that way, by their planes. The lowest plane comes first."""
    leading = max(faces, key=lambda face: round(face.normal.dot(down), 3), default=None)
    if leading is None:
        return []
    planes: list[list[Face]] = []
    for face in sorted(_facing(faces, leading.normal), key=lambda face: -_depth(face, leading)):
        if planes and abs(_depth(face, planes[-1][0])) <= _COPLANAR:
            planes[-1].append(face)
        else:
            planes.append([face])
    return [sorted(plane, key=lambda face: -face.area) for plane in planes]


def _facing(faces: Sequence[Face], direction: FreeCAD.Vector) -> list[Face]:
    return [face for face in faces if (face.normal - direction).Length < _SQUARE]


def _depth(face: Face, other: Face) -> float:
    """Returns how far the face stands out past the other's plane."""
    return (face.middle - other.middle).dot(other.normal)


def _covered(faces: Sequence[Face], points: Sequence[FreeCAD.Vector]) -> int:
    return sum(any(face.lies_over(point) for face in faces) for point in points)


def _extent(faces: Sequence[Face]) -> float:
    middle = middle_of(faces)
    return max(face.middle.distanceToPoint(middle) + face.reach for face in faces)
