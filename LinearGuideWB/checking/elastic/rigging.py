"""The axes under a check's tool, as the elastic model takes them."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

from ...errors import LinearGuideError
from ...findings import Finding
from ...machine.model import Axis, Duty
from ...progress import Progress
from ...sizing.elastic.block_law import MICRONS, Entered
from ...sizing.elastic.rig import Member, Rig
from ...sizing.problem import TOOL, Load
from ...sizing.variants import preload_name
from ...units import Vector
from ..posing import Setup


@dataclass
class Rigging:
    rig: Rig
    setups: list[Setup]  # one for each member
    gaps: list[Finding] = field(default_factory=list)  # of the axes below
    notes: list[str] = field(default_factory=list)


def member_of(setup: Setup) -> Member:
    """By itself."""
    settings, problem = setup.settings, setup.problem
    owners = frozenset(preload_name(block.guide, block.options) for block in problem.blocks)
    entered = Entered(
        owners, settings.preload_share, settings.block_stiffness and settings.block_stiffness / MICRONS
    )
    return Member(setup.duty.name, problem, entered, tuple(range(1 + len(problem.carried))))


def rigging_of(
    setup: Setup,
    point: Vector | None = None,
    force: Vector | None = None,
    *,
    with_inertia: bool = True,
    progress: Progress | None = None,
) -> Rigging:
    """The point and the force are the check's unless given."""
    axes = setup.machine.axes
    only = {setup.index: setup.duty, **{group[0]: _heaviest(axes[group[0]]) for group in setup.bases}}
    setups = [setup, *(Setup(setup.machine, number, only[number], only) for number in list(only)[1:])]
    numbers: dict[int, int] = {}
    members, gaps, notes = [], [], []
    for each in setups:
        if not each.duty.blocks:
            raise LinearGuideError(
                f"The axis of {each.duty.name}, which bears this one, has plain guides. Adopt them."
            )
        member = replace(
            member_of(each),
            axes=tuple(numbers.setdefault(number, len(numbers)) for number in each.bodies),
            placing=each.into_frame @ setup.duty.travel.frame,
            tool_carriers=each.carriers_of(setup.index),
            spread=each.duty.second_moment(progress) if with_inertia else None,
        )
        members.append(member)
        news = (it for it in each.duty.gaps if each is not setup and it not in setup.duty.gaps)
        gaps += [
            Finding(it.code, f"On the axis of {each.duty.name}: {it}", it.parts, it.severity) for it in news
        ]
    for first, *others in setup.bases:
        notes += [
            f"{axes[first].name} and {axes[other].name} bear this axis side by side, but the first is taken "
            "to bear it alone, which overstates the deflection. Give both sides one check."
            for other in others
        ]
    if force is None and any(setup.settings.tool_force):
        force = setup.settings.tool_force
    return Rigging(
        Rig(tuple(members), tool_point(setup) if point is None else point, force), setups, gaps, notes
    )


def process_forces(setup: Setup) -> list[Load]:
    return [load for load in setup.duty.loads if any(load.force) and load.origin != TOOL]


def tool_point(setup: Setup) -> Vector:
    forces = process_forces(setup)
    if any(setup.settings.tool_point) or not forces:
        return setup.duty.tool_point
    return max(forces, key=lambda load: math.hypot(*load.force)).point


def _heaviest(axis: Axis) -> Duty:
    """Of its checks, the one with the greatest forces, and among equals that with the most mass."""

    def weight(duty: Duty) -> tuple[float, float]:
        return sum(math.hypot(*it.force) for it in duty.loads), duty.body.weight.mass + sum(
            it.mass for it in duty.loads
        )

    return max(axis.duties, key=weight)
