"""The one place where Qt is imported. FreeCAD's PySide stands for Qt 5 or Qt 6."""

from __future__ import annotations

from PySide import QtCore, QtGui

from ... import paths

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui
    QtWidgets = QtGui

__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets", "icon", "tr"]

Qt = QtCore.Qt


def tr(text: str) -> str:
    """Marks a literal for translation. Values go in afterwards, by `.format`."""
    return QtCore.QCoreApplication.translate("LinearGuideWB", text)


def icon(name: str) -> QtGui.QIcon:
    return QtGui.QIcon(paths.icon(name))
