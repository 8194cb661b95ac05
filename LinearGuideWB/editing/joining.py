"""Makes an axis a mechanism in FreeCAD's Assembly, and fixes a carriage to its blocks."""

from __future__ import annotations

from typing import NamedTuple

import FreeCAD

from ..assembly import kinds
from ..assembly.picks import Pick, as_picks
from ..assembly.walk import Walker
from ..document.frames import container_matrix, containers_of, place
from ..document.guides.axis_design import built_design
from ..document.guides.membership import members_of, missing_members
from ..document.guides.on_rails import guides_among
from ..document.guides.placing import SPOT, face_before_holes
from ..document.joints import native
from ..document.joints.carriage_faces import Face, face_of, flat_faces, set_carriage_faces
from ..document.joints.drilled import hold_holes, undrilled
from ..document.joints.linkage import CARRIAGE, LEAD, MOUNT, SLIDE, Linkage, bed_of, linkage_of
from ..errors import LinearGuideError, bad_value
from ..machine.reading import survey_of
from ..objects.axis import require_slider_fits
from . import edits
from .carriage_fit import bolt_points_of, fit_carriage, resting


class _Carriage(NamedTuple):
    component: FreeCAD.DocumentObject
    face: Face | None  # the one that was picked


def assembly_for(axis: FreeCAD.DocumentObject, carriage: Pick | None = None) -> FreeCAD.DocumentObject | None:
    """Returns the axis's assembly, else that of its bed or carriage, or the document's only one."""
    spot = SPOT.read(axis)
    picks = [(axis, ""), *([spot.via or (spot.owner, "")] if spot else []), *([carriage] if carriage else [])]
    near = (step for pick in picks for step in reversed(native.path_to(*pick)))
    found = next(
        (step for step in near if step.TypeId == native.ASSEMBLY and step.Document is axis.Document), None
    )
    if found is not None or not native.is_available():
        return found
    all_of_them = [obj for obj in axis.Document.Objects if obj.TypeId == native.ASSEMBLY]
    return all_of_them[0] if len(all_of_them) == 1 else None


def join(axis: FreeCAD.DocumentObject, carriage: object = None, *, bolt_points: bool = False) -> None:
    """Joins an axis and its carriage to their assembly.

    With `bolt_points`, or with a face, a carriage that does not lie on the blocks yet is put onto them.
    """
    edits.require_kind("axis", axis, kinds.AXIS)
    require_slider_fits(built_design(axis).product.guide)
    # The assembly waits for the end. Its solver would move the bed from under an axis that is not joined yet.
    axis.Document.recompute([obj for obj in axis.Document.Objects if obj.TypeId != native.ASSEMBLY])
    pick = _one_pick(carriage)
    assembly = _checked_assembly(axis, pick)
    held = _checked_carriage(axis, assembly, pick) if pick else None
    _move_into(assembly, axis)
    hold_holes(assembly)
    linkage = Linkage(axis, assembly)
    if not linkage.is_joined:
        _link_up(linkage)
    if held:
        _fix_carriage(linkage, held, bolt_points or held.face is not None)
    _hold_somewhere(linkage)
    axis.touch()
    axis.Document.recompute()


def free_carriage(axis: FreeCAD.DocumentObject) -> None:
    if linkage := linkage_of(axis):
        linkage.remove(CARRIAGE)


def _one_pick(carriage: object) -> Pick | None:
    if carriage is None:
        return None
    picks = as_picks("carriage", carriage)
    if len(picks) != 1:
        raise bad_value("carriage", f"{len(picks)} parts", "one component, or (component, face)")
    subname = carriage[1] if isinstance(carriage, (tuple, list)) and len(carriage) == 2 else None
    return (picks[0][0], subname) if isinstance(subname, str) else picks[0]


def _checked_assembly(axis: FreeCAD.DocumentObject, carriage: Pick | None) -> FreeCAD.DocumentObject:
    if not native.is_available():
        raise LinearGuideError("This FreeCAD has no Assembly workbench; that came with version 1.0.")
    assembly, holders = assembly_for(axis, carriage), containers_of(axis)
    if assembly is None:
        raise LinearGuideError(
            f"{axis.Label} is in no assembly. Put it into one, or place it on a part of one, and try again."
        )
    if assembly in holders[1:]:
        raise LinearGuideError(
            f"{axis.Label} is inside {holders[0].Label}, which {assembly.Label} moves as one rigid part. "
            "Drag the axis out of that, into the assembly."
        )
    if assembly in axis.OutListRecursive:
        raise LinearGuideError(f"{axis.Label} depends on {assembly.Label}, so it cannot be a part of it.")
    if not axis.isValid():
        raise LinearGuideError(f"{axis.Label} has an error: {axis.getStatusString()}")
    for name in missing_members(axis):
        raise LinearGuideError(f"{axis.Label} lacks its {name}; restore it first.")
    if axis.MapMode != "Deactivated" or _is_placed_by_expression(axis):
        raise LinearGuideError(
            f"An attachment or an expression places {axis.Label}, and would fight the assembly's solver. "
            "Take it off, and place the axis on a face instead."
        )
    return assembly


