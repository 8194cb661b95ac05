"""What rides on a carriage, according to its checks."""

from __future__ import annotations

from typing import Iterator, Sequence

import FreeCAD

from ..assembly import kinds
from ..assembly.picks import Pick
from ..document.frames import X, container_matrix, direction_in, nearest_pick, same_matrix
from ..document.guides.membership import members_of
from ..document.guides.product import Product
from ..document.riders import Riders
from ..errors import LinearGuideError
from ..units import Vector
from .machine import Machine
from .reading import read_machine


def checks_of(axis: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    guides = {axis, *members_of(axis).values()}
    checks = {user for part in guides for user in part.InList if kinds.kind_of(user) == kinds.CHECK}
    return sorted((c for c in checks if any(obj in guides for obj, _ in c.Guides)), key=lambda c: c.ID)


def riders_in(machines: Sequence[Machine]) -> Riders:
    return Riders(
        (pick for machine in machines for pick in _riding_picks(machine)),
        (guide.obj for machine in machines for guide in (*machine.layout.blocks, *machine.layout.rails)),
        any(machine.problem.rail_moves for machine in machines),
    )


def riders_on(axis: FreeCAD.DocumentObject) -> Riders:
    """Where the rails move, the axis itself is among them."""
    machines, unread = [], []
    for check in checks_of(axis):
        try:
            machines.append(read_machine(check))
        except LinearGuideError:  # the check says why, and the carriage can still be moved
            unread += [obj.Label for obj, _ in check.MovingParts]
    riders = riders_in(machines)
    if riders.rail_moves:
        riders.add(axis)
    if not machines:
        riders.stuck += dict.fromkeys(unread)
    return riders


def rise_between(old: Product, new: Product) -> Vector:
    """Of the middle of the blocks' tops, in the axis's frame."""
    return (new.block_length - old.block_length) / 2, 0.0, new.guide.block.height - old.guide.block.height


def step_of(riders: Riders, axis: FreeCAD.DocumentObject, travel: float, rise: Vector) -> FreeCAD.Vector:
    """In global directions, for blocks that travel along the axis and whose tops rise in its frame."""
    own = X * -travel if riders.rail_moves else X * travel + FreeCAD.Vector(*rise)
    return direction_in(container_matrix(axis) * axis.Placement.toMatrix(), own)


def _riding_picks(machine: Machine) -> Iterator[Pick]:
    yield from (*machine.settings.moving, *machine.loads.picks)
    for carried in machine.stack.carried:
        upper = carried.machine
        if upper.check.Document is machine.check.Document and same_matrix(
            carried.shift, FreeCAD.Matrix(), 1e-6
        ):
            yield from (*upper.settings.moving, *upper.loads.picks, *upper.settings.guides)
            yield from (nearest_pick(*rail.instance.pick) for rail in upper.layout.rails)
