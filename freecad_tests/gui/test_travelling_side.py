"""One click says which side travels, in each panel that shows the question."""

import FreeCADGui
from pivy import coin  # noqa: F401  FreeCAD hands out no scene before this is loaded

from LinearGuideWB import api
from LinearGuideWB.gui.finding.side_question import SideQuestion

from ..recognition.test_carriages import railless
from ..recognition.test_travelling_side import bare_axis, checked, severity


def test_in_find_guides(window, doc):
    bare_axis(doc)
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    panel = window.run("LinearGuide_FindGuides")
    window.screenshot("side-find")
    assert panel.side.isVisible() and severity(doc.Check)
    window.click(panel.side.blocks)
    assert panel.member.isVisible() and not (panel.side.isVisible() or severity(doc.Check))
    window.choose(panel.member, "The rails")
    window.ok()
    window.cancel()
    assert api.evaluate(doc.Check).setup.problem.rail_moves and not severity(doc.Check)


def test_in_the_check(window, doc):
    bare_axis(doc)
    check = checked(doc)
    panel = window.double_click(check)
    window.screenshot("side-check")
    window.click(panel.side.blocks)
    assert panel.verdict.status == "fail" and not panel.side.isVisible()
    window.cancel()
    assert severity(check) == "incomplete"


def test_in_the_machine(window, doc):
    bare_axis(doc)
    check = checked(doc)
    panel = window.run("LinearGuide_Machine")
    window.screenshot("side-machine")
    window.click(panel.cards[0].findChild(SideQuestion).rails)
    assert panel.cards[0].verdict.text() == "Pass"
    window.ok()
    assert (check.Status, check.MovingMember) == ("pass", "rails")


def test_a_block_without_a_rail_goes_through_the_panels(window, doc):
    railless(doc)
    doc.recompute()
    assert "No rails tell the stroke" in window.run("LinearGuide_FindGuides").notes.text()
    window.ok()
    assert window.panel.cards[0].verdict.text() == "Pass"
    window.ok()
    assert window.double_click(doc.Check).verdict.status == "pass"
    window.cancel()
