"""One stack of axes, weighed, and put together with the inputs of its checks."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, Mapping, NamedTuple, Sequence

import FreeCAD
import numpy as np

from ..assembly.instance import Instance
from ..assembly.mass.weighed import summarize
from ..assembly.picks import Pick
from ..assembly.tree.roles import Role
from ..document.check_fields import CheckInputs
from ..document.frames import as_tuple
from ..document.guides import adoption
from ..document.move_fields import move_from
from ..errors import LinearGuideError
from ..findings import INCOMPLETE, Finding
from ..observer.memory import Source
from ..progress import Progress
from ..sizing.loads.samples import Array
from ..sizing.problem import ZERO, Load, Move, StaticCase
from . import tree
from .bodies import Bodies
from .carriages import Carriages
from .checks.drive_line import drive_places, with_drive_line
from .checks.duties import duty_of, spread_of, weighed_for, with_tool
from .checks.inputs import Child, Inputs
from .checks.motions import has_no_stroke
from .checks.tools import STANDING_TOOL, carrier_of, place_of
from .contact.forms import as_array
from .contact.parts import TOUCHING
from .delta.duties import as_tower, with_other_towers
from .guides.layout import Layout, read_layout
from .guides.places import Showing
from .inventory import Inventory
from .model import Axis, Duty, Machine, Motion, Travel
from .tree import Node

_LEAST_STROKE = 1.0  # mm


class _Tool(NamedTuple):
    owners: set[FreeCAD.DocumentObject]  # the checks that list it
    load: Child
    placing: Array


class Stack:
    """Holds all that does not change with the figures of the checks."""

    def __init__(
        self,
        nodes: Sequence[Node],
        carriages: Carriages,
        inventory: Inventory,
        pieces: Sequence[Pick],
        progress: Progress | None,
    ) -> None:
        self._nodes, self._parts = nodes, inventory.parts
        self._lifts: dict[Node, tuple[FreeCAD.Vector, FreeCAD.Vector]] = {}
        for node in nodes:
            base = self._lifts[node.below[0]][1] if node.below else FreeCAD.Vector()
            lift = _lift_of(node, carriages)
            self._lifts[node] = (base - lift,) * 2 if node.carriage.rail_moves else (base, base + lift)
        self._bodies = bodies = Bodies(nodes, self._lifts, inventory.scene, pieces, progress)
        showings = {showing: node for node in nodes for showing in node.carriage.showings}
        self.weighed = {
            it: weighed_for(
                it,
                node,
                bodies,
                inventory.parts,
                carriages.mounting(node.carriage, node.riders),
                self._lifts[node],
            )
            for it, node in showings.items()
        }
        self._layouts = {node: _layout_of(node) for node in nodes if node.below or node.carries}
        layouts = (showing.picks.guides.layout for showing in showings)
        self.has_no_stroke = any(map(has_no_stroke, filter(None, layouts)))
        self.own_sources: set[Source] = bodies.sources.union(
            *(it.sources for it in self._layouts.values() if it)
        )
        picks = [showing.picks for showing in showings]
        self._sources = self.own_sources.union(
            *(it.guides.sources for it in picks),
            *(each.sources for it in picks for each in (it.moving, *it.payloads)),
        )

    def machine(
        self,
        inputs: Mapping[FreeCAD.DocumentObject, Inputs],
        deleted: Mapping[Showing, Sequence[Finding]],
        why_unread: Callable[[FreeCAD.DocumentObject, str], list[Finding]],
        doc: FreeCAD.Document,
        extent: float,
        spare_loads: Sequence[Load | StaticCase | Move],
        _: set[Source],
    ) -> Machine:
        """Builds the machine from the checks' inputs.

        `extent` is the size of the whole document, which bounds a stroke that is not known.
        """

        def name_of(node: Node) -> str:
            showings = node.carriage.showings
            return inputs[showings[0].picks.check].name if showings else node.carriage.name

        causes: dict[FreeCAD.DocumentObject, Sequence[Finding]] = {}
        found, numbers = [], {node: number for number, node in enumerate(self._nodes)}
        tools, tool_faults = self._tools(inputs)
        for node in self._nodes:
            carriage, duties, unread = node.carriage, [], []
            paths = {
                key: part.path for it in carriage.showings for key, part in it.parts.items() if node.conflicts
            }
            findings = list(tree.findings_on(node, name_of, paths.__getitem__))
            for showing in carriage.showings:
                check = showing.picks.check
                try:
                    duty = with_drive_line(
                        duty_of(showing, inputs[check], self.weighed[showing], extent), check
                    )
                except LinearGuideError as error:
                    causes[check] = why_unread(check, str(error))
                    unread.append((inputs[check].name, causes[check]))
                    continue
                questions, more = [*deleted[showing], *duty.questions], [*duty.findings, *findings]
                questions += tool_faults[showing]
                duty = replace(duty, other_side=node.other_side)
                duties.append(
                    replace(duty, questions=questions, findings=more, is_foreign=check.Document is not doc)
                )
            duties = duties or [self._assumed_duty(node, name_of(node))]
            for owners, tool, placing in tools.get(node, {}).values():
                # The tool of a check below is there in every duty of this axis.
                is_own = owners <= {showing.picks.check for showing in carriage.showings}
                duties = [
                    with_tool(it, tool, placing) if not is_own or it.check in owners else it for it in duties
                ]
            duties = [self._on_delta(duty, node) for duty in duties]
            below, fellows = (tuple(numbers[it] for it in each) for each in (node.below, node.fellows))
            guides, body = [*carriage.blocks, *carriage.rails], self._bodies.of_axis[node].body
            travel = _over_all([duty.travel for duty in duties])
            found.append(
                Axis(
                    name_of(node),
                    travel,
                    carriage.rail_moves,
                    guides,
                    body,
                    tuple(duties),
                    below,
                    fellows,
                    unread,
                )
            )
        axes = dict(zip(self._nodes, found))
        found = [
            with_other_towers(node, axes, self._parts) if node.delta else axis for node, axis in axes.items()
        ]
        sources = self._sources.union(*(inputs[showing.picks.check].sources for showing in self.weighed))
        placed = (
            it for showing in self.weighed for it in inputs[showing.picks.check].loads if it.settings.at
        )
        sources = sources.union(*(place_of(tool).sources for tool in placed))
        for check in (showing.picks.check for showing in self.weighed):
            sources = sources.union(*(it.sources for it in drive_places(check, inputs[check].settings)))
        return Machine(tuple(found), spare_loads, frozenset(sources), causes)

    def _on_delta(self, duty: Duty, node: Node) -> Duty:
        for showing in node.carriage.showings:
            effector = self._bodies.of_check[showing].effector
            if node.delta and effector and showing.picks.check is duty.check:
                lift = as_tuple(self._lifts[node][1])
                return as_tower(duty, node.delta, effector, lift, self.weighed[showing].top)
        return duty

    def _is_on_effector(self, part: Instance, showing: Showing) -> bool:
        """Tells whether the part is on the effector.

        The check of another tower may be the only one that picks it.
        """
        weighed = self._bodies.of_check[showing]
        return weighed.effector is not None and any(part in it.members for it in weighed.parts)

    def _tools(
        self, inputs: Mapping[FreeCAD.DocumentObject, Inputs]
    ) -> tuple[dict[Node, dict[FreeCAD.DocumentObject, _Tool]], dict[Showing, list[Finding]]]:
        """Returns the tools by the axis whose body each is on, and what is wrong with each check's tools."""
        found: dict[Node, dict[FreeCAD.DocumentObject, _Tool]] = {}
        faults: dict[Showing, list[Finding]] = {}
        for node in self._nodes:
            for showing in node.carriage.showings:
                check, wrong = showing.picks.check, faults.setdefault(showing, [])
                for tool in (load for load in inputs[check].loads if load.settings.at):
                    place = place_of(tool)
                    if place.part is None:
                        text = f"{tool.name} is at a vertex, edge or face that is gone. Pick where it is."
                        wrong.append(Finding("lost-tool", text, (), INCOMPLETE))
                        continue
                    carrier = carrier_of(place, node, showing.is_linked)
                    if carrier is None and not (
                        showing.is_linked or self._is_on_effector(place.part, showing)
                    ):
                        text = (
                            f"{tool.name} is on {place.part.path}, which stands still while this axis moves. "
                            "Pick a point on a moving part, or add that part to them."
                        )
                        wrong.append(Finding(STANDING_TOOL, text, [place.part], INCOMPLETE))
                    carrier, placing = carrier or node, as_array(showing.shift)
                    placing[:3, 3] += as_tuple(self._lifts[carrier][1])
                    found.setdefault(carrier, {}).setdefault(
                        tool.obj, _Tool(set(), tool, placing)
                    ).owners.add(check)
        return found, faults

    def _assumed_duty(self, node: Node, name: str) -> Duty:
        """Returns the duty of an axis without a check.

        It goes over its whole stroke as a new check would, but has no ramp yet.
        """
        carriage, layout, settings = node.carriage, self._layouts.get(node), CheckInputs.settings(None)
        frame, (behind, ahead) = carriage.frame, carriage.room
        if layout is not None:
            frame, (behind, ahead) = layout.frame, layout.free_travel()
        if layout is not None and layout.axis is not None:
            behind, ahead = layout.position, layout.axis.Stroke.Value - layout.position
        placed = as_array(frame)
        placed[:3, 3] += as_tuple(self._lifts[node][0])
        travel = Travel(placed, max(behind + ahead, _LEAST_STROKE), behind, -1 if carriage.rail_moves else 1)
        loads = [self._bodies.of_axis[each] for each in (node, *self._bodies.above(node))]
        return Duty(
            name,
            None,
            settings,
            layout,
            travel,
            layout.supports() if layout else (),
            [Motion(move_from(name, settings, travel.stroke), True)],
            (),
            (),
            ZERO,
            settings.gravity,
            loads[0].body,
            summarize(()),
            (),
            spread_of(loads, (), frame, carriage.guides),
        )


