"""The links that FreeCAD's Assembly makes for an axis, when it inserts the assembly that holds it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import kinds

if TYPE_CHECKING:
    import FreeCAD

SUB_ASSEMBLY = "Assembly::AssemblyLink"


def source_of(link: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject | None:
    linked = getattr(link, "LinkedObject", None)
    return linked[0] if isinstance(linked, tuple) else linked


def axis_behind(link: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject | None:
    """Returns the axis that a link shows, if its rails and blocks have their own links beside it."""
    source = source_of(link) if link.TypeId == "App::Link" else None
    axis = source if source is None or kinds.kind_of(source) == kinds.AXIS else axis_behind(source)
    return axis if axis is not None and inserted_by(link) is not None else None


def inserted_by(link: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject | None:
    """Returns the sub-assembly that made the link."""
    holder = link.getParentGeoFeatureGroup()
    return holder if holder is not None and holder.TypeId == SUB_ASSEMBLY else None


def links_beside(link: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    """Returns the links to the rails and blocks of `axis_behind(link)`."""
    source, holder = source_of(link), link.getParentGeoFeatureGroup()
    assert source is not None and holder is not None
    if kinds.kind_of(source) == kinds.AXIS:
        parts = [
            user for user in source.InList if kinds.kind_of(user) in kinds.GUIDE_KINDS and user.Axis is source
        ]
    else:
        parts = links_beside(source)
    return [other for other in holder.Group if other.TypeId == "App::Link" and source_of(other) in parts]
