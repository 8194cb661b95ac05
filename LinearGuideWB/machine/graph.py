"""The contact graph: how firmly the parts of a machine hold each other, by contact, joints and guides."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Callable, Iterator, NamedTuple, Sequence

import FreeCAD
import numpy as np

from ..assembly.instance import Instance
from ..assembly.tree.edges import Relation
from ..assembly.tree.roles import body_of
from ..document.guides.membership import axis_of
from ..document.joints import native
from ..document.joints.drilled import undrilled
from ..observer.memory import Source, any_object_with, memory, source
from .contact.parts import NEAR, TOUCHING, Contact, PlacedPart, boxes_moved, gaps_to
from .contact.scene import Scene
from .guides.special_faces import at_bolted_face
from .recognition.measured_guides import MeasuredGuide, MeasuredRail

if TYPE_CHECKING:
    from .contact.forms import Array

# A hold counts as the mm² of planes that lie on each other. These others are set against that.
TOUCH, SLIDING, FIRM, ONE_SHAPE, JOINT, GUIDED, MOUNTED = 1.0, 2.0, 10.0, 30.0, 2e3, 2e4, 1e5
LONG = 0.75  # This is a share of the rails' length. Screws, belts and beams are long, and so is a long table.
MOST_IF_MEANT, _MISFIT, _OF_A_MISFIT = 200.0, 2.0, 0.04  # a hold, a gap in mm, and a share of an area
_SLENDER = 0.12  # a long part's width over its length
_PARALLEL = 0.9994  # the cosine of 2°
_RIGID_JOINTS = (native.FIXED, "Revolute", "Ball")


class Joints(NamedTuple):
    """Holds the joints of FreeCAD's Assembly, by the components that they hold."""

    rigid: dict[FreeCAD.DocumentObject, list[FreeCAD.DocumentObject]]
    grounded: set[FreeCAD.DocumentObject]


def joints_in(doc: FreeCAD.Document) -> Joints:
    def read(sources: set[Source]) -> Joints:
        found = Joints({}, set())
        sources.update(any_object_with(doc, name) for name in ("Reference1", "Reference2", "ObjectToGround"))
        for assembly in doc.findObjects(native.ASSEMBLY) if native.ASSEMBLY in doc.supportedTypes() else ():
            grounds = native.grounds_in(assembly)
            found.grounded.update(grounds)
            sources.update(map(source, grounds.values()))
            for joint in native.all_joints(assembly):
                sources.add(source(joint.obj))
                first, second = joint.ends
                if first is not None and second is not None and joint.holds and joint.kind in _RIGID_JOINTS:
                    found.rigid.setdefault(first, []).append(second)
                    found.rigid.setdefault(second, []).append(first)
        return found

    return memory.remember(((doc.Name, ""), "joints"), (), read)


def are_parallel(first: Array, second: Array) -> bool:
    return bool(abs(first @ second) > _PARALLEL)


def length_along(part: PlacedPart, along: Array) -> float:
    return float(part.extent(along[None])[0])


def is_drive(part: PlacedPart, along: Array, long: float) -> bool:
    """Tells whether a part is a screw, belt or rod, which runs through a carriage and holds nothing on it."""
    length = length_along(part, along)
    return length >= long and np.sort(part.size)[1] < _SLENDER * length


def hold_of(contact: Contact) -> float:
    """Returns how firmly a contact holds.

    A near miss may be a washer or a running clearance, so it holds less than any touch.
    """
    if contact.gap <= TOUCHING:
        return TOUCH + contact.area
    return TOUCH * (TOUCH + contact.facing) / (2 * FIRM + contact.facing) * TOUCHING / contact.gap / 2


def hold_if_meant(contact: Contact) -> float:
    """Flat faces that miss or overlap a little hold by a share of their area, and a shaft by its depth."""
    if contact.gap > _MISFIT:
        return 0.0
    return min(_OF_A_MISFIT * contact.facing + min(contact.gap, 0.0) ** 2 / 4, MOST_IF_MEANT)


