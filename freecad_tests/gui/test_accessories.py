"""A lubricator and bellows from the panel to the bill of materials."""

import FreeCADGui

from LinearGuideWB import api

from .guide.test_panel import OPTIONS


def test_accessories_are_chosen_in_the_panel_and_ordered(window, doc):
    axis = api.make_axis(doc, "SHS25C", stroke=520)
    window.double_click(axis)
    panel = window.panel
    panel.tabs.setCurrentIndex(OPTIONS)
    window.choose(panel.options.choices["lubricator"], "QZ")
    window.choose(panel.options.choices["bellows"], "bellows at both")
    assert axis.OrderCode == "SHS25C2QZUU+1060L-II" and not panel.options.grease_nipple.isEnabled()
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    window.screenshot("accessories")
    window.ok()

    panel = window.run("LinearGuide_BOM")
    window.choose(panel.surroundings, "Clean room")
    assert "AFE-CA" in panel.details.text() and api.bom(doc)[1].order_code == "JSH25-90/630"
    window.screenshot("accessories-bom")
