"""A shape's box, faces and holes as plain numbers, in axes that follow the shape and not its file."""

from __future__ import annotations

import itertools
from functools import cached_property
from typing import TYPE_CHECKING, Any, Iterator
from weakref import WeakValueDictionary

import FreeCAD
import numpy as np
import Part

from ...assembly.pieces import without_names
from ...assembly.shapes.cache import Cache
from ...assembly.shapes.identity import Identity
from ...assembly.shapes.solids import box_of, plain_box_of
from ...assembly.tree.copies import unplaced
from ...assembly.tree.items import Item
from ...assembly.tree.roles import Role
from .mesh_axes import MOST_FACETS, frame_and_corners
from .tiles import tiles_of

if TYPE_CHECKING:
    import Mesh
    from numpy.typing import NDArray

    Array = NDArray[np.floating[Any]]

_MOST_CACHED = 50_000
_TINY, _SMALL = 10.0, 45.0  # mm across. The box stands for the faces of a small part
_FEW_FACES, _MOST_FACES, _SAMPLED_FACES = 12, 1500, 8
_WIDE, _FULL = 40.0, 0.8  # mm, and the share of its box that a face fills
_SQUARE = 1e-4
_SHORTEST_RAIL, _SLENDER, _WIDEST_RAIL = 50.0, 4.0, 130.0  # mm, its length over its width, mm
FLAT = 0.05  # A face whose box is thinner than this, in mm, is a plane.


def as_array(matrix: FreeCAD.Matrix) -> Array:
    return np.array(matrix.A).reshape(4, 4)


def as_matrix(array: Array) -> FreeCAD.Matrix:
    return FreeCAD.Matrix(*map(float, array.flat))


def limits_of(box: FreeCAD.BoundBox) -> tuple[float, ...]:
    """Returns the least x, y and z, then the greatest."""
    return (box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax) if box.isValid() else (0.0,) * 6


class Form:
    """Holds a shape's geometry as plain numbers.

    `frame` leads from its axes to the object's own frame. Without a shape it is only a box.
    """

    def __init__(
        self, shape: Part.Shape | None, box: FreeCAD.BoundBox, mesh: Mesh.Mesh | None = None
    ) -> None:
        self.plain_box = box  # It is in the object's own frame.
        self.identity = None if shape is None else Identity(shape)
        self._shape, self._mesh = shape, mesh

    @cached_property
    def _of_mesh(self) -> tuple[Array, Array]:
        assert self._mesh is not None
        return frame_and_corners(self._mesh)

    @cached_property
    def _turned(self) -> tuple[Array, Part.Shape | None, FreeCAD.BoundBox]:
        shape, box = (without_names(self._shape) if self._shape else None), self.plain_box
        best: tuple[Array, Part.Shape | None, FreeCAD.BoundBox] = np.identity(4), shape, box
        if self._mesh is not None:
            frame, corners = self._of_mesh
            return frame, None, FreeCAD.BoundBox(*corners.min(axis=0), *corners.max(axis=0))
        if shape is None or box.DiagonalLength <= _TINY:
            return best
        for frame in _frames_of(shape, box.DiagonalLength > _SMALL):
            turned = Part.Shape(shape)
            turned.Placement = FreeCAD.Placement(as_matrix(frame.T))
            if _bulk(own := turned.BoundBox) < 0.999 * _bulk(best[2]):
                best = frame, turned, own
        return best

    @cached_property
    def is_bar(self) -> bool:
        """Tells whether it could be a rail, by its plain box.

        To look at the faces of every part would be slow.
        """
        box = self.plain_box
        _, width, length = sorted((box.XLength, box.YLength, box.ZLength))
        return box.isValid() and length >= max(_SHORTEST_RAIL, _SLENDER * width) and width <= _WIDEST_RAIL

    @property
    def frame(self) -> Array:
        return self._turned[0]

    @cached_property
    def limits(self) -> Array:
        return np.array(limits_of(self._turned[2]))

    @cached_property
    def has_faces(self) -> bool:
        """Tells whether its skin is made of its own faces, and not of the sides of boxes."""
        shape, box = self._turned[1:]
        count = shape.countElement("Face") if shape else 0
        return 0 < count <= (_MOST_FACES if box.DiagonalLength > _SMALL else _FEW_FACES)

    @cached_property
    def skin(self) -> Array:
        """Returns the limits of each face."""
        shape = self._turned[1]
        if shape and self.has_faces:
            return np.concatenate(list(map(_boxes_of, shape.Faces)))
        solids = shape.Solids if shape and shape.countElement("Face") > _MOST_FACES else []
        boxes = [np.array(limits_of(solid.BoundBox)) for solid in solids] if solids[1:] else [self.limits]
        return np.concatenate(list(map(_sides, boxes)))

    @cached_property
    def corners(self) -> Array:
        shape = self._turned[1]
        if self._mesh is not None:
            return self._of_mesh[1]
        points = [tuple(vertex.Point) for vertex in shape.Vertexes] if shape else []
        return np.array(points or list(itertools.product(*self.limits.reshape(2, 3).T)))

    @cached_property
    def fill(self) -> float:
        """Returns the share of its box that is matter."""
        shape = self._turned[1]
        is_solid = shape is not None and shape.countElement("Solid") > 0
        return abs(shape.Volume) / _bulk(self._turned[2]) if shape and is_solid else 1.0

    @cached_property
    def holes(self) -> list[tuple[int, Array, float]]:
        """Returns each hole's axis as 0, 1 or 2, a point on that, and its diameter.

        One may come several times.
        """
        shape = self._turned[1]
        faces = shape.Faces if shape and shape.countElement("Face") <= 4 * _MOST_FACES else []
        return [hole for face in faces for hole in _holes_in(face)]


