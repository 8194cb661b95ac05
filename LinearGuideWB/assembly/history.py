"""What the objects that a shape was made from say about it."""

from __future__ import annotations

import math
from typing import Sequence

import FreeCAD

from ..findings import FAILED_DATUM, Remark
from . import marks
from .files.opening import opening_of
from .files.reading import is_as_saved, is_edited, is_touched_by_opening
from .pending_edits import lacks_no_change
from .tree.consumed import has_solid, objects_in, tools_of
from .tree.copies import copied_objects, reflection, scaling, unplaced
from .tree.items import Item, Items, reachable
from .tree.roles import CONTAINERS, Role, is_datum, source_property

_SAME_POINT = 1e-6  # mm
_WITHIN_THEIR_INPUTS = frozenset(
    f"Part::{kind}" for kind in ("Cut", "Fuse", "MultiFuse", "Common", "MultiCommon", "Compound", "Refine")
)
_FAILED = "failed-part"
_AS_SAVED = Remark("as-saved", "cannot be recomputed in this FreeCAD, and is weighed as it was saved")


def own_error(item: Item) -> Remark | None:
    """Returns a remark if the item or one of its features has failed.

    FreeCAD keeps an object's last good shape when it fails, and a Body's when a feature does.
    """
    failed = next(iter(_failed_features(item)), None)
    if failed:
        return _error_in(failed.Label)
    return None if item.obj.isValid() else Remark(_FAILED, "has an error, so its shape may be out of date")


def findings(item: Item, copied: Sequence[Item], items: Items) -> tuple[Remark | None, Remark | None]:
    """Returns the problem and the warning of a part that is weighed as one shape."""
    is_made = bool(copied or items.inputs(item))
    history = _made_from([*copied, *items.inputs(item)], items) if is_made else []
    problem, state = _errors(item, history, items)
    state = state or _unapplied_change(item, history) or _rolled_back(item)
    if not is_made:
        return problem, state
    guide = next((used for used in history if used.role is Role.GUIDE), None)
    if guide and guide in _made_from(copied, items, through_features=False):
        text = f"is fused or out of date, so its copies of {guide.label} cannot be told apart"
        return problem or Remark("fused-guide", text), None
    if guide:
        return problem, Remark(
            "used-up-guide", f"is made from {guide.label}, which therefore counts as no rail or block"
        )
    origins, inputs = items.stands_for(item), reachable(item, items.inputs)
    lost = _lost_mass(origins, inputs)
    if lost and not _has_marks(origins):
        return problem or Remark(lost.code, f"{lost.text}; set its own mass, density or material"), None
    lost = lost or _shown_inputs(item, inputs) or _lost_copied_mass(origins, history)
    return problem, lost or state


def _errors(item: Item, history: Sequence[Item], items: Items) -> tuple[Remark | None, Remark | None]:
    """Returns the errors in the item's history as a problem and a warning.

    An error is no problem where the shape is known to lack no change.
    """
    failed = [at for at in (item, *history) if own_error(at)]
    if not failed:
        return None, None
    behind = [at for at in failed if not _is_up_with_its_features(at)]
    # FreeCAD recomputes nothing that is made from a Body with an error, and leaves it touched if it should.
    waiting = [at for at in (item, *history) if at not in failed and "Touched" in at.obj.State]
    blamed = behind or ([at for at in failed if at is not item] if waiting else [])
    if not blamed:
        datums = [obj for at in failed for obj in _failed_features(at) if obj in _leading_to_the_tip(at)]
        text = "is weighed as it was last built, since {} has an error"
        return None, Remark(FAILED_DATUM, text, datums[0].Label, "a datum") if datums else None
    if is_as_saved(item.obj):
        return None, _AS_SAVED
    datum = _only_failed_datum(item, failed, bool(behind))
    if datum and most_matter_of(item, items):
        text = "may not have followed its features, since {} has an error"
        return Remark(FAILED_DATUM, text, datum.Label, "a datum"), None
    return own_error(item) if blamed[0] is item else _error_in(blamed[0].label), None


