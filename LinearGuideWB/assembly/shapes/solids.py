"""Volume and center of a part in its own frame, remembered for as long as its shape stays the same."""

from __future__ import annotations

import FreeCAD

from ..files import measures
from ..tree.copies import unplaced
from ..tree.items import Item
from ..tree.roles import Role
from .cache import Cache
from .identity import Identity
from .measuring import Solid, Tick, forget_equal_shapes, measure

MOST_CACHED_SHAPES = 50_000

_cache: Cache[tuple[object, Solid]] = Cache()
# These are found before measuring, and stored with the measures.
_boxes: Cache[tuple[Identity, FreeCAD.BoundBox]] = Cache()


def clear_cache() -> None:
    _cache.entries.clear()
    _boxes.entries.clear()
    forget_equal_shapes()
    measures.forget()


def cached_shapes() -> int:
    return len(_cache.entries)


def known_solid(item: Item) -> Solid | None:
    """Returns the measures of a shape that is unchanged since it was last measured."""
    key = item.document, item.name
    old, solid = _cache.entries.get(key, (None, None))
    if not isinstance(old, Identity) or not old.matches(item.shape):
        return None
    _cache.entries.move_to_end(key)
    item.solid = solid
    return solid


def solid_of(item: Item, tick: Tick = lambda: None) -> Solid:
    solid: Solid | None = item.solid
    if solid is None:
        solid = item.solid = _mesh_solid(item) if item.role is Role.MESH else _shape_solid(item, tick)
    return solid


def box_of(item: Item) -> FreeCAD.BoundBox:
    """Returns the part's bounding box in its own frame. That of a broken link is its origin."""
    if item.role not in (Role.SHAPE, Role.MESH):
        has_shape = item.role is Role.GUIDE and not item.shape.isNull()
        return unplaced(item.shape).BoundBox if has_shape else FreeCAD.BoundBox(0, 0, 0, 0, 0, 0)
    solid = solid_of(item)
    if item.role is Role.SHAPE and not solid.has_box:
        measures.note(item, solid)  # the box is worth keeping too
    return solid.box


def plain_box_of(item: Item) -> FreeCAD.BoundBox:
    """Returns the part's bounding box like `box_of`, but without measuring the solid."""
    if item.role is Role.SHAPE and (item.piece or not (item.solid or _earlier_solid(item))):
        box = unplaced(item.shape).BoundBox
        _boxes.store((item.document, item.name), (Identity(item.shape), box), MOST_CACHED_SHAPES)
        return box
    return box_of(item)


def validate(item: Item, tick: Tick) -> bool:
    """Has FreeCAD check the solids, once, and tells whether they were wrong."""
    solid = solid_of(item, tick)
    if not solid.is_validated and solid.is_sound(tick):
        solid.is_validated = True
        measures.note(item, solid)
    elif not solid.is_validated:
        solid = item.solid = _measured(item, tick, validate=True)
    return solid.was_wrong


def _shape_solid(item: Item, tick: Tick) -> Solid:
    return _earlier_solid(item) or _measured(item, tick)


def _earlier_solid(item: Item) -> Solid | None:
    solid = known_solid(item)
    if solid is None and (solid := measures.recall(item)):
        _remember(item, Identity(item.shape), solid)
        item.solid = solid
    return solid


def _measured(item: Item, tick: Tick, validate: bool = False) -> Solid:
    solid = measure(unplaced(item.shape), tick, validate)
    boxed, box = _boxes.entries.get((item.document, item.name), (None, None))
    if boxed and box and box.isValid() and boxed.matches(item.shape):
        solid.box = box
    _remember(item, Identity(item.shape), solid)
    measures.note(item, solid)
    return solid


def _remember(item: Item, mark: object, solid: Solid) -> None:
    _cache.store((item.document, item.name), (mark, solid), MOST_CACHED_SHAPES)


def _mesh_solid(item: Item) -> Solid:
    from .meshes import fingerprint, measure_mesh

    old, solid = _cache.entries.get((item.document, item.name), (None, None))
    stamp = fingerprint(item.obj.Mesh)
    if solid is None or not isinstance(old, tuple) or old != stamp:
        solid = Solid(*measure_mesh(item.obj.Mesh))
        _remember(item, stamp, solid)
    return solid
