"""The axes under a check's tool, as the elastic model takes them."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

from ...errors import LinearGuideError
from ...findings import Finding, listing, named
from ...machine.model import Axis, Duty, transformed
from ...progress import Progress
from ...sizing.elastic.axis_chain import AxisChain, Member
from ...sizing.elastic.block_law import MICRONS, Entered
from ...sizing.problem import TOOL, Load
from ...sizing.variants import preload_name
from ...units import Vector
from ..posing import Setup


@dataclass
class ChainSetup:
    chain: AxisChain
    setups: list[Setup]  # There is one for each member.
    own: int  # the member that was asked about
    questions: list[Finding] = field(default_factory=list)  # These are the other axes' open questions.
    notes: list[str] = field(default_factory=list)


def member_of(setup: Setup) -> Member:
    """Returns the axis as a member of a chain of its own."""
    settings, problem = setup.settings, setup.problem
    owners = frozenset(preload_name(block.guide, block.options) for block in problem.blocks)
    entered = Entered(
        owners,
        settings.preload_share,
        None if settings.block_stiffness is None else settings.block_stiffness / MICRONS,
    )
    return Member(setup.duty.name, problem, entered, tuple(range(1 + len(problem.carried))))


def chain_setup_of(
    setup: Setup,
    point: Vector | None = None,
    force: Vector | None = None,
    *,
    with_inertia: bool = True,
    progress: Progress | None = None,
) -> ChainSetup:
    """Returns the axes under the machine's tool.

    A point or a force that is given is in the frame of the setup's carriage.
    """
    if setup.duty.effector:
        raise LinearGuideError(
            "The effector of a delta hangs on its arms, whose stiffness is not worked out."
        )
    axes = setup.machine.axes
    top = tool_carrier(setup) if point is None else setup
    bases = [sorted(group, key=lambda number: number != setup.index) for group in top.bases]
    only = {top.index: top.duty, **{group[0]: _heaviest(axes[group[0]]) for group in bases}}
    only[setup.index] = setup.duty
    setups = [top, *(Setup(setup.machine, number, only[number], only) for number in list(only)[1:])]
    numbers: dict[int, int] = {}
    members, questions, notes = [], [], []
    for each in setups:
        if not each.duty.blocks:
            borne = "this one" if top is setup else "the tool"
            raise LinearGuideError(
                f"The axis of {each.duty.name}, which bears {borne}, has plain guides. Adopt them."
            )
        member = replace(
            member_of(each),
            axes=tuple(numbers.setdefault(number, len(numbers)) for number in each.bodies),
            placing=each.into_frame @ top.duty.travel.frame,
            tool_carriers=each.carriers_of(top.index),
            spread=each.duty.second_moment(progress) if with_inertia else None,
        )
        members.append(member)
        news = (it for it in each.duty.questions if it not in setup.duty.questions)
        questions += [
            Finding(it.code, f"On the axis of {each.duty.name}: {it}", it.parts, it.severity) for it in news
        ]
    for first, *others in bases:
        notes += [
            f"{axes[first].name} and {axes[other].name} bear the tool side by side, but the first is taken "
            "to bear it alone, which overstates the deflection. Give both sides one check."
            for other in others
        ]
    tools = _tools_on(top, setup)
    greatest = max((tool.size for tool in tools), default=math.inf)
    greater = [
        it.name for each in setups for it in each.duty.loads if it.size > greatest and it.origin != TOOL
    ]
    notes += listing("The deflection is that under the tool alone, without these greater forces", greater)
    if force is not None:
        turned = top.direction_of(setup.duty.travel.frame[:3, :3] @ force) if top is not setup else force
        tools = [replace(it, force=turned, spans=()) for it in tools or [_point_on(top.duty)]]
    points = [it if point is None else replace(it, point=point) for it in tools or [_point_on(top.duty)]]
    return ChainSetup(
        AxisChain(tuple(members), tuple(points), not tools),
        setups,
        list(only).index(setup.index),
        questions,
        notes,
    )


def tool_carrier(setup: Setup) -> Setup:
    """Returns the check whose carriage holds the machine's tool: this one, or one of an axis above.

    A tool comes first, then a ToolPoint, then the greatest process force, and else the highest axis.
    """
    axes = setup.machine.axes

    def claim(each: Setup) -> tuple[float, ...]:
        duty, height = each.duty, len(each.axis.below)
        if duty.tools or any(duty.settings.tool_point):
            rank = 2 if duty.tools else 1
            return rank, each is setup, max((it.size for it in duty.tools), default=0), height
        return 0, max((it.size for it in duty.loads), default=0), duty.check is not None, height

    above = (Setup(setup.machine, number, duty) for number in setup.carried for duty in axes[number].duties)
    return max((setup, *above), key=claim)


def other_tools(setup: Setup, top: Setup) -> str:
    """Says which tools load this axis, though they are not on the carriage whose deflection is given."""
    numbers = (number for number in setup.carried if number != top.index)
    names = [duty.name for number in numbers for duty in setup.machine.axes[number].duties if duty.tools]
    return (
        f"This is the deflection of {top.duty.name}, and not of the tools of {named(names)}." if names else ""
    )


def _tools_on(top: Setup, setup: Setup) -> list[Load]:
    """Returns the tools on the top carriage.

    An axis below bears the tools of all the checks of that carriage.
    """
    duties = [top.duty] if top is setup else top.axis.duties
    return [
        tool if duty is top.duty else transformed(tool, top.into_frame @ duty.travel.frame)
        for duty in duties
        for tool in duty.tools
    ]


def process_forces(duty: Duty) -> list[Load]:
    return [load for load in duty.loads if load.size]


def _point_on(duty: Duty) -> Load:
    """Returns a tool without a force, which only marks a point."""
    forces = [] if any(duty.settings.tool_point) else process_forces(duty)
    return Load("Tool", max(forces, key=lambda load: load.size).point if forces else duty.tool_point)


def _heaviest(axis: Axis) -> Duty:
    """Returns the axis's duty with the greatest forces, and among equals that with the most mass."""

    def weight(duty: Duty) -> tuple[float, float]:
        return sum(it.size for it in duty.loads), duty.body.weight.mass + sum(it.mass for it in duty.loads)

    return max(axis.duties, key=weight)
