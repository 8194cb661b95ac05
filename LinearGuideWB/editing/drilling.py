"""Puts mounting holes into a part: as the last feature of a Body, or in the place of a Part solid."""

from __future__ import annotations

import os
from typing import Mapping

import FreeCAD

from ..assembly import kinds
from ..assembly.kinds import objects_of
from ..assembly.picks import as_picks
from ..assembly.tree.copies import unplaced
from ..assembly.tree.roles import body_of
from ..assembly.walk import Instance
from ..document import deletions
from ..document.check_fields import BLOCKS, RAILS
from ..document.fields import Picks
from ..document.frames import nearest_pick, shown_by
from ..document.guides.hole_pattern import around, to_numbers
from ..document.holes.bolted_parts import MachineParts
from ..document.holes.bores import bores_in, count_entering, drilled
from ..document.holes.movement import TORN, is_torn
from ..document.holes.references import Mounting, machine_of, placed_guides, refer_to_machine
from ..document.joints.drilled import hold_holes, release_holes
from ..document.joints.native import assembly_of
from ..errors import LinearGuideError, bad_value
from ..objects.holes import MountingHoles
from ..progress import Progress
from . import relinking
from .edits import PROXIES, require_kind, require_own_objects

_WRITE_BITS = 0o222


def cut_holes(part: object, arguments: Mapping[str, object], other_file: object) -> FreeCAD.DocumentObject:
    """Cuts mounting holes into a part. Without `holes_for`, it takes the pattern that meets the part."""
    if not isinstance(other_file, bool):
        raise bad_value("other_file", other_file, "True or False")
    root, path, solid, matrix = _target(part)
    machine, doc = root.Document, solid.Document
    changes = MountingHoles.parse(
        None, {k: v for k, v in arguments.items() if v is not None or k == "guides"}
    )
    require_own_objects(machine, None, MountingHoles, changes)
    if doc is not machine:
        _require_other_file(solid, other_file)
    shape = unplaced(solid.Shape)
    mountings = {
        whose: Mounting(placed_guides(changes["guides"], whose), matrix, [])
        for whose in ([changes["holes_for"]] if "holes_for" in changes else [RAILS, BLOCKS])
    }
    patterns = {whose: mounting.pattern() for whose, mounting in mountings.items()}
    whose = max(patterns, key=lambda whose: count_entering(shape, patterns[whose]))
    meets = bool(count_entering(shape, patterns[whose]))
    if not meets and "holes_for" in changes:  # they may yet reach it across a gap
        bores = bores_in(shape, patterns[whose], MountingHoles.settings(None, changes))
        meets = drilled(shape, bores).Volume < shape.Volume - 1e-6
    if not meets:
        raise LinearGuideError(f"No hole of the {' or '.join(patterns)} meets the material of {solid.Label}.")
    if mountings[whose].is_settled() and is_torn(mountings[whose]):
        raise LinearGuideError(f"{TORN.format(whose)}, so {solid.Label} would be drilled wrongly.")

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
    holes.GivenLabel, holes.Bolts = holes.Label, to_numbers(patterns[whose])
    if doc is not machine:
        guides = changes.pop("guides")
        refer_to_machine(holes, guides, (root, path))
        holes.Guides = []
        # Undo in the machine reaches the other file only through a step that changes the machine too.
        root.Label2 = root.Label2
    elif root is not solid:
        holes.ShownVia = (root, [path])
    MountingHoles.write(holes, {**changes, "holes_for": whose})
    reseat(holes)
    return holes


def reseat(holes: FreeCAD.DocumentObject) -> None:
    require_kind("holes", holes, kinds.HOLES)
    machine = machine_of(holes) if holes.MachineTies else holes.Document
    if machine is None:
        raise LinearGuideError(f"The guide of {holes.Label} is in {holes.MachineFile}; open that file.")
    if not isinstance(holes.Proxy, MountingHoles):
        raise LinearGuideError(f"{holes.Label} was saved without the workbench; restore it.")
    holes.Proxy.follower.is_resetting_place = True
    holes.touch()
    machine.recompute()


