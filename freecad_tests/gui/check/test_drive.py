"""A drive is entered by mouse and keyboard, and the machine's panel names it."""

import subprocess

import FreeCADGui
from pytest import approx

from LinearGuideWB import api

from ...checking.test_drive import MOTOR, SCREW, router_axis, screw_at
from ..checking import open_page
from ..mouse import Mouse


def keys(window, *words):
    subprocess.run(["xdotool", *words], check=True)
    window.wait(0.3)
    window.settle()


def test_a_screw_and_a_motor_are_entered_in_one_tab(window, doc):
    check, screw = router_axis(doc), screw_at(doc, 300, -20)
    panel, _ = open_page(window, check, "parts")
    view, mouse, page = FreeCADGui.ActiveDocument.ActiveView, Mouse(window), panel.drive
    view.viewTop()
    view.fitAll()
    window.wait(0.8)
    bar = panel.tabs.tabBar()
    mouse.press(bar, bar.tabRect(panel.pages.index(page)).center())
    window.screenshot("drive-none")

    def enter(argument, text):
        field = page.inputs.widgets[argument]
        page.scrolling.ensureWidgetVisible(field)
        mouse.press(field, field.rect().center() - field.rect().topRight() / 4)
        keys(window, "key", "ctrl+a", "type", text)

    window.choose(page.kind, "Ball screw")
    assert check.Status == "incomplete" and "root diameter" in panel.verdict.message.text()
    window.screenshot("drive-empty")
    window.choose(page.model, "HIWIN R16-05T3")
    window.choose(page.inputs.widgets["screw_ends"], "Fixed, supported")
    enter("screw_unsupported_length", "1500")
    assert check.Status == "fail" and "866 rpm" in panel.verdict.message.text()
    assert panel.verdict.governing.text() == "Screw critical speed, 0.48 ×"
    window.screenshot("drive-whips")
    window.choose(page.model, "HIWIN R20-20K2")
    enter("screw_length", "1600")
    assert check.Status == "pass"

    window.click(page.pick_line)  # FreeCAD 0.20 scales the window past the edge of the screen.
    mouse.click(-300, 300, -12)
    window.screenshot("drive-picked")
    assert [part for part, _ in check.DriveAt] == [screw] and "Y 300.00 mm" in page.line.text()
    window.choose(page.motor, "Servo")
    assert check.Status == "incomplete"
    typed = {
        "peak_torque": "3.8",
        "rated_torque": "1.3",
        "rotor_inertia": "1.5 kg cm2",
        "rated_speed": "3000",
    }
    for name, text in typed.items():
        enter(f"motor_{name}", text)
    assert (check.Status, check.MotorRotorInertiaKgM2) == ("pass", approx(1.5e-4))
    assert page.plots.charts and "Motor RMS torque" in page.limits.text()
    window.screenshot("drive-motor")
    page.scrolling.ensureWidgetVisible(page.force)
    window.screenshot("drive-figures")

    window.choose(page.model, "Typed figures")
    assert (check.ScrewModel, check.ScrewDynamicRatingN, check.Status) == ("", 6800, "pass")
    window.click(page.more)
    window.screenshot("drive-more")
    assert page.scrolling.widget().width() <= page.scrolling.viewport().width()
    window.choose(page.kind, "Belt")
    window.choose(page.motor, "Stepper")
    window.screenshot("drive-belt")
    window.choose(page.kind, "Not checked")
    assert (check.MotorType, check.Status, page.limits.text()) == ("none", "pass", "")
    window.cancel()
    assert (check.DriveType, check.DriveAt, check.ScrewLength.Value) == ("none", [], 0)


def test_the_machines_panel_names_the_weakest_link(window, doc):
    check = router_axis(doc)
    assert "Weakest link: guide " in window.run("LinearGuide_Machine").cards[0].margin.text()
    window.cancel()
    api.set_screw(check, **{**SCREW, "lead": 5})
    api.set_motor(check, **MOTOR)
    card = window.run("LinearGuide_Machine").cards[0]
    assert "Weakest link: screw critical speed, with a margin of 0.4 ×" in card.margin.text()
    window.screenshot("drive-machine")
    window.click(card.buttons[-1])
    window.wait_until(lambda: len(api.checks(doc)) == 2)
    other = api.checks(doc)[1]
    assert (other.DriveType, other.ScrewLead.Value, other.MotorPeakTorqueNm) == ("ball screw", 5, 4)
    window.cancel()
