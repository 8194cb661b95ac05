"""Follows a subname through what objects hold. FreeCAD's own lookup needs the add-ons that made them."""

from __future__ import annotations

from typing import Callable

from ..pieces import fused_edges, is_piece_step, piece_edges
from .edges import Content, Edge, Relation, member_edge
from .items import Item, Items
from .roles import CONTAINERS, Role
from .size_limits import check_depth


class Routes:
    def __init__(self, items: Items, content: Callable[[Item], Content]) -> None:
        self._items = items
        self._content = content
        self._steps: dict[Item, dict[str, tuple[Edge, ...]]] = {}
        self._pieces: dict[Item, dict[str, Edge]] = {}
        self._fused: dict[Item, dict[str, Edge]] = {}

    def pieces(self, item: Item) -> dict[str, Edge]:
        if item not in self._pieces:
            edges = piece_edges(item) if item.role is Role.SHAPE else []
            self._pieces[item] = {edge.step: edge for edge in edges}
        return self._pieces[item]

    def fused_pieces(self, item: Item) -> dict[str, Edge]:
        if item not in self._fused:
            is_one_solid = item.role is Role.SHAPE and not item.shape.isNull() and not self.pieces(item)
            self._fused[item] = {edge.step: edge for edge in (fused_edges(item) if is_one_solid else ())}
        return self._fused[item]

    def to_member(self, holder: Item | None, child: Item) -> Edge:
        """Returns the edge to a member, even one that the holder's content leaves out, such as an input."""
        route = self._steps_from(holder).get(child.name) if holder else None
        return route[-1] if route else member_edge(child)

    def along(self, item: Item, subname: str, into_bodies: bool = False) -> list[Edge] | None:
        """Returns the edges that a subname leads along, or None. It stops at a Body, and at a broken link."""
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
        start = item
        while True:
            check_depth(item.label, len(passed))
            content = self._content(item)
            if content.is_part and is_piece_step(step):
                piece = (self.fused_pieces if step.startswith("Fused") else self.pieces)(item).get(step)
                return [*passed, piece] if piece else None
            if item.type_id == "PartDesign::Body":
                feature = item.obj.getObject(step) if into_bodies else None
                return [*passed, member_edge(self._items[feature])] if feature else passed
            if len(content.edges) != 1 or content.edges[0].relation is not Relation.SOURCE:
                break
            passed.append(content.edges[0])
            item = content.edges[0].child
        steps = self._steps_from(item)
        route = steps.get(step)
        if not route:  # an element has such a name while it is an object
            arrays = (at.name for at in (start, *(edge.child for edge in passed)))
            array, _, index = step.rpartition("_i")
            route = steps.get(index) if array in arrays else None
        if route:
            return [*passed, *route]
        for count, edge in enumerate(passed, 1):  # a link may list its source as a child
            if step in _names(edge.child):
                return passed[:count]
        for member in self._items.members(item) if item.role in CONTAINERS else ():
            if step in _names(member):
                return [*passed, member_edge(member)]
        is_input = any(step in _names(used) for used in self._items.inputs(item))
        is_broken = content.problem and not content.edges
        return passed if is_input or is_broken or item.role is Role.NONE else None

    def _steps_from(self, item: Item) -> dict[str, tuple[Edge, ...]]:
        if item not in self._steps:
            steps = self._steps[item] = {}
            # An object's own members come before what only has the same name in another file.
            for edge in sorted(self._content(item).edges, key=lambda edge: edge.step != edge.child.name):
                if (
                    edge.child.role is Role.GROUP and edge.relation is Relation.MEMBER
                ):  # subnames may skip a group
                    steps.update((step, (edge, *rest)) for step, rest in self._steps_from(edge.child).items())
                for step in (edge.step, *_names(edge.child)):
                    steps.setdefault(step, (edge,))
            if item.role is Role.LINK_GROUP:
                members = self._items.members(item).items()
                steps.update({str(index): steps[m.name] for m, index in members if m.name in steps})
        return self._steps[item]


def _names(item: Item) -> tuple[str, str]:
    return item.name, f"${item.label}"
