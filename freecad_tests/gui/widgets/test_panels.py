"""What every panel and field does, shown on a panel that edits a box."""

import FreeCAD
import FreeCADGui
import pytest

from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.gui.widgets import messages
from LinearGuideWB.gui.widgets.panel import Panel
from LinearGuideWB.gui.widgets.qt import Qt, QtWidgets
from LinearGuideWB.gui.widgets.quantities import QuantityField, number_text
from LinearGuideWB.gui.widgets.transactions import transaction


class BoxPanel(Panel):
    def __init__(self, doc, unit="mm"):
        super().__init__(doc, "Add a box", "rail")
        self.length = QuantityField(unit, 200)
        self.length.changed.connect(self.schedule)
        self.layout.addWidget(self.length)
        self.updates = 0
        self.show()

    def apply(self):
        self.updates += 1
        if self.length.value() == 13:
            raise LinearGuideError("<b>13</b> will not do.")
        box = self.doc.getObject("Box") or self.doc.addObject("Part::Box", "Box")
        box.Length = self.length.value()
        self.doc.recompute()


def test_ok_is_one_undo_step_and_typing_is_one_update(window, doc):
    panel = BoxPanel(doc)
    window.type(panel.length, "1234")
    assert (doc.Box.Length.Value, panel.updates) == (1234, 2)
    window.ok()
    assert window.panel is None and not FreeCADGui.Control.activeDialog()
    assert doc.UndoNames == ["Add a box"]
    doc.undo()
    assert doc.Objects == []


@pytest.mark.parametrize("undo_mode", [0, 1])
def test_cancel_leaves_no_trace(window, doc, undo_mode):
    doc.UndoMode = undo_mode
    undo_mode = doc.UndoMode  # FreeCAD 26.3 keeps it on
    window.type(BoxPanel(doc).length, "30")
    window.cancel()
    assert (doc.Objects, doc.UndoNames, doc.RedoNames, doc.UndoMode) == ([], [], [], undo_mode)


def test_cancel_takes_back_what_another_edit_has_committed(window, doc):
    panel = BoxPanel(doc)
    doc.openTransaction("Edit in the property view")
    doc.Box.Width = 5
    doc.commitTransaction()
    window.type(panel.length, "30")
    window.cancel()
    assert (doc.Objects, doc.UndoNames) == ([], [])


def test_cancel_leaves_the_work_in_another_document_alone(window, doc):
    panel = BoxPanel(doc)
    other = FreeCAD.newDocument("Other")
    other.addObject("Part::Box")
    panel.reject()
    assert (doc.Objects, len(other.Objects)) == ([], 1)


def test_no_second_panel_opens_in_another_document(window, doc):
    panel = BoxPanel(doc)
    other = FreeCAD.newDocument("Other")
    assert not window.is_enabled("LinearGuide_AddRail")
    with pytest.raises(LinearGuideError, match="Another task is open"):
        BoxPanel(other)
    panel.reject()
    FreeCAD.setActiveDocument(doc.Name)
    window.settle()
    assert window.is_enabled("LinearGuide_AddRail")


def test_an_error_shows_as_text_and_keeps_the_panel_open(window, doc):
    panel = BoxPanel(doc)
    window.type(panel.length, "13")
    window.ok()
    assert window.panel is panel and panel.error.isVisible()
    assert (panel.error.text(), panel.error.textFormat()) == (
        "<b>13</b> will not do.",
        Qt.TextFormat.PlainText,
    )
    window.type(panel.length, "14")
    assert not panel.error.isVisible()


def test_undo_closes_the_panel(window, doc):
    BoxPanel(doc)
    FreeCADGui.runCommand("Std_Undo")
    window.settle()
    assert (window.panel, doc.Objects, FreeCADGui.Control.activeDialog()) == (None, [], False)


def test_closing_the_document_closes_the_panel(window, doc):
    BoxPanel(doc).schedule()
    FreeCAD.closeDocument(doc.Name)
    window.wait(0.4)
    assert window.panel is None and not FreeCADGui.Control.activeDialog()
    assert FreeCAD.getActiveTransaction() is None


def test_a_failed_command_is_taken_back_with_a_message(window, doc):
    with messages.errors_shown("Title"), transaction(doc, "Step"):
        doc.addObject("Part::Box")
        raise LinearGuideError("No good.")
    assert (window.messages(), doc.Objects, doc.UndoNames) == (["No good."], [], [])


def test_long_work_can_be_cancelled(window):
    window.on_progress = lambda dialog: dialog.findChild(QtWidgets.QPushButton).click()
    with pytest.raises(messages.Cancelled), messages.progress("Working") as report:
        for done in range(500):
            window.wait(0.01)
            report(done, 500)


@pytest.mark.parametrize(
    ("unit", "typed", "value"),
    [("mm", "2 in", 50.8), ("m/s", "30 m/min", 0.5), ("N", "2 kN", 2000), ("kg/m^3", "2.7 g/cm^3", 2700)],
)
def test_a_field_takes_any_unit(window, doc, unit, typed, value):
    field = BoxPanel(doc, unit).length
    window.type(field, typed)
    assert field.value() == pytest.approx(value)


def test_a_value_is_not_rounded_to_what_is_shown(window, doc, inches):
    field = BoxPanel(doc).length
    assert field.box.text() == "7.87 in"
    field.box.setFocus()
    window.wait()
    assert field.box.hasFocus()
    field.box.clearFocus()
    window.settle()
    assert field.value() == 200
    window.type(field, "100.5 mm")
    assert doc.Box.Length.Value == pytest.approx(100.5)
    window.type(field, "2")
    assert doc.Box.Length.Value == pytest.approx(50.8)


@pytest.mark.decimal_comma
def test_a_decimal_comma(window, doc):
    field = BoxPanel(doc).length
    assert (field.box.text(), number_text(1.5)) == ("200,00 mm", "1,5")
    window.type(field, "12,5")
    assert doc.Box.Length.Value == 12.5


@pytest.mark.parametrize(
    "typed", ["nonsense", "5 kg", "3 mm 4 kg", "", "-1", "1/0", "1-1/2 in", "2 mm * 3 mm"]
)
def test_a_field_never_shows_one_value_and_holds_another(window, doc, typed):
    panel = BoxPanel(doc)
    window.type(panel.length, typed)
    window.ok()
    assert window.panel is panel and panel.length.box.text() == typed and repr(typed) in panel.error.text()
    assert doc.Box.Length.Value == 200
