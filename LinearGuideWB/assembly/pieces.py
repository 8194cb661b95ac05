"""One solid of a part that has several, as a part of its own: one shape may hold a whole machine."""

from __future__ import annotations

import re
from typing import Callable, Iterator

import Part

from .tree.copies import unplaced
from .tree.edges import Edge, Relation
from .tree.items import Item

# A step includes the number of pieces, so that once the part has changed, a pick leads nowhere and not to
# another solid.
_STEP = re.compile(r"(Piece|Fused)[0-9]+of[0-9]+")
_separators: list[Callable[[Item], list[tuple[Part.Shape, str]]]] = []


class Piece(Item):
    __slots__ = ()

    def __init__(self, whole: Item, step: str, number: int, shape: Part.Shape) -> None:
        for name in Item.__slots__:
            setattr(self, name, getattr(whole, name))
        self.name, self.label, self.piece = f"{whole.name}.{step}", f"solid {number}", number
        self.may_overrule = False  # a mass that is set on the whole is not that of each piece
        self.solid, self._shape = None, shape


class FusedPiece(Piece):
    """Stands for a guide that was cut out of one solid, or what is left of that solid."""

    __slots__ = ()


def separate_fused_with(separator: Callable[[Item], list[tuple[Part.Shape, str]]]) -> None:
    """Registers the function that cuts guides out of a fused solid.

    Only the catalogs tell what a guide is, so recognition hands in the way to cut them out.
    """
    _separators.append(separator)


def fused_edges(whole: Item) -> list[Edge]:
    """Gives the rest of a solid, and then the guides that are fused into it."""
    solids = [] if isinstance(whole, FusedPiece) else [it for cut in _separators for it in cut(whole)]
    edges = []
    for number, (shape, label) in enumerate(solids, 1):
        step = f"Fused{number}of{len(solids)}"
        piece = FusedPiece(whole, step, number, shape)
        piece.label = label or piece.label
        edges.append(Edge(piece, Relation.PIECE, step, shape.Placement.toMatrix()))
    return edges


def in_place(shape: Part.Shape) -> Part.Shape:
    """Wraps the shape, so that its own frame is the one that it is placed in."""
    return Part.makeCompound([shape])


def is_piece_step(step: str) -> bool:
    return bool(_STEP.fullmatch(step))


def whole_of(subname: str) -> str:
    """Returns the subname of the part that holds the piece. Any other subname is returned as it is."""
    above, _, step = subname.rstrip(".").rpartition(".")
    return whole_of(f"{above}." if above else "") if is_piece_step(step) else subname


def piece_edges(whole: Item) -> list[Edge]:
    """Returns edges to the part's solids and shells, and then to all its loose faces as one.

    There are none where that makes only one piece.
    """
    if whole.piece or whole.shape.isNull() or whole.shape.ShapeType not in ("Compound", "CompSolid"):
        return []
    leaves = list(leaves_of(without_names(whole.shape)))
    faces = [leaf for leaf in leaves if leaf.ShapeType == "Face"]
    shapes = [leaf for leaf in leaves if leaf.ShapeType in ("Solid", "Shell")]
    shapes += [Part.makeCompound(faces)] if faces else []
    edges = []
    for number, shape in enumerate(shapes if shapes[1:] else (), 1):
        step = f"Piece{number}of{len(shapes)}"
        edges.append(
            Edge(Piece(whole, step, number, shape), Relation.PIECE, step, shape.Placement.toMatrix())
        )
    return edges


def without_names(shape: Part.Shape) -> Part.Shape:
    """Returns the shape in its own frame, without its element names.

    FreeCAD 1.0 and later would hand each face its history, which takes long.
    """
    bare = unplaced(shape)
    if getattr(bare, "ElementMapSize", 0):
        bare.ElementMap = {}
    return bare


def leaves_of(shape: Part.Shape) -> Iterator[Part.Shape]:
    if shape.ShapeType in ("Compound", "CompSolid"):
        for child in shape.childShapes():
            yield from leaves_of(child)
    else:
        yield shape
