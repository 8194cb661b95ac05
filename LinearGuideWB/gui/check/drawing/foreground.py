"""Of a document's checks, only the one last edited or selected shows its loads, or they would pile up."""

from __future__ import annotations

import functools

import FreeCAD
import FreeCADGui

from ....assembly import kinds
from ...widgets.qt import QtCore

_last_chosen: dict[str, str] = {}  # a document's name -> its check's


def bring_forward(check: FreeCAD.DocumentObject) -> None:
    _last_chosen[check.Document.Name] = check.Name
    arrange(check.Document)


def arrange(doc: FreeCAD.Document) -> None:
    checks = [obj for obj in doc.findObjects("App::FeaturePython") if kinds.kind_of(obj) == kinds.CHECK]
    views = {
        c.Name: c.ViewObject.Proxy for c in checks if c.ViewObject is not None and c.ViewObject.Visibility
    }
    drawn = [name for name, view in views.items() if getattr(view, "has_marks", False)]
    chosen = _last_chosen.get(doc.Name)
    front = chosen if chosen in views else next(iter(drawn), None)
    for name in drawn:
        views[name].show_marks(name == front)
    if checks[1:]:
        _observe()


@functools.lru_cache(maxsize=1)
def _observe() -> object:
    observer = _Observer()
    FreeCADGui.Selection.addObserver(observer)
    FreeCAD.addDocumentObserver(observer)
    return observer


def _arrange_if_open(name: str) -> None:
    if name in FreeCAD.listDocuments():
        arrange(FreeCAD.getDocument(name))


class _Observer:
    def addSelection(self, document: str, name: str, *_: object) -> None:
        obj = FreeCAD.getDocument(document).getObject(name)
        if obj is not None and kinds.kind_of(obj) == kinds.CHECK:
            bring_forward(obj)

    def slotDeletedObject(self, obj: FreeCAD.DocumentObject) -> None:
        if kinds.kind_of(obj) == kinds.CHECK:
            QtCore.QTimer.singleShot(0, functools.partial(_arrange_if_open, obj.Document.Name))

    def slotDeletedDocument(self, doc: FreeCAD.Document) -> None:
        _last_chosen.pop(doc.Name, None)
