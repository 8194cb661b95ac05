"""How a guide's bolts have moved against the holes that a part has for them."""

from __future__ import annotations

import hashlib
from typing import Sequence

import FreeCAD

from ..frames import same_matrix
from ..guides.axis_design import built_design
from ..guides.hole_pattern import Bolt, to_numbers
from ..guides.membership import axis_of, slot_of
from .references import Mounting

SAME = 1e-3  # mm; above the solver's noise
TORN = "Some of the {} are not where their axis puts them"
_JOINT_SETTINGS = (
    "JointType",
    "Placement1",
    "Placement2",
    "Offset1",
    "Offset2",
    "Distance",
    "Angle",
    "Activated",
    "Suppressed",
)


def is_same(first: Sequence[Bolt], second: Sequence[Bolt], tolerance: float = SAME) -> bool:
    pairs = zip(to_numbers(first), to_numbers(second))
    return len(first) == len(second) and all(abs(a - b) < tolerance for a, b in pairs)


def is_same_layout(first: Sequence[Bolt], second: Sequence[Bolt]) -> bool:
    """Tells whether one pattern is the other, moved as a whole."""
    return len(first) == len(second) and all(
        a.thread == b.thread
        and abs(a.start.distanceToPoint(first[i].start) - b.start.distanceToPoint(second[i].start)) < SAME
        for a, b in zip(first, second)
        for i in (0, len(first) // 2, -1)
    )


def middle_of(pattern: Sequence[Bolt]) -> FreeCAD.Vector:
    return sum((bolt.start for bolt in pattern), FreeCAD.Vector()) * (1 / max(len(pattern), 1))


def shift(pattern: Sequence[Bolt], place: FreeCAD.Vector) -> float:
    """Returns how far the pattern's middle is from the place, along the mounting face."""
    return (middle_of(pattern) - place).cross(pattern[0].direction).Length


def is_torn(mounting: Mounting) -> bool:
    """Tells whether the rails or blocks of an axis stand otherwise to each other than it has put them."""
    designs = {axis: built_design(axis) for axis in mounting.axes}
    frames: dict[FreeCAD.DocumentObject, FreeCAD.Matrix] = {}
    for obj in (guide.obj for guide in mounting.guides):
        if (axis := axis_of(obj)) is not None:
            frame = (obj.Placement * designs[axis].place_of(slot_of(obj)).inverse()).toMatrix()
            if not same_matrix(frames.setdefault(axis, frame), frame, SAME):
                return True
    return False


def joint_key(mounting: Mounting) -> str:
    """Returns a key for the joints that hold the part.

    It changes when a joint that holds the part is made, edited or deleted, or its connector moves.
    """
    held = [obj for obj in mounting.placers if not obj.isDerivedFrom("Assembly::AssemblyObject")]
    names = {(obj.Document.Name, obj.Name) for obj in held}
    settings = []
    for doc in {obj.Document for obj in held}:
        for joint in (obj for obj in doc.findObjects("App::FeaturePython") if hasattr(obj, "JointType")):
            ends = [end for name in ("Reference1", "Reference2") if (end := getattr(joint, name, None))]
            # FreeCAD 1.0 links to the assembly, and names the component in the subname.
            named = [name for obj, subs in ends for name in (obj.Name, "".join(subs[:1]).partition(".")[0])]
            if any((doc.Name, name) in names for name in named):
                settings.append(
                    repr([named, *(_plain(getattr(joint, name, None)) for name in _JOINT_SETTINGS)])
                )
    return hashlib.sha256("".join(sorted(settings)).encode()).hexdigest()[:16]


def _plain(value: object) -> object:
    if isinstance(value, FreeCAD.Placement):
        return [round(number, 4) + 0.0 for number in value.toMatrix().A]
    return getattr(value, "Value", value)
