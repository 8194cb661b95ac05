"""What one document object is, told from its type and properties, so that no add-on is needed."""

from __future__ import annotations

import enum
from typing import TYPE_CHECKING, Collection

from .. import kinds

if TYPE_CHECKING:
    import FreeCAD

_DATUMS = frozenset(
    (
        *(f"PartDesign::{kind}" for kind in ("Plane", "Line", "Point", "CoordinateSystem")),
        *(f"Part::{kind}" for kind in ("DatumPlane", "DatumLine", "DatumPoint", "LocalCoordinateSystem")),
    )
)


class Role(enum.Enum):
    NONE = enum.auto()  # sketches, datums, joints, spreadsheets, drawings, checks
    SHAPE = enum.auto()
    MESH = enum.auto()
    PICTURE = enum.auto()  # VRML: it shows a part, but has nothing to measure
    BARE_MASS = enum.auto()  # a sketch or the like on which a mass is set
    GUIDE = enum.auto()
    AXIS = enum.auto()
    PART = enum.auto()  # App::Part and the assemblies derived from it
    GROUP = enum.auto()  # a folder: it has no frame of its own
    LINK_GROUP = enum.auto()  # App::LinkGroup, and Assembly3's containers
    LINK = enum.auto()  # This includes a link array.


CONTAINERS = (Role.PART, Role.GROUP, Role.LINK_GROUP)

_BY_KIND = {kinds.RAIL: Role.GUIDE, kinds.BLOCK: Role.GUIDE, kinds.AXIS: Role.AXIS, kinds.HOLES: Role.SHAPE}
_BY_BASE_TYPE = (
    ("App::Part", Role.PART),
    ("App::LinkGroup", Role.LINK_GROUP),
    ("App::Link", Role.LINK),
    ("App::LinkElement", Role.LINK),
    ("Part::Part2DObject", Role.NONE),
    ("Part::Datum", Role.NONE),
    ("Part::Feature", Role.SHAPE),
    ("Mesh::Feature", Role.MESH),
    ("App::VRMLObject", Role.PICTURE),
    ("App::DocumentObjectGroup", Role.GROUP),
)
_NOT_PHYSICAL = (
    "Fem::",
    "Path::",
    "TechDraw::",
    "Assembly::JointGroup",
    "Assembly::ViewGroup",
    "Assembly::BomGroup",
)
_by_type: dict[str, Role] = {}


def role_of(obj: FreeCAD.DocumentObject, type_id: str, properties: Collection[str]) -> Role:
    if kinds.KIND_PROPERTY in properties and kinds.kind_of(obj):
        return _BY_KIND.get(kinds.kind_of(obj), Role.NONE)
    role = _by_type.get(type_id)
    if role is None:
        matches = (role for base, role in _BY_BASE_TYPE if obj.isDerivedFrom(base))
        role = _by_type[type_id] = (
            Role.NONE if type_id.startswith(_NOT_PHYSICAL) else next(matches, Role.NONE)
        )
    if "Proxy" in properties and role in (Role.SHAPE, Role.NONE) and not type_id.startswith(_NOT_PHYSICAL):
        return _scripted_role(obj, properties) or role
    return role


def _scripted_role(obj: FreeCAD.DocumentObject, properties: Collection[str]) -> Role | None:
    if obj.hasExtension("App::LinkBaseExtension"):
        if "GroupMode" in properties:  # Assembly3; its constraints and elements have no placement
            return Role.LINK_GROUP if "Placement" in properties else Role.NONE
        if "_Parent" in properties:  # an Assembly3 element: a face or edge that a constraint uses
            return Role.NONE
        fused = "Fuse" in properties and obj.Fuse
        return Role.LINK if source_property(properties) and not fused else None
    if obj.hasExtension("App::GeoFeatureGroupExtension"):
        return None if "Shape" in properties else Role.PART
    if obj.hasExtension("App::GroupExtension") and not obj.isDerivedFrom("Part::Feature"):
        return Role.GROUP
    return None


def source_property(properties: Collection[str]) -> str:
    """Returns the property that holds a link's source.

    Assembly4's and Draft's arrays have their own names.
    """
    for name in ("LinkedObject", "SourceObject", "Base"):
        if name in properties:
            return name
    return ""


def is_assembly3(properties: Collection[str]) -> bool:
    return "SolverType" in properties and "GroupMode" in properties


def is_assembly(obj: FreeCAD.DocumentObject) -> bool:
    properties = obj.PropertiesList
    role = role_of(obj, obj.TypeId, properties)
    if role is not Role.PART:
        return is_assembly3(properties)
    return obj.TypeId == "Assembly::AssemblyObject" or getattr(obj, "Type", "") in (
        "Assembly",
        "Assembly4 Model",
    )


def body_of(obj: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject | None:
    """Returns the Body that the object is a feature of, or None."""
    if not obj.isDerivedFrom("Part::Feature") or obj.isDerivedFrom("Part::BodyBase"):
        return None
    return next((o for o in obj.InList if o.isDerivedFrom("Part::BodyBase") and obj in o.Group), None)


def is_datum(obj: FreeCAD.DocumentObject) -> bool:
    """Tells whether the object is a datum plane, line, point or coordinate system.

    One that fails keeps its last place.
    """
    return str(obj.TypeId) in _DATUMS
