"""An inserted assembly holds all that its source holds, whether or not FreeCAD has made a link for it.

FreeCAD makes none for a mesh, a link group, a folder, or what came while the file was closed. It copies a
link array without its scales and marks, and at times without its places.
"""

from __future__ import annotations

import math
from typing import Callable, Sequence

import FreeCAD

from ..shapes.solids import plain_box_of
from .edges import Content, Edge, Relation
from .items import Item, Items
from .roles import Role
from .sub_assemblies import SUB_ASSEMBLY, inserted_by, source_of

_UNLINKED = "Unlinked_"  # starts a step, since the source's name may be that of a link too
_SAME_PLACE = 1e-6
_NEAR = 1.0  # mm


class Refilled(Item):
    """Stands for an object that holds something else in one inserted assembly than it does by itself."""

    __slots__ = ("edges",)

    def __init__(self, item: Item, edges: Sequence[Edge]) -> None:
        for name in Item.__slots__:
            setattr(self, name, getattr(item, name))
        self.edges = edges


class Insertion:
    """Works out what one inserted assembly holds.

    `links` are the edges to the members that FreeCAD has given the inserted assembly.
    """

    def __init__(
        self, inserted: Item, links: Sequence[Edge], items: Items, content: Callable[[Item], Content]
    ) -> None:
        self._items, self._content = items, content
        self._is_rigid = bool(inserted.get("Rigid"))
        self._source = items[inserted.get("LinkedObject")]
        self._arrays = [link for link in links if _is_array(link.child)]
        self._others = [link for link in links if not _is_array(link.child)]
        self._by_original = {_original(link.child.obj): link for link in reversed(self._others)}
        self._boxes: dict[Item, FreeCAD.BoundBox] = {}
        self._held = self._without_folders(self._source)
        self._links = {edge.child: link for edge in self._held if (link := self._link_for(edge.child))}
        moved = () if self._is_rigid else ((edge, self._shown_shift(edge)) for edge in self._held)
        self._shifts = {edge.child: (edge, shift) for edge, shift in moved if shift is not None}
        shifts = [shift for _, shift in self._shifts.values()] or [FreeCAD.Matrix()]
        self._common_shift = shifts[0] if all(_is_same(shift, shifts[0]) for shift in shifts) else None

    def edges(self) -> list[Edge]:
        """Returns the edges to all that the inserted assembly holds.

        FreeCAD 1.0 also links the inputs of a member, and may link one twice. Any other link counts.
        """
        listed = {_original(member.obj) for member in self._items.members(self._source)}
        others = (link for link in self._others if _original(link.child.obj) not in listed)
        used = {link.child for link in self._links.values()}
        return self._edges_of(self._source) + [link for link in others if link.child not in used]

    def _without_folders(self, holder: Item) -> list[Edge]:
        return [
            each
            for edge in self._content(holder).edges
            for each in (self._without_folders(edge.child) if edge.child.role is Role.GROUP else [edge])
        ]

    def _link_for(self, held: Item) -> Edge | None:
        link = self._by_original.get(_original(held.obj))
        if link is not None or not _is_array(held):
            return link
        alike = [it for it in self._arrays if source_of(it.child.obj) is source_of(held.obj)]
        if alike:
            link = min(alike, key=lambda it: it.child.get("ElementCount") != held.get("ElementCount"))
            self._arrays.remove(link)
        return link

    def _edges_of(self, holder: Item) -> list[Edge]:
        found = []
        for edge in self._content(holder).edges:
            held, link = edge.child, self._links.get(edge.child)
            if held.role is Role.GROUP:
                inner = self._edges_of(held)
                found += [edge._replace(child=Refilled(held, inner))] if held.marked else inner
            elif link is not None:
                if not self._shows(link.child, held):
                    child = Refilled(link.child, [Edge(held, Relation.SOURCE, "", FreeCAD.Matrix())])
                    link = link._replace(child=child, matrix=self._shift_of(edge) * edge.matrix)
                found.append(link._replace(matrix=edge.matrix) if self._is_rigid else link)
            elif not self._is_beside_its_guides(held):
                matrix = self._shift_of(edge) * edge.matrix
                found.append(
                    edge._replace(relation=Relation.PIECE, step=_UNLINKED + edge.step, matrix=matrix)
                )
        return found

    def _shows(self, link: Item, held: Item) -> bool:
        """Tells whether the link by itself gives all that is known of the source's member."""
        if source_of(link.obj) is held.obj:
            return not isinstance(held, Refilled)
        if held.marked or isinstance(held, Refilled):
            return False
        ours, theirs = (self._content(it).edges if _is_array(link) else () for it in (link, held))
        return len(ours) == len(theirs) and all(map(self._is_same_element, ours, theirs))

    def _is_same_element(self, ours: Edge, theirs: Edge) -> bool:
        """Tells whether two array elements agree.

        The joints of a flexible assembly may move an element that is an object.
        """
        if theirs.relation is not Relation.MEMBER or theirs.child.marked:
            return False
        inner = [[edge.matrix for edge in self._content(it.child).edges] for it in (ours, theirs)]
        sizes = ours.matrix.determinant(), theirs.matrix.determinant()
        is_placed = _is_same(ours.matrix, theirs.matrix) if self._is_rigid else math.isclose(*sizes)
        return is_placed and all(map(_is_same, *inner))

    def _is_beside_its_guides(self, held: Item) -> bool:
        guides = self._items.guides_of(held) if held.role is Role.AXIS else []
        return bool(guides) and any(edge.child in guides for edge in self._held)

    def _shown_shift(self, held: Edge) -> FreeCAD.Matrix | None:
        """Returns how far a flexible assembly has moved a member. FreeCAD moves an array by its elements."""
        link = self._links.get(held.child)
        if link is None or (link.child.type_id == SUB_ASSEMBLY and not link.child.get("Rigid")):
            return None
        ours, theirs = link.matrix, held.matrix
        if _is_array(link.child):
            elements = [next(iter(self._items.members(it.child)), None) for it in (link, held)]
            if not (elements[0] and elements[1]):
                return None
            ours, theirs = ours * elements[0].placement(), theirs * elements[1].placement()
        return ours * theirs.inverse()

    def _shift_of(self, held: Edge) -> FreeCAD.Matrix:
        """Returns how far a member is moved.

        What no link places goes along with the linked part that is nearest to it in the source.
        """
        if held.child in self._shifts:
            return self._shifts[held.child][1]
        if self._common_shift is not None:
            return self._common_shift
        box = self._box_of(held)
        return min(self._shifts.values(), key=lambda each: _distance(box, self._box_of(each[0])))[1]

    def _box_of(self, edge: Edge) -> FreeCAD.BoundBox:
        item = edge.child
        if item not in self._boxes:
            content = self._content(item)
            box = self._boxes[item] = FreeCAD.BoundBox()
            for each in [plain_box_of(item)] if content.is_part else map(self._box_of, content.edges):
                if each.isValid():
                    box.add(each)
        box = self._boxes[item]
        return box.transformed(edge.matrix) if box.isValid() else box


