"""What the user is working on: the selection, the active container, and what a document holds."""

from __future__ import annotations

import FreeCAD
import FreeCADGui

from ..assembly import kinds

_SCRIPTED = ("App::FeaturePython", "Part::FeaturePython", "PartDesign::FeaturePython")
_UNRESOLVED = 0


def selected_picks(doc: FreeCAD.Document) -> list[tuple[FreeCAD.DocumentObject, str]]:
    """Returns the selection as (top object, subname), so that an instance of a linked part stays that one."""
    entries = FreeCADGui.Selection.getSelectionEx(doc.Name, _UNRESOLVED)
    return [(entry.Object, subname) for entry in entries for subname in entry.SubElementNames or [""]]


def selected_objects(doc: FreeCAD.Document, *wanted: str) -> list[FreeCAD.DocumentObject]:
    """Returns the selected objects of these kinds."""
    return [obj for obj in FreeCADGui.Selection.getSelection(doc.Name) if kinds.kind_of(obj) in wanted]


def selected_guide(doc: FreeCAD.Document) -> FreeCAD.DocumentObject | None:
    """Returns the axis that the selection is part of, or else its rail or free block, or None."""
    for obj in selected_objects(doc, kinds.AXIS, *kinds.GUIDE_KINDS):
        obj = getattr(obj, "Rail", None) or obj
        return getattr(obj, "Axis", None) or obj
    return None


def active_container(doc: FreeCAD.Document) -> FreeCAD.DocumentObject | None:
    """Returns the active assembly or Part, if it is of this document."""
    view = FreeCADGui.getDocument(doc.Name).ActiveView
    if not hasattr(view, "getActiveObject"):  # a spreadsheet or a drawing is in front
        return None
    active = (view.getActiveObject(key) for key in ("assembly", "part"))
    return next(
        (obj for obj in active if obj and obj.Document is doc and obj.isDerivedFrom("App::Part")), None
    )


def fit_view(doc: FreeCAD.Document) -> None:
    view = FreeCADGui.getDocument(doc.Name).ActiveView
    if hasattr(view, "viewIsometric"):
        is_animated = view.isAnimationEnabled()
        view.setAnimationEnabled(False)  # an animation would run the event loop in the middle of an edit
        view.viewIsometric()
        view.fitAll()
        view.setAnimationEnabled(is_animated)


def has_any(doc: FreeCAD.Document, *wanted: str) -> bool:
    """Tells whether the document has an object of one of these kinds; quick enough for `Command.applies`."""
    return not doc.Restoring and not _census.kinds_in(doc).isdisjoint(wanted)


class _Census:
    """Knows the kinds of object in each document, and counts again only after one has come or gone."""

    def __init__(self) -> None:
        self._kinds: dict[str, set[str]] = {}
        self._is_started = False

    def kinds_in(self, doc: FreeCAD.Document) -> set[str]:
        if not self._is_started:
            FreeCAD.addDocumentObserver(self)
            self._is_started = True
        if doc.Name not in self._kinds:
            self._kinds[doc.Name] = {kinds.kind_of(o) for name in _SCRIPTED for o in doc.findObjects(name)}
        return self._kinds[doc.Name]

    def slotCreatedObject(self, _: object) -> None:
        self._kinds.clear()

    slotDeletedObject = slotDeletedDocument = slotRecomputedDocument = slotCreatedObject


_census = _Census()