def _layout_of(node: Node) -> Layout | None:
    """Returns the layout of an axis without a check, if its guides are ours and stand true."""
    carriage = node.carriage
    if carriage.showings or carriage.blocks[0].item.role is not Role.GUIDE:
        return None
    picks = [guide.pick for guide in (*carriage.blocks, *carriage.rails)]
    try:
        return read_layout(picks[0][0].Document, picks)
    except LinearGuideError:
        return None


def _lift_of(node: Node, carriages: Carriages) -> FreeCAD.Vector:
    """Returns how far the user has yet to move what is bolted to adopted blocks.

    That is due after a change to a model of another height.
    """
    blocks = node.carriage.blocks
    lifts = [adoption.top_above_solid(block) for block in blocks if block.item.role is Role.GUIDE]
    lift = sum(lifts, FreeCAD.Vector()) * (1 / len(blocks))
    return FreeCAD.Vector() if lift.Length and carriages.mounts_of(blocks, TOUCHING) else lift


def _over_all(travels: Sequence[Travel]) -> Travel:
    """Returns the travel that covers all of these.

    Checks of blocks without an axis may count from other places, and in the other direction.
    """
    first = travels[0]
    rooms = [
        (it.position, it.stroke - it.position)[:: int(np.sign(it.direction @ first.direction))]
        for it in travels
    ]
    behind, ahead = map(max, zip(*rooms))
    return replace(first, stroke=behind + ahead, position=behind) if travels[1:] else first
