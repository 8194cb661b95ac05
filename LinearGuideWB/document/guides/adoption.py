"""How an adopted rail or block follows the user's solid, and notices when that is no longer the same."""

from __future__ import annotations

from contextlib import suppress
from typing import Sequence

import FreeCAD

from ...assembly import kinds
from ...assembly.adopted import adopted_in, is_adopted, solids_of
from ...assembly.instance import Instance
from ...assembly.picks import Pick
from ...assembly.pieces import without_names
from ...assembly.shapes.measuring import limits_of
from ...assembly.shapes.solids import box_of
from ...assembly.tree.edges import Relation
from ...assembly.tree.items import reachable
from ...assembly.tree.roles import Role
from ...assembly.walk import Walker, solids_under
from ...catalog import library
from ...catalog.model import Guide
from ...errors import LinearGuideError
from ...observer import watch
from ..fields import HIDDEN, Property, assign
from ..frames import X, Z, container_matrix, containers_of, direction_in, frame_at, nearest_pick, place
from .on_rails import Placed

_GROUP = "Adopted"
PROPERTIES = (
    # The link is hidden from FreeCAD's graph: one fault anywhere in the user's assembly would keep the guide
    # from following.
    Property(kinds.SOLIDS, "LinkSubListHidden", _GROUP, "The solids that it stands for", is_output=False),
    Property(
        "Replaces", "Bool", _GROUP, "It is shown in their place, with sizes of its own", is_output=False
    ),
    Property("Differences", "StringList", _GROUP, "Where those differ from the model that was adopted"),
    Property("DifferencesFor", "String", _GROUP, "That model", HIDDEN),
    Property("FittingModels", "StringList", _GROUP, "What a block may be, while no one has said", HIDDEN),
    Property("SolidOffset", "Matrix", _GROUP, "Where it stands in the first solid's own frame", HIDDEN),
    Property("SolidLimits", "FloatList", _GROUP, "That solid's box in the guide's frame, as adopted", HIDDEN),
    Property("SolidHoles", "Map", _GROUP, "What a rail last took from that solid's holes", HIDDEN),
)
_GUESSED = "fits several models, and is taken as the weakest that it may be. Say which it is before you order"
_SAME_SIZE = 0.5  # mm
_INPUTS = ("Base", "Shapes")  # A new boolean takes a solid by these properties.


def attach_to_solids(guide: FreeCAD.DocumentObject, picks: Sequence[Pick], offset: FreeCAD.Matrix) -> None:
    """Ties a guide to the solids that it stands for.

    `offset` leads from the guide's frame to the first solid's own.
    """
    _declare(guide)
    guide.AdoptedSolids, guide.SolidOffset = list(picks), offset
    solid = solids_under(guide).first
    assert solid is not None  # the caller has looked
    guide.SolidLimits, guide.SolidHoles = _limits(solid, offset), {}


def follows_solids(guide: FreeCAD.DocumentObject) -> bool:
    """Tells whether an adopted guide follows its solids.

    One that has replaced its solids stands by itself once they are deleted.
    """
    return is_adopted(guide) and bool(guide.AdoptedSolids or not guide.Replaces)


def is_stand_in(guide: FreeCAD.DocumentObject) -> bool:
    """Tells whether the guide only stands in for the user's solids, which are shown and decide its sizes."""
    return is_adopted(guide) and not guide.Replaces


def follow(guide: FreeCAD.DocumentObject) -> tuple[Instance, list[float]]:
    """Places the guide on its solid, also where that was drawn anew elsewhere.

    It returns the solid and its sizes.
    """
    _declare(guide)
    solid, _, sources = solids_under(guide)
    is_rail = kinds.kind_of(guide) == kinds.RAIL
    results = _made_from(solid) if solid and is_rail else []
    watched = [*map(watch.source, (*containers_of(guide), *(result.obj for result in results)))]
    watched += [watch.any_object_with(guide.Document, name) for name in _INPUTS if is_rail]
    watch.depend(guide, sources.union(watched), _matters)
    remedy = "Undo that, or delete this guide and use Find guides again."
    if solid is None:
        raise LinearGuideError(f"The solid that {guide.Label} stands for is gone or has changed. {remedy}")
    placed, then = solid.matrix * guide.SolidOffset, guide.SolidLimits
    fixed_axes = (1, 2) if is_rail else (0, 1, 2)  # A rail's length may change.
    for state in (*reversed(results), solid):  # This takes the last that still has the guide's section.
        now = _limits(state, guide.SolidOffset if state is solid else state.matrix.inverse() * placed)
        grown = [
            now[axis + 3] - now[axis] - then[axis + 3] + then[axis] for axis in range(3) if len(then) == 6
        ]
        if grown and max(abs(grown[axis]) for axis in fixed_axes) <= _SAME_SIZE:
            break
    else:
        raise LinearGuideError(
            f"{solid.path} no longer has the shape that {guide.Label} stands for. {remedy}"
        )
    if state is not solid and (pick := nearest_pick(*state.pick)) not in solids_of(guide):
        guide.AdoptedSolids = [*solids_of(guide), pick]
    shift = [now[axis] - then[axis] + (grown[axis] / 2 if axis in fixed_axes else 0.0) for axis in range(3)]
    matrix = container_matrix(guide).inverse() * placed
    along, up = direction_in(matrix, X), direction_in(matrix, Z)
    if max(abs(along.Length - 1), abs(up.Length - 1)) > 1e-4:
        raise LinearGuideError(f"{solid.path} is scaled since {guide.Label} was adopted. {remedy}")
    # The frame is built anew, since a mirror may have turned it left-handed.
    frame = frame_at(matrix.multVec(FreeCAD.Vector(*shift)), along.normalize(), up.normalize())
    place(guide, FreeCAD.Placement(frame))
    return state, [round(now[axis + 3] - now[axis], 3) for axis in range(3)]


