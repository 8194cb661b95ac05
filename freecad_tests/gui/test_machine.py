"""The machine's panel: what all axes share, their verdicts, and the ways to each and back."""

import FreeCAD
import pytest
from pytest import approx

from LinearGuideWB import api
from LinearGuideWB.gui.check.panel import CheckPanel
from LinearGuideWB.gui.machine.panel import MachinePanel

from ..machine.build import SMALL_KG, axis_upon, on_blocks, slide
from ..machines import snapshot
from ..recognition.build import Slide
from .checking import CHECK, HOSTILE
from .mouse import Mouse

MACHINE = "LinearGuide_Machine"


@pytest.fixture
def axes(doc):
    lower, table = slide(doc, "HGH25CA", label="X")
    upper = axis_upon(table, "MGN12H", label="Y")
    on_blocks(upper, "Plate", (200, 200, 10))
    return lower, upper


def verdicts(panel):
    return [(card.title.text(), card.verdict.text()) for card in panel.cards]


def test_it_checks_all_axes_with_settings_that_are_entered_once(window, doc, axes):
    before = snapshot(doc)
    panel = window.run(MACHINE)
    assert verdicts(panel) == [("X check: 4 × HGH25CA", "Incomplete"), ("Y check: 4 × MGN12H", "Incomplete")]
    assert (
        "no density" in panel.cards[1].question.text() and "rides on X check" in panel.cards[1].remark.text()
    )
    window.screenshot("machine-open")
    window.choose(panel.material, "Aluminum")
    window.type(panel.inputs.widgets["acceleration"], "2")
    window.choose(panel.machine_kind, "Machine tool, with shocks")
    lower, upper = api.checks(doc)
    assert [it[1] for it in verdicts(panel)] == ["Pass"] * 2 and panel.cards[1].question.text() == ""
    assert upper.MovingMassKg == approx(0.4 * 2.7 + 4 * SMALL_KG) and lower.RequiredSafety == 7
    assert "Weakest link: guide static safety" in panel.cards[1].margin.text()
    window.type(panel.inputs.widgets["required_life_km"], "nonsense")
    assert [it[1] for it in verdicts(panel)] == ["Out of date"] * 2 and "nonsense" in panel.error.text()
    window.cancel()
    assert snapshot(doc).keys() == before.keys()


def test_a_click_opens_an_axis_and_its_panel_leads_back(window, doc, axes):
    api.check_machine(doc, default_density=2700, acceleration=2)
    api.checks(doc)[1].Label = HOSTILE
    Mouse(window).press(window.run(MACHINE).cards[1].margin)
    panel = window.panel
    assert isinstance(panel, CheckPanel) and panel.session.check.Label == HOSTILE
    panel.show_page(panel.required)
    window.type(panel.required.inputs.widgets["required_life_km"], "1e11")
    window.ok()
    card = window.panel.cards[1]
    assert (card.verdict.text(), card.title.text()) == ("Fail", f"{HOSTILE}: 4 × MGN12H")
    assert "under the required" in card.question.text() and "its own: Life in travel" in card.remark.text()
    window.screenshot("machine-override")
    window.click(card.buttons[0])
    assert window.panel.cards[1].verdict.text() == "Pass"
    window.click(window.panel.cards[1].buttons[-1])
    window.ok()
    assert len(api.checks(doc)) == len(window.panel.cards) == 3
    window.ok()
    assert window.panel is None


def test_an_axis_without_a_check_is_listed_and_gets_one_by_a_click(window, doc, axes):
    api.make_check(doc, axes[1], [doc.Plate], default_density=2700)
    panel = window.run(MACHINE)
    assert [it[1] for it in verdicts(panel)] == ["Not checked", "Pass"]
    window.click(panel.check_rest)
    assert [it[1] for it in verdicts(panel)] == ["Pass", "Pass"] and not panel.check_rest.isVisible()


def test_find_guides_ends_in_it(window, doc):
    Slide(doc)
    window.run("LinearGuide_FindGuides")
    window.ok()
    assert isinstance(window.panel, MachinePanel) and window.panel.material.currentText().startswith("Steel")
    assert verdicts(window.panel) == [("X axis check: 4 × HGH20CA", "Pass")]


def test_it_offers_to_find_plain_guides_and_gives_them_its_settings(window, doc):
    Slide(doc)
    panel = window.run(MACHINE)
    assert [it[1] for it in verdicts(panel)] == ["Not checked"]
    window.choose(panel.material, "Aluminum")
    window.click(panel.find)
    window.ok()
    assert [it[1] for it in verdicts(window.panel)] == ["Pass"] and doc.Check.DefaultDensityKgPerM3 == 2700


def test_choosing_an_axis_that_has_a_check_opens_that_check(window, doc, axes):
    checks = api.check_machine(doc, default_density=2700)
    window.select(api.blocks_of(axes[1])[0])
    assert window.run(CHECK).session.check is checks[1]
    window.cancel()
    window.select()
    window.choose(window.run(CHECK).parts.guides, "X:")
    window.wait_until(lambda: window.panel and not window.panel.session.is_new)
    assert window.panel.session.check is checks[0] and api.checks(doc) == checks


def test_a_stored_pass_that_no_longer_holds_is_not_shown(window, doc, check, tmp_path):
    api.edit(check, speed=6, acceleration=50)
    check.LinearGuideFormat, check.Status = 1, "pass"
    check.purgeTouched()
    doc.saveCopy(str(tmp_path / "old.FCStd"))
    old = FreeCAD.openDocument(str(tmp_path / "old.FCStd"))
    window.wait_until(lambda: old.Check.Status == "incomplete", 10)
    assert old.Check.Status == "incomplete"
