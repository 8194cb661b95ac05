"""Gives each part of a stack of axes one mass, and the body that it belongs to."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Collection, Iterable, Sequence

import FreeCAD

from ..assembly import kinds
from ..assembly.instance import Instance
from ..assembly.mass.one_part import is_missing
from ..assembly.mass.total import Picked, findings_on, parts_under, weigh
from ..assembly.mass.weighed import CATALOG, PartMass, center_of
from ..assembly.picks import Pick
from ..assembly.shapes.solids import box_of
from ..document.frames import as_tuple, corners_of
from ..document.guides.on_rails import Placed
from ..errors import LinearGuideError
from ..findings import FAILED_DATUM, MISSING_PART, Finding
from ..observer.memory import Source
from ..progress import Progress
from ..units import Vector
from .allowances import allowances_for, for_stale_part, in_doubt, with_assumed_density
from .contact.scene import Scene, pick_of
from .delta.loop import Delta
from .delta.masses import portion_of
from .guides.places import Showing
from .model import Body, GuideWeight, Weight
from .tree import Node


@dataclass
class WeighedBody:
    """Holds a body, with the parts behind its figures."""

    body: Body
    parts: list[PartMass]
    unpicked: list[Finding]  # the faults of broken parts that seem to belong to it
    effector: Body | None = None  # This is what hangs on the arms of a delta, and so is not in the body.


class Bodies:
    """Weighs the bodies of a stack.

    `lifts` has, for each node, how far its frame and its body truly stand from where they are modelled.
    """

    def __init__(
        self,
        nodes: Sequence[Node],
        lifts: dict[Node, tuple[FreeCAD.Vector, FreeCAD.Vector]],
        scene: Scene,
        pieces: Sequence[Pick],
        progress: Progress | None,
    ) -> None:
        self._nodes, self._lifts, self._scene = nodes, lifts, scene
        self._axis_of = {key: node for node in reversed(nodes) for key in node.carriage.guides}
        self._showings = {showing: node for node in nodes for showing in node.carriage.showings}
        self._own = {showing: self._counted_by(showing, node) for showing, node in self._showings.items()}
        self._claims = {node: self._claimed_by(node) for node in nodes}
        self._taken = {node: set().union(*(self._claims[it] for it in node.above())) for node in nodes}
        self.sources: set[Source] = set()
        self.warnings: list[Finding] = []
        self._weighed = self._weigh_counted(progress)
        self.lots = list({id(lot): lot for lot in self._weighed.values()}.values())
        self._count_effectors()
        self._doubts = {node: self._weigh_doubtful(node, pieces, progress) for node in nodes}
        self.of_axis: dict[Node, WeighedBody] = {}
        given: dict[Node, set[str]] = {}
        for node in reversed(nodes):
            counted = set().union(
                *(self._own[it] for lower in (node, *node.below) for it in lower.carriage.showings)
            )
            # Where two axes carry one part, the axes below must not have it twice.
            beside = (keys for other, keys in given.items() if not set(other.below).isdisjoint(node.below))
            given[node] = (counted & self._claims[node]).difference(self._taken[node], *beside)
            self.of_axis[node] = self._body(node, given[node], counted, node.carriage.showings)
        self.of_check = {
            showing: self._body(node, self._own[showing] - self._taken[node], self._own[showing], [showing])
            for showing, node in self._showings.items()
        }
        for showing, node in self._showings.items():
            if node.delta and node.delta.arms:
                self.of_check[showing] = self._on_arms(self.of_check[showing], node, node.delta)

    def above(self, node: Node) -> list[Node]:
        return [upper for upper in self._nodes if node in upper.below]

    def parts(self, keys: Collection[str]) -> list[PartMass]:
        """Returns the weighed parts with these keys.

        A stated mass stays whole where all that it covers is among them. Else each has its share.
        """
        found = []
        for lot in {id(lot): lot for key, lot in self._weighed.items() if key in keys}.values():
            is_whole = all(member.key in keys for member in lot.members)
            found += [lot] if is_whole else [share for share in lot.shares if share.instance.key in keys]
        return found

    def _counted_by(self, showing: Showing, node: Node) -> set[str]:
        """Returns the keys of what a check counts: its picks, its guides, and those of the axes on it."""
        carriage, counts_guides = node.carriage, showing.picks.counts_guides
        keys = set(showing.parts).difference(carriage.standing, *showing.payloads)
        if counts_guides:
            keys |= carriage.travelling - showing.excluded
        elif not carriage.rail_moves:
            keys -= carriage.travelling
        for lower in (node, *node.above()):
            for upper, reason in lower.carries.items():
                if reason or any(each.picks.counts_guides for each in upper.carriage.showings):
                    keys |= upper.carriage.guides - showing.excluded
        return keys

    def _count_effectors(self) -> None:
        """Counts the parts on a delta's arms and effector for each tower.

        What the check of one tower counts on the arms or the effector loads the other two as well.
        """
        for showing, node in self._showings.items():
            delta = node.delta
            if delta is None or not delta.arms:
                continue
            others = (self._own.get(it, ()) for tower in delta.towers[1:] for it in tower.showings)
            keys = set().union(*others).difference(self._own[showing], showing.excluded, *showing.payloads)
            for part in self.parts(keys - self._axis_of.keys()):
                if any(share.on_effector for share in delta.shares_of(part.center)):
                    self._own[showing].update(member.key for member in part.members)

    def _on_arms(self, whole: WeighedBody, node: Node, delta: Delta) -> WeighedBody:
        frame, lift = node.carriage.frame, self._lifts[node][1]
        parts = [part for part in whole.parts if not self._is_a_guide(part)]

        def body_of(on_effector: bool) -> Body:
            weight, allowances, own = portion_of(
                delta, on_effector, parts, whole.body.allowances, as_tuple(lift)
            )
            corners = lru_cache(1)(partial(_corners, own, frame, lift))
            return replace(whole.body, weight=weight, allowances=allowances, corners=corners)

        return replace(whole, body=body_of(False), effector=replace(body_of(True), guides=(), missing=()))

    def _claimed_by(self, node: Node) -> set[str]:
        """Returns the keys of what moves with the node's carriage, if anyone counts it."""
        carriage = node.carriage
        resting = {rider.key for rider in node.riders.parts if rider.is_sure} - carriage.excluded
        payloads = (each for showing in carriage.showings for each in showing.payloads)
        mounted = (upper.carriage.standing for upper in node.carries)
        return resting.union(carriage.picked, carriage.travelling, *payloads, *mounted)

    def _density_for(self, nodes: Iterable[Node]) -> float | None:
        densities = (showing.picks.density for node in nodes for showing in node.carriage.showings)
        return max(filter(None, densities), default=None)

    def _weigh_counted(self, progress: Progress | None) -> dict[str, PartMass]:
        """Weighs the parts that any check counts.

        Nothing tells which of two default densities is meant for a part, so the greater one counts.
        """
        guides = {it.key: it for node in self._nodes for it in (*node.carriage.blocks, *node.carriage.rails)}
        named: dict[Instance, float] = {}
        fallback: dict[Instance, float | None] = {}
        for showing, node in self._showings.items():
            own, general = self._own[showing], self._density_for((node, *node.below))
            added = (guides[key] for key in sorted(own - showing.parts.keys()))
            picked = (part for key, part in showing.parts.items() if key in own)
            for part in (*picked, *added, *(it for each in showing.payloads for it in each.values())):
                named[part] = max(named.get(part, 0.0), showing.picks.density or 0.0)
                fallback[part] = fallback.get(part) or general
        picks = [it for showing in self._showings for it in (showing.picks.moving, *showing.picks.payloads)]
        weighing = weigh({part: named[part] or fallback[part] for part in named}, picks, progress)
        self.sources |= weighing.sources
        self.warnings += weighing.warnings
        return {
            member.key: lot for lot in map(with_assumed_density, weighing.parts) for member in lot.members
        }

    def _weigh_doubtful(
        self, node: Node, pieces: Sequence[Pick], progress: Progress | None
    ) -> tuple[Picked, list[PartMass]]:
        """Weighs what no check counts, but rests on the carriage or is broken and in a riding container."""
        above = {rider.key for upper in node.above() for rider in upper.riders.parts} | self._taken[node]
        picks = [it.pick for it in node.riders.parts if it.key not in above and it.key not in self._weighed]
        if node.delta and any(rod.part.instance.key not in self._weighed for rod in node.delta.rods):
            # Ball joints are often not drawn, so no contact leads from the carriage to the effector.
            riding = {*above, *self._weighed, *(it.key for it in node.riders.parts)}
            picks += [pick_of(it.instance) for it in node.delta.parts if it.instance.key not in riding]
        if self._scene.faults and node.carriage.showings:
            known = {
                at.key for each in self._showings for at, _ in each.picks.moving.faults if at is not None
            }
            faults = self._scene.faults_among(self._claims[node] | self._taken[node])
            picks += [pick_of(at) for at in faults if at.key not in known and at.key not in self._weighed]
        found = parts_under(picks, beside=pieces if picks else ())
        density = self._density_for([node]) or self._density_for((*node.below, *node.above()))
        weighing = weigh(dict.fromkeys(found.parts.values(), density), [found], progress) if picks else None
        self.sources |= found.sources | (weighing.sources if weighing else set())
        return found, weighing.parts if weighing else []

    def _body(
        self, node: Node, keys: set[str], counted: set[str], showings: Sequence[Showing]
    ) -> WeighedBody:
        frame, body_lift = node.carriage.frame, self._lifts[node][1]
        parts, picked = self.parts(keys), self._doubts[node][0]
        excluded = set().union(*(upper.carriage.excluded for upper in node.above()))

        def counts(part: Instance) -> bool:
            is_wanted = any(it.picks.moving.counts(part) and part.key not in it.excluded for it in showings)
            return (is_wanted or not showings) and part.key not in excluded

        def corners() -> list[Vector]:
            return _corners(
                [it for it in parts if it.instance.key not in node.carriage.guides], frame, body_lift
            )

        payloads = {key for showing in showings for each in showing.payloads for key in each}
        elsewhere = {*node.carriage.picked, *(rider.key for rider in node.riders.parts)}
        others = self.parts(elsewhere - counted - payloads - self._taken[node])
        offsets = {rider.key: rider.offset for rider in node.riders.parts if rider.offset}
        doubtful = [part for part in (*self._doubts[node][1], *others) if counts(part.members[0])]
        way = FreeCAD.Vector(*node.carriage.along)
        allowances = [
            *allowances_for(parts, self.parts(payloads), body_lift),
            *(in_doubt(it, body_lift - way * offsets.get(it.members[0].key, 0.0)) for it in doubtful),
        ]
        walks = (it for showing in showings for it in (showing.picks.moving, *showing.picks.payloads))
        faults = [fault for walk in walks if walk.faults for fault in findings_on(walk, self.lots)[0]]
        stale = {part for fault in faults if fault.code == FAILED_DATUM for part in fault.parts}
        for lot in (lot for lot in self.lots if stale and lot.instance in stale):
            allowances += for_stale_part(lot, body_lift)
        unpicked = [
            it for at, it in picked.faults if at is not None and at.key not in picked.parts and counts(at)
        ]
        missing = [part for it in (*faults, *unpicked) if it.code == MISSING_PART for part in it.parts]
        guides = {it.instance: it for it in parts if self._is_a_guide(it)}
        mass, center = center_of(part for part in parts if part.instance not in guides)
        weight = Weight(mass, as_tuple(FreeCAD.Vector(*center) + body_lift))
        body = Body(
            weight, list(map(self._guide_weight, guides.values())), allowances, missing, lru_cache(1)(corners)
        )
        return WeighedBody(body, parts, unpicked)

    def _is_a_guide(self, part: PartMass) -> bool:
        """Tells whether the part is weighed as a guide.

        One whose row is damaged counts as a plain part. Its own check says so.
        """
        if part.source != CATALOG or part.instance.key not in self._axis_of:
            return False
        try:
            return bool(Placed(part.instance).product.guide)
        except LinearGuideError:
            return False

    def _guide_weight(self, part: PartMass) -> GuideWeight:
        guide, node = Placed(part.instance), self._axis_of[part.instance.key]
        weight = Weight(part.mass or 0.0, as_tuple(FreeCAD.Vector(*part.center) + self._lifts[node][0]))
        is_block = kinds.kind_of(guide.obj) == kinds.BLOCK
        index = self._nodes.index(node)
        return GuideWeight(guide.name, weight, index, is_block, guide.product.guide, as_tuple(guide.up))


def _corners(parts: Sequence[PartMass], frame: FreeCAD.Matrix, lift: FreeCAD.Vector) -> list[Vector]:
    """Returns the corners of the box around the parts that lies square to the frame."""
    box, inverse = FreeCAD.BoundBox(), frame.inverse()
    for member in (member for part in parts for member in part.members if not is_missing(member)):
        box.add(box_of(member.item).transformed(inverse * member.matrix))
    corners = corners_of(box) if box.isValid() else []
    return [as_tuple(frame.multVec(FreeCAD.Vector(*corner)) + lift) for corner in corners]
