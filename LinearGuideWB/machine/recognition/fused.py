"""Cuts the rails and blocks out of a solid that has them fused with other parts.

They and the rest are then pieces, like the solids of a compound, and are found, adopted and weighed as such.
The cut depends on the part alone, so a pick of a piece leads to the same one after an edit or a reopening.
"""

from __future__ import annotations

import itertools
import math
from collections import Counter
from typing import TYPE_CHECKING, Iterator, NamedTuple, Sequence

import FreeCAD
import numpy as np
import Part

from ...assembly import pieces
from ...assembly.history import fused_into, matter_of
from ...assembly.shapes.cache import Cache
from ...assembly.tree.items import Item, Items
from ..contact.forms import Form, as_matrix, form_of
from . import fused_faces, labels
from .evidence import HEIGHT, LEAST_FILL
from .fits import Sizes, catalog_sizes

if TYPE_CHECKING:
    from ..contact.forms import Array

_FUSIONS = ("Part::Fuse", "Part::MultiFuse")
_MOST_CACHED, _DEEPEST = 50_000, 30
_SLENDER = 4.0  # An input that is a rail is so many times longer than it is wide.
_FEWEST_HOLES = 4
_SAME_VOLUME = 1e-3
_LEAST_LEFT = 0.3  # Less of a tool's volume means that no guide is there, as in a groove.


class _Tool(NamedTuple):
    """Encloses one guide, in the part's own frame."""

    solids: list[Part.Shape]
    is_rail: bool
    source: FreeCAD.DocumentObject | None = None


_cuts: Cache[tuple[Part.Shape, list[tuple[Part.Shape, FreeCAD.DocumentObject | None]]]] = Cache()
_inputs: Cache[tuple[Part.Shape, list[_Tool]]] = Cache()


def may_hold_guides(item: Item, sizes: Sizes) -> bool:
    """Tells without a boolean whether its inputs or its faces show a guide. Blocks show only by inputs."""
    return bool(_guides_among_inputs(item, sizes) or fused_faces.rails_in(form_of(item), sizes))


def separate(item: Item) -> list[tuple[Part.Shape, str]]:
    """Gives a part's rest and then its guides, with the labels of their inputs.

    Without guides it gives none.
    """
    key = item.document, item.name
    old, cut = _cuts.entries.get(key, (None, []))
    if old is None or not old.isPartner(item.shape):
        try:
            cut = _cut(item, catalog_sizes())
        except (Part.OCCError, ValueError):  # The part is then taken whole, as any other.
            cut = []
        _cuts.store(key, (item.shape, cut), _MOST_CACHED)
    return [(solid, _label_of(source)) for solid, source in cut]


def _cut(item: Item, sizes: Sizes) -> list[tuple[Part.Shape, FreeCAD.DocumentObject | None]]:
    rest = pieces.without_names(item.shape).Solids
    volume = sum(solid.Volume for solid in rest)
    guides: list[tuple[Part.Shape, FreeCAD.DocumentObject | None]] = []

    def take(tool: _Tool) -> None:
        box = Part.makeCompound(tool.solids).BoundBox
        for solid in [solid for solid in rest if solid.BoundBox.intersect(box)]:
            inside = solid.common(tool.solids).Solids
            share = sum(it.Volume for it in inside) / sum(it.Volume for it in tool.solids)
            if share >= (LEAST_FILL if tool.is_rail and tool.source is None else _LEAST_LEFT):
                guides.extend((it, tool.source) for it in inside)
                rest[:] = [*(it for it in rest if it is not solid), *solid.cut(tool.solids).Solids]

    # A rail goes first, since a block's box holds a stretch of it.
    for tool in sorted(_guides_among_inputs(item, sizes), key=lambda tool: not tool.is_rail):
        take(tool)
    for is_rail, boxes_in in ((True, fused_faces.rails_in), (False, fused_faces.blocks_in)):
        for form in [Form(pieces.in_place(solid), solid.BoundBox) for solid in rest]:
            for box in sorted(boxes_in(form, sizes), key=lambda box: box.round(1).tolist()):
                take(_Tool([_solid_of(box, form)], is_rail))
    found = [*((solid, None) for solid in sorted(rest, key=lambda solid: -round(solid.Volume, 3))), *guides]
    is_whole = math.isclose(sum(solid.Volume for solid, _ in found), volume, rel_tol=_SAME_VOLUME)
    return found if guides and found[1:] and is_whole else []


