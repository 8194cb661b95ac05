"""Parts a machine into what travels on a carriage and what stands, where it is held least."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Callable, Iterable, Sequence

import numpy as np

from ...assembly.instance import Instance
from ...assembly.tree.roles import Role
from ...document.check_fields import BLOCKS, RAILS
from ...findings import NOTHING_RIDES, TRAVELLING_SIDE, Finding, naming
from ..contact.flow import reached, source_side, steps_to
from ..contact.parts import CLOSE, PlacedPart, gaps_to
from ..graph import (
    FIRM,
    LONG,
    MOST_IF_MEANT,
    MOUNTED,
    TOUCH,
    are_parallel,
    hold_if_meant,
    is_drive,
    length_along,
)
from . import sides
from .guide_contacts import YIELDING, GuideContacts
from .measured_guides import MeasuredBlock, bodies_in

_IN_CONTAINER, _IN_FOLDER = 5.0, 0.01
_FAR = 100.0  # mm from the carriage, for a part that touches nothing
TORN_STANDING = "torn-standing"
_CLEAR_OF_THE_ENDS = 0.05  # This is a share of a long part's length.
_FLUSH = 0.01  # This is the hold of a wall that a part only slides along.
_SURE = 2.0  # This is how much more firmly its own side holds a part.


@dataclass
class Proposal:
    moving: list[PlacedPart]  # They leave out the blocks, and include the rails where those travel.
    rail_moves: bool = False
    unsure: list[PlacedPart] = field(default_factory=list)  # They may be on either side.
    doubts: list[Finding] = field(default_factory=list)
    missing: list[Instance] = field(default_factory=list)  # broken links among the moving parts
    is_side_open: bool = False  # nothing tells for sure whether the rails or the blocks travel
    arms: list[PlacedPart] = field(default_factory=list)  # those of a delta that start at this carriage
    effector: list[PlacedPart] = field(default_factory=list)  # what the arms of all carriages bear

    @property
    def member(self) -> str:
        return RAILS if self.rail_moves else BLOCKS

    @property
    def guessed_member(self) -> str:
        """It is empty where it is known which side travels."""
        return self.member if self.is_side_open else ""

    def settle_side(self) -> None:
        self.is_side_open = False
        self.doubts = [doubt for doubt in self.doubts if doubt.code != TRAVELLING_SIDE]


class Parting:
    """Divides the parts between the blocks and the rails.

    `near` goes with the blocks and `far` with the rails, whichever of them travels.
    """

    def __init__(self, contacts: GuideContacts, blocks: Sequence[MeasuredBlock]) -> None:
        self._contacts, self._blocks, self._along = contacts, blocks, blocks[0].along
        self._sources = set(bodies_in(blocks))
        self._sinks = {body for block in blocks for body in contacts.tracks[block]}
        self._has_hidden_guides = all(block.bodies[0].instance.hidden for block in blocks)
        self._connections: dict[PlacedPart, dict[PlacedPart, float]] = {}
        self._lengths: dict[PlacedPart, float] = {}
        lengths = [block.rail.length for block in blocks if block.rail]
        self._long = LONG * max(lengths, default=6 * blocks[0].length)
        self._walls: set[PlacedPart] = set()
        self._wall_hold: Callable[[float], float] = float
        first = self._cut_along_walls()
        self.whole = reached([*self._sources, *self._sinks], self.connections)
        self.near = source_side(self.connections, self._sources, self._sinks, self._pulls(first))
        self.far = self.whole - self.near

    def connections(self, body: PlacedPart) -> dict[PlacedPart, float]:
        if body not in self._connections:
            across = self._sinks if body in self._sources else self._sources if body in self._sinks else ()
            contacts = self._contacts.of(body, self._along).items()
            self._connections[body] = {
                other: self._as_meant(body, other, hold)
                for other, hold in contacts
                if other not in across and self._counts(other)
            }
        return self._connections[body]

    def _as_meant(self, body: PlacedPart, other: PlacedPart, hold: float) -> float:
        """Two short parts that nearly fit are meant to. At a long part, that may be a running clearance."""
        contact = body.contacts.get(other)
        if YIELDING < hold < MOUNTED and (self._may_pass(body, other) or self._may_pass(other, body)):
            return self._wall_hold(hold)
        if contact is None or hold <= YIELDING or hold >= MOST_IF_MEANT or self._slides(body, other):
            return hold
        if body in self._contacts.guide_of or other in self._contacts.guide_of:
            return hold
        return max(hold, hold_if_meant(contact))

    def _cut_along_walls(self) -> set[PlacedPart]:
        """Returns what contact alone puts with the blocks.

        A gantry that lies flush with a panel touches it over more area than its joints have, and yet slides.
        So walls count for less where the cut goes through firm parts, and for nothing if that unites lifts.
        """
        near = source_side(self.connections, self._sources, self._sinks, {})
        if self._parts_short_ones(near, FIRM):
            near = self._cut_with(self._walls_around(near), _bolted_or_flush)
        if self._is_in_pieces(self._sources, near) and self._parts_short_ones(near, TOUCH):
            before = self._walls, self._wall_hold
            near = self._cut_with(self._walls_around(near), lambda hold: _FLUSH)
            if self._is_in_pieces(self._sources, near):
                near = self._cut_with(*before)
        return near

    def _cut_with(self, walls: set[PlacedPart], wall_hold: Callable[[float], float]) -> set[PlacedPart]:
        self._walls, self._wall_hold, self._connections = walls, wall_hold, {}
        return source_side(self.connections, self._sources, self._sinks, {})

    def _parts_short_ones(self, near: set[PlacedPart], least: float) -> bool:
        """Tells whether the cut goes between two short parts that hold each other so firmly."""
        short = (body for body in near if self._length(body) < self._long)
        held = (other for body in short for other, hold in self.connections(body).items() if hold >= least)
        return any(other not in near and self._length(other) < self._long for other in held)

    def _is_in_pieces(self, guides: set[PlacedPart], parts: set[PlacedPart]) -> bool:
        first = self._contacts.scene.in_order(guides)[:1]
        return not guides <= reached(first, lambda part: parts.intersection(self.connections(part)))

    def _walls_around(self, near: set[PlacedPart]) -> set[PlacedPart]:
        """Returns the long parts on the rails' side, such as panels, other than the rails' own beds."""
        beds = {
            it for block in self._blocks if block.rail for it in self._contacts.graph.mounts_of(block.rail)
        }
        others = reached(self._sinks, self.connections).difference(near, beds, self._contacts.guide_of)
        return {body for body in others if self._length(body) >= self._long}

    def _may_pass(self, body: PlacedPart, wall: PlacedPart) -> bool:
        """Tells whether a short part lies beside a wall, clear of its ends, and no joint ties it there."""
        if wall not in self._walls or self._length(body) >= self._long:
            return False
        reach = abs((body.center - wall.center) @ self._along) + self._length(body) / 2
        is_beside = reach < (0.5 - _CLEAR_OF_THE_ENDS) * self._length(wall)
        return bool(is_beside) and wall not in self._contacts.graph.far_connections(body)

    def held_with(
        self, starts: Iterable[PlacedPart], side: set[PlacedPart], least: float = TOUCH
    ) -> set[PlacedPart]:
        """The way does not lead through a guide that slides along, nor through a screw or a belt."""

        def step(body: PlacedPart) -> list[PlacedPart]:
            return [
                other
                for other, hold in self.connections(body).items()
                if other in side and (hold >= FIRM or (hold >= least and not self._slides(body, other)))
            ]

        return reached(starts, step)

    @cached_property
    def evidence(self) -> dict[str, float]:
        """The score of each kind of evidence on which side travels."""
        near, far = self._side(self._sources, self.near), self._side(self._sinks, self.far)
        return sides.evidence_on(self._contacts, self._blocks, near, far, self._long)

    @property
    def rails_move(self) -> bool:
        """A rail that is not known cannot be weighed, so it travels only where that is sure."""
        is_known = all(block.rail for block in self._blocks) or not sides.is_open(self.evidence)
        return is_known and sides.rails_move(self.evidence)

    def proposal(self, rail_moves: bool | None = None) -> Proposal:
        scene, doubts = self._contacts.scene, []
        is_open = rail_moves is None and sides.is_open(self.evidence)
        rail_moves = self.rails_move if rail_moves is None else rail_moves
        if is_open:
            travels = "rails" if rail_moves else "blocks"
            text = f"The model does not tell which side travels. The {travels} are taken to."
            doubts.append(Finding(TRAVELLING_SIDE, text))
        moving = set(self.far if rail_moves else self.near)
        if rail_moves:
            moving = {body for body in moving if not self._runs_with_the_blocks(body)}
        fellows = self._fellows(moving)
        moving -= fellows
        torn = self._torn()
        loose, left = self._floating(moving)
        moving |= loose
        loose |= self._unattached(moving)
        hidden = self._hidden_on(moving)
        leaning = set() if rail_moves else self._leaning(moving) - torn
        for code, heading, bodies in (
            ("torn-moving", "Taken as moving, though they also touch what stands", torn & moving),
            (TORN_STANDING, "Taken as standing, though they also touch what moves", torn - moving),
            ("loose", "Taken as moving, though they touch nothing", loose),
            ("leaning", "Taken as moving, though they are long and only just touch the carriage", leaning),
            ("left", "Left out, as they touch nothing", left),
            ("hidden", "Left out, as they are hidden", hidden),
            ("fellows", "These blocks carry the same parts, and belong in the same check", fellows),
        ):
            doubts += naming(code, heading, scene.outermost(bodies))
        parts = scene.in_order(moving - self._sources)
        if not [body for body in parts if body not in self._sinks]:
            doubts.append(
                Finding(NOTHING_RIDES, "Nothing is found to ride on this guide; pick its moving parts.")
            )
        missing = scene.faults_among({body.instance.key for body in moving})
        unsure = scene.in_order(torn | loose | leaning | left | hidden)
        return Proposal(parts, rail_moves, unsure, doubts, missing, is_open)

    def _counts(self, body: PlacedPart) -> bool:
        """A hidden part is mostly a spare or an old version."""
        return self._has_hidden_guides or not body.instance.hidden or body in self._contacts.guide_of

    def _length(self, body: PlacedPart) -> float:
        if body not in self._lengths:
            self._lengths[body] = length_along(body, self._along)
        return self._lengths[body]

    def _is_drive(self, body: PlacedPart) -> bool:
        return is_drive(body, self._along, self._long)

    def _slides(self, first: PlacedPart, second: PlacedPart) -> bool:
        guides = (self._contacts.guide_of.get(body) for body in (first, second))
        is_guided = all(guide is not None and are_parallel(guide.along, self._along) for guide in guides)
        return is_guided or max(self._length(first), self._length(second)) >= self._long

    def _side(self, guides: set[PlacedPart], parts: set[PlacedPart]) -> sides.Side:
        parts = {part for part in parts if not self._contacts.is_flexible(part)}

        def step(part: PlacedPart) -> list[PlacedPart]:
            contacts = self._contacts.of(part, self._along).items()
            own = (other for other, hold in contacts if other in parts and hold >= FIRM)
            return [other for other in own if not self._contacts.slides_on(part, other)]

        return sides.Side(parts, steps_to(guides, step), self._is_in_pieces(guides, parts))

    def _pulls(self, near: set[PlacedPart]) -> dict[PlacedPart, float]:
        """Adds what contact does not tell: a long part stands, and a container's parts go together."""
        pulls = self._container_pulls(near)
        for body in (*near, *(body for body, pull in pulls.items() if pull > 0)):
            touches_far = any(
                other not in near and hold >= TOUCH for other, hold in self.connections(body).items()
            )
            is_long = self._length(body) >= self._long
            if self._is_drive(body) or (is_long and (touches_far or self._contacts.is_flexible(body))):
                pulls[body] = -self._length(body)
        self.whole |= reached(pulls, self.connections)
        return pulls

    def _container_pulls(self, near: set[PlacedPart]) -> dict[PlacedPart, float]:
        """A container speaks only for the parts that contact leaves open, and only if it is of one side."""
        scene = self._contacts.scene
        sure_near, sure_far = (
            self._settled(self._sources, near),
            self._settled(self._sinks, self.whole - near),
        )
        sure = sure_near | sure_far
        is_near: dict[Instance, set[bool]] = {}
        for body in sure:
            for above in body.instance.upward()[1:]:
                is_near.setdefault(above, set()).add(body in sure_near)
        # A sub-assembly of rails often has their blocks and the nut too, and stands all the same.
        mounts = [part for block in self._blocks for part in self._contacts.graph.mounts_of(block)]
        railed = _containers_of(self._sinks)
        stands = railed - _containers_of(mounts) if mounts else set()
        is_near.update((holder, {False}) for holder in stands)
        is_anchored = bool(sure_far - self._sinks)
        silent = self._serving_others(near) | (set() if is_anchored else railed - stands)
        if not self._sinks:  # nothing is known to stand, so a container that has everything tells nothing
            silent |= {above for above in is_near if above.parent is None and scene.is_all_in(above)}
        pulls = {}
        for body in filter(self._counts, scene.held_by(is_near)):
            holder = next(above for above in body.instance.upward() if above in is_near)
            if body in sure or holder in silent or len(is_near[holder]) > 1:
                continue
            if body in self.whole or not holder.is_folder:
                is_loose = holder.is_folder or bool(holder.item.get("ElementCount"))
                pull = _IN_FOLDER if is_loose else _IN_CONTAINER
                pulls[body] = pull if True in is_near[holder] else -pull
        free = {body for body, pull in pulls.items() if pull > 0} - self.whole
        while free:  # what hangs together comes along only as a whole
            cluster = reached([free.pop()], self.connections)
            free -= cluster
            if any(pulls.get(body, 0.0) <= 0 for body in cluster):
                pulls = {body: pull for body, pull in pulls.items() if body not in cluster}
        return pulls

    def _settled(self, guides: set[PlacedPart], side: set[PlacedPart]) -> set[PlacedPart]:
        """Returns what these guides hold firmly, and the short parts that touch only this side."""
        firm = self.held_with(guides, side, FIRM)

        def touched(body: PlacedPart) -> list[PlacedPart]:
            connections = self.connections(body).items()
            return [
                other
                for other, hold in connections
                if hold >= TOUCH and (other in firm or not self._is_drive(other))
            ]

        resting = {other for body in firm for other in touched(body) if other in side} - firm
        short = (body for body in resting if self._length(body) < self._long)
        return firm | {body for body in short if side.issuperset(touched(body))}

    def _serving_others(self, near: set[PlacedPart]) -> set[Instance]:
        """Returns the containers, such as "Fasteners", with parts of a carriage beside this one."""
        found: set[Instance] = set()
        riding = self.held_with(self._sources, near)
        for block in self._contacts.blocks:
            if riding.isdisjoint((*block.bodies, *self._contacts.tracks[block])):
                whole_axis = _containers_of(self._contacts.tracks[block])
                found |= _containers_of((*block.bodies, *self._contacts.on_block(block))) - whole_axis
        return found

    def _runs_with_the_blocks(self, body: PlacedPart) -> bool:
        """A screw is cut off with the rails, but its bearings may be beside the blocks."""
        if body in self._contacts.guide_of or not self._is_drive(body):
            return False
        connections = self.connections(body).items()
        return sum(hold if other in self.near else -hold for other, hold in connections) > 0

    def _unattached(self, moving: set[PlacedPart]) -> set[PlacedPart]:
        """Returns those that only a container puts there."""
        guides = moving & (self._sources | self._sinks)
        attached = reached(guides, lambda body: moving.intersection(self.connections(body)))
        return moving - attached

    def _fellows(self, moving: set[PlacedPart]) -> set[PlacedPart]:
        """Returns the blocks of a parallel guide whose rails stay, as on the other side of a gantry."""
        others = (block for block in self._contacts.blocks if block not in self._blocks and block.rail)
        return {
            body
            for block in others
            if block.rail and block.bodies[0] in moving and block.rail.bodies[0] not in moving
            if are_parallel(block.along, self._along) and block.bodies[0] in self.near
            for body in block.bodies
        }

    def _torn(self) -> set[PlacedPart]:
        """Returns the parts that the other side holds nearly as firmly as their own, other than drives."""
        border = {
            end
            for body in self.near
            for other, hold in self.connections(body).items()
            if other not in self.near and hold >= TOUCH
            for end in (body, other)
        }
        found = set()
        for body in border - self._contacts.guide_of.keys():
            own_area = other_area = 0.0
            for other, hold in self.connections(body).items():
                if (other in self.near) == (body in self.near):
                    own_area += hold
                elif not self._is_drive(other):
                    other_area += hold
            if own_area < _SURE * other_area and not self._is_drive(body):
                found.add(body)
        return found

    def _leaning(self, moving: set[PlacedPart]) -> set[PlacedPart]:
        long = {body for body in moving - self._contacts.guide_of.keys() if self._length(body) >= self._long}
        return long - self.held_with(self._sources, moving, FIRM) if long else set()

    def _floating(self, moving: set[PlacedPart]) -> tuple[set[PlacedPart], set[PlacedPart]]:
        """Returns the free parts that are nearest to the carriage, and those that are not far off."""
        scene, standing = self._contacts.scene, self.whole - moving
        hull = np.array([body.reach for body in moving] or [self._blocks[0].bodies[0].reach])
        around = scene.near([*hull[:, :3].min(axis=0), *hull[:, 3:].max(axis=0)], _FAR)
        free = {body for body in around if body not in self.whole and self._counts(body)}
        close, left = set(), set()
        lot_of = self._lots() if free else {}
        while free:
            start = scene.in_order(free)[:1]
            cluster = reached(start, lambda body: [*self.connections(body), *lot_of[body]])
            free -= cluster
            is_machine = any(isinstance(self._contacts.guide_of.get(body), MeasuredBlock) for body in cluster)
            places = [float(body.center @ self._along) for body in cluster]
            is_long = max(max(places) - min(places), *map(self._length, cluster)) >= self._long
            if is_machine or (is_long and not self._is_table(cluster, moving)):
                continue
            ours, theirs = (self._gap(cluster, side) for side in (moving, standing))
            if ours <= min(theirs, CLOSE):
                close |= cluster
            elif ours <= min(theirs, _FAR):
                left |= cluster
        return close, left

    def _is_table(self, cluster: set[PlacedPart], moving: set[PlacedPart]) -> bool:
        """It lies flat over a plate of the carriage, as a bed does whose springs are not drawn."""
        largest, block = max(cluster, key=lambda body: body.bulk), self._blocks[0]
        low, high = largest.limits_in(block.inverse).reshape(2, 3)
        plates = (it.limits_in(block.inverse).reshape(2, 3) for it in moving - self._contacts.guide_of.keys())
        middle, is_flat = (low + high)[:2] / 2, np.ptp((low, high), axis=0).argmin() == 2
        is_over = any((start[:2] < middle).all() and (middle < end[:2]).all() for start, end in plates)
        return bool(is_flat and is_over and low[2] > 0 and not self._is_drive(largest))

    def _lots(self) -> dict[PlacedPart, list[PlacedPart]]:
        """Links each free part to the first of its container or array, and that one to all the others."""
        scene = self._contacts.scene
        adrift = [body for body in scene.bodies if body not in self.whole and self._counts(body)]
        tops = set(scene.outermost(adrift))
        lots: dict[Instance, list[PlacedPart]] = {}
        for body in adrift:
            top = next(filter(tops.__contains__, body.instance.upward()))
            is_element = top.parent is not None and top.parent.item.get("ElementCount")
            lots.setdefault(top.parent if top.parent and is_element else top, []).append(body)
        return {body: lot if body is lot[0] else lot[:1] for lot in lots.values() for body in lot}

    def _gap(self, cluster: set[PlacedPart], side: set[PlacedPart]) -> float:
        return min(
            (
                max(float(gaps_to(other.form.skin, body.limits_in(other.inverse)).min()), 0.0)
                for body in cluster
                for other in self._contacts.scene.near(body.reach, _FAR)
                if other in side
            ),
            default=np.inf,
        )

    def _hidden_on(self, moving: set[PlacedPart]) -> set[PlacedPart]:
        def hidden_at(body: PlacedPart) -> list[PlacedPart]:
            contacts = self._contacts.of(body, self._along).items()
            return [other for other, hold in contacts if hold >= TOUCH and not self._counts(other)]

        found = reached(moving, hidden_at) - moving
        return {
            body for body in found if body.instance.item.role is not Role.GUIDE and not self._is_drive(body)
        }


def _bolted_or_flush(hold: float) -> float:
    """Returns the hold of a wall on a part beside it. The area says little, as the part may slide there."""
    return FIRM * (1 + math.log10(hold / FIRM)) if hold > FIRM else hold


def _containers_of(parts: Iterable[PlacedPart]) -> set[Instance]:
    return {above for part in parts for above in part.instance.upward()[1:]}