def _checked_carriage(
    axis: FreeCAD.DocumentObject, assembly: FreeCAD.DocumentObject, pick: Pick
) -> _Carriage:
    component = native.component_of(assembly, pick)
    path = native.path_to(*pick)
    if component is None or "Placement" not in component.PropertiesList:
        raise bad_value("carriage", path[-1].Label, f"a component of {assembly.Label}; pick its link there")
    linkage, bed = Linkage(axis, assembly), bed_of(axis, assembly)
    if component in linkage.own:
        raise bad_value("carriage", component.Label, f"a part that is not one of {axis.Label}'s own")
    graph = linkage.graph()
    standing = graph.rigid_with(bed) if bed else set()
    is_both_grounded = not graph.grounded.isdisjoint(standing) and not graph.hanging_on(component)
    if not standing.isdisjoint((component, undrilled(component))) or is_both_grounded:
        raise LinearGuideError(
            f"{component.Label} is fixed to what the rails lie on, so it could not slide. "
            "Pick the part that moves, or delete that joint or ground."
        )
    if _is_placed_by_expression(component):
        raise LinearGuideError(
            f"An expression places {component.Label}, and would fight the solver. Take it off."
        )
    face = _picked_face(component, pick)
    return _Carriage(undrilled(component), face_of(component, face) if face else None)


def _is_placed_by_expression(obj: FreeCAD.DocumentObject) -> bool:
    return any(
        path.lstrip(".").startswith(("Placement", "LinkPlacement")) for path, _ in obj.ExpressionEngine
    )


def _picked_face(component: FreeCAD.DocumentObject, pick: Pick) -> str:
    path, element = native.path_to(*pick), pick[1].rpartition(".")[2]
    if not element.startswith("Face"):
        return ""
    steps = (step for step in path[path.index(component) + 1 :])
    subname = "".join(f"{step.Name}." for step in steps) + element
    if face_of(component, subname) is None:
        raise bad_value("carriage", f"{element} of {component.Label}", "a flat face, or the whole part")
    return subname


def _move_into(assembly: FreeCAD.DocumentObject, axis: FreeCAD.DocumentObject) -> None:
    """Moves the axis and its parts into the assembly. Everything keeps its place in space."""
    parts = [axis, *members_of(axis).values()]
    if all(native.assembly_of(part) is assembly for part in parts):
        return
    into = FreeCAD.Placement(container_matrix(assembly) * assembly.Placement.toMatrix()).inverse()
    places = {part: into * FreeCAD.Placement(container_matrix(part)) * part.Placement for part in parts}
    for part, placement in places.items():
        if native.assembly_of(part) is not assembly:
            assembly.addObject(part)
        place(part, placement)


def _link_up(linkage: Linkage) -> None:
    """Makes the joints that hold the axis together.

    The user's own joints among the axis's parts are switched off, since ours do their work.
    """
    axis = linkage.axis
    linkage.release()
    for joint in native.joints_in(linkage.assembly):
        if joint.holds and linkage.own.issuperset(joint.ends):
            joint.switch_off()
    linkage.add(SLIDE, (axis, linkage.members[LEAD]))
    linkage.arrange(built_design(axis), axis.Placement if axis.PlacedOn else None)
    axis.PlacedPosition = axis.Position.Value


def _fix_carriage(linkage: Linkage, carriage: _Carriage, bolt_points: bool) -> None:
    component, lead = carriage.component, linkage.members[LEAD]
    if not any(
        other is component and not j.tag for p in linkage.own for other, j in linkage.graph().neighbours(p)
    ):
        design = built_design(linkage.axis)
        middle = linkage.axis.Placement * design.carriage()
        connector = component.Placement.inverse() * middle
        faces, needed = flat_faces(component), bolt_points_of(design)
        under = resting(faces, connector, needed)
        if bolt_points and not under:
            under, connector = fit_carriage(faces, carriage.face, connector, needed)
        joint = linkage.add(CARRIAGE, (lead, component), (lead.Placement.inverse() * middle, connector))
        set_carriage_faces(joint, [face_before_holes(component, face.subname) for face in under])
        linkage.arrange(design, None)


def _hold_somewhere(linkage: Linkage) -> None:
    """Grounds the mechanism if need be, since the solver ignores all that does not lead to the ground."""
    axis, graph = linkage.axis, linkage.graph()
    neighbours = {other for part in linkage.own for other, _ in graph.neighbours(part)}
    if not graph.grounded.isdisjoint(linkage.own) or linkage.is_held_by_the_user():
        return
    if MOUNT not in linkage.joints and (bed := _part_under_rails(linkage, neighbours)) is not None:
        linkage.add(MOUNT, (bed, axis), (bed.Placement.inverse() * axis.Placement, FreeCAD.Placement()))
    mount = linkage.joints.get(MOUNT)
    if mount is None and graph.held.isdisjoint(neighbours):
        native.add_ground(linkage.assembly, axis)
    elif mount is not None and mount.ends[0] is not None and not graph.grounded:
        native.add_ground(linkage.assembly, mount.ends[0])


def _part_under_rails(
    linkage: Linkage, jointed: set[FreeCAD.DocumentObject]
) -> FreeCAD.DocumentObject | None:
    rails = guides_among(Walker().walk([(linkage.axis, "")]).instances, kinds.RAIL)
    beds = survey_of(linkage.axis.Document).carriages.mounts_of(rail.instance for rail in rails)
    component = next(filter(None, (native.component_of(linkage.assembly, bed.pick) for bed in beds)), None)
    return None if component is None or undrilled(component) in jointed else undrilled(component)
