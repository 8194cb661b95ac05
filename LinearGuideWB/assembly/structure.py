"""What each object holds, in its own frame. Worked out once per object, however often it is linked."""

from __future__ import annotations

import enum
from typing import Any, NamedTuple, Sequence

import FreeCAD

from .copies import copied_objects, place_copies, scaling
from .items import Item, Items
from .limits import check_count, check_depth
from .picks import split_element
from .roles import Role, source_property

_UNSCALED = FreeCAD.Vector(1, 1, 1)


class Tie(enum.Enum):
    MEMBER = enum.auto()  # the child is in the container, or is an element object of the array
    SOURCE = enum.auto()  # the link, mirror or clone shows the child
    ELEMENT = enum.auto()  # the array shows the child, once for each index
    PIECE = enum.auto()  # the child is in the compound


class Edge(NamedTuple):
    child: Item
    tie: Tie
    step: str  # its part of a subname, without the dot; "" for a source
    matrix: Any  # from the child's own frame to the parent's own frame
    hidden: bool = False
    via: Sequence[Item] = ()  # the containers that a link to a sub-object reaches through


class Content(NamedTuple):
    edges: Sequence[Edge] = ()
    is_part: bool = False
    problem: str = ""  # completes a sentence that starts with the object's path


_NOTHING = Content()
_PART = Content(is_part=True)
_BROKEN_LINK = Content(problem="is a broken link: its source or the source's file is missing")


