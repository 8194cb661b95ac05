"""Reads and makes the joints of FreeCAD's Assembly, alike in 1.0 and later."""

from __future__ import annotations

import importlib
from typing import Iterator

import FreeCAD

from ...assembly.picks import Pick
from ...assembly.tree.sub_assemblies import SUB_ASSEMBLY
from ..fields import HIDDEN, Property, assign
from ..frames import containers_of, same_matrix

ASSEMBLY, _JOINTS = "Assembly::AssemblyObject", "Assembly::JointGroup"
FIXED, SLIDER = "Fixed", "Slider"
_COUPLINGS = ("RackPinion", "Screw", "Gears", "Belt")  # they tie two motions, and hold no part
_STAND_IN = 1  # This is what FreeCAD takes for a view provider, where a file names none.
_TAG = Property("LinearGuideJoint", "String", "Base", "What this joint holds of a linear guide", HIDDEN)


def is_available() -> bool:
    return int(FreeCAD.Version()[0]) >= 1


class Joint:
    """Wraps one joint of FreeCAD's Assembly.

    `ends` are the two components that the solver moves. One is None where its part was deleted.
    """

    def __init__(self, obj: FreeCAD.DocumentObject) -> None:
        self.obj = obj
        self.ends = _end(obj, "Reference1"), _end(obj, "Reference2")
        self.kind = str(obj.getPropertyByName("JointType"))
        self.tag: str = getattr(obj, _TAG.name, "")

    @property
    def is_on(self) -> bool:
        return bool(getattr(self.obj, "Activated", True)) and not getattr(self.obj, "Suppressed", False)

    @property
    def holds(self) -> bool:
        return self.is_on and None not in self.ends and self.kind not in _COUPLINGS

    def switch_off(self) -> None:
        assign(self.obj, *(("Activated", False) if hasattr(self.obj, "Activated") else ("Suppressed", True)))

    def keep_out_of_tree(self) -> None:
        if self.obj.ViewObject is not None:
            self.obj.ViewObject.ShowInTree = False

    def connector(self, end: int) -> FreeCAD.Placement:
        """Returns the connector's placement in the frame of that end."""
        return self._placement(f"Placement{end + 1}")

    def offset(self, end: int) -> FreeCAD.Placement:
        """Returns the offset that the user has entered in the joint's own dialog."""
        return self._placement(f"Offset{end + 1}")

    def set_connector(self, end: int, placement: FreeCAD.Placement) -> None:
        """Writes the detached connector itself, since an offset would solve the assembly at once."""
        if not same_matrix(self.connector(end).toMatrix(), placement.toMatrix()):
            setattr(self.obj, f"Placement{end + 1}", placement)
            self.obj.purgeTouched()

    @property
    def upper_limit(self) -> float:
        limit = self.obj.getPropertyByName("LengthMax")
        return float(getattr(limit, "Value", limit))  # type: ignore[arg-type]  # a plain number in 1.0

    def set_limits(self, low: float, high: float) -> None:
        for side, limit in (("Min", low), ("Max", high)):
            assign(self.obj, f"EnableLength{side}", True)
            assign(self.obj, f"Length{side}", limit)
        self.obj.purgeTouched()

    def _placement(self, name: str) -> FreeCAD.Placement:
        placement = self.obj.getPropertyByName(name)
        assert isinstance(placement, FreeCAD.Placement)
        return placement


