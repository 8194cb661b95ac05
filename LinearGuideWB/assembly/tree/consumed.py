"""Which objects a feature uses up. They live on in its shape and are not parts themselves.

An input taken for a part adds mass, but a part taken for an input loses it. So FreeCAD's own features are
listed, and that of an add-on uses up only what its shape shows to be its earlier state.
The source of a link, a mirror or a clone stays a part.
"""

from __future__ import annotations

from typing import Collection

import FreeCAD
import Part

from .. import kinds
from ..shapes.cache import Cache
from ..shapes.succession import succeeds
from .roles import body_of, source_property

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
# These features use up curves and faces, but only borrow those of a solid.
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
_MOST_REMEMBERED = 50_000
# This caches a scripted feature's shape, the shapes that it links to, and which of them it replaces.
_successions: Cache[tuple[list[Part.Shape], list[bool]]] = Cache()


def inputs_of(
    obj: FreeCAD.DocumentObject, type_id: str, properties: Collection[str]
) -> list[FreeCAD.DocumentObject]:
    names = _scripted_inputs(obj, properties) if "Proxy" in properties else ()
    if not names and "Proxy" in properties and type_id.startswith("Part::") and "Shape" in properties:
        return _earlier_states(obj, properties)
    if not names:
        if type_id in _FROM_PROFILES:
            profiles = objects_in([getattr(obj, name) for name in _FROM_PROFILES[type_id]])
            return [profile for profile in profiles if not has_solid(profile)]
        if type_id not in _by_type:
            _by_type[type_id] = next((found for base, found in _BY_BASE_TYPE if obj.isDerivedFrom(base)), ())
        names = _by_type[type_id]
    if not names or (names == ("BaseFeature",) and (obj.BaseFeature is None or _is_cloned_body(obj))):
        return []
    return [linked for name in names if name in properties for linked in objects_in(getattr(obj, name))]


def tools_of(
    obj: FreeCAD.DocumentObject, type_id: str, properties: Collection[str]
) -> list[FreeCAD.DocumentObject]:
    """Returns the inputs that only take matter away."""
    if type_id == "Part::MultiCommon":
        return objects_in(obj.getPropertyByName("Shapes"))[1:]
    names = [name for name in ("Tool", "Tools") if name in properties and type_id != "Part::Fuse"]
    return objects_in([getattr(obj, name) for name in names])


def is_clone(properties: Collection[str]) -> bool:
    """Tells whether the properties are those of a Draft clone."""
    return "Objects" in properties and "Scale" in properties


def has_solid(obj: FreeCAD.DocumentObject) -> bool:
    shape = Part.getShape(obj)
    return not shape.isNull() and shape.countElement("Solid") > 0


def is_draft_array(properties: Collection[str]) -> bool:
    return "Base" in properties and any(name in properties for name in _DRAFT_ARRAY_PROPERTIES)


def _is_cloned_body(body: FreeCAD.DocumentObject) -> bool:
    """Tells whether the Body is a clone.

    FreeCAD 0.20 gives a clone's Body a BaseFeature too; only the first feature's name tells them apart.
    """
    return not any(
        o.TypeId == "PartDesign::FeatureBase" and o.Name.startswith("BaseFeature") for o in body.Group
    )


def _scripted_inputs(obj: FreeCAD.DocumentObject, properties: Collection[str]) -> tuple[str, ...]:
    if is_draft_array(properties) or kinds.kind_of(obj) == kinds.HOLES:
        return ("Base",)
    if source_property(properties) == "SourceObject" and "PlacementList" in properties:  # an Assembly4 array
        return ("SourceObject",)
    return _BY_PROXY_PACKAGE.get(type(obj.Proxy).__module__.partition(".")[0], ())


def _earlier_states(obj: FreeCAD.DocumentObject, properties: Collection[str]) -> list[FreeCAD.DocumentObject]:
    """Returns the linked objects that a scripted feature replaces.

    A bend links to the sheet that it replaces just as a screw links to the plate that it sits in.
    """
    if is_clone(properties) or kinds.kind_of(obj) or obj.hasExtension("App::LinkBaseExtension"):
        return []
    linked = [other for other in dict.fromkeys(obj.OutList) if _may_be_replaced(other, obj)]
    if not linked:
        return []
    shapes = [obj.Shape, *(Part.getShape(o) if o.TypeId == "App::Link" else o.Shape for o in linked)]
    key = obj.Document.Name, obj.Name
    old, answers = _successions.entries.get(key, ([], []))
    if len(old) != len(shapes) or not all(map(_is_unchanged, old, shapes)):
        try:
            answers = [succeeds(shapes[0], earlier) for earlier in shapes[1:]]
        except (Part.OCCError, RuntimeError):
            answers = [False] * len(linked)
        _successions.store(key, (shapes, answers), _MOST_REMEMBERED)
    return [other for other, is_replaced in zip(linked, answers) if is_replaced]


def _is_unchanged(old: Part.Shape, new: Part.Shape) -> bool:
    return not (old.isNull() or new.isNull()) and old.isPartner(new) and old.Placement == new.Placement


def _may_be_replaced(other: FreeCAD.DocumentObject, by: FreeCAD.DocumentObject) -> bool:
    """Tells whether the feature `by` could be a later state of `other`.

    In another container or file, the same coordinates are another place.
    """
    return (
        (other.TypeId == "App::Link" or other.isDerivedFrom("Part::Feature"))
        and not other.isDerivedFrom("Part::Part2DObject")
        and kinds.kind_of(other) in ("", kinds.HOLES)
        and other.Document is by.Document
        and body_of(other) is None
        and other.getParentGeoFeatureGroup() is by.getParentGeoFeatureGroup()
    )


def objects_in(value: object) -> list[FreeCAD.DocumentObject]:
    if isinstance(value, (list, tuple)):
        return [obj for item in value for obj in objects_in(item)]
    return [value] if isinstance(value, FreeCAD.DocumentObject) else []
