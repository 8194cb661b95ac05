"""A router of three axes in an Assembly, by mouse, from its parts to a page to sign."""

import math

from pytest import approx

from LinearGuideWB import api

from ..assembly.build import needs_1_0
from ..joints.build import assert_solved
from ..output.test_report_pages import pages_of
from .router import Router
from .test_export import save_as

# HIWIN prints 0.30 kg for HGH20CA, and 2.21 kg/m for its rail.
BLOCKS_KG, RAILS_KG_PER_MM = 4 * 0.3, 2 * 2.21e-3
ALUMINUM = 2700e-9


@needs_1_0
def test_the_manuals_router_takes_under_90_clicks_and_15_entries(window, tmp_path):
    window.report_text()
    walk = Router(window, tmp_path)
    walk.build()
    panel = walk.check()
    window.screenshot("router")
    assert [(card.title.text(), card.verdict.text()) for card in panel.cards] == [
        (f"{name} axis check: 4 × HGH20CA", "Pass") for name in "XYZ"
    ]
    x, y, z = api.checks(walk.doc)
    assert [list(api.evaluate(check).setup.duty.obstructions) for check in (x, y, z)] == [[], [], []]
    # The holes take under 1 % off. The spindle is 2 mm deep in the ram.
    ram = ALUMINUM * (20 * 140 * 380 + math.pi * (40**2 * 200 + 10**2 * 40)) + 380 * RAILS_KG_PER_MM
    saddle = ALUMINUM * 30 * 240 * 220 + 2 * BLOCKS_KG
    portal = ALUMINUM * (100 * 700 * 180 + 2 * (260 * 100 * 20 + 80 * 20 * 260)) + 700 * RAILS_KG_PER_MM
    masses = [ram + saddle + portal + BLOCKS_KG, ram + saddle, ram]
    assert [check.MovingMassKg for check in (x, y, z)] == approx(masses, rel=0.01)
    assert api.evaluate(z).setup.problem.rail_moves and z.Loads[0].SizeN == 600
    assert {(check.RequiredSafety, check.Speed.Value) for check in (x, y, z)} == {(7, 200)}
    assert len([obj for obj in walk.parts.Objects if hasattr(obj, "HolesFor") and obj.isValid()]) == 6

    walk.press(panel.report)
    walk.type(window.panel.project, "Router")
    save_as(window, tmp_path / "router.pdf")
    walk.ok()
    walk.clicks += 2  # Save in the file dialog, and Open
    window.wait_until(lambda: window.panel is not None)
    assert str(tmp_path / "router.pdf") in window.messages()[0]
    first, *rest = pages_of(tmp_path / "router.pdf")
    assert all(row.order_code in first for row in api.bom(walk.doc)) and len(rest) <= 6
    assert walk.clicks < 90 and walk.entries < 15
    assert f"{walk.clicks} clicks and {walk.entries} typed entries" in Router.PAGE.read_text(encoding="utf-8")
    assert_solved(walk.doc.Assembly)
    # The Assembly of FreeCAD 1.0 remarks on each part that is not joined yet.
    assert [line for line in window.report_text().splitlines() if "is unconnected to a" not in line] == []
