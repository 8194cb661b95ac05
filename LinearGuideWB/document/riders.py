"""Takes the parts that ride on a carriage along when it moves or rises."""

from __future__ import annotations

from typing import Callable, Iterable

import FreeCAD

from ..assembly import kinds
from ..assembly.picks import Pick
from ..assembly.tree.consumed import inputs_of
from ..assembly.tree.roles import body_of
from .frames import container_matrix, containers_of, direction_in
from .guides.membership import axis_of
from .joints.native import assembly_of
from .recomputing import recompute


class Riders:
    """Holds the objects whose Placement moves the picks. `guides` are the carriage's own rails and blocks."""

    def __init__(
        self, picks: Iterable[Pick], guides: Iterable[FreeCAD.DocumentObject], rail_moves: bool
    ) -> None:
        self.stuck: list[str] = []
        self.rail_moves = rail_moves
        self.turn: FreeCAD.Matrix | None = None  # on an arc, this global motion stands for the step
        self._objects: dict[FreeCAD.DocumentObject, None] = {}
        own = list(guides)
        self._guides = {*own, *filter(None, map(axis_of, own))}
        for obj, subname in dict.fromkeys(picks):
            if subname and not obj.isDerivedFrom("PartDesign::Body"):
                self.stuck.append(f"{obj.Label}/{subname.rstrip('.')}")
            elif obj not in self._guides:
                self.add(obj)

    def add(self, obj: FreeCAD.DocumentObject) -> None:
        obj = body_of(obj) or obj
        if kinds.kind_of(obj) in kinds.GUIDE_KINDS:
            if axis_of(obj) in self._guides:  # a cross rail, which its axis places
                return
            obj = axis_of(obj) or obj
        is_container = obj.isDerivedFrom("App::Part")
        has_followers = (
            is_container and not self.rail_moves and not self._guides.isdisjoint(obj.OutListRecursive)
        )
        if obj.isDerivedFrom("App::DocumentObjectGroup") or has_followers:
            inputs = {used for member in obj.Group for used in _inputs(member)}
            for member in obj.Group:
                if member not in self._guides and member not in inputs:
                    self.add(member)
        elif "Placement" in obj.PropertiesList:
            self._objects[obj] = None

    def shift(self, doc: FreeCAD.Document, step: FreeCAD.Vector, change: Callable[[], None]) -> None:
        """Makes the change, and moves by a global step each object that does not follow it by itself."""
        follow = self.before_change(doc, step)
        change()
        follow()

    def before_change(self, doc: FreeCAD.Document, step: FreeCAD.Vector) -> Callable[[], None]:
        """Notes where the objects stand, and returns the rest of `shift`, to be called after the change."""
        outermost = [obj for obj in self._objects if self._objects.keys().isdisjoint(containers_of(obj))]
        leaders = self._guides.union(outermost)
        may_follow = {
            obj: _probe(obj)
            for obj in outermost
            if assembly_of(obj) is not None or not leaders.isdisjoint(obj.OutListRecursive)
        }

        placements = {obj: obj.Placement.copy() for obj in may_follow}

        def lags(obj: FreeCAD.DocumentObject) -> bool:
            if self.turn:
                return obj.Placement == placements[obj] and _probe(obj) == may_follow[obj]
            return (_probe(obj) - may_follow[obj]).dot(step) < step.dot(step) / 2

        def follow() -> None:
            if step.Length:
                _move([obj for obj in outermost if obj not in may_follow], step, self.turn)
            if step.Length and may_follow:
                recompute(doc, [obj for obj in doc.Objects if kinds.kind_of(obj) != kinds.CHECK])
                _move(list(filter(lags, may_follow)), step, self.turn)
            recompute(doc)

        return follow


def _inputs(obj: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    return inputs_of(obj, obj.TypeId, obj.PropertiesList)


def _probe(obj: FreeCAD.DocumentObject) -> FreeCAD.Vector:
    """Returns a global point that moves when the object does."""
    has_shape = obj.isDerivedFrom("Part::Feature") and not obj.Shape.isNull()
    return container_matrix(obj).multVec(obj.Shape.BoundBox.Center if has_shape else obj.Placement.Base)


def _move(
    objects: Iterable[FreeCAD.DocumentObject], step: FreeCAD.Vector, turn: FreeCAD.Matrix | None
) -> None:
    for obj in objects:
        placement = obj.Placement.copy()
        placement.move(direction_in(container_matrix(obj).inverse(), step))
        if turn:
            holder = container_matrix(obj)
            placement = FreeCAD.Placement(holder.inverse() * turn * holder) * obj.Placement
        obj.Placement = placement