def _is_array(item: Item) -> bool:
    return item.type_id == "App::Link" and bool(item.get("ElementCount"))


def _original(obj: FreeCAD.DocumentObject) -> FreeCAD.DocumentObject:
    """Returns what the user has put into an assembly, behind the links of one or several insertions."""
    seen = {obj}
    while (source := source_of(obj)) is not None and source not in seen and inserted_by(obj) is not None:
        if obj.TypeId == "App::Link" and obj.ElementCount:
            break
        obj = source
        seen.add(obj)
    return obj


def _is_same(first: FreeCAD.Matrix, second: FreeCAD.Matrix) -> bool:
    return math.dist(first.A, second.A) < _SAME_PLACE


def _distance(first: FreeCAD.BoundBox, second: FreeCAD.BoundBox) -> tuple[float, float]:
    """Returns the gap between two boxes.

    Of those that touch, the one with the widest contact is the nearest.
    """
    if not (first.isValid() and second.isValid()):
        return math.inf, 0.0
    shared = (
        min(first.XMax, second.XMax) - max(first.XMin, second.XMin) + _NEAR,
        min(first.YMax, second.YMax) - max(first.YMin, second.YMin) + _NEAR,
        min(first.ZMax, second.ZMax) - max(first.ZMin, second.ZMin) + _NEAR,
    )
    return math.hypot(*(min(it, 0.0) for it in shared)), -math.prod(max(it, 0.0) for it in shared)
