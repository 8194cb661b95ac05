"""Parts a machine into what travels on a carriage and what stands, where it is held least."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Iterable, Sequence

import numpy as np

from ...assembly.instance import Instance
from ...assembly.roles import Role
from ...findings import NOTHING_RIDES, Finding, naming
from ..contact.flow import reached, source_side
from ..contact.parts import CLOSE, PlacedPart, gaps_to
from ..graph import FIRM, LONG, TOUCH, are_parallel, is_drive, length_along
from .holds import Holds
from .seen import SeenBlock, bodies_in

_IN_CONTAINER, _IN_FOLDER = 5.0, 0.01
_FAR = 100.0  # mm from the carriage, for a part that touches nothing
TORN_STANDING = "torn-standing"
_SURE = 2.0  # how much more firmly its own side holds a part


@dataclass
class Proposal:
    moving: list[PlacedPart]  # without the blocks, and with the rails where those travel
    rail_moves: bool = False
    unsure: list[PlacedPart] = field(default_factory=list)  # on either side
    doubts: list[Finding] = field(default_factory=list)
    missing: list[Instance] = field(default_factory=list)  # broken links among the moving parts


class Parting:
    """`near` goes with the blocks and `far` with the rails, whichever of them travels."""

    def __init__(self, holds: Holds, blocks: Sequence[SeenBlock]) -> None:
        self._holds, self._blocks, self._along = holds, blocks, blocks[0].along
        self._sources = set(bodies_in(blocks))
        self._sinks = {body for block in blocks for body in holds.tracks[block]}
        self._has_hidden_guides = all(block.bodies[0].instance.hidden for block in blocks)
        self._ties: dict[PlacedPart, dict[PlacedPart, float]] = {}
        lengths = [block.rail.length for block in blocks if block.rail]
        self._long = LONG * max(lengths, default=6 * blocks[0].length)
        first = source_side(self.ties, self._sources, self._sinks, {})
        self.whole = reached([*self._sources, *self._sinks], self.ties)
        self.near = source_side(self.ties, self._sources, self._sinks, self._pulls(first))
        self.far = self.whole - self.near

    def ties(self, body: PlacedPart) -> dict[PlacedPart, float]:
        if body not in self._ties:
            across = self._sinks if body in self._sources else self._sources if body in self._sinks else ()
            holds = self._holds.of(body, self._along).items()
            self._ties[body] = {
                other: hold for other, hold in holds if other not in across and self._counts(other)
            }
        return self._ties[body]

    def held_with(
        self, starts: Iterable[PlacedPart], side: set[PlacedPart], least: float = TOUCH
    ) -> set[PlacedPart]:
        """Not through a guide that slides along, nor through a screw or a belt."""

        def step(body: PlacedPart) -> list[PlacedPart]:
            return [
                other
                for other, hold in self.ties(body).items()
                if other in side and (hold >= FIRM or (hold >= least and not self._slides(body, other)))
            ]

        return reached(starts, step)

    def rails_move(self) -> tuple[bool, bool]:
        """And whether that is sure. The ground tells, and else the side that lies lower and is larger."""
        blocks = self.held_with(self._sources, self.near, FIRM) - self._sources
        rails = self.held_with(self._sinks, self.far) - self._sinks
        rails -= {body for body in rails if isinstance(self._holds.guide_of.get(body), SeenBlock)}
        on_blocks, on_rails = (
            any(map(self._holds.graph.is_grounded, side)) for side in (self.near, self.far)
        )
        if on_blocks != on_rails:
            return on_blocks, True
        if not (blocks and rails):
            return False, True
        ratio = sum(body.bulk for body in blocks) / max(sum(body.bulk for body in rails), 1.0)
        lower = min(body.reach[2] for body in rails) - min(body.reach[2] for body in blocks)
        if lower < 0 and self._blocks[0].up[2] > 0.9:
            return False, True
        limit = 1.0 if lower > 0 else 3.0
        is_under = lower > 0 and self._blocks[0].up[2] < -0.9
        return ratio > (0.25 if is_under else limit), not (0.25 if lower > 0 else 1.0) < ratio < 5 * limit

    def proposal(self, rail_moves: bool | None = None) -> Proposal:
        scene, doubts = self._holds.scene, []
        if rail_moves is None:
            rail_moves, is_sure = self.rails_move()
            if not is_sure:
                travels, stands = ("rails", "blocks") if rail_moves else ("blocks", "rails")
                text = f"The {travels} are taken to travel and the {stands} to stand; see that it is so."
                doubts.append(Finding("travelling-side", text))
        moving = set(self.far if rail_moves else self.near)
        fellows = self._fellows(moving)
        moving -= fellows
        torn = self._torn()
        loose, left = self._floating(moving)
        moving |= loose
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
        return Proposal(parts, rail_moves, unsure, doubts, missing)

    def _counts(self, body: PlacedPart) -> bool:
        """A hidden part is mostly a spare or a leftover."""
        return self._has_hidden_guides or not body.instance.hidden or body in self._holds.guide_of

    def _length(self, body: PlacedPart) -> float:
        return length_along(body, self._along)

    def _is_drive(self, body: PlacedPart) -> bool:
        return is_drive(body, self._along, self._long)

    def _slides(self, first: PlacedPart, second: PlacedPart) -> bool:
        guides = (self._holds.guide_of.get(body) for body in (first, second))
        is_guided = all(guide is not None and are_parallel(guide.along, self._along) for guide in guides)
        return is_guided or max(self._length(first), self._length(second)) >= self._long

    def _pulls(self, near: set[PlacedPart]) -> dict[PlacedPart, float]:
        """What contact does not tell: a long part stands, and a container's parts go together."""
        sure_near = self.held_with(self._sources, near, FIRM)
        sure_far = self.held_with(self._sinks, self.whole - near, FIRM)
        sides: dict[Instance, set[bool]] = {}
        for body in (*sure_near, *sure_far):
            for above in body.instance.upward()[1:]:
                sides.setdefault(above, set()).add(body in sure_near)
        # A sub-assembly of rails often has their blocks and the nut too, and stands all the same.
        carried = {
            at
            for block in self._blocks
            for b in self._holds.graph.mounts_of(block)
            for at in b.instance.upward()
        }
        railed = {above for sink in self._sinks for above in sink.instance.upward()[1:]}
        stands = railed - carried if carried else set()
        sides.update((holder, {False}) for holder in stands)
        is_anchored = bool(sure_far - self._sinks)
        pulls = {}
        for body in filter(self._counts, self._holds.scene.held_by(sides)):
            holder = next((above for above in body.instance.upward()[1:] if above in sides), None)
            if holder is not None and len(sides[holder]) == 1 and body not in sure_near | sure_far:
                is_loose = holder.is_folder or bool(holder.item.get("ElementCount"))
                is_whole_machine = not is_anchored and holder in railed - stands
                if not is_whole_machine and (not holder.is_folder or body in self.whole):
                    pulls[body] = (_IN_FOLDER if is_loose else _IN_CONTAINER) * (
                        1 if True in sides[holder] else -1
                    )
        for body in (*near, *(body for body, pull in pulls.items() if pull > 0)):
            touches_far = any(other not in near and hold >= TOUCH for other, hold in self.ties(body).items())
            if self._is_drive(body) or (self._length(body) >= self._long and touches_far):
                pulls[body] = -self._length(body)
        self.whole |= reached(pulls, self.ties)
        return pulls

    def _fellows(self, moving: set[PlacedPart]) -> set[PlacedPart]:
        """The blocks of a parallel guide whose rails stay, as on the other side of a gantry."""
        others = (block for block in self._holds.blocks if block not in self._blocks and block.rail)
        return {
            body
            for block in others
            if block.rail and block.bodies[0] in moving and block.rail.bodies[0] not in moving
            if are_parallel(block.along, self._along) and block.bodies[0] in self.near
            for body in block.bodies
        }

    def _torn(self) -> set[PlacedPart]:
        """Those that the other side holds nearly as firmly as their own. A drive always touches both."""
        border = {
            end
            for body in self.near
            for other, hold in self.ties(body).items()
            if other not in self.near and hold >= TOUCH
            for end in (body, other)
        }
        found = set()
        for body in border - self._holds.guide_of.keys():
            holds = [0.0, 0.0]
            for other, hold in self.ties(body).items():
                is_own = (other in self.near) == (body in self.near)
                holds[is_own] += hold if is_own or not self._is_drive(other) else 0.0
            if holds[True] < _SURE * holds[False] and not self._is_drive(body):
                found.add(body)
        return found

    def _leaning(self, moving: set[PlacedPart]) -> set[PlacedPart]:
        long = {body for body in moving - self._holds.guide_of.keys() if self._length(body) >= self._long}
        return long - self.held_with(self._sources, moving, FIRM) if long else set()

    def _floating(self, moving: set[PlacedPart]) -> tuple[set[PlacedPart], set[PlacedPart]]:
        """Of the parts that nothing holds: those that are nearest to the carriage, and those not far off."""
        scene, standing = self._holds.scene, self.whole - moving
        hull = np.array([body.reach for body in moving] or [self._blocks[0].bodies[0].reach])
        around = scene.near([*hull[:, :3].min(axis=0), *hull[:, 3:].max(axis=0)], _FAR)
        free = {body for body in around if body not in self.whole and self._counts(body)}
        close, left = set(), set()
        lot_of = self._lots() if free else {}
        while free:
            start = scene.in_order(free)[:1]
            cluster = reached(start, lambda body: [*self.ties(body), *lot_of[body]])
            free -= cluster
            is_machine = any(isinstance(self._holds.guide_of.get(body), SeenBlock) for body in cluster)
            places = [float(body.center @ self._along) for body in cluster]
            if is_machine or max(max(places) - min(places), *map(self._length, cluster)) >= self._long:
                continue
            ours, theirs = (self._gap(cluster, side) for side in (moving, standing))
            if ours <= min(theirs, CLOSE):
                close |= cluster
            elif ours <= min(theirs, _FAR):
                left |= cluster
        return close, left

    def _lots(self) -> dict[PlacedPart, list[PlacedPart]]:
        """For each part that nothing holds, the first of its container or array; for that one, all."""
        scene = self._holds.scene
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
                for other in self._holds.scene.near(body.reach, _FAR)
                if other in side
            ),
            default=np.inf,
        )

    def _hidden_on(self, moving: set[PlacedPart]) -> set[PlacedPart]:
        def hidden_at(body: PlacedPart) -> list[PlacedPart]:
            holds = self._holds.of(body, self._along).items()
            return [other for other, hold in holds if hold >= TOUCH and not self._counts(other)]

        found = reached(moving, hidden_at) - moving
        return {
            body for body in found if body.instance.item.role is not Role.GUIDE and not self._is_drive(body)
        }