def why_not_writable(doc: FreeCAD.Document) -> str:
    """Says why a document's file cannot be written, if it cannot.

    FreeCAD saves by writing a new file beside the old one.
    """
    path = doc.FileName
    try:
        places = (path, os.path.dirname(path))
        if all(os.access(place, os.W_OK) and os.stat(place).st_mode & _WRITE_BITS for place in places):
            return ""
    except OSError:
        pass
    return f"{os.path.basename(path)} cannot be written, so holes in it could not be saved."


def give_back_part(holes: FreeCAD.DocumentObject) -> None:
    """Puts the undrilled part back in place of the holes, before those are deleted."""
    body = body_of(holes)
    before = holes.BaseFeature if body else getattr(holes, "Base", None)
    if body:
        body.removeObject(holes)
    elif before is not None:
        release_holes(holes)
        for later in [user for user in holes.InList if kinds.kind_of(user) == kinds.HOLES]:
            later.Base = before
        _hand_over(holes, before)
        for doc in FreeCAD.listDocuments().values():
            for check in objects_of(doc, kinds.CHECK):
                deletions.forget(check, holes)
    if before is not None and holes.Visibility:
        before.Visibility = True


def parts_met(
    guides: object, holes_for: str, progress: Progress | None = None, parts: MachineParts | None = None
) -> list[Instance]:
    """Returns the parts that the guides' document shows, and on whose surface some of the holes start."""
    picks = MountingHoles.parse(None, {"guides": guides})["guides"]
    pattern = Mounting(placed_guides(picks, holes_for), FreeCAD.Matrix(), []).pattern()
    near = list((parts or MachineParts(picks[0][0].Document)).near(pattern, 1.0))
    met = []
    for done, part in enumerate(near):
        if progress:
            progress(done, len(near))
        into_part, shape = part.matrix.inverse(), unplaced(part.item.shape)
        own = [bolt.moved(into_part) for bolt in pattern]
        # A screw that is modelled in its hole has nothing around it.
        if count_entering(shape, own) and any(count_entering(shape, around(own, side)) for side in (1, -1)):
            met.append(part)
    return met


def holes_meeting(part: object, guides: object, holes_for: str) -> tuple[int, int]:
    """Returns how many holes have material to start in, as the part stands, and how many there are."""
    _, _, solid, matrix = _target(part)
    picks = MountingHoles.parse(None, {"guides": guides})["guides"]
    pattern = Mounting(placed_guides(picks, holes_for), matrix, []).pattern()
    return count_entering(unplaced(solid.Shape), pattern), len(pattern)


def _require_other_file(solid: FreeCAD.DocumentObject, is_allowed: bool) -> None:
    doc = solid.Document
    where = f"{solid.Label} is in another file, {os.path.basename(doc.FileName)}"
    if not is_allowed:
        raise LinearGuideError(f"{where}. Pass other_file=True to drill it there.")
    if doc.Partial:
        raise LinearGuideError(f"{where}, which is only partly loaded. Open that file first.")
    if why_not_writable(doc):
        raise LinearGuideError(why_not_writable(doc))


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
    return root, path, solid, matrix


def _stand_in_for(solid: FreeCAD.DocumentObject, holes: FreeCAD.DocumentObject) -> None:
    holes.Placement = solid.Placement
    holder = solid.getParentGroup() or solid.getParentGeoFeatureGroup()
    if holder is not None:
        holder.addObject(holes)
    holes.Base = solid
    holes.Visibility, solid.Visibility = solid.Visibility, False
    _hand_over(solid, holes)
    if (assembly := assembly_of(solid)) is not None:
        hold_holes(assembly)


def _hand_over(old: FreeCAD.DocumentObject, new: FreeCAD.DocumentObject) -> None:
    """Makes links, checks and payloads go on with the new part."""
    for user in dict.fromkeys(old.InList):
        if user.TypeId == "App::Link" and user.LinkedObject is old:
            relinking.remember(user, new if getattr(new, "Base", None) is old else old)
            user.LinkedObject = new
        elif kinds.kind_of(user) in (kinds.CHECK, kinds.LOAD):
            for field in PROXIES[kinds.kind_of(user)].FIELDS:
                if isinstance(field, Picks):
                    field.write(user, [(new if obj is old else obj, sub) for obj, sub in field.read(user)])
