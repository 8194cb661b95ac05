"""How an object holds others."""

from __future__ import annotations

import enum
from typing import NamedTuple, Sequence

import FreeCAD

from ...findings import Remark
from ..kinds import SOLIDS
from .items import Item


class Relation(enum.Enum):
    MEMBER = enum.auto()  # the child is in the container, or is an element object of the array
    SOURCE = enum.auto()  # the link, mirror or clone shows the child
    ELEMENT = enum.auto()  # the array shows the child, once for each index
    PIECE = enum.auto()  # the child is in the compound


class Edge(NamedTuple):
    child: Item
    relation: Relation
    step: str  # This is its part of a subname, without the dot, or "" for a source.
    matrix: FreeCAD.Matrix  # It leads from the child's own frame to the parent's own frame.
    hidden: bool = False
    via: Sequence[Item] = ()  # the containers that a link to a sub-object reaches through


class Content(NamedTuple):
    edges: Sequence[Edge] = ()
    is_part: bool = False
    problem: Remark | None = None
    warning: Remark | None = None


def member_edge(child: Item, hidden: bool | None = None) -> Edge:
    if hidden is None:
        # An adopted guide is as visible as the solids that it stands for.
        hidden = not child.obj.Visibility and SOLIDS not in child.properties
    return Edge(child, Relation.MEMBER, child.name, child.placement(), hidden)
