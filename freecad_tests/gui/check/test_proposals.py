"""What the panels propose where a default would flatter."""

from pytest import approx

from LinearGuideWB import api

from ..checking import open_page


def test_a_move_without_a_ramp_gets_one_proposed(window, doc, check):
    api.edit(check, speed=2)
    panel, page = open_page(window, check, "motion")
    assert page.use_ramp.text() == "Use 20 m/s²: full speed in 0.1 s"
    assert panel.verdict.message.text().count("No acceleration is set") == 1
    window.screenshot("ramp-proposal", panel.form)
    window.click(page.use_ramp)
    assert check.Acceleration.Value == approx(20000) and not page.use_ramp.isVisible()
    window.cancel()


def test_the_kind_of_machine_gives_the_vendors_safety(window, doc, check):
    panel, page = open_page(window, check, "required")
    window.choose(page.machine_kind, "Machine tool, with shocks: 7")
    assert check.RequiredSafety == 7 and page.safety_source.text().startswith("2.5 to 7 in TBI Motion")
    window.screenshot("safety-proposal", panel.form)
    window.type(page.inputs.widgets["required_safety"], "4")
    assert (check.RequiredSafety, page.machine_kind.currentIndex()) == (4, 0)
    window.cancel()


def test_the_selection_proposes_it_too_and_shows_the_checks_warnings(window, doc, check):
    api.edit(check, required_life_km=None, required_safety=1, cycles_per_minute=20)
    panel = window.run("LinearGuide_Select")
    assert "10,000 h" in panel.advice.text() and "cannot be reached" in panel.warnings.text()
    window.type(panel.required.widgets["required_life_km"], "1")
    before = len(panel.table.rows)
    window.screenshot("selection-proposal", panel.form)
    window.choose(panel.machine_kind, "Machine tool, with shocks: 7")
    assert check.RequiredSafety == 7 and len(panel.table.rows) < before
    window.cancel()
