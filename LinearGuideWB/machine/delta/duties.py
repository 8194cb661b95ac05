"""Gives the duty of each tower its arms, and all that any of the three checks puts on the effector."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Callable, Iterator, Mapping, Sequence

import numpy as np

from ...findings import INCOMPLETE, Finding, named
from ...sizing.delta.arms import Arms
from ...sizing.delta.shared_loads import Entry, lacking
from ...sizing.problem import Load
from ...units import Vector
from ..contact.parts import PlacedPart, moved
from ..model import Axis, Body, Duty, Effector, transformed
from ..tree import Node
from .loop import Delta

UNREAD_ARMS = "unread-arms"
_NO_ARMS = (
    "Its parts seem to hang between three towers, as on a delta, but no arms can be read: one or two bars "
    "of one length from each carriage, each a solid of its own. Model them so, or pick only the carriage and "
    "enter the arms' forces. If the three carriages move as one, give them one check."
)
_ONE_CHECK = (
    "Its blocks stand on the three towers of a delta, which do not move as one. Give each tower a check of "
    "its own. If the six bars between them are fixed struts, exclude those and add them as a payload."
)
_CARRIES = (
    "An axis rides on this delta, and its forces are not followed through the arms. "
    "Exclude the arms, and enter their forces."
)


def as_tower(duty: Duty, delta: Delta, effector: Body, lift: Vector, top: Callable[[], Vector]) -> Duty:
    """Returns the duty as that of a delta's tower.

    `top` tells where a load without a point was put. On a delta, that one is meant for the effector.
    """
    into_frame = np.linalg.inv(duty.travel.frame)
    joints = moved(into_frame, delta.joints + lift)
    x, y, z = (
        moved(into_frame, np.array(effector.weight.center))
        if effector.weight.mass
        else joints[1].mean((0, 1))
    )

    def placed(load: Load) -> Load:
        if load.point == top():
            return replace(load, point=(float(x), float(y), float(z)), on_effector=True)
        return replace(load, on_effector=delta.body_at(moved(duty.travel.frame, np.array(load.point))) == 3)

    return replace(
        duty,
        loads=tuple(map(placed, duty.loads)),
        static_cases=tuple(
            replace(it, load=placed(it.load) if it.load else None) for it in duty.static_cases
        ),
        effector=Effector(effector, Arms(joints[0], joints[1], np.full((3, 2), np.inf))),
    )


def with_other_towers(node: Node, axes: Mapping[Node, Axis], parts: Mapping[str, PlacedPart]) -> Axis:
    """Adds the strokes of the three towers, and the loads that only another tower's check has."""
    assert node.delta is not None
    by_key = {it.carriage.key: axis for it, axis in axes.items()}
    towers = [by_key.get(tower.key) for tower in node.delta.towers]
    others = [duty for axis in towers[1:] if axis for duty in axis.duties if duty.effector]

    def completed(duty: Duty) -> Duty:
        if duty.effector is None:
            return duty
        into_frame = np.linalg.inv(duty.travel.frame)
        moves = (partial(transformed, matrix=into_frame @ it.travel.frame) for it in others)
        loads, cases = lacking(_on_effector(duty), zip(map(_on_effector, others), moves))
        room = np.array([_room_of(axis, duty) for axis in towers])
        return replace(
            duty,
            loads=(*duty.loads, *loads),
            static_cases=(*duty.static_cases, *cases),
            effector=duty.effector._replace(arms=replace(duty.effector.arms, room=room)),
        )

    duties = map(completed, axes[node].duties)
    return replace(
        axes[node],
        duties=tuple(
            replace(it, questions=[*it.questions, *_questions_on(node, it, parts)]) for it in duties
        ),
    )


def _questions_on(node: Node, duty: Duty, parts: Mapping[str, PlacedPart]) -> Iterator[Finding]:
    """Yields what keeps the arms' forces from being known."""
    delta = node.delta
    assert delta is not None
    if len(delta.towers) == 1:
        yield Finding(UNREAD_ARMS, _ONE_CHECK, (), INCOMPLETE)
        return
    if duty.effector is None:
        is_alone = not node.fellows and all(tower.showings for tower in delta.towers)
        if not is_alone and delta.may_hang_on_arms(
            parts[key] for key in node.carriage.picked if key in parts
        ):
            yield Finding(UNREAD_ARMS, _NO_ARMS, (), INCOMPLETE)
        return
    if node.carries:
        yield Finding(UNREAD_ARMS, _CARRIES, (), INCOMPLETE)
    body = duty.effector.body
    known = {member.key for part in duty.mass.parts for member in part.members} | duty.dismissed
    known |= {allowance.key for allowance in body.allowances}
    rods = [rod.part.instance for rod in delta.rods]
    has_effector = body.corners() or any(it.on_effector and it.mass for it in duty.loads)
    has_effector = has_effector or any(
        it.key not in {"", *(rod.key for rod in rods)} for it in body.allowances
    )
    if not (has_effector and all(rod.key in known for rod in rods)):
        text = (
            f"These are read as the arms of a delta: {named([rod.path for rod in rods])}. "
            "Add them all and the effector to the moving parts, or exclude them if they are no arms."
        )
        yield Finding(UNREAD_ARMS, text, rods, INCOMPLETE)


def _on_effector(duty: Duty) -> list[Entry]:
    cases = (it for it in duty.static_cases if it.load is None or it.load.on_effector)
    return [*(it for it in duty.loads if it.on_effector), *cases]


def _room_of(axis: Axis | None, duty: Duty) -> Sequence[float]:
    """Returns how far a tower's carriage can go along -X and +X.

    A stroke that is not known sets no limit.
    """
    if axis is None or axis.travel.bound is not None:
        return np.inf, np.inf
    behind, ahead = max(axis.travel.position, 0.0), max(axis.travel.stroke - axis.travel.position, 0.0)
    return (behind, ahead) if axis.travel.direction @ duty.travel.frame[:3, 0] > 0 else (ahead, behind)
