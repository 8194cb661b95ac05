"""Volume and center of a shape, from those of its pieces, and what is wrong with them."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, Callable, Iterator, Sequence

import FreeCAD
import Part

from ...findings import Remark
from ..tree.copies import unplaced
from .closed_solids import ClosedSolid, Measures, closed_solid_of, known_closed_solids
from .equal_shapes import EqualShapes
from .overlaps import Closed, counted_too_often

if TYPE_CHECKING:
    import Mesh

Tick = Callable[[], None]  # is called often during long work, and may raise to cancel it
_BEYOND_REPAIR = "is no valid solid, so its volume is unknown"
_MOST_LOOSE_PIECES = 2000


class Solid:
    """Holds a part's measures in its own frame.

    `problem` says why the volume is not all of it, and `loose` where the rest is.

    `repaired_from` is the volume that FreeCAD shows, where that is wrong. Identical parts share a `family`.
    """

    __slots__ = (
        "volume",
        "center",
        "problem",
        "loose",
        "repaired_from",
        "is_validated",
        "family",
        "closed_solids",
        "_geometry",
        "_box",
        "__weakref__",
    )

    def __init__(self, geometry: Part.Shape | Mesh.Mesh, pieces: Sequence[Measures], problem: str) -> None:
        self._geometry = geometry
        self._box: FreeCAD.BoundBox | None = None
        self.problem = problem
        self.repaired_from: float | None = None
        self.is_validated = True  # Only a shape that is just measured has its check before it.
        self.family = id(self)
        self.closed_solids: list[ClosedSolid] = []
        self.volume = math.fsum(volume for volume, _ in pieces)
        if 0 < self.volume < math.inf:
            self.center = sum(
                (center * (volume / self.volume) for volume, center in pieces), FreeCAD.Vector()
            )
        else:
            self.volume, self.center = 0.0, self.box.Center
            self.problem = problem or "has no volume"
        self.loose = [self.box] if self.problem else []

    @property
    def box(self) -> FreeCAD.BoundBox:
        if self._box is None:
            self._box = _box_of(self._geometry)
        return self._box

    @box.setter
    def box(self, box: FreeCAD.BoundBox) -> None:
        self._box = box

    @property
    def has_box(self) -> bool:
        return self._box is not None

    @property
    def repair(self) -> Remark | None:
        if self.repaired_from is None:
            return None
        sizes = f"{self.volume / 1000:,.5g} cm³, where FreeCAD shows {self.repaired_from / 1000:,.5g}"
        text = "is no valid solid. It is weighed as a repaired copy of {}; see Part > Check geometry"
        return Remark("repaired-solid", text, sizes, "another volume")

    @property
    def was_wrong(self) -> bool:
        return self.repaired_from is not None or self.problem == _BEYOND_REPAIR

    def is_sound(self, tick: Tick) -> bool:
        """Tells whether all its lumps are valid. It is False too for measures from an earlier session."""
        for closed_solid in self.closed_solids:
            tick()
            if not closed_solid.validated or closed_solid.validated[0] is not closed_solid.measures:
                return False
        return bool(self.closed_solids)

    def to_record(self) -> list[object]:
        boxes = [limits_of(box) for box in self.loose], (limits_of(self._box) if self._box else None)
        return [
            self.volume,
            list(self.center),
            self.problem,
            self.repaired_from,
            self.is_validated,
            self.family,
            *boxes,
        ]

    @classmethod
    def from_record(cls, shape: Part.Shape, record: Sequence[Any]) -> Solid:
        solid = cls.__new__(cls)
        (
            solid.volume,
            center,
            solid.problem,
            solid.repaired_from,
            solid.is_validated,
            solid.family,
            loose,
            box,
        ) = record
        solid.center, solid.closed_solids = FreeCAD.Vector(*center), []
        solid._geometry = shape if box else unplaced(shape)  # Only its box is wanted.
        solid.loose = [FreeCAD.BoundBox(*corners) for corners in loose]
        solid._box = FreeCAD.BoundBox(*box) if box else None
        return solid


_known_compounds: EqualShapes[Solid] = EqualShapes()


def forget_equal_shapes() -> None:
    _known_compounds.clear()
    known_closed_solids.clear()


def measure(shape: Part.Shape, tick: Tick, validate: bool = False) -> Solid:
    """Measures an unplaced shape.

    With `validate`, FreeCAD checks every solid, at twice the time of measuring it.
    """
    children = shape.countElement("SubShape") if shape.ShapeType == "Compound" else 0
    if validate or children < 2:
        return _measure(shape, tick, validate)
    outline = children, shape.countElement("Face")
    return _known_compounds.find(shape, outline, lambda: _measure(shape, tick, validate))


def _measure(shape: Part.Shape, tick: Tick, validate: bool) -> Solid:
    is_one_piece = shape.ShapeType in ("Solid", "Shell")
    measures: list[Measures] = []
    closed: list[ClosedSolid] = []
    sound: list[Closed] = []
    near: dict[int, tuple[Part.Shape, ClosedSolid]] = {}
    loose, problem, shown, is_repaired = [], "", 0.0, False
    for piece in _pieces(shape):
        tick()
        closed_solid, placement = (
            (None, None) if piece.ShapeType == "Face" else closed_solid_of(piece, near, is_one_piece)
        )
        if closed_solid is None or placement is None or closed_solid.measures is None:
            loose.append(piece)
            is_open = closed_solid is None or not closed_solid.is_closed
            problem = problem or (
                "has an open shell or loose faces, whose volume is unknown"
                if is_open
                else "has a solid that FreeCAD cannot measure"
            )
            continue
        closed.append(closed_solid)
        shown += closed_solid.measures[0]
        found = closed_solid.validated if validate or closed_solid.is_suspect else [closed_solid.measures]
        if found is None:
            loose.append(piece)
            problem, found = _BEYOND_REPAIR, [closed_solid.measures]
        elif found[0] is closed_solid.measures:
            sound.append(Closed(piece, found[0][0]))
        is_repaired = is_repaired or found[0] is not closed_solid.measures
        measures += [(volume, placement.multVec(center)) for volume, center in found]
    measures += [(-it.Volume, it.CenterOfMass) for it in counted_too_often(sound, tick)]
    solid = Solid(shape, measures, problem)
    if loose:
        solid.loose = list(
            map(_box_of, loose if len(loose) <= _MOST_LOOSE_PIECES else [Part.makeCompound(loose)])
        )
    solid.repaired_from = shown if is_repaired else None
    solid.is_validated = validate or all(closed_solid.is_suspect for closed_solid in closed)
    solid.closed_solids = list(dict.fromkeys(closed))
    solid.family = hash(tuple(closed_solid.mark for closed_solid in solid.closed_solids))
    return solid


def _box_of(geometry: Part.Shape | Mesh.Mesh) -> FreeCAD.BoundBox:
    box = geometry.BoundBox
    return box if box.isValid() else FreeCAD.BoundBox(0, 0, 0, 0, 0, 0)


def limits_of(box: FreeCAD.BoundBox) -> list[float]:
    return [box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax]


def _pieces(shape: Part.Shape) -> Iterator[Part.Shape]:
    """Yields the solids, and the shells and faces that belong to none."""
    pending = [Part.Shape(shape)]
    if getattr(shape, "ElementMapSize", 0):  # FreeCAD 1.0 and later would hand each piece its history
        pending[0].ElementMap = {}
    while pending:
        piece = pending.pop()
        kind = piece.ShapeType
        if kind in ("Compound", "CompSolid"):
            pending += piece.childShapes()
        elif kind in ("Solid", "Shell", "Face"):
            yield piece
