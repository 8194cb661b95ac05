"""What a link or a link array shows, placed as FreeCAD places it."""

from __future__ import annotations

from typing import Sequence

import FreeCAD

from ...findings import MISSING_PART, Remark
from ..history import own_error
from ..picks import split_element
from .copies import scaling
from .edges import Content, Edge, Relation, member_edge
from .items import Item, Items
from .roles import Role, source_property
from .routes import Routes
from .size_limits import check_count
from .sub_assemblies import axis_behind, links_beside

BROKEN = Remark(
    MISSING_PART, "is a broken link: its source is gone, or in a file that is missing or only partly loaded"
)
_NOT_PLACED = Remark("unplaced-array", "is an array with elements that are not placed; recompute it")
_UNSCALED = FreeCAD.Vector(1, 1, 1)


def link_content(link: Item, items: Items, routes: Routes) -> Content:
    if link.get("Suppressed"):  # an element of an array, from FreeCAD 26.3 on
        return Content()
    linked = link.get(source_property(link.properties))
    subname = element = ""
    if isinstance(linked, tuple):
        linked, subnames = linked
        subname, element = split_element(subnames if isinstance(subnames, str) else next(iter(subnames), ""))
    if linked is None:
        return Content(problem=BROKEN)
    source = items[linked]
    if source.role in (Role.AXIS, Role.LINK) and axis_behind(link.obj) is not None:
        inverse = link.placement().inverse()
        edges = [member_edge(items[part]) for part in links_beside(link.obj)]
        items.used.add(items[link.obj.getLinkedObject(True)])
        return Content([edge._replace(matrix=inverse * edge.matrix) for edge in edges])
    if element.startswith(("Edge", "Vertex", "Wire")) or source.role is Role.NONE:
        return Content()
    if element:
        return Content(
            problem=Remark(
                "link-to-face", "links to {}, not to a whole part", f"{element} of {source.label}", "a face"
            )
        )
    matrix = source.placement() if link.get("LinkTransform") else FreeCAD.Matrix()
    via: list[Item] = []
    if subname:
        route = routes.along(source, subname, into_bodies=True)
        if route is None:
            return Content(
                problem=Remark(
                    MISSING_PART,
                    "is a broken link: {}",
                    f"{source.label} has no {subname}",
                    "its sub-object is gone",
                )
            )
        for edge in route:
            via += [source, *edge.via]
            source, matrix = edge.child, matrix * edge.matrix
    scale = link.get("ScaleVector", _UNSCALED)
    is_scripted_array = "LinkedObject" not in link.properties
    count = link.get("Count" if is_scripted_array and "Count" in link.properties else "ElementCount", 0)
    if count or is_scripted_array:
        check_count(link.label, count)
        edges = _elements(link, items, Edge(source, Relation.ELEMENT, "", matrix, False, via), scale, count)
        if not edges or len(edges) < count:
            return Content(edges, problem=_NOT_PLACED)
        return Content(edges, problem=own_error(link) if is_scripted_array else None)
    if scale != _UNSCALED:
        matrix = scaling(scale) * matrix
    return Content((Edge(source, Relation.SOURCE, "", matrix, False, via),))


def is_off(shown: Sequence[bool], index: int) -> bool:
    """Tells whether an element of a link group or array is hidden. Their list of flags may be short."""
    return index < len(shown) and not shown[index]


def _elements(array: Item, items: Items, source: Edge, scale: FreeCAD.Vector, count: int) -> list[Edge]:
    outer = scaling(scale)
    shown = array.get("VisibilityList", ())
    edges = [
        Edge(element, Relation.MEMBER, str(index), outer * element.placement(), is_off(shown, index))
        for element, index in items.members(array).items()
    ]
    if edges:
        return edges
    scales = array.get("ScaleList", ())
    for index, placement in enumerate(array.get("PlacementList", ())[:count]):
        matrix = outer * placement.toMatrix()
        if index < len(scales) and scales[index] != _UNSCALED:
            matrix = matrix * scaling(scales[index])
        edges.append(
            source._replace(step=str(index), matrix=matrix * source.matrix, hidden=is_off(shown, index))
        )
    return edges


def original_of_variant(copy: Item, items: Items) -> Item | None:
    """Returns the object from which a link has copied this one in order to vary it."""
    mark = copy.get("_SourceUUID")
    for user in copy.obj.InListRecursive if mark else ():
        varied = items[user].get("LinkCopyOnChangeSource")
        for obj in (varied, *varied.OutListRecursive) if isinstance(varied, FreeCAD.DocumentObject) else ():
            if obj is not copy.obj and items[obj].get("_ObjectUUID") == mark:
                return items[obj]
    return None
