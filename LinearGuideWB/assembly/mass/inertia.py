"""How weighed parts spread their mass. Only a natural frequency asks for it, so it is worked out apart."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING, Any, Iterable, Iterator, NamedTuple, Sequence

import numpy as np
import Part
from numpy.typing import NDArray

from ...progress import Progress
from ..pieces import leaves_of
from ..shapes.cache import Cache
from ..shapes.closed_solids import as_solid
from ..shapes.meshes import measure_mesh
from ..shapes.overlaps import Closed, counted_too_often
from ..shapes.solids import MOST_CACHED_SHAPES, box_of, solid_of
from ..shapes.validity import sound_solids
from ..tree.copies import unplaced
from ..tree.items import Item
from ..tree.roles import Role
from .weighed import PartMass

if TYPE_CHECKING:
    import Mesh

Array = NDArray[Any]
# This is a share of the sum of mass × size²: the parts within it count as boxes, and are not measured.
_SMALL = 1e-4


class _Body(NamedTuple):
    """Describes how a part's mass is spread, in the part's own frame."""

    center: Array
    gyration: Array  # the mean of r rᵀ, from the center


_cache: Cache[tuple[object, _Body]] = Cache()


def second_moment(
    parts: Sequence[PartMass], origin: Iterable[float], progress: Progress | None = None
) -> Array:
    """Returns the sum of m r rᵀ in kg·mm², in global directions.

    The inertia tensor is its trace × 1, less itself.
    """
    weighed = [part for part in parts if part.mass]
    members = [
        (number, share.instance, share.mass or 0.0)
        for number, part in enumerate(weighed)
        for share in part.shares or [part]
    ]
    if not members:
        return np.zeros((3, 3))
    numbers, instances, shares = zip(*members)
    owners, masses = np.array(numbers), np.array(shares)
    matrices = np.array([instance.matrix.A for instance in instances]).reshape(-1, 4, 4)
    turns, items = matrices[:, :3, :3], [instance.item for instance in instances]
    bodies = _bodies(items, masses * (turns**2).sum(axis=(1, 2)), progress)
    centers = (turns @ np.array([bodies[item].center for item in items])[..., None])[..., 0] + matrices[
        :, :3, 3
    ]
    own = turns @ np.array([bodies[item].gyration for item in items]) @ np.swapaxes(turns, 1, 2)
    # Each part stays at the center that it was weighed with.
    moments = np.stack([np.bincount(owners, masses * column) for column in centers.T], axis=1)
    middles = moments / np.bincount(owners, masses)[:, None]
    arms = centers + (np.array([part.center for part in weighed]) - middles)[owners] - tuple(origin)
    total: Array = np.einsum("m,mij->ij", masses, own) + (masses[:, None] * arms).T @ arms
    return total


def _bodies(items: Sequence[Item], masses: Array, progress: Progress | None) -> dict[Item, _Body]:
    boxes = {item: _box(item) for item in dict.fromkeys(items)}
    weights = dict.fromkeys(boxes, 0.0)
    for item, mass in zip(items, masses.tolist()):
        weights[item] += mass
    weights = {item: weight * boxes[item].gyration.trace() for item, weight in weights.items()}
    spare = _SMALL * sum(weights.values())
    bodies: dict[Item, _Body] = {}
    for item in sorted(weights, key=weights.__getitem__):
        if progress:
            progress(len(bodies), len(weights))
        spare -= weights[item]
        is_measured = spare < 0 and item.role in (Role.SHAPE, Role.MESH)
        bodies[item] = _measured(item, boxes[item]) if is_measured else boxes[item]
    return bodies


def _box(item: Item) -> _Body:
    box = box_of(item)
    center = solid_of(item).center if item.role in (Role.SHAPE, Role.MESH) else box.Center
    return _Body(np.array(tuple(center)), np.diag([box.XLength**2, box.YLength**2, box.ZLength**2]) / 12)


def _measured(item: Item, box: _Body) -> _Body:
    """Measures how the item's mass is spread.

    A part without a closed solid counts as its box. Only a stated mass gets it here.
    """
    solid, key = solid_of(item), (item.document, item.name)
    known, body = _cache.entries.get(key, (None, box))
    if known is not solid:  # The solid stays the same object for as long as the shape does.
        pieces: list[tuple[float, _Body]] = []
        with suppress(Part.OCCError, RuntimeError):
            if solid.volume:
                pieces = _mesh_pieces(item.obj.Mesh) if item.role is Role.MESH else _solid_pieces(item)
        body = _Body(box.center, _joined(pieces)) if pieces else box
        _cache.store(key, (solid, body), MOST_CACHED_SHAPES)
    return body


def _joined(pieces: Sequence[tuple[float, _Body]]) -> Array:
    whole = sum(volume for volume, _ in pieces)
    center = sum(volume / whole * body.center for volume, body in pieces)
    spreads = [
        v / whole * (it.gyration + np.outer(it.center - center, it.center - center)) for v, it in pieces
    ]
    total: Array = np.sum(spreads, axis=0)
    return total


def _solid_pieces(item: Item) -> list[tuple[float, _Body]]:
    shape, measured = unplaced(item.shape), solid_of(item)
    closed = list(_closed_pieces(shape))
    solids = list(map(as_solid, closed))
    if measured.repair:
        solids = [sound for solid in solids for sound in sound_solids(solid) or [solid]]
    sized = (
        [Closed(piece, abs(piece.Volume)) for piece in closed] if closed[1:] and not measured.repair else []
    )
    signed = [*((1, it) for it in solids), *((-1, it) for it in counted_too_often(sized, lambda: None))]
    pieces = []
    for sign, solid in signed:
        # Each of these three integrates the solid anew.
        volume, center = (
            (abs(solid.Volume), solid.CenterOfMass) if solids[1:] else (measured.volume, measured.center)
        )
        inertia = np.array(solid.MatrixOfInertia.A).reshape(4, 4)[:3, :3]
        inertia *= np.sign(inertia.trace())  # a reversed solid's is negative
        if volume:
            pieces.append(
                (
                    sign * volume,
                    _Body(np.array(tuple(center)), (inertia.trace() / 2 * np.eye(3) - inertia) / volume),
                )
            )
    return pieces


def _closed_pieces(shape: Part.Shape) -> Iterator[Part.Shape]:
    for leaf in leaves_of(shape):
        if leaf.ShapeType in ("Solid", "Shell") and all(shell.isClosed() for shell in leaf.Shells):
            yield leaf


def _mesh_pieces(placed: Mesh.Mesh) -> list[tuple[float, _Body]]:
    """Measures each piece from the tetrahedra between its facets and its center.

    A cavity's volume is negative.
    """
    mesh, measures, _ = measure_mesh(placed)
    pieces = []
    for piece, (volume, center) in zip(mesh.getSeparateComponents(), measures):
        piece.harmonizeNormals()
        points, facets = piece.Topology
        corners = (np.array([tuple(point) for point in points]) - tuple(center))[np.array(facets)]
        sizes, sums = np.linalg.det(corners), corners.sum(axis=1)
        if volume:
            spread = np.einsum("f,fci,fcj->ij", sizes, corners, corners) + (sizes[:, None] * sums).T @ sums
            pieces.append((volume, _Body(np.array(tuple(center)), spread / (20 * sizes.sum()))))
    return pieces
