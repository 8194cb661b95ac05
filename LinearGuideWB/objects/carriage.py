"""Takes a check's moving parts along when its carriage moves or rises."""

from __future__ import annotations

from typing import Any, Callable, Iterable, Iterator, Mapping, Sequence

import FreeCAD

from ..assembly import kinds
from ..assembly.inputs import inputs_of
from ..assembly.roles import body_of
from ..errors import LinearGuideError
from . import edits
from .axis import Axis
from .frames import X, container_matrix, containers_of, direction_in, nearest_pick, same_matrix
from .machine import Machine, read_machine
from .membership import axis_of, members_of
from .product import product_of


def checks_of(axis: Any) -> list[Any]:
    users = {user for part in (axis, *members_of(axis).values()) for user in part.InList}
    guides = {axis, *members_of(axis).values()}
    checks = (user for user in users if kinds.kind_of(user) == kinds.CHECK)
    return sorted((c for c in checks if any(obj in guides for obj, _ in c.Guides)), key=lambda c: c.ID)


def move_carriage(axis: Any, position: Any) -> list[str]:
    return change_axis(axis, {"position": position})


def change_axis(axis: Any, arguments: Mapping[str, Any]) -> list[str]:
    """The moving parts follow a new position or model. Returns the parts that had to stay behind."""
    edits.require_kind("axis", axis, kinds.AXIS)
    changes = edits.checked_edit(axis, arguments)
    matrix = container_matrix(axis) * axis.Placement.toMatrix()
    step = direction_in(matrix, X) * (changes.get("position", axis.Position.Value) - axis.Position.Value)
    machines = []
    for check in checks_of(axis):
        try:
            machines.append(read_machine(check))
        except LinearGuideError:
            continue  # the check says why, and the carriage can still be moved
    riders = Riders(machines)
    if any(machine.problem.rail_moves for machine in machines):
        riders.add(axis)  # the blocks stay, and all else goes the other way
        step = -step
    elif machines and "product" in changes:
        old, new = product_of(axis), changes["product"]
        higher = new.guide.block.height - old.guide.block.height
        step += direction_in(matrix, ((new.block_length - old.block_length) / 2, 0, higher))
    riders.shift(axis.Document, step, lambda: Axis.write(axis, changes))
    return riders.stuck


class Riders:
    """The objects whose Placement moves the moving parts."""

    def __init__(self, machines: Sequence[Machine]) -> None:
        self.stuck: list[str] = []
        self._objects: dict[Any, None] = {}
        own = [guide.obj for m in machines for guide in (*m.layout.blocks, *m.layout.rails)]
        self._guides = {*own, *filter(None, map(axis_of, own))}
        self._rail_moves = any(machine.problem.rail_moves for machine in machines)
        for obj, subname in dict.fromkeys(pick for machine in machines for pick in _riding_picks(machine)):
            if subname and not obj.isDerivedFrom("PartDesign::Body"):
                self.stuck.append(f"{obj.Label}/{subname.rstrip('.')}")
            elif obj not in self._guides:
                self.add(obj)

    def add(self, obj: Any) -> None:
        obj = body_of(obj) or obj
        if kinds.kind_of(obj) in kinds.GUIDE_KINDS:
            obj = axis_of(obj) or obj
        is_container = obj.isDerivedFrom("App::Part")
        has_followers = (
            is_container and not self._rail_moves and not self._guides.isdisjoint(obj.OutListRecursive)
        )
        if obj.isDerivedFrom("App::DocumentObjectGroup") or has_followers:
            inputs = {used for member in obj.Group for used in _inputs(member)}
            for member in obj.Group:
                if member not in self._guides and member not in inputs:
                    self.add(member)
        elif "Placement" in obj.PropertiesList:
            self._objects[obj] = None

    def shift(self, doc: Any, step: Any, change: Callable[[], None]) -> None:
        """Makes the change, and moves by a global step each object that does not follow it by itself."""
        outermost = [obj for obj in self._objects if self._objects.keys().isdisjoint(containers_of(obj))]
        leaders = self._guides.union(outermost)
        may_follow = {obj: _probe(obj) for obj in outermost if not leaders.isdisjoint(obj.OutListRecursive)}
        change()
        if step.Length:
            _move([obj for obj in outermost if obj not in may_follow], step)
        if step.Length and may_follow:
            doc.recompute([obj for obj in doc.Objects if kinds.kind_of(obj) != kinds.CHECK])
            _move(
                [o for o, at in may_follow.items() if (_probe(o) - at).dot(step) < step.dot(step) / 2], step
            )
        doc.recompute()


def _riding_picks(machine: Machine) -> Iterator[tuple[Any, str]]:
    yield from (*machine.settings.moving, *machine.loads.picks)
    for carried in machine.stack.carried:
        upper = carried.machine
        if upper.check.Document is machine.check.Document and same_matrix(
            carried.shift, FreeCAD.Matrix(), 1e-6
        ):
            yield from (*upper.settings.moving, *upper.loads.picks, *upper.settings.guides)
            yield from (nearest_pick(*rail.instance.pick) for rail in upper.layout.rails)


def _inputs(obj: Any) -> list[Any]:
    return inputs_of(obj, obj.TypeId, obj.PropertiesList)


def _probe(obj: Any) -> Any:
    """A global point that moves when the object does."""
    has_shape = obj.isDerivedFrom("Part::Feature") and not obj.Shape.isNull()
    return container_matrix(obj).multVec(obj.Shape.BoundBox.Center if has_shape else obj.Placement.Base)


def _move(objects: Iterable[Any], step: Any) -> None:
    for obj in objects:
        placement = obj.Placement.copy()
        placement.move(direction_in(container_matrix(obj).inverse(), step))
        obj.Placement = placement