class Structure:
    def __init__(self) -> None:
        self.items = Items()
        self._contents: dict[Item, Content] = {}
        self._routes: dict[Item, dict[str, tuple[Edge, ...]]] = {}
        self._special: dict[Item, bool] = {}
        self._depth = 0

    def content(self, item: Item) -> Content:
        content = self._contents.get(item)
        if content is None:
            self._depth += 1
            check_depth(item.label, self._depth)
            content = self._contents[item] = self._read(item)
            self._depth -= 1
        return content

    def member_edge(self, holder: Item | None, child: Item) -> Edge:
        """The edge to a member, also to one that the holder's content leaves out as an input."""
        route = self._routes_from(holder).get(child.name) if holder else None
        return route[-1] if route else self._member(child)

    def route(self, item: Item, subname: str, into_bodies: bool = False) -> list[Edge] | None:
        """The edges that a subname leads along. It stops at a part, and at a broken link."""
        edges: list[Edge] = []
        for step in subname.split(".")[:-1]:
            check_depth(item.label, len(edges))
            more = self._follow(edges[-1].child if edges else item, step, into_bodies)
            if more is None:
                return None
            edges += more
        return edges

    def _follow(self, item: Item, step: str, into_bodies: bool) -> list[Edge] | None:
        passed: list[Edge] = []
        while True:
            check_depth(item.label, len(passed))
            content = self.content(item)
            if item.type_id == "PartDesign::Body":
                feature = item.obj.getObject(step) if into_bodies else None
                return [*passed, self._member(self.items[feature])] if feature else passed
            if len(content.edges) != 1 or content.edges[0].tie is not Tie.SOURCE:
                break
            passed.append(content.edges[0])
            item = content.edges[0].child
        route = self._routes_from(item).get(step)
        if route:
            return [*passed, *route]
        for count, edge in enumerate(passed, 1):  # a link may list its source as a child
            if step in (edge.child.name, f"${edge.child.label}"):
                return passed[:count]
        if item.role in (Role.PART, Role.GROUP, Role.LINK_GROUP):
            for member in self.items.members(item):
                if step in (member.name, f"${member.label}"):
                    return [*passed, self._member(member)]
        is_input = any(step == used.name for used in self.items.inputs(item))
        return (
            passed if is_input or item.role is Role.NONE or (content.problem and not content.edges) else None
        )

    def _routes_from(self, item: Item) -> dict[str, tuple[Edge, ...]]:
        if item not in self._routes:
            routes = self._routes[item] = {}
            for edge in self.content(item).edges:
                if edge.child.role is Role.GROUP and edge.tie is Tie.MEMBER:  # subnames may skip a group
                    inner = self._routes_from(edge.child)
                    routes.update((step, (edge, *rest)) for step, rest in inner.items())
                for step in (edge.step, edge.child.name, f"${edge.child.label}"):
                    routes.setdefault(step, (edge,))
                if item.role is Role.LINK and edge.tie is Tie.ELEMENT:
                    routes[f"{item.name}_i{edge.step}"] = (edge,)
            if item.role is Role.LINK_GROUP:
                for member, index in self.items.members(item).items():
                    if member.name in routes:
                        routes[str(index)] = routes[member.name]
        return self._routes[item]

    def _read(self, item: Item) -> Content:
        role = item.role
        if role is Role.LINK:
            return self._link(item)
        if role is Role.SHAPE:
            return self._shape(item)
        if role in (Role.MESH, Role.GUIDE):
            return Content(is_part=True, problem=_error(item))
        if role is Role.AXIS:
            inverse = item.placement().inverse()
            guides = self.items.guides_of(item)
            edges = [
                Edge(g, Tie.MEMBER, g.name, inverse * g.placement(), not g.obj.Visibility) for g in guides
            ]
            return Content(edges, problem=_error(item))
        return _NOTHING if role is Role.NONE else self._container(item)

    def _member(self, child: Item, hidden: bool | None = None) -> Edge:
        if hidden is None:
            hidden = not child.obj.Visibility
        return Edge(child, Tie.MEMBER, child.name, child.placement(), hidden)

    def _container(self, item: Item) -> Content:
        members = self.items.members(item)
        inner = [member for member in members if member.role in (Role.GROUP, Role.LINK_GROUP, Role.LINK)]
        deeper = {held for member in inner for held in self.items.members(member)}
        shown = item.get("VisibilityList", ()) if item.role is Role.LINK_GROUP else None
        edges = [
            self._member(member, None if shown is None else _is_off(shown, index))
            for member, index in members.items()
            if member.role is not Role.NONE
            and (member not in deeper or shown is not None)
            and not self.items.consumer(member)
        ]
        if item.type_id == "Assembly::AssemblyLink" and item.get("LinkedObject") is None:
            return Content(edges, problem=_BROKEN_LINK.problem)
        return Content(edges)

    def _link(self, item: Item) -> Content:
        linked = item.get(source_property(item.properties))
        subname = element = ""
        if isinstance(linked, tuple):
            linked, subnames = linked
            subname, element = split_element(
                subnames if isinstance(subnames, str) else next(iter(subnames), "")
            )
        if linked is None:
            return _BROKEN_LINK
        source = self.items[linked]
        if element.startswith(("Edge", "Vertex", "Wire")) or source.role is Role.NONE:
            return _NOTHING
        if element:
            return Content(problem=f"links to {element} of {source.label}, not to a whole part")
        matrix = source.placement() if item.get("LinkTransform") else FreeCAD.Matrix()
        via = []
        if subname:
            route = self.route(source, subname, into_bodies=True)
            if route is None:
                return Content(problem=f"is a broken link: {source.label} has no {subname}")
            for edge in route:
                via += [source, *edge.via]
                source, matrix = edge.child, matrix * edge.matrix
        scale = item.get("ScaleVector", _UNSCALED)
        count = item.get("ElementCount", item.get("Count"))
        if count or "Count" in item.properties:
            return self._array(item, Edge(source, Tie.ELEMENT, "", matrix, False, via), scale, count)
        if scale != _UNSCALED:
            matrix = scaling(scale) * matrix
        return Content((Edge(source, Tie.SOURCE, "", matrix, False, via),))

    def _array(self, item: Item, source: Edge, scale: Any, count: int) -> Content:
        check_count(item.label, count)
        outer = scaling(scale)
        shown = item.get("VisibilityList", ())
        edges = [
            Edge(element, Tie.MEMBER, str(index), outer * element.placement(), _is_off(shown, index))
            for element, index in self.items.members(item).items()
        ]
        if not edges:
            scales = item.get("ScaleList", ())
            for index, placement in enumerate(item.get("PlacementList", ())[:count]):
                matrix = outer * placement.toMatrix()
                if index < len(scales) and scales[index] != _UNSCALED:
                    matrix = matrix * scaling(scales[index])
                hidden = _is_off(shown, index)
                edges.append(source._replace(step=str(index), matrix=matrix * source.matrix, hidden=hidden))
        if len(edges) < count:
            return Content(edges, problem=f"places only {len(edges)} of its {count} elements; recompute it")
        return Content(edges, problem=_error(item) if "Count" in item.properties else "")

    def _shape(self, item: Item) -> Content:
        problem = _error(item)
        sources = [self.items[obj] for obj in copied_objects(item)]
        if any(self._is_special(source) for source in sources):
            copies = place_copies(item, sources)
            if copies is not None:
                return Content(_copy_edges(item, copies), problem=problem)
        if item.shape.isNull():
            if item.type_id == "PartDesign::Body" and item.obj.Tip is None:
                return _NOTHING
            return Content(problem=problem or "has no shape; recompute or repair it")
        if problem:
            return Content(is_part=True, problem=problem)
        return _PART if _has_faces(item.shape) else _NOTHING

    def _is_special(self, item: Item) -> bool:
        """Whether a copy of it cannot be weighed as one shape of one density."""
        if item not in self._special:
            self._special[item] = False  # ends a cycle
            content = self.content(item)
            self._special[item] = (
                item.role in (Role.GUIDE, Role.MESH)
                or bool(content.problem)
                or any(origin.marked or origin.material() for origin in self.items.stands_for(item))
                or any(self._is_special(edge.child) for edge in content.edges)
            )
        return self._special[item]


def _copy_edges(item: Item, copies: list[tuple[Item, Any]]) -> list[Edge]:
    if "Links" in item.properties or len({source for source, _ in copies}) > 1:
        return [Edge(source, Tie.PIECE, source.name, matrix) for source, matrix in copies]
    if len(copies) == 1:
        return [Edge(copies[0][0], Tie.SOURCE, "", copies[0][1])]
    return [Edge(source, Tie.ELEMENT, str(index), matrix) for index, (source, matrix) in enumerate(copies)]


def _is_off(shown: Sequence[bool], index: int) -> bool:
    return index < len(shown) and not shown[index]


def _has_faces(shape: Any) -> bool:
    return shape.ShapeType == "Solid" or shape.countElement("Face") > 0


def _error(item: Item) -> str:
    """A Body shows its last good shape when one of its features fails."""
    failed = [] if item.obj.isValid() else [item.obj]
    if item.type_id == "PartDesign::Body":
        failed += [feature for feature in item.obj.Group if not feature.isValid()]
    if not failed:
        return ""
    where = "" if failed[-1] is item.obj else f" in {failed[-1].Label}"
    return f"has an error{where}, so its shape may be out of date"