def _guides_among_inputs(item: Item, sizes: Sizes) -> list[_Tool]:
    if item.type_id == "Part::Feature":
        return []
    key, shape = (item.document, item.obj.Name), item.obj.Shape
    old, tools = _inputs.entries.get(key, (None, []))
    if old is None or not old.isPartner(shape):
        items = Items()
        tools = list(_tools_in(items[item.obj], FreeCAD.Matrix(), False, items, sizes, 0))
        _inputs.store(key, (shape, tools), _MOST_CACHED)
    if not item.piece:
        return tools
    into_piece, box = item.shape.Placement.inverse().toMatrix(), item.shape.BoundBox
    near = (tool for tool in tools if any(box.intersect(solid.BoundBox) for solid in tool.solids))
    return [tool._replace(solids=[it.transformed(into_piece) for it in tool.solids]) for tool in near]


def _tools_in(
    item: Item, matrix: FreeCAD.Matrix, is_fused: bool, items: Items, sizes: Sizes, depth: int
) -> Iterator[_Tool]:
    """Looks through its history for what was fused and has a guide's size. `matrix` places its own frame."""
    bodies = fused_into(item, items)
    is_fused = is_fused or bool(bodies) or item.type_id in _FUSIONS
    for source in dict.fromkeys([*matter_of(item, items), *bodies] if depth < _DEEPEST else []):
        shape = Part.getShape(source.obj) if is_fused else Part.Shape()
        solids = [] if shape.isNull() else shape.Solids
        main = max(solids, key=lambda solid: solid.BoundBox.DiagonalLength, default=None)
        is_rail = None if main is None else _is_rail(main, _label_of(source.obj), sizes)
        if is_rail is not None and _is_one_part(solids):
            yield _Tool([solid.transformed(matrix) for solid in solids], is_rail, source.obj)
        else:
            own = matrix if item.type_id == "App::Link" else matrix * source.placement()
            yield from _tools_in(source, own, is_fused, items, sizes, depth + 1)


def _is_one_part(solids: Sequence[Part.Shape]) -> bool:
    """Tells whether the solids make up one part.

    A vendor's block has caps and seals around its body. An array of blocks reaches much further.
    """
    largest = max(solid.BoundBox.DiagonalLength for solid in solids)
    return bool(Part.makeCompound(solids).BoundBox.DiagonalLength < 1.8 * largest)


def _is_rail(solid: Part.Shape, label: str, sizes: Sizes) -> bool | None:
    """Returns True if the solid may be a rail, False if it may be a block, and None if neither.

    Size alone is not worth a cut.
    """
    form = Form(pieces.in_place(solid), solid.BoundBox)
    size = np.sort(form.limits[3:] - form.limits[:3]).tolist()
    names = labels.of_guides([labels.Name(label, labels.OWN)])
    is_named = labels.has_code(names, sizes.series)
    is_section = sizes.is_section(size[1], size[0]) or sizes.is_section(size[0], size[1])
    if is_section and size[2] > _SLENDER * size[1]:
        return True if is_named or labels.says_rail(names) or _is_drilled(form) else None
    slack = HEIGHT.rough if is_named else 2 * HEIGHT.true
    is_sized = any(sizes.is_outline(it, slack) for it in itertools.permutations(size))
    return False if is_sized and (is_named or _is_drilled(form)) else None


def _is_drilled(form: Form) -> bool:
    """Tells whether a form is mostly solid and has several parallel holes of one size, as a guide does."""
    places = {(axis, round(size, 1), *np.delete(point, axis).round(1)) for axis, point, size in form.holes}
    counts = Counter(place[:2] for place in places)
    return max(counts.values(), default=0) >= _FEWEST_HOLES and form.fill >= LEAST_FILL


def _solid_of(box: Array, form: Form) -> Part.Shape:
    length, width, height = (box[3:] - box[:3]).tolist()
    solid = Part.makeBox(length, width, height, FreeCAD.Vector(*box[:3].tolist()))
    return solid.transformed(as_matrix(form.frame))


def _label_of(source: FreeCAD.DocumentObject | None) -> str:
    """Returns a label that names an input and what it shows.

    A link is often named for its place, and what it shows for its model.
    """
    if source is None:
        return ""
    shown = source.getLinkedObject(True).Label
    return source.Label if shown in source.Label else f"{source.Label} ({shown})"


pieces.separate_fused_with(separate)
