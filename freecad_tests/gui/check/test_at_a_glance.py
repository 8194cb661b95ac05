"""What a check shows without being asked: its verdict after reopening, its stroke, and what is missing."""

import FreeCAD
import FreeCADGui
import pytest
from pytest import approx

from LinearGuideWB import api

from ...assembly.build import add, part
from ...conftest import VERSION
from ...machines import BARE, weight
from ...objects.test_holes_in_assemblies import Machine
from ...recognition.build import Slide
from ..checking import icon_of, open_page
from .test_view import drawn


def test_a_check_of_parts_in_another_file_has_its_verdict_after_reopening(window, tmp_path):
    made = Machine(tmp_path).drill()
    doc = made.doc
    mass = api.make_check(doc, doc.LinearAxis, [doc.TableLink], 0.1, 1, default_density=2700).MovingMassKg
    doc = FreeCAD.openDocument(made.save()[0])
    window.wait_until(lambda: doc.Check.Status == "pass")
    window.wait(0.4)
    assert (icon_of(doc.Check), doc.Check.MovingMassKg) == ("check-pass.svg", approx(mass))
    assert not doc.UndoNames and list(drawn("SoCone"))
    assert VERSION == "0.20" or not FreeCADGui.getDocument(doc.Name).Modified


def test_only_the_check_in_hand_has_arrows(window, doc, check):
    window.wait()
    alone = len(list(drawn("SoCone")))
    api.make_check(doc, check.Guides, [weight(doc, 800, (0, 0, 77))], **BARE)
    window.wait()
    assert len(list(drawn("SoCone"))) == alone > 4


def test_an_adopted_axis_shows_the_stroke_of_its_rails(window, doc):
    """820 mm of rail, less the span and one block of 77.5."""
    Slide(doc, span=200)
    (check,) = api.check_machine(doc, default_density=2700)
    panel, page = open_page(window, check, "motion")
    stroke = page.inputs.widgets["stroke"]
    assert "whole stroke of 542.50 mm" in page.whole.text() and page.whole.value() and not stroke.isVisible()
    window.screenshot("adopted-stroke")
    window.click(page.whole)
    assert stroke.isVisible() and check.Stroke.Value == approx(542.5)
    window.type(stroke, "300")
    assert "542.50 mm" in page.whole.text() and not page.whole.value()
    window.click(page.whole)
    assert api.evaluate(check).setup.stroke == approx(542.5)


@pytest.mark.parametrize("fault", ["App::Link", "Part::Feature"], ids=["broken link", "no shape"])
def test_removing_what_is_missing_keeps_the_good_parts(window, doc, check, fault):
    """One of them has no material, and is not missing for that."""
    plate = add(doc, "Part::Box", "Plate", Length=100, Width=100, Height=100)
    head = part(doc, "Head", [weight(doc, 12, (0, 0, 200), "Spindle"), plate, doc.addObject(fault, "Motor")])
    api.edit(check, moving=[doc.Table, head], default_density=None)
    parts = window.double_click(check).parts
    assert parts.missing.text() == "Select 1 missing"
    window.click(parts.missing)
    window.click(parts.remove)
    assert parts.missing.text() == "Select 1 without material"
    window.click(parts.missing)
    window.type(parts.marks.mass, "3")
    assert (check.MovingMassKg, parts.missing.isVisible()) == (approx(415), False)
