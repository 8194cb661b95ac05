"""A near miss in the Find guides panel."""

import FreeCADGui
from pytest import approx

from LinearGuideWB import api

from ..recognition.build import BLOCK_KG
from ..recognition.test_evidence import rough_slide
from .mouse import Mouse


def test_one_click_accepts_a_near_miss(window, doc):
    slide = rough_slide(doc)
    panel = window.run("LinearGuide_FindGuides")
    window.screenshot("find-near-miss")
    assert panel.drafts == [] and panel.near_misses.solid.currentText() == "Near miss: 4 × Thing a"
    mouse = Mouse(window)
    mouse.press(panel.near_misses.select)
    assert FreeCADGui.Selection.getSelection() == slide.blocks[:1]
    mouse.press(panel.near_misses.accept)
    window.wait(0.5)
    assert len(panel.drafts) == 1 and not panel.near_misses.isVisible()
    window.choose(panel.model, "HGH20CA")
    window.screenshot("find-near-miss-accepted")
    window.ok()
    window.cancel()
    (check,) = api.checks(doc)
    assert check.Status == "pass" and check.MovingMassKg == approx(0.78 * 7.9 + 4 * BLOCK_KG)
