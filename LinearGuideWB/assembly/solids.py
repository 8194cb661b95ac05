"""Volume and center of a part in its own frame, remembered for as long as its shape stays the same."""

from __future__ import annotations

import math
from collections import OrderedDict
from typing import TYPE_CHECKING, Iterator

import FreeCAD
import Part

from .copies import unplaced
from .items import Item
from .roles import Role

if TYPE_CHECKING:
    import Mesh

MOST_CACHED_SHAPES = 50_000


class Solid:
    """`problem` says why the volume is not all of the part's."""

    __slots__ = ("volume", "center", "problem", "_geometry", "_box")

    def __init__(
        self, geometry: Part.Shape | Mesh.Mesh, pieces: list[tuple[float, FreeCAD.Vector]], problem: str
    ) -> None:
        self._geometry = geometry
        self._box: FreeCAD.BoundBox | None = None
        self.problem = problem
        self.volume = math.fsum(volume for volume, _ in pieces)
        if 0 < self.volume < math.inf:
            self.center = sum(
                (center * (volume / self.volume) for volume, center in pieces), FreeCAD.Vector()
            )
        else:
            self.volume, self.center = 0.0, self.box.Center
            self.problem = problem or "has no volume"

    @property
    def box(self) -> FreeCAD.BoundBox:
        if self._box is None:
            box = self._geometry.BoundBox
            self._box = box if box.isValid() else FreeCAD.BoundBox(0, 0, 0, 0, 0, 0)
        return self._box


class _Cache:
    """Keeps the shape beside its result: a kept shape's identity cannot pass to a new one."""

    def __init__(self) -> None:
        self.entries: OrderedDict[tuple[str, str], tuple[object, Solid]] = OrderedDict()
        self._observing = False

    def store(self, key: tuple[str, str], stamp: object, solid: Solid) -> None:
        if not self._observing:
            FreeCAD.addDocumentObserver(self)
            self._observing = True
        self.entries[key] = stamp, solid
        while len(self.entries) > MOST_CACHED_SHAPES:
            self.entries.popitem(last=False)

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        document, _, name = obj.FullName.partition("#")
        self.entries.pop((document, name), None)

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        name = doc.Name
        for key in [key for key in self.entries if key[0] == name]:
            del self.entries[key]


_cache = _Cache()


def clear_cache() -> None:
    _cache.entries.clear()


def cached_shapes() -> int:
    return len(_cache.entries)


def known_solid(item: Item) -> Solid | None:
    """The measures of a shape that is unchanged since it was last measured."""
    key = item.document, item.name
    old, solid = _cache.entries.get(key, (None, None))
    if not isinstance(old, Part.Shape) or not old.isPartner(item.shape):
        return None
    _cache.entries.move_to_end(key)
    item.solid = solid
    return solid


def solid_of(item: Item) -> Solid:
    solid: Solid | None = item.solid
    if solid is None:
        solid = item.solid = _mesh_solid(item) if item.role is Role.MESH else _shape_solid(item)
    return solid


def _shape_solid(item: Item) -> Solid:
    solid = known_solid(item)
    if solid is None:
        solid = _measure(unplaced(item.shape))
        _cache.store((item.document, item.name), item.shape, solid)
    return solid


def _mesh_solid(item: Item) -> Solid:
    from .meshes import fingerprint, measure_mesh  # imports numpy

    key = item.document, item.name
    old, solid = _cache.entries.get(key, (None, None))
    stamp = fingerprint(item.obj.Mesh)
    if solid is None or not isinstance(old, tuple) or old != stamp:
        solid = Solid(*measure_mesh(item.obj.Mesh))
        _cache.store(key, stamp, solid)
    return solid


def box_of(item: Item) -> FreeCAD.BoundBox:
    """The part's bounding box in its own frame."""
    if item.role is not Role.GUIDE:
        return solid_of(item).box
    return FreeCAD.BoundBox(0, 0, 0, 0, 0, 0) if item.shape.isNull() else unplaced(item.shape).BoundBox


def _measure(shape: Part.Shape) -> Solid:
    pieces = []
    problem = ""
    for piece in _pieces(shape):
        if piece.ShapeType == "Face" or not all(shell.isClosed() for shell in piece.Shells):
            problem = "has an open shell or loose faces, whose volume is unknown"
            continue
        try:
            solid = piece if piece.ShapeType == "Solid" else Part.Solid(piece)
            pieces.append((abs(solid.Volume), solid.CenterOfMass))  # a reversed solid's volume is negative
        except (Part.OCCError, RuntimeError):
            problem = "has a solid that FreeCAD cannot measure"
    return Solid(shape, pieces, problem)


def _pieces(shape: Part.Shape) -> Iterator[Part.Shape]:
    """The solids, and the shells and faces that belong to none."""
    pending = [shape]
    while pending:
        piece = pending.pop()
        kind = piece.ShapeType
        if kind in ("Compound", "CompSolid"):
            pending += piece.childShapes()
        elif kind == "Solid":
            yield piece if isinstance(piece, Part.Solid) else piece.Solids[0]
        elif kind in ("Shell", "Face"):
            yield piece