def assembly_of(obj: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject | None:
    """Returns the assembly that the object is a component of."""
    holder = obj.getParentGeoFeatureGroup()
    return holder if holder is not None and holder.TypeId == ASSEMBLY else None


def path_to(obj: FreeCAD.DocumentObject, subname: str) -> list[FreeCAD.DocumentObject]:
    """Returns the objects from the outermost container down to what the pick shows."""
    return [*reversed(containers_of(obj)), *obj.getSubObjectList(subname)]


def component_of(assembly: FreeCAD.DocumentObject, pick: Pick) -> FreeCAD.DocumentObject | None:
    """Returns what the solver moves, to move the picked part."""
    path = path_to(*pick)
    below = path[path.index(assembly) + 1 :] if assembly in path else []
    return next((step for step in below if not _is_passed(step)), None)


def _is_passed(obj: FreeCAD.DocumentObject) -> bool:
    is_flexible = obj.TypeId == SUB_ASSEMBLY and not obj.getPropertyByName("Rigid")
    is_array = obj.TypeId == "App::Link" and bool(obj.ElementCount)
    return is_flexible or is_array or obj.isDerivedFrom("App::DocumentObjectGroup")


def joints_in(assembly: FreeCAD.DocumentObject) -> list[Joint]:
    """Returns the assembly's own joints. It may also be a sub-assembly, whose joints are copies."""
    return [Joint(obj) for obj in _listed(assembly) if hasattr(obj, "Reference2")]


def all_joints(assembly: FreeCAD.DocumentObject) -> Iterator[Joint]:
    """Yields the assembly's joints, with those of its flexible sub-assemblies."""
    yield from joints_in(assembly)
    for member in assembly.Group:
        if member.TypeId == SUB_ASSEMBLY:
            yield from all_joints(member)


def grounds_in(assembly: FreeCAD.DocumentObject) -> dict[FreeCAD.DocumentObject, FreeCAD.DocumentObject]:
    """Returns the grounding joints, by the part that each grounds."""
    return {part: obj for obj in _listed(assembly) if (part := getattr(obj, "ObjectToGround", None))}


def add_joint(
    assembly: FreeCAD.DocumentObject,
    kind: str,
    ends: tuple[FreeCAD.DocumentObject, FreeCAD.DocumentObject],
    connectors: tuple[FreeCAD.Placement, FreeCAD.Placement],
    tag: str = "",
) -> Joint:
    """Adds a joint without moving anything."""
    module, obj = importlib.import_module("JointObject"), _new_joint(assembly, kind)
    assembly.clearUndo()  # Otherwise making a joint takes back the solve of the one before.
    module.Joint(obj, module.JointTypes.index(kind))
    _TAG.add_to(obj)
    setattr(obj, _TAG.name, tag)
    for number, (end, connector) in enumerate(zip(ends, connectors), 1):
        setattr(obj, f"Detach{number}", True)
        setattr(obj, f"Placement{number}", connector)
        setattr(obj, f"Reference{number}", _reference(obj, assembly, end))
    attach_view(obj)
    obj.Visibility = False
    obj.purgeTouched()
    return Joint(obj)


def add_ground(assembly: FreeCAD.DocumentObject, part: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject:
    module, obj = importlib.import_module("JointObject"), _new_joint(assembly, "GroundedJoint")
    module.GroundedJoint(obj, part)
    attach_view(obj)
    return obj


def attach_view(obj: FreeCAD.DocumentObject) -> None:
    """Gives a joint or a ground its view provider. One that was made without a window has none."""
    view = obj.ViewObject
    if view is None or view.Proxy not in (None, _STAND_IN):
        return
    module = importlib.import_module("JointObject")
    provider = module.ViewProviderJoint if hasattr(obj, "Reference2") else module.ViewProviderGroundedJoint
    if view.Proxy is None:
        provider(view)
        return
    proxy = provider.__new__(provider)
    proxy.attach(view)  # FreeCAD has attached the stand-in, and does not attach a second time
    proxy.__init__(view)
    view.DisplayMode = proxy.getDisplayModes(view)
    view.DisplayMode = proxy.getDefaultDisplayMode()


def taken_back(obj: FreeCAD.DocumentObject) -> None:
    """Cuts a joint's links when an undo or redo removes it. FreeCAD 1.0.0 fails to do so, and crashes."""
    if _TAG.name in obj.PropertiesList and _is_by_path(obj):
        for name in ("Reference1", "Reference2"):
            setattr(obj, name, None)


def _new_joint(assembly: FreeCAD.DocumentObject, name: str) -> FreeCAD.DocumentObject:
    group = _group(assembly) or assembly.newObject(_JOINTS, "Joints")
    return group.newObject("App::FeaturePython", name)


def _group(assembly: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject | None:
    return next((member for member in assembly.Group if member.TypeId == _JOINTS), None)


def _listed(assembly: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    group = _group(assembly)
    return [] if group is None else group.Group


def _is_by_path(joint: FreeCAD.DocumentObject) -> bool:
    """Tells whether a joint names its components by their paths.

    FreeCAD 1.0 names a component by its path from the top; later versions link to it.
    """
    return joint.getTypeIdOfProperty("Reference1").endswith("Hidden")


def _reference(
    joint: FreeCAD.DocumentObject, assembly: FreeCAD.DocumentObject, end: FreeCAD.DocumentObject
) -> tuple[FreeCAD.DocumentObject, list[str]]:
    if not _is_by_path(joint):
        return end, ["", ""]
    arrays = [user for user in end.InList if end in getattr(user, "ElementList", ())]
    top, *below = [*reversed(containers_of((arrays or [end])[0])), *arrays[:1], end]
    return top, ["".join(f"{step.Name}." for step in below)] * 2


def _end(joint: FreeCAD.DocumentObject, name: str) -> FreeCAD.DocumentObject | None:
    reference = joint.getPropertyByName(name)
    if not isinstance(reference, tuple) or reference[0] is None:
        return None
    if not _is_by_path(joint):
        end: FreeCAD.DocumentObject = reference[0]
        return end
    holders = (holder for holder in containers_of(joint) if holder.TypeId == ASSEMBLY)
    assembly = next(holders, None)
    return component_of(assembly, (reference[0], reference[1][0])) if assembly and reference[1] else None
