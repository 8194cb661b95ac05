"""FreeCAD's tree of documents and objects."""

from __future__ import annotations

import FreeCADGui

from .qt import QtWidgets


def trees() -> list[QtWidgets.QTreeWidget]:
    """Returns FreeCAD's trees.

    A window can have several: the combo view's and the tree view's.
    """
    widgets = FreeCADGui.getMainWindow().findChildren(QtWidgets.QTreeWidget)
    return [widget for widget in widgets if widget.inherits("Gui::TreeWidget")]


def unselect_rows() -> None:
    """Unselects the trees' rows at once. Clearing FreeCAD's selection reaches the tree only later."""
    for tree in trees():
        tree.clearSelection()
