"""Which objects a feature uses up. They live on in its shape and are not parts themselves.

Only known features are listed: an input taken for a part adds mass, but a part taken for an input loses it.
The source of a link, a mirror or a clone stays a part.
"""

from __future__ import annotations

from typing import Collection

import FreeCAD
import Part

from . import kinds
from .roles import source_property

_BY_BASE_TYPE = (
    ("Part::Boolean", ("Base", "Tool")),
    ("Part::MultiFuse", ("Shapes",)),
    ("Part::MultiCommon", ("Shapes",)),
    ("Part::Compound", ("Links",)),
    ("Part::FilletBase", ("Base",)),
    ("Part::Thickness", ("Faces",)),
    ("Part::Offset", ("Source",)),
    ("Part::Refine", ("Source",)),
    ("Part::Reverse", ("Source",)),
    ("Part::Scale", ("Base",)),
    ("Part::BodyBase", ("BaseFeature",)),
    ("PartDesign::Boolean", ("Group",)),
    ("Mesh::SetOperations", ("Source1", "Source2")),
    ("Mesh::FixDefects", ("Source",)),
)
# These use up curves and faces, but only borrow those of a solid.
_FROM_PROFILES = {
    "Part::Extrusion": ("Base",),
    "Part::Revolution": ("Source",),
    "Part::Loft": ("Sections",),
    "Part::Sweep": ("Sections", "Spine"),
    "Surface::Sewing": ("ShapeList",),
}
_BY_PROXY_PACKAGE = {"BOPTools": ("Base", "Tool", "Tools", "Objects"), "CompoundTools": ("Base",)}
_DRAFT_ARRAY_PROPERTIES = ("ArrayType", "PathObject", "PathObj", "PointObject", "PointList")
_by_type: dict[str, tuple[str, ...]] = {}


def inputs_of(
    obj: FreeCAD.DocumentObject, type_id: str, properties: Collection[str]
) -> list[FreeCAD.DocumentObject]:
    names = _scripted_inputs(obj, properties) if "Proxy" in properties else ()
    if not names:
        if type_id in _FROM_PROFILES:
            profiles = _objects_in([getattr(obj, name) for name in _FROM_PROFILES[type_id]])
            return [profile for profile in profiles if not has_solid(profile)]
        if type_id not in _by_type:
            _by_type[type_id] = next((found for base, found in _BY_BASE_TYPE if obj.isDerivedFrom(base)), ())
        names = _by_type[type_id]
    if not names or (names == ("BaseFeature",) and (obj.BaseFeature is None or _is_clone(obj))):
        return []
    return [linked for name in names if name in properties for linked in _objects_in(getattr(obj, name))]


def has_solid(obj: FreeCAD.DocumentObject) -> bool:
    shape = Part.getShape(obj)
    return not shape.isNull() and shape.countElement("Solid") > 0


def is_draft_array(properties: Collection[str]) -> bool:
    return "Base" in properties and any(name in properties for name in _DRAFT_ARRAY_PROPERTIES)


def _is_clone(body: FreeCAD.DocumentObject) -> bool:
    """FreeCAD 0.20 gives a clone's Body a BaseFeature too; only the first feature's name tells them apart."""
    return not any(
        o.TypeId == "PartDesign::FeatureBase" and o.Name.startswith("BaseFeature") for o in body.Group
    )


def _scripted_inputs(obj: FreeCAD.DocumentObject, properties: Collection[str]) -> tuple[str, ...]:
    if is_draft_array(properties) or kinds.kind_of(obj) == kinds.HOLES:
        return ("Base",)
    if source_property(properties) == "SourceObject" and "PlacementList" in properties:  # an Assembly4 array
        return ("SourceObject",)
    return _BY_PROXY_PACKAGE.get(type(obj.Proxy).__module__.partition(".")[0], ())


def _objects_in(value: object) -> list[FreeCAD.DocumentObject]:
    if isinstance(value, (list, tuple)):
        return [obj for item in value for obj in _objects_in(item)]
    return [value] if isinstance(value, FreeCAD.DocumentObject) else []
