"""The joints that make an axis one mechanism: rails fixed to it, one slider, and blocks fixed to the first.

The joints own every placement. The axis owns the joints' connectors, and with each change it puts the parts
where the solver then finds nothing left to do; by itself the solver would let the carriage drift.

Two rigid components would need fewer joints, but stored documents, scripts and users' joints have each rail
and block as an object with its own placement.
"""

from __future__ import annotations

from typing import Iterator, NamedTuple

import FreeCAD

from ...assembly import kinds
from ...observer import watch
from ..fields import assign
from ..frames import Y, place
from ..guides.axis_design import AxisDesign
from ..guides.membership import members_of, name_of_slot
from ..guides.naming import give_label
from ..guides.placing import SPOT
from . import native
from .carriage_faces import connector_of
from .graph import Graph
from .native import FIXED, SLIDER, Joint

MOUNT, SLIDE, CARRIAGE = "mount", "slider", "carriage"
LEAD = (0, 0)  # the block that the slider holds
_ORIGIN = FreeCAD.Placement()
_ALONG_X = FreeCAD.Placement(
    FreeCAD.Vector(), FreeCAD.Rotation(Y, 90)
)  # a slider runs along its connectors' Z


class _Neighbour(NamedTuple):
    """Holds where a neighbour stands in the axis's frame, once the change is made."""

    neighbour: FreeCAD.DocumentObject
    placement: FreeCAD.Placement
    is_on_blocks: bool