def components_of(part: Instance) -> Iterator[FreeCAD.DocumentObject]:
    """Yields the objects by which a joint can hold it."""
    for above in reversed((part.stands_for or part).upward()):
        if above.edge.relation is not Relation.MEMBER:
            return
        yield above.obj


class ContactGraph:
    """Knows how firmly the parts hold each other.

    Its edges are worked out when they are asked for. `guide_of` gives the guide that a part is in.
    """

    def __init__(
        self,
        scene: Scene,
        joints: Joints,
        guide_of: Callable[[PlacedPart], MeasuredGuide | None],
        parts_of: Callable[[FreeCAD.DocumentObject], list[PlacedPart]],
    ) -> None:
        self.scene, self.guide_of, self._joints, self._parts_of = scene, guide_of, joints, parts_of
        self._connections: dict[PlacedPart, dict[PlacedPart, float]] = {}
        self._gaps: dict[tuple[MeasuredGuide, float], dict[PlacedPart, float]] = {}
        self._ends: dict[tuple[object, object], list[PlacedPart]] = {}

    def connections(self, part: PlacedPart) -> dict[PlacedPart, float]:
        """It leaves out how a block holds on its rail, which depends on the travel."""
        if part not in self._connections:
            holds = {**self.far_connections(part), **dict.fromkeys(self.bolted_to(part), MOUNTED)}
            for other, contact in self.scene.neighbours(part).items():
                holds[other] = holds.get(other, 0.0) + hold_of(contact)
            self._connections[part] = holds
        return self._connections[part]

    def far_connections(self, part: PlacedPart) -> dict[PlacedPart, float]:
        """Returns the holds that need no contact."""
        if not (self._joints.rigid or part.instance.item.piece):
            return {}
        return {
            **dict.fromkeys(self._of_one_shape(part), ONE_SHAPE),
            **dict.fromkeys(self.jointed_to(part), JOINT),
        }

    def bolted_to(self, part: PlacedPart, reach: float = NEAR) -> list[PlacedPart]:
        """Returns what the part is bolted to.

        A guide is bolted to its mounts and fittings, and any part to the guides mounted on it.
        """
        own = self.guide_of(part)
        found = [] if own is None else own.bodies[:1]
        if own is not None and part is own.bodies[0]:
            found = [*self.mounts_of(own, reach), *own.bodies[1:]]
        near = dict.fromkeys(filter(None, map(self.guide_of, self.scene.near(part.reach, reach))))
        return found + [it.bodies[0] for it in near if it is not own and part in self.mounts_of(it, reach)]

    def mounts_of(self, guide: MeasuredGuide, reach: float = NEAR) -> list[PlacedPart]:
        """Returns the parts that lie on a block's top or under a rail's base, or else come nearest."""
        if (guide, reach) not in self._gaps:
            self._gaps[guide, reach] = self._gaps_at(guide, reach)
        gaps = self._gaps[guide, reach]
        least = min(gaps.values(), default=0.0)
        return [part for part, gap in gaps.items() if gap <= min(least + TOUCHING, reach)]

    def is_grounded(self, part: PlacedPart) -> bool:
        return bool(self._joints.grounded) and not self._joints.grounded.isdisjoint(
            components_of(part.instance)
        )

    def _gaps_at(self, guide: MeasuredGuide, reach: float) -> dict[PlacedPart, float]:
        guide = at_bolted_face(guide)
        is_rail = isinstance(guide, MeasuredRail)
        start, end = np.array((0.05, 0.95) if is_rail else (-0.3, 0.3)) * guide.length
        face = np.array((start, -0.45 * guide.width, 0.0, end, 0.45 * guide.width, 0.0))
        placed_on, offset = _placed_on(guide) if is_rail and guide.ours else (set(), 0.0)
        gaps = {}
        for part in self.scene.near(boxes_moved(guide.frame, face[None])[0], reach + offset):
            other = self.guide_of(part)
            if part.instance.obj in placed_on:
                gaps[part] = 0.0
            elif other is None or (isinstance(other, MeasuredRail) and not is_rail):
                low, high = part.limits_in(guide.inverse).reshape(2, 3)
                is_outside = low[2] < -0.5 if is_rail else high[2] > 0.5
                if is_outside and max(high[:2] - low[:2]) > 0.6 * guide.width:
                    skin = part.skin_in(guide.inverse)
                    planes = skin[(skin[:, 5] - skin[:, 2] < 1) & (skin[:, 4] - skin[:, 1] > guide.width / 4)]
                    planes = planes[gaps_to(planes * (1, 1, 0, 1, 1, 0) + (0, 0, -1, 0, 0, 1), face) < 0]
                    if len(planes):
                        gaps[part] = float(abs(planes[:, 2] + planes[:, 5]).min() / 2)
        return gaps

    def jointed_to(self, part: PlacedPart) -> Iterator[PlacedPart]:
        """Yields the parts that joints tie to this one.

        A joint ties the nearest two parts of its components.
        """
        for own in components_of(part.instance) if self._joints.rigid else ():
            for other in self._joints.rigid.get(own, ()):
                first, second = sorted((own, other), key=lambda component: component.ID)
                if (first, second) not in self._ends:
                    sides = self._parts_of(first), self._parts_of(second)
                    for each in (*sides[0], *sides[1]):
                        self.scene.note(each.reach)
                    self._ends[first, second] = _nearest_pair(*sides) if all(sides) else []
                if part in self._ends[first, second]:
                    yield from (end for end in self._ends[first, second] if end is not part)

    def _of_one_shape(self, part: PlacedPart) -> list[PlacedPart]:
        """Returns the other solids of its shape that a piece is tied to.

        The solids of one part belong together, unless it holds a guide and so may be a whole machine.
        """
        whole = part.instance.parent if part.instance.item.piece else None
        pieces = self._pieces.get(whole.key, []) if whole else []
        return pieces[1:] if pieces and part is pieces[0] else pieces[:1]

    @cached_property
    def _pieces(self) -> dict[str, list[PlacedPart]]:
        """The largest comes first."""
        wholes: dict[str, list[PlacedPart]] = {}
        for part in self.scene.bodies:
            if part.instance.item.piece and part.instance.parent is not None:
                wholes.setdefault(part.instance.parent.key, []).append(part)
        plain = ((key, pieces) for key, pieces in wholes.items() if not any(map(self.guide_of, pieces)))
        return {key: sorted(pieces, key=lambda piece: -piece.bulk) for key, pieces in plain}


def _placed_on(rail: MeasuredGuide) -> tuple[set[FreeCAD.DocumentObject], float]:
    """Returns what our rail or its axis was laid on, also with holes cut later, and how far off it."""
    obj = rail.bodies[0].instance.obj
    owner = axis_of(obj) or obj
    if not owner.PlacedOn:
        return set(), 0.0
    face_of = owner.PlacedOn[0]
    drilled = (user for user in face_of.InListRecursive if undrilled(user) is face_of)
    return {body_of(face_of) or face_of, *drilled}, owner.PlacingOffset.Length


def _nearest_pair(first: Sequence[PlacedPart], second: Sequence[PlacedPart]) -> list[PlacedPart]:
    """Of the pairs that touch, it takes the largest."""
    reaches = np.array([part.reach for part in second])

    def best_for(part: PlacedPart) -> tuple[float, float, int]:
        gaps = np.maximum(gaps_to(reaches, part.reach), TOUCHING)
        nearest = max(np.flatnonzero(gaps == gaps.min()), key=lambda row: second[row].bulk)
        return float(gaps.min()), -min(part.bulk, second[nearest].bulk), int(nearest)

    one = min(first, key=best_for)
    return [one, second[best_for(one)[2]]]
