"""A typed number is read as it was meant, or is refused, in the panels and in FreeCAD's property view."""

import FreeCAD
import FreeCADGui
import pytest

from LinearGuideWB import api, units
from LinearGuideWB.errors import LinearGuideError
from LinearGuideWB.gui.property_view import EDITOR
from LinearGuideWB.gui.widgets.figure_field import FigureField
from LinearGuideWB.gui.widgets.qt import Qt, QtCore, QtWidgets

from ...assembly.build import said
from .test_panels import BoxPanel

SYSTEMS = pytest.mark.parametrize(
    "system", ["English", pytest.param("German", marks=pytest.mark.decimal_comma)]
)
READ = {
    "412.5": 412.5,
    "412,5": 412.5,
    "0.125 m": 125,
    "0,125 m": 125,
    "1200.125": 1200.125,
    "41,25cm": 412.5,
}
REFUSED = {
    **dict.fromkeys(("1.200", "1,200", "1.200 mm", "20,000 mm"), "is ambiguous"),
    **dict.fromkeys(("1 200", "1\u202f200,5", "1.200,5", "1,200.5", "1'200", "412, 5"), "thousands marks"),
}
SUMS = {
    "100,5 + 20.25": 120.75,
    "200,00 mm/2": 100,
    "(1 m - 100) / 3": 300,
    "3/8 in": 9.525,
    '1\' 2" + 1/2"': 368.3,
    "1.5e2": 150,
    "050": 50,
    "500 µm": 0.5,
}


@SYSTEMS
def test_a_stroke_is_read_as_meant_or_holds_the_panel_open(window, doc, system):
    panel = window.run("LinearGuide_AddAxis")
    field = show(panel.sizes.fields["stroke"])
    for text, value in {**READ, **SUMS}.items():
        window.type(field, text)
        assert doc.LinearAxis.Stroke.Value == pytest.approx(value), text
    for text, cause in REFUSED.items():
        window.type(field, text)
        window.ok()
        assert window.panel is panel and field.box.text() == text
        assert panel.error.text().startswith("Stroke is") and cause in panel.error.text()


def show(field):
    for tabs in FreeCADGui.getMainWindow().findChildren(QtWidgets.QTabWidget):
        for page in map(tabs.widget, range(tabs.count())):
            if page.isAncestorOf(field):
                tabs.setCurrentWidget(page)
    return field


@SYSTEMS
def test_every_size_refuses_a_doubtful_text_and_recovers(window, doc, system):
    panel = window.run("LinearGuide_AddAxis")
    for name in ("rails", "blocks_per_rail", "rail_span", "block_span", "overtravel", "position"):
        field = show(panel.sizes.fields[name])
        before = field.box.text()
        window.type(field, "1.000")
        assert "'1.000'" in panel.error.text(), name
        window.type(field, before)
        assert not panel.error.text()


@SYSTEMS
def test_a_figure_is_read_alike(window, doc, system):
    panel, field = BoxPanel(doc), FigureField(units.LENGTH)
    panel.layout.addWidget(field)
    for text, value in READ.items():
        window.type(field, text)
        assert field.value() == pytest.approx(value)
    for text, cause in REFUSED.items():
        window.type(field, text)
        with pytest.raises(LinearGuideError, match=cause):
            field.value()


@SYSTEMS
def test_three_decimals_after_the_systems_own_sign_and_pasted_text(window, doc, system):
    field, (own, other) = BoxPanel(doc).length, ".," if system == "English" else ",."
    window.type(field, f"7{other}125")
    assert "is ambiguous" in window.panel.error.text()
    window.type(field, f"7{own}125")
    assert doc.Box.Length.Value == 7.125
    QtWidgets.QApplication.clipboard().setText(f" 412{other}5\xa0mm\n")
    field.line.selectAll()
    field.line.paste()
    window.settle()
    assert doc.Box.Length.Value == 412.5
    window.key(field.box, Qt.Key.Key_Up)
    window.settle()
    assert (doc.Box.Length.Value, field.box.text()) == (413.5, f"413{own}50 mm")


def type_into_the_property_view(window, obj, title, text):
    window.select(obj)
    window.main.activateWindow()
    FreeCADGui.Control.showModelView()
    *_, view = (it for it in window.main.findChildren(QtWidgets.QTreeView) if it.inherits(EDITOR))
    next(it for it in window.main.findChildren(QtWidgets.QDockWidget) if it.isAncestorOf(view)).show()
    show(view)

    def rows():
        flags = Qt.MatchFlag.MatchExactly | Qt.MatchFlag.MatchRecursive
        return view.model().match(view.model().index(0, 0), Qt.ItemDataRole.DisplayRole, title, -1, flags)

    window.wait(0.4)
    window.wait_until(rows)
    cell = QtCore.QPersistentModelIndex(rows()[-1].siblingAtColumn(1))
    view.setFocus()
    view.setCurrentIndex(view.model().index(cell.row(), 1, cell.parent()))
    window.wait(0.1)
    if not isinstance(QtWidgets.QApplication.focusWidget(), QtWidgets.QAbstractSpinBox):
        view.edit(view.currentIndex())
        window.wait(0.1)
    box = QtWidgets.QApplication.focusWidget()
    box.findChild(QtWidgets.QLineEdit).selectAll()
    for letter in text:
        window.key(box, Qt.Key.Key_unknown, letter)
    window.key(box, Qt.Key.Key_Return)
    window.wait(0.2)
    window.select()
    window.wait(0.2)


@SYSTEMS
def test_the_property_view(window, doc, system):
    axis = api.make_axis(doc, "HGH20CA")
    check = api.make_check(doc, axis, speed=0.5, acceleration=2)
    for obj, title, name in ((axis, "Stroke", "Stroke"), (check, "Required Life Km", "RequiredLifeKm")):
        for text, value in (("412.5", 412.5), ("300,25", 300.25)):
            type_into_the_property_view(window, obj, title, text)
            assert FreeCAD.Units.Quantity(getattr(obj, name)).Value == value
        for text in ("1.200", "1,200", "1 200"):
            type_into_the_property_view(window, obj, title, text)
            assert said(window.messages(), repr(text)), (title, text)
            assert FreeCAD.Units.Quantity(getattr(obj, name)).Value == 300.25
    type_into_the_property_view(window, check, "Required Life Km", "2 mi")
    assert said(window.messages(), "plain number") and check.RequiredLifeKm == 300.25
    type_into_the_property_view(window, check, "Required Life Km", "0.125")
    rounds = FreeCAD.Version()[0] == "0"  # its property view stores only the decimals that it shows
    assert check.RequiredLifeKm == (0.13 if rounds else 0.125)
    type_into_the_property_view(window, axis, "Rail Count", "1")
    type_into_the_property_view(window, axis, "Rail Count", "2.0")
    assert said(window.messages(), "whole number") and axis.RailCount == 1
