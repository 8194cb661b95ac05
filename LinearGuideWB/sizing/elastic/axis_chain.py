"""A tool on a carriage with the axes that bear it, and every pose in which they can stand."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, Sequence

import numpy as np

from ...errors import LinearGuideError
from ..loads.duty_cycle import active_sets_of
from ..loads.load_states import Array, shifts_of
from ..problem import BLOCKS, OWN, ZERO, Load, OtherAxis, Problem
from .block_law import Entered, Law, law_of
from .carriage import generalized, homogeneous

MOST_POSES = 20_000
_NO_LOAD = Load("", ZERO)


@dataclass(frozen=True, eq=False)
class Member:
    """Describes one axis under the tool."""

    name: str
    problem: Problem
    entered: Entered = Entered()
    axes: tuple[int, ...] = (0,)  # the chain's numbers for it, and then for each axis that it carries
    # It leads from the tool's carriage frame to its own.
    placing: Array = field(default_factory=lambda: np.eye(4))
    tool_carriers: tuple[int, ...] = ()  # They are given as a load's carriers are.
    # This is the sum of m r rᵀ over the parts, from the points of their loads, or None where it was not asked
    # for.
    spread: Array | None = None

    def laws(self, problem: Problem | None = None) -> list[Law]:
        """Returns the law of each block. It raises where one has none."""
        known: dict[tuple[int, str | None], Law] = {}
        laws = []
        for block in (problem or self.problem).blocks:
            key = id(block.guide), block.options.get("preload")
            if key not in known:
                known[key] = law_of(block, self.entered)
            laws.append(known[key])
        return laws

    @cached_property
    def load_sets(self) -> list[tuple[bool, ...]]:
        """Returns the sets of loads that act together, in the order in which an axis below has them."""
        return active_sets_of(self.problem.moves, self.problem.loads, self.problem.sense)


class Pose(NamedTuple):
    """Describes one way in which the axes stand.

    The first two fields are indexed by the chain's axis numbers.
    """

    ends: tuple[int, ...] | None  # 0 at the start of its travel and 1 at the end; None: all as modelled
    load_sets: tuple[int, ...]
    tool: int  # the one that works


@dataclass(frozen=True, eq=False)
class AxisChain:
    """Holds the tools and the axes that bear them.

    The first member bears the tools, which are in its carriage frame. They work one at a time.
    """

    members: tuple[Member, ...]
    tools: tuple[Load, ...]
    by_process: bool = False  # the process forces deflect it, and the tool is only a point

    @property
    def has_force(self) -> bool:
        if not self.by_process:
            return any(tool.size for tool in self.tools)
        loads = (it for each in self.members for it in (*each.problem.loads, *_carried_loads(each.problem)))
        return any(any(load.force) or any(load.moment) for load in loads)

    @cached_property
    def poses(self) -> list[Pose]:
        """Returns all poses. Those as modelled come first."""
        sets: dict[int, int] = {}
        travelling = set()
        for member in self.members:
            own, *carried = member.axes
            sets.update(
                {number: len(_load_sets(axis)) for number, axis in zip(carried, member.problem.carried)}
            )
            sets[own] = len(member.load_sets)
            travelling.update([*carried, own] if member.problem.rail_moves else carried)
        numbers = range(len(sets))
        count = (1 + 2 ** len(travelling)) * math.prod(sets.values()) * len(self.tools)
        if count > MOST_POSES:
            raise LinearGuideError(
                f"The stacked axes and their loads make {count:,} poses; the limit is {MOST_POSES:,}."
            )
        corners = itertools.product(*((0, 1) if number in travelling else (0,) for number in numbers))
        return [
            Pose(ends, chosen, tool)
            for ends in (None, *(corners if travelling else ()))
            for chosen in itertools.product(*(range(sets[number]) for number in numbers))
            for tool in range(len(self.tools))
        ]

    @cached_property
    def swept(self) -> slice:
        """Returns the poses that are judged. Where the carriages happen to stand has no say."""
        modelled = sum(pose.ends is None for pose in self.poses)
        return slice(modelled if self.poses[modelled:] else 0, None)

    @cached_property
    def _travels(self) -> dict[int, tuple[str, float, float, float]]:
        """Returns the name, both ends of the travel, and the position of each axis whose position matters.

        As for life, a carried axis may stand anywhere in its stroke.
        """
        found: dict[int, tuple[str, float, float, float]] = {}
        for member in self.members:
            problem, moves = member.problem, member.problem.moves
            if problem.rail_moves:
                ends = min(move.start for move in moves), max(move.start + move.stroke for move in moves)
                found.setdefault(member.axes[0], (member.name, *ends, problem.position))
            for number, axis in zip(member.axes[1:], problem.carried):
                found[number] = axis.name, 0.0, axis.stroke, axis.position
        return dict(sorted(found.items()))

    def positions(self, pose: Pose) -> list[tuple[str, float]]:
        """Returns the position of each axis whose position matters, from the start of its stroke."""
        return [(travel[0], self._position(pose, number)) for number, travel in self._travels.items()]

    def travel(self, number: int) -> Array:
        """Returns how far an axis stands from where it is modelled, in each pose."""
        if number not in self._travels:
            return np.zeros(len(self.poses))
        return np.array([self._position(pose, number) for pose in self.poses]) - self._travels[number][3]

    def _position(self, pose: Pose, number: int) -> float:
        _, start, end, modelled = self._travels[number]
        return modelled if pose.ends is None else end if pose.ends[number] else start


class MemberLoads(NamedTuple):
    """Holds what one member bears, in its carriage frame. Arrays are indexed [variant, pose]."""

    moments: Array  # the sum of m (1, x, y, z)ᵀ (1, x, y, z) over all mass
    weight: Array  # This is the weight's load on each motion.
    process: Array  # This is the process load, without a free force.
    tool: Array  # This is where the tool is.


def member_loads_of(chain: AxisChain, member: Member, variants: Sequence[Problem]) -> MemberLoads:
    """Returns what a member bears in each variant and pose.

    The variants may have other blocks, a shift, other figures for the member's loads, and more loads.
    """
    problem, poses, count = member.problem, chain.poses, max(len(each.loads) for each in variants)
    turn = member.placing[:3, :3]
    carried = _carried_loads(problem)
    tools = [
        Load(it.name, tuple(turn @ it.point + member.placing[:3, 3]), carriers=member.tool_carriers)
        for it in chain.tools
    ]
    others = [*carried, *tools]
    rows = [(*each.loads, *[_NO_LOAD] * (count - len(each.loads)), *others) for each in variants]
    loads = list({id(load): load for row in rows for load in row}.values())
    numbers = {id(load): number for number, load in enumerate(loads)}
    used = np.array([[numbers[id(load)] for load in row] for row in rows])
    table = np.array([(it.mass, *it.point, *it.force, *it.moment) for it in loads], dtype=float)[used]
    acts = np.array(
        [[*_acting(member, pose, count, carried), *np.eye(len(tools))[pose.tool]] for pose in poses],
        dtype=float,
    )

    own = np.outer(chain.travel(member.axes[0]), (problem.sense if problem.rail_moves else 0, 0.0, 0.0))
    travels = [np.outer(chain.travel(n), axis.direction) for n, axis in zip(member.axes[1:], problem.carried)]
    offsets = {it: own + sum(travels[axis] for axis in it) for it in {load.carriers for load in loads}}
    points = np.swapaxes(np.array([offsets[load.carriers] for load in loads])[used], 1, 2)
    for axis, shifts in shifts_of(variants):
        table[..., 1:4] += shifts[:, None] * np.array([load.rides_on(axis) for load in loads])[used, None]
    points += table[:, None, :, 1:4]
    places = homogeneous(points)
    moments = np.swapaxes(places * (table[:, None, :, 0] * acts)[..., None], -1, -2) @ places
    if member.spread is not None:
        moments[..., 1:, 1:] += member.spread + _guides_spread(variants)[:, None]

    gravity = np.array([each.gravity for each in variants])[:, None] / 1000
    weight = generalized(moments[..., 0, :1] * gravity, np.cross(moments[..., 0, 1:], gravity), problem.drive)
    if not chain.by_process:
        table[..., 4:] = 0.0
        table[:, -len(tools) :, 4:7] = [turn @ tool.force for tool in chain.tools]
    forces = table[..., 4:7]
    moment = np.cross(points, acts[..., None] * forces[:, None]).sum(axis=2) + acts @ table[..., 7:]
    tool = points[:, range(len(poses)), [pose.tool - len(tools) for pose in poses]]
    return MemberLoads(moments, weight, generalized(acts @ forces, moment, problem.drive), tool)


def _load_sets(axis: OtherAxis) -> list[tuple[Load, ...]]:
    return [loads for duty in axis.duties for loads in duty.load_sets]


def _carried_loads(problem: Problem) -> list[Load]:
    return [load for axis in problem.carried for load in axis.loads]


def _acting(member: Member, pose: Pose, count: int, others: Sequence[Load]) -> list[bool]:
    """Tells for each load whether it acts. Those that a variant adds always do."""
    own, *carried = (pose.load_sets[number] for number in member.axes)
    riding = {id(it) for axis, each in zip(member.problem.carried, carried) for it in _load_sets(axis)[each]}
    added = [True] * (count - len(member.problem.loads))
    return [*member.load_sets[own], *added, *(id(load) in riding for load in others)]


def _guides_spread(variants: Sequence[Problem]) -> Array:
    """Returns how the guide's own mass is spread.

    The guide's own blocks or rails count as full boxes, which change with the model.
    """

    def box(load: Load) -> tuple[float, ...]:
        assert load.guide
        block, rail = load.guide.block, load.guide.rail
        if load.origin == BLOCKS:
            return (load.mass, block.length, block.width, block.height - block.clearance, *load.up)
        return (load.mass, load.mass / rail.mass_per_metre * 1000, rail.width, rail.height, *load.up)

    own = [index for index, load in enumerate(variants[0].loads) if load.guide_of == OWN]
    if not own:
        return np.zeros((len(variants), 3, 3))
    rows = np.array([[box(each.loads[index]) for index in own] for each in variants])
    along, up = np.broadcast_to((1.0, 0.0, 0.0), rows[..., 4:].shape), rows[..., 4:]
    edges = np.stack([along, np.cross(up, along), up], axis=2) * rows[..., 1:4, None]
    return np.einsum("vl,vlei,vlej->vij", rows[..., 0] / 12, edges, edges)
