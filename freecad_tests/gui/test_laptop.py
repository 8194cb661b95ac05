"""Every panel on a screen of 1366 × 768, with a machine of many parts."""

import FreeCADGui
import pytest

from LinearGuideWB import api, example
from LinearGuideWB.gui.widgets.qt import Qt, QtCore, QtWidgets

from ..machines import weight
from .checking import open_page
from .window import LAPTOP, VERSION

COMMANDS = [
    "AddAxis",
    "AddRail",
    "AddBlock",
    "MoveCarriage",
    "MountingHoles",
    "FindGuides",
    "Machine",
    "Check",
    "Stiffness",
    "Select",
    "BOM",
    "Report",
]


@pytest.fixture
def machine(doc):
    """Its check passes, with warnings."""
    check = example.build(doc)
    screws = [weight(doc, 0.005, (400, 200, 90), "Screw", (10, 10, 10)) for _ in range(30)]
    api.edit(
        check, moving=[*(obj for obj, _ in check.MovingParts), *screws], load_factor=1, cycles_per_minute=500
    )
    return check


def is_in_full_view(widget):
    return widget.isVisible() and widget.visibleRegion().boundingRect() == widget.rect()


def scrolling_areas(form):
    areas = form.findChildren(QtWidgets.QAbstractScrollArea)
    return [area for area in areas if area.isVisible() and area.verticalScrollBar().isVisible()]


def test_nothing_is_cut_off_and_no_scroll_bar_is_inside_another(window, machine):
    for command in COMMANDS:
        try:
            assert_fits(window, command)
        except AssertionError as error:
            raise AssertionError(f"{command}: {error}") from error
        window.cancel()
        window.select()


def assert_fits(window, command):
    panel = window.run(f"LinearGuide_{command}")
    tabs = getattr(panel, "tabs", QtWidgets.QTabWidget())
    for index in range(max(tabs.count(), 1)):
        tabs.setCurrentIndex(index)
        window.wait(0.1)
        window.wait_until(lambda: is_in_full_view(panel.form))
        window.screenshot(f"laptop-{command}-{index}")
        areas = scrolling_areas(panel.form)
        assert (window.main.width(), window.main.height()) == LAPTOP and is_in_full_view(panel.form)
        assert not [
            inner for inner in areas for outer in areas if inner is not outer and outer.isAncestorOf(inner)
        ]
        for area in panel.form.findChildren(QtWidgets.QScrollArea):
            assert not area.isVisible() or area.widget().width() <= area.viewport().width()


def test_the_filters_show_their_names(window, doc):
    for choice in window.run("LinearGuide_AddAxis").models.filters:
        option = QtWidgets.QStyleOptionComboBox()
        choice.initStyleOption(option)
        style = QtWidgets.QStyle
        room = choice.style().subControlRect(
            style.ComplexControl.CC_ComboBox, option, style.SubControl.SC_ComboBoxEditField, choice
        )
        assert room.width() >= choice.fontMetrics().horizontalAdvance(choice.currentText())


def test_the_tables_have_room_and_use_is_in_sight(window, machine):
    table = window.double_click(machine).parts.table
    window.wait(0.1)
    assert table.height() >= table.height_for(6)  # under seven lines of warnings
    window.cancel()
    panel = window.run("LinearGuide_Select")
    window.wait(0.1)
    window.screenshot("select-laptop")
    rows = 9 if VERSION == "0.20" else 10  # The rows and fields of 0.20 are taller.
    assert panel.table.height() >= panel.table.height_for(rows) and is_in_full_view(panel.use)


def test_warnings_are_read_in_full_and_move_no_tab(window, machine):
    panel, required = open_page(window, machine, "required")
    field = required.inputs.widgets["required_life_km"]

    def places():
        window.wait(0.1)
        return [widget.mapToGlobal(QtCore.QPoint()) for widget in (panel.tabs.tabBar(), field)]

    before, notes = places(), api.evaluate(machine).notes
    assert len(notes) > 1 and all(note in panel.verdict.message.text() for note in notes)
    assert is_in_full_view(panel.verdict.message)
    for text in ("1e9", "nonsense", "5"):
        window.type(field, text)
        assert places() == before


def test_escape_cancels_and_no_other_task_starts_beside_a_docked_panel(window, doc):
    panel = window.run("LinearGuide_AddAxis")
    assert FreeCADGui.Control.activeDialog() and not window.is_enabled("LinearGuide_AddRail")
    window.key(panel.models.search, Qt.Key.Key_Escape)
    window.settle()
    assert (window.panel, doc.Objects, FreeCADGui.Control.activeDialog()) == (None, [], False)


def test_the_task_view_works_again_after_a_docked_panel(window, machine):
    window.run("LinearGuide_BOM")
    window.cancel()
    panel = window.run("LinearGuide_MoveCarriage")
    window.wait(0.5)
    assert is_in_full_view(panel.form)


def test_the_dock_goes_when_something_else_closes_the_task(window, doc):
    window.run("LinearGuide_AddAxis")
    FreeCADGui.Control.closeDialog()
    window.wait(0.1)
    assert window.panel is None and window.main.findChild(QtWidgets.QDockWidget, "LinearGuidePanel") is None
