"""Recomputes that do no more than is needed, and also work while FreeCAD is still ending another."""

from __future__ import annotations

from typing import Iterable, Sequence

import FreeCAD

from ..assembly import kinds
from ..assembly.files.reading import is_edited, is_touched_by_opening
from ..assembly.marks import MARK_PROPERTIES
from ..observer.memory import ERROR, MEMBERS, Journal, memory

_DOWNSTREAM = ("TechDraw::", "Fem::", "Path::")  # drawings, analyses and tool paths shape no part
_NO_SHAPING = {*MARK_PROPERTIES, *(f"-{name}" for name in MARK_PROPERTIES), "Label", "Visibility", ERROR}


def recompute_edits(doc: FreeCAD.Document, after_undo: bool = False) -> None:
    """Has FreeCAD recompute what edits have left behind, but for the checks.

    Opening an older file touches its features, and a broken link stays touched. Neither is an edit: to
    recompute them would rebuild all parts, and report the same errors again.
    """
    if doc.Recomputing:
        return
    news, documents = memory.news(doc, "edits"), doc.getDependentDocuments(False)
    edited = None if news is None else _edited(news)
    if (edited == [] and not after_undo) or not any(used.mustExecute() for used in documents):
        return
    behind = {obj for used in documents for obj in used.Objects if is_behind(obj) and _needs_freecad(obj)}
    outside = _with_users(obj for obj in behind if edited is None and _reads_another_file(obj))
    # An undo touches objects without a change that the observer would see.
    touched = filter(_waits_for_a_recompute, behind)
    due = _with_users([*(edited or ()), *outside, *(it for it in touched if edited is None or it.isValid())])
    if not behind.isdisjoint(due):
        # A container would have all that it holds recomputed, so it is passed over where that is not due.
        idle = _with_users(obj for obj in behind - due if _is_broken(obj) or not _only_holds(obj))
        doc.recompute([obj for obj in due if _needs_freecad(obj) and not (obj in idle and _only_holds(obj))])
    memory.news(doc, "edits")


def is_behind(obj: FreeCAD.DocumentObject) -> bool:
    return obj.MustExecute or "Touched" in obj.State


def _waits_for_a_recompute(obj: FreeCAD.DocumentObject) -> bool:
    """Tells whether a touched object really needs a recompute.

    A link that was saved touched has nothing to work out, and an object without its add-on cannot.
    """
    if _is_broken(obj) or ("Proxy" in obj.PropertiesList and obj.Proxy is None and not obj.ExpressionEngine):
        return False
    return is_edited(obj) if _only_holds(obj) else not is_touched_by_opening(obj)


def _edited(news: Journal) -> list[FreeCAD.DocumentObject]:
    documents = FreeCAD.listDocuments()
    changed = ((at[0], at[1].rstrip(MEMBERS)) for at, names in news.items() if names - _NO_SHAPING)
    found = (
        documents[document].getObject(name) for document, name in changed if name and document in documents
    )
    return [obj for obj in found if obj is not None and _needs_freecad(obj)]


def _with_users(objects: Iterable[FreeCAD.DocumentObject]) -> set[FreeCAD.DocumentObject]:
    found: set[FreeCAD.DocumentObject] = set()
    for obj in objects:
        if obj not in found:
            found.update((obj, *obj.InListRecursive))
    return found


def _needs_freecad(obj: FreeCAD.DocumentObject) -> bool:
    """Tells whether FreeCAD itself must recompute the object.

    Only FreeCAD's recompute works out expressions, a check's too.
    """
    if obj.TypeId.startswith(_DOWNSTREAM):
        return False
    return kinds.kind_of(obj) not in kinds.INPUT_KINDS or bool(obj.ExpressionEngine)


def _only_holds(obj: FreeCAD.DocumentObject) -> bool:
    """Tells whether the object has no shape or place of its own to work out.

    An assembly solves its joints.
    """
    is_container = obj.hasExtension("App::GroupExtension") or obj.hasExtension("App::LinkBaseExtension")
    is_plain = not obj.isDerivedFrom("Part::Feature") and not obj.TypeId.startswith("Assembly::")
    return is_container and is_plain and not obj.ExpressionEngine and not getattr(obj, "ElementCount", 0)


def _is_broken(obj: FreeCAD.DocumentObject) -> bool:
    return obj.isDerivedFrom("App::Link") and obj.LinkedObject is None


def _reads_another_file(obj: FreeCAD.DocumentObject) -> bool:
    """Tells whether the object reads another file, which may have changed since this one was saved."""
    return not _only_holds(obj) and any(used.Document is not obj.Document for used in obj.OutList)


def recompute(doc: FreeCAD.Document, objects: Sequence[FreeCAD.DocumentObject] | None = None) -> None:
    if doc.Recomputing:
        one_by_one(doc.Objects if objects is None else objects)
    elif objects is None:
        doc.recompute()
    else:
        doc.recompute(list(objects))


def one_by_one(objects: Sequence[FreeCAD.DocumentObject]) -> None:
    touched = [obj for obj in objects if "Touched" in obj.State and obj.isValid()]
    affected = {user for obj in touched for user in (obj, *obj.InListRecursive)}.intersection(objects)
    # An object depends on more others than any that it depends on.
    for obj in sorted(affected, key=lambda obj: (len(set(obj.OutListRecursive)), obj.ID)):
        if obj.recompute():
            obj.purgeTouched()
        for user in set(obj.InList) - affected:
            user.touch()
