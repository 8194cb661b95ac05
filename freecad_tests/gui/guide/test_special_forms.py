"""The panels with the special forms."""

import FreeCAD
import pytest

from LinearGuideWB import api

from ..machines import fits
from .test_panel import LAYOUT, layout, search


@pytest.fixture(autouse=True)
def forget_the_model():
    yield
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/LinearGuideWB").RemString("LastModel")


def test_a_new_axis_takes_the_layout_of_each_form(window, doc):
    panel = window.run("LinearGuide_AddAxis")
    for model, rails, blocks in (
        ("GSR25T", 2, 4),
        ("EPF9M", 1, 1),
        ("HMG25A+60/500R", 1, 2),
        ("CSR25", 4, 4),
    ):
        search(window, panel, model)
        axis = doc.LinearAxis
        assert (axis.Model, len(api.rails_of(axis)), len(api.blocks_of(axis))) == (model, rails, blocks)
        window.screenshot(f"special-{model[:3]}")
    layout(window, panel)["cross_rail_length"].automatic.click()
    fields = layout(window, panel, cross_rail_length="640")
    assert "/640L" in panel.code.text() and fits(panel) and not fields["straight_length"].isVisible()
    window.screenshot("special-layout")
    window.ok()


def test_a_rail_without_even_holes_is_sized_by_its_length(window, doc):
    panel = window.run("LinearGuide_AddRail")
    search(window, panel, "JR25A")
    layout(window, panel, length="700")
    assert (doc.Rail.Model, doc.Rail.Length.Value, doc.Rail.HoleCount) == ("JR25", 700, 0)
    search(window, panel, "HMG25A+60/500R")
    layout(window, panel)["straight_length"].automatic.click()
    layout(window, panel, straight_length="300", length="800")
    assert doc.Rail.Length.Value == pytest.approx(823.599, abs=1e-3) and panel.tabs.currentIndex() == LAYOUT
    window.screenshot("special-rail")
    window.cancel()