def _only_failed_datum(item: Item, failed: Sequence[Item], is_behind: bool) -> FreeCAD.DocumentObject | None:
    """Returns the first failed datum, if nothing else has failed and no edit is known to wait behind one."""
    faults = [obj for at in failed for obj in (at.obj, *_failed_features(at)) if not obj.isValid()]
    inputs = [obj for obj in item.obj.OutListRecursive if not is_datum(obj)]
    # An input that was edited is itself recomputed. In a new document only the shape tells of such an edit.
    counts_all = is_behind or opening_of(item.obj.Document) is not None
    waiting = (obj for obj in inputs if counts_all or "Touched" in obj.State)
    return faults[0] if all(map(is_datum, faults)) and not any(map(is_edited, waiting)) else None


def most_matter_of(item: Item, items: Items) -> list[tuple[Item, FreeCAD.Matrix]]:
    """Returns up-to-date solids that enclose all that the part would hold after a recompute.

    Each comes with its matrix in the part's own frame. The list is empty if no such bound is known.
    """
    matter = matter_of(item, items)
    if item.type_id == "PartDesign::Body":
        tip = item.obj.Tip
        return [(items[tip], tip.Placement.toMatrix())] if tip is not None and lacks_no_change(tip) else []
    if item.type_id == "Part::Mirroring":
        turn = reflection(item.get("Base"), item.obj.Normal)
        matrices = [turn * source.placement() for source in matter]
    elif item.type_id in _WITHIN_THEIR_INPUTS:
        matrices = [source.placement() for source in matter]
    elif item.type_id == "App::Link" and _shown_by(item, items) and not item.get("ElementCount"):
        own = matter[0].placement() if item.get("LinkTransform") else FreeCAD.Matrix()
        matrices = [scaling(item.get("ScaleVector")) * own]
    else:
        return [(item, FreeCAD.Matrix())] if item.role is Role.SHAPE and lacks_no_change(item.obj) else []
    inner = [most_matter_of(source, items) for source in matter]
    placed = [(it, outer * matrix) for outer, found in zip(matrices, inner) for it, matrix in found]
    return placed if all(inner) else []


def matter_of(item: Item, items: Items) -> list[Item]:
    """Returns what the item's solid is directly made of: its inputs and sources, but no cutting tools."""
    if item.role is Role.LINK and isinstance(item.get("LinkedObject"), tuple):  # it shows a sub-object
        return [items[item.obj.getLinkedObject(False)]]
    if item.role is not Role.SHAPE:
        return [*items.inputs(item), *_shown_by(item, items)]
    tools = tools_of(item.obj, item.type_id, item.properties)
    used = (*items.inputs(item), *(items[obj] for obj in copied_objects(item)))
    bound = objects_in(item.get("Support")) if item.type_id.endswith("ShapeBinder") else []
    bound += objects_in([obj.BaseFeature for obj in _features(item, "PartDesign::FeatureBase")])
    return [*(source for source in used if source.obj not in tools), *(items[obj] for obj in bound)]


def fused_into(item: Item, items: Items) -> list[Item]:
    """Returns the Bodies that a Body has taken in. They keep their own materials."""
    booleans = (items[obj] for obj in _features(item, "PartDesign::Boolean"))
    return [tool for boolean in booleans if boolean.get("Type") == "Fuse" for tool in items.inputs(boolean)]


def _features(item: Item, base_type: str) -> list[FreeCAD.DocumentObject]:
    is_body = item.type_id == "PartDesign::Body"
    return [obj for obj in item.obj.Group if obj.isDerivedFrom(base_type)] if is_body else []


def after_the_tip(item: Item) -> list[FreeCAD.DocumentObject]:
    features = _features(item, "PartDesign::Feature")
    following = {obj.BaseFeature: obj for obj in features if obj.BaseFeature is not None}
    tip = item.obj.Tip if features else None
    later = [] if tip is None else [tip]
    while later and later[-1] in following:
        later.append(following.pop(later[-1]))
    return later[1:]


def _rolled_back(item: Item) -> Remark | None:
    later = next(iter(after_the_tip(item)), None)
    text = "is weighed without {} and what follows it, since its tip is set back"
    return Remark("tip-set-back", text, later.Label, "a feature") if later else None


def _failed_features(item: Item) -> list[FreeCAD.DocumentObject]:
    return [obj for obj in item.obj.Group if not obj.isValid()] if item.type_id == "PartDesign::Body" else []


