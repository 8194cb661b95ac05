"""The bolts in the panels of a check and of mounting holes."""

from ...checking.test_bolts import wall
from ...machine.test_bolt_access import saddle
from ..checking import open_page


def test_the_question_on_the_mounting_is_answered_in_the_panel(window, doc):
    check = wall(doc)
    panel, page = open_page(window, check, "required")
    assert panel.verdict.status == "incomplete" and "0.58 against slip" in page.bolt_margins.text()
    window.screenshot("bolts-question")
    window.choose(page.inputs.widgets["bolt_class"], "Class 12.9")
    window.choose(page.inputs.widgets["bed"], "In steel")
    assert panel.verdict.status == "pass" and "1.05 against slip" in page.bolt_margins.text()
    window.type(page.inputs.widgets["bolt_torque"], "4")
    window.ok()
    assert (check.BoltClass, check.Bed, check.BoltTorqueNm, check.Status) == (
        "12.9",
        "steel",
        4,
        "incomplete",
    )


def test_covered_bolts_are_told_where_holes_are_cut_and_in_the_machines_panel(window, doc):
    saddle(doc)
    assert "No order of assembly works" in window.run("LinearGuide_MountingHoles").obstructions.text()
    window.screenshot("bolts-holes")
    window.cancel()
    assert "No order of assembly works" in window.run("LinearGuide_Machine").cards[0].question.text()
    window.screenshot("bolts-machine")
