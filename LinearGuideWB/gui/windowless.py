"""Shows a document that was saved without a window. FreeCAD would hide all of it, and look elsewhere."""

from __future__ import annotations

import zipfile
from xml.parsers import expat

import FreeCAD

from ..assembly import kinds
from ..document.joints.linkage import linkage_of
from ..document.joints.native import joints_in
from .context import fit_view
from .widgets.qt import QtCore

_being_opened: set[str] = set()


def show_as_saved(doc: FreeCAD.Document) -> None:
    """Shows the visible objects of a document that is being opened.

    Only the first call for it does anything.
    """
    name = doc.Name
    if name in _being_opened:
        return
    _being_opened.add(name)
    visible = _visible_objects(doc.FileName)
    for obj in filter(None, map(doc.getObject, visible)):
        obj.ViewObject.Visibility = True
    _when_opened(name, visible)


def _when_opened(name: str, visible: list[str]) -> None:
    def finish() -> None:
        doc = FreeCAD.listDocuments().get(name)
        if doc is not None and doc.Restoring:
            _when_opened(name, visible)
            return
        _being_opened.discard(name)
        if doc is not None and visible:
            _attach_joint_views(doc, visible)
            fit_view(doc)

    QtCore.QTimer.singleShot(0, finish)


def _attach_joint_views(doc: FreeCAD.Document, visible: list[str]) -> None:
    for axis in kinds.objects_of(doc, kinds.AXIS):
        if linkage := linkage_of(axis):
            was_touched = "Touched" in linkage.assembly.State
            linkage.attach_view()
            for joint in joints_in(linkage.assembly):  # FreeCAD shows all that has no view provider
                joint.obj.Visibility = joint.obj.Name in visible
            if not was_touched:
                linkage.assembly.purgeTouched()


def _visible_objects(path: str) -> list[str]:
    """Returns the objects that the file saves as visible, or none if it has a window's own record.

    FreeCAD has already overwritten these values.
    """
    names: list[str] = []
    within = {"Object": "", "Property": ""}

    def start(tag: str, attributes: dict[str, str]) -> None:
        if tag in within:
            within[tag] = attributes.get("name", "")
        elif tag == "Bool" and within["Property"] == "Visibility" and attributes.get("value") == "true":
            names.append(within["Object"])

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    try:
        with zipfile.ZipFile(path) as archive:
            if "GuiDocument.xml" not in archive.namelist():
                with archive.open("Document.xml") as text:
                    parser.ParseFile(text)
    except (OSError, KeyError, zipfile.BadZipFile, expat.ExpatError):
        return []
    return names
