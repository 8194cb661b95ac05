"""What goes along when a carriage moves, or rises with another model."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator, Sequence

import FreeCAD

from ..assembly import kinds
from ..assembly.picks import Pick
from ..document.frames import X, container_matrix, direction_in, nearest_pick
from ..document.guides.axis_design import built_design
from ..document.guides.membership import members_of
from ..document.guides.product import Product, product_of
from ..document.riders import Riders
from ..units import Vector
from .checks.inputs import inputs_of
from .reading import survey_of
from .tree import Node


def checks_of(axis: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    guides = {axis, *members_of(axis).values()}
    checks = {user for part in guides for user in part.InList if kinds.kind_of(user) == kinds.CHECK}
    return sorted((c for c in checks if any(obj in guides for obj, _ in c.Guides)), key=lambda c: c.ID)


def riders_of(checks: Sequence[FreeCAD.DocumentObject]) -> Riders:
    """Returns what goes with the carriage of these checks.

    That is their parts, what clearly rests on those, and the axes above.
    """
    survey = survey_of(checks[0].Document) if checks else None
    stacks = (survey.nodes_of(check) for check in checks) if survey else ()
    nodes = [
        node
        for node in dict.fromkeys(node for stack in stacks for node in stack)
        if any(it.picks.check in checks and not it.is_linked for it in node.carriage.showings)
    ]
    above = list(dict.fromkeys(upper for node in nodes for upper in node.above()))
    own = (guide.obj for node in nodes for guide in (*node.carriage.blocks, *node.carriage.rails))
    picks = [pick for node in nodes for pick in _picks_on(node)]
    for upper in (upper for upper in above if not any(it.is_linked for it in upper.carriage.showings)):
        guides = (it.stands_for or it for it in (*upper.carriage.blocks, *upper.carriage.rails))
        picks += [*_picks_on(upper), *(nearest_pick(*guide.pick) for guide in guides)]
    riders = Riders(picks, own, any(node.carriage.rail_moves for node in nodes))
    taken = {key for node in (*nodes, *above) for key in (*node.carriage.picked, *node.carriage.excluded)}
    taken.update(rider.key for node in (*nodes, *above) for rider in node.riders.parts if rider.is_sure)
    doubtful = (it for node in nodes for it in node.riders.parts if it.key not in taken and not it.offset)
    riders.stuck += [survey.inventory.parts[rider.key].instance.path for rider in doubtful if survey]
    return riders


def riders_on(axis: FreeCAD.DocumentObject) -> Riders:
    """Returns what goes with an axis's carriage.

    Where the rails move, the axis itself is among them.
    """
    riders = riders_of(checks_of(axis))
    if riders.rail_moves:
        riders.add(axis)
    return riders


def rise_between(old: Product, new: Product) -> Vector:
    """Returns how far another model moves the middle of the blocks' tops, in the axis's frame."""
    return (new.block_length - old.block_length) / 2, 0.0, new.guide.block.height - old.guide.block.height


def step_of(riders: Riders, axis: FreeCAD.DocumentObject, travel: float, rise: Vector) -> FreeCAD.Vector:
    """In global directions, for blocks that travel along the axis and whose tops rise in its frame.

    On an arc the riders are also told how they turn.
    """
    if product_of(axis).guide.rail.radius and not riders.rail_moves:
        design, frame = built_design(axis), container_matrix(axis) * axis.Placement.toMatrix()
        after = replace(design, position=design.position + travel + rise[0]).carriage()
        after.move(FreeCAD.Vector(0, 0, rise[2]))
        riders.turn = frame * (after * design.carriage().inverse()).toMatrix() * frame.inverse()
    own = X * -travel if riders.rail_moves else X * travel + FreeCAD.Vector(*rise)
    return direction_in(container_matrix(axis) * axis.Placement.toMatrix(), own)


def _picks_on(node: Node) -> Iterator[Pick]:
    for showing in (showing for showing in node.carriage.showings if not showing.is_linked):
        inputs = inputs_of(showing.picks.check)
        yield from (*inputs.settings.moving, *(pick for load in inputs.loads for pick in load.settings.parts))
    yield from (it.pick for it in node.riders.parts if it.is_sure and it.key not in node.carriage.excluded)