def top_above_solid(block: Instance) -> FreeCAD.Vector:
    """Returns the global step from the top of a solid to that of the block which has replaced it."""
    guide = block.obj
    solid = solids_under(guide).first if follows_solids(guide) and guide.Replaces else None
    if solid is None or len(guide.SolidLimits) != 6:
        return FreeCAD.Vector()
    placed = Placed(block)
    old = (solid.matrix * guide.SolidOffset).multVec(Z * guide.SolidLimits[5])
    return placed.up * (placed.product.guide.block.height - (old - placed.origin).dot(placed.up))


def catch_up(doc: FreeCAD.Document) -> None:
    """Brings the adopted guides up to date with their solids.

    Nothing makes FreeCAD recompute a guide after its solid, and so before a check.
    """
    guides = [guide for used in doc.getDependentDocuments(False) for guide in adopted_in(used)]
    for guide in sorted(guides, key=lambda guide: kinds.kind_of(guide) != kinds.RAIL):
        if ("Touched" in guide.State or guide.MustExecute) and guide.recompute():
            guide.purgeTouched()
            for block in (user for user in guide.InList if kinds.kind_of(user) == kinds.BLOCK):
                block.touch()


def await_any_change(guide: FreeCAD.DocumentObject) -> None:
    """Lets a newly loaded guide watch for any change, as it has not yet seen what leads to its solid."""
    watch.depend(guide, [watch.anything_in(guide.Document)], _matters)


def note_differences(guide: FreeCAD.DocumentObject, texts: Sequence[str]) -> None:
    assign(guide, "Differences", list(texts))
    assign(guide, "DifferencesFor", guide.Model)


def differences_of(guide: FreeCAD.DocumentObject) -> list[str]:
    """Returns how an adopted guide's solid differs from its model.

    Each completes a sentence that starts with the guide's name.
    """
    if not is_stand_in(guide):
        return []
    if guide.DifferencesFor != guide.Model:
        return [f"was adopted as {guide.DifferencesFor}, so its solid may not be a {guide.Model}"]
    return [*guide.Differences, *([_GUESSED] if _fitting_names(guide) else [])]


def drilled_pitch(rail: FreeCAD.DocumentObject) -> float:
    """This is the longest step between the holes of the user's solid, or 0 where that does not count."""
    return float(getattr(rail, "SolidHoles", {}).get("pitch", 0)) if is_stand_in(rail) else 0.0


def fitting_models(blocks: Sequence[FreeCAD.DocumentObject]) -> list[list[Guide]]:
    """Returns for each block those that the catalogs still have. One that is settled speaks for its like."""
    found: list[list[Guide]] = []
    for block in blocks:
        alike = (
            it for it in blocks if getattr(it, "DifferencesFor", "") == getattr(block, "DifferencesFor", "")
        )
        found.append([])
        for name in min(map(_fitting_names, alike), key=len):
            with suppress(LinearGuideError):
                found[-1].append(library.find(name))
    return found


def settle_model(guide: FreeCAD.DocumentObject) -> None:
    if getattr(guide, "FittingModels", None):
        guide.FittingModels = []


def _fitting_names(guide: FreeCAD.DocumentObject) -> list[str]:
    is_as_adopted = is_adopted(guide) and guide.DifferencesFor == guide.Model
    return getattr(guide, "FittingModels", []) if is_as_adopted else []


def _made_from(solid: Instance) -> list[Instance]:
    """Returns the features that have used the solid up, in their order.

    A cut drills a rail, and a fusion lengthens it.
    """
    walker = Walker(with_adoptions=False)
    results = (
        reachable(walker.items[solid.obj], walker.items.consumers)
        if solid.edge.relation is Relation.MEMBER
        else []
    )
    return [Instance(solid.parent, walker.locate(result).edge) for result in results]


def _declare(guide: FreeCAD.DocumentObject) -> None:
    for declared in PROPERTIES:
        if declared.name not in guide.PropertiesList:
            declared.add_to(guide)


def _limits(solid: Instance, offset: FreeCAD.Matrix) -> list[float]:
    """Returns the solid's least and greatest coordinates in the guide's frame.

    It goes by the corners, since FreeCAD's box changes with the mesh that it draws.
    """
    box, inverse = FreeCAD.BoundBox(), offset.inverse()
    for vertex in without_names(solid.item.shape).Vertexes if solid.item.role is Role.SHAPE else ():
        box.add(inverse.multVec(vertex.Point))
    if solid.item.role is Role.MESH:
        mesh = solid.obj.Mesh.copy()
        mesh.Placement = FreeCAD.Placement()
        mesh.transform(inverse)
        box = mesh.BoundBox
    box = box if box.isValid() else box_of(solid.item).transformed(inverse)
    return limits_of(box)


def _matters(name: str) -> bool:
    return watch.moves_things(name) or name in ("Shape", "Mesh", *_INPUTS)