class Linkage:
    def __init__(self, axis: FreeCAD.DocumentObject, assembly: FreeCAD.DocumentObject) -> None:
        self.axis, self.assembly, self.members = axis, assembly, members_of(axis)
        self.own = {axis, *self.members.values()}
        tagged = ((joint, *joint.tag.partition(":")) for joint in native.joints_in(assembly))
        self.joints = {role: joint for joint, name, _, role in tagged if name == axis.Name}

    @property
    def is_joined(self) -> bool:
        return SLIDE in self.joints and None not in self.joints[SLIDE].ends and LEAD in self.members

    @property
    def carriage(self) -> FreeCAD.DocumentObject | None:
        return self.joints[CARRIAGE].ends[1] if CARRIAGE in self.joints else None

    @property
    def stroke(self) -> float:
        """Returns the stroke as it was last built."""
        return self.joints[SLIDE].upper_limit

    def graph(self) -> Graph:
        return Graph(self.assembly, self.own)

    def slid(self) -> float:
        """Returns the position from the start of the stroke.

        The carriage tells, since it may have been moved without a solve.
        """
        lead, holder = self.members[LEAD].Placement, self.joints.get(CARRIAGE)
        if holder and holder.ends[1] is not None:
            lead = holder.ends[1].Placement * holder.connector(1) * holder.connector(0).inverse()
        return ((self.axis.Placement * self.joints[SLIDE].connector(0)).inverse() * lead).Base.z

    def add(
        self,
        role: str,
        ends: tuple[FreeCAD.DocumentObject, FreeCAD.DocumentObject],
        connectors: tuple[FreeCAD.Placement, FreeCAD.Placement] = (_ORIGIN, _ORIGIN),
    ) -> Joint:
        self.remove(role)
        kind = SLIDER if role == SLIDE else FIXED
        joint = self.joints[role] = native.add_joint(
            self.assembly, kind, ends, connectors, f"{self.axis.Name}:{role}"
        )
        if role not in (MOUNT, SLIDE, CARRIAGE):
            joint.keep_out_of_tree()
        if joint.obj.Document.Recomputing:  # A running recompute does not take up new objects.
            watch.after_recompute(joint.obj, joint.obj.purgeTouched)
        self.name_joints(joint)
        return joint

    def remove(self, role: str) -> None:
        if role in self.joints:
            joint = self.joints.pop(role)
            joint.switch_off()
            doc, name = joint.obj.Document, joint.obj.Name
            if doc.Recomputing:  # FreeCAD would repeat the removal on the next object of that name
                assign(joint.obj, "LinearGuideJoint", "")
                watch.after_recompute(joint.obj, lambda: doc.removeObject(name))
            else:
                doc.removeObject(name)

    def release(self) -> None:
        for role in list(self.joints):
            self.remove(role)

    def attach_view(self) -> None:
        """Gives the joints their view providers, in a document that was saved without a window."""
        for obj in (
            *(joint.obj for joint in native.joints_in(self.assembly)),
            *native.grounds_in(self.assembly).values(),
        ):
            native.attach_view(obj)
        for role in self.joints.keys() - {MOUNT, SLIDE, CARRIAGE}:
            self.joints[role].keep_out_of_tree()

    def name_joints(self, new: Joint | None = None) -> None:
        """Labels the joints after their axis.

        FreeCAD 1.1 may number a new joint's label otherwise than its name.
        """
        for role, joint in self.joints.items():
            label = f"{self.axis.Label} {role if role == SLIDE else f'{role} joint'}"
            give_label(joint.obj, label, ".*" if joint is new else "")

    def arrange(self, design: AxisDesign, site: FreeCAD.Placement | None) -> None:
        """Sets the connectors and places the parts for a design.

        `site` is the axis's Placement on its bed, if it follows one.
        """
        poses = {self.axis: _ORIGIN, **{part: design.place_of(slot) for slot, part in self.members.items()}}
        self._connect_members(design, poses)
        if site is not None:
            self._mount_on_bed(site)
        holder = self.joints.get(CARRIAGE)
        if holder:
            holder.set_connector(
                0, poses[self.members[LEAD]].inverse() * design.carriage() * holder.offset(0)
            )
            holder.set_connector(1, connector_of(holder)[0])
        self._move(poses, None if MOUNT in self.joints else site)

    def carriage_connector(self) -> list[FreeCAD.DocumentObject]:
        """Returns the objects that decide how the carriage lies on the blocks."""
        holder = self.joints.get(CARRIAGE)
        return [holder.obj, *connector_of(holder)[1]] if holder else []

    def _mount_on_bed(self, site: FreeCAD.Placement) -> None:
        bed, mount = bed_of(self.axis, self.assembly), self.joints.get(MOUNT)
        if bed is None:
            return
        connector = bed.Placement.inverse() * site
        if mount and mount.ends[0] is bed:
            mount.set_connector(0, connector)
        elif mount or not self.is_held_by_the_user():
            self.add(MOUNT, (bed, self.axis), (connector, _ORIGIN))

    def moving_parts(self) -> list[FreeCAD.DocumentObject]:
        """Returns all that hangs on the side that travels, with the rails if that is theirs."""
        graph = self.graph()
        blocks = [part for slot, part in self.members.items() if len(slot) == 2]
        on_blocks, on_rails = (
            {other for part in side for other, _ in graph.neighbours(part)}
            for side in (blocks, self.own.difference(blocks))
        )
        rails_move = graph.held.isdisjoint(on_rails) and not graph.held.isdisjoint(on_blocks)
        found = {
            part for other in (on_rails if rails_move else on_blocks) for part in graph.hanging_on(other)
        }
        carried_axes = [part for part in found if kinds.kind_of(part) == kinds.AXIS]
        for axis in carried_axes:
            found -= set(members_of(axis).values())
        rails = self.own.difference(blocks, [self.axis]) if rails_move else ()
        return sorted((*found, *rails), key=lambda part: part.ID)

    def is_held_by_the_user(self) -> bool:
        """Tells whether joints that are not ours lead from the rails to the ground."""
        graph = self.graph()
        standing = [self.axis, *(part for slot, part in self.members.items() if len(slot) == 1)]
        neighbours = (other for part in standing for other, joint in graph.neighbours(part) if not joint.tag)
        return not graph.grounded.isdisjoint(standing) or not graph.held.isdisjoint(neighbours)

    def _connect_members(
        self, design: AxisDesign, poses: dict[FreeCAD.DocumentObject, FreeCAD.Placement]
    ) -> None:
        lead = self.members[LEAD]
        wanted = {
            name_of_slot(slot): (self.axis if len(slot) == 1 else lead, part)
            for slot, part in self.members.items()
        }
        del wanted[name_of_slot(LEAD)]
        for role, joint in list(self.joints.items()):
            if None in joint.ends or not (role in wanted or role in (MOUNT, SLIDE, CARRIAGE)):
                self.remove(role)
        for role, ends in wanted.items():
            connector = poses[ends[0]].inverse() * poses[ends[1]]
            if role not in self.joints or self.joints[role].ends != ends:
                self.add(role, ends, (connector, _ORIGIN))
            self.joints[role].set_connector(0, connector)
        start = design.offset(design.block_x(0) - design.position, 0)
        self.joints[SLIDE].set_connector(0, start * _ALONG_X)
        self.joints[SLIDE].set_connector(1, _ALONG_X)
        self.joints[SLIDE].set_limits(0.0, design.plan.stroke)

    def _move(
        self, poses: dict[FreeCAD.DocumentObject, FreeCAD.Placement], site: FreeCAD.Placement | None
    ) -> None:
        """Moves the axis's parts, and all that hangs on them, to their poses.

        What leads to the ground stays. That is the rails' side, unless only the blocks are held.
        """
        graph = self.graph()
        neighbours = sorted(self._neighbours(graph, poses), key=lambda it: it.is_on_blocks)
        grounded = [_Neighbour(part, poses[part], False) for part in poses if part in graph.grounded]
        held = [it for it in neighbours if it.neighbour in graph.held]
        anchor = next(iter(grounded or held or [it for it in neighbours if not it.is_on_blocks]), None)
        pose = (
            anchor.neighbour.Placement * anchor.placement.inverse() if anchor else site or self.axis.Placement
        )
        steps: dict[FreeCAD.DocumentObject, FreeCAD.Placement] = {}
        staying = graph.rigid_with(anchor.neighbour) if anchor else set()
        for it in neighbours:
            step = pose * it.placement * it.neighbour.Placement.inverse()
            if it.neighbour not in staying and it.neighbour not in steps:
                steps.update(dict.fromkeys(graph.hanging_on(it.neighbour) - staying - steps.keys(), step))
        for part, placement in [(part, step * part.Placement) for part, step in steps.items()]:
            _put(part, placement)
        for part, own in poses.items():
            place(part, pose * own)

    def _neighbours(
        self, graph: Graph, poses: dict[FreeCAD.DocumentObject, FreeCAD.Placement]
    ) -> Iterator[_Neighbour]:
        """Yields the axis's neighbours with their places.

        Those of our joints come first, whose connectors say where they belong. Others keep their distance.
        """
        blocks = {part for slot, part in self.members.items() if len(slot) == 2}
        ours = {joint.obj for joint in self.joints.values()}
        pairs = ((part, *pair) for part in poses for pair in graph.neighbours(part))
        for part, neighbour, joint in sorted(pairs, key=lambda each: each[2].obj not in ours):
            end = joint.ends.index(part)
            if joint.obj in ours:
                between = joint.connector(end) * joint.connector(1 - end).inverse()
            else:
                between = part.Placement.inverse() * neighbour.Placement
            yield _Neighbour(neighbour, poses[part] * between, part in blocks)


def _put(part: FreeCAD.DocumentObject, placement: FreeCAD.Placement) -> None:
    """Places a part as the solver does, so that it needs no recompute for only having moved."""
    was_touched = "Touched" in part.State
    place(part, placement)
    if not was_touched:
        part.purgeTouched()


def bed_of(axis: FreeCAD.DocumentObject, assembly: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject | None:
    """Returns the component that the axis was placed on."""
    spot = SPOT.read(axis)
    return native.component_of(assembly, spot.via or (spot.owner, "")) if spot else None


def linkage_of(axis: FreeCAD.DocumentObject) -> Linkage | None:
    """Returns the axis's linkage, or None if it has no joints of its own."""
    assembly = native.assembly_of(axis)
    linkage = Linkage(axis, assembly) if assembly is not None else None
    return linkage if linkage is not None and linkage.joints else None