def _leading_to_the_tip(body: Item) -> set[FreeCAD.DocumentObject]:
    tip = body.obj.Tip
    return set() if tip is None else {tip, *tip.OutListRecursive}


def _is_up_with_its_features(item: Item) -> bool:
    """Tells whether a Body is up to date although datums, or features that its solid does not use, fail.

    Even such a failure stops it from following its tip, and stops the features on such a datum from following
    an edit.
    """
    failed = _failed_features(item)
    tip = item.obj.Tip if failed else None
    if tip is None or not item.obj.isValid():
        return False
    used = _leading_to_the_tip(item)
    if not used.isdisjoint(failed) and any(
        not is_datum(obj) and (not obj.isValid() or "Touched" in obj.State) for obj in used
    ):
        return False
    if item.shape.isNull() or tip.Shape.isNull():
        return False
    shapes = unplaced(item.shape), tip.Shape
    ours, tips = ([vertex.Point for vertex in shape.Vertexes] for shape in shapes)
    return (
        len(ours) == len(tips)
        and all((first - second).Length < _SAME_POINT for first, second in zip(ours, tips))
        and math.isclose(shapes[0].Area, shapes[1].Area)
    )


def _shown_by(item: Item, items: Items) -> list[Item]:
    if item.role is Role.LINK:
        linked = item.get(source_property(item.properties))
        return [] if linked is None or isinstance(linked, tuple) else [items[linked]]
    return [m for m in items.members(item) if m.role is not Role.NONE] if item.role in CONTAINERS else []


def _has_marks(origins: Sequence[Item]) -> bool:
    return any(marks.WEIGHING & origin.properties for origin in origins)


def _lost_mass(origins: Sequence[Item], inputs: Sequence[Item]) -> Remark | None:
    if any(marks.MASS in origin.properties for origin in origins):
        return None
    stated = next((used for used in inputs if marks.MASS in used.properties), None)
    return Remark("lost-mass", f"leaves out the mass set on its input {stated.label}") if stated else None


def shown_solids(item: Item, inputs: Sequence[Item]) -> list[Item]:
    """Returns the inputs that are visible solids.

    FreeCAD hides what it uses up. A solid that is shown again may be a real part that served as a tool.
    """
    shown = [used for used in inputs if used.obj.Visibility]
    # It was made without a window, where nothing is hidden.
    if len(shown) == len(inputs) and item.obj.Visibility:
        return []
    return [used for used in shown if has_solid(used.obj)]


def _shown_inputs(item: Item, inputs: Sequence[Item]) -> Remark | None:
    labels = ", ".join(used.label for used in shown_solids(item, inputs))
    text = "uses up {}: shown, but not counted. For a real part, add a link to it"
    return Remark("shown-input", text, labels, "a solid") if labels else None


def _lost_copied_mass(origins: Sequence[Item], history: Sequence[Item]) -> Remark | None:
    return None if _has_marks(origins) else _lost_mass(origins, history)


def _unapplied_change(item: Item, history: Sequence[Item]) -> Remark | None:
    """Returns a remark if a change to the part has not been recomputed yet.

    The part's own state says nothing: moving or marking it touches it too.
    """
    features = item.obj.Group if item.type_id == "PartDesign::Body" else []
    touched = [obj for obj in features if "Touched" in obj.State]
    if touched and _failed_features(item):
        touched = list(filter(_leading_to_the_tip(item).__contains__, touched))
    touched = [obj for obj in touched if obj.isValid()]
    touched += [used.obj for used in history if not used.marked and "Touched" in used.obj.State]
    touched = [obj for obj in touched if not is_touched_by_opening(obj)]
    if not touched:
        return None
    text = "is weighed without the last change to {}; recompute the document"
    return Remark("not-recomputed", text, touched[0].Label, "it")


def _error_in(label: str) -> Remark:
    return Remark(_FAILED, "has an error in {}, so its shape may be out of date", label, "its history")


def _made_from(inputs: Sequence[Item], items: Items, through_features: bool = True) -> list[Item]:
    found = dict.fromkeys(inputs)
    pending = list(found)
    while pending:
        item = pending.pop()
        more = list(items.inputs(item)) if through_features else []
        more += _shown_by(item, items)
        new = [used for used in more if used not in found]
        found.update(dict.fromkeys(new))
        pending += new
    items.used.update(found)
    return list(found)
