"""The workbench as FreeCAD shows it: its start, commands, tooltips, themes and translatable texts."""

import ast
import os
import statistics
from pathlib import Path

import FreeCAD
import FreeCADGui
import pytest

from LinearGuideWB import api, example
from LinearGuideWB.gui.widgets import model_tree
from LinearGuideWB.gui.widgets.qt import Qt, QtCore, QtGui, QtWidgets

from .launcher import JOB_VARIABLE, PROJECT
from .machines import machine, state_of

PANELS = ["AddAxis", "AddRail", "AddBlock", "MoveCarriage", "MountingHoles"]


def our_commands():
    return [name for name in FreeCADGui.listCommands() if name.startswith("LinearGuide_")]


def enabled(window):
    return {name.partition("_")[2] for name in our_commands() if window.is_enabled(name)} - {"Manual"}


@pytest.mark.fresh_window
def test_the_start_imports_only_what_registers_the_workbench():
    imported = Path(os.environ[JOB_VARIABLE]).with_name("modules").read_text().split()
    ours = {name.partition(".")[2] for name in imported if name.startswith("LinearGuideWB.")}
    assert ours == {"gui", "gui.workbench", "document", "document.view_hooks", "paths"}
    assert "numpy" not in imported and "LinearGuideWorkbench" in FreeCADGui.listWorkbenches()


def test_each_command_is_in_the_menu_with_an_icon_and_a_tooltip(window):
    (menu,) = (action for action in window.main.menuBar().actions() if action.text() == "Linear &Guides")
    actions = [action for action in menu.menu().actions() if not action.isSeparator()]
    assert sorted(action.objectName() for action in actions) == sorted(our_commands())
    for name in our_commands():
        info = FreeCADGui.Command.get(name).getInfo()
        assert len(info["toolTip"]) > 30 and not QtGui.QPixmap(info["pixmap"]).isNull(), name
    assert window.main.findChild(QtWidgets.QToolBar, "Linear Guides").isVisible()


def test_commands_are_disabled_where_they_cannot_apply(window):
    assert enabled(window) == {"OpenExample", "OwnCatalogs"}
    doc = FreeCAD.newDocument()
    empty = enabled(window)
    assert empty == {"OpenExample", "OwnCatalogs", "AddAxis", "AddRail", "AddBlock", "FindGuides", "Machine"}
    window.run("LinearGuide_AddRail")
    assert enabled(window) == set()
    window.ok()
    assert "MountingHoles" in enabled(window) and "MoveCarriage" not in enabled(window)
    doc.undo()
    assert enabled(window) == empty
    api.make_axis(doc, "MGN12H")
    assert "MoveCarriage" in enabled(window)


def test_each_property_has_a_tooltip(doc):
    example.build(doc)
    own = [
        (obj, name)
        for obj in doc.Objects
        for name in obj.PropertiesList
        if hasattr(obj, "LinearGuideKind") and 21 in obj.getPropertyStatus(name)  # added, not FreeCAD's
    ]
    assert len(own) > 200
    assert [(obj.Name, name) for obj, name in own if not obj.getDocumentationOfProperty(name)] == []


@pytest.mark.parametrize("command", PANELS)
def test_each_field_has_a_tooltip(window, doc, command):
    machine(doc)
    form = window.run(f"LinearGuide_{command}").form
    kinds = (QtWidgets.QComboBox, QtWidgets.QCheckBox, QtWidgets.QPushButton, QtWidgets.QAbstractSpinBox)
    told = [widget for widget in form.findChildren(QtWidgets.QWidget) if widget.toolTip()]
    fields = [field for kind in kinds for field in form.findChildren(kind)]
    told += form.findChildren(QtWidgets.QDialogButtonBox)  # OK and Cancel
    assert fields and [field for field in fields if not any(it.isAncestorOf(field) for it in told)] == []


def test_a_double_click_in_the_tree_edits_and_cancel_takes_it_back(window, doc):
    rail = api.make_rail(doc, "TR20")
    before = state_of(doc)
    window.wait(0.4)
    tree = model_tree.trees()[0]
    match = Qt.MatchFlag.MatchRecursive
    (index,) = tree.model().match(tree.model().index(0, 0), Qt.ItemDataRole.DisplayRole, "Rail", 1, match)
    place, left = QtCore.QPointF(tree.visualRect(index).center()), Qt.MouseButton.LeftButton
    for kind in ("Press", "Release", "DblClick", "Release"):
        event_type = getattr(QtCore.QEvent.Type, f"MouseButton{kind}")
        event = QtGui.QMouseEvent(event_type, place, left, left, Qt.KeyboardModifier.NoModifier)
        QtWidgets.QApplication.sendEvent(tree.viewport(), event)
    window.settle()
    window.type(window.panel.models.search, "HGR30")
    assert rail.Model == "HGR30"
    window.cancel()
    assert (state_of(doc), doc.UndoNames) == (before, [])


def test_the_edit_menu_and_the_context_menu_open_the_panel(window, doc):
    rail = api.make_rail(doc, "TR20")
    window.select(rail)
    assert window.run("Std_Edit").draft.obj is rail
    window.cancel()
    menu = QtWidgets.QMenu()
    rail.ViewObject.Proxy.setupContextMenu(rail.ViewObject, menu)
    menu.actions()[0].trigger()
    assert window.panel.draft.obj is rail


@pytest.mark.parametrize(("text", "ground"), [("#f0f0f0", "#333333"), ("#101010", "#f0f0f0")])
def test_the_sketch_and_the_notes_take_the_colors_of_the_theme(window, doc, text, ground):
    panel = window.run("LinearGuide_AddAxis")
    window.type(panel.models.search, "TWRS25R")
    panel.form.setStyleSheet(f"QWidget {{ color: {text}; background: {ground} }}")
    window.wait()
    picture = panel.form.grab().toImage()
    for widget in (panel.models.sketch, panel.cautions):
        corner = widget.mapTo(panel.form, QtCore.QPoint(0, 0))
        points = [QtCore.QPoint(x, y) for x in range(8, 200) for y in range(widget.height())]
        shades = [picture.pixelColor(corner + at).lightness() for at in points]
        ink = min(shades, key=lambda shade: abs(shade - QtGui.QColor(text).lightness()))
        # No fill of the sketch comes as near to either text color.
        assert abs(ink - QtGui.QColor(text).lightness()) < 30 and abs(ink - statistics.median(shades)) > 120


def test_only_literals_are_marked_for_translation():
    calls = [
        (path.name, node)
        for path in (PROJECT / "LinearGuideWB" / "gui").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
    ]
    assert len(calls) > 200
    assert [(name, call.lineno) for name, call in calls if not isinstance(call.args[0], ast.Constant)] == []