_forms: Cache[tuple[Part.Shape, Form]] = Cache()
_by_shape: WeakValueDictionary[int, Form] = WeakValueDictionary()


def form_of(item: Item) -> Form:
    if item.role is Role.MESH:
        return Form(
            None, box_of(item), item.obj.Mesh.copy() if 0 < item.obj.Mesh.CountFacets <= MOST_FACETS else None
        )
    if item.shape.isNull():
        return Form(None, FreeCAD.BoundBox(0, 0, 0, 0, 0, 0))
    key = item.document, item.name
    old, form = _forms.entries.get(key, (None, None))
    if old is None or form is None or not old.isPartner(item.shape):
        # An import gives each copy of a part an object of its own, and all of them one shape.
        code = unplaced(item.shape).hashCode()
        form = _by_shape.get(code)
        if form is None or form.identity is None or not form.identity.matches(item.shape):
            form = _by_shape[code] = Form(item.shape, plain_box_of(item))
        _forms.store(key, (item.shape, form), _MOST_CACHED)
    return form


def _frames_of(shape: Part.Shape, is_large: bool) -> Iterator[Array]:
    """Yields the axes that a few of its faces suggest, unless those agree with the ones that it has."""
    count = shape.countElement("Face")
    numbers = (
        sorted({1 + index * count // _SAMPLED_FACES for index in range(_SAMPLED_FACES)}) if count else []
    )
    directions = [way for number in numbers for way in _direction_of(shape.getElement(f"Face{number}"))]
    square = [way for way in directions if max(abs(way)) > 1 - 1e-10]
    if len({int(abs(way).argmax()) for way in square}) > 1:
        return
    if len(square) == len(directions) and not is_large:  # Of a large part, the samples may all be holes.
        return
    if count <= _MOST_FACES:
        largest = sorted(shape.Faces, key=lambda face: -face.BoundBox.DiagonalLength)[:_SAMPLED_FACES]
        directions = [way for face in largest for way in _direction_of(face)] + directions
        directions += [way for face in largest[:2] for way in _straight_edges_of(face)]
    if not directions:
        return
    pairs = [(a, b) for a, b in itertools.combinations(directions, 2) if abs(a @ b) < _SQUARE]
    lone = directions[0], np.identity(3)[abs(directions[0]).argmin()]
    frames: list[Array] = []
    for first, second in pairs or [lone]:
        third = np.cross(first, second)
        third /= np.linalg.norm(third)
        frame = np.identity(4)
        frame[:3, :3] = np.column_stack((first, np.cross(third, first), third))
        if len(frames) < 5 and all(abs(frame.T @ other).max(axis=0).min() < 1 - 1e-8 for other in frames):
            frames.append(frame)
            yield frame


def _direction_of(face: Part.Shape) -> Iterator[Array]:
    surface = _surface_of(face)
    if not isinstance(surface, (Part.Plane, Part.Cylinder)) and surface is not None:
        surface = face.findPlane() if isinstance(surface, Part.BSplineSurface) else None
    if isinstance(surface, (Part.Plane, Part.Cylinder)):
        yield np.array(tuple(surface.Axis))


def _straight_edges_of(face: Part.Shape) -> Iterator[Array]:
    """Yields the directions of a face's straight edges, which serve where the faces are splines."""
    for edge in face.Edges[:_SAMPLED_FACES] if isinstance(_surface_of(face), Part.BSplineSurface) else ():
        ends = [np.array(tuple(vertex.Point)) for vertex in edge.Vertexes]
        chord = ends[-1] - ends[0]
        if (length := np.linalg.norm(chord)) > max(edge.Length - 1e-6, 1.0):
            yield chord / length


def _surface_of(face: Part.Shape) -> object:
    try:
        return face.Surface
    except (TypeError, Part.OCCError):  # FreeCAD has no class for this surface.
        return None


def _holes_in(face: Part.Shape) -> Iterator[tuple[int, Array, float]]:
    """Yields the holes that a face shows as their wall, or as a plane with their mouths.

    A mouth also tells of a hole with a thread or with flats.
    """
    surface = _surface_of(face)
    if isinstance(surface, Part.Cylinder):
        way = abs(np.array(tuple(surface.Axis)))
        if way.max() > 1 - _SQUARE:
            yield int(way.argmax()), np.array(tuple(surface.Center)), 2 * surface.Radius
    elif face.countElement("Wire") > 1:
        for wire in face.Wires:
            low, high = np.array(limits_of(wire.BoundBox)).reshape(2, 3)
            thin, short, long = np.sort(high - low)
            if thin < FLAT and short > 0.8 * long and not wire.isSame(face.OuterWire):
                yield int((high - low).argmin()), (low + high) / 2, float(long)


def _boxes_of(face: Part.Shape) -> Array:
    box = face.BoundBox
    thin, short, long = sorted((box.XLength, box.YLength, box.ZLength))
    limits = np.array(limits_of(box))
    is_ragged = thin < FLAT and short > _WIDE and face.countElement("Edge") > 4
    return tiles_of(face, limits) if is_ragged and face.Area < _FULL * short * long else limits[None]


def _sides(limits: Array) -> Array:
    sides = np.tile(limits, (6, 1))
    for index in range(6):
        sides[index, (index + 3) % 6] = limits[index]
    return sides


def _bulk(box: FreeCAD.BoundBox) -> float:
    return max(box.XLength, FLAT) * max(box.YLength, FLAT) * max(box.ZLength, FLAT)
