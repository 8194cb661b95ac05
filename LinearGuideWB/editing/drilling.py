"""Puts mounting holes into a part: as the last feature of a Body, or in the place of a Part solid."""

from __future__ import annotations

from typing import Mapping

import FreeCAD

from ..assembly import kinds
from ..assembly.copies import unplaced
from ..assembly.kinds import objects_of
from ..assembly.picks import as_picks
from ..assembly.roles import Role, body_of
from ..assembly.walk import Instance, document_roots, walk
from ..document import deletions
from ..document.check_fields import BLOCKS, RAILS
from ..document.fields import Picks
from ..document.frames import nearest_pick, shown_by
from ..document.guides.hole_pattern import count_entering, drilled
from ..errors import LinearGuideError, bad_value
from ..objects.holes import MountingHoles, pattern_in
from ..progress import Progress
from .edits import PROXIES, require_own_objects


def cut_holes(part: object, arguments: Mapping[str, object]) -> FreeCAD.DocumentObject:
    """Without `holes_for`, it takes the pattern that meets the part."""
    root, path, solid, matrix = _target(part)
    doc = root.Document
    changes = MountingHoles.parse(
        None, {k: v for k, v in arguments.items() if v is not None or k == "guides"}
    )
    require_own_objects(doc, None, MountingHoles, changes)
    shape = unplaced(solid.Shape)
    patterns = {
        whose: pattern_in(matrix, MountingHoles.settings(None, {**changes, "holes_for": whose}))[0]
        for whose in ([changes["holes_for"]] if "holes_for" in changes else [RAILS, BLOCKS])
    }
    whose = max(patterns, key=lambda whose: count_entering(shape, patterns[whose]))
    meets = "holes_for" in changes or count_entering(shape, patterns[whose])
    if not (meets and drilled(shape, patterns[whose]).Volume < shape.Volume - 1e-6):
        raise LinearGuideError(f"No hole of the {' or '.join(patterns)} meets the material of {solid.Label}.")

    if solid.isDerivedFrom("PartDesign::Body"):
        before = solid.Tip
        if before is None:
            raise LinearGuideError(f"{solid.Label} has no tip, so there is no feature to cut the holes into.")
        holes = MountingHoles.create(doc, "PartDesign::FeaturePython")
        solid.addObject(holes)
        before.Visibility = False
    else:
        holes = MountingHoles.create(doc)
        _stand_in_for(solid, holes)
    holes.Label = f"{solid.Label} with holes"
    if root is not solid:
        holes.ShownVia = (root, [path])
    MountingHoles.write(holes, {**changes, "holes_for": whose})
    doc.recompute()
    return holes


def give_back_part(holes: FreeCAD.DocumentObject) -> None:
    """Before the holes are deleted: the part as it was before them takes their place again."""
    body = body_of(holes)
    before = holes.BaseFeature if body else getattr(holes, "Base", None)
    if body:
        body.removeObject(holes)
    elif before is not None:
        for later in [user for user in holes.InList if kinds.kind_of(user) == kinds.HOLES]:
            later.Base = before
        _hand_over(holes, before)
        for check in objects_of(holes.Document, kinds.CHECK):
            deletions.forget(check, holes)
    if before is not None and holes.Visibility:
        before.Visibility = True


def parts_met(guides: object, holes_for: str, progress: Progress | None = None) -> list[Instance]:
    """The parts of the guides' document that can be cut, and on whose surface some of the holes start."""
    settings = MountingHoles.settings(None, MountingHoles.parse(None, {"guides": guides}))
    settings.holes_for = holes_for
    pattern = pattern_in(FreeCAD.Matrix(), settings)[0]
    doc, reach = settings.guides[0][0].Document, FreeCAD.BoundBox()
    for hole in pattern:
        reach.add(hole.start + hole.direction)
        reach.add(hole.start)
    parts = walk(document_roots(doc)).instances if pattern else []
    met = []
    for done, part in enumerate(parts):
        if progress:
            progress(done, len(parts))
        if part.item.role is Role.SHAPE and part.obj.Document is doc:
            shape, into_part = unplaced(part.item.shape), part.matrix.inverse()
            if shape.BoundBox.transformed(part.matrix).intersect(reach) and count_entering(
                shape, [hole.moved(into_part) for hole in pattern]
            ):
                met.append(part)
    return met


def _target(part: object) -> tuple[FreeCAD.DocumentObject, str, FreeCAD.DocumentObject, FreeCAD.Matrix]:
    picks = as_picks("part", [part])
    root, path = nearest_pick(*picks[0])
    if body_of(root) or root.isDerivedFrom("PartDesign::Body"):
        root, path = body_of(root) or root, ""
    solid, matrix, _ = shown_by(root, path)
    if solid is not None and body_of(solid):
        path = path[: -len(solid.Name) - 1]
        solid, matrix, _ = shown_by(root, path)
    is_solid = solid is not None and solid.isDerivedFrom("Part::Feature") and solid.Shape.Solids
    if solid is None or not is_solid or kinds.kind_of(solid) not in ("", kinds.HOLES):
        raise bad_value("part", root.Label, "a Part solid or a Body, or a link to one")
    if solid.Document is not root.Document:
        raise LinearGuideError(f"{solid.Label} is in another file. Holes are cut only in the guide's own.")
    return root, path, solid, matrix


def _stand_in_for(solid: FreeCAD.DocumentObject, holes: FreeCAD.DocumentObject) -> None:
    holes.Placement = solid.Placement
    holder = solid.getParentGroup() or solid.getParentGeoFeatureGroup()
    if holder is not None:
        holder.addObject(holes)
    holes.Base = solid
    holes.Visibility, solid.Visibility = solid.Visibility, False
    _hand_over(solid, holes)


def _hand_over(old: FreeCAD.DocumentObject, new: FreeCAD.DocumentObject) -> None:
    """Links, checks and payloads go on with the new part."""
    for user in dict.fromkeys(old.InList):
        if user.TypeId == "App::Link" and user.LinkedObject is old:
            user.LinkedObject = new
        elif kinds.kind_of(user) in (kinds.CHECK, kinds.LOAD):
            for field in PROXIES[kinds.kind_of(user)].FIELDS:
                if isinstance(field, Picks):
                    field.write(user, [(new if obj is old else obj, sub) for obj, sub in field.read(user)])
