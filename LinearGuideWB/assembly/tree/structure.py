"""What each object holds, in its own frame. Worked out once per object, however often it is linked."""

from __future__ import annotations

from typing import Iterable

import FreeCAD

from ...findings import Remark
from ..history import findings, own_error
from ..marks import MASS
from ..shapes.solids import known_solid
from .copies import copied_objects, is_compound, place_copies
from .edges import Content, Edge, Relation, member_edge
from .inserted import Insertion, Refilled
from .items import Item, Items
from .links import BROKEN, is_off, link_content
from .roles import CONTAINERS, Role
from .routes import Routes
from .size_limits import check_depth
from .sub_assemblies import SUB_ASSEMBLY

_NOTHING = Content()
_BARE_MASS = Remark("mass-without-solid", "has a mass set, but no solid to place it; use a payload instead")
_PICTURE = Remark("picture", "is only a picture of a part; replace it with a solid or exclude it")
_NO_SHAPE = Remark("no-shape", "has no shape; recompute or repair it")


class Structure:
    def __init__(self) -> None:
        self.items = Items()
        self.routes = Routes(self.items, self.content)
        self._contents: dict[Item, Content] = {}
        self._special: dict[Item, bool] = {}
        self._depth = 0

    def content(self, item: Item) -> Content:
        content = self._contents.get(item)
        if content is None:
            self.items.used.add(item)
            self._depth += 1
            check_depth(item.label, self._depth)
            content = self._read(item)
            has_mass = item.marked and MASS in item.properties and not item.get("Suppressed")
            if has_mass and self._is_empty(content):
                content = Content(problem=_BARE_MASS)
            self._contents[item] = content
            self._depth -= 1
        return content

    def opened(self) -> Iterable[Item]:
        """Returns the items whose content was read. Any other container only places what a walk has met."""
        return self._contents

    def _read(self, item: Item) -> Content:
        role = item.role
        if item.piece:
            return Content(is_part=True)
        if isinstance(item, Refilled):
            return Content(item.edges)
        if role is Role.LINK:
            return link_content(item, self.items, self.routes)
        if role is Role.SHAPE:
            return self._shape(item)
        if role in (Role.MESH, Role.GUIDE):
            return Content(is_part=True, problem=own_error(item))
        if role is Role.AXIS:
            inverse = item.placement().inverse()
            edges = (member_edge(guide) for guide in self.items.guides_of(item))
            return Content([e._replace(matrix=inverse * e.matrix) for e in edges], problem=own_error(item))
        if role is Role.PICTURE:
            return Content(problem=_PICTURE)
        return self._container(item) if role in CONTAINERS else _NOTHING

    def _is_empty(self, content: Content) -> bool:
        pending = [content]
        seen: set[Item] = set()
        while pending:
            edges, is_part, problem, _ = pending.pop()
            if is_part or problem:
                return False
            children = {edge.child for edge in edges} - seen
            seen |= children
            pending += map(self.content, children)
        return True

    def _container(self, item: Item) -> Content:
        members = self.items.members(item)
        # An App::Part also lists what is in the groups inside it.
        inner = [member for member in members if member.role in (Role.GROUP, Role.LINK_GROUP, Role.LINK)]
        deeper = {held for member in inner for held in self.items.members(member)}
        hidden = self._hidden_by_list(item)
        # An input of something outside stays: only the walk knows whether that is counted.
        edges = [
            member_edge(member, hidden.get(member))
            for member in members
            if member.role is not Role.NONE
            and member not in deeper
            and members.keys().isdisjoint(self.items.consumers(member))
        ]
        if item.type_id != SUB_ASSEMBLY:
            return Content(edges)
        if item.get("LinkedObject") is None:
            return Content(edges, problem=BROKEN)
        return Content(Insertion(item, edges, self.items, self.content).edges())

    def _hidden_by_list(self, container: Item) -> dict[Item, bool]:
        """Returns which members a link group's list hides.

        A link group's list overrides the Visibility of its members, and of those in its groups.
        """
        owner: Item | None = container
        while owner is not None and owner.role is Role.GROUP:
            owner = self.items.holder(owner)
        if owner is None or owner.role is not Role.LINK_GROUP:
            return {}
        self.items.used.add(owner)
        flattened = {self.items[obj]: index for index, obj in enumerate(owner.get("_ChildCache", ()))}
        indexes = flattened or self.items.members(owner)
        shown = owner.get("VisibilityList", ())
        return {m: is_off(shown, indexes[m]) for m in self.items.members(container) if m in indexes}

    def _shape(self, item: Item) -> Content:
        copied = [self.items[obj] for obj in copied_objects(item)]
        if any(map(self._is_special, copied)):
            copies = place_copies(item, copied)
            if copies is not None:
                return Content(_copy_edges(item, copies), problem=own_error(item))
        problem, warning = findings(item, copied, self.items)
        solid = known_solid(item)
        if solid is not None and solid.volume:
            return Content((), True, problem, warning)
        if item.shape.isNull():
            if item.type_id == "PartDesign::Body" and _has_no_features(item.obj):
                return _NOTHING
            return Content(problem=problem or _NO_SHAPE)
        return Content((), True, problem, warning) if problem or _has_matter(item) else _NOTHING

    def _is_special(self, item: Item) -> bool:
        """Tells whether a copy of the item cannot be weighed as one shape of one density."""
        if item not in self._special:
            content = self.content(item)
            self._depth += 1
            check_depth(item.label, self._depth)
            self._special[item] = (
                # The shape of a container drops hidden parts, and has those in a group twice.
                item.role in (Role.GUIDE, Role.MESH, *CONTAINERS)
                or bool(content.problem)
                or any(origin.marked or origin.card() for origin in self.items.stands_for(item))
                or any(self._is_special(edge.child) for edge in content.edges)
            )
            self._depth -= 1
        return self._special[item]


def _copy_edges(item: Item, copies: list[tuple[Item, FreeCAD.Matrix]]) -> list[Edge]:
    if is_compound(item) or len({source for source, _ in copies}) > 1:
        return [Edge(source, Relation.PIECE, source.name, matrix) for source, matrix in copies]
    if len(copies) == 1:
        return [Edge(copies[0][0], Relation.SOURCE, "", copies[0][1])]
    return [
        Edge(source, Relation.ELEMENT, str(index), matrix) for index, (source, matrix) in enumerate(copies)
    ]


def _has_no_features(body: FreeCAD.DocumentObject) -> bool:
    return not any(obj.isDerivedFrom("PartDesign::Feature") for obj in body.Group)


def _has_matter(item: Item) -> bool:
    """Tells whether the item has matter.

    Curves have none, nor have the faces that a binder or an Assembly3 workplane offers as references.
    """
    kind = item.shape.ShapeType
    if kind == "Solid":
        return True
    is_workplane = kind == "Face" and {"Proxy", "Length", "Width"} <= item.properties
    is_reference = is_workplane or item.type_id.endswith("ShapeBinder")
    return item.shape.countElement("Solid" if is_reference else "Face") > 0
